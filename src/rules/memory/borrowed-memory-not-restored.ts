import { always, reach, type Site, suspected } from "../../query/index.js";
import {
  breaches,
  extentsOf,
  isStillStored,
  loadedAt,
  putsBack,
  resumes,
  violations,
  wordExtents,
} from "../../query/memory/index.js";
import { prefixIntoSlack } from "../idioms/memory.js";
import { finding, note, type Rule } from "../rule.js";
import { code, pathTo, say } from "../say.js";
import { violated } from "../violation.js";

export const borrowedMemoryNotRestored: Rule = {
  id: "borrowed-memory-not-restored",
  severity: "error",
  summary: "An array's length, or the memory just before an object, is overwritten and not put back.",
  explanation:
    "To hash or send data with a prefix and no copy, assembly writes the prefix over the length word or the words " +
    "before it. Unless every path restores each from its own copy, the array is left with a false length and the " +
    "previous object with a corrupt tail.\n\n" +
    "It is a warning when the block never loaded the word before the object, since it may know that word to be " +
    "unused. Blocks that restore what they borrow, or that halt, stay quiet.",
  help: "Load each word before overwriting it, and store it back on every path out of the block.",
  bad: `function digest(bytes memory data) internal view returns (bytes32 result) {
    assembly {
        let length := mload(data)
        mstore(data, caller())
        result := keccak256(data, add(length, 0x20))
    }
}`,
  good: `function digest(bytes memory data) internal view returns (bytes32 result) {
    assembly {
        let length := mload(data)
        mstore(data, caller())
        result := keccak256(data, add(length, 0x20))
        mstore(data, length)
    }
}`,
  except: [prefixIntoSlack],
  *check(q) {
    for (const left of violations(q, "any", "not-restored")) {
      const message =
        left.demand === "length"
          ? say`${left.culprit} borrows the length word of ${code(left.name)}, and it is not put back. Solidity resumes with a false length.`
          : leftBefore(left.site, left.name);
      yield violated(left, true, message, { cause: `borrowing around ${left.name}` });
    }
    for (const { site, object, name, cause } of breaches(q, "access")) {
      if (cause !== "before-object" || !site.is("mstore") || object?.source === "built" || putsBack(site)) continue;
      const exit = reach(site, { to: (later) => later.is("exit") && isStillStored(site, later), inBlock: true });
      if (exit)
        yield finding(site, suspected, "certain", leftBefore(site, name), {
          cause: `borrowing around ${name}`,
          related: pathTo(exit),
        });
    }
    for (const { site, object, start } of wordExtents(q)) {
      const source = object && site.is("mstore") ? loadedAt(site.arg(1)) : undefined;
      if (!source?.distanceFrom(start)) continue;
      const storesThere = (other: Site): boolean => other.is("mstore") && other.arg(0).is(start);
      const takesItIn = (other: Site): boolean =>
        !other.is("mload") && extentsOf(other).some((each) => each.mode === "read" && each.base.is(object?.address));
      const borrow = before(before(site, takesItIn), storesThere);
      const save = before(borrow, (other) => other.is("mload") && site.arg(1).is(other.result));
      if (!save || reach(site, { to: storesThere, inBlock: true }) || !resumes(site)) continue;
      const message = say`${site} restores a borrowed word with what was saved from ${source}, another address. Solidity resumes with the wrong contents there.`;
      const related = [note(save, "The word is saved here."), note(borrow, "The other one is borrowed here.")];
      yield finding(site, always, "certain", message, { related });
    }
  },
};

const leftBefore = (store: Site, name: string): string =>
  say`${store} overwrites memory before ${code(name)}, and it is not put back. The end of the previous object is corrupt when Solidity resumes.`;

const before = (from: Site | undefined, to: (site: Site) => boolean): Site | undefined =>
  from && reach(from, { to, unless: (site) => site.is("loop"), backwards: true, inBlock: true, nearby: true });
