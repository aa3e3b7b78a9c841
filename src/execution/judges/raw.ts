import { numbersOf, partsOf, type Part } from "../inputs/parts.js";
import { Search } from "../inputs/search.js";
import { atReturn, type Conditions } from "../machine/conditions.js";
import { Machine, type Run } from "../machine/machine.js";
import type { Damage } from "../machine/memory-watch.js";
import { gap } from "../machine/objects.js";
import { argumentsStart } from "../machine/port.js";
import type { Scenario } from "../scenario.js";
import { asBytes, asWord, cleaned, fullWord, type Shape } from "../shape.js";
import type { Parameter, Target } from "../target.js";
import { bytesOfWord, wordAt } from "../words.js";

// Internal functions that leave bounds to their callers. They are told from others by how they behave.

/** Below the arguments, and above all that code addresses by a constant. */
const lure = 0x800;
const stride = 0x400;
const mostProbes = 16;
/** Wherever a field of 32 bits lies in a word, a stride at one of these falls into it. */
const fieldStarts = Array.from({ length: 15 }, (_, index) => BigInt(16 * (index + 1))).filter((at) => at !== 128n);
const pointedTo: Shape = { kind: "array", element: fullWord, length: 4 };

/** A size would lead there too, but by way of the memory below. */
function isLured({ inspector }: Run): boolean {
  const first = inspector?.memory.accesses.find(({ start }) => start >= lure / 2 && start < lure + lure / 2);
  return first !== undefined && Math.abs(first.start - lure) <= 0x100;
}

/** The target, with something in memory for each of its number parameters that is really an address there. */
export async function withAddressesBacked(target: Target): Promise<Target> {
  const { entry } = target;
  const mayPoint = ({ shape }: Parameter): boolean =>
    shape.kind === "word" && shape.bits === 256 && shape.role !== "slot";
  if (entry.way !== "internal" || !entry.parameters.some(mayPoint)) return target;
  const machine = await Machine.for(target);
  const start = new Search(target, { budget: { inputs: 1, steps: 1 }, spent: () => 0, isBlocked: () => false }).next();
  if (start === undefined) return target;
  const parameters: Parameter[] = [];
  for (const [index, parameter] of entry.parameters.entries()) {
    // Sizes among the others must be large enough for something to be touched.
    const args = entry.parameters.map((each, at) =>
      at === index ? BigInt(lure) : mayPoint(each) ? 0x20n : (start.call.args[at] ?? 0n),
    );
    const isAddress = mayPoint(parameter) && isLured(await machine.run({ ...start, call: { ...start.call, args } }));
    parameters.push(isAddress ? { name: parameter.name, shape: pointedTo, place: "memory", isAddress } : parameter);
  }
  return { ...target, entry: { ...entry, parameters } };
}

/** Whether some number in the arguments is an address in memory, so that an arbitrary one means nothing. */
export async function holdsAddress(machine: Machine, scenario: Scenario): Promise<boolean> {
  if (machine.target.entry.way !== "internal") return false;
  for (const part of numbersOf(scenario, machine.target).slice(0, mostProbes)) {
    if (isLured(await machine.run(part.with(BigInt(lure))))) return true;
  }
  return false;
}

/** Whether an instruction goes as far as a number in the arguments says: nothing bounds it, so its callers must. */
export async function isUnbounded(
  machine: Machine,
  scenario: Scenario,
  conditions: Conditions,
  pc: number,
): Promise<boolean> {
  if (machine.target.entry.way !== "internal") return false;
  const usual = reachOf(await machine.run(scenario, conditions), pc);
  for (const further of stridesFrom(scenario, machine.target).slice(0, 3 * mostProbes)) {
    const run = await machine.run(further, conditions);
    if (run.outcome.end !== "succeeds" && run.outcome.end !== "reverts") return true;
    const reach = reachOf(run, pc);
    if (
      reach.length > 0 &&
      (Math.max(...reach) - Math.max(...usual) >= stride / 8 || Math.min(...usual) - Math.min(...reach) >= stride / 8)
    )
      return true;
  }
  return false;
}

/** Whether a bad free pointer is what a number in the arguments asks for, as with an allocator and an absurd size. */
export async function setsPointerAsTold(
  machine: Machine,
  scenario: Scenario,
  { kind, address }: Damage,
): Promise<boolean> {
  const isAbsurd = ({ value }: Part): boolean => kind === "free-pointer" || asWord(value) >> 32n > 0n;
  for (const part of numbersOf(scenario, machine.target).filter(isAbsurd).slice(0, mostProbes)) {
    const { outcome } = await machine.run(part.with(BigInt(2 * argumentsStart)));
    if (outcome.returned?.damage?.address !== address) return true;
  }
  return false;
}

/** Whether an address lies just past an array whose length nothing looked at. */
export function ignoresLength({ inspector }: Run, address: number): boolean {
  const { objects = [], readStarts } = inspector?.memory ?? {};
  const object = objects.findLast(({ start, limit }) => start <= address && address < limit + 4 * gap);
  return object !== undefined && object.hasLength && !readStarts?.has(object.start);
}

function reachOf({ inspector }: Run, pc: number): number[] {
  if (pc === atReturn) return inspector?.memory.resultStart === undefined ? [] : [inspector.memory.resultStart];
  const inCalldata = inspector?.calldataReads.get(pc);
  const inMemory = inspector?.memory.accesses.filter((access) => access.pc === pc) ?? [];
  return inCalldata ? [inCalldata.furthest] : inMemory.map(({ end }) => end);
}

/** The scenario with one number made larger: an argument, a field that is packed into one, or a word in some bytes. */
function stridesFrom(scenario: Scenario, target: Target): Scenario[] {
  const numbers = numbersOf(scenario, target).slice(0, mostProbes);
  const raisedAt = (shift: bigint): Scenario[] =>
    numbers.flatMap(({ shape, value, with: put }) => {
      if (shape.kind !== "word" || shape.bits <= shift) return [];
      return [put(cleaned(shape, asWord(value) + (BigInt(shape.bits > 8 ? stride : 0x80) << shift)))];
    });
  const blobs = partsOf(scenario, target).filter(({ shape, isOfCall }) => isOfCall && shape.kind === "bytes");
  const ofBytes = blobs.flatMap(({ value, with: put }) =>
    Array.from({ length: Math.min(asBytes(value).length >> 5, mostProbes) }, (_, index) => {
      const bytes = asBytes(value).slice();
      bytes.set(bytesOfWord(cleaned(fullWord, wordAt(bytes, 32 * index) + BigInt(stride))), 32 * index);
      return put(bytes);
    }),
  );
  return [...[0n, 128n].flatMap(raisedAt), ...ofBytes, ...fieldStarts.flatMap(raisedAt)];
}
