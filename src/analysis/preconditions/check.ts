import type { AssemblyBlock } from "../../solidity/model.js";
import type { Sighting } from "../facts.js";
import { allowedRegion, isLength } from "../memory/access.js";
import { lowWord } from "../memory/load.js";
import { HEAP_START, holdsPointers, objectAt } from "../memory/objects.js";
import { placeOf } from "../memory/write.js";
import { findAfter, type Step } from "../trace.js";
import { reachesUntested } from "../untested.js";
import { baseOf, isIteration } from "../values/flow.js";
import { Knowledge } from "../values/knowledge.js";
import { type Linear, minus, negate, plus, shift } from "../values/linear.js";
import { type Term, WORD } from "../values/term.js";
import { endsEarlier, findWitness, type Witness } from "../values/witness.js";
import { mayHaveSpareRoom } from "../violations/borrowing.js";
import { isCallerPicked } from "../violations/inputs.js";
import { type Arguments, type Clause, formOf, holderOf, termOf } from "./clause.js";
import type { Requirement } from "./infer.js";

/** One execution of a call. */
export interface Call extends Sighting {
  readonly args: readonly Term[];
}

const argumentsOf = ({ step: { memory, known }, args }: Call): Arguments => ({ args, memory, known });

export const meets = (call: Call, requirement: Requirement): boolean =>
  requirement.clauses.every((clause) => meetsClause(call, clause, requirement));

function meetsClause(call: Call, clause: Clause, { acceptsFreeMemory }: Requirement): boolean {
  const given = argumentsOf(call);
  const { known, memory } = given;
  const form = formOf(clause.kind === "bound" ? clause.sum : clause.size, given);
  if (clause.kind === "bound") return !!form && known.proves(form);
  const pointer = termOf(clause.pointer, given);
  if (!pointer || !form || !known.proves(shift(known.integer(pointer), -HEAP_START))) return false;
  const place = placeOf(known, pointer, WORD);
  const access = { ...place, end: plus(place.start, form), mode: clause.mode };
  const region = allowedRegion(access, known, { pointer: lowWord(memory, 0x40, known), reserved: call.step.reserved });
  if (region?.kind === "free") return acceptsFreeMemory && known.proves(shift(negate(access.end), 1n << 200n));
  if (region?.kind !== "object" || clause.mode === "read") return region !== undefined;
  // The function's proof takes it that no length and no pointer lies there.
  const { address, stride, type } = region.object;
  return !holdsPointers(type) && known.proves(shift(minus(access.start, address.linear), stride ? -32n : 0n));
}

export interface Breakage {
  readonly clause: Clause;
  readonly witness: Witness;
}

/** Values with which a call breaks a clause, and the block then makes the access that needed it. */
export function breakageOf(call: Call, block: AssemblyBlock, { clauses }: Requirement): Breakage | undefined {
  for (const clause of clauses) {
    // A function that looks at the values itself may cope with more than its condition says.
    const room = clause.guard === "related" ? undefined : roomOf(call, clause);
    const at = call.step.kind === "call" ? breachAfter(call, block) : clause.guard === "none" ? call.step : undefined;
    const witness = room && showNegative(call, room, at);
    if (witness) return { clause, witness };
  }
  return undefined;
}

/** A form that is negative where the call does harm. Undefined if the objects may be larger than they look. */
function roomOf(call: Call, clause: Clause): Linear | undefined {
  const given = argumentsOf(call);
  if (clause.kind === "bound") {
    const objects = clause.sum.parts.flatMap(({ quantity }) => objectAt(holderOf(quantity, given) ?? WORD) ?? []);
    const isExact = clause.sum.parts.every(({ quantity }) => {
      const object = objectAt(holderOf(quantity, given) ?? WORD);
      // An object that was seen to shrink keeps its allocation.
      return !object || object.lengths.some((length) => length === termOf(quantity, given));
    });
    const form = isExact && !objects.some(mayHaveSpareRoom) ? formOf(clause.sum, given) : undefined;
    return form && shift(form, clause.slack);
  }
  const [pointer, size] = [termOf(clause.pointer, given), formOf(clause.size, given)];
  if (!pointer || !size) return undefined;
  const end = plus(given.known.integer(pointer), size);
  const object = objectAt(baseOf(pointer) ?? WORD);
  const [capacity] = object?.fresh && object.lengths.length <= 1 ? object.sizes(given.known, true) : [];
  if (object) return capacity && minus(plus(object.address.linear, capacity), end);
  // Past the latest reservation lies free memory, which the next allocation takes.
  const range = call.step.reserved.findLast(({ start }) => given.known.proves(minus(pointer.linear, start)));
  return range && given.known.proves(shift(minus(range.end, pointer.linear), -1n)) ? minus(range.end, end) : undefined;
}

/** Where a call that was followed leads to something that the block is not proved to be allowed. */
function breachAfter({ step }: Call, block: AssemblyBlock): Step | undefined {
  const depth = step.frame?.calls.length ?? 0;
  return findAfter(step, (later) =>
    (later.frame?.calls.length ?? 0) > depth ? later.visit?.block === block && later.breaches.length > 0 : "stop",
  );
}

/** A guard that misses by no more than this is an attempt at the right one. */
const NEAR_MISS = 32n;

function showNegative(call: Call, room: Linear, at: Step | undefined): Witness | undefined {
  if (!at) return undefined;
  const loose = shift(room, NEAR_MISS);
  // A caller that bounds its own arguments answers for all that its guard lets through.
  const isGuarded = call.step.known.proves(loose) && !Knowledge.empty.proves(loose);
  const isFree = (symbol: Term): boolean =>
    isCallerPicked(symbol) ||
    isIteration(symbol) ||
    (isGuarded && (isLength(symbol) || symbol.origin?.kind === "parameter"));
  const witness = findWitness(at.known, shift(negate(room), -1n), isFree);
  if (!witness || endsEarlier(witness)) return undefined;
  // A later test of the same inputs may turn every bad value away.
  const inputs = [...witness.keys()].filter((symbol) => isCallerPicked(symbol) && !isLength(symbol));
  return inputs.length === 0 || reachesUntested({ step: at, run: call.run }, "end", inputs) ? witness : undefined;
}
