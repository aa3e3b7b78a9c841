import type { BlockResult, Diagnostic } from "../../findings/diagnostic.js";
import { merged } from "../../findings/merge.js";
import { distinctSpans, spanKey } from "../../findings/spans.js";
import type { FileProblem, SourceFile } from "../../project/model.js";
import { memoize } from "../../project/memoize.js";
import type { SourceText } from "../../project/text.js";
import { executionRuleTexts } from "../../rules/execution/index.js";
import { invalidSuppression } from "../../rules/review/invalid-suppression.js";
import { unusedSuppression } from "../../rules/review/unused-suppression.js";
import { holds } from "../../project/outline/tokens.js";
import { groupBy } from "../collections.js";
import type { Config } from "./config.js";
import { compareSpans } from "../../findings/spans.js";
import { diagnosticOf } from "../diagnostic.js";
import { placed } from "./merge.js";
import { directivesIn, ruleIdsFor, type Directive } from "./suppressions.js";
import { joinOutcomes, type Outcome, type Unit } from "../check/unit.js";

/** The files of one commit that a review looks at. */
export interface Scope {
  /** Those that are checked. */
  readonly units: readonly Unit[];
  /** Those that findings may lie in: also the project's files that the change left alone. */
  readonly reported: ReadonlySet<string>;
}

export interface Hidden {
  readonly diagnostic: Diagnostic;
  readonly by: Directive;
}

/** What one commit's code amounts to, under the configuration and its suppressions. */
export interface Assessment {
  readonly shown: readonly Diagnostic[];
  readonly hidden: readonly Hidden[];
  /** Those that apply: in the checked files, and others that hide something. */
  readonly directives: readonly Directive[];
  readonly blocks: readonly BlockResult[];
  readonly irObjects: number;
  /** At how many places a search for a fault stopped at one of its limits. */
  readonly gaveUp: number;
  readonly problems: readonly FileProblem[];
  /** Paths of the files whose static safety errors kept code from the other checks. */
  readonly illFormed: readonly string[];
  /** Takes the path of a checked file or of one that those import. */
  readonly source: (path: string) => SourceText;
}

export async function assess(
  { units, reported }: Scope,
  outcomes: ReadonlyMap<string, Outcome>,
  config: Config,
): Promise<Assessment> {
  const files = new Map(units.flatMap(({ closure }) => closure.files.map((file) => [file.path, file] as const)));
  const fileAt = (path: string): SourceFile => files.get(path) ?? missing(`the text of ${path}`);
  const outcomeOf = ({ key, file }: Unit): Outcome => outcomes.get(key) ?? missing(`the result for ${file.path}`);
  const { diagnostics, blocks, irObjects, problems, calls = [], abandoned = [] } = joinOutcomes(units.map(outcomeOf));
  const ruleIds = await ruleIdsFor(files.values());
  const directivesOf = memoize((path: string) => directivesIn(fileAt(path), ruleIds));

  const configured = (diagnostic: Diagnostic): Diagnostic[] => {
    const severity = config.rules[diagnostic.rule] ?? diagnostic.severity;
    return severity === "off" ? [] : [{ ...diagnostic, severity }];
  };
  const hider = ({ rule, span, callers }: Diagnostic): Directive | undefined =>
    [span, ...callers]
      .flatMap(({ source, start }) => directivesOf(source).filter(({ covers }) => holds(covers, start)))
      .findLast(({ rules }) => rules.includes(rule));

  const found = diagnostics.flatMap((each) => placed(each, (path) => reported.has(path)) ?? []).flatMap(configured);
  const byHider = groupBy(found, hider);
  const hidden = [...byHider].flatMap(([by, its]) => (by ? merged(its).map((diagnostic) => ({ diagnostic, by })) : []));

  // What could not be checked may hold the finding that a suppression is for.
  const isWhole = (unit: Unit): boolean => outcomeOf(unit).problems.length === 0 && !outcomeOf(unit).illFormed;
  const doubtful = new Set(
    units.filter((unit) => !isWhole(unit)).flatMap(({ closure }) => closure.files.map(({ path }) => path)),
  );
  const isUnused = (directive: Directive, rule: string): boolean =>
    config.rules[rule] !== "off" &&
    // Whether code is run at all depends on the options and on what a change touches.
    !executionRuleTexts.some(({ id }) => id === rule) &&
    !doubtful.has(directive.span.source) &&
    !byHider.get(directive)?.some((diagnostic) => diagnostic.rule === rule);
  const written = units.flatMap(({ file }) => directivesOf(file.path));
  const complaints = written.flatMap((each) =>
    complaintsAbout(
      each,
      each.rules.filter((rule) => isUnused(each, rule)),
    ),
  );

  return {
    shown: merged([...(byHider.get(undefined) ?? []), ...complaints.flatMap(configured)]),
    hidden,
    directives: [...new Set([...written.filter(({ rules }) => rules.length > 0), ...hidden.map(({ by }) => by)])].sort(
      (a, b) => compareSpans(a.span, b.span),
    ),
    blocks: withCallCounts(blocks, calls).sort((a, b) => compareSpans(a.span, b.span)),
    irObjects,
    gaveUp: distinctSpans(abandoned).length,
    problems,
    illFormed: units.filter((unit) => outcomeOf(unit).illFormed).map(({ file }) => file.path),
    source: (path) => fileAt(path).source,
  };
}

/** A block's callers lie in any file. A call meets its condition only if it does so in every unit that sees it. */
function withCallCounts(blocks: readonly BlockResult[], calls: NonNullable<Outcome["calls"]>): BlockResult[] {
  const byBlock = groupBy(calls, ({ block }) => spanKey(block));
  return blocks.map((block) => {
    if (!block.requires) return block;
    const places = [...groupBy(byBlock.get(spanKey(block.span)) ?? [], ({ span }) => spanKey(span)).values()];
    const met = places.filter((checks) => checks.every(({ isMet }) => isMet)).length;
    return { ...block, requires: { ...block.requires, calls: places.length, met } };
  });
}

function complaintsAbout({ span, faults }: Directive, unused: readonly string[]): Diagnostic[] {
  const rules = unused.map((rule) => `\`${rule}\``).join(" or ");
  return [
    ...(faults.length > 0 ? [diagnosticOf(invalidSuppression, span, faults.join(" "))] : []),
    ...(rules
      ? [diagnosticOf(unusedSuppression, span, `There is no ${rules} finding for this suppression to hide.`)]
      : []),
  ];
}

function missing(what: string): never {
  throw new Error(`yulguard lost ${what}.`);
}
