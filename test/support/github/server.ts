import { serve } from "./loopback.js";
import { checkRequest } from "./openapi.js";
import { gitBytes, type Origin } from "./origin.js";

export const token = "token-of-the-test";
export const workflowBot = { login: "github-actions[bot]", type: "Bot" };

interface Reply {
  status?: number;
  headers?: Record<string, string>;
  data?: unknown;
}

interface Fault extends Reply {
  /** An operation's id in GitHub's description of its API. Default: all. */
  operation?: string;
  /** Default: every time. */
  times?: number;
  /** The request takes effect although it is answered with a failure. */
  lands?: boolean;
}

const refusal = (status: number, message: string) => ({ status, data: { message } });
const notFound = refusal(404, "Not Found");
const forbidden = refusal(403, "Resource not accessible by integration");

/** As much of GitHub as the action uses, for the repository `owner/repo` and one pull request. */
export class GitHub {
  url = "";
  /** What the token may write. */
  writes = ["pull-requests"];
  user = workflowBot;
  pull?: { base: string; head: string };
  comments: { id: number; body: string; user: typeof workflowBot }[] = [];
  reviews = [];
  checkRuns = [];
  faults: Fault[] = [];
  requests: { id: string; time: number }[] = [];

  constructor(private readonly origin: Origin) {}

  async start() {
    this.url = await serve((request, bytes, response) => {
      const url = new URL(request.url, this.url);
      if (url.pathname.startsWith("/owner/repo/")) return this.#serveGit(request, bytes, response);
      if (request.headers.authorization !== `token ${token}`) throw new Error(`${request.url} came without the token.`);
      const { status = 200, headers, data = {} } = this.#answer(request.method, url, bytes);
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(data));
    });
    return this;
  }

  count(operation: string) {
    return this.requests.filter(({ id }) => id === operation).length;
  }

  #answer(method: string, url: URL, bytes: Buffer): Reply {
    const body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
    const { id, values } =
      url.pathname === "/graphql" ? { id: "graphql", values: [] } : checkRequest(method, url, body);
    this.requests.push({ id, time: Date.now() });
    const fault = this.faults.find(({ operation = id, times = 1 }) => operation === id && times > 0);
    if (fault?.times) fault.times--;
    if (!fault || fault.lands) {
      const reply = this.#operate(id, values[2], url, body);
      if (!fault) return reply;
    }
    return { data: { message: "Failed" }, ...fault };
  }

  #operate(id: string, subject: string, url: URL, body): Reply {
    if (/^(issues|checks|pulls)\/(create|update)/.test(id)) {
      if (!this.writes.includes(id.startsWith("checks") ? "checks" : "pull-requests")) return forbidden;
      const text = body.body ?? body.output.summary;
      if (text.length > 65_535) return refusal(422, "Validation Failed");
    }
    switch (id) {
      case "graphql":
        return { data: { data: { viewer: { login: this.user.login.replace("[bot]", "") } } } };
      case "users/get-authenticated":
        return this.user.type === "Bot" ? forbidden : { data: this.user };
      case "issues/list-comments":
        return page(this.comments, url);
      case "issues/create-comment":
        this.comments.push({ id: this.comments.length + 1, body: body.body, user: this.user });
        return { status: 201, data: this.comments.at(-1) };
      case "issues/update-comment": {
        const comment = this.comments.find((each) => each.id === Number(subject));
        return comment ? { data: Object.assign(comment, body) } : notFound;
      }
      case "checks/create":
        return { status: 201, data: { id: this.checkRuns.push(body) } };
      case "checks/update":
        this.checkRuns[Number(subject) - 1].output.annotations.push(...body.output.annotations);
        return {};
      case "checks/get":
        return {
          data: { output: { annotations_count: this.checkRuns[Number(subject) - 1].output.annotations.length } },
        };
      case "pulls/get":
        return { data: { head: { sha: this.pull.head } } };
      case "pulls/list-files":
        return this.#files(url);
      case "pulls/list-review-comments":
        return page(
          this.reviews.flatMap(({ user, comments }) => comments.map((each) => ({ ...each, user }))),
          url,
        );
      case "pulls/create-review":
        if (!body.comments.every((comment) => this.#isInDiff(comment))) return refusal(422, "Unprocessable Entity");
        return { data: { id: this.reviews.push({ ...body, user: this.user }) } };
      case "repos/compare-commits-with-basehead":
        return { data: this.#compare(subject) };
      case "repos/get-content":
        return this.#content(`${url.searchParams.get("ref")}:${subject}`);
      case "git/get-blob":
        return { data: { encoding: "base64", content: this.#blob(subject).toString("base64") } };
      default:
        throw new Error(`The test server does not know ${id}.`);
    }
  }

  /** The hunks of a file of the pull request, without git's heading. */
  #patch(path: string) {
    const diff = gitBytes(this.origin.folder, ["diff", `${this.pull.base}...${this.pull.head}`, "--", path]);
    return /^@@[^]*/m.exec(diff.toString())?.[0].replace(/\n$/, "");
  }

  #files(url: URL): Reply {
    const reply = page(this.origin.changedFiles(this.pull.base, this.pull.head).slice(0, 3000), url);
    // The API may leave a patch out, which spares a process for each of thousands of files.
    const patchOf = (path: string) => (path.endsWith(".sol") ? this.#patch(path) : undefined);
    return { ...reply, data: reply.data.map((file) => ({ ...file, patch: patchOf(file.filename) })) };
  }

  #isInDiff({ path, line, start_line }) {
    const hunks = [...(this.#patch(path) ?? "").matchAll(/^@@ \S+ \+(\d+),(\d+) @@/gm)];
    const holds = ([, first, size]) => Number(first) <= (start_line ?? line) && line < Number(first) + Number(size);
    return !(start_line >= line) && hunks.some(holds);
  }

  #compare(range: string) {
    const [base, head] = range.split("...");
    const sha = this.origin.git("merge-base", base, head);
    const status = sha === this.origin.git("rev-parse", base) ? "ahead" : "diverged";
    return { status, merge_base_commit: { sha }, files: this.origin.changedFiles(base, head).slice(0, 300) };
  }

  #blob(id: string) {
    return gitBytes(this.origin.folder, ["cat-file", "blob", id]);
  }

  #content(name: string): Reply {
    const [sha, type] = gitBytes(this.origin.folder, ["cat-file", "--batch-check"], Buffer.from(name))
      .toString()
      .split(" ");
    if (type !== "blob") return notFound;
    const bytes = this.#blob(sha);
    const content =
      bytes.length > 2 ** 20
        ? { encoding: "none", content: "" }
        : { encoding: "base64", content: bytes.toString("base64") };
    return { data: { sha, ...content } };
  }

  /** Git's smart HTTP protocol, for a private repository. */
  #serveGit(request, bytes: Buffer, response) {
    const credentials = Buffer.from(`x-access-token:${token}`).toString("base64");
    if (request.headers.authorization !== `basic ${credentials}`) return response.writeHead(401).end();
    const isGreeting = request.method === "GET";
    const args = ["upload-pack", "--stateless-rpc", ...(isGreeting ? ["--advertise-refs"] : []), "."];
    response.setHeader("content-type", `application/x-git-upload-pack-${isGreeting ? "advertisement" : "result"}`);
    if (isGreeting) response.write("001e# service=git-upload-pack\n0000");
    // The first round of a shallow fetch ends early, which git reports as a failure after it has answered.
    try {
      response.end(gitBytes(this.origin.folder, args, bytes));
    } catch (error) {
      response.end(error.stdout);
    }
  }
}

function page(items: unknown[], url: URL): Reply {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(number + 1));
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : undefined;
  return { headers, data: items.slice((number - 1) * size, number * size) };
}
