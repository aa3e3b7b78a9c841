import { diskTree } from "../project/disk.js";
import { assemble } from "./assemble.js";
import { assess } from "./policy/assess.js";
import { loadBase } from "./change/base.js";
import { checkUnits } from "./check/checker.js";
import { withTools } from "./check/tools.js";
import { withExecution } from "./execute/index.js";
import { loadConfig, withoutIrRules } from "./policy/config.js";
import type { ReviewOptions } from "./options.js";
import { planChange, planWhole } from "./change/plan.js";
import type { Report } from "./report.js";
import { snapshotOf } from "./snapshot.js";
import { placesOf } from "./workspace.js";

/** Reviews a project. Rejects with a `UsageError` for wrong usage or configuration. */
export async function review(options: ReviewOptions = {}): Promise<Report> {
  const places = placesOf(options);
  const { workspace, root } = places;
  const tree = diskTree(workspace);
  const config = await loadConfig(tree, root);
  const snapshot = snapshotOf(tree, places, config);
  const base = options.base === undefined ? undefined : await loadBase(options.base, workspace, tree);
  const plan = base ? await planChange(snapshot, base, places, config) : planWhole(snapshot);
  const policy = options.ir === false ? withoutIrRules(config) : config;

  const { result: report, notes } = await withTools(workspace, options, async (tools) => {
    const checking = checkUnits([...plan.head.units, ...plan.base.units], tools, options);
    const executed = await withExecution(plan, checking, tools, root, options);
    const assembled = assemble({
      root,
      plan,
      head: await assess(plan.head, executed.outcomes, policy),
      base: base && { ...base, assessment: await assess(plan.base, executed.outcomes, policy) },
      problems: snapshot.problems,
      notes: [...snapshot.notes, ...plan.notes, ...executed.notes],
    });
    const { comparison } = assembled;
    const isCompared = comparison !== undefined && options.execute !== "none";
    const report = isCompared
      ? { ...assembled, comparison: { ...comparison, behaviour: executed.behaviour } }
      : assembled;
    if (report.findings.length === 0) return report;
    const { withFixes } = await import("./fix/offer.js");
    return withFixes(report, { ...options, root, scope: plan.head, outcomes: await checking, policy, tools });
  });
  return { ...report, notes: [...new Set([...report.notes, ...notes])] };
}
