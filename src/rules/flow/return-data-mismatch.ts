import type { Sighting } from "../../analysis/facts.js";
import { headSize } from "../../analysis/interpreter/solidity/values.js";
import { MemoryObject, strideOf } from "../../analysis/memory/objects.js";
import type { Place } from "../../analysis/memory/write.js";
import { type BuiltinStep, findBefore, type Step } from "../../analysis/trace.js";
import { findSource } from "../../analysis/values/flow.js";
import { offsetBy } from "../../analysis/values/operations.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { isChosen } from "../support/chosen.js";
import { code, quoteStep } from "../support/phrases.js";

export const returnDataMismatch: Rule = {
  id: "return-data-mismatch",
  severity: "error",
  summary: "`return` gives data that is not the encoding of what the function is declared to return.",
  explanation:
    "`return` in assembly bypasses the ABI encoder. A caller that goes by the function's declaration reverts when " +
    "the data is too short, or when a `bytes` result comes without its offset and length.\n\n" +
    "It is an error when a fixed size is less than the declared results take. It is a warning when a function that " +
    "returns `bytes` or a `string` gives the bare contents of such a value. Empty data, a fallback, and the answer " +
    "to a call that forwards `msg.data` stay quiet.",
  help: "Assign the return variables and let Solidity encode them, or return their whole ABI encoding.",
  bad: `function pair() external pure returns (uint256, uint256) {
    assembly {
        mstore(0x00, 1)
        return(0x00, 0x20)
    }
}`,
  good: `function pair() external pure returns (uint256, uint256) {
    assembly {
        mstore(0x00, 1)
        mstore(0x20, 2)
        return(0x00, 0x40)
    }
}`,
  checkFacts: (facts) => facts.builtins("return").flatMap((at) => judge(at) ?? []),
};

function judge(at: Sighting<BuiltinStep>): Hit | undefined {
  const { step, run } = at;
  const { root } = run;
  // A helper that answers directly serves functions of many types, and its callers' paths may not all reach it.
  if (!run.external || root?.kind !== "function" || !step.read || step.frame?.calls.length) return undefined;
  const { span, read } = step;
  const needed = root.returns.reduce((size, { type }) => size + headSize(type) + (strideOf(type) ? 32n : 0n), 0n);
  if (read.size.value !== undefined && read.size.value < needed) {
    const message = `${quoteStep(step)} returns ${read.size.value} bytes, but the results of ${code(root.name)} take at least ${needed}. A caller that decodes them reverts.`;
    return { at, span, message };
  }
  const [only, other] = root.returns;
  const object = only?.type.kind === "bytes" && !other ? contentsOf(read) : undefined;
  if (!object || !isUnencoded(step, object)) return undefined;
  const message = `${quoteStep(step)} returns the bare contents of ${code(object.name)}, but ${code(root.name)} is declared to return them with an offset and a length. A caller that decodes them reverts or reads other data.`;
  return { at, span, severity: "warning", message };
}

function contentsOf({ region, address, size }: Place): MemoryObject | undefined {
  const object = region.kind === "object" ? region.object : undefined;
  return object?.lengths.includes(size) && address === offsetBy(object.address, 32n) ? object : undefined;
}

/** It is the answer to a call with other input than this function's own, which is encoded for that other function. */
function isUnencoded(step: Step, { address }: MemoryObject): boolean {
  const call = findBefore(step, (earlier) => earlier.kind === "solidity" && earlier.results[1] === address);
  const isArgument = (term: Term): boolean => isChosen(term) && term.hi > 0n && term.type?.kind === "bytes";
  return call?.kind === "solidity" && call.operands.some((operand) => findSource(operand, isArgument));
}
