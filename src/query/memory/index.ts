/** What rules may ask about memory, beside the questions of `../index.ts`. */

export {
  addressIn,
  indexIn,
  isCount,
  isGrowthOf,
  lengthIn,
  pointsToInnerLength,
  referenceIn,
  roundedObjectIn,
} from "./addresses.js";
export { isStillStored, putsBack, wrongRestore } from "./borrowing.js";
export { indexesFromZero, isAtMost, overrunOf, stopsAtCount, underflowOf } from "./bounds.js";
export { type Breach, breaches, type Violation, violations } from "./breaches.js";
export { contents, overwrittenIn, temporaryReads, zeroSlotWriter } from "./contents.js";
export { type Extent, extentsOf, sizedExtents, unsureExtents, wordExtents } from "./extents.js";
export { gapIn, pointerAfterAnswer, shortCopyIn } from "./gaps.js";
export { exposureOf, firstReadOf, isLengthTrusted, lasts, liveAfter } from "./lifetime.js";
export { arrayAt, objectOf, sizeOf, wordAt } from "./objects.js";
export { brokenCalls, checkedCalls, conditionOf } from "./preconditions.js";
export { isBlank, isPaidFor, narrowRoundingIn, type Reservation, reservations, storePastEnd } from "./reservations.js";
export { erasedByPadding, lostStores } from "./stores.js";
export { harmOfAnnotation, hasAnnotation, unfinished, type Verdict, verdicts } from "./verdicts.js";
