import { always } from "../../query/index.js";
import { lostStores } from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";
import { bytesOf, verbOf } from "../violation.js";

export const storeLeftOut: Rule = {
  id: "store-left-out",
  severity: "error",
  summary: "A value is stored beside a range that is hashed, returned, logged or sent, and lies outside it.",
  explanation:
    "When the offset or the size of a range is wrong, a value that was stored for it has no effect: a hash " +
    "ignores a field, a call loses its last argument, or an error has zeros for a selector. The rule reports a " +
    "store to temporary memory that nothing else reads, if it touches the range or the range is left blank.\n\n" +
    "It is a warning for revert data, and when only part of a number or of a copy is cut off. Ranges that leave " +
    "out padding, such as `revert(0x1c, 4)`, and a free pointer that is put back, stay quiet.",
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
  *check(q) {
    for (const { reader, store, eraser, lost } of lostStores(q)) {
      if (eraser) continue;
      const { site } = reader;
      const message = say`${site} ${verbOf(reader)} ${bytesOf(reader)}, which leaves out ${lost === "all" ? "the value" : "part of the value"} from ${store}. Nothing else reads it, so it is lost.`;
      yield finding(site, always, lost === "part" || site.is("revert") ? "possible" : "certain", message, {
        related: [note(store, "The value is stored here.")],
        effect: lost === "all" ? { kind: "overwritten" } : undefined,
        statement: store.span,
      });
    }
  },
};
