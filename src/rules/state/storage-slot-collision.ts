import type { Facts, Sighting } from "../../analysis/facts.js";
import type { BuiltinStep } from "../../analysis/trace.js";
import { isControlled, symbolsOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { hex, MAX_WORD } from "../../analysis/values/word.js";
import type { Contract } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Hit, Rule } from "../old-rule.js";
import { isComparedLater } from "../support/nearby.js";
import { code, quote, value } from "../support/phrases.js";
import { pathAllows, solveFor } from "../support/solve.js";
import { isLoad } from "./support/packed-word.js";
import { isTransient, slotNumber, variablesIn } from "./support/storage-layout.js";
import { isCaller } from "./support/transient-slots.js";

/** So few slots in a row may be an array, one of whose elements is also used by its number. */
const SMALL_TABLE = 1n << 16n;

export const storageSlotCollision: Rule = {
  id: "storage-slot-collision",
  severity: "error",
  summary: "A slot that is computed from a caller's value, without hashing, can equal a fixed slot.",
  explanation:
    "A mapping is safe because its slots are hashes. A slot made with `or`, `xor`, `add` or a shift lands where the " +
    "caller aims it. If some key gives a slot that the contract uses for something else, a store to that entry " +
    "overwrites it.\n\n" +
    "The finding names such a key, which passes the tests on the way. Fixed slots are the contract's state " +
    "variables and the constant slots that its assembly uses. It is a warning when the key spans only a small " +
    "table. Hashed slots stay quiet, as do constants such as those of ERC-1967 and ERC-7201, and setters that take " +
    "the whole slot as a parameter.",
  help: "Hash the key with the base slot, as in `mstore(0, key) mstore(0x20, BASE)` and `keccak256(0, 0x40)`, or reject the keys that collide.",
  bad: `uint256 constant CONFIG = 0x8b1d4c7e;

function delay() external view returns (uint256 result) {
    assembly { result := sload(CONFIG) }
}

function cancel(uint128 id) external {
    assembly { sstore(or(shl(32, id), CONFIG), 0) }
}`,
  good: `uint256 constant CONFIG = 0x8b1d4c7e;

function delay() external view returns (uint256 result) {
    assembly { result := sload(CONFIG) }
}

function cancel(uint128 id) external {
    assembly {
        mstore(0x00, id)
        mstore(0x20, CONFIG)
        sstore(keccak256(0x00, 0x40), 0)
    }
}`,
  *checkFacts(facts) {
    const reported = new Set<Term | undefined>();
    for (const at of facts.builtins("sstore", "tstore")) {
      const hit = reported.has(at.step.args[0]) ? undefined : checkStore(at, facts);
      if (!hit) continue;
      reported.add(at.step.args[0]);
      yield hit;
    }
  },
};

interface FixedSlot {
  readonly number: bigint;
  readonly name: string;
  readonly span: Span;
}

function checkStore(at: Sighting<BuiltinStep>, facts: Facts): Hit | undefined {
  const { args, known, node, span } = at.step;
  const [slot] = args;
  if (!slot || !at.run.external || (slot.operator === "symbol" && slot.hi === MAX_WORD)) return undefined;
  const contract = at.run.root?.contract;
  const symbols = symbolsOf(slot);
  const keys = symbols.filter(isControlled);
  const given = new Map<Term, bigint>();
  for (const symbol of symbols) {
    const sample = keys.includes(symbol) ? known.range(symbol).lo : contract && slotNumber(symbol, contract);
    if (sample === undefined) return undefined;
    given.set(symbol, sample);
  }
  const boundsKey = ({ operator, inputs }: Term): boolean =>
    operator === "lt" && inputs.some((each) => keys.includes(each));
  if (keys.length === 0 || isComparedLater(at.step, boundsKey)) return undefined;

  // Finding the entry in use does not help: the fixed slot is in use too. Finding the caller's address in it does.
  const readsEntry = (symbol: Term, test: Term): boolean =>
    isLoad(symbol) && symbol.input(0) === slot && !symbolsOf(test).some(isCaller);
  for (const fixed of fixedSlots(at, facts, symbols)) {
    for (const key of keys) {
      const solution = solveFor(slot, fixed.number, key, given);
      if (solution === undefined) continue;
      const witness = new Map([...given, [key, solution]]);
      if (!keys.every((each) => pathAllows(known, each, witness, readsEntry))) continue;
      const { lo, hi } = known.range(slot);
      const choice = keys.map((each) => `${value(each)} is ${hex(witness.get(each) ?? 0n)}`).join(" and ");
      return {
        at,
        span,
        severity: hi - lo < SMALL_TABLE ? "warning" : "error",
        message: `The slot ${quote(node.args[0])} is not hashed. When ${choice}, it is ${fixed.name}, so the caller can overwrite what is kept there.`,
        related: [{ span: fixed.span, message: "The same slot is used here." }],
      };
    }
  }
  return undefined;
}

const areRelated = (a: Contract | undefined, b: Contract | undefined): boolean =>
  !a || !b || a.linearization.includes(b) || b.linearization.includes(a);

/** Leaves out the variables from whose `.slot` the store's own slot is computed. */
function fixedSlots({ step, run }: Sighting<BuiltinStep>, facts: Facts, symbols: readonly Term[]): FixedSlot[] {
  const contract = run.root?.contract;
  const transient = isTransient(step);
  const slots = new Map<bigint, FixedSlot>();
  for (const other of transient ? facts.builtins("tload", "tstore") : facts.builtins("sload", "sstore")) {
    const { args, node, span } = other.step;
    const number = args[0]?.value;
    // The same store with a constant key is one of the entries.
    if (number === undefined || node === step.node || slots.has(number)) continue;
    if (node.args[0]?.kind === "call" && other.step.frame?.calls.length) continue;
    if (areRelated(contract, other.run.root?.contract))
      slots.set(number, { number, span, name: `the fixed slot ${quote(node.args[0])}` });
  }
  for (const [variable, { slot }] of contract ? variablesIn(contract, transient) : []) {
    const isBase = symbols.some(({ origin }) => origin?.kind === "slot" && origin.variable === variable);
    // Nothing is kept in a mapping's own slot, and a fixed array may be there to reserve the entries.
    const { type, name, span } = variable;
    const isUnused = type.kind === "mapping" || (type.kind === "array" && type.length !== undefined);
    if (isUnused || (isBase && type.kind === "struct")) slots.delete(slot);
    else slots.set(slot, { number: slot, span, name: `the slot of ${code(name)}` });
  }
  return [...slots.values()];
}
