import { always, reach, type Site } from "../../query/index.js";
import { finding, type Rule } from "../rule.js";
import { say } from "../say.js";

export const storeChangesNothing: Rule = {
  id: "store-changes-nothing",
  severity: "warning",
  summary: "A word is stored where it was just loaded from, unchanged.",
  explanation:
    "The store has no effect, so one of the two places is most likely the wrong one: a copy that reads its " +
    "destination leaves it as it was.\n\n" +
    "A word that is put back after other code may have changed it stays quiet, and so does a copy whose two ends " +
    "are the same for only some callers.",
  help: "Load from the source and store to the destination, or remove the store.",
  bad: `function copyFirst(uint256[1] memory from, uint256[1] memory to) internal pure {
    assembly {
        mstore(to, mload(to))
    }
}`,
  good: `function copyFirst(uint256[1] memory from, uint256[1] memory to) internal pure {
    assembly {
        mstore(to, mload(from))
    }
}`,
  *check(q) {
    const stores = q.builtins("mstore", "sstore", "tstore", "mcopy");
    const idle = new Set(stores.filter(changesNothing));
    const working = new Set(idle.size === 0 ? [] : stores.flatMap((site) => (idle.has(site) ? [] : site.span)));
    for (const site of idle) {
      if (working.has(site.span)) continue;
      yield finding(
        site,
        always,
        "possible",
        say`${site} writes back what is at ${site.arg(0)} already, so it changes nothing.`,
      );
    }
  },
};

function changesNothing(store: Site): boolean {
  const [place, value] = [store.arg(0), store.arg(1)];
  if (store.is("mcopy")) return place.is(value);
  if (value.nature !== "loaded") return false;
  const load = reach(store, {
    to: (earlier) =>
      earlier.is(store.name.replace("store", "load")) && earlier.arg(0).is(place) && value.is(earlier.result),
    unless: (earlier) =>
      earlier.is(store.name, "mstore8", "merge", "loop") || earlier.name.endsWith("copy") || earlier.does("call"),
    backwards: true,
    inBlock: true,
  });
  return load !== undefined;
}
