import { always } from "../../query/index.js";
import { erasedByPadding, lostStores } from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";
import { verbOf } from "../violation.js";

export const storeErased: Rule = {
  id: "store-erased",
  severity: "error",
  summary: "A stored value is overwritten by a later store before it is hashed, returned, logged or sent.",
  explanation:
    "`mstore` always writes 32 bytes. When fields are packed with overlapping stores in the wrong order, or two " +
    "stores share an offset, one value wipes out another. A key then no longer depends on the account that it was " +
    "meant to belong to.\n\n" +
    "Losing part of a number, or the end of a word to the leading zeros of the next value, is a warning. Overlaps " +
    "that cover only padding, a default that one branch replaces, and bytes that arrive by another copy of the " +
    "value or pick a slot beside the hash, stay quiet.",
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
  *check(q) {
    for (const { reader, store, eraser, lost } of lostStores(q)) {
      if (!eraser) continue;
      const message = say`${eraser} overwrites ${lost === "all" ? "all" : "part"} of the value from ${store} before anything reads it, so it is missing from what ${code(reader.site.name)} ${verbOf(reader)}.`;
      yield finding(eraser, always, lost === "part" || reader.site.is("revert") ? "possible" : "certain", message, {
        related: [note(store, "The lost value is stored here."), note(reader.site, "The bytes are used here.")],
        effect: lost === "all" ? { kind: "overwritten" } : undefined,
        statement: store.span,
      });
    }
    for (const site of q.builtins("mstore")) {
      const erased = erasedByPadding(site);
      if (!erased) continue;
      const message = say`The leading zeros of ${site} overwrite the last ${erased.bytes} bytes of the value from ${erased.victim}.`;
      yield finding(site, always, "possible", message, {
        related: [note(erased.victim, "The lost value is stored here.")],
      });
    }
  },
};
