import type { Finding } from "./report.js";
/** `auto` replays errors and, with a base, runs the changed functions. `all` runs every function with assembly. */
export type ExecuteMode = "auto" | "all" | "none";
export interface ReviewOptions {
    /** The project's root; the report's paths are relative to it. Default: the current folder. */
    readonly root?: string;
    /** Nothing outside this folder is read. Default: the git repository around the root, else the root. */
    readonly workspace?: string;
    /** Files or folders. Default: the project's own sources. */
    readonly paths?: readonly string[];
    /** A git ref: only what that commit did not have is new. */
    readonly base?: string | BaseSource;
    /** A version, or the path of a soljson.js or a binary. */
    readonly solc?: string;
    /** Default: true. */
    readonly ir?: boolean;
    /** Default: true. */
    readonly cache?: boolean;
    /** Which code is run on an EVM. Default: `auto`. */
    readonly execute?: ExecuteMode;
    /** The findings to find a `fix` for. Default: the new ones, as far as that is cheap. No file is changed. */
    readonly fixesFor?: (finding: Finding) => boolean;
    readonly offline?: boolean;
    readonly onProgress?: (message: string) => void;
}
/** A base that git cannot supply, given by how it differs from the files on disk. */
export interface BaseSource {
    readonly name: string;
    /** Paths, relative to the workspace, that were added, changed or removed. Undefined if that is not known. */
    readonly changed: readonly string[] | undefined;
    /** The base's version of a changed file, or undefined if it had none. Rejects when the base cannot be had. */
    read(path: string): Promise<Uint8Array | undefined>;
}
