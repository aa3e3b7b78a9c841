import { type Run, type Step, succeedingSteps } from "../analysis/trace.js";
import { constant, type Term, ZERO } from "../analysis/values/term.js";
import type { AssemblyBlock, Callable, Contract, ExternalReference } from "../solidity/model.js";
import type { Call, Expression, Span, Switch } from "../yul/ast.js";
import { printExpression } from "../yul/print.js";
import { encloses } from "../yul/span.js";
import { completesWithin } from "./completion.js";
import type { Query } from "./query.js";
import { type Deed, DEEDS, operandsOf, perRun } from "./steps.js";
import { Value } from "./value.js";

/** One execution of a piece of code, on one path of one run. `step` and `run` are for `query/` alone. */
export class Site {
  private operands: readonly Value[] | undefined;

  constructor(
    readonly step: Step,
    readonly run: Run,
    readonly query: Query,
  ) {}

  get span(): Span {
    return this.step.span;
  }

  /** A builtin's name, what compiled code does (such as `emit` or `abi.decode`), or else the kind of step. */
  get name(): string {
    const { step } = this;
    return step.kind === "builtin" ? step.name : step.kind === "solidity" ? step.what : step.kind;
  }

  get isBuiltin(): boolean {
    return this.step.kind === "builtin";
  }

  /** Whether it is one of these builtins or kinds of step. */
  is(...names: readonly string[]): boolean {
    return this.step.kind !== "solidity" && names.includes(this.step.kind === "call" ? "invoke" : this.name);
  }

  does(deed: Deed): boolean {
    return DEEDS[deed](this.step);
  }

  /** The builtin call as it is written. */
  get node(): Call | undefined {
    return this.step.kind === "builtin" ? this.step.node : undefined;
  }

  get args(): readonly Value[] {
    return (this.operands ??= operandsOf(this.step).map((term, index) => this.value(term, nodeAt(this.step, index))));
  }

  /** An argument that it is known to have. */
  arg(index: number): Value {
    return this.args.at(index) ?? this.value(ZERO);
  }

  get result(): Value | undefined {
    const { step } = this;
    const term = step.kind === "builtin" ? step.result : step.kind === "solidity" ? step.results[0] : undefined;
    return term && this.value(term, this.node);
  }

  /** What `returndatasize()` would give. */
  get returndataSize(): Value {
    return this.value(this.step.returndata);
  }

  /** The `switch` as it is written. */
  get switch(): Switch | undefined {
    return this.step.kind === "switch" ? this.step.node : undefined;
  }

  /** Whether the case of a `switch` at an index can end without reverting, on any path of the run. */
  caseCanSucceed(index: number): boolean {
    const body = this.switch?.cases[index]?.body;
    const inside = this.run.steps.filter(({ span }) => body && encloses(body.span, span));
    return inside.length === 0
      ? !!body && completesWithin(body, this.step.visit?.body ?? body)
      : inside.some((step) => succeedingSteps(this.run).has(step));
  }

  /** For a `switch`: the value of each case. */
  get cases(): readonly Value[] {
    return this.step.kind === "switch" ? this.step.node.cases.map(({ value }) => this.value(value.value, value)) : [];
  }

  /** For an internal call that is followed: the function that it runs. */
  get callee(): Callable | undefined {
    return this.step.kind === "call" ? this.step.callee : undefined;
  }

  /** For an assignment: the name that it sets. */
  get assigns(): string | undefined {
    return this.step.kind === "assign" ? this.step.target.name : undefined;
  }

  /** For an assignment: the Solidity variable that it sets. */
  get target(): ExternalReference | undefined {
    return this.step.kind === "assign" ? this.step.reference : undefined;
  }

  /** The Solidity variables that its block names, as they were on entry or, at its `exit`, as it leaves them. */
  get variables(): readonly Value[] {
    const { step } = this;
    const edge = step.kind === "exit" ? step : step.visit && entriesOf(this.run).get(step.visit);
    return [...(edge?.variables ?? [])].map(([name, term]) =>
      this.value(term, { kind: "identifier", name, span: step.span }),
    );
  }

  /** Undefined in Solidity and in a Yul object. */
  get block(): AssemblyBlock | undefined {
    return this.step.visit?.block;
  }

  /** The function or modifier that it lies in. */
  get owner(): Callable | undefined {
    return this.step.frame?.callable;
  }

  /** The function with which the run starts. */
  get root(): Callable | undefined {
    return this.run.root;
  }

  /** The contract that is deployed, as far as the run knows it. */
  get contract(): Contract | undefined {
    return this.run.contract ?? this.run.root?.contract;
  }

  /** The run starts with a call from outside, so it shows all that happens in that call. */
  get isWholeCall(): boolean {
    return this.run.external;
  }

  /** The internal calls that lead here from the root, the outermost first. */
  get callers(): readonly Span[] {
    return this.step.frame?.calls ?? [];
  }

  /** Whether some path from here ends without reverting. */
  get canSucceed(): boolean {
    return succeedingSteps(this.run).has(this.step);
  }

  /** It is a test that can only let a path go on or end it: one side reverts, or is never taken. */
  get isGuard(): boolean {
    return this.does("test") && this.step.next.filter((next) => succeedingSteps(this.run).has(next)).length < 2;
  }

  sharesRun(other: Site): boolean {
    return this.run === other.run;
  }

  /** Whether both lie in one execution of one block. */
  sharesBlock(other: Site): boolean {
    return this.step.visit === other.step.visit;
  }

  value(term: Term | bigint, node?: Expression): Value {
    return new Value(typeof term === "bigint" ? constant(term) : term, this, node);
  }

  at(step: Step): Site {
    return this.query.siteOf(step, this.run);
  }

  /** For messages. */
  toString(): string {
    return this.node ? printExpression(this.node) : this.query.facts.text(this.span).replace(/\s+/g, " ");
  }
}

const entriesOf = perRun(
  ({ steps }) => new Map(steps.flatMap((step) => (step.kind === "enter" ? [[step.visit, step] as const] : []))),
);

function nodeAt(step: Step, index: number): Expression | undefined {
  if (step.kind === "builtin") return step.node.args[index];
  return step.kind === "branch" ? step.test : step.kind === "switch" ? step.node.target : undefined;
}
