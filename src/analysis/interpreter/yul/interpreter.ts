import type { ExternalReference } from "../../../solidity/model.js";
import type {
  Block,
  Call,
  Expression,
  For,
  FunctionDefinition,
  Identifier,
  Statement,
  Switch,
} from "../../../yul/ast.js";
import { builtin } from "../../../yul/builtins.js";
import { survey } from "../../survey.js";
import type { Visit } from "../../trace.js";
import { baseOf } from "../../values/flow.js";
import { equal } from "../../values/operations.js";
import { constant, type Term, ZERO } from "../../values/term.js";
import { branch, type Jumps, noJumps } from "../branch.js";
import { join, limitPaths } from "../join.js";
import { solveLoop } from "../loop.js";
import type { Machine } from "../machine.js";
import { type Key, live, type State } from "../state.js";
import { assignStep } from "../steps.js";
import { unknown } from "../symbols.js";
import { runBuiltin } from "./builtins.js";
import { Recursion } from "./recursion.js";
import { keyOf, readReference } from "./references.js";

/** The functions in scope. */
interface Scope {
  readonly functions: ReadonlyMap<string, FunctionDefinition>;
  readonly outer: Scope | undefined;
}

/** Paths are kept apart up to this many. Code that only computes gains little from more. */
const MAX_PATHS = { withMemory: 6, withoutMemory: 2 };

/** Runs Yul on abstract states. Every method uses up the states that it is given. */
export class YulInterpreter {
  private scope: Scope | undefined;
  private readonly references: ReadonlyMap<string, ExternalReference> | undefined;
  private readonly maxPaths: number;
  private readonly recursion: Recursion;

  constructor(
    private readonly machine: Machine,
    private readonly visit: Visit,
  ) {
    const { touchesMemory, recursive } = survey(visit.body);
    this.references = visit.block?.references;
    this.maxPaths = touchesMemory ? MAX_PATHS.withMemory : MAX_PATHS.withoutMemory;
    this.recursion = new Recursion(recursive, touchesMemory);
  }

  run(state: State): State[] {
    return this.block(this.visit.body, [state], noJumps());
  }

  private block(block: Block, states: State[], jumps: Jumps, rest?: (states: State[]) => State[]): State[] {
    const { scope } = this;
    let functions: Map<string, FunctionDefinition> | undefined;
    for (const statement of block.statements) {
      if (statement.kind === "function") (functions ??= new Map()).set(statement.name.name, statement);
    }
    if (functions) this.scope = { functions, outer: scope };
    let paths = states;
    for (const statement of block.statements) {
      if (paths.length === 0) break;
      paths = limitPaths(this.machine, this.statement(statement, paths, jumps), this.maxPaths, statement.span);
    }
    if (rest) paths = rest(paths);
    this.scope = scope;
    for (const statement of block.statements) {
      if (statement.kind !== "variable-single" && statement.kind !== "variable-multi") continue;
      for (const { name } of statement.kind === "variable-single" ? [statement.name] : statement.names)
        for (const { variables } of [...paths, ...jumps.breaks, ...jumps.continues]) variables.delete(name);
    }
    return paths;
  }

  private statement(node: Statement, states: State[], jumps: Jumps): State[] {
    switch (node.kind) {
      case "block":
        return this.block(node, states, jumps);
      case "variable-single":
        return this.assign([node.name], node.init, states, true);
      case "variable-multi":
        return this.assign(node.names, node.init, states, true);
      case "assign-single":
        return this.assign([node.target], node.value, states);
      case "assign-multi":
        return this.assign(node.targets, node.value, states);
      case "call":
        return live(states.flatMap((state) => this.perform(node, state)));
      case "if": {
        const [taken, skipped] = this.test(node.test, states);
        return [...this.block(node.body, taken, jumps), ...skipped];
      }
      case "switch":
        return this.switch(node, states, jumps);
      case "for":
        return this.block(node.init, states, jumps, (paths) => this.loop(node, paths, jumps));
      case "function":
        return states;
      case "break":
      case "continue":
      case "leave":
        jumps[`${node.kind}s`].push(...states);
        return [];
    }
  }

  private assign(
    targets: readonly Identifier[],
    source: Expression | undefined,
    states: State[],
    declares = false,
  ): State[] {
    for (const state of states) {
      const values = !source ? [] : source.kind === "call" ? this.call(source, state) : [this.value(source, state)];
      targets.forEach((target, index) => {
        const value = values[index] ?? (source ? unknown(target.name) : ZERO);
        const reference = declares ? undefined : this.referenceTo(target.name, state);
        this.machine.append(state, assignStep(this.machine, state, target, value, reference));
        state.variables.set(reference ? keyOf(reference) : target.name, value);
      });
    }
    return live(states);
  }

  /** A Yul parameter may hide a Solidity constant, and before solc 0.6 any Yul variable may hide any name. */
  private referenceTo(name: string, state: State): ExternalReference | undefined {
    const reference = this.references?.get(name);
    return reference && !state.variables.has(name) ? reference : undefined;
  }

  private test(test: Expression, states: State[]): [State[], State[]] {
    const sides: [State[], State[]] = [[], []];
    for (const state of states) {
      const [taken, skipped] = branch(this.machine, state, this.value(test, state), test.span, test);
      sides[0].push(...taken);
      sides[1].push(...skipped);
    }
    return sides;
  }

  private switch(node: Switch, states: State[], jumps: Jumps): State[] {
    const arms = node.cases.map(({ value, body }) => ({ value, body, paths: new Array<State>() }));
    for (const state of states) {
      const subject = this.value(node.target, state);
      this.machine.record(state, node.target.span, { kind: "switch", node, subject });
      for (const { value, paths } of arms) {
        if (state.ended) break;
        const matches = equal(subject, constant(value.value));
        const path = state.fork();
        path.know(state.known.assume(matches, true, value.span));
        if (!path.ended) paths.push(path);
        state.know(state.known.assume(matches, false, value.span));
      }
    }
    const results = arms.flatMap(({ body, paths }) => this.block(body, paths, jumps));
    return [...results, ...(node.default ? this.block(node.default, live(states), jumps) : live(states))];
  }

  private loop(node: For, states: State[], jumps: Jumps): State[] {
    const { machine } = this;
    // Each path solves the loop anew, which nested loops cannot afford.
    const entries = limitPaths(machine, states, machine.openLoops.length > 0 ? 1 : 2, node.span);
    return entries.flatMap((entry) => {
      const exits = solveLoop(machine, entry, {
        identity: node,
        span: node.span,
        node,
        pass: (head) => {
          const inner = noJumps();
          const [taken, skipped] = this.test(node.test, [head]);
          const ends = [...this.block(node.body, taken, inner), ...inner.continues];
          const backs = this.block(node.update, limitPaths(machine, ends, this.maxPaths, node.span), inner);
          return { backs, regular: [...skipped, ...inner.breaks], leaves: inner.leaves };
        },
      });
      jumps.leaves.push(...exits.leaves);
      return exits.regular;
    });
  }

  private value(node: Expression, state: State): Term {
    if (node.kind === "literal") return constant(node.value);
    if (node.kind === "call") return this.call(node, state)[0] ?? ZERO;
    const reference = this.referenceTo(node.name, state);
    if (reference) return readReference(this.machine, state, node.name, reference);
    return state.variables.get(node.name) ?? unknown(node.name);
  }

  /** A store to one of two places, as in `mstore(mul(flag, p), x)`, is a branch in all but form. */
  private perform(node: Call, state: State): State[] {
    const args = this.arguments(node, state);
    const [address, ...rest] = args;
    const isChoice = node.callee.name.startsWith("mstore") && address?.operator === "select" && !state.ended;
    if (!isChoice || baseOf(address.input(1)) === baseOf(address.input(2))) {
      this.call(node, state, args);
      return [state];
    }
    return branch(this.machine, state, address.input(0), node.span).flatMap((paths, side) => {
      for (const path of paths) this.call(node, path, [address.input(side + 1), ...rest]);
      return paths;
    });
  }

  private arguments(node: Call, state: State): Term[] {
    const args = new Array<Term>(node.args.length);
    for (let index = args.length - 1; index >= 0; index--) {
      const argument = node.args[index];
      if (argument) args[index] = this.value(argument, state);
    }
    return args;
  }

  private call(node: Call, state: State, args = this.arguments(node, state)): readonly Term[] {
    const { name } = node.callee;
    for (let scope = this.scope; scope; scope = scope.outer) {
      const definition = scope.functions.get(name);
      if (!definition) continue;
      const body = (inputs: readonly Term[]): Term[] => this.activate(definition, scope, inputs, state);
      return state.ended ? [] : this.recursion.call(this.machine, state, node, definition, args, body);
    }
    const result = runBuiltin(this.machine, state, node, builtin(name), args);
    return result ? [result] : [];
  }

  private activate(
    definition: FunctionDefinition,
    home: Scope | undefined,
    args: readonly Term[],
    state: State,
  ): Term[] {
    const [{ variables }, { scope }] = [state, this];
    const inner = state.fork(new Map<Key, Term>(definition.outputs.map(({ name }) => [name, ZERO])));
    definition.inputs.forEach(({ name }, index) => inner.variables.set(name, args[index] ?? unknown(name)));
    const jumps = noJumps();
    this.scope = home;
    const ends = [...this.block(definition.body, [inner], jumps), ...jumps.leaves];
    this.scope = scope;
    state.become(join(this.machine, ends, definition.span));
    const results = definition.outputs.map(({ name }) => state.variables.get(name) ?? ZERO);
    state.variables = variables;
    return results;
  }
}
