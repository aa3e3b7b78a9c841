import { violations } from "../../query/memory/index.js";
import type { Rule } from "../rule.js";
import { code, say } from "../say.js";
import { violated } from "../violation.js";

export const dataAsPointer: Rule = {
  id: "data-as-pointer",
  severity: "error",
  summary: "An array or a struct that is built in assembly has data where Solidity expects a pointer.",
  explanation:
    "In memory, an element or a member that is itself a struct, an array, `bytes` or a `string` is not stored in " +
    "place. Its word holds the address of another object. If a block writes the fields in a row, as calldata has " +
    "them, Solidity follows the first field as an address.\n\n" +
    "The rule reports a word there that comes from the caller's input or is a hash. Addresses, zero and values of " +
    "unknown origin stay quiet.",
  help: "Build each inner object at an address of its own, and store that address.",
  bad: `struct Key { bytes32 id; }

function wrap(bytes32 id) external pure returns (Key[] memory keys) {
    assembly {
        keys := mload(0x40)
        mstore(keys, 1)
        mstore(add(keys, 0x20), id)
        mstore(0x40, add(keys, 0x40))
    }
}`,
  good: `struct Key { bytes32 id; }

function wrap(bytes32 id) external pure returns (Key[] memory keys) {
    assembly {
        keys := mload(0x40)
        mstore(keys, 1)
        mstore(add(keys, 0x20), add(keys, 0x40))
        mstore(add(keys, 0x40), id)
        mstore(0x40, add(keys, 0x60))
    }
}`,
  *check(q) {
    for (const built of violations(q, "reference", "data-as-pointer")) {
      const message = say`${built.culprit} puts data where ${code(built.name)} holds the address of an inner object. Solidity follows it as a pointer.`;
      yield violated(built, true, message);
    }
  },
};
