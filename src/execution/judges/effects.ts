import type { Effect } from "../../findings/claim.js";
import type { Probe } from "../machine/inspector.js";
import { freePointer, zeroSlot } from "../machine/objects.js";
import { builtins, isCall, isCreation, op, overlaps, regionOf, type Region } from "../machine/opcodes.js";
import type { Outcome } from "../machine/outcome.js";
import type { State } from "../machine/state.js";
import { memoryOf, operand, type Frame } from "../machine/stepper.js";
import { isPrecompile } from "../machine/surroundings.js";
import { contractAddress } from "../scenario.js";
import { addressLiteral, number } from "../text/values.js";
import { maxWord, wordAt, wordOfBytes } from "../words.js";

/** Looks for one effect in one run. */
export interface Lookout extends Probe {
  /** A clause that says what happened, if the effect was seen. */
  seen(outcome: Outcome): string | undefined;
}

export interface Scene {
  readonly state: State;
  readonly isAtStatement: (pc: number) => boolean;
  readonly isAssembly: (pc: number) => boolean;
}

/** The effects that are told from single instructions and from memory. */
export type WatchedEffect = Exclude<Effect, { kind: "depends-on-junk" | "never-ends" | "executes" }>;

export function lookoutFor(effect: WatchedEffect, scene: Scene): Lookout {
  switch (effect.kind) {
    case "failure-ignored":
      return atInstruction(scene, ({ opcode, result }) =>
        (isCall(opcode) || isCreation(opcode)) && result === 0n ? `the \`${nameOf(opcode)}\` fails` : undefined,
      );
    case "empty-account":
      return atInstruction(scene, ({ opcode, args: [, to = 0n] }) => {
        const account = BigInt.asUintN(160, to);
        const isEmpty = isCall(opcode) && !isPrecompile(account) && !scene.state.codeAt(account);
        return isEmpty
          ? `the \`${nameOf(opcode)}\` to ${addressLiteral(account)}, which has no code, succeeds`
          : undefined;
      });
    case "short-answer":
      return atInstruction(scene, ({ opcode, args, result, frame: { returnBytes } }) => {
        const size = args.at(-1) ?? 0n;
        return isCall(opcode) && result === 1n && returnBytes.length < size
          ? `${returnBytes.length} bytes come back for an output area of ${number(size)}`
          : undefined;
      });
    case "wraps":
      return atInstruction(scene, ({ opcode, args, result }) =>
        wraps(opcode, args)
          ? `\`${nameOf(opcode)}(${args.map(number).join(", ")})\` wraps to ${number(result)}`
          : undefined,
      );
    case "argument":
      return argumentLookout(effect, scene);
    case "changes-bits":
      return storeLookout(BigInt(effect.mask), scene);
    case "left-set":
      return transientLookout(scene);
    case "bad-free-pointer":
      return reservedWordLookout(freePointer, scene);
    case "zero-slot-set":
      return reservedWordLookout(zeroSlot, scene);
    case "overwrites":
      return overwritesLookout(scene);
    case "overwritten":
      return overwrittenLookout(scene);
  }
}

const nameOf = (opcode: number): string => builtins[opcode]?.name ?? "";
const ifSuccess = ({ end }: Outcome, clause: string | undefined): string | undefined =>
  end === "succeeds" ? clause : undefined;
const hex = (address: number): string => `0x${address.toString(16)}`;
const operandsOf = (opcode: number, frame: Frame): bigint[] =>
  Array.from({ length: builtins[opcode]?.inputs ?? 0 }, (_, depth) => operand(frame, depth));

interface Executed {
  readonly opcode: number;
  readonly args: readonly bigint[];
  readonly result: bigint;
  readonly frame: Frame;
}

function atInstruction({ isAtStatement }: Scene, test: (executed: Executed) => string | undefined): Lookout {
  let args: bigint[] = [];
  let clause: string | undefined;
  return {
    before(opcode, pc, frame) {
      if (isAtStatement(pc)) args = operandsOf(opcode, frame);
    },
    after(opcode, pc, frame) {
      if (isAtStatement(pc)) clause ??= test({ opcode, args, result: operand(frame, 0), frame });
    },
    seen: (outcome) => ifSuccess(outcome, clause),
  };
}

function wraps(opcode: number, [a = 0n, b = 0n]: readonly bigint[]): boolean {
  if (opcode === op.shl) return b !== 0n && (a > 255n || b << a > maxWord);
  return (
    (opcode === op.add && a + b > maxWord) || (opcode === op.sub && a < b) || (opcode === op.mul && a * b > maxWord)
  );
}

function argumentLookout(
  { builtin, index, min, max, means, mayRevert }: Extract<Effect, { kind: "argument" }>,
  scene: Scene,
): Lookout {
  let clause: string | undefined;
  return {
    before(opcode, pc, frame) {
      if (!scene.isAtStatement(pc) || nameOf(opcode) !== builtin) return;
      const value = operand(frame, index);
      if (BigInt(min) <= value && value <= BigInt(max)) clause ??= `\`${builtin}\` gets ${number(value)}, ${means}`;
    },
    seen: (outcome) => (mayRevert ? clause : ifSuccess(outcome, clause)),
  };
}

function storeLookout(mask: bigint, scene: Scene): Lookout {
  let clause: string | undefined;
  return {
    before(opcode, pc, frame) {
      if (opcode !== op.sstore || !scene.isAtStatement(pc)) return;
      const [slot, value] = [operand(frame, 0), operand(frame, 1)];
      const old = scene.state.load(contractAddress, slot);
      if (((old ^ value) & mask) !== 0n)
        clause ??= `slot ${number(slot)} goes from ${number(old)} to ${number(value)}, which changes other variables`;
    },
    seen: (outcome) => ifSuccess(outcome, clause),
  };
}

function transientLookout(scene: Scene): Lookout {
  const slots = new Set<bigint>();
  return {
    before(opcode, pc, frame) {
      if (opcode === op.tstore && scene.isAtStatement(pc)) slots.add(operand(frame, 0));
    },
    seen({ transientWrites }) {
      const left = transientWrites.find(({ slot, value }) => slots.has(slot) && value !== 0n);
      return left && `transient slot ${number(left.slot)} still holds ${number(left.value)} at the end`;
    },
  };
}

/** For the free memory pointer or the zero slot: the statement spoils it, and it is loaded before it is mended. */
function reservedWordLookout(address: number, scene: Scene): Lookout {
  const word = { start: address, end: address + 32 };
  const what = address === zeroSlot ? "the zero slot" : "the free memory pointer";
  let [proper, spoilt, clause]: [bigint?, bigint?, string?] = [];
  const isSpoilt = (value: bigint): boolean =>
    address === zeroSlot ? value !== 0n : value < (proper ?? 0n) || value >> 32n > 0n;
  return {
    before(opcode, pc, frame) {
      const written = regionOf(frame, builtins[opcode]?.writes);
      if (written && overlaps(written, word) && scene.isAtStatement(pc)) proper ??= wordAt(memoryOf(frame), address);
      if (spoilt !== undefined && opcode === op.mload && operand(frame, 0) === BigInt(address))
        clause ??= `${what} is ${number(spoilt)} when it is next loaded`;
    },
    after(opcode, _, frame) {
      if (proper === undefined || builtins[opcode]?.writes === undefined) return;
      const value = wordAt(memoryOf(frame), address);
      spoilt = isSpoilt(value) ? value : undefined;
    },
    seen: ({ returned }) =>
      clause ??
      (returned && spoilt !== undefined ? `${what} is ${number(spoilt)} when the function returns` : undefined),
  };
}

/** Tracks the writes to memory, each with the bytes that it replaced and those that it left. */
function writesLookout(
  onRead: (region: Region, pc: number) => void,
  onWrite: (region: Region, pc: number, isChanged: (at: number) => boolean, frame: Frame) => void,
): Probe {
  let pending: { region: Region; old: Uint8Array } | undefined;
  return {
    before(opcode, pc, frame) {
      const [read, region] = [regionOf(frame, builtins[opcode]?.reads), regionOf(frame, builtins[opcode]?.writes)];
      if (read) onRead(read, pc);
      pending = region && { region, old: memoryOf(frame).slice(region.start, region.end) };
    },
    after(_, pc, frame) {
      if (pending === undefined) return;
      const { region, old } = pending;
      onWrite(region, pc, (at) => memoryOf(frame)[at] !== (old[at - region.start] ?? 0), frame);
    },
  };
}

const addressesIn = ({ start, end }: Region): number[] =>
  Array.from({ length: Math.min(end - start, 0x2000) }, (_, index) => start + index);

function overwritesLookout({ isAtStatement, isAssembly }: Scene): Lookout {
  const [solidity, spoilt] = [new Set<number>(), new Set<number>()];
  let clause: string | undefined;
  const probe = writesLookout(
    (region, pc) => {
      const at = isAssembly(pc) ? undefined : addressesIn(region).find((each) => spoilt.has(each));
      if (at !== undefined) clause ??= `Solidity reads its own data at ${hex(at)} after the statement has changed it`;
    },
    (region, pc, isChanged, frame) => {
      const pointer = wordOfBytes(memoryOf(frame).subarray(freePointer, zeroSlot));
      for (const at of addressesIn(region).filter((each) => each >= 0x80)) {
        if (!isAssembly(pc)) solidity.add(at);
        if (isAtStatement(pc) && solidity.has(at) && at < pointer && isChanged(at)) spoilt.add(at);
        else if (!isAtStatement(pc)) spoilt.delete(at);
      }
    },
  );
  return { ...probe, seen: () => clause };
}

function overwrittenLookout({ isAtStatement }: Scene): Lookout {
  /** The bytes that the statement set to something, and that nothing has read. */
  const unread = new Set<number>();
  let [isRead, clause]: [boolean, string?] = [false];
  const probe = writesLookout(
    (region) => {
      for (const at of addressesIn(region)) isRead = unread.delete(at) || isRead;
    },
    (region, pc, isChanged, frame) => {
      for (const at of addressesIn(region)) {
        if (isAtStatement(pc) && memoryOf(frame)[at] !== 0) unread.add(at);
        else if (isChanged(at) && unread.delete(at))
          clause ??= `what it stored at ${hex(at)} is replaced before anything has read it`;
      }
    },
  );
  // The caller of an internal function may still read it.
  const isLost = ({ returned }: Outcome): boolean => unread.size > 0 && !isRead && !returned;
  return {
    ...probe,
    seen: (outcome) => ifSuccess(outcome, clause ?? (isLost(outcome) ? "nothing reads what it stored" : undefined)),
  };
}
