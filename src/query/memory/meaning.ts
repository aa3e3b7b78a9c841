import type { Write } from "../../analysis/memory/write.js";
import type { Term } from "../../analysis/values/term.js";
import { bitLength, trailingZeros } from "../../analysis/values/word.js";
import { isLoadedFrom } from "../../analysis/violations/borrowing.js";
import { natureOf } from "../nature.js";
import type { Site } from "../site.js";
import type { Value } from "../value.js";
import { addressIn } from "./addresses.js";

/** A set of the 32 bytes of a word. Bit 0 is the byte at the lowest address. */
export type Bytes = number;

const below = (count: number): Bytes => (count <= 0 ? 0 : count >= 32 ? ~0 : ~(~0 << count));

export const bytesBetween = (from: number, to: number): Bytes => below(to) & ~below(from);

export const bytesWith = (bits: bigint): Bytes =>
  bits === 0n ? 0 : bytesBetween(32 - Math.ceil(bitLength(bits) / 8), 32 - Math.floor(trailingZeros(bits) / 8));

/** The bytes of a stored word that carry its value. */
export interface Meaning {
  readonly value: Value;
  readonly bytes: Bytes;
  /** An address needs all of its bytes, a number its lowest. Of anything else a part may be all that is wanted. */
  readonly kind: "address" | "number" | "other";
}

/** Undefined for a store that carries no data: zeros, the free pointer, or a word that is put back. */
export function meaningOf({ content, address }: Write, site: Site): Meaning | undefined {
  if (content.kind !== "word" && content.kind !== "byte") return undefined;
  const value = site.value(content.value);
  if (content.kind === "byte") return value.constant ? { value, bytes: below(1), kind: "other" } : undefined;
  const { term, cleaned } = value;
  const isPointer =
    address.value === 0x40n && (term === site.step.visit?.pointer || term.value === 0x80n || addressIn(value));
  // Before any call, `returndatasize()` is a cheap zero.
  const isZero = cleaned.max === 0n || (term.origin?.kind === "returndata-size" && !term.origin.call);
  if (isZero || isPointer || (term.origin?.kind === "load" && isLoadedFrom(term, address))) return undefined;
  const bytes = bytesWith(cleaned.bits & ((1n << BigInt(bitLength(cleaned.max))) - 1n));
  const kind = isAccount(term) ? "address" : value.type?.kind === "uint" ? "number" : "other";
  return { value, bytes, kind };
}

function isAccount(term: Term): boolean {
  const [part, other] = term.linear.parts;
  return natureOf(part?.factor === 1n << 96n && !other ? part.atom : term) === "account";
}

/** Whether the value is spoiled without those bytes. A hash may take a number's high bytes alone, to group keys. */
export function isLoss({ bytes, kind }: Meaning, missing: Bytes, isExact: boolean): boolean {
  if ((bytes & ~missing) === 0) return true;
  if (kind === "address") return (bytes & missing) !== 0;
  return kind === "number" && (isExact || bytes !== ~0) && (bytes & missing & bytesBetween(31, 32)) !== 0;
}
