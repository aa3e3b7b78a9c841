import type { Rule } from "../rule.js";
import { alignmentAssumed } from "./alignment-assumed.js";
import { allocationSizeWraps } from "./allocation-size-wraps.js";
import { allocationTooSmall } from "./allocation-too-small.js";
import { borrowedMemoryNotRestored } from "./borrowed-memory-not-restored.js";
import { dataAsPointer } from "./data-as-pointer.js";
import { dataLocationMixup } from "./data-location-mixup.js";
import { fixedMemoryAddress } from "./fixed-memory-address.js";
import { freePointerClobbered } from "./free-pointer-clobbered.js";
import { freePointerRewound } from "./free-pointer-rewound.js";
import { lengthWordAsData } from "./length-word-as-data.js";
import { memoryOutOfBounds } from "./memory-out-of-bounds.js";
import { missingLength } from "./missing-length.js";
import { pointerLengthMixup } from "./pointer-length-mixup.js";
import { staleMemory } from "./stale-memory.js";
import { storeChangesNothing } from "./store-changes-nothing.js";
import { storeErased } from "./store-erased.js";
import { storeLeftOut } from "./store-left-out.js";
import { unboundedMemoryOffset } from "./unbounded-memory-offset.js";
import { unreservedMemory } from "./unreserved-memory.js";
import { unscaledIndex } from "./unscaled-index.js";
import { unwrittenMemory } from "./unwritten-memory.js";
import { zeroSlotClobbered } from "./zero-slot-clobbered.js";

/** A rule that names a cause comes before one that would report its effect. */
export const memoryRules: readonly Rule[] = [
  freePointerClobbered,
  zeroSlotClobbered,
  dataLocationMixup,
  pointerLengthMixup,
  dataAsPointer,
  staleMemory,
  borrowedMemoryNotRestored,
  lengthWordAsData,
  unreservedMemory,
  allocationTooSmall,
  allocationSizeWraps,
  freePointerRewound,
  missingLength,
  unscaledIndex,
  alignmentAssumed,
  unboundedMemoryOffset,
  memoryOutOfBounds,
  fixedMemoryAddress,
  storeErased,
  storeLeftOut,
  storeChangesNothing,
  unwrittenMemory,
];
