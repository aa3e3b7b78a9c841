import { always } from "../../query/index.js";
import { roundedObjectIn, wordExtents } from "../../query/memory/index.js";
import { zerosAsPadding } from "../idioms/memory.js";
import { finding, type Rule } from "../rule.js";
import { say } from "../say.js";

export const alignmentAssumed: Rule = {
  id: "alignment-assumed",
  severity: "error",
  summary: "An address inside an object is rounded to a multiple of 32, although the object need not start at one.",
  explanation:
    "Solidity does not keep the free memory pointer aligned: after `abi.encodePacked`, `bytes.concat` or some " +
    "assembly, the next object starts at any address. Rounding an address within it then gives a word that " +
    "straddles two elements.\n\n" +
    "It is a warning for a byte string, and for an argument of an external function, which the decoder aligns " +
    "today. Rounding an offset or a size, and rounding the free pointer up, stay quiet.",
  help: "Round the offset from the start of the data, then add the start.",
  bad: `function middle(uint256[] memory list) internal pure returns (uint256 word) {
    assembly {
        let first := add(list, 0x20)
        word := mload(and(add(first, shl(4, mload(list))), not(0x1f)))
    }
}`,
  good: `function middle(uint256[] memory list) internal pure returns (uint256 word) {
    assembly {
        let first := add(list, 0x20)
        word := mload(add(first, and(shl(4, mload(list)), not(0x1f))))
    }
}`,
  except: [zerosAsPadding],
  *check(q) {
    for (const { site, start, area } of wordExtents(q)) {
      const object = area === "free" ? undefined : roundedObjectIn(start);
      if (!object) continue;
      const message = say`${site} uses an address in ${object.address} that was rounded to a multiple of 32. If ${object.address} does not start at one, as after \`abi.encodePacked\`, the word straddles two of its own.`;
      const harm = object.source === "decoded" || object.stride === 1n ? "possible" : "certain";
      yield finding(site, always, harm, message, { cause: "alignment", effect: { kind: "depends-on-junk" } });
    }
  },
};
