import type { WordShape } from "../shape.js";
import { cleaned } from "../shape.js";
import { maxWord, wordOfBytes } from "../words.js";

/** The places where Solidity promises nothing. */
export const junkKinds = ["memory", "bits", "calldata", "calldata-bits", "alignment", "empty"] as const;
export type JunkKind = (typeof junkKinds)[number];

/** What differs between two runs of one scenario. No outcome should depend on any of it. */
export interface Conditions {
  readonly junk: readonly JunkKind[];
  /** Picks the junk. With 0 it is all ones. */
  readonly seed: number;
  /** If set, only the instruction at this program counter sees the junk. */
  readonly only?: number;
  /** Solidity's own code sees junk too, where it loads a word of memory that nothing has written. */
  readonly reachesSolidity?: boolean;
  /** Objects lie at other addresses, the code is longer and there is less gas. */
  readonly isMoved?: boolean;
}

export const clean: Conditions = { junk: [], seed: 0 };
/** For `only`: no instruction. */
export const nowhere = -1;
/** For `only`: Solidity's code or the caller, as they read what assembly left. */
export const atReturn = -2;

/** How far objects are from their usual addresses. */
export function shiftUnder({ junk, seed, isMoved }: Conditions): number {
  return (isMoved ? 0x60 : 0) + (junk.includes("alignment") ? ([0x11, 0x1f, 0x01][seed % 3] ?? 0) : 0);
}

/** Never zero. */
export function junkByte(seed: number, address: number): number {
  return seed === 0 ? 0xff : 1 + ((Math.imul(address + 1 + seed * 7919, 0x9e3779b1) >>> 16) % 255);
}

/** The same value to Solidity, with junk in the bits that its type does not use. `salt` makes it unlike others. */
export function dirtied(shape: WordShape, word: bigint, seed: number, salt: number): bigint {
  if (!hasUnusedBits(shape)) return word;
  const junk = wordOfBytes(Uint8Array.from({ length: 32 }, (_, at) => junkByte(seed + 1, 32 * salt + at)));
  if (shape.role === "bool") return word === 0n ? word : junk & ~1n;
  const used = shape.role === "signed" ? 2n ** BigInt(shape.bits) - 1n : cleaned(shape, maxWord);
  return (word & used) | (junk & ~used);
}

/** An enum has none: Solidity checks its range instead of masking it. */
export const hasUnusedBits = ({ role, bits }: WordShape): boolean => bits < 256 && role !== "enum";
