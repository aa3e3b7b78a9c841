import { chooser, show, succeeds, whoReaches } from "../../query/index.js";
import { argumentIn, finding, type Rule } from "../rule.js";
import { code, entryOf, say } from "../say.js";

/** Whoever can reach this slot, which nothing leads to by design, can reach any. */
const FAR_SLOT = 0xa5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a500n;
/** With a stride below this, the caller still reaches one member of every record. */
const RECORD = 255n;

export const arbitraryStorageWrite: Rule = {
  id: "arbitrary-storage-write",
  severity: "error",
  summary: "Any caller can choose the slot of an `sstore`.",
  explanation:
    "If an external function writes to a slot that its caller picks, and checks nobody's access, anyone can " +
    "overwrite the owner, a balance or the implementation. Adding the caller's whole word to a fixed slot or to a " +
    "hash is no better, since the sum wraps round to every slot. A `tstore` gives a warning, as does a path that " +
    "only tests a switch in storage, which is the same for every caller.\n\n" +
    "A slot that is the hash of the input stays quiet. So do an index that is checked or has a narrow type, an " +
    "internal slot setter, and any path with a test of the sender, of other storage or of a signature.",
  help: "Hash the caller's key with a fixed prefix, bound the index, or restrict who may call the function.",
  bad: `function note(bytes32 key, uint256 text) external {
    assembly {
        sstore(key, text)
    }
}`,
  good: `function note(bytes32 key, uint256 text) external {
    assembly {
        mstore(0x00, key)
        mstore(0x20, 7)
        sstore(keccak256(0x00, 0x40), text)
    }
}`,
  *check(q) {
    for (const site of q.builtins("sstore", "tstore")) {
      const slot = site.arg(0);
      const who = chooser(slot) === "sender" ? whoReaches(site) : "some";
      if (who === "some") continue;
      const [key] = show(site, { when: slot.op("sub", FAR_SLOT).op("lt", RECORD), then: [succeeds] })?.inputs ?? [];
      if (!key) continue;
      const storage = site.is("sstore") ? "storage" : "transient storage";
      const message = say`Any caller of ${entryOf(site)} chooses ${key[0]}, and with it the slot ${slot} of this ${code(site.name)}. Nothing checks their access, so they can overwrite any variable in ${storage}.`;
      yield finding(
        site,
        { evidence: "path", inputs: [key] },
        site.is("sstore") && who === "anyone" ? "certain" : "possible",
        message,
        {
          cause: say`the key ${key[0]}`,
          effect: argumentIn(site, 0, FAR_SLOT, FAR_SLOT + RECORD, "a slot that the caller chose"),
        },
      );
    }
  },
};
