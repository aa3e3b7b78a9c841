import type * as Solidity from "../solidity/model.js";
import type * as Yul from "../yul/ast.js";
import { type HasMemos, Memo } from "./memo.js";
import type { Reservation } from "./memory/access.js";
import type { Access, Breach } from "./memory/breach.js";
import type { Memory } from "./memory/memory.js";
import type { Write } from "./memory/write.js";
import type { Knowledge } from "./values/knowledge.js";
import type { Term } from "./values/term.js";

/** What the interpreter leaves for the rules: every step of every path, with the state before it. */

/** One activation of a Solidity function or modifier. A function's body runs inside its modifiers' frames. */
export interface Frame {
  readonly callable: Solidity.Callable;
  /** The call, the modifier's invocation or the `_` that led here. */
  readonly site: Yul.Span | undefined;
  readonly parent: Frame | undefined;
  /** The internal calls that led here from the run's root, the outermost first. */
  readonly calls: readonly Yul.Span[];
}

/** One execution of an assembly block, or of the code of a Yul object. */
export interface Visit extends HasMemos {
  /** Undefined in a Yul object, where Solidity's memory model does not apply. */
  readonly block: Solidity.AssemblyBlock | undefined;
  readonly body: Yul.Block;
  /** The free pointer on entry. */
  readonly pointer: Term;
  /** Terms and memory events that are older than this come from before the block. */
  readonly time: number;
}

export type StepData =
  | {
      readonly kind: "builtin";
      readonly name: string;
      readonly node: Yul.Call;
      readonly args: readonly Term[];
      result: Term | undefined;
      /** Accesses of size zero are left out. */
      read: Access | undefined;
      write: Write | undefined;
    }
  /** The test of an `if` or a loop. `test` is its Yul expression, and undefined in Solidity. */
  | { readonly kind: "branch"; readonly condition: Term; readonly test: Yul.Expression | undefined }
  | { readonly kind: "switch"; readonly node: Yul.Switch; readonly subject: Term }
  /** A Yul declaration or assignment. `reference` is set when the target is a Solidity variable. */
  | {
      readonly kind: "assign";
      readonly target: Yul.Identifier;
      readonly value: Term;
      readonly reference: Solidity.ExternalReference | undefined;
    }
  /** `variables` has the Solidity variables that the block names, by their names in it. */
  | { readonly kind: "enter" | "exit"; readonly variables: ReadonlyMap<string, Term> }
  /**
   * Compiled code uses values or memory: an opaque expression, an allocation, a low-level call, a call that was not
   * followed (`internal-call`), an `index`, a `store` to memory or storage, the `placeholder` of a lone modifier, or a
   * `revert`, which ends the path.
   */
  | {
      readonly kind: "solidity";
      readonly what: string;
      readonly operands: readonly Term[];
      readonly effects: Solidity.Effects;
      readonly expression: Solidity.Expression | undefined;
      results: readonly Term[];
    }
  /** An internal call that is followed. */
  | { readonly kind: "call"; readonly callee: Solidity.Callable; readonly args: readonly Term[] }
  /** The run's root returns. */
  | { readonly kind: "finish"; readonly results: readonly Term[] }
  /** The head of a loop that can repeat. The steps after it stand for every iteration. */
  | {
      readonly kind: "loop";
      readonly node: Yul.For | undefined;
      /** The values that differ between iterations. Terms newer than `time` belong to one iteration. */
      readonly changing: readonly Term[];
      readonly time: number;
    }
  | { readonly kind: "merge" };

export type Step = StepData & {
  readonly span: Yul.Span;
  /** Undefined in Solidity. */
  readonly visit: Visit | undefined;
  /** Undefined in a Yul object. */
  readonly frame: Frame | undefined;
  readonly known: Knowledge;
  readonly memory: Memory;
  /** What earlier blocks have allocated, as far as it is not yet an object. */
  readonly reserved: readonly Reservation[];
  /** The value of `returndatasize()`. */
  readonly returndata: Term;
  /** More than one at a merge or a loop's head. */
  previous: readonly Step[];
  next: readonly Step[];
  breaches: readonly Breach[];
  /** Its index in the run. It rises along every path, save on the way back to a loop's head. */
  order: number;
  memos?: HasMemos["memos"];
};

export type StepOf<Kind extends Step["kind"]> = Step & { readonly kind: Kind };
export type BuiltinStep = StepOf<"builtin">;

/**
 * A place where a run gave up. From an entry point, a call that leads to assembly was not followed, for its `depth`, for the `steps` taken
 * before it or as a `recursion`; or a block or the whole run used up its `budget`.
 */
export interface Limit {
  readonly kind: "depth" | "steps" | "recursion" | "budget";
  readonly span: Yul.Span;
}

/** All paths through one function, with the functions that it calls, or through one Yul object's code. */
export interface Run extends HasMemos {
  readonly root: Solidity.Callable | undefined;
  /** The root is called from outside: its parameters are ABI-decoded, and the caller picks them. */
  readonly external: boolean;
  /**
   * The run is one more of an entry point, with this contract's overrides, and only looks for faults. Proofs and counts
   * of calls must leave it out. Its root may be inherited from another file.
   */
  readonly contract: Solidity.Contract | undefined;
  /** The root is not called from outside, and its callers may be in other repositories. */
  readonly isOpen: boolean;
  /** The root's arguments, and memory as it finds it. */
  readonly entry: { readonly args: readonly Term[]; readonly memory: Memory };
  /** In order of execution along each path. */
  readonly steps: readonly Step[];
  /** It followed a function that a derived contract may replace, so it can show faults but prove nothing. */
  readonly speculative: boolean;
  /** The internal functions that it calls without following them. */
  readonly skipped: ReadonlySet<Solidity.Callable>;
  /** It ran out of budget, and its steps end early. */
  readonly exhausted: boolean;
  readonly limits: readonly Limit[];
}

function search(start: Step, links: "next" | "previous", visit: (step: Step) => boolean | "stop"): Step | undefined {
  const seen = new Set(start[links]);
  for (const step of seen) {
    const outcome = visit(step);
    if (outcome === true) return step;
    if (outcome === false) for (const linked of step[links]) seen.add(linked);
  }
  return undefined;
}

/** The nearest later step that matches, on any path. An answer of `"stop"` ends the search along that path. */
export const findAfter = (step: Step, visit: (later: Step) => boolean | "stop"): Step | undefined =>
  search(step, "next", visit);

/** The nearest earlier step that matches, on any path. An answer of `"stop"` ends the search along that path. */
export const findBefore = (step: Step, visit: (earlier: Step) => boolean | "stop"): Step | undefined =>
  search(step, "previous", visit);

export const isBuiltin = (step: Step, ...names: string[]): step is BuiltinStep =>
  step.kind === "builtin" && names.includes(step.name);

/** Whether the transaction ends here with its effects kept, or the root returns. */
export const succeeds = (step: Step): boolean =>
  step.kind === "finish" || isBuiltin(step, "return", "stop", "selfdestruct");

const succeeding = new Memo<Run, Set<Step>>();

/** The steps from which some path ends without reverting. */
export function succeedingSteps(run: Run): ReadonlySet<Step> {
  let steps = succeeding.get(run);
  if (!steps) {
    succeeding.set(run, (steps = new Set(run.steps.filter(succeeds))));
    for (const step of steps) for (const earlier of step.previous) steps.add(earlier);
  }
  return steps;
}
