import { findBefore, isBuiltin, type Step } from "../analysis/trace.js";
import { findSource, isResultOf } from "../analysis/values/flow.js";
import { testsSince } from "../analysis/values/knowledge.js";
import type { Term } from "../analysis/values/term.js";
import { chooserOfSymbol, rootsOf } from "./chooser.js";
import { natureOf } from "./nature.js";
import { reach } from "./reach.js";
import type { Site } from "./site.js";
import { DEEDS } from "./steps.js";

const isSender = (term: Term): boolean => isResultOf(term, "caller", "origin");

const recoversSigner = ({ origin }: Term): boolean =>
  origin?.kind === "solidity" && origin.expression.kind === "opaque" && origin.expression.what === "ecrecover";

/** A test that tells senders apart by something that they do not pick: state, the contract itself or a signature. */
function checksAccess(test: Term, { run }: Site): boolean {
  if (findSource(test, recoversSigner)) return true;
  if (!findSource(test, isSender)) return false;
  const others = rootsOf(test).filter((symbol) => !isSender(symbol));
  // A balance or an allowance is the sender's own.
  const isCredential = (symbol: Term): boolean =>
    chooserOfSymbol(symbol, run) !== "sender" &&
    !(
      findSource(symbol, isSender) &&
      symbol.type?.kind === "uint" &&
      findSource(test, ({ operator }) => operator === "lt")
    );
  return others.length === 0 || others.some(isCredential);
}

/** Whether only callers whom the contract trusts get to a site. It has to trust whoever deploys it. */
export const isPrivileged = (site: Site): boolean =>
  site.root?.kind === "constructor" ||
  testsSince(site.step.known).some(({ term }) => checksAccess(term, site)) ||
  findBefore(site.step, (step) => step.kind === "solidity" && step.what === "modifier") !== undefined;

/**
 * Who can get to a site and have its effects kept.
 * - `anyone`: nothing on the way could tell callers apart.
 * - `anyone, while state allows`: only a switch in storage is tested, which is the same for every caller.
 */
export function whoReaches(site: Site): "anyone" | "anyone, while state allows" | "some" {
  const { step, run, root } = site;
  const isEntry = run.external && root?.kind !== "constructor" && root?.contract?.kind !== "library";
  // A derived contract may put the check in a hook that it overrides.
  if (!isEntry || (run.speculative && site.contract?.kind === "abstract")) return "some";
  const mayAuthorise = (other: Step): boolean =>
    DEEDS["run unseen code"](other) || DEEDS.call(other) || (other.kind === "solidity" && other.what === "ecrecover");
  const [first] = run.steps;
  if (step !== first && !findBefore(step, (earlier) => (mayAuthorise(earlier) ? "stop" : earlier === first)))
    return "some";
  const checksLater = (later: Site): boolean => later.does("test") && !!findSource(later.arg(0).term, isSender);
  if (!site.does("succeed") && !reach(site, { to: (later) => later.does("succeed"), unless: checksLater }))
    return "some";

  const tested = testsSince(step.known).flatMap(({ term }) => rootsOf(term));
  const checks = tested.filter((symbol) => mayTellCallersApart(symbol, site) && !isLock(symbol, site));
  return checks.length === 0
    ? "anyone"
    : checks.every((symbol) => isSwitch(symbol, site))
      ? "anyone, while state allows"
      : "some";
}

/** What an access check would read: the sender, the contract's state, a proof or the answer of another contract. */
function mayTellCallersApart(symbol: Term, site: Site): boolean {
  const { origin } = symbol;
  if (origin?.kind === "builtin") return ["caller", "origin", "address", "sload", "tload"].includes(origin.name);
  if (origin?.kind === "merged")
    return !!findSource(
      symbol,
      (source) => source.operator === "symbol" && source.origin?.kind !== "merged" && mayTellCallersApart(source, site),
    );
  const who = chooserOfSymbol(symbol, site.run);
  return who === "nobody" ? natureOf(symbol) === "hash" : who !== "sender";
}

function writes(step: Step, { origin, inputs }: Term): boolean {
  if (origin?.kind === "builtin")
    return isBuiltin(step, origin.name.replace("load", "store")) && step.args[0] === inputs[0];
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : undefined;
  return origin?.kind === "state" && target?.kind === "variable" && target.variable === origin.variable;
}

/** Storage that is written both before a site and after it, as a reentrancy lock is. */
const isLock = (symbol: Term, site: Site): boolean =>
  [true, false].every((backwards) => reach(site, { to: ({ step }) => writes(step, symbol), backwards }));

/** A variable that this call leaves as it is, or the entry that the site is about to write. */
function isSwitch(symbol: Term, { step, run }: Site): boolean {
  const { origin } = symbol;
  if (origin?.kind === "builtin") return writes(step, symbol);
  const isVariable = origin?.kind === "state" && origin.variable.kind === "state" && natureOf(symbol) !== "account";
  return isVariable && !run.steps.some((other) => writes(other, symbol));
}
