import { findAfter, findBefore, type Run, type Step } from "../analysis/trace.js";
import type { Site } from "./site.js";
import { perRun } from "./steps.js";

export type SiteTest = (site: Site) => boolean;

export interface Route {
  readonly to: SiteTest;
  /** A path is not followed past a site that matches. `to` is asked first. */
  readonly unless?: SiteTest;
  readonly backwards?: boolean;
  /** Only within this execution of the block, its `enter` and `exit` included. */
  readonly inBlock?: boolean;
  /** For evidence that may be missed: the search stops early, which keeps the cost of a long block linear. */
  readonly nearby?: boolean;
}

const NEAR = 300;

/** The nearest site that can follow this one, or with `backwards` come before it, on any path. */
export function reach(from: Site, { to, unless, backwards, inBlock, nearby }: Route): Site | undefined {
  let left = nearby ? NEAR : Infinity;
  const found = (backwards ? findBefore : findAfter)(from.step, (step) => {
    if (left-- <= 0 || (inBlock && step.visit !== from.step.visit)) return "stop";
    const site = from.at(step);
    return to(site) || (unless?.(site) === true && "stop");
  });
  return found && from.at(found);
}

/** The nearest site that matches: after this one, or else before it. */
export const reachEitherWay = (from: Site, to: SiteTest): Site | undefined =>
  reach(from, { to, nearby: true }) ?? reach(from, { to, nearby: true, backwards: true });

const loopsOf = perRun((run) =>
  run.steps.flatMap((step, head) =>
    step.kind === "loop" ? { head, end: Math.max(...step.previous.map((last) => last.order)) } : [],
  ),
);

/** Whether two steps lie on one path, in this order. Steps that are far apart are taken to. */
export function leadsTo(first: Step, second: Step, run: Run): boolean {
  // From within a loop, a path may go on by way of its head.
  const { order: own } = first;
  const start = loopsOf(run).find(({ head, end }) => head <= own && own <= end)?.head ?? own;
  const seen = new Set([second]);
  for (const step of seen) {
    if (step === first || seen.size > NEAR) return true;
    for (const earlier of step.previous) if (earlier.order >= start) seen.add(earlier);
  }
  return false;
}

/** The internal calls within which a site runs, the innermost first. */
export const invocationsAround = (site: Site): Site[] =>
  site.callers
    .toReversed()
    .flatMap(
      (span) => reach(site, { to: (earlier) => !!earlier.callee && earlier.span === span, backwards: true }) ?? [],
    );

/** The executions of the same code, in the same internal call, on paths that do not pass this one. */
export function twinsOf(site: Site): Site[] {
  const { step, run } = site;
  const isApart = (other: Step): boolean =>
    !findAfter(step, (later) => later === other) && !findAfter(other, (later) => later === step);
  return run.steps.flatMap((other) =>
    other !== step &&
    other.span === step.span &&
    other.kind === step.kind &&
    other.frame === step.frame &&
    isApart(other)
      ? site.at(other)
      : [],
  );
}
