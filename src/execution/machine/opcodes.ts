import type { Builtin, MemoryRange } from "../../yul/builtin-table.js";
import { builtin } from "../../yul/builtins.js";
import { operand, type Frame } from "./stepper.js";

// prettier-ignore
export const op = {
  stop: 0x00, add: 0x01, mul: 0x02, sub: 0x03, div: 0x04, sdiv: 0x05, mod: 0x06, smod: 0x07, addmod: 0x08, mulmod: 0x09,
  exp: 0x0a, signextend: 0x0b, lt: 0x10, gt: 0x11, slt: 0x12, sgt: 0x13, eq: 0x14, iszero: 0x15, and: 0x16, or: 0x17,
  xor: 0x18, not: 0x19, byte: 0x1a, shl: 0x1b, shr: 0x1c, sar: 0x1d, clz: 0x1e, keccak256: 0x20, balance: 0x31,
  origin: 0x32, caller: 0x33, callvalue: 0x34, calldataload: 0x35, calldatacopy: 0x37, codecopy: 0x39, extcodesize: 0x3b, extcodecopy: 0x3c,
  returndatacopy: 0x3e, extcodehash: 0x3f, timestamp: 0x42, mload: 0x51, mstore: 0x52, mstore8: 0x53, sload: 0x54,
  sstore: 0x55, jumpi: 0x57, tload: 0x5c, tstore: 0x5d, mcopy: 0x5e, log0: 0xa0, log1: 0xa1, log2: 0xa2, log3: 0xa3,
  log4: 0xa4, create: 0xf0, call: 0xf1, callcode: 0xf2, return: 0xf3, delegatecall: 0xf4, create2: 0xf5,
  staticcall: 0xfa, revert: 0xfd, invalid: 0xfe, selfdestruct: 0xff,
} as const;

/** By opcode, for those above. */
export const builtins = new Array<Builtin | undefined>(256).fill(undefined);
for (const [name, opcode] of Object.entries(op)) builtins[opcode] = builtin(name);

export const isCall = (opcode: number): boolean =>
  opcode === op.call || opcode === op.staticcall || opcode === op.delegatecall || opcode === op.callcode;
export const isCreation = (opcode: number): boolean => opcode === op.create || opcode === op.create2;

/** Bytes of memory or calldata. Huge numbers are only roughly right. */
export interface Region {
  readonly start: number;
  readonly end: number;
}

/** The memory that the next instruction reads or writes. Undefined if it is none. */
export function regionOf(frame: Frame, range: MemoryRange | undefined): Region | undefined {
  if (range === undefined) return undefined;
  const start = Number(operand(frame, range.pointer));
  const size = "bytes" in range ? range.bytes : Number(operand(frame, range.length));
  return size > 0 ? { start, end: start + size } : undefined;
}

export const overlaps = (a: Region, b: Region): boolean => a.start < b.end && b.start < a.end;
