import type { Span } from "../../yul/ast.js";
import { atReturn, clean, nowhere, shiftUnder, type Conditions } from "../machine/conditions.js";
import type { Machine, Run } from "../machine/machine.js";
import type { Access } from "../machine/memory-watch.js";
import { zeroSlot } from "../machine/objects.js";
import { overlaps } from "../machine/opcodes.js";
import { differences, isSettled, type Aspect } from "../machine/outcome.js";
import type { Scenario } from "../scenario.js";
import type { Entry } from "../target.js";
import { junkPhrases } from "../text/calls.js";
import { phrasesOf } from "../text/outcomes.js";

/** Two runs of one scenario that differ through junk alone. */
export interface Dependence {
  readonly without: Run;
  readonly with: Run;
  readonly aspects: readonly Aspect[];
}

/** The instruction through which the junk got in. */
export interface Culprit {
  readonly pc: number;
  /** Completes "when ...". */
  readonly phrase: string;
  /** Of the first undefined byte of memory that it read. */
  readonly address?: number;
}

const mostSuspects = 12;
const zeroWord = { start: zeroSlot, end: zeroSlot + 32 };

/** `conditions` name one kind of junk. `plain` is the scenario's clean run, if that is at hand. */
export async function dependenceOn(
  conditions: Conditions,
  machine: Machine,
  scenario: Scenario,
  plain?: Run,
): Promise<Dependence | undefined> {
  const [kind] = conditions.junk;
  const junked = await machine.run(scenario, conditions);
  if (kind?.startsWith("calldata") && !junked.inspector?.calldataReads.size) return undefined;
  // The gaps for junk move the arguments in calldata, so the run to compare with has the gaps too.
  const reference = kind === "calldata" ? { ...conditions, only: nowhere } : clean;
  const without = reference === clean && plain ? plain : await machine.run(scenario, reference);
  if (!isSettled(without.outcome) || !isSettled(junked.outcome)) return undefined;
  // A decoder is right to refuse dirty calldata.
  if (kind === "calldata-bits" && junked.outcome.end !== "succeeds") return undefined;
  const found = differences(without.outcome, junked.outcome).filter(
    (aspect) => aspect !== "memory" || kind !== "memory",
  );
  if (found.length === 0) return undefined;
  const moved = differences(without.outcome, (await machine.run(scenario, { ...reference, isMoved: true })).outcome);
  const aspects = moved.includes("end") ? [] : found.filter((aspect) => !moved.includes(aspect));
  return aspects.length > 0 ? { without, with: junked, aspects } : undefined;
}

/** Lets each instruction that met junk see it alone, and blames the first for which that is enough. */
export async function culpritOf(
  dependence: Dependence,
  conditions: Conditions,
  machine: Machine,
  scenario: Scenario,
): Promise<Culprit | undefined> {
  const suspects = suspectsIn(dependence, conditions, machine).slice(0, mostSuspects);
  if (suspects.length <= 1 || conditions.junk.includes("alignment") || conditions.junk.includes("empty"))
    return suspects[0];
  for (const suspect of suspects) {
    const { outcome } = await machine.run(scenario, { ...conditions, only: suspect.pc });
    if (differences(dependence.without.outcome, outcome).some((aspect) => dependence.aspects.includes(aspect)))
      return suspect;
  }
  return suspects[0];
}

/** Both outcomes, and the junk that makes the difference. */
export function accountOf({ without, with: junked, aspects }: Dependence, { phrase }: Culprit, entry: Entry): string {
  const [usual, other] = phrasesOf([without.outcome, junked.outcome], entry, aspects);
  return `It ${usual}. When ${phrase}, it ${other}.`;
}

/** Where an instruction is in the source. What the caller reads is put down to the last write of assembly. */
export function placeOf(pc: number, { inspector }: Run, { map }: Machine): { span: Span; block: Span } | undefined {
  const at = pc === atReturn ? inspector?.memory.accesses.findLast(({ isWrite }) => isWrite)?.pc : pc;
  const [span, block] = [map.spans[at ?? nowhere], map.blocks[at ?? nowhere]];
  return span && block && { span, block };
}

function suspectsIn({ without, with: junked }: Dependence, conditions: Conditions, machine: Machine): Culprit[] {
  const { inspector } = junked;
  const [kind] = conditions.junk;
  if (inspector === undefined || kind === undefined) return [];
  const { memory, dirtyUses, calldataReads } = inspector;
  const nameOf = (index: number): string =>
    `\`${machine.target.entry.parameters[index]?.name || `argument ${index + 1}`}\``;
  const phrase = junkPhrases[kind];
  switch (kind) {
    case "memory":
      return [...memory.undefinedReads].map(([pc, { address }]) => {
        const object = memory.objects.findLast(({ start, limit }) => start <= address && address < limit + 0x40);
        const place =
          address < 0x40
            ? "scratch space"
            : object
              ? `the memory past the end of ${nameOf(object.parameter)}`
              : "memory that it has not written";
        return { pc, address, phrase: `${place} holds junk` };
      });
    case "bits": {
      const uses = [...dirtyUses].map(([pc, index]) => ({
        pc,
        phrase: `the unused bits of ${nameOf(index)} hold junk`,
      }));
      // A word may be passed on by an assignment alone.
      const first = machine.map.blocks.findIndex(
        (block, pc) => block !== undefined && (machine.map.visited[pc] ?? 0) >= junked.stamp,
      );
      return uses.length > 0 || first < 0 ? uses : [{ pc: first, phrase }];
    }
    case "calldata":
    case "calldata-bits":
      return [...calldataReads.keys()].map((pc) => ({ pc, phrase }));
    case "alignment": {
      const shift = shiftUnder(conditions);
      const usual = without.inspector?.memory.accesses ?? [];
      // What lies below the heap stays where it is.
      const hasMoved = ({ pc, start }: Access, index: number): boolean =>
        pc === usual[index]?.pc && start - usual[index].start === (start < zeroWord.end ? 0 : shift);
      const stray = memory.accesses.find((access, index) => !hasMoved(access, index));
      return stray ? [{ pc: stray.pc, phrase }] : [];
    }
    case "empty": {
      const touches = memory.accesses.filter((access) => overlaps(access, zeroWord));
      const write = touches.findIndex(({ isWrite }) => isWrite);
      const access =
        write < 0
          ? undefined
          : (touches.slice(write).find(({ isWrite, start }) => !isWrite && start === zeroSlot) ?? touches[write]);
      return access ? [{ pc: access.pc, phrase }] : [];
    }
  }
}
