import { always, suspected } from "../../query/index.js";
import {
  indexesFromZero,
  lasts,
  lengthIn,
  sizedExtents,
  violations,
  wordAt,
  wordExtents,
} from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { code, say } from "../say.js";
import { violated } from "../violation.js";

export const lengthWordAsData: Rule = {
  id: "length-word-as-data",
  severity: "error",
  summary: "An array's data is taken to start at its address, where its length lies.",
  explanation:
    "A dynamic array, `bytes` or `string` in memory starts with a 32-byte length. Without `add(data, 0x20)`, a " +
    "range of the data's size takes in the length and drops the last 32 bytes, and index 0 reads or overwrites " +
    "the length.\n\n" +
    "A search whose probe can step onto the length word, and a `bytes32` or `bytes4` variable that is left " +
    "holding the length, are warnings. Ranges that cover both the length and all of the data, and indexes that " +
    "count from 1, stay quiet.",
  help: "Add 0x20 to the address to skip the length word.",
  bad: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(data, mload(data))
    }
}`,
  good: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(data, 0x20), mload(data))
    }
}`,
  *check(q) {
    for (const { site, start, size, object, area, mode } of sizedExtents(q)) {
      if (
        object?.stride &&
        start.is(object.address) &&
        size.constant !== 32n &&
        size.is(wordAt(start).op("mul", object.stride))
      ) {
        const message = say`${site} has the size of the data in ${start}, but starts at its length word. It ${mode === "write" ? "overwrites" : "takes in"} the length and misses the last 32 bytes.`;
        yield finding(site, always, "certain", message);
      } else if (
        area === "free" &&
        site.name.endsWith("copy") &&
        mode === "write" &&
        size.constant === undefined &&
        size.is(wordAt(start))
      ) {
        const message = say`${site} starts at the word where its own size was just stored as a length. It overwrites that length, and leaves the last 32 bytes of the data unwritten.`;
        yield finding(site, always, "certain", message);
      }
    }
    for (const access of wordExtents(q)) {
      const grounds = indexesFromZero(access);
      if (!grounds) continue;
      const message = say`${access.site} indexes ${access.base} from its length word. Index 0 ${access.mode === "write" ? "overwrites" : "reads"} the length, and not an element.`;
      yield finding(access.site, grounds, "certain", message, { cause: say`bounds of ${access.base}` });
    }
    for (const stored of violations(q, "length", "data-as-length"))
      yield violated(
        stored,
        true,
        say`${stored.value} is stored as the length of ${code(stored.name)}, not as its data.`,
      );
    for (const site of q.sites("assign")) {
      const value = site.target?.variable.type.kind === "fixed-bytes" ? site.arg(0) : undefined;
      if (!value?.is(lengthIn(value)) || !lasts(site)) continue;
      yield finding(site, suspected, "certain", say`${site} is left holding ${value}, and not its first bytes.`);
    }
  },
};
