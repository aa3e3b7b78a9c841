import type { Replayed } from "../../execution/judges/replay.js";
import { membersOf, type Member } from "../../execution/source/members.js";
import { studyClaims } from "../../execution/studies.js";
import type { Claim } from "../../findings/claim.js";
import type { Diagnostic } from "../../findings/diagnostic.js";
import { severityOf } from "../../findings/grade.js";
import type { Span } from "../../yul/ast.js";
import { unitOf, type Outcome, type Unit } from "../check/unit.js";
import { groupBy } from "../collections.js";
import type { Runner } from "./runner.js";

/** More errors than this in one file need no more examples. */
const mostClaims = 50;

export const isReplayable = ({ severity, claim }: Diagnostic): boolean => severity === "error" && claim !== undefined;

/** An outcome in which each would-be error is graded by what a run of it showed. */
export async function replayed(unit: Unit, outcome: Outcome, runner: Runner): Promise<Outcome> {
  const claims = outcome.diagnostics
    .filter(isReplayable)
    .flatMap(({ claim }) => claim ?? [])
    .slice(0, mostClaims);
  const results = new Map<Claim | undefined, Replayed | undefined>();
  for (const [path, its] of groupBy(claims, ({ contract, entry }) => (contract ?? entry).source)) {
    const host = path === unit.file.path ? unit : unitOf({ path, project: unit.project });
    const studied = await runner.study([host], ["replay", its], ([compilation], workers) => {
      const tasks = its.map((claim) => ({
        claim,
        members: [claim.entry, claim.contract].flatMap((span) => membersIn(span, host)),
      }));
      return studyClaims(compilation, tasks, workers);
    });
    if (!("reason" in studied)) its.forEach((claim, index) => results.set(claim, studied[index]));
  }
  return { ...outcome, diagnostics: outcome.diagnostics.flatMap((each) => regraded(each, results.get(each.claim))) };
}

function membersIn(span: Span | undefined, { closure }: Unit): Member[] {
  const file = closure.files.find(({ path }) => path === span?.source);
  return file && span ? membersOf(file).filter(({ start }) => span.start <= start && start < span.end) : [];
}

function regraded(diagnostic: Diagnostic, replay: Replayed | undefined): Diagnostic[] {
  if (replay?.result === "executed")
    return [{ ...diagnostic, evidence: "executed", reproduction: replay.reproduction }];
  if (replay?.result !== "rejected") return [diagnostic];
  const severity = severityOf("suspected", diagnostic.harm);
  const message = `${diagnostic.message} The compiled code refused every input that was tried before it came here.`;
  return severity ? [{ ...diagnostic, severity, evidence: "suspected", message }] : [];
}
