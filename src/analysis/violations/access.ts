import { Memo } from "../memo.js";
import { Flow } from "../memory/demand.js";
import { HEAP_START, type MemoryObject } from "../memory/objects.js";
import { type BuiltinStep, findBefore, isBuiltin, type Step, type Visit } from "../trace.js";
import { type Goal, reachesUntested } from "../untested.js";
import { baseOf, isControlled, isIteration, symbolsOf, wasTested } from "../values/flow.js";
import { gapBetween } from "../values/linear.js";
import { foreignBase, lengthIn } from "./addresses.js";
import {
  blockQuery,
  isLoadedFrom,
  isUnfollowed,
  keepsOldBytes,
  laterInBlock,
  loadsLength,
  mayHaveSpareRoom,
  resumes,
} from "./borrowing.js";
import { paysFor } from "./free-pointer.js";
import { unboundedInput } from "./inputs.js";
import { movesFreePointer } from "./lifetime.js";
import { type Overrun, overrunOf, type Touch } from "./overrun.js";
import { DIRECT, type Fault, type Showing } from "./violation.js";

/** Shows that a range which was not proved does lie where the block has no right. */
export function showAccess(fault: Fault<"access">): Showing | undefined {
  const { step, run, breach } = fault;
  if (step.kind !== "builtin" || ignoresSurplus(step, breach.access)) return undefined;
  const at = { step, run, place: breach.access };
  const shown = wild(at) ?? foreign(at) ?? outsideObject(at);
  return shown ? { resumes: resumes(at), ...shown } : breach.certain ? direct(fault) : undefined;
}

/** `ecrecover` ignores all input past its four words. */
const ignoresSurplus = (step: Step, { mode, address }: Touch["place"]): boolean =>
  mode === "read" && address.value === 0n && isBuiltin(step, "call", "staticcall") && step.args[1]?.value === 1n;

function direct(fault: Fault<"access">): Showing | undefined {
  const { step, breach } = fault;
  const { region } = breach.access;
  if (region.kind === "object" && mayHaveGrown(step, region.object)) return undefined;
  // A later test of the same inputs may turn every bad value away.
  const inputs = [...(breach.witness?.keys() ?? [])].filter(isControlled);
  const reaches = (goal: Goal): boolean => reachesUntested(fault, goal, inputs);
  if (reaches("exit")) return { how: DIRECT };
  if (breach.access.mode === "read" && step.next.length > 0 && !reaches("end")) return undefined;
  return { how: DIRECT, resumes: false };
}

function wild(at: Touch): Showing | undefined {
  const input = at.step.name === "revert" ? undefined : unboundedInput(at, at.place.address);
  return input && !paysFor(at.step, input) ? { how: { kind: "wild", input } } : undefined;
}

/** Code that has laid calldata or other data out from address 0 may use offsets and lengths as addresses. */
const laysOutMemory = (step: Step): boolean =>
  step.kind === "builtin" &&
  step.write !== undefined &&
  step.write.size.hi > 32n &&
  (step.write.address.hi < HEAP_START || (step.name === "calldatacopy" && step.args[0] === step.args[1]));

function foreign({ step, place: { address } }: Touch): Showing | undefined {
  const base = foreignBase(address) ?? lengthIn(address);
  if (!base || step.known.range(address).hi < HEAP_START) return undefined;
  return laysOutMemory(step) || findBefore(step, laysOutMemory) ? undefined : { how: { kind: "foreign", base } };
}

function outsideObject(at: Touch): Showing | undefined {
  const { region } = at.place;
  if (region.kind !== "object" || mayHaveSpareRoom(region.object)) return undefined;
  return neighbourLeft(at, region.object) ?? overrun(at, region.object);
}

const loadsBefore = blockQuery(
  (step, { address }: MemoryObject) =>
    isBuiltin(step, "mload") && !!step.read && (gapBetween(step.read.address.linear, address.linear) ?? 0) > 0,
);

/** The block saves the word before an object, so it knows that word to be another's, and yet leaves it changed. */
function neighbourLeft(at: Touch, object: MemoryObject): Showing | undefined {
  const { step, place } = at;
  const before = gapBetween(place.address.linear, object.address.linear) ?? 0;
  if (before <= 0 || step.name !== "mstore" || keepsOldBytes(step) || !loadsBefore(at, object)) return undefined;
  const isLeft = ({ kind, memory, known }: Step): boolean =>
    kind === "exit" &&
    memory
      .pieces(place.address, Math.min(before, 32), known)
      .some(({ source, write }) => source === "written" && write?.step === step);
  return laterInBlock(step, isLeft) && { how: { kind: "not-restored", object, reader: undefined } };
}

function overrun(at: Touch, object: MemoryObject): Showing | undefined {
  const { step } = at;
  const shown = step.name === "revert" ? undefined : overrunOf(at, object);
  if (!shown || mayBeLongEnough(at, object, shown) || leavesOnPurpose(at, object, shown.startsOutside))
    return undefined;
  if (step.name === "mload" && isHarmlessLoad(at, object)) return undefined;
  return { how: { kind: "overrun", object, needsInput: shown.kind === "input" }, witness: shown.witness };
}

/** These precompiles ignore surplus input, and write no more than their own result. */
const callsCurvePrecompile = ({ name, args: [, target] }: BuiltinStep): boolean =>
  name.endsWith("call") && [1n, 6n, 7n].includes(target?.value ?? 0n);

const isAtFixedOffset = ({ place }: Touch): boolean => place.address.linear.parts.length === 1;

/** Unknown callers, or code that was not followed, may have checked the object's size or given it room. */
function mayBeLongEnough(at: Touch, object: MemoryObject, { kind }: Overrun): boolean {
  const { step, place } = at;
  if (symbolsOf(place.address).some(isIteration)) return false;
  // A new length for a reference that skips a prefix reaches only as far as that prefix.
  if (step.name === "mstore" && object.stride && (gapBetween(object.address.linear, place.address.linear) ?? 32) < 32)
    return true;
  if (!object.fresh)
    return !!object.stride && place.size.value !== undefined && (place.mode === "write" || isAtFixedOffset(at));
  return (kind === "input" && step.name === "mload" && isAtFixedOffset(at)) || mayHaveGrown(step, object);
}

/** Code that was not followed was given it, or an earlier block made it longer than its allocation. */
const mayHaveGrown = (step: Step, object: MemoryObject): boolean =>
  !!findBefore(step, (earlier) =>
    isUnfollowed(earlier) ? earlier.operands.includes(object.address) : raisesLength(earlier, object),
  );

/** A store that is not bounded only might hit the length, which is then unknown and has not been set. */
const raisesLength = ({ breaches }: Step, object: MemoryObject): boolean =>
  breaches.some(
    (breach) => breach.kind === "length" && breach.object === object && !isLoadedFrom(breach.value, object.address),
  );

const writesOutside = (step: Step, { address }: MemoryObject): step is BuiltinStep =>
  step.kind === "builtin" && !!step.write && step.breaches.length > 0 && baseOf(step.write.address) === address;

const extendsIt = blockQuery(writesOutside);
const restoresIt = blockQuery((step, object: MemoryObject) => writesOutside(step, object) && keepsOldBytes(step));
const growsIt = blockQuery((step, object: MemoryObject) => movesFreePointer(step) || raisesLength(step, object));
const sendsIt = blockQuery(
  (step, { address }: MemoryObject) =>
    step.kind === "builtin" && step.name !== "mload" && !!step.read && baseOf(step.read.address) === address,
);

const flows = new Memo<Visit, Flow>();

/** Whether a loaded word goes, unmasked, into anything but a store that copies it. */
function isLoadUsed({ step, run }: Touch): boolean {
  const { visit } = step;
  if (!visit) return false;
  const flow = flows.of(visit, () => new Flow(run.steps.filter((each) => each.visit === visit)));
  const isCopy = (use: Step): boolean => isBuiltin(use, "mstore") && use.args[1] === step.result;
  return flow.demandsOn(step)?.some((demand) => !demand.dropped && !isCopy(demand.step)) ?? false;
}

function isHarmlessLoad(at: Touch, object: MemoryObject): boolean {
  // A test of a length that is known on this path leaves no trace but its load.
  const mayBeTested =
    isAtFixedOffset(at) &&
    !!object.stride &&
    (loadsLength(at, object) || wasTested(at.step.known, (source) => source === object.address));
  return mayBeTested || !isLoadUsed(at);
}

/** Whether the block shows that it knows an access to leave its object, and has seen to it that this does no harm. */
export function leavesOnPurpose(at: Touch, object: MemoryObject, startsOutside = false): boolean {
  const { step, place } = at;
  if (restoresIt(at, object) || callsCurvePrecompile(step)) return true;
  if (place.mode === "read") return extendsIt(at, object);
  if (!resumes(at)) return true;
  const pointer = step.visit?.pointer.origin;
  const isLatest = pointer?.kind === "free-pointer" && pointer.object === object;
  if (object.fresh && !isLatest) return false;
  // Whether an object may grow is decided where the block ends.
  if (growsIt(at, object)) return true;
  // Past the latest object lies free memory: padding may spill there, and a suffix may wait there to be sent.
  const isPadding = step.name === "mstore" && (!startsOutside || step.args[1]?.value === 0n);
  return isLatest && (isPadding || sendsIt(at, object));
}
