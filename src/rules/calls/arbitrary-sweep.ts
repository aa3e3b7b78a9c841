import { always, guardsOn, isChosenBy, type Site, type Value, whoReaches } from "../../query/index.js";
import { finding, type Rule } from "../rule.js";
import { entryOf, say } from "../say.js";

export const arbitrarySweep: Rule = {
  id: "arbitrary-sweep",
  severity: "error",
  summary: "Any caller can aim a `selfdestruct`, or a transfer of the contract's whole balance.",
  explanation:
    "`selfdestruct` sends all of the contract's ether away, and so does a call with `selfbalance()`. If an " +
    "external function lets its caller name the recipient, and checks nobody's access, anyone can empty the " +
    "contract.\n\n" +
    "It is an error for `selfdestruct`. It is a warning for a call, since a router that is never meant to hold " +
    "ether may let anyone sweep it. A recipient from storage, a refund to the caller, and any path with a test of " +
    "the sender, of storage or of a signature stay quiet.",
  help: "Restrict who may call the function, or send the ether to an address that the contract keeps.",
  bad: `function rescue(address to) external {
    assembly {
        if iszero(call(gas(), to, selfbalance(), 0, 0, 0, 0)) { revert(0, 0) }
    }
}`,
  good: `address owner = msg.sender;

function rescue(address to) external {
    require(msg.sender == owner);
    assembly {
        if iszero(call(gas(), to, selfbalance(), 0, 0, 0, 0)) { revert(0, 0) }
    }
}`,
  *check(q) {
    for (const site of [...q.builtins("selfdestruct"), ...q.builtins("call").filter(sendsAll)]) {
      const destroys = site.is("selfdestruct");
      const recipient = site.arg(destroys ? 0 : 1);
      const isAimed = isChosenBy(recipient, "sender") || (destroys && recipient.isResultOf("caller", "origin"));
      if (!isAimed || whoReaches(site) !== "anyone" || guardsOn(recipient).some(({ narrows }) => narrows)) continue;
      const message = say`Any caller of ${entryOf(site)} can have the contract's whole balance sent to ${recipient}, and nothing checks their access.`;
      const effect = { kind: "executes", means: "the whole balance goes where the caller chose" } as const;
      yield finding(site, always, destroys ? "certain" : "possible", message, { effect });
    }
  },
};

function sendsAll(call: Site): boolean {
  const isSelf = (account: Value): boolean => account.isResultOf("address");
  return call.arg(2).isResultOf("selfbalance") || (call.arg(2).isResultOf("balance") && call.arg(2).dependsOn(isSelf));
}
