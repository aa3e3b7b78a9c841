import type { Sighting } from "../../analysis/facts.js";
import type { BuiltinStep, Step } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { MAX_WORD } from "../../analysis/values/word.js";
import type { Rule } from "../old-rule.js";
import { isChosen } from "../support/chosen.js";
import { code, quote, value } from "../support/phrases.js";
import { isOpenToAnyone } from "./support/open-path.js";

export const arbitraryStorageWrite: Rule = {
  id: "arbitrary-storage-write",
  severity: "error",
  summary: "Any caller can choose the slot of an `sstore`.",
  explanation:
    "If an external function writes to a slot that its caller picks, and checks nobody's access, anyone can " +
    "overwrite the owner, a balance or the implementation. Adding the caller's whole word to a fixed slot or to a " +
    "hash is no better, since the sum wraps round to every slot. A `tstore` gives a warning, as does a path that " +
    "only tests a switch in storage, which is the same for every caller.\n\n" +
    "A slot that is the hash of the input stays quiet. So do an index that is checked or has a narrow type, an " +
    "internal slot setter, and any path with a test of the sender, of other storage or of a signature.",
  help: "Hash the caller's key with a fixed prefix, bound the index, or restrict who may call the function.",
  bad: `function note(bytes32 key, uint256 text) external {
    assembly {
        sstore(key, text)
    }
}`,
  good: `function note(bytes32 key, uint256 text) external {
    assembly {
        mstore(0x00, key)
        mstore(0x20, 7)
        sstore(keccak256(0x00, 0x40), text)
    }
}`,
  *checkFacts(facts) {
    // One unchecked key is one mistake, however many slots are written with it.
    const reported = new Set<Term>();
    for (const at of facts.builtins("sstore", "tstore")) {
      const { name, node, args, span } = at.step;
      const key = at.run.external && args[0] ? freeKeyIn(args[0]) : undefined;
      if (!key || reported.has(key) || !isOpenToAnyone(at, key, (symbol) => isSameForAll(at, symbol))) continue;
      reported.add(key);
      const entry = at.run.root ? code(at.run.root.name || at.run.root.kind) : "this code";
      const storage = name === "sstore" ? "storage" : "transient storage";
      yield {
        at,
        span,
        severity: name === "sstore" && isOpenToAnyone(at, key) ? "error" : "warning",
        message: `Any caller of ${entry} chooses ${value(key)}, and with it the slot ${quote(node.args[0])} of this ${code(name)}. Nothing checks their access, so they can overwrite any variable in ${storage}.`,
      };
    }
  },
};

/** A switch in storage that this call leaves as it is, or the entry that is about to be written. */
function isSameForAll({ step, run }: Sighting<BuiltinStep>, { origin, inputs, type }: Term): boolean {
  if (origin?.kind === "builtin") return origin.name === "sload" && inputs[0] === step.args[0];
  if (origin?.kind !== "state" || origin.variable.kind !== "state" || type?.kind === "address") return false;
  const assigns = (other: Step): boolean =>
    other.kind === "solidity" && other.expression?.kind === "variable" && other.expression.variable === origin.variable;
  return !run.steps.some(assigns);
}

/** A whole word of the caller's, by which the slot can be made to equal any other. */
function freeKeyIn(slot: Term): Term | undefined {
  if (slot.operator === "xor") return slot.inputs.map(freeKeyIn).find((key) => key !== undefined);
  if (slot.operator === "symbol") return slot.hi === MAX_WORD && isChosen(slot) ? slot : undefined;
  if (slot.operator !== "sum") return undefined;
  // With a small stride the caller still reaches one member of every record.
  const keys = slot.linear.parts.filter(({ factor }) => factor % MAX_STRIDE !== 0n).map(({ atom }) => freeKeyIn(atom));
  return keys.find((key) => key !== undefined);
}

const MAX_STRIDE = 256n;
