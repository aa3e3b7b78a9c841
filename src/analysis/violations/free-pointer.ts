import type { Facts } from "../facts.js";
import { pointerClobber } from "../memory/exit.js";
import type { MemoryObject } from "../memory/objects.js";
import { findAfter, type Step } from "../trace.js";
import { baseOf, isIteration, symbolsOf } from "../values/flow.js";
import type { Term } from "../values/term.js";
import { laterInBlock, resumes } from "./borrowing.js";
import { unboundedInput } from "./inputs.js";
import { exposureOf, loadsFreePointer } from "./lifetime.js";
import { DIRECT, type Fault, type Showing, type Violation } from "./violation.js";

/** Shows that a block leaves the free pointer overwritten, wrapped, or before an object that is still in use. */
export function showFreePointer(fault: Fault<"free-pointer">): Showing | undefined {
  const { breach } = fault;
  const culprit = breach.culprit?.step;
  if (breach.certain) return { how: DIRECT, culprit };
  const shown = wrapped(fault) ?? rewound(fault);
  return shown && { ...shown, culprit };
}

function wrapped(fault: Fault<"free-pointer">): Showing | undefined {
  const { step, breach } = fault;
  const input = baseOf(breach.value) && unboundedInput(fault, breach.value);
  return input && !findAfter(step, (later) => paysFor(later, input)) ? { how: { kind: "wild", input } } : undefined;
}

/** A range of that size, or a loop of that many iterations, runs out of gas before the wrapped pointer does harm. */
export function paysFor(step: Step, size: Term): boolean {
  if (step.kind === "builtin")
    return [step.read, step.write].some((place) => place && symbolsOf(place.size).includes(size));
  const tested = step.kind === "branch" ? symbolsOf(step.condition) : [];
  return tested.includes(size) && tested.some(isIteration);
}

function rewound({ step, run, breach: { value: pointer } }: Fault<"free-pointer">): Showing | undefined {
  const { visit, known } = step;
  const base = baseOf(pointer);
  if (!visit || (!base && pointer.value === undefined)) return undefined;
  if (base === baseOf(visit.pointer) && !known.provesAtMost(pointer, visit.pointer)) return undefined;
  const isReleased = ({ address, fresh, time }: MemoryObject): boolean => {
    if (time >= visit.time) return false;
    if (fresh && pointer.origin?.kind === "free-pointer" && pointer.id < time) return true;
    // An object that assembly built stands for the address that it was given.
    const start = fresh || address === pointer ? address : address.inputs[0];
    return !!start && !!baseOf(start) && known.provesAtMost(pointer, start);
  };
  const exposure = exposureOf(step, run, isReleased);
  return exposure && { how: { kind: "rewound", exposure } };
}

/** The accesses at an address that was loaded from 0x40 while data lay there. */
export function clobberedPointerUses(facts: Facts): Violation[] {
  return facts.builtins("mload").flatMap(({ step: load, run }): Violation[] => {
    const { result: value, visit } = load;
    const write = visit?.block && loadsFreePointer(load) ? pointerClobber(load) : undefined;
    // A whole word that is stored and loaded again is the block's own variable.
    if (!write?.step || !value || (write.content.kind === "word" && write.content.value === value)) return [];
    const step = laterInBlock(load, (later) => isAddressFrom(later, value));
    if (!step) return [];
    const breach = { kind: "free-pointer", span: write.step.span, certain: true, value, culprit: write } as const;
    const how = { kind: "clobbered-pointer-used", load } as const;
    return [{ step, run, breach, how, culprit: write.step, resumes: resumes({ step, run }) }];
  });
}

function isAddressFrom(step: Step, pointer: Term): boolean {
  if (step.kind !== "builtin") return false;
  const startsAt = (address: Term): boolean =>
    pointer.value === undefined
      ? pointer.linear.parts.every(({ atom }) => address.linear.parts.some((part) => part.atom === atom))
      : address === pointer;
  return [step.read, step.write].some((place) => place && startsAt(place.address));
}
