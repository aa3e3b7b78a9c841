import { symbolsOf } from "../values/flow.js";
import type { Knowledge } from "../values/knowledge.js";
import { type Linear, negate, shift } from "../values/linear.js";
import { MEMORY_LIMIT } from "./objects.js";

/** Gas allows fewer than 2^40 allocations, so with at most this much for each the pointer stays within its limit. */
const LARGEST_GROWTH = 1n << 128n;
/** The same where the objects that it is measured by were paid for. It keeps each new length within its limit. */
const LARGEST_PAID_GROWTH = 1n << 56n;

/** Whether a block that moves the free pointer by this much leaves what the next block may assume. */
export function isModestGrowth(growth: Linear, known: Knowledge): boolean {
  const { lo, hi } = known.interval(growth);
  if (lo > MEMORY_LIMIT) return false;
  if (hi <= LARGEST_PAID_GROWTH) return true;
  if (!known.proves(shift(negate(growth), LARGEST_GROWTH))) return false;
  const atoms = [growth, ...known.facts].flatMap(({ parts }) => parts.map(({ atom }) => atom));
  const paid = known.extend((draft) => {
    for (const symbol of new Set(atoms.flatMap(symbolsOf)))
      if (symbol.origin?.kind === "object-length") draft.learnRange(symbol, 0n, MEMORY_LIMIT);
  });
  return paid?.proves(shift(negate(growth), LARGEST_PAID_GROWTH)) ?? true;
}
