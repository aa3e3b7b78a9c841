import { guardsOn, reach, SIGN_BIT, type Site, usesOf, type Value } from "../../query/index.js";
import type { Idiom } from "../rule.js";

export const rawHelper: Idiom = {
  name: "raw-helper",
  reason: "Whoever calls a helper of one unguarded assignment, and does not guard its result, asks for raw arithmetic.",
  matches: ({ owner, node, result }) => {
    const [statement, ...others] = owner?.body?.kind === "sequence" ? owner.body.statements : [owner?.body];
    const [only, ...rest] = statement?.kind === "assembly" ? (statement.block.body?.statements ?? []) : [];
    if (
      only?.kind !== "assign-single" ||
      others.length + rest.length > 0 ||
      !["internal", "private"].includes(owner?.visibility ?? "")
    )
      return false;
    // In a contract only the bare opcode counts.
    const isBare = only.value === node && node.args.every(({ kind }) => kind !== "call");
    return (
      (isBare || owner?.contract?.kind !== "contract") &&
      !(result && usesOf(result, { through: "all" }).some(({ kind }) => kind === "tested"))
    );
  },
};

export const overflowCheck: Idiom = {
  name: "overflow-check",
  reason: "`div(mul(a, b), a)` and `div(not(0), a)` are halves of a check for overflow, for which 0 is a fine answer.",
  matches: (site) => {
    const isProduct = (earlier: Site): boolean =>
      earlier.is("mul") && site.arg(0).is(earlier.result) && earlier.args.some((each) => each.is(site.arg(1)));
    return site.arg(0).min >= SIGN_BIT / 2n || !!reach(site, { to: isProduct, backwards: true, nearby: true });
  },
};

export const twosComplement: Idiom = {
  name: "twos-complement",
  reason:
    "A negation, the addition of a negative constant and the masks `sub(shl(n, 1), 1)` and `sub(flag, 1)` wrap by design.",
  matches: (site) => {
    const isPower = (earlier: Site): boolean => earlier.is("shl", "exp") && site.arg(0).is(earlier.result);
    const isMask = site.is("sub") && !!reach(site, { to: isPower, backwards: true, nearby: true });
    const isFlag = site.is("sub") && site.arg(0).max <= 1n && site.arg(1).constant === 1n;
    return site.arg(0).constant === 0n || isMask || isFlag || site.args.some(({ min }) => min >= SIGN_BIT);
  },
};

export const boundedTotal: Idiom = {
  name: "bounded-total",
  reason:
    "A counter that steps by one, and a total of amounts that another contract or a checked sum has accepted, stay far below 2^256.",
  matches: (site) => {
    if (!site.is("add") || !site.result || usesOf(site.result).some(({ kind }) => kind === "compared")) return false;
    const isAccepted = (amount: Value): boolean =>
      amount.constant === 1n ||
      (amount.nature !== "loaded" && guardsOn(amount).some(({ isBefore }) => isBefore)) ||
      [true, false].some((backwards) =>
        reach(site, {
          to: (other) => other.does("call") && !other.isBuiltin && other.args.some((each) => each.dependsOn(amount)),
          backwards,
        }),
      );
    return site.args.some(isAccepted);
  },
};

export const inexactDivision: Idiom = {
  name: "inexact-division",
  reason: "An unsigned comparison of a remainder with zero asks whether the division was exact, whatever the sign.",
  matches: (site) => {
    const [lesser, greater] = site.is("lt") ? site.args : site.args.toReversed();
    const isRemainder = (earlier: Site): boolean => earlier.is("smod") && !!greater?.is(earlier.result);
    return (
      site.is("lt", "gt") &&
      lesser?.constant === 0n &&
      !!reach(site, { to: isRemainder, backwards: true, nearby: true })
    );
  },
};

export const mindsTheSign: Idiom = {
  name: "minds-the-sign",
  reason: "Code that tests or extracts the top bit of an operand has chosen its opcode with the sign in mind.",
  matches: (site) =>
    site.args.some(
      (operand) =>
        operand.constant === undefined &&
        usesOf(operand, { through: [], anywhere: true }).some(({ site: use, other: { constant } }) =>
          use.is("shr", "sar")
            ? constant === 255n
            : use.is("slt", "sgt") && (constant === 0n || constant === 2n * SIGN_BIT - 1n),
        ),
    ),
};
