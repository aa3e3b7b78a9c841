import type { Rule } from "../old-rule.js";
import { bytesOf, quoteStep } from "../support/phrases.js";
import { lostStores } from "./support/lost-stores.js";
import { verbOf } from "./support/memory-ranges.js";

export const storeLeftOut: Rule = {
  id: "store-left-out",
  severity: "error",
  summary: "A value is stored beside a range that is hashed, returned, logged or sent, and lies outside it.",
  explanation:
    "When the offset or the size of a range is wrong, a value that was stored for it has no effect: a hash ignores a " +
    "field, a call loses its last argument, or an error has zeros for a selector. The rule reports a store to " +
    "temporary memory that nothing else reads, if it touches the range or the range is left blank.\n\n" +
    "It is a warning for revert data, and when only part of a number or of a copy is cut off. Ranges that leave out " +
    "padding, such as `revert(0x1c, 4)`, stay quiet.",
  help: "Make the range cover every stored value, or remove the store.",
  bad: `function seed(bytes32 entropy, uint256 round) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, entropy)
        mstore(0x20, round)
        result := keccak256(0x00, 0x20)
    }
}`,
  good: `function seed(bytes32 entropy, uint256 round) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, entropy)
        mstore(0x20, round)
        result := keccak256(0x00, 0x40)
    }
}`,
  *checkFacts(facts) {
    for (const at of lostStores(facts)) {
      const { step, place, store, eraser, whole, isCertain } = at;
      if (eraser) continue;
      yield {
        at,
        span: step.span,
        severity: isCertain ? "error" : "warning",
        message: `${quoteStep(step)} ${verbOf(step)} ${bytesOf(place)}, which leaves out ${whole ? "the value" : "part of the value"} from ${quoteStep(store)}. Nothing else reads it, so it is lost.`,
        related: [{ span: store.span, message: "The value is stored here." }],
      };
    }
  },
};
