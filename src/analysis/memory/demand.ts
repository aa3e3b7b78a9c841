import { significantBits } from "../interpreter/solidity/values.js";
import type { BuiltinStep, Step } from "../trace.js";
import type { Knowledge } from "../values/knowledge.js";
import { type Linear, negate, number, scale, shift } from "../values/linear.js";
import { not, offsetBy } from "../values/operations.js";
import { ONE, type Term } from "../values/term.js";
import { bitLength, isPowerOfTwo, isPure, lowMask, MAX_WORD, trailingZeros, wrap } from "../values/word.js";

/** Which bits of a loaded word can make a difference to what its block does. */

export interface Demand {
  /** Where the bits take effect. */
  readonly step: Step;
  readonly bits: bigint;
  /** A mask or a shift of variable width drops at least this many of the lowest bits. */
  readonly dropped?: Linear | undefined;
  /** What holds whenever they matter. */
  readonly known: Knowledge;
}

interface Use {
  readonly step: Step;
  readonly value: Term;
  readonly bits: bigint;
}

/** A search that takes longer counts every bit as needed. */
const MAX_VISITS = 400;

function usesAt(step: Step): Use[] {
  const whole = (value: Term): Use => ({ step, value, bits: MAX_WORD });
  switch (step.kind) {
    case "branch":
      return [whole(step.condition)];
    case "switch":
      return [whole(step.subject)];
    case "builtin":
      if (isPure(step.name) || step.name === "pop") return [];
      return step.args.map((value, at) =>
        step.name === "mstore8" && at === 1 ? { step, value, bits: 0xffn } : whole(value),
      );
    case "exit":
      // Solidity allows anything in the bits that a variable's type does not use.
      return [...step.variables].map(([name, value]) => {
        const reference = step.visit?.block?.references.get(name);
        return reference && !reference.suffix
          ? { step, value, bits: significantBits(reference.variable.type) }
          : whole(value);
      });
    default:
      return [];
  }
}

/** The flow of values within one execution of a block, from loads to the steps that act on them. */
export class Flow {
  private readonly uses: readonly Use[];
  private readonly users = new Map<Term, Term[]>();

  constructor(steps: readonly Step[]) {
    this.uses = steps.flatMap(usesAt);
    const since = steps[0]?.visit?.time ?? 0;
    const seen = new Set(this.uses.map(({ value }) => value));
    for (const term of seen) {
      // What is older than the block is not made of its loads.
      if (term.id < since) continue;
      for (const input of term.inputs) {
        if (!this.users.get(input)?.push(term)) this.users.set(input, [term]);
        seen.add(input);
      }
    }
  }

  /** Undefined when the load gave a word that cannot be told from other values. */
  demandsOn(load: BuiltinStep): Demand[] | undefined {
    const word = load.result;
    if (word?.operator !== "symbol" || word.id < (load.visit?.time ?? 0)) return undefined;
    const tainted = new Set([word]);
    for (const term of tainted) for (const user of this.users.get(term) ?? []) tainted.add(user);

    const demands: Demand[] = [];
    const passed = new Map<Term, bigint>();
    let visits = 0;
    const follow = (term: Term, demand: Demand | undefined): void => {
      if (!demand || demand.bits === 0n || !tainted.has(term) || ++visits > MAX_VISITS) return;
      if (term === word) demands.push(demand);
      else if (term.operator !== "symbol")
        for (const [input, onward] of operandsOf(term, demand)) follow(input, onward);
      else {
        // Behind a symbol may lie an earlier iteration, of which the use knows nothing.
        const isChoice = term.origin?.kind === "merged" && (term.origin.alternatives ?? false) !== false;
        const bits = isChoice ? demand.bits : MAX_WORD;
        if ((bits & ~(passed.get(term) ?? 0n)) === 0n) return;
        passed.set(term, bits | (passed.get(term) ?? 0n));
        for (const input of term.inputs) follow(input, { step: demand.step, bits, known: load.known });
      }
    };
    for (const { step, value, bits } of this.uses) follow(value, { step, bits, known: step.known });
    return visits > MAX_VISITS ? [{ step: load, bits: MAX_WORD, known: load.known }] : demands;
  }
}

/** What an operation needs of each operand. Undefined where it can need nothing. */
function operandsOf(term: Term, demand: Demand): [Term, Demand | undefined][] {
  const { step, bits, known } = demand;
  const whole = { step, known, bits: MAX_WORD };
  const given = (test: Term, truth: boolean, onward: Demand): Demand | undefined => {
    const narrower = known.assume(test, truth);
    return narrower && { ...onward, known: narrower };
  };
  const [a, b] = [term.input(0), term.inputs[1] ?? ONE];
  switch (term.operator) {
    case "or":
    case "xor":
      return term.inputs.map((input) => [input, demand]);
    case "and": {
      const masked = (mask: Term): Demand | undefined => {
        const onward = { ...demand, bits: bits & mask.possible, dropped: lowZeros(mask, known) ?? demand.dropped };
        return mask.isBoolean ? given(mask, true, onward) : onward;
      };
      // Only the older operand may excuse the newer, or two words past the end could excuse each other.
      const [older, newer] = b.value !== undefined || b.id < a.id ? [b, a] : [a, b];
      const isFree = !mayHoldLoad(newer);
      return [
        [newer, masked(older)],
        [older, isFree ? masked(newer) : demand],
      ];
    }
    case "select":
      return [
        [a, whole],
        [b, given(a, true, demand)],
        [term.input(2), given(a, false, demand)],
      ];
    case "lt": {
      // Nothing is less than zero, and no flag is more than one.
      const [lowCounts, highCounts] = [b.isBoolean && !mayHoldLoad(b), a.isBoolean && b.isBoolean && !mayHoldLoad(a)];
      return [
        [a, lowCounts ? given(b, true, whole) : whole],
        [b, highCounts ? given(a, false, whole) : whole],
      ];
    }
    case "signextend":
      return [
        [a, whole],
        [b, a.hi < 31n ? { ...whole, bits: lowMask(8 * Number(a.hi) + 8) } : whole],
      ];
    case "sar":
      return [
        [a, whole],
        [b, a.hi < 256n && a.lo > 0n ? { ...whole, bits: wrap(MAX_WORD << a.lo) } : whole],
      ];
    case "shr":
      return [
        [a, whole],
        [
          b,
          a.value === undefined ? { ...whole, dropped: known.integer(a) } : { ...whole, bits: wrap(bits << a.value) },
        ],
      ];
    case "byte":
      return [
        [a, whole],
        [b, { ...whole, dropped: shift(scale(known.integer(a), -8n), 248n) }],
      ];
    case "sum":
      if (not(term).operator !== "sum") return [[a, demand]];
      // Carries only move upwards.
      return term.linear.parts.map(({ atom, factor }) => {
        const isShift = term.inputs.length === 1 && term.linear.constant === 0n && isPowerOfTwo(wrap(factor));
        return [atom, { ...whole, bits: (isShift ? bits : lowMask(bitLength(bits))) >> BigInt(trailingZeros(factor)) }];
      });
    default:
  }
  return term.inputs.map((input) => [input, whole]);
}

function mayHoldLoad(term: Term, depth = 6): boolean {
  if (term.operator === "symbol") return ["load", "hash", "merged", "unknown"].includes(term.origin?.kind ?? "");
  return term.inputs.some((input) => depth === 0 || mayHoldLoad(input, depth - 1));
}

/** How many of a variable mask's lowest bits are zero, at least. */
function lowZeros(mask: Term, known: Knowledge): Linear | undefined {
  if (mask.operator === "shl") return known.integer(mask.input(0));
  const inverse = not(mask);
  if (inverse.operator === "shr" && inverse.input(1).value === MAX_WORD)
    return shift(negate(known.integer(inverse.input(0))), 256n);
  // `not(sub(power, 1))`. A power that overflows is zero, and so is the mask.
  const power = offsetBy(inverse, 1n);
  if (power.operator === "shl") return known.integer(power.input(0));
  const base = power.operator === "exp" ? power.input(0).value : undefined;
  return base && isPowerOfTwo(base) ? scale(known.integer(power.input(1)), BigInt(trailingZeros(base))) : undefined;
}

/** The bytes of the word that a demand is for: the first, and the bit after the last. */
export function extentOf({ bits, dropped }: Demand): { readonly from: bigint; readonly endsInBits: Linear[] } {
  const fixed = number(BigInt(256 - trailingZeros(bits)));
  return {
    from: BigInt((256 - bitLength(bits)) >> 3),
    endsInBits: dropped ? [fixed, shift(negate(dropped), 256n)] : [fixed],
  };
}
