import type { Claim } from "../findings/claim.js";
import type { Span } from "../yul/ast.js";
import { build } from "./harness/build.js";
import { blocksIn, fingerprintOf, statementsIn } from "./harness/code.js";
import type { Compilation } from "./harness/compile.js";
import { outerCallersOf, routesTo, type Route } from "./harness/routes.js";
import { survey, type Survey } from "./harness/survey.js";
import { isFunction, isPublic, type Syntax } from "./harness/syntax.js";
import type { Budget } from "./inputs/budget.js";
import type { Pair } from "./judges/align.js";
import type { Compared } from "./judges/base.js";
import type { Both } from "./judges/difference.js";
import type { Probed } from "./judges/junk.js";
import type { Replayed } from "./judges/replay.js";
import { spanOf, type Member } from "./source/members.js";
import type { Refusal, Target } from "./target.js";
import type { Workers } from "./workers.js";

// The three uses of the machine, each for the functions of one file. They reject with an `Interruption` if a compiler
// dies, and a replay or a search for junk does so too if the EVM is stopped.

export const budgets = {
  base: { inputs: 150, steps: 1_500_000 },
  junk: { inputs: 30, steps: 200_000 },
  replay: { inputs: 100, steps: 600_000 },
} as const satisfies Record<string, Budget>;

export type Behaviour = { readonly title: string; readonly span: Span } & (Compared | Refusal);

export interface Change {
  readonly compilations: Both<Compilation>;
  /** Functions that may have changed. Those that turn out not to have are left out of the result. */
  readonly functions: readonly Both<Member>[];
  readonly budget?: Budget;
}

type Targets = (route: Route) => Target | Refusal;

/** Compares functions with their earlier selves. `withJunk` also runs the new versions with junk. */
export async function studyChange(
  change: Change,
  workers: Workers,
  withJunk: boolean,
): Promise<Probed & { behaviours: Behaviour[] }> {
  const { compilations, functions, budget = budgets.base } = change;
  const surveyOf = (side: keyof Both<Member>): Promise<Survey | Refusal> =>
    survey(
      compilations[side],
      functions.map((each) => each[side]),
    );
  const [base, head] = await Promise.all([surveyOf("base"), surveyOf("head")]);
  if ("reason" in head || "reason" in base) {
    const reason = "reason" in head ? head.reason : `The base's version cannot be run. ${(base as Refusal).reason}`;
    return { sightings: [], blocksRun: [], behaviours: functions.map((each) => refused(each.head, reason)) };
  }

  const subjects = functions.flatMap((members) => {
    const [before, now] = [base.at(spanOf(members.base)), head.at(spanOf(members.head))];
    if (!before || !now || fingerprintOf(before, base) === fingerprintOf(now, head)) return [];
    const callers = isOuter(now, head)
      ? []
      : outerCallersOf(now, head).flatMap((caller) =>
          routePairs(earlierSelf(caller, head, base), caller, { base, head }).slice(0, 1),
        );
    return [{ node: now, direct: routePairs(before, now, { base, head }), callers }];
  });
  const pairs = subjects.flatMap(({ direct, callers }) => [...direct, ...callers]);
  const probed = withJunk
    ? junkRoutes(
        subjects.map(({ node }) => node),
        head,
      )
    : [];
  const [baseTargets, headTargets] = await Promise.all([
    build(
      base,
      pairs.map((pair) => pair.base),
    ),
    build(head, [...pairs.map((pair) => pair.head), ...probed]),
  ]);
  const targetsOf = (routes: Both<Route>): Pair | Refusal => {
    const [before, now] = [baseTargets(routes.base), headTargets(routes.head)];
    return "reason" in now ? now : "reason" in before ? before : { base: before, head: now };
  };

  const behaviours = subjects.map(async ({ node, ...routes }): Promise<Behaviour> => {
    const identity = { title: head.titleOf(node), span: head.spanOf(node) };
    const [direct = [], callers = []] = [routes.direct, routes.callers].map((each) => each.map(targetsOf));
    if (![...direct, ...callers].some(isReady))
      return {
        ...identity,
        ...(direct.find((each) => "reason" in each) ?? { reason: "It cannot be called as it was in the base." }),
      };
    const task = {
      direct: direct.filter(isReady),
      callers: callers.filter(isReady),
      span: identity.span,
      statements: statementsIn(node, head),
      budget,
    };
    return { ...identity, ...(await workers.run("base", task)) };
  });
  const [compared, junk] = await Promise.all([Promise.all(behaviours), probeAll(probed, headTargets, head, workers)]);
  return { ...junk, behaviours: compared };
}

/** Runs functions with junk: by themselves if their callers may be anywhere, else through their callers. */
export async function studyJunk(
  compilation: Compilation,
  functions: readonly Member[],
  workers: Workers,
): Promise<Probed> {
  const surveyed = await survey(compilation, functions);
  if ("reason" in surveyed) return { sightings: [], blocksRun: [] };
  const routes = junkRoutes(
    functions.flatMap((member) => surveyed.at(spanOf(member)) ?? []),
    surveyed,
  );
  return probeAll(routes, await build(surveyed, routes), surveyed, workers);
}

/** Replays claims whose contracts, or else whose entries, are in the compilation's file. */
export async function studyClaims(
  compilation: Compilation,
  claims: readonly { claim: Claim; members: readonly Member[] }[],
  workers: Workers,
): Promise<Replayed[]> {
  const surveyed = await survey(
    compilation,
    claims.flatMap(({ members }) => members),
  );
  if ("reason" in surveyed) return claims.map(() => ({ result: "open" }));
  const routes = claims.map(({ claim: { entry, contract } }) => {
    const node = surveyed.at(entry);
    return node ? routesTo(node, surveyed, (contract && surveyed.at(contract)) ?? surveyed.containerOf(node)) : [];
  });
  const targetOf = await build(surveyed, routes.flat());
  return Promise.all(
    claims.map(({ claim }, index) =>
      workers.run("replay", {
        claim,
        targets: (routes[index] ?? []).map(targetOf).filter(isReady),
        budget: budgets.replay,
      }),
    ),
  );
}

export function refused(member: Member, reason: string): Behaviour {
  const { container, name } = member;
  return { title: container ? `${container.name}.${name}` : name, span: spanOf(member), reason };
}

const isReady = <T extends object>(each: T | Refusal): each is T => !("reason" in each);
const isOuter = (node: Syntax, surveyed: Survey): boolean =>
  isFunction(node) && (isPublic(node) || surveyed.isExposed(node));

function earlierSelf(node: Syntax, head: Survey, base: Survey): Syntax | undefined {
  const title = head.titleOf(node);
  return base.declarations.find((each) => base.isWhole(each) && base.titleOf(each) === title);
}

/** The ways in which both versions can be called. */
function routePairs(before: Syntax | undefined, now: Syntax, surveys: Both<Survey>): Both<Route>[] {
  if (before === undefined) return [];
  const earlier = routesTo(before, surveys.base);
  const pairs = routesTo(now, surveys.head).flatMap((head) =>
    earlier.filter(({ isInternal }) => isInternal === head.isInternal).map((base) => ({ base, head })),
  );
  if (pairs.length > 0 || [before, now].some(({ visibility }) => visibility === "external")) return pairs;
  // It became public, or ceased to be.
  const internal = (node: Syntax, surveyed: Survey): Route => ({
    node,
    host: surveyed.containerOf(node),
    isInternal: true,
  });
  return [{ base: internal(before, surveys.base), head: internal(now, surveys.head) }];
}

function junkRoutes(nodes: readonly Syntax[], surveyed: Survey): Route[] {
  const entries = new Set(
    nodes.flatMap((node) =>
      isOuter(node, surveyed) || node.kind === "constructor" ? [node] : outerCallersOf(node, surveyed),
    ),
  );
  // Of the two ways to call a public function, the internal one can leave more junk.
  return [...entries].flatMap((node) => routesTo(node, surveyed).slice(-1));
}

async function probeAll(
  routes: readonly Route[],
  targetOf: Targets,
  surveyed: Survey,
  workers: Workers,
): Promise<Probed> {
  const tasks = routes.flatMap((route) => {
    const target = targetOf(route);
    const blocks = blocksIn([...surveyed.reachOf(route.node, route.host)], surveyed);
    return isReady(target) && blocks.length > 0 ? [{ target, blocks, budget: budgets.junk }] : [];
  });
  const all = await Promise.all(tasks.map((task) => workers.run("junk", task)));
  const blocks = new Map(
    all.flatMap(({ blocksRun }) => blocksRun).map((block) => [`${block.start} ${block.source}`, block]),
  );
  return { sightings: all.flatMap(({ sightings }) => sightings), blocksRun: [...blocks.values()] };
}
