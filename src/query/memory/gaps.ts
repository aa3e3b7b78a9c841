import { findBefore } from "../../analysis/trace.js";
import { reach } from "../reach.js";
import { contents, type Stretch, usedBytes } from "./contents.js";
import type { Extent } from "./extents.js";

export interface Gap extends Stretch {
  readonly isBetweenStores: boolean;
}

/** The first bytes that matter in a read of temporary memory, and that no assembly wrote. */
export function gapIn(read: Extent): Gap | undefined {
  const { site, size } = read;
  const stretches = contents(read);
  const gaps = stretches.filter(({ holds }) => holds === "nothing" || holds === "leftovers");
  if (gaps.length === 0) return undefined;
  const stored = stretches.filter(({ holds }) => holds === "stored");
  // With nothing stored for it, a short range or the data of a revert is a mere placeholder.
  const isPlaceholder = stored.length === 0 && (site.is("revert") || (size.constant ?? 0n) < 32n);
  const used = site.is("mload") ? usedBytes(site) : isPlaceholder ? undefined : { from: 0, to: Infinity };
  const gap = used && gaps.find(({ from, to }) => from < used.to && to > used.from);
  if (!gap || (stored.length === 0 && gap.holds === "nothing" && mayBePrepared(read))) return undefined;
  // A write at an address that the analysis cannot place may have filled it.
  if (findBefore(site.step, (step) => step.kind === "builtin" && step.write?.region.kind === "unknown"))
    return undefined;
  return {
    ...gap,
    isBetweenStores: stored.some(({ to }) => to <= gap.from) && stored.some(({ from }) => from >= gap.to),
  };
}

/** The callers of an internal function may have filled a range, unless its own block does so on another branch. */
function mayBePrepared({ site, start, area }: Extent): boolean {
  if (site.isWholeCall || (site.is("mload") && area === "free")) return false;
  const stores = site.query.builtins("mstore").filter((store) => store.sharesBlock(site) && store.arg(0).is(start));
  return stores.length === 0 || !!reach(site, { to: (later) => stores.includes(later), inBlock: true });
}
