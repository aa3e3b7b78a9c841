import { always, reach, type Site, suspected } from "../../query/index.js";
import { breaches, isStillStored, putsBack, violations, wordExtents, wrongRestore } from "../../query/memory/index.js";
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
      const { culprit, name, demand } = left;
      const length = say`${culprit} borrows the length word of ${code(name)}, and it is not put back. Solidity resumes with a false length.`;
      yield violated(left, true, demand === "length" ? length : leftBefore(culprit, name), {
        cause: `bounds of ${name}`,
      });
    }
    for (const { site, object, name, cause } of breaches(q, "access")) {
      if (cause !== "before-object" || !site.is("mstore") || object?.source === "built" || putsBack(site)) continue;
      const exit = reach(site, { to: (later) => later.is("exit") && isStillStored(site, later), inBlock: true });
      if (exit)
        yield finding(site, suspected, "certain", leftBefore(site, name), {
          cause: `bounds of ${name}`,
          related: pathTo(exit),
        });
    }
    for (const store of wordExtents(q)) {
      const { save, borrow } = wrongRestore(store) ?? {};
      if (!save) continue;
      const message = say`${store.site} restores a borrowed word with what was saved from ${save.arg(0).origin}, another address. Solidity resumes with the wrong contents there.`;
      const related = [note(save, "The word is saved here."), note(borrow, "The other one is borrowed here.")];
      yield finding(store.site, always, "certain", message, { related });
    }
  },
};

const leftBefore = (store: Site, name: string): string =>
  say`${store} overwrites memory before ${code(name)}, and it is not put back. The end of the previous object is corrupt when Solidity resumes.`;
