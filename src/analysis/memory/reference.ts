import type { Type } from "../../solidity/model.js";
import type { Visit } from "../trace.js";
import { baseOf, isPointer } from "../values/flow.js";
import { type Linear, minus, number, plus, shift } from "../values/linear.js";
import type { Term } from "../values/term.js";
import { Searches, type Witness } from "../values/witness.js";
import { BORROWED, isChoosable, isLength, liesWithin, type Reservation } from "./access.js";
import type { ReferenceCause } from "./breach.js";
import type { Moment } from "./exit.js";
import { loadAt, lowWord } from "./load.js";
import { fixedSize, holdsPointers, objectAt, sameLayout, servesAs, sizeWith, strideOf, ZERO_SLOT } from "./objects.js";

export interface ReferenceFault {
  readonly cause: ReferenceCause;
  readonly certain: boolean;
  readonly witness?: Witness | undefined;
  readonly gaveUp?: boolean;
}

/** Whether a value is an object of that type already, or the empty array. */
export function isObjectOf(type: Type, value: Term): boolean {
  const object = objectAt(value);
  return object ? servesAs(object.type, type) : value.value === ZERO_SLOT && strideOf(type) !== undefined;
}

/** The type sees less of an object that holds pointers, so a pointer that is stored through it may lead to too little. */
export function isShorterView(type: Type, value: Term): boolean {
  const object = objectAt(value);
  return !!object && holdsPointers(type) && servesAs(object.type, type) && !sameLayout(object.type, type);
}

/** What a block leaves in a Solidity memory variable. */
export interface Reference {
  readonly type: Type;
  readonly value: Term;
}

function endOf({ type, value }: Reference, { memory, known }: Moment): Linear {
  const size = strideOf(type)
    ? sizeWith(type, known.integer(loadAt(memory, value, known)))
    : number(fixedSize(type) ?? 0n);
  return plus(known.integer(value), size);
}

function areSameOrApart(a: Reference, b: Reference, moment: Moment): boolean {
  if (a.value === b.value) return sameLayout(a.type, b.type);
  const { known } = moment;
  const precedes = (first: Reference, second: Reference): boolean =>
    known.proves(minus(known.integer(second.value), endOf(first, moment)));
  return precedes(a, b) || precedes(b, a);
}

/** Why a reference is not known to be a well-formed object. Its `siblings` are the block's other new objects. */
export function referenceFault(
  type: Type,
  value: Term,
  moment: Moment,
  visit: Visit,
  reserved: readonly Reservation[],
  siblings: readonly Reference[],
): ReferenceFault | undefined {
  const { memory, known } = moment;
  if (isObjectOf(type, value)) return undefined;
  // Zero stands for "none" in linked structs, and scratch space can hold a short-lived object.
  if (value.value !== undefined)
    return { cause: "constant", certain: value.value > 0x20n && value.value !== ZERO_SLOT };

  const isDynamic = strideOf(type) !== undefined;
  if (!isDynamic && fixedSize(type) === undefined) return { cause: "unknown", certain: false };
  const start = known.integer(value);
  const end = endOf({ type, value }, moment);
  const pointer = known.integer(lowWord(memory, 0x40, known));
  const base = baseOf(value);
  const outer = base && objectAt(base);
  const isInside = (range: { start: Linear; end: Linear }): boolean =>
    known.proves(minus(start, range.start)) && known.proves(minus(range.end, end));
  const fits = outer
    ? !holdsPointers(outer.type) && liesWithin({ start, end, mode: "write" }, outer, known)
    : [
        { start: known.integer(visit.pointer), end: pointer },
        ...reserved.filter(({ since }) => since !== BORROWED),
      ].some(isInside);
  if (fits && (outer || !siblings.every((other) => areSameOrApart({ type, value }, other, moment))))
    return { cause: "overlap", certain: false };
  if (fits) return holdsPointers(type) ? { cause: "pointers", certain: false } : undefined;

  const header = isDynamic ? memory.pieces(value, 32, known) : [];
  if (outer) {
    const isMoved = value !== base && header.length > 0 && header.every(({ source }) => source === "initial");
    return { cause: isMoved ? "moved" : "unknown", certain: false };
  }
  if (!base || base !== baseOf(visit.pointer)) return { cause: "unknown", certain: false };
  if (known.proves(minus(start, pointer))) return { cause: "unreserved", certain: true };
  if (header.some(({ source, write }) => source === "unwritten" || write?.content.kind === "solidity")) {
    return { cause: "no-length", certain: false };
  }
  const isSize = (symbol: Term): boolean => isChoosable(symbol) || isLength(symbol);
  const excess = shift(minus(end, pointer), -1n);
  // Where objects lie is not the caller's to choose.
  const isChoice = !excess.parts.some(({ atom }) => isPointer(atom));
  const searches = new Searches();
  const witness = known.proves(excess)
    ? new Map<Term, bigint>()
    : isChoice
      ? searches.find(known, excess, isSize)
      : undefined;
  return { cause: "undersized", certain: witness !== undefined, witness, gaveUp: searches.gaveUp };
}
