import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, findAfter, type Step } from "../../analysis/trace.js";
import { isIteration, symbolsOf, wasTested } from "../../analysis/values/flow.js";
import { combine, type Linear, minus, negate, number, plus, shift, single } from "../../analysis/values/linear.js";
import { constant, type Term } from "../../analysis/values/term.js";
import { findWitness, type Witness } from "../../analysis/values/witness.js";
import type { Hit, Rule } from "../old-rule.js";
import { isChosen } from "../support/chosen.js";
import { quoteStep, when } from "../support/phrases.js";
import { actedOn, isTest } from "../support/steps.js";
import { usedBytes } from "../support/used-bytes.js";
import {
  CALLDATA_READS,
  calldataBase,
  calldataName,
  isCalldataWord,
  isSlice,
  positionOf,
  wholeUseOf,
} from "./support/calldata.js";
import { carries, Scenario } from "./support/scenario.js";

export const calldataOutOfBounds: Rule = {
  id: "calldata-out-of-bounds",
  severity: "error",
  summary: "Assembly reads before the `.offset` or past the `.length` of a calldata value.",
  explanation:
    "`calldataload` and `calldatacopy` check no bounds. Next to a `bytes` value or an array lies other calldata, " +
    "which the sender picks freely and which no hash or signature of the value covers. A selector that is loaded " +
    "from an empty payload can pass a check, while the call that follows gets no data.\n\n" +
    "The rule reports a read only with values for which the path succeeds and uses the outside bytes. It is an " +
    "error when the same value is also hashed or passed on whole, or when its length is checked but not enough. " +
    "Reading the word before a slice as its length is an error too: only an ABI-decoded value has one. Any other " +
    "case is a warning.\n\n" +
    "A length check before or after the read stays quiet, as do bytes that are masked or shifted away. An internal " +
    "function is judged by what the project passes to it, or by a least length that it demands itself.",
  help: "Check the length first, as in `require(data.length >= 4)`, or use a Solidity slice, which checks it.",
  bad: `mapping(bytes4 => bool) allowed;

function relay(address target, bytes calldata data) external returns (bool ok) {
    bytes4 selector;
    assembly {
        selector := shl(224, shr(224, calldataload(data.offset)))
    }
    require(allowed[selector]);
    (ok,) = target.call(data);
}`,
  good: `mapping(bytes4 => bool) allowed;

function relay(address target, bytes calldata data) external returns (bool ok) {
    require(data.length >= 4);
    bytes4 selector;
    assembly {
        selector := shl(224, shr(224, calldataload(data.offset)))
    }
    require(allowed[selector]);
    (ok,) = target.call(data);
}`,
  *checkFacts(facts) {
    // One missing check is one mistake, however many reads it leaves open.
    const reported = new Set<Term>();
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const read = readOf(at, reported);
      const hit = read && (pastEnd(read) ?? beforeStart(read));
      if (!read || !hit) continue;
      reported.add(read.base);
      yield hit;
    }
  },
};

/** The bytes that matter, from `start` up to `end`, counted from the `.offset` of `base`. */
interface Read {
  readonly at: Sighting<BuiltinStep>;
  readonly base: Term;
  readonly length: Term;
  readonly stride: bigint;
  readonly start: Linear;
  readonly end: Linear;
}

function readOf(at: Sighting<BuiltinStep>, reported: ReadonlySet<Term>): Read | undefined {
  const { step } = at;
  const position = positionOf(step);
  const base = position && calldataBase(position);
  // Past the end of `msg.data` there are only zeros.
  if (base?.origin?.kind !== "calldata-offset" || !position || base.hi === 0n || reported.has(base)) return undefined;
  const { length, stride, controlled } = base.origin;
  const offset = minus(position.linear, single(base));
  // An offset that was itself loaded leads into nested data, which another rule judges.
  if (!length || !(controlled || hasMinimumLength(at, length, offset)) || symbolsOf(position).some(isCalldataWord))
    return undefined;
  const value = { at, base, length, stride };
  const size = step.name === "calldatacopy" ? step.args[2] : undefined;
  if (size) {
    // A copy of variable size may be rounded up to whole words.
    const bytes = size.value === undefined ? shift(step.known.integer(size), -31n) : number(size.value);
    return { ...value, start: offset, end: plus(offset, bytes) };
  }
  const used = usedBytes(at);
  return used && { ...value, start: shift(offset, used.from), end: shift(offset, used.to) };
}

/** An internal function that demands a length of its own does not leave the check to its callers. */
const hasMinimumLength = ({ step: { known, frame } }: Sighting, length: Term, offset: Linear): boolean =>
  !frame?.calls.length && offset.parts.length === 0 && offset.constant > 0n && known.range(length).lo > 1n;

const isInLoop = ({ parts }: Linear): boolean => parts.some(({ atom }) => isIteration(atom));
const isFree = (symbol: Term): boolean => isChosen(symbol) || isIteration(symbol);

/** Values with which the goal is at least zero, and the path uses what it read and succeeds. */
function show({ at, base, length, start }: Read, goal: Linear): Witness | undefined {
  const { step } = at;
  const { known, result } = step;
  if (known.proves(shift(negate(goal), -1n))) return undefined;
  for (let test = known.conditions; test; test = test.previous) {
    // Code that is not followed was given the value, and may have checked it.
    if (test.term === base) return undefined;
  }
  // What is copied cannot be traced, so any later look at the length may decide whether it is used.
  const isOwnTest = (test: Term): boolean => carries(test, length) && !symbolsOf(test).some(isIteration);
  const testsLength = (later: Step): boolean => isTest(later) && actedOn(later).some(isOwnTest);
  if (!result && findAfter(step, testsLength)) return undefined;
  const witness = findWitness(known, goal, (symbol) => symbol === length || isFree(symbol));
  if (!witness) return undefined;
  const replay = new Scenario(new Map([...witness].map(([symbol, word]) => [symbol, constant(word)])));
  // A loop that tests at its end takes one harmless turn over an empty value, so the turn must be a regular one.
  if (isInLoop(start)) return replay.find(step, ({ kind }) => kind === "loop") && witness;
  const use = result
    ? replay.find(step, (later) => actedOn(later).some((term) => carries(replay.valueOf(term), result)))
    : step;
  return use && replay.canSucceed(use) ? witness : undefined;
}

function pastEnd(read: Read): Hit | undefined {
  const { at, base, length, stride, end } = read;
  const goal = shift(combine(end, at.step.known.integer(length), -stride), -1n);
  const witness = show(read, goal);
  return witness && outside(read, `past the end of ${calldataName(base)}${when(witness)}`);
}

function beforeStart(read: Read): Hit | undefined {
  const { at, base, start } = read;
  const isLengthWord = start.parts.length === 0 && start.constant < 0n && start.constant >= -32n;
  if (isLengthWord && !isSlice(base)) return undefined;
  const witness = show(read, shift(negate(start), -1n));
  if (!witness || !isLengthWord) return witness && outside(read, `before ${calldataName(base)}${when(witness)}`);
  return {
    at,
    span: at.step.span,
    message: `${quoteStep(at.step)} reads the word before ${calldataName(base)}, which is a slice. Only an ABI-decoded value has its length there, so this gets other data.`,
    help: "Take the length from `.length`.",
  };
}

function outside({ at, base, length, stride, start, end }: Read, where: string): Hit {
  const { step } = at;
  const whole = wholeUseOf(step, base);
  const isUndersized =
    (isInLoop(start) || step.known.range(length).lo > 0n) && wasTested(step.known, (source) => source === length);
  // An encoder fills the last word with zeros, and some formats count on that.
  const padded = ((step.known.range(length).lo * stride + 31n) / 32n) * 32n;
  const isInPadding = !isSlice(base) && end.parts.length === 0 && start.constant === 0n && end.constant <= padded;
  return {
    at,
    span: step.span,
    severity: (whole || isUndersized) && at.run.external && !isInPadding ? "error" : "warning",
    message: `${quoteStep(step)} reads ${where}. The code then acts on calldata that the sender chooses apart from that value.`,
    related: whole ? [{ span: whole.span, message: "Here the value is taken without those bytes." }] : [],
  };
}
