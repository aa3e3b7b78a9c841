import { always, reach, type Site } from "../../query/index.js";
import {
  addressIn,
  isCount,
  lengthIn,
  objectOf,
  referenceIn,
  reservations,
  sizedExtents,
  violations,
} from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";
import { violated } from "../violation.js";

export const pointerLengthMixup: Rule = {
  id: "pointer-length-mixup",
  severity: "error",
  summary: "A memory address is used as a size, or an array's length as an address.",
  explanation:
    "Builtins take a start and a size, not a start and an end, and a memory variable is the address of its length, " +
    "not the length. With one in the other's place, the range or the loop depends on where the object happens to " +
    "lie. Moving the free memory pointer by an address is a warning.\n\n" +
    "The difference of two addresses, and a length that marks the end of data copied to address 0, stay quiet.",
  help: "Use `mload(data)` for a length, `add(data, 0x20)` for the start of the data, and `sub(end, start)` for a size.",
  bad: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        let start := add(data, 0x20)
        result := keccak256(start, add(start, mload(data)))
    }
}`,
  good: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(data, 0x20), mload(data))
    }
}`,
  *check(q) {
    for (const { site, start, size } of sizedExtents(q)) {
      // From address 0, an end is a size.
      if (start.max === 0n || !addressIn(size)) continue;
      const message = say`${site} takes the address ${size} for a size, so the range runs on into unrelated memory.`;
      // An address that is packed into a word as a size is wrong there, and not where it is unpacked.
      const packs = ({ result, args }: Site): boolean =>
        !!result && size.dependsOn(result) && args.some((each) => addressIn(each));
      const packing = reach(site, {
        to: (earlier) => earlier.is("shl") && packs(earlier),
        backwards: true,
        nearby: true,
      });
      const related = [note(packing && site, "It is taken for a size here.")];
      yield finding(site, always, "certain", message, { span: packing?.span, related, cause: say`size ${size}` });
    }
    for (const mixed of violations(q, "access", "foreign")) {
      const message = say`${mixed.site} takes ${mixed.source} for an address, so it works on unrelated memory and not on the object.`;
      if (mixed.source.nature === "size") yield violated(mixed, true, message, { cause: say`address ${mixed.source}` });
    }
    for (const { site, size } of reservations(q)) {
      const address = addressIn(size);
      const object = address && objectOf(address);
      if (!object) continue;
      const message = say`${site} moves the free memory pointer by the address ${object.address} in place of a size. What is reserved depends on where the data lies, and long data is overwritten by the next allocation.`;
      yield finding(site, always, "possible", message);
    }
    for (const site of q.builtins("lt", "gt")) {
      const count = site.args.find(isCount);
      const address = count && site.args.find((each) => referenceIn(each) && addressIn(each));
      if (!address || !(lengthIn(count) ?? (count.nature === "computed" && address.nature === "pointer"))) continue;
      const message = say`${site} compares the address ${address.origin} with ${lengthIn(count) ? say`the size ${count.origin}` : "a counter"}, so the outcome depends on where the data lies and not on how long it is.`;
      yield finding(site, always, "certain", message);
    }
  },
};
