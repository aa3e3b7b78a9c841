import { FREE_POINTER, MEMORY_LIMIT } from "../../analysis/memory/objects.js";
import { findBefore } from "../../analysis/trace.js";
import { loadsFreePointer } from "../../analysis/violations/lifetime.js";
import { reach } from "../reach.js";
import { show, type Shown, succeeds } from "../show/show.js";
import type { Site } from "../site.js";
import { LOGS } from "../steps.js";
import { usesOf } from "../uses/uses.js";
import type { Value } from "../value.js";
import { contents, isCutToSize, type Stretch, bytesTakenBy } from "./contents.js";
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
  const used = site.is("mload") ? bytesTakenBy(site) : isPlaceholder ? undefined : { from: 0, to: Infinity };
  const gap = used && gaps.find(({ from, to }) => from < used.to && to > used.from);
  if (!gap || (stored.length === 0 && !gap.writer && mayBePrepared(read))) return undefined;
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

/** A copy of variable size that can end before a hash, a log or a load of its memory does, with nothing stored for the rest. */
export function shortCopyIn(read: Extent): { readonly copy: Site; readonly shown: Shown } | undefined {
  const { site, start, size, base } = read;
  if (!site.is("mload", "keccak256", ...LOGS) || site.callers.length > 0) return undefined;
  const writeOf = (other: Site): Extent | undefined =>
    extentsOf(other).find((each) => each.mode === "write" && (each.area === "unknown" || each.base.is(base)));
  const copy = reach(site, { to: (earlier) => !!writeOf(earlier), backwards: true, inBlock: true, nearby: true });
  const copied = copy?.is("calldatacopy", "mcopy", "codecopy", "extcodecopy") ? writeOf(copy) : undefined;
  if (!copy || !copied || copied.size.constant !== undefined || !isAtOrPast(copied.start, start)) return undefined;

  const mayFillRest = (other: Site): boolean => {
    const filled = other === copy ? undefined : writeOf(other);
    return other.does("run unseen code") || (!!filled && !isAtOrPast(copied.start, filled.end));
  };
  const taken = site.is("mload") ? !isCutToSize(site) && bytesTakenBy(site)?.to : size;
  if (!taken || reach(site, { to: mayFillRest, backwards: true })) return undefined;
  const excess = start.op("add", taken).op("sub", copied.end);
  const shown = show(site, { when: excess.op("sgt", 0n), then: [succeeds] });
  return shown && { copy, shown };
}

const isAtOrPast = (address: Value, other: Value): boolean => (address.distanceFrom(other) ?? -1n) >= 0n;

/** A load of the free pointer, from just past a call's output area, whose result is too narrow for an address or never is one. */
export function pointerAfterAnswer(call: Site): Site | undefined {
  if (!extentsOf(call).some(({ mode, end }) => mode === "write" && end.constant === FREE_POINTER)) return undefined;
  const load = reach(call, { to: ({ step }) => loadsFreePointer(step), inBlock: true });
  const uses = load?.result?.nature === "pointer" ? usesOf(load.result) : [];
  const isNarrow = uses.some(({ kind, bits }) => kind === "output" && bits < MEMORY_LIMIT);
  const isNoAddress =
    call.isWholeCall && uses.length > 0 && !uses.some(({ kind }) => kind === "range" || kind === "memory");
  return isNarrow || isNoAddress ? load : undefined;
}
