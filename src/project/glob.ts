/**
 * Matches a whole path as Foundry does: `*` crosses folders; `?`, `**`, `[a-z]`, `{a,b}` and `\\` work as usual. It
 * tracks every reachable position at once, since a regular expression from a pull request could backtrack for hours.
 */
export function matchesGlob(glob: string, path: string): boolean {
  return follow(glob.replace(/^\.\//, ""), path, [0]).includes(path.length);
}

const parts = /\*\*\/|\*|\{[^{}]*\}|\[[!^]?[^][^\]]*\]|\\?[^]/g;

/** The positions in the path that a glob can end at, if it starts at some. Both lists are in order. */
function follow(glob: string, path: string, from: readonly number[]): readonly number[] {
  let reached = from;
  for (const [part] of glob.matchAll(parts)) {
    if (reached.length === 0) break;
    reached = [...new Set(advance(part, path, reached))].sort((a, b) => a - b);
  }
  return reached;
}

function advance(part: string, path: string, reached: readonly number[]): number[] {
  if (part.startsWith("*")) {
    const first = reached[0] ?? 0;
    const later = Array.from({ length: path.length + 1 - first }, (_, step) => first + step);
    return part === "*" ? later : [...reached, ...later.filter((at) => path[at - 1] === "/")];
  }
  if (part.startsWith("{") && part.length > 1) {
    const choices = part.slice(1, -1).split(",");
    return choices.flatMap((choice) => follow(choice, path, reached));
  }
  return reached.filter((at) => at < path.length && accepts(part, path.charAt(at))).map((at) => at + 1);
}

function accepts(part: string, character: string): boolean {
  if (part === "?") return true;
  const [, negation, members] = /^\[([!^]?)([^]+)\]$/.exec(part) ?? [];
  if (members === undefined) return part.endsWith(character);
  const ranges = [...members.matchAll(/([^])(?:-([^]))?/g)];
  return ranges.some(([, low = "", high = low]) => low <= character && character <= high) === (negation === "");
}
