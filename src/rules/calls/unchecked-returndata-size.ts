import type { Facts } from "../../analysis/facts.js";
import { findAfter, findBefore, type Step, succeeds } from "../../analysis/trace.js";
import { wasTested } from "../../analysis/values/flow.js";
import type { Hit, Rule } from "../old-rule.js";
import { isChosen } from "../support/chosen.js";
import { code, quoteStep } from "../support/phrases.js";
import {
  type Answer,
  answers,
  callBehind,
  hasFixedTarget,
  makesCall,
  type MessageCall,
  messageCalls,
  rootsOf,
  targetOf,
} from "./support/calls.js";
import { comparisonOf, followsFailure, isPreset, overlapsInput, useOfLeftover } from "./support/leftovers.js";

/** `ecrecover` and `P256VERIFY` reject a signature by succeeding with no output. */
const SIGNATURE_PRECOMPILES = new Set([1n, 0x100n]);
const LAST_STANDARD_PRECOMPILE = 0x11n;

export const uncheckedReturndataSize: Rule = {
  id: "unchecked-returndata-size",
  severity: "error",
  summary: "The output of a call is read with no check that the call returned that much.",
  explanation:
    "A call can succeed and return less than its output area holds, and the rest of the area keeps its old bytes. An " +
    "account with no code returns nothing, and so does `ecrecover` for a bad signature. Code that loads the area " +
    "then takes leftovers, often the call's own input, for the answer. The same holds for the `bytes` of a low-level " +
    "call in Solidity.\n\n" +
    "It is an error when the caller picks the target or the target is a signature precompile, unless the word is " +
    "only compared with a constant, or is scratch space that is still zero. Otherwise it is a warning, and so is a " +
    "`returndatacopy` of a fixed size with no check, which halts and burns all gas on a short answer.\n\n" +
    "A size check before or after the load stays quiet. So do an output word that was cleared or preset, leftovers " +
    "that cannot pass the test, and a call to the contract itself, to a precompile or, in assembly, to a constant " +
    "address.",
  help: "Check the size as well as the result, as in `if lt(returndatasize(), 0x20) { revert(0, 0) }`.",
  bad: `function signer(bytes32 hash, uint256 v, bytes32 r, bytes32 s) external view returns (address who) {
    assembly {
        let p := mload(0x40)
        mstore(p, hash)
        mstore(add(p, 0x20), v)
        mstore(add(p, 0x40), r)
        mstore(add(p, 0x60), s)
        if iszero(staticcall(gas(), 1, p, 0x80, p, 0x20)) { revert(0, 0) }
        who := mload(p)
    }
}`,
  good: `function signer(bytes32 hash, uint256 v, bytes32 r, bytes32 s) external view returns (address who) {
    assembly {
        let p := mload(0x40)
        mstore(p, hash)
        mstore(add(p, 0x20), v)
        mstore(add(p, 0x40), r)
        mstore(add(p, 0x60), s)
        if iszero(staticcall(gas(), 1, p, 0x80, p, 0x20)) { revert(0, 0) }
        if lt(returndatasize(), 0x20) { revert(0, 0) }
        who := mload(p)
    }
}`,
  *checkFacts(facts) {
    for (const [call, words] of answers(facts)) {
      if (!mayFallShort(call)) continue;
      for (const answer of words) {
        const use = isPreset(call, answer) ? undefined : useOfLeftover(call, answer, words);
        if (!use) continue;
        yield leftoverHit(call, answer, use);
        break;
      }
    }
    yield* fixedCopies(facts);
  },
};

const verifiesSignature = ({ target }: MessageCall): boolean => SIGNATURE_PRECOMPILES.has(target.value ?? 0n);
/** Past the end of a `bytes` value lies other memory, so there a constant address is trusted only as a precompile. */
const mayFallShort = (call: MessageCall): boolean =>
  verifiesSignature(call) ||
  !hasFixedTarget(call) ||
  (call.step.kind === "solidity" && (call.target.value ?? 0n) > LAST_STANDARD_PRECOMPILE);

function whyShort(call: MessageCall, answer: Answer): string {
  if (verifiesSignature(call)) return "For a bad signature the precompile succeeds with no output";
  if (followsFailure(call, answer)) return "A failed call can give any revert data, or none";
  if (answer.offset === 0n) return "An account with no code succeeds with no output";
  return `The call can succeed with only ${answer.offset} bytes`;
}

function leftoverHit(call: MessageCall, answer: Answer, use: Step): Hit {
  const { step, run, name, target } = call;
  const { load, offset, leftover, word } = answer;
  const isReachable = verifiesSignature(call) || (!hasFixedTarget(call) && rootsOf(target).every(isChosen));
  const needsLuck = comparisonOf(use, word)?.input(1).value !== undefined && !overlapsInput(call, answer);
  const stale = !leftover
    ? "the memory after those bytes"
    : overlapsInput(call, answer)
      ? "its own input"
      : "old memory";
  // Scratch space that nothing has used since the call began is still zero, which the author may count on.
  const pieces = leftover?.origin?.kind === "load" && answer.address.hi < 0x40n ? leftover.origin.pieces : undefined;
  const isZero = run.root?.visibility === "external" && pieces?.every(({ source }) => source === "unwritten");
  const isInAssembly = step.kind === "builtin";
  return {
    at: { step: isInAssembly ? step : load, run },
    span: isInAssembly ? step.span : load.span,
    severity: isReachable && !needsLuck && !isZero && !followsFailure(call, answer) ? "error" : "warning",
    message: `${quoteStep(load)} reads the output of the ${code(name)} to ${targetOf(call)}, and nothing checks that it has ${offset + 32n} bytes. ${whyShort(call, answer)}, and ${stale} is taken as the answer.`,
    ...(!isInAssembly && {
      help: `Check that the returned \`bytes\` have a length of at least ${offset + 32n} first.`,
    }),
    related: [
      isInAssembly
        ? { span: load.span, message: "The output is read here." }
        : { span: step.span, message: "The call is made here." },
      ...(use.kind === "finish" ? [] : [{ span: use.span, message: "It is used here." }]),
    ],
  };
}

function* fixedCopies(facts: Facts): Iterable<Hit> {
  for (const at of facts.builtins("returndatacopy")) {
    const { step } = at;
    const { known, returndata } = step;
    const [from, size] = step.args.slice(1).map((argument) => argument.value);
    if (from === undefined || !size) continue;
    const result = callBehind(returndata);
    const call = result && messageCalls(facts).get(result);
    if ((call && !mayFallShort(call)) || wasTested(known, (source) => source === returndata)) continue;
    const origin = call?.step ?? findBefore(step, makesCall);
    if (!origin || !findAfter(step, succeeds)) continue;
    yield {
      at,
      span: step.span,
      severity: "warning",
      message: `${quoteStep(step)} needs ${from + size} bytes of returndata, and nothing checks \`returndatasize()\`. A shorter answer, such as that of a token which returns nothing, halts the code and burns all its gas.`,
      related: [{ span: origin.span, message: "The call is made here." }],
    };
  }
}
