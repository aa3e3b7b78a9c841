import type { BlockResult, Diagnostic, MemoryVerdict } from "../../findings/diagnostic.js";
import type { Span } from "../../yul/ast.js";
import type { Assessment } from "../policy/assess.js";
import { bySeverity } from "../../findings/grade.js";
import { match, matchEdited, type Identified } from "./match.js";
import { renamedOwners } from "./renames.js";
import { siteOf } from "./site.js";
import type { Directive } from "../policy/suppressions.js";

/** How the head's results relate to the base's. */
export interface Changes {
  /** The head's diagnostics and suppressions that the base had already. */
  readonly existing: ReadonlySet<Diagnostic | Directive>;
  /** The base's diagnostics that are gone. */
  readonly fixed: readonly Diagnostic[];
  readonly baseVerdicts: ReadonlyMap<BlockResult, MemoryVerdict>;
}

export function compare(head: Assessment, base: Assessment): Changes {
  const renamed = renamedOwners(head, base);

  /** Pairs the same items of both sides. */
  function pair<T>(
    itemsOf: (side: Assessment) => readonly T[],
    identify: (item: T) => [string, Span],
    matcher = match,
  ): Map<T, T> {
    const [is = [], was = []] = [head, base].map((side) =>
      itemsOf(side).map((item): Identified & { item: T } => {
        const [kind, span] = identify(item);
        const site = siteOf(span, side.source(span.source));
        return { item, kind, site: side === base ? { ...site, owner: renamed.get(site.owner) ?? site.owner } : site };
      }),
    );
    return new Map([...matcher(is, was)].map(([now, before]) => [now.item, before.item]));
  }

  const pairs = pair(
    ({ shown, hidden }) => [...shown, ...hidden.map(({ diagnostic }) => diagnostic)],
    ({ rule, span }) => [rule, span],
  );
  const isWorse = (now: Diagnostic, before: Diagnostic): boolean => {
    const known = pair(
      (side) => (side === head ? now : before).callers,
      (span) => ["", span],
    );
    const hasNewCaller = known.size < now.callers.length;
    return bySeverity(now, before) < 0 || hasNewCaller;
  };
  const unchanged = new Set([...pairs].filter(([now, before]) => !isWorse(now, before)).map(([now]) => now));

  // A finding that loses its suppression is new to the gate, and so is a suppression that hides a new finding.
  const wasHidden = new Set<Diagnostic | undefined>(base.hidden.map(({ diagnostic }) => diagnostic));
  const hidesMore = new Set(
    head.hidden
      .filter(({ diagnostic }) => !unchanged.has(diagnostic) || !wasHidden.has(pairs.get(diagnostic)))
      .map(({ by }) => by),
  );
  const directives = pair(
    (side) => side.directives,
    ({ rules, reason, span }) => [JSON.stringify([rules.toSorted(), reason]), span],
    matchEdited,
  );
  const continued = new Set(pairs.values());
  const blocks = pair(
    (side) => side.blocks,
    ({ span }) => ["", span],
    matchEdited,
  );

  return {
    existing: new Set([
      ...[...unchanged].filter((diagnostic) => !wasHidden.has(pairs.get(diagnostic))),
      ...[...directives.keys()].filter((directive) => !hidesMore.has(directive)),
    ]),
    fixed: base.shown.filter((diagnostic) => !continued.has(diagnostic)),
    baseVerdicts: new Map([...blocks].map(([now, before]) => [now, before.memory])),
  };
}
