import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  builtin,
  invalidSuppression,
  irUnavailable,
  memoryguardLost,
  onlyRegular,
  printExpression,
  solcAtLeast,
  someNode,
  staticSafety,
  union,
  unusedSuppression,
  walk
} from "./chunk-RULWQADY.js";

// src/analysis/values/flow.ts
function findSource(term, matches) {
  if (term.inputs.length === 0) return matches(term) ? term : void 0;
  const seen = /* @__PURE__ */ new Set([term]);
  for (const source of seen) {
    if (matches(source)) return source;
    for (const input of source.inputs) seen.add(input);
  }
  return void 0;
}
var dependsOn = (term, source) => findSource(term, (each) => each === source) !== void 0;
function symbolsOf(term) {
  const symbols = [];
  const seen = /* @__PURE__ */ new Set([term]);
  for (const each of seen) {
    if (each.operator === "symbol") symbols.push(each);
    else for (const input of each.inputs) seen.add(input);
  }
  return symbols;
}
function wasTested(known, matches) {
  const seen = /* @__PURE__ */ new Set();
  for (let condition = known.conditions; condition; condition = condition.previous) seen.add(condition.term);
  for (const source of seen) {
    if (matches(source)) return true;
    for (const input of source.inputs) seen.add(input);
  }
  return false;
}
function isControlled(symbol2) {
  const { origin } = symbol2;
  switch (origin?.kind) {
    case "parameter":
    case "calldata-length":
    case "calldata-value":
      return origin.controlled;
    case "object-length":
      return origin.object.controlled;
    case "returndata-size":
      return origin.call !== void 0 && !origin.precompiled;
    case "builtin":
      if (origin.name === "calldataload") return !findSource(symbol2, isInternalArgument);
      return origin.name === "calldatasize" || origin.name === "callvalue";
    default:
      return false;
  }
}
var isInternalArgument = ({ origin }) => (origin?.kind === "parameter" || origin?.kind === "calldata-offset") && !origin.controlled;
var isResultOf = (term, ...names) => term?.origin?.kind === "builtin" && names.includes(term.origin.name);
var isIteration = ({ origin }) => origin?.kind === "iterations";
var isPointer = ({ origin }) => origin?.kind === "object" || origin?.kind === "free-pointer";
function baseOf(address) {
  let base;
  for (const { atom, factor } of address.linear.parts) {
    if (!isPointer(atom)) continue;
    if (base || factor !== 1n) return void 0;
    base = atom;
  }
  return base;
}

// src/analysis/values/word.ts
var MODULUS = 1n << 256n;
var MAX_WORD = MODULUS - 1n;
var SIGN_BIT = 1n << 255n;
var MIN_SIGNED = -SIGN_BIT;
var wrap = (value2) => value2 >= 0n && value2 < MODULUS ? value2 : BigInt.asUintN(256, value2);
var signed = (value2) => value2 < SIGN_BIT && value2 >= MIN_SIGNED ? value2 : BigInt.asIntN(256, value2);
var MASKS = Array.from({ length: 257 }, (_, bits) => (1n << BigInt(bits)) - 1n);
var lowMask = (bits) => MASKS[bits] ?? (bits < 0 ? 0n : MAX_WORD);
function bitLength(word) {
  if (word <= 0n) return 0;
  const estimate = Math.min(256, Math.floor(Math.log2(Number(word))) + 1);
  return word <= lowMask(estimate - 1) ? estimate - 1 : estimate;
}
var trailingZeros = (value2) => value2 === 0n ? 256 : bitLength(value2 & -value2) - 1;
var isPowerOfTwo = (value2) => value2 > 0n && (value2 & value2 - 1n) === 0n;
var min = (a, b) => a < b ? a : b;
var max = (a, b) => a > b ? a : b;
var abs = (value2) => value2 < 0n ? -value2 : value2;
var product = (a, b) => b === 1n || a === 0n ? a : b === -1n ? -a : a * b;
var hex = (value2) => value2 < 10n && value2 >= 0n ? `${value2}` : `0x${value2.toString(16)}`;
function floorDivide(value2, divisor) {
  return value2 >= 0n ? value2 / divisor : (value2 - divisor + 1n) / divisor;
}
function power(base, exponent) {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n, square = wrap(square * square)) {
    if (rest & 1n) result = wrap(result * square);
  }
  return result;
}
var flag = (holds) => holds ? 1n : 0n;
var OPERATIONS = {
  add: (a, b) => wrap(a + b),
  sub: (a, b) => wrap(a - b),
  mul: (a, b) => wrap(a * b),
  div: (a, b) => b === 0n ? 0n : a / b,
  sdiv: (a, b) => b === 0n ? 0n : wrap(signed(a) / signed(b)),
  mod: (a, b) => b === 0n ? 0n : a % b,
  smod: (a, b) => b === 0n ? 0n : wrap(signed(a) % signed(b)),
  exp: power,
  addmod: (a, b, m) => m === 0n ? 0n : (a + b) % m,
  mulmod: (a, b, m) => m === 0n ? 0n : a * b % m,
  signextend: (index, a) => index > 30n ? a : wrap(BigInt.asIntN(8 * Number(index) + 8, a)),
  lt: (a, b) => flag(a < b),
  gt: (a, b) => flag(a > b),
  slt: (a, b) => flag(signed(a) < signed(b)),
  sgt: (a, b) => flag(signed(a) > signed(b)),
  eq: (a, b) => flag(a === b),
  iszero: (a) => flag(a === 0n),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  not: (a) => MAX_WORD - a,
  byte: (index, a) => index > 31n ? 0n : a >> 248n - 8n * index & 0xffn,
  shl: (shift2, a) => shift2 > 255n ? 0n : wrap(a << shift2),
  shr: (shift2, a) => shift2 > 255n ? 0n : a >> shift2,
  sar: (shift2, a) => wrap(signed(a) >> min(shift2, 255n)),
  clz: (a) => BigInt(256 - bitLength(a))
};
var isPure = (name) => Object.hasOwn(OPERATIONS, name);
function compute(name, a, b = 0n, c = 0n) {
  const operation2 = OPERATIONS[name];
  return operation2(a, b, c);
}

// src/analysis/values/linear.ts
var NO_PARTS = [];
var number = (constant2) => ({ constant: constant2, parts: NO_PARTS });
var single = (atom) => ({ constant: 0n, parts: [{ atom, factor: 1n }] });
var shift = (form, by) => ({ constant: form.constant + by, parts: form.parts });
function scale(form, by) {
  if (by === 1n) return form;
  if (by === 0n) return number(0n);
  return { constant: form.constant * by, parts: form.parts.map(({ atom, factor }) => ({ atom, factor: factor * by })) };
}
function combine(left, right, times2) {
  const constant2 = right.constant === 0n ? left.constant : left.constant + product(right.constant, times2);
  if (right.parts.length === 0) return { constant: constant2, parts: left.parts };
  const parts = [];
  let index = 0;
  for (const part of right.parts) {
    let earlier = left.parts[index];
    for (; earlier && earlier.atom.id < part.atom.id; earlier = left.parts[++index]) parts.push(earlier);
    if (earlier?.atom === part.atom) {
      index++;
      const factor = earlier.factor + product(part.factor, times2);
      if (factor !== 0n) parts.push({ atom: part.atom, factor });
    } else {
      parts.push(times2 === 1n ? part : { atom: part.atom, factor: product(times2, part.factor) });
    }
  }
  for (let rest = left.parts[index]; rest; rest = left.parts[++index]) parts.push(rest);
  return { constant: constant2, parts };
}
var plus = (left, right) => combine(left, right, 1n);
var minus = (left, right) => combine(left, right, -1n);
var negate = (form) => scale(form, -1n);
function factorOf(form, atom) {
  for (const part of form.parts) if (part.atom === atom) return part.factor;
  return 0n;
}
function sameParts(left, right) {
  return left.parts.length === right.parts.length && left.parts.every(
    (part, index) => part.atom === right.parts[index]?.atom && part.factor === right.parts[index].factor
  );
}
function isMultipleOf(form, divisor) {
  return form.constant % divisor === 0n && form.parts.every(({ factor }) => factor % divisor === 0n);
}
function divide(form, divisor) {
  return {
    constant: floorDivide(form.constant, divisor),
    parts: form.parts.map(({ atom, factor }) => ({ atom, factor: factor / divisor }))
  };
}
function tighten(form) {
  let divisor = 0n;
  for (const { factor } of form.parts) {
    if (factor === 1n || factor === -1n) return form;
    for (let rest = abs(factor); rest !== 0n; ) [divisor, rest] = [rest, divisor % rest];
    if (divisor === 1n) return form;
  }
  return divisor === 0n ? form : divide(form, divisor);
}

// src/analysis/values/term.ts
var ANY_WORD = { lo: 0n, hi: MAX_WORD };
var nextId = 0;
var termClock = () => nextId;
var Term = class {
  constructor(operator, inputs, bounds2, linear) {
    this.operator = operator;
    this.inputs = inputs;
    this.ones = bounds2.ones ?? 0n;
    this.lo = bounds2.lo > this.ones ? bounds2.lo : this.ones;
    this.hi = bounds2.possible === void 0 ? bounds2.hi : min(bounds2.hi, bounds2.possible);
    this.possibleBits = bounds2.possible === void 0 ? void 0 : bounds2.possible & lowMask(bitLength(this.hi));
    this.linear = linear ?? single(this);
    this.integer = this.linear;
  }
  operator;
  inputs;
  id = nextId++;
  lo;
  hi;
  /** Equal to the value modulo 2^256. */
  linear;
  /** Equal to the value as an integer: `linear` if that never wraps, else the term itself as one atom. */
  integer;
  /** Only for symbols. */
  origin;
  name;
  /** The Solidity type that the value was declared with. */
  type;
  /** Forms that mention this atom and are never negative. */
  laws;
  hasOwnLaws = false;
  /** The terms whose newest operand is this one. Kept here so that they are collected along with it. */
  derived;
  possibleBits;
  ones;
  /** The value of a constant. */
  get value() {
    return this.operator === "constant" ? this.lo : void 0;
  }
  /** The bits that can be set. */
  get possible() {
    this.possibleBits ??= lowMask(bitLength(this.hi)) & (this.operator === "sum" ? bitsOfSum(this.linear) : MAX_WORD);
    return this.possibleBits;
  }
  get isBoolean() {
    return this.hi <= 1n;
  }
  /** An operand that the operator is known to have. */
  input(index) {
    const input = this.inputs[index];
    if (!input) throw new Error(`${this.operator} has no operand ${index}`);
    return input;
  }
};
function bitsOfSum({ constant: constant2, parts }) {
  let possible = wrap(constant2);
  for (const { atom, factor } of parts) {
    const unsigned = wrap(factor);
    const bits = isPowerOfTwo(unsigned) ? wrap(atom.possible * unsigned) : MAX_WORD ^ lowMask(trailingZeros(unsigned) + trailingZeros(atom.possible));
    const overlap2 = possible & bits;
    possible |= overlap2 === 0n ? bits : bits | MAX_WORD ^ lowMask(trailingZeros(overlap2));
  }
  return possible;
}
var constants = /* @__PURE__ */ new Map();
function constant(value2) {
  let term = constants.get(value2);
  if (!term) {
    const word = wrap(value2);
    term = word === value2 ? makeConstant(word) : constant(word);
    constants.set(value2, term);
  }
  return term;
}
function makeConstant(word) {
  const term = new Term("constant", [], { lo: word, hi: word, possible: word, ones: word }, number(signed(word)));
  term.integer = number(word);
  return term;
}
var ZERO = constant(0n);
var ONE = constant(1n);
var WORD = constant(32n);
function symbol(name, origin, options = {}) {
  const term = new Term("symbol", options.inputs ?? [], options.bounds ?? ANY_WORD);
  term.name = name;
  term.origin = origin;
  term.type = options.type;
  return term;
}
function intern(operands, key, create) {
  let holder;
  for (const operand of operands) {
    if (operand.operator !== "constant" && (!holder || operand.id > holder.id)) holder = operand;
  }
  if (!holder) return create();
  holder.derived ??= /* @__PURE__ */ new Map();
  let term = holder.derived.get(key);
  if (!term) holder.derived.set(key, term = create());
  return term;
}
function operation(operator, inputs, boundsOf2) {
  let key = operator;
  for (const input of inputs) key += `,${input.id}`;
  return intern(inputs, key, () => {
    const bounds2 = boundsOf2();
    const term = new Term(operator, inputs, bounds2);
    return term.lo === term.hi ? constant(term.lo) : term;
  });
}
function interval(form, rangeOf = (atom) => atom) {
  let lo = form.constant;
  let hi = lo;
  for (const { atom, factor } of form.parts) {
    const range = rangeOf(atom);
    if (factor === 1n) {
      lo += range.lo;
      hi += range.hi;
      continue;
    }
    lo += factor * (factor > 0n ? range.lo : range.hi);
    hi += factor * (factor > 0n ? range.hi : range.lo);
  }
  return { lo, hi };
}
function reduced(form) {
  const isReduced = signed(form.constant) === form.constant && form.parts.every(({ factor }) => signed(factor) === factor);
  if (isReduced) return form;
  const parts = form.parts.map(({ atom, factor }) => ({ atom, factor: signed(factor) }));
  return { constant: signed(form.constant), parts: parts.filter(({ factor }) => factor !== 0n) };
}
function keyOfSum({ constant: offset, parts }) {
  const { id } = constant(offset);
  if (parts.length === 1 && parts[0]?.factor === 1n) return id;
  let key = `${id}`;
  for (const { atom, factor } of parts) key += factor === 1n ? `+${atom.id}` : `+${atom.id}*${constant(factor).id}`;
  return key;
}
function sum(unreduced) {
  const form = reduced(unreduced);
  const [first] = form.parts;
  if (!first) return constant(form.constant);
  if (form.parts.length === 1 && first.factor === 1n && form.constant === 0n) return first.atom;
  const atoms = form.parts.map(({ atom }) => atom);
  return intern(atoms, keyOfSum(form), () => {
    const { lo, hi } = interval(form);
    const excess = lo >= 0n && lo < MODULUS ? 0n : lo >> 256n << 256n;
    const wraps = hi - excess >= MODULUS;
    const term = new Term("sum", atoms, wraps ? ANY_WORD : { lo: lo - excess, hi: hi - excess }, form);
    term.integer = wraps ? single(term) : excess === 0n ? form : shift(form, -excess);
    return term;
  });
}

// src/analysis/values/bounds.ts
var BOOLEAN = { lo: 0n, hi: 1n };
function boundsOf(operator, a, b, c) {
  switch (operator) {
    case "lt":
    case "slt":
    case "eq":
    case "iszero":
      return BOOLEAN;
    case "select": {
      const extremum = extremumOf(a, b, c);
      const [lo, hi] = [(extremum === "max" ? max : min)(b.lo, c.lo), (extremum === "min" ? min : max)(b.hi, c.hi)];
      return { lo, hi, possible: b.possible | c.possible, ones: b.ones & c.ones };
    }
    case "and":
      return { lo: 0n, hi: min(a.hi, b.hi), possible: a.possible & b.possible, ones: a.ones & b.ones };
    case "or":
      return { lo: max(a.lo, b.lo), hi: a.hi + b.hi, possible: a.possible | b.possible, ones: a.ones | b.ones };
    case "xor": {
      const possible = (a.possible | b.possible) & ~(a.ones & b.ones);
      return { lo: 0n, hi: a.hi + b.hi, possible, ones: a.ones & ~b.possible | b.ones & ~a.possible };
    }
    case "mul":
      return product2(a, b);
    case "div":
      return { lo: b.lo === 0n ? 0n : a.lo / b.hi, hi: a.hi / max(b.lo, 1n) };
    case "mod":
      return { lo: 0n, hi: min(a.hi, max(b.hi - 1n, 0n)) };
    case "addmod":
    case "mulmod":
      return { lo: 0n, hi: max(c.hi - 1n, 0n) };
    case "byte":
      return { lo: 0n, hi: b.value === void 0 ? 255n : largestByte(b.value, a) };
    case "clz":
      return { lo: BigInt(256 - bitLength(a.hi)), hi: BigInt(256 - bitLength(a.lo)) };
    case "shl":
      return shiftedLeft(a, b);
    case "shr":
      return shiftedRight(a, b);
    case "sar":
      return b.hi < SIGN_BIT ? shiftedRight(a, b) : ANY_WORD;
    default:
      return ANY_WORD;
  }
}
function extremumOf(condition, then, otherwise) {
  if (condition.operator === "iszero") return extremumOf(condition.input(0), otherwise, then);
  if (condition.operator !== "lt") return void 0;
  const [low, high] = condition.inputs;
  return low === then && high === otherwise ? "min" : low === otherwise && high === then ? "max" : void 0;
}
function product2(a, b) {
  const possible = MAX_WORD ^ lowMask(trailingZeros(a.possible) + trailingZeros(b.possible));
  const hi = a.hi * b.hi;
  return hi <= MAX_WORD ? { lo: a.lo * b.lo, hi, possible } : { ...ANY_WORD, possible };
}
function largestByte(table, index) {
  let largest = 0n;
  for (let at = index.lo; at <= min(index.hi, 31n); at++) largest = max(largest, table >> 248n - 8n * at & 0xffn);
  return largest;
}
function shiftedLeft(shift2, value2) {
  const possible = MAX_WORD ^ lowMask(trailingZeros(value2.possible) + Number(min(shift2.lo, 256n)));
  const fits = shift2.hi < 256n && value2.hi << shift2.hi <= MAX_WORD;
  return fits ? { lo: value2.lo << shift2.lo, hi: value2.hi << shift2.hi, possible } : { ...ANY_WORD, possible };
}
function shiftedRight(shift2, value2) {
  const least = min(shift2.lo, 256n);
  const range = { lo: value2.lo >> min(shift2.hi, 256n), hi: value2.hi >> least };
  return shift2.lo === shift2.hi ? { ...range, possible: value2.possible >> least, ones: value2.ones >> least } : range;
}

// src/analysis/values/operations.ts
var MAX_SUMMANDS = 64;
function make(operator, ...inputs) {
  return operation(operator, inputs, () => boundsOf(operator, inputs[0] ?? ZERO, inputs[1] ?? ZERO, inputs[2] ?? ZERO));
}
function commutative(operator, a, b) {
  const swap = a.value !== void 0 || b.value === void 0 && a.id > b.id;
  return swap ? make(operator, b, a) : make(operator, a, b);
}
var add = (a, b) => b === ZERO ? a : sum(plus(a.linear, b.linear));
var sub = (a, b) => sum(minus(a.linear, b.linear));
var not = (a) => sum(shift(negate(a.linear), -1n));
var offsetBy = (a, bytes) => bytes === 0n ? a : sum(shift(a.linear, bytes));
var times = (a, factor) => sum(scale(a.linear, factor));
function mul(a, b) {
  if (a.value !== void 0) return times(b, a.value);
  if (b.value !== void 0) return times(a, b.value);
  if (a.isBoolean) return b.isBoolean ? and(a, b) : select(a, b, ZERO);
  return b.isBoolean ? select(b, a, ZERO) : commutative("mul", a, b);
}
function select(condition, then, otherwise) {
  if (condition.value !== void 0) return condition === ZERO ? otherwise : then;
  return then === otherwise ? then : make("select", condition, then, otherwise);
}
function shiftLeft(a, bits) {
  return bits > 255 ? ZERO : times(a, 1n << BigInt(bits));
}
function shiftRight(a, bits) {
  if (bits === 0) return a;
  const by = BigInt(bits);
  if (bits > 255 || a.lo >> by === a.hi >> by) return constant(bits > 255 ? 0n : a.lo >> by);
  if (a.operator === "shr" && a.input(0).value !== void 0)
    return shiftRight(a.input(1), bits + Number(a.input(0).lo));
  if (a.operator === "sum") {
    const unit = 1n << by;
    if (isMultipleOf(shift(a.linear, -a.linear.constant), unit)) {
      return and(sum(divide(a.linear, unit)), constant(lowMask(256 - bits)));
    }
  }
  if (a.operator === "or") {
    const kept = a.inputs.filter((input) => input.hi >> by !== 0n);
    if (kept.length === 1 && kept[0]) return shiftRight(kept[0], bits);
  }
  return make("shr", constant(by), a);
}
function and(a, b) {
  if (a === b) return a;
  if (a.value !== void 0) return masked(b, a.value);
  return b.value === void 0 ? commutative("and", a, b) : masked(a, b.value);
}
function masked(a, mask) {
  if (a.value !== void 0) return constant(a.value & mask);
  const kept = a.possible & mask;
  if (kept === a.possible) return a;
  if (kept === (a.ones & mask)) return constant(kept);
  if (a.origin?.kind === "narrowed" && (mask & ~a.origin.significant) === 0n) return masked(a.origin.clean, mask);
  if (a.operator === "and" && a.input(1).value !== void 0) return masked(a.input(0), mask & a.input(1).lo);
  if (a.operator === "or") {
    const inside = a.inputs.filter((input) => (input.possible & mask) !== 0n);
    if (inside.length === 1 && inside[0]) return masked(inside[0], mask);
  }
  const zeros = trailingZeros(mask);
  const filled = mask | lowMask(zeros);
  if (zeros > 0 && isPowerOfTwo(filled + 1n)) return shiftLeft(shiftRight(masked(a, filled), zeros), zeros);
  return make("and", a, constant(mask));
}
function or(a, b) {
  if (a.value !== void 0 && b.value !== void 0) return constant(a.value | b.value);
  if (a === b || b === ZERO) return a;
  return a === ZERO ? b : commutative("or", a, b);
}
function xor(a, b) {
  if (a === b) return ZERO;
  for (const [one, other2] of [
    [a, b],
    [b, a]
  ]) {
    if (one.value !== void 0 && other2.value !== void 0) return constant(one.value ^ other2.value);
    if (one === ZERO) return other2;
    if (one.value === MAX_WORD) return not(other2);
    if (one === ONE && other2.isBoolean) return isZero(other2);
    if (other2.operator === "xor" && other2.inputs.includes(one)) return other2.input(other2.input(0) === one ? 1 : 0);
    if (other2.operator === "select" && other2.input(2) === ZERO) {
      return select(other2.input(0), xor(one, other2.input(1)), one);
    }
  }
  return commutative("xor", a, b);
}
function isZero(a) {
  if (a.lo > 0n) return ZERO;
  if (a === ZERO) return ONE;
  return a.operator === "iszero" && a.input(0).isBoolean ? a.input(0) : make("iszero", a);
}
var isNonZero = (a) => a.isBoolean ? a : isZero(isZero(a));
function lessThan(a, b) {
  if (a.hi < b.lo) return ONE;
  if (a === b || a.lo >= b.hi) return ZERO;
  if (a === ZERO) return isNonZero(b);
  return b === ONE ? isZero(a) : make("lt", a, b);
}
function signedLessThan(a, b) {
  if (a === b) return ZERO;
  return a.hi < SIGN_BIT && b.hi < SIGN_BIT ? lessThan(a, b) : make("slt", a, b);
}
function equal(a, b) {
  if (a === b) return ONE;
  if (a.hi < b.lo || b.hi < a.lo) return ZERO;
  if (a === ZERO || b === ZERO) return isZero(a === ZERO ? b : a);
  if (a.isBoolean && b.isBoolean && (a === ONE || b === ONE)) return a === ONE ? b : a;
  return commutative("eq", a, b);
}
function signExtend(index, a) {
  if (index.value === void 0) return make("signextend", index, a);
  const bits = 8 * Number(index.value) + 8;
  if (index.value > 30n || a.hi <= lowMask(bits - 1)) return a;
  if (a.operator === "signextend" && a.input(0).hi <= index.value) return a;
  if (a.origin?.kind === "narrowed" && (lowMask(bits) & ~a.origin.significant) === 0n) {
    return apply("signextend", index, a.origin.clean);
  }
  return make("signextend", index, a);
}
function shortened(total) {
  if (total.linear.parts.length <= MAX_SUMMANDS) return total;
  return symbol("a long sum", { kind: "unknown" }, { bounds: { lo: total.lo, hi: total.hi }, inputs: [total] });
}
var shiftAmount = (term) => Number(term.lo > 256n ? 256n : term.lo);
function apply(name, a, b = ZERO, c = ZERO) {
  if (a.value !== void 0 && b.value !== void 0 && c.value !== void 0) {
    return constant(compute(name, a.value, b.value, c.value));
  }
  switch (name) {
    case "add":
      return shortened(add(a, b));
    case "sub":
      return shortened(sub(a, b));
    case "mul":
      return mul(a, b);
    case "not":
      return not(a);
    case "and":
      return and(a, b);
    case "or":
      return or(a, b);
    case "xor":
      return xor(a, b);
    case "iszero":
      return isZero(a);
    case "eq":
      return equal(a, b);
    case "lt":
      return lessThan(a, b);
    case "gt":
      return lessThan(b, a);
    case "slt":
      return signedLessThan(a, b);
    case "sgt":
      return signedLessThan(b, a);
    case "signextend":
      return signExtend(a, b);
    case "shl":
      return a.value === void 0 ? make(name, a, b) : shiftLeft(b, shiftAmount(a));
    case "shr":
      return a.value === void 0 ? make(name, a, b) : shiftRight(b, shiftAmount(a));
    case "sar":
      return b.hi < SIGN_BIT ? apply("shr", a, b) : make(name, a, b);
    case "div":
      return b.value !== void 0 && isPowerOfTwo(b.value) ? shiftRight(a, bitLength(b.value) - 1) : make(name, a, b);
    case "mod":
      return b.value !== void 0 && isPowerOfTwo(b.value) ? masked(a, b.value - 1n) : make(name, a, b);
    case "byte":
      if (a.value === void 0) return make(name, a, b);
      return a.value > 31n ? ZERO : masked(shiftRight(b, 248 - 8 * Number(a.value)), 0xffn);
    case "exp":
      if (b.value === 0n) return ONE;
      return a.value !== void 0 && a.value === 2n ? make("shl", b, ONE) : make(name, a, b);
    case "clz":
      return make(name, a);
    case "addmod":
    case "mulmod":
      return make(name, a, b, c);
    case "sdiv":
    case "smod":
      return make(name, a, b);
  }
}

// src/analysis/memory/objects.ts
var MEMORY_LIMIT = 1n << 32n;
var SIZE = { lo: 0n, hi: MEMORY_LIMIT };
var FREE_POINTER = 0x40n;
var ZERO_SLOT = 0x60n;
var HEAP_START = 0x80n;
var MemoryObject = class {
  constructor(name, type, traits = {}) {
    this.name = name;
    this.type = type;
    this.fresh = traits.fresh ?? false;
    this.padded = traits.padded ?? false;
    this.controlled = traits.controlled ?? false;
    this.empty = traits.empty ?? false;
    this.stride = strideOf(type);
    const bounds2 = { lo: this.mayBeZeroSlot ? ZERO_SLOT : HEAP_START, hi: MEMORY_LIMIT };
    this.address = symbol(name, { kind: "object", object: this }, { bounds: bounds2, type, inputs: traits.inputs ?? [] });
    if (traits.length) this.lengths.push(traits.length);
    else if (this.stride) this.newLength();
  }
  name;
  type;
  time = termClock();
  address;
  fresh;
  padded;
  controlled;
  empty;
  /** Bytes per element, if it has a length word. */
  stride;
  /** The lengths that it had while it was well-formed, the first one first. Its allocation holds each of them. */
  lengths = [];
  get mayBeZeroSlot() {
    return this.stride !== void 0 && !this.fresh;
  }
  newLength() {
    const length = symbol(`${this.name}.length`, { kind: "object-length", object: this }, { bounds: SIZE });
    this.lengths.push(length);
    return length;
  }
  /** Sizes in bytes that its allocation is known to have, the likeliest first. */
  sizes(known, withPadding) {
    if (!this.stride) return [number(fixedSize(this.type) ?? 0n)];
    const [first, ...later] = this.lengths;
    return [...later.slice(-2).reverse(), first].flatMap((length) => {
      if (!length) return [];
      const exact = sizeWith(this.type, known.integer(length));
      if (this.stride !== 1n || !withPadding) return [exact];
      return [shift(scale(known.integer(shiftRight(offsetBy(length, 31n), 5)), 32n), 32n), exact];
    });
  }
  /** The type of the member or element at an address, if the address is aligned to one. */
  typeAt(address) {
    const offset = sub(address, this.address).linear;
    if (!isMultipleOf(offset, 32n)) return void 0;
    const { type } = this;
    if (type.kind === "array") return address === this.address && this.stride ? void 0 : type.element;
    return type.kind === "struct" && offset.parts.length === 0 ? type.members[Number(offset.constant / 32n)]?.type : void 0;
  }
};
function isInMemory(type) {
  return type.kind === "other" ? type.pointsTo === "memory" : "location" in type && type.location === "memory";
}
function strideOf(type) {
  return type.kind === "bytes" ? 1n : type.kind === "array" && type.length === void 0 ? 32n : void 0;
}
function fixedSize(type) {
  if (type.kind === "struct") return 32n * BigInt(type.members.length);
  return type.kind === "array" && type.length !== void 0 ? 32n * type.length : void 0;
}
var sizeWith = (type, length) => shift(scale(length, strideOf(type) ?? 0n), 32n);
function holdsPointers(type) {
  if (type.kind === "struct") return type.members.some((member) => isInMemory(member.type));
  return type.kind === "array" ? isInMemory(type.element) : type.kind === "other";
}
function sameLayout(a, b, depth = 4) {
  if (a === b) return true;
  if (depth === 0 || strideOf(a) !== strideOf(b) || fixedSize(a) !== fixedSize(b)) return false;
  if (!holdsPointers(a) && !holdsPointers(b)) return true;
  const alike = (x, y) => y !== void 0 && isInMemory(x) === isInMemory(y) && (!isInMemory(x) || sameLayout(x, y, depth - 1));
  if (a.kind === "array" && b.kind === "array") return alike(a.element, b.element);
  return a.kind === "struct" && b.kind === "struct" && a.members.every(({ type }, at) => alike(type, b.members[at]?.type));
}
var objectAt = ({ origin }) => origin?.kind === "object" ? origin.object : void 0;

// src/analysis/memo.ts
var Memo = class {
  get(owner) {
    return owner.memos?.get(this);
  }
  set(owner, result) {
    (owner.memos ??= /* @__PURE__ */ new Map()).set(this, result);
  }
};

// src/analysis/trace.ts
function search(start, links, visit) {
  const seen = new Set(start[links]);
  for (const step of seen) {
    const outcome = visit(step);
    if (outcome === true) return step;
    if (outcome === false) for (const linked of step[links]) seen.add(linked);
  }
  return void 0;
}
var findAfter = (step, visit) => search(step, "next", visit);
var findBefore = (step, visit) => search(step, "previous", visit);
var isBuiltin = (step, ...names) => step.kind === "builtin" && names.includes(step.name);
var succeeds = (step) => step.kind === "finish" || isBuiltin(step, "return", "stop", "selfdestruct");
var succeeding = new Memo();
function succeedingSteps(run) {
  let steps = succeeding.get(run);
  if (!steps) {
    succeeding.set(run, steps = new Set(run.steps.filter(succeeds)));
    for (const step of steps) for (const earlier of step.previous) steps.add(earlier);
  }
  return steps;
}

// src/analysis/survey.ts
var REPEATS = 4;
var surveys = /* @__PURE__ */ new WeakMap();
function survey(body) {
  const known = surveys.get(body);
  if (known) return known;
  let [nodes, cost] = [0, 0];
  const [assigned, callees] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const functions = [];
  const repeated = [];
  walk(body, (node) => {
    nodes++;
    while ((repeated.at(-1)?.span.end ?? Infinity) <= node.span.start) repeated.pop();
    if (node.kind === "for" || node.kind === "function") repeated.push(node);
    if (node.kind === "function") functions.push(node);
    else if (node.kind === "assign-single") assigned.add(node.target.name);
    else if (node.kind === "assign-multi") for (const { name } of node.targets) assigned.add(name);
    else if (node.kind === "call") callees.add(node.callee.name);
    if (node.kind !== "identifier" && node.kind !== "literal") cost += REPEATS ** repeated.length;
  });
  const defined = new Set(functions.map(({ name }) => name.name));
  const touchesMemory = [...callees].some((name) => builtin(name)?.touchesMemory ?? !defined.has(name));
  const result = { nodes, cost, callees, touchesMemory, assigned, recursive: recursiveAmong(functions) };
  surveys.set(body, result);
  return result;
}
function calleesOf(root) {
  const names = /* @__PURE__ */ new Set();
  walk(root, (node) => {
    if (node.kind === "call") names.add(node.callee.name);
  });
  return names;
}
function recursiveAmong(functions) {
  const callees = /* @__PURE__ */ new Map();
  for (const { name, body } of functions)
    callees.set(name.name, [...callees.get(name.name) ?? [], ...calleesOf(body)]);
  return new Set(
    functions.filter(({ name }) => {
      const reached = new Set(callees.get(name.name));
      for (const callee of reached) for (const next of callees.get(callee) ?? []) reached.add(next);
      return reached.has(name.name);
    })
  );
}

// src/rules/support/uses.ts
var indexes = new Memo();
function append(lists, key, item) {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
function alternativesOf({ operator, origin, inputs }) {
  return operator === "select" ? inputs.slice(1) : origin?.kind === "merged" ? inputs : [];
}
function indexOf(run) {
  const index = { uses: /* @__PURE__ */ new Map(), mergedInto: /* @__PURE__ */ new Map() };
  const linked = /* @__PURE__ */ new Set();
  const link = (term) => {
    const alternatives = alternativesOf(term);
    if (alternatives.length === 0 || linked.has(term)) return;
    linked.add(term);
    for (const alternative of alternatives) {
      append(index.mergedInto, alternative, term);
      link(alternative);
    }
  };
  const add2 = (use) => {
    if (use.operand.operator === "constant") return;
    append(index.uses, use.operand, use);
    link(use.operand);
  };
  for (const step of run.steps) {
    if (step.kind === "builtin")
      step.args.forEach((operand, position) => {
        add2({ step, operand, position, node: step.node.args[position] });
      });
    else if (step.kind === "branch" && step.test) add2({ step, operand: step.condition, position: 0, node: step.test });
    else if (step.kind === "switch") add2({ step, operand: step.subject, position: 0, node: step.node.target });
    else if (step.kind === "exit" && step.visit) {
      for (const name of survey(step.visit.body).assigned) {
        const [operand, output] = [step.variables.get(name), step.visit.block?.references.get(name)];
        if (operand && output) add2({ step, operand, position: 0, node: void 0, output });
      }
    }
  }
  return index;
}
function usesOf(run, value2) {
  const index = indexes.get(run) ?? indexOf(run);
  indexes.set(run, index);
  const holders = /* @__PURE__ */ new Set([value2]);
  for (const holder of holders) for (const merged of index.mergedInto.get(holder) ?? []) holders.add(merged);
  return [...holders].flatMap((holder) => index.uses.get(holder) ?? []);
}
var MAX_FOLLOWED = 64;
function usesThrough(run, value2, carries2) {
  const found = [];
  const values = /* @__PURE__ */ new Set([value2]);
  for (const each of values) {
    for (const use of usesOf(run, each)) {
      const { step } = use;
      found.push(use);
      if (step.kind === "builtin" && step.result && values.size < MAX_FOLLOWED && carries2(step, use))
        values.add(step.result);
    }
  }
  return found;
}
var otherOperand = ({ step, position, operand }) => step.kind === "builtin" && step.args[1 - position] || operand;
function isKept({ step, position, output }) {
  if (step.kind !== "builtin") return output !== void 0;
  if (step.name === "call" || step.name === "callcode") return position === 2;
  if (step.name.startsWith("create")) return position === 0;
  return step.name.startsWith("log") ? position > 1 : /^[mst]store$/.test(step.name) && position === 1;
}
var COMPARISONS = ["lt", "gt", "slt", "sgt", "eq"];

// src/rules/support/chosen.ts
var MAX_PARTS = 40;
function isChosen(symbol2) {
  const { origin, inputs } = symbol2;
  if (origin?.kind === "load") {
    const base = baseOf(origin.address);
    return base !== void 0 && origin.pieces.every(({ source }) => source === "initial") && isChosen(base);
  }
  if (origin?.kind === "solidity") return takesFromBytes(origin.expression) && inputs.some(isChosen);
  if (origin?.kind === "calldata-offset") return origin.controlled;
  return objectAt(symbol2)?.controlled ?? isControlled(symbol2);
}
var takesFromBytes = (expression) => expression.kind === "opaque" && (expression.what === "abi.decode" || expression.what === "conversion");
function mayBeUnsetEntry(known, { origin, inputs }) {
  const lookup = origin?.kind === "solidity" ? origin.expression : void 0;
  const key = lookup?.kind === "index" && lookup.base.type.kind === "mapping" ? inputs[1] : void 0;
  const picks = key && key.value === void 0 ? symbolsOf(key) : [];
  return picks.length > 0 && picks.every(isChosen) && !wasTested(known, (source) => picks.includes(source));
}
function fewSymbolsOf(terms) {
  const parts = new Set(terms);
  for (const { operator, inputs } of parts) {
    if (operator === "symbol") continue;
    if (parts.size + inputs.length > MAX_PARTS) return [];
    for (const input of inputs) parts.add(input);
  }
  return [...parts].filter(({ operator }) => operator === "symbol");
}
function usesOfChosen(run, values) {
  const chosen = new Set(values.flatMap(symbolsOf).filter(isChosen));
  return [.../* @__PURE__ */ new Set([...values, ...chosen])].flatMap((value2) => usesThrough(run, value2, ({ name }) => isPure(name)));
}
function isBranchlessGuard({ step }, known) {
  if (!isBuiltin(step, ...COMPARISONS, "iszero") || step.result?.value !== void 0) return false;
  const outcome = step.result?.operator === "iszero" && step.name !== "iszero" ? step.result.input(0) : step.result;
  return !wasTested(known, (source) => source === outcome);
}
function isRawHelper({ frame, node }) {
  const { body, contract, visibility } = frame?.callable ?? {};
  const [statement, ...others] = body?.kind === "sequence" ? body.statements : [body];
  const [only, ...rest] = statement?.kind === "assembly" ? statement.block.body?.statements ?? [] : [];
  if (only?.kind !== "assign-single" || others.length + rest.length > 0) return false;
  if (visibility !== "internal" && visibility !== "private") return false;
  return !contract || contract.kind === "library" || only.value === node && node.args.every(({ kind }) => kind !== "call");
}

// src/analysis/values/print.ts
var MAX_DEPTH = 3;
function printTerm(term, depth = MAX_DEPTH) {
  if (term.value !== void 0) return hex(term.value);
  if (term.name !== void 0) return term.name;
  if (depth === 0) return "\u2026";
  if (term.operator === "sum") return printLinear(term.linear, depth - 1);
  return `${term.operator}(${term.inputs.map((input) => printTerm(input, depth - 1)).join(", ")})`;
}
function printLinear({ constant: constant2, parts }, depth = MAX_DEPTH) {
  const summands = parts.map(({ atom, factor }) => {
    const name = atom.operator === "sum" ? `(${printTerm(atom, depth)})` : printTerm(atom, depth);
    return { negative: factor < 0n, text: abs(factor) === 1n ? name : `${hex(abs(factor))} * ${name}` };
  });
  if (constant2 !== 0n || parts.length === 0) summands.push({ negative: constant2 < 0n, text: hex(abs(constant2)) });
  return summands.sort((a, b) => Number(a.negative) - Number(b.negative)).map(({ negative, text }, index) => (index === 0 ? negative ? "-" : "" : negative ? " - " : " + ") + text).join("");
}

// src/rules/support/phrases.ts
var MAX_CODE = 60;
var MAX_PATH_NOTES = 4;
var code = (text) => `\`${text.length > MAX_CODE ? `${text.slice(0, MAX_CODE)}\u2026` : text}\``;
var quote = (expression) => code(expression ? printExpression(expression) : "\u2026");
var value = (term) => code(printTerm(term));
var quoteStep = (step) => step?.kind === "builtin" ? quote(step.node) : "this code";
function bytesOf({ address, size, end }) {
  if (address.value !== void 0 && size.value !== void 0) {
    return `bytes 0x${address.value.toString(16).padStart(2, "0")} to 0x${shift(end, -1n).constant.toString(16).padStart(2, "0")}`;
  }
  return `${size.value ?? value(size)} ${size.value === 1n ? "byte" : "bytes"} at ${code(printLinear(address.linear))}`;
}
function when(witness) {
  const chosen = [...witness ?? []].filter(([symbol2]) => !isPointer(symbol2));
  const values = chosen.map(([symbol2, word]) => {
    const name = symbol2.origin?.kind === "iterations" ? "the count of earlier iterations" : value(symbol2);
    return `${name} is ${word >> 64n === 0n ? hex(word) : "huge"}`;
  });
  return values.length === 0 ? "" : ` when ${[...new Set(values)].join(" and ")}`;
}
function pathTo({ known }) {
  const notes = [];
  for (let test = known.conditions; test && notes.length < MAX_PATH_NOTES; test = test.previous) {
    if (test.span && test.truth !== void 0) {
      notes.unshift({ span: test.span, message: `On the path where this is ${test.truth ? "true" : "false"}.` });
    }
  }
  return notes;
}

// src/analysis/values/conditions.ts
var MAX_DEPTH2 = 12;
function truthOf(known, term, depth = MAX_DEPTH2) {
  const { lo, hi } = known.range(term);
  if (lo > 0n || hi === 0n) return lo > 0n;
  if (depth === 0) return void 0;
  const operand = (index) => truthOf(known, term.input(index), depth - 1);
  switch (term.operator) {
    case "iszero": {
      const inner = operand(0);
      return inner === void 0 ? void 0 : !inner;
    }
    case "or": {
      const [a, b] = [operand(0), operand(1)];
      return a === true || b === true ? true : a === false && b === false ? false : void 0;
    }
    case "and": {
      const [a, b] = [operand(0), operand(1)];
      if (a === false || b === false) return false;
      return a && b && term.inputs.every((input) => input.isBoolean) ? true : void 0;
    }
    case "lt": {
      const gap = gapOf(known, term.input(0), term.input(1));
      return known.proves(shift(gap, -1n), 0) ? true : known.proves(negate(gap), 0) ? false : void 0;
    }
    case "eq": {
      const gap = known.interval(gapOf(known, term.input(0), term.input(1)));
      return gap.lo > 0n || gap.hi < 0n ? false : gap.lo === gap.hi ? true : void 0;
    }
    default:
      return void 0;
  }
}
var gapOf = (known, a, b) => minus(known.integer(b), known.integer(a));
function learnCondition(draft, term, truth) {
  if (draft.contradictory) return;
  const { lo, hi } = draft.rangeOfAtom(term);
  if (truth ? lo === 0n : hi !== 0n) {
    draft.learnRange(term, truth ? 1n : 0n, truth ? MAX_WORD : 0n);
    if (term.operator === "symbol") draft.learn(truth ? shift(single(term), -1n) : negate(single(term)));
    return;
  }
  const [a = ZERO, b = ZERO, c = ZERO] = term.inputs;
  switch (term.operator) {
    case "symbol":
    case "constant":
      return;
    case "iszero":
      learnCondition(draft, a, !truth);
      return;
    case "lt":
      learnOrder(draft, term, truth);
      return;
    case "slt":
      learnSignedOrder(draft, term, truth);
      return;
    case "eq":
    case "xor":
      learnEquality(draft, a, b, truth === (term.operator === "eq"));
      return;
    case "or":
      if (truth) learnEither(draft, term, true, a, b);
      else for (const input of term.inputs) learnCondition(draft, input, false);
      return;
    case "and":
    case "mul":
      if (truth) for (const input of term.inputs) learnCondition(draft, input, true);
      else if (a.isBoolean && b.isBoolean) learnEither(draft, term, false, a, b);
      break;
    case "select":
      if (c !== ZERO) break;
      if (!truth) learnEither(draft, term, false, a, b);
      else {
        learnCondition(draft, a, true);
        learnEquality(draft, term, b, true);
      }
      return;
    case "sum":
      learnAboutSum(draft, term, truth);
      return;
    case "shr":
      if (a.value !== void 0) draft.learn(boundary(draft.integer(b), 1n << a.value, truth));
      break;
    default:
  }
}
var boundary = (form, limit, reached) => reached ? shift(form, -limit) : shift(negate(form), limit - 1n);
function learnEither(draft, whole, truth, a, b) {
  const [first, second] = [truthOf(draft, a), truthOf(draft, b)];
  if (first === truth || second === truth) return;
  if (first !== void 0) learnCondition(draft, b, truth);
  else if (second !== void 0) learnCondition(draft, a, truth);
  else draft.leaveOpen(whole, truth);
}
var mayWrap = (known, term) => term.operator === "sum" && known.integer(term).parts[0]?.atom === term;
function learnOrder(draft, comparison, truth) {
  const [low, high] = [comparison.input(truth ? 0 : 1), comparison.input(truth ? 1 : 0)];
  const gap = gapOf(draft, low, high);
  draft.learn(truth ? shift(gap, -1n) : gap);
  if (mayWrap(draft, low) || mayWrap(draft, high)) {
    const difference = sub(high, low);
    if (!mayWrap(draft, difference)) draft.learnZero(minus(gap, draft.integer(difference)));
    draft.leaveOpen(comparison, truth);
  }
}
function learnSignedOrder(draft, comparison, truth) {
  const [low, high] = [comparison.input(truth ? 0 : 1), comparison.input(truth ? 1 : 0)];
  const [least, greatest] = [asSigned(draft, low), asSigned(draft, high)];
  if (least && greatest) draft.learn(shift(minus(greatest, least), truth ? -1n : 0n));
  else if (draft.range(low).hi < SIGN_BIT) {
    draft.learn(boundary(draft.integer(high), SIGN_BIT, false));
    draft.learn(shift(gapOf(draft, low, high), truth ? -1n : 0n));
  } else draft.leaveOpen(comparison, truth);
}
function asSigned(known, term) {
  const { lo, hi } = known.interval(term.linear);
  return lo >= -SIGN_BIT && hi < SIGN_BIT ? term.linear : void 0;
}
function learnEquality(draft, a, b, equal2) {
  const difference = sub(a, b).linear;
  const { lo, hi } = draft.interval(difference);
  const gap = lo >= -MAX_WORD && hi <= MAX_WORD ? difference : gapOf(draft, b, a);
  if (equal2) draft.learnZero(gap);
  else learnNotZero(draft, gap);
}
function learnAboutSum(draft, term, truth) {
  const { lo, hi } = draft.interval(term.linear);
  if (truth) learnNotZero(draft, term.linear);
  else if (lo >= -MAX_WORD && hi <= MAX_WORD) draft.learnZero(term.linear);
}
function learnNotZero(draft, form) {
  if (draft.proves(form, 0)) draft.learn(shift(form, -1n));
  else if (draft.proves(negate(form), 0)) draft.learn(shift(negate(form), -1n));
}

// src/analysis/values/laws.ts
var MAX_LAWS = 12;
var equality = (form) => [form, negate(form)];
function quotient(atom, dividend, divisor) {
  const remainder2 = combine(dividend.integer, single(atom), -divisor);
  return [remainder2, shift(negate(remainder2), divisor - 1n)];
}
function remainder(atom, dividend, whole, divisor) {
  return equality(minus(combine(dividend.integer, whole.integer, -divisor), single(atom)));
}
function lawsOf(atom) {
  const [a, b] = atom.inputs;
  const self = single(atom);
  if (a && atom.operator === "iszero") {
    const atLeastOne = shift(plus(a.integer, self), -1n);
    return a.operator === "iszero" ? [atLeastOne, minus(a.input(0).integer, self)] : [atLeastOne];
  }
  if (!a || !b) return [];
  const atMost = (operand) => minus(operand.integer, self);
  switch (atom.operator) {
    case "shr":
      return a.value === void 0 ? [atMost(b)] : quotient(atom, b, 1n << a.value);
    case "div":
      return b.value ? quotient(atom, a, b.value) : [atMost(a)];
    case "mod":
      if (b.value) return [atMost(a), ...remainder(atom, a, apply("div", a, b), b.value)];
      return [atMost(a), atMost(b), shift(plus(atMost(b), isZero(b).integer), -1n)];
    case "and":
      if (b.value === void 0 || !isPowerOfTwo(b.value + 1n)) return [atMost(a), atMost(b)];
      return [atMost(a), ...remainder(atom, a, shiftRight(a, bitLength(b.value)), b.value + 1n)];
    case "or":
    case "xor": {
      const slack = minus(plus(a.integer, b.integer), self);
      if ((a.possible & b.possible) === 0n) return equality(slack);
      return atom.operator === "or" ? [slack, negate(atMost(a)), negate(atMost(b))] : [slack];
    }
    case "select": {
      const extremum = extremumOf(a, b, atom.input(2));
      const gaps = extremum ? [atMost(b), atMost(atom.input(2))] : [];
      return extremum === "max" ? gaps.map(negate) : gaps;
    }
    default:
      return [];
  }
}
function establishLaws(atom, depth = 4) {
  if (atom.hasOwnLaws || depth === 0) return;
  atom.hasOwnLaws = true;
  for (const law of lawsOf(atom).map(tighten)) {
    if (law.parts.length < 2) continue;
    for (const part of law.parts) {
      const laws = part.atom.laws ??= [];
      if (laws.length < MAX_LAWS || part.atom === atom) laws.push(law);
      establishLaws(part.atom, depth - 1);
    }
  }
}

// src/analysis/values/maps.ts
function copyOf(map) {
  const copy = /* @__PURE__ */ new Map();
  map.forEach((value2, key) => copy.set(key, value2));
  return copy;
}

// src/analysis/values/prover.ts
var MAX_DEPTH3 = 6;
var MAX_VISITS = 60;
var NO_FACTS = [];
var Search = class {
  constructor(premises) {
    this.premises = premises;
  }
  premises;
  /** The choices met on the way. Taking each side in turn may succeed where the search did not. */
  choices = [];
  used = [];
  visits = 0;
  proves(goal) {
    const worst = goal.parts.map((part2) => this.worst(part2));
    let least = goal.constant;
    for (const value2 of worst) if (value2 !== 0n) least += value2;
    if (least >= 0n) return true;
    if (this.used.length >= MAX_DEPTH3 || ++this.visits > MAX_VISITS) return false;
    const open = [];
    let constant2 = goal.constant;
    let part;
    let facts = NO_FACTS;
    let index = 0;
    for (const each of goal.parts) {
      const own = this.factsFor(each);
      const value2 = worst[index++] ?? 0n;
      if (own.length === 0) {
        if (value2 !== 0n) constant2 += value2;
        continue;
      }
      open.push(each);
      if (part && own.length > facts.length) continue;
      part = each;
      facts = own;
    }
    if (!part) return false;
    let greatest = constant2;
    for (const each of open) greatest += this.best(each);
    if (greatest < 0n) return false;
    for (const fact of facts) if (this.provesWith(goal, part, fact)) return true;
    open.splice(open.indexOf(part), 1);
    return this.proves({ constant: constant2 + this.worst(part), parts: open });
  }
  provesWith(goal, part, fact) {
    const weight = abs(factorOf(fact, part.atom));
    const scaled = weight === 1n ? goal : shift(scale(goal, weight), weight - 1n);
    this.used.push(fact);
    const proved = this.proves(tighten(combine(scaled, fact, -abs(part.factor))));
    this.used.pop();
    return proved;
  }
  worst({ atom, factor }) {
    const range = this.premises.rangeOfAtom(atom);
    return product(factor > 0n ? range.lo : range.hi, factor);
  }
  best({ atom, factor }) {
    const range = this.premises.rangeOfAtom(atom);
    return product(factor > 0n ? range.hi : range.lo, factor);
  }
  factsFor(part) {
    const { atom } = part;
    let found = this.collect(void 0, this.premises.facts, part);
    if (atom.operator === "sum") found = this.collect(found, this.premises.unwrapped(atom), part);
    if (atom.operator === "select" && !this.choices.includes(atom)) this.choices.push(atom);
    establishLaws(atom);
    return this.collect(found, atom.laws ?? NO_FACTS, part) ?? NO_FACTS;
  }
  /** Adds the unused facts that bound a part from below, the latest first. Most parts have none, and need no list. */
  collect(found, facts, part) {
    for (let index = facts.length - 1; index >= 0; index--) {
      const fact = facts[index];
      if (!fact || !bounds(fact, part) || this.used.includes(fact)) continue;
      if (found) found.push(fact);
      else found = [fact];
    }
    return found;
  }
};
function bounds({ parts }, { atom, factor }) {
  for (const part of parts) if (part.atom === atom) return part.factor > 0n === factor > 0n;
  return false;
}

// src/analysis/values/knowledge.ts
var MAX_FACTS = 48;
var MAX_RANGES = 160;
var MAX_OPEN = 6;
var MAX_SPLITS = 3;
var Knowledge = class _Knowledge {
  constructor(ranges = /* @__PURE__ */ new Map()) {
    this.ranges = ranges;
  }
  ranges;
  static empty = new _Knowledge();
  facts = [];
  /** Conditions that say more once something else is known, such as a true `or`. */
  open = [];
  conditions;
  contradictory = false;
  unwrappings;
  rangeOfAtom(atom) {
    return this.ranges.get(atom) ?? atom;
  }
  interval(form) {
    return interval(form, (atom) => this.rangeOfAtom(atom));
  }
  /** The values that a term can have here. */
  range(term) {
    const own = this.rangeOfAtom(term);
    if (term.operator !== "sum" || this.ranges.size === 0) return own;
    const { lo, hi } = this.interval(term.integer.parts[0]?.atom === term ? term.linear : term.integer);
    return lo < 0n || hi > MAX_WORD ? own : { lo: max(lo, own.lo), hi: min(hi, own.hi) };
  }
  valueIfKnown(term) {
    const { lo, hi } = this.range(term);
    return lo === hi ? lo : void 0;
  }
  /** Whether a form is known to be at least zero. */
  proves(goal, splits = MAX_SPLITS) {
    if (goal.parts.length === 0) return goal.constant >= 0n;
    const search2 = new Search(this);
    if (search2.proves(tighten(goal))) return true;
    const choice = splits > 0 && search2.choices.find((atom) => this.valueIfKnown(atom.input(0)) === void 0);
    if (!choice) return false;
    return [true, false].every((truth) => {
      const side = this.extend((draft) => {
        learnCondition(draft, choice.input(0), truth);
        draft.learnZero(minus(single(choice), draft.integer(choice.input(truth ? 1 : 2))));
      });
      return !side || side.proves(goal, splits - 1);
    });
  }
  provesAtMost(a, b) {
    return a === b || this.proves(minus(this.integer(b), this.integer(a)));
  }
  /** The term as an integer, in its parts if they are known not to wrap. */
  integer(term) {
    const mayWrap2 = term.integer.parts[0]?.atom === term && term.operator === "sum";
    return mayWrap2 && this.unwrapped(term).length === 2 ? term.linear : term.integer;
  }
  unwrapped(atom) {
    const cache = this.unwrappings ??= /* @__PURE__ */ new Map();
    const known = cache.get(atom);
    if (known) return known;
    cache.set(atom, []);
    const wrapping = minus(atom.linear, single(atom));
    const facts = [];
    if (this.proves(atom.linear, 1)) facts.push(wrapping);
    if (this.proves(shift(negate(atom.linear), MAX_WORD), 1)) facts.push(negate(wrapping));
    cache.set(atom, facts);
    return facts;
  }
  /** Undefined when no execution can get here. */
  assume(term, truth, span) {
    if (term.value !== void 0) return term.value !== 0n === truth ? this : void 0;
    return this.extend((draft) => {
      const earlier = draft.open;
      draft.open = [];
      learnCondition(draft, term, truth);
      for (const condition of earlier) learnCondition(draft, condition.term, condition.truth);
      draft.conditions = after(this.conditions, term, truth, span);
    });
  }
  /** Adds a form that is known to be at least zero. */
  given(fact) {
    if (this.interval(fact).lo >= 0n) return this;
    return this.extend((draft) => {
      draft.learn(fact);
    });
  }
  /** Notes that code which the analysis does not follow may have tested these values. */
  possiblyTested(terms) {
    const draft = this.copy();
    for (const term of terms) draft.conditions = after(draft.conditions, term, void 0);
    return draft;
  }
  /** The `learn` methods may be called only on the draft. */
  extend(change) {
    const draft = this.copy(copyOf(this.ranges));
    change(draft);
    draft.unwrappings = void 0;
    return draft.contradictory ? void 0 : draft;
  }
  copy(ranges = this.ranges) {
    const draft = new _Knowledge(ranges);
    draft.facts = this.facts;
    draft.open = this.open;
    draft.conditions = this.conditions;
    return draft;
  }
  learn(form) {
    if (this.contradictory) return;
    const fact = tighten(form);
    const { lo, hi } = this.interval(fact);
    if (lo >= 0n) return;
    if (hi < 0n || this.proves(shift(negate(fact), -1n), 0)) {
      this.contradictory = true;
      return;
    }
    this.unwrappings = void 0;
    if (fact.parts.length > 1) {
      const isImplied = (other2) => other2.constant >= fact.constant && sameParts(other2, fact);
      if (this.facts.some((other2) => other2.constant <= fact.constant && sameParts(other2, fact))) return;
      this.facts = [...this.facts.filter((other2) => !isImplied(other2)).slice(1 - MAX_FACTS), fact];
    }
    const ranges = fact.parts.map(({ atom }) => this.rangeOfAtom(atom));
    fact.parts.forEach(({ atom, factor }, index) => {
      establishLaws(atom);
      const range = ranges[index] ?? atom;
      const slack = floorDivide(hi, factor > 0n ? factor : -factor);
      this.learnRange(atom, factor > 0n ? range.hi - slack : range.lo, factor > 0n ? range.hi : range.lo + slack);
    });
  }
  learnZero(form) {
    this.learn(form);
    this.learn(negate(form));
  }
  learnRange(term, least, greatest) {
    const before = this.rangeOfAtom(term);
    if (least <= before.lo && greatest >= before.hi) return;
    const range = { lo: max(least, before.lo), hi: min(greatest, before.hi) };
    if (range.lo > range.hi) {
      this.contradictory = true;
      return;
    }
    if (this.ranges.size >= MAX_RANGES) {
      const [oldest] = this.ranges.keys();
      if (oldest) this.ranges.delete(oldest);
    }
    this.ranges.set(term, range);
    const settled = range.hi === 0n || range.lo > 0n && before.lo === 0n;
    if (settled && term.operator !== "symbol") learnCondition(this, term, range.hi > 0n);
  }
  leaveOpen(term, truth) {
    if (!this.open.some((other2) => other2.term === term))
      this.open = [...this.open.slice(1 - MAX_OPEN), { term, truth }];
  }
};
function testsSince(later, earlier = Knowledge.empty) {
  const tests = [];
  for (let test = later.conditions; test && test !== earlier.conditions; test = test.previous) tests.push(test);
  return tests.reverse();
}
function commonKnowledge(paths) {
  const [first = Knowledge.empty, ...others] = paths;
  if (others.every((other2) => other2 === first)) return first;
  const common = new Knowledge();
  common.facts = first.facts.filter(
    (fact) => others.every((other2) => other2.facts.includes(fact) || other2.proves(fact, 0))
  );
  common.open = first.open.filter(
    ({ term, truth }) => others.every((other2) => other2.open.some((condition) => condition.term === term && condition.truth === truth))
  );
  for (const [term, range] of first.ranges) {
    let { lo, hi } = range;
    for (const other2 of others) {
      const theirs = other2.rangeOfAtom(term);
      lo = min(lo, theirs.lo);
      hi = max(hi, theirs.hi);
    }
    if (lo > term.lo || hi < term.hi) common.ranges.set(term, { lo, hi });
  }
  common.conditions = mergeConditions(paths.map(({ conditions }) => conditions));
  return common;
}
function mergeConditions(paths) {
  const cursors = [...paths];
  const blurred = /* @__PURE__ */ new Set();
  while (cursors.some((cursor) => cursor !== cursors[0])) {
    const deepest = Math.max(...cursors.map((cursor) => cursor?.depth ?? 0));
    cursors.forEach((cursor, index) => {
      if (cursor?.depth !== deepest) return;
      blurred.add(cursor.term);
      cursors[index] = cursor.previous;
    });
  }
  let merged = cursors[0];
  for (const term of blurred) merged = after(merged, term, void 0);
  return merged;
}
function after(previous, term, truth, span) {
  return { term, truth, span, previous, depth: (previous?.depth ?? 0) + 1 };
}

// src/analysis/interpreter/state.ts
var secondSlots = /* @__PURE__ */ new WeakMap();
function secondSlot(variable) {
  let slot = secondSlots.get(variable);
  if (!slot) secondSlots.set(variable, slot = { name: `${variable.name}.length` });
  return slot;
}
var nameOf = (key) => typeof key === "string" ? key : key.name;
var State = class _State {
  constructor(memory, returndata, variables = /* @__PURE__ */ new Map(), world = /* @__PURE__ */ new Map()) {
    this.memory = memory;
    this.returndata = returndata;
    this.variables = variables;
    this.world = world;
  }
  memory;
  returndata;
  variables;
  world;
  known = Knowledge.empty;
  reserved = [];
  last;
  /** The path has halted, or turned out to be impossible. Values computed on it mean nothing. */
  ended = false;
  fork(variables = copyOf(this.variables)) {
    const copy = new _State(this.memory, this.returndata, variables, this.world);
    copy.known = this.known;
    copy.reserved = this.reserved;
    copy.last = this.last;
    copy.ended = this.ended;
    return copy;
  }
  /** Takes over another state, which must not be used again. Without one, the path ends. */
  become(other2) {
    if (other2) Object.assign(this, other2);
    else this.ended = true;
  }
  /** Ends the path if the knowledge is undefined, which stands for a contradiction. */
  know(known) {
    if (known) this.known = known;
    else this.ended = true;
  }
  /** From here on the form is at least zero: otherwise the code reverts or runs out of gas. */
  learn(fact) {
    this.know(this.known.given(fact));
  }
  /** A method, so that the type checker does not take an earlier answer to still hold. */
  isLive() {
    return !this.ended;
  }
};
var live = (states) => states.filter((state) => !state.ended);

// src/analysis/interpreter/solidity/values.ts
function isInCalldata(type) {
  return type.kind === "other" ? type.pointsTo === "calldata" : "location" in type && type.location === "calldata";
}
function isInStorage(type) {
  if (type.kind === "other") return type.pointsTo === "storage";
  return type.kind === "mapping" || "location" in type && type.location === "storage";
}
function significantBits(type) {
  switch (type.kind) {
    case "uint":
    case "int":
      return lowMask(type.bits);
    case "fixed-bytes":
      return MAX_WORD ^ lowMask(256 - type.bits);
    case "address":
      return lowMask(160);
    case "enum":
      return 0xffn;
    default:
      return MAX_WORD;
  }
}
function cleaned(value2, type) {
  const significant = significantBits(type);
  if (type.kind === "bool")
    return value2.origin?.kind === "narrowed" && value2.origin.significant === 0n ? value2.origin.clean : isNonZero(value2);
  if (significant === MAX_WORD) return value2;
  return type.kind === "int" ? apply("signextend", constant(BigInt(type.bits / 8 - 1)), value2) : and(value2, constant(significant));
}
function maybeDirty(name, clean, type, cast) {
  const significant = type.kind === "bool" ? 0n : significantBits(type);
  if (significant === MAX_WORD) return clean;
  return symbol(name, { kind: "narrowed", clean, significant, ...cast && { cast } }, { inputs: [clean], type });
}
function copied(name, value2, type, known, cast) {
  const clean = cleaned(value2, type);
  if (clean === value2 || value2.origin?.kind === "narrowed" && !cast) return value2;
  const fits = type.kind !== "int" && type.kind !== "fixed-bytes" && known.range(value2).hi <= clean.hi;
  return fits ? value2 : maybeDirty(name, clean, type, cast);
}
function anyValue(name, type, { origin, inputs = [], controlled = false, clean = controlled }) {
  if (isInMemory(type)) return new MemoryObject(name, type, { controlled, inputs }).address;
  if (isInCalldata(type)) return calldataReference(name, type, controlled, inputs[0]);
  if (isInStorage(type)) return symbol(`${name}.slot`, { kind: "slot" }, { inputs, type });
  const possible = type.kind === "bool" ? 1n : type.kind === "int" ? MAX_WORD : significantBits(type);
  const hi = type.kind === "enum" ? BigInt(type.members - 1) : possible;
  const word = symbol(name, origin, { bounds: { lo: 0n, hi, possible }, inputs, type });
  const value2 = type.kind === "int" ? cleaned(word, type) : word;
  value2.type = type;
  value2.name = name;
  return clean ? value2 : maybeDirty(name, value2, type);
}
function calldataReference(name, type, controlled, parent, given) {
  const stride = type.kind === "array" ? headSize(type.element) : 1n;
  const length = given ?? (strideOf(type) ? symbol(`${name}.length`, { kind: "calldata-length", controlled }, { bounds: SIZE }) : void 0);
  const origin = {
    kind: "calldata-offset",
    stride,
    controlled,
    ...length && { length },
    ...parent && { parent }
  };
  return symbol(length ? `${name}.offset` : name, origin, { bounds: SIZE, type, inputs: parent ? [parent] : [] });
}
function headSize(type) {
  if (isDynamic(type)) return 32n;
  if (type.kind === "array") return (type.length ?? 0n) * headSize(type.element);
  return type.kind === "struct" ? type.members.reduce((size, member) => size + headSize(member.type), 0n) : 32n;
}
function isDynamic(type) {
  if (strideOf(type)) return true;
  return type.kind === "array" ? isDynamic(type.element) : type.kind === "struct" && type.members.some((member) => isDynamic(member.type));
}
var calldataLength = ({ origin }) => origin?.kind === "calldata-offset" ? origin.length : void 0;
var withLengths = (values) => values.flatMap((value2) => [value2, calldataLength(value2) ?? []].flat());
function asObject({ name, type }, value2) {
  if (objectAt(value2)) return value2;
  return value2.value === ZERO_SLOT ? emptyObject(name, type) : new MemoryObject(name, type, { inputs: [value2] }).address;
}
var emptyObject = (name, type) => new MemoryObject(name, type, { empty: true, length: ZERO }).address;
function bind(state, variable, value2) {
  state.variables.set(variable, value2);
  const length = calldataLength(value2);
  if (length) state.variables.set(secondSlot(variable), length);
  else if (isInCalldata(variable.type) || variable.type.kind === "function")
    state.variables.delete(secondSlot(variable));
}
function readLocal(state, variable) {
  const { name, type } = variable;
  const value2 = state.variables.get(variable) ?? anyValue(name, type, { origin: { kind: "unknown" } });
  const length = isInCalldata(type) ? state.variables.get(secondSlot(variable)) : void 0;
  if (length && length !== calldataLength(value2)) return calldataReference(name, type, false, value2, length);
  if (!isInMemory(type)) return copied(name, value2, type, state.known);
  const object = asObject(variable, value2);
  state.variables.set(variable, object);
  return object;
}

// src/rules/calls/support/calldata.ts
var CALLDATA_READS = ["calldataload", "calldatacopy"];
var SELECTOR_SIZE = 4n;
var LOOKS_INSIDE = /* @__PURE__ */ new Set(["index", "internal-call", "indirect-call", "modifier", "abi.decode", "revert"]);
var positionOf = ({ name, args }) => args[name === "calldataload" ? 0 : 1];
var isCalldataOffset = ({ origin }) => origin?.kind === "calldata-offset";
var isCalldataSize = (term) => isResultOf(term, "calldatasize");
var isCalldataWord = (term) => isResultOf(term, "calldataload");
function calldataBase(position) {
  const [base, ...others] = position.linear.parts.filter(({ atom }) => isCalldataOffset(atom));
  return base?.factor === 1n && others.length === 0 ? base.atom : void 0;
}
var calldataName = (base) => code(printTerm(base).replace(/\.offset$/, ""));
function isSlice({ origin, type }) {
  const parent = origin?.kind === "calldata-offset" ? origin.parent : void 0;
  if (!parent || !isCalldataOffset(parent)) return parent !== void 0;
  const whole = parent.type;
  if (whole?.kind === "array") return type?.kind === "array" && type.element.kind === whole.element.kind;
  return whole?.kind !== "struct";
}
function wholeUseOf(step, base) {
  const length = base.origin?.kind === "calldata-offset" ? base.origin.length : void 0;
  const takesWhole = (other2) => other2.kind === "solidity" ? !LOOKS_INSIDE.has(other2.what) && other2.operands.includes(base) : isBuiltin(other2, "calldatacopy") && other2.args[1] === base && other2.args[2] === length;
  return findAfter(step, takesWhole) ?? findBefore(step, takesWhole);
}
function parameterAt({ parameters }, position) {
  let end = SELECTOR_SIZE;
  return position < end ? void 0 : parameters.find(({ type }) => position < (end += headSize(type)));
}
function headPosition({ parameters }, parameter) {
  const before = parameter ? parameters.slice(0, parameters.indexOf(parameter)) : parameters;
  return before.reduce((size, { type }) => size + headSize(type), SELECTOR_SIZE);
}
var hasDynamicParameter = ({ parameters }) => parameters.some(({ type }) => isDynamic(type));

// src/analysis/follow.ts
var MAX_DEPTH4 = 4;
var ALLOWANCE = { external: 2e3, internal: 500 };
var TRIVIAL = 25;
var BYTES_PER_STEP = 120;
var CONCERNS_CALLER = /^(call|callcode|delegatecall|staticcall|create2?|return|stop|tstore|tload|calldataload|calldatacopy)$/;
var profiles = /* @__PURE__ */ new WeakMap();
function profileOf(callable) {
  let profile = profiles.get(callable);
  if (profile) return profile;
  const surveys2 = callable.blocks.flatMap(({ body }) => body ? [survey(body)] : []);
  const solidityBytes = callable.blocks.reduce(
    (bytes, { span }) => bytes - span.end + span.start,
    callable.span.end - callable.span.start
  );
  const cost = surveys2.reduce((total, each) => total + each.cost, solidityBytes / BYTES_PER_STEP);
  profile = {
    cost,
    concernsCaller: surveys2.some(({ callees }) => [...callees].some((name) => CONCERNS_CALLER.test(name)))
  };
  profiles.set(callable, profile);
  profile = {
    cost,
    concernsCaller: profile.concernsCaller || callable.callees.some((callee) => profileOf(callee).concernsCaller)
  };
  profiles.set(callable, profile);
  return profile;
}
function isPlain(argument) {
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
function hasTested({ known }) {
  for (let test = known.conditions; test; test = test.previous) if (test.truth !== void 0) return true;
  return false;
}
function followPolicy(machine, root, external) {
  const allowance = external ? ALLOWANCE.external : ALLOWANCE.internal;
  const hasBlocks = root.blocks.length > 0;
  return ({ callee, overridable }, args, state) => {
    if (overridable && hasBlocks) return false;
    if (callee.kind !== "modifier") {
      const { cost, concernsCaller } = profileOf(callee);
      if ((machine.frame?.calls.length ?? 0) >= MAX_DEPTH4 || machine.work + cost > allowance) return false;
      const addsContext = hasBlocks || concernsCaller || hasTested(state) || !args.every(isPlain);
      if (cost > TRIVIAL && !addsContext) return false;
    }
    machine.speculative ||= overridable;
    return true;
  };
}

// src/analysis/values/witness.ts
var MAX_SYMBOLS = 4;
var MAX_TRIALS = 600;
var MAX_REPLAYED = 130n;
var LARGEST_USUAL = 0x10000n;
var USUAL_VALUES = [0n, 1n, 2n, 32n, 33n, 65n, 129n, LARGEST_USUAL];
var LARGEST_SIZE = 1n << 40n;
var MAX_TESTS = 100;
var hasTooManyTests = ({ conditions }) => (conditions?.depth ?? 0) > MAX_TESTS;
function valueAt(term, witness, memo = /* @__PURE__ */ new Map()) {
  if (term.operator === "constant") return term.lo;
  if (term.operator === "symbol") return witness.get(term);
  if (!memo.has(term)) memo.set(term, evaluate(term, witness, memo));
  return memo.get(term);
}
function evaluate(term, witness, memo) {
  const { operator } = term;
  if (operator === "sum") {
    const total = formAt(term.linear, witness, memo);
    return total === void 0 ? void 0 : wrap(total);
  }
  const values = term.inputs.map((input) => valueAt(input, witness, memo));
  const [a, b, c] = values;
  if (a === void 0 || values.includes(void 0)) return void 0;
  return isPure(operator) ? compute(operator, a, b, c) : a === 0n ? c : b;
}
function formAt(form, witness, memo = /* @__PURE__ */ new Map()) {
  let total = form.constant;
  for (const { atom, factor } of form.parts) {
    const value2 = valueAt(atom, witness, memo);
    if (value2 === void 0) return void 0;
    total += factor * value2;
  }
  return total;
}
function findWitness(known, goal, free, hints = []) {
  const symbols = new Set(goal.parts.flatMap(({ atom }) => symbolsOf(atom)));
  const isChosen2 = (term) => symbols.has(term) && !isPointer(term);
  const isFree2 = (term) => isPointer(term) || free(term);
  const tests = /* @__PURE__ */ new Set();
  for (let size = -1; size !== symbols.size; ) {
    size = symbols.size;
    if (![...symbols].every(isFree2)) return void 0;
    for (let test = known.conditions; test; test = test.previous) {
      if (test.truth === void 0 && testsSibling(test.term, symbols)) return void 0;
      if (tests.has(test) || !mayConstrain(test.term, isChosen2)) continue;
      if (test.truth === void 0) return void 0;
      tests.add(test);
      for (const symbol2 of symbolsOf(test.term)) symbols.add(symbol2);
    }
  }
  const witness = new Map([...symbols].filter(isPointer).map((pointer, index) => [pointer, BigInt(index + 1) << 20n]));
  const chosen = [...symbols].filter(isChosen2);
  if (chosen.length > MAX_SYMBOLS) return void 0;
  const limits = [...tests].flatMap(({ term }) => constantsIn(term));
  const holds = () => {
    const memo = /* @__PURE__ */ new Map();
    return (formAt(goal, witness, memo) ?? -1n) >= 0n && [...tests].every(({ term, truth }) => valueAt(term, witness, memo) !== 0n === truth) && known.facts.every((fact) => (formAt(fact, witness, memo) ?? 0n) >= 0n) && isOneExecution(witness, [...tests]);
  };
  let trials = 0;
  const choose = (index) => {
    const symbol2 = chosen[index];
    if (!symbol2) return ++trials <= MAX_TRIALS && holds();
    const { lo, hi } = known.range(symbol2);
    const isBlind = symbol2.origin?.kind === "iterations" && hi > LARGEST_USUAL && ![...tests].some(({ term }) => dependsOn(term, symbol2));
    const most = isBlind ? 1n : hi > LARGEST_SIZE ? hi : min(hi, max(lo, LARGEST_USUAL));
    const values = new Set(
      [...hints, lo, ...USUAL_VALUES, ...limits, most].filter((value2) => value2 >= lo && value2 <= most)
    );
    return [...values].some((value2) => {
      witness.set(symbol2, value2);
      return trials < MAX_TRIALS && choose(index + 1);
    });
  };
  return choose(0) ? witness : void 0;
}
function isOneExecution(witness, tests) {
  return [...witness].every(([symbol2, value2]) => {
    const { origin } = symbol2;
    if (origin?.kind === "object-length")
      return origin.object.lengths.every((each) => (witness.get(each) ?? value2) === value2);
    if (origin?.kind !== "iterations") return true;
    const stops = tests.filter(({ term, truth }) => isUnequal(term, truth) && symbolsOf(term).includes(symbol2));
    if (stops.length > 0 && value2 > MAX_REPLAYED) return false;
    for (let done = 0n; stops.length > 0 && done < value2; done++) {
      const earlier = new Map(witness).set(symbol2, done);
      if (stops.some(({ term, truth }) => valueAt(term, earlier) !== 0n !== truth)) return false;
    }
    return true;
  });
}
function endsEarlier(witness) {
  return [...witness].some(([counter, count]) => {
    const backs = counter.origin?.kind === "iterations" ? counter.origin.backs : void 0;
    for (let done = 0n; backs && done < min(count, MAX_REPLAYED); done++) {
      const earlier = new Map(witness).set(counter, done);
      if (backs.every((back) => failsTestOf(counter, back, earlier))) return true;
    }
    return false;
  });
}
function failsTestOf(counter, path, witness) {
  for (let test = path.conditions; test; test = test.previous) {
    const value2 = symbolsOf(test.term).includes(counter) ? valueAt(test.term, witness) : void 0;
    if (value2 !== void 0 && test.truth === (value2 === 0n)) return true;
  }
  return false;
}
function isUnequal(test, truth) {
  if (test.operator === "iszero") return isUnequal(test.input(0), !truth);
  return truth ? test.operator === "sum" || test.operator === "xor" : test.operator === "eq";
}
function arrayBehind(symbol2) {
  const kind = symbol2.origin?.kind;
  const isRead = kind === "load" || kind === "calldata-value" || isResultOf(symbol2, "calldataload");
  if (!isRead || !findSource(symbol2, isIteration)) return void 0;
  return findSource(symbol2, ({ origin }) => origin?.kind === "object" || origin?.kind === "calldata-offset");
}
function testsSibling(test, symbols) {
  const arrays = [...symbols].flatMap((symbol2) => arrayBehind(symbol2) ?? []);
  return arrays.length > 0 && symbolsOf(test).some((symbol2) => arrays.some((array) => array === arrayBehind(symbol2)));
}
function mayConstrain(test, isChosen2) {
  return symbolsOf(test).some((symbol2) => symbol2.origin?.kind !== "call-result" && findSource(symbol2, isChosen2));
}
function constantsIn(test) {
  if (test.operator === "symbol") return [];
  if (test.value !== void 0) return [test.value - 1n, test.value, test.value + 1n];
  return ["iszero", "lt", "eq"].includes(test.operator) ? test.inputs.flatMap(constantsIn) : [];
}

// src/analysis/memory/write.ts
var LOW = { kind: "low" };
var FREE = { kind: "free" };
var UNKNOWN = { kind: "unknown" };
function placeOf(known, address, size, region = apparentRegion(known, address)) {
  const start = known.integer(address);
  return { address, size, start, end: plus(start, known.integer(size)), region };
}
function apparentRegion(known, address) {
  const base = baseOf(address);
  const object = base && objectAt(base);
  if (base) return object ? { kind: "object", object } : FREE;
  return known.range(address).hi < HEAP_START ? LOW : UNKNOWN;
}
function writeOf({ address, size, start, end, region }, content, step) {
  return { kind: "write", address, size, start, end, region, content, certain: true, step, time: tick() };
}
var lastTime = 0;
function tick() {
  lastTime = Math.max(termClock() - 0.5, lastTime + 2 ** -20);
  return lastTime;
}

// src/analysis/memory/access.ts
function allowedRegion(access, known, { pointer, reserved }) {
  const { address, start, end } = access;
  if (address.lo < HEAP_START && known.proves(shift(negate(end), HEAP_START))) return LOW;
  if (access.region.kind === "object" && liesWithin(access, access.region.object, known)) return access.region;
  if (known.proves(minus(start, known.integer(pointer)))) return FREE;
  for (const range of reserved) {
    const isInside = known.proves(minus(start, range.start)) && known.proves(minus(range.end, end));
    if (isInside) return { kind: "reserved", since: range.since };
  }
  const source = access.region.kind === "unknown" && findSource(address, (term) => objectAt(term) !== void 0);
  const object = source ? objectAt(source) : void 0;
  return object && liesWithin(access, object, known) ? { kind: "object", object } : void 0;
}
function liesWithin(access, object, known) {
  const base = object.address.linear;
  if (!known.proves(minus(access.start, base))) return false;
  const sizes = object.sizes(known, object.padded || access.mode === "read");
  return sizes.some((size) => known.proves(minus(plus(base, size), access.end)));
}
function accessBreach(access, known, rights, span) {
  const cause = causeOf(access, known, rights);
  const witness = showBreach(access, cause, known, rights);
  return { kind: "access", span, access, cause, certain: witness !== void 0, witness };
}
function causeOf({ address, region }, known, { pointer }) {
  switch (region.kind) {
    case "low":
      return "low-overflow";
    case "object":
      return known.interval(minus(address.linear, region.object.address.linear)).hi < 0n ? "before-object" : "past-object";
    case "free":
      return baseOf(address) === baseOf(pointer) ? "below-pointer" : "stale-pointer";
    default:
      return address.value === void 0 ? "unknown-address" : "fixed-address";
  }
}
var isLength = ({ origin }) => origin?.kind === "object-length" || origin?.kind === "calldata-length";
var isChoosable = (symbol2) => isControlled(symbol2) || isIteration(symbol2);
function showBreach(access, cause, known, rights) {
  const { end, region, size } = access;
  const touching = known.assume(size, true);
  if (!touching) return void 0;
  switch (cause) {
    case "low-overflow":
    case "fixed-address":
      return showsOverflow(access, HEAP_START, touching);
    case "below-pointer":
    case "unknown-address":
      return wildWitness(access, touching);
    case "past-object": {
      if (region.kind !== "object") return void 0;
      const { object } = region;
      const [capacity] = object.sizes(touching, true);
      const excess = capacity && minus(minus(end, object.address.linear), capacity);
      if (!excess || !object.fresh || object.lengths.length > 1) return wildWitness(access, touching);
      const isLatest = rights.pointer.origin?.kind === "free-pointer" && rights.pointer.origin.object === object;
      if (isLatest || access.mode === "read" && size.value === 32n) return wildWitness(access, touching);
      return findWitness(touching, shift(excess, -1n), isChoosable) ?? wildWitness(access, touching);
    }
    case "stale-pointer":
      return access.mode === "write" && overlappedAllocation(access, touching, rights.pointer) ? /* @__PURE__ */ new Map() : void 0;
    default:
      return void 0;
  }
}
function overlappedAllocation({ address, start, end }, known, current) {
  for (let pointer = baseOf(current); pointer?.origin?.kind === "free-pointer"; ) {
    const { floor, object } = pointer.origin;
    if (!floor) return void 0;
    const edge = known.integer(floor);
    const coversEdge = known.proves(minus(edge, start)) && known.proves(shift(minus(end, edge), -1n));
    if (object && baseOf(floor) === baseOf(address) && coversEdge) return pointer;
    pointer = baseOf(floor);
  }
  return void 0;
}
function wildWitness({ address }, known) {
  for (const { atom } of address.linear.parts) {
    if (!isControlled(atom)) continue;
    const witness = findWitness(known, shift(single(atom), -(MEMORY_LIMIT << 200n)), isControlled);
    if (witness) return witness;
  }
  return void 0;
}
function showsOverflow({ end }, limit, known) {
  const isSize3 = (symbol2) => isChoosable(symbol2) || isLength(symbol2) || symbol2.origin?.kind === "returndata-size" && !symbol2.origin.precompiled;
  return findWitness(known, shift(end, -limit - 1n), isSize3);
}

// src/analysis/memory/history.ts
function isFreeWrite(event) {
  const isKnown = event.kind === "write" || event.kind === "fog" && !event.isOpaque;
  return isKnown && writesIn(event).every(({ region }) => region.kind === "free");
}
function extended(previous, event) {
  const continuesRow = isFreeWrite(event) && isFreeWrite(previous.event);
  return {
    event,
    previous,
    depth: previous.depth + 1,
    rowStart: continuesRow ? previous.rowStart ?? previous : void 0
  };
}
var MAX_LOOKBACK = 200;
function eventsAfter(history, since) {
  const events = [];
  for (let node = history; node && node !== since; node = node.previous) events.push(node.event);
  return events;
}
var writesIn = (event) => event.kind === "write" ? [event] : event.kind === "fog" ? event.writes : [];
function mayHitLength(write) {
  const { region, address, step } = write;
  if (region.kind !== "object") return region.kind === "reserved";
  const { object } = region;
  write.hitsLength ??= object.stride !== void 0 && !step?.known.proves(shift(minus(step.known.integer(address), object.address.linear), -32n));
  return write.hitsLength;
}
function heapPieces(history, place, size, known, openedAt) {
  const object = place.region.kind === "object" ? place.region.object : void 0;
  const isLength2 = object?.stride !== void 0 && place.address === object.address && size <= 32;
  const pieces = [];
  let gaps = [{ from: 0, to: size }];
  const finish = (rest) => [...pieces, ...gaps.map((gap) => ({ ...gap, ...rest }))].sort((a, b) => a.from - b.from);
  let node = history;
  for (let looked = 0; looked < MAX_LOOKBACK; looked++) {
    if (isLength2 && node.rowStart && node.rowStart.event.time > object.time) node = node.rowStart;
    const { event, previous } = node;
    if (object?.fresh && event.time < object.time) return finish({ source: "initial", event });
    if (event.kind === "barrier" || !previous) {
      const isNew = place.region.kind === "free" && place.start.parts.some(({ atom }) => atom.id > event.time);
      return finish({ source: object ? "initial" : isNew ? "unwritten" : "unknown", event });
    }
    if (event.kind === "fog" && event.isOpaque && (event.hidesLengths || !isLength2)) {
      return finish({ source: "unknown", event });
    }
    for (const write of writesIn(event)) {
      if (isLength2 && write.region.kind === "object" && !mayHitLength(write)) continue;
      const distance = constantGap(place.start, write.start);
      const reach = constantGap(place.start, write.end);
      if (distance !== void 0 && (distance >= size || reach !== void 0 && reach <= 0)) continue;
      const isExact = write.certain && distance !== void 0;
      const end = isExact ? reach ?? (known.proves(minus(write.end, place.end)) ? size : void 0) : void 0;
      if (distance === void 0 || end === void 0) {
        if (isLength2 && write.region.kind === "unknown" || isDisjoint(place, write, known, openedAt)) continue;
        return finish({ source: "maybe", write, event });
      }
      gaps = gaps.flatMap((gap) => {
        const [from, to] = [Math.max(gap.from, distance), Math.min(gap.to, end)];
        if (from >= to) return [gap];
        pieces.push({ from, to, source: "written", write, skip: from - distance, event });
        return [
          { from: gap.from, to: from },
          { from: to, to: gap.to }
        ].filter((rest) => rest.from < rest.to);
      });
      if (gaps.length === 0) return finish({ source: "unknown" });
    }
    node = previous;
  }
  return finish({ source: "unknown" });
}
function constantGap(from, to) {
  if (from.parts.length !== to.parts.length) return void 0;
  const { constant: constant2, parts } = minus(to, from);
  return parts.length === 0 ? Number(constant2) : void 0;
}
function isDisjoint(place, write, known, openedAt) {
  const [read, written] = [place.region, write.region];
  let apart;
  if (read.kind === "object" && written.kind === "object" && read.object !== written.object) {
    const newer = read.object.time < written.object.time ? written : read;
    if (newer.object.fresh) return true;
    apart = minus(written.object.address.linear, read.object.address.linear);
  } else if (read.kind === "object" && written.kind !== "object") {
    const isBeyond = written.kind === "free" && (write.time > openedAt || write.time > read.object.time);
    if (isBeyond || liesOutside(read.object, written)) return true;
  } else if (written.kind === "object" && read.kind !== "object") {
    if (read.kind === "free" || liesOutside(written.object, read)) return true;
  }
  const [start, end] = apart ? [minus(write.start, apart), minus(write.end, apart)] : [write.start, write.end];
  return known.proves(minus(start, place.end), 1) || known.proves(minus(place.start, end), 1);
}
var liesOutside = (object, region) => region.kind === "low" || region.kind === "reserved" && (object.fresh || object.time < region.since);

// src/analysis/memory/low.ts
var CELLS = 128;
var WORD_STARTS = [0, 32, 64, 96];
var emptyCells = new Array(CELLS).fill(void 0);
var overwrite = (cells, write, from, to) => cells.slice().fill(write, from, to);
var wordWrite = (at, content) => writeOf(placeOf(Knowledge.empty, constant(BigInt(at)), WORD, LOW), content);
var withWord = (cells, at, value2) => overwrite(cells, wordWrite(at, { kind: "word", value: value2 }), at, at + 32);
function sameCells(a, b, from, to) {
  if (a === b) return true;
  for (let at = from; at < to; at++) if (a[at] !== b[at]) return false;
  return true;
}
function lowPieces(cells, start, end, known) {
  const pieces = [];
  for (let at = start, next = at + 1; at < end; at = next++) {
    const write = cells[at];
    while (next < end && cells[next] === write) next++;
    const [from, to] = [at - start, next - start];
    const address = write?.address.value;
    if (!write) pieces.push({ from, to, source: "unwritten" });
    else if (address === void 0 || address + known.range(write.size).lo < BigInt(next)) {
      pieces.push({ from, to, source: "maybe", write, event: write });
    } else pieces.push({ from, to, source: "written", write, skip: at - Number(address), event: write });
  }
  return pieces;
}

// src/analysis/memory/load.ts
function pieceValue({ source, write, skip = 0, from, to }) {
  if (source !== "written" || !write || !("value" in write.content)) return void 0;
  const { kind, value: value2 } = write.content;
  const bytes = to - from;
  if (bytes === 32) return value2;
  const rightAligned = kind === "byte" ? value2 : shiftRight(value2, 8 * (32 - skip - bytes));
  return shiftLeft(and(rightAligned, constant(lowMask(8 * bytes))), 8 * (32 - to));
}
function lowWord(memory, at, known = Knowledge.empty) {
  const pieces = lowPieces(memory.cells, at, at + 32, known);
  const whole = pieces.length === 1 ? pieces[0] : void 0;
  return (whole && pieceValue(whole)) ?? compose(constant(BigInt(at)), pieces);
}
var loadAt = (memory, address, known) => load(memory, placeOf(known, address, WORD), known);
function load(memory, place, known) {
  const { address, region } = place;
  const pieces = memory.piecesAt(place, 32, known);
  if (readsThroughAlias(memory, place, pieces, known)) return unknownWord(address, pieces, []);
  const [first] = pieces;
  const original = first && pieces.length === 1 ? copiedWord(first) : void 0;
  if (original) return original;
  if (region.kind !== "object" || pieces.length > 1 || !first || first.source === "written") {
    return compose(address, pieces);
  }
  const { object } = region;
  const { event } = first;
  if (object.stride && address === object.address && event) {
    if (first.source === "initial" && event.time < object.time && object.lengths[0]) return object.lengths[0];
    if (event.time < memory.openedAt) return object.empty ? ZERO : remembered(event, address, () => object.newLength());
  }
  const type = object.typeAt(address);
  if (!type || !isInMemory(type) || !known.provesAtMost(object.stride ? offsetBy(object.address, 32n) : object.address, address)) {
    return compose(address, pieces);
  }
  const { controlled } = object;
  const name = type === (object.type.kind === "array" && object.type.element) ? `${object.name}[\u2026]` : `${object.name}.\u2026`;
  return remembered(event, address, () => new MemoryObject(name, type, { controlled, inputs: [address] }).address);
}
function copiedWord({ source, write, skip = 0 }) {
  if (source !== "written" || write?.content.kind !== "copy" || write.content.from !== "mcopy" || !write.step)
    return void 0;
  const { memory, known } = write.step;
  return skip === 0 && objectAt(write.content.source)?.stride ? loadAt(memory, write.content.source, known) : void 0;
}
function readsThroughAlias(memory, place, pieces, known) {
  const { address, size, region } = place;
  if (region.kind === "object") {
    const { object } = region;
    if (!object.mayBeZeroSlot) return false;
    const isZero2 = known.range(lowWord(memory, Number(ZERO_SLOT), known)).hi === 0n;
    if (isZero2 && !pieces.some((piece) => precedesZeroSlotWrite(memory, piece))) return false;
    if (object.lengths.some((length) => known.range(length).lo > 0n)) return false;
    return !known.provesAtMost(offsetBy(object.address, 32n), address);
  }
  if (region.kind !== "low" || known.range(address).hi + known.range(size).hi <= ZERO_SLOT) return false;
  for (let node = memory.history; node.previous && node.event.time > memory.openedAt; node = node.previous) {
    if (node.event.kind === "fog" && node.event.hidesLengths) return true;
    if (writesIn(node.event).some(mayHitLength)) return true;
  }
  return false;
}
function precedesZeroSlotWrite({ cells, openedAt }, { source, write }) {
  if (source !== "written" || !write || write.time < openedAt) return false;
  return cells.slice(Number(ZERO_SLOT)).some((cell) => cell !== void 0 && cell.time > write.time);
}
function compose(address, pieces) {
  const values = pieces.map(pieceValue);
  if (values.every((value2) => value2 !== void 0)) return values.reduce(or, ZERO);
  let latest;
  for (const { event } of pieces) if (event && (!latest || event.time > latest.time)) latest = event;
  const isSettled = pieces.every(({ event, source }) => event !== void 0 || source === "unwritten");
  return remembered(isSettled ? latest : void 0, address, () => unknownWord(address, pieces, values));
}
function unknownWord(address, pieces, values) {
  let possible = 0n;
  const inputs = [address];
  pieces.forEach(({ from, to, write }, index) => {
    possible |= values[index]?.possible ?? lowMask(8 * (to - from)) << BigInt(8 * (32 - to));
    const content = write?.content;
    if (content && "value" in content) inputs.push(content.value);
    else if (content?.kind === "copy") inputs.push(content.source);
  });
  const name = `mload(${printTerm(address, 2)})`;
  return symbol(name, { kind: "load", address, pieces }, { bounds: { ...ANY_WORD, possible }, inputs });
}
function remembered(event, address, create) {
  if (!event) return create();
  event.loads ??= /* @__PURE__ */ new Map();
  let value2 = event.loads.get(address);
  if (!value2) event.loads.set(address, value2 = create());
  return value2;
}

// src/analysis/memory/exit.ts
var LARGEST_POINTER = 1n << 224n;
function freePointerBreach({ memory, known }, visit, span) {
  const value2 = lowWord(memory, 64, known);
  if (value2 === visit.pointer) return void 0;
  const pieces = lowPieces(memory.cells, 64, 96, known);
  const limit = pieces.length === 1 ? LARGEST_POINTER : MEMORY_LIMIT;
  const { lo, hi } = known.interval(known.integer(value2));
  const isPlausible = lo <= MEMORY_LIMIT && (hi <= limit || known.proves(shift(negate(known.integer(value2)), limit)));
  if (isPlausible && known.provesAtMost(visit.pointer, value2)) return void 0;
  const culprit = pointerClobber({ memory, known });
  const suspect = culprit ?? pieces.find(({ write }) => write?.step)?.write;
  return {
    kind: "free-pointer",
    span: suspect?.step?.span ?? span,
    certain: culprit !== void 0,
    value: value2,
    culprit: suspect
  };
}
function pointerClobber({ memory, known }) {
  return lowPieces(memory.cells, 64, 96, known).find((piece) => isData(piece, 64, known))?.write;
}
function zeroSlotClobber({ memory, known }) {
  const pieces = lowPieces(memory.cells, 96, 128, known);
  return pieces.find((piece) => mayBeSet(piece, 96, known) && !isSavedWord(piece))?.write;
}
function zeroSlotBreach({ memory, known }, span) {
  const value2 = lowWord(memory, 96, known);
  if (known.range(value2).hi === 0n) return void 0;
  const pieces = lowPieces(memory.cells, 96, 128, known);
  const culprit = zeroSlotClobber({ memory, known });
  const suspect = culprit ?? pieces.find(({ write }) => write?.step)?.write;
  return {
    kind: "zero-slot",
    span: suspect?.step?.span ?? span,
    certain: culprit !== void 0,
    value: value2,
    culprit: suspect
  };
}
function isSavedWord({ write }) {
  const origin = write?.content.kind === "word" ? write.content.value.origin : void 0;
  return origin?.kind === "merged" || origin?.kind === "load" && origin.address.value === write?.address.value;
}
function mayBeSet(piece, at, known) {
  const { write, from } = piece;
  if (!write?.step) return false;
  const { content } = write;
  if (piece.source === "maybe") {
    const reach = Number(known.range(write.address).hi) + 32 - at - from;
    if (content.kind === "word" && (content.value.possible & lowMask(8 * reach)) === 0n) return false;
    return showsOverflow(write, BigInt(at + from), known) !== void 0;
  }
  if (content.kind === "output") return true;
  const value2 = pieceValue(piece);
  if (value2 && known.range(value2).hi === 0n) return false;
  const symbols = value2 ? symbolsOf(value2) : [];
  const clean = new Map(
    symbols.flatMap(
      (each) => each.origin?.kind === "narrowed" ? [[each, each.origin.significant || 1n]] : []
    )
  );
  return !value2 || valueAt(value2, clean) !== 0n;
}
function isData(piece, at, known) {
  const { write, from, to } = piece;
  if (!write?.step) return false;
  const { content } = write;
  if (content.kind !== "word" || write.address.value !== BigInt(at)) {
    return mayBeSet(piece, at, known) || piece.source === "written" && to > 30;
  }
  if (to - from < 32 && to < 32) return mayBeSet(piece, at, known);
  const { value: value2 } = content;
  if (baseOf(value2) || symbolsOf(value2).some(isPointer)) return false;
  const { lo, hi } = known.range(value2);
  if (hi < HEAP_START || lo > MEMORY_LIMIT) return true;
  if (isSavedWord(piece) || value2.operator === "sum" && value2.linear.constant >= HEAP_START) return false;
  const isForeign2 = (symbol2) => isControlled(symbol2) || symbol2.origin?.kind === "hash" || symbol2.origin?.kind === "builtin";
  if (value2.value === void 0 && !findSource(value2, isPointer) && symbolsOf(value2).every(isForeign2)) return true;
  return isReadAsData(write);
}
function isReadAsData(write) {
  if (!write.step) return false;
  const reader = findAfter(write.step, (step) => {
    if (step.memory.cells[95] !== write && step.previous[0] !== write.step) return "stop";
    const read = step.kind === "builtin" && step.name !== "mload" ? step.read : void 0;
    return read?.region.kind === "low" && read.address.hi <= 0x40n && read.address.lo + read.size.hi > 0x40n;
  });
  return reader !== void 0;
}
function lengthBreaches({ memory, known }, visit, span) {
  const touched = /* @__PURE__ */ new Map();
  for (let node = memory.history; node.previous && node.event.time > visit.time; node = node.previous) {
    for (const write of writesIn(node.event)) {
      const { region } = write;
      if (region.kind === "object" && (write.roams || !touched.has(region.object)) && mayHitLength(write))
        touched.set(region.object, write);
    }
  }
  return [...touched].flatMap(([object, write]) => {
    const value2 = loadAt(memory, object.address, known);
    if (!write.roams && object.lengths.slice(-4).some((length2) => known.provesAtMost(value2, length2))) return [];
    const [length] = object.lengths;
    const isExact = object.empty || object.fresh && object.lengths.length === 1 && lowWord(memory, 64) === visit.pointer;
    const [room] = object.sizes(known, true);
    const excess = room && shift(minus(sizeWith(object.type, known.integer(value2)), room), -1n);
    const isAnotherValue = ({ origin }) => origin?.kind !== "load" || origin.address !== object.address;
    const witness = isExact && length && excess ? findWitness(known, excess, object.empty ? isAnotherValue : isChoosable) : void 0;
    return [{ kind: "length", span: write.step?.span ?? span, certain: witness !== void 0, witness, object, value: value2 }];
  });
}

// src/analysis/memory/reference.ts
function isObjectOf(type, value2) {
  const object = objectAt(value2);
  return object ? sameLayout(object.type, type) : value2.value === ZERO_SLOT && strideOf(type) !== void 0;
}
function endOf({ type, value: value2 }, { memory, known }) {
  const size = strideOf(type) ? sizeWith(type, known.integer(loadAt(memory, value2, known))) : number(fixedSize(type) ?? 0n);
  return plus(known.integer(value2), size);
}
function areSameOrApart(a, b, moment) {
  if (a.value === b.value) return sameLayout(a.type, b.type);
  const { known } = moment;
  const precedes = (first, second) => known.proves(minus(known.integer(second.value), endOf(first, moment)));
  return precedes(a, b) || precedes(b, a);
}
function referenceFault(type, value2, moment, visit, reserved, siblings) {
  const { memory, known } = moment;
  if (isObjectOf(type, value2)) return void 0;
  if (value2.value !== void 0)
    return { cause: "constant", certain: value2.value > 0x20n && value2.value !== ZERO_SLOT };
  const isDynamic2 = strideOf(type) !== void 0;
  if (!isDynamic2 && fixedSize(type) === void 0) return { cause: "unknown", certain: false };
  const start = known.integer(value2);
  const end = endOf({ type, value: value2 }, moment);
  const pointer = known.integer(lowWord(memory, 64, known));
  const base = baseOf(value2);
  const outer = base && objectAt(base);
  const isInside = (range) => known.proves(minus(start, range.start)) && known.proves(minus(range.end, end));
  const fits = outer ? !holdsPointers(outer.type) && liesWithin({ start, end, mode: "write" }, outer, known) : [{ start: known.integer(visit.pointer), end: pointer }, ...reserved].some(isInside);
  if (fits && (outer || !siblings.every((other2) => areSameOrApart({ type, value: value2 }, other2, moment))))
    return { cause: "overlap", certain: false };
  if (fits) return holdsPointers(type) ? { cause: "pointers", certain: false } : void 0;
  const header = isDynamic2 ? memory.pieces(value2, 32, known) : [];
  if (outer) {
    const isMoved = value2 !== base && header.length > 0 && header.every(({ source }) => source === "initial");
    return { cause: isMoved ? "moved" : "unknown", certain: false };
  }
  if (!base || base !== baseOf(visit.pointer)) return { cause: "unknown", certain: false };
  if (known.proves(minus(start, pointer))) return { cause: "unreserved", certain: true };
  if (header.some(({ source, write }) => source === "unwritten" || write?.content.kind === "solidity")) {
    return { cause: "no-length", certain: false };
  }
  const isSize3 = (symbol2) => isChoosable(symbol2) || isLength(symbol2);
  const excess = shift(minus(end, pointer), -1n);
  const isChoice = !excess.parts.some(({ atom }) => isPointer(atom));
  const witness = known.proves(excess) ? /* @__PURE__ */ new Map() : isChoice ? findWitness(known, excess, isSize3) : void 0;
  return { cause: "undersized", certain: witness !== void 0, witness };
}

// src/analysis/interpreter/steps.ts
var NONE = [];
function anyStep({ visit, frame }, state, span, data) {
  const { known, memory, returndata } = state;
  const blank = {
    kind: data.kind,
    span,
    visit,
    frame,
    known,
    memory,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    condition: void 0,
    test: void 0,
    node: void 0,
    subject: void 0,
    variables: void 0,
    what: void 0,
    operands: void 0,
    effects: void 0,
    expression: void 0,
    results: void 0,
    callee: void 0,
    args: void 0,
    changing: void 0,
    time: void 0
  };
  return Object.assign(blank, data);
}
function builtinStep({ visit, frame }, state, node, args) {
  const { known, memory, returndata } = state;
  return {
    kind: "builtin",
    span: node.span,
    visit,
    frame,
    known,
    memory,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    name: node.callee.name,
    node,
    args,
    result: void 0,
    read: void 0,
    write: void 0
  };
}
function assignStep({ visit, frame }, state, target, value2, reference) {
  const { known, memory, returndata } = state;
  return {
    kind: "assign",
    span: target.span,
    visit,
    frame,
    known,
    memory,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    target,
    value: value2,
    reference
  };
}

// src/analysis/interpreter/machine.ts
var BudgetExhausted = class extends Error {
};
var Machine = class {
  constructor(budget, constructs = false) {
    this.budget = budget;
    this.constructs = constructs;
  }
  budget;
  constructs;
  steps = [];
  visit;
  frame;
  speculative = false;
  skipped = /* @__PURE__ */ new Set();
  /** Values that never change within a transaction, such as `caller()`. */
  fixed = /* @__PURE__ */ new Map();
  /** What each loop turned out to need, so that an outer loop's next pass starts from there. */
  guesses = /* @__PURE__ */ new Map();
  /** For each loop that is being solved, the outermost first: how many steps came before it. */
  openLoops = [];
  /** Steps taken so far, those of discarded passes included. */
  work = 0;
  /** Adds a step to a path. The step keeps the state as it is before it. */
  record(state, span, data) {
    return this.append(state, anyStep(this, state, span, data));
  }
  append(state, step) {
    if (++this.work > this.budget) throw new BudgetExhausted();
    if (state.ended) return step;
    this.link(state.last, step);
    this.steps.push(step);
    state.last = step;
    return step;
  }
  link(from, to) {
    if (!from) return;
    from.next = from.next.length === 0 ? [to] : from.next.concat(to);
    to.previous = to.previous.length === 0 ? [from] : to.previous.concat(from);
  }
  /** Drops the steps from `count` on, as though they had never been taken. */
  rewind(count) {
    for (const step of this.steps.splice(count)) {
      for (const earlier of step.previous) earlier.next = earlier.next.filter((next) => next !== step);
    }
  }
};
function once(values, name, create) {
  let value2 = values.get(name);
  if (!value2) values.set(name, value2 = create());
  return value2;
}

// src/analysis/interpreter/symbols.ts
function newFreePointer(allocation2) {
  const bounds2 = { lo: HEAP_START, hi: MEMORY_LIMIT };
  const pointer = symbol("mload(0x40)", { kind: "free-pointer", ...allocation2 }, { bounds: bounds2 });
  if (allocation2) pointer.laws = [minus(pointer.linear, allocation2.floor.integer)];
  return pointer;
}
function unknownReturndata(inputs = []) {
  return symbol("returndatasize()", { kind: "returndata-size", precompiled: false }, { bounds: SIZE, inputs });
}
var LAST_WORD_PRECOMPILE = 3n;
var LAST_PRECOMPILE = 0x100n;
function callOutcome(name, span, target, inputs) {
  const result = symbol(`${name}(\u2026)`, { kind: "call-result", span }, { bounds: { lo: 0n, hi: 1n }, inputs });
  const precompiled = target.lo > 0n && target.hi <= LAST_PRECOMPILE;
  const bounds2 = precompiled && target.hi <= LAST_WORD_PRECOMPILE ? { lo: 0n, hi: 32n, possible: 32n } : SIZE;
  return [result, symbol("returndatasize()", { kind: "returndata-size", call: result, precompiled }, { bounds: bounds2 })];
}
var unknown = (name, inputs = []) => symbol(name, { kind: "unknown" }, { inputs });

// src/analysis/interpreter/solidity/effects.ts
var SCRATCH_SIZE = constant(0x40n);
var ALL_MEMORY = constant(MEMORY_LIMIT * MEMORY_LIMIT);
function useScratch(state, step) {
  const write = writeOf(placeOf(state.known, ZERO, SCRATCH_SIZE, LOW), { kind: "solidity" }, step);
  state.memory = state.memory.withCells(overwrite(state.memory.cells, write, 0, 64));
}
function forgetEverything(state, step) {
  useScratch(state, step);
  state.memory = state.memory.afterBarrier().withFreePointer(newFreePointer());
  state.reserved = [];
  state.world = /* @__PURE__ */ new Map();
  state.returndata = unknownReturndata();
}
var isRawPointer = (value2) => !objectAt(value2) && findSource(value2, ({ origin }) => origin?.kind === "free-pointer") !== void 0;
function applyEffects(state, step, effects, created) {
  const floor = lowWord(state.memory, 64);
  if (effects.usesScratch) useScratch(state, step);
  if (effects.usesFreeMemory || effects.allocates) {
    state.memory = state.memory.after(
      writeOf(placeOf(state.known, floor, ALL_MEMORY, FREE), { kind: "solidity" }, step)
    );
  }
  if (effects.writesObjects) state.memory = state.memory.afterBarrier();
  if (effects.writesObjects && state.reserved.length > 0 && step.kind === "solidity" && step.operands.some(isRawPointer))
    state.reserved = [];
  if (effects.calls) {
    state.world = /* @__PURE__ */ new Map();
    state.returndata = unknownReturndata();
  }
  const object = created && new MemoryObject(created.name, created.type, created);
  if (object?.fresh) object.address.laws = [minus(object.address.linear, floor.integer)];
  if (effects.allocates) {
    const pointer = effects.writesObjects ? newFreePointer() : newFreePointer({ floor, span: step.span, ...object && { object } });
    state.memory = state.memory.withFreePointer(pointer);
  }
  return object?.address;
}

// src/analysis/interpreter/branch.ts
var noJumps = () => ({ breaks: [], continues: [], leaves: [] });
function branch(machine, state, condition, span, test) {
  if (state.ended) return [[], []];
  machine.record(state, span, { kind: "branch", condition, test });
  const [taken, skipped] = [state.known.assume(condition, true, span), state.known.assume(condition, false, span)];
  const other2 = taken && skipped ? state.fork() : state;
  if (taken) state.known = taken;
  if (skipped) other2.known = skipped;
  return [taken ? [state] : [], skipped ? [other2] : []];
}

// src/analysis/memory/memory.ts
var Memory = class _Memory {
  constructor(cells, history, openedAt) {
    this.cells = cells;
    this.history = history;
    this.openedAt = openedAt;
  }
  cells;
  history;
  openedAt;
  /** Nothing is known of any byte. */
  static blank() {
    return new _Memory(
      emptyCells,
      { event: { kind: "barrier", time: tick() }, previous: void 0, depth: 0 },
      Infinity
    );
  }
  withCells(cells) {
    return new _Memory(cells, this.history, this.openedAt);
  }
  withFreePointer(pointer) {
    return this.withCells(withWord(this.cells, 64, pointer));
  }
  withZeroSlot() {
    return this.withCells(withWord(this.cells, 96, ZERO));
  }
  opened(at) {
    return new _Memory(this.cells, this.history, at);
  }
  after(event) {
    return new _Memory(this.cells, extended(this.history, event), this.openedAt);
  }
  afterBarrier() {
    return this.after({ kind: "barrier", time: tick() });
  }
  /** Any of the heap may change, save the objects' lengths. */
  afterFog() {
    return this.after({ kind: "fog", time: tick(), hidesLengths: false, isOpaque: true, writes: [] });
  }
  /** A write at an unknown address leaves the low bytes alone: its block is unproved in any case. */
  write(write, known) {
    if (write.region.kind !== "low") return this.after(write);
    const address = known.range(write.address);
    const end = address.hi + known.range(write.size).hi;
    const low = this.withCells(overwrite(this.cells, write, Number(address.lo), Number(min(end, HEAP_START))));
    return end > HEAP_START && !known.proves(roomBelowHeap(write)) ? low.after(write) : low;
  }
  /** Where each byte of a range comes from, in order. */
  pieces(address, size, known) {
    return this.piecesAt(placeOf(known, address, constant(BigInt(size))), size, known);
  }
  piecesAt(place, size, known) {
    if (place.region.kind !== "low") return heapPieces(this.history, place, size, known, this.openedAt);
    const address = known.valueIfKnown(place.address);
    if (address === void 0) return [{ from: 0, to: size, source: "unknown" }];
    const start = Number(address);
    const low = lowPieces(this.cells, start, Math.min(start + size, CELLS), known);
    const inside = CELLS - start;
    if (size <= inside) return low;
    const rest = this.pieces(constant(HEAP_START), size - inside, known);
    return [...low, ...rest.map((piece) => ({ ...piece, from: piece.from + inside, to: piece.to + inside }))];
  }
};
var roomBelowHeap = ({ end }) => shift(negate(end), HEAP_START);

// src/analysis/values/merge.ts
var NEAR = 1n << 200n;
function boundsOfAll(alternatives) {
  let bounds2 = { lo: MAX_WORD, hi: 0n, possible: 0n, ones: MAX_WORD };
  for (const { value: value2, known } of alternatives) {
    const { lo, hi } = known.range(value2);
    bounds2 = {
      lo: min(bounds2.lo, lo),
      hi: max(bounds2.hi, hi),
      possible: bounds2.possible | value2.possible,
      ones: bounds2.ones & value2.ones
    };
  }
  return bounds2;
}
function mergeValues(name, alternatives) {
  const inputs = [...new Set(alternatives.map(({ value: value2 }) => value2))];
  const [first] = inputs;
  if (!first) throw new Error("There is no value to merge.");
  if (inputs.length === 1) return first;
  const origin = { kind: "merged", loop: false };
  const parts = first.linear.parts.filter(
    ({ atom, factor }) => inputs.every(({ linear }) => factorOf(linear, atom) === factor)
  );
  const common = { constant: 0n, parts };
  if (parts.length > 0 && baseOf(first)) {
    const rests = alternatives.map(({ value: value2, known }) => known.interval(minus(value2.linear, common)));
    const lo = rests.map((rest) => rest.lo).reduce(min);
    const hi = rests.map((rest) => rest.hi).reduce(max);
    const unit = alignmentOf(inputs.map(({ linear }) => shift(minus(linear, common), -lo)));
    if (hi - lo < NEAR) {
      const offset = symbol(`${name}'s offset`, origin, { bounds: { lo: 0n, hi: (hi - lo) / unit }, inputs });
      return sum(plus({ constant: lo, parts }, scale(single(offset), unit)));
    }
  }
  const type = inputs.every((input) => input.type === first.type) ? first.type : void 0;
  return symbol(
    name,
    { ...origin, alternatives },
    { bounds: boundsOfAll(alternatives), inputs, ...type && { type } }
  );
}
var alignmentOf = (forms) => forms.every((form) => isMultipleOf(form, 32n)) ? 32n : 1n;

// src/analysis/interpreter/join.ts
function limitPaths(machine, states, limit, span) {
  if (states.length <= limit) return states;
  const groups = [];
  for (const state of states) {
    const group = groups.find(([member]) => member && sameCells(member.memory.cells, state.memory.cells, 64, 128));
    if (group) group.push(state);
    else groups.push([state]);
  }
  return (groups.length < limit ? groups : [states]).flatMap((group) => join(machine, group, span) ?? []);
}
function join(machine, states, span) {
  const [first, ...others] = states;
  if (!first || others.length === 0) return first;
  const isShared = (field) => others.every((other2) => other2[field] === first[field]);
  const returndata = isShared("returndata") ? first.returndata : unknownReturndata(states.map((state) => state.returndata));
  const joined = new State(joinMemory(first.memory, states, machine.visit !== void 0), returndata);
  if (isShared("world")) joined.world = first.world;
  joined.known = commonKnowledge(states.map(({ known }) => known));
  joined.reserved = first.reserved.filter((range) => others.every(({ reserved }) => reserved.includes(range)));
  for (const [key, value2] of first.variables) {
    if (others.every(({ variables }) => variables.get(key) === value2)) joined.variables.set(key, value2);
    else if (others.every(({ variables }) => variables.has(key))) {
      joined.variables.set(
        key,
        merge(nameOf(key), states, ({ variables }) => variables.get(key) ?? value2)
      );
    }
  }
  const step = machine.record(joined, span, { kind: "merge" });
  for (const { last } of states) machine.link(last, step);
  return joined;
}
var merge = (name, states, valueIn2) => mergeValues(
  name,
  states.map((state) => ({ value: valueIn2(state), known: state.known }))
);
function joinMemory(first, states, inAssembly) {
  if (states.every(({ memory: memory2 }) => memory2 === first)) return first;
  let { cells } = first;
  for (const at of WORD_STARTS) {
    if (states.every(({ memory: memory2 }) => sameCells(memory2.cells, first.cells, at, at + 32))) continue;
    const words = new Set(states.map(({ memory: memory2, known }) => lowWord(memory2, at, known)));
    const isPointer2 = at === 64 && !inAssembly && words.size > 1;
    const value2 = isPointer2 ? newFreePointer() : merge(`mload(0x${at.toString(16)})`, states, ({ memory: memory2, known }) => lowWord(memory2, at, known));
    cells = withMergedWord(
      cells,
      at,
      value2,
      (cell) => states.some(({ memory: memory2 }) => memory2.cells[cell] !== first.cells[cell])
    );
  }
  const shared = commonHistory(states.map(({ memory: memory2 }) => memory2.history));
  const memory = new Memory(cells, shared, first.openedAt);
  const events = new Set(states.flatMap((state) => eventsAfter(state.memory.history, shared)));
  if (events.size === 0) return memory;
  if ([...events].some(({ kind }) => kind === "barrier")) return memory.afterBarrier();
  const isOpaque = [...events].some((event) => event.kind === "fog" && event.isOpaque);
  const writes = [...events].flatMap(writesIn).map((write) => write.certain ? { ...write, certain: false } : write);
  return memory.after({ kind: "fog", time: tick(), hidesLengths: false, isOpaque, writes });
}
function withMergedWord(cells, at, value2, differs) {
  const write = wordWrite(at, { kind: "merged", value: value2 });
  return cells.map((cell, index) => index >= at && index < at + 32 && differs(index) ? write : cell);
}
function commonHistory(histories) {
  return histories.reduce((a, b) => {
    while (a !== b) {
      if (a.depth >= b.depth) a = a.previous ?? b;
      else b = b.previous ?? a;
    }
    return a;
  });
}

// src/analysis/interpreter/invariants.ts
var MAX_CANDIDATES = 12;
function findInvariants(entry, backs, time) {
  const edges = backs.map((back) => ({ ...back, tests: testsSince(back.known, entry) }));
  let forms = countsOfIterations(backs[0]?.growth);
  let boundBody = false;
  for (const { growth, tests } of edges) {
    const isUsable = ({ parts }) => parts.some(({ atom }) => growth.has(atom)) && parts.every(({ atom }) => atom.id < time || growth.has(atom));
    for (const comparison of tests.flatMap(({ term }) => comparisonsIn(term))) {
      const gap = comparison.operator === "sum" ? comparison.linear : sub(comparison.input(1), comparison.input(0)).linear;
      if (!isUsable(gap)) continue;
      boundBody ||= comparison.operator !== "lt";
      for (const side of [gap, advance(gap, growth, -1n)].filter(isUsable).flatMap((form) => [form, negate(form)])) {
        for (const form of [shift(side, -1n), side].map(tighten)) {
          const isNew = !forms.some((other2) => other2.constant === form.constant && sameParts(other2, form));
          if (isNew && forms.length < MAX_CANDIDATES && isCandidate(form, growth, entry)) forms.push(form);
        }
      }
    }
  }
  for (let count = Infinity; forms.length > 0 && forms.length < count; ) {
    count = forms.length;
    const assumed = forms;
    for (const { known, growth, tests } of edges) {
      const edge = known.extend((draft) => {
        for (const form of assumed) draft.learn(form);
        for (const { term, truth } of tests) if (truth !== void 0) learnCondition(draft, term, truth);
      });
      forms = forms.filter((form) => !edge || edge.proves(advance(form, growth)));
    }
  }
  return { forms, boundBody };
}
function countsOfIterations(growth) {
  const [iterations, ...counters] = growth?.keys() ?? [];
  return iterations ? counters.map((counter) => minus(single(iterations), single(counter))) : [];
}
function isCandidate({ constant: constant2, parts }, growth, entry) {
  const canFail = parts.some(({ atom, factor }) => growth.has(atom) && factor < 0n);
  return canFail && entry.proves({ constant: constant2, parts: parts.filter(({ atom }) => !growth.has(atom)) });
}
function advance(form, growth, direction = 1n) {
  let result = form;
  for (const [counter, step] of growth) {
    const factor = factorOf(form, counter);
    if (factor !== 0n) result = combine(result, step, factor * direction);
  }
  return result;
}
function rename(form, counters) {
  let result = { constant: form.constant, parts: [] };
  for (const { atom, factor } of form.parts) result = combine(result, single(counters.get(atom) ?? atom), factor);
  return result;
}
function comparisonsIn(term, depth = 4) {
  if (["lt", "slt", "eq", "xor", "sum"].includes(term.operator)) return [term];
  const isLogical = depth > 0 && ["iszero", "or", "and"].includes(term.operator);
  return isLogical ? term.inputs.flatMap((input) => comparisonsIn(input, depth - 1)) : [];
}

// src/analysis/interpreter/loop-guess.ts
var MAX_ITERATIONS = 1n << 40n;
var MAX_STEP_BITS = 160;
var emptyGuess = () => ({
  shapes: /* @__PURE__ */ new Map(),
  firstBounds: /* @__PURE__ */ new Map(),
  cells: /* @__PURE__ */ new Set(),
  heap: "same",
  returndata: false,
  world: false,
  reserved: false
});
function headValue(name, shape, entry, iterations) {
  const fresh2 = (label, bounds2) => symbol(label, { kind: "merged", loop: true }, { bounds: bounds2, inputs: [entry.value] });
  switch (shape.kind) {
    case "same":
      return entry;
    case "stride":
      return { value: sum(plus(entry.value.linear, scale(single(iterations), shape.step))) };
    case "drift": {
      const total = fresh2(`${name}'s advance`, { lo: 0n, hi: lowMask(shape.bits) * MAX_ITERATIONS });
      return { value: sum(plus(entry.value.linear, scale(single(total), shape.unit))), symbol: total };
    }
    default: {
      const value2 = fresh2(name, shape.kind === "any" ? ANY_WORD : unite(shape.bounds, boundsOfAll([entry])));
      return { value: value2, symbol: value2 };
    }
  }
}
function unite(a, b) {
  return {
    lo: a.lo < b.lo ? a.lo : b.lo,
    hi: max(a.hi, b.hi),
    possible: a.possible | b.possible,
    ones: a.ones & b.ones
  };
}
function refine(shape, head, backs, first) {
  if (shape.kind === "any") return shape;
  const bounds2 = boundsOfAll(backs);
  if (shape.kind === "range") {
    if (bounds2.lo >= head.lo && bounds2.hi <= head.hi && (bounds2.possible & ~head.possible & lowMask(bitLength(bounds2.hi))) === 0n)
      return shape;
    const bits = bitLength(max(bounds2.hi, head.hi));
    const isWidened = shape.bounds.lo === 0n && shape.bounds.possible === shape.bounds.hi && shape.bounds.hi > 0xffffn;
    const hi = lowMask(bits <= 8 && shape.bounds.hi < 15n ? bits : Math.max(bits, 64));
    return isWidened || bits === 256 ? { kind: "any" } : { kind: "range", bounds: { lo: 0n, hi, possible: hi, ones: 0n } };
  }
  const steps = backs.map(({ value: value2, known }) => ({ form: sub(value2, head).linear, known }));
  const step = steps[0]?.form.constant ?? 0n;
  const isSteady = steps.every(({ form }) => form.parts.length === 0 && form.constant === step);
  if (isSteady && shape.kind === "same" && step === 0n) return shape;
  if (isSteady && shape.kind === "stride" && step === shape.step) return shape;
  if (isSteady && shape.kind === "same" && bitLength(abs(step)) <= MAX_STEP_BITS) return { kind: "stride", step };
  const drift = driftOf(steps);
  if (drift && shape.kind !== "drift") return drift;
  if (drift && shape.kind === "drift" && drift.unit * shape.unit > 0n) {
    if (drift.unit % shape.unit === 0n && drift.bits + bitLength(drift.unit / shape.unit) - 1 <= shape.bits)
      return shape;
    if (shape.bits < MAX_STEP_BITS) return { kind: "drift", unit: drift.unit / abs(drift.unit), bits: MAX_STEP_BITS };
  }
  return { kind: "range", bounds: { ...first ?? bounds2, ones: 0n } };
}
function driftOf(steps) {
  const ranges = steps.map(({ form, known }) => known.interval(form));
  const size = ranges.map(({ lo, hi }) => max(abs(lo), abs(hi))).reduce(max);
  if (bitLength(size) > MAX_STEP_BITS) return void 0;
  const goes = (sign2) => steps.every(({ form, known }) => known.proves(scale(form, sign2), 1));
  const sign = goes(1n) ? 1n : goes(-1n) ? -1n : 0n;
  const unit = steps.every(({ form }) => isMultipleOf(form, 32n)) ? 32n : 1n;
  return sign === 0n ? void 0 : { kind: "drift", unit: sign * unit, bits: Math.max(bitLength(size), 40) };
}
var growthOf = (unit, head, back) => {
  const { constant: constant2, parts } = sub(back, head).linear;
  return { constant: constant2 / unit, parts: parts.map(({ atom, factor }) => ({ atom, factor: factor / unit })) };
};

// src/analysis/interpreter/loop-memory.ts
function heapChange(head, backs) {
  const events = backs.flatMap(({ memory }) => eventsAfter(memory.history, head.history));
  if (events.length === 0) return "same";
  return events.flatMap(writesIn).some(mayHitLength) ? "lengths" : "data";
}
function liftFog(fog, head, backs, time) {
  const events = new Set(backs.flatMap(({ memory }) => eventsAfter(memory.history, head.history)));
  fog.writes = [...events].flatMap(writesIn).map((write) => ({
    ...write,
    certain: false,
    roams: write.region.kind === "object" && write.region.object.time >= time,
    start: extreme(write.start, time, "lo"),
    end: extreme(write.end, time, "hi")
  }));
  fog.isOpaque = [...events].some((event) => event.kind === "fog" && event.isOpaque);
}
function extreme({ constant: constant2, parts }, time, side) {
  let bound = constant2;
  for (const { atom, factor } of parts) {
    if (atom.id >= time) bound += factor * (factor > 0n === (side === "lo") ? atom.lo : atom.hi);
  }
  return { constant: bound, parts: parts.filter(({ atom }) => atom.id < time) };
}

// src/analysis/interpreter/loop.ts
var MAX_INVARIANT_NESTING = 3;
function solveLoop(machine, entry, loop) {
  const mark = machine.steps.length;
  machine.openLoops.push(mark);
  const exits = solve(machine, entry, loop, mark);
  machine.openLoops.pop();
  return exits;
}
function solve(machine, entry, loop, mark) {
  const inAssembly = machine.visit !== void 0;
  let guess = machine.guesses.get(loop.identity);
  if (!guess) {
    const first = loop.pass(entry.fork());
    if (first.backs.length === 0) return first;
    guess = emptyGuess();
    widen(guess, entry, /* @__PURE__ */ new Map(), first.backs, inAssembly);
    machine.guesses.set(loop.identity, guess);
  }
  const time = termClock();
  let proved;
  for (; ; ) {
    machine.rewind(mark);
    const head = generalise(guess, entry, inAssembly);
    if (proved) {
      const counters = counterMap(proved.over, head);
      for (const form of proved.forms) head.state.learn(rename(form, counters));
    }
    const changing = [...head.heads.values()].map(({ value: value2 }) => value2);
    const step = machine.record(head.state, loop.span, { kind: "loop", node: loop.node, changing, time });
    const { backs, regular, leaves } = loop.pass(head.state.fork());
    if (widen(guess, head.state, head.heads, backs, inAssembly)) {
      proved = void 0;
      continue;
    }
    if (!proved && machine.openLoops.length <= MAX_INVARIANT_NESTING) {
      const edges = backs.map((back) => ({ known: back.known, growth: growthAlong(guess, head, back) }));
      const { forms, boundBody } = findInvariants(entry.known, edges, time);
      const isNeeded = boundBody || machine.steps.slice(mark).some(({ breaches }) => breaches.length > 0);
      if (forms.length > 0 && isNeeded) {
        proved = { forms, over: head };
        continue;
      }
      for (const exit of [...regular, ...leaves]) for (const form of forms) exit.learn(form);
    }
    for (const back of backs) machine.link(back.last, step);
    head.iterations.origin = { kind: "iterations", backs: backs.map(({ known }) => known) };
    for (const [slot, { symbol: made }] of head.heads) {
      if (made) made.inputs = [...made.inputs, ...backs.map((back) => valueIn(back, slot))];
    }
    if (head.fog) liftFog(head.fog, head.state.memory, backs, time);
    const tested = testedInBody(head.state, backs, time);
    if (tested.length > 0) for (const exit of regular) exit.known = exit.known.possiblyTested(tested);
    return { regular: live(regular), leaves: live(leaves) };
  }
}
function testedInBody(head, backs, time) {
  const isChanging = ({ id, origin }) => id >= time && (origin?.kind === "iterations" || origin?.kind === "merged");
  const tests = backs.flatMap(({ known }) => testsSince(known, head.known).map(({ term }) => term));
  return [...new Set(tests)].filter((term) => !symbolsOf(term).some(isChanging));
}
var valueIn = ({ variables, memory, known }, slot) => typeof slot === "number" ? lowWord(memory, slot, known) : variables.get(slot) ?? ZERO;
function generalise(guess, entry, inAssembly) {
  const state = entry.fork();
  const iterations = symbol("iterations", { kind: "iterations" }, { bounds: { lo: 0n, hi: MAX_ITERATIONS } });
  const heads = /* @__PURE__ */ new Map();
  for (const [slot, shape] of guess.shapes) {
    if (typeof slot !== "number" && !entry.variables.has(slot)) continue;
    const name = typeof slot === "number" ? `mload(0x${slot.toString(16)})` : nameOf(slot);
    const isNewPointer = slot === 64 && !inAssembly && shape.kind !== "same";
    const head = isNewPointer ? { value: newFreePointer() } : headValue(name, shape, { value: valueIn(entry, slot), known: entry.known }, iterations);
    heads.set(slot, head);
    if (typeof slot !== "number") state.variables.set(slot, head.value);
    else
      state.memory = state.memory.withCells(
        withMergedWord(state.memory.cells, slot, head.value, (cell) => guess.cells.has(cell))
      );
  }
  if (guess.returndata) state.returndata = unknownReturndata();
  if (guess.world) state.world = /* @__PURE__ */ new Map();
  if (guess.reserved) state.reserved = [];
  let fog;
  if (guess.heap !== "same") {
    fog = inAssembly ? { kind: "fog", time: tick(), hidesLengths: guess.heap === "lengths", isOpaque: true, writes: [] } : void 0;
    state.memory = fog ? state.memory.after(fog) : state.memory.afterBarrier();
  }
  return { state, heads, iterations, fog };
}
function widen(guess, head, heads, backs, inAssembly) {
  if (backs.length === 0) return false;
  let changed = false;
  for (let cell = 0; cell < CELLS; cell++) {
    if (guess.cells.has(cell) || backs.every(({ memory }) => memory.cells[cell] === head.memory.cells[cell])) continue;
    guess.cells.add(cell);
    changed = true;
  }
  const words = WORD_STARTS.filter((at) => [...guess.cells].some((cell) => cell >= at && cell < at + 32));
  for (const slot of [...head.variables.keys(), ...words]) {
    const value2 = heads.get(slot)?.value ?? valueIn(head, slot);
    const known = guess.shapes.get(slot);
    if (!known && typeof slot !== "number" && backs.every((back) => valueIn(back, slot) === value2)) continue;
    const values = backs.map((back) => ({ value: valueIn(back, slot), known: back.known }));
    if (!known) guess.firstBounds.set(slot, boundsOfAll(values));
    let shape = refine(known ?? { kind: "same" }, value2, values, guess.firstBounds.get(slot));
    if (slot === 64 && !inAssembly && shape.kind !== "same") shape = known?.kind === "any" ? known : { kind: "any" };
    guess.shapes.set(slot, shape);
    changed ||= shape !== known;
  }
  if (head.reserved.some((range) => backs.some(({ reserved }) => !reserved.includes(range))))
    changed = guess.reserved = true;
  const before = `${guess.heap} ${String(guess.returndata)} ${String(guess.world)}`;
  const heap = heapChange(head.memory, backs);
  if (guess.heap === "same" || heap === "lengths") guess.heap = heap;
  guess.returndata ||= backs.some(({ returndata }) => returndata !== head.returndata);
  guess.world ||= backs.some(({ world }) => world !== head.world);
  return changed || before !== `${guess.heap} ${String(guess.returndata)} ${String(guess.world)}`;
}
function growthAlong(guess, { heads, iterations }, back) {
  const growth = /* @__PURE__ */ new Map([[iterations, number(1n)]]);
  for (const [slot, { value: value2, symbol: counter }] of heads) {
    const shape = guess.shapes.get(slot);
    if (counter && shape?.kind === "drift") growth.set(counter, growthOf(shape.unit, value2, valueIn(back, slot)));
  }
  return growth;
}
function counterMap(from, to) {
  const counters = /* @__PURE__ */ new Map([[from.iterations, to.iterations]]);
  for (const [slot, { symbol: earlier }] of from.heads) {
    const later = to.heads.get(slot)?.symbol;
    if (earlier && later) counters.set(earlier, later);
  }
  return counters;
}

// src/analysis/interpreter/yul/environment.ts
var ADDRESS = { lo: 0n, hi: lowMask(160) };
var BOUNDS = {
  address: ADDRESS,
  caller: ADDRESS,
  origin: ADDRESS,
  coinbase: ADDRESS,
  linkersymbol: ADDRESS,
  calldatasize: SIZE,
  codesize: SIZE,
  extcodesize: SIZE,
  datasize: SIZE,
  dataoffset: SIZE,
  msize: SIZE,
  gas: { lo: 0n, hi: lowMask(64) }
};
var ALWAYS_CHANGING = /* @__PURE__ */ new Set(["gas", "msize", "pc"]);
var CHANGED_BY_CALLS = /* @__PURE__ */ new Set(["sload", "tload", "balance", "selfbalance", "extcodesize", "extcodehash"]);
function readEnvironment(machine, state, name, args) {
  const create = () => symbol(
    `${name}(${args.map((arg) => printTerm(arg, 1)).join(", ")})`,
    { kind: "builtin", name },
    { bounds: BOUNDS[name] ?? ANY_WORD, inputs: args }
  );
  if (ALWAYS_CHANGING.has(name) || args.length > 0 && name.startsWith("data")) return create();
  const key = `${name} ${args[0]?.id ?? ""}`;
  if (!CHANGED_BY_CALLS.has(name)) return once(machine.fixed, key, create);
  return once(state.world, name.endsWith("load") ? `${key} ${machine.visit?.time ?? ""}` : key, create);
}

// src/analysis/interpreter/yul/touch.ts
var SMALL = 1n << 64n;
var addBreach = (step, breach) => {
  step.breaches = [...step.breaches, breach];
};
function touch(state, step, range, mode) {
  const address = step.args[range.pointer] ?? ZERO;
  const size = "bytes" in range ? constant(BigInt(range.bytes)) : step.args[range.length] ?? ZERO;
  const before = state.known;
  if (before.range(size).hi === 0n) return void 0;
  fitInGas(state, size);
  const access = accessOf(placeOf(state.known, address, size), mode);
  const { visit } = step;
  let { region } = access;
  if (visit?.block) {
    const rights = { pointer: visit.pointer, reserved: state.reserved };
    const mayBeEmpty = before.range(size).lo === 0n;
    const allowed = allowedRegion(access, state.known, rights) ?? (mayBeEmpty ? whenTouching(access, state.known, rights) : void 0);
    if (allowed) region = allowed;
    else addBreach(step, accessBreach(access, state.known, rights, step.span));
  }
  if (before.range(size).lo > 0n) fitInGas(state, address);
  return region === access.region ? access : accessOf(access, mode, region);
}
function accessOf(place, mode, region = place.region) {
  return { address: place.address, size: place.size, start: place.start, end: place.end, region, mode };
}
function whenTouching(access, known, rights) {
  const touching = known.assume(access.size, true);
  return touching ? allowedRegion(accessOf(placeOf(touching, access.address, access.size), access.mode), touching, rights) : UNKNOWN;
}
function fitInGas(state, term) {
  if (state.known.range(term).hi > SMALL) state.learn(shift(negate(state.known.integer(term)), MEMORY_LIMIT));
}
function checkPointerSlot(step, { region, address, size, content }) {
  if (region.kind !== "object" || !holdsPointers(region.object.type)) return;
  if (!keepsPointers(region.object, address, size, content)) {
    addBreach(step, { kind: "pointer-slot", span: step.span, certain: false, object: region.object });
  }
}
function keepsPointers(object, address, size, content) {
  if (size.value !== 32n) return false;
  if (object.stride && address === object.address) return true;
  const type = object.typeAt(address);
  return type !== void 0 && (!isInMemory(type) || content.kind === "word" && isObjectOf(type, content.value));
}

// src/analysis/interpreter/yul/builtins.ts
var MAX_HASHED = 256n;
function runBuiltin(machine, state, node, entry, args) {
  const { name } = node.callee;
  const step = machine.append(state, builtinStep(machine, state, node, args));
  if (state.ended) return ZERO;
  if (isPure(name)) return step.result = apply(name, args[0] ?? ZERO, args[1], args[2]);
  if (!entry || entry.touchesMemory && !entry.reads && !entry.writes) {
    addBreach(step, { kind: "not-understood", span: node.span, certain: false, name });
    if (name === "msize") return step.result = readEnvironment(machine, state, name, args);
    state.memory = state.memory.afterFog();
    state.world = /* @__PURE__ */ new Map();
    state.returndata = unknownReturndata();
    return step.result = unknown(`${name}(\u2026)`, args);
  }
  if (name === "returndatacopy") checkReturndataBounds(state, args);
  const range = entry.writes ?? entry.reads;
  if (range && "length" in range) noteForcedZero(state, step, args[range.length] ?? ZERO);
  if (!state.isLive()) return void 0;
  if (entry.reads) step.read = touch(state, step, entry.reads, "read");
  const target = entry.writes && touch(state, step, entry.writes, "write");
  step.result = effect(machine, state, step, entry);
  if (target) {
    step.write = writeOf(target, contentOf(step), step);
    if (step.visit?.block) checkPointerSlot(step, step.write);
    state.memory = state.memory.write(step.write, state.known);
  }
  if (entry.halts) state.ended = true;
  return step.result;
}
function checkReturndataBounds(state, [, offset = ZERO, size = ZERO]) {
  const { known } = state;
  state.learn(minus(known.integer(state.returndata), plus(known.integer(offset), known.integer(size))));
}
function noteForcedZero(state, step, size) {
  const [flag2, other2] = size.linear.parts;
  if (!flag2 || !state.isLive()) return;
  const isAllOrNothing = !other2 && size.linear.constant === 0n && flag2.atom.isBoolean && wrap(flag2.factor) > MEMORY_LIMIT;
  const isRuledOut = state.known !== step.known && state.known.range(size).hi === 0n;
  if (isAllOrNothing || isRuledOut) state.know(state.known.assume(isAllOrNothing ? flag2.atom : size, false, step.span));
}
function effect(machine, state, step, entry) {
  const { name, args, span, read } = step;
  const [first = ZERO, second = ZERO] = args;
  switch (name) {
    case "mload":
      return read ? load(state.memory, read, state.known) : ZERO;
    case "keccak256":
      return hash(machine, state, read);
    case "returndatasize":
      return state.returndata;
    case "memoryguard":
      return first;
    case "sstore":
    case "tstore":
      state.world = /* @__PURE__ */ new Map([[`${name[0] ?? ""}load ${first.id} ${step.visit?.time ?? ""}`, second]]);
      return void 0;
    case "call":
    case "callcode":
    case "delegatecall":
    case "staticcall": {
      const [result, returndata] = callOutcome(name, span, second, [second]);
      state.returndata = returndata;
      if (name !== "staticcall") state.world = /* @__PURE__ */ new Map();
      return result;
    }
    case "create":
    case "create2": {
      const result = symbol(`${name}(\u2026)`, { kind: "call-result", span }, { bounds: ADDRESS });
      state.returndata = symbol(
        "returndatasize()",
        { kind: "returndata-size", call: result, precompiled: false },
        { bounds: SIZE }
      );
      state.world = /* @__PURE__ */ new Map();
      return result;
    }
    default:
      return entry.outputs > 0 ? readEnvironment(machine, state, name, args) : void 0;
  }
}
function contentOf({ name, args, result }) {
  const source = args[name === "extcodecopy" ? 2 : 1] ?? ZERO;
  if (name === "mstore" || name === "mstore8") return { kind: name === "mstore" ? "word" : "byte", value: source };
  return result ? { kind: "output", call: result } : { kind: "copy", from: name, source };
}
function hash(machine, state, read) {
  const create = (inputs2) => symbol("keccak256(\u2026)", { kind: "hash" }, { inputs: inputs2 });
  if (!read) return once(machine.fixed, "keccak256", () => create([]));
  const size = read.size.value;
  if (size === void 0 || size > MAX_HASHED) return create([read.address, read.size]);
  const pieces = state.memory.piecesAt(read, Number(size), state.known);
  const inputs = [];
  let key = readsThroughAlias(state.memory, read, pieces, state.known) ? void 0 : "keccak256";
  for (const { source, write, from, to, skip } of pieces) {
    const content = write?.content;
    const value2 = content && "value" in content ? content.value : void 0;
    inputs.push(value2 ?? (content?.kind === "copy" ? content.source : read.address));
    key = key && value2 && source === "written" ? `${key} ${content?.kind ?? ""}${value2.id}:${skip ?? 0}:${to - from}` : void 0;
  }
  return key ? once(machine.fixed, key, () => create(inputs)) : create(inputs);
}

// src/analysis/interpreter/yul/recursion.ts
var Recursion = class {
  constructor(recursive, touchesMemory) {
    this.recursive = recursive;
    this.touchesMemory = touchesMemory;
  }
  recursive;
  touchesMemory;
  /** The two words on entry, for each function that is running. */
  active = /* @__PURE__ */ new Map();
  call(machine, state, node, definition, args, body) {
    if (!this.recursive.has(definition)) return body(args);
    const check = (expected) => {
      const step = machine.record(state, node.span, { kind: "merge" });
      if (reservedWords(state).every((word, index) => word === expected[index])) return;
      addBreach(step, { kind: "not-understood", span: node.span, certain: false, name: node.callee.name });
    };
    const outer = this.active.get(definition);
    if (outer) check(outer);
    this.forget(state);
    if (!outer) {
      const words = reservedWords(state);
      this.active.set(definition, words);
      body(definition.inputs.map(({ name }) => unknown(name, args)));
      this.active.delete(definition);
      check(words);
    }
    return definition.outputs.map(({ name }) => unknown(name, args));
  }
  forget(state) {
    state.world = /* @__PURE__ */ new Map();
    state.returndata = unknownReturndata();
    if (!this.touchesMemory) return;
    let { cells } = state.memory;
    for (const at of [0, 32]) cells = withMergedWord(cells, at, unknown(`mload(${at})`), () => true);
    state.memory = state.memory.withCells(cells).afterFog();
  }
};
var reservedWords = ({ memory, known }) => [
  lowWord(memory, 64, known),
  lowWord(memory, 96, known)
];

// src/analysis/interpreter/yul/references.ts
function keyOf({ variable, suffix }) {
  return suffix === "length" || suffix === "selector" ? secondSlot(variable) : variable;
}
function readReference(machine, state, name, reference) {
  const { variable, suffix } = reference;
  const { kind, type } = variable;
  if (kind === "constant" || kind === "immutable") {
    if (variable.value !== void 0) return constant(variable.value);
    return once(machine.fixed, variable, () => symbol(name, { kind: "state", variable }, { type }));
  }
  if (kind === "state" || kind === "transient") {
    return once(
      machine.fixed,
      `${suffix ?? ""} ${variable.span.source} ${variable.span.start}`,
      () => suffix === "offset" ? symbol(name, { kind: "slot-offset", variable }, { bounds: { lo: 0n, hi: 31n } }) : symbol(name, { kind: "slot", variable })
    );
  }
  if (suffix === "offset" && isInStorage(type)) return ZERO;
  return once(state.variables, keyOf(reference), () => unknown(name));
}

// src/analysis/interpreter/yul/interpreter.ts
var MAX_PATHS = { withMemory: 6, withoutMemory: 2 };
var YulInterpreter = class {
  constructor(machine, visit) {
    this.machine = machine;
    this.visit = visit;
    const { touchesMemory, recursive } = survey(visit.body);
    this.references = visit.block?.references;
    this.maxPaths = touchesMemory ? MAX_PATHS.withMemory : MAX_PATHS.withoutMemory;
    this.recursion = new Recursion(recursive, touchesMemory);
  }
  machine;
  visit;
  scope;
  references;
  maxPaths;
  recursion;
  run(state) {
    return this.block(this.visit.body, [state], noJumps());
  }
  block(block, states, jumps, rest) {
    const { scope } = this;
    let functions;
    for (const statement of block.statements) {
      if (statement.kind === "function") (functions ??= /* @__PURE__ */ new Map()).set(statement.name.name, statement);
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
  statement(node, states, jumps) {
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
        for (const state of states) this.call(node, state);
        return live(states);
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
  assign(targets, source, states, declares = false) {
    for (const state of states) {
      const values = !source ? [] : source.kind === "call" ? this.call(source, state) : [this.value(source, state)];
      targets.forEach((target, index) => {
        const value2 = values[index] ?? (source ? unknown(target.name) : ZERO);
        const reference = declares ? void 0 : this.referenceTo(target.name, state);
        this.machine.append(state, assignStep(this.machine, state, target, value2, reference));
        state.variables.set(reference ? keyOf(reference) : target.name, value2);
      });
    }
    return live(states);
  }
  /** A Yul parameter may hide a Solidity constant, and before solc 0.6 any Yul variable may hide any name. */
  referenceTo(name, state) {
    const reference = this.references?.get(name);
    return reference && !state.variables.has(name) ? reference : void 0;
  }
  test(test, states) {
    const sides = [[], []];
    for (const state of states) {
      const [taken, skipped] = branch(this.machine, state, this.value(test, state), test.span, test);
      sides[0].push(...taken);
      sides[1].push(...skipped);
    }
    return sides;
  }
  switch(node, states, jumps) {
    const arms = node.cases.map(({ value: value2, body }) => ({ value: value2, body, paths: new Array() }));
    for (const state of states) {
      const subject = this.value(node.target, state);
      this.machine.record(state, node.target.span, { kind: "switch", node, subject });
      for (const { value: value2, paths } of arms) {
        if (state.ended) break;
        const matches = equal(subject, constant(value2.value));
        const path = state.fork();
        path.know(state.known.assume(matches, true, value2.span));
        if (!path.ended) paths.push(path);
        state.know(state.known.assume(matches, false, value2.span));
      }
    }
    const results = arms.flatMap(({ body, paths }) => this.block(body, paths, jumps));
    return [...results, ...node.default ? this.block(node.default, live(states), jumps) : live(states)];
  }
  loop(node, states, jumps) {
    const { machine } = this;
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
        }
      });
      jumps.leaves.push(...exits.leaves);
      return exits.regular;
    });
  }
  value(node, state) {
    if (node.kind === "literal") return constant(node.value);
    if (node.kind === "call") return this.call(node, state)[0] ?? ZERO;
    const reference = this.referenceTo(node.name, state);
    if (reference) return readReference(this.machine, state, node.name, reference);
    return state.variables.get(node.name) ?? unknown(node.name);
  }
  call(node, state) {
    const args = new Array(node.args.length);
    for (let index = args.length - 1; index >= 0; index--) {
      const argument = node.args[index];
      if (argument) args[index] = this.value(argument, state);
    }
    const { name } = node.callee;
    for (let scope = this.scope; scope; scope = scope.outer) {
      const definition = scope.functions.get(name);
      if (!definition) continue;
      const body = (inputs) => this.activate(definition, scope, inputs, state);
      return state.ended ? [] : this.recursion.call(this.machine, state, node, definition, args, body);
    }
    const result = runBuiltin(this.machine, state, node, builtin(name), args);
    return result ? [result] : [];
  }
  activate(definition, home, args, state) {
    const [{ variables }, { scope }] = [state, this];
    const inner = state.fork(new Map(definition.outputs.map(({ name }) => [name, ZERO])));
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
};

// src/analysis/interpreter/block.ts
var budgetFor = (body) => 2e4 + 20 * survey(body).nodes;
function runBlock(machine, state, block) {
  const { body } = block;
  if (!body) return [giveUp(state, block)];
  for (const { variable } of block.references.values()) {
    const value2 = state.variables.get(variable);
    if (value2 && isInMemory(variable.type)) state.variables.set(variable, asObject(variable, value2));
  }
  const visit = { block, body, pointer: lowWord(state.memory, 64), time: tick() };
  const { budget, openLoops, steps } = machine;
  const nesting = openLoops.length;
  machine.visit = visit;
  state.memory = state.memory.opened(visit.time);
  const enter = machine.record(state, block.span, { kind: "enter", variables: variablesOf(machine, state, block) });
  const [entry, first] = [state.fork(), steps.length];
  machine.budget = machine.work + budgetFor(body);
  try {
    const ends = new YulInterpreter(machine, visit).run(state);
    const isSound = steps.slice(first).every(({ breaches }) => breaches.every(isHarmless));
    for (const end of ends) leave(machine, end, block, visit, isSound);
    return ends;
  } catch (error) {
    if (!(error instanceof BudgetExhausted)) throw error;
    machine.rewind(openLoops.splice(nesting)[0] ?? steps.length);
    enter.breaches = [{ kind: "budget", span: block.span, certain: false }];
    return [giveUp(entry, block)];
  } finally {
    machine.visit = void 0;
    machine.budget = budget;
  }
}
var isHarmless = (breach) => breach.kind === "access" && breach.access.mode === "read";
function variablesOf(machine, state, block) {
  return new Map(
    [...block.references].map(([name, reference]) => [name, readReference(machine, state, name, reference)])
  );
}
function giveUp(state, block) {
  state.known = state.known.possiblyTested([...state.variables.values()]);
  for (const [name, reference] of block.references) {
    const key = keyOf(reference);
    const value2 = state.variables.get(key);
    if (value2 && (!block.body || survey(block.body).assigned.has(name)))
      state.variables.set(key, unknown(name, [value2]));
  }
  state.memory = state.memory.opened(Infinity);
  forgetEverything(state);
  return state;
}
function leave(machine, state, block, visit, isSound) {
  const step = machine.record(state, block.span, { kind: "exit", variables: variablesOf(machine, state, block) });
  const pointerBreach = freePointerBreach(state, visit, block.span);
  const zeroBreach = zeroSlotBreach(state, block.span);
  const breaches = [pointerBreach, zeroBreach, ...lengthBreaches(state, visit, block.span)].filter(
    (breach) => breach !== void 0
  );
  const created = /* @__PURE__ */ new Map();
  const references = [];
  for (const name of survey(visit.body).assigned) {
    const variable = block.references.get(name)?.variable;
    const value2 = variable && state.variables.get(variable);
    if (!variable || !value2 || !isInMemory(variable.type) || isObjectOf(variable.type, value2)) continue;
    const fault = referenceFault(variable.type, value2, state, visit, state.reserved, references);
    references.push({ type: variable.type, value: value2 });
    const assignment = fault && findBefore(step, (earlier) => earlier.kind === "assign" && earlier.target.name === name);
    if (fault) breaches.push({ kind: "reference", span: assignment?.span ?? block.span, variable, value: value2, ...fault });
    created.set(variable, !fault && strideOf(variable.type) ? loadAt(state.memory, value2, state.known) : void 0);
  }
  step.breaches = breaches;
  const pointer = lowWord(state.memory, 64, state.known);
  if (pointerBreach) state.memory = state.memory.withFreePointer(newFreePointer());
  else if (pointer !== visit.pointer) {
    const range = { start: state.known.integer(visit.pointer), end: state.known.integer(pointer), since: visit.time };
    state.reserved = [...state.reserved.slice(-3), range];
    state.learn(shift(negate(range.end), MEMORY_LIMIT));
    state.memory = state.memory.withFreePointer(pointer.hi > 1n << 64n ? newFreePointer() : pointer);
  }
  for (const { value: value2 } of references)
    state.reserved = state.reserved.filter(({ end }) => state.known.proves(minus(state.known.integer(value2), end)));
  if (zeroBreach) state.memory = state.memory.withZeroSlot();
  state.memory = state.memory.opened(Infinity);
  if (!isSound || breaches.length > 0) state.memory = state.memory.afterBarrier();
  for (const [variable, length] of created) {
    const inputs = [state.variables.get(variable) ?? pointer];
    state.variables.set(variable, new MemoryObject(variable.name, variable.type, { length, inputs }).address);
  }
}

// src/solidity/descriptor.ts
var unknown2 = { kind: "unknown" };
var Reader = class {
  constructor(text) {
    this.text = text;
  }
  text;
  position = 0;
  type() {
    if (this.take(/t_array/y)) {
      const [element = unknown2] = this.list();
      const length = this.take(/dyn|(\d+)/y)?.[1];
      return { kind: "array", element, location: this.location(), ...length && { length: BigInt(length) } };
    }
    if (this.take(/t_mapping/y)) return { kind: "mapping", key: this.list()[0] ?? unknown2 };
    if (this.take(/t_tuple/y)) return { kind: "tuple", items: this.list() };
    if (this.take(/t_magic_meta_type_/y)) return { kind: "type-information", of: this.type() };
    if (this.take(/t_type(?=\$)/y)) {
      this.list();
      return { kind: "namespace" };
    }
    return this.function() ?? this.named() ?? this.elementary();
  }
  function() {
    const form = this.take(/t_function_([a-z0-9]+)_[a-z]+/y)?.[1];
    if (!form) return void 0;
    const parameters = this.list();
    while (this.take(/(?:gas|value|salt)*(?:returns|bound_to|attached_to)/y)) this.list();
    this.take(/(?:gas|value|salt)*/y);
    return { kind: "function", form, parameters };
  }
  named() {
    const match = this.take(/t_(struct|contract|super|enum|userDefinedValueType)\$_.*?_\$(\d+)/y);
    if (!match) return void 0;
    const [kind, id] = [match[1], Number(match[2])];
    if (kind === "super") return { kind: "namespace" };
    if (kind === "struct") return { kind, id, location: this.location() };
    return { kind: kind === "contract" || kind === "enum" ? kind : "user-defined", id };
  }
  elementary() {
    const sized = this.take(/t_(uint|int|bytes)(\d+)/y);
    if (sized) {
      const [kind, size] = [sized[1], Number(sized[2])];
      return kind === "uint" || kind === "int" ? { kind, bits: size } : { kind: "fixed-bytes", bits: size * 8 };
    }
    const dynamic = this.take(/t_(bytes|string)(?=_)/y);
    if (dynamic) return { kind: dynamic[1] === "bytes" ? "bytes" : "string", location: this.location() };
    const integer = this.take(/t_rational_(minus_)?(\d+)_by_1(?!\d)/y);
    if (integer?.[2]) return { kind: "integer-literal", value: BigInt(integer[2]) * (integer[1] ? -1n : 1n) };
    const [, name, detail = ""] = this.take(/t_([a-z]+)(?:_?([a-z0-9]+(?:_[a-z0-9]+)*))?/y) ?? [];
    if (name === "address" || name === "bool") return { kind: name };
    if (name === "stringliteral") return { kind: "string-literal" };
    if (name === "magic") return { kind: "magic", name: detail };
    return name === "module" ? { kind: "namespace" } : unknown2;
  }
  location() {
    const location = this.take(/_(memory|calldata|storage)(?:_ptr)?(?:_slice)?/y)?.[1];
    return location === "memory" || location === "calldata" ? location : "storage";
  }
  list() {
    const items = [];
    if (!this.take(/\$_/y) || this.take(/_\$(?!_[^$])/y)) return items;
    do
      items.push(this.type());
    while (this.take(/_\$_(?!\$)/y));
    this.take(/_\$/y);
    return items;
  }
  take(pattern) {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }
};
var parsed = /* @__PURE__ */ new Map();
function parseDescriptor(typed) {
  const identifier = typed?.typeIdentifier;
  if (!identifier) return unknown2;
  let descriptor = parsed.get(identifier);
  if (!descriptor) parsed.set(identifier, descriptor = new Reader(identifier).type());
  return descriptor;
}
function describe(node) {
  return parseDescriptor(node.typeDescriptions);
}
function functionForm(node) {
  const descriptor = describe(node);
  return descriptor.kind === "function" ? descriptor.form : void 0;
}

// src/solidity/layout.ts
function pack(types, declarations) {
  const placements = [];
  let position = 0n;
  for (const type of types) {
    const bytes = storageBytes(type, declarations);
    if (bytes === void 0) break;
    if (position % 32n + bytes > 32n) position = roundUp(position);
    placements.push({ slot: position / 32n, offset: Number(position % 32n), bytes: Number(bytes) });
    position += bytes;
  }
  return placements;
}
function roundUp(bytes) {
  return (bytes + 31n) / 32n * 32n;
}
function storageBytes(type, declarations) {
  switch (type.kind) {
    case "uint":
    case "int":
    case "fixed-bytes":
      return BigInt(type.bits / 8);
    case "bool":
    case "enum":
      return 1n;
    case "address":
    case "contract":
      return 20n;
    case "function":
      return type.form === "external" ? 24n : 8n;
    case "bytes":
    case "string":
    case "mapping":
      return 32n;
    case "user-defined": {
      const definition = declarations.find(type.id, "UserDefinedValueTypeDefinition");
      return definition && storageBytes(describe(definition.underlyingType), declarations);
    }
    case "array": {
      if (type.length === void 0) return 32n;
      const element = storageBytes(type.element, declarations);
      if (element === void 0) return void 0;
      if (element >= 32n) return element * type.length;
      const perSlot = 32n / element;
      return (type.length + perSlot - 1n) / perSlot * 32n;
    }
    case "struct": {
      const members = declarations.find(type.id, "StructDefinition")?.members.map(describe) ?? [];
      const last = pack(members, declarations)[members.length - 1];
      return last && roundUp(last.slot * 32n + BigInt(last.offset + last.bytes));
    }
    default:
      return void 0;
  }
}

// src/solidity/types.ts
var bool = { kind: "bool" };
var uint256 = { kind: "uint", bits: 256 };
var bytes32 = { kind: "fixed-bytes", bits: 256 };
var other = { kind: "other" };
var memoryBytes = { kind: "bytes", location: "memory" };
function isValue(type) {
  return ["uint", "int", "fixed-bytes", "address", "bool", "enum"].includes(type.kind);
}
function locationOf(type) {
  if (type.kind === "other") return type.pointsTo;
  if (type.kind === "mapping") return "storage";
  return "location" in type ? type.location : void 0;
}
function sameType(a, b) {
  if (a === b) return true;
  if (a.kind !== b.kind || locationOf(a) !== locationOf(b)) return false;
  if ("bits" in a && "bits" in b) return a.bits === b.bits;
  if (a.kind === "enum" && b.kind === "enum") return a.members === b.members;
  if (a.kind === "array" && b.kind === "array") return a.length === b.length && sameType(a.element, b.element);
  if (a.kind === "tuple" && b.kind === "tuple") {
    return a.items.length === b.items.length && a.items.every((item, i) => sameType(item, b.items[i] ?? other));
  }
  return a.kind !== "struct";
}
function literalType(value2) {
  const magnitude = value2 < 0n ? (-value2 - 1n) * 2n : value2;
  const bits = Math.ceil(magnitude.toString(2).length / 8) * 8;
  return bits > 256 ? other : { kind: value2 < 0n ? "int" : "uint", bits };
}
var Types = class {
  constructor(declarations) {
    this.declarations = declarations;
  }
  declarations;
  structs = /* @__PURE__ */ new Map();
  known = /* @__PURE__ */ new Map();
  of(node) {
    return this.from(describe(node));
  }
  from(descriptor) {
    let type = this.known.get(descriptor);
    if (!type) this.known.set(descriptor, type = this.build(descriptor));
    return type;
  }
  /** What a reference type holds shares its location, which is passed down as `within`. */
  build(type, within2) {
    switch (type.kind) {
      case "uint":
      case "int":
      case "fixed-bytes":
        return type;
      case "address":
      case "contract":
        return { kind: "address" };
      case "bool":
        return bool;
      case "integer-literal":
        return literalType(type.value);
      case "string-literal":
        return memoryBytes;
      case "bytes":
      case "string":
        return { kind: "bytes", location: within2 ?? type.location };
      case "array": {
        const location = within2 ?? type.location;
        return { ...type, location, element: this.build(type.element, location) };
      }
      case "struct":
        return this.struct(type.id, within2 ?? type.location);
      case "enum": {
        const definition = this.declarations.find(type.id, "EnumDefinition");
        return definition ? { kind: "enum", members: definition.members.length } : { kind: "uint", bits: 8 };
      }
      case "user-defined": {
        const definition = this.declarations.find(type.id, "UserDefinedValueTypeDefinition");
        return definition ? this.of(definition.underlyingType) : other;
      }
      case "mapping":
        return { kind: "mapping" };
      case "function":
        return { kind: "function", external: type.form === "external" };
      case "tuple":
        return { kind: "tuple", items: type.items.map((item) => this.from(item)) };
      default:
        return other;
    }
  }
  struct(id, location) {
    const key = `${id} ${location}`;
    const known = this.structs.get(key);
    if (known) return known;
    const definition = this.declarations.find(id, "StructDefinition");
    if (!definition) return { kind: "other", pointsTo: location };
    const members = [];
    const struct = { kind: "struct", location, name: definition.name, members };
    this.structs.set(key, struct);
    const placements = location === "storage" ? pack(definition.members.map(describe), this.declarations) : [];
    definition.members.forEach((member, i) => {
      const type = this.build(describe(member), location);
      if (location !== "storage" && holdsMapping(type)) return;
      members.push({ name: member.name, type, ...placements[i] && { placement: placements[i] } });
    });
    return struct;
  }
};
function holdsMapping(type) {
  return type.kind === "mapping" || type.kind === "array" && holdsMapping(type.element);
}

// src/solidity/effects.ts
var none = {
  allocates: false,
  usesFreeMemory: false,
  usesScratch: false,
  writesObjects: false,
  calls: false
};
var anything = {
  allocates: true,
  usesFreeMemory: true,
  usesScratch: true,
  writesObjects: true,
  calls: true
};
var allocation = { ...none, allocates: true, usesFreeMemory: true };
var externalCall = { ...anything, writesObjects: false };
var storageRead = { ...none, usesScratch: true };
var copyToMemory = { ...allocation, usesScratch: true };
function reading(operands, effects) {
  return operands.some(({ type }) => locationOf(type) === "storage") ? { ...effects, usesScratch: true } : effects;
}
function opaque(what, at, operands = [], effects = none) {
  return { kind: "opaque", span: at.span, type: at.type, what, operands, effects };
}
function fresh(expression, length) {
  const { type } = expression;
  if (!("location" in type) || type.location !== "memory") return expression;
  const known = type.kind === "array" ? type.length : length;
  return { ...expression, fresh: known === void 0 ? {} : { length: known } };
}
function operandsOf(expression) {
  switch (expression.kind) {
    case "constant":
    case "variable":
    case "message-data":
      return [];
    case "not":
    case "convert":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.test, expression.then, expression.else];
    case "tuple":
      return expression.items;
    case "length":
    case "member":
      return [expression.base];
    case "index":
      return [expression.base, expression.index];
    case "slice":
      return [expression.base, expression.from, expression.to].filter((part) => part !== void 0);
    case "new-array":
      return [expression.length];
    case "builtin":
    case "internal-call":
      return expression.args;
    case "low-level-call":
      return [expression.target, ...expression.operands];
    case "opaque":
      return expression.operands;
  }
}
function mayWrite(expression) {
  if (expression.kind === "internal-call" || expression.kind === "low-level-call") return true;
  if (expression.kind === "opaque") {
    const { effects, assigns } = expression;
    if (effects.calls || effects.writesObjects || assigns?.length) return true;
  }
  return operandsOf(expression).some(mayWrite);
}
function isInert(expression) {
  switch (expression.kind) {
    case "internal-call":
    case "low-level-call":
    case "new-array":
      return false;
    case "convert":
      if (locationOf(expression.type) !== void 0) return false;
      break;
    case "index":
      if (locationOf(expression.base.type) === "storage") return false;
      break;
    case "opaque":
      if (Object.values(expression.effects).includes(true) || expression.assigns?.length) return false;
      break;
    default:
  }
  return operandsOf(expression).every(isInert);
}

// src/analysis/interpreter/solidity/data.ts
function lengthOf(state, type, base, expression) {
  if (type.kind === "array" && type.length !== void 0) return constant(type.length);
  if (type.kind === "fixed-bytes") return constant(BigInt(type.bits / 8));
  if (isInMemory(type)) {
    const length = loadAt(state.memory, base, state.known);
    state.learn(shift(negate(state.known.integer(length)), MEMORY_LIMIT));
    return length;
  }
  const origin = { kind: "solidity", expression };
  return calldataLength(base) ?? anyValue(`${printTerm(base, 1)}.length`, { kind: "uint", bits: 256 }, { origin, inputs: [base] });
}
function checkIndex(state, part, base, index) {
  const { type } = part.base;
  if (type.kind === "mapping" || type.kind === "other") return;
  const length = lengthOf(state, type, base, part);
  state.learn(shift(minus(state.known.integer(length), state.known.integer(index)), -1n));
}
function addressOf(part, base, index) {
  const { type } = part.base;
  if (type.kind === "bytes") return offsetBy(add(base, index), 32n);
  if (type.kind === "array") return offsetBy(add(base, times(index, 32n)), type.length === void 0 ? 32n : 0n);
  const position = part.kind === "member" && type.kind === "struct" ? type.members.findIndex(({ name }) => name === part.name) : -1;
  return position < 0 ? void 0 : offsetBy(base, 32n * BigInt(position));
}
function readPart(machine, state, part, base, index = ZERO) {
  const { type } = part.base;
  const name = `${printTerm(base, 1).replace(/\.(slot|offset)$/, "")}${part.kind === "member" ? `.${part.name}` : `[${printTerm(index, 1)}]`}`;
  const inputs = part.kind === "index" ? [base, index] : [base];
  const address = isInMemory(type) && type.kind !== "bytes" ? addressOf(part, base, index) : void 0;
  if (address) {
    const value2 = loadAt(state.memory, address, state.known);
    return isInMemory(part.type) ? asObject({ name, type: part.type }, value2) : copied(name, value2, part.type, state.known);
  }
  if (!isInCalldata(type)) {
    return anyValue(name, part.type, {
      origin: { kind: "solidity", expression: part },
      inputs,
      clean: isInStorage(type)
    });
  }
  const controlled = base.origin?.kind === "calldata-offset" && base.origin.controlled;
  const provenance = { origin: { kind: "calldata-value", controlled }, inputs, controlled, clean: true };
  return once(
    machine.fixed,
    `${base.id} ${part.kind === "member" ? part.name : index.id}`,
    () => anyValue(name, part.type, provenance)
  );
}
function writePart(state, step, part, base, index, value2) {
  const address = addressOf(part, base, index);
  const object = objectAt(base);
  if (!address || !object) {
    state.memory = state.memory.afterBarrier();
    return;
  }
  const isByte = part.base.type.kind === "bytes";
  const place = placeOf(state.known, address, isByte ? ONE : WORD, { kind: "object", object });
  const content = isByte ? { kind: "solidity" } : { kind: "word", value: cleaned(value2, part.type) };
  state.memory = state.memory.after(writeOf(place, content, step));
}
function slice(state, type, base, from = ZERO, to = calldataLength(base)) {
  const whole = calldataLength(base);
  const controlled = base.origin?.kind === "calldata-offset" && base.origin.controlled;
  const name = `${printTerm(base, 1).replace(/\.offset$/, "")}[\u2026]`;
  if (!to || !whole) return calldataReference(name, type, controlled, base);
  state.learn(minus(state.known.integer(whole), state.known.integer(to)));
  state.learn(minus(state.known.integer(to), state.known.integer(from)));
  return calldataReference(name, type, controlled, base, sub(to, from));
}

// src/analysis/interpreter/solidity/operators.ts
var BUILTINS = {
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
  "<=": ["gt", "sgt"]
};
var KEEPS_DIRT = ["+", "-", "*", "&", "|"];
function binary(state, { operator, left, right, type, checked, span }, first, second) {
  const [a, b] = [cleaned(first, left.type), cleaned(second, right.type)];
  const [unsigned, signed2 = unsigned] = BUILTINS[operator] ?? [];
  const name = left.type.kind === "int" ? signed2 : unsigned;
  if (!name) return operator === "==" ? equal(a, b) : isZero(equal(a, b));
  const result = operator === "<<" || operator === ">>" ? apply(name, b, a) : apply(name, a, b);
  if (type.kind === "bool") return operator === ">=" || operator === "<=" ? isZero(result) : result;
  if (operator === "/" || operator === "%") state.know(state.known.assume(b, true));
  if (checked && ["+", "-", "*", "**"].includes(operator)) {
    if (type.kind !== "uint") return cleaned(result, type);
    const exact = exactly(operator, state.known.integer(a), state.known.integer(b)) ?? state.known.integer(result);
    state.learn(exact);
    if (operator === "*" && result.operator === "mul" && a.hi * b.hi > MAX_WORD)
      state.know(state.known.assume(or(isZero(a), equal(apply("div", result, a), b)), true));
    state.learn(shift(negate(exact), lowMask(type.bits)));
    return result;
  }
  const label = printTerm(result, 1);
  if (operator === "^") return maybeDirty(label, result, type);
  const carries2 = type.kind === "uint" && ["+", "-", "*"].includes(operator);
  const word = copied(label, result, type, state.known, carries2 ? { span, operand: result, isCarry: true } : void 0);
  const isMasked = operator === "&" && type.kind !== "int" && (a === first || b === second);
  const isDirty = KEEPS_DIRT.includes(operator) && !isMasked && (a !== first || b !== second);
  return isDirty && word === result ? maybeDirty(label, result, type) : word;
}
function exactly(operator, a, b) {
  if (operator === "+") return plus(a, b);
  if (operator === "-") return minus(a, b);
  if (operator !== "*") return void 0;
  return a.parts.length === 0 ? scale(b, a.constant) : b.parts.length === 0 ? scale(a, b.constant) : void 0;
}
var widthOf = (type) => "bits" in type ? type.bits : type.kind === "address" ? 160 : 8;
function convertValue(state, expression, value2) {
  const [from, to] = [expression.operand.type, expression.type];
  const { span } = expression;
  const name = printTerm(value2, 1);
  if (from.kind === "fixed-bytes" !== (to.kind === "fixed-bytes")) {
    const source2 = cleaned(value2, from);
    const moved2 = to.kind === "fixed-bytes" ? shiftLeft(source2, 256 - to.bits) : shiftRight(source2, 256 - widthOf(from));
    return copied(name, moved2, to, state.known);
  }
  if (to.kind === "enum") {
    const source2 = cleaned(value2, from);
    state.learn(shift(negate(state.known.integer(source2)), BigInt(to.members - 1)));
    return source2;
  }
  const isSameWidth = significantBits(from) === significantBits(to);
  if (isSameWidth && from.kind === "int" === (to.kind === "int")) return value2;
  if (widthOf(to) > widthOf(from)) return copied(name, cleaned(value2, from), to, state.known);
  const earlier = value2.origin?.kind === "narrowed" ? value2.origin : void 0;
  const source = earlier?.clean ?? value2;
  const result = copied(name, source, to, state.known, isSameWidth && earlier?.cast || { span, operand: source });
  return earlier && result === source ? maybeDirty(name, source, to, earlier.cast) : result;
}

// src/analysis/interpreter/solidity/expressions.ts
var DECODERS = /* @__PURE__ */ new Set(["abi.decode", "external-call", "try"]);
var MAX_NAME = 40;
var Evaluator = class {
  constructor(machine, program, follow) {
    this.machine = machine;
    this.program = program;
    this.follow = follow;
  }
  machine;
  program;
  follow;
  /** The stack word, whose unused bits may be dirty. */
  value(expression, state) {
    return this.values(expression, state)[0] ?? ZERO;
  }
  clean(expression, state) {
    return cleaned(this.value(expression, state), expression.type);
  }
  /** One value for each item of a tuple. */
  values(expression, state) {
    if (state.ended) return [];
    switch (expression.kind) {
      case "constant":
        return [constant(expression.value)];
      case "variable":
        return [this.variable(expression, state)];
      case "not":
        return [isZero(this.clean(expression.operand, state))];
      case "binary":
        if (expression.operator === "&&" || expression.operator === "||") return [this.shortCircuit(expression, state)];
        return [binary(state, expression, this.value(expression.left, state), this.value(expression.right, state))];
      case "conditional":
        return this.conditional(expression, state);
      case "convert":
        return [this.convert(expression, state)];
      case "tuple":
        return expression.items.map((item) => this.value(item, state));
      case "length":
        return [lengthOf(state, expression.base.type, this.value(expression.base, state), expression)];
      case "member":
      case "index":
        return [readPart(this.machine, state, expression, ...this.locate(expression, state))];
      case "slice": {
        const base = this.value(expression.base, state);
        const [from, to] = [expression.from, expression.to].map((bound) => bound && this.clean(bound, state));
        return [slice(state, expression.type, base, from, to)];
      }
      case "builtin": {
        const { name } = expression;
        const args = expression.args.map((argument) => this.clean(argument, state));
        return [
          isPure(name) ? apply(name, args[0] ?? ZERO, args[1], args[2]) : readEnvironment(this.machine, state, name, args)
        ];
      }
      case "message-data": {
        const length = readEnvironment(this.machine, state, "calldatasize", []);
        const origin = { kind: "calldata-offset", length, stride: 1n, controlled: true };
        return [
          once(this.machine.fixed, "msg.data", () => symbol("msg.data.offset", origin, { bounds: { lo: 0n, hi: 0n } }))
        ];
      }
      case "new-array": {
        const length = this.clean(expression.length, state);
        state.learn(shift(negate(state.known.integer(length)), MEMORY_LIMIT));
        return [this.allocate(state, "new", expression, [length], allocation, { padded: true, length })];
      }
      case "internal-call":
        return this.internalCall(expression, state);
      case "low-level-call":
        return this.lowLevelCall(expression, state);
      case "opaque":
        return this.opaque(expression, state);
    }
  }
  /** Evaluates the base and the index of a member or element. */
  locate(part, state) {
    const base = this.value(part.base, state);
    if (part.kind === "member") return [base, ZERO];
    const index = this.clean(part.index, state);
    const effects = isInStorage(part.base.type) ? storageRead : none;
    applyEffects(state, this.use(state, "index", part, [base, index], effects), effects);
    checkIndex(state, part, base, index);
    return [base, index];
  }
  /** Records that compiled code uses values. */
  use(state, what, at, operands, effects) {
    const expression = "kind" in at ? at : void 0;
    return this.machine.record(state, at.span, { kind: "solidity", what, operands, effects, expression, results: [] });
  }
  nameOf({ span }) {
    const text = this.program.text(span).replace(/\s+/g, " ");
    return text.length > MAX_NAME ? `${text.slice(0, MAX_NAME)}\u2026` : text;
  }
  variable({ variable, type }, state) {
    const { kind, name, value: value2 } = variable;
    if (kind === "local" || kind === "parameter" || kind === "return") return readLocal(state, variable);
    if (value2 !== void 0) return constant(value2);
    if (isInStorage(type))
      return once(this.machine.fixed, variable, () => symbol(`${name}.slot`, { kind: "slot", variable }, { type }));
    const isFixed = kind === "constant" || kind === "immutable" && !this.machine.constructs;
    return once(
      isFixed ? this.machine.fixed : state.world,
      variable,
      () => anyValue(name, type, { origin: { kind: "state", variable }, clean: true })
    );
  }
  shortCircuit({ operator, left, right, span }, state) {
    const word = this.value(left, state);
    const first = cleaned(word, left.type);
    const [taken, skipped] = branch(this.machine, state.fork(), first, left.span);
    const [evaluating, decided] = operator === "&&" ? [taken, skipped] : [skipped, taken];
    const [before, mark] = [evaluating[0]?.known, this.machine.steps.length];
    const otherWord = evaluating[0] ? this.value(right, evaluating[0]) : operator === "&&" ? ZERO : ONE;
    const second = cleaned(otherWord, right.type);
    const hasChecked = evaluating[0]?.known !== before;
    this.rejoin(state, [...evaluating, ...decided], span, [
      ...hasChecked ? [second] : [],
      ...this.guardOfCalls(first, mark)
    ]);
    const result = operator === "&&" ? and(first, second) : or(first, second);
    return word === first && otherWord === second ? result : maybeDirty(printTerm(result, 1), result, left.type);
  }
  conditional(expression, state) {
    const test = this.clean(expression.test, state);
    const [[taken], [skipped]] = branch(this.machine, state.fork(), test, expression.test.span);
    const [before, mark] = [[taken?.known, skipped?.known], this.machine.steps.length];
    const [then, otherwise] = [
      taken && this.values(expression.then, taken),
      skipped && this.values(expression.else, skipped)
    ];
    const paths = [taken, skipped].filter((path) => path !== void 0);
    const only = !taken || taken.ended ? otherwise : !skipped || skipped.ended ? then : void 0;
    const hasChecked = taken?.known !== before[0] || skipped?.known !== before[1];
    const checked = hasChecked ? [...then ?? [], ...otherwise ?? []] : [];
    this.rejoin(state, paths, expression.span, [...checked, ...this.guardOfCalls(test, mark)]);
    const types = expression.type.kind === "tuple" ? expression.type.items : [expression.type];
    return only ?? types.map((type, index) => {
      const value2 = select(test, then?.[index] ?? ZERO, otherwise?.[index] ?? ZERO);
      if (isInMemory(type)) return asObject({ name: this.nameOf(expression), type }, value2);
      return isInCalldata(type) && !calldataLength(value2) ? anyValue(this.nameOf(expression), type, { origin: { kind: "unknown" } }) : value2;
    });
  }
  /** A test also guards the assembly that was run since the step at `mark`. */
  guardOfCalls(test, mark) {
    return this.machine.steps.slice(mark).some(({ kind }) => kind === "enter") ? [test] : [];
  }
  /** The test that split the paths is part of the value, so only what was `checked` on the way counts as tested. */
  rejoin(state, paths, span, checked) {
    const [{ known }, ends] = [state, live(paths)];
    state.become(join(this.machine, ends, span));
    if (ends.length > 1) state.known = checked.length > 0 ? known.possiblyTested(checked) : known;
  }
  convert(expression, state) {
    const { operand, type } = expression;
    const value2 = this.value(operand, state);
    if (!("location" in type) || !("location" in operand.type)) return convertValue(state, expression, value2);
    if (type.location !== "memory" || operand.type.location === "memory") return value2;
    const controlled = value2.origin?.kind === "calldata-offset" && value2.origin.controlled;
    const effects = operand.type.location === "storage" ? copyToMemory : allocation;
    return this.allocate(state, "copy", expression, [value2], effects, {
      padded: true,
      controlled,
      length: calldataLength(value2)
    });
  }
  allocate(state, what, at, operands, effects, traits) {
    const step = this.use(state, what, at, operands, effects);
    const address = applyEffects(state, step, effects, {
      name: this.nameOf(at),
      type: at.type,
      fresh: true,
      inputs: operands,
      ...traits
    }) ?? ZERO;
    step.results = [address];
    return address;
  }
  internalCall(call, state) {
    const args = call.args.map((argument) => this.value(argument, state));
    const results = state.ended ? [] : this.follow(call, args, state);
    if (results) return results;
    this.machine.skipped.add(call.callee);
    const { mutability } = call.callee;
    const { world } = state;
    const values = this.unseen(state, "internal-call", call, args, anything);
    if (mutability === "pure" || mutability === "view") state.world = world;
    state.known = state.known.possiblyTested(withLengths(args));
    return values;
  }
  lowLevelCall(call, state) {
    const target = this.clean(call.target, state);
    const operands = [target, ...call.operands.map((operand) => this.value(operand, state))];
    const step = this.use(state, call.name, call, operands, externalCall);
    const [result, length] = callOutcome(call.name, call.span, target, [target]);
    const type = { kind: "bytes", location: "memory" };
    const data = applyEffects(state, step, externalCall, {
      name: "the returned bytes",
      type,
      controlled: true,
      length
    });
    state.returndata = length;
    return step.results = [result, data ?? ZERO];
  }
  opaque(expression, state) {
    const { what, effects, fresh: fresh2, assigns = [], value: value2 } = expression;
    const operands = expression.operands.flatMap((operand) => this.values(operand, state));
    const length = fresh2?.length === void 0 ? void 0 : constant(fresh2.length);
    const results = fresh2 && effects.allocates && !DECODERS.has(what) ? [this.allocate(state, what, expression, operands, effects, { length })] : this.unseen(state, what, expression, operands, effects);
    for (const variable of assigns) {
      bind(state, variable, anyValue(variable.name, variable.type, { origin: { kind: "unknown" }, inputs: operands }));
    }
    if (effects.writesObjects || expression.validates) state.known = state.known.possiblyTested(withLengths(operands));
    return value2 === void 0 ? results : [constant(value2)];
  }
  unseen(state, what, expression, operands, effects) {
    const step = this.use(state, what, expression, operands, effects);
    applyEffects(state, step, effects);
    const types = expression.type.kind === "tuple" ? expression.type.items : [expression.type];
    const provenance = {
      origin: { kind: "solidity", expression },
      inputs: operands,
      clean: DECODERS.has(what)
    };
    return step.results = types.map((type) => anyValue(this.nameOf(expression), type, provenance));
  }
};

// src/analysis/interpreter/solidity/statements.ts
var MAX_PATHS2 = 3;
var SolidityInterpreter = class {
  constructor(machine, program, follows) {
    this.machine = machine;
    this.follows = follows;
    this.evaluator = new Evaluator(machine, program, (call, args, state) => this.follow(call, args, state));
  }
  machine;
  follows;
  evaluator;
  placeholder;
  /** Runs a function or a lone modifier, and gives the paths on which it returns. */
  invoke(callable, args, state, site) {
    const { machine, placeholder } = this;
    const parent = machine.frame;
    machine.frame = { callable, site, parent, calls: site ? [...parent?.calls ?? [], site] : [] };
    this.placeholder = void 0;
    this.bindAll(callable.parameters, args, state);
    for (const variable of callable.returns) bind(state, variable, this.defaultOf(variable, state));
    const ends = this.withModifiers(callable, 0, [state]);
    machine.frame = parent;
    this.placeholder = placeholder;
    return ends;
  }
  bindAll(variables, values, state) {
    variables.forEach((variable, index) => {
      if (variable)
        bind(state, variable, values[index] ?? anyValue(variable.name, variable.type, { origin: { kind: "unknown" } }));
    });
  }
  withModifiers(callable, index, states) {
    const invocation = callable.modifiers[index];
    if (!invocation) return this.body(callable, states);
    const { machine, placeholder } = this;
    const { callee, span } = invocation;
    const argumentLists = states.map(
      (state) => invocation.args.map((argument) => this.evaluator.value(argument, state))
    );
    const isRepeated = callable.modifiers.slice(0, index).some((earlier) => earlier.callee === callee);
    if (isRepeated || !callee.body || !states[0] || !this.follows(invocation, [], states[0])) {
      machine.skipped.add(callee);
      for (const [at, state] of states.entries()) this.unseen(state, "modifier", span, argumentLists[at] ?? []);
      const ends2 = this.withModifiers(callable, index + 1, live(states));
      for (const state of ends2) this.unseen(state, "modifier", span, []);
      return ends2;
    }
    const parent = machine.frame;
    const calls = parent?.calls ?? [];
    for (const [at, state] of states.entries()) this.bindAll(callee.parameters, argumentLists[at] ?? [], state);
    const frame = { callable: callee, site: span, parent, calls };
    const inner = (paths, site) => {
      machine.frame = { callable, site, parent: frame, calls };
      const ends2 = this.withModifiers(callable, index + 1, paths);
      machine.frame = frame;
      this.placeholder = inner;
      return ends2;
    };
    machine.frame = frame;
    this.placeholder = inner;
    const ends = this.body(callee, live(states));
    machine.frame = parent;
    this.placeholder = placeholder;
    return ends;
  }
  body({ body }, states) {
    const jumps = noJumps();
    return body ? [...this.statement(body, states, jumps), ...jumps.leaves] : states;
  }
  follow(call, args, state) {
    const { machine } = this;
    const { callee, span } = call;
    for (let frame = machine.frame; frame; frame = frame.parent) if (frame.callable === callee) return void 0;
    if (!callee.body || !this.follows(call, args, state)) return void 0;
    machine.record(state, span, { kind: "call", callee, args });
    const { variables } = state;
    const inner = state.fork(/* @__PURE__ */ new Map());
    state.become(join(machine, this.invoke(callee, args, inner, span), span));
    const results = callee.returns.map((variable) => state.ended ? ZERO : readLocal(state, variable));
    state.variables = variables;
    return results;
  }
  unseen(state, what, span, operands) {
    applyEffects(state, this.evaluator.use(state, what, { span }, operands, anything), anything);
    state.known = state.known.possiblyTested(withLengths(operands));
  }
  defaultOf({ name, type, span }, state) {
    if (isInCalldata(type) || isInStorage(type)) return anyValue(name, type, { origin: { kind: "unknown" } });
    if (!isInMemory(type)) return ZERO;
    if (strideOf(type)) return emptyObject(name, type);
    const step = this.evaluator.use(state, "default", { span }, [], allocation);
    return applyEffects(state, step, allocation, { name, type, fresh: true }) ?? ZERO;
  }
  statement(node, states, jumps) {
    const { machine, evaluator } = this;
    if (states.length === 0) return states;
    switch (node.kind) {
      case "sequence":
        return node.statements.reduce(
          (paths, statement) => limitPaths(machine, this.statement(statement, paths, jumps), MAX_PATHS2, statement.span),
          states
        );
      case "declare":
        for (const state of states) {
          const defaults = () => node.variables.map((variable) => variable ? this.defaultOf(variable, state) : ZERO);
          this.bindAll(node.variables, node.value ? evaluator.values(node.value, state) : defaults(), state);
        }
        break;
      case "assign":
        for (const state of states) {
          const values = evaluator.values(node.value, state);
          for (const [index, target] of node.targets.entries()) if (target) this.assign(target, values[index], state);
        }
        break;
      case "evaluate":
        for (const state of states) evaluator.values(node.expression, state);
        break;
      case "if": {
        const [taken, skipped] = this.test(node.test, states);
        return [
          ...this.statement(node.then, taken, jumps),
          ...node.else ? this.statement(node.else, skipped, jumps) : skipped
        ];
      }
      case "loop":
        return this.loop(node, states, jumps);
      case "break":
      case "continue":
      case "return":
        jumps[node.kind === "return" ? "leaves" : `${node.kind}s`].push(...states);
        return [];
      case "placeholder":
        if (this.placeholder) return this.placeholder(states, node.span);
        for (const state of states) this.unseen(state, "placeholder", node.span, []);
        break;
      case "revert":
        for (const state of states) {
          evaluator.use(
            state,
            "revert",
            { span: node.span },
            node.operands.flatMap((operand) => evaluator.values(operand, state)),
            none
          );
        }
        return [];
      case "assembly":
        return live(states.flatMap((state) => runBlock(machine, state, node.block)));
    }
    return live(states);
  }
  /** `&&` and `||` split the paths, so that each keeps what its right operand has checked. */
  test(test, states) {
    if (test.kind === "not" && isShortCircuit(test.operand)) {
      const [taken, skipped] = this.test(test.operand, states);
      return [skipped, taken];
    }
    if (isShortCircuit(test)) {
      const [taken, skipped] = this.test(test.left, states);
      const [alsoTaken, alsoSkipped] = this.test(test.right, test.operator === "&&" ? taken : skipped);
      return test.operator === "&&" ? [alsoTaken, [...skipped, ...alsoSkipped]] : [[...taken, ...alsoTaken], alsoSkipped];
    }
    const sides = states.map((state) => branch(this.machine, state, this.evaluator.clean(test, state), test.span));
    return [sides.flatMap(([taken]) => taken), sides.flatMap(([, skipped]) => skipped)];
  }
  assign(target, given, state) {
    const { evaluator } = this;
    const value2 = given ?? anyValue("a value", target.type, { origin: { kind: "unknown" } });
    if (target.kind === "variable" && ["local", "parameter", "return"].includes(target.variable.kind)) {
      bind(state, target.variable, value2);
    } else if (target.kind === "variable") {
      const effects = isInStorage(target.type) ? storageRead : none;
      applyEffects(state, evaluator.use(state, "store", target, [value2], effects), effects);
      state.world = /* @__PURE__ */ new Map();
    } else if (target.kind === "member" || target.kind === "index") {
      const [base, index] = evaluator.locate(target, state);
      const effects = isInStorage(target.type) ? storageRead : none;
      const step = evaluator.use(state, "store", target, [value2, base, index], effects);
      applyEffects(state, step, effects);
      if (isInMemory(target.base.type)) writePart(state, step, target, base, index, value2);
      else state.world = /* @__PURE__ */ new Map();
    } else this.unseen(state, "store", target.span, [value2, ...evaluator.values(target, state)]);
  }
  loop(node, states, jumps) {
    const { machine } = this;
    const entry = join(machine, states, node.span);
    if (!entry) return [];
    const test = (paths) => node.test ? this.test(node.test, paths) : [paths, []];
    const exits = solveLoop(machine, entry, {
      identity: node,
      span: node.span,
      node: void 0,
      pass: (head) => {
        const inner = noJumps();
        const [taken, skipped] = node.testsFirst ? test([head]) : [[head], []];
        const ends = [...this.statement(node.body, taken, inner), ...inner.continues];
        const updated = node.update ? this.statement(node.update, ends, inner) : ends;
        const [backs, done] = node.testsFirst ? [updated, []] : test(updated);
        return { backs, regular: [...skipped, ...done, ...inner.breaks], leaves: inner.leaves };
      }
    });
    jumps.leaves.push(...exits.leaves);
    return [...exits.regular];
  }
};
function isShortCircuit(test) {
  if (test.kind !== "binary" || test.operator !== "&&" && test.operator !== "||") return false;
  return mayRevert(test.right) || isShortCircuit(test.left);
}
var mayRevert = (expression) => expression.kind === "binary" && expression.checked && ["+", "-", "*"].includes(expression.operator) || operandsOf(expression).some(mayRevert);

// src/analysis/run.ts
var RUN_BUDGET = 1e5;
function runCallable(program, root, external) {
  const ownBudget = root.blocks.reduce((total, { body }) => total + (body ? 2 * budgetFor(body) : 0), 0);
  const machine = new Machine(RUN_BUDGET + ownBudget, root.kind === "constructor");
  const follows = followPolicy(machine, root, external);
  const isFirstCode = external && root.kind !== "constructor";
  const blank = Memory.blank();
  const args = root.parameters.map((parameter) => argumentFor(parameter, external));
  const state = new State(
    blank.withFreePointer(newFreePointer()).withZeroSlot(),
    isFirstCode ? ZERO : unknownReturndata()
  );
  return finished(machine, root, external, () => {
    for (const end of new SolidityInterpreter(machine, program, follows).invoke(root, args, state)) {
      machine.record(end, root.span, {
        kind: "finish",
        results: root.returns.map((variable) => readLocal(end, variable))
      });
    }
  });
}
function argumentFor(variable, controlled) {
  const { name, type } = variable;
  if (controlled && isInMemory(type))
    return new MemoryObject(name, type, { fresh: true, padded: true, controlled }).address;
  return anyValue(name, type, { origin: { kind: "parameter", variable, controlled }, controlled });
}
function runYul(body) {
  const machine = new Machine(10 * budgetFor(body));
  const visit = { block: void 0, body, pointer: unknown("mload(0x40)"), time: tick() };
  machine.visit = visit;
  return finished(machine, void 0, true, () => {
    for (const end of new YulInterpreter(machine, visit).run(new State(Memory.blank(), ZERO))) {
      machine.record(end, body.span, { kind: "finish", results: [] });
    }
  });
}
function finished(machine, root, external, interpret) {
  let exhausted = false;
  try {
    interpret();
  } catch (error) {
    if (!(error instanceof BudgetExhausted)) throw error;
    exhausted = true;
    machine.rewind(machine.openLoops[0] ?? machine.steps.length);
  }
  const { steps, speculative, skipped } = machine;
  return { root, external, steps, speculative, skipped, exhausted };
}

// src/analysis/facts.ts
var Facts = class {
  constructor(runs, code2, text, solidity) {
    this.runs = runs;
    this.code = code2;
    this.text = text;
    this.solidity = solidity;
    for (const run of runs) {
      for (const step of run.steps) {
        if (step.kind === "builtin") file(this.byBuiltin, step.name, { step, run });
        else file(this.byKind, step.kind, { step, run });
        if (step.breaches.length > 0) file(this.byKind, "breached", { step, run });
      }
    }
  }
  runs;
  code;
  text;
  solidity;
  memos;
  byKind = /* @__PURE__ */ new Map();
  byBuiltin = /* @__PURE__ */ new Map();
  /** Every execution of the named builtins, on every path of every run. */
  builtins(...names) {
    const lists = names.map((name) => this.byBuiltin.get(name) ?? []);
    return new Array().concat(...lists);
  }
  steps(kind) {
    return this.byKind.get(kind) ?? [];
  }
  /** The steps at which something that the memory model demands was not proved. */
  breached() {
    return this.byKind.get("breached") ?? [];
  }
};
function file(index, key, sighting) {
  const list = index.get(key);
  if (list) list.push(sighting);
  else index.set(key, [sighting]);
}
function perFacts(query) {
  const results = new Memo();
  return (facts) => {
    const result = results.get(facts) ?? query(facts);
    results.set(facts, result);
    return result;
  };
}
function analyseUnit(program, unit, callables = unit.callables) {
  const runs = callables.filter((callable) => callable.body && reachesAssembly(callable)).flatMap((root) => runsOf(program, root));
  const code2 = callables.flatMap(
    ({ blocks }) => blocks.flatMap((block) => block.body ? [{ body: block.body, block }] : [])
  );
  return new Facts(runs, code2, (span) => program.text(span), { program, unit });
}
function analyseYul(body, text) {
  return new Facts([runYul(body)], [{ body, block: void 0 }], text);
}
function runsOf(program, root) {
  const isEntry = root.kind !== "modifier" && (root.visibility === "external" || root.visibility === "public");
  const runs = [runCallable(program, root, isEntry)];
  const bearsProof = [root, ...root.callees.filter(({ visibility }) => visibility === "private")].some(
    ({ blocks }) => blocks.length > 0
  );
  if (isEntry && root.visibility === "public" && bearsProof) runs.push(runCallable(program, root, false));
  return runs;
}
function reachesAssembly(root) {
  const reached = /* @__PURE__ */ new Set([root]);
  for (const { blocks, callees } of reached) {
    if (blocks.length > 0) return true;
    for (const callee of callees) reached.add(callee);
  }
  return false;
}

// src/rules/support/steps.ts
var CALLS = ["call", "callcode", "delegatecall", "staticcall"];
var isTest = ({ kind }) => kind === "branch" || kind === "switch";
function actedOn(step) {
  switch (step.kind) {
    case "branch":
      return [step.condition];
    case "switch":
      return [step.subject];
    case "finish":
      return step.results;
    case "solidity":
      return step.operands;
    case "builtin":
      return isPure(step.name) || step.name === "pop" ? [] : step.args;
    default:
      return [];
  }
}
var conditionOf = (step) => step.kind === "branch" ? step.condition : step.kind === "switch" ? step.subject : void 0;

// src/rules/calls/support/scenario.ts
var MAX_STEPS = 1e3;
var MAX_NEW_TESTS = 24;
var MAX_DEPTH5 = 100;
var OPAQUE = /* @__PURE__ */ new Set(["merged", "returndata-size", "solidity", "unknown"]);
var UNSEEN_CODE = /* @__PURE__ */ new Set(["internal-call", "indirect-call"]);
var Scenario = class {
  constructor(assumed, isWatched = (symbol2) => assumed.has(symbol2)) {
    this.assumed = assumed;
    this.isWatched = isWatched;
    this.terms = new Map(assumed);
  }
  assumed;
  isWatched;
  terms;
  allowed = /* @__PURE__ */ new Map();
  depth = 0;
  /** What is left of a term once the assumed values are put in. */
  valueOf(term) {
    if (term.value !== void 0) return term;
    let value2 = this.terms.get(term);
    if (value2) return value2;
    value2 = ++this.depth > MAX_DEPTH5 ? term : this.substitute(term);
    this.depth--;
    this.terms.set(term, value2);
    return value2;
  }
  /** The steps from `start` on that can be reached, the nearest first. */
  *from(start) {
    const seen = /* @__PURE__ */ new Set([start]);
    for (const step of seen) {
      if (seen.size > MAX_STEPS) return;
      yield step;
      for (const next of this.successors(step)) seen.add(next);
    }
  }
  /** The first step from `start` on that can be reached and matches. */
  find(start, matches) {
    for (const step of this.from(start)) if (matches(step)) return step;
    return void 0;
  }
  canSucceed(start) {
    return this.find(start, succeeds) !== void 0;
  }
  /** Whether a value may turn on a watched symbol in a way that cannot be worked out. */
  hides(term) {
    const isUnsettled = (part) => part.operator === "lt" && this.valueOf(part).value === void 0 && symbolsOf(part).some(this.isWatched);
    if (findSource(term, isUnsettled)) return true;
    return symbolsOf(this.valueOf(term)).some(
      (symbol2) => OPAQUE.has(symbol2.origin?.kind ?? "") ? findSource(symbol2, this.isWatched) : this.isWatched(symbol2)
    );
  }
  substitute(term) {
    const { operator, origin } = term;
    if (origin?.kind === "narrowed") return this.valueOf(origin.clean);
    if (origin?.kind === "merged") {
      const possible = origin.alternatives?.filter(({ known }) => this.allows(known));
      const [only, ...others] = new Set(possible?.map(({ value: value2 }) => this.valueOf(value2)));
      return only && others.length === 0 ? only : term;
    }
    if (operator === "symbol" || term.inputs.every((input) => this.valueOf(input) === input)) return term;
    if (operator === "sum") {
      const { parts, constant: start } = term.linear;
      return parts.reduce((total, { atom, factor }) => add(total, times(this.valueOf(atom), factor)), constant(start));
    }
    const [a = term, b, c] = term.inputs.map((input) => this.valueOf(input));
    return isPure(operator) ? apply(operator, a, b, c) : select(a, b ?? term, c ?? term);
  }
  truthOf(test) {
    const { lo, hi } = this.valueOf(test);
    return lo > 0n ? true : hi === 0n ? false : void 0;
  }
  allows({ conditions, ranges }) {
    for (const [symbol2, { lo, hi }] of this.assumed) {
      const range = ranges.get(symbol2);
      if (range && (hi < range.lo || lo > range.hi)) return false;
    }
    const unjudged = [];
    let test = conditions;
    for (; test && !this.allowed.has(test) && unjudged.length < MAX_NEW_TESTS; test = test.previous)
      unjudged.push(test);
    let holds = !test || this.allowed.get(test) !== false;
    for (const each of unjudged.reverse()) {
      holds &&= each.truth === void 0 || this.truthOf(each.term) !== !each.truth;
      this.allowed.set(each, holds);
    }
    return holds;
  }
  successors(step) {
    if (step.kind === "solidity" && this.mayReject(step)) return [];
    const next = step.next.filter(({ known }) => known === step.known || this.allows(known));
    const test = conditionOf(step);
    if (!test) return next;
    const isDecided = step.kind === "branch" ? this.truthOf(test) !== void 0 : this.valueOf(test).value !== void 0;
    if (!isDecided) return this.hides(test) ? [] : next;
    const direct = next.filter(({ kind }) => kind !== "merge" && kind !== "loop");
    return direct.length > 0 ? direct : next;
  }
  /** Code that is not followed may check what it is given, and a decoder checks the length. */
  mayReject({ what, operands, returndata }) {
    const isUnseen = UNSEEN_CODE.has(what);
    if (!isUnseen && what !== "abi.decode") return false;
    const lengths = operands.flatMap((operand) => {
      const { origin } = operand;
      return (origin?.kind === "calldata-offset" ? origin.length : objectAt(operand)?.lengths) ?? [];
    });
    const given = isUnseen ? [...lengths, ...operands, returndata] : lengths;
    return given.some((term) => symbolsOf(term).some(this.isWatched));
  }
};
function carries(term, source) {
  const seen = /* @__PURE__ */ new Set([term]);
  for (const each of seen) {
    if (each === source) return true;
    const kind = each.origin?.kind;
    if (!kind || kind === "merged" || kind === "narrowed") for (const input of each.inputs) seen.add(input);
  }
  return false;
}

// src/rules/calls/support/calls.ts
var CREATIONS = ["create", "create2"];
var callBehind = ({ origin }) => origin?.kind === "returndata-size" ? origin.call : void 0;
var messageCalls = perFacts((facts) => {
  const calls = /* @__PURE__ */ new Map();
  const note = (step, run, name, target = ZERO, result) => {
    const after2 = step.next[0]?.returndata;
    const size = result && after2 && findSource(after2, (source) => callBehind(source) === result);
    if (size) calls.set(result, { step, run, name, target, result, size });
  };
  for (const { step, run } of facts.builtins(...CALLS)) note(step, run, step.name, step.args[1], step.result);
  for (const { step, run } of facts.steps("solidity"))
    if (CALLS.includes(step.what)) note(step, run, step.what, step.operands[0], step.results[0]);
  return calls;
});
var targetOf = ({ step, target }) => step.kind === "builtin" ? quote(step.node.args[1]) : value(target);
var makesCall = (step) => isBuiltin(step, ...CALLS, ...CREATIONS) || step.kind === "solidity" && (CALLS.includes(step.what) || step.what === "external-call");
var logs = (step) => step.kind === "builtin" ? step.name.startsWith("log") : step.kind === "solidity" && step.what === "emit";
var keepsRecord = (step) => logs(step) || writesStorage(step);
function writesStorage(step) {
  if (step.kind !== "solidity") return isBuiltin(step, "sstore", "tstore");
  const { what, expression } = step;
  if (what !== "store") return what === "push";
  const holder = expression && "base" in expression ? expression.base.type : void 0;
  return !(holder && "location" in holder && holder.location === "memory");
}
var rootsOf = (term) => symbolsOf(term).flatMap((symbol2) => symbol2.origin?.kind === "narrowed" ? rootsOf(symbol2.origin.clean) : [symbol2]);
var concerns = (term, address) => term === address || rootsOf(address).some((root) => dependsOn(term, root));
var readsCode = (term) => isResultOf(term, "extcodesize", "extcodehash");
var hasFixedTarget = ({ target }) => rootsOf(target).every((root) => isResultOf(root, "address"));
var answers = perFacts((facts) => {
  const calls = messageCalls(facts);
  const found = /* @__PURE__ */ new Map();
  const runs = new Set([...calls.values()].map(({ run }) => run));
  for (const { step: load2, run } of runs.size > 0 ? facts.builtins("mload") : []) {
    const word = load2.result;
    const source = runs.has(run) && word?.origin?.kind === "load" ? sourceOf(load2, word) : void 0;
    const call = source && calls.get(source.result);
    if (!word || !call) continue;
    const { address, start, writer } = source;
    const { parts, constant: skip } = minus(address.linear, start.address.linear);
    const offset = writer ? skip : skip - 32n;
    if (parts.length > 0 || !readsOutput(offset, start.size?.value)) continue;
    const leftover = writer && loadAt(writer.memory, address, writer.known);
    const answer = { load: load2, word, address, offset: offset - offset % 32n, leftover };
    const list = found.get(call);
    if (list) list.push(answer);
    else found.set(call, [answer]);
  }
  return found;
});
function readsOutput(offset, size = offset + 32n) {
  const overlap2 = min(offset + 32n, size) - max(offset, 0n);
  return overlap2 > 0n && overlap2 >= min(size, 20n);
}
function sourceOf(load2, { origin }) {
  if (origin?.kind !== "load") return void 0;
  let { address, pieces } = origin;
  const flag2 = address.linear.parts.find(({ atom }) => atom.origin?.kind === "call-result")?.atom;
  if (flag2) {
    address = new Scenario(/* @__PURE__ */ new Map([[flag2, ONE]])).valueOf(address);
    pieces = load2.memory.pieces(address, 32, load2.known);
  }
  for (const { write } of pieces) {
    if (!write?.step) continue;
    const { content, step: writer } = write;
    const isCopy = isBuiltin(writer, "returndatacopy") && writer.args[1] === ZERO;
    const result2 = content.kind === "output" ? content.call : isCopy ? callBehind(writer.returndata) : void 0;
    if (result2) return { result: result2, address, start: write, writer };
  }
  const region = load2.read?.region;
  if (region?.kind !== "object") return void 0;
  const result = callBehind(region.object.lengths[0] ?? ZERO);
  return result && { result, address, start: region.object, writer: void 0 };
}
var refusal = (call, words) => new Scenario(new Map([...returning(call, 32n), ...words.map(({ word }) => [word, ZERO])]));
function returning({ step, result, size }, bytes) {
  const data = step.kind === "solidity" ? objectAt(step.results[1] ?? ZERO) : void 0;
  const sizes = [size, ...data?.lengths ?? []];
  return [[result, ONE], ...sizes.map((each) => [each, constant(bytes)])];
}

// src/rules/calls/support/open-path.ts
var MAY_AUTHORISE = /* @__PURE__ */ new Set(["internal-call", "indirect-call", "modifier", "external-call", "ecrecover"]);
function mayTellCallersApart(symbol2, own) {
  const { origin } = symbol2;
  if (symbol2 === own || isChosen(symbol2) || readsCode(symbol2)) return false;
  switch (origin?.kind) {
    case "builtin":
      return ["caller", "origin", "address", "sload", "tload"].includes(origin.name);
    case "returndata-size":
      return origin.call !== own;
    case "merged":
      return symbol2.inputs.some((input) => findSource(input, (source) => isCredential(source, own)));
    default:
      return !["iterations", "calldata-length", "object-length", "object", "free-pointer"].includes(origin?.kind ?? "");
  }
}
var isCredential = (source, own) => source.operator === "symbol" && source.origin?.kind !== "merged" && mayTellCallersApart(source, own);
function narrows(test, truth, chosen) {
  if (!rootsOf(test).some((symbol2) => chosen.includes(symbol2))) return false;
  if (truth === void 0) return true;
  if (test.operator === "iszero") return narrows(test.input(0), !truth, chosen);
  if (test.operator === (truth ? "and" : "or")) return test.inputs.some((part) => narrows(part, truth, chosen));
  return test.operator === "eq" ? truth : !truth || test.operator !== "symbol";
}
function isLockAround(step, { origin, inputs }) {
  const writesIt = (other2) => {
    if (origin?.kind === "builtin")
      return isBuiltin(other2, origin.name.replace("load", "store")) && other2.args[0] === inputs[0];
    const target = other2.kind === "solidity" && other2.what === "store" ? other2.expression : void 0;
    return origin?.kind === "state" && target?.kind === "variable" && target.variable === origin.variable;
  };
  return findBefore(step, writesIt) !== void 0 && findAfter(step, writesIt) !== void 0;
}
function isOpenToAnyone({ step, run }, value2, isNoCheck) {
  const { root } = run;
  const isEntry = run.external && root?.kind !== "constructor" && root?.contract?.kind !== "library";
  if (!isEntry || run.speculative && root?.contract?.kind === "abstract") return false;
  const own = step.kind === "builtin" ? step.result : void 0;
  const chosen = rootsOf(value2).filter(isChosen);
  const isCheck = (symbol2) => mayTellCallersApart(symbol2, own) && !isLockAround(step, symbol2) && !isNoCheck?.(symbol2);
  for (let test = step.known.conditions; test; test = test.previous)
    if (narrows(test.term, test.truth, chosen) || rootsOf(test.term).some(isCheck)) return false;
  const mayAuthorise = (other2) => other2.kind === "solidity" && MAY_AUTHORISE.has(other2.what);
  const startsUnchecked = (earlier) => mayAuthorise(earlier) || makesCall(earlier) ? "stop" : earlier === run.steps[0];
  if (step !== run.steps[0] && !findBefore(step, startsUnchecked)) return false;
  const isLaterCheck = (later) => later.kind === "branch" && (findSource(later.condition, isSender) !== void 0 || rootsOf(later.condition).some((each) => chosen.includes(each)));
  return findAfter(step, (later) => isLaterCheck(later) ? "stop" : succeeds(later)) !== void 0;
}
var isSender = (term) => isResultOf(term, "caller", "origin");

// src/rules/calls/arbitrary-delegatecall.ts
var arbitraryDelegatecall = {
  id: "arbitrary-delegatecall",
  severity: "error",
  summary: "Any caller can choose the target of a `delegatecall`.",
  explanation: "Code that is reached by `delegatecall` or `callcode` runs with this contract's storage and funds. If an external function takes the target from its input and checks nobody's access, anyone can take the contract over.\n\nIt is an error when no test on the path looks at the sender, at storage, at a signature or at which target it is. It is a warning when the target comes from the end of the calldata, where a clone appends its arguments: the implementation can still be called directly.\n\nA call to the contract itself stays quiet, as do a target from storage, an internal helper, and a simulation that always reverts.",
  help: "Restrict who may call the function, or check the target against a list that the contract keeps.",
  bad: `function run(address plugin, bytes memory data) external {
    assembly {
        if iszero(delegatecall(gas(), plugin, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  good: `mapping(address => bool) approved;

function run(address plugin, bytes memory data) external {
    require(approved[plugin]);
    assembly {
        if iszero(delegatecall(gas(), plugin, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  *check(facts) {
    for (const at of facts.builtins("delegatecall", "callcode")) {
      const { name, node, args, span } = at.step;
      const [, target] = args;
      if (!target || target.hi < LEAST_RANGE || !rootsOf(target).every(isChosen) || target.value !== void 0)
        continue;
      if (!isOpenToAnyone(at, target)) continue;
      const entry = at.run.root ? code(at.run.root.name || at.run.root.kind) : "this code";
      yield {
        at,
        span,
        severity: findSource(target, isCalldataSize) ? "warning" : "error",
        message: `Any caller of ${entry} chooses ${quote(node.args[1])}, the target of this ${code(name)}, and nothing checks their access. Their code then runs with this contract's storage and funds.`
      };
    }
  }
};
var LEAST_RANGE = 1n << 96n;

// src/rules/calls/arbitrary-storage-write.ts
var arbitraryStorageWrite = {
  id: "arbitrary-storage-write",
  severity: "error",
  summary: "Any caller can choose the slot of an `sstore`.",
  explanation: "If an external function writes to a slot that its caller picks, and checks nobody's access, anyone can overwrite the owner, a balance or the implementation. Adding the caller's whole word to a fixed slot or to a hash is no better, since the sum wraps round to every slot. A `tstore` gives a warning, as does a path that only tests a switch in storage, which is the same for every caller.\n\nA slot that is the hash of the input stays quiet. So do an index that is checked or has a narrow type, an internal slot setter, and any path with a test of the sender, of other storage or of a signature.",
  help: "Hash the caller's key with a fixed prefix, bound the index, or restrict who may call the function.",
  bad: `function note(bytes32 key, uint256 text) external {
    assembly {
        sstore(key, text)
    }
}`,
  good: `function note(bytes32 key, uint256 text) external {
    assembly {
        mstore(0x00, key)
        mstore(0x20, 7)
        sstore(keccak256(0x00, 0x40), text)
    }
}`,
  *check(facts) {
    const reported = /* @__PURE__ */ new Set();
    for (const at of facts.builtins("sstore", "tstore")) {
      const { name, node, args, span } = at.step;
      const key = at.run.external && args[0] ? freeKeyIn(args[0]) : void 0;
      if (!key || reported.has(key) || !isOpenToAnyone(at, key, (symbol2) => isSameForAll(at, symbol2))) continue;
      reported.add(key);
      const entry = at.run.root ? code(at.run.root.name || at.run.root.kind) : "this code";
      const storage = name === "sstore" ? "storage" : "transient storage";
      yield {
        at,
        span,
        severity: name === "sstore" && isOpenToAnyone(at, key) ? "error" : "warning",
        message: `Any caller of ${entry} chooses ${value(key)}, and with it the slot ${quote(node.args[0])} of this ${code(name)}. Nothing checks their access, so they can overwrite any variable in ${storage}.`
      };
    }
  }
};
function isSameForAll({ step, run }, { origin, inputs, type }) {
  if (origin?.kind === "builtin") return origin.name === "sload" && inputs[0] === step.args[0];
  if (origin?.kind !== "state" || origin.variable.kind !== "state" || type?.kind === "address") return false;
  const assigns = (other2) => other2.kind === "solidity" && other2.expression?.kind === "variable" && other2.expression.variable === origin.variable;
  return !run.steps.some(assigns);
}
function freeKeyIn(slot) {
  if (slot.operator === "xor") return slot.inputs.map(freeKeyIn).find((key) => key !== void 0);
  if (slot.operator === "symbol") return slot.hi === MAX_WORD && isChosen(slot) ? slot : void 0;
  if (slot.operator !== "sum") return void 0;
  const keys = slot.linear.parts.filter(({ factor }) => factor % MAX_STRIDE !== 0n).map(({ atom }) => freeKeyIn(atom));
  return keys.find((key) => key !== void 0);
}
var MAX_STRIDE = 256n;

// src/rules/calls/calldata-encoding-assumed.ts
var calldataEncodingAssumed = {
  id: "calldata-encoding-assumed",
  severity: "error",
  summary: "Assembly assumes that dynamic calldata lies where a standard encoder would put it.",
  explanation: "The ABI reaches dynamic values through offsets, and Solidity accepts any offsets that stay inside the calldata. The sender can reorder the values, leave gaps or overlap them. Assembly that counts on the usual layout then sees other data than Solidity does, so two requests can share a hash, or a check can look at a decoy.\n\nIt is an error to copy a range whose size is the distance to a separately encoded value, or to read at a fixed distance past the head of a dynamic struct. A fixed position past the head of the function's own arguments is an error too, and a warning when it is read in an internal function.\n\nCode that follows the offsets or tests them stays quiet, as does the distance between slices of one value.",
  help: "Reach each dynamic value through its own `.offset` and `.length`, or revert unless the offsets are the usual ones.",
  bad: `struct Order { uint256 nonce; bytes action; bytes signature; }

function idOf(Order calldata order) external pure returns (bytes32 id) {
    bytes calldata signature = order.signature;
    assembly {
        let size := sub(signature.offset, order)
        calldatacopy(mload(0x40), order, size)
        id := keccak256(mload(0x40), size)
    }
}`,
  good: `struct Order { uint256 nonce; bytes action; bytes signature; }

function idOf(Order calldata order) external pure returns (bytes32 id) {
    bytes calldata action = order.action;
    assembly {
        let p := mload(0x40)
        mstore(p, calldataload(order))
        calldatacopy(add(p, 0x20), action.offset, action.length)
        id := keccak256(p, add(action.length, 0x20))
    }
}`,
  *check(facts) {
    const reported = /* @__PURE__ */ new Set();
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const position = positionOf(at.step);
      if (!position || reported.has(at.run)) continue;
      const hit7 = spansValues(at) ?? pastStructHead(at, position) ?? pastArgumentHead(at, position);
      if (!hit7 || testsLayout(at.run)) continue;
      reported.add(at.run);
      yield hit7;
    }
  }
};
function unsliced(base) {
  const parent = base.origin?.kind === "calldata-offset" && isSlice(base) ? base.origin.parent : void 0;
  const whole = parent && calldataBase(parent);
  return whole ? unsliced(whole) : base;
}
function isPlacedBySender(base) {
  const { origin, type } = base;
  if (origin?.kind !== "calldata-offset" || !type || !isDynamic(type) || isSlice(base)) return false;
  return origin.controlled || origin.parent !== void 0;
}
function spansValues(at) {
  const { step } = at;
  const ends = step.args[2]?.linear.parts.filter(({ atom }) => isCalldataOffset(atom)) ?? [];
  const [to, from] = [1n, -1n].map((sign) => ends.find(({ factor }) => factor === sign)?.atom);
  if (!to || !isPlacedBySender(unsliced(to)) || from && unsliced(to) === unsliced(from)) return void 0;
  const start = from ? calldataName(from) : "a fixed position";
  return {
    at,
    span: step.span,
    message: `${quoteStep(step)} copies the calldata from ${start} up to ${calldataName(to)}, which assumes the usual order of encoding. The sender sets the offsets, and can move data out of that range or into it.`
  };
}
function pastStructHead(at, position) {
  const base = calldataBase(position);
  const type = base?.type;
  if (!base || type?.kind !== "struct" || !isDynamic(type)) return void 0;
  const { parts, constant: distance } = minus(position.linear, single(base));
  const head = type.members.reduce((size, member) => size + headSize(member.type), 0n);
  if (parts.length > 0 || distance < head) return void 0;
  return {
    at,
    span: at.step.span,
    message: `${quoteStep(at.step)} reads ${hex(distance)} bytes into ${calldataName(base)}, whose head ends at ${hex(head)}. ${DECOY}`
  };
}
function pastArgumentHead(at, { value: position }) {
  const { step, run } = at;
  const { root } = run;
  if (position === void 0 || !run.external || root?.kind !== "function") return void 0;
  if (!hasDynamicParameter(root) || position < headPosition(root) || position > FARTHEST) return void 0;
  return {
    at,
    span: step.span,
    severity: step.frame?.calls.length ? "warning" : "error",
    message: `${quoteStep(step)} reads position ${hex(position)}, past the head of the arguments of ${code(root.name)}. ${DECOY}`
  };
}
var DECOY = "The sender's offsets decide what lies there, so it can differ from the value that Solidity decodes.";
var FARTHEST = 0xffffn;
function testsLayout({ steps, root }) {
  const isOffsetWord = (symbol2) => {
    if (!isCalldataWord(symbol2)) return false;
    const position = symbol2.input(0);
    if (position.value === void 0) return isInHeadOfDynamicMember(position);
    const parameter = root && parameterAt(root, position.value);
    return parameter !== void 0 && isDynamic(parameter.type);
  };
  const isLayout = (symbol2) => isCalldataOffset(symbol2) || isOffsetWord(symbol2);
  return steps.some((step) => step.kind === "branch" && symbolsOf(step.condition).some(isLayout));
}
function isInHeadOfDynamicMember(position) {
  const type = calldataBase(position)?.type;
  if (type?.kind !== "struct") return false;
  let end = 0n;
  const member = type.members.find((each) => position.linear.constant < (end += headSize(each.type)));
  return member !== void 0 && isDynamic(member.type);
}

// src/rules/support/nearby.ts
var REACH = 300;
function within(matches) {
  let left = REACH;
  return (step) => left-- > 0 ? matches(step) : "stop";
}
var findNearAfter = (step, matches) => findAfter(step, within(matches));
var findNearBefore = (step, matches) => findBefore(step, within(matches));
var findNear = (step, matches) => findNearAfter(step, matches) ?? findNearBefore(step, matches);
var isComparedLater = (step, matches) => findNearAfter(step, (later) => later.kind === "branch" && !!findSource(later.condition, matches)) !== void 0;

// src/rules/support/used-bytes.ts
var MAX_DEPTH6 = 3;
function usedBytes({ step, run }) {
  const uses = step.result ? usesOf(run, step.result) : [];
  const own = uses.filter((use) => findNearAfter(step, (later) => later === use.step));
  const bits = own.reduce((all2, use) => all2 | bitsTaken(run, use, MAX_DEPTH6), 0n);
  if (bits === 0n) return void 0;
  return { from: BigInt(256 - bitLength(bits) >> 3), to: BigInt(32 - (trailingZeros(bits) >> 3)) };
}
var usedBits = (run, value2, depth) => depth === 0 ? MAX_WORD : usesOf(run, value2).reduce((bits, use) => bits | bitsTaken(run, use, depth), 0n);
function bitsTaken(run, use, depth) {
  const { step, position, output } = use;
  if (step.kind !== "builtin") return output ? significantBits(output.variable.type) : MAX_WORD;
  const other2 = otherOperand(use).value;
  const onward = () => step.result ? usedBits(run, step.result, depth - 1) : 0n;
  switch (step.name) {
    case "and":
      return other2 ?? 0n;
    case "shr":
    case "sar":
      return position === 0 ? MAX_WORD : other2 === void 0 || other2 > 255n ? 0n : onward() << other2 & MAX_WORD;
    case "shl":
      return position === 0 ? MAX_WORD : other2 === void 0 || other2 > 255n ? 0n : onward() >> other2;
    case "div":
      return position === 1 ? MAX_WORD : other2 ? MAX_WORD ^ (1n << BigInt(bitLength(other2) - 1)) - 1n : 0n;
    case "byte":
      return position === 0 ? MAX_WORD : other2 === void 0 || other2 > 31n ? 0n : 0xffn << 248n - 8n * other2;
    case "or":
    case "xor":
    case "not":
      return onward();
    case "mstore8":
      return 0xffn;
    case "pop":
      return 0n;
    case "mstore":
    case "sstore":
    case "tstore":
      return position === 1 ? 0xffn << 248n : MAX_WORD;
    default:
      return MAX_WORD;
  }
}
var isMaskedAtRunTime = (run, word) => usesOf(run, word).some(
  (use) => isBuiltin(use.step, "and", "shr", "shl", "byte") && otherOperand(use).value === void 0
);

// src/rules/calls/calldata-out-of-bounds.ts
var calldataOutOfBounds = {
  id: "calldata-out-of-bounds",
  severity: "error",
  summary: "Assembly reads before the `.offset` or past the `.length` of a calldata value.",
  explanation: "`calldataload` and `calldatacopy` check no bounds. Next to a `bytes` value or an array lies other calldata, which the sender picks freely and which no hash or signature of the value covers. A selector that is loaded from an empty payload can pass a check, while the call that follows gets no data.\n\nThe rule reports a read only with values for which the path succeeds and uses the outside bytes. It is an error when the same value is also hashed or passed on whole, or when its length is checked but not enough. Reading the word before a slice as its length is an error too: only an ABI-decoded value has one. Any other case is a warning.\n\nA length check before or after the read stays quiet, as do bytes that are masked or shifted away. An internal function is judged by what the project passes to it, or by a least length that it demands itself.",
  help: "Check the length first, as in `require(data.length >= 4)`, or use a Solidity slice, which checks it.",
  bad: `mapping(bytes4 => bool) allowed;

function relay(address target, bytes calldata data) external returns (bool ok) {
    bytes4 selector;
    assembly {
        selector := shl(224, shr(224, calldataload(data.offset)))
    }
    require(allowed[selector]);
    (ok,) = target.call(data);
}`,
  good: `mapping(bytes4 => bool) allowed;

function relay(address target, bytes calldata data) external returns (bool ok) {
    require(data.length >= 4);
    bytes4 selector;
    assembly {
        selector := shl(224, shr(224, calldataload(data.offset)))
    }
    require(allowed[selector]);
    (ok,) = target.call(data);
}`,
  *check(facts) {
    const reported = /* @__PURE__ */ new Set();
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const read = readOf(at, reported);
      const hit7 = read && (pastEnd(read) ?? beforeStart(read));
      if (!read || !hit7) continue;
      reported.add(read.base);
      yield hit7;
    }
  }
};
function readOf(at, reported) {
  const { step } = at;
  const position = positionOf(step);
  const base = position && calldataBase(position);
  if (base?.origin?.kind !== "calldata-offset" || !position || base.hi === 0n || reported.has(base)) return void 0;
  const { length, stride, controlled } = base.origin;
  const offset = minus(position.linear, single(base));
  if (!length || !(controlled || hasMinimumLength(at, length, offset)) || symbolsOf(position).some(isCalldataWord))
    return void 0;
  const value2 = { at, base, length, stride };
  const size = step.name === "calldatacopy" ? step.args[2] : void 0;
  if (size) {
    const bytes = size.value === void 0 ? shift(step.known.integer(size), -31n) : number(size.value);
    return { ...value2, start: offset, end: plus(offset, bytes) };
  }
  const used = usedBytes(at);
  return used && { ...value2, start: shift(offset, used.from), end: shift(offset, used.to) };
}
var hasMinimumLength = ({ step: { known, frame } }, length, offset) => !frame?.calls.length && offset.parts.length === 0 && offset.constant > 0n && known.range(length).lo > 1n;
var isInLoop = ({ parts }) => parts.some(({ atom }) => isIteration(atom));
var isFree = (symbol2) => isChosen(symbol2) || isIteration(symbol2);
function show({ at, base, length, start }, goal) {
  const { step } = at;
  const { known, result } = step;
  if (known.proves(shift(negate(goal), -1n))) return void 0;
  for (let test = known.conditions; test; test = test.previous) {
    if (test.term === base) return void 0;
  }
  const isOwnTest = (test) => carries(test, length) && !symbolsOf(test).some(isIteration);
  const testsLength = (later) => isTest(later) && actedOn(later).some(isOwnTest);
  if (!result && findAfter(step, testsLength)) return void 0;
  const witness = findWitness(known, goal, (symbol2) => symbol2 === length || isFree(symbol2));
  if (!witness) return void 0;
  const replay = new Scenario(new Map([...witness].map(([symbol2, word]) => [symbol2, constant(word)])));
  if (isInLoop(start)) return replay.find(step, ({ kind }) => kind === "loop") && witness;
  const use = result ? replay.find(step, (later) => actedOn(later).some((term) => carries(replay.valueOf(term), result))) : step;
  return use && replay.canSucceed(use) ? witness : void 0;
}
function pastEnd(read) {
  const { at, base, length, stride, end } = read;
  const goal = shift(combine(end, at.step.known.integer(length), -stride), -1n);
  const witness = show(read, goal);
  return witness && outside(read, `past the end of ${calldataName(base)}${when(witness)}`);
}
function beforeStart(read) {
  const { at, base, start } = read;
  const isLengthWord = start.parts.length === 0 && start.constant < 0n && start.constant >= -32n;
  if (isLengthWord && !isSlice(base)) return void 0;
  const witness = show(read, shift(negate(start), -1n));
  if (!witness || !isLengthWord) return witness && outside(read, `before ${calldataName(base)}${when(witness)}`);
  return {
    at,
    span: at.step.span,
    message: `${quoteStep(at.step)} reads the word before ${calldataName(base)}, which is a slice. Only an ABI-decoded value has its length there, so this gets other data.`,
    help: "Take the length from `.length`."
  };
}
function outside({ at, base, length, stride, start, end }, where) {
  const { step } = at;
  const whole = wholeUseOf(step, base);
  const isUndersized = (isInLoop(start) || step.known.range(length).lo > 0n) && wasTested(step.known, (source) => source === length);
  const padded = (step.known.range(length).lo * stride + 31n) / 32n * 32n;
  const isInPadding = !isSlice(base) && end.parts.length === 0 && start.constant === 0n && end.constant <= padded;
  return {
    at,
    span: step.span,
    severity: (whole || isUndersized) && at.run.external && !isInPadding ? "error" : "warning",
    message: `${quoteStep(step)} reads ${where}. The code then acts on calldata that the sender chooses apart from that value.`,
    related: whole ? [{ span: whole.span, message: "Here the value is taken without those bytes." }] : []
  };
}

// src/rules/calls/support/by-node.ts
function byNode(items) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(item.step.node);
    if (group) group.push(item);
    else groups.set(item.step.node, [item]);
  }
  return groups;
}

// src/rules/calls/fixed-calldata-position.ts
var fixedCalldataPosition = {
  id: "fixed-calldata-position",
  severity: "error",
  summary: "A function reads its argument at a fixed calldata position, but is also called internally.",
  explanation: "An internal call does not change the calldata. A function that reads `calldataload(4)` gets its own first argument only when it is the entry point; called from another function, it gets that function's.\n\nIt is an error when the project calls such a `public` function internally with a value that does not lie at that position. It is a warning when that value is only logged, and when an internal function reads a position for entry points that keep values of different types there.\n\nAn `external` function stays quiet, as do a read of the selector and a caller that passes its own parameter on in the same position.",
  help: "Use the parameter by its name, or its `.offset` if it lies in calldata.",
  bad: `function high(uint256 packed) public pure returns (uint256 half) {
    assembly {
        half := shr(128, calldataload(4))
    }
}

function highOfSum(uint256 a, uint256 b) external pure returns (uint256) {
    return high(a + b);
}`,
  good: `function high(uint256 packed) public pure returns (uint256 half) {
    assembly {
        half := shr(128, packed)
    }
}

function highOfSum(uint256 a, uint256 b) external pure returns (uint256) {
    return high(a + b);
}`,
  *check(facts) {
    const byInternalCode = [];
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const position = positionOf(at.step)?.value;
      const { frame } = at.step;
      if (position === void 0 || !frame?.calls.length) continue;
      const read = { ...at, position };
      const called = publicCalleeOf(frame, position);
      const hits = called ? wordsOf(read).map((word) => wrongArgument(word, called)) : [];
      const hit7 = hits.find((each) => each !== void 0);
      if (hit7) yield hit7;
      else if (!called && at.run.external && at.step.name === "calldataload") byInternalCode.push(read);
    }
    for (const reads of byNode(byInternalCode).values()) yield* differingLayouts(reads);
  }
};
var MAX_WORDS = 16n;
function wordsOf(read) {
  const size = read.step.name === "calldatacopy" ? read.step.args[2]?.value ?? 32n : 32n;
  const length = Number(max(1n, min(size / 32n, MAX_WORDS)));
  return Array.from({ length }, (_, index) => ({ ...read, position: read.position + 32n * BigInt(index) }));
}
function publicCalleeOf(innermost, position) {
  for (let frame = innermost; frame?.calls.length; frame = frame.parent) {
    const { callable } = frame;
    if (callable.kind === "function" && callable.visibility === "public" && parameterAt(callable, position))
      return callable;
  }
  return void 0;
}
function wrongArgument(at, callee) {
  const { step, run, position } = at;
  const parameter = parameterAt(callee, position);
  const call = findBefore(step, (earlier) => earlier.kind === "call" && earlier.callee === callee);
  const argument = parameter && call?.kind === "call" ? call.args[callee.parameters.indexOf(parameter)] : void 0;
  if (!call || !parameter || !argument || liesAt(run, argument, headPosition(callee, parameter))) return void 0;
  const { result } = step;
  const actions = result ? run.steps.filter((other2) => actedOn(other2).some((term) => carries(term, result))) : [];
  return {
    at,
    span: step.span,
    severity: actions.length > 0 && actions.every(logs) ? "warning" : "error",
    message: `${quoteStep(step)} reads ${code(parameter.name || "a parameter")} at calldata position ${hex(position)}, but ${code(callee.name)} is also called internally. It then reads the calldata of the outer function instead of its argument.`,
    related: [{ span: call.span, message: "The internal call is here." }]
  };
}
function liesAt({ root, external }, argument, position) {
  const [symbol2, ...others] = rootsOf(argument);
  const isPlain2 = symbol2 && others.length === 0 && argument.operator !== "sum";
  const parameter = isPlain2 && root?.parameters.find(({ name }) => [name, `${name}.offset`].includes(symbol2.name ?? ""));
  return !!root && !!parameter && (!external || headPosition(root, parameter) === position);
}
function* differingLayouts(reads) {
  const layouts = reads.flatMap((at) => {
    const { position } = at;
    const { root } = at.run;
    const parameter = root && parameterAt(root, position);
    return parameter ? [{ at, position, root, parameter }] : [];
  });
  const isValue2 = ({ parameter: { type } }) => !("location" in type);
  const [first, ...rest] = layouts.filter(isValue2);
  const other2 = rest.find(
    ({ position, parameter }) => position === first?.position && parameter.type.kind !== first.parameter.type.kind
  );
  if (!first || !other2) return;
  yield {
    at: other2.at,
    span: other2.at.step.span,
    severity: "warning",
    message: `${quoteStep(other2.at.step)} reads ${code(first.parameter.name)} when ${code(first.root.name)} is the entry point, but ${code(other2.parameter.name)}, of another type, when ${code(other2.root.name)} is.`,
    help: "Pass the value as an argument.",
    related: [first, other2].map(({ parameter }) => ({ span: parameter.span, message: "This lies at that position." }))
  };
}

// src/rules/calls/missing-code-check.ts
var SELECTOR_SIZE2 = 4n;
var MAX_INPUT = 0x200n;
var missingCodeCheck = {
  id: "missing-code-check",
  severity: "error",
  summary: "Empty returndata is taken as success from an address that may have no code.",
  explanation: "A call to an address with no code succeeds and returns nothing. Code that accepts an empty answer, as it must for some tokens, therefore accepts a token that is not deployed yet, and credits a transfer that never happened.\n\nThe rule looks at calls to an address that the caller of an external function picks, so a library's transfer helper is judged where the project uses it. It is an error when the code rejects a false answer, accepts an empty one and credits the transfer. It is a warning when nothing is credited, when the code calls a fixed function and asks for no answer, or when the target of a `delegatecall` is only checked not to be zero. So is a call to a mapping's entry that may be unset.\n\nA test of `extcodesize`, before or after the call, stays quiet. So do an address that is looked up in an allow-list, an ether send, and a call that only forwards the caller's data.",
  help: "When the returndata is empty, also require `extcodesize(target)` to be non-zero.",
  bad: `mapping(address => uint256) credit;

function deposit(address token, uint256 amount) external {
    bytes memory data = abi.encodeWithSelector(0x23b872dd, msg.sender, address(this), amount);
    assembly {
        if iszero(call(gas(), token, 0, add(data, 0x20), mload(data), 0, 0x20)) { revert(0, 0) }
        if iszero(or(iszero(returndatasize()), eq(mload(0), 1))) { revert(0, 0) }
    }
    credit[token] += amount;
}`,
  good: `mapping(address => uint256) credit;

function deposit(address token, uint256 amount) external {
    bytes memory data = abi.encodeWithSelector(0x23b872dd, msg.sender, address(this), amount);
    assembly {
        if iszero(extcodesize(token)) { revert(0, 0) }
        if iszero(call(gas(), token, 0, add(data, 0x20), mload(data), 0, 0x20)) { revert(0, 0) }
        if iszero(or(iszero(returndatasize()), eq(mload(0), 1))) { revert(0, 0) }
    }
    credit[token] += amount;
}`,
  *check(facts) {
    for (const call of messageCalls(facts).values()) {
      const roots = call.run.external ? rootsOf(call.target) : [];
      const isPicked2 = (root) => isChosen(root) || mayBeUnsetEntry(call.step.known, root);
      if (roots.length === 0 || !roots.every(isPicked2)) continue;
      const hit7 = judge(call, answers(facts).get(call) ?? []);
      if (hit7 && !isVetted(call)) yield hit7;
    }
  }
};
function isVetted({ step, target }) {
  const own = rootsOf(target);
  const isLookup = (symbol2) => !own.includes(symbol2) && concerns(symbol2, target);
  for (let test = step.known.conditions; test; test = test.previous)
    if (narrows(test.term, test.truth, own) || rootsOf(test.term).some(isLookup)) return true;
  const callsIt = (earlier) => earlier.kind === "solidity" && earlier.what === "external-call" && concerns(earlier.operands[0] ?? ZERO, target);
  return findBefore(step, callsIt) !== void 0;
}
function accepts(scenario, { step, run }) {
  const isFalse = (result, index) => run.root?.returns[index]?.type.kind === "bool" && (scenario.valueOf(result) === ZERO || scenario.hides(result));
  const endsWell = (end) => succeeds(end) && !(end.kind === "finish" && end.results.some(isFalse));
  return scenario.find(step, endsWell) !== void 0;
}
function judge(call, words) {
  const { step, run, name, target, size } = call;
  const [first] = words;
  const mayBeUnset = !rootsOf(target).every(isChosen);
  const wantsCode = mayBeUnset ? step.kind === "builtin" && !!step.read : name === "delegatecall" && isTestedForZero(call);
  if (!first && !wantsCode && !(name === "call" && callsFixedFunction(step))) return void 0;
  const isWord = (symbol2) => words.some(({ word }) => word === symbol2);
  const presets = words.flatMap(
    ({ word, leftover }) => leftover?.value === void 0 ? [] : [[word, leftover]]
  );
  const empty = new Scenario(
    new Map([...returning(call, 0n), ...presets]),
    (symbol2) => symbol2 === size || isWord(symbol2) || readsCode(symbol2) && concerns(symbol2, target)
  );
  if (!accepts(empty, call) || first && !wantsCode && accepts(refusal(call, words), call)) return void 0;
  const credit = wantsCode || namesContract(step) ? empty.find(step, keepsRecord) ?? findNearBefore(step, keepsRecord) : empty.find(step, writesStorage);
  if (!credit && !(mayBeUnset && name === "delegatecall") && (!first || step.span.source !== run.root?.span.source))
    return void 0;
  const place = step.kind === "builtin" ? step : first?.load ?? step;
  return {
    at: { step: place, run },
    span: place.span,
    severity: credit && first && !wantsCode && !mayBeUnset ? "error" : "warning",
    message: `The ${code(name)} to ${targetOf(call)} counts as a success when it returns nothing, and nothing checks that the address has code. The caller can name ${mayBeUnset ? "a key that was never set" : "an empty account"}, and the code goes on as though the call had been carried out.`,
    related: credit ? [{ span: credit.span, message: "This takes effect all the same." }] : []
  };
}
function isTestedForZero({ step, target }) {
  return step.kind === "builtin" && step.known.range(target).lo === 1n;
}
function inputOf(step) {
  if (step.kind === "solidity") return step.operands.slice(1);
  const input = step.kind === "builtin" ? step.read : void 0;
  if (!input) return [];
  const pieces = step.memory.piecesAt(input, Number(min(input.size.value ?? SELECTOR_SIZE2, MAX_INPUT)), step.known);
  return pieces.flatMap(({ write }) => write && "value" in write.content ? [write.content.value] : []);
}
function namesContract(step) {
  const isSelf = (term) => isResultOf(term, "address");
  const address = step.kind === "builtin" ? step.read?.address : void 0;
  return [...inputOf(step), ...address ? symbolsOf(address) : []].some((term) => findSource(term, isSelf));
}
function callsFixedFunction(step) {
  if (step.kind !== "builtin" || !step.read || step.write) return false;
  const { region } = step.read;
  if (region.kind !== "object") return inputOf(step)[0]?.value !== void 0;
  const encodes = (earlier) => earlier.kind === "solidity" && earlier.results[0] === region.object.address && /^abi\.encode[WC]/.test(earlier.what);
  return findNearBefore(step, encodes) !== void 0;
}

// src/rules/calls/stale-returndata.ts
var staleReturndata = {
  id: "stale-returndata",
  severity: "error",
  summary: "Returndata, or its size, is taken from another call than the one it is meant for.",
  explanation: "There is one returndata buffer, and every call or creation replaces it. The rule finds three mix-ups:\n\n- `returndatasize()` stands to the right of its call in one condition. Yul evaluates arguments from right to left, so it is read before the call.\n- A size that was saved after one call is used to copy the returndata of a later one.\n- The outcome of one call is handled with the returndata of a later one. This is a warning.\n\n`returndatasize()` as a cheap zero before the first call stays quiet.",
  help: "Read the returndata and its size right after the call that they belong to, before any other call.",
  bad: `function answers(address oracle) internal view returns (bool ok) {
    assembly {
        ok := and(staticcall(gas(), oracle, 0, 0, 0, 0), eq(returndatasize(), 0x20))
    }
}`,
  good: `function answers(address oracle) internal view returns (bool ok) {
    assembly {
        ok := and(eq(returndatasize(), 0x20), staticcall(gas(), oracle, 0, 0, 0, 0))
    }
}`,
  *check(facts) {
    yield* readTooEarly(facts);
    yield* copiedTooLate(facts);
    yield* testedTooLate(facts);
  }
};
var contains = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;
function* readTooEarly(facts) {
  for (const at of facts.builtins(...CALLS)) {
    const { step } = at;
    const isToTheRight = (other2) => other2.kind === "builtin" && other2.span.start > step.span.start;
    const size = findBefore(
      step,
      (earlier) => isToTheRight(earlier) ? isBuiltin(earlier, "returndatasize") && !contains(step.span, earlier.span) : "stop"
    );
    const whole = size && findAfter(step, (later) => later.kind === "builtin" ? joins(later, step, size) : "stop");
    if (!whole || !isBuiltin(whole, "and", "or", "mul")) continue;
    if (findBefore(size, (earlier) => contains(whole.span, earlier.span) ? makesCall(earlier) : "stop")) continue;
    yield {
      at,
      span: step.span,
      message: `\`returndatasize()\` is read before the ${code(step.name)} to ${quote(step.node.args[1])} is made, since Yul evaluates arguments from right to left. The test sees the size of an earlier call, or 0.`,
      help: "Make the call the last argument, or store its result in a variable first.",
      related: [{ span: size.span, message: "This is evaluated first." }]
    };
  }
}
var joins = ({ span }, one, other2) => contains(span, one.span) && contains(span, other2.span);
function* copiedTooLate(facts) {
  const calls = messageCalls(facts);
  for (const at of facts.builtins("returndatacopy")) {
    const { step } = at;
    const { args, known, returndata, span } = step;
    const flag2 = callBehind(returndata);
    if (flag2 && args[2] === returndata && known.range(flag2).hi === 0n) continue;
    const saved = args.slice(2).flatMap(symbolsOf).find((symbol2) => symbol2.origin?.kind === "returndata-size" && !dependsOn(returndata, symbol2));
    const latest = findNearBefore(step, makesCall);
    if (!latest) continue;
    const related = [{ span: latest.span, message: "This call replaces the returndata." }];
    if (saved && findBefore(step, (earlier) => earlier.returndata === saved && makesCall(earlier))) {
      const message2 = `${quoteStep(step)} copies with a size that was saved before a later call replaced the returndata. It copies that call's data, or halts if there is less of it.`;
      yield { at, span, message: message2, related };
      continue;
    }
    const next = findAfter(step, (later) => isTest(later) || makesCall(later) && "stop");
    const handled = [known.conditions?.term, next && actedOn(next)[0]].map((test) => test ? symbolsOf(test) : []).map(([flag3, ...others]) => flag3 && others.length === 0 ? calls.get(flag3) : void 0).find((call) => call && !dependsOn(returndata, call.size) && isUntestedAt(latest, call));
    if (!handled || known.range(handled.result).lo > 0n) continue;
    const message = `${quoteStep(step)} handles the outcome of the ${code(handled.name)} to ${targetOf(handled)}, but a later call has replaced its returndata. Its answer, or the reason for its failure, is lost.`;
    yield { at, span, severity: "warning", message, related };
  }
}
var isUntestedAt = (step, { result }) => !wasTested(step.known, (source) => source === result);
function* testedTooLate(facts) {
  const calls = messageCalls(facts);
  if (calls.size < 2) return;
  for (const at of facts.steps("branch")) {
    const { step } = at;
    const result = step.visit && callBehind(step.returndata);
    const latest = result && calls.get(result);
    const symbols = latest ? symbolsOf(step.condition) : [];
    if (!latest || !symbols.includes(latest.size) || symbols.includes(latest.result)) continue;
    const meant = symbols.map((symbol2) => calls.get(symbol2)).find((call) => call && !symbols.includes(call.size));
    if (!meant) continue;
    yield {
      at,
      span: step.span,
      severity: "warning",
      message: `This tests the result of the ${code(meant.name)} to ${targetOf(meant)} along with \`returndatasize()\`, but the size is that of the later ${code(latest.name)} to ${targetOf(latest)}.`,
      related: [{ span: latest.step.span, message: "This call replaces the returndata." }]
    };
  }
}

// src/rules/calls/support/call-outcome.ts
var CHECKS_ADDRESS = /* @__PURE__ */ new Set(["external-call", "internal-call", "indirect-call", "modifier"]);
var checksAddress = (step) => step.kind === "solidity" && CHECKS_ADDRESS.has(step.what);
var sinksByRun = new Memo();
function sourcesOf(steps, matches) {
  const sources = new Set(steps.filter(matches).flatMap(actedOn));
  for (const source of sources) for (const input of source.inputs) sources.add(input);
  return sources;
}
var readsBalance = (term) => isResultOf(term, "balance", "selfbalance");
var demandsData = (step) => isBuiltin(step, "returndatacopy") && (step.args[2]?.lo ?? 0n) > 0n;
function outputsIn({ origin }) {
  const pieces = origin?.kind === "load" ? origin.pieces : [];
  return pieces.flatMap(({ write }) => write?.content.kind === "output" ? [write.content.call] : []);
}
function sinksOf(run) {
  const cached = sinksByRun.get(run);
  if (cached) return cached;
  const { steps } = run;
  const tested = sourcesOf(steps, isTest);
  const returned = sourcesOf(steps, ({ kind }) => kind === "finish");
  const sizes = [
    ...tested,
    ...returned,
    ...sourcesOf(steps, (step) => isBuiltin(step, "mload")),
    ...steps.filter(demandsData).map(({ returndata }) => returndata)
  ];
  const sinks = {
    tested,
    returned,
    kept: sourcesOf(steps, (step) => step.kind === "solidity" || keepsRecord(step)),
    inMemory: sourcesOf(steps, (step) => isBuiltin(step, "mstore", "mstore8")),
    called: sourcesOf(steps, checksAddress),
    measured: new Set(sizes.map(callBehind)),
    answered: new Set([...tested].flatMap(outputsIn)),
    effects: [...tested].filter((source) => readsCode(source) || readsBalance(source)),
    loops: steps.filter(({ kind }) => kind === "loop")
  };
  sinksByRun.set(run, sinks);
  return sinks;
}
var usesFlag = ({ tested, returned, kept, inMemory }, result) => [tested, returned, kept, inMemory].some((sink) => sink.has(result));
function isObserved({ step, run }, result) {
  if (isTestedAtOnce(step, result)) return true;
  const sinks = sinksOf(run);
  if (!succeedingSteps(run).has(step) || sinks.effects.some((source) => source.id > result.id && isEffect(step, source)))
    return true;
  if (!CREATIONS.includes(step.name))
    return sinks.measured.has(result) || usesFlag(sinks, result) && !isOverwrittenInLoop(step, result, sinks);
  if (sinks.tested.has(result) || sinks.called.has(result) && !succeedsUncalled(step, result)) return true;
  if (!run.external) return sinks.returned.has(result) || sinks.inMemory.has(result);
  return sinks.inMemory.has(result) && !findNearAfter(step, logs);
}
function succeedsUncalled(creation, address) {
  const checks = (step) => checksAddress(step) && actedOn(step).some((term) => dependsOn(term, address));
  return findAfter(creation, (later) => checks(later) ? "stop" : succeeds(later)) !== void 0;
}
function isTestedAtOnce(step, result) {
  let [next] = step.next;
  while (next?.kind === "assign" || next?.kind === "builtin" && isPure(next.name)) [next] = next.next;
  return next?.kind === "branch" && dependsOn(next.condition, result);
}
var isOutputTested = ({ step, run }) => sinksOf(run).answered.has(step.result ?? ZERO);
function isOverwrittenInLoop(step, result, { loops }) {
  const isCarried = (head) => {
    const carried2 = head.kind === "loop" ? head.changing.flatMap(symbolsOf).flatMap(({ inputs }) => inputs) : [];
    return carried2.includes(result) && carried2.every((value2) => value2 === result || !dependsOn(value2, result));
  };
  if (!loops.some(isCarried)) return false;
  const leadsBack = /* @__PURE__ */ new Set();
  findBefore(step, (earlier) => !leadsBack.add(earlier));
  const looks = (later) => actedOn(later).some((value2) => dependsOn(value2, result));
  return !findAfter(step, (later) => leadsBack.has(later) ? looks(later) : "stop");
}
function isEffect({ name, args }, source) {
  const [, target, amount] = args;
  if (name === "staticcall" || !target) return false;
  if (readsCode(source)) return CREATIONS.includes(name) || !concerns(source, target);
  return name === "call" && amount?.value !== 0n;
}
function failsUnnoticed(call, words) {
  const { step, run, result, size } = call;
  if (isTestedAtOnce(step, result) || usesFlag(sinksOf(run), result)) return false;
  const isWatched = (symbol2) => symbol2 === size || words.some(({ word }) => word === symbol2);
  return new Scenario(/* @__PURE__ */ new Map([[size, ZERO]]), isWatched).canSucceed(step) && !refusal(call, words).canSucceed(step);
}
function preparesRetry(step) {
  const target = step.args[1];
  const isAttempt = ({ origin, inputs }) => origin?.kind === "call-result" && inputs[0] === target;
  for (let test = step.known.conditions; test; test = test.previous) {
    const attempt = findSource(test.term, isAttempt);
    if (!attempt) continue;
    const isRetry = (later) => isBuiltin(later, step.name) && later.args[1] === target;
    return step.known.range(attempt).lo === 0n && findNearAfter(step, isRetry) !== void 0;
  }
  return false;
}

// src/rules/calls/unchecked-call.ts
var IDENTITY_PRECOMPILE = 4n;
var uncheckedCall = {
  id: "unchecked-call",
  severity: "error",
  summary: "The result of a call or a creation decides nothing.",
  explanation: "In assembly a failed `call`, `staticcall` or `delegatecall` only gives 0, and a failed `create` or `create2` the address 0. If nothing tests that result, in the block or in the Solidity after it, the code goes on as though the call had worked. A result that an internal function returns is judged where the project uses it.\n\nIt is an error when the call can change state, or when the result goes into a variable that decides nothing. It is a warning when a `staticcall` is dropped with `pop`, when a new address is only returned to the outside, when ether that the contract does not record is sent back to the caller, when only the output is tested, which revert data can imitate, and when Solidity ignores the flag that a helper returns, unless it records a payment of ether.\n\nThese stay quiet:\n\n- a call whose own `returndatasize()` is tested instead, unless an empty answer passes;\n- a call whose effect on a balance or on `extcodesize` is tested;\n- a call to the identity precompile, and a `staticcall` to a fixed address whose output is cleared first or tested;\n- a call between a failed attempt and its retry, such as the reset of an allowance.",
  help: "Test the result, as in `if iszero(call(\u2026)) { revert(0, 0) }`, or hand it to code that does.",
  bad: `function notify(address hook, bytes memory data) internal {
    assembly {
        pop(call(gas(), hook, 0, add(data, 0x20), mload(data), 0, 0))
    }
}`,
  good: `function notify(address hook, bytes memory data) internal {
    assembly {
        if iszero(call(gas(), hook, 0, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  *check(facts) {
    const calls = facts.builtins(...CALLS, ...CREATIONS);
    const checked = byNode(calls.filter((at) => !at.step.result || isObserved(at, at.step.result)));
    const discarders = /* @__PURE__ */ new Set();
    for (const at of calls) {
      const { step } = at;
      const twins = checked.get(step.node) ?? [];
      if (twins.includes(at) || twins.some((other2) => isSameCall(step, other2.step))) continue;
      const hit7 = CREATIONS.includes(step.name) ? droppedCreation(at) : droppedCall(at);
      if (!hit7) continue;
      const discarder = isReturned(step) ? step.frame : void 0;
      if (!discarder || !discarders.has(discarder)) yield hit7;
      if (discarder) discarders.add(discarder);
    }
    for (const [call, words] of answers(facts)) {
      if (call.step.kind !== "builtin" || !failsUnnoticed(call, words)) continue;
      const message = `Nothing tests the result of this ${code(call.name)} to ${targetOf(call)}, and empty returndata is accepted. A revert with no data then passes for a success.`;
      yield { at: call, span: call.step.span, message };
    }
  }
};
function isSameCall(one, other2) {
  const leadsTo = (from, to) => findAfter(from, (later) => later === to) !== void 0;
  return one.frame === other2.frame && !leadsTo(one, other2) && !leadsTo(other2, one);
}
function isReturned(step) {
  const { result, frame, visit } = step;
  const exit = frame?.calls.length ? findAfter(step, ({ kind }) => kind === "exit") : void 0;
  if (exit?.kind !== "exit" || !result) return false;
  return [...exit.variables].some(
    ([name, value2]) => visit?.block?.references.get(name)?.variable.kind === "return" && carries(value2, result)
  );
}
function droppedCreation(at) {
  const { step } = at;
  const { result } = step;
  const record = findNear(step, keepsRecord);
  const returns = (later) => later.kind === "finish" && later.results.some((each) => result && dependsOn(each, result));
  return {
    at,
    span: step.span,
    severity: !record && findNearAfter(step, returns) ? "warning" : "error",
    message: `Nothing tests the address that ${code(step.name)} gives. A failed creation gives 0, and the code goes on with that as the new contract.`,
    help: "Revert if the address is zero, as in `if iszero(created) { revert(0, 0) }`.",
    related: noteOf(record)
  };
}
function droppedCall(at) {
  const { step } = at;
  const { name, node, args, span } = step;
  if (args[1]?.value === IDENTITY_PRECOMPILE || preparesRetry(step)) return void 0;
  const subject = `Nothing tests the result of this ${code(name)} to ${quote(node.args[1])}.`;
  if (isOutputTested(at)) {
    const message2 = `${subject} Its output is tested, but a failed call leaves its revert data there, and that can pass for the answer.`;
    return args[1]?.value === void 0 ? { at, span, severity: "warning", message: message2 } : void 0;
  }
  if (name === "staticcall") {
    if (failsToZero(step)) return void 0;
    const isForgotten = step.next.every((next) => next.kind === "assign") && !step.frame?.calls.length;
    const outcome = step.write ? "its output area is read as though it held the answer" : "the code goes on regardless";
    return { at, span, severity: isForgotten ? "error" : "warning", message: `${subject} If it fails, ${outcome}.` };
  }
  if (name === "call" && !step.read && args[2]?.value !== 0n && !isReturned(step)) {
    const record2 = recordOfAmount(step);
    const outcome = record2 ? "but is recorded as paid" : "and the code goes on as though it were paid";
    const amount = `${quote(node.args[2])}${node.args[2]?.kind === "literal" ? " wei" : ""}`;
    const message2 = `${subject} If it fails, ${amount} stays in the contract ${outcome}.`;
    const isRefund = !record2 && isResultOf(args[1], "caller");
    return { at, span, severity: isRefund ? "warning" : "error", message: message2, related: noteOf(record2) };
  }
  const message = `${subject} If it fails, the code goes on as though it had worked.`;
  const record = findNearAfter(step, keepsRecord);
  if (!isReturned(step)) return { at, span, message, related: noteOf(record) };
  const calls = (step.frame?.calls ?? []).map((call) => ({ span: call, message: "The result is returned to here." }));
  const losesEther = name === "call" && args[2]?.value !== 0n && (record ?? findNearBefore(step, keepsRecord));
  const severity = losesEther ? "error" : "warning";
  return { at, span, severity, message, related: [...calls, ...noteOf(record)] };
}
function failsToZero({ args, write, memory, known }) {
  return args[1]?.value !== void 0 && write !== void 0 && loadAt(memory, write.address, known).value === 0n;
}
function recordOfAmount(send) {
  const amounts = send.args.slice(2, 3).flatMap(rootsOf);
  const isStored = amounts.some(
    ({ origin }) => origin?.kind === "builtin" ? origin.name === "sload" : origin?.kind === "state" ? origin.variable.kind === "state" : origin?.kind === "solidity" && ["index", "member"].includes(origin.expression.kind)
  );
  const books = (step) => isStored && writesStorage(step) || keepsRecord(step) && actedOn(step).some((operand) => rootsOf(operand).some((root) => amounts.includes(root)));
  return findNear(send, books);
}
var noteOf = (record) => record ? [{ span: record.span, message: "This takes effect even if it failed." }] : [];

// src/rules/calls/unchecked-calldata-offset.ts
var uncheckedCalldataOffset = {
  id: "unchecked-calldata-offset",
  severity: "error",
  summary: "An offset is taken from a calldata `bytes` value and followed with no bound.",
  explanation: "Solidity checks that a `bytes calldata` value lies inside the calldata, but nothing about offsets that are encoded in it. If assembly follows one without comparing it with the length, the sender can point it outside the value, at data that no hash or signature of the value covers.\n\nIt is an error when the same value is also hashed or passed on whole, and otherwise a warning. A comparison of the offset, before or after, stays quiet. So do the offsets of an array or struct that Solidity itself would follow, and an internal decoder that no external function of the project reaches.",
  help: "Revert unless the offset, and the length found there, keep the data within `.length`; or use `abi.decode`.",
  bad: `function amountOf(bytes calldata order) external pure returns (bytes32 id, uint256 amount) {
    id = keccak256(order);
    require(order.length >= 0x20);
    assembly {
        let at := calldataload(order.offset)
        amount := calldataload(add(order.offset, at))
    }
}`,
  good: `function amountOf(bytes calldata order) external pure returns (bytes32 id, uint256 amount) {
    id = keccak256(order);
    require(order.length >= 0x20);
    assembly {
        let at := calldataload(order.offset)
        if gt(at, sub(order.length, 0x20)) { revert(0, 0) }
        amount := calldataload(add(order.offset, at))
    }
}`,
  *check(facts) {
    const reported = /* @__PURE__ */ new Set();
    const followed = [
      ...facts.builtins(...CALLDATA_READS).map((at) => [at, positionOf(at.step)]),
      ...facts.steps("assign").filter(({ step }) => step.reference?.suffix === "offset").map((at) => [at, at.step.value])
    ];
    for (const [at, position] of followed) {
      const base = at.run.external && position ? calldataBase(position) : void 0;
      if (base?.type?.kind !== "bytes" || !position || reported.has(base)) continue;
      const offset = position.linear.parts.find(({ atom }) => isLoadedFrom(atom, base) && !isCompared(at.run, atom));
      if (!offset) continue;
      reported.add(base);
      const whole = wholeUseOf(at.step, base);
      yield {
        at,
        span: at.step.span,
        severity: whole ? "error" : "warning",
        message: `The offset ${value(offset.atom)} comes from ${calldataName(base)} and is followed with no bound. The sender can point it outside that value, at any other calldata.`,
        related: whole ? [{ span: whole.span, message: "Here the value is taken without that data." }] : []
      };
    }
  }
};
function isLoadedFrom(offset, base) {
  const [word, ...others] = rootsOf(offset);
  return !!word && others.length === 0 && isCalldataWord(word) && calldataBase(word.input(0)) === base;
}
function isCompared(run, offset) {
  const compares = usesThrough(run, offset, ({ name }) => isPure(name)).some(
    ({ step }) => isBuiltin(step, "lt", "gt", "slt", "sgt", "eq")
  );
  const limits = (step) => {
    if (step.kind === "branch") return carries(step.condition, offset);
    if (step.kind === "solidity")
      return step.what === "internal-call" && step.operands.some((it) => carries(it, offset));
    return succeeds(step) && step.known.facts.some(({ parts }) => parts.some(({ atom }) => carries(atom, offset)));
  };
  return compares || run.steps.some(limits);
}

// src/rules/calls/unchecked-calldata-suffix.ts
var uncheckedCalldataSuffix = {
  id: "unchecked-calldata-suffix",
  severity: "warning",
  summary: "A suffix is read from the end of the calldata, which may be shorter than it.",
  explanation: "Forwarders and proxies append a sender or other arguments to a call. If the calldata is shorter than that suffix, `sub(calldatasize(), 20)` wraps and the load gives zeros, so the sender becomes the zero address.\n\nAny test of `calldatasize()` stays quiet, as do a fallback and a function whose own arguments are long enough.",
  help: "Check that `calldatasize()` is at least the size of the suffix first.",
  bad: `function sender() external pure returns (address who) {
    assembly {
        who := shr(96, calldataload(sub(calldatasize(), 20)))
    }
}`,
  good: `function sender() external pure returns (address who) {
    require(msg.data.length >= 24);
    assembly {
        who := shr(96, calldataload(sub(calldatasize(), 20)))
    }
}`,
  *check(facts) {
    const reported = /* @__PURE__ */ new Set();
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const hit7 = reported.has(at.run) ? void 0 : judge2(at);
      if (!hit7) continue;
      reported.add(at.run);
      yield hit7;
    }
  }
};
function judge2(at) {
  const { step, run } = at;
  const { parts: [size, ...others] = [], constant: back = 0n } = positionOf(step)?.linear ?? {};
  if (!size || others.length > 0 || size.factor !== 1n || !isCalldataSize(size.atom)) return void 0;
  if (!run.external || run.root?.kind !== "function" || -back <= headPosition(run.root)) return void 0;
  const measures = (other2) => isBuiltin(other2, ...COMPARISONS) && other2.args.includes(size.atom);
  if (wasTested(step.known, isCalldataSize) || run.steps.some(measures)) return void 0;
  return {
    // The check belongs beside the read, so the finding is not repeated for each caller.
    at: void 0,
    span: step.span,
    message: `${quoteStep(step)} counts ${-back} bytes back from the end of the calldata, and nothing checks that there are as many. With fewer the position wraps, and zeros are read.`
  };
}

// src/rules/calls/support/leftovers.ts
function overlapsInput({ step }, { address }) {
  const input = step.kind === "builtin" ? step.read : void 0;
  if (!input) return false;
  const { parts, constant: gap } = minus(address.linear, input.address.linear);
  return parts.length === 0 && gap > -32n && gap < (input.size.value ?? 32n);
}
function isPreset(call, answer) {
  const { leftover } = answer;
  if (!leftover || overlapsInput(call, answer)) return leftover?.value === 0n;
  const { origin } = leftover;
  if (origin?.kind !== "load") return leftover.value !== void 0;
  return origin.pieces.every(({ source, write }) => source === "initial" || write?.content.kind === "copy");
}
function withKnownBytes(word) {
  if (word.origin?.kind !== "load") return word;
  return word.origin.pieces.map(pieceValue).reduce((whole, part) => or(whole, part ?? ZERO), word);
}
function useOfLeftover(call, answer, words) {
  const assumed = returning(call, answer.offset);
  if (followsFailure(call, answer)) assumed.push([call.result, ZERO]);
  const leftovers = words.flatMap(
    ({ word, offset, leftover }) => leftover && offset >= answer.offset ? [[word, withKnownBytes(leftover)]] : []
  );
  const short = new Scenario(new Map(assumed));
  const replay = new Scenario(new Map([...assumed, ...leftovers]), (symbol2) => symbol2 === call.size);
  const actsOnLeftover = (step) => actedOn(step).some((term) => carries(short.valueOf(term), answer.word) && !short.hides(term));
  if (!replay.find(call.step, (step) => step === answer.load)) return void 0;
  const use = replay.find(
    answer.load,
    (step) => actsOnLeftover(step) && !isLeftToCaller(call, step) && !failsAnyway(replay, step, answer)
  );
  const isHarmless2 = use && followsFailure(call, answer) && (use.kind === "branch" || comparisonOf(use, answer.word));
  return use && !isHarmless2 && replay.canSucceed(use) ? use : void 0;
}
var followsFailure = ({ result }, { load: load2 }) => load2.known.valueIfKnown(result) === 0n;
function isLeftToCaller({ run, result, size }, step) {
  return !run.external && step.kind === "finish" && step.results.some((each) => each === result || each === size);
}
function failsAnyway(replay, step, { word }) {
  const comparison = comparisonOf(step, word);
  return comparison !== void 0 && replay.valueOf(comparison).value === 0n;
}
function comparisonOf(step, word) {
  const compares = (term) => term.operator === "eq" && carries(term, word);
  return actedOn(step).map((term) => findSource(term, compares)).find((comparison) => comparison !== void 0);
}

// src/rules/calls/unchecked-returndata-size.ts
var SIGNATURE_PRECOMPILES = /* @__PURE__ */ new Set([1n, 0x100n]);
var LAST_STANDARD_PRECOMPILE = 0x11n;
var uncheckedReturndataSize = {
  id: "unchecked-returndata-size",
  severity: "error",
  summary: "The output of a call is read with no check that the call returned that much.",
  explanation: "A call can succeed and return less than its output area holds, and the rest of the area keeps its old bytes. An account with no code returns nothing, and so does `ecrecover` for a bad signature. Code that loads the area then takes leftovers, often the call's own input, for the answer. The same holds for the `bytes` of a low-level call in Solidity.\n\nIt is an error when the caller picks the target or the target is a signature precompile, unless the word is only compared with a constant, or is scratch space that is still zero. Otherwise it is a warning, and so is a `returndatacopy` of a fixed size with no check, which halts and burns all gas on a short answer.\n\nA size check before or after the load stays quiet. So do an output word that was cleared or preset, leftovers that cannot pass the test, and a call to the contract itself, to a precompile or, in assembly, to a constant address.",
  help: "Check the size as well as the result, as in `if lt(returndatasize(), 0x20) { revert(0, 0) }`.",
  bad: `function signer(bytes32 hash, uint256 v, bytes32 r, bytes32 s) external view returns (address who) {
    assembly {
        let p := mload(0x40)
        mstore(p, hash)
        mstore(add(p, 0x20), v)
        mstore(add(p, 0x40), r)
        mstore(add(p, 0x60), s)
        if iszero(staticcall(gas(), 1, p, 0x80, p, 0x20)) { revert(0, 0) }
        who := mload(p)
    }
}`,
  good: `function signer(bytes32 hash, uint256 v, bytes32 r, bytes32 s) external view returns (address who) {
    assembly {
        let p := mload(0x40)
        mstore(p, hash)
        mstore(add(p, 0x20), v)
        mstore(add(p, 0x40), r)
        mstore(add(p, 0x60), s)
        if iszero(staticcall(gas(), 1, p, 0x80, p, 0x20)) { revert(0, 0) }
        if lt(returndatasize(), 0x20) { revert(0, 0) }
        who := mload(p)
    }
}`,
  *check(facts) {
    for (const [call, words] of answers(facts)) {
      if (!mayFallShort(call)) continue;
      for (const answer of words) {
        const use = isPreset(call, answer) ? void 0 : useOfLeftover(call, answer, words);
        if (!use) continue;
        yield leftoverHit(call, answer, use);
        break;
      }
    }
    yield* fixedCopies(facts);
  }
};
var verifiesSignature = ({ target }) => SIGNATURE_PRECOMPILES.has(target.value ?? 0n);
var mayFallShort = (call) => verifiesSignature(call) || !hasFixedTarget(call) || call.step.kind === "solidity" && (call.target.value ?? 0n) > LAST_STANDARD_PRECOMPILE;
function whyShort(call, answer) {
  if (verifiesSignature(call)) return "For a bad signature the precompile succeeds with no output";
  if (followsFailure(call, answer)) return "A failed call can give any revert data, or none";
  if (answer.offset === 0n) return "An account with no code succeeds with no output";
  return `The call can succeed with only ${answer.offset} bytes`;
}
function leftoverHit(call, answer, use) {
  const { step, run, name, target } = call;
  const { load: load2, offset, leftover, word } = answer;
  const isReachable = verifiesSignature(call) || !hasFixedTarget(call) && rootsOf(target).every(isChosen);
  const needsLuck = comparisonOf(use, word)?.input(1).value !== void 0 && !overlapsInput(call, answer);
  const stale = !leftover ? "the memory after those bytes" : overlapsInput(call, answer) ? "its own input" : "old memory";
  const pieces = leftover?.origin?.kind === "load" && answer.address.hi < 0x40n ? leftover.origin.pieces : void 0;
  const isZero2 = run.root?.visibility === "external" && pieces?.every(({ source }) => source === "unwritten");
  const isInAssembly = step.kind === "builtin";
  return {
    at: { step: isInAssembly ? step : load2, run },
    span: isInAssembly ? step.span : load2.span,
    severity: isReachable && !needsLuck && !isZero2 && !followsFailure(call, answer) ? "error" : "warning",
    message: `${quoteStep(load2)} reads the output of the ${code(name)} to ${targetOf(call)}, and nothing checks that it has ${offset + 32n} bytes. ${whyShort(call, answer)}, and ${stale} is taken as the answer.`,
    ...!isInAssembly && {
      help: `Check that the returned \`bytes\` have a length of at least ${offset + 32n} first.`
    },
    related: [
      isInAssembly ? { span: load2.span, message: "The output is read here." } : { span: step.span, message: "The call is made here." },
      ...use.kind === "finish" ? [] : [{ span: use.span, message: "It is used here." }]
    ]
  };
}
function* fixedCopies(facts) {
  for (const at of facts.builtins("returndatacopy")) {
    const { step } = at;
    const { known, returndata } = step;
    const [from, size] = step.args.slice(1).map((argument) => argument.value);
    if (from === void 0 || !size) continue;
    const result = callBehind(returndata);
    const call = result && messageCalls(facts).get(result);
    if (call && !mayFallShort(call) || wasTested(known, (source) => source === returndata)) continue;
    const origin = call?.step ?? findBefore(step, makesCall);
    if (!origin || !findAfter(step, succeeds)) continue;
    yield {
      at,
      span: step.span,
      severity: "warning",
      message: `${quoteStep(step)} needs ${from + size} bytes of returndata, and nothing checks \`returndatasize()\`. A shorter answer, such as that of a token which returns nothing, halts the code and burns all its gas.`,
      related: [{ span: origin.span, message: "The call is made here." }]
    };
  }
}

// src/rules/calls/index.ts
var callRules = [
  arbitraryDelegatecall,
  arbitraryStorageWrite,
  staleReturndata,
  uncheckedCall,
  uncheckedReturndataSize,
  missingCodeCheck,
  fixedCalldataPosition,
  calldataEncodingAssumed,
  calldataOutOfBounds,
  uncheckedCalldataOffset,
  uncheckedCalldataSuffix
];

// src/rules/compiler/support/compiler-bugs.ts
function optimisingSolc(facts, introduced, fixed) {
  const settings = facts.solidity?.program.settings;
  if (!settings?.optimizer) return void 0;
  return solcAtLeast(settings.version, introduced) && !solcAtLeast(settings.version, fixed) ? settings : void 0;
}

// src/rules/compiler/solc-drops-memory-write.ts
var WRITES = ["mstore", "mstore8", "calldatacopy", "codecopy", "extcodecopy", "returndatacopy"];
var solcDropsMemoryWrite = {
  id: "solc-drops-memory-write",
  severity: "error",
  summary: "The optimiser of solc 0.8.13 and 0.8.14 removes this write to memory (InlineAssemblyMemorySideEffects).",
  explanation: "Without `viaIR`, these versions optimise a block that names no Solidity variable as though it were a whole program. A write to memory that the block does not read again is removed, even if later code needs it.\n\nIt is an error when the write moves the free pointer, or later assembly reads it. Other lost writes are warnings. Other versions, builds without the optimiser and builds with `viaIR` stay quiet.",
  help: "Compile with solc 0.8.15 or later. Until then, merge the blocks, or name a Solidity variable in this one.",
  bad: `function digest() external view returns (bytes32 result) {
    assembly { mstore(0x00, caller()) }
    assembly { result := keccak256(0x00, 0x20) }
}`,
  good: `function digest() external view returns (bytes32 result) {
    assembly {
        mstore(0x00, caller())
        result := keccak256(0x00, 0x20)
    }
}`,
  exampleCompiler: { version: "0.8.13", optimizer: true },
  *check(facts) {
    const settings = optimisingSolc(facts, "0.8.13", "0.8.15");
    if (!settings || settings.viaIR) return;
    const writes = facts.builtins(...WRITES).filter(({ step }) => step.visit?.block?.references.size === 0);
    const kept = new Set(writes.filter(({ step }) => mayBeRead(step)).map(({ step }) => step.node));
    const byBlock = /* @__PURE__ */ new Map();
    for (const at of writes) {
      const block = at.step.visit?.block;
      const hit7 = kept.has(at.step.node) ? void 0 : checkWrite(at, settings.version);
      const earlier = byBlock.get(block);
      if (hit7 && (!earlier || earlier.severity === "warning" && hit7.severity === "error")) byBlock.set(block, hit7);
    }
    yield* byBlock.values();
  }
};
function overlap(a, b) {
  const { parts, constant: distance } = minus(b.address.linear, a.address.linear);
  if (parts.length > 0) return void 0;
  const size = distance >= 0n ? a.size.value : b.size.value;
  if (distance === 0n) return true;
  return size === void 0 ? void 0 : (distance > 0n ? distance : -distance) < size;
}
var replaces = (step, place) => isBuiltin(step, ...WRITES) && step.write?.address === place.address && step.write.size === place.size;
function mayBeRead(store) {
  const { write } = store;
  if (!write) return true;
  const reads = (step) => step.kind === "builtin" && (step.name === "msize" || !!step.read && overlap(write, step.read) !== false);
  return findAfter(store, (step) => step.kind === "exit" || replaces(step, write) ? "stop" : reads(step)) !== void 0;
}
function checkWrite(at, version) {
  const { step, run } = at;
  const { write } = step;
  if (!write) return void 0;
  const search2 = (matches) => findAfter(step, (later) => replaces(later, write) ? "stop" : matches(later));
  const reader = search2((later) => later.kind === "builtin" && !!later.read && overlap(write, later.read) === true);
  const user = search2(
    (later) => later.kind === "builtin" && !!later.read && overlap(write, later.read) !== false || later.kind === "solidity" && later.effects.usesFreeMemory || later.kind === "finish" && !run.external
  );
  if (!reader && !user) return void 0;
  return {
    at: void 0,
    span: step.span,
    severity: reader || write.address.value === 0x40n ? "error" : "warning",
    message: `solc ${version} removes ${quoteStep(step)}, because its block names no Solidity variable and does not read that memory again. Later code sees the old contents.`,
    related: reader ? [{ span: reader.span, message: "This reads the memory." }] : []
  };
}

// src/rules/support/solidity-code.ts
var encloses = (outer, inner) => outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
function partsOf(statement) {
  if (statement.kind === "sequence") return statement.statements;
  if (statement.kind === "if") return statement.else ? [statement.then, statement.else] : [statement.then];
  if (statement.kind === "loop") return statement.update ? [statement.body, statement.update] : [statement.body];
  return [];
}
function expressionsOf(statement) {
  switch (statement.kind) {
    case "declare":
    case "assign":
      return [statement.value];
    case "evaluate":
      return [statement.expression];
    case "if":
    case "loop":
      return [statement.test];
    default:
      return [];
  }
}
var statementsIn = (statement) => statement ? [statement, ...partsOf(statement).flatMap(statementsIn)] : [];
var hasPart = (expression, matches) => expression !== void 0 && (matches(expression) || operandsOf(expression).some((part) => hasPart(part, matches)));
function remainderAfter(body, site) {
  const remainder2 = { own: [], shared: [] };
  let list = remainder2.own;
  const isSite = ({ span }) => span.start === site.start && span.end === site.end;
  const goesOnWithResult = (part) => (part.kind === "binary" || acts(part)) && operandsOf(part).some((operand) => hasPart(operand, isSite));
  const search2 = (statement) => {
    if ((statement.kind === "placeholder" || statement.kind === "assembly") && encloses(statement.span, site))
      return true;
    if (expressionsOf(statement).some((expression) => hasPart(expression, isSite))) {
      if (statement.kind === "if" || statement.kind === "loop") list?.push(...partsOf(statement));
      else if (statement.kind === "assign" && !statement.targets.every(isLocal)) list?.push(statement);
      else if (expressionsOf(statement).some((expression) => hasPart(expression, goesOnWithResult)))
        list?.push(statement);
      return true;
    }
    const parts = partsOf(statement);
    const index = parts.findIndex(search2);
    if (index < 0) return false;
    if (statement.kind === "if") list &&= remainder2.shared;
    else if (statement.kind === "loop") list?.push(statement);
    else {
      for (const next of parts.slice(index + 1)) {
        const last = next.kind === "sequence" ? next.statements.at(-1) : next;
        if (!isSafeguard(next)) list?.push(next);
        if (last?.kind === "return" || last?.kind === "revert") list = void 0;
        else if (last?.kind === "break") list &&= remainder2.shared;
      }
    }
    return true;
  };
  if (body) search2(body);
  return remainder2;
}
function isSafeguard(statement) {
  if (statement.kind === "assembly") return statement.block.body?.statements.every(isFailure) ?? false;
  if (statement.kind === "if" && (statement.test.kind === "not" ? statement.test.operand : statement.test).kind !== "constant")
    return false;
  return statement.kind === "revert" || partsOf(statement).some(isSafeguard) && partsOf(statement).every((part) => !matters(part) || isSafeguard(part));
}
var isFailure = (node) => node.kind === "call" && ["revert", "invalid"].includes(node.callee.name);
var isLocal = (target) => !target || target.kind === "variable" && ["local", "parameter", "return"].includes(target.variable.kind);
function acts(expression) {
  if (expression.kind === "opaque")
    return expression.effects.calls || ["emit", "push", "pop"].includes(expression.what);
  if (expression.kind !== "internal-call") return expression.kind === "low-level-call";
  const { body } = expression.callee;
  return !body || statementsIn(body).some(({ kind }) => kind !== "sequence" && kind !== "declare");
}
function matters(root) {
  return statementsIn(root).some((statement) => {
    if (["revert", "assembly", "placeholder"].includes(statement.kind)) return true;
    if (statement.kind === "assign" && !statement.targets.every(isLocal)) return true;
    return expressionsOf(statement).some((expression) => hasPart(expression, acts));
  });
}
var computes = (root) => statementsIn(root).flatMap(expressionsOf).some((expression) => hasPart(expression, ({ kind }) => kind === "binary"));
function reachesBuiltin(root, name) {
  const reached = /* @__PURE__ */ new Set([root]);
  const called = /* @__PURE__ */ new Set();
  const note = (node) => {
    if (node.kind === "call") called.add(node.callee.name);
  };
  for (const { blocks, callees } of reached) {
    for (const { body } of blocks) if (body) walk(body, note);
    for (const callee of callees) reached.add(callee);
  }
  return called.has(name);
}

// src/rules/compiler/solc-drops-storage-write.ts
var solcDropsStorageWrite = {
  id: "solc-drops-storage-write",
  severity: "error",
  summary: "The optimiser of solc 0.8.13 to 0.8.16 can remove a store to storage before this halt (StorageWriteRemovalBeforeConditionalTermination).",
  explanation: "These versions overlook that a function may end the call with `return` or `stop` on some paths, if it comes back on others. A store before a call of it is removed when, once the function has come back, the slot is always overwritten or the call reverts. On the halting path the store is then lost.\n\nWith `viaIR` this affects Solidity's own stores and functions. Without it, only Yul functions in a block that names no Solidity variable are affected. The store survives if the optimiser happens to inline the function first. Other versions, builds without the optimiser, and stores that another call may read stay quiet.",
  help: "Compile with solc 0.8.17 or later. Until then, make the test and halt in the function that stores.",
  bad: `function settle() external payable {
    assembly {
        function stopIfUnpaid() { if iszero(callvalue()) { stop() } }
        sstore(0, 1)
        stopIfUnpaid()
        sstore(0, 2)
    }
}`,
  good: `function settle() external payable {
    assembly {
        sstore(0, 1)
        if iszero(callvalue()) { stop() }
        sstore(0, 2)
    }
}`,
  exampleCompiler: { version: "0.8.13", optimizer: true },
  *check(facts) {
    const settings = optimisingSolc(facts, "0.8.13", "0.8.17");
    if (!settings) return;
    const halting = new Set(facts.builtins("return", "stop").map(({ run }) => run));
    const stores = settings.viaIR ? [...facts.builtins("sstore"), ...facts.steps("solidity").filter(({ step }) => targetOf2(step))] : facts.builtins("sstore").filter(({ step }) => step.visit?.block?.references.size === 0);
    for (const at of stores) {
      const hit7 = halting.has(at.run) && checkStore(at, settings, facts);
      if (hit7) yield hit7;
    }
  }
};
function targetOf2(step) {
  if (isBuiltin(step, "sstore")) return step.args.slice(0, 1).map(slotName).join();
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : void 0;
  if (target?.kind === "variable") return target.variable.name;
  if (step.kind !== "solidity" || target?.kind !== "member" && target?.kind !== "index") return void 0;
  const [, base, index] = step.operands;
  return base?.origin?.kind === "slot" ? `${base.name ?? ""} ${target.kind === "member" ? target.name : index?.id ?? ""}` : void 0;
}
var slotName = ({ origin, id }) => origin?.kind === "slot" && origin.variable?.name || `${id}`;
function mayRead(step, store) {
  if (step.kind !== "builtin") return step.kind === "solidity" && step.effects.calls;
  if (step.name !== "sload") return /^(call|callcode|delegatecall|staticcall|create2?)$/.test(step.name);
  const [read, written] = [step.args[0], store.kind === "builtin" ? store.args[0] : void 0];
  const isFixed = (slot) => slot?.value !== void 0 || slot?.origin?.kind === "slot";
  return read !== written && !(isFixed(read) && (!written || isFixed(written)));
}
function checkStore({ step: store, run }, { viaIR, version }, facts) {
  const target = targetOf2(store);
  const isNeeded = (step) => mayRead(step, store) || step.kind === "finish" || !viaIR && step.kind === "exit";
  const [halts, discards] = [new Array(), /* @__PURE__ */ new Set()];
  const need = findAfter(store, (step) => {
    if (isNeeded(step)) return true;
    if (succeeds(step)) halts.push(step);
    else if (targetOf2(step) === target || step.next.length === 0) discards.add(step);
    return discards.has(step) ? "stop" : false;
  });
  if (need) return void 0;
  const isOverlooked = (halt2) => findBefore(halt2, (test) => {
    if (test === store) return "stop";
    const isInside = test.next.length > 1 ? functionAround(test, viaIR) : void 0;
    if (!isInside || isInside(store)) return false;
    return !!findAfter(test, (step) => discards.has(step) ? !isInside(step) || "stop" : false);
  }) !== void 0;
  const [halt] = halts;
  if (!halt || !halts.every(isOverlooked)) return void 0;
  const what = store.kind === "builtin" ? quoteStep(store) : `the store to ${code(facts.text(store.span))}`;
  return {
    at: { step: halt, run },
    span: halt.span,
    message: `solc ${version} can remove ${what}, because it overlooks that a function may end the call with ${quoteStep(halt)}. On that path the call succeeds without the store.`,
    related: [{ span: store.span, message: "This store is lost." }]
  };
}
function functionAround({ visit, frame, span }, viaIR) {
  const around = [];
  if (visit) {
    walk(visit.body, (node) => {
      if (node.kind === "function" && encloses(node.span, span)) around.push(node.span);
    });
  }
  const definition = around.at(-1);
  if (definition) return (step) => encloses(definition, step.span);
  const isUnder = (other2) => other2 !== void 0 && (other2 === frame || isUnder(other2.parent));
  return viaIR ? (step) => isUnder(step.frame) : void 0;
}

// src/rules/compiler/index.ts
var compilerRules = [solcDropsMemoryWrite, solcDropsStorageWrite];

// src/rules/flow/support/loop-body.ts
var changesState = (step) => isBuiltin(step, "sstore", "tstore", ...CALLS, "create", "create2");
var LoopBody = class {
  constructor(head, run) {
    this.head = head;
    this.run = run;
  }
  head;
  run;
  repeated;
  /** Variables that change once and then keep their value, each with that value. */
  settling = /* @__PURE__ */ new Map();
  varying = /* @__PURE__ */ new Map();
  get steps() {
    if (this.repeated) return this.repeated;
    const { head } = this;
    const steps = /* @__PURE__ */ new Set([head, ...head.previous.slice(1)]);
    for (const step of steps) if (step !== head) for (const earlier of step.previous) steps.add(earlier);
    return this.repeated = steps;
  }
  /** The steps at which a path can leave the loop: to go on, or if `reverting` also to revert. */
  exits(reverting) {
    return [...this.steps].filter(
      ({ next }) => next.some((step) => !this.steps.has(step) && this.counts(step, reverting))
    );
  }
  /** A quick look for the usual exit of `for {} 1 {}`: a changing test, at the top of the body, that jumps out. */
  hasPlainExit({ statements }) {
    const tests = /* @__PURE__ */ new Set();
    for (const statement of statements) {
      const last = statement.kind === "if" ? statement.body.statements.at(-1)?.kind : void 0;
      if (statement.kind === "if" && (last === "break" || last === "leave")) tests.add(statement.test);
    }
    const isExit = (step) => step.kind === "branch" && tests.has(step.test) && this.varies(step.condition);
    return tests.size > 0 && this.head.previous.slice(1).some((last) => isExit(last) || findBefore(last, (step) => step === this.head ? "stop" : isExit(step)));
  }
  /** The tests within an iteration that decide whether it takes an exit. */
  guardsOf(exit, reverting) {
    const steps = [exit];
    findBefore(exit, (step) => step === this.head ? "stop" : steps.push(step) === 0);
    const decides = ({ next }) => next.filter((step) => this.counts(step, reverting)).length > 1;
    return steps.filter(decides).flatMap((step) => conditionOf(step) ?? []);
  }
  counts(step, reverting) {
    return reverting || this.steps.has(step) || succeedingSteps(this.run).has(step);
  }
  /** Whether a value may keep changing from one iteration to the next. */
  varies(term) {
    if (term.value !== void 0 || term.id < this.head.time) return false;
    let answer = this.varying.get(term);
    if (answer === void 0) {
      this.varying.set(term, true);
      this.varying.set(term, answer = this.mayVary(term));
    }
    return answer;
  }
  mayVary(term) {
    const { origin, inputs } = term;
    const someStep = (matches) => [...this.steps].some(matches);
    switch (origin?.kind) {
      case void 0:
        return inputs.some((input) => this.varies(input));
      case "object-length":
        return origin.object.address.id >= this.head.time;
      case "load":
        return this.varies(origin.address) || someStep((step) => mayWriteAt(step, origin.address));
      case "builtin":
        if (origin.name === "gas" || origin.name === "msize" || inputs.some((input) => this.varies(input))) return true;
        return /^[st]load|balance|^extcode/.test(origin.name) && someStep(changesState);
      case "merged": {
        const [next, ...others] = new Set(inputs.slice(1));
        if (!this.head.changing.includes(term) || !next || others.length > 0 || this.varies(next)) return true;
        this.settling.set(term, next);
        return false;
      }
      default:
        return true;
    }
  }
};
function mayWriteAt(step, address) {
  if (step.kind !== "builtin" || !step.write) return false;
  const distance = minus(step.write.address.linear, address.linear);
  return step.write.size.value !== 32n || distance.parts.length === 0 && abs(distance.constant) < 32n;
}

// src/rules/flow/loop-never-advances.ts
var loopNeverAdvances = {
  id: "loop-never-advances",
  severity: "error",
  summary: "Nothing that a loop changes can end it.",
  explanation: "A loop ends when its test, or the test before a `break`, `leave` or `return`, gives another answer than before. If the update steps another variable, or the new value is thrown away, the loop either ends at once or runs until the gas is gone.\n\nIt is an error when no such test depends on anything that the loop changes. It is a warning when the tested variable changes only once or steps away from the exit, when a `continue` skips the step, and when a loop is written without any exit. `for {} 1 {}` with an exit stays quiet, as do loops on `gas()`, or on memory and storage that they change.",
  help: "Step the variable that the loop tests, as in `for {} lt(i, n) { i := add(i, 1) }`.",
  bad: `function touch(uint256 count) internal {
    assembly {
        for { let i := 0 let j := 0 } lt(i, count) { j := add(j, 1) } {
            log1(0, 0, j)
        }
    }
}`,
  good: `function touch(uint256 count) internal {
    assembly {
        for { let i := 0 } lt(i, count) { i := add(i, 1) } {
            log1(0, 0, i)
        }
    }
}`,
  *check(facts) {
    for (const at of facts.steps("loop")) {
      const { node, previous } = at.step;
      if (!node || previous.length < 2 || at.run.exhausted) continue;
      const body = new LoopBody(at.step, at.run);
      const hit7 = checkExits(at, node, body) ?? checkContinue(at, node, body);
      if (hit7) yield hit7;
    }
  }
};
function checkExits(at, node, body) {
  const test = findAfter(at.step, (step) => step.kind === "branch" && step.test === node.test);
  const condition = test && conditionOf(test);
  if (!test || !condition) return void 0;
  if (body.varies(condition)) return recedingLimit(at, node, body, condition);
  if (body.hasPlainExit(node.body)) return void 0;
  const isEndless = node.test.kind === "literal";
  const hasJump = someNode(node.body, ({ kind }) => kind === "break" || kind === "leave");
  const reverting = isEndless && !hasJump && body.exits(false).length === 0;
  const exits = body.exits(reverting);
  const guards = exits.flatMap((exit) => body.guardsOf(exit, reverting));
  if (guards.some((guard) => body.varies(guard))) return void 0;
  const isVarying = (exit) => body.guardsOf(exit, true).some((guard) => body.varies(guard));
  if (exits.length === 0 && body.exits(true).some(isVarying) && hasJump) return void 0;
  const { span } = node;
  const [settled] = body.settling;
  if (settled) {
    const stays = at.step.known.assume(equal(...settled), true)?.assume(condition, true);
    if (!stays || !findSource(condition, (source) => source === settled[0])) return void 0;
    const message = `Every iteration gives ${code(settled[0].name ?? "the variable")} the same value, so ${quote(node.test)} stops changing. Unless the loop ends after one iteration, it runs out of gas.`;
    return { at, span, severity: "warning", message };
  }
  if (isEndless && !hasJump && guards.length === 0)
    return { at, span, severity: "warning", message: "No path leaves this loop, so it runs out of gas." };
  const tested = isEndless ? "the test of its exit" : `its test ${quote(node.test)}`;
  const stepped = node.update.statements.flatMap(
    (each) => each.kind === "assign-single" ? code(each.target.name) : []
  );
  const hint = stepped.length > 0 ? ` The update assigns ${stepped.join(" and ")}.` : "";
  return {
    at,
    span,
    message: `Nothing in this loop changes ${tested}, so once it repeats, it runs out of gas.${hint}`
  };
}
function recedingLimit(at, { span, test }, body, condition) {
  const [counter, limit] = condition.operator === "lt" ? condition.inputs : [ZERO, condition];
  const isNonZeroTest = condition.operator === "iszero" && condition.input(0).operator === "iszero";
  const rising = isNonZeroTest ? condition.input(0).input(0) : limit;
  if (test.kind !== "call" || !["lt", "gt"].includes(test.callee.name) || !counter || !rising) return void 0;
  const [step, other2] = rising.linear.parts.filter(({ atom }) => body.varies(atom));
  if (other2 || step?.atom.origin?.kind !== "iterations" || step.factor < 0n || body.varies(counter)) return void 0;
  if (rising.linear.constant < 0n || body.exits(false).length > 1) return void 0;
  const message = `Every iteration raises the greater side of ${quote(test)} and leaves the other as it is, so the loop runs out of gas.`;
  return { at, span, severity: "warning", message };
}
function canContinue({ statements }) {
  return statements.some((each) => {
    if (each.kind === "switch")
      return [...each.cases.map(({ body }) => body), each.default ?? []].flat().some(canContinue);
    if (each.kind === "if" || each.kind === "block") return canContinue(each.kind === "if" ? each.body : each);
    return each.kind === "continue";
  });
}
function checkContinue(at, node, body) {
  if (!canContinue(node.body)) return void 0;
  const [assignments, locals] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const part of [node.body, node.update]) {
    walk(part, (each) => {
      if (each.kind === "variable-single") locals.add(each.name.name);
      else if (each.kind === "assign-single") assignments.add(each.target);
      else if (each.kind === "assign-multi") for (const target of each.targets) assignments.add(target);
    });
  }
  const changes = (step) => {
    if (step.kind === "assign") return assignments.has(step.target) && !locals.has(step.target.name);
    return changesState(step) || step.kind === "builtin" && (step.name === "gas" || step.write !== void 0);
  };
  const isBlurred = (step) => step.kind === "loop" || step.kind === "merge" && step.span !== node.span;
  const isIdle = findAfter(
    at.step,
    (step) => step === at.step || (!body.steps.has(step) || changes(step) || isBlurred(step) ? "stop" : false)
  );
  if (!isIdle) return void 0;
  return {
    at,
    span: node.span,
    severity: "warning",
    message: `One path through this loop, such as that of its \`continue\`, changes no variable. Once it is taken, ${quote(node.test)} never changes again, and the loop runs out of gas.`,
    help: "Step the variable in the loop's update block, which `continue` does not skip."
  };
}

// src/rules/flow/return-data-mismatch.ts
var returnDataMismatch = {
  id: "return-data-mismatch",
  severity: "error",
  summary: "`return` gives data that is not the encoding of what the function is declared to return.",
  explanation: "`return` in assembly bypasses the ABI encoder. A caller that goes by the function's declaration reverts when the data is too short, or when a `bytes` result comes without its offset and length.\n\nIt is an error when a fixed size is less than the declared results take. It is a warning when a function that returns `bytes` or a `string` gives the bare contents of such a value. Empty data, a fallback, and the answer to a call that forwards `msg.data` stay quiet.",
  help: "Assign the return variables and let Solidity encode them, or return their whole ABI encoding.",
  bad: `function pair() external pure returns (uint256, uint256) {
    assembly {
        mstore(0x00, 1)
        return(0x00, 0x20)
    }
}`,
  good: `function pair() external pure returns (uint256, uint256) {
    assembly {
        mstore(0x00, 1)
        mstore(0x20, 2)
        return(0x00, 0x40)
    }
}`,
  check: (facts) => facts.builtins("return").flatMap((at) => judge3(at) ?? [])
};
function judge3(at) {
  const { step, run } = at;
  const { root } = run;
  if (!run.external || root?.kind !== "function" || !step.read || step.frame?.calls.length) return void 0;
  const { span, read } = step;
  const needed = root.returns.reduce((size, { type }) => size + headSize(type) + (strideOf(type) ? 32n : 0n), 0n);
  if (read.size.value !== void 0 && read.size.value < needed) {
    const message2 = `${quoteStep(step)} returns ${read.size.value} bytes, but the results of ${code(root.name)} take at least ${needed}. A caller that decodes them reverts.`;
    return { at, span, message: message2 };
  }
  const [only, other2] = root.returns;
  const object = only?.type.kind === "bytes" && !other2 ? contentsOf(read) : void 0;
  if (!object || !isUnencoded(step, object)) return void 0;
  const message = `${quoteStep(step)} returns the bare contents of ${code(object.name)}, but ${code(root.name)} is declared to return them with an offset and a length. A caller that decodes them reverts or reads other data.`;
  return { at, span, severity: "warning", message };
}
function contentsOf({ region, address, size }) {
  const object = region.kind === "object" ? region.object : void 0;
  return object?.lengths.includes(size) && address === offsetBy(object.address, 32n) ? object : void 0;
}
function isUnencoded(step, { address }) {
  const call = findBefore(step, (earlier) => earlier.kind === "solidity" && earlier.results[1] === address);
  const isArgument = (term) => isChosen(term) && term.hi > 0n && term.type?.kind === "bytes";
  return call?.kind === "solidity" && call.operands.some((operand) => findSource(operand, isArgument));
}

// src/rules/flow/return-on-failure.ts
var returnOnFailure = {
  id: "return-on-failure",
  severity: "error",
  summary: "The branch for a failed call ends with `return` or `stop`, where `revert` is meant.",
  explanation: "`return` and `stop` end the call as a success and keep its effects. On the branch where a call or a creation has failed, they hide the failure, and the caller decodes the error as a result.\n\nIt is an error when the revert data, or an error's selector, is returned. Returning nothing, or the call's output buffer, is a warning. A branch that builds a result of its own, such as `false`, stays quiet. So does one that records the failure or tries another call, and a simulation that calls its own contract in order to revert.",
  help: "End the branch with `revert`, as in `revert(0, returndatasize())`.",
  bad: `address immutable logic = msg.sender;

fallback() external {
    address target = logic;
    require(target.code.length != 0);
    assembly {
        calldatacopy(0, 0, calldatasize())
        let ok := delegatecall(gas(), target, 0, calldatasize(), 0, 0)
        returndatacopy(0, 0, returndatasize())
        if iszero(ok) { return(0, returndatasize()) }
        return(0, returndatasize())
    }
}`,
  good: `address immutable logic = msg.sender;

fallback() external {
    address target = logic;
    require(target.code.length != 0);
    assembly {
        calldatacopy(0, 0, calldatasize())
        let ok := delegatecall(gas(), target, 0, calldatasize(), 0, 0)
        returndatacopy(0, 0, returndatasize())
        if iszero(ok) { revert(0, returndatasize()) }
        return(0, returndatasize())
    }
}`,
  *check(facts) {
    const halts = facts.builtins("return", "stop").map((at) => ({ at, call: failedCall(at.step) }));
    const shared = new Set(halts.filter(({ call }) => !call).map(({ at }) => at.step.node));
    for (const { at, call } of halts) {
      const hit7 = call && !shared.has(at.step.node) && checkHalt(at, call);
      if (hit7) yield hit7;
    }
  }
};
var resultOf = (step) => step.kind === "builtin" ? step.result : step.kind === "solidity" ? step.results[0] : void 0;
function failedCall(halt) {
  const { known, returndata } = halt;
  const result = returndata.origin?.kind === "returndata-size" ? returndata.origin.call : void 0;
  if (!result || known.range(result).lo > 0n) return void 0;
  const test = known.conditions;
  const isForced = test?.truth !== void 0 && symbolsOf(test.term).includes(result) && !Knowledge.empty.assume(result, false)?.assume(test.term, !test.truth);
  if (known.valueIfKnown(result) !== 0n && !isForced) return void 0;
  return findBefore(halt, (step) => resultOf(step) === result);
}
function checkHalt(at, call) {
  const { step } = at;
  const {
    returndata,
    args: [, size = ZERO]
  } = step;
  const records = (other2) => isBuiltin(other2, "sstore", "tstore", "log0", "log1", "log2", "log3", "log4") || other2.kind === "solidity" && (other2.what === "emit" || other2.what === "store");
  if (findBefore(step, (earlier) => earlier === call ? "stop" : records(earlier))) return void 0;
  const isRevertData = size === returndata || size.origin?.kind === "object-length" && size.origin.object.lengths[0] === returndata;
  const isError = size.value !== void 0 && size.value % 32n === 4n;
  const isShown = isRevertData || isError;
  const buildsResult = () => findBefore(
    step,
    (earlier) => earlier === call ? "stop" : earlier.kind === "solidity" || isBuiltin(earlier, "mstore", "mstore8")
  ) !== void 0;
  const output = call.kind === "builtin" ? call.write?.address : void 0;
  if (!isShown && size !== ZERO && (buildsResult() || output !== step.args[0])) return void 0;
  const canSucceed = findAfter(call, (later) => later.span !== step.span && succeeds(later)) !== void 0;
  const target = call.kind === "builtin" ? call.args[1] : call.kind === "solidity" ? call.operands[0] : void 0;
  const isSelfCall = isResultOf(target, "address");
  if (isSelfCall && !canSucceed) return void 0;
  const outcome = isShown ? "The caller gets the error as a result" : "The caller cannot tell that it failed";
  return {
    at,
    span: step.span,
    severity: isShown ? "error" : "warning",
    message: `${quoteStep(step)} runs when the call before it has failed, and reports success. ${outcome}, and earlier effects are kept.`,
    related: [{ span: call.span, message: "This is the call that failed." }]
  };
}

// src/rules/flow/support/completion.ts
var never = { regular: false, jumps: [] };
var Completion = class {
  dead = [];
  returning = /* @__PURE__ */ new Map();
  block({ statements }, outer) {
    return this.list(statements, scopeOf(statements, outer));
  }
  list(statements, scope) {
    for (const statement of statements) if (statement.kind === "function") this.returns(statement, scope);
    const reached = [];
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
  statement(node, scope) {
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
          node.default ? this.block(node.default, scope) : onlyRegular
        ]);
      case "for":
        return this.loop(node, scopeOf(node.init.statements, scope));
      case "function":
        return onlyRegular;
      default:
        return { regular: false, jumps: [node] };
    }
  }
  loop({ init, test, update, body }, scope) {
    const start = this.list(init.statements, scope);
    if (!start.regular) return start;
    const pass2 = this.block(body, scope);
    const jumpsBy = (kind) => pass2.jumps.some((jump) => jump.kind === kind);
    const repeats = pass2.regular || jumpsBy("continue");
    if (!repeats) this.dead.push({ statements: update.statements, cause: body });
    const { jumps } = union([start, pass2, repeats ? this.block(update, scope) : never]);
    const isEndless = test.kind === "literal" && test.value !== 0n;
    return { regular: !isEndless || jumpsBy("break"), jumps: jumps.filter(({ kind }) => kind === "leave") };
  }
  expression(node, scope) {
    if (node?.kind !== "call") return onlyRegular;
    if (scope && node.args.some((argument) => !this.expression(argument, scope).regular)) return never;
    for (let home = scope; home; home = home.outer) {
      const definition = home.functions.get(node.callee.name);
      if (definition) return this.returns(definition, home) ? onlyRegular : never;
    }
    return builtin(node.callee.name)?.halts ? never : onlyRegular;
  }
  returns(definition, home) {
    const known = this.returning.get(definition);
    if (known !== void 0) return known;
    this.returning.set(definition, true);
    const { regular, jumps } = this.block(definition.body, home);
    const returns = regular || jumps.length > 0;
    this.returning.set(definition, returns);
    return returns;
  }
};
function scopeOf(statements, outer) {
  const functions = statements.filter((statement) => statement.kind === "function");
  if (functions.length === 0) return outer;
  return { functions: new Map(functions.map((definition) => [definition.name.name, definition])), outer };
}
var outcomes = /* @__PURE__ */ new WeakMap();
function completionOf(body) {
  const known = outcomes.get(body);
  if (known) return known;
  const completion = new Completion();
  const { regular } = completion.block(body, void 0);
  const outcome = { completes: regular, dead: completion.dead };
  outcomes.set(body, outcome);
  return outcome;
}

// src/rules/flow/return-skips-code.ts
var returnSkipsCode = {
  id: "return-skips-code",
  severity: "error",
  summary: "`return` or `stop` ends the call before a modifier's tail, or the caller's remaining code, has run.",
  explanation: "In assembly `return` does not return from the function. It ends the whole external call, and keeps its effects. Checks and unlocks after a modifier's `_`, and whatever the calling function would do next, never happen.\n\nIt is an error when a modifier's tail is skipped, or code that follows a function which never returns. It is a warning when a function ends the call on only some paths, where leaving the function seems meant, and its caller has more to do. Proxies and direct-return helpers are judged where they are called, and stay quiet as the last thing that a function or a branch does.",
  help: "Assign the function's return variables and let the block end, or run the skipped code before the `return`.",
  bad: `bool busy;

modifier guarded() {
    require(!busy);
    busy = true;
    _;
    busy = false;
}

function answer() external guarded returns (uint256) {
    assembly {
        mstore(0x00, 42)
        return(0x00, 0x20)
    }
}`,
  good: `bool busy;

modifier guarded() {
    require(!busy);
    busy = true;
    _;
    busy = false;
}

function answer() external guarded returns (uint256 result) {
    assembly {
        result := 42
    }
}`,
  *check(facts) {
    for (const at of facts.builtins("return", "stop")) {
      const skips = [...skippedBy(at)];
      const skip = skips.find(({ severity }) => severity === "error") ?? skips[0];
      if (skip) yield hit(at, skip);
    }
  }
};
function* skippedBy({ step, run }) {
  const block = step.visit?.block;
  if (!block?.body || !step.frame) return;
  const skips = (owner, statements, severity) => statements.filter((statement) => matters(statement) || owner.returns.length > 0 && computes(statement)).map((statement) => ({ owner, statement, severity }));
  if (!completionOf(block.body).completes)
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, "error");
  else if ((step.args[1] ?? ZERO) === ZERO && isInValueFunction(block.body, step.span))
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, "warning");
  const isDispatcher = run.root?.kind === "fallback" || run.root?.kind === "receive";
  const looksLikeLeave = !isDispatcher && ((step.args[1] ?? ZERO) === ZERO || block.owner.returns.length > 0);
  let inner;
  for (let frame = step.frame; frame; inner = frame, frame = frame.parent) {
    const { callable, parent, site } = frame;
    for (const { callee, span: invocation } of callable.modifiers) {
      if (invocation === inner?.site) break;
      if (!run.skipped.has(callee)) continue;
      for (const { kind, span } of statementsIn(callee.body))
        if (kind === "placeholder") yield* skips(callee, tailOf(callee, span), "error");
    }
    if (!parent || !site || callable.kind === "modifier") continue;
    if (frame.calls.length === parent.calls.length) {
      yield* skips(parent.callable, tailOf(parent.callable, site), "error");
      continue;
    }
    const { own, shared } = remainderAfter(parent.callable.body, site);
    if (own.length + shared.length === 0) continue;
    if (!everReturns(run, site)) yield* skips(parent.callable, own, run.speculative ? "warning" : "error");
    else if (looksLikeLeave) yield* skips(parent.callable, [...own, ...shared], "warning");
  }
}
var isInValueFunction = (body, span) => someNode(body, (each) => each.kind === "function" && each.outputs.length > 0 && encloses(each.span, span));
function tailOf({ body }, placeholder) {
  const { own, shared } = remainderAfter(body, placeholder);
  return [...own, ...shared];
}
function everReturns({ steps, exhausted }, site) {
  const calls = steps.filter(({ kind, span }) => kind === "call" && span === site);
  return exhausted || calls.some((call) => findAfter(call, ({ frame }) => !frame?.calls.includes(site)));
}
function hit(at, { owner, statement, severity }) {
  const name = code(owner.name || owner.kind);
  const skipped = owner.kind === "modifier" ? `the rest of the modifier ${name}` : `the rest of ${name}`;
  return {
    at,
    span: at.step.span,
    severity,
    message: `${quoteStep(at.step)} ends the whole call as a success, so ${skipped} never runs.`,
    related: [{ span: statement.span, message: "This is skipped." }]
  };
}

// src/rules/support/solve.ts
var MAX_DEPTH7 = 12;
function solveFor(term, target, unknown3, given) {
  const guess = invert(term, target, unknown3, given, MAX_DEPTH7);
  if (guess === void 0 || guess < unknown3.lo || guess > unknown3.hi || (guess & ~unknown3.possible) !== 0n)
    return void 0;
  return valueAt(term, new Map([...given, [unknown3, guess]])) === target ? guess : void 0;
}
function invert(term, target, unknown3, given, depth) {
  if (term === unknown3) return target;
  const open = term.inputs.find((input) => symbolsOf(input).includes(unknown3));
  if (!open || depth === 0) return void 0;
  const rest = open === unknown3 ? valueAt(term, new Map([...given, [open, 0n]])) : valueAt(term, given, /* @__PURE__ */ new Map([[open, 0n]]));
  if (rest === void 0) return void 0;
  const next = (wanted) => invert(open, wrap(wanted), unknown3, given, depth - 1);
  switch (term.operator) {
    case "sum": {
      const factor = term.linear.parts.find(({ atom }) => atom === open)?.factor ?? 1n;
      const quotient2 = wrap(factor < 0n ? rest - target : target - rest) / (factor < 0n ? -factor : factor);
      return next(quotient2 & lowMask(256 - trailingZeros(factor)));
    }
    case "or":
    case "xor":
      return next(target ^ rest);
    case "and":
    case "mod":
      return next(target);
    case "shr":
      return term.input(0).value === void 0 ? void 0 : next(target << term.input(0).lo);
    default:
      return void 0;
  }
}
function pathAllows(known, subject, witness, harmless = () => false) {
  const value2 = witness.get(subject) ?? 0n;
  const { lo, hi } = known.range(subject);
  if (value2 < lo || value2 > hi) return false;
  const isSubject = (term) => term === subject;
  for (let test = known.conditions; test; test = test.previous) {
    if (!findSource(test.term, isSubject)) continue;
    const outcome = valueAt(test.term, witness, new Map(witness));
    if (outcome !== void 0 && test.truth === (outcome !== 0n)) continue;
    const { term } = test;
    if (outcome !== void 0) return false;
    if (symbolsOf(term).some((symbol2) => findSource(symbol2, isSubject) && !harmless(symbol2, term))) return false;
  }
  return true;
}

// src/rules/flow/support/few-values.ts
var MAX_CHOICES = 32;
var MAX_DEPTH8 = 12;
var MAX_FLAGS = 1n << 64n;
var ROUNDS = 3;
var MAX_VISITS2 = 400;
function fewValuesOf(term, known) {
  const choices = new Enumeration(known).choices(term, known, MAX_DEPTH8);
  return choices && valuesIn(choices).sort((a, b) => Number(a - b));
}
var valuesIn = (choices) => [...new Set(choices.map(({ value: value2 }) => value2))];
var Enumeration = class {
  constructor(start) {
    this.start = start;
  }
  start;
  /** What each variable of a loop is known to hold so far. */
  carried = /* @__PURE__ */ new Map();
  visits = 0;
  choices(term, known, depth) {
    const { origin, operator, value: value2 } = term;
    if (value2 !== void 0) return [{ value: value2, known }];
    if (depth === 0 || ++this.visits > MAX_VISITS2) return void 0;
    if (origin?.kind === "narrowed") return this.choices(origin.clean, known, depth - 1);
    if (origin?.kind === "merged")
      return this.merged(term, origin.loop, depth - 1)?.map((each) => ({ value: each, known }));
    if (origin?.kind === "parameter" && !origin.controlled) return void 0;
    if (term.isBoolean || origin) return everyValue(term, known);
    const combined = this.combined(term, known, depth - 1);
    return combined ?? (["and", "mod", "shr"].includes(operator) && isFieldOfWord(term) ? everyValue(term, known) : void 0);
  }
  combined(term, start, depth) {
    let rows = [{ given: /* @__PURE__ */ new Map(), known: start }];
    for (const input of term.inputs) {
      const longer = [];
      for (const { given, known } of rows) {
        const choices = this.choices(input, known, depth);
        if (!choices) return void 0;
        longer.push(
          ...choices.map((choice) => ({ given: new Map(given).set(input, choice.value), known: choice.known }))
        );
      }
      if (longer.length > MAX_CHOICES) return void 0;
      rows = longer;
    }
    return rows.map(({ given, known }) => ({ value: valueAt(term, given, new Map(given)) ?? 0n, known }));
  }
  merged(term, isLoop, depth) {
    const carried2 = this.carried.get(term);
    if (carried2) return carried2;
    if (isLoop && term.inputs[0] !== ZERO && term.hi > MAX_FLAGS) return void 0;
    let values = isLoop ? valuesIn(this.choices(term.input(0), this.start, depth) ?? []) : [];
    for (let round = 0; round < (isLoop ? ROUNDS : 1); round++) {
      this.carried.set(term, values);
      const each = term.inputs.map((input) => this.choices(input, this.start, depth));
      this.carried.delete(term);
      if (each.includes(void 0)) return void 0;
      const found = valuesIn(each.flatMap((choices) => choices ?? []));
      if (found.length === values.length) break;
      values = found;
    }
    return values;
  }
};
function isFieldOfWord({ operator, inputs, origin }) {
  if (operator === "symbol") return origin?.kind !== "merged" && !(origin?.kind === "parameter" && !origin.controlled);
  const open = inputs.filter(({ value: value2 }) => value2 === void 0);
  return open.length === 1 && ["and", "mod", "shr"].includes(operator) && open.every(isFieldOfWord);
}
function everyValue(term, known) {
  const { lo, hi } = known.range(term);
  if (hi - lo >= MAX_CHOICES) return void 0;
  return Array.from({ length: Number(hi - lo) + 1 }, (_, index) => lo + BigInt(index)).flatMap((value2) => {
    const assumed = (value2 & ~term.possible) === 0n && known.assume(equal(term, constant(value2)), true);
    return assumed ? [{ value: value2, known: assumed }] : [];
  });
}

// src/rules/flow/switch-missing-case.ts
var MAX_LISTED = 4;
var switchMissingCase = {
  id: "switch-missing-case",
  severity: "error",
  summary: "A `switch` without a `default` has no case for a value that its subject can take.",
  explanation: "When no case matches, a Yul `switch` does nothing. If the subject is a set of flags, an enum or a field of a few bits, a value that was forgotten skips all of the handling.\n\nIt is an error when each of two flags reverts but both together do not. Other missing values are warnings. Zero, which usually means that there is nothing to do, stays quiet. So do a `switch` with one case, a subject with many values, a value that is tested elsewhere, and cases that all leave, so that the code after them is the default.",
  help: "Add the missing case, or a `default`. An empty `default {}` says that doing nothing is meant.",
  bad: `function check(uint256 amount, uint256 deadline) external view {
    assembly {
        switch or(iszero(amount), shl(1, lt(deadline, timestamp())))
        case 1 { revert(0, 0) }
        case 2 { revert(0, 0) }
    }
}`,
  good: `function check(uint256 amount, uint256 deadline) external view {
    assembly {
        switch or(iszero(amount), shl(1, lt(deadline, timestamp())))
        case 0 {}
        default { revert(0, 0) }
    }
}`,
  *check(facts) {
    for (const at of facts.steps("switch")) {
      const { node } = at.step;
      const hit7 = !node.default && node.cases.length > 1 && checkSwitch(at);
      if (hit7) yield hit7;
    }
  }
};
function checkSwitch(at) {
  const { step } = at;
  const { node, subject, known } = step;
  const handled = node.cases.map(({ value: value2 }) => value2.value);
  const missing = fewValuesOf(subject, known)?.filter(
    (value2) => value2 !== 0n && !handled.includes(value2) && getsThrough(step, value2)
  );
  if (!missing?.length) return void 0;
  const isEndOf = (kinds) => (value2) => {
    const last = node.cases[handled.indexOf(value2)]?.body.statements.at(-1);
    return last !== void 0 && kinds.includes(last.kind === "call" ? last.callee.name : last.kind);
  };
  const reverts = (value2) => isEndOf(["revert", "invalid"])(value2) || alwaysReverts(step, value2);
  const flagsIn = (value2) => handled.filter((flag2) => flag2 !== 0n && (flag2 & value2) === flag2);
  const combined = missing.find((value2) => {
    const flags = flagsIn(value2);
    const isFlagSet = subject.type?.kind !== "enum" && flags.reduce((all2, flag2) => all2 | flag2, 0n) === value2;
    return isFlagSet && flags.every(reverts);
  });
  const { span, target } = node;
  if (combined !== void 0) {
    const message2 = `${quote(target)} is ${hex(combined)} when the flags ${flagsIn(combined).map(hex).join(" and ")} are set together. Each alone reverts, but no case matches ${hex(combined)}, so the code goes on as though neither were set.`;
    return { at, span, message: message2 };
  }
  const leaves = isEndOf(["return", "stop", "leave", "break", "continue"]);
  if (handled.every((value2) => reverts(value2) || leaves(value2))) return void 0;
  const listed = missing.slice(0, MAX_LISTED).map(hex).join(" or ") + (missing.length > MAX_LISTED ? " or more" : "");
  const message = `${quote(target)} can be ${listed}, which no case matches. The \`switch\` then does nothing, and the code goes on.`;
  return { at, span, severity: "warning", message };
}
function stepsFor({ next, subject }, value2) {
  return next.filter(({ known }) => known.assume(equal(subject, constant(value2)), true));
}
function getsThrough(step, value2) {
  const { subject, known, node } = step;
  const clean = subject.origin?.kind === "narrowed" ? subject.origin.clean : subject;
  const isConstant = subject.value !== void 0;
  if (!isConstant && !pathAllows(
    known,
    clean,
    /* @__PURE__ */ new Map([
      [clean, value2],
      [subject, value2]
    ])
  ))
    return false;
  const retests = (later) => {
    const condition = conditionOf(later);
    if (!condition || later.span === step.span) return false;
    return isConstant ? condition.value !== void 0 : dependsOn(condition, clean);
  };
  const goesOn = (later) => retests(later) ? "stop" : succeeds(later);
  return stepsFor(step, value2).filter((first) => !node.cases.some(({ body }) => encloses(body.span, first.span))).some((first) => goesOn(first) === true || goesOn(first) === false && findAfter(first, goesOn));
}
function alwaysReverts(step, value2) {
  const firsts = stepsFor(step, value2);
  return firsts.length > 0 && firsts.every((first) => !succeeds(first) && !findAfter(first, succeeds));
}

// src/rules/flow/unreachable-code.ts
var EFFECTS = /^([st]store|log\d|call|callcode|delegatecall|create2?|selfdestruct)$/;
var unreachableCode = {
  id: "unreachable-code",
  severity: "error",
  summary: "Assembly that no execution can reach.",
  explanation: "Nothing runs after `return`, `revert`, `stop`, `leave`, `break` or `continue`, after a `switch` all of whose arms end so, or after a call of a Yul function that never returns. A loop whose body always leaves it never runs its update.\n\nIt is an error when the code that is lost changes state, calls, logs or makes a check, and a warning otherwise. Function definitions stay quiet, and so does a lone halt or jump that only makes sure.",
  help: "Move the code before the statement that ends the path, or delete it.",
  bad: `function next() external returns (uint256) {
    assembly {
        let id := sload(0)
        mstore(0x00, id)
        return(0x00, 0x20)
        sstore(0, add(id, 1))
    }
}`,
  good: `function next() external returns (uint256) {
    assembly {
        let id := sload(0)
        sstore(0, add(id, 1))
        mstore(0x00, id)
        return(0x00, 0x20)
    }
}`,
  *check(facts) {
    for (const { body } of facts.code) {
      for (const { statements, cause } of completionOf(body).dead) {
        const [first] = statements;
        if (!first || statements.every(isSafeguard2)) continue;
        const lost = firstEffect(statements);
        yield {
          at: void 0,
          span: first.span,
          severity: lost ? "error" : "warning",
          message: `This code never runs, because ${describe2(cause)}.${lost ? ` So ${lost} is lost.` : ""}`,
          related: [{ span: cause.span, message: "Execution does not get past this." }]
        };
      }
    }
  }
};
function isSafeguard2(statement) {
  if (statement.kind === "block") return statement.statements.every(isSafeguard2);
  if (statement.kind === "call")
    return builtin(statement.callee.name)?.halts === true && !EFFECTS.test(statement.callee.name);
  return ["break", "continue", "leave"].includes(statement.kind);
}
function firstEffect(statements) {
  let effect2;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.kind === "call" && EFFECTS.test(node.callee.name)) effect2 ??= quote(node);
      if (node.kind === "if" && node.body.statements.some((each) => each.kind === "call" && each.callee.name === "revert"))
        effect2 ??= `the check of ${quote(node.test)}`;
    });
  }
  return effect2;
}
function describe2(cause) {
  switch (cause.kind) {
    case "call":
      return `${quote(cause)} before it never returns`;
    case "break":
    case "continue":
    case "leave":
      return `${code(cause.kind)} comes before it`;
    case "switch":
      return "no arm of the `switch` before it goes on";
    case "for":
      return "the loop before it has no `break`, and a test that is always true";
    default:
      return "the code that runs before it always halts or jumps away";
  }
}

// src/rules/flow/index.ts
var flowRules = [
  returnOnFailure,
  returnSkipsCode,
  returnDataMismatch,
  unreachableCode,
  loopNeverAdvances,
  switchMissingCase
];

// src/analysis/untested.ts
var routesByRun = new Memo();
function routesOf(run) {
  let routes = routesByRun.get(run);
  if (routes) return routes;
  const tested = new Set(run.steps.flatMap((step) => step.kind === "branch" ? step.condition : []));
  for (const source of tested) for (const input of source.inputs) tested.add(input);
  routesByRun.set(run, routes = { tested, leading: /* @__PURE__ */ new Map() });
  return routes;
}
function reachesUntested({ step, run }, goal, symbols) {
  const { tested, leading } = routesOf(run);
  const watched = symbols.filter((symbol2) => tested.has(symbol2));
  const key = `${goal} ${watched.map(({ id }) => id).join()}`;
  const steps = leading.get(key) ?? stepsLeadingTo(goal, run, watched);
  leading.set(key, steps);
  return step.next.some((next) => steps.has(next));
}
function stepsLeadingTo(goal, run, watched) {
  const tests = (step) => step.kind === "branch" && watched.length > 0 && !!findSource(step.condition, (source) => watched.includes(source));
  const isGoal = ({ kind, next }) => goal === "exit" ? kind === "exit" : next.length === 0;
  const steps = new Set(run.steps.filter((step) => isGoal(step) && !tests(step)));
  for (const { previous } of steps) for (const earlier of previous) if (!tests(earlier)) steps.add(earlier);
  return steps;
}

// src/analysis/verdict.ts
var faultsOf = perFacts(
  (facts) => facts.breached().flatMap(({ step, run }) => step.breaches.map((breach) => ({ step, run, breach })))
);
var violationsOf = perFacts(
  (facts) => faultsOf(facts).flatMap((fault) => violationOf(fault) ?? [])
);
function violationOf(fault) {
  const { step, breach } = fault;
  if (!breach.certain || breach.witness && endsEarlier(breach.witness)) return void 0;
  if (breach.kind === "access") return accessViolation(fault, breach);
  if (breach.kind === "free-pointer") return { ...fault, resumes: !isNeverUsed(fault) };
  const isShort = breach.kind === "reference" && (breach.cause === "unreserved" || breach.cause === "undersized");
  return isShort && !isExposed(step, breach.value) ? void 0 : { ...fault, resumes: true };
}
function isNeverUsed({ run: { root }, step }) {
  if (root?.kind !== "fallback" && root?.kind !== "receive" || root.returns.length > 0) return false;
  const usesPointer = (later) => later.kind === "solidity" ? later.effects.usesFreeMemory || later.effects.allocates || later.what === "revert" : isBuiltin(later, "mload") && later.args[0]?.value === FREE_POINTER;
  return !findAfter(step, usesPointer);
}
function isExposed(exit, object) {
  const exposure = findAfter(exit, (later) => {
    if (isBuiltin(later, "mstore") && later.args[0]?.value === FREE_POINTER) return "stop";
    if (later.kind === "finish") return later.results.some((result) => dependsOn(result, object));
    return later.kind === "solidity" && later.what !== "internal-call" && later.effects.usesFreeMemory;
  });
  return exposure !== void 0;
}
var isIgnored = (step, { mode, address }) => mode === "read" && address.value === 0n && isBuiltin(step, "call", "staticcall") && step.args[1]?.value === 1n;
function accessViolation(fault, { access, witness }) {
  const { step } = fault;
  if (isIgnored(step, access)) return void 0;
  const inputs = [...witness?.keys() ?? []].filter(isControlled);
  const reaches = (goal) => reachesUntested(fault, goal, inputs);
  if (reaches("exit")) return { ...fault, resumes: true };
  if (access.mode === "read" && step.next.length > 0 && !reaches("end")) return void 0;
  return { ...fault, resumes: false };
}
var verdicts = perFacts(judgeBlocks);
function judgeBlocks(facts) {
  const faults = groupByBlock(faultsOf(facts));
  const violated = groupByBlock(violationsOf(facts));
  const entries = groupByBlock(facts.steps("enter"));
  const callables = facts.solidity?.unit.callables ?? [];
  const judge11 = (block) => {
    if (isUntouched(block)) return { kind: "untouched" };
    const { owner } = block;
    const isAlone = ({ run, step }) => run.root === owner && step.frame?.calls.length === 0;
    const all2 = faults.get(block) ?? [];
    const visits = entries.get(block) ?? [];
    const own = all2.filter(isAlone);
    const isComplete = facts.runs.every(({ root, exhausted }) => root !== owner || !exhausted);
    const byCallers = own.length > 0 && all2.every(isAlone) && visits.some((visit) => !isAlone(visit)) && allCallersSeen(owner, callables, facts.runs);
    if (byCallers) return { kind: "proved" };
    const shown = violated.get(block) ?? [];
    const violation = shown.find(({ resumes: resumes2 }) => resumes2) ?? shown[0];
    if (violation) return { kind: "violated", violation };
    const fault = own.find(({ breach }) => breach.kind === "budget") ?? own[0];
    return !fault && isComplete && visits.some(isAlone) ? { kind: "proved" } : { kind: "unproved", fault };
  };
  return new Map(callables.flatMap(({ blocks }) => blocks.map((block) => [block, judge11(block)])));
}
function isUntouched({ body, references }) {
  if (!body) return false;
  const { touchesMemory, assigned } = survey(body);
  const assignsPointer = [...references].some(
    ([name, { variable }]) => assigned.has(name) && isInMemory(variable.type)
  );
  return !touchesMemory && !assignsPointer;
}
function allCallersSeen(callee, callables, runs) {
  if (callee.kind !== "function" || callee.visibility !== "private" || callee.escapes || callee.callees.includes(callee))
    return false;
  const callers = callables.filter(({ callees }) => callees.includes(callee));
  return runs.every(
    ({ root, speculative, exhausted, skipped }) => !root || !callers.includes(root) || !(speculative || exhausted || skipped.has(callee))
  );
}
function groupByBlock(items) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(item.step.visit?.block);
    if (group) group.push(item);
    else groups.set(item.step.visit?.block, [item]);
  }
  return groups;
}

// src/rules/memory/support/memory-ranges.ts
var CONSUMERS = {
  keccak256: "hashes",
  return: "returns",
  revert: "reverts with",
  create: "deploys",
  create2: "deploys",
  ...Object.fromEntries(["log0", "log1", "log2", "log3", "log4"].map((name) => [name, "logs"])),
  ...Object.fromEntries(CALLS.map((name) => [name, "sends"]))
};
var COPIES = ["mcopy", "calldatacopy", "returndatacopy", "codecopy", "extcodecopy"];
var verbOf = ({ name }) => CONSUMERS[name] ?? "reads";
function touches(sightings, withWrites) {
  const found = [];
  for (const { step, run } of sightings) {
    if (step.read) found.push({ step, run, place: step.read });
    if (withWrites && step.write) found.push({ step, run, place: step.write });
  }
  return found;
}
var consumedRanges = perFacts((facts) => touches(facts.builtins(...Object.keys(CONSUMERS)), false));
var sizedAccesses = perFacts((facts) => touches(facts.builtins(...Object.keys(CONSUMERS), ...COPIES), true));
var wordAccesses = perFacts(
  (facts) => touches(
    facts.builtins("mload", "mstore", "mstore8").filter(({ step }) => step.args[0]?.value === void 0),
    true
  )
);
var doubtfulAccesses = perFacts(
  (facts) => faultsOf(facts).flatMap(
    ({ step, run, breach }) => breach.kind === "access" && step.kind === "builtin" ? [{ step, run, place: breach.access }] : []
  )
);
var gapBetween = (from, to) => sameParts(from, to) ? Number(to.constant - from.constant) : void 0;
var offsetOf = ({ address }, base) => minus(address.linear, base.linear);
function firstInBlock(items, subjectOf, judge11) {
  const first = /* @__PURE__ */ new Map();
  for (const item of items) {
    const { visit, span } = item.step;
    const hits = first.get(visit);
    const other2 = hits?.get(subjectOf(item));
    const hit7 = other2 && other2.span.start <= span.start ? void 0 : judge11(item);
    if (hit7) first.set(visit, (hits ?? /* @__PURE__ */ new Map()).set(subjectOf(item), hit7));
  }
  return [...first.values()].flatMap((hits) => [...hits.values()]);
}

// src/rules/memory/alignment-assumed.ts
var alignmentAssumed = {
  id: "alignment-assumed",
  severity: "error",
  summary: "An address inside an object is rounded to a multiple of 32, although the object need not start at one.",
  explanation: "Solidity does not keep the free memory pointer aligned: after `abi.encodePacked`, `bytes.concat` or some assembly, the next object starts at any address. Rounding an address within it then gives a word that straddles two elements.\n\nIt is a warning for an argument of an external function, which the decoder aligns today. Rounding an offset or a size, and rounding the free pointer up, stay quiet.",
  help: "Round the offset from the start of the data, then add the start.",
  bad: `function middle(uint256[] memory list) internal pure returns (uint256 word) {
    assembly {
        let first := add(list, 0x20)
        word := mload(and(add(first, shl(4, mload(list))), not(0x1f)))
    }
}`,
  good: `function middle(uint256[] memory list) internal pure returns (uint256 word) {
    assembly {
        let first := add(list, 0x20)
        word := mload(add(first, and(shl(4, mload(list)), not(0x1f))))
    }
}`,
  check: (facts) => firstInBlock(wordAccesses(facts), ({ step }) => step.visit, judge4)
};
function pointerBehind(term) {
  const seen = /* @__PURE__ */ new Set([term]);
  for (const each of seen) {
    if (isPointer(each)) return each;
    if (each.operator !== "symbol" || each.origin?.kind === "merged") for (const input of each.inputs) seen.add(input);
  }
  return void 0;
}
function roundedObject({ linear: { parts } }, since) {
  const excess = parts.find(
    ({ atom, factor }) => factor === -1n && atom.operator === "and" && atom.input(1).value === 31n
  );
  const unrounded = excess && excess.atom.id > since ? baseOf(excess.atom.input(0)) : void 0;
  if (unrounded) return objectAt(unrounded);
  const rounded = parts.find(({ atom, factor }) => atom.operator === "shr" && factor === 32n && atom.id > since);
  if (!rounded || parts.some((part) => part !== rounded && pointerBehind(part.atom))) return void 0;
  const pointer = pointerBehind(rounded.atom);
  return pointer && objectAt(pointer);
}
function judge4(at) {
  const { step, place } = at;
  const object = step.visit && place.region.kind !== "free" && roundedObject(place.address, step.visit.time);
  if (!object) return void 0;
  const isDecoded = object.fresh && object.address.inputs.length === 0 && object.controlled;
  const isPadding = step.write && step.args[1]?.value === 0n;
  if (isPadding) return void 0;
  return {
    at,
    span: step.span,
    severity: isDecoded || object.stride === 1n ? "warning" : "error",
    message: `${quoteStep(step)} uses an address in ${code(object.name)} that was rounded to a multiple of 32. If ${code(object.name)} does not start at one, as after \`abi.encodePacked\`, the word straddles two of its own.`
  };
}

// src/rules/memory/support/borrowing.ts
var laterInBlock = (step, matches) => findAfter(step, (other2) => other2.visit === step.visit ? matches(other2) : "stop");
function blockQuery(matches) {
  const answers2 = new Memo();
  return ({ step: { visit }, run }, subject) => {
    const known = answers2.get(visit ?? run) ?? /* @__PURE__ */ new Map();
    const answer = known.get(subject) ?? run.steps.some((step) => step.visit === visit && matches(step, subject));
    answers2.set(visit ?? run, known.set(subject, answer));
    return answer;
  };
}
var loadsLength = blockQuery(
  (step, { address }) => isBuiltin(step, "mload") && step.args[0] === address
);
function isLoadedFrom2({ origin }, address) {
  if (origin?.kind === "object-length") return origin.object === objectAt(address);
  return origin?.kind === "load" && origin.address === address;
}
function keepsOldBytes({ name, args: [address, word] }) {
  return name === "mstore" && !!word && !!address && symbolsOf(word).some((source) => isLoadedFrom2(source, address));
}
var resuming = new Memo();
function resumes({ step, run }) {
  let steps = resuming.get(run);
  if (!steps) {
    const found = new Set(run.steps.filter(({ kind }) => kind === "exit"));
    for (const { kind, previous } of found) if (kind !== "enter") for (const each of previous) found.add(each);
    resuming.set(run, steps = found);
  }
  return steps.has(step);
}
var isUnfollowed = (step) => step.kind === "solidity" && step.effects.writesObjects;
var mayHaveSpareRoom = ({ fresh: fresh2, address }) => !fresh2 && address.inputs.some((input) => !!baseOf(input) || input.origin?.kind === "merged");

// src/rules/memory/support/memory-inputs.ts
function isCallerPicked(symbol2) {
  const { origin } = symbol2;
  if (origin?.kind === "object-length" && origin.object.lengths[0] !== symbol2) return false;
  if (origin?.kind !== "load") return isControlled(symbol2);
  const base = baseOf(origin.address);
  const object = base && objectAt(base);
  return object?.controlled === true && origin.pieces.every(({ source }) => source === "initial");
}
function isComparedElsewhere({ step, run }, symbols, object) {
  const isOthers = ({ origin }) => origin?.kind === "object-length" && origin.object !== object;
  const concernsIt = (test) => {
    const lengths = symbolsOf(test).filter(isLength);
    return !object || lengths.length === 0 || lengths.some((length) => !isOthers(length) || symbols.includes(length));
  };
  const tests = symbols.flatMap((symbol2) => comparisonsIn2(run).get(symbol2) ?? []).filter(concernsIt);
  return tests.some((test) => !wasTested(step.known, (source) => source === test));
}
var comparisons = new Memo();
function comparisonsIn2(run) {
  const known = comparisons.get(run);
  if (known) return known;
  const bySymbol = /* @__PURE__ */ new Map();
  for (const test of new Set(run.steps.flatMap((step) => comparisonAt(step) ?? []))) {
    const compared2 = symbolsOf(test);
    if (compared2.some(isIteration)) continue;
    for (const symbol2 of compared2) if (!bySymbol.get(symbol2)?.push(test)) bySymbol.set(symbol2, [test]);
  }
  comparisons.set(run, bySymbol);
  return bySymbol;
}
function comparisonAt(step) {
  if (step.kind === "branch") return step.condition;
  return isBuiltin(step, "lt", "gt", "slt", "sgt", "eq") ? step.result : void 0;
}
function unboundedInput(at, sum3) {
  const { known } = at.step;
  const mayBeVetted = ({ origin }) => origin?.kind === "builtin" && (!at.run.external || !!findBefore(at.step, isUnfollowed));
  const wide = sum3.linear.parts.filter(({ atom }) => known.range(atom).hi >> 240n !== 0n);
  return wide.flatMap(({ atom }) => symbolsOf(atom)).filter((input) => isCallerPicked(input) && !mayBeVetted(input)).find(
    (input) => findWitness(known, shift(single(input), -(1n << 240n)), isCallerPicked) && !isComparedElsewhere(at, [input])
  );
}

// src/rules/memory/allocation-size-wraps.ts
var allocationSizeWraps = {
  id: "allocation-size-wraps",
  severity: "error",
  summary: "The free memory pointer is moved by a size that the caller picks, and the sum can wrap.",
  explanation: "Moving the pointer costs no gas, however far it goes. With a size near 2^256 the sum wraps: the pointer moves backwards, or an array gets a huge length in a tiny allocation, and later code writes over live objects.\n\nA size that is compared with anything, or that is also the size of a copy, which gas bounds, stays quiet. So do the parameters of internal functions, which are judged where they are called.",
  help: "Revert unless the size is below a limit such as `0xffffffffffffffff`, as `new bytes(n)` does.",
  bad: `function buffer(uint256 size) external pure returns (uint256 start) {
    assembly {
        start := mload(0x40)
        mstore(0x40, add(start, size))
    }
}`,
  good: `function buffer(uint256 size) external pure returns (uint256 start) {
    require(size <= type(uint32).max);
    assembly {
        start := mload(0x40)
        mstore(0x40, add(start, size))
    }
}`,
  *check(facts) {
    for (const at of faultsOf(facts)) {
      const { breach, step } = at;
      if (breach.kind !== "free-pointer" || breach.certain || !baseOf(breach.value)) continue;
      const size = unboundedInput(at, breach.value);
      if (!size || findAfter(step, (later) => paysFor(later, size))) continue;
      yield {
        at,
        span: breach.span,
        message: `The free memory pointer is set to ${value(breach.value)}, and the caller picks ${value(size)} without a bound. A huge value wraps the sum, and later allocations overlap live memory.`,
        violates: true
      };
    }
  }
};
var paysFor = (step, size) => step.kind === "builtin" && [step.read, step.write].some((place) => place && symbolsOf(place.size).includes(size));

// src/rules/memory/support/lifetime.ts
var madeFrom = (address) => (object) => !object.fresh && object.address.inputs[0] === address;
function targetOf3(term, matches) {
  const seen = /* @__PURE__ */ new Set([term]);
  for (const each of seen) {
    const pointer = baseOf(each) ?? each;
    const object = objectAt(pointer);
    if (object && matches(object)) return object;
    const isAlias = pointer.origin?.kind === "merged" || object?.fresh === false;
    if (isAlias && pointer.inputs.every((input) => !baseOf(input) || baseOf(input) === input))
      for (const input of pointer.inputs) seen.add(input);
  }
  return void 0;
}
function operandsOf2(step) {
  if (step.kind === "builtin") return step.read ? [step.read.address] : [];
  if (step.kind === "finish") return step.results;
  return step.kind === "solidity" ? step.operands : [];
}
function objectUsedBy(step, matches) {
  for (const operand of operandsOf2(step)) {
    const object = targetOf3(operand, matches);
    if (object) return object;
  }
  return void 0;
}
var startsOver = (step, madeBy) => step.kind === "loop" && step.time <= madeBy;
var entryOf = ({ visit }) => visit?.time ?? 0;
var movesFreePointer = (step) => isBuiltin(step, "mstore") && step.args[0]?.value === FREE_POINTER;
var writesFreeMemory = (step) => step.kind === "solidity" ? step.effects.usesFreeMemory : step.kind === "builtin" && step.write?.region.kind === "free" && step.write.address === step.visit?.pointer;
var nextUse = (from, matches) => findAfter(from, (later) => startsOver(later, entryOf(from)) ? "stop" : objectUsedBy(later, matches) !== void 0);
function exposureOf(exit, run, isUnprotected) {
  const loop = findBefore(exit, (earlier) => earlier.kind === "loop" && !earlier.visit);
  const matches = withHolders(exit, isUnprotected);
  let exposure = exposureSince(entryOf(exit), exit, run, matches);
  if (loop?.kind === "loop")
    exposure ??= exposureSince(loop.time - 1, exit, run, (object) => object.time < loop.time && matches(object));
  return exposure && !mayBeAnotherObject(exit, exposure, isUnprotected) ? exposure : void 0;
}
function mayBeAnotherObject(exit, { object, use }, isUnprotected) {
  const isNamed = (operand) => objectAt(baseOf(operand) ?? operand) === object;
  const isMerged = objectUsedBy(use, (each) => each === object) && !operandsOf2(use).some(isNamed);
  return (isMerged || !isUnprotected(object)) && reservationAfter(exit, entryOf(exit)) !== void 0;
}
var reservationAfter = (exit, madeBy) => findAfter(exit, (later) => startsOver(later, madeBy) ? "stop" : movesFreePointer(later));
function exposureSince(madeBy, exit, run, matches) {
  const escapes = (step) => step.kind !== "finish" || run.root?.visibility !== "private";
  const isReservedLater = reservationAfter(exit, madeBy);
  const reached = findAfter(exit, (later) => {
    if (movesFreePointer(later) || startsOver(later, madeBy)) return "stop";
    if (isUnfollowed(later) && isReservedLater) return false;
    return writesFreeMemory(later) || later.kind === "finish" && escapes(later) && !!objectUsedBy(later, matches);
  });
  if (!reached || isStillBuilding(reached, matches)) return void 0;
  const since = reached.next[0]?.memory.history.event.time ?? Infinity;
  const usedBy = (step) => objectUsedBy(step, matches) ?? loadedFrom(step, matches, since);
  const use = objectUsedBy(reached, matches) ? reached : findAfter(reached, (later) => startsOver(later, madeBy) ? "stop" : !!usedBy(later));
  const object = use && usedBy(use);
  return object && { object, use, reuse: reached.kind === "finish" ? void 0 : reached };
}
function withHolders(exit, matches) {
  const holders = /* @__PURE__ */ new Set();
  const note = (step) => {
    const [stored, holder] = step.kind === "solidity" && step.what === "store" ? step.operands : [];
    if (stored && holder && targetOf3(stored, matches)) holders.add(objectAt(holder));
    return false;
  };
  findAfter(exit, note);
  findBefore(exit, note);
  return (object) => matches(object) || holders.has(object);
}
function loadedFrom(step, matches, since) {
  const values = step.kind === "branch" ? [step.condition] : operandsOf2(step);
  for (const { id, origin } of values.flatMap(symbolsOf)) {
    const object = id > since && origin?.kind === "load" ? targetOf3(origin.address, matches) : void 0;
    if (object) return object;
  }
  return void 0;
}
function isStillBuilding(step, matches) {
  if (step.kind !== "builtin") return false;
  const exit = findAfter(step, ({ kind }) => kind === "exit");
  return exit?.kind === "exit" && [...exit.variables.values()].some((value2) => targetOf3(value2, matches));
}
function exposureNotes({ use, reuse }) {
  const notes = reuse ? [{ span: reuse.span, message: "This writes at the free memory pointer." }] : [];
  if (use === reuse || use.kind === "finish") return notes;
  return [...notes, { span: use.span, message: "The overwritten memory is used here." }];
}
var consequenceOf = ({ reuse }) => reuse ? "later code writes over it while it is still in use" : "it is returned, and the next allocation or the ABI encoder writes over it";

// src/rules/memory/support/samples.ts
var MAX_ITERATIONS2 = 160n;
function executionsOf(step, terms, choose) {
  const values = /* @__PURE__ */ new Map();
  const admit = (symbol2) => {
    if (values.has(symbol2)) return true;
    const wanted = isPointer(symbol2) ? BigInt(values.size + 1) << 20n : isIteration(symbol2) ? 0n : choose(symbol2);
    if (wanted === void 0) return false;
    const { lo, hi } = step.known.range(symbol2);
    values.set(symbol2, min(max(wanted, lo), hi));
    return true;
  };
  const admitAll = (term) => symbolsOf(term).every(admit);
  if (!terms.every(admitAll)) return void 0;
  let tests = [];
  for (let size = 0; size !== values.size; ) {
    size = values.size;
    tests = testsOf(step.known, (symbol2) => values.has(symbol2));
    if (!tests.every(({ term, truth }) => truth !== void 0 && admitAll(term))) return void 0;
  }
  const [counter, second] = [...values.keys()].filter(isIteration);
  if (!counter) return pass(tests, values) ? [values] : [];
  const edges = second ? void 0 : backEdges(step, counter);
  if (!edges?.every((edge) => edge.every(({ term }) => admitAll(term)))) return void 0;
  if ([...values.keys()].some((symbol2) => isIteration(symbol2) && symbol2 !== counter)) return void 0;
  const executions = [];
  for (let done = 0n; done < MAX_ITERATIONS2; done++) {
    const witness = new Map(values).set(counter, done);
    if (pass(tests, witness)) executions.push(witness);
    if (!edges.some((edge) => pass(edge, witness))) return executions;
  }
  return void 0;
}
var pass = (tests, witness) => tests.every(({ term, truth }) => valueAt(term, witness) !== 0n === truth);
function testsOf(known, matters2) {
  const tests = [];
  for (let test = known.conditions; test; test = test.previous)
    if (symbolsOf(test.term).some(matters2)) tests.push(test);
  return tests;
}
function backEdges(step, counter) {
  const counts = (term) => symbolsOf(term).includes(counter);
  const head = findBefore(step, (earlier) => earlier.kind === "loop" && earlier.changing.some(counts));
  if (!head) return void 0;
  const entries = findBefore(head, ({ previous }) => previous.length === 0) ? 1 : 0;
  const edges = [];
  for (const last of head.previous.slice(entries)) {
    const tests = testsOf(last.known, (symbol2) => symbol2 === counter).filter(({ truth }) => truth !== void 0);
    if (last.kind === "branch" && counts(last.condition)) {
      const leaving = last.next.find((next) => next !== head)?.known.conditions;
      if (leaving?.term !== last.condition || leaving.truth === void 0) return void 0;
      tests.push({ term: last.condition, truth: !leaving.truth });
    }
    edges.push(tests);
  }
  return edges.length > 0 ? edges : void 0;
}

// src/rules/memory/support/stored-objects.ts
function storedObjects(facts) {
  return faultsOf(facts).flatMap(({ step, run, breach }) => {
    if (breach.kind !== "pointer-slot" || step.kind !== "builtin" || step.write?.content.kind !== "word") return [];
    const address = step.write.content.value;
    const type = breach.object.typeAt(step.write.address);
    const isNew = step.visit !== void 0 && baseOf(address) === baseOf(step.visit.pointer);
    if (!type || !isInMemory(type) || !isNew || (strideOf(type) ?? fixedSize(type)) === void 0) return [];
    const exit = findAfter(
      step,
      (later) => later.kind === "loop" || later.kind === "merge" ? "stop" : later.kind === "exit"
    );
    return exit ? [{ step, run, address, type, holder: breach.object.name, exit }] : [];
  });
}

// src/rules/memory/allocation-too-small.ts
var allocationTooSmall = {
  id: "allocation-too-small",
  severity: "error",
  summary: "A block reserves less memory than the object's length claims, or than it writes.",
  explanation: "The free memory pointer must end up past the length word and all of the data. If the 0x20 bytes of the length are forgotten, a count of elements is not multiplied by 0x20, or a size is rounded down, the next allocation overwrites the object's tail.\n\nAn empty buffer that is given only its capacity is a warning, as is a fixed size that suffices for small arguments of an internal function. So is a word that is stored past the range that is reserved for a raw pointer, and never read in the block. An unaligned free pointer, and zeros written after the data, stay quiet.",
  help: "Reserve 0x20 bytes for the length and the full size of the data, rounding up.",
  bad: `function copy(bytes calldata input) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, input.length)
        calldatacopy(add(data, 0x20), input.offset, input.length)
        mstore(0x40, add(data, input.length))
    }
}`,
  good: `function copy(bytes calldata input) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, input.length)
        calldatacopy(add(data, 0x20), input.offset, input.length)
        mstore(0x40, add(add(data, 0x20), input.length))
    }
}`,
  *check(facts) {
    for (const fault of faultsOf(facts)) {
      const { breach } = fault;
      if (breach.kind !== "reference" || breach.cause !== "undersized") continue;
      const hit7 = claimsMore(fault, breach) ?? omitsHeader(fault, fault.step, breach.value, code(breach.variable.name));
      if (hit7) yield hit7;
    }
    for (const stored of storedObjects(facts)) {
      const hit7 = storesShort(stored);
      if (hit7) yield hit7;
    }
    for (const exit of facts.steps("exit")) {
      const hit7 = writesMore(exit);
      if (hit7) yield hit7;
    }
  }
};
var lastMove = (exit) => findBefore(exit, (earlier) => earlier.visit === exit.visit ? movesFreePointer(earlier) : "stop");
var isSize = (symbol2) => isControlled(symbol2) || ["parameter", "object-length", "calldata-length", "returndata-size", "builtin"].includes(symbol2.origin?.kind ?? "");
function measure(exit, type, address) {
  const pointer = lowWord(exit.memory, 64, exit.known);
  const fixed = fixedSize(type);
  const length = fixed === void 0 ? loadAt(exit.memory, address, exit.known) : void 0;
  const needed = length ? sizeWith(type, length.linear) : number(fixed ?? 0n);
  const fallsShortAt = (size) => {
    const terms = length ? [pointer, address, length] : [pointer, address];
    const last = executionsOf(exit, terms, (symbol2) => isSize(symbol2) ? size : void 0)?.at(-1);
    return last !== void 0 && (formAt(minus(needed, minus(single(pointer), single(address))), last) ?? 0n) > 0n;
  };
  const reserved = minus(pointer.linear, address.linear);
  const isAlwaysShort = (gapBetween(reserved, needed) ?? 0) > 0 || [33n, 70n].every(fallsShortAt);
  return {
    needed,
    reserved,
    isAlwaysShort,
    fitsWhenSmall: reserved.parts.length === 0 && needed.parts.length > 0 && !fallsShortAt(1n)
  };
}
function storesShort(stored) {
  const { exit, type, address, holder, step } = stored;
  const name = `The object that is put in ${code(holder)}`;
  const { needed, reserved, isAlwaysShort } = measure(exit, type, address);
  if (!isAlwaysShort) return strideOf(type) ? omitsHeader(stored, exit, address, name) : void 0;
  if (findAfter(exit, movesFreePointer)) return void 0;
  return {
    at: stored,
    span: (lastMove(exit) ?? step).span,
    message: `${name} takes ${code(printLinear(needed))} bytes, but ${code(printLinear(reserved))} are reserved. The next allocation overwrites it.`,
    violates: true
  };
}
function omitsHeader(at, exit, address, name) {
  const { known, memory } = exit;
  const reserved = sub(lowWord(memory, 64, known), address);
  const isCapacity = isSize(reserved) && known.range(reserved).lo === 0n;
  const move = isCapacity && loadAt(memory, address, known).value === 0n ? lastMove(exit) : void 0;
  const message = `${name} gets ${value(reserved)} bytes, with none for its length word. Filled to that capacity, its last word is overwritten by the next allocation.`;
  return move && { at, span: move.span, severity: "warning", message };
}
function claimsMore(at, breach) {
  const { step, run } = at;
  const { variable, value: address } = breach;
  const { needed, reserved, isAlwaysShort, fitsWhenSmall } = measure(step, variable.type, address);
  const isShown = breach.certain && [...breach.witness?.values() ?? []].every((word) => word >> 64n === 0n);
  if (!isShown && !isAlwaysShort) return void 0;
  const exposure = exposureOf(step, run, madeFrom(address));
  if (!exposure) return void 0;
  return {
    at,
    span: lastMove(step)?.span ?? breach.span,
    severity: isShown || run.external || !fitsWhenSmall ? "error" : "warning",
    message: `${code(variable.name)} takes ${code(printLinear(needed))} bytes, but ${code(printLinear(reserved))} are reserved. Its tail lies past the free memory pointer${isShown ? when(breach.witness) : ""}: ${consequenceOf(exposure)}.`,
    related: [{ span: breach.span, message: "The object starts here." }, ...exposureNotes(exposure)],
    violates: true
  };
}
function writesMore(at) {
  const { step } = at;
  const { visit, memory, variables } = step;
  if (!visit?.block || step.breaches.length > 0 || !memory.cells[64]?.step) return void 0;
  const pointer = lowWord(memory, 64);
  const reserved = gapBetween(visit.pointer.linear, pointer.linear);
  const name = [...variables].find(([, value2]) => value2 === visit.pointer)?.[0];
  if (!reserved || reserved < 0 || !name || visit.block.references.get(name)?.variable.type.kind === "bytes")
    return void 0;
  const store = findBefore(step, (earlier) => {
    if (earlier.visit !== visit || earlier.kind === "loop") return "stop";
    if (earlier.kind !== "builtin") return false;
    if (earlier.read && baseOf(earlier.read.address) === baseOf(pointer)) return "stop";
    const { write } = earlier;
    return write?.content.kind === "word" && write.content.value.hi > 0n && write.address === pointer;
  });
  if (!store) return void 0;
  return {
    at,
    span: lastMove(step)?.span ?? store.span,
    severity: "warning",
    message: `${reserved} bytes are reserved for ${code(name)}, but ${quoteStep(store)} writes after them. The next allocation overwrites that word.`,
    related: [{ span: store.span, message: "This word lies past the free memory pointer." }]
  };
}

// src/rules/memory/borrowed-memory-not-restored.ts
var borrowedMemoryNotRestored = {
  id: "borrowed-memory-not-restored",
  severity: "error",
  summary: "An array's length, or the memory just before an object, is overwritten and not put back.",
  explanation: "To hash or send data with a prefix and no copy, assembly writes the prefix over the length word or the words before it. Unless every path restores each from its own copy, the array is left with a false length and the previous object with a corrupt tail.\n\nIt is a warning when the block never loaded the word before the object, since it may know that word to be unused. Blocks that restore what they borrow, or that halt, stay quiet.",
  help: "Load each word before overwriting it, and store it back on every path out of the block.",
  bad: `function digest(bytes memory data) internal view returns (bytes32 result) {
    assembly {
        let length := mload(data)
        mstore(data, caller())
        result := keccak256(data, add(length, 0x20))
    }
}`,
  good: `function digest(bytes memory data) internal view returns (bytes32 result) {
    assembly {
        let length := mload(data)
        mstore(data, caller())
        result := keccak256(data, add(length, 0x20))
        mstore(data, length)
    }
}`,
  check: (facts) => [
    ...faultsOf(facts).flatMap((fault) => lengthLeft(fault) ?? []),
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), neighbourLeft),
    ...wordAccesses(facts).flatMap((at) => wrongWordRestored(at) ?? [])
  ]
};
function lengthLeft(at) {
  const { step, breach } = at;
  if (breach.kind !== "length" || breach.object.empty) return void 0;
  const { object } = breach;
  const store = step.memory.pieces(object.address, 32, step.known).find(({ write }) => write)?.write;
  if (store?.step?.kind !== "builtin" || !store.certain || store.step.visit !== step.visit) return void 0;
  const { lo, hi } = step.known.interval(offsetOf(store, object.address));
  if (lo <= -32n || hi >= 32n) return void 0;
  const isNewLength = store.address === object.address && object.lengths.some((length) => dependsOn(breach.value, length)) && breach.value.operator !== "or";
  const isGiven2 = breach.value.origin?.kind === "parameter" && !breach.value.origin.controlled && !restoresLater(store.step, object);
  if (store.address === object.address && breach.value.type?.kind === "uint" && (isGiven2 || !loadsLength(at, object)))
    return void 0;
  const takesItIn = (later) => {
    const read = later.kind === "builtin" && later.name !== "mload" && later.name !== "mcopy" ? later.read : void 0;
    return read !== void 0 && (gapBetween(object.address.linear, read.address.linear) ?? 32) < 32;
  };
  const reader = isNewLength ? void 0 : laterInBlock(store.step, takesItIn);
  if (!reader) return void 0;
  return {
    at,
    span: store.step.span,
    message: `${quoteStep(store.step)} borrows the length word of ${code(object.name)}, and it is not put back. Solidity resumes with a false length.`,
    related: [{ span: reader.span, message: "The borrowed word is used here." }, ...pathTo(step)],
    violates: true
  };
}
var restoresLater = (store, { address, lengths }) => !!laterInBlock(
  store,
  (later) => isBuiltin(later, "mstore") && later.args[0] === address && lengths.some((length) => length === later.args[1])
);
var loadsBefore = blockQuery(
  (step, address) => isBuiltin(step, "mload") && !!step.read && (gapBetween(step.read.address.linear, address.linear) ?? 0) > 0
);
function neighbourLeft(at) {
  const { step, place } = at;
  const object = place.mode === "write" && place.region.kind === "object" ? place.region.object : void 0;
  if (!object || mayHaveSpareRoom(object) || step.name !== "mstore" || keepsOldBytes(step)) return void 0;
  const before = gapBetween(place.address.linear, object.address.linear) ?? 0;
  if (before <= 0) return void 0;
  const isLeft = ({ kind, memory, known }) => kind === "exit" && memory.pieces(place.address, Math.min(before, 32), known).some(({ source, write }) => source === "written" && write?.step === step);
  const exit = laterInBlock(step, isLeft);
  if (!exit) return void 0;
  const wasSaved = loadsBefore(at, object.address);
  return {
    at,
    span: step.span,
    severity: wasSaved ? "error" : "warning",
    message: `${quoteStep(step)} overwrites memory before ${code(object.name)}, and it is not put back. The end of the previous object is corrupt when Solidity resumes.`,
    related: pathTo(exit),
    violates: wasSaved
  };
}
function wrongWordRestored(at) {
  const { step, place } = at;
  const [address, word] = step.args;
  const base = place.region.kind === "object" && step.name === "mstore" ? place.region.object.address : void 0;
  if (!base || !address || !word || word.value !== void 0 || word.id < (step.visit?.time ?? 0)) return void 0;
  const earlier = (from, matches) => from && findBefore(
    from,
    (other2) => other2.visit !== step.visit || other2.kind === "loop" ? "stop" : other2.kind === "builtin" && matches(other2)
  );
  const savedFrom = word.origin?.kind === "load" ? word.origin.address : void 0;
  if (!savedFrom || !gapBetween(savedFrom.linear, address.linear)) return void 0;
  const reader = earlier(step, ({ name, read }) => name !== "mload" && !!read && baseOf(read.address) === base);
  const borrow = earlier(reader, ({ write }) => write?.address === address);
  const save = earlier(borrow, ({ result }) => result === word);
  const storesThere = (later) => isBuiltin(later, "mstore") && later.args[0] === address;
  if (!borrow || !save || laterInBlock(step, storesThere) || !resumes(at)) return void 0;
  return {
    at,
    span: step.span,
    message: `${quoteStep(step)} restores a borrowed word with what was saved from ${value(savedFrom)}, another address. Solidity resumes with the wrong contents there.`,
    related: [
      { span: save.span, message: "The word is saved here." },
      { span: borrow.span, message: "The other one is borrowed here." }
    ]
  };
}

// src/rules/memory/data-as-pointer.ts
var dataAsPointer = {
  id: "data-as-pointer",
  severity: "error",
  summary: "An array or a struct that is built in assembly has data where Solidity expects a pointer.",
  explanation: "In memory, an element or a member that is itself a struct, an array, `bytes` or a `string` is not stored in place. Its word holds the address of another object. If a block writes the fields in a row, as calldata has them, Solidity follows the first field as an address.\n\nThe rule reports a word there that comes from the caller's input or is a hash. Addresses, zero and values of unknown origin stay quiet.",
  help: "Build each inner object at an address of its own, and store that address.",
  bad: `struct Key { bytes32 id; }

function wrap(bytes32 id) external pure returns (Key[] memory keys) {
    assembly {
        keys := mload(0x40)
        mstore(keys, 1)
        mstore(add(keys, 0x20), id)
        mstore(0x40, add(keys, 0x40))
    }
}`,
  good: `struct Key { bytes32 id; }

function wrap(bytes32 id) external pure returns (Key[] memory keys) {
    assembly {
        keys := mload(0x40)
        mstore(keys, 1)
        mstore(add(keys, 0x20), add(keys, 0x40))
        mstore(add(keys, 0x40), id)
        mstore(0x40, add(keys, 0x60))
    }
}`,
  check: (facts) => faultsOf(facts).flatMap((at) => judge5(at) ?? [])
};
function pointerOffsets(type) {
  if (type.kind === "array") return isInMemory(type.element) ? [strideOf(type) ?? 0n] : [];
  const members = type.kind === "struct" ? type.members : [];
  return members.flatMap((member, index) => isInMemory(member.type) ? [32n * BigInt(index)] : []);
}
function isData2(word) {
  const symbols = word.value === void 0 ? symbolsOf(word) : [];
  const isBytes2 = ({ origin }) => origin?.kind === "load" && objectAt(baseOf(origin.address) ?? ZERO)?.stride === 1n;
  return symbols.length > 0 && symbols.every((each) => isControlled(each) || isBytes2(each) || each.origin?.kind === "hash");
}
function judge5(at) {
  const { step: exit, breach } = at;
  if (breach.kind !== "reference" || baseOf(breach.value) !== baseOf(exit.visit?.pointer ?? ZERO)) return void 0;
  for (const offset of pointerOffsets(breach.variable.type)) {
    const fills = (step) => {
      const gap = step.kind === "builtin" && step.write ? offsetOf(step.write, breach.value) : void 0;
      return gap?.constant === offset && gap.parts.every(({ atom }) => isIteration(atom));
    };
    const store = findBefore(exit, (earlier) => earlier.visit === exit.visit ? fills(earlier) : "stop");
    if (!store || !isBuiltin(store, "mstore") || !isData2(store.args[1] ?? ZERO)) continue;
    const message = `${quoteStep(store)} puts data where ${code(breach.variable.name)} holds the address of an inner object. Solidity follows it as a pointer.`;
    return { at, span: store.span, message, violates: true };
  }
  return void 0;
}

// src/rules/memory/data-location-mixup.ts
var dataLocationMixup = {
  id: "data-location-mixup",
  severity: "error",
  summary: "A calldata offset or a storage slot is used as a memory address, or a memory address as one of those.",
  explanation: "In assembly every reference is a plain number, so nothing stops `mload`, `mcopy`, `keccak256` or a call from taking `data.offset`, or `calldataload` from taking a memory pointer. They then work on unrelated bytes that happen to lie at that position. It often follows a change of a parameter between `memory` and `calldata`. A variable that is updated from its `.slot`, with no load, is the same mistake.\n\nDifferences of two offsets, and code that first copies calldata to the same position in memory, stay quiet.",
  help: "Read calldata with `calldataload` or bring it into memory with `calldatacopy`; read memory with `mload` or `mcopy`.",
  bad: `function digest(bytes calldata data) external pure returns (bytes32 result) {
    assembly {
        result := keccak256(data.offset, data.length)
    }
}`,
  good: `function digest(bytes calldata data) external pure returns (bytes32 result) {
    assembly {
        let p := mload(0x40)
        calldatacopy(p, data.offset, data.length)
        result := keccak256(p, data.length)
    }
}`,
  check: (facts) => [
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => foreignBase(place.address), asMemoryAddress),
    ...firstInBlock(
      facts.builtins("calldataload", "calldatacopy", "sload", "sstore"),
      ({ step }) => step.name,
      (at) => {
        const { step } = at;
        const position = step.args[step.name === "calldatacopy" ? 1 : 0];
        const pointer = position && soleBase(position);
        if (!pointer || !isPointer(pointer)) return void 0;
        const [role, area] = step.name.startsWith("calldata") ? ["an offset", "calldata"] : ["a slot", "storage"];
        const message = `${quoteStep(step)} takes the memory address ${value(pointer)} for ${role} in ${area}, so it works on unrelated data.`;
        return { at, span: step.span, message };
      }
    ),
    ...misassigned(facts),
    ...facts.builtins("sstore", "tstore").flatMap((at) => slotAsValue(at) ?? [])
  ]
};
var isReference = (atom) => isPointer(atom) || atom.origin?.kind === "slot" || atom.origin?.kind === "calldata-offset" && atom.hi > 0n;
function soleBase({ linear }) {
  const [first, second] = linear.parts.filter(({ atom }) => isReference(atom));
  return first?.factor === 1n && !second ? first.atom : void 0;
}
function foreignBase(address) {
  const base = soleBase(address);
  return base && !isPointer(base) ? base : void 0;
}
var describe3 = (base) => `the ${base.origin?.kind === "slot" ? "storage slot" : "calldata offset"} ${value(base)}`;
function asMemoryAddress(at) {
  const { step, place } = at;
  const base = foreignBase(place.address);
  if (!base) return void 0;
  const mirrors = (each) => isBuiltin(each, "calldatacopy") && each.args[0] === each.args[1];
  if (mirrors(step) || findBefore(step, mirrors)) return void 0;
  const message = `${quoteStep(step)} takes ${describe3(base)} for a memory address, so it works on unrelated memory and not on that data.`;
  return { at, span: step.span, message, violates: true };
}
function slotAsValue(at) {
  const [slot, stored] = at.step.args;
  if (slot?.origin?.kind !== "slot" || !slot.origin.variable || stored?.operator !== "sum") return void 0;
  if (soleBase(stored) !== slot) return void 0;
  const message = `${quoteStep(at.step)} computes the new value from the number of the slot ${value(slot)}, not from what the slot holds.`;
  return { at, span: at.step.span, message, help: "Load the old value with `sload` or `tload` first." };
}
function* misassigned(facts) {
  for (const at of facts.steps("exit")) {
    const { step } = at;
    for (const [name, assigned] of step.variables) {
      const reference = step.visit?.block?.references.get(name);
      if (!reference || reference.suffix !== "offset" && objectAt(assigned)) continue;
      const foreign = isInMemory(reference.variable.type) ? foreignBase(assigned) : void 0;
      const pointer = reference.suffix === "offset" ? baseOf(assigned) : void 0;
      const wrong = foreign ? describe3(foreign) : pointer && `the memory address ${value(pointer)}`;
      const assignment = wrong && findBefore(step, (each) => each.kind === "assign" && each.target.name === name);
      if (!assignment || assignment.visit !== step.visit) continue;
      const message = `${code(name)} is set from ${wrong}, but Solidity reads it from ${foreign ? "memory" : "calldata"} and finds unrelated data.`;
      yield { at, span: assignment.span, message, violates: foreign !== void 0 };
    }
  }
}

// src/rules/memory/fixed-memory-address.ts
var fixedMemoryAddress = {
  id: "fixed-memory-address",
  severity: "error",
  summary: "A block writes at a fixed address from 0x80 on, where Solidity keeps its objects, and then returns to it.",
  explanation: "Solidity allocates from 0x80 upwards, so the first array, string or struct of a call lies there. A block that uses those addresses as a buffer works until a caller has anything in memory.\n\nIt is an error when the first object of an external call is overwritten and used afterwards, and a warning in a function whose callers are not known. Blocks that halt or restore the words, and external functions with nothing in memory, stay quiet.",
  help: "Work from `mload(0x40)` on.",
  bad: `function tag(bytes memory data, uint256 id) external pure returns (bytes32 result, bytes memory) {
    assembly {
        mstore(0x80, id)
        result := keccak256(0x80, 0x20)
    }
    return (result, data);
}`,
  good: `function tag(bytes memory data, uint256 id) external pure returns (bytes32 result, bytes memory) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x20)
    }
    return (result, data);
}`,
  check: (facts) => firstInBlock(doubtfulAccesses(facts), ({ step }) => step.visit, judge6)
};
var FIRST_WORD_END = HEAP_START + 32n;
var knowsLayout = ({ known }) => wasTested(
  known,
  ({ operator, inputs: [left, right] }) => operator === "eq" && !!left && isPointer(left) && right?.value !== void 0
);
var restoresFrom = blockQuery(
  (step, start) => step.kind === "builtin" && (step.args[0]?.value ?? 0n) >= start && keepsOldBytes(step)
);
function judge6(at) {
  const { step, run, place } = at;
  const address = place.address.value;
  if (place.mode !== "write" || address === void 0 || address < HEAP_START || !resumes(at)) return void 0;
  if (restoresFrom(at, HEAP_START) || knowsLayout(step)) return void 0;
  const action = `${quoteStep(step)} writes ${bytesOf(place)}`;
  const isOlder = ({ fresh: fresh2, time }) => fresh2 && time < (step.visit?.time ?? 0);
  const use = nextUse(step, isOlder);
  const victim = use && objectUsedBy(use, isOlder);
  if (victim) {
    const isShown = run.external && address < FIRST_WORD_END;
    return {
      at,
      span: step.span,
      severity: isShown ? "error" : "warning",
      message: `${action}, where Solidity has allocated its first objects. ${code(victim.name)} is among those still in use.`,
      related: use.kind === "finish" ? [] : [{ span: use.span, message: "It is used here." }],
      violates: isShown
    };
  }
  if (run.root?.visibility !== "internal" || step.frame?.calls.length) return void 0;
  const message = `${action}, and so overwrites whatever the function's callers have allocated there.`;
  return { at, span: step.span, severity: "warning", message };
}

// src/rules/memory/support/restores.ts
function isRestoredLater(exit, word) {
  if (exit.visit?.block?.annotated) return false;
  const restores = (later) => later.kind === "solidity" ? later.expression?.kind === "internal-call" && later.expression.callee === exit.frame?.callable && later.operands.some(({ value: value2 }) => value2 === word) : isBuiltin(later, "mstore") && later.args[0]?.value === word;
  const use = findAfter(exit, (later) => {
    if (restores(later)) return "stop";
    return later.kind === "finish" || later.kind === "solidity" && later.what !== "internal-call" && usesWord(later.effects, word);
  });
  return use === void 0 && findAfter(exit, restores) !== void 0;
}
var usesWord = (effects, word) => word === FREE_POINTER && (effects.allocates || effects.usesFreeMemory);
function isAvoidedByCallers({ step, run, breach }, facts) {
  const { root } = run;
  if (!root || root.visibility === "public" || run.external || step.frame?.calls.length || root.escapes) return false;
  const isCalled = facts.steps("enter").some((at) => at.run.root !== root && at.step.visit?.block === step.visit?.block);
  const isMet = faultsOf(facts).some((at) => at.run.root !== root && at.breach.span === breach.span);
  return isCalled && !isMet && facts.runs.every(({ skipped, exhausted }) => !exhausted && !skipped.has(root));
}

// src/rules/memory/free-pointer-clobbered.ts
var freePointerClobbered = {
  id: "free-pointer-clobbered",
  severity: "error",
  summary: "The free memory pointer is overwritten, and then used or left for Solidity.",
  explanation: "Solidity allocates at the address in 0x40 to 0x5f. If assembly leaves data in any of those bytes, the next allocation lands on live memory or runs out of gas. A word stored at 0x21 or later, or a copy of unbounded size to address 0, is enough. It is only a warning where the one path that uses the pointer reverts anyway, or where a later block restores it in time.\n\nBorrowing the bytes is fine if they are restored on every path, by the saved pointer or by a repair such as `mstore(0x34, 0)`, or if the block never returns to Solidity. An internal function that is called in its own file is judged by what those calls pass.",
  help: "Work at `mload(0x40)` instead, or save the pointer first and put it back on every path out of the block.",
  bad: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        mstore(0x04, a)
        mstore(0x24, b)
        result := keccak256(0x04, 0x40)
    }
}`,
  good: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, a)
        mstore(0x20, b)
        result := keccak256(0x00, 0x40)
    }
}`,
  *check(facts) {
    yield* leftForSolidity(facts);
    yield* usedInBlock(facts);
  }
};
var overwrites = (culprit) => `${quoteStep(culprit.step)} writes ${bytesOf(culprit)}, over the free memory pointer at 0x40`;
function* leftForSolidity(facts) {
  for (const violation of violationsOf(facts)) {
    const { breach, step } = violation;
    if (breach.kind !== "free-pointer" || !breach.culprit || !violation.resumes) continue;
    if (isAvoidedByCallers(violation, facts)) continue;
    yield {
      at: violation,
      span: breach.span,
      severity: isRestoredLater(step, FREE_POINTER) ? "warning" : "error",
      message: `${overwrites(breach.culprit)}. Solidity resumes with it unrestored, and allocates at a wrong address.`,
      related: pathTo(step),
      violates: true
    };
  }
}
function* usedInBlock(facts) {
  for (const at of facts.builtins("mload")) {
    const { step } = at;
    const { result } = step;
    const culprit = step.visit?.block && step.args[0]?.value === FREE_POINTER ? pointerClobber(step) : void 0;
    if (!culprit?.step || !result || culprit.content.kind === "word" && culprit.content.value === result) continue;
    const use = findAfter(step, (later) => later.visit === step.visit ? isAddressFrom(later, result) : "stop");
    if (!use) continue;
    yield {
      at,
      span: culprit.step.span,
      // A path that reverts either way loses only its gas and its revert data.
      severity: findAfter(use, (later) => later.kind === "exit" || succeeds(later)) || succeeds(use) ? "error" : "warning",
      message: `${overwrites(culprit)}. The block then reads the pointer and uses it as an address.`,
      help: "Read the free memory pointer before overwriting it, or restore it first.",
      related: [
        { span: step.span, message: "The overwritten pointer is read here." },
        { span: use.span, message: "It is used as an address here." }
      ],
      violates: true
    };
  }
}
function isAddressFrom(step, pointer) {
  if (step.kind !== "builtin") return false;
  const startsAt = (address) => pointer.value === void 0 ? pointer.linear.parts.every(({ atom }) => address.linear.parts.some((part) => part.atom === atom)) : address === pointer;
  return [step.read, step.write].some((place) => place && startsAt(place.address));
}

// src/rules/memory/free-pointer-rewound.ts
var freePointerRewound = {
  id: "free-pointer-rewound",
  severity: "error",
  summary: "The free memory pointer is moved back over an object that is still in use.",
  explanation: "Putting back a saved free pointer releases everything that was allocated since. An object among those that is used or returned afterwards is overwritten by the next allocation.\n\nReleasing memory that nothing uses again, such as the temporaries of a loop's body, stays quiet.",
  help: "Save the pointer after allocating what must survive, or restore it only after the last use.",
  bad: `function label(uint256 id) external pure returns (bytes memory name) {
    uint256 saved;
    assembly { saved := mload(0x40) }
    name = abi.encode(id);
    assembly { mstore(0x40, saved) }
}`,
  good: `function label(uint256 id) external pure returns (bytes32 name) {
    uint256 saved;
    assembly { saved := mload(0x40) }
    name = keccak256(abi.encode(id));
    assembly { mstore(0x40, saved) }
}`,
  *check(facts) {
    for (const at of faultsOf(facts)) {
      const { breach, step, run } = at;
      if (breach.kind !== "free-pointer" || breach.certain) continue;
      const pointer = breach.value;
      const [base, entry] = [baseOf(pointer), step.visit?.pointer];
      if (!entry || !base && pointer.value === void 0) continue;
      if (base === baseOf(entry) && !step.known.provesAtMost(pointer, entry)) continue;
      const isReleased = ({ address, fresh: fresh2, time }) => {
        const isSavedBefore = pointer.origin?.kind === "free-pointer" && pointer.id < time;
        if (fresh2 && isSavedBefore) return time < (step.visit?.time ?? 0);
        const start = fresh2 || address === pointer ? address : address.inputs[0];
        return time < (step.visit?.time ?? 0) && !!start && !!baseOf(start) && step.known.provesAtMost(pointer, start);
      };
      const exposure = exposureOf(step, run, isReleased);
      if (!exposure) continue;
      yield {
        at,
        span: breach.span,
        message: `The free memory pointer is moved back to before ${code(exposure.object.name)}, so ${consequenceOf(exposure)}.`,
        related: exposureNotes(exposure),
        violates: true
      };
    }
  }
};

// src/rules/memory/length-word-as-data.ts
var lengthWordAsData = {
  id: "length-word-as-data",
  severity: "error",
  summary: "An array's data is taken to start at its address, where its length lies.",
  explanation: "A dynamic array, `bytes` or `string` in memory starts with a 32-byte length. Without `add(data, 0x20)`, a range of the data's size takes in the length and drops the last 32 bytes, and index 0 reads or overwrites the length.\n\nA `bytes32` or `bytes4` variable that is left holding the length is a warning. Ranges that cover both the length and all of the data, and indexes that count from 1, stay quiet.",
  help: "Add 0x20 to the address to skip the length word.",
  bad: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(data, mload(data))
    }
}`,
  good: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(data, 0x20), mload(data))
    }
}`,
  check: (facts) => [
    ...sizedAccesses(facts).flatMap((at) => wholeRange(at) ?? []),
    ...firstInBlock(wordAccesses(facts), ({ place }) => baseOf(place.address), indexFromZero),
    ...sizedAccesses(facts).flatMap((at) => copyOverNewLength(at) ?? []),
    ...faultsOf(facts).flatMap((at) => storedAsLength(at) ?? []),
    ...leftInFixedBytes(facts)
  ]
};
function wholeRange(at) {
  const { step, place } = at;
  const object = objectAt(place.address);
  if (!object?.stride || place.size.value === 32n) return void 0;
  if (place.size !== times(loadAt(step.memory, object.address, step.known), object.stride)) return void 0;
  const effect2 = place === step.write ? "overwrites the length" : "takes in the length";
  const message = `${quoteStep(step)} has the size of the data in ${code(object.name)}, but starts at its length word. It ${effect2} and misses the last 32 bytes.`;
  return { at, span: step.span, message };
}
function copyOverNewLength(at) {
  const { step, place } = at;
  if (step.write?.content.kind !== "copy" || place !== step.write || place.region.kind !== "free") return void 0;
  const { event } = step.memory.history;
  const followsLength = event.kind === "write" && event.address === place.address && event.content.kind === "word" && event.content.value === place.size;
  if (!followsLength || place.size.value !== void 0) return void 0;
  const message = `${quoteStep(step)} starts at the word where its own size was just stored as a length. It overwrites that length, and leaves the last 32 bytes of the data unwritten.`;
  return { at, span: step.span, message };
}
function storedAsLength(at) {
  const { breach } = at;
  if (breach.kind !== "length" || !["fixed-bytes", "address"].includes(breach.value.type?.kind ?? "")) return void 0;
  const message = `${value(breach.value)} is stored as the length of ${code(breach.object.name)}, not as its data.`;
  return { at, span: breach.span, message, violates: true };
}
var isIndex = (symbol2) => isIteration(symbol2) || isLength(symbol2) || isControlled(symbol2) || symbol2.origin?.kind === "parameter";
function indexFromZero(at) {
  const { step, place } = at;
  const { known } = step;
  const object = place.region.kind === "object" ? place.region.object : void 0;
  const length = object?.lengths.at(-1);
  if (!object?.stride || !length || place.address === object.address) return void 0;
  const offset = offsetOf(place, object.address);
  if (offset.constant !== 0n || offset.parts.some(({ factor }) => factor < 0n) || known.interval(offset).lo !== 0n)
    return void 0;
  if (!known.proves(shift(minus(scale(known.integer(length), object.stride), offset), -1n))) return void 0;
  if (offset.parts.every(({ atom }) => symbolsOf(atom).every(isLength))) return void 0;
  if (!findWitness(known, negate(offset), isIndex)) return void 0;
  const message = `${quoteStep(step)} indexes ${code(object.name)} from its length word. Index 0 ${step.write ? "overwrites" : "reads"} the length, and the end of the data is never reached.`;
  return { at, span: step.span, message };
}
function* leftInFixedBytes(facts) {
  for (const at of facts.steps("exit")) {
    const { step } = at;
    for (const [name, { origin }] of step.variables) {
      if (origin?.kind !== "object-length" || origin.object.stride !== 1n) continue;
      if (step.visit?.block?.references.get(name)?.variable.type.kind !== "fixed-bytes") continue;
      const assignment = findBefore(step, (each) => each.kind === "assign" && each.target.name === name);
      if (!assignment || assignment.visit !== step.visit) continue;
      const message = `${code(name)} is left holding the length of ${code(origin.object.name)}, not its first bytes.`;
      yield { at, span: assignment.span, severity: "warning", message };
    }
  }
}

// src/rules/memory/support/memory-contents.ts
var MAX_BYTES = 1024n;
var MAX_REUSES = 8;
function loadedPieces({ result }) {
  return result?.origin?.kind === "load" ? result.origin.pieces : [];
}
var isTemporary = ({ region, address }) => region.kind === "low" ? address.value !== void 0 : region.kind === "free" && baseOf(address) !== void 0;
var temporaryReads = perFacts((facts) => {
  const readings = [];
  for (const { step, run, place } of consumedRanges(facts)) {
    if (!step.visit?.block || !isTemporary(place)) continue;
    const { lo } = step.known.range(place.size);
    const size = lo > MAX_BYTES ? MAX_BYTES : lo || 1n;
    readings.push({ step, run, place, pieces: step.memory.piecesAt(place, Number(size), step.known) });
  }
  for (const { step, run } of facts.builtins("mload")) {
    const { read: place, result } = step;
    if (!step.visit?.block || !place || !result || place.address.value === 0x40n || !isTemporary(place)) continue;
    const isOwnLoad = result.origin?.kind === "load" && result.origin.address === place.address;
    const pieces = isOwnLoad ? loadedPieces(step) : step.frame?.callable.callees.length ? piecesOf(step, place) : [];
    readings.push({ step, run, place, pieces });
  }
  return readings;
});
var piecesOf = ({ memory, known }, place) => memory.piecesAt(place, 32, known);
var isSolidityLeftover = ({ source, write }) => source === "written" && write?.content.kind === "solidity";
function isLoadUsed(load2) {
  const { result, visit } = load2;
  const use = findAfter(load2, (later) => {
    if (later.visit !== visit) return "stop";
    if (later.kind === "exit") return [...later.variables.values()].some((value2) => value2 === result);
    if (later.kind === "branch") return later.condition === result;
    if (later.kind !== "builtin") return false;
    return (later.name === "mstore" ? later.args.slice(0, 1) : later.args).some((value2) => value2 === result);
  });
  return use !== void 0;
}
var overwrittenReads = perFacts(
  (facts) => temporaryReads(facts).flatMap((reading2) => {
    const { step, pieces } = reading2;
    if (step.name === "mload" && pieces.length > 1) return [];
    for (const piece of pieces) {
      const lost2 = isForeign(piece, reading2) && storeBeneath(piece, reading2);
      if (lost2 && (step.name !== "mload" || isLoadUsed(step))) return [{ ...reading2, ...lost2 }];
    }
    const lost = step.name !== "mload" && pieces[0]?.source !== "written" && reuseOnSomePath(reading2);
    return lost ? [{ ...reading2, ...lost }] : [];
  })
);
function reuseOnSomePath({ step, place }) {
  if (place.region.kind !== "free" || step.breaches.length === 0) return void 0;
  const stores = (other2) => other2.kind === "builtin" && other2.write?.address === place.address;
  const stored = findBefore(step, stores);
  const exit = stored && stored.visit !== step.visit ? findAfter(stored, ({ kind }) => kind === "exit") : void 0;
  if (!stored || !exit || lowWord(exit.memory, 64, exit.known) !== place.address) return void 0;
  const reuse = findAfter(exit, (later) => {
    if (later === step || movesFreePointer(later)) return "stop";
    if (later.kind !== "solidity" || !later.effects.usesFreeMemory) return false;
    if (later.effects.writesObjects) return "stop";
    return findAfter(later, (next) => stores(next) ? "stop" : next === step) !== void 0;
  });
  return reuse && { stored, reuse };
}
function isForeign({ write }, { step, place }) {
  if (!write?.step) return false;
  const isCallee = (write.step.frame?.calls.length ?? 0) > (step.frame?.calls.length ?? 0);
  return write.content.kind === "solidity" || isCallee && place.region.kind === "low" && write.address.hi < 0x40n;
}
function storeBeneath(top, reading2) {
  const { step, place } = reading2;
  const address = offsetBy(place.address, BigInt(top.from));
  const beneath = (memory) => memory.pieces(address, top.to - top.from, step.known).find(({ write }) => write?.step);
  let reuse;
  let piece = top;
  for (let depth = 0; piece?.write?.step && isForeign(piece, reading2) && depth < MAX_REUSES; depth++) {
    if (piece.source === "written") reuse = piece.write.step;
    piece = beneath(piece.write.step.memory);
  }
  const stored = piece?.write?.step;
  if (!reuse || stored?.kind !== "builtin") return void 0;
  const isMeant = place.region.kind !== "low" || stored.frame?.callable === step.frame?.callable;
  return isMeant && (piece?.source === "written" || reuse.kind === "solidity") ? { stored, reuse } : void 0;
}

// src/rules/memory/support/overrun.ts
var WORD_COUNTS = [2n, 3n];
var BYTE_COUNTS = [33n, 64n];
var GROUP_REMAINDERS = [37n, 41n];
var LONG = 128n;
var PACKED_COUNTS = [248n, 240n, 224n].map((bits) => 3n << bits);
function overrunOf(at, object) {
  const { step, place } = at;
  const [length] = object.lengths;
  const fixed = fixedSize(object.type);
  const size = length ? sizeWith(object.type, single(length)) : fixed === void 0 ? void 0 : number(fixed);
  if (!size || hasTooManyTests(step.known)) return void 0;
  const offset = minus(single(place.address), single(object.address));
  const padded = length && object.stride === 1n ? shift(scale(single(shiftRight(offsetBy(length, 31n), 5)), 32n), 32n) : size;
  const [startPast, endPast] = [minus(offset, size), shift(minus(plus(offset, single(place.size)), padded), -1n)];
  const excess = step.name === "mload" ? startPast : endPast;
  const shown = byItsOwnLength(at, object, excess) ?? (object.fresh ? byInput(at, object, excess) : void 0);
  return shown && { ...shown, startsOutside: (formAt(startPast, shown.witness) ?? -1n) >= 0n };
}
function straddleOf(at, object) {
  const { step, place } = at;
  const [length] = object.lengths;
  const isScan = step.name === "mload" && object.stride === 1n && symbolsOf(place.address).some(isIteration);
  const used = isScan ? unmaskedBytes(at) : void 0;
  const stride = place.address.linear.parts.find(({ atom }) => isIteration(atom))?.factor ?? 32n;
  const isInRecords = stride > 32n && stride % 32n !== 0n && used?.to === 32n;
  if (!length || !used || 32n % (used.to - used.from) === 0n && !isInRecords) return void 0;
  const offset = minus(minus(single(place.address), single(object.address)), sizeWith(object.type, single(length)));
  const own = ownSymbols(object);
  for (const size of isInRecords ? [2n * stride] : GROUP_REMAINDERS) {
    const witness = firstOverrun(
      at,
      shift(offset, used.to - 1n),
      (symbol2) => own.includes(symbol2) ? size : void 0
    );
    if (witness && (formAt(shift(offset, used.from), witness) ?? 0n) < 0n) return witness;
  }
  return void 0;
}
function outlastsShortData(at, object) {
  const { step, place } = at;
  const offset = step.name === "mload" && object.stride === 1n ? sub(place.address, object.address).value : void 0;
  const longest = object.lengths.map((length) => step.known.range(length)).find(({ lo, hi }) => lo < hi && hi < 32n);
  const used = offset === 32n && longest ? unmaskedBytes(at) : void 0;
  return used !== void 0 && longest !== void 0 && used.to > longest.hi;
}
var unmaskedBytes = (at) => at.step.result && !isMaskedAtRunTime(at.run, at.step.result) ? usedBytes(at) : void 0;
function ownSymbols({ lengths }) {
  const [first] = lengths;
  if (!first) return [];
  return first.origin?.kind === "object-length" ? lengths : symbolsOf(first);
}
function firstOverrun({ step, place }, excess, choose) {
  const terms = excess.parts.map(({ atom }) => atom);
  return executionsOf(step, terms, choose)?.find(
    (witness) => (formAt(excess, witness) ?? -1n) >= 0n && formAt(single(place.size), witness) !== 0n
  );
}
function byItsOwnLength(at, object, excess) {
  const { step, place } = at;
  const variables = [place.address, place.size].flatMap(symbolsOf).filter((symbol2) => !isPointer(symbol2));
  const sizing = ownSymbols(object);
  const own = object.fresh && sizing.some(isLength) ? [...sizing, ...variables.filter(isLength)] : sizing;
  const [index, ...others] = variables.filter((symbol2) => !own.includes(symbol2) && !isIteration(symbol2));
  if (others.length > 0 || index && !isCheckedIndex(at, object, index)) return void 0;
  const isFixed = own.every((symbol2) => step.known.valueIfKnown(symbol2) !== void 0);
  if (!isFixed && variables.length === 0) return void 0;
  const sample = (size) => {
    const withIndex = (position) => firstOverrun(at, excess, (symbol2) => own.includes(symbol2) ? size : symbol2 === index ? position : void 0);
    return withIndex(size) ?? (index && withIndex(size - 1n));
  };
  const [short, other2] = object.stride === 1n ? BYTE_COUNTS : WORD_COUNTS;
  const isTailStore = object.stride === 1n && step.name === "mstore";
  const witness = isTailStore ? sample(other2) ?? sample(short) : sample(short) && sample(other2);
  if (!witness) return void 0;
  return isFixed || sample(LONG) || isTailStore && sample(LONG + 1n) ? { witness, kind: "always" } : void 0;
}
function isCheckedIndex({ step }, { lengths, stride }, symbol2) {
  if (symbol2.origin?.kind !== "parameter" || stride === 1n && step.name !== "mstore") return false;
  return lengths.some((length) => step.known.provesAtMost(symbol2, length));
}
function byInput(at, object, excess) {
  const { step, place } = at;
  const own = ownSymbols(object);
  if (wasTested(step.known, (source) => object.lengths.includes(source, 1))) return void 0;
  const isLooping = [place.address, place.size].flatMap(symbolsOf).some(isIteration);
  const touching = step.known.assume(place.size, true);
  const pick = (symbol2) => isCallerPicked(symbol2) ? own.includes(symbol2) ? 1n : 100n : void 0;
  const isFree2 = (symbol2) => isCallerPicked(symbol2) || isIteration(symbol2);
  const searched = () => {
    const found = touching && findWitness(touching, excess, isFree2, place.address.inputs.some(isIteration) ? PACKED_COUNTS : []);
    const isLate = [...found ?? []].some(([symbol2, word]) => isIteration(symbol2) && word > 0n);
    return found && isLate ? firstOverrun(at, excess, (symbol2) => found.get(symbol2)) : found;
  };
  const witness = (isLooping ? firstOverrun(at, excess, pick) : void 0) ?? searched();
  const involved = excess.parts.flatMap(({ atom }) => symbolsOf(atom));
  const inputs = [...witness?.keys() ?? []].filter(
    (symbol2) => isCallerPicked(symbol2) && (!isLength(symbol2) || isLooping || involved.includes(symbol2))
  );
  return witness && inputs.length > 0 && !isComparedElsewhere(at, [...inputs, ...object.lengths], object) ? { witness, kind: "input" } : void 0;
}

// src/rules/memory/memory-out-of-bounds.ts
var memoryOutOfBounds = {
  id: "memory-out-of-bounds",
  severity: "error",
  summary: "A read or write runs past the end of a memory object.",
  explanation: "Assembly has no bounds checks. A loop that runs once too often, a whole word stored at the last bytes of a string, or a copy that is longer than its buffer reaches the next object, usually its length.\n\nThe rule reports an access that is out of bounds whatever the object's length, or for inputs that the caller can send. It is a warning where a function's callers may have left room, for revert data, and for a load from an argument that may be too short. So is a loop whose last group of bytes, such as 3 for Base64, can straddle the end, and a whole word that is taken from data known to be shorter. Any other load that is partly inside the object, neighbouring words that are saved and put back, surplus input for a curve precompile, and a size check that follows the access stay quiet.",
  help: "Bound the offset and the size by the object's length. Use `mstore8` or `mcopy` for the last bytes of a string.",
  bad: `function total(uint256[] memory list) internal pure returns (uint256 sum) {
    assembly {
        for { let i := 0 } iszero(gt(i, mload(list))) { i := add(i, 1) } {
            sum := xor(sum, mload(add(add(list, 0x20), shl(5, i))))
        }
    }
}`,
  good: `function total(uint256[] memory list) internal pure returns (uint256 sum) {
    assembly {
        for { let i := 0 } lt(i, mload(list)) { i := add(i, 1) } {
            sum := xor(sum, mload(add(add(list, 0x20), shl(5, i))))
        }
    }
}`,
  check: (facts) => firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), judge7)
};
function judge7(at) {
  const { step, place } = at;
  const object = place.region.kind === "object" ? place.region.object : void 0;
  const overrun = object && !mayHaveSpareRoom(object) && overrunOf(at, object);
  if (!overrun) return object && partlyOutside(at, object);
  if (restoresIt(at, object) || callsCurvePrecompile(step)) return void 0;
  if (place.mode === "read" ? isHarmlessRead(at, object, overrun) : isHarmlessWrite(at, object, overrun))
    return void 0;
  const isLooping = symbolsOf(place.address).some(isIteration);
  const vets = (earlier) => isUnfollowed(earlier) && earlier.operands.includes(object.address);
  if (!isLooping && object.fresh && findBefore(step, vets)) return void 0;
  const isShortInput = overrun.kind === "input" && step.name === "mload" && isAtFixedOffset(at);
  if (isShortInput && wasTested(step.known, (source) => source === object.address)) return void 0;
  const mayHaveRoom = !!object.stride && !isLooping && place.size.value !== void 0 && (place.mode === "write" || isAtFixedOffset(at));
  const isShown = step.name !== "revert" && (object.fresh ? !isShortInput : !mayHaveRoom);
  const effect2 = place.mode === "write" ? "overwrites whatever follows it" : "takes in unrelated memory";
  return {
    at,
    span: step.span,
    severity: isShown ? "error" : "warning",
    message: `${quoteStep(step)} ${place.mode}s past the end of ${code(object.name)}${when(overrun.witness)}, and ${effect2}.`,
    related: pathTo(step),
    violates: isShown
  };
}
function partlyOutside(at, object) {
  if (mayHaveSpareRoom(object) || extendsIt(at, object)) return void 0;
  const isShort = !object.padded && outlastsShortData(at, object);
  const witness = isShort ? /* @__PURE__ */ new Map() : straddleOf(at, object);
  if (!witness) return void 0;
  const message = `${quoteStep(at.step)} takes bytes from past the end of ${code(object.name)}${when(witness)}. They need not be zero, and they reach the result.`;
  return {
    at,
    span: at.step.span,
    severity: "warning",
    message,
    help: "Clear the bytes after the data first, or mask them out of the last group."
  };
}
var callsCurvePrecompile = ({ name, args: [, target] }) => name.endsWith("call") && [1n, 6n, 7n].includes(target?.value ?? 0n);
var isAtFixedOffset = ({ place }) => place.address.linear.parts.length === 1;
var writesOutside = (step, { address }) => step.kind === "builtin" && !!step.write && step.breaches.length > 0 && baseOf(step.write.address) === address;
var extendsIt = blockQuery(writesOutside);
var restoresIt = blockQuery((step, object) => writesOutside(step, object) && keepsOldBytes(step));
var growsIt = blockQuery(
  (step, object) => movesFreePointer(step) || step.breaches.some((breach) => breach.kind === "length" && breach.object === object)
);
var sendsIt = blockQuery(
  (step, { address }) => step.kind === "builtin" && step.name !== "mload" && !!step.read && baseOf(step.read.address) === address
);
function isHarmlessRead(at, object, { witness }) {
  const { step } = at;
  if (extendsIt(at, object)) return true;
  const mayBeTested = isAtFixedOffset(at) && !!object.stride && loadsLength(at, object);
  const isSteered = [...witness.keys()].some(({ origin }) => origin?.kind === "load");
  return step.name === "mload" && (mayBeTested || !(isSteered || isLoadUsed(step)) || !usedBytes(at));
}
function isHarmlessWrite(at, object, { startsOutside }) {
  const { step } = at;
  if (!resumes(at)) return true;
  const pointer = step.visit?.pointer.origin;
  const isLatest = pointer?.kind === "free-pointer" && pointer.object === object;
  if (object.fresh && !isLatest) return false;
  if (growsIt(at, object)) return true;
  const isPadding = step.name === "mstore" && (!startsOutside || step.args[1]?.value === 0n);
  return isLatest && (isPadding || sendsIt(at, object));
}

// src/rules/memory/missing-length.ts
var missingLength = {
  id: "missing-length",
  severity: "error",
  summary: "An array, `bytes` or `string` variable is pointed at memory where no length was written.",
  explanation: "Solidity takes the first word at a memory reference as its length. After `data := add(data, 4)` that word is the old length shifted left plus four bytes of data, which is huge and turns off every bounds check. In newly reserved memory it is whatever earlier code left there, even for an empty result.\n\nA move by whole elements or by a variable amount is a warning, and so is one in a plain block whose result goes to `abi.decode`. Pointing at a length inside ABI-encoded bytes, and writing the length in a later block, stay quiet.",
  help: "Write the length at the new address on every path, with `mstore(data, length)`, or copy the part that you need.",
  bad: `function reason(bytes memory data) internal pure returns (string memory) {
    assembly {
        data := add(data, 4)
    }
    return abi.decode(data, (string));
}`,
  good: `function reason(bytes memory data) internal pure returns (string memory) {
    require(data.length >= 4);
    assembly {
        let length := sub(mload(data), 4)
        data := add(data, 4)
        mstore(data, length)
    }
    return abi.decode(data, (string));
}`,
  *check(facts) {
    for (const at of faultsOf(facts)) {
      const { breach, step } = at;
      if (breach.kind !== "reference" || !strideOf(breach.variable.type)) continue;
      const hit7 = breach.cause === "no-length" ? neverWritten(at, breach) : moved(at, breach);
      if (hit7 && isLengthTrusted(step, breach)) yield hit7;
    }
  }
};
function isLengthTrusted(exit, { variable, value: address }) {
  const isMoved = madeFrom(address);
  const isHeader = (target) => {
    const object = target && objectAt(target);
    return target === address || object !== void 0 && isMoved(object);
  };
  const setsLength = (later) => {
    if (!isBuiltin(later, "mstore")) return false;
    const [target] = later.node.args;
    return isHeader(later.args[0]) || target?.kind === "identifier" && later.visit?.block?.references.get(target.name)?.variable === variable;
  };
  if (findAfter(exit, setsLength)) return false;
  const trusts = (later) => later.kind === "builtin" ? later.name === "mload" && isHeader(later.args[0]) : !!objectUsedBy(later, isMoved);
  return variable.kind === "return" || findAfter(exit, trusts) !== void 0;
}
var neverWritten = (at, { variable, span }) => ({
  at,
  span,
  message: `${code(variable.name)} is set to newly reserved memory, and on this path no length is written there. Free memory need not be zero, so it gets an arbitrary length.`,
  related: pathTo(at.step),
  violates: true
});
function moved(at, { variable, span, value: address }) {
  const { memory, known } = at.step;
  const base = baseOf(address);
  const outer = base && objectAt(base);
  if (!outer?.stride) return void 0;
  const offset = sub(address, outer.address);
  const action = `${code(variable.name)} is set to ${value(address)}, inside ${code(outer.name)}, without a new length`;
  const last = memory.pieces(address, 32, known).at(-1);
  if (!last || last.source === "unknown" || last.write?.step?.kind === "builtin") return void 0;
  if (offset.lo > 0n && offset.hi < 32n) {
    const message = `${action}. Its length is now the old one shifted left and joined with data, far more than it holds.`;
    const use = findAfter(at.step, (later) => objectUsedBy(later, madeFrom(address)) !== void 0);
    const isOnlyDecoded = use?.kind === "solidity" && use.what === "abi.decode";
    const severity = isOnlyDecoded && !at.step.visit?.block?.annotated ? "warning" : "error";
    return { at, span, severity, message, violates: true };
  }
  const mayBeEncoded = outer.stride === 1n && offset.linear.constant >= 32n || findSource(offset, ({ origin }) => origin?.kind === "load") !== void 0;
  if (offset.hi === 0n || mayBeEncoded || offset.linear.constant < 0n) return void 0;
  return { at, span, severity: "warning", message: `${action}. Solidity takes the data there for its length.` };
}

// src/rules/memory/pointer-length-mixup.ts
var pointerLengthMixup = {
  id: "pointer-length-mixup",
  severity: "error",
  summary: "A memory address is used as a size, or an array's length as an address.",
  explanation: "Builtins take a start and a size, not a start and an end, and a memory variable is the address of its length, not the length. With one in the other's place, the range or the loop depends on where the object happens to lie. Moving the free memory pointer by an address is a warning.\n\nThe difference of two addresses, and a length that marks the end of data copied to address 0, stay quiet.",
  help: "Use `mload(data)` for a length, `add(data, 0x20)` for the start of the data, and `sub(end, start)` for a size.",
  bad: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        let start := add(data, 0x20)
        result := keccak256(start, add(start, mload(data)))
    }
}`,
  good: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(data, 0x20), mload(data))
    }
}`,
  check: (facts) => [
    ...firstInBlock(sizedAccesses(facts), ({ place }) => place.size, addressAsSize),
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => lengthIn(place.address), lengthAsAddress),
    ...facts.builtins("mstore").flatMap((at) => reservedByAddress(at) ?? []),
    ...facts.builtins("lt", "gt").flatMap((at) => compared(at) ?? [])
  ]
};
var isCount = (atom) => isIteration(atom) || ["object-length", "calldata-length", "returndata-size"].includes(atom.origin?.kind ?? "");
function pointerIn(term) {
  const base = baseOf(term);
  return base && term.linear.parts.every(({ atom, factor }) => factor > 0n || isCount(atom)) ? base : void 0;
}
function lengthIn({ linear: { parts } }) {
  const length = parts.find(({ atom }) => atom.origin?.kind === "object-length");
  return length && parts.every(({ atom }) => isCount(atom)) ? length.atom : void 0;
}
function addressAsSize(at) {
  const { step, place } = at;
  if (!pointerIn(place.size) || place.address.hi === 0n) return void 0;
  const message = `${quoteStep(step)} takes the address ${value(place.size)} for a size, so the range runs on into unrelated memory.`;
  return { at, span: step.span, message };
}
function lengthAsAddress(at) {
  const { step, place } = at;
  const length = lengthIn(place.address);
  if (!length || step.known.range(place.address).hi < HEAP_START) return void 0;
  const fillsLowMemory = (each) => each.kind === "builtin" && each.write !== void 0 && each.write.address.lo < HEAP_START && each.write.size.hi > 32n;
  if (findBefore(step, fillsLowMemory)) return void 0;
  const message = `${quoteStep(step)} takes ${value(length)} for an address, so it works on unrelated memory and not on the object.`;
  return { at, span: step.span, message, violates: true };
}
function reservedByAddress(at) {
  const { step } = at;
  const [slot, pointer] = step.args;
  if (!step.visit?.block || slot?.value !== FREE_POINTER || !pointer) return void 0;
  const added = pointer.linear.parts.filter(({ atom }) => !isCount(atom));
  const object = added.find(({ atom }) => objectAt(atom))?.atom;
  if (!object || added.length < 2 || !added.every(({ atom, factor }) => isPointer(atom) && factor > 0n))
    return void 0;
  const message = `${quoteStep(step)} moves the free memory pointer by the address ${value(object)} in place of a size. What is reserved depends on where the data lies, and long data is overwritten by the next allocation.`;
  return { at, span: step.span, severity: "warning", message };
}
function compared(at) {
  const { step } = at;
  for (const [one, other2] of [step.args, step.args.toReversed()]) {
    const base = one && pointerIn(one);
    if (!base || !other2 || other2.linear.parts.length === 0) continue;
    const isCounter = objectAt(one) && other2.linear.parts.every(({ atom }) => isIteration(atom));
    if (!isCounter && !lengthIn(other2)) continue;
    const message = `${quoteStep(step)} compares the address ${value(one)} with ${isCounter ? "a counter" : `the size ${value(other2)}`}, so the outcome depends on where the data lies and not on how long it is.`;
    return { at, span: step.span, message };
  }
  return void 0;
}

// src/rules/memory/stale-memory.ts
var staleMemory = {
  id: "stale-memory",
  severity: "error",
  summary: "A block relies on scratch space, unreserved memory or a saved free pointer after Solidity has reused it.",
  explanation: "Between two blocks, compiled code hashes mapping keys in scratch space, encodes events and calls at the free pointer, and allocates there. What the first block left in those places is gone, and a write through a free pointer that was read earlier lands in the new objects.\n\nIt is a warning if the code in between only may reuse the memory, or if the overwritten object is not used again. Blocks with only stack operations between them, and memory that was reserved, stay quiet.",
  help: "Do the work in one block, or reserve the memory by moving the free pointer. Read `mload(0x40)` again after Solidity code.",
  bad: `mapping(address => uint256) nonces;
function key(uint256 id) external view returns (bytes32 result) {
    assembly { mstore(0x00, id) }
    uint256 nonce = nonces[msg.sender];
    assembly {
        mstore(0x20, nonce)
        result := keccak256(0x00, 0x40)
    }
}`,
  good: `mapping(address => uint256) nonces;
function key(uint256 id) external view returns (bytes32 result) {
    uint256 nonce = nonces[msg.sender];
    assembly {
        mstore(0x00, id)
        mstore(0x20, nonce)
        result := keccak256(0x00, 0x40)
    }
}`,
  check: (facts) => [
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), throughOldPointer),
    ...firstInBlock(
      overwrittenReads(facts),
      ({ place }) => baseOf(place.address),
      (at) => {
        const { step, place, stored, reuse } = at;
        const isCertain = reuse.kind !== "solidity" || !reuse.effects.writesObjects;
        const area = place.region.kind === "low" ? "scratch space" : "memory that was never reserved";
        return {
          at,
          span: step.span,
          severity: isCertain ? "error" : "warning",
          message: `${quoteStep(step)} relies on what ${quoteStep(stored)} left in ${area}, but ${code(facts.text(reuse.span).replace(/\s+/g, " "))} ${isCertain ? "has overwritten" : "may have overwritten"} it since.`,
          related: [
            { span: stored.span, message: "The value is stored here." },
            { span: reuse.span, message: "This reuses the memory." }
          ]
        };
      }
    )
  ]
};
function throughOldPointer(at) {
  const { step, place } = at;
  const { visit } = step;
  if (place.mode !== "write" || place.region.kind !== "free" || !visit) return void 0;
  const touching = step.known.assume(place.size, true);
  const allocation2 = touching && overlappedAllocation(place, touching, visit.pointer)?.origin;
  if (allocation2?.kind !== "free-pointer" || !allocation2.object) return void 0;
  const { object, span } = allocation2;
  const isHit = (other2) => other2 === object || other2.fresh && other2.time < visit.time && other2.address.inputs.includes(object.address);
  const use = nextUse(step, isHit);
  const victim = (use && objectUsedBy(use, isHit)) ?? object;
  return {
    at,
    span: step.span,
    severity: use ? "error" : "warning",
    message: `${quoteStep(step)} writes through a free memory pointer that was read before Solidity allocated ${code(victim.name)} there. It overwrites that object${use ? ", which is still in use" : ""}.`,
    related: [
      ...span ? [{ span, message: "Solidity allocates here." }] : [],
      ...use && use.kind !== "finish" ? [{ span: use.span, message: "The object is used here." }] : []
    ],
    violates: true
  };
}

// src/rules/memory/support/stored-bytes.ts
var below = (count) => count <= 0 ? 0 : count >= 32 ? ~0 : ~(~0 << count);
var bytesBetween = (from, to) => below(to) & ~below(from);
var LAST_BYTE = bytesBetween(31, 32);
function meaningOf({ content, address }, { known }) {
  if (content.kind === "byte" && content.value.value) return { value: content.value, bytes: below(1), kind: "other" };
  if (content.kind !== "word") return void 0;
  const { value: value2 } = content;
  const { origin } = value2;
  const isPointer2 = address.value === 0x40n && (baseOf(value2) !== void 0 || value2.value === 0x80n);
  const isZero2 = value2.hi === 0n || origin?.kind === "returndata-size" && !origin.call;
  if (isZero2 || isPointer2 || origin?.kind === "load" && origin.address === address) return void 0;
  const clean = origin?.kind === "narrowed" ? origin.clean : value2;
  const width = Math.min(bitLength(clean.possible), bitLength(known.range(clean).hi));
  if (width === 0) return void 0;
  const bytes = bytesBetween(32 - Math.ceil(width / 8), 32 - Math.floor(trailingZeros(clean.possible) / 8));
  if (value2.value !== void 0) return { value: value2, bytes, kind: "other" };
  const [part, other2] = value2.linear.parts;
  const isAddress2 = isAccount(value2) || part?.factor === 1n << 96n && !other2 && isAccount(part.atom);
  return { value: value2, bytes, kind: isAddress2 ? "address" : value2.type?.kind === "uint" ? "number" : "other" };
}
var isAccount = ({ type, origin, hi }) => type?.kind === "address" || origin?.kind === "builtin" && bitLength(hi) === 160;
function isLoss({ bytes, kind }, missing, isExact) {
  if ((bytes & ~missing) === 0) return true;
  if (kind === "address") return (bytes & missing) !== 0;
  return kind === "number" && (isExact || bytes !== ~0) && (bytes & missing & LAST_BYTE) !== 0;
}

// src/rules/memory/support/lost-stores.ts
var MAX_WRITES = 24;
var MAX_STEPS2 = 400;
var lostStores = perFacts(
  (facts) => consumedRanges(facts).flatMap((reader) => {
    const writes = writesFor(reader);
    for (const [index, prepared] of writes.entries()) {
      const lost = lossOf(reader, prepared, writes.slice(0, index));
      if (lost) return [{ ...reader, store: prepared.step, ...lost }];
    }
    const latest = writes.find(({ step, write }) => meaningOf(write, step));
    const isAstray = latest && isBlank(reader) && isNeverRead(reader, latest.step, latest.write);
    const isCertain = reader.step.name !== "revert";
    return isAstray ? [{ ...reader, store: latest.step, eraser: void 0, whole: true, isCertain }] : [];
  })
);
function isBlank({ step, place }) {
  const { address, size } = place;
  if (!step.visit?.block || address.value === void 0 || !size.value || address.value + size.value > FREE_POINTER)
    return false;
  return step.memory.piecesAt(place, Number(size.value), step.known).every(({ write }) => !write?.step?.visit);
}
var isNear = (a, b) => a.region.kind === "unknown" || b.region.kind === "unknown" || baseOf(a.address) === baseOf(b.address);
var readsPointer = ({ name, args }) => name === "mload" && args[0]?.value === 0x40n;
function writesFor({ step: reader, place }) {
  const writes = [];
  let forks = 0;
  let step = reader;
  for (let count = 0; count < MAX_STEPS2 && writes.length < MAX_WRITES; count++) {
    const [previous, another] = step.previous;
    if (!previous || another || previous.visit !== reader.visit) break;
    step = previous;
    if (step.kind === "branch" || step.kind === "switch") forks++;
    if (step.kind !== "builtin") continue;
    if (step.read && isNear(step.read, place) && !readsPointer(step)) break;
    if (step.write && isNear(step.write, place)) writes.push({ step, write: step.write, forks });
  }
  return writes;
}
function covered(word, { start, end }) {
  const [from, to] = [gapBetween(word.start, start), gapBetween(word.start, end)];
  return from === void 0 || to === void 0 ? 0 : bytesBetween(from, to);
}
function lossOf(reader, { step, write, forks }, later) {
  const { place } = reader;
  if (write.content.kind === "copy") {
    const excess = gapBetween(place.end, write.end) ?? 0;
    const isCut = excess > 0 && write.size.value === void 0 && (gapBetween(place.start, write.start) ?? 0) > 0;
    return isCut && isNeverRead(reader, step, write) ? { eraser: void 0, whole: false, isCertain: false } : void 0;
  }
  const meaning = meaningOf(write, step);
  if (!meaning) return void 0;
  const [from, to] = [gapBetween(write.start, place.start), gapBetween(write.start, place.end)];
  if (from === void 0 && to === void 0 || (from ?? 0) > 32 || (to ?? 32) < 0) return void 0;
  const inRange = bytesBetween(from ?? 0, to ?? 32);
  const isExact = reader.step.name !== "keccak256";
  const isRepeated = () => later.some(({ write: { content } }) => content.kind === "word" && content.value === meaning.value);
  const extent = (missing) => {
    const whole = (meaning.bytes & ~missing) === 0;
    return { whole, isCertain: (whole || meaning.kind === "address") && reader.step.name !== "revert" };
  };
  const erasers = later.filter((other2) => other2.forks === forks && covered(write, other2.write) & meaning.bytes);
  const erased = erasers.reduce((bytes, other2) => bytes | covered(write, other2.write), 0);
  const isSpoiled = isLoss(meaning, erased, isExact) || meaning.kind === "number" && isFirstArgument(reader, from);
  if (erased & inRange & meaning.bytes && isSpoiled && !isRepeated()) {
    return { eraser: erasers.at(-1)?.step, ...extent(erased) };
  }
  const isLeftOut = isLoss(meaning, ~inRange, true) && !isRepeated() && isNeverRead(reader, step, write);
  return isLeftOut || cutsArgument(reader, from, to) ? { eraser: void 0, ...extent(~inRange) } : void 0;
}
var isFirstArgument = ({ step, place }, from) => step.name.endsWith("call") && from === -4 && (place.size.value ?? 0n) % 32n === 4n;
var cutsArgument = ({ step }, from, to) => step.name.endsWith("call") && from !== void 0 && -from % 32 === 4 && to === 28;
function isNeverRead(reader, store, write) {
  const { visit } = store;
  const base = baseOf(write.address);
  const isScratch = write.address.value !== void 0 || !base && reader.place.address.value !== void 0;
  if (!visit || !(isScratch || write.region.kind === "free" && base === baseOf(visit.pointer))) return false;
  let steps = 0;
  const use = findAfter(store, (step) => {
    if (++steps > MAX_STEPS2) return true;
    if (step.kind === "exit" && step.visit === visit && !isScratch) {
      const isNamed = [...step.variables.values()].some((value2) => baseOf(value2) === base);
      return isNamed || lowWord(step.memory, 64) !== visit.pointer || "stop";
    }
    if (step.kind !== "builtin") return false;
    const { read, known } = step;
    if (read && step.node !== reader.step.node && isNear(read, write)) {
      const isApart = known.proves(minus(read.start, write.end)) || known.proves(minus(write.start, read.end));
      if (!isApart) return true;
    }
    const isReplaced = step.write && step.write.content.kind !== "output" && covered(write, step.write) === ~0;
    return isReplaced && write.size.value === 32n ? "stop" : false;
  });
  return use === void 0;
}

// src/rules/memory/store-erased.ts
var storeErased = {
  id: "store-erased",
  severity: "error",
  summary: "A stored value is overwritten by a later store before it is hashed, returned, logged or sent.",
  explanation: "`mstore` always writes 32 bytes. When fields are packed with overlapping stores in the wrong order, or two stores share an offset, one value wipes out another. A key then no longer depends on the account that it was meant to belong to.\n\nOverlaps that cover only padding or the unused high bytes of a number, and a default that one branch replaces, stay quiet. Losing part of a number, or the end of a word in a byte array, is a warning.",
  help: "Store right-aligned fields from the last to the first, or shift them left and store from the first to the last.",
  bad: `function key(uint64 id) external view returns (bytes32 result) {
    assembly {
        mstore(0x00, caller())
        mstore(0x08, id)
        result := keccak256(0x0c, 0x1c)
    }
}`,
  good: `function key(uint64 id) external view returns (bytes32 result) {
    assembly {
        mstore(0x08, id)
        mstore(0x00, caller())
        result := keccak256(0x0c, 0x1c)
    }
}`,
  *check(facts) {
    for (const at of lostStores(facts)) {
      const { step, store, eraser, whole, isCertain } = at;
      if (!eraser) continue;
      yield {
        at,
        span: eraser.span,
        severity: isCertain ? "error" : "warning",
        message: `${quoteStep(eraser)} overwrites ${whole ? "all" : "part"} of the value from ${quoteStep(store)} before anything reads it, so it is missing from what \`${step.name}\` ${verbOf(step)}.`,
        related: [
          { span: store.span, message: "The lost value is stored here." },
          { span: step.span, message: "The bytes are used here." }
        ]
      };
    }
    for (const at of wordAccesses(facts)) yield* erasedByLeadingZeros(at);
  }
};
function* erasedByLeadingZeros(at) {
  const { write, memory, known, visit, span } = at.step;
  if (write?.content.kind !== "word" || write.region.kind !== "object" || write.region.object.stride !== 1n) return;
  const [covered2] = memory.piecesAt(write, 1, known);
  const earlier = covered2?.source === "written" ? covered2.write : void 0;
  if (earlier?.step?.kind !== "builtin" || earlier.step.visit !== visit) return;
  const gap = gapBetween(earlier.start, write.start) ?? 0;
  const { value: value2 } = write.content;
  if (gap <= 0 || gap >= 32 || value2.value !== void 0 || earlier.address === write.region.object.address) return;
  const isWhole = meaningOf(earlier, earlier.step)?.bytes === bytesBetween(0, 32);
  if (!isWhole || bitLength(known.range(value2).hi) > 8 * gap) return;
  yield {
    at,
    span,
    severity: "warning",
    message: `The leading zeros of ${quoteStep(at.step)} overwrite the last ${32 - gap} bytes of the value from ${quoteStep(earlier.step)}.`,
    related: [{ span: earlier.step.span, message: "The lost value is stored here." }]
  };
}

// src/rules/memory/store-left-out.ts
var storeLeftOut = {
  id: "store-left-out",
  severity: "error",
  summary: "A value is stored beside a range that is hashed, returned, logged or sent, and lies outside it.",
  explanation: "When the offset or the size of a range is wrong, a value that was stored for it has no effect: a hash ignores a field, a call loses its last argument, or an error has zeros for a selector. The rule reports a store to temporary memory that nothing else reads, if it touches the range or the range is left blank.\n\nIt is a warning for revert data, and when only part of a number or of a copy is cut off. Ranges that leave out padding, such as `revert(0x1c, 4)`, stay quiet.",
  help: "Make the range cover every stored value, or remove the store.",
  bad: `function seed(bytes32 entropy, uint256 round) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, entropy)
        mstore(0x20, round)
        result := keccak256(0x00, 0x20)
    }
}`,
  good: `function seed(bytes32 entropy, uint256 round) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, entropy)
        mstore(0x20, round)
        result := keccak256(0x00, 0x40)
    }
}`,
  *check(facts) {
    for (const at of lostStores(facts)) {
      const { step, place, store, eraser, whole, isCertain } = at;
      if (eraser) continue;
      yield {
        at,
        span: step.span,
        severity: isCertain ? "error" : "warning",
        message: `${quoteStep(step)} ${verbOf(step)} ${bytesOf(place)}, which leaves out ${whole ? "the value" : "part of the value"} from ${quoteStep(store)}. Nothing else reads it, so it is lost.`,
        related: [{ span: store.span, message: "The value is stored here." }]
      };
    }
  }
};

// src/rules/memory/unbounded-memory-offset.ts
var unboundedMemoryOffset = {
  id: "unbounded-memory-offset",
  severity: "error",
  summary: "Memory is read or written at an offset that the caller picks and that nothing bounds.",
  explanation: "Gas does not protect such an access: an offset near 2^256 wraps, and lands just before the base. A caller who supplies it, as an argument or inside a payload, can read or replace any word of memory.\n\nAn offset that is compared with anything, before or after the access, stays quiet here. So do the parameters of internal functions, which are judged where they are called, and the data of a `revert`.",
  help: "Revert unless the offset is at most the object's length less the size of the access. Compare before adding, so that the test cannot wrap.",
  bad: `function patch(bytes memory data, uint256 at) external view returns (bytes memory) {
    assembly {
        mstore(add(add(data, 0x20), at), caller())
    }
    return data;
}`,
  good: `function patch(bytes memory data, uint256 at) external view returns (bytes memory) {
    require(at + 32 <= data.length);
    assembly {
        mstore(add(add(data, 0x20), at), caller())
    }
    return data;
}`,
  check(facts) {
    const accesses = firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), judge8);
    const blocks = new Set(accesses.map(({ at }) => at?.step.visit));
    return [
      ...accesses,
      ...faultsOf(facts).flatMap((at) => blocks.has(at.step.visit) ? [] : strayReference(at) ?? [])
    ];
  }
};
function judge8(at) {
  const { step, place } = at;
  const input = step.name === "revert" ? void 0 : unboundedInput(at, place.address);
  if (!input) return void 0;
  const outside2 = place.region.kind === "object" ? `outside ${code(place.region.object.name)}, ` : "";
  return {
    at,
    span: step.span,
    message: `${quoteStep(step)} ${place.mode}s at an offset that depends on ${value(input)}, which the caller picks and nothing bounds. It can land ${outside2}anywhere in memory.`,
    related: pathTo(step),
    violates: true
  };
}
function strayReference(at) {
  const { breach } = at;
  const input = breach.kind === "reference" && baseOf(breach.value) ? unboundedInput(at, breach.value) : void 0;
  if (breach.kind !== "reference" || !input) return void 0;
  return {
    at,
    span: breach.span,
    message: `${code(breach.variable.name)} is pointed at an offset that depends on ${value(input)}, which the caller picks and nothing bounds. Solidity can then take any memory for its contents.`,
    related: pathTo(at.step),
    violates: true
  };
}

// src/rules/memory/unreserved-memory.ts
var unreservedMemory = {
  id: "unreserved-memory",
  severity: "error",
  summary: "Memory is handed to Solidity, or an array is made longer, without reserving the space.",
  explanation: "Everything from the free memory pointer on is Solidity's to overwrite: the next allocation, event, external call or ABI encoding goes there. A variable that points to it, or an array whose length is raised past its allocation, then changes under its users.\n\nIt is a warning when a function lengthens an array that it was given without testing for room, since its callers may have left some, and when nothing is seen to overwrite the new elements. Temporary use within a block, an object that a later block reserves before anything overwrites it, and shrinking an array stay quiet.",
  help: "Move the free memory pointer past the data with `mstore(0x40, end)` before the block ends.",
  bad: `function wrap(uint256 word) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, 0x20)
        mstore(add(data, 0x20), word)
    }
}`,
  good: `function wrap(uint256 word) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, 0x20)
        mstore(add(data, 0x20), word)
        mstore(0x40, add(data, 0x40))
    }
}`,
  check: (facts) => faultsOf(facts).flatMap((fault) => {
    const { breach } = fault;
    if (breach.kind === "length") return grownInPlace(fault, breach) ?? [];
    return breach.kind === "reference" && breach.cause === "unreserved" ? handedOver(fault, breach) ?? [] : [];
  })
};
function handedOver(at, breach) {
  if (at.step.breaches.some(({ kind, certain }) => kind === "free-pointer" && certain)) return void 0;
  const exposure = exposureOf(at.step, at.run, madeFrom(breach.value));
  if (!exposure) return void 0;
  return {
    at,
    span: breach.span,
    message: `${code(breach.variable.name)} is built at ${value(breach.value)}, but the free memory pointer is not moved past it: ${consequenceOf(exposure)}.`,
    related: [...pathTo(at.step), ...exposureNotes(exposure)],
    violates: true
  };
}
function grownInPlace(at, breach) {
  const { step, run } = at;
  const { object, span, certain, witness } = breach;
  const claim = `The length of ${code(object.name)} is set to ${value(breach.value)}`;
  const help = "Allocate the largest size first and shrink it afterwards, or copy into a new array.";
  if (object.empty) return void 0;
  if (certain) {
    const message2 = `${claim}, more than was allocated${when(witness)}. Its new elements share memory with whatever is allocated after it.`;
    const pointer = step.visit?.pointer.origin;
    const mayBeLatest = pointer?.kind === "free-pointer" && (pointer.object ?? object) === object;
    const exposure = mayBeLatest ? exposureOf(step, run, (other2) => other2 === object) : void 0;
    const isShown = !mayBeLatest || exposure && !(exposure.reuse && isUnfollowed(exposure.reuse));
    return { at, span, severity: isShown ? "error" : "warning", message: message2, help, violates: true };
  }
  const [length] = object.lengths;
  const isArgument = !object.fresh && object.address.inputs.length === 0 && run.root?.visibility !== "private";
  if (!length || !isArgument || lowWord(step.memory, 64) !== step.visit?.pointer) return void 0;
  const growth = minus(breach.value.linear, length.linear);
  const grows = growth.constant >= 0n && growth.parts.every(({ factor }) => factor > 0n);
  if (!grows || wasTested(step.known, (source) => source === length)) return void 0;
  const message = `${claim} with no test for room. Unless the caller allocated more, its new elements lie in the next object.`;
  return { at, span, severity: "warning", message, help };
}

// src/rules/memory/unscaled-index.ts
var unscaledIndex = {
  id: "unscaled-index",
  severity: "error",
  summary: "An index or a count of 32-byte elements is used as a number of bytes.",
  explanation: "Every element of a memory array takes 32 bytes, whatever its type, and its length counts elements. An index that is added without scaling straddles two elements. A length that is used as a size covers a thirty-second of the data, so a hash of it ignores most elements.\n\n`bytes` and `string`, and byte offsets that are bounded by the size of the data, stay quiet.",
  help: "Multiply by 32, with `shl(5, n)`.",
  bad: `function digest(uint256[] memory ids) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(ids, 0x20), mload(ids))
    }
}`,
  good: `function digest(uint256[] memory ids) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(ids, 0x20), shl(5, mload(ids)))
    }
}`,
  check: (facts) => [
    ...firstInBlock(wordAccesses(facts), ({ place }) => baseOf(place.address), asOffset),
    ...firstInBlock(sizedAccesses(facts), ({ place }) => place.size, asSize)
  ]
};
function asOffset(at) {
  const { step, place } = at;
  const object = place.region.kind === "object" ? place.region.object : void 0;
  if (object?.type.kind !== "array" || step.name === "mstore8") return void 0;
  if (stopsAtCount(at, object)) {
    const message2 = `The loop around ${quoteStep(step)} advances by 32 bytes, but ends after as many bytes as ${code(object.name)} has elements. It skips most of them.`;
    return { at, span: step.span, message: message2 };
  }
  const [index, other2] = offsetOf(place, object.address).parts.filter(({ factor }) => factor % 32n !== 0n);
  if (index?.factor !== 1n || other2 || (index.atom.possible & 31n) === 0n) return void 0;
  const fixed = object.type.length;
  const counts = fixed === void 0 ? object.lengths.map((length) => step.known.integer(length)) : [number(fixed)];
  if (!counts.some((count) => step.known.proves(minus(count, single(index.atom))))) return void 0;
  const name = isIteration(index.atom) ? "the loop's index" : value(index.atom);
  const message = `${quoteStep(step)} adds ${name} to ${code(object.name)} without multiplying it by 32, so the word straddles two elements.`;
  return { at, span: step.span, message };
}
function stopsAtCount({ step, place }, object) {
  const counter = place.address.linear.parts.find(({ atom, factor }) => isIteration(atom) && factor === 32n)?.atom;
  for (let test = step.known.conditions; counter && test; test = test.previous) {
    if (!test.truth || test.term.operator !== "lt") continue;
    const room = minus(test.term.input(1).linear, test.term.input(0).linear);
    if (factorOf(room, counter) === -32n && object.lengths.some((length) => factorOf(room, length) === 1n)) return true;
  }
  return false;
}
function arrayAt(address) {
  const origin = address?.origin;
  if (origin?.kind === "calldata-offset" && origin.length && origin.stride > 1n)
    return { name: address?.name?.replace(/\.offset$/, "") ?? "", lengths: [origin.length] };
  const base = address && baseOf(address);
  const object = base && objectAt(base);
  return object?.stride === 32n && address === offsetBy(object.address, 32n) ? object : void 0;
}
function asSize(at) {
  const { step, place } = at;
  if (place.size.value !== void 0 || (place.size.possible & 31n) === 0n) return void 0;
  const array = arrayAt(step.name === "calldatacopy" ? step.args[1] : place.address);
  if (!array?.lengths.includes(place.size)) return void 0;
  const message = `${quoteStep(step)} takes the number of elements in ${code(array.name)} for a size in bytes, so it leaves out most of them.`;
  return { at, span: step.span, message };
}

// src/rules/memory/support/blank-arrays.ts
var blankArrays = (facts) => facts.steps("exit").flatMap(({ step, run }) => {
  const name = unfilledArray(step);
  const use = name && step.visit && firstRead(step, step.visit.pointer);
  const reservation = use && findBefore(step, movesFreePointer);
  return reservation ? [{ step, run, name, reservation, use }] : [];
});
function unfilledArray({ visit, variables, memory }) {
  const [name = ""] = [...variables].find(([, each]) => each === visit?.pointer) ?? [];
  const type = visit?.block?.references.get(name)?.variable.type;
  if (!visit || type?.kind !== "array" || !isInMemory(type)) return void 0;
  const { event, previous } = memory.history;
  const isLength2 = strideOf(type) !== void 0 && event.kind === "write" && event.size.value === 32n;
  return ((isLength2 ? previous?.event : event)?.time ?? 0) < visit.time ? name : void 0;
}
function firstRead(exit, start) {
  const isInArray = (address) => {
    const object = objectAt(baseOf(address) ?? address);
    return object !== void 0 && madeFrom(start)(object);
  };
  const isElement = ({ origin }) => origin?.kind === "load" && isInArray(origin.address) && !objectAt(origin.address);
  const readsElement = (term) => symbolsOf(term).some(isElement);
  return findAfter(exit, (later) => {
    if (later.kind === "branch") return readsElement(later.condition);
    if (later.kind === "enter") return "stop";
    if (later.kind !== "solidity" || later.what === "index" || !later.operands.some(isInArray)) return false;
    return later.what === "store" && later.operands.slice(0, 1).some(readsElement) || "stop";
  });
}

// src/rules/memory/unwritten-memory.ts
var unwrittenMemory = {
  id: "unwritten-memory",
  severity: "error",
  summary: "Bytes that nothing wrote are hashed, returned, logged, sent or loaded.",
  explanation: "Scratch space and the memory past the free pointer are not zero: they hold whatever earlier hashes, events and calls left. A range that is longer than what was stored, or has a gap in it, gives a result that depends on that history.\n\nIt is an error for a hash or deployed code, and for a gap between stored values. Elsewhere it is a warning, as the receiver may ignore the bytes. So is an array that is reserved in assembly and taken to be zeroed. The zero slot, words that are saved and put back, and Yul objects, whose memory starts as zeros, stay quiet.",
  help: "Write every byte of the range first, zeros included, or shorten the range to what was stored.",
  bad: `function key(uint256 id) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x40)
    }
}`,
  good: `function key(uint256 id) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x20)
    }
}`,
  check(facts) {
    const explained = new Set([...overwrittenReads(facts), ...lostStores(facts)].map(({ step }) => step));
    const reads = firstInBlock(
      temporaryReads(facts),
      ({ place }) => baseOf(place.address),
      (reading2) => explained.has(reading2.step) ? void 0 : judge9(reading2)
    );
    return [...reads, ...blankArrays(facts).map(takenAsZeroed)];
  }
};
function isUnwritten(piece, { place }) {
  const { source, write, event, from, to, skip = 0 } = piece;
  if (source === "unwritten") return !event || (baseOf(place.address)?.id ?? 0) > event.time;
  const isFreePointer = !write?.step && write?.content.kind === "word" && write.address.value === 0x40n;
  return isSolidityLeftover(piece) || isFreePointer && skip + to - from === 32;
}
function judge9(at) {
  const { step, run, place, pieces } = at;
  const gap = pieces.find((piece) => isUnwritten(piece, at));
  if (!gap || step.name.endsWith("call") && step.args[1]?.value === 0n) return void 0;
  const stored = pieces.filter(({ write }) => write?.step?.kind === "builtin");
  if (step.name === "mload") {
    const isEmptyAnswer = step.returndata.value === void 0 && step.known.valueIfKnown(step.returndata) === 0n;
    if (pieces.length > 1 || isEmptyAnswer || !isLoadUsed(step)) return void 0;
  } else if (stored.length === 0 && (step.name === "revert" || (place.size.value ?? 0n) < 32n)) return void 0;
  if (run.external && step.name === "return" && pieces.every(({ source }) => source === "unwritten")) return void 0;
  const mayBePrepared = !run.external && stored.length === 0 && gap.source === "unwritten";
  if (mayBePrepared && (step.name !== "mload" || place.region.kind === "low") || followsStrayWrite(at))
    return void 0;
  const where = code(printTerm(offsetBy(place.address, BigInt(gap.from))));
  const isGap = stored.some(({ to }) => to <= gap.from) && stored.some(({ from }) => from >= gap.to);
  const isStillZero = run.root?.visibility === "external" && place.region.kind === "low" && gap.source === "unwritten";
  if (isGap && isStillZero && step.name === "return") return void 0;
  const isExact = ["keccak256", "create", "create2"].includes(step.name);
  return {
    at,
    span: step.span,
    severity: isExact || isGap && step.name !== "revert" ? "error" : "warning",
    message: `${quoteStep(step)} ${verbOf(step)} ${gap.to - gap.from} bytes at ${where} that were not written for it. They hold whatever earlier code left there, which need not be zero.`,
    related: pathTo(step)
  };
}
var followsStrayWrite = ({ step }) => findBefore(step, (earlier) => earlier.kind === "builtin" && earlier.write?.region.kind === "unknown") !== void 0;
var takenAsZeroed = (at) => ({
  at,
  span: at.reservation.span,
  severity: "warning",
  message: `The elements of ${code(at.name)} are reserved but never written, and Solidity then reads them. They hold whatever earlier code left there, which need not be zero.`,
  help: "Clear them, as with `calldatacopy(data, calldatasize(), size)`, or allocate the array with `new`.",
  related: [{ span: at.use.span, message: "An element is read here." }]
});

// src/rules/memory/zero-slot-clobbered.ts
var zeroSlotClobbered = {
  id: "zero-slot-clobbered",
  severity: "error",
  summary: "The zero slot is overwritten, and then used or left for Solidity.",
  explanation: "Every dynamic array, `bytes` and `string` that was never assigned points to 0x60, and takes its length from there. While that word is not zero, all of them have a length and contents.\n\nIt is an error to leave the word set, to give an unassigned array a length, or to read the length of one while the word is borrowed. Borrowing it is otherwise fine, if `mstore(0x60, 0)` follows on every path or the block never returns to Solidity. Leaving the reset to a later block is a warning.",
  help: "Work at `mload(0x40)` instead, or end with `mstore(0x60, 0)` on every path out of the block.",
  bad: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        let saved := mload(0x40)
        mstore(0x40, a)
        mstore(0x60, b)
        result := keccak256(0x40, 0x40)
        mstore(0x40, saved)
    }
}`,
  good: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        let saved := mload(0x40)
        mstore(0x40, a)
        mstore(0x60, b)
        result := keccak256(0x40, 0x40)
        mstore(0x40, saved)
        mstore(0x60, 0)
    }
}`,
  *check(facts) {
    yield* leftForSolidity2(facts);
    yield* readWhileBorrowed(facts);
  }
};
var CONSEQUENCE = "Every empty array then has a length.";
function* leftForSolidity2(facts) {
  for (const violation of violationsOf(facts)) {
    const { breach, step } = violation;
    const hit7 = { at: violation, span: breach.span, related: pathTo(step), violates: true };
    if (breach.kind === "zero-slot" && breach.culprit && !isAvoidedByCallers(violation, facts)) {
      const write = `${quoteStep(breach.culprit.step)} writes ${bytesOf(breach.culprit)}`;
      yield {
        ...hit7,
        severity: isRestoredLater(step, ZERO_SLOT) ? "warning" : "error",
        message: `${write}, over the zero slot at 0x60, and Solidity resumes with it set. ${CONSEQUENCE}`
      };
    } else if (breach.kind === "length" && breach.object.empty) {
      yield {
        ...hit7,
        message: `${code(breach.object.name)} was never allocated, so it points to the zero slot, and this stores ${value(breach.value)} there. ${CONSEQUENCE}`,
        help: "Allocate the array first, with `new` or at `mload(0x40)`."
      };
    }
  }
}
function* readWhileBorrowed(facts) {
  for (const at of facts.builtins("mload")) {
    const { step } = at;
    const object = step.args[0] && objectAt(step.args[0]);
    const culprit = object?.empty ? zeroSlotClobber(step)?.step : void 0;
    if (!object || !culprit) continue;
    yield {
      at,
      span: step.span,
      message: `${quoteStep(step)} reads a length while the zero slot is overwritten. ${code(object.name)} can be unassigned here, so it points to that slot and gets a false length.`,
      help: "Read the length before overwriting 0x60, or work at `mload(0x40)`.",
      related: [{ span: culprit.span, message: "The zero slot is overwritten here." }]
    };
  }
}

// src/rules/memory/index.ts
var memoryRules = [
  freePointerClobbered,
  zeroSlotClobbered,
  dataLocationMixup,
  pointerLengthMixup,
  dataAsPointer,
  staleMemory,
  borrowedMemoryNotRestored,
  lengthWordAsData,
  unreservedMemory,
  allocationSizeWraps,
  allocationTooSmall,
  freePointerRewound,
  missingLength,
  unscaledIndex,
  alignmentAssumed,
  unboundedMemoryOffset,
  memoryOutOfBounds,
  fixedMemoryAddress,
  storeErased,
  storeLeftOut,
  unwrittenMemory
];

// src/rules/review/index.ts
var reviewRuleTexts = [
  memoryguardLost,
  irUnavailable,
  invalidSuppression,
  unusedSuppression
];

// src/rules/state/error-mismatch.ts
var BUILT_IN = [
  { signature: "Error(string)", selector: 0x08c379a0n },
  { signature: "Panic(uint256)", selector: 0x4e487b71n }
];
var errorMismatch = {
  id: "error-mismatch",
  severity: "warning",
  summary: "A `revert` gives a selector that contradicts the error that is declared for it.",
  explanation: "Callers and tools recognise an error by the first four bytes of the hash of its signature. solc does not check a selector that assembly writes as a number, so one that outlives a renaming, or loses a digit, is not decoded and not caught.\n\nThe rule reports a selector of no declared error if it is one digit away from one, or if the contract declares an error that nothing raises. Errors that are declared in another file stay quiet otherwise.",
  help: "Take the selector from `Name.selector`, or correct the number.",
  bad: `error NotAllowed();

function refuse() external pure {
    assembly {
        mstore(0x00, 0x82b42900)
        revert(0x1c, 0x04)
    }
}`,
  good: `error NotAllowed();

function refuse() external pure {
    bytes4 selector = NotAllowed.selector;
    assembly {
        mstore(0x00, selector)
        revert(0x00, 0x04)
    }
}`,
  check: (facts) => facts.builtins("revert").flatMap((at) => at.step.frame?.calls.length ? [] : judge10(at, facts) ?? [])
};
var digitsOf = (selector) => selector.toString(16).padStart(8, "0");
function judge10(at, facts) {
  const { read, memory, known, visit } = at.step;
  const [piece, other2] = read && read.size.lo >= 4n ? memory.piecesAt(read, 4, known) : [];
  const word = piece && !other2 ? pieceValue(piece)?.value : void 0;
  const store = piece?.write?.step;
  const unit = facts.solidity?.unit;
  if (!word || !store || !unit) return void 0;
  const selector = word >> 224n;
  const owner = visit?.block?.owner.contract;
  const contracts = [...owner?.linearization ?? [], ...unit.contracts];
  const errors = [...BUILT_IN, ...unit.errors, ...contracts.flatMap((contract) => contract.errors)];
  if (errors.some((error) => error.selector === selector)) return void 0;
  const source = owner ? facts.text(owner.span) : "";
  const isLiteral = source.toLowerCase().includes(selector.toString(16));
  const meant = errors.find((error) => isOneSlipFrom(selector, error.selector)) ?? (isLiteral ? owner?.errors.find((error) => isNeverRaised(error, source)) : void 0);
  if (!meant) return void 0;
  return {
    at,
    span: store.span,
    message: `This reverts with the selector 0x${digitsOf(selector)}, which is that of no declared error. ${code(meant.signature)} has 0x${digitsOf(meant.selector)}, so callers do not recognise it.`,
    related: meant.span ? [{ span: meant.span, message: "The error is declared here." }] : []
  };
}
function isOneSlipFrom(selector, right) {
  const [written, digits] = [digitsOf(selector), digitsOf(right)];
  return Array.from(digits).some((_, index) => {
    const [before, after2] = [digits.slice(0, index), digits.slice(index + 1)];
    return written === `0${before}${after2}` || written.startsWith(before) && written.endsWith(after2);
  });
}
function isNeverRaised({ name, selector }, source) {
  const words = source.replace(/\/\/.*|\/\*[^]*?\*\//g, "").split(/[^\w$]+/);
  const isSelector = (each) => each.toLowerCase().includes(selector.toString(16));
  return words.filter((each) => each === name).length === 1 && !words.some(isSelector);
}

// node_modules/@noble/hashes/utils.js
function isBytes(a) {
  return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
}
var atitle = (title) => title ? `"${title}" ` : "";
function anumber(n, title = "") {
  if (typeof n !== "number")
    throw new TypeError(atitle(title) + "expected number, got " + typeof n);
  if (!Number.isSafeInteger(n) || n < 0)
    throw new RangeError(atitle(title) + "expected integer >= 0, got " + n);
  return n;
}
function abytes(value2, length, title = "") {
  if (isBytes(value2) && (length === void 0 || value2.length === length))
    return value2;
  if (length !== void 0)
    anumber(length, "length");
  const bytes = isBytes(value2);
  const ofLen = length !== void 0 ? ` of length ${length}` : "";
  const got = bytes ? `length=${value2.length}` : `type=${typeof value2}`;
  const message = atitle(title) + "expected Uint8Array" + ofLen + ", got " + got;
  if (!bytes)
    throw new TypeError(message);
  throw new RangeError(message);
}
function aexists(instance, checkFinished = true) {
  if (checkFinished !== true && checkFinished !== false)
    throw new TypeError('"checkFinished" expected boolean, got type=' + typeof checkFinished);
  if (instance.destroyed)
    throw new Error("hash was destroyed");
  if (checkFinished && instance.finished)
    throw new Error("digest() was already called");
}
function aoutput(out, instance) {
  abytes(out, void 0, "output");
  const min2 = instance.outputLen;
  if (!(out.length >= min2)) {
    throw new RangeError('"output" expected length >= ' + min2);
  }
}
function _i32(arr) {
  return new Int32Array(arr.buffer, arr.byteOffset, Math.floor(arr.byteLength / 4));
}
var isLE = /* @__PURE__ */ (() => new Uint8Array(new Uint32Array([287454020]).buffer)[0] === 68)();
function byteSwap(word) {
  return word << 24 & 4278190080 | word << 8 & 16711680 | word >>> 8 & 65280 | word >>> 24 & 255;
}
function byteSwap32(arr) {
  for (let i = 0; i < arr.length; i++) {
    arr[i] = byteSwap(arr[i]);
  }
  return arr;
}
var swap32IfBE = isLE ? (u) => u : byteSwap32;
function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
  const U8_PROTOTYPE = Uint8Array.prototype;
  const GET_PROTOTYPE = Object.getPrototypeOf;
  const IS_VIEW = ArrayBuffer.isView;
  const HAS_OWN = Object.prototype.hasOwnProperty;
  const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
  const oneShot = (msg, opts) => (
    // These intrinsic checks cannot invoke input-controlled code: Proxies fail isView before
    // getPrototypeOf, while subclasses, Buffer, cross-realm views, and forged metadata stay on the
    // stateful path. Passing all checks guarantees a plain Uint8Array, so abytes(msg) is skipped.
    onlyDefaultOpts && opts !== void 0 || !IS_VIEW(msg) || GET_PROTOTYPE(msg) !== U8_PROTOTYPE || GET_TAG.call(msg) !== "Uint8Array" || HAS_OWN.call(msg, "length") || HAS_OWN.call(msg, "buffer") || HAS_OWN.call(msg, "byteOffset") || HAS_OWN.call(msg, "byteLength") || msg.length > maxLen ? stateful(msg, opts) : direct(msg, msg.length)
  );
  return Object.freeze(Object.assign(oneShot, stateful));
}
function _initHasher(hashC, hashCons, info) {
  const tmp = hashCons(void 0);
  hashC.outputLen = tmp.outputLen;
  hashC.blockLen = tmp.blockLen;
  hashC.canXOF = tmp.canXOF;
  hashC.create = (opts) => hashCons(opts);
  if (info)
    Object.assign(hashC, info);
  return Object.freeze(hashC);
}
function _createHasher(hashCons, info) {
  const hashC = (msg, opts) => {
    const h = hashCons(opts);
    try {
      return h.update(msg).digest();
    } catch (error) {
      h.destroy();
      throw error;
    }
  };
  return _initHasher(hashC, hashCons, info);
}

// node_modules/@noble/hashes/sha3.js
var SHA3_IOTA = /* @__PURE__ */ (() => {
  const t = new Int32Array(48);
  for (let round = 0, R = 1; round < 24; round++) {
    for (let j = 0; j < 7; j++) {
      R = (R << 1 ^ (R >> 7) * 113) & 255;
      if (R & 2) {
        if (j === 0)
          t[round] ^= 1;
        else
          t[round + 24] ^= 1 << (1 << j - 1) - 1;
      }
    }
  }
  return t;
})();
var rotl = (x, s) => x << s | x >>> 32 - s;
function _keccakP1600BI(s, t, rounds = 24) {
  let v;
  let c0, c1, c2, c3, c4;
  let c5, c6, c7, c8, c9;
  let d0, d1, d2, d3, d4;
  let d5, d6, d7, d8, d9;
  let e0, e1, e2, e3, e4;
  c0 = s[0] ^ s[10] ^ s[20] ^ s[30] ^ s[40];
  c1 = s[1] ^ s[11] ^ s[21] ^ s[31] ^ s[41];
  c2 = s[2] ^ s[12] ^ s[22] ^ s[32] ^ s[42];
  c3 = s[3] ^ s[13] ^ s[23] ^ s[33] ^ s[43];
  c4 = s[4] ^ s[14] ^ s[24] ^ s[34] ^ s[44];
  c5 = s[5] ^ s[15] ^ s[25] ^ s[35] ^ s[45];
  c6 = s[6] ^ s[16] ^ s[26] ^ s[36] ^ s[46];
  c7 = s[7] ^ s[17] ^ s[27] ^ s[37] ^ s[47];
  c8 = s[8] ^ s[18] ^ s[28] ^ s[38] ^ s[48];
  c9 = s[9] ^ s[19] ^ s[29] ^ s[39] ^ s[49];
  const start = 24 - rounds;
  for (let round = start & ~1; round < 24; round++) {
    if (round < start)
      t.set(s);
    else {
      const a = s, b = t;
      d0 = rotl(c3, 1) ^ c8;
      d1 = c2 ^ c9;
      d2 = rotl(c5, 1) ^ c0;
      d3 = c4 ^ c1;
      d4 = rotl(c7, 1) ^ c2;
      d5 = c6 ^ c3;
      d6 = rotl(c9, 1) ^ c4;
      d7 = c8 ^ c5;
      d8 = rotl(c1, 1) ^ c6;
      d9 = c0 ^ c7;
      e0 = a[0] ^ d0;
      e1 = rotl(a[12] ^ d2, 22);
      e2 = rotl(a[25] ^ d5, 22);
      e3 = rotl(a[37] ^ d7, 11);
      e4 = rotl(a[48] ^ d8, 7);
      v = e0 ^ e1 & e2 ^ SHA3_IOTA[round];
      b[0] = v;
      c0 = v;
      v = e1 ^ ~e2 & e3;
      b[2] = v;
      c2 = v;
      v = ~e2 ^ (e3 | e4);
      b[4] = v;
      c4 = v;
      v = e3 ^ e4 & e0;
      b[6] = v;
      c6 = v;
      v = e4 ^ (e0 | e1);
      b[8] = v;
      c8 = v;
      e0 = rotl(a[6] ^ d6, 14);
      e1 = rotl(a[18] ^ d8, 10);
      e2 = rotl(a[21] ^ d1, 2);
      e3 = rotl(a[33] ^ d3, 23);
      e4 = rotl(a[45] ^ d5, 31);
      v = e0 ^ e1 & e2;
      b[10] = v;
      c0 ^= v;
      v = e1 ^ (e2 | e3);
      b[12] = v;
      c2 ^= v;
      v = e2 ^ (~e3 | e4);
      b[14] = v;
      c4 ^= v;
      v = e3 ^ e4 & e0;
      b[16] = v;
      c6 ^= v;
      v = e4 ^ (e0 | e1);
      b[18] = v;
      c8 ^= v;
      e0 = rotl(a[3] ^ d3, 1);
      e1 = rotl(a[14] ^ d4, 3);
      e2 = rotl(a[27] ^ d7, 13);
      e3 = rotl(a[38] ^ d8, 4);
      e4 = rotl(a[40] ^ d0, 9);
      v = e0 ^ e1 & e2;
      b[20] = v;
      c0 ^= v;
      v = e1 ^ (e2 | e3);
      b[22] = v;
      c2 ^= v;
      v = e2 ^ e3 & e4;
      b[24] = v;
      c4 ^= v;
      v = e3 ^ (e4 | ~e0);
      b[26] = v;
      c6 ^= v;
      v = e4 ^ (e0 | e1);
      b[28] = v;
      c8 ^= v;
      e0 = rotl(a[9] ^ d9, 14);
      e1 = rotl(a[10] ^ d0, 18);
      e2 = rotl(a[22] ^ d2, 5);
      e3 = rotl(a[35] ^ d5, 8);
      e4 = rotl(a[46] ^ d6, 28);
      v = e0 ^ (e1 | e2);
      b[30] = v;
      c0 ^= v;
      v = e1 ^ e2 & ~e3;
      b[32] = v;
      c2 ^= v;
      v = e2 ^ e3 & e4;
      b[34] = v;
      c4 ^= v;
      v = e3 ^ (e4 | e0);
      b[36] = v;
      c6 ^= v;
      v = e4 ^ e0 & e1;
      b[38] = v;
      c8 ^= v;
      e0 = rotl(a[4] ^ d4, 31);
      e1 = rotl(a[17] ^ d7, 28);
      e2 = rotl(a[29] ^ d9, 20);
      e3 = rotl(a[31] ^ d1, 21);
      e4 = rotl(a[42] ^ d2, 1);
      v = e0 ^ e1 & e2;
      b[40] = v;
      c0 ^= v;
      v = e1 ^ (e2 | ~e3);
      b[42] = v;
      c2 ^= v;
      v = e2 ^ (e3 | e4);
      b[44] = v;
      c4 ^= v;
      v = e3 ^ e4 & e0;
      b[46] = v;
      c6 ^= v;
      v = e4 ^ (e0 | e1);
      b[48] = v;
      c8 ^= v;
      e0 = a[1] ^ d1;
      e1 = rotl(a[13] ^ d3, 22);
      e2 = rotl(a[24] ^ d4, 21);
      e3 = rotl(a[36] ^ d6, 10);
      e4 = rotl(a[49] ^ d9, 7);
      v = e0 ^ e1 & e2 ^ SHA3_IOTA[round + 24];
      b[1] = v;
      c1 = v;
      v = e1 ^ ~e2 & e3;
      b[3] = v;
      c3 = v;
      v = ~e2 ^ (e3 | e4);
      b[5] = v;
      c5 = v;
      v = e3 ^ e4 & e0;
      b[7] = v;
      c7 = v;
      v = e4 ^ (e0 | e1);
      b[9] = v;
      c9 = v;
      e0 = rotl(a[7] ^ d7, 14);
      e1 = rotl(a[19] ^ d9, 10);
      e2 = rotl(a[20] ^ d0, 1);
      e3 = rotl(a[32] ^ d2, 22);
      e4 = rotl(a[44] ^ d4, 30);
      v = e0 ^ e1 & e2;
      b[11] = v;
      c1 ^= v;
      v = e1 ^ (e2 | e3);
      b[13] = v;
      c3 ^= v;
      v = e2 ^ (~e3 | e4);
      b[15] = v;
      c5 ^= v;
      v = e3 ^ e4 & e0;
      b[17] = v;
      c7 ^= v;
      v = e4 ^ (e0 | e1);
      b[19] = v;
      c9 ^= v;
      e0 = a[2] ^ d2;
      e1 = rotl(a[15] ^ d5, 3);
      e2 = rotl(a[26] ^ d6, 12);
      e3 = rotl(a[39] ^ d9, 4);
      e4 = rotl(a[41] ^ d1, 9);
      v = e0 ^ e1 & e2;
      b[21] = v;
      c1 ^= v;
      v = e1 ^ (e2 | e3);
      b[23] = v;
      c3 ^= v;
      v = e2 ^ e3 & e4;
      b[25] = v;
      c5 ^= v;
      v = e3 ^ (e4 | ~e0);
      b[27] = v;
      c7 ^= v;
      v = e4 ^ (e0 | e1);
      b[29] = v;
      c9 ^= v;
      e0 = rotl(a[8] ^ d8, 13);
      e1 = rotl(a[11] ^ d1, 18);
      e2 = rotl(a[23] ^ d3, 5);
      e3 = rotl(a[34] ^ d4, 7);
      e4 = rotl(a[47] ^ d7, 28);
      v = e0 ^ (e1 | e2);
      b[31] = v;
      c1 ^= v;
      v = e1 ^ e2 & ~e3;
      b[33] = v;
      c3 ^= v;
      v = e2 ^ e3 & e4;
      b[35] = v;
      c5 ^= v;
      v = e3 ^ (e4 | e0);
      b[37] = v;
      c7 ^= v;
      v = e4 ^ e0 & e1;
      b[39] = v;
      c9 ^= v;
      e0 = rotl(a[5] ^ d5, 31);
      e1 = rotl(a[16] ^ d6, 27);
      e2 = rotl(a[28] ^ d8, 19);
      e3 = rotl(a[30] ^ d0, 20);
      e4 = rotl(a[43] ^ d3, 1);
      v = e0 ^ e1 & e2;
      b[41] = v;
      c1 ^= v;
      v = e1 ^ (e2 | ~e3);
      b[43] = v;
      c3 ^= v;
      v = e2 ^ (e3 | e4);
      b[45] = v;
      c5 ^= v;
      v = e3 ^ e4 & e0;
      b[47] = v;
      c7 ^= v;
      v = e4 ^ (e0 | e1);
      b[49] = v;
      c9 ^= v;
    }
    round++;
    {
      const a = t, b = s;
      d0 = rotl(c3, 1) ^ c8;
      d1 = c2 ^ c9;
      d2 = rotl(c5, 1) ^ c0;
      d3 = c4 ^ c1;
      d4 = rotl(c7, 1) ^ c2;
      d5 = c6 ^ c3;
      d6 = rotl(c9, 1) ^ c4;
      d7 = c8 ^ c5;
      d8 = rotl(c1, 1) ^ c6;
      d9 = c0 ^ c7;
      e0 = a[0] ^ d0;
      e1 = rotl(a[12] ^ d2, 22);
      e2 = rotl(a[25] ^ d5, 22);
      e3 = rotl(a[37] ^ d7, 11);
      e4 = rotl(a[48] ^ d8, 7);
      v = e0 ^ e1 & e2 ^ SHA3_IOTA[round];
      b[0] = v;
      c0 = v;
      v = e1 ^ ~e2 & e3;
      b[2] = v;
      c2 = v;
      v = ~e2 ^ (e3 | e4);
      b[4] = v;
      c4 = v;
      v = e3 ^ e4 & e0;
      b[6] = v;
      c6 = v;
      v = e4 ^ (e0 | e1);
      b[8] = v;
      c8 = v;
      e0 = rotl(a[6] ^ d6, 14);
      e1 = rotl(a[18] ^ d8, 10);
      e2 = rotl(a[21] ^ d1, 2);
      e3 = rotl(a[33] ^ d3, 23);
      e4 = rotl(a[45] ^ d5, 31);
      v = e0 ^ e1 & e2;
      b[10] = v;
      c0 ^= v;
      v = e1 ^ (e2 | e3);
      b[12] = v;
      c2 ^= v;
      v = e2 ^ (~e3 | e4);
      b[14] = v;
      c4 ^= v;
      v = e3 ^ e4 & e0;
      b[16] = v;
      c6 ^= v;
      v = e4 ^ (e0 | e1);
      b[18] = v;
      c8 ^= v;
      e0 = rotl(a[3] ^ d3, 1);
      e1 = rotl(a[14] ^ d4, 3);
      e2 = rotl(a[27] ^ d7, 13);
      e3 = rotl(a[38] ^ d8, 4);
      e4 = rotl(a[40] ^ d0, 9);
      v = e0 ^ e1 & e2;
      b[20] = v;
      c0 ^= v;
      v = e1 ^ (e2 | e3);
      b[22] = v;
      c2 ^= v;
      v = e2 ^ e3 & e4;
      b[24] = v;
      c4 ^= v;
      v = e3 ^ (e4 | ~e0);
      b[26] = v;
      c6 ^= v;
      v = e4 ^ (e0 | e1);
      b[28] = v;
      c8 ^= v;
      e0 = rotl(a[9] ^ d9, 14);
      e1 = rotl(a[10] ^ d0, 18);
      e2 = rotl(a[22] ^ d2, 5);
      e3 = rotl(a[35] ^ d5, 8);
      e4 = rotl(a[46] ^ d6, 28);
      v = e0 ^ (e1 | e2);
      b[30] = v;
      c0 ^= v;
      v = e1 ^ e2 & ~e3;
      b[32] = v;
      c2 ^= v;
      v = e2 ^ e3 & e4;
      b[34] = v;
      c4 ^= v;
      v = e3 ^ (e4 | e0);
      b[36] = v;
      c6 ^= v;
      v = e4 ^ e0 & e1;
      b[38] = v;
      c8 ^= v;
      e0 = rotl(a[4] ^ d4, 31);
      e1 = rotl(a[17] ^ d7, 28);
      e2 = rotl(a[29] ^ d9, 20);
      e3 = rotl(a[31] ^ d1, 21);
      e4 = rotl(a[42] ^ d2, 1);
      v = e0 ^ e1 & e2;
      b[40] = v;
      c0 ^= v;
      v = e1 ^ (e2 | ~e3);
      b[42] = v;
      c2 ^= v;
      v = e2 ^ (e3 | e4);
      b[44] = v;
      c4 ^= v;
      v = e3 ^ e4 & e0;
      b[46] = v;
      c6 ^= v;
      v = e4 ^ (e0 | e1);
      b[48] = v;
      c8 ^= v;
      e0 = a[1] ^ d1;
      e1 = rotl(a[13] ^ d3, 22);
      e2 = rotl(a[24] ^ d4, 21);
      e3 = rotl(a[36] ^ d6, 10);
      e4 = rotl(a[49] ^ d9, 7);
      v = e0 ^ e1 & e2 ^ SHA3_IOTA[round + 24];
      b[1] = v;
      c1 = v;
      v = e1 ^ ~e2 & e3;
      b[3] = v;
      c3 = v;
      v = ~e2 ^ (e3 | e4);
      b[5] = v;
      c5 = v;
      v = e3 ^ e4 & e0;
      b[7] = v;
      c7 = v;
      v = e4 ^ (e0 | e1);
      b[9] = v;
      c9 = v;
      e0 = rotl(a[7] ^ d7, 14);
      e1 = rotl(a[19] ^ d9, 10);
      e2 = rotl(a[20] ^ d0, 1);
      e3 = rotl(a[32] ^ d2, 22);
      e4 = rotl(a[44] ^ d4, 30);
      v = e0 ^ e1 & e2;
      b[11] = v;
      c1 ^= v;
      v = e1 ^ (e2 | e3);
      b[13] = v;
      c3 ^= v;
      v = e2 ^ (~e3 | e4);
      b[15] = v;
      c5 ^= v;
      v = e3 ^ e4 & e0;
      b[17] = v;
      c7 ^= v;
      v = e4 ^ (e0 | e1);
      b[19] = v;
      c9 ^= v;
      e0 = a[2] ^ d2;
      e1 = rotl(a[15] ^ d5, 3);
      e2 = rotl(a[26] ^ d6, 12);
      e3 = rotl(a[39] ^ d9, 4);
      e4 = rotl(a[41] ^ d1, 9);
      v = e0 ^ e1 & e2;
      b[21] = v;
      c1 ^= v;
      v = e1 ^ (e2 | e3);
      b[23] = v;
      c3 ^= v;
      v = e2 ^ e3 & e4;
      b[25] = v;
      c5 ^= v;
      v = e3 ^ (e4 | ~e0);
      b[27] = v;
      c7 ^= v;
      v = e4 ^ (e0 | e1);
      b[29] = v;
      c9 ^= v;
      e0 = rotl(a[8] ^ d8, 13);
      e1 = rotl(a[11] ^ d1, 18);
      e2 = rotl(a[23] ^ d3, 5);
      e3 = rotl(a[34] ^ d4, 7);
      e4 = rotl(a[47] ^ d7, 28);
      v = e0 ^ (e1 | e2);
      b[31] = v;
      c1 ^= v;
      v = e1 ^ e2 & ~e3;
      b[33] = v;
      c3 ^= v;
      v = e2 ^ e3 & e4;
      b[35] = v;
      c5 ^= v;
      v = e3 ^ (e4 | e0);
      b[37] = v;
      c7 ^= v;
      v = e4 ^ e0 & e1;
      b[39] = v;
      c9 ^= v;
      e0 = rotl(a[5] ^ d5, 31);
      e1 = rotl(a[16] ^ d6, 27);
      e2 = rotl(a[28] ^ d8, 19);
      e3 = rotl(a[30] ^ d0, 20);
      e4 = rotl(a[43] ^ d3, 1);
      v = e0 ^ e1 & e2;
      b[41] = v;
      c1 ^= v;
      v = e1 ^ (e2 | ~e3);
      b[43] = v;
      c3 ^= v;
      v = e2 ^ (e3 | e4);
      b[45] = v;
      c5 ^= v;
      v = e3 ^ e4 & e0;
      b[47] = v;
      c7 ^= v;
      v = e4 ^ (e0 | e1);
      b[49] = v;
      c9 ^= v;
    }
  }
}
function unshuffle32(x) {
  let t = (x ^ x >>> 1) & 572662306;
  x ^= t ^ t << 1;
  t = (x ^ x >>> 2) & 202116108;
  x ^= t ^ t << 2;
  t = (x ^ x >>> 4) & 15728880;
  x ^= t ^ t << 4;
  t = (x ^ x >>> 8) & 65280;
  return x ^ t ^ t << 8;
}
function shuffle32(x) {
  let t = (x ^ x >>> 8) & 65280;
  x ^= t ^ t << 8;
  t = (x ^ x >>> 4) & 15728880;
  x ^= t ^ t << 4;
  t = (x ^ x >>> 2) & 202116108;
  x ^= t ^ t << 2;
  t = (x ^ x >>> 1) & 572662306;
  return x ^ t ^ t << 1;
}
function toBI(s, words) {
  for (let i = 0; i < words; i += 2) {
    const lo = unshuffle32(s[i]);
    const hi = unshuffle32(s[i + 1]);
    s[i] = lo & 65535 | hi << 16;
    s[i + 1] = lo >>> 16 | hi & 4294901760;
  }
}
function fromBI(s, words) {
  for (let i = 0; i < words; i += 2) {
    const ev = s[i];
    const od = s[i + 1];
    s[i] = shuffle32(ev & 65535 | od << 16);
    s[i + 1] = shuffle32(ev >>> 16 | od & 4294901760);
  }
}
function flipLC(s) {
  s[2] = ~s[2];
  s[3] = ~s[3];
  s[14] = ~s[14];
  s[15] = ~s[15];
  s[16] = ~s[16];
  s[17] = ~s[17];
  s[28] = ~s[28];
  s[29] = ~s[29];
  s[34] = ~s[34];
  s[35] = ~s[35];
  s[44] = ~s[44];
  s[45] = ~s[45];
}
var SHA3_SCRATCH = /* @__PURE__ */ new Int32Array(50);
function wipeScratch() {
  for (let i = 0; i < 50; i++)
    SHA3_SCRATCH[i] = 0;
}
function keccakP1600(s, rounds) {
  toBI(s, 50);
  flipLC(s);
  _keccakP1600BI(s, SHA3_SCRATCH, rounds);
  flipLC(s);
  fromBI(s, 50);
  wipeScratch();
}
function absorbBlocksBI(s, data, offset, blocks, rateWords, rounds) {
  toBI(s, 50);
  flipLC(s);
  for (let b = 0; b < blocks; b++, offset += rateWords) {
    for (let i = 0; i < rateWords; i += 2) {
      const lo = unshuffle32(data[offset + i]);
      const hi = unshuffle32(data[offset + i + 1]);
      s[i] ^= lo & 65535 | hi << 16;
      s[i + 1] ^= lo >>> 16 | hi & 4294901760;
    }
    _keccakP1600BI(s, SHA3_SCRATCH, rounds);
  }
  flipLC(s);
  fromBI(s, 50);
  wipeScratch();
}
var setBytes = Uint8Array.prototype.set;
function keccakOneShotCore(input, len, suffix, blockLen, outputLen, state, state32, stateI32) {
  for (let i = 0; i < len; i++)
    state[i] = input[i];
  state[len] ^= suffix;
  const inWords = (len >>> 3) + 1 << 1;
  const lastInTail = len >= blockLen - 8;
  if (lastInTail)
    state[blockLen - 1] ^= 128;
  swap32IfBE(state32);
  toBI(stateI32, inWords);
  if (!lastInTail)
    stateI32[(blockLen >>> 2) - 1] = -2147483648;
  flipLC(stateI32);
  _keccakP1600BI(stateI32, SHA3_SCRATCH, 24);
  flipLC(stateI32);
  fromBI(stateI32, outputLen + 7 >>> 3 << 1);
  swap32IfBE(state32);
  wipeScratch();
  const out = new Uint8Array(outputLen);
  for (let i = 0; i < outputLen; i++)
    out[i] = state[i];
  return out;
}
var KeccakFixed = class _KeccakFixed {
  state;
  pos = 0;
  posOut = 0;
  finished = false;
  state32;
  stateI32;
  destroyed = false;
  blockLen;
  suffix;
  outputLen;
  canXOF = false;
  constructor(blockLen, suffix, outputLen) {
    this.blockLen = blockLen;
    this.suffix = suffix;
    this.outputLen = outputLen;
    const buffer = new ArrayBuffer(200);
    this.state = new Uint8Array(buffer);
    this.state32 = new Uint32Array(buffer);
    this.stateI32 = new Int32Array(buffer);
  }
  clone() {
    return this._cloneInto();
  }
  keccak() {
    const { state32 } = this;
    swap32IfBE(state32);
    keccakP1600(this.stateI32, 24);
    swap32IfBE(state32);
    this.posOut = 0;
    this.pos = 0;
  }
  update(data) {
    aexists(this);
    abytes(data);
    const { blockLen, state, stateI32 } = this;
    const len = data.length;
    const blockLen32 = blockLen >>> 2;
    const dataI32 = data.byteOffset % 4 === 0 && len >= blockLen ? _i32(data) : void 0;
    for (let pos = 0; pos < len; ) {
      if (dataI32 !== void 0 && this.pos === 0 && pos % 4 === 0 && len - pos >= blockLen) {
        const blocks = Math.floor((len - pos) / blockLen);
        if (isLE && blocks >= 2) {
          absorbBlocksBI(stateI32, dataI32, pos / 4, blocks, blockLen32, 24);
          pos += blocks * blockLen;
          this.posOut = 0;
          continue;
        }
        for (let i = 0, o = pos / 4; i < blockLen32; i++)
          stateI32[i] ^= dataI32[o + i];
        pos += blockLen;
        this.keccak();
        continue;
      }
      const take = Math.min(blockLen - this.pos, len - pos);
      for (let i = 0; i < take; i++)
        state[this.pos++] ^= data[pos++];
      if (this.pos === blockLen)
        this.keccak();
    }
    return this;
  }
  digestInto(out) {
    aexists(this);
    aoutput(out, this);
    this.finished = true;
    const { state, suffix, pos, blockLen, outputLen } = this;
    state[pos] ^= suffix;
    state[blockLen - 1] ^= 128;
    this.keccak();
    for (let i = 0; i < outputLen; i++)
      out[i] = state[i];
    this.destroy();
  }
  digest() {
    aexists(this);
    const out = new Uint8Array(this.outputLen);
    this.digestInto(out);
    return out;
  }
  destroy() {
    this.destroyed = true;
    this.state.fill(0);
  }
  _cloneInto(to) {
    const { blockLen, suffix, outputLen } = this;
    to ||= new _KeccakFixed(blockLen, suffix, outputLen);
    to.blockLen = blockLen;
    to.state32.set(this.state32);
    to.pos = this.pos;
    to.posOut = this.posOut;
    to.finished = this.finished;
    to.suffix = suffix;
    to.outputLen = outputLen;
    to.destroyed = this.destroyed;
    return to;
  }
};
var genKeccak = (suffix, blockLen, outputLen, info) => {
  const stateful = _createHasher(() => new KeccakFixed(blockLen, suffix, outputLen), info);
  const buf = new ArrayBuffer(200);
  const sharedState = new Uint8Array(buf);
  const sharedState32 = new Uint32Array(buf);
  const sharedStateI32 = new Int32Array(buf);
  let busy = false;
  const hashOneShot = (input, len) => {
    const shared = !busy;
    const b = shared ? buf : new ArrayBuffer(200);
    const state = shared ? sharedState : new Uint8Array(b);
    const state32 = shared ? sharedState32 : new Uint32Array(b);
    const stateI32 = shared ? sharedStateI32 : new Int32Array(b);
    if (shared)
      busy = true;
    try {
      return keccakOneShotCore(input, len, suffix, blockLen, outputLen, state, state32, stateI32);
    } finally {
      for (let i = 0; i < 50; i++)
        stateI32[i] = 0;
      if (shared)
        busy = false;
    }
  };
  return _wrapShortHash(stateful, blockLen - 1, hashOneShot);
};
var keccak_256 = /* @__PURE__ */ genKeccak(1, 136, 32);

// src/solidity/abi.ts
function keccak(bytes) {
  return BigInt(`0x${Buffer.from(keccak_256(bytes)).toString("hex")}`);
}
function all(items) {
  return items.every((item) => item !== void 0);
}
function abiType(type, declarations, open = []) {
  switch (type.kind) {
    case "uint":
    case "int":
      return `${type.kind}${type.bits}`;
    case "fixed-bytes":
      return `bytes${type.bits / 8}`;
    case "address":
    case "bool":
    case "bytes":
    case "string":
    case "function":
      return type.kind;
    case "contract":
      return "address";
    case "enum":
      return "uint8";
    case "user-defined": {
      const definition = declarations.find(type.id, "UserDefinedValueTypeDefinition");
      return definition && abiType(describe(definition.underlyingType), declarations);
    }
    case "array": {
      const element = abiType(type.element, declarations, open);
      return element && `${element}[${type.length?.toString() ?? ""}]`;
    }
    case "struct": {
      const definition = declarations.find(type.id, "StructDefinition");
      if (!definition || open.includes(type.id)) return void 0;
      const members = definition.members.map((member) => abiType(describe(member), declarations, [...open, type.id]));
      return all(members) ? `(${members.join(",")})` : void 0;
    }
    default:
      return void 0;
  }
}
function signatureOf(name, types, declarations) {
  const names = types.map((type) => abiType(type, declarations));
  return all(names) ? `${name}(${names.join(",")})` : void 0;
}
function hashToSelector(signature) {
  return keccak(Buffer.from(signature)) >> 224n << 224n;
}
function selectorOf(node, declarations) {
  if ("functionSelector" in node && node.functionSelector) return BigInt(`0x${node.functionSelector}`) << 224n;
  if (!("parameters" in node)) return void 0;
  const inLibrary = declarations.get(node.id)?.contract?.contractKind === "library";
  if (inLibrary && node.nodeType === "FunctionDefinition") return void 0;
  const signature = signatureOf(node.name, node.parameters.parameters.map(describe), declarations);
  if (signature === void 0) return void 0;
  return node.nodeType === "EventDefinition" ? keccak(Buffer.from(signature)) : hashToSelector(signature);
}
function interfaceId(contractId, declarations) {
  const selectors = declarations.find(contractId, "ContractDefinition")?.nodes.filter((node) => "functionSelector" in node).map((node) => selectorOf(node, declarations));
  return selectors && all(selectors) ? selectors.reduce((id, selector) => id ^ selector, 0n) : void 0;
}
function sum2(sizes) {
  return all(sizes) ? sizes.reduce((total, size) => total + size, 0n) : void 0;
}
function encodedSize(type) {
  switch (type.kind) {
    case "array": {
      const element = type.length === void 0 ? void 0 : encodedSize(type.element);
      return element && type.length && element * type.length;
    }
    case "struct":
      return sum2(type.members.map((member) => encodedSize(member.type)));
    case "bytes":
    case "mapping":
    case "tuple":
    case "other":
      return void 0;
    default:
      return 32n;
  }
}

// src/rules/state/support/event-topics.ts
var COMMON_TYPES = [
  "address",
  "uint256",
  "bytes32",
  "bool",
  "bytes",
  "string",
  "uint8",
  "uint128",
  "uint64",
  "int256"
];
var LIKENESS = 32;
var FILLER_WORDS = /EVENT|TOPIC|SIGNATURE|SIG|SELECTOR|HASH|LOG|[_0]/g;
function nearSignatures({ name, parameters }, declaration) {
  const types = parameters.map(({ abiType: abiType2 }) => abiType2);
  const lists = types.flatMap((type, index) => [
    types.slice(0, index),
    types.toSpliced(index, 1),
    types.toSpliced(index, 2, ...types.slice(index + 1, index + 2), type),
    ...COMMON_TYPES.flatMap((other2) => [types.with(index, other2), types.toSpliced(index, 0, other2)])
  ]);
  const written = (/\((.*)\)/s.exec(declaration)?.[1] ?? "").split(",").map((each) => each.trim().split(/\s+/));
  const spellings = [
    types,
    types.map((type) => type.replace(/int256/g, "int")),
    written.map(([type = ""]) => type),
    written.map((words) => words.join(" ")),
    written.map((words) => words.filter((word) => word !== "indexed").join(" "))
  ];
  return [
    ...[...lists, ...COMMON_TYPES.map((other2) => [...types, other2]), ...spellings].map((list) => list.join(",")),
    ...spellings.map((list) => list.join(", "))
  ].map((list) => `${name}(${list})`);
}
var nearTopics = /* @__PURE__ */ new WeakMap();
function explainTopic(topic, event, declaration) {
  const selector = event.topic >> 224n;
  if (topic === selector || topic === selector << 224n) return "only the first four bytes of the hash";
  const [wrong = "", right = ""] = [topic, event.topic].map((word) => word.toString(16).padStart(64, "0"));
  const agreeing = Array.from(wrong).filter((digit, index) => digit === right[index]).length;
  const isShifted = [right.slice(0, 16), right.slice(-16)].some((end) => wrong.includes(end));
  if (agreeing >= LIKENESS || isShifted) return "a mistyped copy of the hash";
  let near = nearTopics.get(event);
  if (!near) {
    near = new Map(nearSignatures(event, declaration).map((text) => [keccak(Buffer.from(text)), text]));
    nearTopics.set(event, near);
  }
  const signature = near.get(topic);
  return signature && `the hash of \`${signature}\``;
}
function isNamedAfter(constant2, { name }) {
  const [stem, wanted] = [constant2, name].map((text) => text.toUpperCase().replace(FILLER_WORDS, ""));
  return stem !== "" && stem === wanted;
}
var topicCount = ({ parameters, anonymous }) => parameters.filter(({ indexed }) => indexed).length + (anonymous ? 0 : 1);
function dataSize({ parameters }) {
  const data = parameters.filter(({ indexed }) => !indexed);
  return data.some(({ type }) => "location" in type) ? void 0 : 32n * BigInt(data.length);
}

// src/rules/state/event-mismatch.ts
var eventMismatch = {
  id: "event-mismatch",
  severity: "error",
  summary: "A log's topic, or its number of topics, contradicts the event that is declared for it.",
  explanation: "Indexers find an event by the hash of its signature, and decode it by which parameters are `indexed`. solc checks neither for a `log` in assembly, so a constant that outlives a change of the event makes its logs invisible.\n\nIt is an error when the topic is an event's but the number of topics is not, or its data is cut short. It is one too when the topic is a near miss for an event that nothing else emits: a mistyped hash, or that of a slightly different signature. A topic that only its name or shape ties to an event is a warning. Events that the contract neither declares nor inherits stay quiet.",
  help: "Take the topic from `Event.selector`, and log one more topic than the event has `indexed` parameters.",
  bad: `event Paid(address indexed payer, uint256 amount);
bytes32 constant PAID = keccak256("Paid(address)");

function pay() external payable {
    bytes32 topic = PAID;
    assembly {
        mstore(0x00, callvalue())
        log2(0x00, 0x20, topic, caller())
    }
}`,
  good: `event Paid(address indexed payer, uint256 amount);

function pay() external payable {
    bytes32 topic = Paid.selector;
    assembly {
        mstore(0x00, callvalue())
        log2(0x00, 0x20, topic, caller())
    }
}`,
  *check(facts) {
    const logs2 = facts.builtins("log1", "log2", "log3", "log4");
    const logged = new Set(logs2.map(({ step }) => step.args[2]?.value));
    for (const at of logs2) {
      const topic = at.step.args[2]?.value;
      if (topic === void 0 || !facts.solidity) continue;
      const owners = [at.step.visit?.block?.owner.contract, at.run.root?.contract];
      const inherited = owners.flatMap((owner) => owner?.linearization.flatMap(({ events: events2 }) => events2) ?? []);
      const events = [.../* @__PURE__ */ new Set([...inherited, ...facts.solidity.unit.events])];
      if (events.some((event) => event.anonymous && topicCount(event) === at.step.args.length - 2)) continue;
      const named = events.filter(({ anonymous }) => !anonymous);
      const matching = named.filter((event) => event.topic === topic);
      const hit7 = matching.length > 0 ? checkShape(at, matching) : checkTopic(at, topic, named, logged, facts);
      if (hit7) yield hit7;
    }
  }
};
var declared = ({ name, span }) => ({ span, message: `${code(name)} is declared here.` });
function checkShape(at, matching) {
  const { name, args, span } = at.step;
  const event = matching.find((each) => topicCount(each) === args.length - 2) ?? matching[0];
  if (!event) return void 0;
  const [count, wanted, size] = [topicCount(event), dataSize(event), args[1]?.value];
  const related = [declared(event)];
  if (count !== args.length - 2) {
    const message2 = `${code(event.signature)} has ${count - 1} indexed parameter${count === 2 ? "" : "s"}, so it needs ${code(`log${count}`)}. Decoders misread or drop this ${code(name)}.`;
    return { at, span, message: message2, related };
  }
  if (wanted === void 0 || size === void 0 || size >= wanted) return void 0;
  const message = `${code(event.signature)} has ${wanted} bytes of data, but this logs ${size}, so decoders reject it.`;
  return { at, span, message, related, help: "Log one word for each parameter that is not `indexed`." };
}
function checkTopic(at, topic, events, logged, facts) {
  const { args, node, span, visit } = at.step;
  if (facts.solidity?.unit.contracts.some((other2) => other2.events.some((event) => event.topic === topic)))
    return void 0;
  const owner = visit?.block?.owner.contract;
  const constant2 = [...visit?.block?.references.values() ?? []].find(
    ({ variable }) => variable.value === topic
  )?.variable;
  const isEmitted = ({ name, topic: own }) => logged.has(own) || owner !== void 0 && emittedIn(facts.text(owner.span)).includes(name);
  const hit7 = (event, severity, fault) => ({
    at,
    span,
    severity,
    message: `The topic ${quote(node.args[2])} is ${fault}. The event ${code(event.signature)} has the topic 0x${event.topic.toString(16).padStart(64, "0")}, so indexers miss this log.`,
    related: [declared(event), ...constant2 ? [{ span: constant2.span, message: "The topic is defined here." }] : []]
  });
  for (const event of events) {
    const fault = explainTopic(topic, event, facts.text(event.span));
    if (fault) return hit7(event, isEmitted(event) ? "warning" : "error", fault);
  }
  const fits = (event) => topicCount(event) === args.length - 2 && (dataSize(event) === void 0 || dataSize(event) === args[1]?.value);
  const label = constant2?.name ?? (node.args[2]?.kind === "identifier" ? node.args[2].name : void 0);
  const meant = events.find((event) => label !== void 0 && isNamedAfter(label, event)) ?? events.find((event) => owner?.events.includes(event) && fits(event) && !isEmitted(event));
  return meant && hit7(meant, "warning", "that of no declared event");
}
var emittedIn = (source) => Array.from(source.matchAll(/\bemit\s+(?:[\w$]+\.)*([\w$]+)/g), ([, name]) => name);

// src/rules/state/support/storage-layout.ts
var maskOf = ({ offset, bytes }) => lowMask(8 * bytes) << BigInt(8 * offset);
var isTransient = ({ name }) => name === "tload" || name === "tstore";
function hostsOf({ run }, facts) {
  const own = run.root?.contract;
  if (!own) return [];
  const heirs = facts.solidity?.unit.contracts.filter((other2) => other2 !== own && other2.linearization.includes(own));
  return [own, ...heirs ?? []];
}
function variablesIn(contract, transient) {
  return [...contract.storage].filter(([{ kind }]) => kind === "transient" === transient);
}
function slotNumber({ origin }, contract) {
  return origin?.kind === "slot" && origin.variable ? contract.storage.get(origin.variable)?.slot : void 0;
}
function split({ linear: { parts, constant: constant2 } }) {
  const [first] = parts;
  if (!first) return { distance: constant2 };
  const isSlot = parts.length === 1 && first.factor === 1n && first.atom.origin?.kind === "slot";
  return isSlot ? { base: first.atom, distance: constant2 } : void 0;
}
function fieldsAt(slot, name, type, at, variable) {
  if (slot < at.slot || (slot - at.slot) * 32n >= BigInt(at.bytes)) return [];
  if (type.kind !== "struct") return [{ ...at, name, variable }];
  return membersAt(slot - at.slot, name, type);
}
function membersAt(slot, prefix, { members }) {
  return members.flatMap(
    ({ name, type, placement }) => placement ? fieldsAt(slot, `${prefix}.${name}`, type, placement) : []
  );
}
function membersIn(slot, step) {
  const { base, distance = 0n } = split(slot) ?? {};
  if (base?.type?.kind === "struct")
    return membersAt(distance, base.name?.replace(/\.slot$/, "") ?? base.type.name, base.type);
  for (const [name, { variable, suffix }] of step.visit?.block?.references ?? []) {
    if (suffix !== "slot" || variable.type.kind !== "struct") continue;
    const entry = findBefore(step, ({ kind }) => kind === "enter");
    const start = entry?.kind === "enter" ? entry.variables.get(name) : void 0;
    const index = start && sub(slot, start).value;
    const members = index === void 0 ? [] : membersAt(index, variable.name, variable.type);
    if (members.length > 0) return members;
  }
  return [];
}
function packedSlots(at, facts) {
  const [slot] = at.step.args;
  if (!slot) return [];
  const members = membersIn(slot, at.step);
  if (members.length > 0)
    return members.length > 1 ? [{ fields: members, named: void 0, is: (other2) => other2 === slot }] : [];
  const place = split(slot);
  if (!place) return [];
  const { base, distance } = place;
  const variable = distance === 0n && base?.origin?.kind === "slot" ? base.origin.variable : void 0;
  return hostsOf(at, facts).flatMap((contract) => {
    const numberOf = (term) => {
      const parts = split(term);
      const start = parts?.base ? slotNumber(parts.base, contract) : 0n;
      return parts && start !== void 0 ? start + parts.distance : void 0;
    };
    const number2 = numberOf(slot);
    if (number2 === void 0) return [];
    const fields = variablesIn(contract, isTransient(at.step)).flatMap(
      ([each, placement]) => fieldsAt(number2, each.name, each.type, placement, each)
    );
    const named = variable && fields.find((field) => field.variable === variable);
    return fields.length > 1 ? [{ fields, named, is: (other2) => numberOf(other2) === number2 }] : [];
  });
}

// src/rules/state/support/packed-word.ts
var SAMPLE_WORDS = [MAX_WORD / 3n, 2n * (MAX_WORD / 3n)];
var SCATTERED = -1n;
function tryOut(term, slot, known, word, input) {
  const witness = /* @__PURE__ */ new Map();
  for (const symbol2 of symbolsOf(term)) {
    const isOwn = input === SCATTERED && symbol2.origin?.kind !== "narrowed";
    const value2 = sampleOf(symbol2, slot, known, word, isOwn ? BigInt(symbol2.id + 1) : input);
    if (value2 === void 0) return void 0;
    witness.set(symbol2, value2);
  }
  return valueAt(term, witness);
}
function sampleOf(symbol2, slot, known, word, input) {
  const { origin } = symbol2;
  if (origin?.kind === "narrowed") return tryOut(origin.clean, slot, known, word, input);
  if (origin?.kind === "merged" || origin?.kind === "load") return void 0;
  if (origin?.kind === "slot-offset") {
    const field = slot.fields.find(({ variable }) => variable === origin.variable);
    return field && BigInt(field.offset);
  }
  if (isLoad(symbol2) && slot.is(symbol2.input(0))) return word;
  const { lo, hi } = known.range(symbol2);
  return max(lo, min(hi, input)) & symbol2.possible;
}
var readsBits = (term, slot, known, bits) => SAMPLE_WORDS.some((word) => tryOut(term, slot, known, word, 1n) !== tryOut(term, slot, known, word ^ bits, 1n));
var isLoad = (term) => isResultOf(term, "sload", "tload");
function fatesOf({ args: [, stored], known }, slot) {
  if (!stored) return void 0;
  let [changed, raised, survived, carried2] = [0n, 0n, 0n, 0n];
  for (const word of SAMPLE_WORDS) {
    const [least, small, large] = [0n, 1n, MAX_WORD].map((input) => tryOut(stored, slot, known, word, input));
    if (least === void 0 || small === void 0 || large === void 0) return void 0;
    changed |= least ^ word | small ^ word;
    raised |= (least | small | large) & ~word;
    survived |= least & word;
    carried2 |= least ^ large | least ^ (tryOut(stored, slot, known, word, SCATTERED) ?? least);
  }
  const fateOf = (mask) => {
    if (((changed | carried2) & mask) === 0n) return "kept";
    if (((raised | carried2) & mask) !== 0n) return "written";
    if ((survived & mask) === 0n) return "zeroed";
    return isWholeBytes(survived & mask) ? "torn" : "written";
  };
  return new Map(slot.fields.map((field) => [field, fateOf(maskOf(field))]));
}
function isWholeBytes(bits) {
  for (let rest = bits; rest > 0n; rest >>= 8n) if ((rest & 0xffn) % 0xffn !== 0n) return false;
  return true;
}
var namesOf = (fields) => fields.map(({ name }) => code(name)).join(" and ");
var placeOf2 = ({ offset, bytes }) => bytes === 1 ? `byte ${offset}` : `bytes ${offset} to ${offset + bytes - 1}`;

// src/rules/state/packed-neighbour-clobbered.ts
var packedNeighbourClobbered = {
  id: "packed-neighbour-clobbered",
  severity: "error",
  summary: "A store to one packed variable erases another in the same slot.",
  explanation: "`sstore` and `tstore` replace all 32 bytes of a slot. Where solc has packed several variables or struct members into it, the bytes of the others must be loaded and stored again.\n\nIt is an error when a store through one variable's `.slot` sets that variable and zeroes a neighbour, or when a mask cuts into a neighbour, or the neighbour is loaded and put back in the wrong place. Clearing a variable's whole slot, setting one member of a struct, or keeping bits that are loaded with another stride, is a warning. A store that sets every field stays quiet, and so do constructors, clearing a struct, and a neighbour that is set afterwards.",
  help: "Load the slot, clear only the variable's own bytes, and `or` the new value in. Or assign the variable in Solidity.",
  bad: `address owner;
bool paused;

function renew(address next) internal {
    assembly {
        sstore(owner.slot, and(next, sub(shl(160, 1), 1)))
    }
}`,
  good: `address owner;
bool paused;

function renew(address next) internal {
    assembly {
        let mask := sub(shl(160, 1), 1)
        sstore(owner.slot, or(and(sload(owner.slot), not(mask)), and(next, mask)))
    }
}`,
  *check(facts) {
    const stores = facts.builtins("sstore", "tstore").flatMap((at) => packedSlots(at, facts).map((slot) => ({ at, slot, fates: fatesOf(at.step, slot) })));
    const meant = /* @__PURE__ */ new Map();
    for (const { at, slot, fates } of stores) {
      const offsets = meant.get(at.step.node) ?? /* @__PURE__ */ new Set();
      for (const field of slot.fields) if (!fates || fates.get(field) === "written") offsets.add(field.offset);
      meant.set(at.step.node, offsets);
    }
    for (const { at, slot, fates } of stores) {
      if (!fates || at.run.root?.kind === "constructor") continue;
      for (const field of slot.fields) if (meant.get(at.step.node)?.has(field.offset)) fates.set(field, "written");
      const hit7 = checkStore2(at, slot, fates);
      if (hit7) yield hit7;
    }
    for (const at of facts.builtins("sstore", "tstore")) yield* keptFromAnotherSlot(at);
  }
};
function checkStore2(at, slot, fates) {
  const { step } = at;
  const { named, fields } = slot;
  const having = (...wanted) => fields.filter((field) => wanted.some((fate) => fates.get(field) === fate));
  const written = having("written");
  if (named && written.length > 0 && !written.includes(named)) return void 0;
  const lost = having("zeroed", "torn").filter((field) => field !== named && !isSetAgain(step, slot, field));
  const [first] = lost;
  if (!first) return void 0;
  const isTorn = lost.some((field) => fates.get(field) === "torn");
  const target = named ?? written[0];
  const isDeliberate = named ? written.length > 1 : written.length !== 1 || having("kept").length > 0;
  if (!isTorn && (isDeliberate || isSlotTested(step, slot))) return void 0;
  const isMisplaced = step.args.slice(1).some((stored) => readsBits(stored, slot, step.known, maskOf(first)));
  const purpose = target ? ` while it sets ${code(target.name)}` : "";
  return {
    at,
    span: step.span,
    severity: isTorn || isMisplaced || named && written.length > 0 ? "error" : "warning",
    message: `${quoteStep(step)} zeroes ${isTorn ? "part of " : ""}${namesOf(lost)}${purpose}. solc keeps ${code(first.name)} in ${placeOf2(first)} of the same slot, so its value is lost.`,
    related: lost.flatMap(
      ({ name, variable }) => variable ? [{ span: variable.span, message: `${code(name)} is declared here.` }] : []
    )
  };
}
function* keptFromAnotherSlot(at) {
  const [slot, stored] = at.step.args;
  if (!slot || stored?.operator !== "or") return;
  const loads = symbolsOf(stored).filter(isLoad);
  const [load2] = loads;
  if (!load2 || loads.length > 1) return;
  const [own, other2] = [slot.linear, load2.input(0).linear];
  const hasSameAtoms = own.parts.length === other2.parts.length && own.parts.every(({ atom }, index) => atom === other2.parts[index]?.atom);
  if (!hasSameAtoms || sameParts(own, other2)) return;
  yield {
    at,
    span: at.step.span,
    severity: "warning",
    message: `This stores to slot ${value(slot)}, but loads the part that it keeps from slot ${value(load2.input(0))}. That part is replaced with unrelated data.`,
    help: "Load from the slot that is stored to."
  };
}
function isSlotTested({ known }, slot) {
  const isEmptyWord = (term) => isLoad(term) && slot.is(term.input(0)) && known.valueIfKnown(term) === 0n;
  return wasTested(known, isEmptyWord);
}
function isSetAgain(store, slot, field) {
  const sets2 = (step) => {
    if (isBuiltin(step, store.name))
      return step.args.slice(0, 1).some((arg) => slot.is(arg)) && (fatesOf(step, slot)?.get(field) ?? "written") === "written";
    const target = step.kind === "solidity" && step.what === "store" ? step.expression : void 0;
    if (target?.kind === "member") return field.name.endsWith(`.${target.name}`);
    return target?.kind === "variable" && target.variable === field.variable;
  };
  return findAfter(store, (step) => sets2(step) ? "stop" : succeeds(step)) === void 0;
}

// src/rules/state/support/loaded-uses.ts
var usesByRun = new Memo();
function usesOfLoad(load2, run) {
  let uses = usesByRun.get(run);
  if (!uses) usesByRun.set(run, uses = collect(run));
  return uses.get(load2) ?? [];
}
function collect({ steps }) {
  const uses = /* @__PURE__ */ new Map();
  const memo = /* @__PURE__ */ new Map();
  const loadsIn = (term) => {
    let loads = memo.get(term);
    if (loads) return loads;
    memo.set(term, []);
    const isComputed = !term.origin || term.origin.kind === "narrowed" || term.origin.kind === "merged";
    loads = isLoad(term) ? [term] : isComputed ? [...new Set(term.inputs.flatMap(loadsIn))] : [];
    memo.set(term, loads);
    return loads;
  };
  const add2 = (use, seen) => {
    const { step, term } = use;
    const loads = loadsIn(term);
    if (loads.length === 0 || seen.has(term)) return;
    seen.add(term);
    const isEquality = term.operator === "eq" || use.tested && isDifference(term);
    if (isEquality || isComparison(term)) {
      const otherOf = (index) => isEquality ? term.inputs[1 - index] : void 0;
      for (const [index, input] of term.inputs.entries())
        add2({ step, term: input, tested: true, other: otherOf(index) }, seen);
      return;
    }
    for (const load2 of loads) {
      const list = uses.get(load2);
      if (list) list.push(use);
      else uses.set(load2, [use]);
    }
  };
  for (const step of steps) {
    const tested = isTest(step);
    for (const term of consumedBy(step)) add2({ step, term, tested }, /* @__PURE__ */ new Set());
  }
  return uses;
}
var isDifference = ({ operator, linear: { parts, constant: constant2 } }) => operator === "xor" || constant2 === 0n && parts.length === 2 && parts.reduce((all2, { factor }) => all2 * factor, 1n) === -1n;
function isComparison({ operator, inputs }) {
  if (operator === "and" || operator === "or") return inputs.every((input) => input.isBoolean);
  return operator === "eq" || operator === "lt" || operator === "slt" || operator === "iszero";
}
var consumedBy = (step) => actedOn(step).map(
  (term, index) => index === 1 && isBuiltin(step, ...CALLS) ? and(term, constant(lowMask(160))) : term
);

// src/rules/state/packed-offset-ignored.ts
var packedOffsetIgnored = {
  id: "packed-offset-ignored",
  severity: "error",
  summary: "A variable that shares its slot is read or written as though it had the slot to itself.",
  explanation: "solc packs small variables into one slot. `x.slot` names the whole slot, and `x.offset` is the number of bytes below `x` in it. Code that does not shift by `mul(8, x.offset)` gets, or sets, the bytes of another variable.\n\nThe places come from solc's storage layout. It is an error when a value is shown to miss the variable's bytes, or when `.offset` is used as a number of bits. Using the whole word, or testing it shifted but unmasked, is a warning, as it may be meant. A shift by the right constant stays quiet, and so does a variable that is alone in its slot.",
  help: "Shift by `mul(8, x.offset)` and mask to the variable's width, or read and write the variable in Solidity.",
  bad: `uint8 version;
address owner;

function getOwner() external view returns (address result) {
    assembly {
        result := sload(owner.slot)
    }
}`,
  good: `uint8 version;
address owner;

function getOwner() external view returns (address result) {
    assembly {
        result := and(shr(mul(8, owner.offset), sload(owner.slot)), sub(shl(160, 1), 1))
    }
}`,
  *check(facts) {
    const isPlaced = ({ suffix, variable }) => suffix === "offset" && (variable.kind === "state" || variable.kind === "transient");
    const namesOffset = facts.code.some(({ block }) => [...block?.references.values() ?? []].some(isPlaced));
    const shifts = namesOffset ? [...shiftsByBytes(facts)] : [];
    yield* shifts;
    for (const at of facts.builtins("sload", "tload", "sstore", "tstore")) {
      if (shifts.some((hit7) => hit7.at?.step.visit === at.step.visit)) continue;
      for (const slot of packedSlots(at, facts)) {
        const hit7 = slot.named && (at.step.result ? checkRead : checkWrite2)(at, slot, slot.named);
        if (hit7) yield hit7;
      }
    }
  }
};
function* shiftsByBytes(facts) {
  const reported = /* @__PURE__ */ new Set();
  for (const at of facts.builtins("shl", "shr", "sar")) {
    const { args, node, span } = at.step;
    const origin = args[0]?.origin;
    if (origin?.kind !== "slot-offset" || args[1]?.value === 1n || reported.has(args[0])) continue;
    const offset = hostsOf(at, facts).map(({ storage }) => storage.get(origin.variable)?.offset).find(Boolean);
    if (!offset) continue;
    reported.add(args[0]);
    yield {
      at,
      span,
      message: `${quote(node.args[0])} counts bytes, but ${code(node.callee.name)} takes bits. This shifts by ${offset} bits, while ${code(origin.variable.name)} starts at bit ${8 * offset}, so it reaches the wrong part of the slot.`
    };
  }
}
function checkRead(at, slot, named) {
  const { result: load2, span } = at.step;
  if (!load2 || !isLoad(load2)) return void 0;
  const isWriteBack = ({ step }) => isBuiltin(step, "sstore", "tstore") && step.args.some((arg) => slot.is(arg));
  const uses = usesOfLoad(load2, at.run).filter((use2) => !isWriteBack(use2));
  const reads = ({ term, step }, bits) => readsBits(term, slot, step.known, bits);
  const mask = maskOf(named);
  const below2 = lowMask(8 * named.offset);
  const others = slot.fields.filter((field) => field !== named);
  const where = `${code(named.name)} is in ${placeOf2(named)} of a slot that it shares with ${namesOf(others)}`;
  const hit7 = (use2, severity, message2) => ({
    at,
    span,
    severity,
    message: message2,
    related: use2.step.kind === "finish" ? [] : [{ span: use2.step.span, message: "The value is used here." }]
  });
  const isComparedAsField = ({ term, other: other2 }) => term === load2 && other2 !== void 0 && other2.value === void 0 && other2.hi <= lowMask(8 * named.bytes);
  if (named.offset === 0) {
    const [use2] = uses;
    if (!use2 || !uses.every(({ term, tested, other: other2 }) => term === load2 && tested && !other2)) return void 0;
    const message2 = `${where}, but the whole word is tested. The outcome changes once ${namesOf(others.slice(0, 1))} is not zero.`;
    return hit7(use2, "warning", message2);
  }
  const isOpaque = ({ term, step }) => tryOut(term, slot, step.known, 0n, 1n) === void 0;
  const upper = others.filter(({ offset }) => offset > named.offset);
  const isUnmasked = (use2) => use2.tested && use2.term.operator === "shr" && (use2.other?.value !== void 0 || !use2.other) && reads(use2, mask) && !reads(use2, below2) && upper.some((field) => reads(use2, maskOf(field)));
  const [unmasked] = uses.every(isUnmasked) ? uses : [];
  if (unmasked && !at.run.steps.some((step) => step.kind === "assign" && step.reference && step.value === unmasked.term))
    return hit7(
      unmasked,
      "warning",
      `${where}, and is tested with no mask. The outcome changes once ${namesOf(upper.slice(0, 1))} is not zero.`
    );
  if (uses.some((use2) => isOpaque(use2) || reads(use2, mask) && !reads(use2, below2))) return void 0;
  const topBit = mask & ~(mask >> 1n);
  const unshifted = uses.filter((use2) => reads(use2, below2));
  const shown = unshifted.find((use2) => !reads(use2, topBit) || isComparedAsField(use2));
  const use = shown ?? unshifted[0];
  const lower = namesOf(others.filter(({ offset }) => offset < named.offset));
  const message = `${where}, but ${quoteStep(at.step)} is not shifted down by ${8 * named.offset} bits. The value that is used starts with the bytes of ${lower}.`;
  return use && hit7(use, shown ? "error" : "warning", message);
}
function checkWrite2(at, slot, named) {
  const { args, node, span } = at.step;
  const [lowest] = slot.fields;
  const fates = named.offset > 0 ? fatesOf(at.step, slot) : void 0;
  if (!lowest || fates?.get(lowest) !== "written") return void 0;
  const stored = args[1]?.origin?.kind === "narrowed" ? args[1].origin.clean : args[1];
  const isBare = stored?.operator === "symbol" && !isLoad(stored);
  if (fates.get(named) === "written" && !isBare) return void 0;
  const [least, most] = [0n, MAX_WORD].map((input) => stored && tryOut(stored, slot, at.step.known, 0n, input));
  const isNarrow = most !== void 0 && most <= lowMask(8 * named.bytes) && (least !== most || stored?.value !== void 0);
  return {
    at,
    span,
    severity: isNarrow ? "error" : "warning",
    message: `${code(named.name)} is in ${placeOf2(named)} of its slot, but ${quote(node.args[1])} is not shifted up by ${8 * named.offset} bits. The store changes ${code(lowest.name)}, and ${code(named.name)} does not get the value.`
  };
}

// src/rules/state/support/transient-slots.ts
var MAX_DEPTH9 = 4;
function slotKey(slot, depth = MAX_DEPTH9) {
  if (!slot || depth === 0) return void 0;
  const { origin, value: value2, inputs } = slot;
  if (value2 !== void 0) return value2.toString(16);
  if ((origin?.kind === "slot" || origin?.kind === "state") && origin.variable)
    return `${origin.variable.span.source}:${origin.variable.span.start}`;
  if (origin && origin.kind !== "hash") return void 0;
  const parts = inputs.flatMap((input) => slotKey(input, depth - 1) ?? []);
  return origin || parts.length > 0 ? `(${parts.join()})+${slot.linear.constant}` : void 0;
}
var transientTraffic = perFacts((facts) => {
  const traffic = /* @__PURE__ */ new Map();
  for (const at of facts.builtins("tload", "tstore")) {
    const key = slotKey(at.step.args[0]);
    const entry = traffic.get(key) ?? { loads: [], stores: [] };
    (at.step.name === "tload" ? entry.loads : entry.stores).push(at);
    traffic.set(key, entry);
  }
  return traffic;
});
var comesFrom = (term, key) => findSource(term, (source) => isLoad(source) && slotKey(source.input(0)) === key) !== void 0;
var isCaller = (term) => isResultOf(term, "caller");
var grantsAuthority = ({ step: { result }, run }) => result !== void 0 && usesOfLoad(result, run).some(({ other: other2 }) => other2 !== void 0 && isCaller(other2));

// src/rules/state/storage-slot-collision.ts
var SMALL_TABLE = 1n << 16n;
var storageSlotCollision = {
  id: "storage-slot-collision",
  severity: "error",
  summary: "A slot that is computed from a caller's value, without hashing, can equal a fixed slot.",
  explanation: "A mapping is safe because its slots are hashes. A slot made with `or`, `xor`, `add` or a shift lands where the caller aims it. If some key gives a slot that the contract uses for something else, a store to that entry overwrites it.\n\nThe finding names such a key, which passes the tests on the way. Fixed slots are the contract's state variables and the constant slots that its assembly uses. It is a warning when the key spans only a small table. Hashed slots stay quiet, as do constants such as those of ERC-1967 and ERC-7201, and setters that take the whole slot as a parameter.",
  help: "Hash the key with the base slot, as in `mstore(0, key) mstore(0x20, BASE)` and `keccak256(0, 0x40)`, or reject the keys that collide.",
  bad: `uint256 constant CONFIG = 0x8b1d4c7e;

function delay() external view returns (uint256 result) {
    assembly { result := sload(CONFIG) }
}

function cancel(uint128 id) external {
    assembly { sstore(or(shl(32, id), CONFIG), 0) }
}`,
  good: `uint256 constant CONFIG = 0x8b1d4c7e;

function delay() external view returns (uint256 result) {
    assembly { result := sload(CONFIG) }
}

function cancel(uint128 id) external {
    assembly {
        mstore(0x00, id)
        mstore(0x20, CONFIG)
        sstore(keccak256(0x00, 0x40), 0)
    }
}`,
  *check(facts) {
    const reported = /* @__PURE__ */ new Set();
    for (const at of facts.builtins("sstore", "tstore")) {
      const hit7 = reported.has(at.step.args[0]) ? void 0 : checkStore3(at, facts);
      if (!hit7) continue;
      reported.add(at.step.args[0]);
      yield hit7;
    }
  }
};
function checkStore3(at, facts) {
  const { args, known, node, span } = at.step;
  const [slot] = args;
  if (!slot || !at.run.external || slot.operator === "symbol" && slot.hi === MAX_WORD) return void 0;
  const contract = at.run.root?.contract;
  const symbols = symbolsOf(slot);
  const keys = symbols.filter(isControlled);
  const given = /* @__PURE__ */ new Map();
  for (const symbol2 of symbols) {
    const sample = keys.includes(symbol2) ? known.range(symbol2).lo : contract && slotNumber(symbol2, contract);
    if (sample === void 0) return void 0;
    given.set(symbol2, sample);
  }
  const boundsKey = ({ operator, inputs }) => operator === "lt" && inputs.some((each) => keys.includes(each));
  if (keys.length === 0 || isComparedLater(at.step, boundsKey)) return void 0;
  const readsEntry = (symbol2, test) => isLoad(symbol2) && symbol2.input(0) === slot && !symbolsOf(test).some(isCaller);
  for (const fixed of fixedSlots(at, facts, symbols)) {
    for (const key of keys) {
      const solution = solveFor(slot, fixed.number, key, given);
      if (solution === void 0) continue;
      const witness = new Map([...given, [key, solution]]);
      if (!keys.every((each) => pathAllows(known, each, witness, readsEntry))) continue;
      const { lo, hi } = known.range(slot);
      const choice = keys.map((each) => `${value(each)} is ${hex(witness.get(each) ?? 0n)}`).join(" and ");
      return {
        at,
        span,
        severity: hi - lo < SMALL_TABLE ? "warning" : "error",
        message: `The slot ${quote(node.args[0])} is not hashed. When ${choice}, it is ${fixed.name}, so the caller can overwrite what is kept there.`,
        related: [{ span: fixed.span, message: "The same slot is used here." }]
      };
    }
  }
  return void 0;
}
var areRelated = (a, b) => !a || !b || a.linearization.includes(b) || b.linearization.includes(a);
function fixedSlots({ step, run }, facts, symbols) {
  const contract = run.root?.contract;
  const transient = isTransient(step);
  const slots = /* @__PURE__ */ new Map();
  for (const other2 of transient ? facts.builtins("tload", "tstore") : facts.builtins("sload", "sstore")) {
    const { args, node, span } = other2.step;
    const number2 = args[0]?.value;
    if (number2 === void 0 || node === step.node || slots.has(number2)) continue;
    if (node.args[0]?.kind === "call" && other2.step.frame?.calls.length) continue;
    if (areRelated(contract, other2.run.root?.contract))
      slots.set(number2, { number: number2, span, name: `the fixed slot ${quote(node.args[0])}` });
  }
  for (const [variable, { slot }] of contract ? variablesIn(contract, transient) : []) {
    const isBase = symbols.some(({ origin }) => origin?.kind === "slot" && origin.variable === variable);
    const { type, name, span } = variable;
    const isUnused = type.kind === "mapping" || type.kind === "array" && type.length !== void 0;
    if (isUnused || isBase && type.kind === "struct") slots.delete(slot);
    else slots.set(slot, { number: slot, span, name: `the slot of ${code(name)}` });
  }
  return [...slots.values()];
}

// src/rules/state/transient-not-cleared.ts
var transientNotCleared = {
  id: "transient-not-cleared",
  severity: "error",
  summary: "A flag or an authority is put in transient storage and not cleared.",
  explanation: "Transient storage lasts for the whole transaction, not for one call. A lock, an \u201Cinside a call\u201D flag or an authorised address that stays set is seen by every later call of a batch or a bundle.\n\nIt is an error when a modifier sets a flag that decides what it does after `_`, and nothing clears it: a second call is then taken for a nested one. So is an amount left in a slot that is compared with the caller. Other flags and authorities, and a clearing that one path skips, are warnings. Amounts and counters stay quiet, as does a slot that another entry point clears, unless only the authority itself can call that. A library's setter is judged where it is called.",
  help: "Store 0, or the earlier value, before the call ends. If the value is meant to last for the transaction, suppress this finding.",
  bad: `modifier locked() {
    assembly {
        if tload(0) { revert(0, 0) }
        tstore(0, 1)
    }
    _;
}`,
  good: `modifier locked() {
    assembly {
        if tload(0) { revert(0, 0) }
        tstore(0, 1)
    }
    _;
    assembly { tstore(0, 0) }
}`,
  *check(facts) {
    const traffic = transientTraffic(facts);
    if (traffic.get(void 0)?.stores.some(({ run }) => run.external)) return;
    for (const [key, slot] of traffic) {
      if (key === void 0 || slot.loads.length === 0) continue;
      const authority = slot.loads.find(grantsAuthority);
      for (const at of slot.stores) {
        const hit7 = isJudged(at, slot) && sets(at.step, key, !!authority) && checkSet(at, key, slot, facts, authority);
        if (hit7) yield hit7;
      }
    }
  }
};
function isJudged({ step, run }, { stores }) {
  if (run.exhausted || run.root?.kind === "constructor") return false;
  if (run.root?.kind !== "modifier") return run.external;
  return !stores.some((other2) => other2.step.node === step.node && other2.run.external);
}
var isOffered = ({ external, root }) => external || root?.contract?.kind === "abstract";
function sets({ args: [, stored], known }, key, isAuthority) {
  if (!stored || known.range(stored).hi === 0n || comesFrom(stored, key)) return false;
  return isAuthority || isResultOf(stored, "address", "caller") || stored.value !== void 0;
}
function checkSet(at, key, { loads, stores }, facts, authority) {
  const { step, run } = at;
  const isStore = (other2) => isBuiltin(other2, "tstore") && slotKey(other2.args[0]) === key;
  const isSet = (other2) => isStore(other2) && sets(other2, key, !!authority);
  if (step.args[1]?.value !== void 0 && findBefore(step, (earlier) => isStore(earlier) && earlier.args[1] !== step.args[1]))
    return void 0;
  const leak = findAfter(step, (later) => isStore(later) || mayClear(later) ? "stop" : succeeds(later));
  if (!leak || isClearedOutOfSight(at, facts)) return void 0;
  const others = stores.filter((other2) => other2.step.node !== step.node || other2.step.args[1] !== step.args[1]);
  const clears = others.filter((other2) => (other2.run === run || isOffered(other2.run)) && !isSet(other2.step));
  const paired = new Set(clears.filter((clear) => findBefore(clear.step, isSet)).map((clear) => clear.step.node));
  const standsAlone = (clear) => clear.run.external ? !findBefore(clear.step, isSet) : !paired.has(clear.step.node);
  const demandsIt = (later) => later.kind === "branch" && comesFrom(later.condition, key);
  const isUpToHolder = (clear) => loads.some((load2) => load2.run === clear.run && grantsAuthority(load2)) && !!findAfter(step, runsOtherCode) && !findAfter(step, demandsIt);
  const elsewhere = clears.filter((clear) => clear.run !== run && standsAlone(clear));
  if (!elsewhere.every(isUpToHolder)) return void 0;
  const what = `${quoteStep(step)} sets ${authority ? "an authority" : "a flag"}`;
  const isOldValue = (source) => isLoad(source) && slotKey(source.input(0)) === key;
  if (clears.some((clear) => clear.run === run)) {
    const isGuarded = clears.some((clear) => clear.run === run && isOnlyIf(clear.step, step, isOldValue));
    const isOptional = run.steps[0] && findAfter(run.steps[0], (later) => isSet(later) ? "stop" : succeeds(later));
    if (isGuarded || isOptional || leak.kind !== "finish") return void 0;
    const message = `${what} that one path does not clear. Later calls in the transaction then still see it.`;
    return { at, span: step.span, severity: "warning", message, related: pathTo(leak) };
  }
  const isInModifier = isUnderModifier(step);
  const isEntry = step.args[0] && findSource(step.args[0], ({ origin }) => origin?.kind === "hash");
  if (isEntry && !isInModifier && !findAfter(step, runsOtherCode)) return void 0;
  const decidesTail = findAfter(
    step,
    (later) => later.kind === "branch" && later.frame?.callable.kind === "modifier" && comesFrom(later.condition, key)
  );
  const isMisused = authority !== void 0 && step.args[1]?.value === void 0 && step.args[1]?.type?.kind === "uint" && step.args[1].hi >> 160n > 0n;
  const consequence = authority ? `A caller whose address equals ${quote(step.node.args[1])} is trusted for the rest of the transaction.` : "A later call in the same transaction finds it still set, as though this one had not ended.";
  const reader = decidesTail ?? (authority ?? loads[0])?.step;
  return {
    at,
    span: step.span,
    severity: isMisused || isInModifier && decidesTail ? "error" : "warning",
    message: `${what} in transient storage that ${elsewhere.length > 0 ? "only its holder's callback" : "nothing"} clears. ${consequence}`,
    related: reader ? [{ span: reader.span, message: "It is relied on here." }] : []
  };
}
function isOnlyIf(later, earlier, matches) {
  if (!wasTested(later.known, matches)) return false;
  const tests = (step) => step.kind === "branch" && findSource(step.condition, matches) !== void 0;
  return findBefore(later, (step) => step === earlier ? "stop" : tests(step)) !== void 0;
}
function isUnderModifier({ frame }) {
  const isCalled = frame?.parent !== void 0 && frame.calls.length > frame.parent.calls.length;
  return (isCalled ? frame.parent : frame)?.callable.kind === "modifier";
}
var runsOtherCode = (step) => isBuiltin(step, "call", "callcode") || step.kind === "solidity" && step.effects.calls;
function mayClear(step) {
  if (step.kind !== "solidity") return isBuiltin(step, "delegatecall");
  const { expression, what } = step;
  if (expression?.kind !== "internal-call") return what === "indirect-call" || what === "delegatecall";
  return !expression.callee.body || reachesBuiltin(expression.callee, "tstore");
}
function isClearedOutOfSight(at, facts) {
  const origin = at.step.args[0]?.origin;
  const variable = origin?.kind === "slot" ? origin.variable : void 0;
  const callables = hostsOf(at, facts).flatMap(({ linearization }) => linearization.flatMap((base) => base.callables));
  const isInherited = ({ source }) => source !== facts.solidity?.unit.name;
  return callables.some((callable) => {
    const { body, kind, span, visibility } = callable;
    const isEntry = kind !== "modifier" && (visibility === "external" || visibility === "public");
    const isUnseen = isEntry ? isInherited(span) : kind === "modifier" && at.run.skipped.has(callable);
    if (isUnseen && reachesBuiltin(callable, "tstore")) return true;
    return variable !== void 0 && statementsIn(body).some(
      (statement) => statement.kind === "assign" && statement.targets.some((target) => target?.kind === "variable" && target.variable === variable)
    );
  });
}

// src/rules/state/index.ts
var stateRules = [
  packedOffsetIgnored,
  packedNeighbourClobbered,
  storageSlotCollision,
  transientNotCleared,
  eventMismatch,
  errorMismatch
];

// src/rules/values/bitwise-as-logical.ts
var bitwiseAsLogical = {
  id: "bitwise-as-logical",
  severity: "error",
  summary: "`not` or `and` is used as a logical operator on values for which it is not one.",
  explanation: "Yul has no logical operators. `not` flips all 256 bits, so `not(0)` and `not(1)` are both true. `and` keeps the bits that its operands share, so `and(1, 32)` is false although both operands are true.\n\nIt is an error when `not` of a value that cannot be the maximum is used as a condition, and when `and` joins a size, a balance or an address to another condition. It is a warning when `and` does so with another number. `not(x)` as a test for the maximum, `and(not(a), b)` of two booleans, and tests of a mask or of a shifted bit stay quiet.",
  help: "Negate with `iszero`, and turn a number into 0 or 1 with `iszero(iszero(x))` or `gt(x, 0)` before `and`.",
  bad: `function isWithin(uint256 amount, uint256 limit) internal pure returns (bool within) {
    assembly {
        within := not(gt(amount, limit))
    }
}`,
  good: `function isWithin(uint256 amount, uint256 limit) internal pure returns (bool within) {
    assembly {
        within := iszero(gt(amount, limit))
    }
}`,
  *check(facts) {
    yield* negations(facts);
    yield* conjunctions(facts);
  }
};
var isTruthValue = (term) => term.isBoolean || term.type?.kind === "bool";
var isCondition = ({ step, output }) => step.kind === "branch" || isBuiltin(step, "iszero") || output?.variable.type.kind === "bool";
function* negations(facts) {
  for (const at of facts.builtins("not")) {
    const { args, result, node, span, frame } = at.step;
    const [operand] = args;
    if (!operand || !result || operand.value !== void 0) continue;
    const isFlag = isTruthValue(operand);
    if (!isFlag && (operand.hi === MAX_WORD || operand.operator !== "symbol" || frame?.calls.length)) continue;
    const keepsTrue = ({ name }, use2) => isFlag && (name === "or" || name === "and" && isTruthValue(not(otherOperand(use2))));
    const isTakenAsFlag = (use2) => use2.operand === result && (use2.step.kind === "switch" || isBuiltin(use2.step, "sstore", "tstore") && use2.position === 1 || isBuiltin(use2.step, "eq") && isTruthValue(otherOperand(use2)));
    const use = usesThrough(at.run, result, keepsTrue).find(
      (use2) => isCondition(use2) || isFlag && isTakenAsFlag(use2)
    );
    if (!use) continue;
    yield {
      at,
      span,
      message: `${quote(node.args[0])} is ${isFlag ? "0 or 1" : "never the largest word"}, and \`not\` flips all 256 bits of it. The result is never zero, so as a condition it is always true.`,
      help: "Negate a condition with `iszero`."
    };
  }
}
var MEASURES = ["calldatasize", "codesize", "extcodesize", "callvalue", "balance", "selfbalance", "caller"];
function isMeasure({ origin, type }) {
  if (origin?.kind === "builtin") return MEASURES.includes(origin.name);
  const kinds = ["returndata-size", "calldata-length", "object-length", "call-result"];
  return type?.kind === "address" || kinds.includes(origin?.kind ?? "");
}
var isInteger = ({ type }) => type?.kind === "uint" || type?.kind === "int";
function isCounted(run, term, conjunction2) {
  const steps = usesOf(run, term).map(({ step }) => step);
  const isBitwise = steps.some((step) => isBuiltin(step, "and", "or", "xor", "not") && step.node !== conjunction2.node);
  return !isBitwise && steps.some((step) => isBuiltin(step, "add", "sub", "mul", "div"));
}
function* conjunctions(facts) {
  for (const at of facts.builtins("and")) {
    const { args, result } = at.step;
    const [a, b] = args;
    if (!a || !b || !result || a.value !== void 0 || b.value !== void 0) continue;
    const numbers = args.filter((term) => !isTruthValue(term));
    if (numbers.length === 0 || numbers.some(({ operator }) => operator !== "symbol")) continue;
    const isShown = numbers.length === 1 ? numbers.every(isMeasure) : numbers.some(isSize2) || numbers.every(isMeasure);
    const isLikely = () => numbers.length === 1 ? numbers.every(isInteger) : numbers.every((term) => isMeasure(term) || isCounted(at.run, term, at.step));
    if (!isShown && !isLikely()) continue;
    if (usesThrough(at.run, result, ({ name }) => name === "and" || name === "or").some(isCondition))
      yield conjunction(at, numbers.length === 1 ? args.findIndex((term) => !isTruthValue(term)) : void 0, isShown);
  }
}
var isSize2 = (term) => isMeasure(term) && term.hi >> 64n === 0n;
function conjunction(at, position, isShown) {
  const { args } = at.step.node;
  const message = position === void 0 ? `\`and\` compares ${quote(args[0])} and ${quote(args[1])} bit by bit. The condition is false when they share no bit, as 1 and 2 do, although neither is zero.` : `${quote(args[position])} is not 0 or 1, and \`and\` with ${quote(args[1 - position])} keeps only its lowest bit. The condition is false whenever it is even.`;
  return {
    at,
    span: at.step.span,
    severity: isShown ? "error" : "warning",
    message,
    help: "Turn each number into 0 or 1 first, with `iszero(iszero(x))` or `gt(x, 0)`."
  };
}

// src/rules/values/support/fields.ts
function extractOf(term) {
  const isMasked = term.operator === "and" && term.input(1).value !== void 0;
  const inner = isMasked ? term.input(0) : term;
  const shift2 = inner.operator === "shr" ? inner.input(0).value : void 0;
  return shift2 === void 0 ? { word: inner, from: 0 } : { word: inner.input(1), from: Number(shift2) };
}
var slotOf = (word) => isResultOf(word, "sload", "tload") ? word.inputs[0] : void 0;
function declaredFields(word, { frame }) {
  const { parts = [], constant: constant2 = 0n } = slotOf(word)?.linear ?? {};
  const base = parts.length === 1 ? parts[0]?.atom : void 0;
  if (base?.origin?.kind !== "slot") return [];
  const { variable } = base.origin;
  const type = base.type ?? variable?.type;
  if (type?.kind === "struct") {
    return type.members.flatMap(
      ({ name, type: type2, placement }) => placement?.slot === constant2 ? [{ name, type: type2, from: 8 * placement.offset }] : []
    );
  }
  const storage = frame?.callable.contract?.storage;
  const home = variable && storage?.get(variable);
  if (!storage || !home) return [];
  return [...storage].flatMap(
    ([{ name, type: type2, kind }, { slot, offset }]) => kind === variable.kind && slot === home.slot + constant2 ? [{ name, type: type2, from: 8 * offset }] : []
  );
}
function declaredFieldOf(field, step) {
  const { word, from } = extractOf(field);
  const [amount, loaded] = word.operator === "shr" ? word.inputs : [];
  const [{ atom, factor } = {}, other2] = amount?.linear.parts ?? [];
  if (!loaded || atom?.origin?.kind !== "slot-offset" || factor !== 8n || other2)
    return declaredFields(word, step).find((member) => member.from === from);
  const { name } = atom.origin.variable;
  return declaredFields(loaded, step).find((member) => member.name === name);
}
var MAX_FIELDS = 32;
function fieldsOf(word) {
  const fields = [];
  const pending = [{ term: word, start: 0 }];
  for (const { term, start } of pending) {
    if (pending.length > 3 * MAX_FIELDS) break;
    const { constant: constant2, parts } = term.linear;
    const shift2 = Math.min(...[constant2, ...parts.map(({ factor }) => factor)].map((n) => trailingZeros(wrap(n))));
    if (term.operator === "or") pending.push(...term.inputs.map((input) => ({ term: input, start })));
    else if (term.operator === "sum" && shift2 > 0)
      pending.push({ term: sum(divide(term.linear, 1n << BigInt(shift2))), start: start + shift2 });
    else fields.push({ value: term, start, bits: wrap(term.possible << BigInt(start)) });
  }
  return fields;
}
function declaredWidth(term) {
  const clean = term.origin?.kind === "narrowed" ? term.origin.clean : term;
  if (clean.operator === "signextend") return 256;
  const isDeclared = clean.operator === "symbol" ? clean.type !== void 0 : clean.operator === "and";
  const width = bitLength(clean.hi);
  return isDeclared && width < 256 && clean.hi === lowMask(width) ? width : void 0;
}

// src/rules/values/support/dirty-sources.ts
function wasRangeChecked(step, word) {
  const { known } = step;
  const limitsIt = ({ operator, inputs }) => operator === "lt" && inputs.includes(word) && inputs.some(({ value: value2 }) => value2);
  if (isComparedLater(step, limitsIt)) return true;
  if (known.range(word).hi < word.hi) return true;
  for (let test = known.conditions; test; test = test.previous) if (test.term === word && !test.span) return true;
  return wasTested(known, ({ operator, inputs }) => ["eq", "lt", "slt"].includes(operator) && inputs.includes(word));
}
var isHash = ({ origin }) => origin?.kind === "hash" || origin?.kind === "solidity" && origin.expression.kind === "opaque" && origin.expression.what === "keccak256";
function castSeverity(run, operand, type) {
  const { word, from } = extractOf(operand.operator === "signextend" ? operand.input(1) : operand);
  if (word.operator !== "symbol" || word.hi === MEMORY_LIMIT && significantBits(type) >= MEMORY_LIMIT - 1n) return;
  if (isChosen(word) || isHash(word) || hasFieldFrom(run, word, from + bitLength(significantBits(type))))
    return "error";
  return from > 0 || type.kind === "fixed-bytes" || "bits" in type && type.bits === 160 ? "warning" : void 0;
}
function carrySeverity(result) {
  const isPicked2 = (symbol2) => isChosen(symbol2) && symbol2.origin?.kind === "parameter";
  return result.value === void 0 && symbolsOf(result).every(isPicked2) ? "warning" : void 0;
}
var hasFieldFrom = (run, word, bit) => usesOf(run, word).some(
  ({ step, position }) => isBuiltin(step, "shr", "sar") && position === 1 && (step.args[0]?.value ?? 0n) >= bit
);
function loadSeverity(run, step, loaded, meant) {
  const { word, from } = extractOf(loaded);
  const hasNeighbour = () => hasFieldFrom(run, word, from + bitLength(meant));
  const { origin } = word;
  if (slotOf(word)) {
    const fields = declaredFields(word, step);
    const named = slotOf(word)?.origin;
    const isMisplaced = named?.kind === "slot" && fields.some((field) => field.name === named.variable?.name && field.from > from);
    if (isMisplaced && from === 0) return void 0;
    const isPacked = fields.some((field) => field.from > from);
    return isPacked || hasNeighbour() ? "error" : void 0;
  }
  const address = origin?.kind === "load" ? origin.address : word.inputs[0];
  if (!address) return void 0;
  const base = baseOf(address);
  const isBytes2 = origin?.kind === "load" && base && objectAt(base)?.type.kind === "bytes";
  if (isBytes2 ? address === base : origin?.kind !== "builtin" || origin.name !== "calldataload") return void 0;
  if (hasNeighbour()) return "error";
  const isAbiWord = [0n, 4n].includes(address.linear.constant % 32n);
  if (isAbiWord && from % 8 !== 0) return void 0;
  return from > 0 || !isAbiWord || isChosen(word) ? "warning" : void 0;
}
function isWorkingValue(assignment) {
  const left = [];
  findAfter(assignment, (later) => {
    if (later.kind !== "exit") return false;
    left.push(later.variables.get(assignment.target.name) ?? assignment.value);
    return "stop";
  });
  return left.length > 0 && !left.flatMap((term) => [term, ...alternativesOf(term)]).includes(assignment.value);
}

// src/rules/values/support/narrow-variables.ts
function typeName(type) {
  if (type.kind === "fixed-bytes") return `bytes${type.bits / 8}`;
  return "bits" in type ? `${type.kind}${type.bits}` : type.kind;
}
var narrowedInputs = perFacts((facts) => {
  const inputs = /* @__PURE__ */ new Map();
  for (const { step, run } of facts.steps("enter")) {
    for (const value2 of step.variables.values()) {
      for (const term of [value2, ...alternativesOf(value2)])
        if (term.origin?.kind === "narrowed") inputs.set(run, (inputs.get(run) ?? /* @__PURE__ */ new Set()).add(term));
    }
  }
  return inputs;
});
var narrowAssignments = perFacts((facts) => {
  const assignments = [];
  for (const at of facts.steps("assign")) {
    const { reference, value: value2 } = at.step;
    if (!reference || reference.suffix || value2.value !== void 0) continue;
    if (significantBits(reference.variable.type) !== MAX_WORD) assignments.push({ at, variable: reference.variable });
  }
  return assignments;
});
function readsOf(facts, { at: { step, run }, variable }) {
  const { value: value2, target } = step;
  const earlier = /* @__PURE__ */ new Set();
  const holders = /* @__PURE__ */ new Set();
  findBefore(step, (before) => {
    if (before.kind === "assign" && before.value === value2) holders.add(before.target.name);
    return earlier.add(before).size > 4 * MAX_FOLLOWED ? "stop" : false;
  });
  const uses = usesOf(run, value2).filter((use) => !earlier.has(use.step));
  const isMasked = uses.some((use) => isBuiltin(use.step, "and") && use.step.result === value2);
  const reads = uses.filter(({ node }) => {
    if (node?.kind !== "identifier") return false;
    return node.name === target.name || !isMasked && !holders.has(node.name);
  });
  const clean = cleaned(value2, variable.type);
  for (const copy of narrowedInputs(facts).get(run) ?? [])
    if (copy.origin?.kind === "narrowed" && !copy.origin.cast && copy.origin.clean === clean)
      reads.push(...usesOf(run, copy));
  return reads;
}

// src/rules/values/support/wrong-bits.ts
var ADDRESS_BITS = lowMask(160);
var TAKE_ADDRESS = ["balance", "extcodesize", "extcodehash", "extcodecopy", "selfdestruct"];
function carried(step, use, bits) {
  const other2 = otherOperand(use);
  const { value: value2 } = other2;
  switch (step.name) {
    case "and":
      return value2 === void 0 && other2.operator !== "symbol" && other2.possible === MAX_WORD ? 0n : bits & other2.possible;
    case "or":
      return bits & ~other2.ones;
    case "xor":
    case "not":
    case "add":
    case "sub":
      return bits;
    case "mul":
      return value2 !== void 0 && isPowerOfTwo(value2) ? compute("mul", bits, value2) : bits;
    case "div":
    case "mod":
      return use.position === 0 && value2 !== void 0 && isPowerOfTwo(value2) ? compute(step.name, bits, value2) : void 0;
    case "shl":
    case "shr":
    case "sar":
    case "byte":
    case "signextend":
      if (use.position === 0) return void 0;
      return value2 === void 0 ? 0n : compute(step.name, value2, bits);
    default:
      return void 0;
  }
}
function readerOf(store, wrong) {
  const { write } = store;
  if (!write) return void 0;
  const readsWrongByte = (later) => {
    if (later.kind !== "builtin" || !later.read || ["mload", "mcopy", "revert"].includes(later.name)) return false;
    const { known, memory, read } = later;
    const offset = minus(write.address.linear, read.address.linear);
    if (offset.parts.length > 0) return false;
    const size = known.range(read.size).hi;
    return memory.piecesAt(write, 32, known).some((piece) => {
      if (piece.source !== "written" || piece.write !== write) return false;
      for (let byte = BigInt(piece.from); byte < piece.to; byte++) {
        const at = offset.constant + byte;
        if (at >= 0n && at < size && compute("byte", byte, wrong) !== 0n) return true;
      }
      return false;
    });
  };
  let steps = 0;
  const reader = findAfter(store, (later) => ++steps > 8 * MAX_FOLLOWED ? "stop" : readsWrongByte(later));
  return reader?.kind === "builtin" ? reader : void 0;
}
function effectOf(use, wrong) {
  const { step, position, output } = use;
  if (output) {
    const { name: name2, type } = output.variable;
    const isSeen = !output.suffix && (wrong & significantBits(type)) !== 0n;
    return isSeen ? { what: `handed to Solidity in ${code(name2)}`, step } : void 0;
  }
  if (step.kind !== "builtin" || isBuiltin(step, ...COMPARISONS, "iszero")) return { what: "compared", step };
  const { name, args, write } = step;
  if (name === "mstore" && position === 1) {
    const region = write?.region;
    const object = region?.kind === "object" && region.object.address === args[0] ? region.object : void 0;
    if (object?.stride) return { what: `made the length of ${code(object.name)}`, step };
    const reader = readerOf(step, wrong);
    const what = reader?.name === "keccak256" ? "hashed" : `passed on by ${code(reader?.name ?? "")}`;
    return reader && { what, step: reader };
  }
  const isAddress2 = CALLS.includes(name) ? position === 1 : TAKE_ADDRESS.includes(name) && position === 0;
  const read = isAddress2 ? ADDRESS_BITS : name === "mstore8" && position === 1 ? 0xffn : MAX_WORD;
  if ((wrong & read) === 0n) return void 0;
  if (/^[st](load|store)$/.test(name)) return { what: position === 0 ? "used as a slot" : "stored", step };
  return { what: `${isPure(name) ? "used" : "passed on"} by ${code(name)}`, step };
}
function checksRange(use, { wrong, meant }) {
  if (!isBuiltin(use.step, ...COMPARISONS, "xor")) return false;
  const other2 = otherOperand(use);
  if (other2.value !== void 0) return isBuiltin(use.step, "lt", "gt") && [meant, meant + 1n].includes(other2.value);
  const lastByte = constant(BigInt(Math.floor(trailingZeros(wrong) / 8) - 1));
  return other2 === and(use.operand, constant(meant)) || other2 === apply("signextend", lastByte, use.operand);
}
function wholeUses(run, bits, starts) {
  const found = [];
  const derived = /* @__PURE__ */ new Set();
  const queue = starts.map((use) => ({ first: use, use, bits, isComputed: false }));
  for (const { first, use, bits: before, isComputed } of queue) {
    const { step } = use;
    if (!isComputed && checksRange(use, before)) return [];
    const wrong = step.kind === "builtin" ? carried(step, use, before.wrong) : void 0;
    if (wrong === void 0 || step.kind !== "builtin") {
      const effect2 = effectOf(use, before.wrong);
      if (effect2) found.push({ first, last: use, ...effect2 });
      continue;
    }
    const { result } = step;
    if (wrong === 0n || !result || derived.has(result) || derived.size > MAX_FOLLOWED) continue;
    const meant = carried(step, use, before.meant) ?? 0n;
    if (meant === 0n && !isComputed) return [];
    derived.add(result);
    const after2 = { first, bits: { wrong, meant }, isComputed: isComputed || isBuiltin(step, "add", "sub", "mul") };
    for (const next of usesOf(run, result)) queue.push({ ...after2, use: next });
  }
  return found;
}

// src/rules/values/dirty-bits.ts
var dirtyBits = {
  id: "dirty-bits",
  severity: "error",
  summary: "A value narrower than 256 bits is used whole while its unused bits may hold other data.",
  explanation: "Solidity cleans a narrow value when its own code uses it, and not when assembly does. After `uint160(word)`, after `unchecked` arithmetic, or after assembly loads a whole word into an `address`, the other bits are still there. Comparing, hashing, storing or passing on that word gives another result than the value would.\n\nIt is an error when those bits are shown to hold data: the caller picks them, or they are another field of a packed word. It is a warning when they only may, and under `viaIR`, which cleans after a cast today without promising to. ABI-decoded parameters, values that are cleaned or checked to fit, and uses that ignore the unused bits, such as the target of a call, stay quiet. A parameter of an internal function is judged by what the project passes to it.",
  help: "Clean the value before using it whole.",
  bad: `function isCaller(uint256 entry) external view returns (bool same) {
    address owner = address(uint160(entry));
    assembly {
        same := eq(owner, caller())
    }
}`,
  good: `function isCaller(uint256 entry) external view returns (bool same) {
    address owner = address(uint160(entry));
    assembly {
        same := eq(shr(96, shl(96, owner)), caller())
    }
}`,
  *check(facts) {
    yield* afterCasts(facts);
    yield* afterLoads(facts);
    yield* comparedWithAddresses(facts);
  }
};
function* afterCasts(facts) {
  for (const [run, inputs] of narrowedInputs(facts)) {
    for (const input of inputs) {
      const { origin, type } = input;
      if (origin?.kind !== "narrowed" || !origin.cast || !type) continue;
      const { operand, span, isCarry } = origin.cast;
      const meant = origin.significant;
      const wrong = (type.kind === "int" ? MAX_WORD : operand.possible) & ~meant;
      const severity = wrong === 0n ? void 0 : isCarry ? carrySeverity(operand) : castSeverity(run, operand, type);
      if (!severity) continue;
      const uses = wholeUses(run, { wrong, meant }, usesOf(run, input));
      const use = uses.find(({ step }) => !wasRangeChecked(step, operand));
      const source = { span, type, cause: `${isCarry ? "the unchecked" : "the cast of"} ${value(operand)}` };
      if (use)
        yield hit2(run, use, { ...source, severity: facts.solidity?.program.settings.viaIR ? "warning" : severity });
    }
  }
}
function* afterLoads(facts) {
  for (const assignment of narrowAssignments(facts)) {
    const { step, run } = assignment.at;
    const { type } = assignment.variable;
    const meant = significantBits(type);
    const wrong = step.value.possible & ~meant;
    const severity = wrong === 0n ? void 0 : loadSeverity(run, step, step.value, meant);
    if (!severity || isWorkingValue(step)) continue;
    const uses = wholeUses(run, { wrong, meant }, readsOf(facts, assignment));
    const use = uses.find((use2) => !wasRangeChecked(use2.step, step.value));
    if (use) yield hit2(run, use, { span: step.span, type, severity, cause: `the load of ${value(step.value)}` });
  }
}
function* comparedWithAddresses(facts) {
  const type = { kind: "address" };
  const meant = significantBits(type);
  const isAddress2 = (term) => term.type?.kind === "address" || term.hi === meant && !!term.origin;
  for (const { step, run } of facts.builtins("eq")) {
    const position = 1 - step.args.findIndex(isAddress2);
    const [operand, node] = [step.args[position], step.node.args[position]];
    if (!operand || operand.hi <= meant || loadSeverity(run, step, operand, meant) !== "error") continue;
    const isTyped = node?.kind === "identifier" && step.visit?.block?.references.has(node.name);
    if (isTyped || wasRangeChecked(step, operand)) continue;
    const use = { step, operand, position, node };
    const source = { span: step.span, type, severity: "warning", cause: `the load of ${value(operand)}` };
    yield hit2(run, { first: use, last: use, what: "compared", step }, source);
  }
}
function cleaning(name, type) {
  const bits = "bits" in type ? type.bits : bitLength(significantBits(type));
  if (type.kind === "int") return `signextend(${bits / 8 - 1}, ${name})`;
  const [inner, outer] = type.kind === "fixed-bytes" ? ["shr", "shl"] : ["shl", "shr"];
  return `${outer}(${256 - bits}, ${inner}(${256 - bits}, ${name}))`;
}
function hit2(run, { first, what, step }, source) {
  const { span, severity, cause } = source;
  const name = first.node?.kind === "identifier" ? first.node.name : "value";
  const type = first.step.visit?.block?.references.get(name)?.variable.type ?? source.type;
  const side = type.kind === "fixed-bytes" ? "lower" : "upper";
  return {
    at: { step: first.step, run },
    span: first.step.kind === "exit" ? lastAssignment(first.step, first.operand) : first.step.span,
    severity,
    message: `${first.node ? quote(first.node) : "This"} holds a value of type ${code(typeName(type))}, but its ${side} bits ${severity === "error" ? "still hold" : "may still hold"} what ${cause} left there. The whole word is ${what}, so those bits change the outcome.`,
    help: `Clean it first: ${code(cleaning(name, type))}.`,
    related: [
      ...span === first.step.span ? [] : [{ span, message: "The unused bits are not cleared here." }],
      ...step === first.step || step.kind === "exit" ? [] : [{ span: step.span, message: `It is ${what} here.` }]
    ]
  };
}
var lastAssignment = (exit, word) => (findBefore(exit, (step) => step.kind === "assign" && step.value === word) ?? exit).span;

// src/rules/values/misaligned-comparison.ts
var misalignedComparison = {
  id: "misaligned-comparison",
  severity: "error",
  summary: "A left-aligned value is compared with a right-aligned one, so they never match.",
  explanation: "`bytes4` and the other fixed-bytes types, `.selector` and string literals fill a word from the left. Numbers, addresses and the result of `shr(224, \u2026)` fill it from the right. An `eq` or a `case` that mixes the two is false for every value but zero, so a selector check lets everything through, or nothing.",
  help: "Bring both to one side: `shr(224, selector)` for the number, or `shl(224, number)` for the `bytes4`.",
  bad: `function isTransfer(bytes4 selector) external pure returns (bool result) {
    assembly {
        result := eq(selector, 0xa9059cbb)
    }
}`,
  good: `function isTransfer(bytes4 selector) external pure returns (bool result) {
    assembly {
        result := eq(shr(224, selector), 0xa9059cbb)
    }
}`,
  *check(facts) {
    for (const at of facts.builtins("eq")) {
      const { args, node, span } = at.step;
      const [a, b] = args.map((term, index) => ({ term, node: node.args[index] }));
      const hit7 = a && b && (mismatch(at, span, a, b) ?? mismatch(at, span, b, a));
      if (hit7) yield hit7;
    }
    for (const at of facts.steps("switch")) {
      const subject = { term: at.step.subject, node: at.step.node.target };
      for (const { value: node } of at.step.node.cases) {
        const label = { term: constant(node.value), node };
        const hit7 = mismatch(at, node.span, subject, label) ?? mismatch(at, node.span, label, subject);
        if (!hit7) continue;
        yield hit7;
        break;
      }
    }
  }
};
var MIN_BITS = 16;
var bitsOf = ({ origin, possible }) => origin?.kind === "narrowed" ? origin.clean.possible : possible;
function mismatch(at, span, left, right) {
  const [high, low] = [bitsOf(left.term), bitsOf(right.term)];
  const width = 8 * Math.ceil(bitLength(low) / 8);
  if (width < MIN_BITS || width > 160 || left.term.value !== void 0 && right.term.value !== void 0)
    return void 0;
  const fills = (term, bits) => term.value === void 0 ? bits === lowMask(width) : bits >> BigInt(width - 8) !== 0n;
  const isLeftAligned = (high & lowMask(256 - width)) === 0n && fills(left.term, high >> BigInt(256 - width));
  if (!isLeftAligned || !fills(right.term, low)) return void 0;
  const message = `${quote(left.node)} has its ${width / 8} bytes at the left of the word and ${quote(right.node)} at the right, so they never match.`;
  return { at, span, message };
}

// src/rules/values/missing-sign-extension.ts
var missingSignExtension = {
  id: "missing-sign-extension",
  severity: "error",
  summary: "A signed field is cut out of a word with `shr` or a mask, and used without its sign.",
  explanation: "`shr` and `and` fill the upper bits with zeros, so a negative field of 128 bits becomes a number near 2^128. Solidity extends the sign when it reads an `int128` variable, but assembly that goes on with the word does not.\n\nIt is an error when the field is known to be signed, by the storage layout or by the variable that takes it, and a comparison, a division or a wider variable depends on its upper bits. It is also one when such a field is tested for being negative, which it never is. A field that is only handed to Solidity at its own width, extended later or packed again stays quiet.",
  help: "Take the top field of a word with `sar`, and extend any other with `signextend`.",
  bad: `function isBelow(uint256 packed, int256 limit) internal pure returns (bool below) {
    int128 net;
    assembly {
        net := shr(128, packed)
        below := slt(net, limit)
    }
}`,
  good: `function isBelow(uint256 packed, int256 limit) internal pure returns (bool below) {
    int128 net;
    assembly {
        net := sar(128, packed)
        below := slt(net, limit)
    }
}`,
  *check(facts) {
    for (const at of facts.builtins("shr", "and")) {
      const { result, args, known } = at.step;
      if (!result || args.includes(result) || result.operator !== "shr" && result.operator !== "and") continue;
      const width = bitLength(result.hi);
      if (width % 8 !== 0 || result.hi !== lowMask(width) || known.range(result).hi < result.hi) continue;
      const fault = faultOf(facts, at, result, width);
      if (fault) yield hit3(at, width, fault);
    }
  }
};
function faultOf(facts, { step, run }, field, width) {
  const declared2 = declaredFieldOf(field, step);
  if (!declared2 && extractOf(field).word.operator !== "symbol") return void 0;
  if (declared2 && (declared2.type.kind !== "int" || declared2.type.bits !== width)) return void 0;
  const follow = (starts) => wholeUses(run, { wrong: MAX_WORD ^ lowMask(width), meant: lowMask(width) }, starts).filter(
    (use2) => use2.step.known.range(field).hi === field.hi
  );
  for (const assignment of signedAssignments(facts).get(field) ?? []) {
    const { name, type } = assignment.variable;
    const use2 = type.kind === "int" && type.bits === width && follow(readsOf(facts, assignment)).find(needsSign);
    if (use2) return { use: use2, evidence: `${code(name)} is ${code(`int${width}`)}` };
  }
  if (declared2) {
    const use2 = follow(usesOf(run, field)).find(readsAsSigned);
    return use2 && { use: use2, evidence: `It is the ${code(`int${width} ${declared2.name}`)}` };
  }
  if (step.frame?.calls.length || !testedForSign(facts).has(field)) return void 0;
  const use = follow(usesOf(run, field)).find(({ last }) => last.operand === field && testsSign(last));
  return use && { use, evidence: "It is tested for being negative" };
}
var signedAssignments = perFacts((facts) => {
  const byValue = /* @__PURE__ */ new Map();
  for (const assignment of narrowAssignments(facts)) {
    const { value: value2 } = assignment.at.step;
    if (assignment.variable.type.kind === "int") byValue.set(value2, [...byValue.get(value2) ?? [], assignment]);
  }
  return byValue;
});
var testedForSign = perFacts((facts) => new Set(facts.builtins("slt", "sgt").flatMap(({ step }) => step.args)));
function testsSign(use) {
  const limit = otherOperand(use).value;
  if (!isBuiltin(use.step, "slt", "sgt") || limit === void 0) return false;
  return limit >= SIGN_BIT || limit === 0n && use.position === (use.step.name === "slt" ? 0 : 1);
}
function readsAsSigned({ last }) {
  if (last.output) return last.output.variable.type.kind === "int";
  const other2 = otherOperand(last);
  const isSigned = other2.operator === "signextend" || other2.type?.kind === "int" || (other2.value ?? 0n) >= SIGN_BIT;
  return isBuiltin(last.step, "slt", "sgt", "sdiv", "smod") || isBuiltin(last.step, "eq") && isSigned;
}
var needsSign = (use) => readsAsSigned(use) || use.first === use.last && isBuiltin(use.last.step, "mstore") && use.what !== "hashed";
function hit3(at, width, { use, evidence }) {
  const { node, span } = at.step;
  return {
    at,
    span,
    message: `${quote(node)} fills the bits above this field with zeros. ${evidence}, and a negative value is ${use.what} as a positive one near 2^${width}.`,
    help: `Extend the sign with ${code(`signextend(${width / 8 - 1}, \u2026)`)}, or take the top field of a word with \`sar\`.`,
    related: use.step.kind === "exit" ? [] : [{ span: use.step.span, message: `It is ${use.what} here.` }]
  };
}

// src/rules/support/show-fault.ts
var LARGEST_AMOUNT = lowMask(112);
var MAX_ENDS = 4;
var MAX_STEPS_AHEAD = 1e3;
function isAmount({ origin }) {
  switch (origin?.kind) {
    case "builtin":
    case "state":
      return true;
    case "solidity":
      return ["index", "member", "length"].includes(origin.expression.kind);
    case "merged":
      return origin.loop;
    default:
      return false;
  }
}
function endsAfter(start) {
  const ends = [];
  const seen = /* @__PURE__ */ new Set([start]);
  for (const step of seen) {
    if (seen.size > MAX_STEPS_AHEAD || ends.length === MAX_ENDS) break;
    const repeats = step.next.some((next) => next.kind === "loop" && next.previous[0] !== step && !seen.has(next));
    if (repeats || succeeds(step)) ends.push(step);
    else for (const next of step.next) seen.add(next);
  }
  return ends;
}
function lastExits(start, goal, ends) {
  const symbols = goal.parts.flatMap(({ atom }) => symbolsOf(atom));
  const isRelevant = (term) => findSource(term, (source) => symbols.includes(source)) !== void 0;
  const isBlurred = ({ known }) => testsSince(known).some(({ term, span }) => !span && isRelevant(term));
  if (!ends.some(isBlurred)) return [];
  const looks = (later) => later.kind === "solidity" ? later.effects.writesObjects && later.operands.some(isRelevant) : later.kind === "enter" || later.kind === "branch" && isRelevant(later.condition);
  const isBounded = ({ known }, exit) => known.facts.some((fact) => !exit.known.facts.includes(fact) && fact.parts.some(({ atom }) => isRelevant(atom)));
  return exitsFrom(start).slice(0, MAX_ENDS).filter((exit) => !findAfter(exit, looks) && !ends.some((end) => isBounded(end, exit)));
}
function exitsFrom(start) {
  const reached = /* @__PURE__ */ new Set([start]);
  for (const { kind, next } of reached)
    if (kind !== "exit" && kind !== "loop") for (const step of next) reached.add(step);
  return [...reached].filter(({ kind }) => kind === "exit");
}
var showFault = (step, use, fault) => {
  const shown = showFrom(step, fault);
  return shown && use ? showFrom(use.step, fault) : shown;
};
function* guardedPlaces(start, goal) {
  const ends = endsAfter(start);
  yield* ends;
  yield* lastExits(start, goal, ends);
}
function showFrom(step, { goal, results, hints }) {
  for (const { known } of guardedPlaces(step, goal)) {
    if (hasTooManyTests(known)) continue;
    const involved = new Set(goal.parts.flatMap(({ atom }) => symbolsOf(atom)));
    for (const test of testsOf2(known, results)) for (const symbol2 of symbolsOf(test)) involved.add(symbol2);
    if (isBoundedByState(known, involved, results)) continue;
    const realistic = known.extend((draft) => {
      for (const symbol2 of involved) {
        const isScarce = isChosen(symbol2) ? symbol2.origin?.kind === "builtin" && symbol2.inputs.length === 0 : true;
        if (isScarce) draft.learnRange(symbol2, 0n, LARGEST_AMOUNT);
        draft.learnRange(symbol2, 0n, largestMember(symbol2));
      }
    });
    const isFree2 = (symbol2) => isChosen(symbol2) || involved.has(symbol2) && isAmount(symbol2) || isHarmlessCounter(step, symbol2, involved);
    const witness = realistic && findWitness(realistic, goal, isFree2, hints);
    if (witness) return { witness, known };
  }
  return void 0;
}
function isHarmlessCounter(step, counter, involved) {
  const backs = counter.origin?.kind === "iterations" && !involved.has(counter) ? counter.origin.backs : void 0;
  const isGuard = ({ term }) => term.id > counter.id && !symbolsOf(term).includes(counter) && !!findSource(term, (source) => involved.has(source));
  return counter.id > (step.visit?.time ?? 0) && !!backs?.every((back) => !testsSince(back).some(isGuard));
}
function largestMember({ origin }) {
  const base = origin?.kind === "load" ? baseOf(origin.address) : void 0;
  const type = origin?.kind === "load" && base ? objectAt(base)?.typeAt(origin.address) : void 0;
  return type && type.kind !== "int" ? significantBits(type) : MAX_WORD;
}
var isBoundedByState = ({ facts }, involved, results) => facts.some(
  ({ parts }) => parts.some(({ atom, factor }) => factor < 0n && involved.has(atom) && !results.has(atom)) && parts.some(({ atom, factor }) => factor > 0n && !involved.has(atom) && isAmount(atom) && !isChosen(atom))
);
function testsOf2(known, values) {
  const tests = [];
  for (let test = known.conditions; test; test = test.previous) {
    const parts = /* @__PURE__ */ new Set([test.term]);
    for (const part of parts) if (part.operator !== "symbol") for (const input of part.inputs) parts.add(input);
    if ([...parts].some((part) => values.has(part))) tests.push(test.term);
  }
  return tests;
}

// src/rules/values/packed-fields-overlap.ts
var packedFieldsOverlap = {
  id: "packed-fields-overlap",
  severity: "error",
  summary: "Values that are packed into one word share bits.",
  explanation: "`or` packs fields only while their bits are apart. A value that is wider than its place spills into its neighbour, a negative one sets every bit above it, and a field that is shifted down to be kept and never shifted back is mixed into the new value while its own place is zeroed.\n\nIt is an error when the caller can pick a value that spills and passes every guard, when the widths of two fields overlap, and when a field of a slot is written back over another. It is a warning when a field is written into a slot whose old bits there were not cleared. Sets of flags, values that are checked to fit, `or` as a condition, and bit tricks on one value stay quiet.",
  help: "Give each field bits of its own: check or mask it to its width, and shift it to its place.",
  bad: `function pack(uint256 amount, uint64 expiry) external pure returns (uint256 packed) {
    assembly {
        packed := or(shl(192, expiry), amount)
    }
}`,
  good: `function pack(uint256 amount, uint64 expiry) external pure returns (uint256 packed) {
    assembly {
        if shr(192, amount) { revert(0, 0) }
        packed := or(shl(192, expiry), amount)
    }
}`,
  *check(facts) {
    for (const at of facts.builtins("or", "add")) {
      const { name, args } = at.step;
      const [a, b] = args;
      if (!a || !b || name === "add" && !isTemplate(a, b) && !isTemplate(b, a)) continue;
      if (a.isBoolean || b.isBoolean || (a.possible & b.possible) === 0n) continue;
      const [left, right] = [fieldsOf(a), fieldsOf(b)];
      const pairs = left.flatMap((one) => right.flatMap((other2) => [[one, other2], [other2, one]]));
      for (const [one, other2] of pairs) {
        if ((one.bits & other2.bits) === 0n) continue;
        const fault = misplaced(at, one, other2) ?? spill(at, one, other2) ?? uncleared(at, one, other2);
        if (!fault) continue;
        yield { at, span: at.step.span, ...fault };
        break;
      }
    }
  }
};
function isTemplate({ value: template }, added) {
  if (template === void 0 || template >> 32n === 0n) return false;
  const start = trailingZeros(added.possible);
  return start % 8 === 0 && start > 0 && template >> BigInt(start) !== 0n && (template >> BigInt(start) & 0xffn) === 0n;
}
function keptUses({ step, run }) {
  const packs = ({ name }, { position }) => name === "or" || name === "shl" && position === 1;
  const uses = step.result ? usesThrough(run, step.result, packs) : [];
  return uses.filter((use) => isKept(use) && use.output?.variable.type.kind !== "bool");
}
function writeBack(at, word) {
  const slot = slotOf(word);
  return slot && keptUses(at).find(({ step }) => isBuiltin(step, "sstore", "tstore") && step.args[0] === slot)?.step;
}
function shareSymbols(a, b) {
  const symbols = symbolsOf(a);
  return symbolsOf(b).some((symbol2) => symbols.includes(symbol2));
}
var bitRange = (bits) => `bits ${trailingZeros(bits)} to ${bitLength(bits) - 1}`;
var misplaced = (at, field, other2) => {
  const { word, from } = extractOf(field.value);
  const isMoved = from > field.start || from < field.start && other2.start > field.start;
  if (!isMoved || !slotOf(word) || other2.value.value !== void 0 || shareSymbols(field.value, other2.value)) return;
  const store = writeBack(at, word);
  if (!store) return void 0;
  return {
    span: store.span,
    message: `The field that starts at bit ${from} of ${value(word)} is written back at bit ${field.start}. It is mixed with ${value(other2.value)} in ${bitRange(field.bits & other2.bits)}, and lost from its own place.`,
    help: `Shift the field back to bit ${from}, or keep it in place with a mask.`
  };
};
var spill = (at, field, other2) => {
  const { step } = at;
  const isConstant = other2.value.value !== void 0;
  const gap = trailingZeros(isConstant ? other2.bits >> BigInt(field.start) : other2.bits) - (isConstant ? 0 : field.start);
  const room = isConstant ? gap - gap % 8 : gap;
  if (field.value.value !== void 0 || room < 2 || !isConstant && other2.start <= field.start) return void 0;
  if (isConstant ? !isNeighbour(other2, field.start, room) : other2.value.isBoolean && !isChosen(field.value))
    return void 0;
  if (step.known.range(field.value).hi <= lowMask(room) || isInPlace(field) || isInPlace(other2)) return void 0;
  const isPicked2 = fewSymbolsOf([field.value]).some(isChosen);
  const width = isConstant || step.frame?.calls.length ? 0 : declaredWidth(field.value) ?? 0;
  const [use] = (isPicked2 || width > room) && !shareSymbols(field.value, other2.value) ? keptUses(at) : [];
  const limit = 1n << BigInt(gap);
  if (!use || (isPicked2 ? !canReach(at, use, field.value, limit) : wasChecked(step, field.value))) return void 0;
  const neighbour = isConstant ? `the constant ${hex(other2.bits)}` : value(other2.value);
  const place = `${value(field.value)} has ${room} bits of room at bit ${field.start}`;
  if (field.value.operator === "signextend" || field.value.type?.kind === "int") {
    return {
      message: `${place}, but it is signed. A negative value sets every bit above it, and overwrites ${neighbour}.`,
      help: `Mask it to its ${room} bits with \`and\` before packing it.`
    };
  }
  const reach = isPicked2 ? `the caller can make it ${hex(limit)} or more` : `it is ${width} bits wide`;
  return { message: `${place}, but ${reach}. Its upper bits then spill into ${neighbour}.` };
};
function canReach({ step, run }, use, term, limit) {
  const shown = showFault(step, use, { goal: shift(single(term), -limit), results: /* @__PURE__ */ new Set(), hints: [limit] });
  return shown !== void 0 && !usesOfChosen(run, [term]).some((other2) => isBranchlessGuard(other2, shown.known));
}
function wasChecked({ known }, term) {
  const symbols = symbolsOf(term);
  return wasTested(known, (source) => symbols.includes(source));
}
var isInPlace = ({ value: term, start }) => slotOf(extractOf(term).word) !== void 0 && extractOf(term).from === start && start + bitLength(term.hi) === 256;
var isNeighbour = ({ bits }, start, room) => start > 0 || room >= 32 && bitLength(bits) - trailingZeros(bits) > 4;
var uncleared = (at, field, other2) => {
  const { word, from } = extractOf(other2.value);
  const width = declaredWidth(field.value) ?? 0;
  if (from !== other2.start || width < 16 || shareSymbols(field.value, word) || !writeBack(at, word)) return;
  const isWhole = other2.value === word;
  if (isWhole && (field.start === 0 || wasChecked(at.step, word))) return void 0;
  const kept = lowMask(width) << BigInt(field.start) & other2.bits;
  if (kept === 0n || at.step.known.range(field.value).hi < lowMask(width)) return void 0;
  return {
    severity: "warning",
    message: `${value(field.value)} is written over ${bitRange(kept)} of ${value(word)}, which were not cleared. The slot keeps the old bits that were set, mixed with the new value.`,
    help: "Clear the field's bits with `and(word, not(mask))` before `or` puts the new value there."
  };
};

// src/rules/values/support/signs.ts
var declaredSigns = new Memo();
function signsOnEntry(step, visit) {
  const known = declaredSigns.get(visit);
  if (known) return known;
  const signs = /* @__PURE__ */ new Map();
  declaredSigns.set(visit, signs);
  const enter = visit.block && findBefore(step, (earlier) => earlier.kind === "enter");
  for (const [name, term] of enter?.kind === "enter" ? enter.variables : []) {
    const reference = visit.block?.references.get(name);
    const kind = reference && !reference.suffix ? reference.variable.type.kind : void 0;
    if (kind !== "int" && kind !== "uint" || term.value === 0n) continue;
    signs.set(term, signs.has(term) && signs.get(term) !== kind ? void 0 : kind);
  }
  return signs;
}
function isLoadedAsSigned(step, term) {
  if (term.origin?.kind !== "builtin" && term.origin?.kind !== "load") return false;
  const node = step.kind === "builtin" ? step.node.args[step.args.indexOf(term)] : void 0;
  const reference = node?.kind === "identifier" ? step.visit?.block?.references.get(node.name) : void 0;
  const { type } = reference?.variable ?? declaredFields(term, step)[0] ?? {};
  return type?.kind === "int" && type.bits === 256;
}
function signOf(step, term) {
  const { visit } = step;
  if (!visit) return void 0;
  const declared2 = term.id < visit.time || term.value !== void 0 ? signsOnEntry(step, visit) : void 0;
  if (declared2?.has(term)) return declared2.get(term);
  if (isLoadedAsSigned(step, term)) return "int";
  if (term.operator === "signextend" || term.operator === "sdiv" || term.operator === "smod") return "int";
  if (term.operator === "mul") return term.inputs.every((factor) => signOf(step, factor) === "int") ? "int" : void 0;
  const { constant: constant2, parts } = term.linear;
  const isTotal = term.operator === "sum" && constant2 === 0n && parts.every(({ factor }) => factor === 1n);
  return isTotal && parts.every(({ atom }) => signOf(step, atom) === "int") ? "int" : void 0;
}

// src/rules/values/signedness-mismatch.ts
var SIGNED = { lt: "slt", gt: "sgt", div: "sdiv", mod: "smod", shr: "sar" };
var UNSIGNED = Object.fromEntries(Object.entries(SIGNED).map(([unsigned, signed2]) => [signed2, unsigned]));
var signednessMismatch = {
  id: "signedness-mismatch",
  severity: "error",
  summary: "An unsigned opcode is applied to a signed value, or a signed one to an unsigned value.",
  explanation: "Assembly ignores types. `lt`, `gt`, `div`, `mod` and `shr` read a negative number as one of 2^255 or more, and `slt`, `sgt`, `sdiv`, `smod` and `sar` read such a large number as negative.\n\nIt is an error when `lt(x, 0)` tests for a negative value, when two signed values of the caller's are compared as unsigned, and when the caller can pick a value that a division, a shift or a signed comparison misreads. Other mixtures are warnings. Values whose sign the code tests or bounds, tests of the top bit, and fields cut out of a signed word stay quiet.",
  help: "Use the opcode that matches the operand's type.",
  bad: `function isLower(int256 a, int256 b) internal pure returns (bool lower) {
    assembly {
        lower := lt(a, b)
    }
}`,
  good: `function isLower(int256 a, int256 b) internal pure returns (bool lower) {
    assembly {
        lower := slt(a, b)
    }
}`,
  *check(facts) {
    for (const at of facts.builtins(...Object.keys(SIGNED), ...Object.keys(UNSIGNED))) {
      const { name, args } = at.step;
      for (let position = name === "shr" || name === "sar" ? 1 : 0; position < args.length; position++) {
        const [operand, other2] = [args[position], args[1 - position]];
        if (isBelowZero(at.step, position)) {
          yield belowZero(at, position);
          continue;
        }
        if (!operand || !other2 || operand.hi < SIGN_BIT || operand.value !== void 0) continue;
        const judge11 = name in SIGNED ? readAsUnsigned : readAsSigned;
        const severity = judge11(at, operand, other2);
        if (severity) yield hit4(at, position, severity);
      }
    }
  }
};
function isBelowZero({ name, node }, position) {
  const limit = node.args[1 - position];
  return name === ["lt", "gt"][position] && limit?.kind === "literal" && limit.value === 0n;
}
var belowZero = (at, position) => ({
  at,
  span: at.step.span,
  message: `${quote(at.step.node)} is never true: ${code(at.step.name)} is unsigned, so it never finds ${quote(at.step.node.args[position])} negative.`,
  help: "Use `slt(x, 0)` for a signed value. To catch an underflow, compare the operands before subtracting."
});
function mindsSign({ step, run }, operand) {
  const { lo, hi } = step.known.range(operand);
  if (hi < SIGN_BIT || lo >= SIGN_BIT) return true;
  const isZeroOrMinusOne = ({ value: value2 }) => value2 === 0n || value2 === MAX_WORD;
  const isSignTest = ({ operator, inputs }) => operator === "slt" && inputs.includes(operand) && inputs.some(isZeroOrMinusOne);
  return wasTested(step.known, isSignTest) || usesOf(run, operand).some(
    (use) => isBuiltin(use.step, "shr", "sar") && otherOperand(use).value === 255n || isBuiltin(use.step, "slt", "sgt") && isZeroOrMinusOne(otherOperand(use))
  );
}
function endsAs(kind, run, { result, args }) {
  const kept = 256 - Number(args[0]?.value ?? 0n);
  const uses = result ? usesThrough(run, result, ({ name }) => ["add", "sub", "mul"].includes(name)) : [];
  return uses.some(
    ({ output }) => output?.variable.type.kind === kind && output.variable.type.bits > Math.min(kept, 255)
  );
}
function isGiven({ origin }) {
  if (origin?.kind === "solidity") return origin.expression.kind === "member" || origin.expression.kind === "index";
  return ["parameter", "state", "builtin", "load", "calldata-value"].includes(origin?.kind ?? "");
}
var isBitPattern = ({ linear }) => linear.parts.some(({ atom }) => ["and", "shr", "shl"].includes(atom.operator));
function mayBeNegative({ step }, operand, sources) {
  const goal = shift(single(operand), -SIGN_BIT);
  if (showFault(step, void 0, { goal, results: /* @__PURE__ */ new Set([step.result ?? operand]), hints: [MAX_WORD] })) return true;
  const isSource = (term) => sources.includes(term);
  const testsSign2 = ({ operator, inputs }) => operator === "slt" && inputs.some((input) => findSource(input, isSource));
  return !wasTested(step.known, isSource) && !isComparedLater(step, testsSign2);
}
var readAsUnsigned = (at, operand, other2) => {
  const { step, run } = at;
  if (signOf(step, operand) !== "int" || isBitPattern(operand)) return void 0;
  const sources = symbolsOf(operand).flatMap(
    (term) => term.origin?.kind === "narrowed" ? symbolsOf(term.origin.clean) : term
  );
  const isPicked2 = sources.some(isChosen);
  if (!isPicked2 && (step.frame?.calls.length || !sources.every(isGiven))) return void 0;
  if (mindsSign(at, operand)) return void 0;
  if (step.name === "shr" && !endsAs("int", run, step)) return void 0;
  if (isPicked2 && !mayBeNegative(at, operand, sources)) return void 0;
  if (step.name !== "lt" && step.name !== "gt") return isPicked2 ? "error" : "warning";
  const limit = other2.value;
  if (limit === void 0) return isPicked2 && signOf(step, other2) === "int" ? "error" : "warning";
  if ([SIGN_BIT - 1n, SIGN_BIT, MAX_WORD - 1n, MAX_WORD].includes(limit)) return void 0;
  if (limit === 0n) return operand.operator === "smod" ? void 0 : "warning";
  if (limit > SIGN_BIT) return "error";
  return signOf(step, other2) === "int" ? "warning" : void 0;
};
var readAsSigned = (at, operand, other2) => {
  const { step, run } = at;
  if (signOf(step, operand) !== "uint" || signOf(step, other2) === "int" || (other2.value ?? 0n) >= SIGN_BIT) return;
  if (mindsSign(at, operand) || step.name === "sar" && !endsAs("uint", run, step)) return void 0;
  const results = /* @__PURE__ */ new Set([step.result ?? operand]);
  const goal = shift(single(operand), -SIGN_BIT);
  if (isChosen(operand)) return showFault(step, void 0, { goal, results, hints: [SIGN_BIT] }) && "error";
  const isUnbounded = operand.origin?.kind === "parameter" && !wasTested(step.known, (source) => source === operand);
  return isUnbounded ? "warning" : void 0;
};
function hit4(at, position, severity) {
  const { name, node, span } = at.step;
  const operand = quote(node.args[position]);
  const message = name in SIGNED ? `${operand} is signed, but ${code(name)} reads a negative value as one of 2^255 or more` : `${operand} is unsigned, but ${code(name)} reads a value of 2^255 or more as negative`;
  return {
    at,
    span,
    severity,
    message: `${message}, so ${quote(node)} is wrong for it.`,
    help: `Use ${code(SIGNED[name] ?? UNSIGNED[name] ?? name)}, or rule such values out first.`
  };
}

// src/rules/values/swapped-operands.ts
var swappedOperands = {
  id: "swapped-operands",
  severity: "error",
  summary: "A shift, `byte` or `signextend` has its value where the amount belongs.",
  explanation: "`shl`, `shr`, `sar`, `byte` and `signextend` take the amount or position first and the value second, the reverse of Solidity's `x >> 96`. `shr(x, 96)` shifts the number 96 by `x` bits, which gives 0 for nearly every `x`.\n\nIt is an error when the first operand is a hash, an address, a word of data or a constant out of range, and a warning when it is any other number without a bound and the second looks like an amount, or when `shl(1, index)` tests a bitmap. A power of two or a mask made by `shl(n, 1)` or `shl(n, 0xff)`, a lookup table in a constant, and an amount that is known to be in range stay quiet.",
  help: "Put the amount first and the value second.",
  bad: `function ownerOf(bytes32 packed) internal pure returns (address owner) {
    assembly {
        owner := shr(packed, 96)
    }
}`,
  good: `function ownerOf(bytes32 packed) internal pure returns (address owner) {
    assembly {
        owner := shr(96, packed)
    }
}`,
  *check(facts) {
    const sightings = facts.builtins("shl", "shr", "sar", "byte", "signextend");
    yield* sightings.filter(isDoubledIndex).map(doubledIndex);
    const suspects = sightings.filter(({ step }) => severityOf(step));
    if (suspects.length === 0) return;
    const excused = /* @__PURE__ */ new Set();
    for (const { step } of sightings) if (!step.frame?.calls.length && !severityOf(step)) excused.add(step.node);
    for (const at of suspects) {
      const [first] = at.step.args;
      const isOwn = !at.step.frame?.calls.length && !excused.has(at.step.node);
      if (isOwn || first && isNeverAmount(first)) yield hit5(at);
    }
  }
};
var largestAmount = (name) => name === "byte" || name === "signextend" ? 32n : 256n;
var ADDRESS_BUILTINS = ["caller", "address", "origin", "coinbase"];
function isNeverAmount({ origin, type }) {
  if (type?.kind === "address" || type?.kind === "fixed-bytes" || origin?.kind === "hash") return true;
  return origin?.kind === "builtin" && ADDRESS_BUILTINS.includes(origin.name);
}
var isLoaded = ({ origin }) => origin?.kind === "load" || origin?.kind === "builtin" && origin.name.endsWith("load");
function severityOf({ name, args: [first, second], known }) {
  const limit = largestAmount(name);
  if (!first || !second || first.hi <= limit) return void 0;
  const amount = second.value;
  if (first.value !== void 0) return second.lo <= limit ? "error" : void 0;
  const range = known.range(first.origin?.kind === "narrowed" ? first.origin.clean : first);
  if (range.hi <= limit) return void 0;
  if (isNeverAmount(first)) return second.lo <= limit && !isNeverAmount(second) ? "error" : void 0;
  if (amount === void 0 || amount >= limit) return void 0;
  if (limit === 32n) return "error";
  if (amount === 0n || name === "shl" && amount === 1n) return void 0;
  const isWholeBytes2 = amount % 8n === 0n;
  const isPattern = isPowerOfTwo(amount) || isPowerOfTwo(amount + 1n);
  if (isWholeBytes2 && (!isPattern || isLoaded(first))) return "error";
  if (first.operator !== "symbol") return isPosition(first) || isPattern && !isWholeBytes2 ? void 0 : "warning";
  return isPowerOfTwo(amount + 1n) && amount !== 1n ? void 0 : "warning";
}
var isPosition = ({ operator, linear }) => operator === "sum" && linear.parts.every(({ factor }) => factor < 0n || factor % 2n === 0n);
function isDoubledIndex({ step: { name, args, result, known }, run }) {
  const [amount, index] = args;
  if (name !== "shl" || amount?.value !== 1n || !index || !result || known.range(index).hi !== 255n) return false;
  return usesOf(run, result).some((use) => {
    const bits = isBuiltin(use.step, "and") && otherOperand(use).hi === MAX_WORD ? use.step.result : void 0;
    return bits && usesOf(run, bits).some(({ step }) => step.kind === "branch" || isBuiltin(step, "iszero"));
  });
}
var doubledIndex = (at) => ({
  at,
  span: at.step.span,
  severity: "warning",
  message: `${quote(at.step.node)} doubles ${quote(at.step.node.args[1])}, but is used as the mask of one bit. Other bits are tested than the one at that index.`,
  help: "The bit at an index is `shl(index, 1)`."
});
function hit5(at) {
  const { name, node, span } = at.step;
  const [first, second] = node.args;
  const role = largestAmount(name) === 32n ? "byte position" : "number of bits to shift by";
  const outcome = name === "signextend" ? quote(second) : "0";
  const swapped = `${name}(${node.args.toReversed().map(printExpression).join(", ")})`;
  return {
    at,
    span,
    severity: severityOf(at.step) ?? "warning",
    message: `${code(name)} takes ${quote(first)} as the ${role} and ${quote(second)} as the value. The result is ${outcome} whenever ${quote(first)} is ${hex(largestAmount(name))} or more.`,
    help: `Put the amount first and the value second: ${code(swapped)}.`
  };
}

// src/rules/values/support/wraps.ts
var LARGEST_SCALING = 5n;
function arithmeticOf({ name, args: [a, b], result }) {
  if (!a || !b || !result || result.value !== void 0) return void 0;
  if (name !== "shl") return { name, a, b, result };
  const isScaling = a.value !== void 0 && a.value <= LARGEST_SCALING;
  return isScaling ? { name: "mul", a: b, b: constant(1n << a.lo), result } : void 0;
}
var isNegative = (term) => apply("slt", term, ZERO);
var failsToDivideBack = (division, { a, b, result }) => and(isNonZero(a), isZero(equal(apply(division, result, a), b)));
function unsignedWrap(operation2, bits) {
  const { name, a, b, result } = operation2;
  const largest = lowMask(bits);
  const wrap2 = { isSigned: false, bits };
  if (a === ZERO || name === "sub" && a.operator === "shl" || a.lo >= SIGN_BIT || b.lo >= SIGN_BIT) return void 0;
  if (name === "sub") return a.lo < b.hi ? { ...wrap2, happens: lessThan(a, b), hints: [] } : void 0;
  if ((name === "add" ? a.hi + b.hi : a.hi * b.hi) <= largest) return void 0;
  const factor = name === "mul" ? a.value ?? b.value : void 0;
  const hints = [...factor ? [largest / factor + 1n] : [], largest / 2n + 1n, largest, 2n, 1n];
  if (bits < 256) return { ...wrap2, hints, happens: lessThan(constant(largest), result) };
  return { ...wrap2, hints, happens: name === "add" ? lessThan(result, a) : failsToDivideBack("div", operation2) };
}
function signedWrap(operation2) {
  const { name, a, b, result } = operation2;
  const isLess = name === "add" ? apply("slt", result, a) : apply("slt", a, result);
  const negatesLeast = and(equal(a, constant(MAX_WORD)), equal(b, constant(SIGN_BIT)));
  const happens = name === "mul" ? or(failsToDivideBack("sdiv", operation2), negatesLeast) : apply("xor", isLess, isNegative(b));
  return { happens, hints: [SIGN_BIT - 1n, 2n, MAX_WORD, SIGN_BIT], isSigned: true, bits: 256 };
}
function wrapOf(step, operation2, bits) {
  const { name, a, b, result } = operation2;
  const [isFirstSigned, isSecondSigned] = [a, b].map((operand) => signOf(step, operand) === "int");
  if (!isFirstSigned && !isSecondSigned) return unsignedWrap(operation2, bits);
  const [change, other2] = isFirstSigned ? [a, b] : [b, a];
  if (isFirstSigned && isSecondSigned) return signedWrap(operation2);
  if (name !== "add" || signOf(step, other2) !== "uint") return void 0;
  return {
    happens: and(isNegative(change), lessThan(other2, result)),
    hints: [0n, MAX_WORD],
    isSigned: false,
    bits,
    isSignedChange: true
  };
}

// src/rules/values/support/wrapped-results.ts
var MAX_USES_TRIED = 3;
var isAddress = (term) => isPointer(term) || term.origin?.kind === "calldata-offset";
function isSuspect(step) {
  const { name, args, result } = step;
  if (!result || result.linear.parts.some(({ atom }) => isAddress(atom)) || !arithmeticOf(step)) return false;
  if (name !== "sub" && args.every(({ hi }) => hi <= MEMORY_LIMIT) && args.every(({ type }) => !type)) return false;
  if (name === "sub" && isResultOf(args[0], "calldatasize")) return false;
  const symbols = fewSymbolsOf(args);
  return !symbols.some(isAddress) && symbols.some(isChosen);
}
var bitsOf2 = (term) => term.operator === "signextend" ? 8 * Number(term.input(0).hi) + 8 : bitLength(term.hi);
function widthOf2(run, { a, b, result }) {
  if (bitsOf2(a) === 256 || bitsOf2(b) === 256) return 256;
  for (const { output } of usesOf(run, result)) {
    const type = output?.suffix ? void 0 : output?.variable.type;
    if (type?.kind === "uint" && [a, b].every((operand) => bitsOf2(operand) <= type.bits)) return type.bits;
  }
  return 256;
}
var isDivision = ({ step, position }) => isBuiltin(step, "div", "sdiv") || isBuiltin(step, "shr", "sar") && position === 1;
function reliesOn(use, { name }, { bits, isSigned, isSignedChange = false }) {
  const { step, output } = use;
  if (output?.suffix) return output.suffix === "length";
  const type = output?.variable.type;
  if (type)
    return type.kind === (isSigned ? "int" : "uint") && "bits" in type && (type.bits === bits || isSignedChange);
  if (bits < 256) return false;
  if (step.kind === "builtin" && step.name === "mstore")
    return use.position === 1 && (readerOf(step, MAX_WORD)?.name ?? "keccak256") !== "keccak256";
  if (!isBuiltin(step, ...COMPARISONS)) return isKept(use) || isDivision(use);
  return name !== "sub" || otherOperand(use).value === void 0;
}
function mindsWrap(use, { name, a, b, result }, { isSigned }) {
  const { step, operand } = use;
  if (isBuiltin(step, "mulmod", "addmod")) return step.args.includes(a) && step.args.includes(b);
  if (operand !== result) return false;
  if (!isSigned && isBuiltin(step, "slt", "sgt", "sar", "sdiv", "signextend")) return true;
  const other2 = otherOperand(use);
  if (name === "mul") return isDivision(use) && (other2 === a || other2 === b);
  return isBuiltin(step, "lt", "gt", "slt", "sgt", "xor") && (other2 === a || other2 === b) && other2.value === void 0;
}
function guardFedBy(run, { step }) {
  if (step.kind !== "builtin" || !step.result || step.name === "mulmod" || step.name === "addmod") return void 0;
  const ends = usesThrough(run, step.result, ({ name }) => isPure(name)).filter(
    (use) => use.step.kind !== "builtin" || !isPure(use.step.name)
  );
  const test = ends.every((use) => use.step.span === ends[0]?.step.span) ? ends[0]?.step : void 0;
  return test?.kind === "branch" && (canReject(test) || test.next.length === 1) ? test.condition : void 0;
}
function faultOf2({ step, run }, operation2) {
  const { a, b, result } = operation2;
  const wrap2 = wrapOf(step, operation2, widthOf2(run, operation2));
  if (!wrap2 || truthOf(step.known, wrap2.happens) === false) return void 0;
  const uses = usesThrough(run, result, ({ name }) => name === "add" || name === "sub" || name === "mul");
  const counts = (use) => reliesOn(use, operation2, wrap2) && (step.name !== "shl" || isBuiltin(use.step, "lt", "gt"));
  const relying = uses.filter((use) => counts(use) && !symbolsOf(use.operand).some(isAddress));
  const related = relying.length === 0 ? [] : usesOfChosen(run, [result, a, b]);
  const guards = related.filter((use) => mindsWrap(use, operation2, wrap2)).map((use) => guardFedBy(run, use));
  if (relying.length === 0 || guards.includes(void 0)) return void 0;
  const results = new Set(uses.map(({ operand }) => operand));
  const fault = { goal: shift(single(wrap2.happens), -1n), results, hints: wrap2.hints };
  for (const use of relying.slice(0, MAX_USES_TRIED)) {
    const shown = showFault(step, use, fault);
    if (!shown || wrapsBack(use.operand, operation2, wrap2, shown.witness)) continue;
    if (related.some((other2) => !dependsOn(other2.operand, result) && isBranchlessGuard(other2, shown.known))) continue;
    const tests = testsOf2(shown.known, results);
    if (!guards.every((guard) => guard && tests.includes(guard))) continue;
    const passesGuard = run.steps.some(
      (test) => test.kind === "branch" && tests.includes(test.condition) && canReject(test)
    );
    const isExcused = isRawHelper(step) || isKept(use) && isHarmlessTotal(run, operation2, shown.known);
    if (passesGuard || !isExcused) return { wrap: wrap2, witness: shown.witness, use, results, passesGuard };
  }
  return void 0;
}
function wrapsBack(used, { name, result }, { isSigned }, witness) {
  if (used === result || used.operator !== "sum" || name === "mul") return false;
  const exact = isSigned ? void 0 : formAt(used.linear, witness);
  return exact === void 0 || exact >= 0n && exact < MODULUS;
}
function isHarmlessTotal(run, { name, a, b }, { facts }) {
  if (name !== "add") return false;
  const isOperand = (source) => (source === a || source === b) && isChosen(source);
  const asksFor = (step) => step.kind === "solidity" && step.effects.calls && step.operands.some((term) => findSource(term, isOperand));
  const isTotal = ({ parts }) => parts.every(({ factor }) => factor === -1n) && parts.some(({ atom }) => isOperand(atom));
  return a === ONE || b === ONE || facts.some(isTotal) || run.steps.some(asksFor);
}
var canReject = ({ next }) => next.some((side) => !succeeds(side) && !findAfter(side, succeeds));

// src/rules/values/wrapping-arithmetic.ts
var wrappingArithmetic = {
  id: "wrapping-arithmetic",
  severity: "error",
  summary: "`add`, `sub` or `mul` of values that the caller picks can wrap, and the wrapped result is used.",
  explanation: "Arithmetic in assembly is never checked. A sum that wraps is small, so it passes the very limit that should stop it, and a difference that wraps is huge.\n\nThe rule reports only with values that make the operation wrap, or outgrow the narrow variable that takes it, and that pass every guard on a path that succeeds, whether the guard comes before or after. It is an error when a division, or a guard that reverts, then depends on the result, and a warning when the result is only compared, stored or returned. Pointer arithmetic, results that are masked or hashed, amounts that other state bounds, and a library's helper of one unguarded statement stay quiet. A parameter of an internal function is judged by what the project passes to it.",
  help: "Revert when the operation wraps.",
  bad: `function refund(uint256 budget, uint256 a, uint256 b) external pure returns (uint256 total) {
    assembly {
        total := add(a, b)
        if gt(total, budget) { revert(0, 0) }
    }
}`,
  good: `function refund(uint256 budget, uint256 a, uint256 b) external pure returns (uint256 total) {
    assembly {
        total := add(a, b)
        if or(lt(total, a), gt(total, budget)) { revert(0, 0) }
    }
}`,
  *check(facts) {
    const wrapped = /* @__PURE__ */ new Set();
    const suspects = facts.builtins("mul", "shl", "add", "sub").filter(({ step, run }) => run.external && isSuspect(step));
    for (const at of suspects.sort((a, b) => (a.step.result?.id ?? 0) - (b.step.result?.id ?? 0))) {
      const operation2 = at.step.args.some((operand) => wrapped.has(operand)) ? void 0 : arithmeticOf(at.step);
      const fault = operation2 && faultOf2(at, operation2);
      if (!fault) continue;
      for (const result of fault.results) wrapped.add(result);
      yield hit6(at, operation2, fault);
    }
  }
};
function helpFor({ name }, { isSigned, bits }) {
  if (isSigned) return "Bound the operands first, or let Solidity's checked arithmetic do this step.";
  if (bits < 256) return `Revert when the result does not fit: ${code(`if shr(${bits}, result) { revert(0, 0) }`)}.`;
  if (name === "add") return "Revert when the sum is less than an operand: `if lt(sum, a) { revert(0, 0) }`.";
  if (name === "sub") return "Revert when the second operand is the greater: `if lt(a, b) { revert(0, 0) }`.";
  return "Revert when the product does not divide back: `div(product, a)` must be `b`, unless `a` is 0.";
}
function consequenceOf2({ use, passesGuard }) {
  if (isDivision(use)) return "The wrapped value is then divided, so the quotient is wrong";
  if (passesGuard) return "The guard that follows sees the wrapped value and lets it pass";
  if (use.output) return `The wrapped value is left in ${code(use.output.variable.name)}`;
  return `The wrapped value is ${isKept(use) ? "stored or passed on" : "compared"}`;
}
function hit6(at, operation2, fault) {
  const { node, span, args } = at.step;
  const { use, witness, wrap: wrap2 } = fault;
  const operands = new Set(args.flatMap(symbolsOf));
  const values = when(new Map([...witness].filter(([symbol2]) => operands.has(symbol2))));
  return {
    at,
    span,
    severity: fault.passesGuard || isDivision(use) ? "error" : "warning",
    message: `${quote(node)} wraps${wrap2.bits < 256 ? ` at ${wrap2.bits} bits` : ""}${values}, and nothing rules that out. ${consequenceOf2(fault)}.`,
    help: helpFor(operation2, wrap2),
    related: use.output ? [] : [{ span: use.step.span, message: "This depends on the wrapped value." }]
  };
}

// src/rules/values/zero-divisor.ts
var zeroDivisor = {
  id: "zero-divisor",
  severity: "warning",
  summary: "The caller can make a divisor zero, and the result is used.",
  explanation: "Solidity reverts on a division by zero. In assembly `div`, `sdiv`, `mod`, `smod`, `addmod` and `mulmod` give 0, so a price, a fee or a share silently becomes nothing.\n\nThe rule reports only with values that make the divisor zero and pass every guard on a path that succeeds. The entry of a mapping counts if the caller picks its key. A divisor that is tested before or after, a division that only checks a product for overflow, and a library's helper of one unguarded statement stay quiet.",
  help: "Revert when the divisor is zero: `if iszero(d) { revert(0, 0) }`.",
  bad: `function price(uint256 total, uint256 shares) external pure returns (uint256 each) {
    assembly {
        each := div(total, shares)
    }
}`,
  good: `function price(uint256 total, uint256 shares) external pure returns (uint256 each) {
    assembly {
        if iszero(shares) { revert(0, 0) }
        each := div(total, shares)
    }
}`,
  *check(facts) {
    for (const at of facts.builtins("div", "sdiv", "mod", "smod", "addmod", "mulmod")) {
      const { step, run } = at;
      const { args, result, node, known, span } = step;
      const divisor = args.at(-1);
      if (!divisor || !result || divisor.lo > 0n || known.range(divisor).lo > 0n) continue;
      if (!run.external || !isPicked(step, divisor) || checksProduct(step, divisor) || isRawHelper(step)) continue;
      const uses = usesThrough(run, result, ({ name }) => isPure(name) && !COMPARISONS.includes(name));
      const use = uses.find((use2) => isKept(use2) || isBuiltin(use2.step, "lt", "gt"));
      const results = new Set(uses.map(({ operand }) => operand));
      const shown = use && showFault(step, use, { goal: negate(single(divisor)), results });
      if (!shown) continue;
      const isHandled = (other2) => other2.operand === divisor && testsForZero(other2) || !results.has(other2.operand) && other2.operand !== divisor && isBranchlessGuard(other2, shown.known);
      if (usesOfChosen(run, [divisor]).some(isHandled)) continue;
      const causes = new Set(symbolsOf(divisor));
      const values = divisor.name ? "" : when(new Map([...shown.witness].filter(([symbol2]) => causes.has(symbol2))));
      yield {
        at,
        span,
        message: `The caller can make the divisor ${quote(node.args.at(-1))} zero${values}. ${code(step.name)} then gives 0 instead of reverting, and the code goes on with that.`,
        related: use.output ? [] : [{ span: use.step.span, message: "This depends on the result." }]
      };
    }
  }
};
var isPicked = ({ known }, divisor) => fewSymbolsOf([divisor]).some(isChosen) || mayBeUnsetEntry(known, divisor);
function checksProduct({ args: [dividend] }, divisor) {
  return dividend?.operator === "mul" ? dividend.inputs.includes(divisor) : (dividend?.lo ?? 0n) >> 254n !== 0n;
}
function testsForZero(use) {
  const { step } = use;
  if (step.kind === "branch" || step.kind === "switch" || isBuiltin(step, "iszero")) return true;
  return isBuiltin(step, ...COMPARISONS) && (otherOperand(use).value ?? 2n) <= 1n;
}

// src/rules/values/index.ts
var valueRules = [
  swappedOperands,
  bitwiseAsLogical,
  missingSignExtension,
  signednessMismatch,
  misalignedComparison,
  dirtyBits,
  packedFieldsOverlap,
  wrappingArithmetic,
  zeroDivisor
];

// src/rules/verdict/support/breach-text.ts
function describeFault({ breach, step }, certain = breach.certain) {
  switch (breach.kind) {
    case "access": {
      const action = `${quoteStep(step)} ${breach.access.mode}s ${bytesOf(breach.access)}`;
      return certain ? `${action}, ${wrongPlace(breach)}${when(breach.witness)}.` : `${action}, and ${missingFact(breach, step)}.`;
    }
    case "free-pointer":
      return certain ? `${quoteStep(breach.culprit?.step)} overwrites the free memory pointer, which is not restored.` : `The free memory pointer is left at ${value(breach.value)}, which is not known to be at or past where it stood on entry.`;
    case "zero-slot":
      return `${quoteStep(breach.culprit?.step)} overwrites the zero slot, which is not ${certain ? "reset" : "known to be zero again"}.`;
    case "length": {
      const claim = `The length of ${code(breach.object.name)} is left at ${value(breach.value)}`;
      return `${claim}, which ${certain ? `is more than was allocated${when(breach.witness)}` : "is not known to fit its allocation"}.`;
    }
    case "reference":
      return `${code(breach.variable.name)} is set to ${value(breach.value)}, ${badReference(breach, certain)}.`;
    case "pointer-slot":
      return `${quoteStep(step)} writes among the pointers in ${code(breach.object.name)}, and the value is not known to be an object.`;
    case "not-understood":
      return `The analysis does not know what ${code(breach.name)} does to memory.`;
    case "budget":
      return "The block has too many paths and loops for the analysis to finish.";
  }
}
var objectName = ({ region }) => region.kind === "object" ? code(region.object.name) : "the object";
function wrongPlace({ access, cause }) {
  switch (cause) {
    case "low-overflow":
      return "which runs past 0x7f into memory that Solidity owns";
    case "fixed-address":
      return "a fixed address in memory that Solidity owns";
    case "past-object":
    case "before-object":
      return `which lies outside ${objectName(access)}`;
    case "stale-pointer":
      return "which Solidity has allocated since that pointer was read";
    default:
      return "which the caller can place anywhere in memory";
  }
}
function missingFact({ access, cause }, { known }) {
  const atoms = [
    ...access.address.linear.parts,
    ...cause === "low-overflow" || cause === "past-object" ? access.size.linear.parts : []
  ];
  const unbounded = atoms.find(({ atom }) => !isPointer(atom) && known.range(atom).hi > MEMORY_LIMIT ** 7n)?.atom;
  if (cause === "unknown-address")
    return `${value(access.address)} is not known to point into memory that the block may use`;
  if (unbounded) return `${value(unbounded)} has no upper bound`;
  switch (cause) {
    case "low-overflow":
    case "fixed-address":
      return "the range is not known to end by 0x80";
    case "past-object":
      return `the range is not known to lie within ${objectName(access)}`;
    case "before-object":
      return `the range lies before ${objectName(access)}, in memory of unknown use`;
    case "below-pointer":
      return "the range is not known to lie at or past the free memory pointer";
    case "stale-pointer":
      return "Solidity may have allocated there since that pointer was read";
  }
}
function badReference({ cause, witness }, certain) {
  switch (cause) {
    case "constant":
      return "a fixed address where no object lies";
    case "unreserved":
      return "but the free memory pointer is not moved past it";
    case "undersized":
      return certain ? `and it claims more memory than is reserved${when(witness)}` : "and it is not known to fit the memory that is reserved";
    case "no-length":
      return "where no length is written";
    case "moved":
      return "inside another object, where no length is written";
    case "overlap":
      return "which may share memory with another object";
    case "pointers":
      return "and the pointers in it are not known to lead to objects";
    case "unknown":
      return "which is not known to be a well-formed object";
  }
}

// src/rules/verdict/support/verdict-text.ts
var keywordOf = ({ span }) => ({ ...span, end: span.start + "assembly".length });
var describeUnproved = (fault) => fault ? describeFault(fault, false) : "The analysis did not get to the block on any path.";

// src/rules/verdict/memory-safe-missing.ts
var FIRST_WITH_ANNOTATION = "0.8.13";
var memorySafeMissing = {
  id: "memory-safe-missing",
  severity: "notice",
  summary: "A block is proved memory-safe, and is not declared so.",
  explanation: "One block that uses memory without the annotation keeps the IR pipeline from moving variables to memory, for the whole contract. That costs optimisations, and can end in \u201Cstack too deep\u201D. The rule stays quiet before solc 0.8.13, which brought the annotation.",
  help: 'Write `assembly ("memory-safe") { \u2026 }`.',
  bad: `function id(uint256 a) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, a)
        result := keccak256(0x00, 0x20)
    }
}`,
  good: `function id(uint256 a) external pure returns (bytes32 result) {
    assembly ("memory-safe") {
        mstore(0x00, a)
        result := keccak256(0x00, 0x20)
    }
}`,
  *check(facts) {
    if (!solcAtLeast(facts.solidity?.program.settings.version, FIRST_WITH_ANNOTATION)) return;
    for (const [block, { kind }] of verdicts(facts)) {
      if (block.annotated || kind !== "proved") continue;
      yield {
        at: void 0,
        span: keywordOf(block),
        message: "This block is proved memory-safe, but is not declared so."
      };
    }
  }
};

// src/rules/verdict/memory-safe-unproved.ts
var memorySafeUnproved = {
  id: "memory-safe-unproved",
  severity: "notice",
  summary: "A block is declared memory-safe, and that could be neither proved nor refuted.",
  explanation: "The finding names the first access that was not proved, and the fact that is missing. Often the block is right and relies on its callers. A team that wants a proof for every annotation can raise this rule to an error.",
  help: "Bound the offset with a `require` before the block, or check by hand that every caller does.",
  bad: `function put(uint256[] memory list, uint256 index, uint256 item) internal pure {
    assembly ("memory-safe") {
        mstore(add(add(list, 0x20), shl(5, index)), item)
    }
}`,
  good: `function put(uint256[] memory list, uint256 index, uint256 item) internal pure {
    require(index < list.length);
    assembly ("memory-safe") {
        mstore(add(add(list, 0x20), shl(5, index)), item)
    }
}`,
  *check(facts) {
    for (const [block, verdict] of verdicts(facts)) {
      if (!block.annotated || verdict.kind !== "unproved") continue;
      const span = verdict.fault?.breach.span ?? block.span;
      const message = `Memory safety is not proved. ${describeUnproved(verdict.fault)}`;
      yield { at: void 0, span: span === block.span ? keywordOf(block) : span, message };
    }
  }
};

// src/rules/verdict/memory-safe-violated.ts
var memorySafeViolated = {
  id: "memory-safe-violated",
  severity: "error",
  summary: "A block is declared memory-safe, and some path through it breaks Solidity's memory model.",
  explanation: "solc takes the annotation on trust: it moves variables from the stack into memory, and drops or reorders memory operations. A false annotation is undefined behaviour.\n\nIt is an error if Solidity resumes after the access, and a warning if that path halts within the block. Where another rule names the mistake, only that rule reports it.",
  help: "Keep to scratch space, to objects within their bounds, and to memory from `mload(0x40)` on. Or drop the annotation.",
  bad: `function ping(address to) external {
    assembly ("memory-safe") {
        if iszero(call(gas(), to, 0, 0, 0, 0, 0)) {
            returndatacopy(0, 0, returndatasize())
            revert(0, returndatasize())
        }
    }
}`,
  good: `function ping(address to) external {
    assembly ("memory-safe") {
        if iszero(call(gas(), to, 0, 0, 0, 0, 0)) {
            let p := mload(0x40)
            returndatacopy(p, 0, returndatasize())
            revert(p, returndatasize())
        }
    }
}`,
  *check(facts) {
    for (const [block, verdict] of verdicts(facts)) {
      if (!block.annotated || verdict.kind !== "violated") continue;
      const { violation } = verdict;
      yield {
        at: violation,
        span: violation.breach.span,
        severity: violation.resumes ? "error" : "warning",
        message: `${describeFault(violation)} The block is declared memory-safe, so the compiler may keep its own values there.`,
        related: pathTo(violation.step)
      };
    }
  }
};

// src/rules/verdict/partly-checked.ts
var doubling = (level) => `        function f${level + 1}(x) -> y { y := f${level}(f${level}(x)) }`;
var partlyChecked = {
  id: "partly-checked",
  severity: "warning",
  summary: "The analysis ran out of its work budget, so some code was only partly checked.",
  explanation: "Each block may take 20,000 steps, and 20 more for each node of its syntax tree. Only deeply nested loops, or Yul functions that call each other many times over, use that up. The block is then unproved, and other rules may have missed faults in it.",
  help: "Split the code into smaller functions, or review it by hand.",
  bad: `function mix(uint256 seed) external pure returns (uint256 result) {
    assembly {
        function f0(x) -> y { y := mulmod(x, x, 0xfffffffb) }
${Array.from({ length: 14 }, (_, level) => doubling(level)).join("\n")}
        result := f14(seed)
    }
}`,
  good: `function mix(uint256 seed) external pure returns (uint256 result) {
    assembly {
        result := seed
        for { let i := 0 } lt(i, 16384) { i := add(i, 1) } { result := mulmod(result, result, 0xfffffffb) }
    }
}`,
  *check(facts) {
    const message = "The analysis ran out of its work budget here, so this code was only partly checked.";
    for (const { breach, step, run } of faultsOf(facts)) {
      const block = step.visit?.block;
      if (breach.kind === "budget" && block && block.owner === run.root)
        yield { at: void 0, span: keywordOf(block), message };
    }
    for (const { root } of facts.runs.filter(({ exhausted }) => exhausted)) {
      const places = root ? root.blocks.map(keywordOf) : facts.code.map(({ body: { span } }) => ({ ...span, end: span.start + 1 }));
      for (const span of places) yield { at: void 0, span, message };
    }
  }
};

// src/rules/verdict/index.ts
var verdictRules = [memorySafeViolated, memorySafeUnproved, memorySafeMissing, partlyChecked];

// src/rules/catalog.ts
var hazardRules = [
  ...memoryRules,
  ...valueRules,
  ...callRules,
  ...stateRules,
  ...compilerRules,
  ...flowRules
];
var ruleTexts = [staticSafety, ...verdictRules, ...hazardRules, ...reviewRuleTexts];

export {
  parseDescriptor,
  describe,
  functionForm,
  bool,
  uint256,
  bytes32,
  other,
  isValue,
  locationOf,
  sameType,
  Types,
  none,
  anything,
  allocation,
  externalCall,
  storageRead,
  copyToMemory,
  reading,
  opaque,
  fresh,
  operandsOf,
  mayWrite,
  isInert,
  analyseUnit,
  analyseYul,
  encloses,
  verdicts,
  keccak,
  abiType,
  signatureOf,
  hashToSelector,
  selectorOf,
  interfaceId,
  sum2 as sum,
  encodedSize,
  describeFault,
  describeUnproved,
  verdictRules,
  hazardRules,
  ruleTexts
};
