import { isInMemory, objectAt, strideOf } from "../../analysis/memory/objects.js";
import { findBefore, isBuiltin, type Step } from "../../analysis/trace.js";
import { baseOf, isControlled, isIteration, symbolsOf } from "../../analysis/values/flow.js";
import { type Term, ZERO } from "../../analysis/values/term.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Type } from "../../solidity/model.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import { offsetOf } from "./support/memory-ranges.js";

export const dataAsPointer: Rule = {
  id: "data-as-pointer",
  severity: "error",
  summary: "An array or a struct that is built in assembly has data where Solidity expects a pointer.",
  explanation:
    "In memory, an element or a member that is itself a struct, an array, `bytes` or a `string` is not stored in " +
    "place. Its word holds the address of another object. If a block writes the fields in a row, as calldata has " +
    "them, Solidity follows the first field as an address.\n\n" +
    "The rule reports a word there that comes from the caller's input or is a hash. Addresses, zero and values of " +
    "unknown origin stay quiet.",
  help: "Build each inner object at an address of its own, and store that address.",
  bad: `struct Key { bytes32 id; }

function wrap(bytes32 id) external pure returns (Key[] memory keys) {
    assembly {
        keys := mload(0x40)
        mstore(keys, 1)
        mstore(add(keys, 0x20), id)
        mstore(0x40, add(keys, 0x40))
    }
}`,
  good: `struct Key { bytes32 id; }

function wrap(bytes32 id) external pure returns (Key[] memory keys) {
    assembly {
        keys := mload(0x40)
        mstore(keys, 1)
        mstore(add(keys, 0x20), add(keys, 0x40))
        mstore(add(keys, 0x40), id)
        mstore(0x40, add(keys, 0x60))
    }
}`,
  checkFacts: (facts) => faultsOf(facts).flatMap((at) => judge(at) ?? []),
};

/** The offsets at which an object of the type holds its first pointers. */
function pointerOffsets(type: Type): bigint[] {
  if (type.kind === "array") return isInMemory(type.element) ? [strideOf(type) ?? 0n] : [];
  const members = type.kind === "struct" ? type.members : [];
  return members.flatMap((member, index) => (isInMemory(member.type) ? [32n * BigInt(index)] : []));
}

function isData(word: Term): boolean {
  const symbols = word.value === undefined ? symbolsOf(word) : [];
  // An argument in memory may hold pointers of its own, unless it is a byte array.
  const isBytes = ({ origin }: Term): boolean =>
    origin?.kind === "load" && objectAt(baseOf(origin.address) ?? ZERO)?.stride === 1n;
  return (
    symbols.length > 0 && symbols.every((each) => isControlled(each) || isBytes(each) || each.origin?.kind === "hash")
  );
}

function judge(at: Fault): Hit | undefined {
  const { step: exit, breach } = at;
  if (breach.kind !== "reference" || baseOf(breach.value) !== baseOf(exit.visit?.pointer ?? ZERO)) return undefined;
  for (const offset of pointerOffsets(breach.variable.type)) {
    // A loop's first iteration stands for the others.
    const fills = (step: Step): boolean => {
      const gap = step.kind === "builtin" && step.write ? offsetOf(step.write, breach.value) : undefined;
      return gap?.constant === offset && gap.parts.every(({ atom }) => isIteration(atom));
    };
    const store = findBefore(exit, (earlier) => (earlier.visit === exit.visit ? fills(earlier) : "stop"));
    if (!store || !isBuiltin(store, "mstore") || !isData(store.args[1] ?? ZERO)) continue;
    const message = `${quoteStep(store)} puts data where ${code(breach.variable.name)} holds the address of an inner object. Solidity follows it as a pointer.`;
    return { at, span: store.span, message, violates: true };
  }
  return undefined;
}
