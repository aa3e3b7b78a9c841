import type { Piece } from "../../analysis/memory/write.js";
import { findBefore } from "../../analysis/trace.js";
import { baseOf } from "../../analysis/values/flow.js";
import { offsetBy } from "../../analysis/values/operations.js";
import { printTerm } from "../../analysis/values/print.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, pathTo, quoteStep } from "../support/phrases.js";
import { type BlankArray, blankArrays } from "./support/blank-arrays.js";
import { lostStores } from "./support/lost-stores.js";
import {
  isLoadUsed,
  isSolidityLeftover,
  overwrittenReads,
  type Reading,
  temporaryReads,
} from "./support/memory-contents.js";
import { firstInBlock, verbOf } from "./support/memory-ranges.js";

export const unwrittenMemory: Rule = {
  id: "unwritten-memory",
  severity: "error",
  summary: "Bytes that nothing wrote are hashed, returned, logged, sent or loaded.",
  explanation:
    "Scratch space and the memory past the free pointer are not zero: they hold whatever earlier hashes, events and " +
    "calls left. A range that is longer than what was stored, or has a gap in it, gives a result that depends on " +
    "that history.\n\n" +
    "It is an error for a hash or deployed code, and for a gap between stored values. Elsewhere it is a warning, as " +
    "the receiver may ignore the bytes. So is an array that is reserved in assembly and taken to be zeroed. The zero " +
    "slot, words that are saved and put back, and Yul objects, whose memory starts as zeros, stay quiet.",
  help: "Write every byte of the range first, zeros included, or shorten the range to what was stored.",
  bad: `function key(uint256 id) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x40)
    }
}`,
  good: `function key(uint256 id) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x20)
    }
}`,
  checkFacts(facts) {
    const explained = new Set([...overwrittenReads(facts), ...lostStores(facts)].map(({ step }) => step));
    const reads = firstInBlock(
      temporaryReads(facts),
      ({ place }) => baseOf(place.address),
      (reading) => (explained.has(reading.step) ? undefined : judge(reading)),
    );
    return [...reads, ...blankArrays(facts).map(takenAsZeroed)];
  },
};

function isUnwritten(piece: Piece, { place }: Reading): boolean {
  const { source, write, event, from, to, skip = 0 } = piece;
  if (source === "unwritten") return !event || (baseOf(place.address)?.id ?? 0) > event.time;
  // The high bytes of the free pointer are zeros, which tight code relies on.
  const isFreePointer = !write?.step && write?.content.kind === "word" && write.address.value === 0x40n;
  return isSolidityLeftover(piece) || (isFreePointer && skip + to - from === 32);
}

function judge(at: Reading): Hit | undefined {
  const { step, run, place, pieces } = at;
  const gap = pieces.find((piece) => isUnwritten(piece, at));
  // A call that is steered to address 0 is meant to do nothing.
  if (!gap || (step.name.endsWith("call") && step.args[1]?.value === 0n)) return undefined;
  const stored = pieces.filter(({ write }) => write?.step?.kind === "builtin");
  if (step.name === "mload") {
    // Code that accepts an empty answer loads its place regardless.
    const isEmptyAnswer = step.returndata.value === undefined && step.known.valueIfKnown(step.returndata) === 0n;
    if (pieces.length > 1 || isEmptyAnswer || !isLoadUsed(step)) return undefined;
  } else if (stored.length === 0 && (step.name === "revert" || (place.size.value ?? 0n) < 32n)) return undefined;
  // Scratch space is still zero when a call starts, which gives a cheap way to return zeros.
  if (run.external && step.name === "return" && pieces.every(({ source }) => source === "unwritten")) return undefined;
  // The callers of an internal function may have prepared all of it.
  const mayBePrepared = !run.external && stored.length === 0 && gap.source === "unwritten";
  if ((mayBePrepared && (step.name !== "mload" || place.region.kind === "low")) || followsStrayWrite(at))
    return undefined;

  const where = code(printTerm(offsetBy(place.address, BigInt(gap.from))));
  const isGap = stored.some(({ to }) => to <= gap.from) && stored.some(({ from }) => from >= gap.to);
  const isStillZero = run.root?.visibility === "external" && place.region.kind === "low" && gap.source === "unwritten";
  if (isGap && isStillZero && step.name === "return") return undefined;
  const isExact = ["keccak256", "create", "create2"].includes(step.name);
  return {
    at,
    span: step.span,
    severity: isExact || (isGap && step.name !== "revert") ? "error" : "warning",
    message: `${quoteStep(step)} ${verbOf(step)} ${gap.to - gap.from} bytes at ${where} that were not written for it. They hold whatever earlier code left there, which need not be zero.`,
    related: pathTo(step),
  };
}

/** A write at an address that the analysis cannot place may have filled the gap. */
const followsStrayWrite = ({ step }: Reading): boolean =>
  findBefore(step, (earlier) => earlier.kind === "builtin" && earlier.write?.region.kind === "unknown") !== undefined;

const takenAsZeroed = (at: BlankArray): Hit => ({
  at,
  span: at.reservation.span,
  severity: "warning",
  message: `The elements of ${code(at.name)} are reserved but never written, and Solidity then reads them. They hold whatever earlier code left there, which need not be zero.`,
  help: "Clear them, as with `calldatacopy(data, calldatasize(), size)`, or allocate the array with `new`.",
  related: [{ span: at.use.span, message: "An element is read here." }],
});
