import { bitLength, lowMask, MAX_WORD, SIGN_BIT } from "../analysis/values/word.js";
import { signOf } from "./bits.js";
import { rootsOf } from "./chooser.js";
import { natureOf } from "./nature.js";
import { reach } from "./reach.js";
import type { Site } from "./site.js";
import { usesOf } from "./uses/uses.js";
import type { Value } from "./value.js";

/** An operation read as arithmetic on the integers, and how its result can leave the range of its type. */
export interface Wrap {
  readonly name: string;
  readonly a: Value;
  readonly b: Value;
  readonly result: Value;
  /** Not zero when it does. */
  readonly happens: Value;
  /** Values with which it is likely to. */
  readonly likely: readonly bigint[];
  /** The type that the result is meant to have. A signed `change` to an unsigned amount may have any width. */
  readonly kind: "uint" | "int" | "change";
  readonly bits: number;
}

/** A longer shift moves a field into place. */
const LARGEST_SCALING = 5n;
const LARGEST_SIZE = 1n << 32n;

export const isAddress = ({ term }: Value): boolean =>
  rootsOf(term).some((root) => ["pointer", "calldata offset"].includes(natureOf(root)));

/** Whether it is arithmetic on numbers, and not on addresses or on sizes, which are too small to outgrow anything. */
export function isArithmetic(site: Site): boolean {
  const { result, args } = site;
  if (
    !result ||
    result.constant !== undefined ||
    (site.is("shl") && (site.arg(0).constant ?? MAX_WORD) > LARGEST_SCALING)
  )
    return false;
  if (
    site.is("sub")
      ? site.arg(0).isResultOf("calldatasize")
      : args.every(({ max, type, nature }) => nature === "size" || (max <= LARGEST_SIZE && !type))
  )
    return false;
  return !args.some(isAddress) && !isModular(site);
}

/** Once a block has the high word of a 512-bit product, it works on words modulo 2^256, and every step may wrap. */
const isModular = (site: Site): boolean =>
  !!reach(site, {
    to: (earlier) => earlier.is("mulmod") && earlier.arg(2).constant === MAX_WORD,
    backwards: true,
    inBlock: true,
    nearby: true,
  });

const widthOf = ({ cleaned: { term } }: Value): number =>
  term.operator === "signextend" ? 8 * Number(term.input(0).hi) + 8 : bitLength(term.hi);

/** The width of the variable that takes the result. One that is narrower than an operand cuts bits off on purpose. */
function bitsFor(result: Value, operands: readonly Value[]): number {
  const widest = Math.max(...operands.map(widthOf));
  const types =
    widest === 256
      ? []
      : usesOf(result, { through: [] }).flatMap(({ output }) => (output?.suffix ? [] : (output?.variable.type ?? [])));
  return types.flatMap((type) => (type.kind === "uint" && widest <= type.bits ? type.bits : []))[0] ?? 256;
}

/** Undefined if an `add`, `sub`, `mul` or `shl` cannot wrap, or if its operands' types do not say what that would be. */
export function wrapOf(site: Site): Wrap | undefined {
  const result = site.result;
  if (!result) return undefined;
  const [name, a, b] = site.is("shl")
    ? ["mul", site.arg(1), site.value(1n << site.arg(0).min)]
    : [site.name, site.arg(0), site.arg(1)];
  const operation = { name, a, b, result, bits: bitsFor(result, [a, b]) };
  const failsToDivideBack = (division: "div" | "sdiv"): Value =>
    a.op("gt", 0n).op("and", result.op(division, a).op("eq", b).op("iszero"));
  const [first, second] = [a, b].map(signOf);
  if (first === "int" && second === "int") {
    const isLess = name === "add" ? result.op("slt", a) : a.op("slt", result);
    // The least number times -1 divides back, because the division wraps too.
    const negatesLeast = a.op("eq", MAX_WORD).op("and", b.op("eq", SIGN_BIT));
    const happens =
      name === "mul" ? failsToDivideBack("sdiv").op("or", negatesLeast) : isLess.op("xor", b.op("slt", 0n));
    return { ...operation, happens, likely: [SIGN_BIT - 1n, 2n, MAX_WORD, SIGN_BIT], kind: "int", bits: 256 };
  }
  if (first === "int" || second === "int") {
    const [change, amount] = first === "int" ? [a, b] : [b, a];
    const happens = change.op("slt", 0n).op("and", amount.op("lt", result));
    return name === "add" && signOf(amount) === "uint"
      ? { ...operation, happens, likely: [0n, MAX_WORD], kind: "change" }
      : undefined;
  }
  if (name === "sub")
    return a.min < b.max ? { ...operation, happens: a.op("lt", b), likely: [], kind: "uint" } : undefined;
  const largest = lowMask(operation.bits);
  if ((name === "add" ? a.max + b.max : a.max * b.max) <= largest) return undefined;
  const factor = name === "mul" ? (a.constant ?? b.constant) : undefined;
  const likely = [...(factor ? [largest / factor + 1n] : []), largest / 2n + 1n, largest, 2n, 1n];
  const happens =
    operation.bits < 256 ? result.op("gt", largest) : name === "add" ? result.op("lt", a) : failsToDivideBack("div");
  return { ...operation, happens, likely, kind: "uint" };
}
