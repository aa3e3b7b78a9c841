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
export { indexesFromZero, isAtMost, overrunOf, stopsAtCount, underflowOf } from "./bounds.js";
export { type Breach, breaches, type Violation, violations } from "./breaches.js";
export { contents, isStillStored, overwrittenIn, temporaryReads, usedBytes, zeroSlotWriter } from "./contents.js";
export { type Extent, extentsOf, looseExtents, sizedExtents, wordExtents } from "./extents.js";
export { gapIn, shortCopyIn } from "./gaps.js";
export { exposureOf, firstReadOf, isLengthTrusted, lasts, liveAfter, resumes } from "./lifetime.js";
export { arrayAt, type HeapObject, objectOf, sizeOf, wordAt } from "./objects.js";
export { brokenCalls, checkedCalls, conditionOf } from "./preconditions.js";
export { isBlank, isPaidFor, narrowRoundingIn, reservations } from "./reservations.js";
export { erasedByPadding, loadedAt, lostStores, putsBack } from "./stores.js";
export { hasAnnotation, unfinished, type Verdict, verdicts } from "./verdicts.js";
