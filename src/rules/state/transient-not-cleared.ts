import type { Facts, Sighting } from "../../analysis/facts.js";
import {
  type BuiltinStep,
  findAfter,
  findBefore,
  isBuiltin,
  type Run,
  type Step,
  succeeds,
} from "../../analysis/trace.js";
import { findSource, isResultOf, wasTested } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { pathTo, quote, quoteStep } from "../support/phrases.js";
import { reachesBuiltin, statementsIn } from "../support/solidity-code.js";
import { isLoad } from "./support/packed-word.js";
import { hostsOf } from "./support/storage-layout.js";
import { comesFrom, grantsAuthority, slotKey, type Traffic, transientTraffic } from "./support/transient-slots.js";

export const transientNotCleared: Rule = {
  id: "transient-not-cleared",
  severity: "error",
  summary: "A flag or an authority is put in transient storage and not cleared.",
  explanation:
    "Transient storage lasts for the whole transaction, not for one call. A lock, an “inside a call” flag or an " +
    "authorised address that stays set is seen by every later call of a batch or a bundle.\n\n" +
    "It is an error when a modifier sets a flag that decides what it does after `_`, and nothing clears it: a second " +
    "call is then taken for a nested one. So is an amount left in a slot that is compared with the caller. Other " +
    "flags and authorities, and a clearing that one path skips, are warnings. Amounts and counters stay quiet, as " +
    "does a slot that another entry point clears, unless only the authority itself can call that. A library's setter " +
    "is judged where it is called.",
  help: "Store 0, or the earlier value, before the call ends. If the value is meant to last for the transaction, suppress this finding.",
  bad: `modifier locked() {
    assembly {
        if tload(0) { revert(0, 0) }
        tstore(0, 1)
    }
    _;
}`,
  good: `modifier locked() {
    assembly {
        if tload(0) { revert(0, 0) }
        tstore(0, 1)
    }
    _;
    assembly { tstore(0, 0) }
}`,
  *checkFacts(facts) {
    const traffic = transientTraffic(facts);
    // An entry point that stores to any slot may be the one that clears.
    if (traffic.get(undefined)?.stores.some(({ run }) => run.external)) return;
    for (const [key, slot] of traffic) {
      if (key === undefined || slot.loads.length === 0) continue;
      const authority = slot.loads.find(grantsAuthority);
      for (const at of slot.stores) {
        const hit = isJudged(at, slot) && sets(at.step, key, !!authority) && checkSet(at, key, slot, facts, authority);
        if (hit) yield hit;
      }
    }
  },
};

/** Only a whole call shows what is left behind, or a modifier that nothing in the file uses. */
function isJudged({ step, run }: Sighting<BuiltinStep>, { stores }: Traffic): boolean {
  if (run.exhausted || run.root?.kind === "constructor") return false;
  if (run.root?.kind !== "modifier") return run.external;
  return !stores.some((other) => other.step.node === step.node && other.run.external);
}

/** An abstract contract may leave it to its heirs to call a function. */
const isOffered = ({ external, root }: Run): boolean => external || root?.contract?.kind === "abstract";

function sets({ args: [, stored], known }: BuiltinStep, key: string, isAuthority: boolean): boolean {
  if (!stored || known.range(stored).hi === 0n || comesFrom(stored, key)) return false;
  return isAuthority || isResultOf(stored, "address", "caller") || stored.value !== undefined;
}

function checkSet(
  at: Sighting<BuiltinStep>,
  key: string,
  { loads, stores }: Traffic,
  facts: Facts,
  authority: Sighting<BuiltinStep> | undefined,
): Hit | undefined {
  const { step, run } = at;
  const isStore = (other: Step): other is BuiltinStep => isBuiltin(other, "tstore") && slotKey(other.args[0]) === key;
  const isSet = (other: Step): boolean => isStore(other) && sets(other, key, !!authority);
  // A second constant, as in 2 then 1, is the way back.
  if (
    step.args[1]?.value !== undefined &&
    findBefore(step, (earlier) => isStore(earlier) && earlier.args[1] !== step.args[1])
  )
    return undefined;
  const leak = findAfter(step, (later) => (isStore(later) || mayClear(later) ? "stop" : succeeds(later)));
  if (!leak || isClearedOutOfSight(at, facts)) return undefined;
  const others = stores.filter((other) => other.step.node !== step.node || other.step.args[1] !== step.args[1]);
  const clears = others.filter((other) => (other.run === run || isOffered(other.run)) && !isSet(other.step));
  const paired = new Set(clears.filter((clear) => findBefore(clear.step, isSet)).map((clear) => clear.step.node));
  const standsAlone = (clear: Sighting<BuiltinStep>): boolean =>
    clear.run.external ? !findBefore(clear.step, isSet) : !paired.has(clear.step.node);
  // Whoever is given an authority for a callback need not call back.
  const demandsIt = (later: Step): boolean => later.kind === "branch" && comesFrom(later.condition, key);
  const isUpToHolder = (clear: Sighting<BuiltinStep>): boolean =>
    loads.some((load) => load.run === clear.run && grantsAuthority(load)) &&
    !!findAfter(step, runsOtherCode) &&
    !findAfter(step, demandsIt);
  const elsewhere = clears.filter((clear) => clear.run !== run && standsAlone(clear));
  if (!elsewhere.every(isUpToHolder)) return undefined;

  const what = `${quoteStep(step)} sets ${authority ? "an authority" : "a flag"}`;
  const isOldValue = (source: Term): boolean => isLoad(source) && slotKey(source.input(0)) === key;
  if (clears.some((clear) => clear.run === run)) {
    // A nested call leaves the flag to the outer one, and `return-skips-code` reports a halt.
    const isGuarded = clears.some((clear) => clear.run === run && isOnlyIf(clear.step, step, isOldValue));
    const isOptional = run.steps[0] && findAfter(run.steps[0], (later) => (isSet(later) ? "stop" : succeeds(later)));
    if (isGuarded || isOptional || leak.kind !== "finish") return undefined;
    const message = `${what} that one path does not clear. Later calls in the transaction then still see it.`;
    return { at, span: step.span, severity: "warning", message, related: pathTo(leak) };
  }
  const isInModifier = isUnderModifier(step);
  const isEntry = step.args[0] && findSource(step.args[0], ({ origin }) => origin?.kind === "hash");
  if (isEntry && !isInModifier && !findAfter(step, runsOtherCode)) return undefined;
  const decidesTail = findAfter(
    step,
    (later) => later.kind === "branch" && later.frame?.callable.kind === "modifier" && comesFrom(later.condition, key),
  );
  // Whoever can make the amount equal an address of theirs is then trusted.
  const isMisused =
    authority !== undefined &&
    step.args[1]?.value === undefined &&
    step.args[1]?.type?.kind === "uint" &&
    step.args[1].hi >> 160n > 0n;
  const consequence = authority
    ? `A caller whose address equals ${quote(step.node.args[1])} is trusted for the rest of the transaction.`
    : "A later call in the same transaction finds it still set, as though this one had not ended.";
  const reader = decidesTail ?? (authority ?? loads[0])?.step;
  return {
    at,
    span: step.span,
    severity: isMisused || (isInModifier && decidesTail) ? "error" : "warning",
    message: `${what} in transient storage that ${elsewhere.length > 0 ? "only its holder's callback" : "nothing"} clears. ${consequence}`,
    related: reader ? [{ span: reader.span, message: "It is relied on here." }] : [],
  };
}

/** Whether a test between two steps looked at something that `matches`. */
function isOnlyIf(later: Step, earlier: Step, matches: (source: Term) => boolean): boolean {
  if (!wasTested(later.known, matches)) return false;
  const tests = (step: Step): boolean => step.kind === "branch" && findSource(step.condition, matches) !== undefined;
  return findBefore(later, (step) => (step === earlier ? "stop" : tests(step))) !== undefined;
}

function isUnderModifier({ frame }: Step): boolean {
  const isCalled = frame?.parent !== undefined && frame.calls.length > frame.parent.calls.length;
  return (isCalled ? frame.parent : frame)?.callable.kind === "modifier";
}

const runsOtherCode = (step: Step): boolean =>
  isBuiltin(step, "call", "callcode") || (step.kind === "solidity" && step.effects.calls);

/** Code that runs in this contract's storage and was not followed. */
function mayClear(step: Step): boolean {
  if (step.kind !== "solidity") return isBuiltin(step, "delegatecall");
  const { expression, what } = step;
  if (expression?.kind !== "internal-call") return what === "indirect-call" || what === "delegatecall";
  return !expression.callee.body || reachesBuiltin(expression.callee, "tstore");
}

/** By Solidity that assigns the variable, or by an inherited entry point or a modifier that no run covers. */
function isClearedOutOfSight(at: Sighting<BuiltinStep>, facts: Facts): boolean {
  const origin = at.step.args[0]?.origin;
  const variable = origin?.kind === "slot" ? origin.variable : undefined;
  const callables = hostsOf(at, facts).flatMap(({ linearization }) => linearization.flatMap((base) => base.callables));
  const isInherited = ({ source }: { source: string }): boolean => source !== facts.solidity?.unit.name;
  return callables.some((callable) => {
    const { body, kind, span, visibility } = callable;
    const isEntry = kind !== "modifier" && (visibility === "external" || visibility === "public");
    const isUnseen = isEntry ? isInherited(span) : kind === "modifier" && at.run.skipped.has(callable);
    if (isUnseen && reachesBuiltin(callable, "tstore")) return true;
    return (
      variable !== undefined &&
      statementsIn(body).some(
        (statement) =>
          statement.kind === "assign" &&
          statement.targets.some((target) => target?.kind === "variable" && target.variable === variable),
      )
    );
  });
}
