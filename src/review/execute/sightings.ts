import type { Sighting } from "../../execution/judges/junk.js";
import type { BlockResult, Diagnostic } from "../../findings/diagnostic.js";
import { compareSpans, spanKey } from "../../findings/spans.js";
import { dependsOnJunk } from "../../rules/execution/depends-on-junk.js";
import type { RuleText } from "../../rules/rule.js";
import type { Outcome } from "../check/unit.js";
import { groupBy } from "../collections.js";
import { diagnosticOf } from "../diagnostic.js";

/** The rule whose mistake each breach of the memory model is. */
const ruleOfBreach: Readonly<Record<Exclude<Sighting["kind"], "junk">, string>> = {
  "zero-slot": "zero-slot-clobbered",
  "free-pointer": "free-pointer-clobbered",
  "foreign-write": "memory-out-of-bounds",
  unreserved: "unreserved-memory",
};

/** It gives way to any rule's account of the same block. */
const lastRank = 1000;
/** From this many repeats on, a mistake is a habit of its file. */
const leastHabit = 3;
const mostRelated = 10;

/** An outcome with what runs of its file showed: findings, and `violated` for an unproved block that broke the model. */
export async function withSightings(outcome: Outcome, sightings: readonly Sighting[]): Promise<Outcome> {
  if (sightings.length === 0) return outcome;
  const { ruleTexts } = await import("../../rules/catalog.js");
  const unproved = new Set(
    outcome.blocks
      .filter(({ memory }) => memory === "unproved" || memory === "violated")
      .map(({ span }) => spanKey(span)),
  );
  // A block that is proved may still be where a caller's mistake shows, and then it is not the one at fault.
  const relevant = sightings.filter(({ kind, block }) => kind === "junk" || unproved.has(spanKey(block)));
  const ruleOf = ({ kind }: Sighting): RuleText =>
    (kind === "junk" ? undefined : ruleTexts.find(({ id }) => id === ruleOfBreach[kind])) ?? dependsOnJunk;
  const diagnostics = habitsIn(relevant).map(([first, ...others]) => findingOf(first, others, ruleOf(first)));
  const blocks = outcome.blocks.map((block): BlockResult => {
    const breach = relevant.find(({ kind, block: span }) => kind !== "junk" && spanKey(span) === spanKey(block.span));
    if (!breach || block.memory !== "unproved") return block;
    return {
      span: block.span,
      annotated: block.annotated,
      memory: "violated",
      reason: `In a run of \`${breach.reproduction.calls.at(-1) ?? ""}\`, it ${breach.phrase}.`,
    };
  });
  return { ...outcome, blocks, diagnostics: [...outcome.diagnostics, ...diagnostics] };
}

/** Sightings by the finding that they make. One mistake made all over a file is one finding. */
function habitsIn(sightings: readonly Sighting[]): [Sighting, ...Sighting[]][] {
  const ordered = sightings.toSorted(
    (a, b) => compareSpans(a.span, b.span) || a.reproduction.calls.length - b.reproduction.calls.length,
  );
  const distinct = [...groupBy(ordered, ({ span }) => spanKey(span)).values()].flatMap((same) => same.slice(0, 1));
  return [...groupBy(distinct, ({ span, phrase }) => `${span.source} ${phrase}`).values()].flatMap(
    ([first, ...others]) => {
      if (first === undefined) return [];
      return others.length >= leastHabit ? [[first, ...others]] : [first, ...others].map((each): [Sighting] => [each]);
    },
  );
}

/** Its harm is only possible: it takes a caller that leaves junk, or that goes on to use the damaged memory. */
function findingOf(
  { kind, span, block, phrase, reproduction }: Sighting,
  others: readonly Sighting[],
  rule: RuleText,
): Diagnostic {
  const message = [
    kind === "junk" ? `The outcome changes when ${phrase}.` : `This ${phrase}.`,
    ...(others.length > 0 ? [`So it is in ${others.length} more places in this file.`] : []),
  ].join(" ");
  const related = others.slice(0, mostRelated).map((other) => ({ span: other.span, message: "The same here." }));
  const overlap = { rank: lastRank, mistakes: [`block ${spanKey(block)}`] };
  return {
    ...diagnosticOf(rule, span, message, related),
    severity: "warning",
    evidence: "executed",
    harm: "possible",
    reproduction,
    overlap,
  };
}
