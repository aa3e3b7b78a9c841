import { perFacts, type Sighting } from "../../../analysis/facts.js";
import type { Access } from "../../../analysis/memory/breach.js";
import type { Place } from "../../../analysis/memory/write.js";
import type { BuiltinStep, Visit } from "../../../analysis/trace.js";
import { type Linear, minus, sameParts } from "../../../analysis/values/linear.js";
import type { Term } from "../../../analysis/values/term.js";
import { faultsOf } from "../../../analysis/verdict.js";
import type { Hit } from "../../old-rule.js";
import { CALLS } from "../../support/steps.js";

/** The builtins that take in a range of memory, with what they do to it. */
const CONSUMERS: Readonly<Record<string, string>> = {
  keccak256: "hashes",
  return: "returns",
  revert: "reverts with",
  create: "deploys",
  create2: "deploys",
  ...Object.fromEntries(["log0", "log1", "log2", "log3", "log4"].map((name) => [name, "logs"])),
  ...Object.fromEntries(CALLS.map((name) => [name, "sends"])),
};
const COPIES = ["mcopy", "calldatacopy", "returndatacopy", "codecopy", "extcodecopy"];

export const verbOf = ({ name }: BuiltinStep): string => CONSUMERS[name] ?? "reads";

export interface Touch<Kind = Place> extends Sighting<BuiltinStep> {
  readonly place: Kind;
}

function touches(sightings: readonly Sighting<BuiltinStep>[], withWrites: boolean): Touch[] {
  const found: Touch[] = [];
  for (const { step, run } of sightings) {
    if (step.read) found.push({ step, run, place: step.read });
    if (withWrites && step.write) found.push({ step, run, place: step.write });
  }
  return found;
}

/** The ranges that are hashed, returned, logged, sent or deployed. */
export const consumedRanges = perFacts((facts) => touches(facts.builtins(...Object.keys(CONSUMERS)), false));

/** Every access whose size is an argument. */
export const sizedAccesses = perFacts((facts) => touches(facts.builtins(...Object.keys(CONSUMERS), ...COPIES), true));

/** The accesses of one word or byte whose address is not a constant. */
export const wordAccesses = perFacts((facts) =>
  touches(
    facts.builtins("mload", "mstore", "mstore8").filter(({ step }) => step.args[0]?.value === undefined),
    true,
  ),
);

/** The accesses that were not proved to keep to the memory model. */
export const doubtfulAccesses = perFacts((facts) =>
  faultsOf(facts).flatMap(({ step, run, breach }): Touch<Access>[] =>
    breach.kind === "access" && step.kind === "builtin" ? [{ step, run, place: breach.access }] : [],
  ),
);

/** How far `to` lies past `from`, if that is a constant. */
export const gapBetween = (from: Linear, to: Linear): number | undefined =>
  sameParts(from, to) ? Number(to.constant - from.constant) : undefined;

/** Where a place starts, counted from an address. */
export const offsetOf = ({ address }: Place, base: Term): Linear => minus(address.linear, base.linear);

/** One wrong pointer spoils every access through it. Keeps the first hit for each subject in each run of a block. */
export function firstInBlock<Item extends Sighting>(
  items: Iterable<Item>,
  subjectOf: (item: Item) => unknown,
  judge: (item: Item) => Hit | undefined,
): Hit[] {
  const first = new Map<Visit | undefined, Map<unknown, Hit>>();
  for (const item of items) {
    const { visit, span } = item.step;
    const hits = first.get(visit);
    const other = hits?.get(subjectOf(item));
    const hit = other && other.span.start <= span.start ? undefined : judge(item);
    if (hit) first.set(visit, (hits ?? new Map<unknown, Hit>()).set(subjectOf(item), hit));
  }
  return [...first.values()].flatMap((hits) => [...hits.values()]);
}
