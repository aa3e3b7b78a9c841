import type { Rule } from "../rule.js";
import { errorMismatch } from "./error-mismatch.js";
import { eventMismatch } from "./event-mismatch.js";
import { offsetAsSlot } from "./offset-as-slot.js";
import { packedNeighbourClobbered } from "./packed-neighbour-clobbered.js";
import { packedOffsetIgnored } from "./packed-offset-ignored.js";
import { storageSlotCollision } from "./storage-slot-collision.js";
import { transientNotCleared } from "./transient-not-cleared.js";

export const stateRules: readonly Rule[] = [
  packedOffsetIgnored,
  packedNeighbourClobbered,
  storageSlotCollision,
  transientNotCleared,
  eventMismatch,
  errorMismatch,
  offsetAsSlot,
];
