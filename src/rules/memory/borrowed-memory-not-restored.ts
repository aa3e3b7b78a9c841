import type { Access } from "../../analysis/memory/breach.js";
import type { MemoryObject } from "../../analysis/memory/objects.js";
import { type BuiltinStep, findBefore, isBuiltin, type Step } from "../../analysis/trace.js";
import { baseOf, dependsOn } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, pathTo, quoteStep, value } from "../support/phrases.js";
import {
  blockQuery,
  keepsOldBytes,
  laterInBlock,
  loadsLength,
  mayHaveSpareRoom,
  resumes,
} from "./support/borrowing.js";
import {
  doubtfulAccesses,
  firstInBlock,
  gapBetween,
  offsetOf,
  type Touch,
  wordAccesses,
} from "./support/memory-ranges.js";

export const borrowedMemoryNotRestored: Rule = {
  id: "borrowed-memory-not-restored",
  severity: "error",
  summary: "An array's length, or the memory just before an object, is overwritten and not put back.",
  explanation:
    "To hash or send data with a prefix and no copy, assembly writes the prefix over the length word or the words " +
    "before it. Unless every path restores each from its own copy, the array is left with a false length and the " +
    "previous object with a corrupt tail.\n\n" +
    "It is a warning when the block never loaded the word before the object, since it may know that word to be " +
    "unused. Blocks that restore what they borrow, or that halt, stay quiet.",
  help: "Load each word before overwriting it, and store it back on every path out of the block.",
  bad: `function digest(bytes memory data) internal view returns (bytes32 result) {
    assembly {
        let length := mload(data)
        mstore(data, caller())
        result := keccak256(data, add(length, 0x20))
    }
}`,
  good: `function digest(bytes memory data) internal view returns (bytes32 result) {
    assembly {
        let length := mload(data)
        mstore(data, caller())
        result := keccak256(data, add(length, 0x20))
        mstore(data, length)
    }
}`,
  checkFacts: (facts) => [
    ...faultsOf(facts).flatMap((fault) => lengthLeft(fault) ?? []),
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), neighbourLeft),
    ...wordAccesses(facts).flatMap((at) => wrongWordRestored(at) ?? []),
  ],
};

function lengthLeft(at: Fault): Hit | undefined {
  const { step, breach } = at;
  if (breach.kind !== "length" || breach.object.empty) return undefined;
  const { object } = breach;
  const store = step.memory.pieces(object.address, 32, step.known).find(({ write }) => write)?.write;
  if (store?.step?.kind !== "builtin" || !store.certain || store.step.visit !== step.visit) return undefined;
  const { lo, hi } = step.known.interval(offsetOf(store, object.address));
  if (lo <= -32n || hi >= 32n) return undefined;
  const isNewLength =
    store.address === object.address &&
    object.lengths.some((length) => dependsOn(breach.value, length)) &&
    breach.value.operator !== "or";
  // A number that the block was given may be the length to put back, or a new one.
  const isGiven =
    breach.value.origin?.kind === "parameter" && !breach.value.origin.controlled && !restoresLater(store.step, object);
  if (store.address === object.address && breach.value.type?.kind === "uint" && (isGiven || !loadsLength(at, object)))
    return undefined;
  const takesItIn = (later: Step): boolean => {
    const read = later.kind === "builtin" && later.name !== "mload" && later.name !== "mcopy" ? later.read : undefined;
    return read !== undefined && (gapBetween(object.address.linear, read.address.linear) ?? 32) < 32;
  };
  const reader = isNewLength ? undefined : laterInBlock(store.step, takesItIn);
  if (!reader) return undefined;
  return {
    at,
    span: store.step.span,
    message: `${quoteStep(store.step)} borrows the length word of ${code(object.name)}, and it is not put back. Solidity resumes with a false length.`,
    related: [{ span: reader.span, message: "The borrowed word is used here." }, ...pathTo(step)],
    violates: true,
  };
}

/** Some path after the store puts a length of the object back. */
const restoresLater = (store: Step, { address, lengths }: MemoryObject): boolean =>
  !!laterInBlock(
    store,
    (later) =>
      isBuiltin(later, "mstore") && later.args[0] === address && lengths.some((length) => length === later.args[1]),
  );

const loadsBefore = blockQuery(
  (step, address: Term) =>
    isBuiltin(step, "mload") && !!step.read && (gapBetween(step.read.address.linear, address.linear) ?? 0) > 0,
);

function neighbourLeft(at: Touch<Access>): Hit | undefined {
  const { step, place } = at;
  const object = place.mode === "write" && place.region.kind === "object" ? place.region.object : undefined;
  if (!object || mayHaveSpareRoom(object) || step.name !== "mstore" || keepsOldBytes(step)) return undefined;
  const before = gapBetween(place.address.linear, object.address.linear) ?? 0;
  if (before <= 0) return undefined;
  const isLeft = ({ kind, memory, known }: Step): boolean =>
    kind === "exit" &&
    memory
      .pieces(place.address, Math.min(before, 32), known)
      .some(({ source, write }) => source === "written" && write?.step === step);
  const exit = laterInBlock(step, isLeft);
  if (!exit) return undefined;
  const wasSaved = loadsBefore(at, object.address);
  return {
    at,
    span: step.span,
    severity: wasSaved ? "error" : "warning",
    message: `${quoteStep(step)} overwrites memory before ${code(object.name)}, and it is not put back. The end of the previous object is corrupt when Solidity resumes.`,
    related: pathTo(exit),
    violates: wasSaved,
  };
}

/** A word is borrowed for a hash or a call, and then gets what was saved from another address beside it. */
function wrongWordRestored(at: Touch): Hit | undefined {
  const { step, place } = at;
  const [address, word] = step.args;
  const base = place.region.kind === "object" && step.name === "mstore" ? place.region.object.address : undefined;
  if (!base || !address || !word || word.value !== undefined || word.id < (step.visit?.time ?? 0)) return undefined;
  const earlier = (from: Step | undefined, matches: (other: BuiltinStep) => boolean): Step | undefined =>
    from &&
    findBefore(from, (other) =>
      other.visit !== step.visit || other.kind === "loop" ? "stop" : other.kind === "builtin" && matches(other),
    );
  const savedFrom = word.origin?.kind === "load" ? word.origin.address : undefined;
  if (!savedFrom || !gapBetween(savedFrom.linear, address.linear)) return undefined;
  const reader = earlier(step, ({ name, read }) => name !== "mload" && !!read && baseOf(read.address) === base);
  const borrow = earlier(reader, ({ write }) => write?.address === address);
  const save = earlier(borrow, ({ result }) => result === word);
  const storesThere = (later: Step): boolean => isBuiltin(later, "mstore") && later.args[0] === address;
  if (!borrow || !save || laterInBlock(step, storesThere) || !resumes(at)) return undefined;
  return {
    at,
    span: step.span,
    message: `${quoteStep(step)} restores a borrowed word with what was saved from ${value(savedFrom)}, another address. Solidity resumes with the wrong contents there.`,
    related: [
      { span: save.span, message: "The word is saved here." },
      { span: borrow.span, message: "The other one is borrowed here." },
    ],
  };
}
