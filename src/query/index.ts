/** All that rules may ask. They see sites and values, and never the terms and steps behind them. */

export { bitLength, hex, isPowerOfTwo, lowMask, MAX_WORD, SIGN_BIT, trailingZeros } from "../analysis/values/word.js";
export { whoReaches } from "./access.js";
export {
  declaredWidth,
  extractOf,
  isBitPattern,
  isBitPosition,
  type Part,
  partsOf,
  shareInputs,
  significantBits,
  signOf,
} from "./bits.js";
export {
  type CalldataRead,
  calldataReads,
  calldataValueAt,
  distanceToPlaced,
  headPosition,
  headSize,
  isDynamic,
  offsetLoadedFrom,
  parameterAt,
  sizeOfHeads,
  testsLayout,
} from "./calldata.js";
export { type Answer, type Call, callOf, callsIn } from "./calls.js";
export { chooser, isChosenBy, isJudgedAlone, isSelected, keyOf } from "./chooser.js";
export { completionOf } from "./completion.js";
export { forwardedAnswerAt, isAtOtherEnd, type Misencoding, misencodingOf, selectorOf } from "./encoding.js";
export { type Guard, guardsOn, testsBefore } from "./guards.js";
export { type Stall, stallOf } from "./loops.js";
export {
  isFromPackedBytes,
  isHandedBack,
  isWorkingValue,
  type NarrowWord,
  narrowWords,
  usesBeyond,
  wholeUsesOf,
} from "./narrow.js";
export { isAvoidedByCallers, queryUnit, queryYul } from "./open.js";
export { writesUnreadInBlock } from "./optimiser/memory-writes.js";
export { storesKeptByHalt } from "./optimiser/storage-writes.js";
export type { Query } from "./query.js";
export { invocationsAround, reach, reachEitherWay, twinsOf } from "./reach.js";
export {
  actsOn,
  always,
  type Grounds,
  type Milestone,
  passes,
  show,
  type Shown,
  succeeds,
  type Supposition,
  suspected,
  valueGiven,
} from "./show/show.js";
export { isNamedAfter, isSlipOfSelector, type Slip, slipOfTopic, topicCount } from "./signatures.js";
export type { Site } from "./site.js";
export { isDoneBefore, type Skip, skippedBy } from "./skipped.js";
export { CALLS, COMPARISONS, CREATIONS, LOGS } from "./steps.js";
export {
  declaredFieldOf,
  type Field,
  fieldsOfWord,
  hostsOf,
  packedSlotsOf,
  type Slot,
  variableAt,
  variablesIn,
} from "./storage/layout.js";
export { assignsField, differInStride, type Fate, fatesOf, readsBits, tryOut } from "./storage/packed.js";
export {
  isStoredOutOfSight,
  loadsFromOtherStorage,
  mayStoreUnseen,
  type Traffic,
  transientTraffic,
} from "./storage/traffic.js";
export { equatedWith, isKept, type Use, usedBits, usedBytes, usesOf } from "./uses/uses.js";
export type { Value } from "./value.js";
export { isAddress, isArithmetic, type Wrap, wrapOf } from "./wraps.js";
