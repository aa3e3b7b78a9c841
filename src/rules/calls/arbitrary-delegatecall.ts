import { findSource } from "../../analysis/values/flow.js";
import type { Rule } from "../old-rule.js";
import { isChosen } from "../support/chosen.js";
import { code, quote } from "../support/phrases.js";
import { isCalldataSize } from "./support/calldata.js";
import { rootsOf } from "./support/calls.js";
import { isOpenToAnyone } from "./support/open-path.js";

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
  *checkFacts(facts) {
    for (const at of facts.builtins("delegatecall", "callcode")) {
      const { name, node, args, span } = at.step;
      const [, target] = args;
      if (!target || target.hi < LEAST_RANGE || !rootsOf(target).every(isChosen) || target.value !== undefined)
        continue;
      if (!isOpenToAnyone(at, target)) continue;
      const entry = at.run.root ? code(at.run.root.name || at.run.root.kind) : "this code";
      yield {
        at,
        span,
        severity: findSource(target, isCalldataSize) ? "warning" : "error",
        message: `Any caller of ${entry} chooses ${quote(node.args[1])}, the target of this ${code(name)}, and nothing checks their access. Their code then runs with this contract's storage and funds.`,
      };
    }
  },
};

/** Nobody can deploy code at an address below this. */
const LEAST_RANGE = 1n << 96n;
