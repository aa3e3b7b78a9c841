import { suspected } from "../../query/index.js";
import { type Breach, breaches, isLengthTrusted, pointsToInnerLength, violations } from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { code, say } from "../say.js";
import { violated } from "../violation.js";

export const missingLength: Rule = {
  id: "missing-length",
  severity: "error",
  summary: "An array, `bytes` or `string` variable is pointed at memory where no length was written.",
  explanation:
    "Solidity takes the first word at a memory reference as its length. After `data := add(data, 4)` that word is " +
    "the old length shifted left plus four bytes of data, which is huge and turns off every bounds check. In newly " +
    "reserved memory it is whatever earlier code left there, even for an empty result.\n\n" +
    "A move by whole elements or by a variable amount is a warning, and so is one in a plain block whose result goes " +
    "to `abi.decode`. Pointing at a length inside ABI-encoded bytes, and writing the length in a later block, stay " +
    "quiet.",
  help: "Write the length at the new address on every path, with `mstore(data, length)`, or copy the part that you need.",
  bad: `function reason(bytes memory data) internal pure returns (string memory) {
    assembly {
        data := add(data, 4)
    }
    return abi.decode(data, (string));
}`,
  good: `function reason(bytes memory data) internal pure returns (string memory) {
    require(data.length >= 4);
    assembly {
        let length := sub(mload(data), 4)
        data := add(data, 4)
        mstore(data, length)
    }
    return abi.decode(data, (string));
}`,
  *check(q) {
    for (const bare of violations(q, "reference", "no-length")) {
      const message = `${code(bare.name)} is set to newly reserved memory, and on this path no length is written there. Free memory need not be zero, so it gets an arbitrary length.`;
      yield violated(bare, true, message, { effect: { kind: "depends-on-junk" } });
    }
    for (const shifted of violations(q, "reference", "shifted")) {
      // The decoder goes by the inner lengths, so well-formed data still decodes. Only its bounds checks are lost.
      const isOnlyDecoded = shifted.use?.name === "abi.decode";
      yield violated(
        shifted,
        !isOnlyDecoded,
        `${moved(shifted)}. Its length is now the old one shifted left and joined with data, far more than it holds.`,
      );
    }
    for (const breach of breaches(q, "reference")) {
      const { site, span, cause, value, object } = breach;
      if (cause !== "moved" || !object || pointsToInnerLength(value) || !isLengthTrusted(site, span)) continue;
      yield finding(site, suspected, "certain", `${moved(breach)}. Solidity takes the data there for its length.`, {
        span,
      });
    }
  },
};

const moved = ({ name, value, object }: Breach): string =>
  say`${code(name)} is set to ${value}, inside ${object?.address ?? "another object"}, without a new length`;
