import type { Access } from "../../analysis/memory/breach.js";
import type { MemoryObject } from "../../analysis/memory/objects.js";
import { type BuiltinStep, findBefore, type Step } from "../../analysis/trace.js";
import { baseOf, isIteration, symbolsOf, wasTested } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, pathTo, quoteStep, when } from "../support/phrases.js";
import { usedBytes } from "../support/used-bytes.js";
import {
  blockQuery,
  isUnfollowed,
  keepsOldBytes,
  loadsLength,
  mayHaveSpareRoom,
  resumes,
} from "./support/borrowing.js";
import { movesFreePointer } from "./support/lifetime.js";
import { isLoadUsed } from "./support/memory-contents.js";
import { doubtfulAccesses, firstInBlock, type Touch } from "./support/memory-ranges.js";
import { outlastsShortData, type Overrun, overrunOf, straddleOf } from "./support/overrun.js";

export const memoryOutOfBounds: Rule = {
  id: "memory-out-of-bounds",
  severity: "error",
  summary: "A read or write runs past the end of a memory object.",
  explanation:
    "Assembly has no bounds checks. A loop that runs once too often, a whole word stored at the last bytes of a " +
    "string, or a copy that is longer than its buffer reaches the next object, usually its length.\n\n" +
    "The rule reports an access that is out of bounds whatever the object's length, or for inputs that the caller " +
    "can send. It is a warning where a function's callers may have left room, for revert data, and for a load from " +
    "an argument that may be too short. So is a loop whose last group of bytes, such as 3 for Base64, can straddle " +
    "the end, and a whole word that is taken from data known to be shorter. Any other load that is partly inside the " +
    "object, neighbouring words that are saved and put back, surplus input for a curve precompile, and a size check " +
    "that follows the access stay quiet.",
  help: "Bound the offset and the size by the object's length. Use `mstore8` or `mcopy` for the last bytes of a string.",
  bad: `function total(uint256[] memory list) internal pure returns (uint256 sum) {
    assembly {
        for { let i := 0 } iszero(gt(i, mload(list))) { i := add(i, 1) } {
            sum := xor(sum, mload(add(add(list, 0x20), shl(5, i))))
        }
    }
}`,
  good: `function total(uint256[] memory list) internal pure returns (uint256 sum) {
    assembly {
        for { let i := 0 } lt(i, mload(list)) { i := add(i, 1) } {
            sum := xor(sum, mload(add(add(list, 0x20), shl(5, i))))
        }
    }
}`,
  checkFacts: (facts) => firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), judge),
};

function judge(at: Touch<Access>): Hit | undefined {
  const { step, place } = at;
  const object = place.region.kind === "object" ? place.region.object : undefined;
  const overrun = object && !mayHaveSpareRoom(object) && overrunOf(at, object);
  if (!overrun) return object && partlyOutside(at, object);
  if (restoresIt(at, object) || callsCurvePrecompile(step)) return undefined;
  if (place.mode === "read" ? isHarmlessRead(at, object, overrun) : isHarmlessWrite(at, object, overrun))
    return undefined;

  const isLooping = symbolsOf(place.address).some(isIteration);
  // Code that was not followed may have checked the object's size, or given it room.
  const vets = (earlier: Step): boolean => isUnfollowed(earlier) && earlier.operands.includes(object.address);
  if (!isLooping && object.fresh && findBefore(step, vets)) return undefined;
  const isShortInput = overrun.kind === "input" && step.name === "mload" && isAtFixedOffset(at);
  if (isShortInput && wasTested(step.known, (source) => source === object.address)) return undefined;
  const mayHaveRoom =
    !!object.stride && !isLooping && place.size.value !== undefined && (place.mode === "write" || isAtFixedOffset(at));
  const isShown = step.name !== "revert" && (object.fresh ? !isShortInput : !mayHaveRoom);
  const effect = place.mode === "write" ? "overwrites whatever follows it" : "takes in unrelated memory";
  return {
    at,
    span: step.span,
    severity: isShown ? "error" : "warning",
    message: `${quoteStep(step)} ${place.mode}s past the end of ${code(object.name)}${when(overrun.witness)}, and ${effect}.`,
    related: pathTo(step),
    violates: isShown,
  };
}

function partlyOutside(at: Touch<Access>, object: MemoryObject): Hit | undefined {
  // The author may clear the word after the data first.
  if (mayHaveSpareRoom(object) || extendsIt(at, object)) return undefined;
  const isShort = !object.padded && outlastsShortData(at, object);
  const witness = isShort ? new Map<Term, bigint>() : straddleOf(at, object);
  if (!witness) return undefined;
  const message = `${quoteStep(at.step)} takes bytes from past the end of ${code(object.name)}${when(witness)}. They need not be zero, and they reach the result.`;
  return {
    at,
    span: at.step.span,
    severity: "warning",
    message,
    help: "Clear the bytes after the data first, or mask them out of the last group.",
  };
}

/** These precompiles ignore surplus input, and write no more than their own result. */
const callsCurvePrecompile = ({ name, args: [, target] }: BuiltinStep): boolean =>
  name.endsWith("call") && [1n, 6n, 7n].includes(target?.value ?? 0n);

const isAtFixedOffset = ({ place }: Touch<Access>): boolean => place.address.linear.parts.length === 1;

const writesOutside = (step: Step, { address }: MemoryObject): step is BuiltinStep =>
  step.kind === "builtin" && !!step.write && step.breaches.length > 0 && baseOf(step.write.address) === address;

const extendsIt = blockQuery(writesOutside);
const restoresIt = blockQuery((step, object: MemoryObject) => writesOutside(step, object) && keepsOldBytes(step));
const growsIt = blockQuery(
  (step, object: MemoryObject) =>
    movesFreePointer(step) || step.breaches.some((breach) => breach.kind === "length" && breach.object === object),
);
const sendsIt = blockQuery(
  (step, { address }: MemoryObject) =>
    step.kind === "builtin" && step.name !== "mload" && !!step.read && baseOf(step.read.address) === address,
);

function isHarmlessRead(at: Touch<Access>, object: MemoryObject, { witness }: Overrun): boolean {
  const { step } = at;
  if (extendsIt(at, object)) return true;
  // A test of a length that is known on this path leaves no trace but its load.
  const mayBeTested = isAtFixedOffset(at) && !!object.stride && loadsLength(at, object);
  // A copy may take a word too many by design, but not as many as the data itself asks for.
  const isSteered = [...witness.keys()].some(({ origin }) => origin?.kind === "load");
  return step.name === "mload" && (mayBeTested || !(isSteered || isLoadUsed(step)) || !usedBytes(at));
}

function isHarmlessWrite(at: Touch<Access>, object: MemoryObject, { startsOutside }: Overrun): boolean {
  const { step } = at;
  if (!resumes(at)) return true;
  const pointer = step.visit?.pointer.origin;
  const isLatest = pointer?.kind === "free-pointer" && pointer.object === object;
  if (object.fresh && !isLatest) return false;
  // Growing an object is for `unreserved-memory` to judge.
  if (growsIt(at, object)) return true;
  // Past the latest object lies free memory: padding may spill there, and a suffix may wait there to be sent.
  const isPadding = step.name === "mstore" && (!startsOutside || step.args[1]?.value === 0n);
  return isLatest && (isPadding || sendsIt(at, object));
}
