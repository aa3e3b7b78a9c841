import { bitLength } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { quoteStep } from "../support/phrases.js";
import { lostStores } from "./support/lost-stores.js";
import { gapBetween, type Touch, verbOf, wordAccesses } from "./support/memory-ranges.js";
import { bytesBetween, meaningOf } from "./support/stored-bytes.js";

export const storeErased: Rule = {
  id: "store-erased",
  severity: "error",
  summary: "A stored value is overwritten by a later store before it is hashed, returned, logged or sent.",
  explanation:
    "`mstore` always writes 32 bytes. When fields are packed with overlapping stores in the wrong order, or two " +
    "stores share an offset, one value wipes out another. A key then no longer depends on the account that it was " +
    "meant to belong to.\n\n" +
    "Overlaps that cover only padding or the unused high bytes of a number, and a default that one branch replaces, " +
    "stay quiet. Losing part of a number, or the end of a word in a byte array, is a warning.",
  help: "Store right-aligned fields from the last to the first, or shift them left and store from the first to the last.",
  bad: `function key(uint64 id) external view returns (bytes32 result) {
    assembly {
        mstore(0x00, caller())
        mstore(0x08, id)
        result := keccak256(0x0c, 0x1c)
    }
}`,
  good: `function key(uint64 id) external view returns (bytes32 result) {
    assembly {
        mstore(0x08, id)
        mstore(0x00, caller())
        result := keccak256(0x0c, 0x1c)
    }
}`,
  *checkFacts(facts) {
    for (const at of lostStores(facts)) {
      const { step, store, eraser, whole, isCertain } = at;
      if (!eraser) continue;
      yield {
        at,
        span: eraser.span,
        severity: isCertain ? "error" : "warning",
        message: `${quoteStep(eraser)} overwrites ${whole ? "all" : "part"} of the value from ${quoteStep(store)} before anything reads it, so it is missing from what \`${step.name}\` ${verbOf(step)}.`,
        related: [
          { span: store.span, message: "The lost value is stored here." },
          { span: step.span, message: "The bytes are used here." },
        ],
      };
    }
    for (const at of wordAccesses(facts)) yield* erasedByLeadingZeros(at);
  },
};

/** In a byte array, a right-aligned value is stored after a whole word, and its zeros cover that word's end. */
function* erasedByLeadingZeros(at: Touch): Iterable<Hit> {
  const { write, memory, known, visit, span } = at.step;
  if (write?.content.kind !== "word" || write.region.kind !== "object" || write.region.object.stride !== 1n) return;
  const [covered] = memory.piecesAt(write, 1, known);
  const earlier = covered?.source === "written" ? covered.write : undefined;
  if (earlier?.step?.kind !== "builtin" || earlier.step.visit !== visit) return;
  const gap = gapBetween(earlier.start, write.start) ?? 0;
  const { value } = write.content;
  if (gap <= 0 || gap >= 32 || value.value !== undefined || earlier.address === write.region.object.address) return;
  const isWhole = meaningOf(earlier, earlier.step)?.bytes === bytesBetween(0, 32);
  if (!isWhole || bitLength(known.range(value).hi) > 8 * gap) return;
  yield {
    at,
    span,
    severity: "warning",
    message: `The leading zeros of ${quoteStep(at.step)} overwrite the last ${32 - gap} bytes of the value from ${quoteStep(earlier.step)}.`,
    related: [{ span: earlier.step.span, message: "The lost value is stored here." }],
  };
}
