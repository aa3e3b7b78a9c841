import { posix } from "node:path";
import { once } from "../../project/memoize.js";
import { decodeText } from "../../project/text.js";
import { orElse, type FileTree } from "../../project/tree.js";

/** How each format lists a package: its name, its version, and where it comes from if that is a git repository. */
const entryPatterns = new Map(
  Object.entries({
    "package-lock.json":
      /"(?:[^"\n]{0,500}node_modules\/)?(?<name>[^"\n]{1,214})": ?\{\s{0,99}(?:"name": ?"[^"\n]*",\s{0,99})?"version": ?"(?<version>[^"\n]*)"(?:,\s{0,99}"resolved": ?"git[^"#\n]*#(?<commit>\w*))?/g,
    "pnpm-lock.yaml": /^ {2}['"]?\/?(?<name>(?:@[^/\s]+\/)?[^@/\s:]+)[@/](?<version>[^\s'"(]*[^\s'"(:])/gm,
    "yarn.lock":
      /^"?(?<name>@?[^@\s"]+)@.*\n {2}version:? "?(?<version>[^"\n]*)"?(?:\n {2}resol.*?(?:#commit=|\.git#|\/tar\.gz\/)(?<commit>\w*))?/gm,
    "bun.lock": /: \["(?<name>@?[^@"\n]+)@(?<version>[^"\n]*)"/g,
    "soldeer.lock":
      /^name = "(?<name>[^"\n]*)"\nversion = "(?<version>[^"\n]*)"(?:\ngit = .*\nrev = "(?<commit>\w*))?/gm,
  }),
);

export function isLockfile(path: string): boolean {
  return entryPatterns.has(posix.basename(path));
}

/**
 * Installed packages are not in git, so the base's version of one cannot be had. This gives the folder of the package
 * that a file belongs to, if a lock file says that the base had another version.
 */
export function upgradedPackages(
  baseFiles: ReadonlyMap<string, Uint8Array | undefined>,
  tree: FileTree,
): (path: string) => string | undefined {
  const locks = [...baseFiles.keys()].filter(isLockfile);
  const upgraded = once(() => {
    const was = entriesOf(locks, (path) => baseFiles.get(path));
    const is = entriesOf(locks, (path) => orElse(undefined, () => tree.read(path)));
    return new Set([...was, ...is].filter(([entry]) => was.has(entry) !== is.has(entry)).map(([, name]) => name));
  });
  return (path) => {
    const [folder, npm, soldeer] =
      /^.*(?:node_modules\/((?:@[^/]+\/)?[^/]+)|dependencies\/([^/]+?)-v?\d[^/]*)(?=\/)/.exec(path) ?? [];
    const name = npm ?? soldeer;
    return name !== undefined && upgraded().has(name) ? folder : undefined;
  };
}

/** Each locked version, with the name of its package. */
function entriesOf(locks: readonly string[], read: (path: string) => Uint8Array | undefined): Map<string, string> {
  return new Map(
    locks.flatMap((path) => {
      const [content, pattern] = [read(path), entryPatterns.get(posix.basename(path))];
      const matches = content && pattern ? [...decodeText(content).matchAll(pattern)] : [];
      return matches.map(({ groups: { name = "", version, commit } = {} }): [string, string] => [
        JSON.stringify([posix.dirname(path), name, version, commit]),
        name,
      ]);
    }),
  );
}
