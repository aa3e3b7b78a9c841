import type { Sighting } from "../facts.js";
import { Memo } from "../memo.js";
import { isLength } from "../memory/access.js";
import { MemoryObject, objectAt } from "../memory/objects.js";
import { findBefore, isBuiltin, type Run, type Step } from "../trace.js";
import { inputsBehind } from "../values/derived.js";
import { baseOf, isControlled, isIteration, symbolsOf, wasTested } from "../values/flow.js";
import { shift, single } from "../values/linear.js";
import type { Term } from "../values/term.js";
import { findWitness } from "../values/witness.js";
import { isUnfollowed } from "./borrowing.js";

/** The caller's say in offsets and sizes. */

/** An input of the transaction, or a word of an argument that was decoded into memory. */
export function isCallerPicked(symbol: Term): boolean {
  const { origin } = symbol;
  // A length that is read again after unseen code is most likely the same one.
  if (origin?.kind === "object-length" && origin.object.lengths[0] !== symbol) return false;
  if (origin?.kind !== "load") return isControlled(symbol);
  const base = baseOf(origin.address);
  const object = base && objectAt(base);
  return object?.controlled === true && origin.pieces.every(({ source }) => source === "initial");
}

/** Whether the run compares one of the symbols in a way that the step's path does not account for, before or after. */
export function isComparedElsewhere({ step, run }: Sighting, symbols: readonly Term[], object?: MemoryObject): boolean {
  // A test against the length of another object guards an access to that one.
  const isOthers = ({ origin }: Term): boolean => origin?.kind === "object-length" && origin.object !== object;
  const concernsIt = (test: Term): boolean => {
    const lengths = symbolsOf(test).filter(isLength);
    return !object || lengths.length === 0 || lengths.some((length) => !isOthers(length) || symbols.includes(length));
  };
  const tests = symbols.flatMap((symbol) => comparisonsIn(run).get(symbol) ?? []).filter(concernsIt);
  return tests.some((test) => !wasTested(step.known, (source) => source === test));
}

const comparisons = new Memo<Run, ReadonlyMap<Term, Term[]>>();

/** The comparisons of each symbol, save the tests of loops. */
function comparisonsIn(run: Run): ReadonlyMap<Term, Term[]> {
  const known = comparisons.get(run);
  if (known) return known;
  const bySymbol = new Map<Term, Term[]>();
  for (const test of new Set(run.steps.flatMap((step) => comparisonAt(step) ?? []))) {
    const compared = symbolsOf(test);
    if (compared.some(isIteration)) continue;
    for (const symbol of compared) if (!bySymbol.get(symbol)?.push(test)) bySymbol.set(symbol, [test]);
  }
  comparisons.set(run, bySymbol);
  return bySymbol;
}

function comparisonAt(step: Step): Term | undefined {
  if (step.kind === "branch") return step.condition;
  return isBuiltin(step, "lt", "gt", "slt", "sgt", "eq") ? step.result : undefined;
}

const HUGE = 1n << 240n;

/** A word in a sum that the caller picks, and that nothing keeps from being huge. */
export function unboundedInput(at: Sighting, sum: Term): Term | undefined {
  const { known } = at.step;
  // Unknown callers, and code that was not followed, can check a word of calldata without being given it.
  const mayBeVetted = ({ origin }: Term): boolean =>
    origin?.kind === "builtin" && (!at.run.external || !!findBefore(at.step, isUnfollowed));
  const isFree = (symbol: Term): boolean => isCallerPicked(symbol) || isIteration(symbol);
  for (const { atom } of sum.linear.parts) {
    // What is clamped to a length is meant to be bounded. Where that fails, it overruns that object.
    if (known.range(atom).hi < HUGE || inputsBehind(atom).some(isLength)) continue;
    const inputs = inputsBehind(atom).filter((input) => isCallerPicked(input) && !mayBeVetted(input));
    const witness = inputs.length > 0 ? findWitness(known, shift(single(atom), -HUGE), isFree) : undefined;
    const input = inputs.find((each) => (witness?.get(each) ?? 0n) >> 128n !== 0n && !isComparedElsewhere(at, [each]));
    if (input) return input;
  }
  return undefined;
}
