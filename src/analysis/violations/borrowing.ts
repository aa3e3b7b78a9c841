import type { Sighting } from "../facts.js";
import { type HasMemos, Memo } from "../memo.js";
import { type MemoryObject, objectAt } from "../memory/objects.js";
import { type BuiltinStep, findAfter, findBefore, isBuiltin, type Run, type Step, type StepOf } from "../trace.js";
import { baseOf, symbolsOf } from "../values/flow.js";
import type { Term } from "../values/term.js";

/** Signs that a block steps outside its own memory on purpose. */

type StepTest = (step: Step) => boolean;

export const laterInBlock = (step: Step, matches: StepTest): Step | undefined =>
  findAfter(step, (other) => (other.visit === step.visit ? matches(other) : "stop"));

export const earlierInBlock = (step: Step, matches: StepTest): Step | undefined =>
  findBefore(step, (other) => (other.visit === step.visit ? matches(other) : "stop"));

/** A question about all steps of one execution of a block. It is answered once, so a long block stays cheap. */
export function blockQuery<Subject>(
  matches: (step: Step, subject: Subject) => boolean,
): (at: Sighting, subject: Subject) => boolean {
  const answers = new Memo<HasMemos, Map<Subject, boolean>>();
  return ({ step: { visit }, run }, subject) => {
    const known = answers.get(visit ?? run) ?? new Map<Subject, boolean>();
    const answer = known.get(subject) ?? run.steps.some((step) => step.visit === visit && matches(step, subject));
    answers.set(visit ?? run, known.set(subject, answer));
    return answer;
  };
}

export const loadsLength = blockQuery(
  (step, { address }: MemoryObject) => isBuiltin(step, "mload") && step.args[0] === address,
);

/** Whether a word was loaded from that address, or is the length that lies there. */
export function isLoadedFrom({ origin }: Term, address: Term): boolean {
  if (origin?.kind === "object-length") return origin.object === objectAt(address);
  return origin?.kind === "load" && origin.address === address;
}

/** It puts back, or merges with, the word that was loaded from the same address. */
export function keepsOldBytes({ name, args: [address, word] }: BuiltinStep): boolean {
  return name === "mstore" && !!word && !!address && symbolsOf(word).some((source) => isLoadedFrom(source, address));
}

const resuming = new Memo<Run, ReadonlySet<Step>>();

/** Whether some path from a step leaves its block for Solidity. */
export function resumes({ step, run }: Sighting): boolean {
  let steps = resuming.get(run);
  if (!steps) {
    const found = new Set(run.steps.filter(({ kind }) => kind === "exit"));
    for (const { kind, previous } of found) if (kind !== "enter") for (const each of previous) found.add(each);
    resuming.set(run, (steps = found));
  }
  return steps.has(step);
}

/** Compiled code that the run did not follow. It may test, grow or reserve anything. */
export const isUnfollowed = (step: Step): step is StepOf<"solidity"> =>
  step.kind === "solidity" && step.effects.writesObjects;

/** Assembly built or moved it, or a struct holds it as a buffer, so it may have room at either end. */
export const mayHaveSpareRoom = ({ fresh, address }: MemoryObject): boolean =>
  !fresh && address.inputs.some((input) => !!baseOf(input) || input.origin?.kind === "merged");
