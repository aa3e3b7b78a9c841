import type { SourceText } from "./text.js";

// Every path here is relative to the workspace, with forward slashes and no symbolic link.
// A file's path is also its source unit name for solc.

export type Environment = Readonly<Record<string, string | undefined>>;

/** Why some code cannot be checked. */
export interface FileProblem {
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
  readonly message: string;
}

/** How a project builds a file. What it leaves to the compiler is undefined. */
export interface BuildSettings {
  /** The pinned compiler version, such as `0.8.26`. */
  readonly solc?: string;
  /** As the project gives it: it may be newer than the compiler knows (see `evmVersionFor`). */
  readonly evmVersion?: string;
  readonly viaIR?: boolean;
  readonly optimizer?: boolean;
  readonly optimizerRuns?: number;
  /** Ranges that the configuration demands of the compiler's version, on top of the pragmas. */
  readonly versions?: readonly Pragma[];
  /** It is built for ZKsync's EraVM. With the `extensions`, a call to a reserved address is an instruction. */
  readonly zksolc?: "plain" | "extensions";
}

/** A `pragma solidity` directive, or a range of versions in the configuration. */
export interface Pragma {
  readonly path: string;
  readonly line?: number;
  readonly range: string;
}

export interface SourceFile {
  readonly path: string;
  readonly language: "Solidity" | "Yul";
  readonly source: SourceText;
  /** SHA-256 of the decoded text, in hex. */
  readonly hash: string;
  /** The word `assembly` occurs outside comments and strings, or the file is Yul. */
  readonly hasAssembly: boolean;
  /** It declares a contract that is not abstract, or a library. */
  readonly hasDeployable: boolean;
  readonly pragmas: readonly Pragma[];
  /** The paths that its imports lead to. */
  readonly imports: readonly string[];
  /** The places that were searched for the imports that lead nowhere. */
  readonly missing: readonly string[];
  /** Remappings with which solc finds those paths. They affect this file only, so those of any files can be joined. */
  readonly remappings: readonly string[];
  /** It cannot be read (its text is then empty), or an import leads nowhere. */
  readonly problems: readonly FileProblem[];
}

/** Some files with all that they import, however indirectly: what solc needs to compile them. */
export interface Closure {
  /** In order of path. */
  readonly files: readonly SourceFile[];
  readonly pragmas: readonly Pragma[];
  readonly remappings: readonly string[];
  /** With any of these, it cannot compile. */
  readonly problems: readonly FileProblem[];
}

/** A folder whose files share settings and a way to resolve imports. Compile files together only within one. */
export interface Project {
  readonly root: string;
  readonly kind: "foundry" | "hardhat" | "plain";
  settings(path: string): BuildSettings;
  /** Never throws: see `SourceFile.problems`. */
  file(path: string): SourceFile;
  closure(paths: readonly string[]): Closure;
  /** The file that an import would lead to. */
  locate(importer: string, name: string): string | undefined;
}

/** Another place to look for an import that is at none of those `tried`. */
export type StandIn = (importer: string, name: string, tried: readonly string[]) => string | undefined;

/** Why a file is not among the targets. */
export type Omission = "test" | "dependency" | "skipped" | "stray" | "template" | "zksolc";

/** A file to report on. */
export interface Target {
  readonly path: string;
  readonly project: Project;
}

export interface Selection {
  /** In order of path. */
  readonly targets: readonly Target[];
  /** Paths that were asked for and do not exist or are no source, and configuration that cannot be read. */
  readonly problems: readonly FileProblem[];
  readonly notes: readonly string[];
}

export interface ProjectSelection extends Selection {
  /** Takes a source file that is no target. */
  readonly whyOmitted: (path: string) => Omission;
}
