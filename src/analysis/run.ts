import type { Callable, Contract, Program } from "../solidity/model.js";
import type { Block, Span } from "../yul/ast.js";
import { followPolicy, REACH, type Reach } from "./follow.js";
import { budgetFor } from "./interpreter/block.js";
import { BudgetExhausted, Machine } from "./interpreter/machine.js";
import { anyArguments, decodedArguments } from "./interpreter/solidity/entry.js";
import { SolidityInterpreter } from "./interpreter/solidity/statements.js";
import { readLocal } from "./interpreter/solidity/values.js";
import { State } from "./interpreter/state.js";
import { newFreePointer, unknown, unknownReturndata } from "./interpreter/symbols.js";
import { defineEnvironment } from "./interpreter/yul/environment.js";
import { YulInterpreter } from "./interpreter/yul/interpreter.js";
import { Memory } from "./memory/memory.js";
import { tick } from "./memory/write.js";
import { rejectsEther } from "./payment.js";
import type { Presumption } from "./presumptions.js";
import type { Run } from "./trace.js";
import { type Term, ZERO } from "./values/term.js";

/** Steps beyond what the root's own blocks may take. */
const RUN_BUDGET = 100_000;

export interface RunOptions {
  readonly presumed?: readonly Presumption[];
  /** Virtual functions and modifiers are this contract's. */
  readonly contract?: Contract;
  readonly reach?: Reach;
  /** Shared by the runs of one file. See `followPolicy`. */
  readonly explored?: Set<Callable>;
  readonly isOpen?: boolean;
  /** Adds to the state on entry what the caller is taken to have ensured. */
  readonly assume?: (args: readonly Term[], state: State) => void;
}

/** Interprets a function, called from outside the contract or by unknown code within it. */
export function runCallable(program: Program, root: Callable, external: boolean, options: RunOptions = {}): Run {
  const ownBudget = root.blocks.reduce((total, { body }) => total + (body ? 2 * budgetFor(body) : 0), 0);
  const machine = new Machine(RUN_BUDGET + ownBudget, root.kind === "constructor" || root.kind === "modifier");
  machine.contract = options.contract;
  machine.speculative = options.contract !== undefined;
  const follows = followPolicy(
    machine,
    root,
    options.reach ?? (external ? REACH.entry : REACH.inner),
    options.explored ?? new Set(),
  );
  const isFirstCode = external && root.kind !== "constructor";
  const state = new State(Memory.blank(), isFirstCode ? ZERO : unknownReturndata());
  const { presumed = [] } = options;
  if (external ? rejectsEther(root) : presumed.includes("callvalue")) defineEnvironment(machine, "callvalue", [], ZERO);
  // The arguments are made first, as an object that is newer than a free pointer lies past it.
  const args = external
    ? decodedArguments(machine, state, root)
    : anyArguments(root, presumed.includes("calldata length"));
  state.memory = state.memory.withFreePointer(newFreePointer()).withZeroSlot();
  options.assume?.(args, state);
  const entry = { args, memory: state.memory };
  return finished(machine, { root, external, entry, isOpen: options.isOpen ?? false }, root.span, () => {
    for (const end of new SolidityInterpreter(machine, program, follows).invoke(root, args, state)) {
      machine.record(end, root.span, {
        kind: "finish",
        results: root.returns.map((variable) => readLocal(end, variable)),
      });
    }
  });
}

/** Interprets the code of a Yul object. */
export function runYul(body: Block): Run {
  const machine = new Machine(10 * budgetFor(body));
  const visit = { block: undefined, body, pointer: unknown("mload(0x40)"), time: tick() };
  machine.visit = visit;
  const entry = { args: [], memory: Memory.blank() };
  return finished(machine, { root: undefined, external: true, entry, isOpen: false }, body.span, () => {
    for (const end of new YulInterpreter(machine, visit).run(new State(entry.memory, ZERO))) {
      machine.record(end, body.span, { kind: "finish", results: [] });
    }
  });
}

function finished(
  machine: Machine,
  start: Pick<Run, "root" | "external" | "entry" | "isOpen">,
  span: Span,
  interpret: () => void,
): Run {
  let exhausted = false;
  try {
    interpret();
  } catch (error) {
    if (!(error instanceof BudgetExhausted)) throw error;
    exhausted = true;
    machine.limits.set(span, { kind: "budget", span });
    machine.rewind(machine.openLoops[0] ?? machine.steps.length);
  }
  const { contract, steps, speculative, skipped, limits } = machine;
  return { ...start, contract, steps, speculative, skipped, exhausted, limits: [...limits.values()] };
}
