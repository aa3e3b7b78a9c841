import type { Span } from "../../yul/ast.js";
import { eventsAfter, type History, writesIn } from "../memory/history.js";
import { lowWord } from "../memory/load.js";
import { type Cells, sameCells, WORD_STARTS, wordWrite } from "../memory/low.js";
import { Memory } from "../memory/memory.js";
import { tick } from "../memory/write.js";
import { commonKnowledge } from "../values/knowledge.js";
import { mergeValues } from "../values/merge.js";
import type { Term } from "../values/term.js";
import type { Machine } from "./machine.js";
import { nameOf, State } from "./state.js";
import { newFreePointer, unknownReturndata } from "./symbols.js";

/** Merges paths until there are at most `limit`. Those that agree on 0x40 to 0x7f are merged first. */
export function limitPaths(machine: Machine, states: State[], limit: number, span: Span): State[] {
  if (states.length <= limit) return states;
  const groups: State[][] = [];
  for (const state of states) {
    const group = groups.find(([member]) => member && sameCells(member.memory.cells, state.memory.cells, 0x40, 0x80));
    if (group) group.push(state);
    else groups.push([state]);
  }
  return (groups.length < limit ? groups : [states]).flatMap((group) => join(machine, group, span) ?? []);
}

/** One state that covers all of the given ones, which must not be used again. */
export function join(machine: Machine, states: readonly State[], span: Span): State | undefined {
  const [first, ...others] = states;
  if (!first || others.length === 0) return first;
  const isShared = (field: "returndata" | "world"): boolean => others.every((other) => other[field] === first[field]);
  const returndata = isShared("returndata")
    ? first.returndata
    : unknownReturndata(states.map((state) => state.returndata));
  const joined = new State(joinMemory(first.memory, states, machine.visit !== undefined), returndata);
  if (isShared("world")) joined.world = first.world;
  joined.known = commonKnowledge(states.map(({ known }) => known));
  joined.reserved = first.reserved.filter((range) => others.every(({ reserved }) => reserved.includes(range)));
  const paths = states.map(({ variables, known }) => ({ variables, known, peers: new Map<Term, Term>() }));
  for (const [key, value] of first.variables) {
    if (others.every(({ variables }) => variables.get(key) === value)) joined.variables.set(key, value);
    else if (others.every(({ variables }) => variables.has(key))) {
      const alternatives = paths.map(({ variables, known, peers }) => ({
        value: variables.get(key) ?? value,
        known,
        peers,
      }));
      const merged = mergeValues(nameOf(key) || "the result", alternatives);
      for (const each of alternatives) each.peers.set(merged, each.value);
      joined.variables.set(key, merged);
    }
  }
  const step = machine.record(joined, span, { kind: "merge" });
  for (const { last } of states) machine.link(last, step);
  return joined;
}

export const merge = (name: string, states: readonly State[], valueIn: (state: State) => Term): Term =>
  mergeValues(
    name,
    states.map((state) => ({ value: valueIn(state), known: state.known })),
  );

function joinMemory(first: Memory, states: readonly State[], inAssembly: boolean): Memory {
  if (states.every(({ memory }) => memory === first)) return first;
  let { cells } = first;
  for (const at of WORD_STARTS) {
    if (states.every(({ memory }) => sameCells(memory.cells, first.cells, at, at + 32))) continue;
    const words = new Set(states.map(({ memory, known }) => lowWord(memory, at, known)));
    const isPointer = at === 0x40 && !inAssembly && words.size > 1;
    const value = isPointer
      ? newFreePointer()
      : merge(`mload(0x${at.toString(16)})`, states, ({ memory, known }) => lowWord(memory, at, known));
    cells = withMergedWord(cells, at, value, (cell) =>
      states.some(({ memory }) => memory.cells[cell] !== first.cells[cell]),
    );
  }

  const shared = commonHistory(states.map(({ memory }) => memory.history));
  const memory = new Memory(cells, shared, first.openedAt);
  const events = new Set(states.flatMap((state) => eventsAfter(state.memory.history, shared)));
  if (events.size === 0) return memory;
  if ([...events].some(({ kind }) => kind === "barrier")) return memory.afterBarrier();
  const isOpaque = [...events].some((event) => event.kind === "fog" && event.isOpaque);
  const writes = [...events].flatMap(writesIn).map((write) => (write.certain ? { ...write, certain: false } : write));
  return memory.after({ kind: "fog", time: tick(), hidesLengths: false, isOpaque, writes });
}

/** Only the bytes that differ are replaced, so that a repair of the others still counts. */
export function withMergedWord(cells: Cells, at: number, value: Term, differs: (cell: number) => boolean): Cells {
  const write = wordWrite(at, { kind: "merged", value });
  return cells.map((cell, index) => (index >= at && index < at + 32 && differs(index) ? write : cell));
}

function commonHistory(histories: readonly History[]): History {
  return histories.reduce((a, b) => {
    while (a !== b) {
      if (a.depth >= b.depth) a = a.previous ?? b;
      else b = b.previous ?? a;
    }
    return a;
  });
}
