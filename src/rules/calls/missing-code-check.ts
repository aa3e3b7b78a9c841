import { findBefore, type Step, succeeds } from "../../analysis/trace.js";
import { findSource, isResultOf, symbolsOf } from "../../analysis/values/flow.js";
import { type Term, ZERO } from "../../analysis/values/term.js";
import { min } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { isChosen, mayBeUnsetEntry } from "../support/chosen.js";
import { findNearBefore } from "../support/nearby.js";
import { code } from "../support/phrases.js";
import {
  type Answer,
  answers,
  concerns,
  keepsRecord,
  type MessageCall,
  messageCalls,
  readsCode,
  refusal,
  returning,
  rootsOf,
  targetOf,
  writesStorage,
} from "./support/calls.js";
import { narrows } from "./support/open-path.js";
import { Scenario } from "./support/scenario.js";

const SELECTOR_SIZE = 4n;
const MAX_INPUT = 0x200n;

export const missingCodeCheck: Rule = {
  id: "missing-code-check",
  severity: "error",
  summary: "Empty returndata is taken as success from an address that may have no code.",
  explanation:
    "A call to an address with no code succeeds and returns nothing. Code that accepts an empty answer, as it must " +
    "for some tokens, therefore accepts a token that is not deployed yet, and credits a transfer that never " +
    "happened.\n\n" +
    "The rule looks at calls to an address that the caller of an external function picks, so a library's transfer " +
    "helper is judged where the project uses it. It is an error when the code rejects a false answer, accepts an " +
    "empty one and credits the transfer. It is a warning when nothing is credited, when the code calls a fixed " +
    "function and asks for no answer, or when the target of a `delegatecall` is only checked not to be zero. So is a " +
    "call to a mapping's entry that may be unset.\n\n" +
    "A test of `extcodesize`, before or after the call, stays quiet. So do an address that is looked up in an " +
    "allow-list, an ether send, and a call that only forwards the caller's data.",
  help: "When the returndata is empty, also require `extcodesize(target)` to be non-zero.",
  bad: `mapping(address => uint256) credit;

function deposit(address token, uint256 amount) external {
    bytes memory data = abi.encodeWithSelector(0x23b872dd, msg.sender, address(this), amount);
    assembly {
        if iszero(call(gas(), token, 0, add(data, 0x20), mload(data), 0, 0x20)) { revert(0, 0) }
        if iszero(or(iszero(returndatasize()), eq(mload(0), 1))) { revert(0, 0) }
    }
    credit[token] += amount;
}`,
  good: `mapping(address => uint256) credit;

function deposit(address token, uint256 amount) external {
    bytes memory data = abi.encodeWithSelector(0x23b872dd, msg.sender, address(this), amount);
    assembly {
        if iszero(extcodesize(token)) { revert(0, 0) }
        if iszero(call(gas(), token, 0, add(data, 0x20), mload(data), 0, 0x20)) { revert(0, 0) }
        if iszero(or(iszero(returndatasize()), eq(mload(0), 1))) { revert(0, 0) }
    }
    credit[token] += amount;
}`,
  *checkFacts(facts) {
    for (const call of messageCalls(facts).values()) {
      const roots = call.run.external ? rootsOf(call.target) : [];
      const isPicked = (root: Term): boolean => isChosen(root) || mayBeUnsetEntry(call.step.known, root);
      if (roots.length === 0 || !roots.every(isPicked)) continue;
      const hit = judge(call, answers(facts).get(call) ?? []);
      if (hit && !isVetted(call)) yield hit;
    }
  },
};

/** Whether something on the way looked at the address: its code, a list, an earlier call or code that is not followed. */
function isVetted({ step, target }: MessageCall): boolean {
  const own = rootsOf(target);
  const isLookup = (symbol: Term): boolean => !own.includes(symbol) && concerns(symbol, target);
  for (let test = step.known.conditions; test; test = test.previous)
    if (narrows(test.term, test.truth, own) || rootsOf(test.term).some(isLookup)) return true;
  const callsIt = (earlier: Step): boolean =>
    earlier.kind === "solidity" && earlier.what === "external-call" && concerns(earlier.operands[0] ?? ZERO, target);
  return findBefore(step, callsIt) !== undefined;
}

/** Whether the run can end well, and without a `false` that tells its caller otherwise. */
function accepts(scenario: Scenario, { step, run }: MessageCall): boolean {
  const isFalse = (result: Term, index: number): boolean =>
    run.root?.returns[index]?.type.kind === "bool" && (scenario.valueOf(result) === ZERO || scenario.hides(result));
  const endsWell = (end: Step): boolean => succeeds(end) && !(end.kind === "finish" && end.results.some(isFalse));
  return scenario.find(step, endsWell) !== undefined;
}

function judge(call: MessageCall, words: readonly Answer[]): Hit | undefined {
  const { step, run, name, target, size } = call;
  const [first] = words;
  const mayBeUnset = !rootsOf(target).every(isChosen);
  const wantsCode = mayBeUnset
    ? step.kind === "builtin" && !!step.read
    : name === "delegatecall" && isTestedForZero(call);
  if (!first && !wantsCode && !(name === "call" && callsFixedFunction(step))) return undefined;
  const isWord = (symbol: Term): boolean => words.some(({ word }) => word === symbol);
  const presets = words.flatMap(({ word, leftover }): [Term, Term][] =>
    leftover?.value === undefined ? [] : [[word, leftover]],
  );
  const empty = new Scenario(
    new Map([...returning(call, 0n), ...presets]),
    (symbol) => symbol === size || isWord(symbol) || (readsCode(symbol) && concerns(symbol, target)),
  );
  if (!accepts(empty, call) || (first && !wantsCode && accepts(refusal(call, words), call))) return undefined;

  const credit =
    wantsCode || namesContract(step)
      ? (empty.find(step, keepsRecord) ?? findNearBefore(step, keepsRecord))
      : empty.find(step, writesStorage);
  // A payment that was debited first harms only whoever named the address, and libraries leave that to them.
  if (!credit && !(mayBeUnset && name === "delegatecall") && (!first || step.span.source !== run.root?.span.source))
    return undefined;
  const place = step.kind === "builtin" ? step : (first?.load ?? step);
  return {
    at: { step: place, run },
    span: place.span,
    severity: credit && first && !wantsCode && !mayBeUnset ? "error" : "warning",
    message: `The ${code(name)} to ${targetOf(call)} counts as a success when it returns nothing, and nothing checks that the address has code. The caller can name ${mayBeUnset ? "a key that was never set" : "an empty account"}, and the code goes on as though the call had been carried out.`,
    related: credit ? [{ span: credit.span, message: "This takes effect all the same." }] : [],
  };
}

/** The author means to turn away a target that does not exist, and has thought only of the address zero. */
function isTestedForZero({ step, target }: MessageCall): boolean {
  return step.kind === "builtin" && step.known.range(target).lo === 1n;
}

/** The values that the input of a call is made from, as far as they are known. */
function inputOf(step: Step): readonly Term[] {
  if (step.kind === "solidity") return step.operands.slice(1);
  const input = step.kind === "builtin" ? step.read : undefined;
  if (!input) return [];
  const pieces = step.memory.piecesAt(input, Number(min(input.size.value ?? SELECTOR_SIZE, MAX_INPUT)), step.known);
  return pieces.flatMap(({ write }) => (write && "value" in write.content ? [write.content.value] : []));
}

/** Whether the contract's own address is an argument of the call, as when it pulls tokens in. */
function namesContract(step: Step): boolean {
  const isSelf = (term: Term): boolean => isResultOf(term, "address");
  const address = step.kind === "builtin" ? step.read?.address : undefined;
  return [...inputOf(step), ...(address ? symbolsOf(address) : [])].some((term) => findSource(term, isSelf));
}

/** Whether assembly calls a function that the contract picks, and not whatever its own caller sent. */
function callsFixedFunction(step: Step): boolean {
  if (step.kind !== "builtin" || !step.read || step.write) return false;
  const { region } = step.read;
  if (region.kind !== "object") return inputOf(step)[0]?.value !== undefined;
  const encodes = (earlier: Step): boolean =>
    earlier.kind === "solidity" &&
    earlier.results[0] === region.object.address &&
    /^abi\.encode[WC]/.test(earlier.what);
  return findNearBefore(step, encodes) !== undefined;
}
