import type { Callable, Invocation } from "../solidity/model.js";
import type { Span } from "../yul/ast.js";
import { leadsToAssembly } from "./context.js";
import { searchFor } from "./hierarchy.js";
import type { Machine } from "./interpreter/machine.js";
import type { State } from "./interpreter/state.js";
import { objectAt } from "./memory/objects.js";
import { survey } from "./survey.js";
import type { Limit } from "./trace.js";
import type { Term } from "./values/term.js";

/** Which internal calls a run follows. Every callee has a run of its own, so following only adds the caller's context. */

export type FollowPolicy = (call: Invocation, args: readonly Term[], state: State) => boolean;

export interface Reach {
  readonly depth: number;
  /** The steps that a run may have taken when a callee ends. */
  readonly allowance: number;
  /** Up to this many steps it goes on following what is new to it, so that long code cannot hide what comes after. */
  readonly extension: number;
}

export const REACH = {
  /** Its inputs are the attacker's. The depth is what the JavaScript stack has room for. */
  entry: { depth: 200, allowance: 2_000, extension: 30_000 },
  /** A function that nothing in its file calls. */
  outermost: { depth: 200, allowance: 500, extension: 0 },
  /** The runs of its callers go deep. If its own did too, the cost would grow with the square of the depth. */
  inner: { depth: 4, allowance: 500, extension: 0 },
} satisfies Record<string, Reach>;

/** A callee this small is followed whatever it is given. */
const TRIVIAL = 25;
const BYTES_PER_STEP = 120;

/** An estimate of the steps that its own code takes. */
function costOf({ span, blocks }: Callable): number {
  const bytesOf = ({ start, end }: Span): number => end - start;
  return blocks.reduce(
    (cost, block) => cost + (block.body ? survey(block.body).cost : 0) - bytesOf(block.span) / BYTES_PER_STEP,
    bytesOf(span) / BYTES_PER_STEP,
  );
}

const CONCERNS_CALLER =
  /^(call|callcode|delegatecall|staticcall|create2?|selfdestruct|return|stop|tstore|tload|calldataload|calldatacopy)$/;

/** It, or something that it calls, does what only its caller can show to be wrong. */
const concernsCaller = searchFor(({ blocks }) =>
  blocks.some(({ body }) => body && [...survey(body).callees].some((name) => CONCERNS_CALLER.test(name))),
);

/** Nothing is known of it that the callee's own run does not assume. */
function isPlain(argument: Term): boolean {
  const { origin } = argument;
  const object = objectAt(argument);
  if (object) return !object.fresh && !object.empty && !object.controlled && object.lengths[0]?.operator !== "constant";
  switch (origin?.kind) {
    case "parameter":
    case "calldata-offset":
      return !origin.controlled;
    case "narrowed":
      return !origin.cast && (argument.type?.kind === "int" || isPlain(origin.clean));
    case "slot":
    case "solidity":
    case "unknown":
      return true;
    default:
      return false;
  }
}

function hasTested({ known }: State): boolean {
  for (let test = known.conditions; test; test = test.previous) if (test.truth !== undefined) return true;
  return false;
}

/** `explored` has the callees that a run has followed past its allowance. Each gets that once for a file. */
export function followPolicy(machine: Machine, root: Callable, reach: Reach, explored: Set<Callable>): FollowPolicy {
  const { contract } = machine;
  const hasBlocks = root.blocks.length > 0;
  const extended = new Set<Span>();

  const limitAt = ({ callee, span }: Invocation, cost: number): Limit["kind"] | undefined => {
    for (let frame = machine.frame; frame; frame = frame.parent) if (frame.callable === callee) return "recursion";
    if ((machine.frame?.calls.length ?? 0) >= reach.depth) return "depth";
    if (machine.work + cost <= reach.allowance) return undefined;
    if (machine.work + cost > reach.extension) return "steps";
    if (cost <= TRIVIAL && !leadsToAssembly(callee, contract)) return undefined;
    // A loop's next pass comes to the same call again.
    if (!extended.has(span) && (explored.has(callee) || !leadsToAssembly(callee, contract))) return "steps";
    explored.add(callee);
    extended.add(span);
    return undefined;
  };

  return (call, args, state) => {
    const { callee, overridable, span } = call;
    // A proof must hold whatever a derived contract puts in the callee's place.
    if (!callee.isImplemented || (overridable && hasBlocks && !contract)) return false;
    // An empty virtual function is there to be replaced, as by a check.
    if (overridable && !contract && callee.body?.kind === "sequence" && callee.body.statements.length === 0)
      return false;
    if (callee.kind !== "modifier") {
      const cost = costOf(callee);
      const addsContext = hasBlocks || concernsCaller(callee, contract) || hasTested(state) || !args.every(isPlain);
      if (cost > TRIVIAL && !addsContext) return false;
      const kind = limitAt(call, cost);
      if (kind && reach === REACH.entry && leadsToAssembly(callee, contract)) machine.limits.set(span, { kind, span });
      if (kind) return false;
    }
    machine.speculative ||= overridable;
    return true;
  };
}
