import type { Place, Region } from "../../analysis/memory/write.js";
import { baseOf } from "../../analysis/values/flow.js";
import { faultsOf } from "../../analysis/verdict.js";
import type { Query } from "../query.js";
import type { Site } from "../site.js";
import { CALLS, CREATIONS, LOGS } from "../steps.js";
import type { Value } from "../value.js";
import { HeapObject } from "./objects.js";

/** A range of memory that a builtin reads or writes. `place` is for `query/` alone. */
export class Extent {
  readonly start: Value;
  readonly size: Value;
  /** `low` is all below 0x80, and `free` all from the free pointer on. */
  readonly area: Region["kind"];

  constructor(
    readonly site: Site,
    readonly place: Place,
    readonly mode: "read" | "write",
  ) {
    this.start = site.value(place.address);
    this.size = site.value(place.size);
    this.area = place.region.kind;
  }

  /** The object that it lies in, or appears to. */
  get object(): HeapObject | undefined {
    const { region } = this.place;
    return region.kind === "object" ? new HeapObject(region.object, this.site) : undefined;
  }

  /** The object or the free pointer from which its start counts, or else zero. */
  get base(): Value {
    return this.site.value(baseOf(this.place.address) ?? 0n);
  }

  get end(): Value {
    return this.start.op("add", this.size);
  }

  get offset(): Value {
    return this.start.op("sub", this.base);
  }
}

/** What a site reads, then what it writes. Empty ranges are left out. */
export function extentsOf(site: Site): Extent[] {
  const { step } = site;
  if (step.kind !== "builtin") return [];
  const read = step.read ? [new Extent(site, step.read, "read")] : [];
  return step.write ? [...read, new Extent(site, step.write, "write")] : read;
}

const CONSUMERS = ["keccak256", "return", "revert", ...CREATIONS, ...LOGS, ...CALLS];
const COPIES = ["mcopy", "calldatacopy", "returndatacopy", "codecopy", "extcodecopy"];

const sized = (query: Query): Extent[] => query.builtins(...CONSUMERS, ...COPIES).flatMap(extentsOf);

const words = (query: Query): Extent[] =>
  query.facts
    .builtins("mload", "mstore", "mstore8")
    .flatMap(({ step, run }) => (step.args[0]?.value === undefined ? extentsOf(query.siteOf(step, run)) : []));

/** The ranges whose size is an argument. */
export const sizedExtents = (query: Query): readonly Extent[] => query.once(sized);

/** The single words and bytes whose address is not a constant. */
export const wordExtents = (query: Query): readonly Extent[] => query.once(words);

/** The ranges that are not proved to keep to the model, and loads of a byte string's data, which it lets run on to a whole word. */
export function unsureExtents(query: Query): Extent[] {
  const loads = wordExtents(query).filter(
    ({ site, object, start }) =>
      site.is("mload") && site.step.breaches.length === 0 && object?.stride === 1n && !start.is(object.address),
  );
  const unproved = faultsOf(query.facts).flatMap(({ step, run, breach }) =>
    breach.kind === "access" ? new Extent(query.siteOf(step, run), breach.access, breach.access.mode) : [],
  );
  return [...loads, ...unproved];
}

/** The ranges that are hashed, returned, logged, sent or deployed. */
export const consumedExtents = (query: Query): Extent[] =>
  sizedExtents(query).filter(({ mode, site }) => mode === "read" && site.name !== "mcopy");
