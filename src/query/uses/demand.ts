import type { Term } from "../../analysis/values/term.js";
import { bitLength, isPowerOfTwo, lowMask, MAX_WORD, SIGN_BIT, wrap } from "../../analysis/values/word.js";

/** An operation that takes a value as one of its operands. `copy` stands for a variable, a merge or a choice. */
export interface Operation {
  readonly name: string;
  readonly args: readonly Term[];
  readonly position: number;
}

const shiftOf = (term: Term | undefined): bigint | undefined =>
  term?.value === undefined ? undefined : term.value > 256n ? 256n : term.value;

const log2 = (term: Term | undefined): bigint | undefined =>
  term?.value !== undefined && isPowerOfTwo(term.value) ? BigInt(bitLength(term.value) - 1) : undefined;

/** A mask that is worked out at run time. What it keeps is not known, and is usually tied to a length. */
const isVariableMask = (term: Term): boolean =>
  term.operator !== "symbol" && term.possible === MAX_WORD && term.lo < term.hi;

/** A constant that is shifted by a variable amount, or the opposite of one. It covers bits of what it is joined to. */
const isShiftedMask = ({ operator, inputs: [first, second] }: Term): boolean =>
  second
    ? ["shl", "shr"].includes(operator) && second.value === MAX_WORD
    : !!first && operator !== "symbol" && isShiftedMask(first);

/** The bits of an operand that are known to decide the `wanted` bits of the result. */
export function demandOf({ name, args, position }: Operation, wanted: bigint): bigint {
  if (wanted === 0n) return 0n;
  const other = args[1 - position];
  const carried = lowMask(bitLength(wanted));
  const byAmount = (bits: (amount: bigint) => bigint): bigint => {
    const amount = shiftOf(other);
    return position === 0 ? MAX_WORD : amount === undefined ? 0n : wrap(bits(amount));
  };
  switch (name) {
    case "copy":
    case "not":
    case "xor":
      return wanted;
    case "and":
      return !other || isVariableMask(other) ? 0n : wanted & other.possible;
    case "or":
      return !other || isShiftedMask(other) ? 0n : wanted & ~other.ones;
    case "add":
    case "sub":
      return carried;
    case "mul": {
      const by = log2(other);
      return by === undefined ? (other?.isBoolean ? wanted : carried) : wanted >> by;
    }
    case "div":
    case "mod": {
      const by = position === 0 ? log2(other) : undefined;
      return by === undefined ? MAX_WORD : name === "div" ? wrap(wanted << by) : wanted & lowMask(Number(by));
    }
    case "shl":
      return byAmount((by) => wanted >> by);
    case "shr":
      return byAmount((by) => wanted << by);
    case "sar":
      return byAmount((by) => (wanted << by) | ((wanted << by) >> 256n === 0n ? 0n : SIGN_BIT));
    case "byte":
      return byAmount((index) => (index > 31n ? 0n : (wanted & 0xffn) << (248n - 8n * index)));
    case "signextend":
      return byAmount((index) => {
        const kept = lowMask(8 * Number(index) + 8);
        return (wanted & kept) | ((wanted & ~kept) === 0n ? 0n : kept ^ (kept >> 1n));
      });
    default:
      return MAX_WORD;
  }
}
