import { always, guardsOn, isChosenBy, MAX_WORD, whoReaches } from "../../query/index.js";
import { argumentIn, finding, type Rule } from "../rule.js";
import { code, entryOf, say } from "../say.js";

/** Nobody can deploy code at an address below this. */
const LEAST_ADDRESS = 1n << 96n;

export const arbitraryDelegatecall: Rule = {
  id: "arbitrary-delegatecall",
  severity: "error",
  summary: "Any caller can choose the target of a `delegatecall`.",
  explanation:
    "Code that is reached by `delegatecall` or `callcode` runs with this contract's storage and funds. If an " +
    "external function takes the target from its input and checks nobody's access, anyone can take the contract " +
    "over.\n\n" +
    "It is an error when no test on the path looks at the sender, at storage, at a signature or at which target it " +
    "is. It is a warning when the target comes from the end of the calldata, where a clone appends its arguments: " +
    "the implementation can still be called directly.\n\n" +
    "A call to the contract itself stays quiet, as do a target from storage, an internal helper, and a simulation " +
    "that always reverts.",
  help: "Restrict who may call the function, or check the target against a list that the contract keeps.",
  bad: `function run(address plugin, bytes memory data) external {
    assembly {
        if iszero(delegatecall(gas(), plugin, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  good: `mapping(address => bool) approved;

function run(address plugin, bytes memory data) external {
    require(approved[plugin]);
    assembly {
        if iszero(delegatecall(gas(), plugin, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  *check(q) {
    for (const site of q.builtins("delegatecall", "callcode")) {
      const target = site.arg(1);
      if (!isChosenBy(target, "sender") || target.max < LEAST_ADDRESS || whoReaches(site) !== "anyone") continue;
      if (
        guardsOn(target).some(
          ({ narrows, subject }) => narrows && !subject.dependsOn((each) => each.isResultOf("extcodesize")),
        )
      )
        continue;
      const isAppended = target.dependsOn((each) => each.isResultOf("calldatasize"));
      const message = say`Any caller of ${entryOf(site)} chooses ${target}, the target of this ${code(site.name)}, and nothing checks their access. Their code then runs with this contract's storage and funds.`;
      const effect = argumentIn(site, 1, LEAST_ADDRESS, MAX_WORD, "an address that the caller chose");
      yield finding(site, always, isAppended ? "possible" : "certain", message, { effect });
    }
  },
};
