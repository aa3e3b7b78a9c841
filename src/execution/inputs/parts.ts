import { constructorOf, entriesOf, type Answer, type Call, type Scenario } from "../scenario.js";
import {
  addressWord,
  asBytes,
  asParts,
  asWord,
  fullWord,
  plainBytes,
  shapeOfPart,
  type Shape,
  type Value,
} from "../shape.js";
import type { Entry, Target } from "../target.js";

/** One value in a scenario, at any depth, with the way to put another in its place. */
export interface Part {
  readonly shape: Shape;
  readonly value: Value;
  readonly role: "argument" | "sender" | "ether" | "time" | "suffix" | "answer" | "given";
  /** It belongs to the call that is judged. */
  readonly isOfCall: boolean;
  readonly with: (value: Value) => Scenario;
}

const etherWord: Shape = { kind: "word", role: "unsigned", bits: 72 };
const timeWord: Shape = { kind: "word", role: "unsigned", bits: 40 };

/** Containers come before what they hold. */
export function partsOf(scenario: Scenario, target: Target): Part[] {
  const { construction, setups, world, given, call, suffix } = scenario;
  const parts: Part[] = [];

  function add(part: Part): void {
    const { shape, value } = part;
    parts.push(part);
    if (shape.kind !== "array" && shape.kind !== "struct") return;
    asParts(value).forEach((inner, index, all) => {
      add({
        ...part,
        shape: shapeOfPart(shape, index),
        value: inner,
        with: (other) => part.with(all.with(index, other)),
      });
    });
  }

  function addCall(own: Call, entry: Entry | undefined, put: (call: Call) => Scenario): void {
    const isOfCall = own === call;
    entry?.parameters.forEach(({ shape }, index) => {
      add({
        shape,
        value: own.args[index] ?? 0n,
        role: "argument",
        isOfCall,
        with: (value) => put({ ...own, args: own.args.with(index, value) }),
      });
    });
    if (entry?.way !== "constructor") {
      add({
        shape: addressWord,
        value: own.sender,
        role: "sender",
        isOfCall,
        with: (value) => put({ ...own, sender: asWord(value) }),
      });
    }
    if (entry?.isPayable || (entry?.isExposed && isOfCall)) {
      add({
        shape: etherWord,
        value: own.value,
        role: "ether",
        isOfCall,
        with: (value) => put({ ...own, value: asWord(value) }),
      });
    }
  }

  const addOther = (
    role: Part["role"],
    shape: Shape,
    value: Value,
    change: (value: Value) => Partial<Scenario>,
  ): void => {
    add({ shape, value, role, isOfCall: false, with: (other) => ({ ...scenario, ...change(other) }) });
  };
  const saying = (answer: Answer, data: Value): Answer => ({ ...answer, data: asBytes(data) });

  addCall(call, target.entry, (other) => ({ ...scenario, call: other }));
  setups.forEach((setup, index) => {
    addCall(setup, entriesOf(target)[setup.entry], (other) => ({ ...scenario, setups: setups.with(index, other) }));
  });
  if (construction) addCall(construction, constructorOf(target), (other) => ({ ...scenario, construction: other }));
  if (target.readsMessage && target.entry.way !== "raw")
    addOther("suffix", plainBytes, suffix, (value) => ({ suffix: asBytes(value) }));
  addOther("time", timeWord, world.timestamp, (value) => ({ world: { ...world, timestamp: asWord(value) } }));
  addOther("answer", plainBytes, world.answer.data, (data) => ({
    world: { ...world, answer: saying(world.answer, data) },
  }));
  for (const [selector, answer] of world.answers) {
    addOther("answer", plainBytes, answer.data, (data) => ({
      world: { ...world, answers: new Map(world.answers).set(selector, saying(answer, data)) },
    }));
  }
  for (const [slot, value] of given)
    addOther("given", fullWord, value, (other) => ({ given: new Map(given).set(slot, asWord(other)) }));
  return parts;
}

/** The numbers among the arguments of the judged call that may be an offset, a size or an address in memory. */
export function numbersOf(scenario: Scenario, target: Target): Part[] {
  return partsOf(scenario, target).filter(
    ({ shape, role, isOfCall }) =>
      isOfCall &&
      role === "argument" &&
      shape.kind === "word" &&
      (shape.role === "unsigned" || shape.role === "signed" || (shape.role === "bytes" && shape.bits === 256)),
  );
}
