import { dependsOn, findSource, isIteration, isResultOf } from "../analysis/values/flow.js";
import { apply, sub } from "../analysis/values/operations.js";
import { printTerm } from "../analysis/values/print.js";
import { constant, type Term, ZERO } from "../analysis/values/term.js";
import { type PureBuiltin, signed } from "../analysis/values/word.js";
import type { ExternalReference, Type } from "../solidity/model.js";
import type { Expression } from "../yul/ast.js";
import { printExpression } from "../yul/print.js";
import { type Nature, natureOf } from "./nature.js";
import type { Site } from "./site.js";

export type Operand = Value | bigint;

export const termOf = (operand: Operand): Term => (typeof operand === "bigint" ? constant(operand) : operand.term);

/** A word as one site sees it. Rules compute with it as Yul does. `term` is for `query/` alone. */
export class Value {
  constructor(
    readonly term: Term,
    readonly site: Site,
    /** How the site spells it, if it is one of its operands. */
    readonly node?: Expression,
  ) {}

  /** The same for values that are always equal. */
  get identity(): object {
    return this.term;
  }

  is(other: Value | undefined): boolean {
    return this.term === other?.term;
  }

  /** Its value, if that is the same on every path. */
  get constant(): bigint | undefined {
    return this.term.value;
  }

  /** The least that it can be here. */
  get min(): bigint {
    return this.site.step.known.range(this.term).lo;
  }

  get max(): bigint {
    return this.site.step.known.range(this.term).hi;
  }

  /** The bits that can be set, whatever the path has tested. */
  get bits(): bigint {
    return this.term.possible;
  }

  /** It is 0 or 1, or a `bool`. */
  get isTruth(): boolean {
    return this.term.isBoolean || this.term.type?.kind === "bool";
  }

  /** It is the number of iterations that a loop has completed. */
  get isCounter(): boolean {
    return isIteration(this.term);
  }

  /** The Solidity type that it was declared with. */
  get type(): Type | undefined {
    return this.term.type;
  }

  /** The Solidity variable by whose name the site takes it. */
  get reference(): ExternalReference | undefined {
    return this.node?.kind === "identifier" ? this.site.block?.references.get(this.node.name) : undefined;
  }

  /** Which parameter of the run's root it is, or is the length of. */
  get parameter(): { readonly index: number; readonly isLength: boolean } | undefined {
    const { name } = this.term;
    const index = this.site.root?.parameters.findIndex((each) =>
      [each.name, `${each.name}.length`, `${each.name}.offset`].includes(name ?? ""),
    );
    return index === undefined || index < 0 ? undefined : { index, isLength: this.nature === "size" };
  }

  get nature(): Nature {
    return natureOf(this.term);
  }

  /** Without what the compiler may have left in the unused bits of a narrow type. */
  get cleaned(): Value {
    const { origin } = this.term;
    return origin?.kind === "narrowed" ? this.site.value(origin.clean, this.node) : this;
  }

  /** It stands for what a loop has made of a variable so far, which has no name in the code. */
  get isCarried(): boolean {
    return this.term.origin?.kind === "merged" && this.term.origin.loop;
  }

  /** Whether it is what one of these builtins read from the environment or the state. */
  isResultOf(...names: readonly string[]): boolean {
    return isResultOf(this.term, ...names);
  }

  /** Whether it is made from another value, by any route: arithmetic, a hash, a lookup or unseen code. */
  dependsOn(source: Value | ((source: Value) => boolean)): boolean {
    return source instanceof Value ? dependsOn(this.term, source.term) : this.source(source) !== undefined;
  }

  /** The nearest of the values that it is made from which matches. It may be this one. */
  source(matches: (source: Value) => boolean): Value | undefined {
    const found = findSource(this.term, (term) => matches(this.site.value(term)));
    return found && this.site.value(found);
  }

  /** How much more it is than another, if that is the same on every path. */
  distanceFrom(other: Value): bigint | undefined {
    const { value } = sub(this.term, other.term);
    return value === undefined ? undefined : signed(value);
  }

  /** Whether it first arose after the other did. */
  isNewerThan(other: Value): boolean {
    return this.term.id > other.term.id;
  }

  /** The same value with what is known at another site. */
  at(site: Site): Value {
    return site.value(this.term, this.node);
  }

  /** The result of a builtin with this as its first argument. */
  op(name: PureBuiltin, second: Operand = 0n): Value {
    return this.site.value(apply(name, this.term, termOf(second), ZERO));
  }

  /** For messages: as it is written, or else by the names in it. */
  toString(): string {
    return this.node ? printExpression(this.node) : printTerm(this.term);
  }

  /** For messages: by where it comes from, however it is written. */
  get origin(): Value {
    return this.site.value(this.term);
  }
}
