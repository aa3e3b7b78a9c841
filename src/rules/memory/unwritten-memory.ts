import { always, CALLS, CREATIONS, suspected } from "../../query/index.js";
import {
  firstReadOf,
  gapIn,
  isBlank,
  lostStores,
  overwrittenIn,
  pointerAfterAnswer,
  reservations,
  shortCopyIn,
  temporaryReads,
} from "../../query/memory/index.js";
import { callToNowhere, optionalAnswer, zerosOnEntry } from "../idioms/memory.js";
import { finding, note, type Rule } from "../rule.js";
import { code, pathTo, say, when } from "../say.js";
import { verbOf } from "../violation.js";

export const unwrittenMemory: Rule = {
  id: "unwritten-memory",
  severity: "error",
  summary: "Bytes that nothing wrote are hashed, returned, logged, sent or loaded.",
  explanation:
    "Scratch space and the memory past the free pointer are not zero: they hold whatever earlier hashes, events " +
    "and calls left. A range that is longer than what was stored, or has a gap in it, gives a result that depends " +
    "on that history.\n\n" +
    "It is an error for a hash, for deployed code and for a gap between stored values, once compiled code is seen " +
    "to leave something there. Otherwise it is a warning, as the bytes may still be zero or the receiver may " +
    "ignore them. So is a word that is written only in part or only on another branch, if its stale bytes reach a " +
    "result, the free pointer taken for a call's output, and an array that is reserved in assembly and taken to " +
    "be zeroed. The zero slot, words that are saved and put back, and Yul objects, whose memory starts as zeros, " +
    "stay quiet.",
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
  except: [zerosOnEntry, callToNowhere, optionalAnswer],
  *check(q) {
    // Where a store went astray or was written over, that is the mistake.
    const explained = new Set(lostStores(q).map(({ reader }) => reader.site));
    for (const read of temporaryReads(q)) {
      const { site, start, base } = read;
      const details = { cause: say`contents at ${base}`, effect: { kind: "depends-on-junk" } } as const;
      const gap = gapIn(read);
      const short = gap ? undefined : shortCopyIn(read);
      if (short) {
        const message = say`${site} ${verbOf(read)} more than ${short.copy} wrote${when(short.shown)}. The other bytes ${STALE}`;
        yield finding(site, always, "possible", message, details);
      } else if (gap && !explained.has(site) && !overwrittenIn(read)) {
        const isExact = site.is("keccak256", ...CREATIONS) || (gap.isBetweenStores && !site.is("revert", "mload"));
        const message = say`${site} ${verbOf(read)} ${gap.to - gap.from} bytes at ${start.op("add", BigInt(gap.from))} that were not written for it. They ${STALE}`;
        const harm = isExact && gap.holds === "leftovers" ? "certain" : "possible";
        yield finding(site, always, harm, message, { ...details, related: pathTo(site) });
      }
    }
    for (const call of q.builtins(...CALLS)) {
      const load = pointerAfterAnswer(call);
      if (!load) continue;
      const message = say`${load} reads just past the output area of the call, and takes the free memory pointer for a part of the answer.`;
      yield finding(load, suspected, "certain", message, { related: [note(call, "The answer ends at 0x3f.")] });
    }
    for (const { site, exit, start, holder } of reservations(q)) {
      const use = holder?.type.kind === "array" && isBlank(exit) ? firstReadOf(exit, start) : undefined;
      if (!use || !holder) continue;
      const message = `The elements of ${code(holder.name)} are reserved but never written, and Solidity then reads them. They ${STALE}`;
      yield finding(site, always, "possible", message, {
        help: "Clear them, as with `calldatacopy(data, calldatasize(), size)`, or allocate the array with `new`.",
        related: [note(use, "An element is read here.")],
      });
    }
  },
};

const STALE = "hold whatever earlier code left there, which need not be zero.";
