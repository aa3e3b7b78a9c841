import type { Machine } from "../machine/machine.js";
import { keyOf } from "../machine/outcome.js";
import { plainPlacement, plainWorld, senders, usualStandIns, type Scenario } from "../scenario.js";
import { asBytes, asParts, asWord, cleaned, type Value, type WordShape } from "../shape.js";
import { joinBytes, maxWord, wrapped } from "../words.js";
import { partsOf, type Part } from "./parts.js";

const mostTries = 400;
const mostSteps = 2_000_000;

/** The simplest scenario found that still passes a test, which runs it on the machine. */
export async function shrink(
  start: Scenario,
  machine: Pick<Machine, "target" | "steps">,
  holds: (scenario: Scenario) => Promise<boolean>,
): Promise<Scenario> {
  const { target, steps } = machine;
  let [best, tries] = [start, 0];
  const isSpent = (): boolean => tries >= mostTries || machine.steps - steps >= mostSteps;
  const improve = async (candidates: () => Iterable<Scenario>): Promise<void> => {
    for (let isBetter = true; isBetter;) {
      isBetter = false;
      for (const candidate of candidates()) {
        if (isSpent()) return;
        tries++;
        isBetter = await holds(candidate);
        if (!isBetter) continue;
        best = candidate;
        break;
      }
    }
  };
  // A value that got simpler may let an earlier one do the same.
  for (let before: Scenario | undefined; before !== best && !isSpent();) {
    before = best;
    await improve(() => withLess(best));
    for (let index = 0; !isSpent() && index < partsOf(best, target).length; index++) {
      await improve(() => {
        const part = partsOf(best, target)[index];
        return part ? simpler(part).map(part.with) : [];
      });
    }
  }
  return best;
}

function* withLess(scenario: Scenario): Generator<Scenario> {
  const { setups, given, world } = scenario;
  for (const slot of given.keys())
    yield { ...scenario, given: new Map([...given].filter(([other]) => other !== slot)) };
  for (const index of setups.keys()) yield { ...scenario, setups: setups.toSpliced(index, 1) };
  for (const selector of world.answers.keys()) {
    yield {
      ...scenario,
      world: { ...world, answers: new Map([...world.answers].filter(([other]) => other !== selector)) },
    };
  }
  for (const index of world.standIns.keys())
    yield { ...scenario, world: { ...world, standIns: world.standIns.toSpliced(index, 1) } };
  if (world.answer.reverts) yield { ...scenario, world: { ...world, answer: plainWorld.answer } };
  if (scenario.placement !== plainPlacement) yield { ...scenario, placement: plainPlacement };
}

function simpler({ shape, value, role }: Part): Value[] {
  if (role === "sender") return before([...senders], asWord(value));
  if (role === "time") return before([plainWorld.timestamp], asWord(value));
  if (shape.kind === "word") return simplerWords(shape, asWord(value));
  if (shape.kind === "bytes") return simplerBytes(asBytes(value), shape.isText ? 0x61 : 0);
  if (shape.kind === "struct" || shape.length !== undefined) return [];
  const parts = asParts(value);
  return [
    ...(parts.length > 2 ? [parts.slice(0, parts.length >> 1)] : []),
    ...parts.map((_, index) => parts.toSpliced(index, 1)),
  ];
}

/** The candidates that come before a value in their order, which keeps shrinking from going round. */
function before(order: readonly bigint[], word: bigint): bigint[] {
  return [...new Set(order.slice(0, order.includes(word) ? order.indexOf(word) : undefined))];
}

function simplerWords(shape: WordShape, word: bigint): bigint[] {
  if (shape.role === "slot") return [];
  if (shape.role === "address") return before([0n, ...senders, ...usualStandIns], word);
  const unit = shape.role === "bytes" ? 1n << BigInt(256 - shape.bits) : 1n;
  const isNegative = shape.role === "signed" && word > maxWord >> 1n;
  const size = (isNegative ? wrapped(-word) : word) / unit;
  const bits = BigInt(size.toString(2).length);
  const highest = 1n << (bits - 1n);
  const round = [0n, 1n, 2n, 1n << (bits >> 1n), highest >> 8n, highest >> 1n, highest];
  // A largest value reads better than the exact threshold of a long number.
  const exact = bits <= 16n ? [(size + highest) >> 1n, size - 1n] : [];
  const sizes = [...new Set([...round, ...exact])].filter((other) => other >= 0n && other < size);
  const words = sizes.map((other) => cleaned(shape, wrapped((isNegative ? -other : other) * unit)));
  const largest = cleaned(shape, maxWord);
  const isUgly = bits > 32n && size !== highest && word !== largest && shape.role === "unsigned";
  return [...words, ...(isUgly ? [largest] : [])];
}

function simplerBytes(bytes: Uint8Array, plain: number): Uint8Array[] {
  const { length } = bytes;
  const shorter = [0, 1, length >> 1, length - 32, length - 4, length - 1].filter((size) => size >= 0 && size < length);
  const blanked = [length, 32, 4, 1].flatMap((size) =>
    Array.from({ length: Math.min(Math.ceil(length / size), 8) }, (_, at) =>
      bytes.slice().fill(plain, at * size, (at + 1) * size),
    ),
  );
  const candidates = [
    ...shorter.map((size) => bytes.slice(0, size)),
    ...(length > 1
      ? [bytes.slice(length >> 1), bytes.slice(1), joinBytes([bytes.subarray(0, 1), bytes.subarray(2)])]
      : []),
    ...blanked,
  ];
  const distinct = new Map(candidates.map((each) => [keyOf(each), each]));
  distinct.delete(keyOf(bytes));
  return [...distinct.values()];
}
