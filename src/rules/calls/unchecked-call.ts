import type { Sighting } from "../../analysis/facts.js";
import { loadAt } from "../../analysis/memory/load.js";
import { type BuiltinStep, findAfter, type Step } from "../../analysis/trace.js";
import { dependsOn, isResultOf } from "../../analysis/values/flow.js";
import type { Hit, Note, Rule } from "../old-rule.js";
import { findNear, findNearAfter, findNearBefore } from "../support/nearby.js";
import { code, quote } from "../support/phrases.js";
import { actedOn, CALLS } from "../support/steps.js";
import { byNode } from "./support/by-node.js";
import { failsUnnoticed, isObserved, isOutputTested, preparesRetry } from "./support/call-outcome.js";
import { answers, CREATIONS, keepsRecord, rootsOf, targetOf, writesStorage } from "./support/calls.js";
import { carries } from "./support/scenario.js";

const IDENTITY_PRECOMPILE = 4n;

export const uncheckedCall: Rule = {
  id: "unchecked-call",
  severity: "error",
  summary: "The result of a call or a creation decides nothing.",
  explanation:
    "In assembly a failed `call`, `staticcall` or `delegatecall` only gives 0, and a failed `create` or `create2` " +
    "the address 0. If nothing tests that result, in the block or in the Solidity after it, the code goes on as " +
    "though the call had worked. A result that an internal function returns is judged where the project uses it.\n\n" +
    "It is an error when the call can change state, or when the result goes into a variable that decides nothing. It " +
    "is a warning when a `staticcall` is dropped with `pop`, when a new address is only returned to the outside, " +
    "when ether that the contract does not record is sent back to the caller, when only the output is tested, which " +
    "revert data can imitate, and when Solidity ignores the flag that a helper returns, unless it records a payment " +
    "of ether.\n\n" +
    "These stay quiet:\n\n" +
    "- a call whose own `returndatasize()` is tested instead, unless an empty answer passes;\n" +
    "- a call whose effect on a balance or on `extcodesize` is tested;\n" +
    "- a call to the identity precompile, and a `staticcall` to a fixed address whose output is cleared first or " +
    "tested;\n" +
    "- a call between a failed attempt and its retry, such as the reset of an allowance.",
  help: "Test the result, as in `if iszero(call(…)) { revert(0, 0) }`, or hand it to code that does.",
  bad: `function notify(address hook, bytes memory data) internal {
    assembly {
        pop(call(gas(), hook, 0, add(data, 0x20), mload(data), 0, 0))
    }
}`,
  good: `function notify(address hook, bytes memory data) internal {
    assembly {
        if iszero(call(gas(), hook, 0, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  *checkFacts(facts) {
    const calls = facts.builtins(...CALLS, ...CREATIONS);
    const checked = byNode(calls.filter((at) => !at.step.result || isObserved(at, at.step.result)));
    const discarders = new Set<object>();
    for (const at of calls) {
      const { step } = at;
      const twins = checked.get(step.node) ?? [];
      if (twins.includes(at) || twins.some((other) => isSameCall(step, other.step))) continue;
      const hit = CREATIONS.includes(step.name) ? droppedCreation(at) : droppedCall(at);
      if (!hit) continue;
      // A helper may make one of several calls, and the mistake is to ignore what it returns.
      const discarder = isReturned(step) ? step.frame : undefined;
      if (!discarder || !discarders.has(discarder)) yield hit;
      if (discarder) discarders.add(discarder);
    }
    for (const [call, words] of answers(facts)) {
      if (call.step.kind !== "builtin" || !failsUnnoticed(call, words)) continue;
      const message = `Nothing tests the result of this ${code(call.name)} to ${targetOf(call)}, and empty returndata is accepted. A revert with no data then passes for a success.`;
      yield { at: call, span: call.step.span, message };
    }
  },
};

/** Paths are analysed apart, and a result may matter on only some of them. */
function isSameCall(one: Step, other: Step): boolean {
  const leadsTo = (from: Step, to: Step): boolean => findAfter(from, (later) => later === to) !== undefined;
  return one.frame === other.frame && !leadsTo(one, other) && !leadsTo(other, one);
}

/** Whether the result leaves its block in a return variable of a function that was called internally. */
function isReturned(step: BuiltinStep): boolean {
  const { result, frame, visit } = step;
  const exit = frame?.calls.length ? findAfter(step, ({ kind }) => kind === "exit") : undefined;
  if (exit?.kind !== "exit" || !result) return false;
  return [...exit.variables].some(
    ([name, value]) => visit?.block?.references.get(name)?.variable.kind === "return" && carries(value, result),
  );
}

function droppedCreation(at: Sighting<BuiltinStep>): Hit {
  const { step } = at;
  const { result } = step;
  const record = findNear(step, keepsRecord);
  const returns = (later: Step): boolean =>
    later.kind === "finish" && later.results.some((each) => result && dependsOn(each, result));
  return {
    at,
    span: step.span,
    severity: !record && findNearAfter(step, returns) ? "warning" : "error",
    message: `Nothing tests the address that ${code(step.name)} gives. A failed creation gives 0, and the code goes on with that as the new contract.`,
    help: "Revert if the address is zero, as in `if iszero(created) { revert(0, 0) }`.",
    related: noteOf(record),
  };
}

function droppedCall(at: Sighting<BuiltinStep>): Hit | undefined {
  const { step } = at;
  const { name, node, args, span } = step;
  if (args[1]?.value === IDENTITY_PRECOMPILE || preparesRetry(step)) return undefined;
  const subject = `Nothing tests the result of this ${code(name)} to ${quote(node.args[1])}.`;
  if (isOutputTested(at)) {
    const message = `${subject} Its output is tested, but a failed call leaves its revert data there, and that can pass for the answer.`;
    return args[1]?.value === undefined ? { at, span, severity: "warning", message } : undefined;
  }
  if (name === "staticcall") {
    if (failsToZero(step)) return undefined;
    const isForgotten = step.next.every((next) => next.kind === "assign") && !step.frame?.calls.length;
    const outcome = step.write ? "its output area is read as though it held the answer" : "the code goes on regardless";
    return { at, span, severity: isForgotten ? "error" : "warning", message: `${subject} If it fails, ${outcome}.` };
  }
  if (name === "call" && !step.read && args[2]?.value !== 0n && !isReturned(step)) {
    const record = recordOfAmount(step);
    const outcome = record ? "but is recorded as paid" : "and the code goes on as though it were paid";
    const amount = `${quote(node.args[2])}${node.args[2]?.kind === "literal" ? " wei" : ""}`;
    const message = `${subject} If it fails, ${amount} stays in the contract ${outcome}.`;
    // The caller can see for itself whether it was paid.
    const isRefund = !record && isResultOf(args[1], "caller");
    return { at, span, severity: isRefund ? "warning" : "error", message, related: noteOf(record) };
  }
  const message = `${subject} If it fails, the code goes on as though it had worked.`;
  const record = findNearAfter(step, keepsRecord);
  if (!isReturned(step)) return { at, span, message, related: noteOf(record) };
  const calls = (step.frame?.calls ?? []).map((call) => ({ span: call, message: "The result is returned to here." }));
  // Calling a helper that reports failure, and not listening, is how Solidity spells a best-effort attempt.
  const losesEther = name === "call" && args[2]?.value !== 0n && (record ?? findNearBefore(step, keepsRecord));
  const severity = losesEther ? "error" : "warning";
  return { at, span, severity, message, related: [...calls, ...noteOf(record)] };
}

/** A failure leaves the cleared output as it is, given a fixed contract that is known not to revert with data. */
function failsToZero({ args, write, memory, known }: BuiltinStep): boolean {
  return args[1]?.value !== undefined && write !== undefined && loadAt(memory, write.address, known).value === 0n;
}

/** A step that books the ether which a call sends: it records the amount, or rewrites where that was read from. */
function recordOfAmount(send: BuiltinStep): Step | undefined {
  const amounts = send.args.slice(2, 3).flatMap(rootsOf);
  const isStored = amounts.some(({ origin }) =>
    origin?.kind === "builtin"
      ? origin.name === "sload"
      : origin?.kind === "state"
        ? origin.variable.kind === "state"
        : origin?.kind === "solidity" && ["index", "member"].includes(origin.expression.kind),
  );
  const books = (step: Step): boolean =>
    (isStored && writesStorage(step)) ||
    (keepsRecord(step) && actedOn(step).some((operand) => rootsOf(operand).some((root) => amounts.includes(root))));
  return findNear(send, books);
}

const noteOf = (record: Step | undefined): Note[] =>
  record ? [{ span: record.span, message: "This takes effect even if it failed." }] : [];
