import { Fault, type Repairer, type Subject } from "../fault.js";
import type { Repair } from "../patch.js";
import { annotate, replaceComments } from "./annotation.js";
import { moveToFreeMemory, rereadFreePointer, restoreFreePointer, restoreZeroSlot } from "./borrowed.js";
import * as checks from "./checks.js";
import * as objects from "./objects.js";
import * as values from "./values.js";

/** By rule: the repairs of a block's heading. */
const ofHeadings: Readonly<Record<string, readonly Repairer<Subject>[]>> = {
  "memory-safe-missing": [annotate],
  "deprecated-annotation": [replaceComments, annotate],
};

/** By rule: the repairs of a block's code. */
const ofCode: Readonly<Record<string, readonly Repairer[]>> = {
  "free-pointer-clobbered": [restoreFreePointer, moveToFreeMemory],
  "zero-slot-clobbered": [restoreZeroSlot, moveToFreeMemory],
  "fixed-memory-address": [moveToFreeMemory],
  "memory-safe-violated": [moveToFreeMemory],
  "stale-memory": [rereadFreePointer],
  "unreserved-memory": [objects.reserve],
  "allocation-too-small": [objects.reserveEnough],
  "length-word-as-data": [objects.skipLengthWord],
  "unscaled-index": [objects.scaleLength],
  "data-location-mixup": [objects.readWhereItLies],
  "store-left-out": [objects.coverStoredWord],
  "store-erased": [objects.storeLastFieldFirst],
  "dirty-bits": [values.cleanNarrowValues],
  "swapped-operands": [values.swapOperands],
  "bitwise-as-logical": [values.makeLogical],
  "signedness-mismatch": [values.flipSignedness],
  "missing-sign-extension": [values.extendSign],
  "loop-never-advances": [values.stepTestedVariable],
  "fixed-calldata-position": [values.useParameter],
  "unchecked-call": [checks.checkResult],
  "unchecked-returndata-size": [checks.checkReturnedSize],
  "missing-code-check": [checks.checkCode],
  "calldata-out-of-bounds": [checks.checkCalldataLength],
  "wrapping-arithmetic": [checks.checkOverflow],
  "zero-divisor": [checks.checkDivisor],
};

export const repairableRules: readonly string[] = [...Object.keys(ofHeadings), ...Object.keys(ofCode)];

export function isRepairable(rule: string): boolean {
  return repairableRules.includes(rule);
}

export function changesCode(rule: string): boolean {
  return rule in ofCode;
}

/** The repairs to try for a finding, the best first. */
export function proposeRepairs(subject: Subject): Repair[] {
  const { rule } = subject.diagnostic;
  const fault = changesCode(rule) ? Fault.of(subject) : undefined;
  if (fault) return (ofCode[rule] ?? []).flatMap((repairer) => [...repairer(fault)]);
  return (ofHeadings[rule] ?? []).flatMap((repairer) => [...repairer(subject)]);
}
