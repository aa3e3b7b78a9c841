import type { Breach } from "../memory/breach.js";
import { HEAP_START } from "../memory/objects.js";
import type { Write } from "../memory/write.js";
import type { BuiltinStep, Step } from "../trace.js";
import { MAX_WORD } from "../values/word.js";

/**
 * An access that was not proved is taken to lie where it appears to, which serves to show faults. It may well lie
 * elsewhere and still keep to the model, so no later proof may rest on that guess.
 */
export interface Doubts {
  /** Any of the heap may have changed. */
  readonly heap: boolean;
  /** So may scratch space and the free pointer. */
  readonly lowMemory: boolean;
  /** What the block computed and tested may be other than it seemed. */
  readonly values: boolean;
}

const isRead = (breach: Breach): boolean =>
  breach.kind === "access" ? breach.access.mode === "read" : breach.kind === "zero-slot";

const mayLandLow = ({ region, address }: Write, { known }: Step): boolean =>
  region.kind !== "low" && known.range(address).lo < HEAP_START - 32n;

/** Nothing is claimed of the result: it is a symbol of any value, which no earlier step gave. */
const givesNewWord = ({ result, name }: BuiltinStep, seen: ReadonlySet<unknown>): boolean =>
  result?.origin?.kind === (name === "mload" ? "load" : "hash") && result.possible === MAX_WORD && !seen.has(result);

export function doubtsOf(steps: readonly Step[]): Doubts {
  let [heap, lowMemory, values] = [false, false, false];
  if (steps.every(({ breaches }) => breaches.length === 0)) return { heap, lowMemory, values };
  const repeats = steps.some(({ kind }) => kind === "loop");
  const note = (step: Step): void => {
    if (step.breaches.every(isRead)) return;
    heap = true;
    lowMemory ||= step.kind !== "builtin" || !step.write || mayLandLow(step.write, step);
  };
  // In a loop any write may come before any load.
  if (repeats) steps.forEach(note);
  const seen = new Set<unknown>();
  for (const step of steps) {
    if (step.kind === "builtin" && step.read && (step.name === "mload" || step.name === "keccak256")) {
      const isGuess = step.breaches.some(isRead) || (step.read.region.kind === "low" ? lowMemory : heap);
      const isOlder = (step.result?.id ?? 0) < (step.visit?.time ?? 0);
      values ||= isGuess && (isOlder || !givesNewWord(step, seen));
      seen.add(step.result);
    }
    note(step);
  }
  return { heap, lowMemory, values };
}
