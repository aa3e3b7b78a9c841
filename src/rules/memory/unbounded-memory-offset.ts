import type { Access } from "../../analysis/memory/breach.js";
import { baseOf } from "../../analysis/values/flow.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, pathTo, quoteStep, value } from "../support/phrases.js";
import { unboundedInput } from "./support/memory-inputs.js";
import { doubtfulAccesses, firstInBlock, type Touch } from "./support/memory-ranges.js";

export const unboundedMemoryOffset: Rule = {
  id: "unbounded-memory-offset",
  severity: "error",
  summary: "Memory is read or written at an offset that the caller picks and that nothing bounds.",
  explanation:
    "Gas does not protect such an access: an offset near 2^256 wraps, and lands just before the base. A caller who " +
    "supplies it, as an argument or inside a payload, can read or replace any word of memory.\n\n" +
    "An offset that is compared with anything, before or after the access, stays quiet here. So do the parameters " +
    "of internal functions, which are judged where they are called, and the data of a `revert`.",
  help: "Revert unless the offset is at most the object's length less the size of the access. Compare before adding, so that the test cannot wrap.",
  bad: `function patch(bytes memory data, uint256 at) external view returns (bytes memory) {
    assembly {
        mstore(add(add(data, 0x20), at), caller())
    }
    return data;
}`,
  good: `function patch(bytes memory data, uint256 at) external view returns (bytes memory) {
    require(at + 32 <= data.length);
    assembly {
        mstore(add(add(data, 0x20), at), caller())
    }
    return data;
}`,
  checkFacts(facts) {
    const accesses = firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), judge);
    const blocks = new Set(accesses.map(({ at }) => at?.step.visit));
    return [
      ...accesses,
      ...faultsOf(facts).flatMap((at) => (blocks.has(at.step.visit) ? [] : (strayReference(at) ?? []))),
    ];
  },
};

function judge(at: Touch<Access>): Hit | undefined {
  const { step, place } = at;
  const input = step.name === "revert" ? undefined : unboundedInput(at, place.address);
  if (!input) return undefined;
  const outside = place.region.kind === "object" ? `outside ${code(place.region.object.name)}, ` : "";
  return {
    at,
    span: step.span,
    message: `${quoteStep(step)} ${place.mode}s at an offset that depends on ${value(input)}, which the caller picks and nothing bounds. It can land ${outside}anywhere in memory.`,
    related: pathTo(step),
    violates: true,
  };
}

/** Solidity reads through a memory variable wherever the block has pointed it. */
function strayReference(at: Fault): Hit | undefined {
  const { breach } = at;
  const input = breach.kind === "reference" && baseOf(breach.value) ? unboundedInput(at, breach.value) : undefined;
  if (breach.kind !== "reference" || !input) return undefined;
  return {
    at,
    span: breach.span,
    message: `${code(breach.variable.name)} is pointed at an offset that depends on ${value(input)}, which the caller picks and nothing bounds. Solidity can then take any memory for its contents.`,
    related: pathTo(at.step),
    violates: true,
  };
}
