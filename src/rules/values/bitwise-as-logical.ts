import { always, MAX_WORD, type Site, suspected, type Use, usesOf, type Value } from "../../query/index.js";
import { argumentIn, finding, type Hit, type Rule } from "../rule.js";
import { say } from "../say.js";

export const bitwiseAsLogical: Rule = {
  id: "bitwise-as-logical",
  severity: "error",
  summary: "`not` or `and` is used as a logical operator on values for which it is not one.",
  explanation:
    "Yul has no logical operators. `not` flips all 256 bits, so `not(0)` and `not(1)` are both true. `and` keeps the " +
    "bits that its operands share, so `and(1, 32)` is false although both operands are true.\n\n" +
    "It is an error when `not` of a value that cannot be the maximum is used as a condition, and when `and` joins a " +
    "size, a balance or an address to another condition. It is a warning when `and` does so with another number. " +
    "`not(x)` as a test for the maximum, `and(not(a), b)` of two booleans, and tests of a mask or of a shifted bit " +
    "stay quiet.",
  help: "Negate with `iszero`, and turn a number into 0 or 1 with `iszero(iszero(x))` or `gt(x, 0)` before `and`.",
  bad: `function isWithin(uint256 amount, uint256 limit) internal pure returns (bool within) {
    assembly {
        within := not(gt(amount, limit))
    }
}`,
  good: `function isWithin(uint256 amount, uint256 limit) internal pure returns (bool within) {
    assembly {
        within := iszero(gt(amount, limit))
    }
}`,
  *check(q) {
    for (const site of q.builtins("not")) yield* negation(site);
    for (const site of q.builtins("and")) yield* conjunction(site);
  },
};

const isCondition = ({ site, output }: Use): boolean =>
  site.is("branch", "iszero") || output?.variable.type.kind === "bool";

function* negation(site: Site): Iterable<Hit> {
  const [operand, result] = [site.arg(0), site.result];
  if (!result || operand.constant !== undefined) return;
  // One caller's small argument does not make a test for the maximum wrong.
  if (!operand.isTruth && (operand.bits === MAX_WORD || operand.nature === "computed" || site.callers.length > 0))
    return;
  const isTakenAsFlag = ({ kind, site: use, other, via }: Use): boolean =>
    via.length === 0 && (use.is("switch") || kind === "stored" || (use.is("eq") && other.isTruth));
  // Joined with another such value it stays true; joined with a real flag it works.
  const staysTrue = ({ operand: joined }: Use): boolean => joined.max > 1n;
  const uses = usesOf(result, { through: operand.isTruth ? ["or", "and"] : [] }).filter(staysTrue);
  if (!uses.some((use) => isCondition(use) || (operand.isTruth && isTakenAsFlag(use)))) return;
  const message = say`${operand} is ${operand.isTruth ? "0 or 1" : "never the largest word"}, and \`not\` flips all 256 bits of it. The result is never zero, so as a condition it is always true.`;
  const effect = argumentIn(site, 0, 1n, MAX_WORD - 1n, "which is true, and stays true under `not`");
  yield finding(site, always, "certain", message, { help: "Negate a condition with `iszero`.", effect });
}

/** A size, an amount of ether or an address: its single bits mean nothing. */
const isMeasure = ({ nature }: Value): boolean => ["size", "ether", "account", "outcome"].includes(nature);

/** Whether the code computes with the value as a number, and never as a set of bits. */
function isCounted(value: Value): boolean {
  const sites = usesOf(value, { through: [], anywhere: true }).map(({ site }) => site);
  const isBitwise = sites.some((site) => site.is("and", "or", "xor", "not") && site.span !== value.site.span);
  return !isBitwise && sites.some((site) => site.is("add", "sub", "mul", "div"));
}

function* conjunction(site: Site): Iterable<Hit> {
  const [a, b] = [site.arg(0), site.arg(1)];
  const numbers = site.args.filter(({ isTruth }) => !isTruth);
  // Anything computed may be a mask, or a bit that was shifted into place.
  const [number] = numbers;
  if (
    !number ||
    !site.result ||
    site.args.some(({ constant }) => constant !== undefined) ||
    numbers.some(({ nature }) => nature === "computed")
  )
    return;
  // Addresses are sometimes matched against a mask, and sizes never.
  const isShown = numbers.every(isMeasure) || numbers.some(({ nature }) => nature === "size");
  const isLikely = (): boolean =>
    numbers.length === 1
      ? ["uint", "int"].includes(number.type?.kind ?? "")
      : numbers.every((each) => isMeasure(each) || isCounted(each));
  if (!(isShown || isLikely()) || !usesOf(site.result, { through: ["and", "or"] }).some(isCondition)) return;
  const message =
    numbers.length === 2
      ? say`\`and\` compares ${a} and ${b} bit by bit. The condition is false when they share no bit, as 1 and 2 do, although neither is zero.`
      : say`${number} is not 0 or 1, and \`and\` with ${number === a ? b : a} keeps only its lowest bit. The condition is false whenever it is even.`;
  const help = "Turn each number into 0 or 1 first, with `iszero(iszero(x))` or `gt(x, 0)`.";
  yield finding(site, isShown ? always : suspected, "certain", message, { help });
}
