import { type ModeSet, onlyRegular, union } from "../safety/modes.js";
import type { Block, Expression, For, FunctionDefinition, Statement } from "../yul/ast.js";
import { builtin } from "../yul/builtins.js";

/** Statements that no execution reaches. */
export interface DeadCode {
  readonly statements: readonly Statement[];
  /** The statement, or the loop's body, that never completes regularly. */
  readonly cause: Statement;
}

interface Scope {
  readonly functions: ReadonlyMap<string, FunctionDefinition>;
  readonly outer: Scope | undefined;
}

const never: ModeSet = { regular: false, jumps: [] };

/**
 * The completion modes of the safety checker, made exact: a halting builtin, a function that never returns and a
 * loop without an exit have no mode, and a list is `regular` only if all of its statements are.
 */
class Completion {
  readonly dead: DeadCode[] = [];
  private readonly returning = new Map<FunctionDefinition, boolean>();

  block({ statements }: Block, outer: Scope | undefined): ModeSet {
    return this.list(statements, scopeOf(statements, outer));
  }

  private list(statements: readonly Statement[], scope: Scope | undefined): ModeSet {
    for (const statement of statements) if (statement.kind === "function") this.returns(statement, scope);

    const reached: ModeSet[] = [];
    for (const statement of statements) {
      const modes = this.statement(statement, scope);
      if (modes !== onlyRegular) reached.push(modes);
      if (modes.regular) continue;
      const rest = statements.slice(statements.indexOf(statement) + 1).filter(({ kind }) => kind !== "function");
      if (rest.length > 0) this.dead.push({ statements: rest, cause: statement });
      return { ...union(reached), regular: false };
    }
    return reached.length === 0 ? onlyRegular : union([onlyRegular, ...reached]);
  }

  private statement(node: Statement, scope: Scope | undefined): ModeSet {
    switch (node.kind) {
      case "block":
        return this.block(node, scope);
      case "call":
        return this.expression(node, scope);
      case "variable-single":
      case "variable-multi":
        return this.expression(node.init, scope);
      case "assign-single":
      case "assign-multi":
        return this.expression(node.value, scope);
      case "if": {
        const { jumps } = this.block(node.body, scope);
        return jumps.length === 0 ? onlyRegular : { regular: true, jumps };
      }
      case "switch":
        return union([
          ...node.cases.map(({ body }) => this.block(body, scope)),
          node.default ? this.block(node.default, scope) : onlyRegular,
        ]);
      case "for":
        return this.loop(node, scopeOf(node.init.statements, scope));
      case "function":
        return onlyRegular;
      default:
        return { regular: false, jumps: [node] };
    }
  }

  private loop({ init, test, update, body }: For, scope: Scope | undefined): ModeSet {
    const start = this.list(init.statements, scope);
    if (!start.regular) return start;
    const pass = this.block(body, scope);
    const jumpsBy = (kind: string): boolean => pass.jumps.some((jump) => jump.kind === kind);
    const repeats = pass.regular || jumpsBy("continue");
    if (!repeats) this.dead.push({ statements: update.statements, cause: body });
    const { jumps } = union([start, pass, repeats ? this.block(update, scope) : never]);
    const isEndless = test.kind === "literal" && test.value !== 0n;
    return { regular: !isEndless || jumpsBy("break"), jumps: jumps.filter(({ kind }) => kind === "leave") };
  }

  private expression(node: Expression | undefined, scope: Scope | undefined): ModeSet {
    if (node?.kind !== "call") return onlyRegular;
    // Of the calls that give a value, only those of Yul functions can halt.
    if (scope && node.args.some((argument) => !this.expression(argument, scope).regular)) return never;
    for (let home = scope; home; home = home.outer) {
      const definition = home.functions.get(node.callee.name);
      if (definition) return this.returns(definition, home) ? onlyRegular : never;
    }
    return builtin(node.callee.name)?.halts ? never : onlyRegular;
  }

  private returns(definition: FunctionDefinition, home: Scope | undefined): boolean {
    const known = this.returning.get(definition);
    if (known !== undefined) return known;
    // A recursive call is taken to return, which can only find too little.
    this.returning.set(definition, true);
    const { regular, jumps } = this.block(definition.body, home);
    const returns = regular || jumps.length > 0;
    this.returning.set(definition, returns);
    return returns;
  }
}

function scopeOf(statements: readonly Statement[], outer: Scope | undefined): Scope | undefined {
  const functions = statements.filter((statement) => statement.kind === "function");
  if (functions.length === 0) return outer;
  return { functions: new Map(functions.map((definition) => [definition.name.name, definition])), outer };
}

interface Outcome {
  readonly completes: boolean;
  readonly dead: readonly DeadCode[];
}

const outcomes = new WeakMap<Block, Outcome>();

/** Whether a part of a block can run to its end, given the functions that the block defines. */
export const completesWithin = (part: Block, { statements }: Block): boolean =>
  new Completion().block(part, scopeOf(statements, undefined)).regular;

/** Whether some code can run to its end, and what in it cannot be reached. */
export function completionOf(body: Block): Outcome {
  const known = outcomes.get(body);
  if (known) return known;
  const completion = new Completion();
  const { regular } = completion.block(body, undefined);
  const outcome = { completes: regular, dead: completion.dead };
  outcomes.set(body, outcome);
  return outcome;
}
