import { keepsOldBytes, resumes } from "../../analysis/violations/borrowing.js";
import { reach, type SiteTest } from "../reach.js";
import type { Site } from "../site.js";
import { type Extent, extentsOf } from "./extents.js";

/** Whether a store puts back, or merges with, the word that was loaded from the same address. */
export const putsBack = ({ step }: Site): boolean => step.kind === "builtin" && keepsOldBytes(step);

/** Whether a store only borrows its word: it, or a later one of the block to the same address, puts the old one back. */
export const borrows = (store: Site): boolean =>
  putsBack(store) ||
  !!reach(store, {
    to: (later) => later.is("mstore") && later.arg(0).is(store.arg(0)) && putsBack(later),
    inBlock: true,
    nearby: true,
  });

/** Whether the first byte that a store wrote is still there at a later site. */
export function isStillStored(store: Site, { step }: Site): boolean {
  const [first] = step.memory.pieces(store.arg(0).term, 1, step.known);
  return first?.source === "written" && first.write?.step === store.step;
}

/** For a store that ends the borrowing of a word for a hash or a call: the load of another word that it puts there. */
export function wrongRestore({ site, area, base, start }: Extent): { save: Site; borrow: Site } | undefined {
  const origin = area === "object" && site.is("mstore") ? site.arg(1).term.origin : undefined;
  if (origin?.kind !== "load" || !site.value(origin.address).distanceFrom(start)) return undefined;
  const before = (from: Site | undefined, to: SiteTest): Site | undefined =>
    from && reach(from, { to, unless: (other) => other.is("loop"), backwards: true, inBlock: true, nearby: true });
  const storesThere: SiteTest = (other) => other.is("mstore") && other.arg(0).is(start);
  const takesItIn: SiteTest = (other) =>
    !other.is("mload") && extentsOf(other).some((each) => each.mode === "read" && each.base.is(base));
  const borrow = before(before(site, takesItIn), storesThere);
  const save = before(borrow, (other) => other.is("mload") && site.arg(1).is(other.result));
  return borrow && save && resumes(site) && !reach(site, { to: storesThere, inBlock: true })
    ? { save, borrow }
    : undefined;
}
