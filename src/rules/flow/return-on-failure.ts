import { type Call, callOf, guardsOn, passes, reach, show, type Site, valueGiven } from "../../query/index.js";
import { simulation } from "../idioms/state.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";

export const returnOnFailure: Rule = {
  id: "return-on-failure",
  severity: "error",
  summary: "The branch for a failed call ends with `return` or `stop`, where `revert` is meant.",
  explanation:
    "`return` and `stop` end the call as a success and keep its effects. On the branch where a call or a creation " +
    "has failed, they hide the failure, and the caller decodes the error as a result.\n\n" +
    "It is an error when the revert data, or an error's selector, is returned. Returning nothing, or the call's " +
    "output buffer, is a warning. A branch that builds a result of its own, such as `false`, stays quiet. So does " +
    "one that records the failure or tries another call, and a simulation that calls its own contract in order to " +
    "revert.",
  help: "End the branch with `revert`, as in `revert(0, returndatasize())`.",
  bad: `address immutable logic = msg.sender;

fallback() external {
    address target = logic;
    require(target.code.length != 0);
    assembly {
        calldatacopy(0, 0, calldatasize())
        let ok := delegatecall(gas(), target, 0, calldatasize(), 0, 0)
        returndatacopy(0, 0, returndatasize())
        if iszero(ok) { return(0, returndatasize()) }
        return(0, returndatasize())
    }
}`,
  good: `address immutable logic = msg.sender;

fallback() external {
    address target = logic;
    require(target.code.length != 0);
    assembly {
        calldatacopy(0, 0, calldatasize())
        let ok := delegatecall(gas(), target, 0, calldatasize(), 0, 0)
        returndatacopy(0, 0, returndatasize())
        if iszero(ok) { revert(0, returndatasize()) }
        return(0, returndatasize())
    }
}`,
  except: [simulation],
  *check(q) {
    const halts = q.builtins("return", "stop").map((site) => ({ site, call: failedCall(site) }));
    // A halt that other paths reach too is not on the failure's own branch.
    const shared = new Set(halts.flatMap(({ site, call }) => (call ? [] : site.span)));
    for (const { site, call } of halts) {
      if (!call || shared.has(site.span)) continue;
      const between = (matches: (other: Site) => boolean): boolean =>
        !!reach(site, {
          to: (earlier) => earlier !== call.site && matches(earlier),
          unless: (earlier) => earlier === call.site,
          backwards: true,
        });
      const size = site.arg(1);
      const isError = call.sizes.some((each) => each.is(size)) || (size.constant ?? 0n) % 32n === 4n;
      // An answer may be built after the call, or laid out before it, away from its output.
      const hasResult =
        size.max > 0n &&
        (between((other) => other.is("mstore", "mstore8") || !other.sharesBlock(site)) ||
          !site.arg(0).is(call.site.arg(-2)));
      const shown =
        !between((other) => other.does("record")) &&
        (isError || !hasResult) &&
        show(call.site, { given: [[call.result, 0n]], then: [passes(site)] });
      if (!shown) continue;
      const outcome = isError ? "The caller gets the error as a result" : "The caller cannot tell that it failed";
      yield finding(
        site,
        shown,
        isError ? "certain" : "possible",
        say`${site} runs when the call before it has failed, and reports success. ${outcome}, and earlier effects are kept.`,
        {
          related: [note(call.site, "This is the call that failed.")],
          effect: { kind: "failure-ignored" },
          statement: call.site.span,
        },
      );
    }
  },
};

/** The latest call, if it has failed here or its failure decides the last test on the way. */
function failedCall(halt: Site): Call | undefined {
  const call = callOf(halt.returndataSize);
  const result = call?.result.at(halt);
  if (!call || !result || result.min > 0n) return undefined;
  const test = reach(halt, { to: (earlier) => earlier.does("test"), backwards: true })?.arg(0);
  const isDecisive =
    !!test &&
    guardsOn(result).some(({ isBefore, subject }) => isBefore && subject.is(test)) &&
    valueGiven(test, [[result, 0n]]) !== undefined;
  return result.max === 0n || isDecisive ? call : undefined;
}
