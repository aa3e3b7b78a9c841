import { execFileSync } from "node:child_process";
import { cpSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../bundle/code.js";

/** A change that adds a statement to the first block of some functions. */
export interface Edit {
  /** From the project's sources. A folder stands for its files, in order of name. */
  readonly path: string;
  readonly functions: number;
  /** In multiples of B, like every limit. */
  readonly limit?: number;
  /** It takes so long that it is run once. */
  readonly isLong?: boolean;
}

export interface Library {
  readonly name: string;
  /** Each folder in node_modules, with its place in the project made of them. The first holds the sources. */
  readonly folders: readonly (readonly [from: string, to: string])[];
  readonly edits: readonly Edit[];
  readonly limits: { readonly cold?: number; readonly warm?: number; readonly unchanged?: number };
  /** The limit of `--execute all`, which is measured only where there is one. */
  readonly executeAll?: number;
}

export const mostMegabytes = 1000;

export const libraries: Readonly<Record<string, Library>> = {
  solady: {
    name: "solady",
    folders: [["solady/src", "src"]],
    edits: [
      { path: "utils/SafeTransferLib.sol", functions: 1, limit: 0.3 },
      { path: "utils", functions: 120, limit: 4, isLong: true },
    ],
    limits: { cold: 0.7, warm: 0.06, unchanged: 0.04 },
    executeAll: 15,
  },
  openzeppelin: {
    name: "@openzeppelin/contracts",
    folders: [["@openzeppelin/contracts", "contracts"]],
    edits: [{ path: "utils/Strings.sol", functions: 1, limit: 0.5 }],
    limits: {},
  },
  seaport: {
    name: "seaport-core",
    folders: [
      ["seaport-core/src", "src"],
      ["seaport-types/src", "node_modules/seaport-types/src"],
    ],
    // Near the root of the inheritance, so that most contracts have it.
    edits: [{ path: "lib/LowLevelHelpers.sol", functions: 1, isLong: true }],
    limits: {},
  },
};

export function sourcesOf({ folders }: Library): string {
  return folders[0]?.[1] ?? ".";
}

/** A repository of the library's sources, in which only a README has changed since the last commit. */
export function checkOut({ folders }: Library, folder: string): string {
  for (const [from, to] of folders) {
    cpSync(join(repository, "node_modules", from), join(folder, to), {
      recursive: true,
      filter: (path) => path.endsWith(".sol") || statSync(path).isDirectory(),
    });
  }
  commitAll(folder);
  writeFileSync(join(folder, "README.md"), "A change that is no Solidity.\n");
  return folder;
}

export function commitAll(folder: string): void {
  const identity = ["-c", "user.name=bench", "-c", "user.email=bench@example.invalid"];
  for (const args of [["init"], ["add", "."], ["commit", "--message", "Add the sources"]]) {
    execFileSync("git", [...identity, ...args], { cwd: folder, env: { PATH: process.env.PATH }, stdio: "pipe" });
  }
}
