import { allocation, anything, none, operandsOf } from "../../../solidity/effects.js";
import type { Callable, Expression, Invocation, Program, Statement, Variable } from "../../../solidity/model.js";
import { isValue } from "../../../solidity/types.js";
import type { Span } from "../../../yul/ast.js";
import type { FollowPolicy } from "../../follow.js";
import { isInMemory, strideOf } from "../../memory/objects.js";
import { type Term, ZERO } from "../../values/term.js";
import { runBlock } from "../block.js";
import { branch, type Jumps, noJumps } from "../branch.js";
import { join, limitPaths } from "../join.js";
import { solveLoop } from "../loop.js";
import type { Machine } from "../machine.js";
import { live, type State } from "../state.js";
import { assign } from "./assignment.js";
import { fill, itemsOf } from "./data.js";
import { resolved } from "./dispatch.js";
import { applyEffects } from "./effects.js";
import { Evaluator } from "./expressions.js";
import { forgetEarlierRun, mayRepeatBody } from "./modifiers.js";
import { anyValue, bind, emptyObject, readLocal, withLengths } from "./values.js";

type Of<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

/** What a modifier's `_` runs. */
type Placeholder = (states: State[], span: Span) => State[];

const MAX_PATHS = 3;

/** Runs Solidity functions on abstract states. Every method uses up the states that it is given. */
export class SolidityInterpreter {
  private readonly evaluator: Evaluator;
  private placeholder: Placeholder | undefined;

  constructor(
    private readonly machine: Machine,
    program: Program,
    private readonly follows: FollowPolicy,
  ) {
    this.evaluator = new Evaluator(machine, program, (call, args, state) => this.follow(call, args, state));
  }

  /** Runs a function or a lone modifier, and gives the paths on which it returns. */
  invoke(callable: Callable, args: readonly Term[], state: State, site?: Span): State[] {
    const { machine, placeholder } = this;
    const parent = machine.frame;
    machine.frame = { callable, site, parent, calls: site ? [...(parent?.calls ?? []), site] : [] };
    this.placeholder = undefined;
    this.bindAll(callable.parameters, args, state);
    for (const variable of callable.returns) bind(state, variable, this.defaultOf(variable, state));
    const ends = this.withModifiers(callable, 0, [state]);
    machine.frame = parent;
    this.placeholder = placeholder;
    return ends;
  }

  private bindAll(variables: readonly (Variable | undefined)[], values: readonly Term[], state: State): void {
    variables.forEach((variable, index) => {
      if (variable)
        bind(state, variable, values[index] ?? anyValue(variable.name, variable.type, { origin: { kind: "unknown" } }));
    });
  }

  private withModifiers(callable: Callable, index: number, states: State[]): State[] {
    const named = callable.modifiers[index];
    if (!named) return this.body(callable, states);
    const { machine, placeholder } = this;
    const invocation = resolved(machine, named);
    const { callee, span } = invocation;
    const argumentLists = states.map((state) => this.evaluator.listed(invocation.args, state));
    const isRepeated = callable.modifiers.slice(0, index).some((earlier) => earlier.callee === named.callee);
    if (isRepeated || !states[0] || !this.follows(invocation, [], states[0])) {
      machine.skipped.add(callee);
      for (const [at, state] of states.entries()) this.unseen(state, "modifier", span, argumentLists[at] ?? []);
      return this.withinUnseenModifier(callable, index, live(states), span);
    }

    const parent = machine.frame;
    const calls = parent?.calls ?? [];
    for (const [at, state] of states.entries()) this.bindAll(callee.parameters, argumentLists[at] ?? [], state);
    const frame = { callable: callee, site: span, parent, calls };
    const inner: Placeholder = (paths, site) => {
      machine.frame = { callable, site, parent: frame, calls };
      if (mayRepeatBody(callee)) for (const path of paths) forgetEarlierRun(callable, path);
      const ends = this.withModifiers(callable, index + 1, paths);
      machine.frame = frame;
      this.placeholder = inner;
      return ends;
    };
    machine.frame = frame;
    this.placeholder = inner;
    const ends = this.body(callee, live(states));
    machine.frame = parent;
    this.placeholder = placeholder;
    return ends;
  }

  /** It may run the rest of the function any number of times, none included. */
  private withinUnseenModifier(callable: Callable, index: number, states: State[], span: Span): State[] {
    const { machine } = this;
    const isLast = index === 0 && machine.frame?.calls.length === 0;
    const bypasses = isLast ? [] : states.map((state) => state.fork());
    for (const state of states) forgetEarlierRun(callable, state);
    const returns = this.withModifiers(callable, index + 1, states);
    const ends = isLast ? returns : [join(machine, [...returns, ...bypasses], span) ?? []].flat();
    for (const state of ends) this.unseen(state, "modifier", span, []);
    return ends;
  }

  private body({ body }: Callable, states: State[]): State[] {
    const jumps = noJumps();
    return body ? [...this.statement(body, states, jumps), ...jumps.leaves] : states;
  }

  private follow(call: Invocation, args: readonly Term[], state: State): readonly Term[] | undefined {
    const { machine } = this;
    const { callee, span } = call;
    if (!this.follows(call, args, state)) return undefined;
    machine.record(state, span, { kind: "call", callee, args });
    const { variables } = state;
    const inner = state.fork(new Map());
    state.become(join(machine, this.invoke(callee, args, inner, span), span));
    const results = callee.returns.map((variable) => (state.ended ? ZERO : readLocal(state, variable)));
    state.variables = variables;
    return results;
  }

  private unseen(state: State, what: string, span: Span, operands: readonly Term[]): void {
    applyEffects(state, this.evaluator.use(state, what, { span }, operands, anything), anything);
    state.known = state.known.possiblyTested(withLengths(operands));
  }

  private defaultOf({ name, type, span }: Variable, state: State): Term {
    if (isValue(type)) return ZERO;
    // The legacy generator points an unset function to code that panics.
    if (!isInMemory(type)) return anyValue(name, type, { origin: { kind: "unknown" } });
    if (strideOf(type)) return emptyObject(name, type);
    const step = this.evaluator.use(state, "default", { span }, [], allocation);
    const address = applyEffects(state, step, allocation, { name, type, fresh: true }) ?? ZERO;
    fill(
      state,
      address,
      itemsOf(type).map((item) => (isValue(item) ? ZERO : strideOf(item) ? emptyObject(`${name}.…`, item) : undefined)),
    );
    return address;
  }

  private statement(node: Statement, states: State[], jumps: Jumps): State[] {
    const { machine, evaluator } = this;
    if (states.length === 0) return states;
    switch (node.kind) {
      case "sequence":
        return node.statements.reduce(
          (paths, statement) => limitPaths(machine, this.statement(statement, paths, jumps), MAX_PATHS, statement.span),
          states,
        );
      case "declare":
        for (const state of states) {
          const defaults = (): Term[] =>
            node.variables.map((variable) => (variable ? this.defaultOf(variable, state) : ZERO));
          this.bindAll(node.variables, node.value ? evaluator.values(node.value, state) : defaults(), state);
        }
        break;
      case "assign":
        for (const state of states) assign(evaluator, node, state);
        break;
      case "evaluate":
        for (const state of states) evaluator.values(node.expression, state);
        break;
      case "if": {
        const [taken, skipped] = this.test(node.test, states);
        return [
          ...this.statement(node.then, taken, jumps),
          ...(node.else ? this.statement(node.else, skipped, jumps) : skipped),
        ];
      }
      case "loop":
        return this.loop(node, states, jumps);
      case "break":
      case "continue":
      case "return":
        jumps[node.kind === "return" ? "leaves" : (`${node.kind}s` as const)].push(...states);
        return [];
      case "placeholder":
        if (this.placeholder) return this.placeholder(states, node.span);
        for (const state of states) this.unseen(state, "placeholder", node.span, []);
        break;
      case "revert":
        for (const state of states) {
          evaluator.use(state, "revert", { span: node.span }, evaluator.operands(node.operands, state), none);
        }
        return [];
      case "assembly":
        return live(states.flatMap((state) => runBlock(machine, state, node.block)));
    }
    return live(states);
  }

  /** `&&` and `||` split the paths, so that each keeps what its right operand has checked. */
  private test(test: Expression, states: State[]): [State[], State[]] {
    if (test.kind === "not" && isShortCircuit(test.operand)) {
      const [taken, skipped] = this.test(test.operand, states);
      return [skipped, taken];
    }
    if (isShortCircuit(test)) {
      const [taken, skipped] = this.test(test.left, states);
      const [alsoTaken, alsoSkipped] = this.test(test.right, test.operator === "&&" ? taken : skipped);
      return test.operator === "&&"
        ? [alsoTaken, [...skipped, ...alsoSkipped]]
        : [[...taken, ...alsoTaken], alsoSkipped];
    }
    const sides = states.map((state) => branch(this.machine, state, this.evaluator.clean(test, state), test.span));
    return [sides.flatMap(([taken]) => taken), sides.flatMap(([, skipped]) => skipped)];
  }

  private loop(node: Of<"loop">, states: State[], jumps: Jumps): State[] {
    const { machine } = this;
    const entry = join(machine, states, node.span);
    if (!entry) return [];
    const test = (paths: State[]): [State[], State[]] => (node.test ? this.test(node.test, paths) : [paths, []]);
    const exits = solveLoop(machine, entry, {
      identity: node,
      span: node.span,
      node: undefined,
      pass: (head) => {
        const inner = noJumps();
        const [taken, skipped] = node.testsFirst ? test([head]) : [[head], []];
        const ends = [...this.statement(node.body, taken, inner), ...inner.continues];
        const updated = node.update ? this.statement(node.update, ends, inner) : ends;
        const [backs, done] = node.testsFirst ? [updated, []] : test(updated);
        return { backs, regular: [...skipped, ...done, ...inner.breaks], leaves: inner.leaves };
      },
    });
    jumps.leaves.push(...exits.leaves);
    return [...exits.regular];
  }
}

/** Only where the right operand can revert. Any other is better kept as one value, on one path. */
function isShortCircuit(test: Expression): test is Extract<Expression, { kind: "binary" }> {
  if (test.kind !== "binary" || (test.operator !== "&&" && test.operator !== "||")) return false;
  return mayRevert(test.right) || isShortCircuit(test.left);
}

const mayRevert = (expression: Expression): boolean =>
  (expression.kind === "binary" && expression.checked && ["+", "-", "*"].includes(expression.operator)) ||
  operandsOf(expression).some(mayRevert);
