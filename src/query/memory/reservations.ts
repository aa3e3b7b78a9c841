import { lowWord } from "../../analysis/memory/load.js";
import { isInMemory, MEMORY_LIMIT } from "../../analysis/memory/objects.js";
import { isBuiltin, type Step } from "../../analysis/trace.js";
import { symbolsOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { earlierInBlock } from "../../analysis/violations/borrowing.js";
import { paysFor } from "../../analysis/violations/free-pointer.js";
import type { Type } from "../../solidity/model.js";
import type { Query } from "../query.js";
import { reach, reachEitherWay } from "../reach.js";
import type { Site } from "../site.js";
import type { Value } from "../value.js";
import { extentsOf } from "./extents.js";

/** A block ends with the free pointer moved. */
export interface Reservation {
  /** The store to 0x40. */
  readonly site: Site;
  readonly exit: Site;
  /** The free pointer on entry, and how far it has moved. Both are as the exit sees them. */
  readonly start: Value;
  readonly size: Value;
  /** The variable that is left pointing to the start, or the object in which that address is put. */
  readonly holder: { readonly name: string; readonly type: Type; readonly isObject: boolean } | undefined;
}

function all(query: Query): Reservation[] {
  return query.facts.steps("exit").flatMap(({ step, run }) => {
    const { visit, memory, known, variables } = step;
    const move = memory.cells[0x5f]?.step;
    if (!visit || move?.visit !== visit || !isBuiltin(move, "mstore") || move.args[0]?.value !== 0x40n) return [];
    const exit = query.siteOf(step, run);
    const start = exit.value(visit.pointer);
    const size = exit.value(lowWord(memory, 0x40, known)).op("sub", start);
    if (size.constant === 0n) return [];
    const [name = ""] = [...variables].find(([, value]) => value === visit.pointer) ?? [];
    const held = visit.block?.references.get(name)?.variable ?? memberSetTo(visit.pointer, step);
    const holder = held && { name: held.name, type: held.type, isObject: isInMemory(held.type) };
    return { site: exit.at(move), exit, start, size, holder };
  });
}

export const reservations = (query: Query): readonly Reservation[] => query.once(all);

function memberSetTo(address: Term, exit: Step): { name: string; type: Type } | undefined {
  const store = earlierInBlock(
    exit,
    (step) => isBuiltin(step, "mstore") && step.args[1] === address && step.write?.region.kind === "object",
  );
  const write = store?.kind === "builtin" ? store.write : undefined;
  const object = write?.region.kind === "object" ? write.region.object : undefined;
  const type = write && object?.typeAt(write.address);
  return object && type && isInMemory(type) ? { name: object.name, type } : undefined;
}

/** What a size was before a mask rounded it to words, if that mask also drops bits of sizes that gas can pay for. */
export function narrowRoundingIn({
  term,
  site,
}: Value): { readonly operand: Value; readonly mask: bigint } | undefined {
  for (const { atom, factor } of term.linear.parts) {
    const masked = factor === 32n && atom.operator === "shr" && atom.input(0).value === 5n ? atom.input(1) : undefined;
    const mask = masked?.operator === "and" ? masked.input(1).value : undefined;
    if (masked && mask && mask < MEMORY_LIMIT / 2n) return { operand: site.value(masked.input(0)), mask: mask & ~31n };
  }
  return undefined;
}

/** Whether a range or a loop of that size follows or went before, so that gas keeps it small. */
export const isPaidFor = ({ term, site }: Value): boolean =>
  symbolsOf(term).some((symbol) => reachEitherWay(site, ({ step }) => paysFor(step, symbol)));

/** Whether a block has written nothing to the heap by its end, but for one word such as a length. */
export function isBlank({ step: { memory, visit } }: Site): boolean {
  const { event, previous } = memory.history;
  const latest = event.kind === "write" && event.size.value === 32n ? previous?.event : event;
  return (latest?.time ?? 0) < (visit?.time ?? 0);
}

/** A store just past a reservation of fixed size, which nothing in the block reads. */
export function storePastEnd({ exit, start, size }: Reservation): Site | undefined {
  if (size.constant === undefined) return undefined;
  return reach(exit, {
    to: (other) => other.is("mstore") && other.arg(0).is(start.op("add", size)) && other.arg(1).max > 0n,
    unless: (other) =>
      other.is("loop") || extentsOf(other).some(({ mode, area }) => mode === "read" && area === "free"),
    backwards: true,
    inBlock: true,
  });
}
