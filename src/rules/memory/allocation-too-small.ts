import { hex, show, suspected } from "../../query/index.js";
import {
  narrowRoundingIn,
  type Reservation,
  reservations,
  sizeOf,
  storePastEnd,
  violations,
  wordAt,
} from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { code, say, when } from "../say.js";
import { consequenceOf, violated } from "../violation.js";

export const allocationTooSmall: Rule = {
  id: "allocation-too-small",
  severity: "error",
  summary: "A block reserves less memory than the object's length claims, or than it writes.",
  explanation:
    "The free memory pointer must end up past the length word and all of the data. If the 0x20 bytes of the " +
    "length are forgotten, a count of elements is not multiplied by 0x20, or a size is rounded down, the next " +
    "allocation overwrites the object's tail.\n\n" +
    "An empty buffer that is given only its capacity is a warning, as is a size that suffices for some arguments " +
    "of an internal function, and one whose rounding mask drops its high bits. So is a word that is stored past " +
    "the range that is reserved for a raw pointer, and never read in the block. An unaligned free pointer, and " +
    "zeros written after the data, stay quiet.",
  help: "Reserve 0x20 bytes for the length and the full size of the data, rounding up.",
  bad: `function copy(bytes calldata input) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, input.length)
        calldatacopy(add(data, 0x20), input.offset, input.length)
        mstore(0x40, add(data, input.length))
    }
}`,
  good: `function copy(bytes calldata input) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, input.length)
        calldatacopy(add(data, 0x20), input.offset, input.length)
        mstore(0x40, add(add(data, 0x20), input.length))
    }
}`,
  *check(q) {
    for (const short of violations(q, "any", "undersized")) {
      const { start, size, holder } = reservations(q).find(({ site }) => site === short.culprit) ?? {};
      const name = `${short.demand === "reference" ? "" : "The object that is put in "}${code(short.name)}`;
      const sizes = start && size && holder?.isObject && say`${sizeOf(holder.type, start)} bytes, but ${size} are`;
      const message = `${name} takes ${sizes || "more than is"} reserved. Its tail lies past the free memory pointer${when(short.grounds)}: ${consequenceOf(short)}.`;
      yield violated(short, true, message, { cause: "allocation" });
    }
    for (const reservation of reservations(q)) {
      const message = doubtOf(reservation);
      if (message) yield finding(reservation.site, suspected, "certain", message, { cause: "allocation" });
    }
  },
};

function doubtOf(reservation: Reservation): string | undefined {
  const { exit, start, size, holder } = reservation;
  if (!holder) return undefined;
  const name = code(holder.name);
  const rounding = narrowRoundingIn(size);
  const cut = rounding && show(exit, { when: rounding.operand.op("gt", rounding.mask + 31n) });
  if (cut)
    return `The size that is reserved for ${name} is rounded with the mask ${hex(rounding.mask)}, which also drops its high bits${when(cut)}. The object then shares memory with the next allocation.`;
  if (holder.isObject && ["given", "size"].includes(size.nature) && size.min === 0n && wordAt(start).constant === 0n)
    return say`${name} gets ${size} bytes, with none for its length word. Filled to that capacity, its last word is overwritten by the next allocation.`;
  // A raw buffer has no length, so the stores into it tell its size.
  const store = holder.isObject ? undefined : storePastEnd(reservation);
  return (
    store &&
    say`${size.constant ?? size} bytes are reserved for ${name}, but ${store} writes after them. The next allocation overwrites that word.`
  );
}
