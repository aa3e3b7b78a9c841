import type { MemoryRange } from "../../../yul/builtins.js";
import { accessBreach, allowedRegion, type Rights } from "../../memory/access.js";
import type { Access, Breach } from "../../memory/breach.js";
import { holdsPointers, isInMemory, MEMORY_LIMIT, type MemoryObject } from "../../memory/objects.js";
import { isObjectOf } from "../../memory/reference.js";
import { type Content, type Place, placeOf, type Region, UNKNOWN, type Write } from "../../memory/write.js";
import type { BuiltinStep } from "../../trace.js";
import type { Knowledge } from "../../values/knowledge.js";
import { negate, shift } from "../../values/linear.js";
import { constant, type Term, ZERO } from "../../values/term.js";
import type { State } from "../state.js";

/** Values below this cannot wrap in an address, so nothing is gained by bounding them further. */
const SMALL = 1n << 64n;

export const addBreach = (step: { breaches: readonly Breach[] }, breach: Breach): void => {
  step.breaches = [...step.breaches, breach];
};

/** Checks one of a builtin's ranges against the memory model. Undefined if its size is zero. */
export function touch(state: State, step: BuiltinStep, range: MemoryRange, mode: Access["mode"]): Access | undefined {
  const address = step.args[range.pointer] ?? ZERO;
  const size = "bytes" in range ? constant(BigInt(range.bytes)) : (step.args[range.length] ?? ZERO);
  const before = state.known;
  if (before.range(size).hi === 0n) return undefined;
  fitInGas(state, step, size);
  const access = accessOf(placeOf(state.known, address, size), mode);
  const { visit } = step;
  let { region } = access;
  if (visit?.block) {
    const rights = { pointer: visit.pointer, reserved: state.reserved };
    const mayBeEmpty = before.range(size).lo === 0n;
    const allowed =
      allowedRegion(access, state.known, rights) ??
      (mayBeEmpty ? whenTouching(access, state.known, rights) : undefined);
    if (allowed) region = allowed;
    else addBreach(step, accessBreach(access, state.known, rights, step.span));
  }
  if (before.range(size).lo > 0n) fitInGas(state, step, address);
  return region === access.region ? access : accessOf(access, mode, region);
}

function accessOf(place: Place, mode: Access["mode"], region = place.region): Access {
  return { address: place.address, size: place.size, start: place.start, end: place.end, region, mode };
}

function whenTouching(access: Access, known: Knowledge, rights: Rights): Region | undefined {
  const touching = known.assume(access.size, true);
  return touching
    ? allowedRegion(accessOf(placeOf(touching, access.address, access.size), access.mode), touching, rights)
    : UNKNOWN;
}

/** These do nothing but use memory, so the optimiser drops them, and their cost, if nothing needs the outcome. */
const DROPPABLE = /^(mload|mstore8?|keccak256|(m|calldata|code|extcode|data)copy)$/;

export const mayBeDropped = ({ name }: BuiltinStep): boolean => DROPPABLE.test(name);

/** Execution goes on only if the transaction could pay for the memory. */
function fitInGas(state: State, step: BuiltinStep, term: Term): void {
  if (state.known.range(term).hi <= SMALL) return;
  const room = shift(negate(state.known.integer(term)), MEMORY_LIMIT);
  if (mayBeDropped(step)) state.known = state.known.presuming(room);
  else state.learn(room);
}

/** Solidity follows the pointers in an object unchecked, so only an object of the right type may go there. */
export function checkPointerSlot(step: BuiltinStep, { region, address, size, content }: Write): void {
  if (region.kind !== "object" || !holdsPointers(region.object.type)) return;
  if (!keepsPointers(region.object, address, size, content)) {
    addBreach(step, { kind: "pointer-slot", span: step.span, certain: false, object: region.object });
  }
}

function keepsPointers(object: MemoryObject, address: Term, size: Term, content: Content): boolean {
  if (size.value !== 32n) return false;
  if (object.stride && address === object.address) return true;
  const type = object.typeAt(address);
  return type !== undefined && (!isInMemory(type) || (content.kind === "word" && isObjectOf(type, content.value)));
}
