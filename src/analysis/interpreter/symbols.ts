import type { Span } from "../../yul/ast.js";
import { HEAP_START, type MemoryObject, POINTER_LIMIT, SIZE } from "../memory/objects.js";
import { minus } from "../values/linear.js";
import { symbol, type Term } from "../values/term.js";

interface Allocation {
  readonly floor: Term;
  readonly span: Span;
  readonly object?: MemoryObject;
}

/** A free pointer of which nothing is known but that it is sound and, after an allocation, no lower than before. */
export function newFreePointer(allocation?: Allocation): Term {
  const bounds = { lo: HEAP_START, hi: POINTER_LIMIT };
  const pointer = symbol("mload(0x40)", { kind: "free-pointer", ...allocation }, { bounds });
  if (allocation) pointer.laws = [minus(pointer.linear, allocation.floor.integer)];
  return pointer;
}

export function unknownReturndata(inputs: readonly Term[] = []): Term {
  return symbol("returndatasize()", { kind: "returndata-size", precompiled: false }, { bounds: SIZE, inputs });
}

/** The precompiles that return one word or nothing: `ecrecover`, `sha256` and `ripemd160`. */
const LAST_WORD_PRECOMPILE = 3n;
const LAST_PRECOMPILE = 0x100n;

/** The success flag and `returndatasize()` of a message call. */
export function callOutcome(name: string, span: Span, target: Term, inputs: readonly Term[]): [Term, Term] {
  const result = symbol(`${name}(…)`, { kind: "call-result", span }, { bounds: { lo: 0n, hi: 1n }, inputs });
  const precompiled = target.lo > 0n && target.hi <= LAST_PRECOMPILE;
  const bounds = precompiled && target.hi <= LAST_WORD_PRECOMPILE ? { lo: 0n, hi: 32n, possible: 32n } : SIZE;
  return [result, symbol("returndatasize()", { kind: "returndata-size", call: result, precompiled }, { bounds })];
}

export const unknown = (name: string, inputs: readonly Term[] = []): Term =>
  symbol(name, { kind: "unknown" }, { inputs });
