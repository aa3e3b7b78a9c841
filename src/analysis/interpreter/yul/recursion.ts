import type { Call, FunctionDefinition } from "../../../yul/ast.js";
import { eventsAfter, type History, mayHitLength, writesIn } from "../../memory/history.js";
import { lowWord } from "../../memory/load.js";
import type { Term } from "../../values/term.js";
import { withMergedWord } from "../join.js";
import type { Machine } from "../machine.js";
import type { State } from "../state.js";
import { unknown, unknownReturndata } from "../symbols.js";
import { addBreach } from "./touch.js";

/** What memory was when a function that is still running began. */
interface Entry {
  readonly words: readonly Term[];
  readonly history: History;
}

/**
 * A recursive function is run once, on any arguments and any memory. Its inner calls are assumed to keep 0x40 to 0x7f
 * and every length, and that one run must show that it does.
 */
export class Recursion {
  private readonly active = new Map<FunctionDefinition, Entry>();

  constructor(
    private readonly recursive: ReadonlySet<FunctionDefinition>,
    private readonly touchesMemory: boolean,
  ) {}

  call(
    machine: Machine,
    state: State,
    node: Call,
    definition: FunctionDefinition,
    args: readonly Term[],
    body: (inputs: readonly Term[]) => Term[],
  ): Term[] {
    if (!this.recursive.has(definition)) return body(args);
    const check = ({ words, history }: Entry): void => {
      const step = machine.record(state, node.span, { kind: "merge" });
      const keepsLengths = !eventsAfter(state.memory.history, history).flatMap(writesIn).some(mayHitLength);
      if (keepsLengths && reservedWords(state).every((word, index) => word === words[index])) return;
      addBreach(step, { kind: "not-understood", span: node.span, certain: false, name: node.callee.name });
    };
    const outer = this.active.get(definition);
    if (outer) check(outer);
    this.forget(state);
    if (!outer) {
      const entry = { words: reservedWords(state), history: state.memory.history };
      this.active.set(definition, entry);
      body(definition.inputs.map(({ name }) => unknown(name, args)));
      this.active.delete(definition);
      check(entry);
    }
    return definition.outputs.map(({ name }) => unknown(name, args));
  }

  private forget(state: State): void {
    state.world = new Map();
    state.returndata = unknownReturndata();
    if (!this.touchesMemory) return;
    let { cells } = state.memory;
    for (const at of [0x00, 0x20]) cells = withMergedWord(cells, at, unknown(`mload(${at})`), () => true);
    state.memory = state.memory.withCells(cells).afterFog();
  }
}

const reservedWords = ({ memory, known }: State): Term[] => [
  lowWord(memory, 0x40, known),
  lowWord(memory, 0x60, known),
];
