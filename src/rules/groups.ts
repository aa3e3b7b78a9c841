/** The manual's index of rules, by the mistake that a reader would look for. */
export const ruleGroups: Readonly<Record<string, readonly string[]>> = {
  "A `memory-safe` that is false, unproved or missing": [
    "memory-safe-violated", "memory-safe-unproved", "memory-safe-missing", "memoryguard-lost", "deprecated-annotation",
  ],
  "Overwriting memory that belongs to something else": [
    "free-pointer-clobbered", "free-pointer-rewound", "zero-slot-clobbered", "fixed-memory-address",
    "borrowed-memory-not-restored", "unbounded-memory-offset", "memory-out-of-bounds",
  ],
  "Allocating too little": ["allocation-too-small", "allocation-size-wraps", "unreserved-memory", "missing-length"],
  "Using memory that does not hold what you think": [
    "unwritten-memory", "stale-memory", "store-erased", "store-left-out", "store-changes-nothing", "alignment-assumed",
  ],
  "Mixing up pointers, lengths and data": [
    "pointer-length-mixup", "length-word-as-data", "data-as-pointer", "data-location-mixup", "unscaled-index",
  ],
  "Bits in the wrong place": [
    "dirty-bits", "missing-mask", "misaligned-value", "misaligned-comparison", "missing-sign-extension", "packed-fields-overlap",
  ],
  "Arithmetic and tests that go wrong": [
    "wrapping-arithmetic", "zero-divisor", "signedness-mismatch", "bitwise-as-logical", "swapped-operands", "constant-condition",
  ],
  "Trusting a call's outcome": [
    "unchecked-call", "missing-code-check", "unchecked-returndata-size", "stale-returndata", "return-on-failure",
  ],
  "Trusting calldata": [
    "calldata-out-of-bounds", "unchecked-calldata-offset", "unchecked-calldata-suffix", "calldata-encoding-assumed", "fixed-calldata-position",
  ],
  "Letting anyone take control": ["arbitrary-delegatecall", "arbitrary-storage-write", "arbitrary-sweep"],
  "Writing the wrong storage": [
    "storage-slot-collision", "packed-neighbour-clobbered", "packed-offset-ignored", "offset-as-slot", "transient-not-cleared",
  ],
  "Encoding an event, an error or a result wrongly": ["event-mismatch", "error-mismatch", "return-data-mismatch", "unpadded-return"],
  "Code that is skipped or never ends": ["return-skips-code", "switch-missing-case", "unreachable-code", "loop-never-advances"],
  "A change in behaviour": ["behaviour-changed", "depends-on-junk"],
  "Code that the compiler rejects or miscompiles": ["static-safety", "solc-drops-memory-write", "solc-drops-storage-write"],
  "Code that was not fully checked": ["not-reviewed", "partly-checked", "ir-unavailable"],
  "Faulty suppressions": ["invalid-suppression", "unused-suppression"],
};
