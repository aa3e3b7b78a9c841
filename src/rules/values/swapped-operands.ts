import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { hex, isPowerOfTwo, MAX_WORD } from "../../analysis/values/word.js";
import type { Call } from "../../yul/ast.js";
import { printExpression } from "../../yul/print.js";
import type { Hit, Rule, Severity } from "../old-rule.js";
import { code, quote } from "../support/phrases.js";
import { otherOperand, usesOf } from "../support/uses.js";

export const swappedOperands: Rule = {
  id: "swapped-operands",
  severity: "error",
  summary: "A shift, `byte` or `signextend` has its value where the amount belongs.",
  explanation:
    "`shl`, `shr`, `sar`, `byte` and `signextend` take the amount or position first and the value second, the " +
    "reverse of Solidity's `x >> 96`. `shr(x, 96)` shifts the number 96 by `x` bits, which gives 0 for nearly every " +
    "`x`.\n\n" +
    "It is an error when the first operand is a hash, an address, a word of data or a constant out of range, and a " +
    "warning when it is any other number without a bound and the second looks like an amount, or when `shl(1, " +
    "index)` tests a bitmap. A power of two or a mask made by `shl(n, 1)` or `shl(n, 0xff)`, a lookup table in a " +
    "constant, and an amount that is known to be in range stay quiet.",
  help: "Put the amount first and the value second.",
  bad: `function ownerOf(bytes32 packed) internal pure returns (address owner) {
    assembly {
        owner := shr(packed, 96)
    }
}`,
  good: `function ownerOf(bytes32 packed) internal pure returns (address owner) {
    assembly {
        owner := shr(96, packed)
    }
}`,
  *checkFacts(facts) {
    const sightings = facts.builtins("shl", "shr", "sar", "byte", "signextend");
    yield* sightings.filter(isDoubledIndex).map(doubledIndex);
    const suspects = sightings.filter(({ step }) => severityOf(step));
    if (suspects.length === 0) return;
    // A value that is a constant on one path, or for one caller, says little of what the author meant.
    const excused = new Set<Call>();
    for (const { step } of sightings) if (!step.frame?.calls.length && !severityOf(step)) excused.add(step.node);
    for (const at of suspects) {
      const [first] = at.step.args;
      const isOwn = !at.step.frame?.calls.length && !excused.has(at.step.node);
      if (isOwn || (first && isNeverAmount(first))) yield hit(at);
    }
  },
};

const largestAmount = (name: string): bigint => (name === "byte" || name === "signextend" ? 32n : 256n);

const ADDRESS_BUILTINS = ["caller", "address", "origin", "coinbase"];

function isNeverAmount({ origin, type }: Term): boolean {
  if (type?.kind === "address" || type?.kind === "fixed-bytes" || origin?.kind === "hash") return true;
  return origin?.kind === "builtin" && ADDRESS_BUILTINS.includes(origin.name);
}

const isLoaded = ({ origin }: Term): boolean =>
  origin?.kind === "load" || (origin?.kind === "builtin" && origin.name.endsWith("load"));

function severityOf({ name, args: [first, second], known }: BuiltinStep): Severity | undefined {
  const limit = largestAmount(name);
  if (!first || !second || first.hi <= limit) return undefined;
  const amount = second.value;
  if (first.value !== undefined) return second.lo <= limit ? "error" : undefined;
  const range = known.range(first.origin?.kind === "narrowed" ? first.origin.clean : first);
  if (range.hi <= limit) return undefined;
  if (isNeverAmount(first)) return second.lo <= limit && !isNeverAmount(second) ? "error" : undefined;
  if (amount === undefined || amount >= limit) return undefined;
  if (limit === 32n) return "error";
  if (amount === 0n || (name === "shl" && amount === 1n)) return undefined;

  const isWholeBytes = amount % 8n === 0n;
  // A bit or a mask that is moved into place, or a small table, by a position that is worked out for it.
  const isPattern = isPowerOfTwo(amount) || isPowerOfTwo(amount + 1n);
  if (isWholeBytes && (!isPattern || isLoaded(first))) return "error";
  if (first.operator !== "symbol") return isPosition(first) || (isPattern && !isWholeBytes) ? undefined : "warning";
  return isPowerOfTwo(amount + 1n) && amount !== 1n ? undefined : "warning";
}

/** A count of bytes turned into bits, or a distance from the end of the word. */
const isPosition = ({ operator, linear }: Term): boolean =>
  operator === "sum" && linear.parts.every(({ factor }) => factor < 0n || factor % 2n === 0n);

/** `shl(1, index)`, of a number that is no more than a bit's index, as the mask with which a set of bits is tested. */
function isDoubledIndex({ step: { name, args, result, known }, run }: Sighting<BuiltinStep>): boolean {
  const [amount, index] = args;
  if (name !== "shl" || amount?.value !== 1n || !index || !result || known.range(index).hi !== 255n) return false;
  return usesOf(run, result).some((use) => {
    const bits = isBuiltin(use.step, "and") && otherOperand(use).hi === MAX_WORD ? use.step.result : undefined;
    return bits && usesOf(run, bits).some(({ step }) => step.kind === "branch" || isBuiltin(step, "iszero"));
  });
}

const doubledIndex = (at: Sighting<BuiltinStep>): Hit => ({
  at,
  span: at.step.span,
  severity: "warning",
  message: `${quote(at.step.node)} doubles ${quote(at.step.node.args[1])}, but is used as the mask of one bit. Other bits are tested than the one at that index.`,
  help: "The bit at an index is `shl(index, 1)`.",
});

function hit(at: Sighting<BuiltinStep>): Hit {
  const { name, node, span } = at.step;
  const [first, second] = node.args;
  const role = largestAmount(name) === 32n ? "byte position" : "number of bits to shift by";
  const outcome = name === "signextend" ? quote(second) : "0";
  const swapped = `${name}(${node.args.toReversed().map(printExpression).join(", ")})`;
  return {
    at,
    span,
    severity: severityOf(at.step) ?? "warning",
    message:
      `${code(name)} takes ${quote(first)} as the ${role} and ${quote(second)} as the value. The result is ` +
      `${outcome} whenever ${quote(first)} is ${hex(largestAmount(name))} or more.`,
    help: `Put the amount first and the value second: ${code(swapped)}.`,
  };
}
