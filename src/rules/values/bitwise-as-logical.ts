import type { Facts, Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin, type Run } from "../../analysis/trace.js";
import { not } from "../../analysis/values/operations.js";
import type { Term } from "../../analysis/values/term.js";
import { MAX_WORD } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { quote } from "../support/phrases.js";
import { otherOperand, type Use, usesOf, usesThrough } from "../support/uses.js";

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
  *checkFacts(facts) {
    yield* negations(facts);
    yield* conjunctions(facts);
  },
};

const isTruthValue = (term: Term): boolean => term.isBoolean || term.type?.kind === "bool";

const isCondition = ({ step, output }: Use): boolean =>
  step.kind === "branch" || isBuiltin(step, "iszero") || output?.variable.type.kind === "bool";

function* negations(facts: Facts): Iterable<Hit> {
  for (const at of facts.builtins("not")) {
    const { args, result, node, span, frame } = at.step;
    const [operand] = args;
    if (!operand || !result || operand.value !== undefined) continue;
    const isFlag = isTruthValue(operand);
    // One caller's small argument does not make a test for the maximum wrong.
    if (!isFlag && (operand.hi === MAX_WORD || operand.operator !== "symbol" || frame?.calls.length)) continue;
    const keepsTrue = ({ name }: BuiltinStep, use: Use): boolean =>
      isFlag && (name === "or" || (name === "and" && isTruthValue(not(otherOperand(use)))));
    const isTakenAsFlag = (use: Use): boolean =>
      use.operand === result &&
      (use.step.kind === "switch" ||
        (isBuiltin(use.step, "sstore", "tstore") && use.position === 1) ||
        (isBuiltin(use.step, "eq") && isTruthValue(otherOperand(use))));
    const use = usesThrough(at.run, result, keepsTrue).find(
      (use) => isCondition(use) || (isFlag && isTakenAsFlag(use)),
    );
    if (!use) continue;
    yield {
      at,
      span,
      message:
        `${quote(node.args[0])} is ${isFlag ? "0 or 1" : "never the largest word"}, and \`not\` flips all 256 bits ` +
        "of it. The result is never zero, so as a condition it is always true.",
      help: "Negate a condition with `iszero`.",
    };
  }
}

const MEASURES = ["calldatasize", "codesize", "extcodesize", "callvalue", "balance", "selfbalance", "caller"];

/** A size, an amount of ether or an address: its single bits mean nothing. */
function isMeasure({ origin, type }: Term): boolean {
  if (origin?.kind === "builtin") return MEASURES.includes(origin.name);
  const kinds = ["returndata-size", "calldata-length", "object-length", "call-result"];
  return type?.kind === "address" || kinds.includes(origin?.kind ?? "");
}

const isInteger = ({ type }: Term): boolean => type?.kind === "uint" || type?.kind === "int";

/** Whether the run computes with the value as a number, and never as a set of bits. */
function isCounted(run: Run, term: Term, conjunction: BuiltinStep): boolean {
  const steps = usesOf(run, term).map(({ step }) => step);
  const isBitwise = steps.some((step) => isBuiltin(step, "and", "or", "xor", "not") && step.node !== conjunction.node);
  return !isBitwise && steps.some((step) => isBuiltin(step, "add", "sub", "mul", "div"));
}

function* conjunctions(facts: Facts): Iterable<Hit> {
  for (const at of facts.builtins("and")) {
    const { args, result } = at.step;
    const [a, b] = args;
    if (!a || !b || !result || a.value !== undefined || b.value !== undefined) continue;
    const numbers = args.filter((term) => !isTruthValue(term));
    // Anything computed may be a mask, or a bit that was shifted into place.
    if (numbers.length === 0 || numbers.some(({ operator }) => operator !== "symbol")) continue;
    const isShown = numbers.length === 1 ? numbers.every(isMeasure) : numbers.some(isSize) || numbers.every(isMeasure);
    const isLikely = (): boolean =>
      numbers.length === 1
        ? numbers.every(isInteger)
        : numbers.every((term) => isMeasure(term) || isCounted(at.run, term, at.step));
    if (!isShown && !isLikely()) continue;
    if (usesThrough(at.run, result, ({ name }) => name === "and" || name === "or").some(isCondition))
      yield conjunction(at, numbers.length === 1 ? args.findIndex((term) => !isTruthValue(term)) : undefined, isShown);
  }
}

/** Addresses are sometimes matched against a mask, and sizes never. */
const isSize = (term: Term): boolean => isMeasure(term) && term.hi >> 64n === 0n;

function conjunction(at: Sighting<BuiltinStep>, position: number | undefined, isShown: boolean): Hit {
  const { args } = at.step.node;
  const message =
    position === undefined
      ? `\`and\` compares ${quote(args[0])} and ${quote(args[1])} bit by bit. The condition is false when they share no bit, as 1 and 2 do, although neither is zero.`
      : `${quote(args[position])} is not 0 or 1, and \`and\` with ${quote(args[1 - position])} keeps only its lowest bit. The condition is false whenever it is even.`;
  return {
    at,
    span: at.step.span,
    severity: isShown ? "error" : "warning",
    message,
    help: "Turn each number into 0 or 1 first, with `iszero(iszero(x))` or `gt(x, 0)`.",
  };
}
