import type { BinaryOperator, Expression, Type } from "../../../solidity/model.js";
import { negate, shift } from "../../values/linear.js";
import { apply, equal, isZero, shiftLeft, shiftRight } from "../../values/operations.js";
import { printTerm } from "../../values/print.js";
import type { Term } from "../../values/term.js";
import type { PureBuiltin } from "../../values/word.js";
import type { State } from "../state.js";
import { relatePowers, ruleOutOverflow } from "./overflow.js";
import { cleaned, copied, maybeDirty, significantBits } from "./values.js";

type Binary = Extract<Expression, { kind: "binary" }>;

/** The builtin for unsigned operands and the one for signed. */
const BUILTINS: Partial<Record<BinaryOperator, readonly [PureBuiltin, PureBuiltin?]>> = {
  "+": ["add"],
  "-": ["sub"],
  "*": ["mul"],
  "/": ["div", "sdiv"],
  "%": ["mod", "smod"],
  "**": ["exp"],
  "&": ["and"],
  "|": ["or"],
  "^": ["xor"],
  "<<": ["shl"],
  ">>": ["shr", "sar"],
  "<": ["lt", "slt"],
  ">": ["gt", "sgt"],
  ">=": ["lt", "slt"],
  "<=": ["gt", "sgt"],
};

/** Compiled code does not clean the operands of these, unless it checks for overflow. */
const KEEPS_DIRT: readonly BinaryOperator[] = ["+", "-", "*", "&", "|"];

const MAY_OVERFLOW: readonly BinaryOperator[] = ["+", "-", "*", "**"];

/** Any operator but `&&` and `||`, on two stack words. */
export function binary(
  state: State,
  { operator, left, right, type, checked, span }: Binary,
  first: Term,
  second: Term,
): Term {
  const [a, b] = [cleaned(first, left.type), cleaned(second, right.type)];
  const [unsigned, signed = unsigned] = BUILTINS[operator] ?? [];
  const name = left.type.kind === "int" ? signed : unsigned;
  if (!name) return operator === "==" ? equal(a, b) : isZero(equal(a, b));
  const result = operator === "<<" || operator === ">>" ? apply(name, b, a) : apply(name, a, b);
  if (type.kind === "bool") {
    relatePowers(state, result);
    return operator === ">=" || operator === "<=" ? isZero(result) : result;
  }
  if (operator === "/" || operator === "%") state.know(state.known.assume(b, true));
  if (checked && (MAY_OVERFLOW.includes(operator) || (operator === "/" && type.kind === "int"))) {
    ruleOutOverflow(state, { operator, a, b, result }, type);
    return type.kind === "uint" ? result : cleaned(result, type);
  }
  // `~x` is written as `^`, and compiles to a `not` of the whole word.
  const label = printTerm(result, 1);
  if (operator === "^") return maybeDirty(label, result, type);
  const carries = type.kind === "uint" && ["+", "-", "*"].includes(operator);
  const word = copied(label, result, type, state.known, carries ? { span, operand: result, isCarry: true } : undefined);
  const isMasked = operator === "&" && type.kind !== "int" && (a === first || b === second);
  const isDirty = KEEPS_DIRT.includes(operator) && !isMasked && (a !== first || b !== second);
  return isDirty && word === result ? maybeDirty(label, result, type) : word;
}

const widthOf = (type: Type): number => ("bits" in type ? type.bits : type.kind === "address" ? 160 : 8);

/** A conversion between value types. One that narrows may leave the dropped bits in the word. */
export function convertValue(state: State, expression: Extract<Expression, { kind: "convert" }>, value: Term): Term {
  const [from, to] = [expression.operand.type, expression.type];
  const { span } = expression;
  const name = printTerm(value, 1);
  if ((from.kind === "fixed-bytes") !== (to.kind === "fixed-bytes")) {
    const source = cleaned(value, from);
    const moved =
      to.kind === "fixed-bytes" ? shiftLeft(source, 256 - to.bits) : shiftRight(source, 256 - widthOf(from));
    return copied(name, moved, to, state.known);
  }
  if (to.kind === "enum") {
    const source = cleaned(value, from);
    state.learn(shift(negate(state.known.integer(source)), BigInt(to.members - 1)));
    return source;
  }
  const isSameWidth = significantBits(from) === significantBits(to);
  if (isSameWidth && (from.kind === "int") === (to.kind === "int")) return copied(name, value, to, state.known);
  // The legacy generator neither checks nor cleans an enum that it widens.
  if (from.kind === "enum" && widthOf(to) > widthOf(from)) return copied(name, value, from, state.known);
  if (widthOf(to) > widthOf(from)) return copied(name, cleaned(value, from), to, state.known);
  // Assembly may have moved a narrow value to a wider variable, where its dirty bits count.
  const narrowed = value.origin?.kind === "narrowed" ? value.origin : undefined;
  const earlier = narrowed && (significantBits(to) & ~narrowed.significant) === 0n ? narrowed : undefined;
  const source = earlier?.clean ?? value;
  const result = copied(name, source, to, state.known, (isSameWidth && earlier?.cast) || { span, operand: source });
  return earlier && result === source ? maybeDirty(name, source, to, earlier.cast) : result;
}
