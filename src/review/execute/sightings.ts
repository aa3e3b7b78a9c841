import type { Sighting } from "../../execution/judges/junk.js";
import type { BlockResult, Diagnostic } from "../../findings/diagnostic.js";
import { spanKey } from "../../findings/spans.js";
import { dependsOnJunk } from "../../rules/execution/depends-on-junk.js";
import type { RuleText } from "../../rules/rule.js";
import type { Outcome } from "../check/unit.js";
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
  const diagnostics = relevant.flatMap((sighting) => {
    const rule =
      sighting.kind === "junk"
        ? dependsOnJunk
        : ruleTexts.find(({ id }) => sighting.kind !== "junk" && id === ruleOfBreach[sighting.kind]);
    return rule ? [findingOf(sighting, rule)] : [];
  });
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

/** Its harm is only possible: it takes a caller that leaves junk, or that goes on to use the damaged memory. */
function findingOf({ kind, span, block, phrase, reproduction }: Sighting, rule: RuleText): Diagnostic {
  const message = kind === "junk" ? `The outcome changes when ${phrase}.` : `This ${phrase}.`;
  const overlap = { rank: lastRank, mistakes: [`block ${spanKey(block)}`] };
  return {
    ...diagnosticOf(rule, span, message),
    severity: "warning",
    evidence: "executed",
    harm: "possible",
    reproduction,
    overlap,
  };
}
