import { violations } from "../../query/memory/index.js";
import type { Rule } from "../rule.js";
import { say } from "../say.js";
import { consequenceOf, violated } from "../violation.js";

export const freePointerRewound: Rule = {
  id: "free-pointer-rewound",
  severity: "error",
  summary: "The free memory pointer is moved back over an object that is still in use.",
  explanation:
    "Putting back a saved free pointer releases everything that was allocated since. An object among those that is " +
    "used or returned afterwards is overwritten by the next allocation.\n\n" +
    "Releasing memory that nothing uses again, such as the temporaries of a loop's body, stays quiet.",
  help: "Save the pointer after allocating what must survive, or restore it only after the last use.",
  bad: `function label(uint256 id) external pure returns (bytes memory name) {
    uint256 saved;
    assembly { saved := mload(0x40) }
    name = abi.encode(id);
    assembly { mstore(0x40, saved) }
}`,
  good: `function label(uint256 id) external pure returns (bytes32 name) {
    uint256 saved;
    assembly { saved := mload(0x40) }
    name = keccak256(abi.encode(id));
    assembly { mstore(0x40, saved) }
}`,
  *check(q) {
    for (const rewound of violations(q, "free-pointer", "rewound"))
      yield violated(
        rewound,
        true,
        say`The free memory pointer is moved back to before ${rewound.source}, so ${consequenceOf(rewound)}.`,
      );
  },
};
