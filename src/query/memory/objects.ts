import { loadAt } from "../../analysis/memory/load.js";
import { fixedSize, type MemoryObject, objectAt, strideOf } from "../../analysis/memory/objects.js";
import { baseOf } from "../../analysis/values/flow.js";
import { offsetBy } from "../../analysis/values/operations.js";
import { mayHaveSpareRoom } from "../../analysis/violations/borrowing.js";
import type { Type } from "../../solidity/model.js";
import type { Site } from "../site.js";
import type { Value } from "../value.js";

/** A Solidity array, string or struct in memory, as one site sees it. `model` is for `query/` alone. */
export class HeapObject {
  readonly address: Value;
  readonly type: Type;
  /** Bytes per element, if it has a length word. */
  readonly stride: bigint | undefined;

  constructor(
    readonly model: MemoryObject,
    site: Site,
  ) {
    this.address = site.value(model.address);
    this.type = model.type;
    this.stride = model.stride;
  }

  /**
   * - `unassigned`: it is the default value of its type, which is the zero slot.
   * - `decoded`, `allocated`: compiled code made it during the run, so its size is exact.
   * - `argument`: unknown callers pass it.
   * - `built`: assembly made or moved it, or a struct holds it as a buffer, so it may have room at either end.
   */
  get source(): "unassigned" | "decoded" | "allocated" | "argument" | "built" | "unknown" {
    const { empty, fresh, controlled, address } = this.model;
    if (empty) return "unassigned";
    if (fresh) return controlled && address.inputs.length === 0 ? "decoded" : "allocated";
    return mayHaveSpareRoom(this.model) ? "built" : address.inputs.length === 0 ? "argument" : "unknown";
  }

  /** The length that it has when the run first sees it. */
  get length(): Value | undefined {
    const [first] = this.model.lengths;
    return first && this.address.site.value(first);
  }

  /** The numbers of elements that it is known to have room for. */
  get counts(): Value[] {
    const fixed = this.type.kind === "array" ? this.type.length : undefined;
    return (fixed === undefined ? this.model.lengths : [fixed]).map((count) => this.address.site.value(count));
  }

  /** The bytes that it takes with a length, by default its first. */
  size(length = this.length ?? this.address): Value {
    return sizeWith(this.type, length);
  }
}

function sizeWith(type: Type, length: Value): Value {
  const stride = strideOf(type);
  return stride ? length.op("mul", stride).op("add", 32n) : length.site.value(fixedSize(type) ?? 0n);
}

/** The bytes that an object of a type takes, by the length that lies at its address. */
export const sizeOf = (type: Type, address: Value): Value => sizeWith(type, wordAt(address));

/** The object that an address points to, or into. */
export function objectOf({ term, site }: Value): HeapObject | undefined {
  const base = baseOf(term);
  const object = base && objectAt(base);
  return object && new HeapObject(object, site);
}

/** What `mload` would give at the address's site. */
export const wordAt = ({ term, site }: Value): Value => site.value(loadAt(site.step.memory, term, site.step.known));

/** The array whose data starts at an address, in memory or in calldata. */
export function arrayAt(start: Value): { name: string; stride: bigint; hasLength(count: Value): boolean } | undefined {
  const { origin, name = "" } = start.term;
  if (origin?.kind === "calldata-offset")
    return {
      name: name.replace(/\.offset$/, ""),
      stride: origin.stride,
      hasLength: ({ term }) => term === origin.length,
    };
  const object = objectOf(start)?.model;
  if (!object?.stride || start.term !== offsetBy(object.address, 32n)) return undefined;
  return { name: object.name, stride: object.stride, hasLength: ({ term }) => object.lengths.includes(term) };
}
