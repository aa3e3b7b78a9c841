import type { Place } from "../../analysis/memory/write.js";
import { findAfter, isBuiltin, type Step } from "../../analysis/trace.js";
import { minus } from "../../analysis/values/linear.js";
import type { Query } from "../query.js";
import { reach } from "../reach.js";
import type { Site } from "../site.js";

const WRITES = ["mstore", "mstore8", "calldatacopy", "codecopy", "extcodecopy", "returndatacopy"];

export interface UnreadWrite {
  readonly site: Site;
  /** Later assembly that is known to read it. */
  readonly reader: Site | undefined;
}

/** The writes that later code may need, in blocks that name no Solidity variable and never read them again. */
export function writesUnreadInBlock(query: Query): UnreadWrite[] {
  const writes = query.builtins(...WRITES).filter(({ block }) => block?.references.size === 0);
  const kept = new Set(writes.filter(({ step }) => mayBeRead(step)).map(({ node }) => node));
  return writes.flatMap((site) => {
    const write = site.step.kind === "builtin" && !kept.has(site.node) ? site.step.write : undefined;
    if (!write) return [];
    const search = (matches: (later: Step) => boolean): Site | undefined =>
      reach(site, {
        to: ({ step }) => !replaces(step, write) && matches(step),
        unless: ({ step }) => replaces(step, write),
      });
    const overlapOf = (later: Step): boolean | undefined =>
      later.kind === "builtin" && !!later.read && overlap(write, later.read);
    const mayUse = (later: Step): boolean =>
      overlapOf(later) !== false ||
      (later.kind === "solidity" && later.effects.usesFreeMemory) ||
      (later.kind === "finish" && !site.isWholeCall);
    return search(mayUse) ? { site, reader: search((later) => overlapOf(later) === true) } : [];
  });
}

/** Like the optimiser, this knows only of places that are a constant apart. Undefined where it cannot tell. */
function overlap(a: Place, b: Place): boolean | undefined {
  const { parts, constant: distance } = minus(b.address.linear, a.address.linear);
  if (parts.length > 0) return undefined;
  const size = distance >= 0n ? a.size.value : b.size.value;
  if (distance === 0n) return true;
  return size === undefined ? undefined : (distance > 0n ? distance : -distance) < size;
}

const replaces = (step: Step, place: Place): boolean =>
  isBuiltin(step, ...WRITES) && step.write?.address === place.address && step.write.size === place.size;

function mayBeRead(store: Step): boolean {
  const write = store.kind === "builtin" ? store.write : undefined;
  if (!write) return true;
  const reads = (step: Step): boolean =>
    step.kind === "builtin" && (step.name === "msize" || (!!step.read && overlap(write, step.read) !== false));
  return (
    findAfter(store, (step) => (step.kind === "exit" || replaces(step, write) ? "stop" : reads(step))) !== undefined
  );
}
