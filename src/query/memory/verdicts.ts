import { solcAtLeast } from "../../yul/versions.js";
import { verdicts as judged } from "../../analysis/verdict.js";
import type { Harm, MemoryVerdict } from "../../findings/diagnostic.js";
import type { AssemblyBlock } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Query } from "../query.js";
import { type Breach, breaches, breachOf, onlyRevertsWithTooMuch, type Violation, violationOf } from "./breaches.js";

/** What the analysis concludes of one block. */
export interface Verdict {
  readonly block: AssemblyBlock;
  /** Of the word `assembly`. */
  readonly keyword: Span;
  readonly kind: MemoryVerdict;
  readonly violation?: Violation;
  /** What keeps an unproved block from its proof. There is none if no path gets to the block. */
  readonly breach?: Breach | undefined;
}

const keywordOf = ({ span }: AssemblyBlock): Span => ({ ...span, end: span.start + "assembly".length });

const all = (query: Query): Verdict[] =>
  [...judged(query.facts)].map(([block, verdict]) => ({
    block,
    keyword: keywordOf(block),
    kind: verdict.kind,
    ...(verdict.kind === "violated" && { violation: violationOf(query, verdict.violation) }),
    ...(verdict.kind === "unproved" && { breach: verdict.fault && breachOf(query, verdict.fault) }),
  }));

export const verdicts = (query: Query): readonly Verdict[] => query.once(all);

/** What comes of it if a block with this violation is declared memory-safe. */
export function harmOfAnnotation(query: Query, block: AssemblyBlock, { misleadsCompiler }: Violation): Harm {
  if (misleadsCompiler) return "certain";
  return onlyRevertsWithTooMuch(query, block) ? "none" : "possible";
}

/** Where each piece of code starts on which the analysis ran out of its work budget. */
export function unfinished(query: Query): Span[] {
  const blocks = breaches(query, "budget").flatMap(
    ({ site: { block, root } }) => (block?.owner === root && block) || [],
  );
  const roots = query.facts.runs.filter(({ exhausted }) => exhausted).map(({ root }) => root);
  const objects = roots.includes(undefined) ? query.code.map(({ body: { span } }) => span) : [];
  return [
    ...[...blocks, ...roots.flatMap((root) => root?.blocks ?? [])].map(keywordOf),
    ...objects.map((span) => ({ ...span, end: span.start + 1 })),
  ];
}

/** Whether the file's compiler knows `memory-safe`. */
export const hasAnnotation = ({ settings }: Query): boolean => solcAtLeast(settings?.version, "0.8.13");
