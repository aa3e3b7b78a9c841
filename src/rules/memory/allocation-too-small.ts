import { hex, reach, show, suspected } from "../../query/index.js";
import { extentsOf, narrowRoundingIn, reservations, sizeOf, violations, wordAt } from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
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
    const cause = "allocation";
    for (const short of violations(q, "any", "undersized")) {
      const { start, size, holder } = reservations(q).find(({ site }) => site === short.culprit) ?? {};
      const name = short.demand === "reference" ? code(short.name) : `The object that is put in ${code(short.name)}`;
      const sizes =
        start && size && holder?.isObject ? say`${sizeOf(holder.type, start)} bytes, but ${size} are` : "more than is";
      const message = `${name} takes ${sizes} reserved. Its tail lies past the free memory pointer${when(short.grounds)}: ${consequenceOf(short)}.`;
      yield violated(short, true, message, { cause });
    }
    for (const { site, exit, start, size, holder } of reservations(q)) {
      if (!holder) continue;
      const name = code(holder.name);
      const rounding = narrowRoundingIn(size);
      const cut = rounding && show(exit, { when: rounding.operand.op("gt", rounding.mask + 31n) });
      if (cut) {
        const message = say`The size that is reserved for ${name} is rounded with the mask ${hex(rounding.mask)}, which also drops its high bits${when(cut)}. The object then shares memory with the next allocation.`;
        yield finding(site, cut, cut.evidence === "path" ? "possible" : "certain", message, { cause });
      } else if (holder.isObject) {
        if (!["given", "size"].includes(size.nature) || size.min > 0n || wordAt(start).constant !== 0n) continue;
        const message = say`${name} gets ${size} bytes, with none for its length word. Filled to that capacity, its last word is overwritten by the next allocation.`;
        yield finding(site, suspected, "certain", message, { cause });
      } else if (size.constant !== undefined) {
        // A raw buffer has no length, so the stores into it tell its size.
        const end = start.op("add", size);
        const store = reach(exit, {
          to: (other) => other.is("mstore") && other.arg(0).is(end) && other.arg(1).max > 0n,
          unless: (other) =>
            other.is("loop") || extentsOf(other).some(({ mode, area }) => mode === "read" && area === "free"),
          backwards: true,
          inBlock: true,
        });
        if (!store) continue;
        const message = say`${size.constant} bytes are reserved for ${name}, but ${store} writes after them. The next allocation overwrites that word.`;
        yield finding(site, suspected, "certain", message, {
          cause,
          related: [note(store, "This word lies past the free memory pointer.")],
        });
      }
    }
  },
};
