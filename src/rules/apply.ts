import type { Claim } from "../findings/claim.js";
import type { Diagnostic, Evidence, Harm } from "../findings/diagnostic.js";
import { bySeverity, severityOf } from "../findings/grade.js";
import { compareSpans, spanKey } from "../findings/spans.js";
import { isAvoidedByCallers, isJudgedAlone, type Query, type Site } from "../query/index.js";
import type { Span } from "../yul/ast.js";
import { encloses } from "../yul/span.js";
import type { Hit, Rule } from "./rule.js";

/** A diagnostic, with the site that it was made from. */
export interface Found {
  readonly diagnostic: Diagnostic;
  readonly site: Site | undefined;
}

/** Runs rules on one file. Their order is their rank. */
export function applyRules(rules: readonly Rule[], query: Query): Found[] {
  return rules.flatMap((rule, rank) => {
    const { except = [] } = rule;
    query.renewBudgets();
    const hits = [...rule.check(query)].filter(({ site }) => !site || !except.some((idiom) => idiom.matches(site)));
    const twins = new Map<Span, Site[]>();
    for (const { span, site } of hits) if (site && !twins.get(span)?.push(site)) twins.set(span, [site]);
    return firstOfEachCause(hits.flatMap((hit) => graded(hit, twins.get(hit.span) ?? [], rule, rank, query) ?? []));
  });
}

/** `twins` are all the sites at which the rule found the same. */
function graded(
  hit: Hit,
  twins: readonly Site[],
  rule: Pick<Rule, "id" | "help" | "ignoresCallers">,
  rank: number,
  query: Query,
): Found | undefined {
  const { site, span, grounds, message, help = rule.help, related = [] } = hit;
  const isAvoided =
    site !== undefined && !rule.ignoresCallers && hit.harm !== "none" && isAvoidedByCallers(site, twins);
  if (isAvoided && !isJudgedAlone(site)) return undefined;
  const evidence: Evidence = isAvoided ? "suspected" : grounds.evidence;
  const harm: Harm = grounds.isPrivileged && hit.harm === "certain" ? "possible" : hit.harm;
  const severity = severityOf(evidence, harm);
  if (!severity) return undefined;

  const block = site?.block ?? query.code.find((each) => each.block && encloses(each.block.span, span))?.block;
  const [inBlock, verdict] = ["block", "verdict"].map((word) => (block ? [`${word} ${spanKey(block.span)}`] : []));
  const home = site?.owner?.span ?? block?.owner.span;
  const cause = hit.cause === undefined ? [] : [`${hit.cause} in ${home ? spanKey(home) : span.source}`];
  const overlap = {
    rank,
    mistakes: [...cause, ...((hit.statesVerdict && verdict) || [])],
    explains: [...((harm !== "none" && inBlock) || []), ...((hit.breaksModel && verdict) || [])],
  };
  const claim = harm === "certain" ? claimOf(hit) : undefined;
  const notes = related.filter((each) => each !== undefined);
  const callers = site?.callers ?? [];
  // An inherited entry point may lie wholly in other files. The contract that deploys it then stands for the call.
  const heir = site?.contract?.span;
  const isInherited =
    heir?.source === query.unit?.name && [span, ...callers].every(({ source }) => source !== heir?.source);
  const causes = heir && isInherited ? [{ ...heir, end: heir.start + "contract".length }, ...callers] : callers;
  return {
    site,
    diagnostic: {
      rule: rule.id,
      severity,
      evidence,
      harm,
      span,
      message,
      help,
      related: notes,
      callers: causes,
      overlap,
      ...(claim && { claim }),
    },
  };
}

function claimOf({ site, span, statement = span, effect, grounds: { inputs = [] } }: Hit): Claim | undefined {
  const hints = inputs.map(([{ parameter }, value]) => ({
    value: value.toString(),
    ...(parameter && { parameter: parameter.index, isLength: parameter.isLength }),
  }));
  return (
    effect &&
    site?.root && {
      entry: site.root.span,
      ...(site.contract && { contract: site.contract.span }),
      statement,
      hints,
      effect,
    }
  );
}

/** One wrong decision spoils many lines. Of each, the most severe stays, and then the first. */
function firstOfEachCause(found: readonly Found[]): Found[] {
  const places = new Map<string, Span>();
  const ordered = found.toSorted(
    ({ diagnostic: a }, { diagnostic: b }) => bySeverity(a, b) || compareSpans(a.span, b.span),
  );
  const seen = new Set<string>();
  return ordered.filter(({ diagnostic: { span, overlap, callers } }) => {
    const [cause = spanKey(span)] = overlap?.mistakes ?? [];
    if (!places.has(cause)) places.set(cause, span);
    // Other paths of one call add nothing.
    const key = [span, ...callers].map(spanKey).join();
    return compareSpans(places.get(cause) ?? span, span) === 0 && seen.size < seen.add(key).size;
  });
}
