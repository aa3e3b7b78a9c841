import { always, loadsFromOtherStorage, suspected } from "../../query/index.js";
import { lasts, referenceIn, violations } from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";
import { violated } from "../violation.js";

export const dataLocationMixup: Rule = {
  id: "data-location-mixup",
  severity: "error",
  summary: "A calldata offset or a storage slot is used as a memory address, or a memory address as one of those.",
  explanation:
    "In assembly every reference is a plain number, so nothing stops `mload`, `mcopy`, `keccak256` or a call from " +
    "taking `data.offset`, or `calldataload` from taking a memory pointer. They then work on unrelated bytes that " +
    "happen to lie at that position. It often follows a change of a parameter between `memory` and `calldata`. A " +
    "variable that is updated from its `.slot`, with no load, is the same mistake.\n\n" +
    "It is a warning when a file only stores to a slot with `tstore` and only loads it with `sload`, or the reverse. " +
    "Differences of two offsets, and code that first copies calldata to the same position in memory, stay quiet.",
  help: "Read calldata with `calldataload` or bring it into memory with `calldatacopy`; read memory with `mload` or `mcopy`.",
  bad: `function digest(bytes calldata data) external pure returns (bytes32 result) {
    assembly {
        result := keccak256(data.offset, data.length)
    }
}`,
  good: `function digest(bytes calldata data) external pure returns (bytes32 result) {
    assembly {
        let p := mload(0x40)
        calldatacopy(p, data.offset, data.length)
        result := keccak256(p, data.length)
    }
}`,
  *check(q) {
    for (const mixed of violations(q, "any", "foreign")) {
      const { site, source, name } = mixed;
      if (source.nature === "size") continue;
      const wrong = say`the ${source.nature === "slot" ? "storage slot" : "calldata offset"} ${source}`;
      const message = mixed.extent
        ? say`${site} takes ${wrong} for a memory address, so it works on unrelated memory and not on that data.`
        : `${code(name)} is set from ${wrong}, but Solidity reads it from memory and finds unrelated data.`;
      yield violated(mixed, true, message, { cause: say`location of ${source}`, effect: { kind: "depends-on-junk" } });
    }
    for (const site of q.builtins("calldataload", "calldatacopy", "sload", "sstore")) {
      const pointer = referenceIn(site.arg(site.is("calldatacopy") ? 1 : 0));
      if (pointer?.nature !== "pointer") continue;
      const role = site.is("sload", "sstore") ? "a slot in storage" : "an offset in calldata";
      const message = say`${site} takes the memory address ${pointer} for ${role}, so it works on unrelated data.`;
      yield finding(site, always, "certain", message, { cause: say`location of ${pointer}` });
    }
    for (const site of q.sites("assign")) {
      const pointer = site.target?.suffix === "offset" ? referenceIn(site.arg(0)) : undefined;
      if (pointer?.nature !== "pointer" || !lasts(site)) continue;
      const message = say`${site} is set from the memory address ${pointer}, but Solidity reads it from calldata and finds unrelated data.`;
      yield finding(site, always, "certain", message);
    }
    for (const site of q.builtins("sstore", "tstore")) {
      const [slot, stored] = [site.arg(0), site.arg(1)];
      if (slot.nature !== "slot" || stored.is(slot) || !slot.is(referenceIn(stored))) continue;
      const message = say`${site} computes the new value from the number of the slot ${slot.origin}, not from what the slot holds.`;
      yield finding(site, always, "certain", message, { help: "Load the old value with `sload` or `tload` first." });
    }
    for (const { load, store } of loadsFromOtherStorage(q)) {
      const message = say`${load} does not see what ${store} leaves. Storage and transient storage share no slot.`;
      yield finding(load, suspected, "certain", message, {
        help: "Load and store in the same kind of storage.",
        related: [note(store, "The slot is only stored to in this way.")],
      });
    }
  },
};
