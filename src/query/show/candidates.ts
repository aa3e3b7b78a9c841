import type { Term } from "../../analysis/values/term.js";
import { compute, isPure, lowMask, MAX_WORD, SIGN_BIT, trailingZeros, wrap } from "../../analysis/values/word.js";
import type { Constraint } from "./constraints.js";
import type { Scenario } from "./scenario.js";

/** Values worth trying for a symbol. */

const MAX_DEPTH = 12;

/** Values of `unknown` at and around which the constraints change their outcome, worked out only as they are wanted. */
export function* boundariesOf(constraints: readonly Constraint[], unknown: Term, scenario: Scenario): Iterable<bigint> {
  const solving = new Inversion(unknown, scenario);
  for (const constraint of constraints) yield* boundariesOfOne(constraint, solving);
}

function boundariesOfOne(constraint: Constraint, solving: Inversion): bigint[] {
  if (constraint.kind === "test") return solving.around(constraint.term, MAX_DEPTH);
  if (constraint.kind === "range")
    return [constraint.range.lo, constraint.range.hi].flatMap((end) => solving.near(constraint.term, end));
  const { constant, parts } = constraint.form;
  const open = parts.find(({ atom }) => solving.involves(atom));
  if (!open) return [];
  const rest = parts.reduce(
    (sum, part) => (part === open ? sum : sum + part.factor * solving.guess(part.atom)),
    constant,
  );
  return solving.near(open.atom, -rest / open.factor);
}

/** Runs operations backwards. It may miss a solution or give a wrong one, as every result is only tried. */
class Inversion {
  private readonly memo = new Map<Term, bigint | undefined>();
  private readonly unknowns = new Map<Term, readonly Term[]>();
  private readonly guesses = new Map<Term, bigint>();

  constructor(
    private readonly unknown: Term,
    private readonly scenario: Scenario,
  ) {}

  involves(term: Term): boolean {
    return this.unknownsOf(term).includes(this.unknown);
  }

  private unknownsOf(term: Term): readonly Term[] {
    let unknowns = this.unknowns.get(term);
    if (!unknowns) this.unknowns.set(term, (unknowns = this.scenario.unknownsOf(term, this.memo)));
    return unknowns;
  }

  /** Its value with every other unknown at its least. */
  guess(term: Term, without?: Term): bigint {
    const known = without ? undefined : (term.value ?? this.guesses.get(term));
    if (known !== undefined) return known;
    const memo = new Map<Term, bigint | undefined>(this.unknownsOf(term).map((each) => [each, each.lo]));
    if (without) memo.set(without, 0n);
    const value = this.scenario.valueOf(term, memo) ?? 0n;
    if (!without) this.guesses.set(term, value);
    return value;
  }

  around(test: Term, depth: number): bigint[] {
    if (depth === 0 || !this.involves(test)) return [];
    const alias = this.scenario.aliasOf(test);
    if (alias) return this.around(alias, depth - 1);
    const { operator, inputs } = test;
    const [a, b] = inputs;
    if ((operator === "lt" || operator === "slt" || operator === "eq") && a && b)
      return [...this.near(a, this.guess(b)), ...this.near(b, this.guess(a))];
    const isLogic = operator === "iszero" || (inputs.length > 0 && inputs.some(({ isBoolean }) => isBoolean));
    return isLogic && operator !== "symbol"
      ? inputs.flatMap((input) => this.around(input, depth - 1))
      : this.near(test, 0n);
  }

  near(term: Term, target: bigint): bigint[] {
    if (!this.involves(term)) return [];
    const solutions = [target, target + 1n, target - 1n].flatMap(
      (each) => this.invert(term, wrap(each), MAX_DEPTH) ?? [],
    );
    // A left shift drops the top bit, so it is free to get past a test for zero.
    return solutions
      .flatMap((value) => [value, wrap(value + 1n)])
      .concat(solutions.slice(0, 1).map((value) => value ^ SIGN_BIT));
  }

  private invert(term: Term, target: bigint, depth: number): bigint | undefined {
    if (term === this.unknown) return target;
    const alias = this.scenario.aliasOf(term);
    const open =
      alias ?? (term.operator === "symbol" ? undefined : term.inputs.findLast((input) => this.involves(input)));
    if (!open || depth === 0) return undefined;
    const next = (wanted: bigint): bigint | undefined => this.invert(open, wrap(wanted), depth - 1);
    const other = (): bigint => this.guess(term.inputs.find((input) => input !== open) ?? open);
    switch (term.operator) {
      case "sum": {
        const factor = term.linear.parts.find(({ atom }) => atom === open)?.factor ?? 1n;
        const rest = this.guess(term, open);
        const quotient = wrap(factor < 0n ? rest - target : target - rest) / (factor < 0n ? -factor : factor);
        return next(quotient & lowMask(256 - trailingZeros(factor)));
      }
      case "or":
      case "xor":
        return next(target ^ other());
      case "shr":
        return open === term.inputs[1] ? next(compute("shl", other(), target)) : undefined;
      case "div":
        return open === term.inputs[0] ? next(target * other()) : undefined;
      case "mul":
        return next(compute("div", target, other()));
      default:
        return next(target);
    }
  }
}

const MAX_VALUES = 32;

/** The values of a loop's variable that is made of nothing but flags and constants. Undefined if it is not. */
export function carriedValuesOf(variable: Term): bigint[] | undefined {
  let found: bigint[] = [];
  const valuesOf = (term: Term, depth: number): bigint[] | undefined => {
    if (term === variable) return found;
    if (term.value !== undefined || term.isBoolean) return term.value === undefined ? [0n, 1n] : [term.value];
    const operands = depth === 0 ? [undefined] : term.inputs.map((input) => valuesOf(input, depth - 1));
    if (operands.length === 0 || !operands.every((each) => each !== undefined)) return undefined;
    if (term.origin?.kind === "merged") return [...new Set(operands.flat())];
    const rows = operands.reduce<bigint[][]>(
      (all, each) => all.flatMap((row) => each.map((value) => [...row, value])),
      [[]],
    );
    const values = rows.map((row) => applied(term, row));
    return values.every((value) => value !== undefined) && values.length <= MAX_VALUES
      ? [...new Set(values)]
      : undefined;
  };
  for (let size = -1; size !== found.length;) {
    size = found.length;
    const round = variable.inputs.map((input) => valuesOf(input, MAX_DEPTH));
    if (!round.every((each) => each !== undefined) || size > MAX_VALUES) return undefined;
    found = [...new Set(round.flat())];
  }
  return found;
}

function applied({ operator, linear }: Term, [a = 0n, b, c, ...more]: readonly bigint[]): bigint | undefined {
  if (isPure(operator)) return compute(operator, a, b, c);
  if (operator === "select") return a === 0n ? c : b;
  const values = [a, b, c, ...more];
  if (operator !== "sum") return undefined;
  return (
    linear.parts.reduce((sum, { factor }, index) => sum + factor * (values[index] ?? 0n), linear.constant) & MAX_WORD
  );
}
