import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, findAfter, findBefore, isBuiltin, type Step, succeeds } from "../../analysis/trace.js";
import { isResultOf, symbolsOf } from "../../analysis/values/flow.js";
import { Knowledge } from "../../analysis/values/knowledge.js";
import { type Term, ZERO } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { quoteStep } from "../support/phrases.js";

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
  *checkFacts(facts) {
    const halts = facts.builtins("return", "stop").map((at) => ({ at, call: failedCall(at.step) }));
    // A halt that other paths reach too is not on the failure's own branch.
    const shared = new Set(halts.filter(({ call }) => !call).map(({ at }) => at.step.node));
    for (const { at, call } of halts) {
      const hit = call && !shared.has(at.step.node) && checkHalt(at, call);
      if (hit) yield hit;
    }
  },
};

const resultOf = (step: Step): Term | undefined =>
  step.kind === "builtin" ? step.result : step.kind === "solidity" ? step.results[0] : undefined;

/** The latest call, if its failure is what leads here. */
function failedCall(halt: BuiltinStep): Step | undefined {
  const { known, returndata } = halt;
  const result = returndata.origin?.kind === "returndata-size" ? returndata.origin.call : undefined;
  if (!result || known.range(result).lo > 0n) return undefined;
  const test = known.conditions;
  const isForced =
    test?.truth !== undefined &&
    symbolsOf(test.term).includes(result) &&
    !Knowledge.empty.assume(result, false)?.assume(test.term, !test.truth);
  if (known.valueIfKnown(result) !== 0n && !isForced) return undefined;
  return findBefore(halt, (step) => resultOf(step) === result);
}

function checkHalt(at: Sighting<BuiltinStep>, call: Step): Hit | undefined {
  const { step } = at;
  const {
    returndata,
    args: [, size = ZERO],
  } = step;
  const records = (other: Step): boolean =>
    isBuiltin(other, "sstore", "tstore", "log0", "log1", "log2", "log3", "log4") ||
    (other.kind === "solidity" && (other.what === "emit" || other.what === "store"));
  if (findBefore(step, (earlier) => (earlier === call ? "stop" : records(earlier)))) return undefined;
  const isRevertData =
    size === returndata || (size.origin?.kind === "object-length" && size.origin.object.lengths[0] === returndata);
  const isError = size.value !== undefined && size.value % 32n === 4n;
  const isShown = isRevertData || isError;
  const buildsResult = (): boolean =>
    findBefore(step, (earlier) =>
      earlier === call ? "stop" : earlier.kind === "solidity" || isBuiltin(earlier, "mstore", "mstore8"),
    ) !== undefined;
  // An answer may also have been laid out before the call, away from its output.
  const output = call.kind === "builtin" ? call.write?.address : undefined;
  if (!isShown && size !== ZERO && (buildsResult() || output !== step.args[0])) return undefined;

  const canSucceed = findAfter(call, (later) => later.span !== step.span && succeeds(later)) !== undefined;
  const target = call.kind === "builtin" ? call.args[1] : call.kind === "solidity" ? call.operands[0] : undefined;
  const isSelfCall = isResultOf(target, "address");
  if (isSelfCall && !canSucceed) return undefined;
  const outcome = isShown ? "The caller gets the error as a result" : "The caller cannot tell that it failed";
  return {
    at,
    span: step.span,
    severity: isShown ? "error" : "warning",
    message: `${quoteStep(step)} runs when the call before it has failed, and reports success. ${outcome}, and earlier effects are kept.`,
    related: [{ span: call.span, message: "This is the call that failed." }],
  };
}
