import type { FileProblem } from "../project/model.js";
import { namePaths, relative } from "../project/tree.js";
import { staticSafety } from "../rules/static-safety.js";
import type { Assessment } from "./policy/assess.js";
import type { Base } from "./change/base.js";
import { compare } from "./change/compare.js";
import type { Plan } from "./change/plan.js";
import { isNewProblem } from "./change/problems.js";
import { placedAsFixed, withoutClaimsOnShared } from "./change/shared.js";
import { withUnreviewed } from "./change/unreviewed.js";
import { Presenter } from "./present.js";
import type { Comparison, Report } from "./report.js";
import { allowingForZksolc } from "./zksolc.js";

export interface Parts {
  readonly root: string;
  readonly plan: Plan;
  readonly head: Assessment;
  readonly base?: Base & { readonly assessment: Assessment };
  /** Those that arose before any file was checked. */
  readonly problems: readonly FileProblem[];
  readonly notes: readonly string[];
}

export function assemble(parts: Parts): Report {
  const { root, plan, base } = parts;
  const judge = (side: "head" | "base", assessment: Assessment): ReturnType<typeof allowingForZksolc> =>
    allowingForZksolc(withoutClaimsOnShared(assessment, plan.isShared[side]), plan[side].units, root);
  const judged = judge("head", parts.head);
  const changes = base && compare(judged, judge("base", base.assessment));
  const head = withUnreviewed(judged, plan.unreviewed);
  const presenter = new Presenter(head, root);
  const findings = presenter.findings(head.shown, (diagnostic) => !changes?.existing.has(diagnostic));

  // Ill-formed code escapes the other checks, so it must not pass just because its errors do not block.
  const blocked = new Set(
    findings
      .filter((each) => each.rule === staticSafety.id && each.severity === "error" && each.new)
      .map(({ file }) => file),
  );
  const unchecked = head.illFormed
    .filter((path) => !blocked.has(relative(root, path)) && !head.problems.some((problem) => problem.path === path))
    .map(illFormedProblem);
  const before = base && [...base.assessment.problems, ...base.assessment.illFormed.map(illFormedProblem)];
  const isNew = before && isNewProblem(plan.inherited, before);

  return {
    schemaVersion: 1,
    findings,
    blocks: head.blocks.map((block) => presenter.block(block, changes?.baseVerdicts.get(block))),
    irObjects: head.irObjects,
    ...(head.gaveUp > 0 && { gaveUp: head.gaveUp }),
    problems: presenter.problems([...parts.problems, ...head.problems, ...unchecked], isNew),
    files: plan.head.units.length,
    notes: [...new Set([...parts.notes, ...judged.notes, ...baseNotes(parts)])],
    suppressions: head.directives.map((each) => presenter.suppression(each, !changes?.existing.has(each))),
    ...(base && changes && { comparison: comparisonOf(parts, base, changes.fixed) }),
  };
}

function illFormedProblem(path: string): FileProblem {
  return { path, message: "It was not fully checked, because its assembly is ill-formed and does not compile." };
}

function comparisonOf(
  { root, plan, head }: Parts,
  base: NonNullable<Parts["base"]>,
  gone: Assessment["shown"],
): Comparison {
  // A finding in a file that cannot be checked any more is not known to be fixed.
  const unchecked = new Set([...head.problems.map(({ path }) => path), ...head.illFormed]);
  const known = gone.filter(({ rule, span, callers }) =>
    [span, ...callers].every(
      ({ source }) => !unchecked.has(source) || (rule === staticSafety.id && head.illFormed.includes(source)),
    ),
  );
  const checked = new Set(plan.base.units.map(({ file }) => file.path));
  const fixed = known.flatMap(
    (diagnostic) => placedAsFixed(diagnostic, (path) => checked.has(path), plan.isShared.base) ?? [],
  );
  return {
    base: base.name,
    ...(base.unavailable !== undefined && { unavailable: base.unavailable }),
    reviewed: plan.head.units.map(({ file }) => relative(root, file.path)),
    fixed: new Presenter(base.assessment, root).findings(fixed, () => false),
    configChanges: plan.configChanges,
  };
}

function baseNotes({ root, plan, head, base }: Parts): string[] {
  const failed = (side?: Assessment): Set<string> => new Set(side?.problems.map(({ path }) => path));
  const [before, now] = [failed(base?.assessment), failed(head)];
  const paths = plan.head.units.map(({ file }) => file.path).filter((path) => before.has(path) && !now.has(path));
  if (paths.length === 0) return [];
  return [`The base's version of ${namePaths(root, paths)} could not be checked, so the findings there count as new.`];
}
