import {
  always,
  type CalldataRead,
  calldataReads,
  headPosition,
  hex,
  invocationsAround,
  parameterAt,
  type Site,
  usesOf,
  type Value,
} from "../../query/index.js";
import type { Variable } from "../../solidity/model.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { code, entryOf, say } from "../say.js";

const MAX_WORDS = 16n;

export const fixedCalldataPosition: Rule = {
  id: "fixed-calldata-position",
  severity: "error",
  summary: "A function reads its argument at a fixed calldata position, but is also called internally.",
  explanation:
    "An internal call does not change the calldata. A function that reads `calldataload(4)` gets its own first " +
    "argument only when it is the entry point; called from another function, it gets that function's.\n\n" +
    "It is an error when the project calls such a `public` function internally with a value that does not lie at " +
    "that position. It is a warning when that value is only logged, and when an internal function reads a position " +
    "for entry points that keep values of different types there.\n\n" +
    "An `external` function stays quiet, as do a read of the selector and a caller that passes its own parameter on " +
    "in the same position.",
  help: "Use the parameter by its name, or its `.offset` if it lies in calldata.",
  bad: `function high(uint256 packed) public pure returns (uint256 half) {
    assembly {
        half := shr(128, calldataload(4))
    }
}

function highOfSum(uint256 a, uint256 b) external pure returns (uint256) {
    return high(a + b);
}`,
  good: `function high(uint256 packed) public pure returns (uint256 half) {
    assembly {
        half := shr(128, packed)
    }
}

function highOfSum(uint256 a, uint256 b) external pure returns (uint256) {
    return high(a + b);
}`,
  *check(q) {
    const firstSeen = new Map<object, Site>();
    for (const read of calldataReads(q)) {
      const { site } = read;
      const position = read.position.constant;
      if (position === undefined || site.callers.length === 0) continue;
      const hits = wordsOf(read, position).flatMap((word) => wrongArgument(site, word));
      yield* hits.slice(0, 1);
      if (hits.length > 0 || !site.isWholeCall || !site.result || !valueParameterAt(site)) continue;
      const first = firstSeen.get(site.span) ?? site;
      firstSeen.set(site.span, first);
      yield* differingLayouts(first, site);
    }
  },
};

/** A copy of a fixed size reads several parameters at once. */
function wordsOf({ size }: CalldataRead, position: bigint): bigint[] {
  const words = (size?.constant ?? 32n) / 32n;
  return Array.from(
    { length: Number(words > MAX_WORDS ? MAX_WORDS : words || 1n) },
    (_, index) => position + 32n * BigInt(index),
  );
}

/** Whether a value is a parameter of the run's root that lies at a position or, for an internal root, may. */
function liesAt({ cleaned: { parameter }, site: { root, isWholeCall } }: Value, position: bigint): boolean {
  return (
    !!root && !!parameter && !parameter.isLength && (!isWholeCall || headPosition(root, parameter.index) === position)
  );
}

function wrongArgument(site: Site, position: bigint): Hit[] {
  const call = invocationsAround(site).find(
    ({ callee }) => callee?.visibility === "public" && parameterAt(callee, position),
  );
  const parameter = call?.callee && parameterAt(call.callee, position);
  if (!call?.callee || !parameter) return [];
  const index = call.callee.parameters.indexOf(parameter);
  if (liesAt(call.arg(index), headPosition(call.callee, index))) return [];
  const uses = site.result ? usesOf(site.result).filter((use) => use.site.sharesBlock(site)) : [];
  const isOnlyLogged = uses.length > 0 && uses.every(({ kind }) => kind === "logged");
  const message = say`${site} reads ${code(parameter.name || "a parameter")} at calldata position ${hex(position)}, but ${code(call.callee.name)} is also called internally. It then reads the calldata of the outer function instead of its argument.`;
  return [
    finding(site, always, isOnlyLogged ? "possible" : "certain", message, {
      related: [note(call, "The internal call is here.")],
    }),
  ];
}

function valueParameterAt(read: Site): Variable | undefined {
  const parameter = read.root && parameterAt(read.root, read.arg(0).constant ?? 0n);
  return parameter && "location" in parameter.type ? undefined : parameter;
}

function differingLayouts(first: Site, other: Site): Hit[] {
  const [one, two] = [first, other].map(valueParameterAt);
  if (!one || !two || one.type.kind === two.type.kind || first.arg(0).constant !== other.arg(0).constant) return [];
  const message = say`${other} reads ${code(one.name)} when ${entryOf(first)} is the entry point, but ${code(two.name)}, of another type, when ${entryOf(other)} is.`;
  const related = [one, two].map((parameter) => note(parameter, "This lies at that position."));
  return [finding(other, always, "possible", message, { help: "Pass the value as an argument.", related })];
}
