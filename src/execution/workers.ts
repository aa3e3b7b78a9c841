import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { Interruption } from "./harness/compile.js";
import type { Judges, Order, Reply } from "./tasks.js";

export interface WorkerLimits {
  /** For one order. Steps bound the work, so this is met only if the EVM itself is made to hang. */
  readonly seconds: number;
  readonly megabytes: number;
}

const mostWorkers = Math.min(2, availableParallelism());

/** The threads that hold an EVM. None is started before it is needed. */
export class Workers {
  readonly #idle: Worker[] = [];
  readonly #all = new Set<Worker>();
  readonly #queue: (() => void)[] = [];

  constructor(private readonly limits: WorkerLimits = { seconds: 60, megabytes: 256 }) {}

  /** Starts loading one, so that the first order need not wait as long. */
  warm(): void {
    if (this.#all.size === 0) this.#idle.push(this.#start());
  }

  /** Rejects with an `Interruption` if the thread fails or meets a limit. */
  async run<Name extends keyof Judges>(judge: Name, task: Judges[Name]["task"]): Promise<Judges[Name]["verdict"]> {
    while (this.#idle.length === 0 && this.#all.size >= mostWorkers)
      await new Promise<void>((resolve) => this.#queue.push(resolve));
    const worker = this.#idle.pop() ?? this.#start();
    const reply = await this.#ask(worker, { judge, task } as Order);
    if ("verdict" in reply) this.#idle.push(worker);
    else this.#stop(worker);
    this.#queue.shift()?.();
    if ("failure" in reply) throw new Interruption(`The EVM was stopped: ${reply.failure}`);
    return reply.verdict as Judges[Name]["verdict"];
  }

  close(): void {
    for (const worker of this.#all) this.#stop(worker);
  }

  #ask(worker: Worker, order: Order): Promise<Reply> {
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        clearTimeout(timer);
        worker.off("message", settle).off("error", fail);
        resolve(reply);
      };
      const fail = ({ message }: Pick<Error, "message">): void => {
        settle({ failure: message });
      };
      const timer = setTimeout(fail, this.limits.seconds * 1000, {
        message: `it ran for more than ${this.limits.seconds} s.`,
      });
      worker.on("message", settle).on("error", fail).postMessage(order);
    });
  }

  #start(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.limits.megabytes, maxYoungGenerationSizeMb: 16 };
    const worker = workerFromFile({ env: {}, execArgv: [], resourceLimits });
    worker.on("error", () => {
      this.#stop(worker);
    });
    this.#all.add(worker);
    return worker;
  }

  #stop(worker: Worker): void {
    this.#all.delete(worker);
    if (this.#idle.includes(worker)) this.#idle.splice(this.#idle.indexOf(worker), 1);
    void worker.terminate();
  }
}

function workerFromFile(options: ConstructorParameters<typeof Worker>[1]): Worker {
  const here = import.meta.url;
  if (!here.endsWith(".ts")) return new Worker(new URL("evm-worker.js", here), options);
  // Outside the bundle, the thread has to load TypeScript.
  const loader = pathToFileURL(
    createRequire(here)
      .resolve("tsx/esm/api")
      .replace(/\.cjs$/, ".mjs"),
  );
  const load = (url: URL): string => `import(${JSON.stringify(url.href)})`;
  const start = `${load(loader)}.then(({ register }) => (register(), ${load(new URL("worker.ts", here))}));`;
  return new Worker(start, { ...options, eval: true });
}
