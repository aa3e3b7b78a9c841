import { findBefore } from "../../analysis/trace.js";
import { reach } from "../reach.js";
import { show, type Shown, succeeds } from "../show/show.js";
import type { Site } from "../site.js";
import { LOGS } from "../steps.js";
import { contents, isCutToSize, type Stretch, usedBytes } from "./contents.js";
import { type Extent, extentsOf } from "./extents.js";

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

/** A copy of variable size that can end before a read of its memory does, with nothing stored for the rest. */
export function shortCopyIn(read: Extent): { readonly copy: Site; readonly shown: Shown } | undefined {
  const { site, start, size, base } = read;
  const used = site.is("mload") ? usedBytes : undefined;
  const writesThere = (other: Site): Extent | undefined =>
    extentsOf(other).find((each) => each.mode === "write" && (each.area === "unknown" || each.base.is(base)));
  const copy =
    site.is("mload", "keccak256", "return", ...LOGS) &&
    reach(site, { to: (earlier) => !!writesThere(earlier), backwards: true, inBlock: true, nearby: true });
  const written = copy && copy.name.endsWith("copy") && !copy.is("returndatacopy") ? writesThere(copy) : undefined;
  if (!copy || !written || written.size.constant !== undefined || (written.start.distanceFrom(start) ?? -1n) < 0n)
    return undefined;
  const mayFillRest = (other: Site): boolean => {
    const filled = other === copy ? undefined : writesThere(other);
    return (
      other.does("run unseen code") ||
      (!!filled && (written.start.distanceFrom(filled.start.op("add", filled.size)) ?? -1n) < 0n)
    );
  };
  const length = used ? used(site)?.to : undefined;
  if ((used && (!length || isCutToSize(site))) || reach(site, { to: mayFillRest, backwards: true })) return undefined;
  const [end, copied] = [start.op("add", length ? BigInt(length) : size), written.start.op("add", written.size)];
  const shown = end.is(copied)
    ? undefined
    : show(site, { when: end.op("sub", copied).op("sgt", 0n), then: [succeeds] });
  return shown && { copy, shown };
}
