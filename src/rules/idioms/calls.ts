import {
  type Call,
  callOf,
  callsIn,
  chooser,
  guardsOn,
  reach,
  type Site,
  usesOf,
  type Value,
} from "../../query/index.js";
import type { Idiom } from "../rule.js";

const IDENTITY_PRECOMPILE = 4n;

/** The call that a site makes, or whose answer it loads or copies. */
const callAt = (site: Site): Call | undefined =>
  site.is("mload")
    ? callsIn(site.query).find(({ answers }) => answers.some(({ load }) => load === site))
    : callOf(site.result ?? site.returndataSize);

function callIdiom(name: string, reason: string, matches: (call: Call) => boolean): Idiom {
  return {
    name,
    reason,
    matches: (site) => {
      const call = callAt(site);
      return call !== undefined && matches(call);
    },
  };
}

export const identityCopy = callIdiom(
  "identity-copy",
  "The identity precompile copies memory, and fails only when the gas is gone.",
  ({ target }) => target.constant === IDENTITY_PRECOMPILE,
);

export const judgedByPrecompileOutput = callIdiom(
  "judged-by-precompile-output",
  "A precompile gives no revert data, so an output word that was cleared first, or is tested, shows its failure.",
  ({ target, answers }) =>
    target.constant !== undefined &&
    answers.some(
      ({ word, leftover }) =>
        leftover?.constant === 0n || usesOf(word, { through: "all" }).some(({ kind }) => kind === "tested"),
    ),
);

export const judgedByEffect = callIdiom(
  "judged-by-effect",
  "A later test of a balance, or of the code at a new address, shows whether the call did its work.",
  ({ site, target, ether, creates, result }) => {
    const isEffect = (value: Value): boolean =>
      value.isNewerThan(result) &&
      (value.isResultOf("extcodesize", "extcodehash")
        ? creates || !value.dependsOn(target.cleaned)
        : !!ether && value.isResultOf("balance", "selfbalance"));
    return (
      !site.is("staticcall") && !!reach(site, { to: (later) => later.does("test") && later.arg(0).dependsOn(isEffect) })
    );
  },
);

export const resetBeforeRetry = callIdiom(
  "reset-before-retry",
  "A call between a failed attempt and its retry, such as the reset of an allowance, is judged by the retry.",
  ({ site, target }) => {
    const callsTarget = (other: Site): boolean => other.is(site.name) && other.arg(1).is(target);
    const attempt = reach(site, { to: callsTarget, backwards: true, nearby: true })?.result?.at(site);
    return (
      attempt?.min === 0n &&
      guardsOn(attempt).some(({ isBefore }) => isBefore) &&
      !!reach(site, { to: callsTarget, nearby: true })
    );
  },
);

export const createdThenCalled = callIdiom(
  "created-then-called",
  "Solidity checks for code before it calls, so a call of the new contract on every path shows a failed creation.",
  ({ site, result, creates }) => {
    const checks = (later: Site): boolean =>
      (later.name === "external-call" || later.does("run unseen code")) &&
      later.args.some((operand) => operand.dependsOn(result));
    return creates && !reach(site, { to: (later) => later.does("succeed"), unless: checks });
  },
);

export const calledBefore = callIdiom(
  "called-before",
  "Solidity has already called that address, and checked then that it has code.",
  ({ site, target }) =>
    !!reach(site, {
      to: (earlier) => earlier.name === "external-call" && earlier.arg(0).dependsOn(target.cleaned),
      backwards: true,
    }),
);

export const pinnedCode = callIdiom(
  "pinned-code",
  "A callee whose code hash was tested is known code, which answers as its author expects.",
  ({ target }) =>
    guardsOn(target).some(
      ({ isBefore, subject }) => isBefore && subject.dependsOn((each) => each.isResultOf("extcodehash")),
    ),
);

export const typedCallee = callIdiom(
  "typed-callee",
  "An internal function that takes a contract type is promised a contract that keeps to that interface.",
  ({ target }) => {
    const { type } = target.cleaned;
    return type?.kind === "address" && type.contract === true && chooser(target) === "internal caller";
  },
);
