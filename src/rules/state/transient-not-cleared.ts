import {
  always,
  equatedWith,
  invocationsAround,
  isStoredOutOfSight,
  lowMask,
  mayStoreUnseen,
  reach,
  type Site,
  type Traffic,
  transientTraffic,
  type Value,
} from "../../query/index.js";
import { releasedBySentinel } from "../idioms/state.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { pathTo, say } from "../say.js";

export const transientNotCleared: Rule = {
  id: "transient-not-cleared",
  severity: "error",
  summary: "A flag or an authority is put in transient storage and not cleared.",
  explanation:
    "Transient storage lasts for the whole transaction, not for one call. A lock, an “inside a call” flag or an " +
    "authorised address that stays set is seen by every later call of a batch or a bundle.\n\n" +
    "It is an error when an amount is left in a slot that is compared with the caller. A flag or an authority that " +
    "nothing clears, and a clearing that one path skips, are warnings, since the value may be meant to last. " +
    "Amounts and counters stay quiet, as does a slot that another entry point clears, unless only the authority " +
    "itself can call that. A library's setter is judged where it is called.",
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
  except: [releasedBySentinel],
  *check(q) {
    const traffic = q.once(transientTraffic);
    // An entry point that stores to any slot may be the one that clears.
    if (traffic.some(({ isAnywhere, stores }) => isAnywhere && stores.some(({ isWholeCall }) => isWholeCall))) return;
    for (const slot of traffic.filter(({ isAnywhere, loads }) => !isAnywhere && loads.length > 0))
      for (const store of slot.stores) {
        const hit = isJudged(store, slot) && leak(store, slot);
        if (hit) yield hit;
      }
  },
};

/** Only a whole call shows what is left behind, or a modifier that nothing in the file uses. */
function isJudged({ root, isWholeCall, span }: Site, { stores }: Traffic): boolean {
  if (root?.kind !== "modifier") return isWholeCall && root?.kind !== "constructor";
  return !stores.some((other) => other.span === span && other.isWholeCall);
}

const grantsAuthority = ({ result }: Site): boolean =>
  !!result && equatedWith(result).some((other) => other.isResultOf("caller"));

function leak(store: Site, { loads, stores }: Traffic): Hit | undefined {
  const authority = loads.find(grantsAuthority);
  const isOldValue = (value: Value): boolean => loads.some(({ result }) => result && value.dependsOn(result));
  const sets = (site: Site): boolean => {
    const value = site.arg(1);
    return (
      stores.includes(site) &&
      value.max > 0n &&
      !isOldValue(value) &&
      (!!authority || value.isResultOf("address", "caller") || value.constant !== undefined)
    );
  };
  const ends = (later: Site): boolean => later.does("succeed");
  // A setter that is given the slot again stores to it as it did here, whatever it branches on.
  const setsAgain = (later: Site): boolean =>
    later.callee === store.owner && later.args.some((each) => each.is(store.arg(0)));
  const end =
    sets(store) &&
    reach(store, { to: ends, unless: (later) => stores.includes(later) || setsAgain(later) || mayStoreUnseen(later) });
  if (!end || isStoredOutOfSight(store)) return undefined;

  // An abstract contract may leave it to its heirs to call a function.
  const clears = stores.filter(
    (other) => !sets(other) && (other.sharesRun(store) || other.isWholeCall || other.contract?.kind === "abstract"),
  );
  const followsSet = (clear: Site): boolean => !!reach(clear, { to: sets, backwards: true });
  const standsAlone = (clear: Site): boolean =>
    clear.isWholeCall ? !followsSet(clear) : !clears.some((other) => other.span === clear.span && followsSet(other));
  const elsewhere = clears.filter((clear) => !clear.sharesRun(store) && standsAlone(clear));
  const testsOldValue = (site: Site): boolean => site.does("test") && isOldValue(site.arg(0));
  const callsOut = !!reach(store, { to: (later) => later.does("call") && !later.is("staticcall") });
  // Whoever is given an authority for a callback need not call back.
  const isUpToHolder = (clear: Site): boolean =>
    callsOut &&
    loads.some((load) => load.sharesRun(clear) && grantsAuthority(load)) &&
    !reach(store, { to: testsOldValue });
  if (!elsewhere.every(isUpToHolder)) return undefined;

  const what = say`${store} sets ${authority ? "an authority" : "a flag"}`;
  const own = clears.filter((clear) => clear.sharesRun(store));
  if (own.length > 0) {
    // A nested call leaves the flag to the outer one, and `return-skips-code` reports a halt.
    const isNested = own.some((clear) =>
      reach(clear, { to: testsOldValue, unless: (earlier) => earlier === store, backwards: true }),
    );
    const isOptional = !!reach(store, {
      to: (earlier) => earlier.does("test") && !!reach(earlier, { to: ends, unless: sets }),
      backwards: true,
    });
    if (isNested || isOptional || !end.is("finish")) return undefined;
    return finding(
      store,
      always,
      "possible",
      `${what} that one path does not clear. Later calls in the transaction then still see it.`,
      { related: pathTo(end) },
    );
  }
  // The entry of a mapping is a record for the transaction, unless it is set around other code.
  const isInModifier = [store, ...invocationsAround(store).slice(0, 1)].some(({ owner }) => owner?.kind === "modifier");
  if (store.arg(0).dependsOn(({ nature }) => nature === "hash") && !isInModifier && !callsOut) return undefined;
  const value = store.arg(1);
  // Whoever can make the amount equal an address of theirs is then trusted.
  const isMisused =
    !!authority && value.constant === undefined && value.type?.kind === "uint" && value.max > lowMask(160);
  const consequence = authority
    ? say`A caller whose address equals ${value} is trusted for the rest of the transaction.`
    : "A later call in the same transaction finds it still set, as though this one had not ended.";
  return finding(
    store,
    always,
    isMisused ? "certain" : "possible",
    `${what} in transient storage that ${elsewhere.length > 0 ? "only its holder's callback" : "nothing"} clears. ${consequence}`,
    {
      related: [note(reach(store, { to: testsOldValue }) ?? authority ?? loads[0], "It is relied on here.")],
      effect: { kind: "left-set" },
    },
  );
}
