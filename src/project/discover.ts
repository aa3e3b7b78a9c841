import { posix } from "node:path";
import { foundryLayout } from "./foundry/layout.js";
import { detectRemappings } from "./foundry/remappings.js";
import { hardhatConfigName, hardhatLayout } from "./hardhat/layout.js";
import type { Layout } from "./layout.js";
import { memoize, once } from "./memoize.js";
import type { Environment, FileProblem, StandIn } from "./model.js";
import { SourceProject } from "./project.js";
import { readRemappingsFile, type Remapping } from "./remappings.js";
import { configuredFolders, roleOf } from "./roles.js";
import { ancestors, FileError, join, orElse, type FileTree } from "./tree.js";

/** Finds the project that each folder belongs to. */
export class Discovery {
  readonly problems: FileProblem[] = [];
  readonly notes: string[] = [];

  constructor(
    private readonly tree: FileTree,
    /** The folder that the review starts in. */
    readonly start: string,
    private readonly env: Environment,
    private readonly standIn?: StandIn,
  ) {}

  /** The nearest configured project around a folder, else a plain one. An npm package is a project of its own. */
  readonly projectOf = memoize((folder: string): SourceProject => {
    const around = ancestors(folder);
    const boundary = around.findIndex(isPackageRoot);
    const candidates = boundary === -1 ? around : around.slice(0, boundary + 1);
    const root =
      candidates.find((each) => this.#configs(each).some((name) => !plainMarks.has(name))) ??
      candidates.find((each) => this.#configs(each).includes("remappings.txt")) ??
      candidates.find((each) => each === this.start || this.#configs(each).length > 0) ??
      candidates.at(-1);
    return this.#projectAt(root ?? ".");
  });

  /** The project of a folder, under the profile that has a path there for a source. The one in force comes first. */
  ownerOf(folder: string, path: string): SourceProject {
    const project = this.projectOf(folder);
    const builds = ({ layout }: SourceProject): boolean =>
      configuredFolders(this.tree, layout).length > 0 && roleOf(this.tree, layout, path) === "source";
    return [project, ...project.profiles].find(builds) ?? project;
  }

  readonly #projectAt = memoize((root: string): SourceProject => {
    const layout = this.#layoutAt(root);
    this.notes.push(...layout.notes);
    const outer = (): SourceProject | undefined => (root === "." ? undefined : this.projectOf(posix.dirname(root)));
    return new SourceProject(this.tree, layout, outer, this.standIn);
  });

  readonly #configs = memoize((folder: string): string[] =>
    orElse([], () => this.tree.list(folder))
      .map(({ name }) => name)
      .filter((name) => name === "foundry.toml" || hardhatConfigName.test(name) || plainMarks.has(name)),
  );

  /** Broken configuration is a problem, and the files are then checked as far as they can be without it. */
  #layoutAt(root: string): Layout {
    const configs = this.#configs(root);
    try {
      const hardhatConfig = configs.findLast((name) => hardhatConfigName.test(name));
      const hardhat = hardhatConfig === undefined ? undefined : hardhatLayout(this.tree, root, hardhatConfig);
      if (!configs.includes("foundry.toml")) return hardhat ?? this.#plain(root, readRemappingsFile(this.tree, root));
      const foundry = foundryLayout(this.tree, root, this.env);
      return hardhat ? combined(foundry, hardhat) : foundry;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.problems.push(error.toProblem());
      return this.#plain(root, []);
    }
  }

  #plain(root: string, remappings: readonly Remapping[]): Layout {
    return {
      root,
      kind: "plain",
      sources: [root],
      auxiliary: ["test", "tests", "script", "scripts"].map((name) => join(root, name)),
      libraries: [],
      remappings,
      detected: once(() => detectRemappings(this.tree, [join(root, "lib")])),
      skips: () => false,
      wasBuilt: () => false,
      settings: () => ({}),
      profiles: [],
      notes: [],
    };
  }
}

/** A project with both tools has the sources of both, and Foundry's settings. */
function combined(foundry: Layout, hardhat: Layout): Layout {
  return {
    ...foundry,
    sources: [...foundry.sources, ...hardhat.sources],
    wasBuilt: (path) => hardhat.wasBuilt(path),
    zksolc: foundry.zksolc ?? hardhat.zksolc,
  };
}

const plainMarks = new Set(["remappings.txt", "package.json"]);

function isPackageRoot(folder: string): boolean {
  return /(^|\/)node_modules\/(@[^/]+\/)?[^@./][^/]*$/.test(folder);
}
