import type { Sighting } from "../../analysis/facts.js";
import type { Place } from "../../analysis/memory/write.js";
import { type BuiltinStep, findAfter, isBuiltin, type Step } from "../../analysis/trace.js";
import { minus } from "../../analysis/values/linear.js";
import type { Hit, Rule } from "../old-rule.js";
import { quoteStep } from "../support/phrases.js";
import { optimisingSolc } from "./support/compiler-bugs.js";

const WRITES = ["mstore", "mstore8", "calldatacopy", "codecopy", "extcodecopy", "returndatacopy"];

export const solcDropsMemoryWrite: Rule = {
  id: "solc-drops-memory-write",
  severity: "error",
  summary: "The optimiser of solc 0.8.13 and 0.8.14 removes this write to memory (InlineAssemblyMemorySideEffects).",
  explanation:
    "Without `viaIR`, these versions optimise a block that names no Solidity variable as though it were a whole " +
    "program. A write to memory that the block does not read again is removed, even if later code needs it.\n\n" +
    "It is an error when the write moves the free pointer, or later assembly reads it. Other lost writes are " +
    "warnings. Other versions, builds without the optimiser and builds with `viaIR` stay quiet.",
  help: "Compile with solc 0.8.15 or later. Until then, merge the blocks, or name a Solidity variable in this one.",
  bad: `function digest() external view returns (bytes32 result) {
    assembly { mstore(0x00, caller()) }
    assembly { result := keccak256(0x00, 0x20) }
}`,
  good: `function digest() external view returns (bytes32 result) {
    assembly {
        mstore(0x00, caller())
        result := keccak256(0x00, 0x20)
    }
}`,
  exampleCompiler: { version: "0.8.13", optimizer: true },
  *checkFacts(facts) {
    const settings = optimisingSolc(facts, "0.8.13", "0.8.15");
    if (!settings || settings.viaIR) return;
    const writes = facts.builtins(...WRITES).filter(({ step }) => step.visit?.block?.references.size === 0);
    const kept = new Set(writes.filter(({ step }) => mayBeRead(step)).map(({ step }) => step.node));
    const byBlock = new Map<unknown, Hit>();
    for (const at of writes) {
      const block = at.step.visit?.block;
      const hit = kept.has(at.step.node) ? undefined : checkWrite(at, settings.version);
      const earlier = byBlock.get(block);
      if (hit && (!earlier || (earlier.severity === "warning" && hit.severity === "error"))) byBlock.set(block, hit);
    }
    yield* byBlock.values();
  },
};

/** Like the optimiser, this knows only of places that are a constant apart. Undefined where it cannot tell. */
function overlap(a: Place, b: Place): boolean | undefined {
  const { parts, constant: distance } = minus(b.address.linear, a.address.linear);
  if (parts.length > 0) return undefined;
  const size = distance >= 0n ? a.size.value : b.size.value;
  if (distance === 0n) return true;
  return size === undefined ? undefined : (distance > 0n ? distance : -distance) < size;
}

const replaces = (step: Step, place: Place): boolean =>
  isBuiltin(step, ...WRITES) && step.write?.address === place.address && step.write.size === place.size;

function mayBeRead(store: BuiltinStep): boolean {
  const { write } = store;
  if (!write) return true;
  const reads = (step: Step): boolean =>
    step.kind === "builtin" && (step.name === "msize" || (!!step.read && overlap(write, step.read) !== false));
  return (
    findAfter(store, (step) => (step.kind === "exit" || replaces(step, write) ? "stop" : reads(step))) !== undefined
  );
}

function checkWrite(at: Sighting<BuiltinStep>, version: string): Hit | undefined {
  const { step, run } = at;
  const { write } = step;
  if (!write) return undefined;
  const search = (matches: (later: Step) => boolean): Step | undefined =>
    findAfter(step, (later) => (replaces(later, write) ? "stop" : matches(later)));
  const reader = search((later) => later.kind === "builtin" && !!later.read && overlap(write, later.read) === true);
  const user = search(
    (later) =>
      (later.kind === "builtin" && !!later.read && overlap(write, later.read) !== false) ||
      (later.kind === "solidity" && later.effects.usesFreeMemory) ||
      (later.kind === "finish" && !run.external),
  );
  if (!reader && !user) return undefined;
  return {
    at: undefined,
    span: step.span,
    severity: reader || write.address.value === 0x40n ? "error" : "warning",
    message: `solc ${version} removes ${quoteStep(step)}, because its block names no Solidity variable and does not read that memory again. Later code sees the old contents.`,
    related: reader ? [{ span: reader.span, message: "This reads the memory." }] : [],
  };
}
