import {
  equatedWith,
  guardsOn,
  isDoneBefore,
  isSelected,
  reach,
  type Site,
  skippedBy,
  transientTraffic,
  usesOf,
  valueGiven,
} from "../../query/index.js";
import type { Idiom } from "../rule.js";

export const freshSlot: Idiom = {
  name: "fresh-slot",
  reason: "In a constructor, or where the whole slot was found to be zero, there is no neighbour to lose.",
  matches: (store) => {
    const isEmpty = (load: Site): boolean =>
      load.is("sload", "tload") && load.result?.at(store).max === 0n && guardsOn(load.result.at(store)).length > 0;
    return store.root?.kind === "constructor" || !!reach(store, { to: isEmpty, backwards: true, nearby: true });
  },
};

export const selectedSlot: Idiom = {
  name: "selected-slot",
  reason: "Where flags pick one of a few fixed slots without a branch, each of them is meant.",
  matches: (store) => isSelected(store.arg(0)),
};

export const releasedBySentinel: Idiom = {
  name: "released-by-sentinel",
  reason:
    "A constant that replaces the value set earlier in the call, or that every test treats as it does zero, releases the slot.",
  matches: (store) => {
    const { constant } = store.arg(1);
    const traffic = store.query.once(transientTraffic).find(({ stores }) => stores.includes(store));
    if (constant === undefined || !traffic) return false;
    const setsOther = (earlier: Site): boolean =>
      traffic.stores.includes(earlier) && earlier.arg(1).constant !== constant;
    const ignoresIt = ({ result }: Site): boolean =>
      !!result &&
      equatedWith(result).every((other) => other.constant !== undefined) &&
      usesOf(result, { through: "all" }).every(({ kind, operand }) => {
        const [set, unset] = [constant, 0n].map((word) => valueGiven(operand, [[result, word]]));
        return kind === "output" || (kind === "tested" && set !== undefined && set === unset);
      });
    return (
      !!reach(store, { to: setsOther, backwards: true }) ||
      (traffic.loads.filter(({ isWholeCall }) => isWholeCall).every(ignoresIt) &&
        traffic.loads.some(({ isWholeCall }) => isWholeCall))
    );
  },
};

export const tailDoneInBlock: Idiom = {
  name: "tail-done-in-block",
  reason: "A block that itself stores what the skipped code would have stored leaves nothing undone.",
  matches: (halt) => {
    const skips = [...skippedBy(halt)];
    return skips.length > 0 && skips.every(({ statement }) => isDoneBefore(halt, statement));
  },
};

export const simulation: Idiom = {
  name: "simulation",
  reason:
    "A contract that calls itself in order to revert, and has no other way to succeed, returns the revert data on purpose.",
  matches: (halt) => {
    const call = reach(halt, { to: (earlier) => earlier.does("call"), backwards: true });
    return (
      !!call?.arg(call.isBuiltin ? 1 : 0).isResultOf("address") &&
      !reach(call, { to: (later) => later.span !== halt.span && later.does("succeed") })
    );
  },
};
