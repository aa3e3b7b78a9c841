import type { Diagnostic } from "../../findings/diagnostic.js";
import { spanKey } from "../../findings/spans.js";
import { holds } from "../../project/outline/tokens.js";
import { relative } from "../../project/tree.js";
import { prepare } from "../check/checker.js";
import type { Unit } from "../check/unit.js";
import { groupBy } from "../collections.js";
import { digest } from "../digest.js";
import type { ReviewOptions } from "../options.js";
import type { Finding, Fix, Report } from "../report.js";
import { chooseRepairs, type Candidate } from "./choose.js";
import { editsOf } from "./patch.js";
import { isRepairable, proposeRepairs } from "./repairs/index.js";
import { Trials, type Reviewed } from "./trial.js";

export interface FixContext extends Reviewed, Pick<ReviewOptions, "fixesFor" | "onProgress"> {
  readonly root: string;
}

/** Each trial reviews a file again. A run that was not asked for fixes must not take much longer for them. */
const limitsPerFile = { unasked: { trials: 4, findings: 100 }, asked: { trials: 64, findings: Infinity } };
/** How much source, imports included, such a run compiles again for findings that can wait. */
const spareBytes = 20_000;
/** Of the other files through which a file's findings arise, a trial takes in this many. */
const mostCallers = 3;

/** A diagnostic of a file, and the checked files that gave it. */
interface Origin {
  readonly diagnostic: Diagnostic;
  readonly units: Unit[];
}

type Found = Candidate & Origin & { readonly finding: Finding };

/** Adds a fix to each finding that has a repair which passes a trial. */
export async function withFixes(report: Report, context: FixContext): Promise<Report> {
  const { root, scope, fixesFor = (finding: Finding) => finding.new } = context;
  const isPressing = ({ severity }: Finding): boolean =>
    context.fixesFor !== undefined || severity === "error" || (severity === "warning" && !!report.comparison);
  const wanted = report.findings.filter((finding) => isRepairable(finding.rule) && fixesFor(finding));
  const units = new Map(scope.units.map((unit) => [relative(root, unit.file.path), unit]));

  const fixes = new Map<Finding, Fix>();
  let spare = spareBytes;
  for (const [file, findings] of groupBy(wanted, (finding) => finding.file)) {
    const unit = units.get(file);
    if (unit === undefined) continue;
    const size = unit.closure.files.reduce((sum, { source }) => sum + source.text.length, 0);
    const affordable = size <= spare ? findings : findings.filter(isPressing);
    const candidates = candidatesIn(unit, affordable.slice(0, limitsOf(context).findings), context);
    if (candidates.length === 0) continue;
    if (!candidates.some(({ finding }) => isPressing(finding))) spare -= size;
    const verified = await verifiedFixes(unit, candidates, context);
    for (const [index, { finding }] of candidates.entries()) if (verified[index]) fixes.set(finding, verified[index]);
  }
  const findings = report.findings.map((each) => (fixes.has(each) ? { ...each, fix: fixes.get(each) } : each));
  return { ...report, findings };
}

function limitsOf({ fixesFor }: FixContext): { trials: number; findings: number } {
  return fixesFor ? limitsPerFile.asked : limitsPerFile.unasked;
}

function candidatesIn(unit: Unit, findings: readonly Finding[], context: Reviewed): Found[] {
  if (findings.length === 0) return [];
  const blocks = context.outcomes.get(unit.key)?.blocks ?? [];
  const origins = originsIn(unit, context);
  return findings.flatMap((finding) => {
    const origin = origins.get([finding.rule, finding.line, finding.column, finding.endLine, finding.endColumn].join());
    if (origin === undefined) return [];
    const { diagnostic } = origin;
    const repairs = proposeRepairs({ diagnostic, unit, blocks });
    const block = blocks.find(({ span }) => holds(span, diagnostic.span.start))?.span.start;
    return repairs.length > 0 ? [{ ...origin, finding, repairs, block }] : [];
  });
}

/** By rule and place. A finding that only execution gave has none, and so no fix: a trial runs nothing. */
function originsIn({ file }: Unit, { scope, outcomes }: Reviewed): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  for (const unit of scope.units) {
    for (const diagnostic of outcomes.get(unit.key)?.diagnostics ?? []) {
      if (diagnostic.span.source !== file.path) continue;
      const [start, end] = [file.source.position(diagnostic.span.start), file.source.position(diagnostic.span.end)];
      const key = [diagnostic.rule, start.line, start.column, end.line, end.column].join();
      const origin = origins.get(key) ?? { diagnostic, units: [] };
      origins.set(key, origin);
      origin.units.push(unit);
    }
  }
  return origins;
}

/** For each candidate its fix, or null. */
async function verifiedFixes(unit: Unit, candidates: readonly Found[], context: FixContext): Promise<(Fix | null)[]> {
  const { tools, policy, onProgress } = context;
  const job = await prepare(unit, tools.toolchain, false);
  if (!("compiler" in job)) return [];
  const callers = new Set(candidates.flatMap(({ units }) => (units.includes(unit) ? [] : units.slice(0, 1))));
  const units = [unit, ...[...callers].slice(0, mostCallers)];
  const limit = limitsOf(context).trials;
  const asked = candidates.map(({ diagnostic }) => [diagnostic.rule, spanKey(diagnostic.span)]);
  const reported = units.map(({ closure }) => closure.files.map(({ path }) => context.scope.reported.has(path)));
  const key = digest(
    "fixes",
    job.compiler.id,
    units.map((each) => each.key),
    reported,
    policy.rules,
    asked,
    limit,
  );
  const known = tools.cache?.get<(Fix | null)[]>(key);
  if (known) return known;

  onProgress?.(`Trying fixes in ${unit.file.path}`);
  const trials = new Trials(unit.file, units, context);
  // A trial that cannot show a finding would take any repair of it for a success.
  const visible = candidates.filter((candidate) => candidate.units.some((each) => units.includes(each)));
  const chosen = await chooseRepairs(visible, trials, limit);
  const fixes = candidates.map((candidate) => {
    const repair = chosen.get(candidate);
    return repair ? { description: repair.description, edits: editsOf(unit.file.source, repair.patches) } : null;
  });
  if (!trials.transient) tools.cache?.set(key, fixes);
  return fixes;
}
