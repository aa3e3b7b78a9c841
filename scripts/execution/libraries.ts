import { fileURLToPath } from "node:url";
import type { Compilation } from "../../src/execution/harness/compile.js";
import { isCallable, membersOf, type Member } from "../../src/execution/source/members.js";
import { diskTree } from "../../src/project/disk.js";
import type { SourceFile } from "../../src/project/model.js";
import { unitOf } from "../../src/review/check/unit.js";
import { compilationOf } from "../../src/review/execute/runner.js";
import { defaultConfig } from "../../src/review/policy/config.js";
import { snapshotOf } from "../../src/review/snapshot.js";
import { placesOf } from "../../src/review/workspace.js";
import { Toolchain } from "../../src/solc/toolchain.js";

const packages = {
  solady: { name: "solady", solc: undefined },
  openzeppelin: { name: "@openzeppelin/contracts", solc: undefined },
  uniswap: { name: "@uniswap/v4-core", solc: "solc-0.8.26" },
} as const;

export type LibraryName = keyof typeof packages;

export interface Library {
  /** Its files with assembly. */
  readonly files: readonly Compilation[];
  close(): void;
}

const installed = (path: string): string => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

export const withAssembly = (file: SourceFile): Member[] =>
  membersOf(file).filter((member) => isCallable(member) && member.hasAssembly);

/** An installed library, as a review would see it. `only` picks files by path. */
export async function openLibrary(library: LibraryName, only = /./): Promise<Library> {
  const { name, solc } = packages[library];
  const places = placesOf({ root: installed(name), workspace: installed(name) });
  const toolchain = new Toolchain({
    workspace: places.workspace,
    offline: true,
    override: solc && installed(`${solc}/soljson.js`),
  });
  const { targets } = snapshotOf(diskTree(places.workspace), places, defaultConfig);
  const files: Compilation[] = [];
  for (const target of targets.filter(
    ({ path, project }) => only.test(path) && withAssembly(project.file(path)).length > 0,
  )) {
    const compilation = await compilationOf(unitOf(target), toolchain);
    if ("reason" in compilation) throw new Error(`${target.path}: ${compilation.reason}`);
    files.push(compilation);
  }
  return {
    files,
    close: () => {
      toolchain.close();
    },
  };
}
