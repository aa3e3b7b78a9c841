import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { repository as project } from "../../scripts/bundle/code.js";
import { runCliJson, scratch } from "../support/bundle.js";
import { repository } from "../support/git.js";
import { select } from "../support/project.js";

// A review of a change takes shortcuts. Whatever the change, it must tell what two full reviews would.

const count = Number(process.env.YULGUARD_EDITS ?? 3);

const libraries = [
  {
    folder: "@openzeppelin/contracts",
    sources: ["token/ERC721/extensions/ERC721Burnable.sol", "utils/cryptography/EIP712.sol", "utils/CAIP10.sol"],
    edited: ["utils/Strings.sol", "utils/math/Math.sol", "utils/cryptography/MessageHashUtils.sol", "utils/Bytes.sol"],
    user: `import "./token/ERC721/extensions/ERC721Burnable.sol";
      contract Token is ERC721Burnable { constructor() ERC721("a", "b") {} } error Clash();`,
  },
  {
    folder: "solady/src",
    sources: ["utils/Lifebuoy.sol", "utils/DynamicBufferLib.sol", "accounts/ERC1271.sol", "tokens/WETH.sol"],
    edited: ["utils/SignatureCheckerLib.sol", "utils/EIP712.sol", "tokens/ERC20.sol"],
    user: 'import "./accounts/ERC1271.sol"; abstract contract Account is ERC1271 {} error Clash();',
  },
];

/** Each is what to look for, and what takes the place of one of its occurrences. */
const mutations: [RegExp, string][] = [
  [/^ +assembly\b[^{]*\{/gm, "$& mstore(0x60, 1)"],
  [/^ +mstore8?\(.*\)( \/\/.*)?$/gm, ""],
  [/^library |^abstract contract /gm, "error Clash(); $&"],
  [/^ +assembly\b[^{]*\{/gm, "$& mstore(0x40, 0)"],
  [/^ +function \w+/gm, "$&Renamed"],
  [/\b0x20\b(?=[,)])/g, "0x40"],
  [/(?<=^ +assembly )\("memory-safe"\)|^ +\/\/\/ @solidity memory-safe-assembly/gm, ""],
];

function mutated(text: string, [pattern, replacement]: [RegExp, string], pick: number) {
  const places = [...text.matchAll(pattern)];
  const { 0: found, index } = places[pick % places.length];
  return text.slice(0, index) + replacement.replace("$&", found) + text.slice(index + found.length);
}

const identity = ({ fingerprint, severity, file }) => `${file} ${severity} ${fingerprint}`;
const missingFrom = (others, findings) => findings.filter((each) => !others.map(identity).includes(identity(each)));

describe.each(libraries)("a seeded edit of $folder", ({ folder, sources, edited, user }) => {
  const root = join(project, "node_modules", folder);
  const { files } = select(root, { paths: [sources[0]] }).targets[0].project.closure(sources);
  const before = {
    ...Object.fromEntries(files.map(({ path }) => [path, readFileSync(join(root, path), "utf8")])),
    "User.sol": user,
  };
  const { folder: cwd, edit } = repository(before);
  // The full reviews share a cache, which the reviews of changes must not see.
  const env = { YULGUARD_CACHE: scratch() };
  const review = async (...args: string[]) => (await runCliJson(["--execute", "none", ...args], { cwd, env })).report;
  let base;

  const edits = fc.sample(fc.record({ file: fc.constantFrom(...edited), pick: fc.nat() }), {
    seed: 14,
    numRuns: count,
  });
  it.each(edits.map((each, index) => ({ ...each, index })))(
    "is told as by two full reviews ($file, $index)",
    async ({ file, pick, index }) => {
      edit(before);
      base ??= await review();
      edit({ [file]: mutated(before[file], mutations[index % mutations.length], pick) });
      const [head, change] = [await review(), await review("--base", "HEAD", "--no-cache")];

      expect(base.problems).toEqual([]);
      expect(change.problems.some((problem) => problem.new)).toBe(head.problems.length > 0);
      if (head.problems.length > 0) return;
      const { reviewed, fixed } = change.comparison;
      // Nothing is invented, and whatever is not mentioned is the same on both sides.
      expect(missingFrom(head.findings, change.findings)).toEqual([]);
      expect(missingFrom([...base.findings, ...change.findings], head.findings)).toEqual([]);
      const gone = missingFrom(head.findings, base.findings).map(({ rule }) => rule);
      const continued = missingFrom(
        base.findings,
        change.findings.filter((finding) => !finding.new),
      );
      const worse = change.findings.filter(
        (finding) =>
          finding.new &&
          base.findings.some((old) => old.fingerprint === finding.fingerprint && old.severity !== finding.severity),
      );
      expect([...fixed, ...continued, ...worse].map(({ rule }) => rule).sort()).toEqual(gone.sort());
      const verdicts = ({ blocks }, isReviewed: boolean) =>
        blocks
          .filter(({ file }) => reviewed.includes(file) === isReviewed)
          .map(({ file, line, memory, reason }) => [file, line, memory, reason]);
      expect(verdicts(change, true)).toEqual(verdicts(head, true));
      expect(verdicts(head, false)).toEqual(verdicts(base, false));
    },
  );
});
