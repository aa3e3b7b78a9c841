import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  deprecatedAnnotation
} from "./chunk-EZKVDZT2.js";
import {
  keccak_256
} from "./chunk-VNJN2NQ2.js";
import {
  irUnavailable,
  memoryguardLost,
  notReviewed,
  onlyRegular,
  printExpression,
  staticSafety,
  union
} from "./chunk-VTWP5SFO.js";
import {
  executionRuleTexts,
  invalidSuppression,
  someNode,
  unusedSuppression,
  walk
} from "./chunk-WUH5JM7X.js";
import {
  builtin,
  solcAtLeast
} from "./chunk-4KTTVPEB.js";

// src/analysis/values/word.ts
var MODULUS = 1n << 256n;
var MAX_WORD = MODULUS - 1n;
var SIGN_BIT = 1n << 255n;
var MIN_SIGNED = -SIGN_BIT;
var wrap = (value) => value >= 0n && value < MODULUS ? value : BigInt.asUintN(256, value);
var signed = (value) => value < SIGN_BIT && value >= MIN_SIGNED ? value : BigInt.asIntN(256, value);
var MASKS = Array.from({ length: 257 }, (_, bits) => (1n << BigInt(bits)) - 1n);
var lowMask = (bits) => MASKS[bits] ?? (bits < 0 ? 0n : MAX_WORD);
function bitLength(word) {
  if (word <= 0n) return 0;
  const estimate = Math.min(256, Math.floor(Math.log2(Number(word))) + 1);
  return word <= lowMask(estimate - 1) ? estimate - 1 : estimate;
}
var trailingZeros = (value) => value === 0n ? 256 : bitLength(value & -value) - 1;
var isPowerOfTwo = (value) => value > 0n && (value & value - 1n) === 0n;
var min = (a, b) => a < b ? a : b;
var max = (a, b) => a > b ? a : b;
var abs = (value) => value < 0n ? -value : value;
var product = (a, b) => b === 1n || a === 0n ? a : b === -1n ? -a : a * b;
var hex = (value) => value < 10n && value >= 0n ? `${value}` : `0x${value.toString(16)}`;
function floorDivide(value, divisor) {
  return value >= 0n ? value / divisor : (value - divisor + 1n) / divisor;
}
function power(base, exponent) {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n, square = wrap(square * square)) {
    if (rest & 1n) result = wrap(result * square);
  }
  return result;
}
var flag = (holds2) => holds2 ? 1n : 0n;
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

// src/analysis/memo.ts
var Memo = class {
  get(owner) {
    return owner.memos?.get(this);
  }
  set(owner, result) {
    (owner.memos ??= /* @__PURE__ */ new Map()).set(this, result);
  }
  /** The result for an owner, which is worked out once, even if it is undefined. */
  of(owner, compute2) {
    if (!owner.memos?.has(this)) this.set(owner, compute2(owner));
    return this.get(owner);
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
var isBuiltin = (step, ...names2) => step.kind === "builtin" && names2.includes(step.name);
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
    case "load":
      return isForeignData(origin);
    case "returndata-size":
      return origin.call !== void 0 && !origin.precompiled;
    case "builtin":
      if (origin.name === "calldataload") return !findSource(symbol2, isInternalArgument);
      return origin.name === "calldatasize" || origin.name === "callvalue";
    default:
      return false;
  }
}
function isForeignData({ address, pieces }) {
  const base = baseOf(address)?.origin;
  const isForeign2 = base?.kind === "object" && base.object.controlled && base.object.type.kind === "bytes";
  return isForeign2 && pieces.every(({ source }) => source === "initial");
}
var isInternalArgument = ({ origin }) => (origin?.kind === "parameter" || origin?.kind === "calldata-offset") && !origin.controlled;
var isResultOf = (term, ...names2) => term?.origin?.kind === "builtin" && names2.includes(term.origin.name);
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
var negate = ({ constant: constant2, parts }) => ({
  constant: -constant2,
  parts: parts.map(({ atom, factor }) => ({ atom, factor: -factor }))
});
function factorOf(form, atom) {
  for (const part of form.parts) if (part.atom === atom) return part.factor;
  return 0n;
}
function sameParts(left, right) {
  if (left.parts.length !== right.parts.length) return false;
  let index = 0;
  for (const { atom, factor } of left.parts) {
    const other2 = right.parts[index++];
    if (atom !== other2?.atom || factor !== other2.factor) return false;
  }
  return true;
}
var gapBetween = (from, to) => sameParts(from, to) ? Number(to.constant - from.constant) : void 0;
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

// src/analysis/values/flags.ts
var MAX_NESTING = 4;
var nesting = 0;
function learnBehindFlag(draft, flag2, truth) {
  const { origin } = flag2;
  if (origin?.kind === "narrowed" && origin.significant === 0n) learnCondition(draft, origin.clean, truth);
  if (origin?.kind !== "merged" || !origin.alternatives || nesting >= MAX_NESTING) return;
  if (!flag2.isBoolean && !origin.alternatives.some(({ value }) => value.value !== void 0)) return;
  nesting++;
  try {
    learnOfPaths(draft, origin.alternatives, truth);
  } finally {
    nesting--;
  }
}
function learnOfPaths(draft, alternatives, truth) {
  const possible = alternatives.flatMap((path) => {
    const known = path.known.assume(path.value, truth);
    return known ? [{ ...path, known }] : [];
  });
  const [first] = possible;
  if (!first) {
    draft.contradictory = true;
    return;
  }
  draft.learnAll(commonKnowledge(possible.map(({ known }) => known)));
  for (const [merged, value] of first.peers ?? []) {
    if (possible.every(({ peers }) => peers?.get(merged) === value))
      draft.learnZero(minus(draft.integer(merged), draft.integer(value)));
  }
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
var BUCKETS = 1000000007n;
function constant(value) {
  const word = wrap(value);
  const key = Number(word < BUCKETS ? word : word % BUCKETS);
  let bucket = constants.get(key);
  if (!bucket) constants.set(key, bucket = []);
  for (const term2 of bucket) if (term2.lo === word) return term2;
  const term = makeConstant(word);
  bucket.push(term);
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
    const wraps2 = hi - excess >= MODULUS;
    const term = new Term("sum", atoms, wraps2 ? ANY_WORD : { lo: lo - excess, hi: hi - excess }, form);
    term.integer = wraps2 ? single(term) : excess === 0n ? form : shift(form, -excess);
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
function shiftedLeft(shift2, value) {
  const possible = MAX_WORD ^ lowMask(trailingZeros(value.possible) + Number(min(shift2.lo, 256n)));
  const fits2 = shift2.hi < 256n && value.hi << shift2.hi <= MAX_WORD;
  return fits2 ? { lo: value.lo << shift2.lo, hi: value.hi << shift2.hi, possible } : { ...ANY_WORD, possible };
}
function shiftedRight(shift2, value) {
  const least = min(shift2.lo, 256n);
  const range = { lo: value.lo >> min(shift2.hi, 256n), hi: value.hi >> least };
  return shift2.lo === shift2.hi ? { ...range, possible: value.possible >> least, ones: value.ones >> least } : range;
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

// src/analysis/values/conditions.ts
var MAX_DEPTH = 12;
function truthOf(known, term, depth2 = MAX_DEPTH) {
  const { lo, hi } = known.range(term);
  if (lo > 0n || hi === 0n) return lo > 0n;
  if (depth2 === 0) return void 0;
  const operand = (index) => truthOf(known, term.input(index), depth2 - 1);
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
  const [a = ZERO, b = ZERO] = term.inputs;
  switch (term.operator) {
    case "constant":
      return;
    case "symbol":
      learnBehindFlag(draft, term, truth);
      return;
    case "iszero":
      learnCondition(draft, a, !truth);
      return;
    case "lt":
      learnOrder(draft, term, truth);
      if (!truth && a.isBoolean && b.isBoolean) learnEither(draft, term, false, isZero(a), b);
      return;
    case "slt":
      learnSignedOrder(draft, term, truth);
      return;
    case "eq":
    case "xor":
      learnEquality(draft, a, b, truth === (term.operator === "eq"));
      if (a.isBoolean && b.isBoolean) learnOfTwoFlags(draft, term, truth);
      return;
    case "or":
      if (truth) learnEither(draft, term, true, a, b);
      else for (const input of term.inputs) learnCondition(draft, input, false);
      return;
    case "and":
    case "mul":
      if (truth && term.operator === "and") learnOfSetBit(draft, a, b);
      if (truth) for (const input of term.inputs) learnCondition(draft, input, true);
      else if (a.isBoolean && b.isBoolean) learnEither(draft, term, false, a, b);
      break;
    case "select":
      learnOfChoice(draft, term, truth);
      return;
    case "sum":
      learnAboutSum(draft, term, truth);
      return;
    case "shr":
      if (a.value !== void 0) draft.learn(boundary(draft.integer(b), 1n << a.value, truth));
      else if (truth) draft.learn(boundary(draft.integer(a), BigInt(bitLength(b.hi)), false));
      break;
    case "shl":
    case "byte":
      if (truth) draft.learn(boundary(draft.integer(a), term.operator === "shl" ? 256n : 32n, false));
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
function learnOfSetBit(draft, a, b) {
  const [bit, set] = a.operator === "shl" ? [a, b] : [b, a];
  if (bit.operator === "shl") draft.learn(boundary(draft.integer(bit.input(0)), BigInt(bitLength(set.hi)), false));
}
function learnOfTwoFlags(draft, whole, truth) {
  const [a, b] = [whole.input(0), whole.input(1)];
  const areEqual = truth === (whole.operator === "eq");
  const [first, second] = [truthOf(draft, a), truthOf(draft, b)];
  if (first !== void 0) learnCondition(draft, b, first === areEqual);
  else if (second !== void 0) learnCondition(draft, a, second === areEqual);
  else draft.leaveOpen(whole, truth);
}
function learnOfChoice(draft, choice, truth) {
  const [test, then, otherwise] = [choice.input(0), choice.input(1), choice.input(2)];
  const isRuledOut = (side2) => truthOf(draft, side2) === !truth;
  const taken = truthOf(draft, test) ?? (isRuledOut(otherwise) ? true : isRuledOut(then) ? false : void 0);
  if (taken === void 0) {
    draft.leaveOpen(choice, truth);
    return;
  }
  const side = taken ? then : otherwise;
  learnCondition(draft, test, taken);
  learnCondition(draft, side, truth);
  learnEquality(draft, choice, side, true);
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

// src/analysis/values/cases.ts
var MAX_PATHS = 3;
function pathsOf({ origin }) {
  const paths = origin?.kind === "merged" ? origin.alternatives : void 0;
  return paths && paths.length <= MAX_PATHS ? paths : void 0;
}
var isChoice = (atom) => atom.operator === "select" || atom.operator === "lt" || atom.operator === "iszero" || pathsOf(atom) !== void 0;
function casesOf(choice) {
  const equate = (draft, value) => {
    draft.learnZero(minus(single(choice), draft.integer(value)));
  };
  const paths = pathsOf(choice)?.map(({ value, known }) => (draft) => {
    draft.learnAll(known);
    equate(draft, value);
  });
  return paths ?? [true, false].map((truth) => (draft) => {
    learnCondition(draft, choice.operator === "select" ? choice.input(0) : choice, truth);
    if (choice.operator === "select") equate(draft, choice.input(truth ? 1 : 2));
  });
}

// src/analysis/values/effort.ts
var MAX_SEARCHES = 120;
var depth = 0;
var searches = 0;
function reasoning(step) {
  if (depth++ === 0) searches = 0;
  try {
    return step();
  } finally {
    depth--;
  }
}
var maySearch = () => ++searches <= MAX_SEARCHES;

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
function establishLaws(atom, depth2 = 4) {
  if (atom.hasOwnLaws || depth2 === 0) return;
  atom.hasOwnLaws = true;
  for (const law of lawsOf(atom).map(tighten)) {
    if (law.parts.length < 2) continue;
    for (const part of law.parts) {
      const laws = part.atom.laws ??= [];
      if (laws.length < MAX_LAWS || part.atom === atom) laws.push(law);
      establishLaws(part.atom, depth2 - 1);
    }
  }
}

// src/analysis/values/maps.ts
function copyOf(map) {
  const copy = /* @__PURE__ */ new Map();
  map.forEach((value, key) => copy.set(key, value));
  return copy;
}

// src/analysis/values/prover.ts
var FULL = { depth: 6, visits: 60 };
var BRIEF = { depth: 4, visits: 8 };
var NO_FACTS = [];
var Search = class {
  constructor(premises, effort = FULL) {
    this.premises = premises;
    this.effort = effort;
  }
  premises;
  effort;
  /** The choices and flags met on the way. Taking each side in turn may succeed where the search did not. */
  choices = [];
  used = [];
  visits = 0;
  proves(goal) {
    const worst = goal.parts.map((part2) => this.worst(part2));
    let least = goal.constant;
    for (const value of worst) if (value !== 0n) least += value;
    if (least >= 0n) return true;
    if (this.used.length >= this.effort.depth || ++this.visits > this.effort.visits) return false;
    const open = [];
    let constant2 = goal.constant;
    let part;
    let facts = NO_FACTS;
    let index = 0;
    for (const each of goal.parts) {
      const own = this.factsFor(each);
      const value = worst[index++] ?? 0n;
      if (own.length === 0) {
        if (value !== 0n) constant2 += value;
        continue;
      }
      open.push(each);
      const order = Number(each.atom.operator === "symbol") - Number(part?.atom.operator === "symbol");
      if (part && (order || own.length - facts.length) > 0) continue;
      part = each;
      facts = own;
    }
    if (!part) return false;
    let greatest = constant2;
    for (const each of open) greatest += this.best(each);
    if (greatest < 0n) return false;
    for (const fact of facts) {
      if (this.provesWith(goal, part, fact)) return true;
      if (this.visits > this.effort.visits) break;
    }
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
    if (isChoice(atom) && !this.choices.includes(atom)) this.choices.push(atom);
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
var MAX_CASES = 3;
var Knowledge = class _Knowledge {
  constructor(ranges = /* @__PURE__ */ new Map()) {
    this.ranges = ranges;
  }
  ranges;
  static empty = new _Knowledge();
  facts = [];
  /** Conditions that say more once something else is known, such as a true `or`. */
  open = [];
  /** Forms that are likely not negative, such as what gas allows. No proof uses them, and no witness breaks them. */
  presumed = [];
  conditions;
  contradictory = false;
  /** The choices of which a proof has taken one side to get here. */
  decided = [];
  /** The sums that were shown not to wrap, here or earlier on the path. */
  exact;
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
    return reasoning(() => maySearch() ? this.search(goal, splits) : this.interval(goal).lo >= 0n);
  }
  search(goal, splits) {
    const search2 = new Search(this);
    if (search2.proves(tighten(goal))) return true;
    if (splits === 0 || this.decided.length >= MAX_CASES) return false;
    const choice = search2.choices.find((atom) => !this.decided.includes(atom) && this.valueIfKnown(atom) === void 0);
    if (!choice) return false;
    return casesOf(choice).every((learnCase) => {
      const side = this.extend((draft) => {
        draft.decided = [...this.decided, choice];
        learnCase(draft);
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
    for (let exact = this.exact; exact; exact = exact.previous) if (exact.atom === atom) return exact.facts;
    const cache = this.unwrappings ??= /* @__PURE__ */ new Map();
    const known = cache.get(atom);
    if (known) return known;
    cache.set(atom, []);
    const wrapping = minus(atom.linear, single(atom));
    const facts = [];
    const splits = atom.inputs.some(({ operator }) => operator === "select") ? MAX_SPLITS : 1;
    if (this.proves(atom.linear, splits)) facts.push(wrapping);
    if (this.proves(shift(negate(atom.linear), MAX_WORD), splits)) facts.push(negate(wrapping));
    if (this === _Knowledge.empty) cache.delete(atom);
    else cache.set(atom, facts);
    const depth2 = (this.exact?.depth ?? 0) + 1;
    if (facts.length === 2 && this !== _Knowledge.empty && depth2 <= MAX_FACTS)
      this.exact = { atom, facts, previous: this.exact, depth: depth2 };
    return facts;
  }
  /** Undefined when no execution can get here. */
  assume(term, truth, span) {
    if (term.value !== void 0) return term.value !== 0n === truth ? this : void 0;
    const settled = this.ranges.get(term);
    if (settled && (truth ? settled.hi === 0n : settled.lo > 0n)) return void 0;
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
  presuming(form) {
    const draft = this.copy();
    draft.presumed = [...this.presumed.slice(1 - MAX_FACTS), form];
    return draft;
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
    reasoning(() => {
      change(draft);
    });
    draft.unwrappings = void 0;
    return draft.contradictory ? void 0 : draft;
  }
  copy(ranges = this.ranges) {
    const draft = new _Knowledge(ranges);
    draft.facts = this.facts;
    draft.open = this.open;
    draft.presumed = this.presumed;
    draft.decided = this.decided;
    draft.exact = this.exact;
    draft.conditions = this.conditions;
    return draft;
  }
  learn(form) {
    if (this.contradictory) return;
    const fact = tighten(form);
    const { lo, hi } = this.interval(fact);
    if (lo >= 0n) return;
    const isImplied = (other2) => other2.constant >= fact.constant && sameParts(other2, fact);
    if (fact.parts.length > 1 && this.facts.some((other2) => other2.constant <= fact.constant && sameParts(other2, fact)))
      return;
    if (hi < 0n || new Search(this, BRIEF).proves(shift(negate(fact), -1n))) {
      this.contradictory = true;
      return;
    }
    this.unwrappings = void 0;
    if (fact.parts.length > 1)
      this.facts = [...this.facts.filter((other2) => !isImplied(other2)).slice(1 - MAX_FACTS), fact];
    const ranges = fact.parts.map(({ atom }) => this.rangeOfAtom(atom));
    fact.parts.forEach(({ atom, factor }, index) => {
      establishLaws(atom);
      const range = ranges[index] ?? atom;
      const slack = factor === 1n || factor === -1n ? hi : floorDivide(hi, abs(factor));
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
    if (settled) learnCondition(this, term, range.hi > 0n);
    if (term.operator === "sum") this.learnOfParts(term, range);
    if (term.operator === "or" && range.hi < before.hi)
      for (const input of term.inputs) this.learn(shift(negate(this.integer(input)), range.hi));
  }
  /** A sum that could only wrap to outside its range did not wrap, as in the test `lt(sub(x, low), count)`. */
  learnOfParts(total, { lo, hi }) {
    if (total.integer.parts[0]?.atom !== total) return;
    const exact = this.interval(total.linear);
    if (exact.lo + MODULUS <= hi || exact.hi - MODULUS >= lo) return;
    this.learn(shift(total.linear, -lo));
    this.learn(shift(negate(total.linear), hi));
  }
  /** Adds all that is known on an earlier path, which turns out to be the one that was taken. */
  learnAll({ facts, ranges, open }) {
    for (const [term, { lo, hi }] of ranges) if (!this.contradictory) this.learnRange(term, lo, hi);
    for (const fact of facts) if (!this.facts.includes(fact)) this.learn(fact);
    for (const { term, truth } of open) this.leaveOpen(term, truth);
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
    (fact) => others.every((other2) => other2.facts.includes(fact) || new Search(other2, BRIEF).proves(fact))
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
  common.presumed = [...new Set(paths.flatMap(({ presumed }) => presumed))].slice(-MAX_FACTS);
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

// src/analysis/memory/objects.ts
var MEMORY_LIMIT = 1n << 32n;
var SIZE = { lo: 0n, hi: MEMORY_LIMIT - 1n };
var LENGTH_LIMIT = 1n << 64n;
var POINTER_LIMIT = 1n << 168n;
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
    this.isView = traits.isView ?? false;
    this.home = traits.home;
    this.stride = strideOf(type);
    const bounds2 = { lo: this.mayBeZeroSlot ? ZERO_SLOT : HEAP_START, hi: POINTER_LIMIT };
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
  isView;
  home;
  /** Bytes per element, if it has a length word. */
  stride;
  /** The lengths that it had while it was well-formed, the first one first. Its allocation holds each of them. */
  lengths = [];
  get mayBeZeroSlot() {
    return this.stride !== void 0 && !this.fresh;
  }
  newLength() {
    const bounds2 = { lo: 0n, hi: LENGTH_LIMIT };
    const length = symbol(`${this.name}.length`, { kind: "object-length", object: this }, { bounds: bounds2 });
    this.lengths.push(length);
    return length;
  }
  /** Whether a value is known to be at most a length that it had, and so to fit its allocation. */
  hadLength(value, known) {
    return this.lengths.slice(-4).some((length) => known.provesAtMost(value, length));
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
function servesAs(actual, wanted, depth2 = 4) {
  if (actual === wanted) return true;
  if (depth2 === 0 || strideOf(actual) !== strideOf(wanted)) return false;
  const [has, needs] = [fixedSize(actual), fixedSize(wanted)];
  if (!strideOf(actual) && (has === void 0 || needs === void 0 || has < needs)) return false;
  if (!holdsPointers(actual) && !holdsPointers(wanted)) return true;
  const words2 = actual.kind === "struct" || wanted.kind === "struct" ? Number((needs ?? 0n) / 32n) : 1;
  return Array.from({ length: words2 }, (_, index) => [memberType(actual, index), memberType(wanted, index)]).every(
    ([held, seen]) => held && seen && isInMemory(held) === isInMemory(seen) && (!isInMemory(held) || servesAs(held, seen, depth2 - 1))
  );
}
var sameLayout = (a, b) => servesAs(a, b) && servesAs(b, a);
var memberType = (type, index) => type.kind === "array" ? type.element : type.kind === "struct" ? type.members[index]?.type : void 0;
var objectAt = ({ origin }) => origin?.kind === "object" ? origin.object : void 0;

// src/query/nature.ts
function natureOf(term) {
  const { origin, type } = term;
  if (term.value !== void 0) return "constant";
  if (type?.kind === "address" || isResultOf(term, "caller", "address", "origin", "coinbase")) return "account";
  switch (origin?.kind) {
    case void 0:
    case "iterations":
      return "computed";
    case "object":
    case "free-pointer":
      return "pointer";
    case "calldata-offset":
      return "calldata offset";
    case "slot":
    case "hash":
      return origin.kind;
    case "object-length":
    case "calldata-length":
    case "returndata-size":
      return "size";
    case "call-result":
      return "outcome";
    case "load":
      return "loaded";
    case "solidity":
      return origin.expression.kind === "opaque" && origin.expression.what === "keccak256" ? "hash" : "given";
    case "builtin":
      if (origin.name.endsWith("size")) return "size";
      return origin.name.endsWith("load") ? "loaded" : /balance|callvalue/.test(origin.name) ? "ether" : "given";
    default:
      return "given";
  }
}

// src/query/steps.ts
var CALLS = ["call", "callcode", "delegatecall", "staticcall"];
var CREATIONS = ["create", "create2"];
var LOGS = ["log0", "log1", "log2", "log3", "log4"];
var COMPARISONS = ["lt", "gt", "slt", "sgt", "eq"];
var isCompiled = (step, ...whats) => step.kind === "solidity" && whats.includes(step.what);
function writesStorage(step) {
  if (step.kind !== "solidity") return isBuiltin(step, "sstore", "tstore");
  const { what, expression } = step;
  if (what !== "store") return what === "push";
  const holder = expression && "base" in expression ? expression.base.type : void 0;
  return !(holder && "location" in holder && holder.location === "memory");
}
var logs = (step) => isBuiltin(step, ...LOGS) || isCompiled(step, "emit");
var DEEDS = {
  /** The call ends with its effects kept, or the run's root returns. */
  succeed: succeeds,
  test: ({ kind }) => kind === "branch" || kind === "switch",
  /** It runs another account's code, and so replaces the returndata. */
  call: (step) => isBuiltin(step, ...CALLS, ...CREATIONS) || isCompiled(step, ...CALLS, "external-call"),
  log: logs,
  "write storage": writesStorage,
  record: (step) => logs(step) || writesStorage(step),
  /** The contract's own code runs, and the analysis did not follow it. It may test or change anything. */
  "run unseen code": (step) => isCompiled(step, "internal-call", "indirect-call", "modifier")
};
function operandsOf(step) {
  switch (step.kind) {
    case "builtin":
    case "call":
      return step.args;
    case "branch":
      return [step.condition];
    case "switch":
      return [step.subject];
    case "assign":
      return [step.value];
    case "finish":
      return step.results;
    case "solidity":
      return step.operands;
    default:
      return [];
  }
}
function actedOn(step) {
  const isInert2 = step.kind === "builtin" ? isPure(step.name) || step.name === "pop" : ["call", "assign"].includes(step.kind);
  return isInert2 ? [] : operandsOf(step);
}
function perRun(compute2) {
  const results = new Memo();
  return (run) => results.of(run, compute2);
}
function append(lists, key, item) {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

// src/query/chooser.ts
var roots = /* @__PURE__ */ new WeakMap();
function rootsOf(term) {
  const behind = (symbol2) => symbol2.origin?.kind === "narrowed" ? rootsOf(symbol2.origin.clean) : [symbol2];
  let found = roots.get(term);
  if (!found) roots.set(term, found = [...new Set(symbolsOf(term).flatMap(behind))]);
  return found;
}
var isFixedAddress = (term) => natureOf(term) === "account" && term.origin?.kind === "builtin";
var choosersIn = perRun(() => /* @__PURE__ */ new Map());
function chooserOfSymbol(symbol2, run) {
  const known = choosersIn(run);
  let who = known.get(symbol2);
  if (who) return who;
  known.set(symbol2, "unknown");
  known.set(symbol2, who = chooserByOrigin(symbol2, run));
  return who;
}
function chooserByOrigin(symbol2, run) {
  const { origin, inputs } = symbol2;
  const outside3 = run.external ? "sender" : "internal caller";
  switch (origin?.kind) {
    case "call-result":
    case "returndata-size":
      return "callee";
    case "parameter":
    case "calldata-length":
    case "calldata-value":
    case "calldata-offset":
      return origin.controlled ? outside3 : inputs[0] ? chooserOfTerm(inputs[0], run) : "internal caller";
    case "object-length":
      return origin.object.lengths[0] === symbol2 ? chooserOfContents(origin.object.address, run) : "unknown";
    case "load": {
      if (origin.pieces.some(({ write }) => write?.content.kind === "output")) return "callee";
      const copy = origin.pieces.length === 1 ? origin.pieces[0]?.write?.content : void 0;
      if (copy?.kind === "copy" && origin.pieces[0]?.source === "written")
        return copy.from === "calldatacopy" ? outside3 : copy.from === "returndatacopy" ? "callee" : "unknown";
      const base = origin.pieces.every(({ source }) => source === "initial") ? baseOf(origin.address) : void 0;
      return base ? chooserOfContents(base, run) : "unknown";
    }
    case "builtin":
      if (isControlled(symbol2) || origin.name === "calldataload") return outside3;
      return isFixedAddress(symbol2) ? "nobody" : "state";
    case "state":
      return "state";
    case "solidity":
      return chooserOfCompiled(origin.expression, symbol2, run);
    case "narrowed":
      return chooserOfTerm(origin.clean, run);
    case "merged":
      return origin.alternatives ? strongest(inputs.map((input) => chooserOfTerm(input, run))) : "unknown";
    case "object":
    case "free-pointer":
    case "hash":
    case "slot":
    case "slot-offset":
    case "iterations":
      return "nobody";
    default:
      return isControlled(symbol2) ? outside3 : "unknown";
  }
}
function chooserOfContents(address, run) {
  const object = objectAt(address);
  if (!object) return "unknown";
  if (object.lengths[0]?.origin?.kind === "returndata-size") return "callee";
  if (object.controlled) return run.external ? "sender" : "internal caller";
  const [parent] = address.inputs;
  if (!parent) return object.fresh ? "unknown" : "internal caller";
  if (parent.origin?.kind === "slot") return "state";
  const holder = parent.origin?.kind === "calldata-offset" ? void 0 : baseOf(parent);
  if (holder) return object.fresh ? "unknown" : chooserOfContents(holder, run);
  return parent.origin?.kind === "calldata-offset" ? chooserOfSymbol(parent, run) : "unknown";
}
function chooserOfCompiled(expression, symbol2, run) {
  if (natureOf(symbol2) === "hash") return "nobody";
  if (isControlled(symbol2)) return run.external ? "sender" : "internal caller";
  const [source] = symbol2.inputs;
  const isPart = ["index", "member", "length"].includes(expression.kind);
  if (isPart && source && findSource(source, ({ origin }) => origin?.kind === "slot")) return "state";
  const what = expression.kind === "opaque" ? expression.what : void 0;
  if (what === "external-call" || what === "try") return "callee";
  if (!source || !(isPart || what === "abi.decode" || what === "conversion")) return "unknown";
  return objectAt(source) ? chooserOfContents(source, run) : chooserOfTerm(source, run);
}
var BY_FREEDOM = ["sender", "callee", "internal caller", "unknown", "state"];
var strongest = (choosers) => BY_FREEDOM.find((each) => choosers.includes(each)) ?? "nobody";
var chooserOfTerm = (term, run) => strongest(symbolsOf(term).map((symbol2) => chooserOfSymbol(symbol2, run)));
var chooser = ({ term, site }) => chooserOfTerm(term, site.run);
function isChosenBy({ term, site }, who) {
  const symbols = rootsOf(term);
  return symbols.length > 0 && symbols.every((root2) => chooserOfSymbol(root2, site.run) === who);
}
function isSelected({ term }) {
  const parts = /* @__PURE__ */ new Set([term]);
  for (const part of parts) {
    if (part.isBoolean) continue;
    if (part.operator === "symbol" && (part.origin?.kind !== "merged" || part.origin.loop)) return false;
    for (const input of part.inputs.slice(Number(part.operator === "select"))) parts.add(input);
  }
  return true;
}
function keyOf({ term: { origin, inputs }, site }) {
  const lookup = origin?.kind === "solidity" ? origin.expression : void 0;
  const key = lookup?.kind === "index" && lookup.base.type.kind === "mapping" ? inputs[1] : void 0;
  return key && site.value(key);
}
var isJudgedAlone = ({ run }) => run.isOpen;

// src/query/reach.ts
var NEAR = 300;
function reach(from, { to, unless, backwards, inBlock, nearby }) {
  let left = nearby ? NEAR : Infinity;
  const found = (backwards ? findBefore : findAfter)(from.step, (step) => {
    if (left-- <= 0 || inBlock && step.visit !== from.step.visit) return "stop";
    const site = from.at(step);
    return to(site) || unless?.(site) === true && "stop";
  });
  return found && from.at(found);
}
var reachEitherWay = (from, to) => reach(from, { to, nearby: true }) ?? reach(from, { to, nearby: true, backwards: true });
var loopsOf = perRun(
  (run) => run.steps.flatMap(
    (step, head) => step.kind === "loop" ? { head, end: Math.max(...step.previous.map((last) => last.order)) } : []
  )
);
function leadsTo(first, second, run) {
  const { order: own } = first;
  const start = loopsOf(run).find(({ head, end }) => head <= own && own <= end)?.head ?? own;
  const seen = /* @__PURE__ */ new Set([second]);
  for (const step of seen) {
    if (step === first || seen.size > NEAR) return true;
    for (const earlier of step.previous) if (earlier.order >= start) seen.add(earlier);
  }
  return false;
}
var invocationsAround = (site) => site.callers.toReversed().flatMap(
  (span) => reach(site, { to: (earlier) => !!earlier.callee && earlier.span === span, backwards: true }) ?? []
);
function twinsOf(site) {
  const { step, run } = site;
  const isApart = (other2) => !findAfter(step, (later) => later === other2) && !findAfter(other2, (later) => later === step);
  return run.steps.flatMap(
    (other2) => other2 !== step && other2.span === step.span && other2.kind === step.kind && other2.frame === step.frame && isApart(other2) ? site.at(other2) : []
  );
}

// src/query/access.ts
var isSender = (term) => isResultOf(term, "caller", "origin");
var recoversSigner = ({ origin }) => origin?.kind === "solidity" && origin.expression.kind === "opaque" && origin.expression.what === "ecrecover";
function checksAccess(test, { run }) {
  if (findSource(test, recoversSigner)) return true;
  if (!findSource(test, isSender)) return false;
  const others = rootsOf(test).filter((symbol2) => !isSender(symbol2));
  const isCredential = (symbol2) => chooserOfSymbol(symbol2, run) !== "sender" && !(findSource(symbol2, isSender) && symbol2.type?.kind === "uint" && findSource(test, ({ operator }) => operator === "lt"));
  return others.length === 0 || others.some(isCredential);
}
var isPrivileged = (site) => site.root?.kind === "constructor" || testsSince(site.step.known).some(({ term }) => checksAccess(term, site)) || findBefore(site.step, (step) => step.kind === "solidity" && step.what === "modifier") !== void 0;
function whoReaches(site) {
  const { step, run, root: root2 } = site;
  const isEntry = run.external && root2?.kind !== "constructor" && root2?.contract?.kind !== "library";
  if (!isEntry || run.speculative && site.contract?.kind === "abstract") return "some";
  const mayAuthorise = (other2) => DEEDS["run unseen code"](other2) || DEEDS.call(other2) || other2.kind === "solidity" && other2.what === "ecrecover";
  const [first] = run.steps;
  if (step !== first && !findBefore(step, (earlier) => mayAuthorise(earlier) ? "stop" : earlier === first))
    return "some";
  const checksLater = (later) => later.does("test") && !!findSource(later.arg(0).term, isSender);
  if (!site.does("succeed") && !reach(site, { to: (later) => later.does("succeed"), unless: checksLater }))
    return "some";
  const tested = testsSince(step.known).flatMap(({ term }) => rootsOf(term));
  const checks = tested.filter((symbol2) => mayTellCallersApart(symbol2, site) && !isLock(symbol2, site));
  return checks.length === 0 ? "anyone" : checks.every((symbol2) => isSwitch(symbol2, site)) ? "anyone, while state allows" : "some";
}
function mayTellCallersApart(symbol2, site) {
  const { origin } = symbol2;
  if (origin?.kind === "builtin") return ["caller", "origin", "address", "sload", "tload"].includes(origin.name);
  if (origin?.kind === "merged")
    return !!findSource(
      symbol2,
      (source) => source.operator === "symbol" && source.origin?.kind !== "merged" && mayTellCallersApart(source, site)
    );
  const who = chooserOfSymbol(symbol2, site.run);
  return who === "nobody" ? natureOf(symbol2) === "hash" : who !== "sender";
}
function writes(step, { origin, inputs }) {
  if (origin?.kind === "builtin")
    return isBuiltin(step, origin.name.replace("load", "store")) && step.args[0] === inputs[0];
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : void 0;
  return origin?.kind === "state" && target?.kind === "variable" && target.variable === origin.variable;
}
var isLock = (symbol2, site) => [true, false].every((backwards) => reach(site, { to: ({ step }) => writes(step, symbol2), backwards }));
function isSwitch(symbol2, { step, run }) {
  const { origin } = symbol2;
  if (origin?.kind === "builtin") return writes(step, symbol2);
  const isVariable = origin?.kind === "state" && origin.variable.kind === "state" && natureOf(symbol2) !== "account";
  return isVariable && !run.steps.some((other2) => writes(other2, symbol2));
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

// src/analysis/interpreter/symbols.ts
function newFreePointer(allocation2) {
  const bounds2 = { lo: HEAP_START, hi: POINTER_LIMIT };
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

// src/analysis/values/print.ts
var MAX_DEPTH2 = 3;
function printTerm(term, depth2 = MAX_DEPTH2) {
  if (term.value !== void 0) return hex(term.value);
  if (term.name !== void 0) return term.name;
  if (depth2 === 0) return "\u2026";
  if (term.operator === "sum") return printLinear(term.linear, depth2 - 1);
  return `${term.operator}(${term.inputs.map((input) => printTerm(input, depth2 - 1)).join(", ")})`;
}
function printLinear({ constant: constant2, parts }, depth2 = MAX_DEPTH2) {
  const summands = parts.map(({ atom, factor }) => {
    const name = atom.operator === "sum" ? `(${printTerm(atom, depth2)})` : printTerm(atom, depth2);
    return { negative: factor < 0n, text: abs(factor) === 1n ? name : `${hex(abs(factor))} * ${name}` };
  });
  if (constant2 !== 0n || parts.length === 0) summands.push({ negative: constant2 < 0n, text: hex(abs(constant2)) });
  return summands.sort((a, b) => Number(a.negative) - Number(b.negative)).map(({ negative, text }, index) => (index === 0 ? negative ? "-" : "" : negative ? " - " : " + ") + text).join("");
}

// src/analysis/interpreter/steps.ts
var NONE = [];
function anyStep({ visit, frame }, state, span, data) {
  const { known, memory, reserved, returndata } = state;
  const blank = {
    kind: data.kind,
    span,
    visit,
    frame,
    known,
    memory,
    reserved,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    order: 0,
    memos: void 0,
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
  const { known, memory, reserved, returndata } = state;
  return {
    kind: "builtin",
    span: node.span,
    visit,
    frame,
    known,
    memory,
    reserved,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    order: 0,
    memos: void 0,
    name: node.callee.name,
    node,
    args,
    result: void 0,
    read: void 0,
    write: void 0
  };
}
function assignStep({ visit, frame }, state, target, value, reference) {
  const { known, memory, reserved, returndata } = state;
  return {
    kind: "assign",
    span: target.span,
    visit,
    frame,
    known,
    memory,
    reserved,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    order: 0,
    memos: void 0,
    target,
    value,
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
  /** The most derived contract, in a run that takes it for granted. */
  contract;
  skipped = /* @__PURE__ */ new Set();
  limits = /* @__PURE__ */ new Map();
  /** Values that never change within a transaction, such as `caller()`. */
  fixed = /* @__PURE__ */ new Map();
  /** What each loop turned out to need, so that an outer loop's next pass starts from there. */
  guesses = /* @__PURE__ */ new Map();
  /** For each loop that is being solved, the outermost first: how many steps came before it. */
  openLoops = [];
  /** Steps taken so far, those of discarded passes included. */
  work = 0;
  /** Whether the code that is running decodes with ABI coder v2. */
  get validates() {
    return this.frame?.callable.abiCoder === 2;
  }
  /** Adds a step to a path. The step keeps the state as it is before it. */
  record(state, span, data) {
    return this.append(state, anyStep(this, state, span, data));
  }
  append(state, step) {
    if (++this.work > this.budget) throw new BudgetExhausted();
    if (state.ended) return step;
    this.link(state.last, step);
    step.order = this.steps.push(step) - 1;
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
  let value = values.get(name);
  if (!value) values.set(name, value = create());
  return value;
}
var typeIds = /* @__PURE__ */ new WeakMap();
var nextTypeId = 0;
function typeId(type) {
  let id = typeIds.get(type);
  if (id === void 0) typeIds.set(type, id = nextTypeId++);
  return id;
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
var TAKES_NAME = /* @__PURE__ */ new Set(["datasize", "dataoffset", "linkersymbol", "loadimmutable"]);
var CHANGED_BY_CALLS = /* @__PURE__ */ new Set(["sload", "tload", "balance", "selfbalance", "extcodesize", "extcodehash"]);
function absolutePosition(position) {
  let absolute = position;
  for (const { atom, factor } of position.linear.parts) {
    const place = atom.origin?.kind === "calldata-offset" ? atom.origin.position : void 0;
    if (place) absolute = add(absolute, times(sub(place, atom), factor));
  }
  return absolute;
}
function keyOf2(name, [argument]) {
  const operand = argument && name === "calldataload" ? absolutePosition(argument) : argument;
  return `${name} ${operand?.id ?? ""}`;
}
function defineEnvironment(machine, name, args, value) {
  machine.fixed.set(keyOf2(name, args), value);
}
function readEnvironment(machine, state, name, args) {
  const create = () => symbol(
    `${name}(${args.map((arg) => printTerm(arg, 1)).join(", ")})`,
    { kind: "builtin", name },
    { bounds: BOUNDS[name] ?? ANY_WORD, inputs: args }
  );
  if (ALWAYS_CHANGING.has(name) || TAKES_NAME.has(name)) return create();
  const key = keyOf2(name, args);
  if (!CHANGED_BY_CALLS.has(name)) return once(machine.fixed, key, create);
  return once(state.world, name.endsWith("load") ? `${key} ${machine.visit?.time ?? ""}` : key, create);
}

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
function cleaned(value, type) {
  const significant = significantBits(type);
  if (type.kind === "bool")
    return value.origin?.kind === "narrowed" && value.origin.significant === 0n ? value.origin.clean : isNonZero(value);
  if (significant === MAX_WORD) return value;
  return type.kind === "int" ? apply("signextend", constant(BigInt(type.bits / 8 - 1)), value) : and(value, constant(significant));
}
function maybeDirty(name, clean, type, cast) {
  const significant = type.kind === "bool" ? 0n : significantBits(type);
  if (significant === MAX_WORD) return clean;
  const bounds2 = { ...ANY_WORD, possible: clean.possible | MAX_WORD ^ significant, ones: clean.ones & significant };
  return symbol(
    name,
    { kind: "narrowed", clean, significant, ...cast && { cast } },
    { bounds: bounds2, inputs: [clean], type }
  );
}
function copied(name, value, type, known, cast) {
  const clean = cleaned(value, type);
  if (clean === value) return value;
  const fits2 = type.kind !== "int" && type.kind !== "fixed-bytes" && known.range(value).hi <= clean.hi;
  const earlier = value.origin?.kind === "narrowed" ? value.origin.cast : void 0;
  return fits2 ? value : maybeDirty(name, clean, type, cast ?? earlier);
}
function anyValue(name, type, {
  origin,
  inputs = [],
  controlled = false,
  clean = controlled,
  validated = clean,
  fitsCalldata = controlled
}) {
  if (isInMemory(type)) return new MemoryObject(name, type, { controlled, inputs }).address;
  if (isInCalldata(type)) return calldataReference(name, type, { controlled, fitsCalldata, parent: inputs[0] });
  if (isInStorage(type)) return symbol(`${name}.slot`, { kind: "slot" }, { inputs, type });
  const possible = type.kind === "bool" ? 1n : type.kind === "int" ? MAX_WORD : significantBits(type);
  const hi = type.kind === "enum" && validated ? BigInt(type.members - 1) : possible;
  const word = symbol(name, origin, { bounds: { lo: 0n, hi, possible }, inputs, type });
  const value = type.kind === "int" ? cleaned(word, type) : word;
  value.type = type;
  value.name = name;
  return clean ? value : maybeDirty(name, value, type);
}
var storedValue = (name, type, origin, inputs = []) => anyValue(name, type, { origin, inputs, clean: type.kind !== "bool", validated: false });
function calldataReference(name, type, traits) {
  const { controlled, parent } = traits;
  const position = traits.position && absolutePosition(traits.position);
  const stride = type.kind === "array" ? headSize(type.element) : 1n;
  const length = traits.length ?? (strideOf(type) ? symbol(
    `${name}.length`,
    { kind: "calldata-length", controlled },
    { bounds: traits.fitsCalldata ? SIZE : ANY_WORD }
  ) : void 0);
  const origin = {
    kind: "calldata-offset",
    stride,
    controlled,
    ...length && { length },
    ...parent && { parent },
    ...position && { position }
  };
  const bounds2 = traits.bounds ?? ANY_WORD;
  const offset = symbol(length ? `${name}.offset` : name, origin, { bounds: bounds2, type, inputs: parent ? [parent] : [] });
  const gap = position && minus(offset.linear, position.integer);
  if (gap) offset.laws = [gap, negate(gap)];
  return offset;
}
var isForeign = (reference) => reference.origin?.kind === "calldata-offset" ? reference.origin.controlled : objectAt(reference)?.controlled ?? false;
function headSize(type) {
  if (isInStorage(type) || isDynamic(type)) return 32n;
  if (type.kind === "array") return (type.length ?? 0n) * headSize(type.element);
  return type.kind === "struct" ? type.members.reduce((size, member) => size + headSize(member.type), 0n) : 32n;
}
function isDynamic(type) {
  if (strideOf(type)) return true;
  return type.kind === "array" ? isDynamic(type.element) : type.kind === "struct" && type.members.some((member) => isDynamic(member.type));
}
var calldataLength = ({ origin }) => origin?.kind === "calldata-offset" ? origin.length : void 0;
var withLengths = (values) => values.flatMap((value) => [value, calldataLength(value) ?? []].flat());
function asObject({ name, type }, value) {
  if (objectAt(value)) return value;
  return value.value === ZERO_SLOT ? emptyObject(name, type) : new MemoryObject(name, type, { inputs: [value] }).address;
}
var emptyObject = (name, type) => new MemoryObject(name, type, { empty: true, length: ZERO }).address;
function bind(state, variable, value) {
  const { name, type } = variable;
  state.variables.set(variable, value);
  if (isInCalldata(type) && strideOf(type))
    state.variables.set(secondSlot(variable), calldataLength(value) ?? unknown(`${name}.length`));
  else if (type.kind === "function" && type.external)
    state.variables.set(secondSlot(variable), unknown(`${name}.selector`));
}
function readLocal(state, variable) {
  const { name, type } = variable;
  const value = state.variables.get(variable) ?? anyValue(name, type, { origin: { kind: "unknown" } });
  const length = isInCalldata(type) ? state.variables.get(secondSlot(variable)) : void 0;
  if (length && length !== calldataLength(value))
    return calldataReference(name, type, {
      controlled: false,
      parent: value,
      position: value,
      length,
      bounds: state.known.range(value)
    });
  if (!isInMemory(type)) return value.origin?.kind === "narrowed" ? value : copied(name, value, type, state.known);
  const object = asObject(variable, value);
  state.variables.set(variable, object);
  return object;
}

// src/query/storage/layout.ts
function hostsOf({ contract: own, query }) {
  return own ? [own, ...query.unit?.contracts.filter((other2) => other2 !== own && other2.linearization.includes(own)) ?? []] : [];
}
var variablesIn = (contract, transient) => [...contract.storage].filter(([{ kind }]) => kind === "transient" === transient);
function variableAt({ term: { origin } }, suffix) {
  return origin?.kind === (suffix === "slot" ? "slot" : "slot-offset") && "variable" in origin ? origin.variable : void 0;
}
function split({ linear: { parts, constant: constant2 } }) {
  const [first, other2] = parts;
  if (!first) return { distance: constant2 };
  return !other2 && first.factor === 1n && first.atom.origin?.kind === "slot" ? { base: first.atom, distance: constant2 } : void 0;
}
function fieldsIn(slot, name, type, at, variable) {
  if (slot < at.slot || (slot - at.slot) * 32n >= BigInt(at.bytes)) return [];
  if (type.kind === "struct") return membersIn(slot - at.slot, name, type);
  return [{ ...at, name, type, variable, mask: lowMask(8 * at.bytes) << BigInt(8 * at.offset) }];
}
var membersIn = (slot, prefix, { members }) => members.flatMap(
  ({ name, type, placement }) => placement ? fieldsIn(slot, `${prefix}.${name}`, type, placement) : []
);
function membersAt({ term: slot, site: { step } }) {
  const { base, distance = 0n } = split(slot) ?? {};
  if (base?.type?.kind === "struct")
    return membersIn(distance, base.name?.replace(/\.slot$/, "") ?? base.type.name, base.type);
  for (const [name, { variable, suffix }] of step.visit?.block?.references ?? []) {
    if (suffix !== "slot" || variable.type.kind !== "struct") continue;
    const entry = findBefore(step, ({ kind }) => kind === "enter");
    const start = entry?.kind === "enter" ? entry.variables.get(name) : void 0;
    const index = start && sub(slot, start).value;
    const members = index === void 0 ? [] : membersIn(index, variable.name, variable.type);
    if (members.length > 0) return members;
  }
  return [];
}
function fieldsAt(slot, transient) {
  const members = membersAt(slot);
  if (members.length > 0) return [{ fields: members, named: void 0, is: (other2) => other2.is(slot) }];
  const variable = variableAt(slot, "slot");
  return (split(slot.term) ? hostsOf(slot.site) : []).flatMap((contract) => {
    const numberOf = ({ term, site }) => {
      const { base, distance } = split(term) ?? {};
      const own = base && variableAt(site.value(base), "slot");
      const start = base ? own && contract.storage.get(own)?.slot : 0n;
      return distance === void 0 || start === void 0 ? void 0 : start + distance;
    };
    const number2 = numberOf(slot);
    if (number2 === void 0) return [];
    const fields = variablesIn(contract, transient).flatMap(
      ([each, placement]) => fieldsIn(number2, each.name, each.type, placement, each)
    );
    return [
      {
        fields,
        named: variable && fields.find((field) => field.variable === variable),
        is: (other2) => numberOf(other2) === number2
      }
    ];
  });
}
var packedSlotsOf = (site) => fieldsAt(site.arg(0), site.is("tload", "tstore")).filter(({ fields }) => fields.length > 1);
var fieldsOfWord = ({ term, site }) => isResultOf(term, "sload", "tload") ? fieldsAt(site.value(term.input(0)), isResultOf(term, "tload"))[0]?.fields ?? [] : [];
function declaredFieldOf({ term, site }) {
  const inner = term.operator === "and" && term.input(1).value !== void 0 ? term.input(0) : term;
  const [amount, word = inner] = inner.operator === "shr" ? inner.inputs : [];
  const [part, other2] = amount?.linear.parts ?? [];
  const variable = part?.factor === 8n && !other2 ? variableAt(site.value(part.atom), "offset") : void 0;
  const from = amount ? amount.value : 0n;
  return fieldsOfWord(site.value(word)).find(
    (field) => variable ? field.variable === variable : BigInt(8 * field.offset) === from
  );
}

// src/query/bits.ts
function extractOf({ term, site }) {
  const whole = term.operator === "signextend" ? term.input(1) : term;
  const inner = whole.operator === "and" && whole.input(1).value !== void 0 ? whole.input(0) : whole;
  const shift2 = inner.operator === "shr" ? inner.input(0).value : void 0;
  const word = shift2 === void 0 ? inner : inner.input(1);
  const slot = isResultOf(word, "sload", "tload") ? site.value(word.input(0)) : void 0;
  return { word: site.value(word), from: Number(shift2 ?? 0n), slot, isPlain: word.operator === "symbol" };
}
var MAX_PARTS = 96;
function partsOf({ term: word, site }) {
  const parts = [];
  const pending = [{ term: word, start: 0 }];
  for (const { term, start } of pending) {
    if (pending.length > MAX_PARTS) break;
    const { constant: constant2, parts: summands } = term.linear;
    const shift2 = Math.min(...[constant2, ...summands.map(({ factor }) => factor)].map((n) => trailingZeros(wrap(n))));
    if (term.operator === "or") pending.push(...term.inputs.map((input) => ({ term: input, start })));
    else if (term.operator === "sum" && shift2 > 0)
      pending.push({ term: sum(divide(term.linear, 1n << BigInt(shift2))), start: start + shift2 });
    else parts.push({ value: site.value(term), start, bits: wrap(term.possible << BigInt(start)) });
  }
  return parts;
}
function declaredWidth({ cleaned: { term } }) {
  if (term.operator === "signextend") return 256;
  if (term.type?.kind === "enum") return bitLength(BigInt(term.type.members - 1));
  const isDeclared = term.operator === "symbol" ? term.type !== void 0 : term.operator === "and";
  const width = bitLength(term.hi);
  return isDeclared && width < 256 && term.hi === lowMask(width) ? width : void 0;
}
function shareInputs(a, b) {
  const roots2 = rootsOf(a.term);
  return rootsOf(b.term).some((root2) => roots2.includes(root2));
}
var isBitPattern = ({ term }) => term.linear.parts.some(({ atom }) => ["and", "shr", "shl"].includes(atom.operator) && atom.type === void 0);
var isBitPosition = ({ term: { operator, linear } }) => operator === "sum" && linear.parts.every(({ factor }) => factor < 0n || factor % 2n === 0n);
function signOf(value) {
  const { site, reference } = value;
  const signs = new Set(
    site.variables.flatMap(
      (each) => each.is(value) && value.constant !== 0n && !each.reference?.suffix ? each.reference?.variable.type.kind ?? [] : []
    )
  );
  if (signs.has("int") !== signs.has("uint")) return signs.has("int") ? "int" : "uint";
  if (signs.has("int")) return void 0;
  const { type } = value.nature === "loaded" && (reference?.variable ?? declaredFieldOf(value)) || {};
  if (type?.kind === "int" && type.bits === 256) return "int";
  const { operator, inputs, linear } = value.term;
  const isSigned = (term) => signOf(site.value(term)) === "int";
  const isTotal = operator === "sum" && linear.constant === 0n && linear.parts.every(({ factor }) => factor === 1n);
  return ["signextend", "sdiv", "smod"].includes(operator) || (operator === "mul" || isTotal) && inputs.every(isSigned) ? "int" : void 0;
}

// src/query/calldata.ts
var SELECTOR_SIZE = 4n;
var calldataReads = (query) => query.builtins("calldataload", "calldatacopy").map(
  (site) => site.result ? { site, position: site.arg(0), size: void 0 } : { site, position: site.arg(1), size: site.arg(2) }
);
var isOffset = ({ origin }) => origin?.kind === "calldata-offset";
function baseIn({ linear }) {
  const [base, other2] = linear.parts.filter(({ atom }) => isOffset(atom));
  return base?.factor === 1n && !other2 ? base.atom : void 0;
}
function isSlice({ origin, type }) {
  const parent = origin?.kind === "calldata-offset" ? origin.parent : void 0;
  if (!parent || !isOffset(parent)) return parent !== void 0;
  const whole = parent.type;
  return whole?.kind === "array" ? type?.kind === "array" && type.element.kind === whole.element.kind : whole?.kind !== "struct";
}
function describe(base, site) {
  const { length, stride = 1n } = base.origin?.kind === "calldata-offset" ? base.origin : {};
  const name = printTerm(base).replace(/\.offset$/, "");
  return {
    name,
    type: base.type,
    start: site.value(base),
    length: length && site.value(length),
    stride,
    isSlice: isSlice(base)
  };
}
function calldataValueAt({ term, site }) {
  const base = baseIn(term);
  return base && base.hi > 0n ? describe(base, site) : void 0;
}
function unsliced(base) {
  const parent = base.origin?.kind === "calldata-offset" && isSlice(base) ? base.origin.parent : void 0;
  const whole = parent && baseIn(parent);
  return whole ? unsliced(whole) : base;
}
function distanceToPlaced({
  term,
  site
}) {
  const [to, from] = [1n, -1n].map(
    (sign) => term.linear.parts.find(({ atom, factor }) => isOffset(atom) && factor === sign)?.atom
  );
  if (!to || from && unsliced(to) === unsliced(from)) return void 0;
  const { origin, type } = unsliced(to);
  const isPlaced = origin?.kind === "calldata-offset" && !!type && isDynamic(type) && (origin.controlled || origin.parent !== void 0);
  return isPlaced && !isSlice(unsliced(to)) ? { from: from && describe(from, site), to: describe(to, site) } : void 0;
}
function offsetLoadedFrom({ start }, { term, site }) {
  const isLoaded = (part) => {
    const [word, other2] = rootsOf(part);
    return !!word && !other2 && isResultOf(word, "calldataload") && baseIn(word.input(0)) === start.term;
  };
  const offset = term.linear.parts.find(({ atom }) => isLoaded(atom))?.atom;
  return offset && site.value(offset);
}
function testsLayout({ run }) {
  const isLayout = (symbol2) => {
    if (!isResultOf(symbol2, "calldataload")) return isOffset(symbol2);
    const position = symbol2.input(0);
    const struct = baseIn(position)?.type;
    const [items, at] = struct?.kind === "struct" ? [struct.members, position.linear.constant] : [run.root?.parameters ?? [], (position.value ?? 0n) - SELECTOR_SIZE];
    const type = itemAt(items, at)?.type;
    return type !== void 0 && isDynamic(type);
  };
  return run.steps.some((step) => step.kind === "branch" && symbolsOf(step.condition).some(isLayout));
}
function itemAt(items, offset) {
  let end = 0n;
  return offset < 0n ? void 0 : items.find(({ type }) => offset < (end += headSize(type)));
}
var parameterAt = ({ parameters }, position) => itemAt(parameters, position - SELECTOR_SIZE);
var sizeOfHeads = (items) => items.reduce((size, { type }) => size + headSize(type), 0n);
var headPosition = ({ parameters }, index) => SELECTOR_SIZE + sizeOfHeads(parameters.slice(0, index));

// src/analysis/values/evaluate.ts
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
    const value = valueAt(atom, witness, memo);
    if (value === void 0) return void 0;
    total += factor * value;
  }
  return total;
}

// src/analysis/values/derived.ts
var recurrenceOf = ({ origin }) => origin?.kind === "merged" ? origin.recurrence : void 0;
function waysOf(symbol2) {
  const { origin } = symbol2;
  if (origin?.kind !== "merged") return void 0;
  if (!origin.alternatives) return origin.recurrence?.ways;
  const paths = origin.alternatives.map(({ value, known }) => {
    const tests = /* @__PURE__ */ new Set();
    for (let test = known.conditions; test; test = test.previous) tests.add(test);
    return { value, known, tests };
  });
  const isOwn = (test) => paths.some(({ tests }) => !tests.has(test));
  return paths.map(({ value, known, tests }) => ({ value, known, tests: [...tests].filter(isOwn) }));
}
function inputsBehind(term) {
  const seen = new Set(symbolsOf(term));
  const inputs = [];
  for (const symbol2 of seen) {
    const ways = waysOf(symbol2);
    if (!ways) inputs.push(symbol2);
    const sources = [recurrenceOf(symbol2)?.first ?? [], ...(ways ?? []).map(({ value }) => value)].flat();
    for (const source of sources.flatMap(symbolsOf)) seen.add(source);
  }
  return inputs;
}

// src/analysis/values/problem.ts
var MAX_REPLAYED = 130n;
function problemOf(known, goal, free) {
  const symbols = new Set(goal.parts.flatMap(({ atom }) => symbolsOf(atom)));
  const derived = /* @__PURE__ */ new Map();
  const counters = /* @__PURE__ */ new Set();
  const relevant = /* @__PURE__ */ new Set();
  const path = testsSince(known);
  const admit = (term) => {
    for (const symbol2 of symbolsOf(term)) symbols.add(symbol2);
  };
  const isInvolved = (term) => symbols.has(term) && !isPointer(term);
  let decisive = [];
  for (let size = -1; size !== symbols.size; ) {
    size = symbols.size;
    for (const symbol2 of symbols) {
      if (isPointer(symbol2) || derived.has(symbol2) || counters.has(symbol2) || free(symbol2)) continue;
      if (isCallOutcome(symbol2)) continue;
      const [ways, recurrence] = [waysOf(symbol2), recurrenceOf(symbol2)];
      if (!ways) return void 0;
      derived.set(symbol2, ways);
      if (recurrence) {
        counters.add(recurrence.counter);
        [recurrence.counter, recurrence.first].forEach(admit);
      }
      for (const { value } of ways) admit(value);
      decisive = [...decisive, ...ways.flatMap(({ tests }) => tests)];
    }
    for (const test of [...path, ...decisive]) {
      if (test.truth === void 0 || relevant.has(test) || !mayConstrain(test.term, isInvolved)) continue;
      relevant.add(test);
      admit(test.term);
    }
  }
  const isReplayed = ({ term }) => decisive.some((test) => test.term === term && relevant.has(test));
  const isHidden = (test) => test.truth === void 0 && (testsSibling(test.term, symbols) || mayConstrain(test.term, isInvolved) && !isReplayed(test));
  if (counters.size > 1 || path.some(isHidden) || decisive.some(isHidden)) return void 0;
  const narrowed = (way) => ({ ...way, tests: way.tests.filter((test) => relevant.has(test)) });
  return {
    pointers: [...symbols].filter(isPointer),
    chosen: [...symbols].filter((symbol2) => !isPointer(symbol2) && !derived.has(symbol2)),
    derived: new Map([...derived].sort(([a], [b]) => a.id - b.id).map(([each, ways]) => [each, ways.map(narrowed)])),
    tests: path.filter((test) => relevant.has(test)).reverse()
  };
}
function passes(tests, facts, values) {
  const memo = /* @__PURE__ */ new Map();
  return tests.every(({ term, truth }) => valueAt(term, values, memo) !== 0n === truth) && facts.every((fact) => (formAt(fact, values, memo) ?? 0n) >= 0n);
}
function outcomeOf(ways, values) {
  const way = ways.find(({ tests, known }) => passes(tests, [...known.facts, ...known.presumed], values));
  return way && valueAt(way.value, values);
}
function derive({ derived }, values) {
  if (derived.size === 0) return true;
  const carried = [...derived].filter(([symbol2]) => recurrenceOf(symbol2));
  const counter = carried[0] && recurrenceOf(carried[0][0])?.counter;
  const count = (counter && values.get(counter)) ?? 0n;
  const set = (symbol2, value) => value !== void 0 && !!values.set(symbol2, value);
  const settle = (next) => [...derived].every(([symbol2, ways]) => {
    const first = recurrenceOf(symbol2)?.first;
    return set(symbol2, !first ? outcomeOf(ways, values) : next ? next.get(symbol2) : valueAt(first, values));
  });
  for (const symbol2 of derived.keys()) values.delete(symbol2);
  if (counter) values.set(counter, 0n);
  let goesOn = count <= MAX_REPLAYED && settle();
  for (let done = 1n; counter && goesOn && done <= count; done++) {
    const next = new Map(carried.map(([symbol2, ways]) => [symbol2, outcomeOf(ways, values)]));
    values.set(counter, done);
    goesOn = settle(next);
  }
  if (counter) values.set(counter, count);
  return goesOn;
}
function arrayBehind(symbol2) {
  const kind = symbol2.origin?.kind;
  const isRead2 = kind === "load" || kind === "calldata-value" || isResultOf(symbol2, "calldataload");
  if (!isRead2 || !findSource(symbol2, isIteration)) return void 0;
  return findSource(symbol2, ({ origin }) => origin?.kind === "object" || origin?.kind === "calldata-offset");
}
function testsSibling(test, symbols) {
  const arrays = [...symbols].flatMap((symbol2) => arrayBehind(symbol2) ?? []);
  return arrays.length > 0 && symbolsOf(test).some((symbol2) => arrays.some((array) => array === arrayBehind(symbol2)));
}
var isCallOutcome = ({ origin, isBoolean }) => origin?.kind === "call-result" && isBoolean;
function mayConstrain(test, isChosen) {
  return symbolsOf(test).some((symbol2) => symbol2.origin?.kind !== "call-result" && findSource(symbol2, isChosen));
}

// src/analysis/values/witness.ts
var MAX_SYMBOLS = 4;
var MAX_TRIALS = 600;
var LARGEST_USUAL = 0x10000n;
var USUAL_VALUES = [0n, 1n, 2n, 32n, 33n, 65n, 129n, LARGEST_USUAL];
var LARGEST_SIZE = 1n << 40n;
var MAX_TESTS = 100;
var hasTooManyTests = ({ conditions }) => (conditions?.depth ?? 0) > MAX_TESTS;
function searchWitness(known, goal, free, hints = []) {
  if (known.interval(goal).hi < 0n) return "none";
  const problem = problemOf(known, goal, free);
  if (!problem) return "guarded";
  const { pointers, chosen, derived, tests } = problem;
  if (chosen.length > MAX_SYMBOLS) return "gave-up";
  const witness = new Map(pointers.map((pointer, index) => [pointer, BigInt(index + 1) << 20n]));
  const allTests = [...tests, ...[...derived.values()].flat().flatMap((way) => way.tests)];
  const limits2 = allTests.flatMap(({ term }) => constantsIn(term));
  const facts = [...known.facts, ...known.presumed];
  const isInRange = (symbol2) => {
    const [{ lo, hi }, value = 0n] = [known.range(symbol2), witness.get(symbol2)];
    return lo <= value && value <= hi;
  };
  const holds2 = () => derive(problem, witness) && (formAt(goal, witness) ?? -1n) >= 0n && passes(tests, facts, witness) && [...derived.keys()].every(isInRange) && isOneExecution(witness, tests);
  const candidates = chosen.map((symbol2) => candidatesFor(symbol2, known, tests, hints, limits2));
  let trials = 0;
  const choose2 = (index) => {
    const symbol2 = chosen[index];
    if (!symbol2) return ++trials <= MAX_TRIALS && holds2();
    return !!candidates[index]?.some((value) => {
      witness.set(symbol2, value);
      return trials <= MAX_TRIALS && choose2(index + 1);
    });
  };
  return choose2(0) ? witness : trials > MAX_TRIALS ? "gave-up" : "none";
}
function candidatesFor(symbol2, known, tests, hints, limits2) {
  const { lo, hi } = known.range(symbol2);
  const isBlind = symbol2.origin?.kind === "iterations" && hi > LARGEST_USUAL && !tests.some(({ term }) => dependsOn(term, symbol2));
  const isSize2 = hi <= LARGEST_SIZE || symbol2.origin?.kind === "object-length";
  const most = isBlind ? 1n : isSize2 ? min(hi, max(lo, LARGEST_USUAL)) : hi;
  const large = most > LARGEST_SIZE ? [most, most & ~0xffn] : [most];
  return [.../* @__PURE__ */ new Set([...hints, lo, ...USUAL_VALUES, ...limits2, ...large])].filter(
    (each) => each >= lo && each <= most
  );
}
function findWitness(...question) {
  const finding2 = searchWitness(...question);
  return typeof finding2 === "string" ? void 0 : finding2;
}
var Searches = class {
  gaveUp = false;
  find(...question) {
    const finding2 = searchWitness(...question);
    this.gaveUp ||= finding2 === "gave-up";
    return typeof finding2 === "string" ? void 0 : finding2;
  }
};
function isOneExecution(witness, tests) {
  return [...witness].every(([symbol2, value]) => {
    const { origin } = symbol2;
    if (origin?.kind === "object-length")
      return origin.object.lengths.every((each) => (witness.get(each) ?? value) === value);
    if (origin?.kind !== "iterations") return true;
    const stops = tests.filter(({ term, truth }) => isUnequal(term, truth) && symbolsOf(term).includes(symbol2));
    if (stops.length > 0 && value > MAX_REPLAYED) return false;
    for (let done = 0n; stops.length > 0 && done < value; done++) {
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
    const value = symbolsOf(test.term).includes(counter) ? valueAt(test.term, witness) : void 0;
    if (value !== void 0 && test.truth === (value === 0n)) return true;
  }
  return false;
}
function isUnequal(test, truth) {
  if (test.operator === "iszero") return isUnequal(test.input(0), !truth);
  return truth ? test.operator === "sum" || test.operator === "xor" : test.operator === "eq";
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
var BORROWED = -Infinity;
function allowedRegion(access, known, { pointer, reserved }) {
  const { address, start, end } = access;
  if (address.lo < HEAP_START && known.proves(shift(negate(end), HEAP_START))) return LOW;
  if (access.region.kind === "object" && liesWithin(access, access.region.object, known)) return access.region;
  if (known.proves(minus(start, known.integer(pointer)))) return FREE;
  for (const range of reserved) {
    if (range.readOnly && access.mode === "write") continue;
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
  const searches2 = new Searches();
  const witness = showBreach(access, cause, known, rights, searches2);
  return { kind: "access", span, access, cause, certain: witness !== void 0, witness, gaveUp: searches2.gaveUp };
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
function showBreach(access, cause, known, rights, searches2) {
  const { end, region, size } = access;
  const touching = known.assume(size, true);
  if (!touching) return void 0;
  switch (cause) {
    case "low-overflow":
    case "fixed-address":
      return showsOverflow(access, HEAP_START, touching, searches2);
    case "below-pointer":
    case "unknown-address":
      return wildWitness(access, touching, searches2);
    case "past-object": {
      if (region.kind !== "object") return void 0;
      const { object } = region;
      const [capacity] = object.sizes(touching, true);
      const excess = capacity && minus(minus(end, object.address.linear), capacity);
      if (!excess || !object.fresh || object.lengths.length > 1) return wildWitness(access, touching, searches2);
      const isLatest = rights.pointer.origin?.kind === "free-pointer" && rights.pointer.origin.object === object;
      if (isLatest || access.mode === "read" && size.value === 32n) return wildWitness(access, touching, searches2);
      return searches2.find(touching, shift(excess, -1n), isChoosable) ?? wildWitness(access, touching, searches2);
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
function wildWitness({ address }, known, searches2) {
  for (const { atom } of address.linear.parts) {
    if (!isControlled(atom)) continue;
    const witness = searches2.find(known, shift(single(atom), -(MEMORY_LIMIT << 200n)), isControlled);
    if (witness) return witness;
  }
  return void 0;
}
function showsOverflow({ end }, limit, known, searches2 = new Searches()) {
  const isSize2 = (symbol2) => isChoosable(symbol2) || isLength(symbol2) || symbol2.origin?.kind === "returndata-size" && !symbol2.origin.precompiled;
  return searches2.find(known, shift(end, -limit - 1n), isSize2);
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
  if (region.kind !== "object") return region.kind === "reserved" && region.since !== BORROWED;
  const { object } = region;
  write.hitsLength ??= object.stride !== void 0 && !step?.known.proves(shift(minus(step.known.integer(address), object.address.linear), -32n));
  return write.hitsLength;
}
function lengthWrites(history, since) {
  const touched = /* @__PURE__ */ new Map();
  for (let node = history; node.previous && node.event.time > since; node = node.rowStart ?? node.previous) {
    for (const write of writesIn(node.event)) {
      const { region } = write;
      if (region.kind === "object" && (write.roams || !touched.has(region.object)) && mayHitLength(write))
        touched.set(region.object, write);
    }
  }
  return touched;
}
function heapPieces(history, place, size, known, openedAt) {
  const object = place.region.kind === "object" ? place.region.object : void 0;
  const isLength2 = object?.stride !== void 0 && !object.isView && place.address === object.address && size <= 32;
  const pieces = [];
  let gaps = [{ from: 0, to: size }];
  const finish = (rest) => [...pieces, ...gaps.map((gap) => ({ ...gap, ...rest }))].sort((a, b) => a.from - b.from);
  let node = history;
  for (let looked = 0; looked < MAX_LOOKBACK; looked++) {
    if (isLength2 && node.rowStart && node.rowStart.event.time > object.time) node = node.rowStart;
    const { event, previous } = node;
    if (object?.fresh && event.time < object.time) return finish({ source: "initial", event });
    if (event.kind === "barrier" || !previous) {
      const isNew2 = place.region.kind === "free" && place.start.parts.some(({ atom }) => atom.id > event.time);
      return finish({ source: object ? "initial" : isNew2 ? "unwritten" : "unknown", event });
    }
    if (event.kind === "fog" && event.isOpaque && (event.hidesLengths || !isLength2)) {
      return finish({ source: "unknown", event });
    }
    for (const write of writesIn(event)) {
      if (isLength2 && (write.region.kind === "object" || write.region.kind === "reserved") && !mayHitLength(write))
        continue;
      const distance = gapBetween(place.start, write.start);
      const reach2 = gapBetween(place.start, write.end);
      if (distance !== void 0 && (distance >= size || reach2 !== void 0 && reach2 <= 0)) continue;
      const isExact = write.certain && distance !== void 0;
      const end = isExact ? reach2 ?? (known.proves(minus(write.end, place.end)) ? size : void 0) : void 0;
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
function isDisjoint(place, write, known, openedAt) {
  const [read, written] = [place.region, write.region];
  let apart;
  if (read.kind === "object" && written.kind === "object" && read.object !== written.object) {
    if (read.object.isView || written.object.isView) return false;
    const newer = read.object.time < written.object.time ? written : read;
    if (newer.object.fresh) return true;
    apart = minus(written.object.address.linear, read.object.address.linear);
  } else if (read.kind === "object" && written.kind !== "object") {
    const isBeyond = written.kind === "free" && (write.time > openedAt || write.time > read.object.time);
    if (isBeyond || liesOutside(read.object, written)) return true;
  } else if (written.kind === "object" && read.kind !== "object") {
    if (read.kind === "free" || liesOutside(written.object, read)) return true;
  }
  const misses = (range, given) => {
    const [start, end] = apart ? [minus(range.start, apart), minus(range.end, apart)] : [range.start, range.end];
    return given.proves(minus(start, place.end), 1) || given.proves(minus(place.start, end), 1);
  };
  if (misses(write, known)) return true;
  const { each, step } = write;
  if (!each || !step || write.roams) return false;
  return [...place.start.parts, ...place.end.parts].every(({ atom }) => atom.id < each.since) && misses(each, step.known);
}
var liesOutside = (object, region) => region.kind === "low" || region.kind === "reserved" && (object.fresh || object.time < region.since);

// src/analysis/memory/low.ts
var CELLS = 128;
var WORD_STARTS = [0, 32, 64, 96];
var emptyCells = new Array(CELLS).fill(void 0);
var overwrite = (cells, write, from, to) => cells.slice().fill(write, from, to);
var wordWrite = (at, content) => writeOf(placeOf(Knowledge.empty, constant(BigInt(at)), WORD, LOW), content);
var withWord = (cells, at, value) => overwrite(cells, wordWrite(at, { kind: "word", value }), at, at + 32);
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
  const { kind, value } = write.content;
  const bytes = to - from;
  if (bytes === 32 || from === skip && isPointersLowPart(write, skip, to)) return value;
  const rightAligned = kind === "byte" ? value : shiftRight(value, 8 * (32 - skip - bytes));
  return shiftLeft(and(rightAligned, constant(lowMask(8 * bytes))), 8 * (32 - to));
}
var isPointersLowPart = ({ address, content }, skip, to) => address.value === FREE_POINTER && to === 32 && lowMask(8 * (32 - skip)) >= MEMORY_LIMIT && "value" in content && baseOf(content.value) !== void 0;
function lowWord(memory, at, known = Knowledge.empty) {
  const { cells } = memory;
  const write = cells[at];
  if (write?.content.kind === "word" && write.address.value === BigInt(at) && isAllOf(cells, at, write))
    return write.content.value;
  const pieces = lowPieces(cells, at, at + 32, known);
  const whole = pieces.length === 1 ? pieces[0] : void 0;
  return (whole && pieceValue(whole)) ?? compose(constant(BigInt(at)), pieces);
}
function isAllOf(cells, at, write) {
  for (let cell = at + 1; cell < at + 32; cell++) if (cells[cell] !== write) return false;
  return true;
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
    if (event.time < memory.openedAt)
      return object.empty ? ZERO : remembered(event, `length ${address.id}`, () => object.newLength());
  }
  const type = object.typeAt(address);
  if (!type || !isInMemory(type) || !known.provesAtMost(object.stride ? offsetBy(object.address, 32n) : object.address, address)) {
    return compose(address, pieces);
  }
  const { controlled, isView } = object;
  const name = type === (object.type.kind === "array" && object.type.element) ? `${object.name}[\u2026]` : `${object.name}.\u2026`;
  const create = () => new MemoryObject(name, type, { controlled, isView, inputs: [address] }).address;
  return remembered(event, `object ${address.id}`, create);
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
    return mayReachZeroSlot(object, address, known);
  }
  if (region.kind !== "low" || known.range(address).hi + known.range(size).hi <= ZERO_SLOT) return false;
  for (let node = memory.history; node.previous && node.event.time > memory.openedAt; node = node.previous) {
    if (node.event.kind === "fog" && node.event.hidesLengths) return true;
    if (writesIn(node.event).some(mayHitLength)) return true;
  }
  return false;
}
var mayReachZeroSlot = (object, address, known) => object.mayBeZeroSlot && !object.lengths.some((length) => known.range(length).lo > 0n) && !known.provesAtMost(offsetBy(object.address, 32n), address);
function precedesZeroSlotWrite({ cells, openedAt }, { source, write }) {
  if (source !== "written" || !write || write.time < openedAt) return false;
  return cells.slice(Number(ZERO_SLOT)).some((cell) => cell !== void 0 && cell.time > write.time);
}
function compose(address, pieces) {
  const values = pieces.map(pieceValue);
  if (values.every((value) => value !== void 0)) return values.reduce(or, ZERO);
  let latest;
  for (const { event } of pieces) if (event && (!latest || event.time > latest.time)) latest = event;
  const isSettled = pieces.every(({ event, source }) => event !== void 0 || source === "unwritten");
  let key = `${address.id}`;
  for (const { to, source, write } of pieces) key += ` ${to}${source}${write?.time ?? ""}`;
  return remembered(isSettled ? latest : void 0, key, () => unknownWord(address, pieces, values));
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
function remembered(event, key, create) {
  if (!event) return create();
  event.loads ??= /* @__PURE__ */ new Map();
  let value = event.loads.get(key);
  if (!value) event.loads.set(key, value = create());
  return value;
}

// src/query/calls.ts
var SELECTOR_SIZE2 = 4n;
var MAX_INPUT = 0x200n;
var Call = class {
  constructor(site, result, size) {
    this.site = site;
    this.result = result;
    this.size = size;
  }
  site;
  result;
  size;
  answers = [];
  get creates() {
    return CREATIONS.includes(this.site.name);
  }
  get target() {
    return this.creates ? this.result : this.site.arg(this.site.isBuiltin ? 1 : 0);
  }
  /** The ether that assembly sends with it, if it may send any. */
  get ether() {
    return this.site.is("call") && this.site.arg(2).max > 0n ? this.site.arg(2) : void 0;
  }
  get hasInput() {
    return this.site.step.kind !== "builtin" || this.site.step.read !== void 0;
  }
  get hasOutputArea() {
    return this.site.step.kind === "builtin" && this.site.step.write !== void 0;
  }
  /** The values that its input is made from, as far as they are known. */
  get input() {
    const { step, args } = this.site;
    if (step.kind !== "builtin") return args.slice(1);
    if (!step.read) return [];
    const pieces = step.memory.piecesAt(
      step.read,
      Number(min(step.read.size.value ?? SELECTOR_SIZE2, MAX_INPUT)),
      step.known
    );
    const words2 = pieces.flatMap(({ write }) => write && "value" in write.content ? write.content.value : []);
    return [...words2, ...symbolsOf(step.read.address)].map((term) => this.site.value(term));
  }
  /** Whether the contract picks the function that assembly calls, and does not pass on what it was sent. */
  get picksFunction() {
    const region = this.site.step.kind === "builtin" ? this.site.step.read?.region : void 0;
    if (region?.kind !== "object") return region !== void 0 && this.input[0]?.constant !== void 0;
    const encodes = ({ result, name }) => result?.term === region.object.address && /^abi\.encode[WC]/.test(name);
    return reach(this.site, { to: encodes, backwards: true, nearby: true }) !== void 0;
  }
  /** Its size, and the length of the `bytes` in which Solidity holds what it returns. */
  get sizes() {
    const { step } = this.site;
    const data = step.kind === "solidity" ? objectAt(step.results[1] ?? ZERO) : void 0;
    return [.../* @__PURE__ */ new Set([this.size.term, ...data?.lengths ?? []])].map((size) => this.site.value(size));
  }
  /** It returns so many bytes, and the words after them read as what was there before. */
  returning(bytes) {
    const missing2 = this.answers.flatMap(
      ({ word, offset, leftover }) => leftover && offset >= bytes ? [[word, leftover]] : []
    );
    return [...this.sizes.map((size) => [size, bytes]), ...missing2];
  }
};
var callBehind = ({ origin }) => origin?.kind === "returndata-size" ? origin.call : void 0;
function findCalls(query) {
  const calls = /* @__PURE__ */ new Map();
  const lowLevel = query.facts.steps("solidity").flatMap(({ step, run }) => CALLS.includes(step.what) ? query.siteOf(step, run) : []);
  for (const site of [...query.builtins(...CALLS, ...CREATIONS), ...lowLevel]) {
    const { result, step } = site;
    const after2 = step.next[0]?.returndata;
    const size = result && after2 && findSource(after2, (source) => callBehind(source) === result.term);
    if (size) calls.set(result.term, new Call(site, result, site.value(size)));
  }
  const runs = new Set([...calls.values()].map(({ site }) => site.run));
  for (const { step, run } of runs.size > 0 ? query.facts.builtins("mload") : [])
    if (runs.has(run) && step.result?.origin?.kind === "load") addAnswer(query.siteOf(step, run), calls);
  return calls;
}
var callsIn = (query) => [...query.once(findCalls).values()];
function callOf(value) {
  return value?.site.query.once(findCalls).get(callBehind(value.term) ?? value.term);
}
function sourceOf({ step, result: word }) {
  const origin = word?.term.origin;
  if (step.kind !== "builtin" || origin?.kind !== "load") return void 0;
  const flag2 = origin.address.linear.parts.find(
    ({ atom, factor }) => atom.origin?.kind === "call-result" && factor === 1n
  )?.atom;
  const address = flag2 ? sub(origin.address, sub(flag2, step.known.range(flag2).hi === 0n ? ZERO : ONE)) : origin.address;
  for (const { write } of flag2 ? step.memory.pieces(address, 32, step.known) : origin.pieces) {
    if (!write?.step) continue;
    const { content, step: writer } = write;
    const isCopy2 = isBuiltin(writer, "returndatacopy") && writer.args[1] === ZERO;
    const result2 = content.kind === "output" ? content.call : isCopy2 ? callBehind(writer.returndata) : void 0;
    if (result2) return { result: result2, address, start: write, writer };
  }
  const region = step.read?.region;
  const result = region?.kind === "object" ? callBehind(region.object.lengths[0] ?? ZERO) : void 0;
  return result && region?.kind === "object" ? { result, address, start: region.object, writer: void 0 } : void 0;
}
function addAnswer(load2, calls) {
  const source = sourceOf(load2);
  const call = source && calls.get(source.result);
  if (!call || !load2.result) return;
  const { address, start, writer } = source;
  const { parts, constant: skip } = minus(address.linear, start.address.linear);
  const offset = writer ? skip : skip - 32n;
  const size = start.size?.value ?? offset + 32n;
  const overlap2 = min(offset + 32n, size) - max(offset, 0n);
  if (parts.length > 0 || overlap2 <= 0n || overlap2 < min(size, 20n)) return;
  const old = writer && loadAt(writer.memory, address, writer.known);
  const pieces = old?.origin?.kind === "load" ? old.origin.pieces : [];
  const leftover = old && load2.value(pieces.reduce((word, piece) => or(word, pieceValue(piece) ?? ZERO), old));
  call.answers.push({
    load: load2,
    word: load2.result,
    offset: offset - offset % 32n,
    left: leftAt(address, old, call.site),
    leftover
  });
}
function leftAt(address, old, { step: call, root: root2 }) {
  if (!old) return "the memory after those bytes";
  const input = call.kind === "builtin" ? call.read : void 0;
  const gap = input && minus(address.linear, input.address.linear);
  const isInput = gap?.parts.length === 0 && gap.constant > -32n && gap.constant < (input?.size.value ?? 32n);
  if (isInput) return old === ZERO ? "preset" : "its own input";
  const pieces = old.origin?.kind === "load" ? old.origin.pieces : void 0;
  const isChosen = pieces?.every(({ source, write }) => source === "initial" || write?.content.kind === "copy") ?? old.value !== void 0;
  const isBlank3 = root2?.visibility === "external" && address.hi < 0x40n && pieces?.every(({ source }) => source === "unwritten");
  return isChosen ? "preset" : isBlank3 ? "blank scratch space" : "old memory";
}

// src/query/completion.ts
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
var completesWithin = (part, { statements }) => new Completion().block(part, scopeOf(statements, void 0)).regular;
function completionOf(body) {
  const known = outcomes.get(body);
  if (known) return known;
  const completion = new Completion();
  const { regular } = completion.block(body, void 0);
  const outcome = { completes: regular, dead: completion.dead };
  outcomes.set(body, outcome);
  return outcome;
}

// src/query/encoding.ts
function isAtOtherEnd({ cleaned: { bits } }, type) {
  const meant = significantBits(type);
  if (meant === MAX_WORD || type.kind === "int" || (bits & ~meant) === 0n) return false;
  const width = bitLength(meant) - trailingZeros(meant);
  return (bits & ~(type.kind === "fixed-bytes" ? lowMask(width) : MAX_WORD ^ lowMask(256 - width))) === 0n;
}
function wordOfData(site, distance) {
  const { step } = site;
  if (step.kind !== "builtin" || !step.read) return void 0;
  const address = offsetBy(step.read.address, distance);
  const store2 = step.memory.pieces(address, 1, step.known)[0]?.write?.step;
  return { word: site.value(loadAt(step.memory, address, step.known)), store: store2 && site.at(store2) };
}
function selectorOf(site) {
  const { step } = site;
  const [piece, other2] = step.kind === "builtin" && step.read && step.read.size.lo >= 4n ? step.memory.piecesAt(step.read, 4, step.known) : [];
  const word = piece && !other2 ? pieceValue(piece)?.value : void 0;
  return word && piece?.write?.step ? { selector: word >> 224n, store: site.at(piece.write.step) } : void 0;
}
function misencodingOf(site, items, skip = 0n) {
  const size = site.arg(1);
  const needed = skip + sizeOfHeads(items) + 32n * BigInt(items.filter(({ type }) => strideOf(type)).length);
  if (size.constant !== void 0 && size.constant < needed) return { kind: "short", size: size.constant, needed };
  for (const [index, { type }] of items.entries()) {
    const head = wordOfData(site, skip + sizeOfHeads(items.slice(0, index)));
    if (head && !isDynamic(type) && isAtOtherEnd(head.word, type))
      return { kind: "misaligned", index, store: head.store };
    const start = strideOf(type) && head?.word.constant !== void 0 ? skip + head.word.constant : void 0;
    const length = start === void 0 ? void 0 : wordOfData(site, start)?.word;
    if (start === void 0 || !length) continue;
    const stride = type.kind === "array" ? headSize(type.element) : 1n;
    const spare = sub(size.term, offsetBy(times(length.term, stride), start + 32n)).value;
    if (spare !== void 0 && signed(spare) < 0n) return { kind: "cut", index, missing: -signed(spare) };
    if (spare === 0n && stride === 1n && (length.bits & 31n) !== 0n) return { kind: "unpadded", index };
  }
  return void 0;
}
function forwardedAnswerAt(site) {
  const read = site.step.kind === "builtin" ? site.step.read : void 0;
  const object = read?.region.kind === "object" ? read.region.object : void 0;
  if (!read || !object?.lengths.includes(read.size) || read.address !== offsetBy(object.address, 32n)) return void 0;
  const call = findBefore(site.step, (earlier) => earlier.kind === "solidity" && earlier.results[1] === object.address);
  const isArgument = (each) => each.type?.kind === "bytes" && each.max > 0n && (each.nature === "pointer" ? !!each.parameter : chooser(each) === "sender");
  return call && site.at(call).args.some((operand) => operand.dependsOn(isArgument)) ? object.name : void 0;
}

// src/query/show/scenario.ts
var Scenario = class _Scenario {
  constructor(values = /* @__PURE__ */ new Map(), aliases = /* @__PURE__ */ new Map(), isDoubtful = false, hasForgotten = false) {
    this.values = values;
    this.aliases = aliases;
    this.isDoubtful = isDoubtful;
    this.hasForgotten = hasForgotten;
  }
  values;
  aliases;
  isDoubtful;
  hasForgotten;
  copy(keeps) {
    const kept = (map) => new Map(keeps ? [...map].filter(([symbol2]) => keeps(symbol2)) : map);
    return new _Scenario(kept(this.values), kept(this.aliases), this.isDoubtful, this.hasForgotten);
  }
  /** In a loop's next turn, the symbols that were made since its start stand for other values. */
  inNextTurn(start) {
    const next = this.copy(({ id }) => id < start);
    next.hasForgotten ||= next.aliases.size < this.aliases.size;
    return next;
  }
  has(symbol2) {
    return this.values.has(symbol2) || this.aliases.has(symbol2);
  }
  /** What a symbol stands for. The unused bits of a narrow value are taken to be zero. */
  aliasOf(symbol2) {
    return this.aliases.get(symbol2) ?? (symbol2.origin?.kind === "narrowed" ? symbol2.origin.clean : void 0);
  }
  /** Undefined if it turns on a symbol without a value. `memo` may hold values for any terms. */
  valueOf(term, memo = /* @__PURE__ */ new Map()) {
    if (term.operator === "constant") return term.lo;
    if (memo.has(term)) return memo.get(term);
    const value = this.values.get(term) ?? this.evaluate(term, memo);
    memo.set(term, value);
    return value;
  }
  /** The symbols without a value on which a term still turns. */
  unknownsOf(term, memo = /* @__PURE__ */ new Map()) {
    const unknowns = [];
    const seen = /* @__PURE__ */ new Set([term]);
    for (const each of seen) {
      if (this.valueOf(each, memo) !== void 0) continue;
      const choice = each.operator === "select" ? this.valueOf(each.input(0), memo) : void 0;
      const alias = choice === void 0 ? this.aliasOf(each) : each.input(choice === 0n ? 2 : 1);
      if (alias) seen.add(alias);
      else if (each.operator === "symbol") unknowns.push(each);
      else for (const input of each.inputs) seen.add(input);
    }
    return unknowns;
  }
  evaluate(term, memo) {
    const { operator, inputs } = term;
    if (operator === "symbol") {
      const alias = this.aliasOf(term);
      return alias && this.valueOf(alias, memo);
    }
    if (operator === "sum") return this.sumOf(term.linear, memo);
    const [a, b, c] = inputs.map((input) => this.valueOf(input, memo));
    if (!isPure(operator)) return a === void 0 ? b === c ? b : void 0 : a === 0n ? c : b;
    if ((operator === "and" || operator === "mul") && (a === 0n || b === 0n)) return 0n;
    if (operator === "lt" && (a ?? term.input(0).lo) >= (b ?? term.input(1).hi)) return 0n;
    if (operator === "lt" && (a ?? term.input(0).hi) < (b ?? term.input(1).lo)) return 1n;
    if (operator === "or" && term.isBoolean && (a === 1n || b === 1n)) return 1n;
    if (operator === "eq" && a === void 0 && b === void 0) {
      const difference = this.sumOf(minus(term.input(0).linear, term.input(1).linear), memo);
      return difference === void 0 ? void 0 : BigInt(difference === 0n);
    }
    if (a === void 0 || inputs.length > 1 && b === void 0 || inputs.length > 2 && c === void 0)
      return void 0;
    return compute(operator, a, b, c);
  }
  sumOf({ constant: constant2, parts }, memo) {
    let total = constant2;
    for (const { atom, factor } of parts) {
      const value = this.valueOf(atom, memo);
      if (value === void 0) return void 0;
      total += factor * value;
    }
    return wrap(total);
  }
};
function testsOfAlternative({ known }, all4) {
  const shared = all4.map((each) => each.known.conditions).reduce(commonTests);
  return testsSince(known, { conditions: shared });
}
function commonTests(a, b) {
  while (a !== b) {
    if ((a?.depth ?? 0) >= (b?.depth ?? 0)) a = a?.previous;
    else b = b?.previous;
  }
  return a;
}

// src/query/show/sources.ts
var Sources = class {
  constructor(run) {
    this.run = run;
  }
  run;
  inputs = /* @__PURE__ */ new Map();
  all = /* @__PURE__ */ new Map();
  sets = /* @__PURE__ */ new Map();
  iterated = /* @__PURE__ */ new Map();
  compared;
  /** The symbols that decide a value by arithmetic and by the choice of a path. */
  inputsOf(term) {
    return this.collect(term, this.inputs, decidersOf);
  }
  /** Also those behind a lookup, a hash or unseen code. */
  allOf(term) {
    return this.collect(term, this.all, (symbol2) => [...decidersOf(symbol2), ...feedersOf(symbol2)]);
  }
  /** Whether a symbol is among all those of a term. */
  has(term, symbol2) {
    const all4 = this.allOf(term);
    if (all4.length <= FEW) return all4.includes(symbol2);
    let set = this.sets.get(all4);
    if (!set) this.sets.set(all4, set = new Set(all4));
    return set.has(symbol2);
  }
  /** The arrays of which a term takes an element that changes in a loop. */
  iteratedIn(term) {
    let arrays = this.iterated.get(term);
    if (arrays) return arrays;
    arrays = this.allOf(term).flatMap((symbol2) => {
      const container = containerOf(symbol2);
      return container && findSource(symbol2, isIteration) ? container : [];
    });
    this.iterated.set(term, arrays);
    return arrays;
  }
  /** The comparisons anywhere in the run that a symbol goes into, with or without a branch. */
  comparisonsOf(symbol2) {
    if (!this.compared) {
      this.compared = /* @__PURE__ */ new Map();
      const tests = this.run.steps.flatMap(
        (step) => step.kind === "branch" ? step.condition : isBuiltin(step, ...COMPARISONS, "iszero") && step.result || []
      );
      for (const test of new Set(tests)) for (const input of this.inputsOf(test)) append(this.compared, input, test);
    }
    return this.compared.get(symbol2) ?? [];
  }
  collect(term, memo, behind) {
    let symbols = memo.get(term);
    if (symbols) return symbols;
    const seen = /* @__PURE__ */ new Set([term]);
    for (const each of seen) {
      if (seen.size > MAX_PARTS2) break;
      for (const input of each.operator === "symbol" ? behind(each) : each.inputs) seen.add(input);
    }
    memo.set(term, symbols = [...seen].filter(({ operator }) => operator === "symbol"));
    return symbols;
  }
};
var MAX_PARTS2 = 400;
var FEW = 12;
var sourcesIn = perRun((run) => new Sources(run));
function decidersOf({ origin }) {
  if (origin?.kind === "narrowed") return [origin.clean];
  const alternatives = origin?.kind === "merged" ? origin.alternatives ?? [] : [];
  return alternatives.flatMap((each) => [
    each.value,
    ...testsOfAlternative(each, alternatives).map(({ term }) => term)
  ]);
}
function feedersOf(symbol2) {
  const { origin, inputs } = symbol2;
  if (origin?.kind === "call-result" || origin?.kind === "calldata-offset" || origin?.kind === "object") return [];
  if (origin?.kind === "builtin") return origin.name === "calldataload" ? [] : inputs;
  if (origin?.kind === "load") return inputs.slice(1);
  return origin?.kind === "merged" || origin?.kind === "narrowed" ? inputs : inputs.flatMap(withLengths2);
}
function withLengths2(term) {
  const { origin } = term;
  if (origin?.kind === "calldata-offset") return origin.length ? [term, origin.length] : [term];
  const object = objectAt(term);
  return object ? [term, ...object.lengths, ...object.fresh ? term.inputs.flatMap(withLengths2) : []] : [term];
}
var isContainer = (term) => natureOf(term) === "calldata offset" || objectAt(term) !== void 0;
var containers = /* @__PURE__ */ new WeakMap();
function containerOf(symbol2) {
  if (natureOf(symbol2) !== "loaded" && symbol2.origin?.kind !== "calldata-value") return void 0;
  if (!containers.has(symbol2)) containers.set(symbol2, findSource(symbol2, isContainer));
  return containers.get(symbol2);
}

// src/query/guards.ts
function guardsOn(value) {
  const { site } = value;
  const { step, run } = site;
  const roots2 = rootsOf(value.term);
  const sources = sourcesIn(run);
  const guards = [];
  const note2 = (term, truth, isBefore, isUnseen) => {
    const looked = isUnseen ? withLengths2(term) : [term];
    if (!looked.some((each) => roots2.some((root2) => sources.has(each, root2)))) return;
    const isLookup = (symbol2) => !roots2.includes(symbol2) && !["merged", "narrowed"].includes(symbol2.origin?.kind ?? "") && sources.allOf(symbol2).some((each) => roots2.includes(each));
    const kind = isUnseen ? "unseen" : sources.inputsOf(term).some(isLookup) ? "lookup" : "test";
    guards.push({ kind, isBefore, subject: site.value(term), narrows: kind !== "test" || narrows(term, truth, roots2) });
  };
  for (const { term, truth } of testsSince(step.known)) note2(term, truth, true, truth === void 0);
  for (const { parts } of step.known.facts) {
    const [own, others] = [true, false].map(
      (is) => parts.filter(({ atom }) => rootsOf(atom).some((root2) => roots2.includes(root2)) === is)
    );
    if (own?.[0] && others?.[0]) note2(own[0].atom, void 0, true, false);
  }
  for (const later of laterChecks.of(site.step, () => checksAfter(site)))
    for (const term of actedOn(later)) note2(term, void 0, false, !DEEDS.test(later));
  for (const flag2 of new Set(roots2.flatMap((root2) => flagsOn(run, root2))))
    guards.push({
      kind: "flag",
      isBefore: flag2.id < (site.result?.term.id ?? Infinity),
      subject: site.value(flag2),
      narrows: true
    });
  return guards;
}
var laterChecks = new Memo();
function checksAfter(site) {
  const checks = [];
  const note2 = (later) => {
    if (later.does("test") || later.does("run unseen code")) checks.push(later.step);
    return false;
  };
  reach(site, { to: note2, nearby: true });
  return checks;
}
function narrows(test, truth, roots2) {
  if (!rootsOf(test).some((symbol2) => roots2.includes(symbol2))) return false;
  if (truth === void 0) return true;
  if (test.operator === "iszero") return narrows(test.input(0), !truth, roots2);
  if (test.operator === (truth ? "and" : "or")) return test.inputs.some((part) => narrows(part, truth, roots2));
  return test.operator === "eq" ? truth : !truth || test.operator !== "symbol";
}
var branchedOn = perRun(({ steps }) => {
  const tests = (step) => DEEDS.test(step) ? actedOn(step) : step.next.flatMap(
    (next) => next.kind === "merge" || next.kind === "loop" ? [] : testsSince(next.known, step.known).map(({ term }) => term)
  );
  const parts = new Set(steps.flatMap(tests));
  for (const part of parts)
    if (part.operator !== "symbol" || part.origin?.kind === "merged" && !part.origin.loop || part.origin?.kind === "narrowed")
      for (const input of part.inputs) parts.add(input);
  return parts;
});
function flagsOn(run, symbol2) {
  const isBranchedOn = (test) => branchedOn(run).has(test) || test.operator === "iszero" && branchedOn(run).has(test.input(0)) && test.input(0).isBoolean;
  return sourcesIn(run).comparisonsOf(symbol2).filter((test) => !isBranchedOn(test));
}
var testsBefore = ({ step }) => testsSince(step.known).flatMap(({ span, truth }) => span && truth !== void 0 ? { span, truth } : []);

// src/query/loop-body.ts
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
    return steps.filter((step) => DEEDS.test(step) && decides(step)).flatMap(actedOn);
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

// src/query/loops.ts
function stallOf({ step, run }) {
  const loop = step.kind === "loop" ? step.node : void 0;
  if (step.kind !== "loop" || !loop || step.previous.length < 2 || run.exhausted) return void 0;
  const body = new LoopBody(step, run);
  return stallAtExits(loop, body) ?? (hasIdlePath(loop, body) ? { kind: "idle", loop } : void 0);
}
function stallAtExits(loop, body) {
  const test = findAfter(body.head, (step) => step.kind === "branch" && step.test === loop.test);
  if (test?.kind !== "branch") return void 0;
  const { condition } = test;
  if (body.varies(condition)) return recedes(loop, body, condition) ? { kind: "recedes", loop } : void 0;
  if (body.hasPlainExit(loop.body)) return void 0;
  const hasJump = someNode(loop.body, ({ kind }) => kind === "break" || kind === "leave");
  const hasNoExit = loop.test.kind === "literal" && !hasJump;
  const reverting = hasNoExit && body.exits(false).length === 0;
  const exits = body.exits(reverting);
  const guards = exits.flatMap((exit) => body.guardsOf(exit, reverting));
  const lastResorts = exits.length === 0 && hasJump ? body.exits(true).flatMap((exit) => body.guardsOf(exit, true)) : [];
  if ([...guards, ...lastResorts].some((guard) => body.varies(guard))) return void 0;
  const [settled] = body.settling;
  if (!settled) return { kind: hasNoExit && guards.length === 0 ? "endless" : "unchanged", loop };
  const stays = body.head.known.assume(equal(...settled), true)?.assume(condition, true);
  return stays && dependsOn(condition, settled[0]) ? { kind: "settles", loop, variable: settled[0].name } : void 0;
}
function recedes({ test }, body, condition) {
  const [counter, limit] = condition.operator === "lt" ? condition.inputs : [ZERO, condition];
  const isNonZeroTest = condition.operator === "iszero" && condition.input(0).operator === "iszero";
  const rising = isNonZeroTest ? condition.input(0).input(0) : limit;
  if (test.kind !== "call" || !["lt", "gt"].includes(test.callee.name) || !counter || !rising) return false;
  const [step, other2] = rising.linear.parts.filter(({ atom }) => body.varies(atom));
  if (other2 || step?.atom.origin?.kind !== "iterations" || step.factor < 0n || body.varies(counter)) return false;
  return rising.linear.constant >= 0n && body.exits(false).length <= 1;
}
function canContinue({ statements }) {
  return statements.some((each) => {
    if (each.kind === "switch")
      return [...each.cases.map(({ body }) => body), each.default ?? []].flat().some(canContinue);
    if (each.kind === "if" || each.kind === "block") return canContinue(each.kind === "if" ? each.body : each);
    return each.kind === "continue";
  });
}
function hasIdlePath(node, body) {
  if (!canContinue(node.body)) return false;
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
    body.head,
    (step) => step === body.head || (!body.steps.has(step) || changes(step) || isBlurred(step) ? "stop" : false)
  );
  return isIdle !== void 0;
}

// src/solidity/constructs.ts
var PRECISE = /* @__PURE__ */ new Set([
  // Values.
  ...["name", "reassigned", "constant", "operator", "member", "conversion", "type-information", "code"],
  // Objects.
  ...["struct", "array-literal", "string-literal", "bytes.concat", "string.concat"],
  ...["abi.encode", "abi.encodePacked", "abi.encodeWithSelector", "abi.encodeWithSignature", "abi.encodeCall"],
  ...["abi.decode", "keccak256"],
  // Writes.
  ...["assignment", "delete", "storage-copy", "mapping-key", "push", "pop"],
  // Other accounts, and messages.
  ...["external-call", "call-options", "try", "new", "send", "transfer", "ecrecover", "sha256", "ripemd160"],
  ...["emit", "message"]
]);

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
    const sized2 = this.take(/t_(uint|int|bytes)(\d+)/y);
    if (sized2) {
      const [kind, size] = [sized2[1], Number(sized2[2])];
      return kind === "uint" || kind === "int" ? { kind, bits: size } : { kind: "fixed-bytes", bits: size * 8 };
    }
    const dynamic = this.take(/t_(bytes|string)(?=_)/y);
    if (dynamic) return { kind: dynamic[1] === "bytes" ? "bytes" : "string", location: this.location() };
    const integer = this.take(/t_rational_(minus_)?(\d+)_by_1(?!\d)/y);
    if (integer?.[2]) return { kind: "integer-literal", value: BigInt(integer[2]) * (integer[1] ? -1n : 1n) };
    const [, name, detail = ""] = this.take(/t_([a-z]+)(?:_?([a-z0-9]+(?:_[a-z0-9]+)*))?/y) ?? [];
    if (name === "address") return { kind: name, payable: detail === "payable" };
    if (name === "bool") return { kind: name };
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
function describe2(node) {
  return parseDescriptor(node.typeDescriptions);
}
function functionForm(node) {
  const descriptor = describe2(node);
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
      return definition && storageBytes(describe2(definition.underlyingType), declarations);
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
      const members = declarations.find(type.id, "StructDefinition")?.members.map(describe2) ?? [];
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
var hasAliases = (type) => isValue(type) && type.kind !== "enum";
function sameType(a, b) {
  if (a === b) return true;
  if (a.kind !== b.kind || locationOf(a) !== locationOf(b)) return false;
  if (hasAliases(a) && hasAliases(b) && a.alias !== b.alias) return false;
  if ("bits" in a && "bits" in b) return a.bits === b.bits;
  if (a.kind === "enum" && b.kind === "enum") return a.members === b.members;
  if (a.kind === "array" && b.kind === "array") return a.length === b.length && sameType(a.element, b.element);
  if (a.kind === "tuple" && b.kind === "tuple") {
    return a.items.length === b.items.length && a.items.every((item, i) => sameType(item, b.items[i] ?? other));
  }
  return a.kind !== "struct";
}
function literalType(value) {
  const magnitude = value < 0n ? (-value - 1n) * 2n : value;
  const bits = Math.ceil(magnitude.toString(2).length / 8) * 8;
  return bits > 256 ? other : { kind: value < 0n ? "int" : "uint", bits };
}
var Types = class {
  constructor(declarations) {
    this.declarations = declarations;
  }
  declarations;
  structs = /* @__PURE__ */ new Map();
  known = /* @__PURE__ */ new Map();
  of(node) {
    return this.from(describe2(node));
  }
  from(descriptor) {
    let type = this.known.get(descriptor);
    if (!type) this.known.set(descriptor, type = this.build(descriptor));
    return type;
  }
  /** What a reference type holds shares its location, which is passed down as `within`. */
  build(type, within) {
    switch (type.kind) {
      case "uint":
      case "int":
      case "fixed-bytes":
        return type;
      case "address":
        return { kind: "address", ...type.payable && { alias: "payable" } };
      case "contract":
        return { kind: "address", alias: `contract ${type.id}`, contract: true };
      case "bool":
        return bool;
      case "integer-literal":
        return literalType(type.value);
      case "string-literal":
        return memoryBytes;
      case "bytes":
      case "string":
        return { kind: "bytes", location: within ?? type.location };
      case "array": {
        const location = within ?? type.location;
        return { ...type, location, element: this.build(type.element, location) };
      }
      case "struct":
        return this.struct(type.id, within ?? type.location);
      case "enum": {
        const definition = this.declarations.find(type.id, "EnumDefinition");
        return definition ? { kind: "enum", members: definition.members.length } : { kind: "uint", bits: 8 };
      }
      case "user-defined": {
        const definition = this.declarations.find(type.id, "UserDefinedValueTypeDefinition");
        const underlying = definition ? this.of(definition.underlyingType) : other;
        return hasAliases(underlying) ? { ...underlying, alias: `type ${type.id}` } : other;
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
    const placements = location === "storage" ? pack(definition.members.map(describe2), this.declarations) : [];
    definition.members.forEach((member, i) => {
      const type = this.build(describe2(member), location);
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
var hasEffects = (effects) => effects.allocates || effects.usesFreeMemory || effects.usesScratch || effects.writesObjects || effects.calls;
function combined(a, b) {
  if (a === none || b === none) return a === none ? b : a;
  return {
    allocates: a.allocates || b.allocates,
    usesFreeMemory: a.usesFreeMemory || b.usesFreeMemory,
    usesScratch: a.usesScratch || b.usesScratch,
    writesObjects: a.writesObjects || b.writesObjects,
    calls: a.calls || b.calls
  };
}
function reading(operands, effects) {
  const isStored = (type) => type.kind === "tuple" ? type.items.some(isStored) : locationOf(type) === "storage";
  return operands.some(({ type }) => isStored(type)) ? { ...effects, usesScratch: true } : effects;
}
function opaque(what, at, operands = [], effects = none) {
  return {
    kind: "opaque",
    span: at.span,
    type: at.type,
    what,
    operands,
    effects: PRECISE.has(what) ? effects : anything
  };
}
function fresh(expression, length) {
  const { type } = expression;
  if (!("location" in type) || type.location !== "memory") return expression;
  const known = type.kind === "array" ? type.length : length;
  return { ...expression, fresh: known === void 0 ? {} : { length: known } };
}
function operandsOf2(expression) {
  switch (expression.kind) {
    case "constant":
    case "variable":
    case "message-data":
    case "function":
      return [];
    case "not":
    case "convert":
      return [expression.operand];
    case "update":
      return [expression.value];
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
    case "indirect-call":
      return [expression.target, ...expression.args];
    case "low-level-call":
      return [expression.target, ...expression.operands];
    case "opaque":
      return expression.operands;
  }
}
function ownEffects(expression) {
  switch (expression.kind) {
    case "opaque":
      return expression.effects;
    case "indirect-call":
      return anything;
    case "low-level-call":
      return externalCall;
    case "new-array":
      return allocation;
    case "index":
      return locationOf(expression.base.type) === "storage" ? storageRead : none;
    case "convert": {
      const from = locationOf(expression.operand.type);
      if (locationOf(expression.type) !== "memory" || from === "memory") return none;
      return from === "storage" ? copyToMemory : allocation;
    }
    default:
      return none;
  }
}
function mayWrite(expression) {
  if (["internal-call", "indirect-call", "low-level-call", "update"].includes(expression.kind)) return true;
  if (expression.kind === "opaque") {
    const { effects, assigns } = expression;
    if (effects.calls || effects.writesObjects || assigns?.length) return true;
  }
  return operandsOf2(expression).some(mayWrite);
}
function isInert(expression) {
  return !mayWrite(expression) && !hasEffects(ownEffects(expression)) && operandsOf2(expression).every(isInert);
}

// src/yul/span.ts
var encloses = (outer, inner) => outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;

// src/query/solidity-code.ts
function partsOf2(statement) {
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
    case "revert":
      return statement.operands;
    default:
      return [];
  }
}
var statementsIn = (statement) => statement ? [statement, ...partsOf2(statement).flatMap(statementsIn)] : [];
var hasPart = (expression, matches) => expression !== void 0 && (matches(expression) || operandsOf2(expression).some((part) => hasPart(part, matches)));
function isReadAfter({ owner, span }, variable) {
  const statements = statementsIn(owner.body);
  const from = statements.find((each) => each.kind === "loop" && encloses(each.span, span))?.span.start ?? span.end;
  const names2 = (part) => part.kind === "variable" && part.variable === variable;
  const reads = (statement) => statement.kind === "assembly" ? [...statement.block.references.values()].some((each) => each.variable === variable) : expressionsOf(statement).some((expression) => hasPart(expression, names2));
  return variable.kind === "return" || statements.some((each) => each.span.start >= from && reads(each));
}
function remainderAfter(body, site) {
  const remainder2 = { own: [], shared: [] };
  let list = remainder2.own;
  const isSite = ({ span }) => span.start === site.start && span.end === site.end;
  const goesOnWithResult = (part) => (part.kind === "binary" || acts(part)) && operandsOf2(part).some((operand) => hasPart(operand, isSite));
  const search2 = (statement) => {
    if ((statement.kind === "placeholder" || statement.kind === "assembly") && encloses(statement.span, site))
      return true;
    if (expressionsOf(statement).some((expression) => hasPart(expression, isSite))) {
      if (statement.kind === "if" || statement.kind === "loop") list?.push(...partsOf2(statement));
      else if (statement.kind === "assign" && !statement.targets.every(isLocal)) list?.push(statement);
      else if (expressionsOf(statement).some((expression) => hasPart(expression, goesOnWithResult)))
        list?.push(statement);
      return true;
    }
    const parts = partsOf2(statement);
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
  return statement.kind === "revert" || partsOf2(statement).some(isSafeguard) && partsOf2(statement).every((part) => !matters(part) || isSafeguard(part));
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
function matters(root2) {
  return statementsIn(root2).some((statement) => {
    if (["revert", "assembly", "placeholder"].includes(statement.kind)) return true;
    if (statement.kind === "assign" && !statement.targets.every(isLocal)) return true;
    return expressionsOf(statement).some((expression) => hasPart(expression, acts));
  });
}
var computes = (root2) => statementsIn(root2).flatMap(expressionsOf).some((expression) => hasPart(expression, ({ kind }) => kind === "binary"));
function reachesBuiltin(root2, name) {
  const reached = /* @__PURE__ */ new Set([root2]);
  const called = /* @__PURE__ */ new Set();
  const note2 = (node) => {
    if (node.kind === "call") called.add(node.callee.name);
  };
  for (const { blocks, callees } of reached) {
    for (const { body } of blocks) if (body) walk(body, note2);
    for (const callee of callees) reached.add(callee);
  }
  return called.has(name);
}

// src/query/uses/demand.ts
var shiftOf = (term) => term?.value === void 0 ? void 0 : term.value > 256n ? 256n : term.value;
var log2 = (term) => term?.value !== void 0 && isPowerOfTwo(term.value) ? BigInt(bitLength(term.value) - 1) : void 0;
var isVariableMask = (term) => term.operator !== "symbol" && term.possible === MAX_WORD && term.lo < term.hi;
var isShiftedMask = ({ operator, inputs: [first, second] }) => second ? ["shl", "shr"].includes(operator) && second.value === MAX_WORD : !!first && operator !== "symbol" && isShiftedMask(first);
function demandOf({ name, args, position }, wanted) {
  if (wanted === 0n) return 0n;
  const other2 = args[1 - position];
  const carried = lowMask(bitLength(wanted));
  const byAmount = (bits) => {
    const amount = shiftOf(other2);
    return position === 0 ? MAX_WORD : amount === void 0 ? 0n : wrap(bits(amount));
  };
  switch (name) {
    case "copy":
    case "not":
    case "xor":
      return wanted;
    case "and":
      return !other2 || isVariableMask(other2) ? 0n : wanted & other2.possible;
    case "or":
      return !other2 || isShiftedMask(other2) ? 0n : wanted & ~other2.ones;
    case "add":
    case "sub":
      return carried;
    case "mul": {
      const by = log2(other2);
      return by === void 0 ? other2?.isBoolean ? wanted : carried : wanted >> by;
    }
    case "div":
    case "mod": {
      const by = position === 0 ? log2(other2) : void 0;
      return by === void 0 ? MAX_WORD : name === "div" ? wrap(wanted << by) : wanted & lowMask(Number(by));
    }
    case "shl":
      return byAmount((by) => wanted >> by);
    case "shr":
      return byAmount((by) => wanted << by);
    case "sar":
      return byAmount((by) => wanted << by | (wanted << by >> 256n === 0n ? 0n : SIGN_BIT));
    case "byte":
      return byAmount((index) => index > 31n ? 0n : (wanted & 0xffn) << 248n - 8n * index);
    case "signextend":
      return byAmount((index) => {
        const kept = lowMask(8 * Number(index) + 8);
        return wanted & kept | ((wanted & ~kept) === 0n ? 0n : kept ^ kept >> 1n);
      });
    default:
      return MAX_WORD;
  }
}

// src/analysis/survey.ts
var REPEATS = 4;
var CHANGES_WORLD = /^([st]store|call|callcode|delegatecall|staticcall|create2?)$/;
var surveys = /* @__PURE__ */ new WeakMap();
function survey(body) {
  const known = surveys.get(body);
  if (known) return known;
  let [nodes, cost] = [0, 0];
  const [assigned, callees] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const functions = [];
  const repeated = [];
  const writers = [];
  walk(body, (node) => {
    nodes++;
    while ((repeated.at(-1)?.span.end ?? Infinity) <= node.span.start) repeated.pop();
    if (node.kind === "for" || node.kind === "function") repeated.push(node);
    if (node.kind === "function") functions.push(node);
    else if (node.kind === "assign-single") assigned.add(node.target.name);
    else if (node.kind === "assign-multi") for (const { name } of node.targets) assigned.add(name);
    else if (node.kind === "call") callees.add(node.callee.name);
    if (node.kind === "call" && builtin(node.callee.name)?.writes) writers.push(node);
    if (node.kind !== "identifier" && node.kind !== "literal") cost += REPEATS ** repeated.length;
  });
  const defined = new Set(functions.map(({ name }) => name.name));
  const touchesMemory = [...callees].some((name) => builtin(name)?.touchesMemory ?? !defined.has(name));
  const isUnknown = [...callees].some((name) => !builtin(name) && !defined.has(name));
  const writes2 = isUnknown || !writers.every(writesScratch) ? "anywhere" : writers.length > 0 ? "scratch" : "nowhere";
  const changesWorld = isUnknown || [...callees].some((name) => CHANGES_WORLD.test(name));
  const recursive = recursiveAmong(functions);
  const result = { nodes, cost, callees, touchesMemory, writes: writes2, changesWorld, assigned, recursive };
  surveys.set(body, result);
  return result;
}
function writesScratch({ callee, args: [address] }) {
  return (callee.name === "mstore" || callee.name === "mstore8") && address?.kind === "literal" && address.value <= 0x20n;
}
function calleesOf(root2) {
  const names2 = /* @__PURE__ */ new Set();
  walk(root2, (node) => {
    if (node.kind === "call") names2.add(node.callee.name);
  });
  return names2;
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

// src/query/uses/graph.ts
var flowOf = perRun((run) => {
  const edges = /* @__PURE__ */ new Map();
  const isMadeBy = ({ name, result, visit }) => isPure(name) && !!result && result.operator !== "symbol" && result.id > (visit?.time ?? 0);
  const linked = new Set(run.steps.flatMap((step) => step.kind === "builtin" && isMadeBy(step) && step.result || []));
  const link = (term) => {
    const pending = [term];
    for (const result of pending) {
      if (result.value !== void 0 || linked.has(result)) continue;
      linked.add(result);
      for (const operation2 of operationsIn(result)) {
        const operand = operation2.args[operation2.position];
        if (!operand || operand.value !== void 0) continue;
        append(edges, operand, { ...operation2, step: void 0, result });
        pending.push(operand);
      }
    }
  };
  const add2 = (operand, edge) => {
    if (operand.value !== void 0) return;
    append(edges, operand, edge);
    link(operand);
  };
  for (const step of run.steps) {
    if (step.kind === "assign" || step.kind === "call") continue;
    const args = operandsOf(step);
    const name = step.kind === "builtin" ? step.name : step.kind;
    const result = step.kind === "builtin" && isPure(name) ? step.result : void 0;
    args.forEach((operand, position) => {
      add2(operand, { step, name, args, position, result });
    });
    if (step.kind !== "exit" || !step.visit) continue;
    for (const variable of survey(step.visit.body).assigned) {
      const [operand, output] = [step.variables.get(variable), step.visit.block?.references.get(variable)];
      if (operand && output) add2(operand, { step, name, args: [operand], position: 0, result: void 0, output });
    }
  }
  return edges;
});
var copyOf2 = (operand) => ({ name: "copy", args: [operand], position: 0 });
function operationsIn({ operator, origin, inputs, linear, type }) {
  switch (operator) {
    case "symbol":
      if (origin?.kind === "narrowed" && type?.kind !== "bool" && type)
        return [{ name: "and", args: [origin.clean, constant(significantBits(type))], position: 0 }];
      return origin?.kind === "merged" || origin?.kind === "narrowed" ? inputs.map(copyOf2) : [];
    case "select":
      return inputs.map(
        (input, position) => position === 0 ? { name: "select", args: inputs, position } : copyOf2(input)
      );
    case "sum":
      return linear.parts.map(({ atom, factor }) => ({
        name: linear.parts.length === 1 && linear.constant === 0n ? "mul" : "add",
        args: [atom, constant(wrap(factor))],
        position: 0
      }));
    default:
      return inputs.map((_, position) => ({ name: operator, args: inputs, position }));
  }
}

// src/query/uses/readers.ts
var MAX_STEPS = 400;
var readers = new Memo();
var readerOf = (store2) => readers.of(store2, findReader);
function findReader(store2) {
  const { write } = store2;
  if (!write) return void 0;
  let [bits, left] = [0n, MAX_STEPS];
  const reads = (later) => {
    if (later.kind !== "builtin" || !later.read || later.name === "mload" || later.name === "mcopy") return false;
    const { known, memory, read } = later;
    const { parts, constant: offset } = minus(write.address.linear, read.address.linear);
    if (parts.length > 0) return false;
    const size = known.range(read.size).hi;
    for (const piece of memory.piecesAt(write, Number(write.size.hi), known)) {
      const [from, to] = [max(BigInt(piece.from), -offset), min(BigInt(piece.to), size - offset)];
      if (piece.source === "written" && piece.write === write && from < to)
        bits |= lowMask(8 * Number(to - from)) << 8n * (write.size.hi - to);
    }
    return bits !== 0n;
  };
  const step = findAfter(store2, (later) => left-- > 0 ? reads(later) : "stop");
  return step?.kind === "builtin" ? { step, bits } : void 0;
}

// src/query/uses/uses.ts
var MAX_FOLLOWED = 64;
var TESTS = [...COMPARISONS, "iszero"];
var ACCOUNT_QUERIES = ["balance", "extcodesize", "extcodehash", "extcodecopy", "selfdestruct"];
function demandAlong(last, wanted) {
  for (let trail = last; trail?.edge; trail = trail.previous) wanted = demandOf(trail.edge, wanted);
  return wanted;
}
function usesOf(value, { through, anywhere } = {}) {
  const { site } = value;
  const flow = flowOf(site.run);
  const carries = (name) => name === "copy" || through === "all" || (through ? through.includes(name) : !TESTS.includes(name));
  const uses = [];
  const arrived = /* @__PURE__ */ new Map([[value.term, MAX_WORD]]);
  const trails = [{ term: value.term }];
  for (const trail of trails) {
    for (const edge of flow.get(trail.term) ?? []) {
      const { step, result } = edge;
      if (step && !anywhere && (step === site.step || !leadsTo(site.step, step, site.run))) continue;
      if (!step && result && !anywhere && !mayChoose(result, trail.term, site.step.known)) continue;
      if (step && !(result && carries(edge.name))) uses.push(...usesAt(step, edge, trail, value));
      else if (result && trails.length < MAX_FOLLOWED && (step ?? (!through || carries(edge.name)))) {
        const next = { term: result, edge, previous: trail };
        const [bits, before] = [demandAlong(next, MAX_WORD), arrived.get(result)];
        if (before === void 0 || (bits & ~before) !== 0n) trails.push(next);
        arrived.set(result, bits | (before ?? 0n));
      }
    }
  }
  return uses;
}
function mayChoose({ operator, origin, inputs }, value, known) {
  const [test, ifTrue, ifFalse] = inputs;
  if (operator === "select" && test && test !== value) {
    const { lo, hi } = known.range(test);
    return ifTrue === value && hi > 0n || ifFalse === value && lo === 0n;
  }
  const alternatives = origin?.kind === "merged" ? origin.alternatives : void 0;
  const own = alternatives ? testsSince(known) : [];
  const contradicts = ({ term, truth }) => truth !== void 0 && own.some((other2) => other2.term === term && other2.truth === !truth);
  return alternatives?.some((each) => each.value === value && !testsSince(each.known).some(contradicts)) ?? true;
}
function usesAt(step, edge, trail, { site: origin }) {
  const { position, output, args } = edge;
  const edges = [edge];
  for (let each = trail; each?.edge; each = each.previous) edges.unshift(each.edge);
  const taken = (at) => at.step && !at.output ? origin.at(at.step).args[at.position] : void 0;
  const site = origin.at(step);
  const operand = taken(edge) ?? site.value(trail.term);
  const shared = {
    operand,
    position,
    other: args.length === 2 ? site.arg(1 - position) : operand,
    first: edges.map(taken).find((each) => each !== void 0) ?? operand,
    via: edges.slice(0, -1).flatMap(({ name, step: shown2 }) => shown2 ? name : []),
    output
  };
  const [kind, wanted] = roleOf(step, edge, origin.run);
  const use = { ...shared, kind, site, bits: demandAlong(trail, wanted) };
  const reader = kind === "memory" && step.kind === "builtin" ? readerOf(step) : void 0;
  if (!reader) return [use];
  return [
    use,
    {
      ...shared,
      via: [...shared.via, "mstore"],
      kind: fateIn(reader.step),
      site: origin.at(reader.step),
      bits: demandAlong(trail, reader.bits)
    }
  ];
}
function fateIn({ name }) {
  if (name === "keccak256") return "hashed";
  return name === "return" ? "returned" : name === "revert" ? "reverted" : LOGS.includes(name) ? "logged" : "sent";
}
function roleOf(step, edge, { root: root2 }) {
  const { name, position, output } = edge;
  if (output) return ["output", output.suffix ? MAX_WORD : significantBits(output.variable.type)];
  if (step.kind === "finish") {
    const type = root2?.returns[position]?.type;
    return ["returned", type ? significantBits(type) : MAX_WORD];
  }
  if (step.kind !== "builtin") return [step.kind === "solidity" ? "compiled" : "tested", MAX_WORD];
  if (TESTS.includes(name)) return ["compared", MAX_WORD];
  if (edge.result) return ["computed", demandOf(edge, MAX_WORD)];
  if (name === "pop") return ["computed", 0n];
  if (name === "mstore" && position === 1 && objectAt(step.args[0] ?? ZERO)?.stride) return ["length", MAX_WORD];
  if (name.startsWith("mstore") && position === 1) return ["memory", name === "mstore" ? 0xffn << 248n : 0xffn];
  if (/^[st](load|store)$/.test(name)) return [position === 0 ? "slot" : "stored", MAX_WORD];
  if (CALLS.includes(name) ? position === 1 : ACCOUNT_QUERIES.includes(name) && position === 0)
    return ["account", lowMask(160)];
  if (LOGS.includes(name) && position > 1) return ["logged", MAX_WORD];
  const isEther = CREATIONS.includes(name) ? position === 0 : ["call", "callcode"].includes(name) && position === 2;
  return [isEther || name === "create2" && position === 3 ? "sent" : "range", MAX_WORD];
}
var usedBits = (value, uses = usesOf(value)) => uses.reduce((all4, { kind, bits }) => kind === "output" ? all4 : all4 | bits, 0n);
function usedBytes(word, uses) {
  const bits = usedBits(word, uses);
  return bits === 0n ? void 0 : { from: BigInt(256 - bitLength(bits) >> 3), to: BigInt(32 - (trailingZeros(bits) >> 3)) };
}
var isKept = ({ kind }) => ["stored", "sent", "logged", "returned", "length", "memory", "output"].includes(kind);
function equatedWith(value) {
  const tests = usesOf(value, { through: "all" }).filter(({ kind }) => kind !== "computed");
  const parts = new Set(tests.map(({ operand }) => operand.term));
  for (const { operator, inputs } of parts) if (operator !== "symbol") for (const input of inputs) parts.add(input);
  return [...parts].flatMap(({ operator, inputs, linear }) => {
    const isDifference = operator === "sum" && linear.constant === 0n && linear.parts.reduce((all4, { factor }) => all4 * factor, 1n) === -1n;
    const others = inputs.filter((input) => !dependsOn(input, value.term));
    return (operator === "eq" || operator === "xor" || isDifference) && inputs.length === 2 && others.length === 1 ? others.map((other2) => value.site.value(other2)) : [];
  });
}

// src/query/narrow.ts
var alternativesOf = ({ operator, origin, inputs }) => operator === "select" ? inputs.slice(1) : origin?.kind === "merged" ? inputs : [];
function narrowedInputs(query) {
  const inputs = /* @__PURE__ */ new Map();
  for (const { step, run } of query.facts.steps("enter"))
    for (const term of [...step.variables.values()].flatMap((each) => [each, ...alternativesOf(each)]))
      if (term.origin?.kind === "narrowed" && !inputs.has(term)) inputs.set(term, query.siteOf(step, run).value(term));
  return [...inputs.values()];
}
function findNarrowWords(query) {
  const inputs = narrowedInputs(query);
  const casts = inputs.flatMap((holder) => {
    const { origin, type } = holder.term;
    const cast = origin?.kind === "narrowed" ? origin.cast : void 0;
    return cast && type ? [
      {
        cause: cast.isCarry ? "carry" : "cast",
        span: cast.span,
        type,
        source: holder.site.value(cast.operand),
        holders: [holder]
      }
    ] : [];
  });
  const assignments = query.facts.steps("assign").flatMap(({ step, run }) => {
    const { reference, value, target, span } = step;
    const type = reference && !reference.suffix ? reference.variable.type : void 0;
    if (!type || value.value !== void 0 || significantBits(type) === MAX_WORD || value.origin?.kind === "narrowed")
      return [];
    const source = query.siteOf(step, run).value(value);
    const clean = cleaned(value, type);
    if (clean === value) return [];
    const copies = inputs.filter(
      ({ term: { origin }, site }) => site.run === run && origin?.kind === "narrowed" && !origin.cast && origin.clean === clean
    );
    return [{ cause: "assignment", span, type, source, holders: [source, ...copies], name: target.name }];
  });
  return [...casts, ...assignments];
}
var narrowWords = (query) => query.once(findNarrowWords);
function isHandedBack(word) {
  const { block } = word.source.site;
  const variable = word.name === void 0 ? void 0 : block?.references.get(word.name)?.variable;
  return !!block && !!variable && isReadAfter(block, variable) && !isWorkingValue(word);
}
function isWorkingValue({ source, name }) {
  const keeps = ({ step }) => {
    const left = step.kind === "exit" && name !== void 0 ? step.variables.get(name) : void 0;
    return left !== void 0 && [left, ...alternativesOf(left)].includes(source.term);
  };
  const route = { inBlock: true };
  return name !== void 0 && !!reach(source.site, { ...route, to: (site) => site.is("exit") }) && !reach(source.site, { ...route, to: keeps });
}
function checksRange({ kind, site, operand, other: other2, via }, meant) {
  if (!(kind === "compared" || site.is("xor")) || via.some((name) => ["add", "sub", "mul"].includes(name)))
    return false;
  if (other2.constant !== void 0) return site.is("lt", "gt") && [meant, meant + 1n].includes(other2.constant);
  const lastByte = site.value(BigInt(Math.floor(trailingZeros(MAX_WORD ^ meant) / 8) - 1));
  return other2.is(operand.op("and", meant)) || other2.is(lastByte.op("signextend", operand));
}
function usesBeyond(word, meant, wrong = word.bits & ~meant) {
  const uses = usesOf(word, { anywhere: word.site.is("enter") }).filter(({ site }) => site.step.visit);
  const extracts = ({ bits, via, kind, first }) => bits !== 0n && (bits & meant) === 0n && via.length > 0 && (kind === "tested" || kind === "compared" || !!first.reference && kind !== "memory" && !via.includes("mstore"));
  if (uses.some((use) => checksRange(use, meant) || extracts(use))) return [];
  return uses.filter(
    ({ kind, bits, output }) => (bits & wrong) !== 0n && kind !== "memory" && kind !== "reverted" && !output?.suffix
  );
}
function wholeUsesOf({ holders, type, source, name }, wrong) {
  const isOwn = ({ first }) => {
    const spelled = first.node?.kind === "identifier" ? first.node.name : void 0;
    const declares = ({ step }) => step.kind === "assign" && step.value === source.term && step.target.name === spelled;
    return spelled === name || spelled !== void 0 && !reach(source.site, { to: declares, backwards: true, nearby: true });
  };
  return holders.flatMap(
    (holder) => usesBeyond(holder, significantBits(type), wrong).filter((use) => !holder.is(source) || isOwn(use))
  );
}
function isFromPackedBytes({ term }) {
  const address = term.origin?.kind === "load" ? term.origin.address : isResultOf(term, "calldataload") ? term.inputs[0] : void 0;
  const isBytes = term.origin?.kind !== "load" || objectAt(baseOf(term.origin.address) ?? term)?.type.kind === "bytes";
  return !!address && isBytes && ![0n, 4n].includes(address.linear.constant % 32n);
}

// src/analysis/hierarchy.ts
var tables = /* @__PURE__ */ new WeakMap();
var isEntryPoint = ({ kind, visibility }) => kind !== "modifier" && (visibility === "external" || visibility === "public");
function tableOf(contract) {
  let table = tables.get(contract);
  if (table) return table;
  const implementations = /* @__PURE__ */ new Map();
  for (const callable of contract.linearization.flatMap(({ callables }) => callables)) {
    const { overrideKey, isImplemented } = callable;
    if (isImplemented) implementations.set(overrideKey, [...implementations.get(overrideKey) ?? [], callable]);
  }
  const entryPoints = [...implementations.values()].flatMap((all4) => all4.slice(0, 1)).filter(
    (callable) => isEntryPoint(callable) && (callable.kind !== "constructor" || callable.contract === contract)
  );
  tables.set(contract, table = { implementations, entryPoints });
  return table;
}
var entryPointsOf = (contract) => tableOf(contract).entryPoints;
function overrideIn(contract, callee, caller) {
  const { linearization } = contract;
  const rank = (owner) => owner ? linearization.indexOf(owner) : -1;
  if (rank(callee.contract) < 0) return callee;
  const candidates = tableOf(contract).implementations.get(callee.overrideKey);
  return candidates?.find((candidate) => rank(candidate.contract) > rank(caller)) ?? callee;
}
function functionValuesOf(contract) {
  return [
    ...new Set(contract.linearization.flatMap((base) => [base, ...base.callables].flatMap(({ mentions }) => mentions)))
  ];
}
function successorsOf(caller, contract) {
  const named = [...caller.callees, ...caller.mentions];
  if (!contract) return named;
  return [...named, ...caller.callsStoredFunction ? functionValuesOf(contract) : []].flatMap((callee) => [
    callee,
    overrideIn(contract, callee),
    ...callee.overrideKey === caller.overrideKey ? [overrideIn(contract, callee, caller.contract)] : []
  ]);
}
function reachedFrom(roots2, contract) {
  const reached = new Set(roots2);
  for (const caller of reached) for (const callee of successorsOf(caller, contract)) reached.add(callee);
  return reached;
}
function searchFor(test) {
  const anywhere = /* @__PURE__ */ new WeakMap();
  const byContract = /* @__PURE__ */ new WeakMap();
  return (root2, contract) => {
    const answers = contract ? byContract.get(contract) ?? /* @__PURE__ */ new WeakMap() : anywhere;
    if (contract) byContract.set(contract, answers);
    const answer = answers.get(root2);
    if (answer !== void 0) return answer;
    const callers = /* @__PURE__ */ new Map([[root2, []]]);
    const passing = /* @__PURE__ */ new Set();
    for (const callable of callers.keys()) {
      if (answers.get(callable) ?? test(callable)) passing.add(callable);
      else if (!answers.has(callable)) {
        for (const callee of successorsOf(callable, contract))
          callers.set(callee, [...callers.get(callee) ?? [], callable]);
      }
    }
    for (const callable of passing) for (const caller of callers.get(callable) ?? []) passing.add(caller);
    for (const callable of callers.keys()) answers.set(callable, passing.has(callable));
    return passing.has(root2);
  };
}

// src/analysis/context.ts
var isWholeWord = (type) => "bits" in type && type.bits === 256;
function isSelfContained({ body, references }) {
  const variableOf = (node) => node?.kind === "identifier" ? references.get(node.name)?.variable : void 0;
  const isFixed = (node) => node?.kind === "literal" || variableOf(node)?.kind === "constant";
  const isPlain2 = (node) => {
    if (node?.kind === "call") return node.callee.name === "iszero" && isPlain2(node.args[0]);
    const type = variableOf(node)?.type;
    return isFixed(node) || !!type && (isWholeWord(type) || type.kind === "bool" || type.kind === "address");
  };
  const calls = (statement, name, isSecond) => statement?.kind === "call" && statement.callee.name === name && isFixed(statement.args[0]) && isSecond(statement.args[1]);
  const [last, ...others] = body?.statements.toReversed() ?? [];
  if (last?.kind !== "assign-single")
    return calls(last, "revert", isFixed) && others.every((other2) => calls(other2, "mstore", isPlain2));
  const readsNoAddress = [...references.values()].every(({ variable }) => variable.type.kind !== "address");
  return others.length === 0 && last.value.kind === "call" && isPlain2(last.value) && readsNoAddress;
}
var leadsToAssembly = searchFor(({ blocks }) => !blocks.every(isSelfContained));
var isWorthRunning = (root2, contract) => root2.blocks.length > 0 || leadsToAssembly(root2, contract);

// src/analysis/follow.ts
var REACH = {
  /** Its inputs are the attacker's. The depth is what the JavaScript stack has room for. */
  entry: { depth: 200, allowance: 2e3, extension: 3e4 },
  /** A function that nothing in its file calls. */
  outermost: { depth: 200, allowance: 500, extension: 0 },
  /** The runs of its callers go deep. If its own did too, the cost would grow with the square of the depth. */
  inner: { depth: 4, allowance: 500, extension: 0 }
};
var TRIVIAL = 25;
var BYTES_PER_STEP = 120;
function costOf({ span, blocks }) {
  const bytesOf2 = ({ start, end }) => end - start;
  return blocks.reduce(
    (cost, block) => cost + (block.body ? survey(block.body).cost : 0) - bytesOf2(block.span) / BYTES_PER_STEP,
    bytesOf2(span) / BYTES_PER_STEP
  );
}
var CONCERNS_CALLER = /^(call|callcode|delegatecall|staticcall|create2?|selfdestruct|return|stop|tstore|tload|calldataload|calldatacopy)$/;
var concernsCaller = searchFor(
  ({ blocks }) => blocks.some(({ body }) => body && [...survey(body).callees].some((name) => CONCERNS_CALLER.test(name)))
);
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
function followPolicy(machine, root2, reach2, explored) {
  const { contract } = machine;
  const hasBlocks = root2.blocks.length > 0;
  const extended2 = /* @__PURE__ */ new Set();
  const limitAt = ({ callee, span }, cost) => {
    for (let frame = machine.frame; frame; frame = frame.parent) if (frame.callable === callee) return "recursion";
    if ((machine.frame?.calls.length ?? 0) >= reach2.depth) return "depth";
    if (machine.work + cost <= reach2.allowance) return void 0;
    if (machine.work + cost > reach2.extension) return "steps";
    if (cost <= TRIVIAL && !leadsToAssembly(callee, contract)) return void 0;
    if (!extended2.has(span) && (explored.has(callee) || !leadsToAssembly(callee, contract))) return "steps";
    explored.add(callee);
    extended2.add(span);
    return void 0;
  };
  return (call, args, state) => {
    const { callee, overridable, span } = call;
    if (!callee.isImplemented || overridable && hasBlocks && !contract) return false;
    if (overridable && !contract && callee.body?.kind === "sequence" && callee.body.statements.length === 0)
      return false;
    if (callee.kind !== "modifier") {
      const cost = costOf(callee);
      const addsContext = hasBlocks || concernsCaller(callee, contract) || hasTested(state) || !args.every(isPlain);
      if (cost > TRIVIAL && !addsContext) return false;
      const kind = limitAt(call, cost);
      if (kind && reach2 === REACH.entry && leadsToAssembly(callee, contract)) machine.limits.set(span, { kind, span });
      if (kind) return false;
    }
    machine.speculative ||= overridable;
    return true;
  };
}

// src/analysis/payment.ts
var rejectsEther = ({ mutability, contract }) => mutability !== "payable" && contract?.kind !== "library";
var readsValue = searchFor(({ blocks }) => blocks.some(({ body }) => body && survey(body).callees.has("callvalue")));
function isNeverPaid(callable, { contracts }) {
  if (!readsValue(callable, void 0)) return false;
  const leading = contracts.flatMap(
    (contract) => entryPointsOf(contract).filter((entry) => reachedFrom([entry], contract).has(callable))
  );
  return leading.length > 0 && leading.every(rejectsEther);
}

// src/analysis/presumptions.ts
function presumptionsFor(root2, unit) {
  const hasLength = root2.parameters.some(({ type }) => isInCalldata(type) && strideOf(type));
  return [
    ...isNeverPaid(root2, unit) ? ["callvalue"] : [],
    ...hasLength ? ["calldata length"] : []
  ];
}
function withholdProofs(run, strict, name) {
  const faultsAt = ({ breaches: breaches2 }) => breaches2.map(({ kind, span }) => `${kind} ${span.source} ${span.start}`);
  const known = new Set(run.steps.flatMap(faultsAt));
  const exposed = strict.steps.filter((step) => faultsAt(step).some((fault) => !known.has(fault)));
  const blocks = new Set(exposed.map(({ visit }) => visit?.block));
  for (const step of run.steps) {
    if (step.kind !== "enter" || !(strict.exhausted || blocks.has(step.visit?.block))) continue;
    step.breaches = [...step.breaches, { kind: "not-understood", span: step.span, certain: false, name }];
  }
}

// src/analysis/memory/demand.ts
var MAX_VISITS = 400;
function usesAt2(step) {
  const whole = (value) => ({ step, value, bits: MAX_WORD });
  switch (step.kind) {
    case "branch":
      return [whole(step.condition)];
    case "switch":
      return [whole(step.subject)];
    case "builtin":
      if (isPure(step.name) || step.name === "pop") return [];
      return step.args.map(
        (value, at) => step.name === "mstore8" && at === 1 ? { step, value, bits: 0xffn } : whole(value)
      );
    case "exit":
      return [...step.variables].map(([name, value]) => {
        const reference = step.visit?.block?.references.get(name);
        return reference && !reference.suffix ? { step, value, bits: significantBits(reference.variable.type) } : whole(value);
      });
    default:
      return [];
  }
}
var Flow = class {
  uses;
  users = /* @__PURE__ */ new Map();
  constructor(steps) {
    this.uses = steps.flatMap(usesAt2);
    const since = steps[0]?.visit?.time ?? 0;
    const seen = new Set(this.uses.map(({ value }) => value));
    for (const term of seen) {
      if (term.id < since) continue;
      for (const input of term.inputs) {
        if (!this.users.get(input)?.push(term)) this.users.set(input, [term]);
        seen.add(input);
      }
    }
  }
  /** Undefined when the load gave a word that cannot be told from other values. */
  demandsOn(load2) {
    const word = load2.result;
    if (word?.operator !== "symbol" || word.id < (load2.visit?.time ?? 0)) return void 0;
    const tainted = /* @__PURE__ */ new Set([word]);
    for (const term of tainted) for (const user of this.users.get(term) ?? []) tainted.add(user);
    const demands = [];
    const passed = /* @__PURE__ */ new Map();
    let visits = 0;
    const follow2 = (term, demand) => {
      if (!demand || demand.bits === 0n || !tainted.has(term) || ++visits > MAX_VISITS) return;
      if (term === word) demands.push(demand);
      else if (term.operator !== "symbol")
        for (const [input, onward] of operandsOf3(term, demand)) follow2(input, onward);
      else {
        const isChoice3 = term.origin?.kind === "merged" && (term.origin.alternatives ?? false) !== false;
        const bits = isChoice3 ? demand.bits : MAX_WORD;
        if ((bits & ~(passed.get(term) ?? 0n)) === 0n) return;
        passed.set(term, bits | (passed.get(term) ?? 0n));
        for (const input of term.inputs) follow2(input, { step: demand.step, bits, known: load2.known });
      }
    };
    for (const { step, value, bits } of this.uses) follow2(value, { step, bits, known: step.known });
    return visits > MAX_VISITS ? [{ step: load2, bits: MAX_WORD, known: load2.known }] : demands;
  }
};
function operandsOf3(term, demand) {
  const { step, bits, known } = demand;
  const whole = { step, known, bits: MAX_WORD };
  const given = (test, truth, onward) => {
    const narrower = known.assume(test, truth);
    return narrower && { ...onward, known: narrower };
  };
  const [a, b] = [term.input(0), term.inputs[1] ?? ONE];
  switch (term.operator) {
    case "or":
    case "xor":
      return term.inputs.map((input) => [input, demand]);
    case "and": {
      const masked2 = (mask) => {
        const onward = { ...demand, bits: bits & mask.possible, dropped: lowZeros(mask, known) ?? demand.dropped };
        return mask.isBoolean ? given(mask, true, onward) : onward;
      };
      const [older, newer] = b.value !== void 0 || b.id < a.id ? [b, a] : [a, b];
      const isFree = !mayHoldLoad(newer);
      return [
        [newer, masked2(older)],
        [older, isFree ? masked2(newer) : demand]
      ];
    }
    case "select":
      return [
        [a, whole],
        [b, given(a, true, demand)],
        [term.input(2), given(a, false, demand)]
      ];
    case "lt": {
      const [lowCounts, highCounts] = [b.isBoolean && !mayHoldLoad(b), a.isBoolean && b.isBoolean && !mayHoldLoad(a)];
      return [
        [a, lowCounts ? given(b, true, whole) : whole],
        [b, highCounts ? given(a, false, whole) : whole]
      ];
    }
    case "signextend":
      return [
        [a, whole],
        [b, a.hi < 31n ? { ...whole, bits: lowMask(8 * Number(a.hi) + 8) } : whole]
      ];
    case "sar":
      return [
        [a, whole],
        [b, a.hi < 256n && a.lo > 0n ? { ...whole, bits: wrap(MAX_WORD << a.lo) } : whole]
      ];
    case "shr":
      return [
        [a, whole],
        [
          b,
          a.value === void 0 ? { ...whole, dropped: known.integer(a) } : { ...whole, bits: wrap(bits << a.value) }
        ]
      ];
    case "byte":
      return [
        [a, whole],
        [b, { ...whole, dropped: shift(scale(known.integer(a), -8n), 248n) }]
      ];
    case "sum":
      if (not(term).operator !== "sum") return [[a, demand]];
      return term.linear.parts.map(({ atom, factor }) => {
        const isShift = term.inputs.length === 1 && term.linear.constant === 0n && isPowerOfTwo(wrap(factor));
        return [atom, { ...whole, bits: (isShift ? bits : lowMask(bitLength(bits))) >> BigInt(trailingZeros(factor)) }];
      });
    default:
  }
  return term.inputs.map((input) => [input, whole]);
}
function mayHoldLoad(term, depth2 = 6) {
  if (term.operator === "symbol") return ["load", "hash", "merged", "unknown"].includes(term.origin?.kind ?? "");
  return term.inputs.some((input) => depth2 === 0 || mayHoldLoad(input, depth2 - 1));
}
function lowZeros(mask, known) {
  if (mask.operator === "shl") return known.integer(mask.input(0));
  const inverse = not(mask);
  if (inverse.operator === "shr" && inverse.input(1).value === MAX_WORD)
    return shift(negate(known.integer(inverse.input(0))), 256n);
  const power2 = offsetBy(inverse, 1n);
  if (power2.operator === "shl") return known.integer(power2.input(0));
  const base = power2.operator === "exp" ? power2.input(0).value : void 0;
  return base && isPowerOfTwo(base) ? scale(known.integer(power2.input(1)), BigInt(trailingZeros(base))) : void 0;
}
function extentOf({ bits, dropped }) {
  const fixed = number(BigInt(256 - trailingZeros(bits)));
  return {
    from: BigInt(256 - bitLength(bits) >> 3),
    endsInBits: dropped ? [fixed, shift(negate(dropped), 256n)] : [fixed]
  };
}

// src/analysis/memory/surplus.ts
var MAX_LOADS = 64;
var isOverread = (breach) => breach.kind === "access" && breach.access.region.kind === "object";
function excuseSurplus(steps, rights) {
  const loads = steps.filter(
    (step) => isBuiltin(step, "mload", "keccak256") && step.breaches.some(isOverread)
  );
  if (loads.length === 0 || loads.length > MAX_LOADS) return;
  const flow = new Flow(steps);
  for (const load2 of loads) {
    const demands = demandsOnSurplus(load2, flow);
    const isAllowed = (demand) => partsNeeded(load2, demand).some((part) => allowedRegion(part, demand.known, rights));
    if (demands?.every(isAllowed)) load2.breaches = load2.breaches.filter((breach) => !isOverread(breach));
  }
}
function demandsOnSurplus(load2, flow) {
  const { result, read, visit } = load2;
  const origin = result?.possible === MAX_WORD ? result.origin : void 0;
  const isOpaque = load2.name === "mload" ? origin?.kind === "load" && origin.address === read?.address : !!origin;
  const repeats = (later) => later.visit === visit ? later !== load2 && isBuiltin(later, load2.name) && later.result === result : "stop";
  return isOpaque && !findAfter(load2, repeats) ? flow.demandsOn(load2) : void 0;
}
function partsNeeded(load2, demand) {
  if (!load2.read) return [];
  const { address, size, region, mode } = load2.read;
  const { start, end } = placeOf(demand.known, address, size, region);
  if (load2.name !== "mload") return [{ address, size, region, mode, start, end }];
  const { from, endsInBits } = extentOf(demand);
  const inBytes = (bits) => isMultipleOf(shift(bits, -bits.constant), 8n) ? [divide(shift(bits, 7n), 8n)] : [];
  return endsInBits.flatMap(inBytes).map((bytes) => ({ address, size, region, mode, start: shift(start, from), end: plus(start, bytes) }));
}

// src/analysis/interpreter/doubts.ts
var isRead = (breach) => breach.kind === "access" ? breach.access.mode === "read" : breach.kind === "zero-slot";
var mayLandLow = ({ region, address }, { known }) => region.kind !== "low" && known.range(address).lo < HEAP_START - 32n;
var givesNewWord = ({ result, name }, seen) => result?.origin?.kind === (name === "mload" ? "load" : "hash") && result.possible === MAX_WORD && !seen.has(result);
function doubtsOf(steps) {
  let [heap, lowMemory, values] = [false, false, false];
  if (steps.every(({ breaches: breaches2 }) => breaches2.length === 0)) return { heap, lowMemory, values };
  const repeats = steps.some(({ kind }) => kind === "loop");
  const note2 = (step) => {
    if (step.breaches.every(isRead)) return;
    heap = true;
    lowMemory ||= step.kind !== "builtin" || !step.write || mayLandLow(step.write, step);
  };
  if (repeats) steps.forEach(note2);
  const seen = /* @__PURE__ */ new Set();
  for (const step of steps) {
    if (step.kind === "builtin" && step.read && (step.name === "mload" || step.name === "keccak256")) {
      const isGuess = step.breaches.some(isRead) || (step.read.region.kind === "low" ? lowMemory : heap);
      const isOlder = (step.result?.id ?? 0) < (step.visit?.time ?? 0);
      values ||= isGuess && (isOlder || !givesNewWord(step, seen));
      seen.add(step.result);
    }
    note2(step);
  }
  return { heap, lowMemory, values };
}

// src/solidity/traverse.ts
function childrenOf(statement) {
  switch (statement.kind) {
    case "sequence":
      return statement.statements;
    case "if":
      return [statement.then, statement.else];
    case "loop":
      return [statement.body, statement.update];
    default:
      return [];
  }
}
function statementsIn2(statement) {
  return statement ? [statement, ...childrenOf(statement).flatMap(statementsIn2)] : [];
}
function expressionsOf2(statement) {
  switch (statement.kind) {
    case "declare":
      return statement.value ? [statement.value] : [];
    case "assign":
      return [statement.value, ...statement.targets.filter((target) => target !== void 0)];
    case "evaluate":
      return [statement.expression];
    case "if":
    case "loop":
      return statement.test ? [statement.test] : [];
    case "revert":
      return statement.operands;
    default:
      return [];
  }
}
function partsOf3(expression) {
  return [expression, ...operandsOf2(expression).flatMap(partsOf3)];
}

// src/analysis/liveness.ts
var encloses2 = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;
function isDeadAfter(block, variable) {
  const { body, modifiers } = block.owner;
  if (variable.kind !== "local" && (variable.kind !== "parameter" || modifiers.length > 0)) return false;
  const statements = statementsIn2(body);
  const repeats = (each) => each.kind === "loop" && encloses2(each.span, block.span) && !encloses2(each.body.span, variable.span);
  const isLater = (each) => each.span.end > block.span.start && (each.kind !== "assembly" || each.block !== block);
  return !statements.some((each) => repeats(each) || isLater(each) && names(each, variable));
}
function isStoredThrough({ body }, variable) {
  const isPart = (target) => (target.kind === "member" || target.kind === "index") && (target.base.kind === "variable" ? target.base.variable === variable : isPart(target.base));
  return statementsIn2(body).some(
    (each) => each.kind === "assign" && each.targets.some((target) => target && isInMemory(target.type) && isPart(target))
  );
}
function names(statement, variable) {
  const isIn = (part) => part.kind === "opaque" ? !!part.assigns?.includes(variable) : "variable" in part && part.variable === variable;
  if (statement.kind !== "assembly") return expressionsOf2(statement).flatMap(partsOf3).some(isIn);
  return [...statement.block.references.values()].some((reference) => reference.variable === variable);
}

// src/analysis/memory/limits.ts
var LARGEST_GROWTH = 1n << 128n;
var LARGEST_PAID_GROWTH = 1n << 56n;
function isModestGrowth(growth, known) {
  const { lo, hi } = known.interval(growth);
  if (lo > MEMORY_LIMIT) return false;
  if (hi <= LARGEST_PAID_GROWTH) return true;
  if (!known.proves(shift(negate(growth), LARGEST_GROWTH))) return false;
  const atoms = [growth, ...known.facts].flatMap(({ parts }) => parts.map(({ atom }) => atom));
  const paid = known.extend((draft) => {
    for (const symbol2 of new Set(atoms.flatMap(symbolsOf)))
      if (symbol2.origin?.kind === "object-length") draft.learnRange(symbol2, 0n, MEMORY_LIMIT);
  });
  return paid?.proves(shift(negate(growth), LARGEST_PAID_GROWTH)) ?? true;
}

// src/analysis/memory/exit.ts
function freePointerBreach({ memory, known }, visit, span) {
  const value = lowWord(memory, 64, known);
  if (value === visit.pointer) return void 0;
  const pieces = lowPieces(memory.cells, 64, 96, known);
  const isOnward = pieces.length === 1 && known.provesAtMost(visit.pointer, value);
  if (isOnward && isModestGrowth(minus(known.integer(value), known.integer(visit.pointer)), known)) return void 0;
  const culprit = pointerClobber({ memory, known });
  const suspect = culprit ?? pieces.find(({ write }) => write?.step)?.write;
  return {
    kind: "free-pointer",
    span: suspect?.step?.span ?? span,
    certain: culprit !== void 0,
    value,
    culprit: suspect,
    tooFar: isOnward && culprit === void 0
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
  const value = lowWord(memory, 96, known);
  if (known.range(value).hi === 0n) return void 0;
  const pieces = lowPieces(memory.cells, 96, 128, known);
  const culprit = zeroSlotClobber({ memory, known });
  const suspect = culprit ?? pieces.find(({ write }) => write?.step)?.write;
  return {
    kind: "zero-slot",
    span: suspect?.step?.span ?? span,
    certain: culprit !== void 0,
    value,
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
    const reach2 = Number(known.range(write.address).hi) + 32 - at - from;
    if (content.kind === "word" && (content.value.possible & lowMask(8 * reach2)) === 0n) return false;
    return showsOverflow(write, BigInt(at + from), known) !== void 0;
  }
  if (content.kind === "output") return true;
  const value = pieceValue(piece);
  if (value && known.range(value).hi === 0n) return false;
  const symbols = value ? symbolsOf(value) : [];
  const clean = new Map(
    symbols.flatMap(
      (each) => each.origin?.kind === "narrowed" ? [[each, each.origin.significant || 1n]] : []
    )
  );
  return !value || valueAt(value, clean) !== 0n;
}
function isData(piece, at, known) {
  const { write, from, to } = piece;
  if (!write?.step) return false;
  const { content } = write;
  if (content.kind !== "word" || write.address.value !== BigInt(at)) {
    return mayBeSet(piece, at, known) || piece.source === "written" && to > 30;
  }
  if (to - from < 32 && to < 32) return mayBeSet(piece, at, known);
  const { value } = content;
  if (baseOf(value) || symbolsOf(value).some(isPointer)) return false;
  const { lo, hi } = known.range(value);
  if (hi < HEAP_START || lo > MEMORY_LIMIT) return true;
  if (isSavedWord(piece) || value.operator === "sum" && value.linear.constant >= HEAP_START) return false;
  const isForeign2 = (symbol2) => isControlled(symbol2) || symbol2.origin?.kind === "hash" || symbol2.origin?.kind === "builtin";
  if (value.value === void 0 && !findSource(value, isPointer) && symbolsOf(value).every(isForeign2)) return true;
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
  return [...lengthWrites(memory.history, visit.time)].flatMap(([object, write]) => {
    const value = loadAt(memory, object.address, known);
    if (!write.roams && object.hadLength(value, known)) return [];
    const [length] = object.lengths;
    const isSure = !wasTested(known, ({ id, origin }) => origin?.kind === "load" && id > visit.time);
    const isExact = object.empty && isSure || object.fresh && object.lengths.length === 1 && lowWord(memory, 64) === visit.pointer;
    const [room] = object.sizes(known, true);
    const excess = room && shift(minus(sizeWith(object.type, known.integer(value)), room), -1n);
    const isAnotherValue = ({ origin }) => origin?.kind !== "load" || origin.address !== object.address;
    const searches2 = new Searches();
    const witness = isExact && length && excess ? searches2.find(known, excess, object.empty ? isAnotherValue : isChoosable) : void 0;
    const shown2 = { certain: witness !== void 0, witness, gaveUp: searches2.gaveUp };
    return [{ kind: "length", span: write.step?.span ?? span, object, value, ...shown2 }];
  });
}

// src/analysis/memory/reference.ts
function isObjectOf(type, value) {
  const object = objectAt(value);
  return object ? servesAs(object.type, type) : value.value === ZERO_SLOT && strideOf(type) !== void 0;
}
function isShorterView(type, value) {
  const object = objectAt(value);
  return !!object && holdsPointers(type) && servesAs(object.type, type) && !sameLayout(object.type, type);
}
function endOf({ type, value }, { memory, known }) {
  const size = strideOf(type) ? sizeWith(type, known.integer(loadAt(memory, value, known))) : number(fixedSize(type) ?? 0n);
  return plus(known.integer(value), size);
}
function areSameOrApart(a, b, moment) {
  if (a.value === b.value) return sameLayout(a.type, b.type);
  const { known } = moment;
  const precedes = (first, second) => known.proves(minus(known.integer(second.value), endOf(first, moment)));
  return precedes(a, b) || precedes(b, a);
}
function referenceFault(type, value, moment, visit, reserved, siblings) {
  const { memory, known } = moment;
  if (isObjectOf(type, value)) return void 0;
  if (value.value !== void 0)
    return { cause: "constant", certain: value.value > 0x20n && value.value !== ZERO_SLOT };
  const isDynamic2 = strideOf(type) !== void 0;
  if (!isDynamic2 && fixedSize(type) === void 0) return { cause: "unknown", certain: false };
  const start = known.integer(value);
  const end = endOf({ type, value }, moment);
  const pointer = known.integer(lowWord(memory, 64, known));
  const base = baseOf(value);
  const outer = base && objectAt(base);
  const isInside = (range) => known.proves(minus(start, range.start)) && known.proves(minus(range.end, end));
  const fits2 = outer ? !holdsPointers(outer.type) && liesWithin({ start, end, mode: "write" }, outer, known) : [
    { start: known.integer(visit.pointer), end: pointer },
    ...reserved.filter(({ since }) => since !== BORROWED)
  ].some(isInside);
  if (fits2 && (outer || !siblings.every((other2) => areSameOrApart({ type, value }, other2, moment))))
    return { cause: "overlap", certain: false };
  if (fits2) return holdsPointers(type) ? { cause: "pointers", certain: false } : void 0;
  const header = isDynamic2 ? memory.pieces(value, 32, known) : [];
  if (outer) {
    const isMoved = value !== base && header.length > 0 && header.every(({ source }) => source === "initial");
    return { cause: isMoved ? "moved" : "unknown", certain: false };
  }
  if (!base || base !== baseOf(visit.pointer)) return { cause: "unknown", certain: false };
  if (known.proves(minus(start, pointer))) return { cause: "unreserved", certain: true };
  if (header.some(({ source, write }) => source === "unwritten" || write?.content.kind === "solidity")) {
    return { cause: "no-length", certain: false };
  }
  const isSize2 = (symbol2) => isChoosable(symbol2) || isLength(symbol2);
  const excess = shift(minus(end, pointer), -1n);
  const isChoice3 = !excess.parts.some(({ atom }) => isPointer(atom));
  const searches2 = new Searches();
  const witness = known.proves(excess) ? /* @__PURE__ */ new Map() : isChoice3 ? searches2.find(known, excess, isSize2) : void 0;
  return { cause: "undersized", certain: witness !== void 0, witness, gaveUp: searches2.gaveUp };
}

// src/analysis/interpreter/solidity/effects.ts
var SCRATCH_SIZE = constant(0x40n);
var ALL_MEMORY = constant(1n << 254n);
function useScratch(state, step) {
  const write = writeOf(placeOf(state.known, ZERO, SCRATCH_SIZE, LOW), { kind: "solidity" }, step);
  state.memory = state.memory.withCells(overwrite(state.memory.cells, write, 0, 64));
}
function forget(state, effects) {
  if (effects !== none) applyEffects(state, void 0, effects);
}
function forgetEverything(state) {
  forget(state, anything);
}
function applyEffects(state, step, effects, created) {
  const floor = lowWord(state.memory, 64);
  if (effects.usesScratch) useScratch(state, step);
  if (effects.usesFreeMemory || effects.allocates) {
    state.memory = state.memory.after(
      writeOf(placeOf(state.known, floor, ALL_MEMORY, FREE), { kind: "solidity" }, step)
    );
  }
  if (effects.writesObjects) {
    state.memory = state.memory.afterBarrier();
    state.reserved = [];
  }
  if (effects.calls) {
    state.world = /* @__PURE__ */ new Map();
    state.returndata = unknownReturndata();
  }
  const object = created && new MemoryObject(created.name, created.type, created);
  if (object?.fresh) object.address.laws = [minus(object.address.linear, floor.integer)];
  if (effects.allocates) {
    const pointer = effects.writesObjects || !step ? newFreePointer() : newFreePointer({ floor, span: step.span, ...object && { object } });
    state.memory = state.memory.withFreePointer(pointer);
  }
  return object?.address;
}

// src/analysis/interpreter/yul/references.ts
function keyOf3({ variable, suffix }) {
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
  return once(state.variables, keyOf3(reference), () => unknown(name));
}

// src/analysis/interpreter/hand-back.ts
function handBack(state, ending) {
  const { block, visit, exit, doubts } = ending;
  const pointerBreach = freePointerBreach(state, visit, block.span);
  const zeroBreach = zeroSlotBreach(state, block.span);
  const made = madeBy(state, ending);
  exit.breaches = [
    pointerBreach,
    zeroBreach,
    ...lengthBreaches(state, visit, block.span),
    ...made.map(({ breach }) => breach)
  ].filter((breach) => breach !== void 0);
  const lengths = made.map(
    ({ type, value, breach }) => !breach && !doubts.heap && strideOf(type) ? loadAt(state.memory, value, state.known) : void 0
  );
  const isLost = pointerBreach && !(pointerBreach.kind === "free-pointer" && pointerBreach.tooFar);
  if (isLost || doubts.lowMemory || doubts.values) {
    state.memory = state.memory.withFreePointer(newFreePointer());
    state.reserved = [];
  } else reserve(state, visit);
  const home = homeOf(made, state, ending);
  for (const { value } of made)
    state.reserved = state.reserved.filter(({ end }) => state.known.proves(minus(state.known.integer(value), end)));
  if (zeroBreach) state.memory = state.memory.withZeroSlot();
  state.memory = state.memory.opened(Infinity);
  if (doubts.values) forgetResults(state, ending);
  if (doubts.lowMemory || doubts.values) forget(state, storageRead);
  const spoilsObjects = exit.breaches.some(({ kind }) => kind === "length" || kind === "reference");
  if (doubts.heap || doubts.values || spoilsObjects) state.memory = state.memory.afterBarrier();
  made.forEach(({ variable, value }, index) => {
    const traits = { length: doubts.values ? void 0 : lengths[index], inputs: [value], home };
    state.variables.set(variable, new MemoryObject(variable.name, variable.type, traits).address);
  });
}
function madeBy(state, { block, visit, exit }) {
  const made = [];
  for (const name of survey(visit.body).assigned) {
    const variable = block.references.get(name)?.variable;
    const value = variable && state.variables.get(variable);
    if (!variable || !value || !isInMemory(variable.type)) continue;
    const isSpoilt = isShorterView(variable.type, value) && isStoredThrough(block.owner, variable);
    if (isObjectOf(variable.type, value) && !isSpoilt || isDeadAfter(block, variable)) continue;
    const fault = isSpoilt ? { cause: "overlap", certain: false } : referenceFault(variable.type, value, state, visit, state.reserved, made);
    const assignment = fault && findBefore(exit, (step) => step.kind === "assign" && step.target.name === name);
    const span = assignment?.span ?? block.span;
    const breach = fault && { kind: "reference", span, variable, value, ...fault };
    made.push({ variable, type: variable.type, value, breach });
  }
  return made;
}
function reserve(state, visit) {
  const pointer = lowWord(state.memory, 64, state.known);
  if (pointer === visit.pointer) return;
  const range = { start: state.known.integer(visit.pointer), end: state.known.integer(pointer), since: visit.time };
  state.reserved = [...state.reserved.slice(-3), range];
  state.known = state.known.presuming(shift(negate(range.end), MEMORY_LIMIT));
  state.memory = state.memory.withFreePointer(pointer);
}
function homeOf([only, other2], { known, reserved }, ending) {
  const { exit, doubts } = ending;
  if (!only || other2 || exit.breaches.length > 0 || doubts.heap || doubts.values) return void 0;
  const start = known.integer(only.value);
  const reservation = reserved.find(
    (range) => known.proves(minus(start, range.start)) && known.proves(shift(minus(range.end, start), -1n))
  );
  return reservation && { address: only.value, reservation, exit };
}
function forgetResults(state, { block, visit, entry }) {
  const { assigned, changesWorld } = survey(visit.body);
  for (const [name, reference] of block.references) {
    const value = assigned.has(name) && state.variables.get(keyOf3(reference));
    if (value) state.variables.set(keyOf3(reference), unknown(name, [value]));
  }
  state.known = entry.known.possiblyTested(testsSince(state.known, entry.known).map(({ term }) => term));
  if (changesWorld) state.world = /* @__PURE__ */ new Map();
  if (state.returndata !== entry.returndata || changesWorld) state.returndata = unknownReturndata([state.returndata]);
}

// src/analysis/interpreter/reopen.ts
function reopenObjects(state, { body, references }) {
  for (const name of body ? survey(body).assigned : []) {
    const variable = references.get(name)?.variable;
    const held = variable && state.variables.get(variable);
    const home = held && objectAt(held)?.home;
    if (!home || !followsDirectly(state.last, home.exit)) continue;
    if ([...state.variables].some(([key, value]) => key !== variable && dependsOn(value, held))) continue;
    state.variables.set(variable, home.address);
    state.reserved = [...state.reserved, home.reservation];
  }
}
function followsDirectly(last, exit) {
  let step = last;
  while (step?.kind === "branch" && step.previous.length === 1) [step] = step.previous;
  return step === exit;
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
var NEAR2 = 1n << 200n;
function boundsOfAll(alternatives) {
  let bounds2 = { lo: MAX_WORD, hi: 0n, possible: 0n, ones: MAX_WORD };
  for (const { value, known } of alternatives) {
    const { lo, hi } = known.range(value);
    bounds2 = {
      lo: min(bounds2.lo, lo),
      hi: max(bounds2.hi, hi),
      possible: bounds2.possible | value.possible,
      ones: bounds2.ones & value.ones
    };
  }
  return bounds2;
}
function mergeValues(name, alternatives) {
  const inputs = [...new Set(alternatives.map(({ value }) => value))];
  const [first] = inputs;
  if (!first) throw new Error("There is no value to merge.");
  if (inputs.length === 1) return first;
  const origin = { kind: "merged", loop: false };
  const parts = first.linear.parts.filter(
    ({ atom, factor }) => inputs.every(({ linear }) => factorOf(linear, atom) === factor)
  );
  const common = { constant: 0n, parts };
  if (parts.length > 0 && baseOf(first)) {
    const rests = alternatives.map(({ value, known }) => known.interval(minus(value.linear, common)));
    const lo = rests.map((rest) => rest.lo).reduce(min);
    const hi = rests.map((rest) => rest.hi).reduce(max);
    const unit = alignmentOf(inputs.map(({ linear }) => shift(minus(linear, common), -lo)));
    if (hi - lo < NEAR2) {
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
  const paths = states.map(({ variables, known }) => ({ variables, known, peers: /* @__PURE__ */ new Map() }));
  for (const [key, value] of first.variables) {
    if (others.every(({ variables }) => variables.get(key) === value)) joined.variables.set(key, value);
    else if (others.every(({ variables }) => variables.has(key))) {
      const alternatives = paths.map(({ variables, known, peers }) => ({
        value: variables.get(key) ?? value,
        known,
        peers
      }));
      const merged = mergeValues(nameOf(key) || "the result", alternatives);
      for (const each of alternatives) each.peers.set(merged, each.value);
      joined.variables.set(key, merged);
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
    const words2 = new Set(states.map(({ memory: memory2, known }) => lowWord(memory2, at, known)));
    const isPointer2 = at === 64 && !inAssembly && words2.size > 1;
    const value = isPointer2 ? newFreePointer() : merge(`mload(0x${at.toString(16)})`, states, ({ memory: memory2, known }) => lowWord(memory2, at, known));
    cells = withMergedWord(
      cells,
      at,
      value,
      (cell) => states.some(({ memory: memory2 }) => memory2.cells[cell] !== first.cells[cell])
    );
  }
  const shared = commonHistory(states.map(({ memory: memory2 }) => memory2.history));
  const memory = new Memory(cells, shared, first.openedAt);
  const events = new Set(states.flatMap((state) => eventsAfter(state.memory.history, shared)));
  if (events.size === 0) return memory;
  if ([...events].some(({ kind }) => kind === "barrier")) return memory.afterBarrier();
  const isOpaque = [...events].some((event) => event.kind === "fog" && event.isOpaque);
  const writes2 = [...events].flatMap(writesIn).map((write) => write.certain ? { ...write, certain: false } : write);
  return memory.after({ kind: "fog", time: tick(), hidesLengths: false, isOpaque, writes: writes2 });
}
function withMergedWord(cells, at, value, differs) {
  const write = wordWrite(at, { kind: "merged", value });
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
var MAX_CANDIDATES = 16;
function findInvariants(entry, backs, time, limits2) {
  const edges = backs.map((back) => ({ ...back, tests: testsSince(back.known, entry) }));
  let forms = countsOfIterations(backs[0]?.growth);
  let boundBody = false;
  for (const { known, growth, tests } of edges) {
    const propose = (form) => {
      const isNew2 = !forms.some((other2) => other2.constant === form.constant && sameParts(other2, form));
      if (isNew2 && forms.length < MAX_CANDIDATES && isCandidate(form, growth, entry)) forms.push(form);
    };
    const isUsable = ({ parts }) => parts.some(({ atom }) => growth.has(atom)) && parts.every(({ atom }) => atom.id < time || growth.has(atom));
    for (const comparison of tests.flatMap(({ term }) => comparisonsIn(term))) {
      const gap = comparison.operator === "sum" ? comparison.linear : sub(comparison.input(1), comparison.input(0)).linear;
      boundBody ||= comparison.operator !== "lt" && isUsable(gap);
      for (const side of [gap, advance(gap, growth, -1n)].filter(isUsable).flatMap((form) => [form, negate(form)])) {
        for (const form of [shift(side, -1n), side]) propose(tighten(form));
      }
    }
    for (const fact of limits2.length > 0 ? known.facts : []) {
      const [moving, other2] = fact.parts.filter(({ atom }) => atom.id >= time && !growth.has(atom));
      if (moving?.factor !== 1n || other2) continue;
      for (const limit of limits2) {
        const start = { constant: limit.constant, parts: limit.parts.filter(({ atom }) => atom.id < time) };
        const bounded = advance(plus(minus(fact, single(moving.atom)), start), growth, -1n);
        if (isUsable(bounded)) propose(tighten(bounded));
      }
    }
    for (const fact of checksOn(known, entry, growth).filter(isUsable)) {
      const next = advance(fact, growth, -1n);
      if (isUsable(next)) propose(tighten(next));
    }
  }
  for (let count = Infinity; forms.length > 0 && forms.length < count; ) {
    count = forms.length;
    const assumed = forms;
    for (const { known, growth, tests } of edges) {
      const edge = known.extend((draft) => {
        for (const form of [...assumed, ...limits2]) draft.learn(form);
        for (const { term, truth } of tests) if (truth !== void 0) learnCondition(draft, term, truth);
      });
      forms = forms.filter((form) => !edge || edge.proves(advance(form, growth)));
    }
  }
  return { forms, boundBody };
}
function checksOn(known, entry, growth) {
  const limits2 = [...growth.keys()].flatMap((counter) => {
    const { hi } = known.range(counter);
    return hi < counter.hi ? shift(negate(single(counter)), hi) : [];
  });
  return [...limits2, ...known.facts.filter((fact) => !entry.facts.includes(fact))];
}
function limitByDivision(head, initial, backs) {
  let limit = 0n;
  for (const { value, known } of backs) {
    const divisor = divisorOf(value, head);
    const goesOn = known.range(value).lo > 0n ? 0n : known.range(head).lo > 0n ? 1n : void 0;
    if (!divisor || divisor < 2n || goesOn === void 0) return void 0;
    let count = goesOn;
    for (let rest = initial / divisor; rest > 0n; rest /= divisor) count++;
    limit = max(limit, count);
  }
  return backs.length > 0 ? limit : void 0;
}
function divisorOf({ operator, inputs: [a, b] }, dividend) {
  if (operator === "div" && a === dividend) return b?.value;
  return operator === "shr" && b === dividend && a?.value !== void 0 ? 1n << a.value : void 0;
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
function comparisonsIn(term, depth2 = 4) {
  if (["lt", "slt", "eq", "xor", "sum"].includes(term.operator)) return [term];
  const isLogical = depth2 > 0 && ["iszero", "or", "and", "select", "mul"].includes(term.operator);
  return isLogical ? term.inputs.flatMap((input) => comparisonsIn(input, depth2 - 1)) : [];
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
    case "advance": {
      const total = fresh2(`${name}'s advance`, ANY_WORD);
      return { value: add(entry.value, total), symbol: total };
    }
    default: {
      const value = fresh2(name, shape.kind === "any" ? ANY_WORD : unite(shape.bounds, boundsOfAll([entry])));
      return { value, symbol: value };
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
  if (shape.kind === "any" || shape.kind === "advance") return shape;
  const bounds2 = boundsOfAll(backs);
  if (shape.kind === "range") {
    if (bounds2.lo >= head.lo && bounds2.hi <= head.hi && (bounds2.possible & ~head.possible & lowMask(bitLength(bounds2.hi))) === 0n)
      return shape;
    const bits = bitLength(max(bounds2.hi, head.hi));
    const isWidened = shape.bounds.lo === 0n && shape.bounds.possible === shape.bounds.hi && shape.bounds.hi > 0xffffn;
    const hi = lowMask(bits <= 8 && shape.bounds.hi < 15n ? bits : Math.max(bits, 64));
    return isWidened || bits === 256 ? { kind: "any" } : { kind: "range", bounds: { lo: 0n, hi, possible: hi, ones: 0n } };
  }
  const steps = backs.map(({ value, known }) => ({ form: sub(value, head).linear, known }));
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
  const base = baseOf(head);
  if (base && backs.every(({ value }) => baseOf(value) === base)) return { kind: "advance" };
  return { kind: "range", bounds: { ...first ?? bounds2, ones: 0n } };
}
function driftOf(steps) {
  const ranges = steps.map(({ form, known }) => known.interval(form));
  const size = ranges.map(({ lo, hi }) => max(abs(lo), abs(hi))).reduce(max);
  if (bitLength(size) > MAX_STEP_BITS) return void 0;
  const goes = (sign2) => steps.every(({ form, known }) => known.proves(scale(form, sign2), 1));
  const sign = goes(1n) ? 1n : goes(-1n) ? -1n : 0n;
  const unit = steps.every(({ form }) => isMultipleOf(form, 32n)) ? 32n : 1n;
  return sign === 0n ? void 0 : { kind: "drift", unit: sign * unit, bits: Math.max(bitLength(size), 8) };
}
var growthOf = (unit, head, back) => {
  const { constant: constant2, parts } = sub(back, head).linear;
  return { constant: constant2 / unit, parts: parts.map(({ atom, factor }) => ({ atom, factor: factor / unit })) };
};

// src/analysis/interpreter/loop-memory.ts
function heapChange(head, backs) {
  const events = backs.flatMap(({ memory }) => eventsAfter(memory.history, head.history));
  if (events.length === 0) return "same";
  const isUnseen = events.some(
    (event) => event.kind === "barrier" || event.kind === "fog" && event.hidesLengths && event.isOpaque
  );
  return isUnseen || events.flatMap(writesIn).some(mayHitLength) ? "lengths" : "data";
}
function liftFog(fog, head, backs, time) {
  const events = new Set(backs.flatMap(({ memory }) => eventsAfter(memory.history, head.history)));
  fog.writes = [...events].flatMap(writesIn).map((write) => ({
    ...write,
    certain: false,
    roams: write.region.kind === "object" && write.region.object.time >= time,
    each: { start: (write.each ?? write).start, end: (write.each ?? write).end, since: time },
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
    const changing = [...head.heads.values()].map(({ value }) => value);
    const step = machine.record(head.state, loop.span, { kind: "loop", node: loop.node, changing, time });
    const { backs, regular, leaves } = loop.pass(head.state.fork());
    if (widen(guess, head.state, head.heads, backs, inAssembly)) {
      proved = void 0;
      continue;
    }
    if (!proved && machine.openLoops.length <= MAX_INVARIANT_NESTING) {
      const edges = backs.map((back) => ({ known: back.known, growth: growthAlong(guess, head, back) }));
      const limits2 = limitsOn(head, entry, backs);
      const { forms: inductive, boundBody } = findInvariants(entry.known, edges, time, limits2);
      const forms = [...inductive, ...limits2];
      const isNeeded = boundBody || machine.steps.slice(mark).some(({ breaches: breaches2 }) => breaches2.length > 0);
      if (forms.length > 0 && isNeeded) {
        proved = { forms, over: head };
        continue;
      }
      for (const exit of [...regular, ...leaves]) for (const form of forms) exit.learn(form);
    }
    for (const back of backs) machine.link(back.last, step);
    head.iterations.origin = { kind: "iterations", backs: backs.map(({ known }) => known) };
    recordRecurrences(head, entry, backs);
    if (head.fog) liftFog(head.fog, head.state.memory, backs, time);
    const tested = testedInBody(head.state, backs, time);
    if (tested.length > 0) for (const exit of regular) exit.known = exit.known.possiblyTested(tested);
    return { regular: live(regular), leaves: live(leaves) };
  }
}
function recordRecurrences({ heads, iterations, state }, entry, backs) {
  const paths = backs.map((back) => ({ back, tests: testsSince(back.known, state.known) }));
  for (const [slot, { value, symbol: made }] of heads) {
    if (!made) continue;
    made.inputs = [...made.inputs, ...backs.map((back) => valueIn(back, slot))];
    const unit = factorOf(value.linear, made);
    const next = (back) => value === made ? valueIn(back, slot) : sum(plus(made.linear, growthOf(unit, value, valueIn(back, slot))));
    const ways = paths.map(({ back, tests }) => ({ value: next(back), known: back.known, tests }));
    const first = value === made ? valueIn(entry, slot) : ZERO;
    made.origin = { kind: "merged", loop: true, recurrence: { counter: iterations, first, ways } };
  }
}
function testedInBody(head, backs, time) {
  const isChanging = ({ id, origin }) => id >= time && (origin?.kind === "iterations" || origin?.kind === "merged");
  const tests = backs.flatMap(({ known }) => testsSince(known, head.known).map(({ term }) => term));
  return [...new Set(tests)].filter((term) => !symbolsOf(term).some(isChanging));
}
var valueIn = ({ variables, memory, known }, slot) => typeof slot === "number" ? lowWord(memory, slot, known) : variables.get(slot) ?? unknown(nameOf(slot));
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
    const hidesLengths = guess.heap === "lengths";
    if (inAssembly || !hidesLengths) fog = { kind: "fog", time: tick(), hidesLengths, isOpaque: true, writes: [] };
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
  const words2 = WORD_STARTS.filter((at) => [...guess.cells].some((cell) => cell >= at && cell < at + 32));
  for (const slot of [...head.variables.keys(), ...words2]) {
    const value = heads.get(slot)?.value ?? valueIn(head, slot);
    const known = guess.shapes.get(slot);
    if (!known && typeof slot !== "number" && backs.every((back) => valueIn(back, slot) === value)) continue;
    const values = backs.map((back) => ({ value: valueIn(back, slot), known: back.known }));
    if (!known) guess.firstBounds.set(slot, boundsOfAll(values));
    let shape = refine(known ?? { kind: "same" }, value, values, guess.firstBounds.get(slot));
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
function limitsOn({ heads, iterations }, entry, backs) {
  return [...heads].flatMap(([slot, { value, symbol: made }]) => {
    if (value !== made) return [];
    const initial = valueIn(entry, slot);
    const values = backs.map((back) => ({ value: valueIn(back, slot), known: back.known }));
    const limit = limitByDivision(value, entry.known.range(initial).hi, values);
    if (limit !== void 0) return shift(negate(single(iterations)), limit);
    const neverGrows = initial.hi < MAX_WORD && values.every((next) => next.known.provesAtMost(next.value, value));
    return neverGrows && initial.value === void 0 ? minus(entry.known.integer(initial), single(value)) : [];
  });
}
function growthAlong(guess, { heads, iterations }, back) {
  const growth = /* @__PURE__ */ new Map([[iterations, number(1n)]]);
  for (const [slot, { value, symbol: counter }] of heads) {
    const shape = guess.shapes.get(slot);
    if (counter && shape?.kind === "drift") growth.set(counter, growthOf(shape.unit, value, valueIn(back, slot)));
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

// src/analysis/memory/zero-slot.ts
function falseLengthBreach(moment, { region, address }, span) {
  if (region.kind !== "object" || !region.object.mayBeZeroSlot) return void 0;
  const setting = settingOfZeroSlot(moment, region.object);
  return setting && mayReachZeroSlot(region.object, address, moment.known) ? { kind: "zero-slot", span, certain: false, reader: region.object, ...setting } : void 0;
}
function settingOfZeroSlot({ memory, known }, reader) {
  const word = lowWord(memory, 96, known);
  if (known.range(word).hi > 0n) {
    return { value: word, culprit: lowPieces(memory.cells, 96, 128, known).find(({ write }) => write?.step)?.write };
  }
  for (const [object, culprit] of lengthWrites(memory.history, memory.openedAt)) {
    if (object === reader || !mayReachZeroSlot(object, object.address, known)) continue;
    const value = loadAt(memory, object.address, known);
    if (culprit.roams || !object.hadLength(value, known)) return { value, culprit };
  }
  return void 0;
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
  fitInGas(state, step, size);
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
  if (before.range(size).lo > 0n) fitInGas(state, step, address);
  return region === access.region ? access : accessOf(access, mode, region);
}
function accessOf(place, mode, region = place.region) {
  return { address: place.address, size: place.size, start: place.start, end: place.end, region, mode };
}
function whenTouching(access, known, rights) {
  const touching = known.assume(access.size, true);
  return touching ? allowedRegion(accessOf(placeOf(touching, access.address, access.size), access.mode), touching, rights) : UNKNOWN;
}
var DROPPABLE = /^(mload|mstore8?|keccak256|(m|calldata|code|extcode|data)copy)$/;
var mayBeDropped = ({ name }) => DROPPABLE.test(name);
function fitInGas(state, step, term) {
  if (state.known.range(term).hi <= SMALL) return;
  const room = shift(negate(state.known.integer(term)), MEMORY_LIMIT);
  if (mayBeDropped(step)) state.known = state.known.presuming(room);
  else state.learn(room);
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
  if (name === "shr" && shiftsAllOut(state, args)) return step.result = ZERO;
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
  const aliased = step.read && step.visit?.block && falseLengthBreach(state, step.read, step.span);
  if (aliased) addBreach(step, aliased);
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
var shiftsAllOut = ({ known }, [shift2, value = ZERO]) => shift2?.value !== void 0 && shift2.value < 256n && known.ranges.has(value) && known.range(value).hi >> shift2.value === 0n;
function checkReturndataBounds(state, [, offset = ZERO, size = ZERO]) {
  const { known } = state;
  state.learn(minus(known.integer(state.returndata), plus(known.integer(offset), known.integer(size))));
}
function noteForcedZero(state, step, size) {
  const [flag2, other2] = size.linear.parts;
  if (!flag2 || !state.isLive()) return;
  const isAllOrNothing = !other2 && size.linear.constant === 0n && flag2.atom.isBoolean && wrap(flag2.factor) > MEMORY_LIMIT;
  const isRuledOut = state.known !== step.known && state.known.range(size).hi === 0n;
  if (isAllOrNothing && mayBeDropped(step)) state.known = state.known.possiblyTested([flag2.atom]);
  else if (isAllOrNothing || isRuledOut)
    state.know(state.known.assume(isAllOrNothing ? flag2.atom : size, false, step.span));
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
    const value = content && "value" in content ? content.value : void 0;
    inputs.push(value ?? (content?.kind === "copy" ? content.source : read.address));
    key = key && value && source === "written" ? `${key} ${content?.kind ?? ""}${value.id}:${skip ?? 0}:${to - from}` : void 0;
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
  active = /* @__PURE__ */ new Map();
  call(machine, state, node, definition, args, body) {
    if (!this.recursive.has(definition)) return body(args);
    const check = ({ words: words2, history }) => {
      const step = machine.record(state, node.span, { kind: "merge" });
      const keepsLengths = !eventsAfter(state.memory.history, history).flatMap(writesIn).some(mayHitLength);
      if (keepsLengths && reservedWords(state).every((word, index) => word === words2[index])) return;
      addBreach(step, { kind: "not-understood", span: node.span, certain: false, name: node.callee.name });
    };
    const outer = this.active.get(definition);
    if (outer) check(outer);
    this.forget(state);
    if (!outer) {
      const entry = { words: reservedWords(state), history: state.memory.history };
      this.active.set(definition, entry);
      body(definition.inputs.map(({ name }) => unknown(name, args)));
      this.active.delete(definition);
      check(entry);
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

// src/analysis/interpreter/yul/interpreter.ts
var MAX_PATHS2 = { withMemory: 6, withoutMemory: 2 };
var YulInterpreter = class {
  constructor(machine, visit) {
    this.machine = machine;
    this.visit = visit;
    const { touchesMemory, recursive } = survey(visit.body);
    this.references = visit.block?.references;
    this.maxPaths = touchesMemory ? MAX_PATHS2.withMemory : MAX_PATHS2.withoutMemory;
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
  assign(targets, source, states, declares = false) {
    for (const state of states) {
      const values = !source ? [] : source.kind === "call" ? this.call(source, state) : [this.value(source, state)];
      targets.forEach((target, index) => {
        const value = values[index] ?? (source ? unknown(target.name) : ZERO);
        const reference = declares ? void 0 : this.referenceTo(target.name, state);
        this.machine.append(state, assignStep(this.machine, state, target, value, reference));
        state.variables.set(reference ? keyOf3(reference) : target.name, value);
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
    const arms = node.cases.map(({ value, body }) => ({ value, body, paths: new Array() }));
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
  /** A store to one of two places, as in `mstore(mul(flag, p), x)`, is a branch in all but form. */
  perform(node, state) {
    const args = this.arguments(node, state);
    const [address, ...rest] = args;
    const isChoice3 = node.callee.name.startsWith("mstore") && address?.operator === "select" && !state.ended;
    if (!isChoice3 || baseOf(address.input(1)) === baseOf(address.input(2))) {
      this.call(node, state, args);
      return [state];
    }
    return branch(this.machine, state, address.input(0), node.span).flatMap((paths, side) => {
      for (const path of paths) this.call(node, path, [address.input(side + 1), ...rest]);
      return paths;
    });
  }
  arguments(node, state) {
    const args = new Array(node.args.length);
    for (let index = args.length - 1; index >= 0; index--) {
      const argument = node.args[index];
      if (argument) args[index] = this.value(argument, state);
    }
    return args;
  }
  call(node, state, args = this.arguments(node, state)) {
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
    const value = state.variables.get(variable);
    if (value && isInMemory(variable.type)) state.variables.set(variable, asObject(variable, value));
  }
  reopenObjects(state, block);
  const visit = { block, body, pointer: lowWord(state.memory, 64), time: tick() };
  const { budget, openLoops, steps } = machine;
  const nesting2 = openLoops.length;
  machine.visit = visit;
  state.memory = state.memory.opened(visit.time);
  const enter = machine.record(state, block.span, { kind: "enter", variables: variablesOf(machine, state, block) });
  const [entry, first] = [state.fork(), steps.length];
  machine.budget = machine.work + budgetFor(body);
  try {
    const ends = new YulInterpreter(machine, visit).run(state);
    const doubts = doubtsOf(steps.slice(first));
    for (const end of ends) {
      const exit = machine.record(end, block.span, { kind: "exit", variables: variablesOf(machine, end, block) });
      handBack(end, { block, visit, exit, entry, doubts });
    }
    excuseSurplus(steps.slice(first), { pointer: visit.pointer, reserved: entry.reserved });
    return ends.length === 0 && doubts.values && !endsInHalt(body) ? [giveUp(entry, block)] : ends;
  } catch (error) {
    if (!(error instanceof BudgetExhausted)) throw error;
    machine.rewind(openLoops.splice(nesting2)[0] ?? steps.length);
    enter.breaches = [{ kind: "budget", span: block.span, certain: false }];
    machine.limits.set(block.span, { kind: "budget", span: block.span });
    return [giveUp(entry, block)];
  } finally {
    machine.visit = void 0;
    machine.budget = budget;
  }
}
function endsInHalt({ statements }) {
  const last = statements.at(-1);
  return last?.kind === "call" && builtin(last.callee.name)?.halts === true;
}
function variablesOf(machine, state, block) {
  return new Map(
    [...block.references].map(([name, reference]) => [name, readReference(machine, state, name, reference)])
  );
}
function giveUp(state, block) {
  state.known = state.known.possiblyTested([...state.variables.values()]);
  for (const [name, reference] of block.references) {
    const key = keyOf3(reference);
    const value = state.variables.get(key);
    if (value && (!block.body || survey(block.body).assigned.has(name)))
      state.variables.set(key, unknown(name, [value]));
  }
  state.memory = state.memory.opened(Infinity);
  forgetEverything(state);
  return state;
}

// src/analysis/interpreter/solidity/calldata.ts
var calldataWord = (machine, state, position) => readEnvironment(machine, state, "calldataload", [position]);
function messageData(machine, state) {
  const length = readEnvironment(machine, state, "calldatasize", []);
  const traits = { controlled: true, position: ZERO, length, bounds: { lo: 0n, hi: 0n } };
  return once(
    machine.fixed,
    "msg.data",
    () => calldataReference("msg.data", { kind: "bytes", location: "calldata" }, traits)
  );
}
function learnEqual(state, a, b) {
  const gap = minus(state.known.integer(a), state.known.integer(b));
  state.learn(gap);
  state.learn(negate(gap));
}
function decodeWord(machine, state, name, word, type) {
  const value = cleaned(word, type);
  if (machine.validates) {
    if (value !== word) learnEqual(state, word, value);
    if (type.kind === "enum")
      for (const term of [word, value]) state.learn(shift(negate(term.integer), BigInt(type.members - 1)));
  }
  if (value.value === void 0) {
    value.name ??= name;
    value.type ??= type;
  }
  return value;
}
function isLaidOut(type) {
  if (isDynamic(type)) return true;
  if (type.kind === "array") return isLaidOut(type.element);
  return type.kind === "struct" ? type.members.every((member) => isLaidOut(member.type)) : type.kind !== "other";
}
function headOffset(types, index) {
  const earlier = types.slice(0, index);
  return earlier.every(isLaidOut) ? earlier.reduce((size, type) => size + headSize(type), 0n) : void 0;
}
function readCalldata(machine, state, { name, type, parent, offset }) {
  const controlled = isForeign(parent);
  const head = offset && add(parent, offset);
  if (!head || !(isValue(type) || "location" in type)) {
    return anyValue(name, type, { origin: { kind: "calldata-value", controlled }, inputs: [parent], controlled });
  }
  if (isValue(type)) return decodeWord(machine, state, name, calldataWord(machine, state, head), type);
  if (!isDynamic(type))
    return calldataReference(name, type, { controlled, parent, position: head, bounds: state.known.range(head) });
  const start = add(parent, calldataWord(machine, state, head));
  const position = strideOf(type) ? offsetBy(start, 32n) : start;
  const reference = once(
    machine.fixed,
    `calldata ${position.id} ${typeId(type)}`,
    () => calldataReference(name, type, { controlled, parent, position, fitsCalldata: true })
  );
  const length = calldataLength(reference);
  if (length) learnEqual(state, calldataWord(machine, state, start), length);
  return reference;
}
function eitherReference(name, type, test, a, b) {
  const [first, second] = [calldataLength(a), calldataLength(b)];
  const position = select(test, a, b);
  const length = first && second && select(test, first, second);
  return calldataReference(name, type, {
    controlled: isForeign(a) && isForeign(b),
    position,
    length,
    bounds: position
  });
}
function slice(state, type, base, from = ZERO, to = calldataLength(base)) {
  const whole = calldataLength(base);
  const name = `${printTerm(base, 1).replace(/\.offset$/, "")}[\u2026]`;
  const position = add(base, times(from, type.kind === "array" ? headSize(type.element) : 1n));
  const traits = { controlled: isForeign(base), parent: base, position };
  if (!to || !whole) return calldataReference(name, type, traits);
  state.learn(minus(state.known.integer(whole), state.known.integer(to)));
  state.learn(minus(state.known.integer(to), state.known.integer(from)));
  return calldataReference(name, type, { ...traits, length: sub(to, from), bounds: state.known.range(position) });
}

// src/analysis/interpreter/solidity/entry.ts
var SELECTOR_SIZE3 = 4n;
var anyArguments = ({ parameters }, fitsCalldata) => parameters.map((variable) => anyArgument(variable, { fitsCalldata }));
function anyArgument(variable, traits) {
  const { name, type } = variable;
  const { controlled = false } = traits;
  if (controlled && isInMemory(type))
    return new MemoryObject(name, type, { fresh: true, padded: true, controlled }).address;
  return anyValue(name, type, { origin: { kind: "parameter", variable, controlled }, ...traits });
}
function decodedArguments(machine, state, root2) {
  const { kind, parameters } = root2;
  const validated = root2.abiCoder === 2;
  const decoded = (variable) => anyArgument(variable, { controlled: true, clean: validated || kind !== "constructor", validated });
  if (kind !== "function")
    return parameters.map((each) => isInCalldata(each.type) ? messageData(machine, state) : decoded(each));
  const types = parameters.map(({ type }) => type);
  const size = readEnvironment(machine, state, "calldatasize", []).integer;
  state.learn(shift(size, -SELECTOR_SIZE3 - (headOffset(types, types.length) ?? 0n)));
  const define = (position, word) => {
    defineEnvironment(machine, "calldataload", [position], word);
  };
  return parameters.map((variable, index) => {
    const { name, type } = variable;
    const offset = headOffset(types, index);
    if (offset === void 0) return decoded(variable);
    const head = constant(SELECTOR_SIZE3 + offset);
    if (!isInCalldata(type) || type.kind === "other") {
      const value = decoded(variable);
      const fillsWord = type.kind !== "bool" && significantBits(type) === MAX_WORD;
      if (isValue(type) && (validated || fillsWord)) define(head, value);
      return value;
    }
    if (!isDynamic(type)) {
      return calldataReference(name, type, { controlled: true, position: head, bounds: { lo: head.lo, hi: head.lo } });
    }
    const skipped = SELECTOR_SIZE3 + (strideOf(type) ? 32n : 0n);
    const reference = calldataReference(name, type, {
      controlled: true,
      fitsCalldata: true,
      bounds: { lo: skipped, hi: MEMORY_LIMIT }
    });
    define(head, offsetBy(reference, -skipped));
    const { origin } = reference;
    if (origin?.kind === "calldata-offset" && origin.length) {
      define(offsetBy(reference, -32n), origin.length);
      state.learn(minus(size, plus(reference.linear, scale(origin.length.linear, origin.stride))));
    }
    return reference;
  });
}

// src/solidity/context.ts
function isLocal2(variable) {
  return variable?.kind === "local" || variable?.kind === "parameter" || variable?.kind === "return";
}
function temporary({ span, type }) {
  return { kind: "variable", span, type, variable: { name: "", kind: "local", type, span } };
}

// src/analysis/interpreter/solidity/decoding.ts
function wordIn(machine, state, { type, reference }, offset) {
  const position = add(reference, offset);
  if (isInCalldata(type)) return calldataWord(machine, state, position);
  return isInMemory(type) ? loadAt(state.memory, offsetBy(position, 32n), state.known) : void 0;
}
function leadingBytes(machine, state, data, type) {
  const word = wordIn(machine, state, data, ZERO);
  if (!word || type.kind !== "fixed-bytes") return void 0;
  const [whole, size] = [cleaned(word, type), constant(BigInt(type.bits / 8))];
  if (state.known.provesAtMost(size, data.length)) return whole;
  const present = not(apply("shr", times(data.length, 8n), constant(MAX_WORD)));
  return select(lessThan(data.length, size), and(whole, present), whole);
}
function abiDecode(machine, state, data, call, name) {
  const types = call.type.kind === "tuple" ? call.type.items : [call.type];
  state.learn(shift(state.known.integer(data.length), -(headOffset(types, types.length) ?? 0n)));
  const controlled = isForeign(data.reference);
  return types.map((type, index) => {
    const offset = isValue(type) ? headOffset(types, index) : void 0;
    const word = offset === void 0 ? void 0 : wordIn(machine, state, data, constant(offset));
    if (word && isInMemory(data.type) && !machine.validates) return copied(name, word, type, state.known);
    if (word) return decodeWord(machine, state, name, word, type);
    if (isInMemory(type) && isInMemory(data.type) && !machine.validates)
      return new MemoryObject(name, type, { controlled, isView: true, inputs: [data.reference] }).address;
    const origin = { kind: "solidity", expression: call };
    return anyValue(name, type, { origin, inputs: [data.reference], controlled, clean: machine.validates });
  });
}

// src/analysis/interpreter/solidity/data.ts
function lengthOf(state, type, base, expression) {
  if (type.kind === "array" && type.length !== void 0) return constant(type.length);
  if (type.kind === "fixed-bytes") return constant(BigInt(type.bits / 8));
  if (isInMemory(type)) {
    const length = loadAt(state.memory, base, state.known);
    state.learn(shift(negate(state.known.integer(length)), LENGTH_LIMIT));
    return length;
  }
  const origin = { kind: "solidity", expression };
  const create = () => anyValue(`${nameOf2(base)}.length`, uint256, { origin, inputs: [base] });
  if (isInStorage(type)) return once(state.world, `length ${base.id} ${type.kind}`, create);
  return calldataLength(base) ?? create();
}
var nameOf2 = (base) => printTerm(base, 1).replace(/\.(slot|offset)$/, "");
function checkIndex(state, part, base, index) {
  const { type } = part.base;
  if (type.kind === "mapping" || type.kind === "other") return;
  const length = lengthOf(state, type, base, part);
  if (length.hi > MEMORY_LIMIT && isInStorage(type)) state.know(state.known.assume(lessThan(index, length), true));
  else state.learn(shift(minus(state.known.integer(length), state.known.integer(index)), -1n));
}
function memberIndex(part) {
  const { type } = part.base;
  return part.kind === "member" && type.kind === "struct" ? type.members.findIndex(({ name }) => name === part.name) : -1;
}
function addressOf(part, base, index) {
  const { type } = part.base;
  if (type.kind === "bytes") return offsetBy(add(base, index), 32n);
  if (type.kind === "array") return offsetBy(add(base, times(index, 32n)), type.length === void 0 ? 32n : 0n);
  const position = memberIndex(part);
  return position < 0 ? void 0 : offsetBy(base, 32n * BigInt(position));
}
function isHeldAsWord(type) {
  return type.kind === "function" ? !type.external : isValue(type) || isInMemory(type);
}
function calldataOffsetOf(part, index) {
  const { type } = part.base;
  if (type.kind === "array") return isLaidOut(type.element) ? times(index, headSize(type.element)) : void 0;
  if (type.kind !== "struct") return void 0;
  const offset = headOffset(
    type.members.map((member) => member.type),
    memberIndex(part)
  );
  return offset === void 0 ? void 0 : constant(offset);
}
function readPart(machine, state, part, base, index = ZERO) {
  const { type } = part.base;
  if (type.kind === "fixed-bytes") return shiftLeft(apply("byte", index, cleaned(base, type)), 248);
  const word = type.kind === "bytes" && wordIn(machine, state, { type, reference: base }, index);
  if (word) return cleaned(word, part.type);
  const name = `${nameOf2(base)}${part.kind === "member" ? `.${part.name}` : `[${printTerm(index, 1)}]`}`;
  if (isInCalldata(type)) {
    return readCalldata(machine, state, { name, type: part.type, parent: base, offset: calldataOffsetOf(part, index) });
  }
  const address = isInMemory(type) ? addressOf(part, base, index) : void 0;
  if (address) {
    const value = loadAt(state.memory, address, state.known);
    if (!isHeldAsWord(part.type)) return anyValue(name, part.type, { origin: { kind: "unknown" }, inputs: [value] });
    return isInMemory(part.type) ? asObject({ name, type: part.type }, value) : copied(name, value, part.type, state.known);
  }
  const inputs = part.kind === "index" ? [base, index] : [base];
  const origin = { kind: "solidity", expression: part };
  if (!isInStorage(type)) return anyValue(name, part.type, { origin, inputs });
  const key = `part ${base.id} ${typeId(type)} ${part.kind === "member" ? part.name : index.id}`;
  return once(state.world, key, () => storedValue(name, part.type, origin, inputs));
}
var contentOf2 = (value, type) => isHeldAsWord(type) ? { kind: "word", value: cleaned(value, type) } : { kind: "solidity" };
function writePart(state, step, part, base, index, value) {
  const address = addressOf(part, base, index);
  const object = objectAt(base);
  if (!address || !object) {
    state.memory = state.memory.afterBarrier();
    return;
  }
  const isByte = part.base.type.kind === "bytes";
  const place = placeOf(state.known, address, isByte ? ONE : WORD, { kind: "object", object });
  state.memory = state.memory.after(writeOf(place, isByte ? { kind: "solidity" } : contentOf2(value, part.type), step));
}
var MAX_FILLED = 16;
function itemsOf(type) {
  if (type.kind === "struct") return type.members.slice(0, MAX_FILLED).map((member) => member.type);
  return type.kind === "array" ? new Array(Math.min(Number(type.length ?? 0n), MAX_FILLED)).fill(type.element) : [];
}
function fill(state, address, values) {
  const object = objectAt(address);
  if (!object) return;
  for (const [index, type] of itemsOf(object.type).entries()) {
    const value = values[index];
    const place = placeOf(state.known, offsetBy(address, 32n * BigInt(index)), WORD, { kind: "object", object });
    if (value) state.memory = state.memory.after(writeOf(place, contentOf2(value, type)));
  }
}

// src/analysis/footprint.ts
var NOTHING = { effects: none, reads: false, runsAssembly: false };
var UNKNOWN2 = { effects: anything, reads: true, runsAssembly: true };
var doing = (effects) => ({ effects, reads: true, runsAssembly: false });
function unite2(footprints2) {
  return {
    effects: footprints2.map(({ effects }) => effects).reduce(combined, none),
    reads: footprints2.some(({ reads }) => reads),
    runsAssembly: footprints2.some(({ runsAssembly }) => runsAssembly)
  };
}
var footprints = /* @__PURE__ */ new WeakMap();
function footprintOf(expression) {
  if (expression.kind === "constant") return NOTHING;
  if (expression.kind === "variable") return isLocal2(expression.variable) ? NOTHING : doing(none);
  let footprint = footprints.get(expression);
  if (!footprint) {
    footprint = unite2([ownFootprint(expression), ...operandsOf2(expression).map(footprintOf)]);
    footprints.set(expression, footprint);
  }
  return footprint;
}
function ownFootprint(expression) {
  switch (expression.kind) {
    case "function":
    case "not":
    case "update":
    case "binary":
    case "conditional":
    case "tuple":
      return NOTHING;
    case "internal-call":
      return footprintOfCall(expression);
    default: {
      const effects = ownEffects(expression);
      return effects === anything ? UNKNOWN2 : doing(effects);
    }
  }
}
function footprintOfCall({ callee, overridable }) {
  if (overridable || !callee.isImplemented) return UNKNOWN2;
  let footprint = footprints.get(callee);
  if (footprint) return footprint;
  footprints.set(callee, UNKNOWN2);
  footprint = unite2([
    ...callee.returns.map(ofDefault),
    ...callee.modifiers.flatMap((modifier) => [footprintOfCall(modifier), ...modifier.args.map(footprintOf)]),
    footprintOfCode(callee.body)
  ]);
  footprints.set(callee, footprint);
  return footprint;
}
function footprintOfCode(code2) {
  return unite2(statementsIn2(code2).flatMap((each) => [...ofStatement(each), ...expressionsOf2(each).map(footprintOf)]));
}
var ofDefault = (variable) => variable && isInMemory(variable.type) && !strideOf(variable.type) ? doing(allocation) : NOTHING;
function ofStatement(statement) {
  if (statement.kind === "assembly") return [ofBlock(statement.block)];
  if (statement.kind === "declare") return statement.value ? [] : statement.variables.map(ofDefault);
  return statement.kind === "assign" ? statement.targets.map(ofStore) : [];
}
function ofStore(target) {
  if (!target || target.kind === "variable" && isLocal2(target.variable)) return NOTHING;
  const isObject = "base" in target && isInMemory(target.base.type);
  return doing({ ...none, ...isObject ? { writesObjects: true } : { calls: true, usesScratch: true } });
}
function ofBlock({ body, references }) {
  if (!body) return UNKNOWN2;
  const { touchesMemory, writes: writes2, changesWorld, assigned } = survey(body);
  const makesObject = [...references].some(([name, { variable }]) => assigned.has(name) && isInMemory(variable.type));
  const inMemory = writes2 === "anywhere" || makesObject ? anything : { ...none, usesScratch: writes2 === "scratch" };
  return { effects: { ...inMemory, calls: changesWorld }, reads: true, runsAssembly: touchesMemory || makesObject };
}
function assignedBy({ body, modifiers }) {
  const statements = statementsIn2(body);
  const expressions = [...modifiers.flatMap(({ args }) => args), ...statements.flatMap(expressionsOf2)].flatMap(partsOf3);
  return /* @__PURE__ */ new Set([
    ...expressions.flatMap(
      (part) => part.kind === "update" ? part.variable : part.kind === "opaque" ? part.assigns ?? [] : []
    ),
    ...statements.flatMap(variablesAssigned)
  ]);
}
function variablesAssigned(statement) {
  if (statement.kind === "assign")
    return statement.targets.flatMap((target) => target?.kind === "variable" ? target.variable : []);
  if (statement.kind !== "assembly") return [];
  const { body, references } = statement.block;
  return [...references].flatMap(([name, { variable }]) => !body || survey(body).assigned.has(name) ? variable : []);
}

// src/analysis/interpreter/solidity/order.ts
var seenBySolidity = ({ writesObjects, calls }) => ({ ...none, writesObjects, calls });
function isPassive(operand) {
  const { effects, runsAssembly } = footprintOf(operand);
  return !runsAssembly && !hasEffects(effects);
}
function inAnyOrder(state, operands, evaluate2, own = none) {
  if (own === none && (operands.length < 2 || operands.every(isPassive)))
    return operands.map((operand) => evaluate2(operand, state));
  const footprints2 = operands.map(footprintOf);
  const hasAssembly = footprints2.some(({ runsAssembly }) => runsAssembly);
  const effects = [...footprints2.map((footprint) => footprint.effects), own].map(
    (each) => hasAssembly ? each : seenBySolidity(each)
  );
  const writers = effects.flatMap((each, index) => hasEffects(each) ? [index] : []);
  const besides = (index) => writers.reduce((all4, writer) => writer === index ? all4 : combined(all4, effects[writer] ?? none), none);
  const start = state.known;
  const entry = hasAssembly && !state.ended ? state.fork() : void 0;
  const results = operands.map((operand, index) => {
    const { memory, world, returndata, reserved, known } = state;
    const { reads, runsAssembly, effects: done } = footprintOf(operand);
    if (state.ended && entry && runsAssembly) {
      const path = entry.fork();
      forget(path, besides(index));
      return evaluate2(operand, path);
    }
    if (reads) forget(state, besides(index));
    if (runsAssembly) state.known = start;
    const result = evaluate2(operand, state);
    if (runsAssembly && known !== start) state.know(conjoin(known, state.known, start));
    if (!hasEffects(done)) Object.assign(state, { memory, world, returndata, reserved });
    return result;
  });
  forget(state, besides(writers.at(-1)));
  return results;
}
function conjoin(first, second, start) {
  let known = first;
  for (const { term, truth, span } of testsSince(second, start))
    known = truth === void 0 ? known?.possiblyTested([term]) : known?.assume(term, truth, span);
  return known?.extend((draft) => {
    for (const fact of second.facts) if (!start.facts.includes(fact)) draft.learn(fact);
    for (const [term, { lo, hi }] of second.ranges) draft.learnRange(term, lo, hi);
  });
}
function keepsOrder(items) {
  return items.every((item) => !isCopy(item));
}
var isCopy = (item) => (item.kind === "convert" || item.kind === "opaque" && ["string-literal", "conversion"].includes(item.what)) && hasEffects(ownEffects(item));

// src/analysis/interpreter/solidity/assignment.ts
function assign(evaluator, { targets, value }, state) {
  const places = targets.map((target) => target ? operandsOf2(target) : []);
  const [values = [], ...parts] = inAnyOrder(
    state,
    [value, ...places.flat()],
    (each, path) => evaluator.values(each, path)
  );
  for (const [index, target] of [...targets.entries()].reverse()) {
    const operands = parts.splice(parts.length - (places[index]?.length ?? 0)).flat();
    if (!target) continue;
    const given = values[index] ?? anyValue("a value", target.type, { origin: { kind: "unknown" } });
    store(evaluator, target, operands, given, state);
  }
}
function store(evaluator, target, operands, value, state) {
  const effects = isInStorage(target.type) ? storageRead : none;
  if (target.kind === "variable" && isLocal2(target.variable)) {
    bind(state, target.variable, value);
  } else if (target.kind === "variable") {
    applyEffects(state, evaluator.use(state, "store", target, [value], effects), effects);
    const isKept2 = isValue(target.type) && target.variable.kind !== "immutable";
    state.world = new Map(isKept2 ? [[target.variable, cleaned(value, target.type)]] : []);
  } else if (target.kind === "member" || target.kind === "index") {
    const [base, index] = evaluator.locate(target, operands, state);
    const step = evaluator.use(state, "store", target, [value, base, index], effects);
    applyEffects(state, step, effects);
    if (isInMemory(target.base.type)) writePart(state, step, target, base, index, value);
    else state.world = /* @__PURE__ */ new Map();
  } else applyEffects(state, evaluator.use(state, "store", target, [value, ...operands], anything), anything);
}

// src/analysis/interpreter/solidity/dispatch.ts
function resolved({ contract }, target) {
  return contract && target.overridable ? { ...target, callee: overrideIn(contract, target.callee, target.superOf) } : target;
}
function functionValue(machine, target) {
  const { callee, overridable, superOf } = target;
  const key = `function ${callee.span.source} ${callee.span.start} ${String(overridable)} ${superOf?.name ?? ""}`;
  return once(machine.fixed, key, () => symbol(callee.name, { kind: "function", target }));
}
function fits({ parameters, returns }, call) {
  const tuple = (items) => ({ kind: "tuple", items: items.map(({ type }) => type) });
  const results = call.type.kind === "tuple" ? call.type : tuple([call]);
  return sameType(tuple(parameters), tuple(call.args)) && sameType(tuple(returns), results);
}
function targetOfValue({ contract }, call, { origin }) {
  if (origin?.kind === "function") return fits(origin.target.callee, call) ? origin.target : void 0;
  const isStored = origin?.kind === "state" || origin?.kind === "solidity";
  const [callee, another] = contract && isStored ? functionValuesOf(contract).filter((each) => fits(each, call)) : [];
  return callee && !another ? { callee, overridable: callee.isVirtual } : void 0;
}

// src/analysis/interpreter/solidity/choices.ts
function shortCircuit(evaluator, { operator, left, right, span }, state) {
  const word = evaluator.value(left, state);
  const first = cleaned(word, left.type);
  const [taken, skipped] = branch(evaluator.machine, state.fork(), first, left.span);
  const [evaluating, decided] = operator === "&&" ? [taken, skipped] : [skipped, taken];
  const [before, mark] = [evaluating[0]?.known, evaluator.machine.steps.length];
  const otherWord = evaluating[0] ? evaluator.value(right, evaluating[0]) : operator === "&&" ? ZERO : ONE;
  const second = cleaned(otherWord, right.type);
  const hasChecked = evaluating[0]?.known !== before;
  rejoin(evaluator, state, [...evaluating, ...decided], span, [
    ...hasChecked ? [second] : [],
    ...guardOfCalls(evaluator, first, mark)
  ]);
  const result = operator === "&&" ? and(first, second) : or(first, second);
  return word === first && otherWord === second ? result : maybeDirty(printTerm(result, 1), result, left.type);
}
function conditional(evaluator, expression, state) {
  const evaluating = (side) => (path) => evaluator.values(side, path);
  const { test, then, else: otherwise } = expression;
  return choose(
    evaluator,
    expression,
    evaluator.clean(test, state),
    test.span,
    [evaluating(then), evaluating(otherwise)],
    state
  );
}
function choose(evaluator, expression, test, span, sides, state) {
  const [[taken], [skipped]] = branch(evaluator.machine, state.fork(), test, span);
  const [before, mark] = [[taken?.known, skipped?.known], evaluator.machine.steps.length];
  const [then, otherwise] = [taken && sides[0](taken), skipped && sides[1](skipped)];
  const paths = [taken, skipped].filter((path) => path !== void 0);
  const only = !taken || taken.ended ? otherwise : !skipped || skipped.ended ? then : void 0;
  const hasChecked = taken?.known !== before[0] || skipped?.known !== before[1];
  const checked = hasChecked ? [...then ?? [], ...otherwise ?? []] : [];
  rejoin(evaluator, state, paths, expression.span, [...checked, ...guardOfCalls(evaluator, test, mark)]);
  const types = expression.type.kind === "tuple" ? expression.type.items : [expression.type];
  return only ?? types.map((type, index) => {
    const [a = ZERO, b = ZERO] = [then?.[index], otherwise?.[index]];
    if (isInCalldata(type) && a !== b) return eitherReference(evaluator.nameOf(expression), type, test, a, b);
    const value = select(test, a, b);
    return isInMemory(type) ? asObject({ name: evaluator.nameOf(expression), type }, value) : value;
  });
}
function guardOfCalls(evaluator, test, mark) {
  return evaluator.machine.steps.slice(mark).some(({ kind }) => kind === "enter") ? [test] : [];
}
function rejoin(evaluator, state, paths, span, checked) {
  const [{ known }, ends] = [state, live(paths)];
  state.become(join(evaluator.machine, ends, span));
  if (ends.length > 1) state.known = checked.length > 0 ? known.possiblyTested(checked) : known;
}

// src/analysis/interpreter/solidity/calls.ts
function internalCall(evaluator, call, state) {
  const args = call.isPositional ? evaluator.listed(call.args, state) : evaluator.operands(call.args, state);
  return invoke(evaluator, call, call, args, state);
}
function invoke(evaluator, call, target, args, state) {
  const invocation = { ...resolved(evaluator.machine, target), span: call.span, args: call.args };
  const results = state.ended ? [] : evaluator.follow(invocation, args, state);
  if (results) return results;
  evaluator.machine.skipped.add(invocation.callee);
  return unseenCall(evaluator, state, call, args, footprintOfCall(target).effects);
}
function indirectCall(evaluator, call, pointer, args, state) {
  if (pointer.operator === "select") {
    const calling = (side) => (path) => indirectCall(evaluator, call, pointer.input(side), args, path);
    return choose(evaluator, call, pointer.input(0), call.target.span, [calling(1), calling(2)], state);
  }
  const target = targetOfValue(evaluator.machine, call, pointer);
  return target ? invoke(evaluator, call, target, args, state) : unseenCall(evaluator, state, call, [pointer, ...args], anything);
}
function unseenCall(evaluator, state, call, args, effects) {
  const values = evaluator.unseen(state, call.kind, call, args, effects);
  state.known = state.known.possiblyTested(withLengths(args));
  return values;
}
function lowLevelCall(evaluator, call, state) {
  const [address = ZERO, ...rest] = evaluator.operands(operandsOf2(call), state);
  const target = cleaned(address, call.target.type);
  const operands = [target, ...rest];
  const step = evaluator.use(state, call.name, call, operands, externalCall);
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

// src/analysis/interpreter/solidity/overflow.ts
function ruleOutOverflow(state, operation2, type) {
  if (type.kind === "uint") boundUnsigned(state, operation2, lowMask(type.bits));
  if (type.kind !== "int") return;
  const { result } = operation2;
  state.know(state.known.assume(and(fitsSignedWord(operation2), equal(cleaned(result, type), result)), true));
}
var undoesProduct = ({ a, b, result }, division) => or(isZero(a), equal(apply(division, result, a), b));
function boundUnsigned(state, operation2, limit) {
  const { operator, a, b, result } = operation2;
  if (operator === "**") boundPower(state, a, b, limit);
  const exact = exactly(operator, state.known.integer(a), state.known.integer(b)) ?? state.known.integer(result);
  state.learn(exact);
  if (operator === "*" && result.operator === "mul" && a.hi * b.hi > MAX_WORD)
    state.know(state.known.assume(undoesProduct(operation2, "div"), true));
  state.learn(shift(negate(exact), limit));
}
function exactly(operator, a, b) {
  if (operator === "+") return plus(a, b);
  if (operator === "-") return minus(a, b);
  if (operator !== "*") return void 0;
  return a.parts.length === 0 ? scale(b, a.constant) : b.parts.length === 0 ? scale(a, b.constant) : void 0;
}
function fitsSignedWord(operation2) {
  const { operator, a, b, result } = operation2;
  const isNegative = apply("slt", b, ZERO);
  const areBoth = (first, second) => and(equal(first, constant(SIGN_BIT)), equal(second, constant(MAX_WORD)));
  switch (operator) {
    case "+":
      return equal(apply("slt", result, a), isNegative);
    case "-":
      return equal(apply("sgt", result, a), isNegative);
    case "*":
      return and(undoesProduct(operation2, "sdiv"), isZero(areBoth(b, a)));
    case "/":
      return isZero(areBoth(a, b));
    default:
      return ONE;
  }
}
function logarithm(limit, base) {
  let exponent = -1n;
  for (let power2 = 1n; power2 <= limit; power2 *= base) exponent++;
  return exponent;
}
function root(limit, exponent) {
  if (exponent > 256n) return 1n;
  let base = 0n;
  for (let bit = 1n << BigInt(bitLength(limit)) / exponent; bit > 0n; bit >>= 1n) {
    if ((base | bit) ** exponent <= limit) base |= bit;
  }
  return base;
}
function boundPower(state, base, exponent, limit) {
  const [least, lowest] = [state.known.range(base).lo, state.known.range(exponent).lo];
  if (least >= 2n) state.learn(shift(negate(state.known.integer(exponent)), logarithm(limit, least)));
  if (lowest >= 2n) state.learn(shift(negate(state.known.integer(base)), root(limit, lowest)));
}
function powerIsAtMost(power2, limit, known) {
  const [first, second] = power2.inputs;
  const isOfTwo = power2.operator === "shl" && second === ONE;
  if (!first || !second || power2.operator !== "exp" && !isOfTwo) return void 0;
  const [base, exponent] = isOfTwo ? [constant(2n), first] : [first, second];
  const isAtMost2 = (term, most) => lessThan(term, constant(most + 1n));
  if (base.value !== void 0 && base.value >= 2n && known.range(exponent).hi <= logarithm(MAX_WORD, base.value))
    return isAtMost2(exponent, logarithm(limit, base.value));
  if (exponent.value !== void 0 && exponent.value >= 2n && known.range(base).hi <= root(MAX_WORD, exponent.value))
    return isAtMost2(base, root(limit, exponent.value));
  return void 0;
}
function testOfOperand(comparison, known) {
  const [low, high] = comparison.inputs;
  if (comparison.operator !== "lt" || !low || !high) return void 0;
  if (high.value) return powerIsAtMost(low, high.value - 1n, known);
  const isWithin = low.value === void 0 ? void 0 : powerIsAtMost(high, low.value, known);
  return isWithin && isZero(isWithin);
}
function relatePowers(state, comparison) {
  const twin = testOfOperand(comparison, state.known);
  if (!twin) return;
  state.know(
    state.known.extend((draft) => {
      for (const [given, implied] of [
        [comparison, twin],
        [twin, comparison]
      ])
        learnCondition(draft, or(isZero(given), implied), true);
    })
  );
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
var MAY_OVERFLOW = ["+", "-", "*", "**"];
function binary(state, { operator, left, right, type, checked, span }, first, second) {
  const [a, b] = [cleaned(first, left.type), cleaned(second, right.type)];
  const [unsigned, signed2 = unsigned] = BUILTINS[operator] ?? [];
  const name = left.type.kind === "int" ? signed2 : unsigned;
  if (!name) return operator === "==" ? equal(a, b) : isZero(equal(a, b));
  const result = operator === "<<" || operator === ">>" ? apply(name, b, a) : apply(name, a, b);
  if (type.kind === "bool") {
    relatePowers(state, result);
    return operator === ">=" || operator === "<=" ? isZero(result) : result;
  }
  if (operator === "/" || operator === "%") state.know(state.known.assume(b, true));
  if (checked && (MAY_OVERFLOW.includes(operator) || operator === "/" && type.kind === "int")) {
    ruleOutOverflow(state, { operator, a, b, result }, type);
    return type.kind === "uint" ? result : cleaned(result, type);
  }
  const label = printTerm(result, 1);
  if (operator === "^") return maybeDirty(label, result, type);
  const carries = type.kind === "uint" && ["+", "-", "*"].includes(operator);
  const word = copied(label, result, type, state.known, carries ? { span, operand: result, isCarry: true } : void 0);
  const isMasked2 = operator === "&" && type.kind !== "int" && (a === first || b === second);
  const isDirty = KEEPS_DIRT.includes(operator) && !isMasked2 && (a !== first || b !== second);
  return isDirty && word === result ? maybeDirty(label, result, type) : word;
}
var widthOf = (type) => "bits" in type ? type.bits : type.kind === "address" ? 160 : 8;
function convertValue(state, expression, value) {
  const [from, to] = [expression.operand.type, expression.type];
  const { span } = expression;
  const name = printTerm(value, 1);
  if (from.kind === "fixed-bytes" !== (to.kind === "fixed-bytes")) {
    const source2 = cleaned(value, from);
    const moved2 = to.kind === "fixed-bytes" ? shiftLeft(source2, 256 - to.bits) : shiftRight(source2, 256 - widthOf(from));
    return copied(name, moved2, to, state.known);
  }
  if (to.kind === "enum") {
    const source2 = cleaned(value, from);
    state.learn(shift(negate(state.known.integer(source2)), BigInt(to.members - 1)));
    return source2;
  }
  const isSameWidth = significantBits(from) === significantBits(to);
  if (isSameWidth && from.kind === "int" === (to.kind === "int")) return copied(name, value, to, state.known);
  if (from.kind === "enum" && widthOf(to) > widthOf(from)) return copied(name, value, from, state.known);
  if (widthOf(to) > widthOf(from)) return copied(name, cleaned(value, from), to, state.known);
  const narrowed = value.origin?.kind === "narrowed" ? value.origin : void 0;
  const earlier = narrowed && (significantBits(to) & ~narrowed.significant) === 0n ? narrowed : void 0;
  const source = earlier?.clean ?? value;
  const result = copied(name, source, to, state.known, isSameWidth && earlier?.cast || { span, operand: source });
  return earlier && result === source ? maybeDirty(name, source, to, earlier.cast) : result;
}

// src/analysis/interpreter/solidity/expressions.ts
var DECODERS = /* @__PURE__ */ new Set(["abi.decode", "external-call", "try"]);
var LITERALS = /* @__PURE__ */ new Set(["struct", "array-literal"]);
var MAX_NAME = 40;
var Evaluator = class {
  constructor(machine, program, follow2) {
    this.machine = machine;
    this.program = program;
    this.follow = follow2;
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
        return [this.constant(expression, expression.value)];
      case "variable":
        return [this.variable(expression, state)];
      case "not":
        return [isZero(this.clean(expression.operand, state))];
      case "update": {
        const { variable, type } = expression;
        const [old, value] = [readLocal(state, variable), this.value(expression.value, state)];
        bind(state, variable, value);
        return [copied(variable.name, expression.givesOld ? old : value, type, state.known)];
      }
      case "binary":
        if (expression.operator === "&&" || expression.operator === "||")
          return [shortCircuit(this, expression, state)];
        return [binary(state, expression, ...this.pair(expression.left, expression.right, state))];
      case "conditional":
        return conditional(this, expression, state);
      case "convert":
        return [this.convert(expression, state)];
      case "tuple":
        return this.listed(expression.items, state);
      case "length":
        return [lengthOf(state, expression.base.type, this.value(expression.base, state), expression)];
      case "member":
      case "index": {
        const place = this.locate(expression, this.operands(operandsOf2(expression), state), state);
        return [readPart(this.machine, state, expression, ...place)];
      }
      case "slice": {
        const [base = ZERO, ...bounds2] = this.operands(operandsOf2(expression), state);
        return [slice(state, expression.type, base, expression.from && bounds2.shift(), bounds2[0])];
      }
      case "builtin": {
        const { name } = expression;
        const args = inAnyOrder(state, expression.args, (argument, path) => this.clean(argument, path));
        if (args[2]) state.know(state.known.assume(args[2], true));
        return [
          isPure(name) ? apply(name, args[0] ?? ZERO, args[1], args[2]) : readEnvironment(this.machine, state, name, args)
        ];
      }
      case "message-data":
        return [messageData(this.machine, state)];
      case "new-array": {
        const length = this.clean(expression.length, state);
        state.learn(shift(negate(state.known.integer(length)), LENGTH_LIMIT));
        state.known = state.known.presuming(shift(negate(state.known.integer(length)), MEMORY_LIMIT));
        return [this.allocate(state, "new", expression, [length], ownEffects(expression), { padded: true, length })];
      }
      case "internal-call":
        return internalCall(this, expression, state);
      case "function":
        return [functionValue(this.machine, expression)];
      case "indirect-call": {
        const [pointer = ZERO, ...args] = this.operands(operandsOf2(expression), state);
        return indirectCall(this, expression, pointer, args, state);
      }
      case "low-level-call":
        return lowLevelCall(this, expression, state);
      case "opaque":
        return this.opaque(expression, state);
    }
  }
  /** The values of operands that are evaluated in no fixed order. */
  operands(operands, state, own) {
    return inAnyOrder(state, operands, (operand, path) => this.values(operand, path), own).flat();
  }
  /** The values of a tuple's items, or of arguments that are given by position. */
  listed(items, state) {
    const evaluate2 = (item, path) => this.value(item, path);
    return keepsOrder(items) ? items.map((item) => evaluate2(item, state)) : inAnyOrder(state, items, evaluate2);
  }
  pair(left, right, state) {
    const [first = ZERO, second = ZERO] = this.operands([left, right], state);
    return [first, second];
  }
  /** Finds a member or element, given the values of its operands. */
  locate(part, [base = ZERO, word = ZERO], state) {
    if (part.kind === "member") return [base, ZERO];
    const index = cleaned(word, part.index.type);
    const effects = ownEffects(part);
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
  constant(expression, value) {
    return expression.isDirty ? maybeDirty(this.nameOf(expression), constant(value), expression.type) : constant(value);
  }
  variable({ variable, type }, state) {
    const { kind, name, value } = variable;
    if (kind === "local" || kind === "parameter" || kind === "return") return readLocal(state, variable);
    if (value !== void 0) return constant(value);
    if (isInStorage(type))
      return once(this.machine.fixed, variable, () => symbol(`${name}.slot`, { kind: "slot", variable }, { type }));
    const origin = { kind: "state", variable };
    if (kind !== "immutable") return once(state.world, variable, () => storedValue(name, type, origin));
    return once(
      this.machine.constructs ? state.world : this.machine.fixed,
      variable,
      () => anyValue(name, type, { origin })
    );
  }
  convert(expression, state) {
    const { operand, type } = expression;
    const value = this.value(operand, state);
    if (!("location" in type) || !("location" in operand.type)) return convertValue(state, expression, value);
    if (type.location !== "memory" || operand.type.location === "memory") return value;
    return this.allocate(state, "copy", expression, [value], ownEffects(expression), {
      padded: true,
      controlled: isForeign(value),
      length: calldataLength(value)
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
  opaque(expression, state) {
    const { what, effects, fresh: fresh2, assigns = [], value } = expression;
    const operands = this.operands(expression.operands, state, LITERALS.has(what) ? effects : void 0);
    const decoded = this.decode(expression, operands, state);
    if (decoded) return decoded;
    const length = fresh2?.length === void 0 ? void 0 : constant(fresh2.length);
    const results = fresh2 && effects.allocates && !DECODERS.has(what) ? [this.allocate(state, what, expression, operands, effects, { length })] : this.unseen(state, what, expression, operands, effects);
    if (LITERALS.has(what) && results[0]) fill(state, results[0], operands);
    for (const variable of assigns) {
      bind(state, variable, anyValue(variable.name, variable.type, { origin: { kind: "unknown" }, inputs: operands }));
    }
    if (effects.writesObjects || expression.validates) state.known = state.known.possiblyTested(withLengths(operands));
    return value === void 0 ? results : [this.constant(expression, value)];
  }
  /** `abi.decode(data, …)` and `bytesN(data)`. Undefined for any other expression. */
  decode(expression, [reference], state) {
    const { what, effects } = expression;
    const type = expression.operands[0]?.type;
    if (!reference || type?.kind !== "bytes" || what !== "abi.decode" && what !== "conversion") return void 0;
    const data = { type, reference, length: lengthOf(state, type, reference, expression) };
    const results = what === "abi.decode" ? abiDecode(this.machine, state, data, expression, this.nameOf(expression)) : [leadingBytes(this.machine, state, data, expression.type)].filter((value) => value !== void 0);
    if (results.length === 0) return void 0;
    const step = this.use(state, what, expression, [reference], effects);
    applyEffects(state, step, effects);
    return step.results = results;
  }
  /** Code of which only the effects are known. */
  unseen(state, what, expression, operands, effects) {
    const step = this.use(state, what, expression, operands, effects);
    applyEffects(state, step, effects);
    const types = expression.type.kind === "tuple" ? expression.type.items : [expression.type];
    const provenance = {
      origin: { kind: "solidity", expression },
      inputs: operands,
      clean: DECODERS.has(what) && this.machine.validates
    };
    return step.results = types.map((type) => anyValue(this.nameOf(expression), type, provenance));
  }
};

// src/analysis/interpreter/solidity/modifiers.ts
function forgetEarlierRun(callable, state) {
  const assigned = assignedBy(callable);
  for (const variable of [...callable.parameters.filter((each) => assigned.has(each)), ...callable.returns]) {
    const inputs = [state.variables.get(variable) ?? []].flat();
    bind(state, variable, anyValue(variable.name, variable.type, { origin: { kind: "unknown" }, inputs }));
  }
}
function mayRepeatBody({ body }) {
  const placeholdersIn = (statement) => statementsIn2(statement).filter(({ kind }) => kind === "placeholder").length;
  return placeholdersIn(body) > 1 || statementsIn2(body).some((each) => each.kind === "loop" && placeholdersIn(each) > 0);
}

// src/analysis/interpreter/solidity/statements.ts
var MAX_PATHS3 = 3;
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
    const inner = (paths, site) => {
      machine.frame = { callable, site, parent: frame, calls };
      if (mayRepeatBody(callee)) for (const path of paths) forgetEarlierRun(callable, path);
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
  /** It may run the rest of the function any number of times, none included. */
  withinUnseenModifier(callable, index, states, span) {
    const { machine } = this;
    const isLast = index === 0 && machine.frame?.calls.length === 0;
    const bypasses = isLast ? [] : states.map((state) => state.fork());
    for (const state of states) forgetEarlierRun(callable, state);
    const returns = this.withModifiers(callable, index + 1, states);
    const ends = isLast ? returns : [join(machine, [...returns, ...bypasses], span) ?? []].flat();
    for (const state of ends) this.unseen(state, "modifier", span, []);
    return ends;
  }
  body({ body }, states) {
    const jumps = noJumps();
    return body ? [...this.statement(body, states, jumps), ...jumps.leaves] : states;
  }
  follow(call, args, state) {
    const { machine } = this;
    const { callee, span } = call;
    if (!this.follows(call, args, state)) return void 0;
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
    if (isValue(type)) return ZERO;
    if (!isInMemory(type)) return anyValue(name, type, { origin: { kind: "unknown" } });
    if (strideOf(type)) return emptyObject(name, type);
    const step = this.evaluator.use(state, "default", { span }, [], allocation);
    const address = applyEffects(state, step, allocation, { name, type, fresh: true }) ?? ZERO;
    fill(
      state,
      address,
      itemsOf(type).map((item) => isValue(item) ? ZERO : strideOf(item) ? emptyObject(`${name}.\u2026`, item) : void 0)
    );
    return address;
  }
  statement(node, states, jumps) {
    const { machine, evaluator } = this;
    if (states.length === 0) return states;
    switch (node.kind) {
      case "sequence":
        return node.statements.reduce(
          (paths, statement) => limitPaths(machine, this.statement(statement, paths, jumps), MAX_PATHS3, statement.span),
          states
        );
      case "declare":
        for (const state of states) {
          const defaults = () => node.variables.map((variable) => variable ? this.defaultOf(variable, state) : ZERO);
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
          evaluator.use(state, "revert", { span: node.span }, evaluator.operands(node.operands, state), none);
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
var mayRevert = (expression) => expression.kind === "binary" && expression.checked && ["+", "-", "*"].includes(expression.operator) || operandsOf2(expression).some(mayRevert);

// src/analysis/run.ts
var RUN_BUDGET = 1e5;
function runCallable(program, root2, external, options = {}) {
  const ownBudget = root2.blocks.reduce((total, { body }) => total + (body ? 2 * budgetFor(body) : 0), 0);
  const machine = new Machine(RUN_BUDGET + ownBudget, root2.kind === "constructor" || root2.kind === "modifier");
  machine.contract = options.contract;
  machine.speculative = options.contract !== void 0;
  const follows = followPolicy(
    machine,
    root2,
    options.reach ?? (external ? REACH.entry : REACH.inner),
    options.explored ?? /* @__PURE__ */ new Set()
  );
  const isFirstCode = external && root2.kind !== "constructor";
  const state = new State(Memory.blank(), isFirstCode ? ZERO : unknownReturndata());
  const { presumed = [] } = options;
  if (external ? rejectsEther(root2) : presumed.includes("callvalue")) defineEnvironment(machine, "callvalue", [], ZERO);
  const args = external ? decodedArguments(machine, state, root2) : anyArguments(root2, presumed.includes("calldata length"));
  state.memory = state.memory.withFreePointer(newFreePointer()).withZeroSlot();
  options.assume?.(args, state);
  const entry = { args, memory: state.memory };
  return finished(machine, { root: root2, external, entry, isOpen: options.isOpen ?? false }, root2.span, () => {
    for (const end of new SolidityInterpreter(machine, program, follows).invoke(root2, args, state)) {
      machine.record(end, root2.span, {
        kind: "finish",
        results: root2.returns.map((variable) => readLocal(end, variable))
      });
    }
  });
}
function runYul(body) {
  const machine = new Machine(10 * budgetFor(body));
  const visit = { block: void 0, body, pointer: unknown("mload(0x40)"), time: tick() };
  machine.visit = visit;
  const entry = { args: [], memory: Memory.blank() };
  return finished(machine, { root: void 0, external: true, entry, isOpen: false }, body.span, () => {
    for (const end of new YulInterpreter(machine, visit).run(new State(entry.memory, ZERO))) {
      machine.record(end, body.span, { kind: "finish", results: [] });
    }
  });
}
function finished(machine, start, span, interpret) {
  let exhausted = false;
  try {
    interpret();
  } catch (error) {
    if (!(error instanceof BudgetExhausted)) throw error;
    exhausted = true;
    machine.limits.set(span, { kind: "budget", span });
    machine.rewind(machine.openLoops[0] ?? machine.steps.length);
  }
  const { contract, steps, speculative, skipped, limits: limits2 } = machine;
  return { ...start, contract, steps, speculative, skipped, exhausted, limits: [...limits2.values()] };
}

// src/analysis/roots.ts
function ownRuns(program, unit, callables) {
  const roots2 = callables.filter((callable) => callable.isImplemented && isWorthRunning(callable, void 0));
  const called = roots2.length > 0 ? calledIn(unit) : /* @__PURE__ */ new Set();
  const explored = /* @__PURE__ */ new Set();
  const internalRun = (root2) => {
    const isOutermost = !called.has(root2) && !isEntryPoint(root2);
    const options = { isOpen: isOutermost || isExported(root2), reach: isOutermost ? REACH.outermost : REACH.inner };
    const presumed = presumptionsFor(root2, unit);
    const run = runCallable(program, root2, false, { ...options, presumed });
    if (presumed[0] && bearsProof(root2)) withholdProofs(run, runCallable(program, root2, false, options), presumed[0]);
    return run;
  };
  return roots2.flatMap((root2) => {
    if (!isEntryPoint(root2)) return [internalRun(root2)];
    return [
      runCallable(program, root2, true, { explored }),
      ...root2.visibility === "public" && bearsProof(root2) ? [internalRun(root2)] : []
    ];
  });
}
function bearsProof(root2) {
  return [root2, ...root2.callees.filter(({ visibility }) => visibility === "private")].some(
    ({ blocks }) => blocks.length > 0
  );
}
function isExported({ visibility, contract }) {
  return visibility !== "private" && contract?.kind !== "contract";
}
function calledIn({ callables, contracts }) {
  const othersOf = (caller, contract) => successorsOf(caller, contract).filter((callee) => callee !== caller);
  return /* @__PURE__ */ new Set([
    ...callables.flatMap((caller) => othersOf(caller)),
    ...contracts.flatMap((contract) => [
      ...contract.mentions,
      ...contract.linearization.flatMap((base) => base.callables.flatMap((caller) => othersOf(caller, contract)))
    ])
  ]);
}
function contractRuns(program, { contracts }) {
  const done = [];
  const explored = /* @__PURE__ */ new Set();
  return contracts.flatMap(
    (contract) => entryPointsOf(contract).flatMap((entry) => {
      if (contract.kind !== "contract" && entry.contract !== contract || !isWorthRunning(entry, contract)) return [];
      const choices = choicesOf(entry, contract);
      const isSame = (other2) => other2.entry === entry && other2.choices.size === choices.size && [...choices].every((each) => other2.choices.has(each));
      if (choices.size === 0 || done.some(isSame)) return [];
      done.push({ entry, choices });
      return [runCallable(program, entry, true, { contract, explored })];
    })
  );
}
function choicesOf(entry, contract) {
  const alone2 = reachedFrom([entry], void 0);
  const reached = [...reachedFrom([entry], contract)];
  const isPassedOver = (callee) => entry.blocks.length > 0 && entry.contract === contract && callee !== entry && callee.isVirtual && leadsToAssembly(callee, contract);
  return new Set(reached.filter((callee) => !alone2.has(callee) || isPassedOver(callee)));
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
  builtins(...names2) {
    const lists = names2.map((name) => this.byBuiltin.get(name) ?? []);
    return new Array().concat(...lists);
  }
  steps(kind) {
    return this.byKind.get(kind) ?? [];
  }
  /** The places at which some run gave up, each once. */
  limits() {
    return [
      ...new Map(this.runs.flatMap(({ limits: limits2 }) => limits2.map((limit) => [limit.span, limit]))).values()
    ];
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
  return (facts) => results.of(facts, query);
}
function analyseUnit(program, unit, callables = unit.callables) {
  const runs = [
    ...ownRuns(program, unit, callables),
    ...callables === unit.callables ? contractRuns(program, unit) : []
  ];
  const code2 = callables.flatMap(
    ({ blocks }) => blocks.flatMap((block) => block.body ? [{ body: block.body, block }] : [])
  );
  return new Facts(runs, code2, (span) => program.text(span), { program, unit });
}
function analyseYul(body, text) {
  return new Facts([runYul(body)], [{ body, block: void 0 }], text);
}

// src/query/show/budget.ts
var WORK_FOR_A_RUN = 6e3;
var Budget = class {
  left = WORK_FOR_A_RUN;
  get isSpent() {
    return this.left < 0;
  }
  /** Tells whether there were so many units. */
  take(units = 1) {
    return (this.left -= units) >= 0;
  }
};

// src/query/value.ts
var termOf = (operand) => typeof operand === "bigint" ? constant(operand) : operand.term;
var Value = class _Value {
  constructor(term, site, node) {
    this.term = term;
    this.site = site;
    this.node = node;
  }
  term;
  site;
  node;
  /** The same for values that are always equal. */
  get identity() {
    return this.term;
  }
  is(other2) {
    return this.term === other2?.term;
  }
  /** Its value, if that is the same on every path. */
  get constant() {
    return this.term.value;
  }
  /** The least that it can be here. */
  get min() {
    return this.site.step.known.range(this.term).lo;
  }
  get max() {
    return this.site.step.known.range(this.term).hi;
  }
  /** The bits that can be set, whatever the path has tested. */
  get bits() {
    return this.term.possible;
  }
  /** It is 0 or 1, or a `bool`. */
  get isTruth() {
    return this.term.isBoolean || this.term.type?.kind === "bool";
  }
  /** It is the number of iterations that a loop has completed. */
  get isCounter() {
    return isIteration(this.term);
  }
  /** The Solidity type that it was declared with. */
  get type() {
    return this.term.type;
  }
  /** The Solidity variable by whose name the site takes it. */
  get reference() {
    return this.node?.kind === "identifier" ? this.site.block?.references.get(this.node.name) : void 0;
  }
  /** Which parameter of the run's root it is, or is the length of. */
  get parameter() {
    const { name } = this.term;
    const index = this.site.root?.parameters.findIndex(
      (each) => [each.name, `${each.name}.length`, `${each.name}.offset`].includes(name ?? "")
    );
    return index === void 0 || index < 0 ? void 0 : { index, isLength: this.nature === "size" };
  }
  get nature() {
    return natureOf(this.term);
  }
  /** Without what the compiler may have left in the unused bits of a narrow type. */
  get cleaned() {
    const { origin } = this.term;
    return origin?.kind === "narrowed" ? this.site.value(origin.clean, this.node) : this;
  }
  /** It stands for what a loop has made of a variable so far, which has no name in the code. */
  get isCarried() {
    return this.term.origin?.kind === "merged" && this.term.origin.loop;
  }
  /** Whether it is what one of these builtins read from the environment or the state. */
  isResultOf(...names2) {
    return isResultOf(this.term, ...names2);
  }
  /** Whether it is made from another value, by any route: arithmetic, a hash, a lookup or unseen code. */
  dependsOn(source) {
    return source instanceof _Value ? dependsOn(this.term, source.term) : this.source(source) !== void 0;
  }
  /** The nearest of the values that it is made from which matches. It may be this one. */
  source(matches) {
    const found = findSource(this.term, (term) => matches(this.site.value(term)));
    return found && this.site.value(found);
  }
  /** How much more it is than another, if that is the same on every path. */
  distanceFrom(other2) {
    const { value } = sub(this.term, other2.term);
    return value === void 0 ? void 0 : signed(value);
  }
  /** Whether it first arose after the other did. */
  isNewerThan(other2) {
    return this.term.id > other2.term.id;
  }
  /** The same value with what is known at another site. */
  at(site) {
    return site.value(this.term, this.node);
  }
  /** The result of a builtin with this as its first argument. */
  op(name, second = 0n) {
    return this.site.value(apply(name, this.term, termOf(second), ZERO));
  }
  /** For messages: as it is written, or else by the names in it. */
  toString() {
    return this.node ? printExpression(this.node) : printTerm(this.term);
  }
  /** For messages: by where it comes from, however it is written. */
  get origin() {
    return this.site.value(this.term);
  }
};

// src/query/site.ts
var Site = class {
  constructor(step, run, query) {
    this.step = step;
    this.run = run;
    this.query = query;
  }
  step;
  run;
  query;
  operands;
  get span() {
    return this.step.span;
  }
  /** A builtin's name, what compiled code does (such as `emit` or `abi.decode`), or else the kind of step. */
  get name() {
    const { step } = this;
    return step.kind === "builtin" ? step.name : step.kind === "solidity" ? step.what : step.kind;
  }
  get isBuiltin() {
    return this.step.kind === "builtin";
  }
  /** Whether it is one of these builtins or kinds of step. */
  is(...names2) {
    return this.step.kind !== "solidity" && names2.includes(this.step.kind === "call" ? "invoke" : this.name);
  }
  does(deed) {
    return DEEDS[deed](this.step);
  }
  /** The builtin call as it is written. */
  get node() {
    return this.step.kind === "builtin" ? this.step.node : void 0;
  }
  get args() {
    return this.operands ??= operandsOf(this.step).map((term, index) => this.value(term, nodeAt(this.step, index)));
  }
  /** An argument that it is known to have. */
  arg(index) {
    return this.args.at(index) ?? this.value(ZERO);
  }
  get result() {
    const { step } = this;
    const term = step.kind === "builtin" ? step.result : step.kind === "solidity" ? step.results[0] : void 0;
    return term && this.value(term, this.node);
  }
  /** What `returndatasize()` would give. */
  get returndataSize() {
    return this.value(this.step.returndata);
  }
  /** The `switch` as it is written. */
  get switch() {
    return this.step.kind === "switch" ? this.step.node : void 0;
  }
  /** Whether the case of a `switch` at an index can end without reverting, on any path of the run. */
  caseCanSucceed(index) {
    const body = this.switch?.cases[index]?.body;
    const inside = this.run.steps.filter(({ span }) => body && encloses(body.span, span));
    return inside.length === 0 ? !!body && completesWithin(body, this.step.visit?.body ?? body) : inside.some((step) => succeedingSteps(this.run).has(step));
  }
  /** For a `switch`: the value of each case. */
  get cases() {
    return this.step.kind === "switch" ? this.step.node.cases.map(({ value }) => this.value(value.value, value)) : [];
  }
  /** For an internal call that is followed: the function that it runs. */
  get callee() {
    return this.step.kind === "call" ? this.step.callee : void 0;
  }
  /** For an assignment: the name that it sets. */
  get assigns() {
    return this.step.kind === "assign" ? this.step.target.name : void 0;
  }
  /** For an assignment: the Solidity variable that it sets. */
  get target() {
    return this.step.kind === "assign" ? this.step.reference : void 0;
  }
  /** The Solidity variables that its block names, as they were on entry or, at its `exit`, as it leaves them. */
  get variables() {
    const { step } = this;
    const edge = step.kind === "exit" ? step : step.visit && entriesOf(this.run).get(step.visit);
    return [...edge?.variables ?? []].map(
      ([name, term]) => this.value(term, { kind: "identifier", name, span: step.span })
    );
  }
  /** Undefined in Solidity and in a Yul object. */
  get block() {
    return this.step.visit?.block;
  }
  /** The function or modifier that it lies in. */
  get owner() {
    return this.step.frame?.callable;
  }
  /** The function with which the run starts. */
  get root() {
    return this.run.root;
  }
  /** The contract that is deployed, as far as the run knows it. */
  get contract() {
    return this.run.contract ?? this.run.root?.contract;
  }
  /** The run starts with a call from outside, so it shows all that happens in that call. */
  get isWholeCall() {
    return this.run.external;
  }
  /** The internal calls that lead here from the root, the outermost first. */
  get callers() {
    return this.step.frame?.calls ?? [];
  }
  /** Whether some path from here ends without reverting. */
  get canSucceed() {
    return succeedingSteps(this.run).has(this.step);
  }
  /** It is a test that can only let a path go on or end it: one side reverts, or is never taken. */
  get isGuard() {
    return this.does("test") && this.step.next.filter((next) => succeedingSteps(this.run).has(next)).length < 2;
  }
  sharesRun(other2) {
    return this.run === other2.run;
  }
  /** Whether both lie in one execution of one block. */
  sharesBlock(other2) {
    return this.step.visit === other2.step.visit;
  }
  value(term, node) {
    return new Value(typeof term === "bigint" ? constant(term) : term, this, node);
  }
  at(step) {
    return this.query.siteOf(step, this.run);
  }
  /** For messages. */
  toString() {
    return this.node ? printExpression(this.node) : this.query.facts.text(this.span).replace(/\s+/g, " ");
  }
};
var entriesOf = perRun(
  ({ steps }) => new Map(steps.flatMap((step) => step.kind === "enter" ? [[step.visit, step]] : []))
);
function nodeAt(step, index) {
  if (step.kind === "builtin") return step.node.args[index];
  return step.kind === "branch" ? step.test : step.kind === "switch" ? step.node.target : void 0;
}

// src/query/query.ts
var Query = class {
  constructor(facts) {
    this.facts = facts;
  }
  facts;
  /** The places where a search gave up at one of its limits, so that a fault there may have been missed. */
  abandoned = /* @__PURE__ */ new Set();
  budgets = /* @__PURE__ */ new Map();
  made = /* @__PURE__ */ new Map();
  answers = /* @__PURE__ */ new Map();
  /** Every execution of the named builtins, on every path of every run. */
  builtins(...names2) {
    return this.all(this.facts.builtins(...names2));
  }
  /** Every step of one of the other kinds. `enter` and `exit` are those of a block. */
  sites(kind) {
    return this.all(this.facts.steps(kind));
  }
  /** The file's own Yul code: the body of each assembly block, or one object's code. */
  get code() {
    return this.facts.code;
  }
  /** Undefined for a Yul file. */
  get unit() {
    return this.facts.solidity?.unit;
  }
  get settings() {
    return this.facts.solidity?.program.settings;
  }
  /** The build's settings, if it runs the optimiser of a solc from `introduced` up to, but without, `fixed`. */
  optimisedBy(introduced, fixed) {
    const { settings } = this;
    return settings?.optimizer && solcAtLeast(settings.version, introduced) && !solcAtLeast(settings.version, fixed) ? settings : void 0;
  }
  siteOf(step, run) {
    let site = this.made.get(step);
    if (!site) this.made.set(step, site = new Site(step, run, this));
    return site;
  }
  budgetFor(run) {
    let budget = this.budgets.get(run);
    if (!budget) this.budgets.set(run, budget = new Budget());
    return budget;
  }
  /** Called before each rule, so that none is starved by those before it. */
  renewBudgets() {
    this.budgets.clear();
  }
  /** Answers a question about the whole file once, however many rules ask it. */
  once(question) {
    if (!this.answers.has(question)) this.answers.set(question, question(this));
    return this.answers.get(question);
  }
  all(sightings) {
    return sightings.map(({ step, run }) => this.siteOf(step, run));
  }
};

// src/query/open.ts
var queryUnit = (program, unit, callables) => new Query(analyseUnit(program, unit, callables));
var queryYul = (code2, text) => new Query(analyseYul(code2, text));
function isAvoidedByCallers({ run, step, query, block, callers }, others) {
  const { root: root2 } = run;
  if (!root2 || !block || run.external || root2.visibility === "public" || root2.escapes || callers.length > 0)
    return false;
  const { runs } = query.facts;
  return others.every((other2) => other2.root === root2) && runs.every(({ skipped, exhausted }) => !exhausted && !skipped.has(root2)) && query.facts.steps("enter").some((at) => at.run.root !== root2 && at.step.visit?.block === step.visit?.block);
}

// src/query/optimiser/memory-writes.ts
var WRITES = ["mstore", "mstore8", "calldatacopy", "codecopy", "extcodecopy", "returndatacopy"];
function writesUnreadInBlock(query) {
  const writes2 = query.builtins(...WRITES).filter(({ block }) => block?.references.size === 0);
  const kept = new Set(writes2.filter(({ step }) => mayBeRead(step)).map(({ node }) => node));
  return writes2.flatMap((site) => {
    const write = site.step.kind === "builtin" && !kept.has(site.node) ? site.step.write : void 0;
    if (!write) return [];
    const search2 = (matches) => reach(site, {
      to: ({ step }) => !replaces(step, write) && matches(step),
      unless: ({ step }) => replaces(step, write)
    });
    const overlapOf = (later) => later.kind === "builtin" && !!later.read && overlap(write, later.read);
    const mayUse = (later) => overlapOf(later) !== false || later.kind === "solidity" && later.effects.usesFreeMemory || later.kind === "finish" && !site.isWholeCall;
    return search2(mayUse) ? { site, reader: search2((later) => overlapOf(later) === true) } : [];
  });
}
function overlap(a, b) {
  const { parts, constant: distance } = minus(b.address.linear, a.address.linear);
  if (parts.length > 0) return void 0;
  const size = distance >= 0n ? a.size.value : b.size.value;
  if (distance === 0n) return true;
  return size === void 0 ? void 0 : (distance > 0n ? distance : -distance) < size;
}
var replaces = (step, place) => isBuiltin(step, ...WRITES) && step.write?.address === place.address && step.write.size === place.size;
function mayBeRead(store2) {
  const write = store2.kind === "builtin" ? store2.write : void 0;
  if (!write) return true;
  const reads = (step) => step.kind === "builtin" && (step.name === "msize" || !!step.read && overlap(write, step.read) !== false);
  return findAfter(store2, (step) => step.kind === "exit" || replaces(step, write) ? "stop" : reads(step)) !== void 0;
}

// src/query/optimiser/storage-writes.ts
function storesKeptByHalt(query, viaIR) {
  const halting = new Set(query.builtins("return", "stop").map(({ run }) => run));
  const stores = viaIR ? [...query.builtins("sstore"), ...query.sites("solidity").filter(({ step }) => targetOf(step))] : query.builtins("sstore").filter(({ block }) => block?.references.size === 0);
  return stores.flatMap((store2) => {
    const halt = halting.has(store2.run) && haltThatLoses(store2.step, viaIR);
    return halt ? { store: store2, halt: store2.at(halt) } : [];
  });
}
function targetOf(step) {
  if (isBuiltin(step, "sstore")) return step.args.slice(0, 1).map(slotName).join();
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : void 0;
  if (target?.kind === "variable") return target.variable.name;
  if (step.kind !== "solidity" || target?.kind !== "member" && target?.kind !== "index") return void 0;
  const [, base, index] = step.operands;
  return base?.origin?.kind === "slot" ? `${base.name ?? ""} ${target.kind === "member" ? target.name : index?.id ?? ""}` : void 0;
}
var slotName = ({ origin, id }) => origin?.kind === "slot" && origin.variable?.name || `${id}`;
function mayRead(step, store2) {
  if (step.kind !== "builtin") return step.kind === "solidity" && step.effects.calls;
  if (step.name !== "sload") return /^(call|callcode|delegatecall|staticcall|create2?)$/.test(step.name);
  const [read, written] = [step.args[0], store2.kind === "builtin" ? store2.args[0] : void 0];
  const isFixed = (slot) => slot?.value !== void 0 || slot?.origin?.kind === "slot";
  return read !== written && !(isFixed(read) && (!written || isFixed(written)));
}
function haltThatLoses(store2, viaIR) {
  const target = targetOf(store2);
  const isNeeded = (step) => mayRead(step, store2) || step.kind === "finish" || !viaIR && step.kind === "exit";
  const [halts, discards] = [new Array(), /* @__PURE__ */ new Set()];
  const need = findAfter(store2, (step) => {
    if (isNeeded(step)) return true;
    if (succeeds(step)) halts.push(step);
    else if (targetOf(step) === target || step.next.length === 0) discards.add(step);
    return discards.has(step) ? "stop" : false;
  });
  if (need) return void 0;
  const isOverlooked = (halt) => findBefore(halt, (test) => {
    if (test === store2) return "stop";
    const isInside = test.next.length > 1 ? functionAround(test, viaIR) : void 0;
    if (!isInside || isInside(store2)) return false;
    return !!findAfter(test, (step) => discards.has(step) ? !isInside(step) || "stop" : false);
  }) !== void 0;
  return halts.every(isOverlooked) ? halts[0] : void 0;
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

// src/query/show/constraints.ts
var testOf = (term, truth = true) => ({ kind: "test", term, truth });
var passedTests = (tests) => tests.flatMap(({ term, truth }) => truth === void 0 ? [] : testOf(term, truth));
function constraintsOf(known, since) {
  const constraints = passedTests(testsSince(known, since));
  if (known.facts !== since?.facts) {
    for (const form of known.facts) if (!since?.facts.includes(form)) constraints.push({ kind: "fact", form });
  }
  if (known.presumed !== since?.presumed) {
    for (const form of known.presumed) if (!since?.presumed.includes(form)) constraints.push({ kind: "fact", form });
  }
  if (known.ranges !== since?.ranges) {
    for (const [term, range] of known.ranges)
      if (since?.ranges.get(term) !== range) constraints.push({ kind: "range", term, range });
  }
  return constraints;
}
var termsOf = (constraint) => constraint.kind === "fact" ? constraint.form.parts.map(({ atom }) => atom) : [constraint.term];
function holds(constraint, scenario, memo) {
  if (constraint.kind === "fact") {
    let [least, most] = [constraint.form.constant, constraint.form.constant];
    for (const { atom, factor } of constraint.form.parts) {
      const value2 = scenario.valueOf(atom, memo);
      const [lo, hi] = [value2 ?? atom.lo, value2 ?? atom.hi];
      least += factor * (factor > 0n ? lo : hi);
      most += factor * (factor > 0n ? hi : lo);
    }
    return least >= 0n ? true : most < 0n ? false : void 0;
  }
  const value = scenario.valueOf(constraint.term, memo);
  if (value === void 0) return void 0;
  return constraint.kind === "test" ? value !== 0n === constraint.truth : value >= constraint.range.lo && value <= constraint.range.hi;
}

// src/query/show/replay.ts
var MAX_STEPS2 = 1500;
var STEPS_FOR_A_UNIT = 4;
var isJoin = ({ kind }) => kind === "merge" || kind === "loop";
var Replay = class {
  constructor(run, solver) {
    this.run = run;
    this.solver = solver;
  }
  run;
  solver;
  isExhausted = false;
  /** The tests of a loop's turn that was replayed to its end. After the loop their outcome is lost, but no mystery. */
  replayed = /* @__PURE__ */ new Set();
  /** The nearest position from this one on that is wanted. Paths without a doubt are tried first. */
  find(start, isWanted) {
    return this.search(
      start,
      isWanted,
      ({ step, scenario }) => step.next.map((next) => ({ step: next, scenario: this.cross(step, next, scenario) }))
    );
  }
  /** Merged paths forget the outcome of their tests, so one has to be found that the values can have come by. */
  arrival(end) {
    const isPlain2 = ({ step, scenario }) => !this.isBlurred(testsSince(step.known), scenario);
    const found = this.search(
      end,
      isPlain2,
      ({ step, scenario }) => step.previous.filter((earlier) => earlier.order < step.order).map((earlier) => {
        const crossed = this.cross(earlier, step, scenario);
        return { step: earlier, scenario: crossed && isJoin(step) ? this.meet(crossed, earlier.known, []) : crossed };
      })
    );
    return found?.scenario;
  }
  /** What holds once a path has passed the guards that follow a step, as far as it has no choice if it is to succeed. */
  pastGuards(start) {
    const succeeding2 = succeedingSteps(this.run);
    let step = start;
    for (let count = 0; count < MAX_STEPS2; count++) {
      const [next, other2] = step.next.filter((each) => succeeding2.has(each));
      if (!next || other2 || isJoin(next)) break;
      step = next;
    }
    return step.known;
  }
  search(start, isWanted, neighbours) {
    const queues = [[start], new Array()];
    const seen = [/* @__PURE__ */ new Set([start.step]), /* @__PURE__ */ new Set()];
    for (const queue of queues) {
      for (const position of queue) {
        if (isWanted(position)) return position;
        for (const { step, scenario } of neighbours(position)) {
          const side = Number(scenario?.isDoubtful !== start.scenario.isDoubtful);
          if (!scenario || seen[0]?.has(step) || seen[side]?.has(step)) continue;
          seen[side]?.add(step);
          queues[side]?.push({ step, scenario });
        }
        const isTooFar = queue.length > MAX_STEPS2 || queue.length % STEPS_FOR_A_UNIT === 0 && !this.solver.budget.take();
        this.isExhausted ||= isTooFar;
        if (isTooFar) return void 0;
      }
    }
    return void 0;
  }
  /** The scenario with which a path gets from a step to the next, if it does. */
  cross(step, next, scenario) {
    if (DEEDS["run unseen code"](step) && this.solver.watches(scenario, step.returndata)) return void 0;
    if (isJoin(next)) {
      const repeats = next.kind === "loop" && next.order <= step.order;
      if (next.kind === "loop" && !repeats && this.isBlurred(testsSince(next.known, step.known), scenario))
        return void 0;
      const outcome = outcomeToward(next, step);
      const met = this.isConcerned(scenario, outcome) ? this.meet(scenario, step.known, outcome) : scenario;
      if (repeats && met) for (const { term } of testsSince(step.known, next.known)) this.replayed.add(term);
      return repeats ? met?.inNextTurn(next.time) : met;
    }
    if (next.known === step.known) return scenario;
    if (this.isBlurred(testsSince(next.known, step.known), scenario)) return void 0;
    return this.isConcerned(scenario, addedBy(next, step)) ? this.meet(scenario, next.known, []) : scenario;
  }
  isConcerned(scenario, constraints) {
    const watched = constraints.length > 0 ? this.solver.watchedIn(scenario) : [];
    return constraints.some((each) => this.solver.concerns(watched, each));
  }
  meet(scenario, known, more) {
    return best(this.solver.solve(scenario, [], [...more, ...constraintsOf(known)]), scenario.isDoubtful);
  }
  /** Whether a test whose outcome is not known looked at the values, or at the array or struct that they come from. */
  isBlurred(tests, scenario) {
    const looked = /* @__PURE__ */ new Set();
    for (const { term, truth } of tests)
      if (truth === void 0 && !this.replayed.has(term)) for (const each of withLengths2(term)) looked.add(each);
    if (looked.size === 0) return false;
    const { sources } = this.solver;
    const watched = this.solver.watchedIn(scenario);
    const containers2 = watched.flatMap((symbol2) => containerOf(symbol2) ?? []);
    return [...looked].some(
      (term) => containers2.includes(term) || watched.some((symbol2) => sources.has(term, symbol2)) || // One loop may check each element of an array that another loop uses.
      containers2.some((each) => sources.iteratedIn(term).includes(each))
    );
  }
};
var added = new Memo();
var addedBy = (step, previous) => added.of(step, () => constraintsOf(step.known, previous.known));
var MAX_DOUBTFUL = 3;
function best(scenarios, isDoubtful) {
  const doubtful = [];
  for (const scenario of scenarios) {
    if (scenario.isDoubtful === isDoubtful) return scenario;
    if (doubtful.push(scenario) === MAX_DOUBTFUL) break;
  }
  return doubtful[0];
}
function outcomeToward(join2, test) {
  if (!DEEDS.test(test)) return [];
  return test.next.flatMap((sibling) => {
    const tests = sibling === join2 || isJoin(sibling) ? [] : testsSince(sibling.known, test.known);
    const own = tests.find(({ term, truth }) => test.kind === "branch" ? term === test.condition : truth === true);
    return own?.truth === void 0 ? [] : testOf(own.term, !own.truth);
  });
}

// src/query/show/candidates.ts
var MAX_DEPTH3 = 12;
function* boundariesOf(constraints, unknown3, scenario) {
  const solving = new Inversion(unknown3, scenario);
  for (const constraint of constraints) yield* boundariesOfOne(constraint, solving);
}
function boundariesOfOne(constraint, solving) {
  if (constraint.kind === "test") return solving.around(constraint.term, MAX_DEPTH3);
  if (constraint.kind === "range")
    return [constraint.range.lo, constraint.range.hi].flatMap((end) => solving.near(constraint.term, end));
  const { constant: constant2, parts } = constraint.form;
  const open = parts.find(({ atom }) => solving.involves(atom));
  if (!open) return [];
  const rest = parts.reduce(
    (sum3, part) => part === open ? sum3 : sum3 + part.factor * solving.guess(part.atom),
    constant2
  );
  return solving.near(open.atom, -rest / open.factor);
}
var Inversion = class {
  constructor(unknown3, scenario) {
    this.unknown = unknown3;
    this.scenario = scenario;
  }
  unknown;
  scenario;
  memo = /* @__PURE__ */ new Map();
  unknowns = /* @__PURE__ */ new Map();
  guesses = /* @__PURE__ */ new Map();
  involves(term) {
    return this.unknownsOf(term).includes(this.unknown);
  }
  unknownsOf(term) {
    let unknowns = this.unknowns.get(term);
    if (!unknowns) this.unknowns.set(term, unknowns = this.scenario.unknownsOf(term, this.memo));
    return unknowns;
  }
  /** Its value with every other unknown at its least. */
  guess(term, without) {
    const known = without ? void 0 : term.value ?? this.guesses.get(term);
    if (known !== void 0) return known;
    const memo = new Map(this.unknownsOf(term).map((each) => [each, each.lo]));
    if (without) memo.set(without, 0n);
    const value = this.scenario.valueOf(term, memo) ?? 0n;
    if (!without) this.guesses.set(term, value);
    return value;
  }
  around(test, depth2) {
    if (depth2 === 0 || !this.involves(test)) return [];
    const alias = this.scenario.aliasOf(test);
    if (alias) return this.around(alias, depth2 - 1);
    const { operator, inputs } = test;
    const [a, b] = inputs;
    if ((operator === "lt" || operator === "slt" || operator === "eq") && a && b)
      return [...this.near(a, this.guess(b)), ...this.near(b, this.guess(a))];
    const isLogic = operator === "iszero" || inputs.length > 0 && inputs.some(({ isBoolean }) => isBoolean);
    return isLogic && operator !== "symbol" ? inputs.flatMap((input) => this.around(input, depth2 - 1)) : this.near(test, 0n);
  }
  near(term, target) {
    if (!this.involves(term)) return [];
    const solutions = [target, target + 1n, target - 1n].flatMap(
      (each) => this.invert(term, wrap(each), MAX_DEPTH3) ?? []
    );
    return solutions.flatMap((value) => [value, wrap(value + 1n)]).concat(solutions.slice(0, 1).map((value) => value ^ SIGN_BIT));
  }
  invert(term, target, depth2) {
    if (term === this.unknown) return target;
    const alias = this.scenario.aliasOf(term);
    const open = alias ?? (term.operator === "symbol" ? void 0 : term.inputs.findLast((input) => this.involves(input)));
    if (!open || depth2 === 0) return void 0;
    const next = (wanted) => this.invert(open, wrap(wanted), depth2 - 1);
    const other2 = () => this.guess(term.inputs.find((input) => input !== open) ?? open);
    switch (term.operator) {
      case "sum": {
        const factor = term.linear.parts.find(({ atom }) => atom === open)?.factor ?? 1n;
        const rest = this.guess(term, open);
        const quotient2 = wrap(factor < 0n ? rest - target : target - rest) / (factor < 0n ? -factor : factor);
        return next(quotient2 & lowMask(256 - trailingZeros(factor)));
      }
      case "or":
      case "xor":
        return next(target ^ other2());
      case "shr":
        return open === term.inputs[1] ? next(compute("shl", other2(), target)) : void 0;
      case "div":
        return open === term.inputs[0] ? next(target * other2()) : void 0;
      case "mul":
        return next(compute("div", target, other2()));
      default:
        return next(target);
    }
  }
};
var MAX_VALUES = 32;
function carriedValuesOf(variable) {
  let found = [];
  const valuesOf = (term, depth2) => {
    if (term === variable) return found;
    if (term.value !== void 0 || term.isBoolean) return term.value === void 0 ? [0n, 1n] : [term.value];
    const operands = depth2 === 0 ? [void 0] : term.inputs.map((input) => valuesOf(input, depth2 - 1));
    if (operands.length === 0 || !operands.every((each) => each !== void 0)) return void 0;
    if (term.origin?.kind === "merged") return [...new Set(operands.flat())];
    const rows = operands.reduce(
      (all4, each) => all4.flatMap((row) => each.map((value) => [...row, value])),
      [[]]
    );
    const values = rows.map((row) => applied(term, row));
    return values.every((value) => value !== void 0) && values.length <= MAX_VALUES ? [...new Set(values)] : void 0;
  };
  for (let size = -1; size !== found.length; ) {
    size = found.length;
    const round = variable.inputs.map((input) => valuesOf(input, MAX_DEPTH3));
    if (!round.every((each) => each !== void 0) || size > MAX_VALUES) return void 0;
    found = [...new Set(round.flat())];
  }
  return found;
}
function applied({ operator, linear }, [a = 0n, b, c, ...more]) {
  if (isPure(operator)) return compute(operator, a, b, c);
  if (operator === "select") return a === 0n ? c : b;
  const values = [a, b, c, ...more];
  if (operator !== "sum") return void 0;
  return linear.parts.reduce((sum3, { factor }, index) => sum3 + factor * (values[index] ?? 0n), linear.constant) & MAX_WORD;
}

// src/query/show/solver.ts
var MAX_TRIALS2 = 3e3;
var TERMS_FOR_A_TRIAL = 10;
var MAX_COMPARISONS = 8;
var USUAL_VALUES2 = [0n, 1n, 2n, 32n, 33n, 65n];
var LARGEST_AMOUNT = lowMask(112);
var LARGEST_SIZE2 = 1n << 20n;
var LARGEST_PLAIN_STATE = 2n;
var MAX_REPLAYED2 = 160n;
var ARBITRARY = 0x9e3779b97f4a7c15f39cc0605cedc8341082276bf3a27251f86c6a11d0c18e95n;
var Solver = class {
  constructor(run, hints, budget) {
    this.run = run;
    this.hints = hints;
    this.budget = budget;
    this.sources = sourcesIn(run);
  }
  run;
  hints;
  budget;
  /** It ran out of trials, so that finding nothing shows nothing. */
  isExhausted = false;
  sources;
  trials = 0;
  /** A value that somebody picks or the question gave, as opposed to where an object happens to lie. */
  watches(scenario, symbol2) {
    return scenario.has(symbol2) && (isIteration(symbol2) || !this.isIncidental(symbol2));
  }
  watchedIn(scenario) {
    return [...scenario.values.keys(), ...scenario.aliases.keys()].filter((symbol2) => this.watches(scenario, symbol2));
  }
  concerns(watched, constraint) {
    return termsOf(constraint).some((term) => watched.some((symbol2) => this.sources.has(term, symbol2)));
  }
  /** Extensions of a scenario in which the goals hold, and each of the constraints that concerns their values. */
  *solve(start, goals, constraints) {
    if (!this.mayTry()) return;
    const memo = /* @__PURE__ */ new Map();
    const open = {
      goals: new Array(),
      concerned: new Array(),
      others: new Array()
    };
    const watched = this.watchedIn(start);
    for (const [index, constraint] of [...goals, ...constraints].entries()) {
      const list = index < goals.length ? open.goals : this.concerns(watched, constraint) ? open.concerned : open.others;
      const outcome = list === open.others ? void 0 : holds(constraint, start, memo);
      if (outcome === false) return;
      if (outcome === void 0) list.push(constraint);
    }
    const next = open.goals[0] ?? open.concerned[0];
    const rest = [...open.concerned, ...open.others];
    if (!next) {
      yield start;
      return;
    }
    const unknowns = termsOf(next).flatMap((term) => start.unknownsOf(term, memo));
    const symbol2 = unknowns.filter((each) => !this.isLookup(start, each)).sort((a, b) => this.turnOf(a) - this.turnOf(b))[0];
    if (symbol2) yield* this.choose(start, symbol2, open.goals, rest);
    else if (open.goals.length === 0) {
      const entry = unknowns.find((each) => chooserOfSymbol(each, this.run) === "state");
      const unset = start.copy();
      if (entry) unset.values.set(entry, 0n);
      if (entry) yield* this.solve(unset, [], rest);
      const doubtful = start.copy();
      doubtful.isDoubtful = true;
      yield* this.solve(doubtful, [], rest.slice(1));
    }
  }
  /** `evaluated` is the number of terms that the trial has worked out. */
  mayTry(evaluated = 0) {
    const cost = 1 + Math.floor(evaluated / TERMS_FOR_A_TRIAL);
    this.isExhausted ||= (this.trials += cost) > MAX_TRIALS2 || !this.budget.take(cost);
    return !this.isExhausted;
  }
  *choose(start, symbol2, goals, rest) {
    const alternatives = symbol2.origin?.kind === "merged" ? symbol2.origin.alternatives ?? [] : [];
    for (const alternative of alternatives) {
      const scenario = start.copy();
      scenario.aliases.set(symbol2, alternative.value);
      const tests = passedTests(testsOfAlternative(alternative, alternatives));
      yield* this.solve(scenario, goals, [...tests, ...rest]);
    }
    if (alternatives.length > 0) return;
    const bearing = [...goals, ...rest].filter(
      (each) => termsOf(each).some((term) => this.mentions(start, term, symbol2))
    );
    const who = chooserOfSymbol(symbol2, this.run);
    for (const value of this.candidates(start, symbol2, bearing, goals.length > 0)) {
      const scenario = start.copy();
      scenario.values.set(symbol2, value);
      const isPlain2 = symbol2.origin?.kind === "merged" || value <= (goals.length > 0 ? LARGEST_PLAIN_STATE : 0n);
      scenario.isDoubtful ||= (who === "state" || who === "unknown") && !isPlain2;
      const memo = /* @__PURE__ */ new Map();
      const isRuledOut = bearing.some((each) => holds(each, scenario, memo) === false);
      if (!this.mayTry(memo.size)) return;
      if (isRuledOut) continue;
      if (!isIteration(symbol2) || this.repeats(scenario, symbol2, value, goals.length > 0))
        yield* this.solve(scenario, goals, rest);
    }
  }
  mentions(scenario, term, symbol2) {
    return this.sources.inputsOf(term).some((input) => {
      const alias = scenario.aliases.get(input);
      return input === symbol2 || alias !== void 0 && this.sources.inputsOf(alias).includes(symbol2);
    });
  }
  /** A hash, an entry of storage or the result of unseen code, which the values decide in a way that is not known. */
  isLookup(scenario, symbol2) {
    if (symbol2.origin?.kind === "merged" && symbol2.origin.alternatives) return false;
    const isPicked = (source) => source !== symbol2 && !isIteration(source) && this.watches(scenario, source);
    return symbol2.origin?.kind !== "merged" && this.sources.allOf(symbol2).some(isPicked);
  }
  isIncidental(symbol2) {
    return symbol2.origin?.kind === "calldata-offset" || chooserOfSymbol(symbol2, this.run) === "nobody";
  }
  /** What is fixed comes first, so that the others can be worked out from it; counters and lookups come last. */
  turnOf(symbol2) {
    const hasSources = this.sources.allOf(symbol2).length > 1 && symbol2.origin?.kind !== "merged";
    return isIteration(symbol2) ? 3 : hasSources ? 2 : this.isIncidental(symbol2) ? 0 : 1;
  }
  *candidates(scenario, symbol2, bearing, isWanted) {
    const { lo, hi } = this.plausibleRange(symbol2);
    const exact = this.onlyValuesOf(scenario, symbol2, isWanted);
    const tried = /* @__PURE__ */ new Set();
    for (const value of exact ?? this.likelyValuesOf(scenario, symbol2, { lo, hi }, bearing, isWanted))
      if (value >= lo && value <= hi && (value & ~symbol2.possible) === 0n && tried.size < tried.add(value).size)
        yield value;
  }
  *likelyValuesOf(scenario, symbol2, { lo, hi }, bearing, isWanted) {
    if (isWanted && !this.isIncidental(symbol2)) yield* this.hints;
    yield* this.isIncidental(symbol2) && !isIteration(symbol2) ? [placeFor(symbol2, scenario)] : [lo, ...USUAL_VALUES2];
    const comparisons2 = this.sources.comparisonsOf(symbol2).slice(0, MAX_COMPARISONS);
    yield* boundariesOf(
      [...bearing.slice(0, MAX_COMPARISONS), ...comparisons2.map((test) => testOf(test))],
      symbol2,
      scenario
    );
    for (let value = lo; value <= hi && hi - lo < 32n; value++) yield value;
    yield* [hi, symbol2.possible];
  }
  /** Of what a loop carries, and of what unseen code gives, only some values are known to occur. */
  onlyValuesOf(scenario, symbol2, isWanted) {
    if (isPointer(symbol2) || symbol2.origin?.kind === "calldata-offset") return [placeFor(symbol2, scenario)];
    if (!isWanted || chooserOfSymbol(symbol2, this.run) !== "unknown") return void 0;
    if (symbol2.origin?.kind !== "merged" || !symbol2.origin.loop) return [];
    const isTotal = symbol2.inputs.some(
      ({ linear }) => linear.parts.length > 1 && linear.parts.some(({ atom }) => atom === symbol2)
    );
    const first = symbol2.inputs[0]?.value;
    return carriedValuesOf(symbol2) ?? (isTotal ? [0n, 1n, 2n] : first === void 0 ? [] : [first]);
  }
  plausibleRange(symbol2) {
    const [lo, hi] = [symbol2.lo, min(symbol2.hi, largestMember(symbol2))];
    const isSize2 = isIteration(symbol2) || natureOf(symbol2) === "size";
    const isScarce = isResultOf(symbol2, "callvalue") || chooserOfSymbol(symbol2, this.run) === "state" && natureOf(symbol2) !== "account";
    return { lo, hi: isSize2 ? min(hi, lo + LARGEST_SIZE2) : isScarce ? min(hi, LARGEST_AMOUNT) : hi };
  }
  /** Whether the loop gets as far as an iteration. On the way out of a loop, any count will do. */
  repeats(scenario, counter, count, isWanted) {
    const backs = counter.origin?.kind === "iterations" ? counter.origin.backs : void 0;
    if (!isWanted || count === 0n) return true;
    if (!backs || count > MAX_REPLAYED2) return false;
    const edges = backs.map(
      (back) => passedTests(testsSince(back).filter(({ term }) => this.sources.inputsOf(term).includes(counter)))
    );
    const earlier = scenario.copy();
    for (let done = 0n; done < count; done++) {
      earlier.values.set(counter, done);
      if (!edges.some((edge) => edge.every((test) => holds(test, earlier) ?? done === 0n))) return false;
    }
    return true;
  }
};
function placeFor(symbol2, { values }) {
  const isAddress2 = isPointer(symbol2) || symbol2.origin?.kind === "calldata-offset";
  const place = isPointer(symbol2) ? BigInt(values.size + 1) << 22n : 0x44n + 0x400n * BigInt(values.size);
  return isAddress2 ? min(place, symbol2.hi) : ARBITRARY * BigInt(2 * values.size + 1) & symbol2.possible;
}
function largestMember({ origin }) {
  const type = origin?.kind === "load" ? objectAt(baseOf(origin.address) ?? origin.address)?.typeAt(origin.address) : void 0;
  return type && type.kind !== "int" ? significantBits(type) : MAX_WORD;
}

// src/query/show/show.ts
var suspected = { evidence: "suspected" };
var always = { evidence: "path" };
var succeeds2 = (site) => site.does("succeed");
var passes2 = (wanted) => (site) => site === wanted;
var actsOn = (value) => (site, trial) => actedOn(site.step).some((term) => trial.turnsOn(site.value(term), value));
var MAX_SCENARIOS = 12;
var MAX_TESTS2 = 400;
function show(site, { given = [], when: when2, trying = [], then = [] } = {}) {
  const { step, run } = site;
  if (when2?.max === 0n || then.includes(succeeds2) && !site.canSucceed) return void 0;
  const solver = new Solver(run, trying, site.query.budgetFor(run));
  const replay = new Replay(run, solver);
  const known = then.includes(succeeds2) ? replay.pastGuards(step) : step.known;
  const isTooCostly = solver.budget.isSpent || (known.conditions?.depth ?? 0) > MAX_TESTS2;
  const start = supposing(given);
  let [best2, tried] = [void 0, 0];
  const isBarred = !isTooCostly && given.length > 0 && !!when2 && !follow(replay, site, start, then);
  for (const scenario of isTooCostly || isBarred ? [] : solver.solve(start, when2 ? [testOf(when2.term)] : [], constraintsOf(known))) {
    const ends = follow(replay, site, scenario, then);
    const shown2 = ends && judge(site, ends, solver, when2?.term, start);
    if (shown2?.evidence === "path" || shown2 && !run.external && !ends[0]?.scenario.isDoubtful) return shown2;
    best2 ??= shown2;
    if (++tried === MAX_SCENARIOS) break;
  }
  if (!best2 && (isTooCostly || solver.isExhausted || replay.isExhausted)) site.query.abandoned.add(site.span);
  return best2;
}
function follow(replay, site, start, milestones) {
  const scenario = replay.arrival({ step: site.step, scenario: start });
  const positions = scenario && [{ step: site.step, scenario }];
  for (const milestone of milestones) {
    const last = positions?.at(-1);
    const next = last && replay.find(last, ({ step, scenario: scenario2 }) => milestone(site.at(step), trialOf(scenario2)));
    if (!next) return void 0;
    positions?.push(next);
  }
  return positions;
}
function judge(site, positions, solver, goal, start) {
  const { run, step } = site;
  const [first, last] = [positions[0]?.scenario ?? start, positions.at(-1)?.scenario ?? start];
  const causes = goal ? solver.sources.inputsOf(goal) : [];
  const picked = [...first.values].filter(([symbol2]) => causes.includes(symbol2) && solver.watches(first, symbol2));
  const who = picked.map(([symbol2]) => chooserOfSymbol(symbol2, run));
  const needsCaller = who.includes("internal caller");
  if (needsCaller && !isJudgedAlone(site)) return void 0;
  const result = site.result && !start.has(site.result.term) ? site.result.term : void 0;
  const isFlagged = (symbol2, evaluated) => flagsOn(run, symbol2).some(
    (flag2) => !evaluated.some((term) => dependsOn(term, flag2)) && !(result && dependsOn(flag2, result))
  );
  const watched = picked.map(([symbol2]) => symbol2).filter((symbol2) => !isIteration(symbol2));
  const actedUpon = positions.flatMap(({ step: step2 }) => operandsOf(step2));
  if (watched.some((symbol2) => isFlagged(symbol2, operandsOf(step))) || [...start.aliases.keys()].some((symbol2) => isFlagged(symbol2, actedUpon)))
    return void 0;
  const isRawWord2 = (symbol2) => isResultOf(symbol2, "calldataload") && !containerOf(symbol2);
  if (watched.some(isRawWord2) && findBefore(step, DEEDS["run unseen code"])) return void 0;
  return {
    ...trialOf(new Scenario(new Map([...last.values, ...first.values]), new Map([...last.aliases, ...first.aliases]))),
    evidence: last.isDoubtful || needsCaller ? "suspected" : "path",
    isPrivileged: who.includes("sender") && isPrivileged(site),
    inputs: picked.map(([symbol2, value]) => [site.value(symbol2), value]),
    reached: positions.slice(1).map(({ step: step2 }) => site.at(step2))
  };
}
function trialOf(scenario) {
  return {
    valueOf: ({ term }) => scenario.valueOf(term),
    wraps: ({ term: { linear } }) => {
      const total = linear.parts.reduce(
        (sum3, { atom, factor }) => sum3 + factor * (scenario.valueOf(atom) ?? 0n),
        linear.constant
      );
      return total < 0n || total > MAX_WORD;
    },
    turnsOn: ({ term }, { term: source }) => {
      if (scenario.hasForgotten || !dependsOn(term, source)) return false;
      const without = scenario.copy((symbol2) => symbol2 !== source);
      const open = new Set(without.unknownsOf(term));
      for (const { origin, inputs } of open)
        if (origin?.kind === "merged")
          for (const each of inputs.flatMap((input) => without.unknownsOf(input))) open.add(each);
      return open.has(source);
    }
  };
}
var valueGiven = ({ term }, given) => supposing(given).valueOf(term);
var supposing = (given) => new Scenario(/* @__PURE__ */ new Map(), new Map(given.map(([value, other2]) => [value.term, termOf(other2)])));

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
      return definition && abiType(describe2(definition.underlyingType), declarations);
    }
    case "array": {
      const element = abiType(type.element, declarations, open);
      return element && `${element}[${type.length?.toString() ?? ""}]`;
    }
    case "struct": {
      const definition = declarations.find(type.id, "StructDefinition");
      if (!definition || open.includes(type.id)) return void 0;
      const members = definition.members.map((member) => abiType(describe2(member), declarations, [...open, type.id]));
      return all(members) ? `(${members.join(",")})` : void 0;
    }
    default:
      return void 0;
  }
}
function signatureOf(name, types, declarations) {
  const names2 = types.map((type) => abiType(type, declarations));
  return all(names2) ? `${name}(${names2.join(",")})` : void 0;
}
function hashToSelector(signature) {
  return keccak(Buffer.from(signature)) >> 224n << 224n;
}
function selectorOf2(node, declarations) {
  if ("functionSelector" in node && node.functionSelector) return BigInt(`0x${node.functionSelector}`) << 224n;
  if (!("parameters" in node)) return void 0;
  const inLibrary = declarations.get(node.id)?.contract?.contractKind === "library";
  if (inLibrary && node.nodeType === "FunctionDefinition") return void 0;
  const signature = signatureOf(node.name, node.parameters.parameters.map(describe2), declarations);
  if (signature === void 0) return void 0;
  return node.nodeType === "EventDefinition" ? keccak(Buffer.from(signature)) : hashToSelector(signature);
}
function interfaceId(contractId, declarations) {
  const selectors = declarations.find(contractId, "ContractDefinition")?.nodes.filter((node) => "functionSelector" in node).map((node) => selectorOf2(node, declarations));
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

// src/query/signatures.ts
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
function nearSignatures({ name, parameters }) {
  const types = parameters.map(({ abiType: abiType2 }) => abiType2);
  const lists = types.flatMap((type, index) => [
    types.slice(0, index),
    types.toSpliced(index, 1),
    types.toSpliced(index, 2, ...types.slice(index + 1, index + 2), type),
    ...COMMON_TYPES.flatMap((other2) => [types.with(index, other2), types.toSpliced(index, 0, other2)])
  ]);
  const spellings = [
    types,
    types.map((type) => type.replace(/int256/g, "int")),
    parameters.map(({ written }) => written),
    parameters.map((each) => [each.written, each.indexed ? "indexed" : "", each.name].filter(Boolean).join(" ")),
    parameters.map((each) => `${each.written} ${each.name}`.trim())
  ];
  return [
    ...[...lists, ...COMMON_TYPES.map((other2) => [...types, other2]), ...spellings].map((list) => list.join(",")),
    ...spellings.map((list) => list.join(", "))
  ].map((list) => `${name}(${list})`);
}
var nearHashes = /* @__PURE__ */ new WeakMap();
function nearSignatureOf(hash2, bytes, declaration) {
  let near = nearHashes.get(declaration);
  if (!near) {
    const shift2 = BigInt(256 - 8 * bytes);
    near = new Map(nearSignatures(declaration).map((text) => [keccak(Buffer.from(text)) >> shift2, text]));
    nearHashes.set(declaration, near);
  }
  return near.get(hash2);
}
function slipOfTopic(topic, event) {
  const selector = event.topic >> 224n;
  if (topic === selector || topic === selector << 224n) return "truncated";
  const [wrong = "", right = ""] = [topic, event.topic].map((word) => word.toString(16).padStart(64, "0"));
  const agreeing = Array.from(wrong).filter((digit, index) => digit === right[index]).length;
  if (agreeing >= LIKENESS || [right.slice(0, 16), right.slice(-16)].some((end) => wrong.includes(end)))
    return "mistyped";
  const signature = nearSignatureOf(topic, 32, event);
  return signature === void 0 ? void 0 : { signature };
}
function isSlipOfSelector(selector, error) {
  const [written = "", digits = ""] = [selector, error.selector].map((each) => each.toString(16).padStart(8, "0"));
  const isMistyped = Array.from(digits).some((_, index) => {
    const [before, after2] = [digits.slice(0, index), digits.slice(index + 1)];
    return written === `0${before}${after2}` || written.startsWith(before) && written.endsWith(after2);
  });
  return isMistyped || nearSignatureOf(selector, 4, error) !== void 0;
}
function isNamedAfter(constant2, { name }) {
  const [stem, wanted] = [constant2, name].map((text) => text.toUpperCase().replace(FILLER_WORDS, ""));
  return stem !== "" && stem === wanted;
}
var topicCount = ({ parameters, anonymous }) => parameters.filter(({ indexed }) => indexed).length + (anonymous ? 0 : 1);

// src/query/skipped.ts
function* skippedBy({ step, run }) {
  const block = step.visit?.block;
  if (step.kind !== "builtin" || !block?.body || !step.frame) return;
  const skips = (owner, statements, isSure) => statements.filter((statement) => matters(statement) || owner.returns.length > 0 && computes(statement)).map((statement) => ({ owner, statement, isSure }));
  if (!completionOf(block.body).completes)
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, true);
  else if ((step.args[1] ?? ZERO) === ZERO && isInValueFunction(block.body, step.span))
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, false);
  const isDispatcher = run.root?.kind === "fallback" || run.root?.kind === "receive";
  const looksLikeLeave = !isDispatcher && ((step.args[1] ?? ZERO) === ZERO || block.owner.returns.length > 0);
  let inner;
  for (let frame = step.frame; frame; inner = frame, frame = frame.parent) {
    const { callable, parent, site } = frame;
    for (const { callee, span: invocation } of callable.modifiers) {
      if (invocation === inner?.site) break;
      if (!run.skipped.has(callee)) continue;
      for (const { kind, span } of statementsIn(callee.body))
        if (kind === "placeholder") yield* skips(callee, tailOf(callee, span), true);
    }
    if (!parent || !site || callable.kind === "modifier") continue;
    if (frame.calls.length === parent.calls.length) {
      yield* skips(parent.callable, tailOf(parent.callable, site), true);
      continue;
    }
    const { own, shared } = remainderAfter(parent.callable.body, site);
    if (own.length + shared.length === 0) continue;
    if (!everReturns(run, site)) yield* skips(parent.callable, own, !run.speculative || !!run.contract);
    else if (looksLikeLeave) yield* skips(parent.callable, [...own, ...shared], false);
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
function isDoneBefore(site, statement) {
  const holds2 = (isSlot, value) => {
    const store2 = reach(site, {
      to: (earlier) => earlier.is("sstore", "tstore") && isSlot(earlier),
      backwards: true,
      inBlock: true
    });
    return value !== void 0 && store2?.arg(1).constant === value;
  };
  if (statement.kind === "sequence") return statement.statements.every((each) => isDoneBefore(site, each));
  if (statement.kind === "assign") {
    const [target] = statement.targets;
    const value = statement.value.kind === "constant" ? statement.value.value : void 0;
    return target?.kind === "variable" && holds2((store2) => variableAt(store2.arg(0), "slot") === target.variable, value);
  }
  if (statement.kind !== "assembly") return false;
  const { body, references } = statement.block;
  const named = (node) => node?.kind === "identifier" ? references.get(node.name)?.variable : void 0;
  const constantOf = (node) => node?.kind === "literal" ? node.value : named(node)?.value;
  return !!body?.statements.every((each) => {
    if (each.kind !== "call") return false;
    const [slot, value] = each.args;
    const isSlot = (store2) => store2.is(each.callee.name) && (constantOf(slot) === void 0 ? !!named(slot) && variableAt(store2.arg(0), "slot") === named(slot) : store2.arg(0).constant === constantOf(slot));
    return holds2(isSlot, constantOf(value));
  });
}

// src/query/storage/packed.ts
var SAMPLE_WORDS = [MAX_WORD / 3n, 2n * (MAX_WORD / 3n)];
var SCATTERED = -1n;
function tryOut({ term, site }, slot, word, input) {
  const scenario = new Scenario();
  const sampleOf = (symbol2) => {
    const { origin } = symbol2;
    if (origin?.kind === "merged" || origin?.kind === "load") return void 0;
    const placed = variableAt(site.value(symbol2), "offset");
    const offset = slot.fields.find(({ variable }) => variable === placed)?.offset;
    if (placed) return offset === void 0 ? void 0 : BigInt(offset);
    if (isResultOf(symbol2, "sload", "tload") && slot.is(site.value(symbol2.input(0)))) return word;
    const { lo, hi } = site.step.known.range(symbol2);
    return max(lo, min(hi, input === SCATTERED ? BigInt(scenario.values.size + 3) : input)) & symbol2.possible;
  };
  for (const symbol2 of scenario.unknownsOf(term)) {
    const sample = sampleOf(symbol2);
    if (sample === void 0) return void 0;
    scenario.values.set(symbol2, sample);
  }
  return scenario.valueOf(term);
}
var readsBits = (value, slot, bits) => SAMPLE_WORDS.some((word) => tryOut(value, slot, word, 1n) !== tryOut(value, slot, word ^ bits, 1n));
function fatesOf(store2, slot) {
  const stored = store2.arg(1);
  let [changed, raised, survived, carried] = [0n, 0n, 0n, 0n];
  for (const word of SAMPLE_WORDS) {
    const [least, small, large, scattered] = [0n, 1n, MAX_WORD, SCATTERED].map(
      (input) => tryOut(stored, slot, word, input)
    );
    if (least === void 0 || small === void 0 || large === void 0) return void 0;
    changed |= least ^ word | small ^ word;
    raised |= (least | small | large) & ~word;
    survived |= least & word;
    carried |= least ^ large | least ^ (scattered ?? least);
  }
  const fateOf2 = (mask) => {
    if (((changed | carried) & mask) === 0n) return "kept";
    if (((raised | carried) & mask) !== 0n) return "written";
    if ((survived & mask) === 0n) return "zeroed";
    return isWholeBytes(survived & mask) ? "torn" : "written";
  };
  return new Map(slot.fields.map((field) => [field, fateOf2(field.mask)]));
}
function isWholeBytes(bits) {
  for (let rest = bits; rest > 0n; rest >>= 8n) if ((rest & 0xffn) % 0xffn !== 0n) return false;
  return true;
}
function assignsField({ step }, field) {
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : void 0;
  if (target?.kind === "member") return field.name.endsWith(`.${target.name}`);
  return target?.kind === "variable" && target.variable === field.variable;
}
function differInStride({ term: a }, { term: b }) {
  const [own, other2] = [a.linear.parts, b.linear.parts];
  return own.length === other2.length && own.every(({ atom }, at) => atom === other2[at]?.atom) && own.some(({ factor }, at) => factor !== other2[at]?.factor);
}

// src/query/storage/traffic.ts
var MAX_DEPTH4 = 4;
var LAST_DECLARED_SLOT = 1n << 32n;
function keyOfSlot({ origin, value, inputs, linear }, depth2) {
  if (value !== void 0) return value.toString(16);
  if ((origin?.kind === "slot" || origin?.kind === "state") && origin.variable)
    return `${origin.variable.span.source}:${origin.variable.span.start}`;
  if (depth2 === 0 || origin && origin.kind !== "hash") return void 0;
  const parts = inputs.flatMap((input) => keyOfSlot(input, depth2 - 1) ?? []);
  return origin || parts.length > 0 ? `(${parts.join()})+${linear.constant}` : void 0;
}
function transientTraffic(query) {
  const traffic = /* @__PURE__ */ new Map();
  for (const site of query.builtins("tload", "tstore")) {
    const key = keyOfSlot(site.arg(0).term, MAX_DEPTH4);
    const entry = traffic.get(key) ?? { isAnywhere: key === void 0, loads: [], stores: [] };
    (site.is("tload") ? entry.loads : entry.stores).push(site);
    traffic.set(key, entry);
  }
  return [...traffic.values()];
}
function loadsFromOtherStorage(query) {
  const bySlot = /* @__PURE__ */ new Map();
  for (const site of query.builtins("tload", "tstore", "sload", "sstore")) {
    const { constant: constant2 = 0n } = site.arg(0);
    if (constant2 > LAST_DECLARED_SLOT) append(bySlot, constant2, site);
  }
  return [...bySlot.values()].flatMap((sites) => {
    const names2 = new Set(sites.map(({ name }) => name));
    const store2 = sites.find((site) => site.is("tstore", "sstore"));
    const loads = sites.filter((site) => site.is(store2?.is("tstore") ? "sload" : "tload"));
    return store2 && names2.size === 2 ? loads.map((load2) => ({ load: load2, store: store2 })) : [];
  });
}
function mayStoreUnseen(site) {
  const expression = site.step.kind === "solidity" ? site.step.expression : void 0;
  if (expression?.kind !== "internal-call") return site.name === "delegatecall" || site.name === "indirect-call";
  return !expression.callee.body || reachesBuiltin(expression.callee, "tstore");
}
function isStoredOutOfSight(store2) {
  const variable = variableAt(store2.arg(0), "slot");
  const isUnseen = (callable) => callable.kind === "modifier" ? store2.run.skipped.has(callable) : ["external", "public"].includes(callable.visibility) && callable.span.source !== store2.query.unit?.name;
  const assigns = ({ body }) => statementsIn(body).some(
    (each) => each.kind === "assign" && each.targets.some((target) => target?.kind === "variable" && target.variable === variable)
  );
  return hostsOf(store2).flatMap(({ linearization }) => linearization.flatMap(({ callables }) => callables)).some(
    (callable) => isUnseen(callable) && reachesBuiltin(callable, "tstore") || variable !== void 0 && assigns(callable)
  );
}

// src/query/wraps.ts
var LARGEST_SCALING = 5n;
var LARGEST_SIZE3 = 1n << 32n;
var isAddress = ({ term }) => rootsOf(term).some((root2) => ["pointer", "calldata offset"].includes(natureOf(root2)));
function isArithmetic(site) {
  const { result, args } = site;
  if (!result || result.constant !== void 0 || site.is("shl") && (site.arg(0).constant ?? MAX_WORD) > LARGEST_SCALING)
    return false;
  if (site.is("sub") ? site.arg(0).isResultOf("calldatasize") : args.every(({ max: max2, type, nature }) => nature === "size" || max2 <= LARGEST_SIZE3 && !type))
    return false;
  return !args.some(isAddress) && !isModular(site);
}
var isModular = (site) => !!reach(site, {
  to: (earlier) => earlier.is("mulmod") && earlier.arg(2).constant === MAX_WORD,
  backwards: true,
  inBlock: true,
  nearby: true
});
var widthOf2 = ({ cleaned: { term } }) => term.operator === "signextend" ? 8 * Number(term.input(0).hi) + 8 : bitLength(term.hi);
function bitsFor(result, operands) {
  const widest = Math.max(...operands.map(widthOf2));
  const types = widest === 256 ? [] : usesOf(result, { through: [] }).flatMap(({ output }) => output?.suffix ? [] : output?.variable.type ?? []);
  return types.flatMap((type) => type.kind === "uint" && widest <= type.bits ? type.bits : [])[0] ?? 256;
}
function wrapOf(site) {
  const result = site.result;
  if (!result) return void 0;
  const [name, a, b] = site.is("shl") ? ["mul", site.arg(1), site.value(1n << site.arg(0).min)] : [site.name, site.arg(0), site.arg(1)];
  const operation2 = { name, a, b, result, bits: bitsFor(result, [a, b]) };
  const failsToDivideBack = (division) => a.op("gt", 0n).op("and", result.op(division, a).op("eq", b).op("iszero"));
  const [first, second] = [a, b].map(signOf);
  if (first === "int" && second === "int") {
    const isLess = name === "add" ? result.op("slt", a) : a.op("slt", result);
    const negatesLeast = a.op("eq", MAX_WORD).op("and", b.op("eq", SIGN_BIT));
    const happens2 = name === "mul" ? failsToDivideBack("sdiv").op("or", negatesLeast) : isLess.op("xor", b.op("slt", 0n));
    return { ...operation2, happens: happens2, likely: [SIGN_BIT - 1n, 2n, MAX_WORD, SIGN_BIT], kind: "int", bits: 256 };
  }
  if (first === "int" || second === "int") {
    const [change, amount] = first === "int" ? [a, b] : [b, a];
    const happens2 = change.op("slt", 0n).op("and", amount.op("lt", result));
    return name === "add" && signOf(amount) === "uint" ? { ...operation2, happens: happens2, likely: [0n, MAX_WORD], kind: "change" } : void 0;
  }
  if (name === "sub")
    return a.min < b.max ? { ...operation2, happens: a.op("lt", b), likely: [], kind: "uint" } : void 0;
  const largest = lowMask(operation2.bits);
  if ((name === "add" ? a.max + b.max : a.max * b.max) <= largest) return void 0;
  const factor = name === "mul" ? a.constant ?? b.constant : void 0;
  const likely = [...factor ? [largest / factor + 1n] : [], largest / 2n + 1n, largest, 2n, 1n];
  const happens = operation2.bits < 256 ? result.op("gt", largest) : name === "add" ? result.op("lt", a) : failsToDivideBack("div");
  return { ...operation2, happens, likely, kind: "uint" };
}

// src/rules/rule.ts
var LAX_DECODING = "the lax decoding";
function finding(at, grounds, harm, message, details = {}) {
  const [site, span] = "source" in at ? [void 0, at] : [at, at.span];
  return { ...details, site, span: details.span ?? span, grounds, harm, message };
}
var note = (at, message) => at && { span: at.span, message };
var argumentIn = (site, index, min2, max2, means, mayRevert2 = false) => ({
  kind: "argument",
  builtin: site.name,
  index,
  min: min2.toString(),
  max: max2.toString(),
  means,
  mayRevert: mayRevert2
});

// src/rules/say.ts
var MAX_CODE = 60;
var MAX_PATH_NOTES = 4;
var code = (text) => `\`${text.length > MAX_CODE ? `${text.slice(0, MAX_CODE)}\u2026` : text}\``;
function say(texts, ...parts) {
  const spelled = parts.map((part) => typeof part === "object" ? code(part.toString()) : String(part));
  return String.raw({ raw: texts }, ...spelled);
}
function when({ inputs = [] }) {
  const named = inputs.filter(([input]) => input.isCounter || !input.dependsOn(({ isCarried }) => isCarried));
  const values = named.map(([input, word]) => {
    const name = input.isCounter ? "the count of earlier iterations" : code(input.toString());
    return `${name} is ${word >> 64n === 0n ? hex(word) : "huge"}`;
  });
  return values.length === 0 ? "" : ` when ${[...new Set(values)].join(" and ")}`;
}
var entryOf = ({ root: root2 }) => root2 ? code(root2.name || root2.kind) : "this code";
var pathTo = (site) => testsBefore(site).slice(-MAX_PATH_NOTES).map(({ span, truth }) => ({ span, message: `On the path where this is ${truth ? "true" : "false"}.` }));
function typeName(type) {
  return code(
    type.kind === "fixed-bytes" ? `bytes${type.bits / 8}` : "bits" in type ? `${type.kind}${type.bits}` : type.kind
  );
}
function fateOf({ kind, site, output }) {
  if (output) return `handed to Solidity in ${code(output.variable.name)}`;
  if (kind === "tested" || kind === "slot" || kind === "length")
    return { tested: "compared", slot: "used as a slot", length: "made the length of an array" }[kind];
  return ["compared", "stored", "hashed"].includes(kind) ? kind : `${kind === "computed" ? "used" : "passed on"} by ${code(site.name)}`;
}
var namesOf = (fields) => fields.map(({ name }) => code(name)).join(" and ");
var placeOf2 = ({ offset, bytes }) => bytes === 1 ? `byte ${offset}` : `bytes ${offset} to ${offset + bytes - 1}`;
function misencoded(fault, what, items) {
  if (fault.kind === "short")
    return `This gives ${fault.size} bytes, but ${what} takes at least ${fault.needed}, so decoders reject it.`;
  const { name = "", type } = items[fault.index] ?? {};
  const item = `${name ? code(name) : `item ${fault.index + 1}`} of ${what}`;
  if (fault.kind === "cut")
    return `The data ends ${fault.missing} bytes before the length of ${item} says, so decoders reject it.`;
  if (fault.kind === "unpadded")
    return `The data ends with the last byte of ${item}. The ABI pads it to a whole word, and strict decoders reject it.`;
  const [meant, found] = type?.kind === "fixed-bytes" ? ["left", "right"] : ["right", "left"];
  return `The value for ${item} lies at the ${found} of its word, but the ABI has it at the ${meant}, so decoders reject it or read another value.`;
}

// src/rules/calls/arbitrary-delegatecall.ts
var LEAST_ADDRESS = 1n << 96n;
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
  *check(q) {
    for (const site of q.builtins("delegatecall", "callcode")) {
      const target = site.arg(1);
      if (!isChosenBy(target, "sender") || target.max < LEAST_ADDRESS || whoReaches(site) !== "anyone") continue;
      if (guardsOn(target).some(
        ({ narrows: narrows2, subject }) => narrows2 && !subject.dependsOn((each) => each.isResultOf("extcodesize"))
      ))
        continue;
      const isAppended = target.dependsOn((each) => each.isResultOf("calldatasize"));
      const message = say`Any caller of ${entryOf(site)} chooses ${target}, the target of this ${code(site.name)}, and nothing checks their access. Their code then runs with this contract's storage and funds.`;
      const effect2 = argumentIn(site, 1, LEAST_ADDRESS, MAX_WORD, "an address that the caller chose");
      yield finding(site, always, isAppended ? "possible" : "certain", message, { effect: effect2 });
    }
  }
};

// src/rules/calls/arbitrary-storage-write.ts
var FAR_SLOT = 0xa5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a500n;
var RECORD = 255n;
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
  *check(q) {
    for (const site of q.builtins("sstore", "tstore")) {
      const slot = site.arg(0);
      const who = chooser(slot) === "sender" ? whoReaches(site) : "some";
      if (who === "some") continue;
      const [key] = show(site, { when: slot.op("sub", FAR_SLOT).op("lt", RECORD), then: [succeeds2] })?.inputs ?? [];
      if (!key) continue;
      const storage = site.is("sstore") ? "storage" : "transient storage";
      const message = say`Any caller of ${entryOf(site)} chooses ${key[0]}, and with it the slot ${slot} of this ${code(site.name)}. Nothing checks their access, so they can overwrite any variable in ${storage}.`;
      yield finding(
        site,
        { evidence: "path", inputs: [key] },
        site.is("sstore") && who === "anyone" ? "certain" : "possible",
        message,
        {
          cause: say`the key ${key[0]}`,
          effect: argumentIn(site, 0, FAR_SLOT, FAR_SLOT + RECORD, "a slot that the caller chose")
        }
      );
    }
  }
};

// src/rules/calls/arbitrary-sweep.ts
var arbitrarySweep = {
  id: "arbitrary-sweep",
  severity: "error",
  summary: "Any caller can aim a `selfdestruct`, or a transfer of the contract's whole balance.",
  explanation: "`selfdestruct` sends all of the contract's ether away, and so does a call with `selfbalance()`. If an external function lets its caller name the recipient, and checks nobody's access, anyone can empty the contract.\n\nIt is an error for `selfdestruct`. It is a warning for a call, since a router that is never meant to hold ether may let anyone sweep it. A recipient from storage, a refund to the caller, and any path with a test of the sender, of storage or of a signature stay quiet.",
  help: "Restrict who may call the function, or send the ether to an address that the contract keeps.",
  bad: `function rescue(address to) external {
    assembly {
        if iszero(call(gas(), to, selfbalance(), 0, 0, 0, 0)) { revert(0, 0) }
    }
}`,
  good: `address owner = msg.sender;

function rescue(address to) external {
    require(msg.sender == owner);
    assembly {
        if iszero(call(gas(), to, selfbalance(), 0, 0, 0, 0)) { revert(0, 0) }
    }
}`,
  *check(q) {
    for (const site of [...q.builtins("selfdestruct"), ...q.builtins("call").filter(sendsAll)]) {
      const destroys = site.is("selfdestruct");
      const recipient = site.arg(destroys ? 0 : 1);
      const isAimed = isChosenBy(recipient, "sender") || destroys && recipient.isResultOf("caller", "origin");
      if (!isAimed || whoReaches(site) !== "anyone" || guardsOn(recipient).some(({ narrows: narrows2 }) => narrows2)) continue;
      const message = say`Any caller of ${entryOf(site)} can have the contract's whole balance sent to ${recipient}, and nothing checks their access.`;
      const effect2 = { kind: "executes", means: "the whole balance goes where the caller chose" };
      yield finding(site, always, destroys ? "certain" : "possible", message, { effect: effect2 });
    }
  }
};
function sendsAll(call) {
  const isSelf = (account) => account.isResultOf("address");
  return call.arg(2).isResultOf("selfbalance") || call.arg(2).isResultOf("balance") && call.arg(2).dependsOn(isSelf);
}

// src/rules/idioms/calldata.ts
var layoutPinned = {
  name: "layout-pinned",
  reason: "A test of the offsets makes sure that the values lie where the code expects them.",
  matches: testsLayout
};
var copiedJustInCase = {
  name: "copied-just-in-case",
  reason: "Bytes may be copied before the length is tested, if that test decides whether they are used.",
  matches: (site) => {
    const length = site.is("calldatacopy") ? calldataValueAt(site.arg(1))?.length : void 0;
    return !!length && guardsOn(length).some(({ isBefore, subject }) => !isBefore && !subject.dependsOn(({ isCounter }) => isCounter));
  }
};

// src/rules/calls/calldata-encoding-assumed.ts
var DECOY = "The sender's offsets decide what lies there, so it can differ from the value that Solidity decodes.";
var FARTHEST = 0xffffn;
var DETAILS = { cause: "the assumed encoding", effect: { kind: "depends-on-junk" } };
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
  except: [layoutPinned],
  *check(q) {
    for (const read of calldataReads(q)) {
      const hit3 = spansValues(read) ?? pastStructHead(read) ?? pastArgumentHead(read);
      if (hit3) yield hit3;
    }
  }
};
function spansValues({ site, size }) {
  const ends = size && distanceToPlaced(size);
  if (!ends) return void 0;
  const from = ends.from ? code(ends.from.name) : "a fixed position";
  const message = say`${site} copies the calldata from ${from} up to ${code(ends.to.name)}, which assumes the usual order of encoding. The sender sets the offsets, and can move data out of that range or into it.`;
  return finding(site, always, "certain", message, DETAILS);
}
function pastStructHead({ site, position }) {
  const struct = calldataValueAt(position);
  if (struct?.type?.kind !== "struct" || !isDynamic(struct.type)) return void 0;
  const [distance = 0n, head] = [position.distanceFrom(struct.start), sizeOfHeads(struct.type.members)];
  const message = say`${site} reads ${hex(distance)} bytes into ${code(struct.name)}, whose head ends at ${hex(head)}. ${DECOY}`;
  return distance < head ? void 0 : finding(site, always, "certain", message, DETAILS);
}
function pastArgumentHead({ site, position: { constant: position } }) {
  const { root: root2, isWholeCall, callers } = site;
  if (position === void 0 || !isWholeCall || root2?.kind !== "function") return void 0;
  if (!root2.parameters.some(({ type }) => isDynamic(type)) || position < headPosition(root2) || position > FARTHEST)
    return void 0;
  const message = say`${site} reads position ${hex(position)}, past the head of the arguments of ${entryOf(site)}. ${DECOY}`;
  return finding(site, always, callers.length > 0 ? "possible" : "certain", message, DETAILS);
}

// src/rules/calls/calldata-out-of-bounds.ts
var LONGEST_VALUE = 1n << 32n;
var calldataOutOfBounds = {
  id: "calldata-out-of-bounds",
  severity: "warning",
  summary: "Assembly reads before the `.offset` or past the `.length` of a calldata value.",
  explanation: "`calldataload` and `calldatacopy` check no bounds. Next to a `bytes` value or an array lies other calldata, which the sender picks freely and which no hash or signature of the value covers. A selector that is loaded from an empty payload can pass a check, while the call that follows gets no data. The word before a slice is not its length: only an ABI-decoded value has one there.\n\nThe rule reports a read only with values for which the path succeeds and uses the outside bytes. It is a warning, since an author may let senders spoil their own calldata. A length check before or after the read stays quiet, as do bytes that are masked or shifted away. An internal function is judged by what the project passes to it and, if it tests the length itself, by what that test lets through.",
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
  except: [copiedJustInCase],
  *check(q) {
    for (const read of calldataReads(q)) {
      const hit3 = outside(read);
      if (hit3) yield hit3;
    }
  }
};
function extentOf2({ site, size }) {
  if (size) return { from: 0n, to: size.constant === void 0 ? size.op("sub", 31n) : size };
  const used = site.result && usedBytes(site.result);
  return used && { from: used.from, to: site.value(used.to) };
}
function outside(read) {
  const { site, position } = read;
  const data = calldataValueAt(position);
  if (!data?.length || offsetLoadedFrom(data, position)) return void 0;
  const isRawAccessor = !site.isWholeCall && (site.callers.length > 0 || !guardsOn(data.length).some(({ isBefore }) => isBefore));
  const extent = isRawAccessor ? void 0 : extentOf2(read);
  if (!extent) return void 0;
  const offset = position.op("sub", data.start);
  const [start, end] = [offset.op("add", extent.from), offset.op("add", extent.to)];
  const name = code(data.name);
  const details = { cause: LAX_DECODING, effect: { kind: "depends-on-junk" } };
  const isLengthWord = !data.isSlice && start.op("add", 32n).op("lt", 32n).constant === 1n;
  const goesOn = position.dependsOn(({ isCounter }) => isCounter) ? [(later) => later.is("loop"), succeeds2] : site.result ? [actsOn(site.result), succeeds2] : [succeeds2];
  const isShort = data.length.op("mul", data.stride).op("slt", end).op("and", data.length.op("lt", LONGEST_VALUE));
  const pastEnd = show(site, { when: isShort, then: goesOn });
  const shown2 = pastEnd ?? (isLengthWord ? void 0 : show(site, { when: start.op("slt", 0n), then: goesOn }));
  if (!shown2) return void 0;
  const where = pastEnd ? `past the end of ${name}` : `before ${name}${data.isSlice ? ", which is a slice and has no length there" : ""}`;
  const message = say`${site} reads ${where}${when(shown2)}. The code then acts on calldata that the sender chooses apart from that value.`;
  return finding(site, shown2, site.isWholeCall ? "possible" : "certain", message, details);
}

// src/rules/calls/fixed-calldata-position.ts
var MAX_WORDS = 16n;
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
  *check(q) {
    const firstSeen = /* @__PURE__ */ new Map();
    for (const read of calldataReads(q)) {
      const { site } = read;
      const position = read.position.constant;
      if (position === void 0 || site.callers.length === 0) continue;
      const hits = wordsOf(read, position).flatMap((word) => wrongArgument(site, word));
      yield* hits.slice(0, 1);
      if (hits.length > 0 || !site.isWholeCall || !site.result || !valueParameterAt(site)) continue;
      const first = firstSeen.get(site.span) ?? site;
      firstSeen.set(site.span, first);
      yield* differingLayouts(first, site);
    }
  }
};
function wordsOf({ size }, position) {
  const words2 = (size?.constant ?? 32n) / 32n;
  return Array.from(
    { length: Number(words2 > MAX_WORDS ? MAX_WORDS : words2 || 1n) },
    (_, index) => position + 32n * BigInt(index)
  );
}
function liesAt({ cleaned: { parameter }, site: { root: root2, isWholeCall } }, position) {
  return !!root2 && !!parameter && !parameter.isLength && (!isWholeCall || headPosition(root2, parameter.index) === position);
}
function wrongArgument(site, position) {
  const call = invocationsAround(site).find(
    ({ callee }) => callee?.visibility === "public" && parameterAt(callee, position)
  );
  const parameter = call?.callee && parameterAt(call.callee, position);
  if (!call?.callee || !parameter) return [];
  const index = call.callee.parameters.indexOf(parameter);
  if (liesAt(call.arg(index), headPosition(call.callee, index))) return [];
  const uses = site.result ? usesOf(site.result).filter((use) => use.site.sharesBlock(site)) : [];
  const isOnlyLogged = uses.length > 0 && uses.every(({ kind }) => kind === "logged");
  const message = say`${site} reads ${code(parameter.name || "a parameter")} at calldata position ${hex(position)}, but ${code(call.callee.name)} is also called internally. It then reads the calldata of the outer function instead of its argument.`;
  return [
    finding(site, always, isOnlyLogged ? "possible" : "certain", message, {
      related: [note(call, "The internal call is here.")]
    })
  ];
}
function valueParameterAt(read) {
  const parameter = read.root && parameterAt(read.root, read.arg(0).constant ?? 0n);
  return parameter && "location" in parameter.type ? void 0 : parameter;
}
function differingLayouts(first, other2) {
  const [one, two] = [first, other2].map(valueParameterAt);
  if (!one || !two || one.type.kind === two.type.kind || first.arg(0).constant !== other2.arg(0).constant) return [];
  const message = say`${other2} reads ${code(one.name)} when ${entryOf(first)} is the entry point, but ${code(two.name)}, of another type, when ${entryOf(other2)} is.`;
  const related = [one, two].map((parameter) => note(parameter, "This lies at that position."));
  return [finding(other2, always, "possible", message, { help: "Pass the value as an argument.", related })];
}

// src/rules/idioms/calls.ts
var IDENTITY_PRECOMPILE = 4n;
var callAt = (site) => site.is("mload") ? callsIn(site.query).find(({ answers }) => answers.some(({ load: load2 }) => load2 === site)) : callOf(site.result ?? site.returndataSize);
function callIdiom(name, reason, matches) {
  return {
    name,
    reason,
    matches: (site) => {
      const call = callAt(site);
      return call !== void 0 && matches(call);
    }
  };
}
var identityCopy = callIdiom(
  "identity-copy",
  "The identity precompile copies memory, and fails only when the gas is gone.",
  ({ target }) => target.constant === IDENTITY_PRECOMPILE
);
var judgedByPrecompileOutput = callIdiom(
  "judged-by-precompile-output",
  "A precompile gives no revert data, so an output word that was cleared first, or is tested, shows its failure.",
  ({ target, answers }) => target.constant !== void 0 && answers.some(
    ({ word, leftover }) => leftover?.constant === 0n || usesOf(word, { through: "all" }).some(({ kind }) => kind === "tested")
  )
);
var judgedByEffect = callIdiom(
  "judged-by-effect",
  "A later test of a balance, or of the code at a new address, shows whether the call did its work.",
  ({ site, target, ether, creates, result }) => {
    const isEffect = (value) => value.isNewerThan(result) && (value.isResultOf("extcodesize", "extcodehash") ? creates || !value.dependsOn(target.cleaned) : !!ether && value.isResultOf("balance", "selfbalance"));
    return !site.is("staticcall") && !!reach(site, { to: (later) => later.does("test") && later.arg(0).dependsOn(isEffect) });
  }
);
var resetBeforeRetry = callIdiom(
  "reset-before-retry",
  "A call between a failed attempt and its retry, such as the reset of an allowance, is judged by the retry.",
  ({ site, target }) => {
    const callsTarget = (other2) => other2.is(site.name) && other2.arg(1).is(target);
    const attempt = reach(site, { to: callsTarget, backwards: true, nearby: true })?.result?.at(site);
    return attempt?.min === 0n && guardsOn(attempt).some(({ isBefore }) => isBefore) && !!reach(site, { to: callsTarget, nearby: true });
  }
);
var createdThenCalled = callIdiom(
  "created-then-called",
  "Solidity checks for code before it calls, so a call of the new contract on every path shows a failed creation.",
  ({ site, result, creates }) => {
    const checks = (later) => (later.name === "external-call" || later.does("run unseen code")) && later.args.some((operand) => operand.dependsOn(result));
    return creates && !reach(site, { to: (later) => later.does("succeed"), unless: checks });
  }
);
var calledBefore = callIdiom(
  "called-before",
  "Solidity has already called that address, and checked then that it has code.",
  ({ site, target }) => !!reach(site, {
    to: (earlier) => earlier.name === "external-call" && earlier.arg(0).dependsOn(target.cleaned),
    backwards: true
  })
);
var pinnedCode = callIdiom(
  "pinned-code",
  "A callee whose code hash was tested is known code, which answers as its author expects.",
  ({ target }) => guardsOn(target).some(
    ({ isBefore, subject }) => isBefore && subject.dependsOn((each) => each.isResultOf("extcodehash"))
  )
);
var typedCallee = callIdiom(
  "typed-callee",
  "An internal function that takes a contract type is promised a contract that keeps to that interface.",
  ({ target }) => {
    const { type } = target.cleaned;
    return type?.kind === "address" && type.contract === true && chooser(target) === "internal caller";
  }
);

// src/rules/calls/missing-code-check.ts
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
  except: [calledBefore],
  *check(q) {
    for (const call of callsIn(q)) {
      const { site, target, answers } = call;
      const key = keyOf(target);
      const picked = key ?? target;
      if (call.creates || !isChosenBy(picked, "sender") || !expectsCode(call)) continue;
      if (guardsOn(target).some(vetsAddress) || key && guardsOn(key).some(({ isBefore }) => isBefore)) continue;
      const shown2 = show(site, { given: [[call.result, 1n], ...call.returning(0n)], when: picked, then: [endsWell] });
      if (!shown2) continue;
      const credit = creditFor(call, shown2);
      const isOwnCode = site.span.source === site.root?.span.source;
      if (!credit && !(key && site.is("delegatecall")) && !(answers.length > 0 && isOwnCode)) continue;
      const message = say`The ${code(site.name)} to ${target} counts as a success when it returns nothing, and nothing checks that the address has code. The caller can name ${key ? "a key that was never set" : "an empty account"}, and the code goes on as though the call had been carried out.`;
      yield finding(
        site.isBuiltin ? site : answers[0]?.load ?? site,
        shown2,
        credit && answers.length > 0 && !key ? "certain" : "possible",
        message,
        {
          related: [note(credit, "This takes effect all the same.")],
          effect: { kind: "empty-account" },
          statement: site.span
        }
      );
    }
  }
};
var vetsAddress = ({ isBefore, narrows: narrows2, subject }) => isBefore && narrows2 || subject.dependsOn((each) => each.isResultOf("extcodesize", "extcodehash"));
var endsWell = (site, trial) => site.does("succeed") && !(site.is("finish") && site.args.some((result, index) => site.root?.returns[index]?.type.kind === "bool" && !trial.valueOf(result)));
function expectsCode(call) {
  const { site, target, answers } = call;
  if (keyOf(target)) return site.isBuiltin && call.hasInput;
  if (site.is("delegatecall") && target.min === 1n) return true;
  if (answers.length === 0) return site.is("call") && !call.hasOutputArea && call.picksFunction;
  const refusal = [
    [call.result, 1n],
    ...call.returning(32n),
    ...answers.map(({ word }) => [word, 0n])
  ];
  return !show(site, { given: refusal, then: [endsWell] });
}
function creditFor({ site, input }, shown2) {
  const paysIn = site.is("delegatecall") || input.some((word) => word.dependsOn((each) => each.isResultOf("address")));
  const records = (other2) => other2.does(paysIn ? "record" : "write storage");
  const end = shown2.reached[0];
  return reach(site, { to: records, unless: (later) => later === end }) ?? (paysIn ? reach(site, { to: records, backwards: true, nearby: true }) : void 0);
}

// src/rules/calls/stale-returndata.ts
var REPLACES = "This call replaces the returndata.";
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
  *check(q) {
    const calls = callsIn(q);
    for (const call of calls) if (call.site.isBuiltin && !call.creates) yield* readTooEarly(call);
    if (calls.length < 2) return;
    for (const copy of q.builtins("returndatacopy")) yield* copiedTooLate(copy);
    for (const test of q.sites("branch")) if (test.block) yield* testedTooLate(test);
  }
};
function* readTooEarly({ site, target }) {
  const isToTheRight = (other2) => other2.isBuiltin && other2.span.start > site.span.start;
  const isSize2 = (other2) => isToTheRight(other2) && other2.is("returndatasize") && !encloses(site.span, other2.span);
  const size = reach(site, { to: isSize2, unless: (other2) => !isToTheRight(other2), backwards: true });
  const joins = (later) => [site, size].every((part) => part && encloses(later.span, part.span));
  const whole = size && reach(site, { to: joins, unless: (later) => !later.isBuiltin });
  if (!whole?.is("and", "or", "mul")) return;
  const isOutside = (earlier) => !encloses(whole.span, earlier.span);
  if (reach(size ?? site, {
    to: (earlier) => earlier.does("call") && !isOutside(earlier),
    unless: isOutside,
    backwards: true
  }))
    return;
  const message = say`\`returndatasize()\` is read before the ${code(site.name)} to ${target} is made, since Yul evaluates arguments from right to left. The test sees the size of an earlier call, or 0.`;
  yield finding(site, always, "certain", message, {
    help: "Make the call the last argument, or store its result in a variable first.",
    related: [note(size, "This is evaluated first.")]
  });
}
var earlierCallIn = (value, latest, part) => callOf(value.source((each) => callOf(each) !== latest && !!callOf(each)?.[part].is(each)));
function* copiedTooLate(copy) {
  const latest = callOf(copy.returndataSize);
  if (!latest) return;
  const related = [note(latest.site, REPLACES)];
  if (earlierCallIn(copy.arg(2), latest, "size")) {
    const message2 = say`${copy} copies with a size that was saved before a later call replaced the returndata. It copies that call's data, or halts if there is less of it.`;
    yield finding(copy, always, "certain", message2, { related });
    return;
  }
  if (latest.result.at(copy).max === 0n) return;
  const tests = [true, false].map(
    (backwards) => reach(copy, { to: (other2) => other2.does("test"), unless: (other2) => other2.does("call"), backwards })
  );
  const handled = tests.map(
    (test) => test && (test.arg(0).dependsOn(latest.result) ? void 0 : earlierCallIn(test.arg(0), latest, "result"))
  ).find((call) => call && !guardsOn(call.result.at(latest.site)).some(({ isBefore }) => isBefore));
  if (!handled || handled.result.at(copy).min > 0n) return;
  const message = say`${copy} handles the outcome of the ${code(handled.site.name)} to ${handled.target}, but a later call has replaced its returndata. Its answer, or the reason for its failure, is lost.`;
  yield finding(copy, always, "possible", message, { related });
}
function* testedTooLate(test) {
  const [condition, latest] = [test.arg(0), callOf(test.returndataSize)];
  if (!latest || !condition.dependsOn(latest.size) || condition.dependsOn(latest.result)) return;
  const meant = earlierCallIn(condition, latest, "result");
  if (!meant || meant.creates || condition.dependsOn(meant.size)) return;
  const message = say`This tests the result of the ${code(meant.site.name)} to ${meant.target} along with \`returndatasize()\`, but the size is that of the later ${code(latest.site.name)} to ${latest.target}.`;
  yield finding(test, always, "possible", message, { related: [note(latest.site, REPLACES)] });
}

// src/rules/calls/unchecked-call.ts
var uncheckedCall = {
  id: "unchecked-call",
  severity: "error",
  summary: "The result of a call or a creation decides nothing.",
  explanation: "In assembly a failed `call`, `staticcall` or `delegatecall` only gives 0, and a failed `create` or `create2` the address 0. If nothing tests that result, in the block or in the Solidity after it, the code goes on as though the call had worked. A result that an internal function returns is judged where the project uses it.\n\nIt is an error when a payment or a new contract is recorded regardless, when the result goes into a variable that decides nothing, and when only the answer is tested and a revert with no data passes for one. A result that is dropped with `pop`, or that Solidity ignores, is otherwise a warning, since a best-effort call may be meant. A call whose own `returndatasize()` is tested in place of its result stays quiet.",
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
  except: [identityCopy, judgedByPrecompileOutput, judgedByEffect, resetBeforeRetry, createdThenCalled],
  *check(q) {
    for (const call of callsIn(q)) {
      const { site, target, result } = call;
      if (!site.isBuiltin || isHeeded(call) || twinsOf(site).some((twin) => isHeeded(callOf(twin.result) ?? call)))
        continue;
      const isMeasured = usesOf(call.size, { through: "all" }).some(tells);
      if (isMeasured && !refusesFalse(call)) continue;
      const shown2 = show(site, { given: [[result, 0n], ...isMeasured ? call.returning(0n) : []], then: [succeeds2] });
      if (!shown2) continue;
      const record = recordOf(call);
      const subject = call.creates ? `the address that ${code(site.name)} gives` : say`the result of this ${code(site.name)} to ${target}`;
      const isCertain = record !== void 0 || isMeasured || isForgotten(call);
      yield finding(
        site,
        shown2,
        isCertain ? "certain" : "possible",
        `Nothing tests ${subject}. ${consequenceOf(call, isMeasured, record)}.`,
        {
          help: call.creates ? "Revert if the address is zero, as in `if iszero(created) { revert(0, 0) }`." : void 0,
          related: [note(record, "This takes effect even if it failed.")],
          cause: isCertain ? void 0 : "the dropped results",
          effect: { kind: "failure-ignored" }
        }
      );
    }
  }
};
var tells = ({ kind, site }) => !["computed", "output"].includes(kind) && (kind !== "range" || site.is("mload"));
function isHeeded({ site, result, creates }) {
  const uses = usesOf(result, { through: "all" }).filter(tells);
  if (creates)
    return uses.some(
      ({ kind }) => kind === "tested" || (kind === "memory" ? !reach(site, { to: (later) => later.does("log"), nearby: true }) : kind === "returned" && !site.isWholeCall)
    );
  const isLate = (use) => use.via.length === 0 && !use.operand.is(result) && !reach(use.site, { to: (later) => later === site });
  return uses.length > 0 && !(uses.every(isLate) && reach(site, { to: (later) => later === site }));
}
var refusesFalse = (call) => call.answers.length > 0 && !show(call.site, {
  given: [...call.returning(32n), ...call.answers.map(({ word }) => [word, 0n])],
  then: [succeeds2]
});
function isForgotten({ site, result, creates }) {
  if (callsIn(site.query).some((other2) => other2.site.span === site.span && isHeeded(other2))) return false;
  const uses = usesOf(result);
  const isDropped = uses.some((use) => use.site.is("pop") || use.output?.variable.kind === "return");
  return !creates && !isDropped && !!reach(site, { to: (later) => later.is("assign"), unless: () => true });
}
function recordOf({ site, ether, creates }) {
  if (!ether) return creates ? reachEitherWay(site, (other2) => other2.does("record")) : void 0;
  const isOwed = chooser(ether) === "state" && ether.dependsOn((each) => each.nature === "loaded" || each.nature === "given");
  const books = (other2) => isOwed && other2.does("write storage") || other2.does("record") && ether.constant === void 0 && other2.args.some((each) => each.dependsOn(ether));
  return reachEitherWay(site, books);
}
function consequenceOf({ site, ether, creates, hasInput, answers }, isMeasured, record) {
  if (creates) return "A failed creation gives 0, and the code goes on with that as the new contract";
  if (isMeasured) return "Empty returndata is accepted, so a revert with no data passes for a success";
  if (ether && (record ?? !hasInput))
    return say`If it fails, ${ether} stays in the contract ${record ? "but is recorded as paid" : "and the code goes on as though it were paid"}`;
  const isRead2 = answers.length > 0 || site.is("staticcall") && site.arg(5).max > 0n;
  return isRead2 ? "If it fails, its output area holds old bytes or revert data, which pass for the answer" : "If it fails, the code goes on as though it had worked";
}

// src/rules/calls/unchecked-calldata-offset.ts
var uncheckedCalldataOffset = {
  id: "unchecked-calldata-offset",
  severity: "warning",
  summary: "An offset is taken from a calldata `bytes` value and followed with no bound.",
  explanation: "Solidity checks that a `bytes calldata` value lies inside the calldata, but nothing about offsets that are encoded in it. If assembly follows one without comparing it with the length, the sender can point it outside the value, at data that no hash or signature of the value covers.\n\nIt is a warning, since an author may let senders spoil their own calldata. A bound on the offset, before or after, stays quiet. So do the offsets of an array or struct that Solidity itself would follow, and an internal decoder that no external function of the project reaches.",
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
  *check(q) {
    const assigned = q.sites("assign").filter(({ target }) => target?.suffix === "offset");
    for (const position of [...calldataReads(q).map((read) => read.position), ...assigned.map((site) => site.arg(0))]) {
      const { site } = position;
      const data = site.isWholeCall ? calldataValueAt(position) : void 0;
      const offset = data?.type?.kind === "bytes" ? offsetLoadedFrom(data, position) : void 0;
      const shown2 = offset && data?.length && show(site, { when: data.length.op("lt", offset), then: [succeeds2] });
      if (!shown2) continue;
      const message = say`The offset ${offset} comes from ${code(data.name)} and is followed with no bound. The sender can point it outside that value, at any other calldata.`;
      yield finding(site, shown2, "possible", message, { cause: LAX_DECODING });
    }
  }
};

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
  *check(q) {
    for (const { site, position } of calldataReads(q)) {
      const size = position.source((each) => each.isResultOf("calldatasize"));
      const back = size?.distanceFrom(position);
      if (!size || !back || !site.isWholeCall || site.root?.kind !== "function" || back <= headPosition(site.root))
        continue;
      const shown2 = show(site, { when: size.op("lt", back), then: [succeeds2] });
      const message = say`${site} counts ${back} bytes back from the end of the calldata, and nothing checks that there are as many. With fewer the position wraps, and zeros are read.`;
      if (shown2) yield finding(site.span, shown2, "possible", message, { cause: "the suffix" });
    }
  }
};

// src/rules/calls/unchecked-returndata-size.ts
var SIGNATURE_PRECOMPILES = [1n, 0x100n];
var LAST_STANDARD_PRECOMPILE = 0x11n;
var uncheckedReturndataSize = {
  id: "unchecked-returndata-size",
  severity: "error",
  summary: "The output of a call is read with no check that the call returned that much.",
  explanation: "A call can succeed and return less than its output area holds, and the rest of the area keeps its old bytes. An account with no code returns nothing, and so does `ecrecover` for a bad signature. Code that loads the area then takes leftovers, often the call's own input, for the answer. The same holds for the `bytes` of a low-level call in Solidity.\n\nIt is an error when the caller picks the target or the target is a signature precompile. A word that is only compared with a constant is reported only if the leftovers can equal it. A check for fewer bytes than are read is a warning whatever the target, and so is a library function that takes any address. So is a `returndatacopy` of a fixed size with no check, which halts and burns all gas on a short answer.\n\nA size check before or after the load stays quiet. So do an output word that was cleared or preset, leftovers that cannot pass the test, and a callee that the contract itself has chosen: a constant, an immutable or an address from storage.",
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
  except: [pinnedCode, typedCallee],
  *check(q) {
    for (const call of callsIn(q).filter(mayFallShort)) {
      const answers = call.answers.filter(({ left }) => left !== "preset");
      yield* answers.flatMap((answer) => missing(call, answer) ?? cutShort(call, answer) ?? []).slice(0, 1);
    }
    for (const copy of q.builtins("returndatacopy")) yield* fixedCopy(copy);
  }
};
var verifiesSignature = ({ target }) => SIGNATURE_PRECOMPILES.includes(target.constant ?? 0n);
var mayFallShort = (call) => verifiesSignature(call) || chooser(call.target) !== "nobody" || !call.site.isBuiltin && (call.target.constant ?? 0n) > LAST_STANDARD_PRECOMPILE;
function showWith(bytes, call, { load: load2, word }) {
  const { site, target, result } = call;
  const given = [[result, result.at(load2).max === 0n ? 0n : 1n], ...call.returning(bytes)];
  const isPicked = ["sender", "internal caller"].includes(chooser(target));
  const shown2 = show(site, {
    given,
    when: isPicked ? target : void 0,
    then: [passes2(load2), actsOn(word), succeeds2]
  });
  const use = shown2?.reached[1];
  if (!site.isWholeCall && use?.is("finish") && use.args.some((each) => each.is(result) || each.is(call.size)))
    return void 0;
  const fails = usesOf(word).some(
    ({ site: test }) => test.is("eq") && test.result && shown2?.valueOf(test.result) === 0n
  );
  return fails ? void 0 : shown2;
}
function missing(call, answer) {
  const { load: load2, word, offset, left } = answer;
  const hasFailed = call.result.at(load2).max === 0n;
  const isMatched = usesOf(word).every(
    ({ kind, site, other: other2 }) => kind === "tested" ? site.is("switch") : site.is("eq") && other2.constant !== void 0
  );
  const shown2 = hasFailed && isMatched ? void 0 : showWith(offset, call, answer);
  if (!shown2) return void 0;
  const isChecked = offset > 0n && guardsOn(call.size.at(load2)).length > 0;
  const isTrusted = !verifiesSignature(call) && !["sender", "internal caller"].includes(chooser(call.target));
  const needsLuck = isMatched && left !== "its own input";
  const why = verifiesSignature(call) ? "For a bad signature the precompile succeeds with no output" : hasFailed ? "A failed call can give any revert data, or none" : offset === 0n ? "An account with no code succeeds with no output" : `The call can succeed with only ${offset} bytes`;
  const isCertain = isTrusted ? isChecked || !call.site.isBuiltin : offset === 0n && !needsLuck && !hasFailed && left !== "blank scratch space";
  return hit(
    call,
    answer,
    isTrusted || needsLuck ? suspected : shown2,
    isCertain,
    `${why}, and ${left} is taken as the answer`,
    shown2
  );
}
function cutShort(call, answer) {
  const { offset, load: load2 } = answer;
  const shown2 = guardsOn(call.size.at(load2)).length > 0 ? showWith(offset + 31n, call, answer) : void 0;
  if (!shown2 || showWith(offset + 1n, call, answer)) return void 0;
  const why = `The check lets ${offset + 31n} bytes pass, and the rest of the word is ${answer.left}`;
  return {
    ...hit(call, answer, suspected, true, why, shown2),
    span: load2.span,
    related: [note(call.site, "The call is made here.")]
  };
}
function hit({ site, target }, { load: load2, offset }, grounds, isCertain, why, { reached: [, use] }) {
  const message = say`${load2} reads the output of the ${code(site.name)} to ${target}, and nothing checks that it has ${offset + 32n} bytes. ${why}.`;
  return finding(site.isBuiltin ? site : load2, grounds, isCertain ? "certain" : "possible", message, {
    help: site.isBuiltin ? void 0 : `Check that the returned \`bytes\` have a length of at least ${offset + 32n} first.`,
    related: [
      site.isBuiltin ? note(load2, "The output is read here.") : note(site, "The call is made here."),
      note(use?.is("finish") ? void 0 : use, "It is used here.")
    ],
    effect: { kind: "short-answer" },
    statement: site.span
  });
}
function* fixedCopy(copy) {
  const [from, size] = [copy.arg(1).constant, copy.arg(2).constant];
  const call = callOf(copy.returndataSize);
  if (from === void 0 || !size || call && !mayFallShort(call) || !copy.canSucceed) return;
  const origin = call?.site ?? reach(copy, { to: (earlier) => earlier.does("call"), backwards: true });
  const shown2 = origin && !guardsOn(copy.returndataSize).some(({ isBefore }) => isBefore) && show(copy, { given: [[copy.returndataSize, 0n]] });
  const message = say`${copy} needs ${from + size} bytes of returndata, and nothing checks \`returndatasize()\`. A shorter answer, such as that of a token which returns nothing, halts the code and burns all its gas.`;
  if (shown2) yield finding(copy, shown2, "possible", message, { related: [note(origin, "The call is made here.")] });
}

// src/rules/calls/index.ts
var callRules = [
  arbitraryDelegatecall,
  arbitraryStorageWrite,
  arbitrarySweep,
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

// src/rules/compiler/solc-drops-memory-write.ts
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
  *check(q) {
    const settings = q.optimisedBy("0.8.13", "0.8.15");
    if (!settings || settings.viaIR) return;
    for (const { site, reader } of writesUnreadInBlock(q)) {
      const message = say`solc ${settings.version} removes ${site}, because its block names no Solidity variable and does not read that memory again. Later code sees the old contents.`;
      yield finding(site.span, always, reader || site.arg(0).constant === 0x40n ? "certain" : "possible", message, {
        related: [note(reader, "This reads the memory.")],
        cause: `the block at ${site.block?.span.start ?? 0}`
      });
    }
  }
};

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
  *check(q) {
    const settings = q.optimisedBy("0.8.13", "0.8.17");
    if (!settings) return;
    for (const { store: store2, halt } of storesKeptByHalt(q, settings.viaIR)) {
      const message = say`solc ${settings.version} can remove ${store2.isBuiltin ? "" : "the store to "}${store2}, because it overlooks that a function may end the call with ${halt}. On that path the call succeeds without the store.`;
      yield finding(halt, always, "certain", message, { related: [note(store2, "This store is lost.")] });
    }
  }
};

// src/rules/compiler/index.ts
var compilerRules = [solcDropsMemoryWrite, solcDropsStorageWrite];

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
  *check(q) {
    for (const head of q.sites("loop")) {
      const stall = stallOf(head);
      if (!stall) continue;
      yield finding(head, always, stall.kind === "unchanged" ? "certain" : "possible", describe3(stall), {
        help: stall.kind === "idle" ? "Step the variable in the loop's update block, which `continue` does not skip." : void 0,
        effect: { kind: "never-ends" }
      });
    }
  }
};
function describe3({ kind, loop, variable = "the variable" }) {
  const test = code(printExpression(loop.test));
  switch (kind) {
    case "settles":
      return `Every iteration gives ${code(variable)} the same value, so ${test} stops changing. Unless the loop ends after one iteration, it runs out of gas.`;
    case "recedes":
      return `Every iteration raises the greater side of ${test} and leaves the other as it is, so the loop runs out of gas.`;
    case "endless":
      return "No path leaves this loop, so it runs out of gas.";
    case "idle":
      return `One path through this loop, such as that of its \`continue\`, changes no variable. Once it is taken, ${test} never changes again, and the loop runs out of gas.`;
    case "unchanged": {
      const stepped = loop.update.statements.flatMap(
        (each) => each.kind === "assign-single" ? code(each.target.name) : []
      );
      const hint = stepped.length > 0 ? ` The update assigns ${stepped.join(" and ")}.` : "";
      return `Nothing in this loop changes ${loop.test.kind === "literal" ? "the test of its exit" : `its test ${test}`}, so once it repeats, it runs out of gas.${hint}`;
    }
  }
}

// src/rules/flow/return-data-mismatch.ts
var returnDataMismatch = {
  id: "return-data-mismatch",
  severity: "error",
  summary: "`return` gives data that is not the encoding of what the function is declared to return.",
  explanation: "`return` in assembly bypasses the ABI encoder. A caller that goes by the function's declaration reverts when the data is too short, or when a `bytes` result comes without its offset and length.\n\nIt is an error when the size is less than the declared results take, or than a length in the data claims, and when a narrow result lies at the wrong end of its word. It is a warning when a function that returns `bytes` or a `string` gives the bare contents of such a value. Empty data, a fallback, and the answer to a call that forwards `msg.data` stay quiet.",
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
  *check(q) {
    for (const site of q.builtins("return")) {
      const { root: root2 } = site;
      if (!site.isWholeCall || root2?.kind !== "function" || site.arg(1).max === 0n) continue;
      const fault = misencodingOf(site, root2.returns);
      if (fault && fault.kind !== "unpadded" && (site.callers.length === 0 || fault.kind === "cut")) {
        const message2 = misencoded(fault, `the answer of ${entryOf(site)}`, root2.returns);
        const effect2 = { kind: "executes", means: "the answer is not what the function declares" };
        yield finding(site, always, "certain", message2, { effect: effect2 });
      }
      const answer = root2.returns.length === 1 && root2.returns[0]?.type.kind === "bytes" && site.callers.length === 0 && forwardedAnswerAt(site);
      if (!answer) continue;
      const message = say`${site} returns the bare contents of ${code(answer)}, but ${entryOf(site)} is declared to return them with an offset and a length. A caller that decodes them reverts or reads other data.`;
      yield finding(site, always, "possible", message);
    }
  }
};

// src/rules/idioms/state.ts
var freshSlot = {
  name: "fresh-slot",
  reason: "In a constructor, or where the whole slot was found to be zero, there is no neighbour to lose.",
  matches: (store2) => {
    const isEmpty = (load2) => load2.is("sload", "tload") && load2.result?.at(store2).max === 0n && guardsOn(load2.result.at(store2)).length > 0;
    return store2.root?.kind === "constructor" || !!reach(store2, { to: isEmpty, backwards: true, nearby: true });
  }
};
var selectedSlot = {
  name: "selected-slot",
  reason: "Where flags pick one of a few fixed slots without a branch, each of them is meant.",
  matches: (store2) => isSelected(store2.arg(0))
};
var releasedBySentinel = {
  name: "released-by-sentinel",
  reason: "A constant that replaces the value set earlier in the call, or that every test treats as it does zero, releases the slot.",
  matches: (store2) => {
    const { constant: constant2 } = store2.arg(1);
    const traffic = store2.query.once(transientTraffic).find(({ stores }) => stores.includes(store2));
    if (constant2 === void 0 || !traffic) return false;
    const setsOther = (earlier) => traffic.stores.includes(earlier) && earlier.arg(1).constant !== constant2;
    const ignoresIt = ({ result }) => !!result && equatedWith(result).every((other2) => other2.constant !== void 0) && usesOf(result, { through: "all" }).every(({ kind, operand }) => {
      const [set, unset] = [constant2, 0n].map((word) => valueGiven(operand, [[result, word]]));
      return kind === "output" || kind === "tested" && set !== void 0 && set === unset;
    });
    return !!reach(store2, { to: setsOther, backwards: true }) || traffic.loads.filter(({ isWholeCall }) => isWholeCall).every(ignoresIt) && traffic.loads.some(({ isWholeCall }) => isWholeCall);
  }
};
var tailDoneInBlock = {
  name: "tail-done-in-block",
  reason: "A block that itself stores what the skipped code would have stored leaves nothing undone.",
  matches: (halt) => {
    const skips = [...skippedBy(halt)];
    return skips.length > 0 && skips.every(({ statement }) => isDoneBefore(halt, statement));
  }
};
var simulation = {
  name: "simulation",
  reason: "A contract that calls itself in order to revert, and has no other way to succeed, returns the revert data on purpose.",
  matches: (halt) => {
    const call = reach(halt, { to: (earlier) => earlier.does("call"), backwards: true });
    return !!call?.arg(call.isBuiltin ? 1 : 0).isResultOf("address") && !reach(call, { to: (later) => later.span !== halt.span && later.does("succeed") });
  }
};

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
  except: [simulation],
  *check(q) {
    const halts = q.builtins("return", "stop").map((site) => ({ site, call: failedCall(site) }));
    const shared = new Set(halts.flatMap(({ site, call }) => call ? [] : site.span));
    for (const { site, call } of halts) {
      if (!call || shared.has(site.span)) continue;
      const between = (matches) => !!reach(site, {
        to: (earlier) => earlier !== call.site && matches(earlier),
        unless: (earlier) => earlier === call.site,
        backwards: true
      });
      const size = site.arg(1);
      const isError = call.sizes.some((each) => each.is(size)) || (size.constant ?? 0n) % 32n === 4n;
      const hasResult = size.max > 0n && (between((other2) => other2.is("mstore", "mstore8") || !other2.sharesBlock(site)) || !site.arg(0).is(call.site.arg(-2)));
      const shown2 = !between((other2) => other2.does("record")) && (isError || !hasResult) && show(call.site, { given: [[call.result, 0n]], then: [passes2(site)] });
      if (!shown2) continue;
      const outcome = isError ? "The caller gets the error as a result" : "The caller cannot tell that it failed";
      yield finding(
        site,
        shown2,
        isError ? "certain" : "possible",
        say`${site} runs when the call before it has failed, and reports success. ${outcome}, and earlier effects are kept.`,
        {
          related: [note(call.site, "This is the call that failed.")],
          effect: { kind: "failure-ignored" },
          statement: call.site.span
        }
      );
    }
  }
};
function failedCall(halt) {
  const call = callOf(halt.returndataSize);
  const result = call?.result.at(halt);
  if (!call || !result || result.min > 0n) return void 0;
  const test = reach(halt, { to: (earlier) => earlier.does("test"), backwards: true })?.arg(0);
  const isDecisive = !!test && guardsOn(result).some(({ isBefore, subject }) => isBefore && subject.is(test)) && valueGiven(test, [[result, 0n]]) !== void 0;
  return result.max === 0n || isDecisive ? call : void 0;
}

// src/rules/flow/return-skips-code.ts
var returnSkipsCode = {
  id: "return-skips-code",
  severity: "error",
  summary: "`return` or `stop` ends the call before a modifier's tail, or the caller's remaining code, has run.",
  explanation: "In assembly `return` does not return from the function. It ends the whole external call, and keeps its effects. Checks and unlocks after a modifier's `_`, and whatever the calling function would do next, never happen.\n\nIt is an error when a modifier's tail is skipped, or code that follows a function which never returns. It is a warning when a function ends the call on only some paths, where leaving the function seems meant, and its caller has more to do, or it is a library function that returns a value. Proxies and direct-return helpers are judged where they are called, and stay quiet as the last thing that a function or a branch does.",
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
  except: [tailDoneInBlock],
  *check(q) {
    for (const site of q.builtins("return", "stop")) {
      const skips = [...skippedBy(site)];
      const skip = skips.find(({ isSure }) => isSure) ?? skips[0];
      if (skip) {
        const name = code(skip.owner.name || skip.owner.kind);
        const skipped = `the rest of ${skip.owner.kind === "modifier" ? "the modifier " : ""}${name}`;
        yield finding(
          site,
          always,
          skip.isSure ? "certain" : "possible",
          say`${site} ends the whole call as a success, so ${skipped} never runs.`,
          {
            related: [note(skip.statement, "This is skipped.")],
            effect: { kind: "executes", means: `the call ends before ${skipped} has run` }
          }
        );
      } else if (strandsCallers(site)) {
        const message = say`${site} ends the whole call as a success, with no data, although ${entryOf(site)} returns a value on its other paths. Whatever its caller would do next never happens.`;
        yield finding(site, suspected, "certain", message);
      }
    }
  }
};
function strandsCallers(halt) {
  if (!isJudgedAlone(halt) || halt.callers.length > 0 || !halt.root?.returns.length || halt.arg(1).max > 0n)
    return false;
  const returns = (test) => test.does("test") && !!reach(test, { to: (later) => later.is("finish") });
  return !!reach(halt, { to: returns, backwards: true });
}

// src/rules/flow/switch-missing-case.ts
var MAX_LISTED = 4;
var MAX_VALUES2 = 32;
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
  *check(q) {
    for (const site of q.sites("switch")) {
      const hit3 = !site.switch?.default && site.cases.length > 1 && judge2(site);
      if (hit3) yield hit3;
    }
  }
};
function fewValuesOf({ cleaned: { bits, max: max2 } }) {
  const values = [];
  for (let value = bits & -bits; value !== 0n && value <= max2; value = value - bits & bits)
    if (values.push(value) > MAX_VALUES2) return [];
  return values;
}
function judge2(site) {
  const subject = site.arg(0);
  const handled = site.cases.map(({ constant: constant2 = 0n }) => constant2);
  const isTestedAgain = guardsOn(subject).some(({ isBefore, kind }) => !isBefore && kind !== "flag");
  const missing2 = (isTestedAgain ? [] : fewValuesOf(subject)).flatMap((value) => {
    const shown2 = !handled.includes(value) && show(site, { when: subject.op("eq", value), then: [succeeds2] });
    return shown2 ? { value, shown: shown2 } : [];
  });
  const [first] = missing2;
  if (!first) return void 0;
  const reverts = (value) => !site.caseCanSucceed(handled.indexOf(value));
  for (const { value, shown: shown2 } of subject.type?.kind === "enum" ? [] : missing2) {
    const flags = handled.filter((flag2) => flag2 !== 0n && (flag2 & value) === flag2);
    if (flags.reduce((all4, flag2) => all4 | flag2, 0n) !== value || !flags.every(reverts)) continue;
    const message2 = say`${subject} is ${hex(value)} when the flags ${flags.map(hex).join(" and ")} are set together. Each alone reverts, but no case matches ${hex(value)}, so the code goes on as though neither were set.`;
    return finding(site, shown2, "certain", message2, { span: site.switch?.span });
  }
  const leaves = (index) => {
    const last = site.switch?.cases[index]?.body.statements.at(-1);
    return ["return", "stop", "leave", "break", "continue"].includes(
      last?.kind === "call" ? last.callee.name : last?.kind ?? ""
    );
  };
  if (handled.every((value, index) => reverts(value) || leaves(index))) return void 0;
  const listed = missing2.slice(0, MAX_LISTED).map(({ value }) => hex(value)).join(" or ") + (missing2.length > MAX_LISTED ? " or more" : "");
  const message = say`${subject} can be ${listed}, which no case matches. The \`switch\` then does nothing, and the code goes on.`;
  return finding(site, first.shown, "possible", message, { span: site.switch?.span });
}

// src/rules/flow/unpadded-return.ts
var unpaddedReturn = {
  id: "unpadded-return",
  severity: "warning",
  summary: "`return` ends with the last byte of a `bytes` or `string` result, with no padding.",
  explanation: "The ABI pads such a result with zeros to a whole number of words. Solidity's decoder does not insist on that, but strict ones off the chain do, and so does code that checks the size of an answer.\n\nA size that is rounded up, and data whose length is a whole number of words, stay quiet.",
  help: "Round the size up to a multiple of 32, and clear the bytes after the data.",
  bad: `function echo(bytes calldata data) external pure returns (bytes memory) {
    assembly {
        let p := mload(0x40)
        mstore(p, 0x20)
        mstore(add(p, 0x20), data.length)
        calldatacopy(add(p, 0x40), data.offset, data.length)
        return(p, add(data.length, 0x40))
    }
}`,
  good: `function echo(bytes calldata data) external pure returns (bytes memory) {
    assembly {
        let p := mload(0x40)
        mstore(p, 0x20)
        mstore(add(p, 0x20), data.length)
        calldatacopy(add(p, 0x40), data.offset, data.length)
        mstore(add(add(p, 0x40), data.length), 0)
        return(p, and(add(data.length, 0x5f), not(0x1f)))
    }
}`,
  *check(q) {
    for (const site of q.builtins("return")) {
      const results = site.isWholeCall && site.root?.kind === "function" ? site.root.returns : [];
      const fault = misencodingOf(site, results);
      if (fault?.kind === "unpadded")
        yield finding(site, always, "possible", misencoded(fault, `the answer of ${entryOf(site)}`, results));
    }
  }
};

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
  *check(q) {
    for (const { statements, cause } of q.code.flatMap(({ body }) => completionOf(body).dead)) {
      const [first] = statements;
      if (!first || statements.every(isSafeguard2)) continue;
      const lost2 = firstEffect(statements);
      const message = `This code never runs, because ${describe4(cause)}.${lost2 ? ` So ${lost2} is lost.` : ""}`;
      yield finding(first.span, always, lost2 ? "certain" : "possible", message, {
        related: [note(cause, "Execution does not get past this.")]
      });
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
      if (node.kind === "call" && EFFECTS.test(node.callee.name)) effect2 ??= code(printExpression(node));
      if (node.kind === "if" && node.body.statements.some((each) => each.kind === "call" && each.callee.name === "revert"))
        effect2 ??= `the check of ${code(printExpression(node.test))}`;
    });
  }
  return effect2;
}
function describe4(cause) {
  switch (cause.kind) {
    case "call":
      return `${code(printExpression(cause))} before it never returns`;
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
  unpaddedReturn,
  unreachableCode,
  loopNeverAdvances,
  switchMissingCase
];

// src/analysis/violations/addresses.ts
var isReference = (atom) => isPointer(atom) || atom.origin?.kind === "slot" || atom.origin?.kind === "calldata-offset" && atom.hi > 0n;
function referenceIn({ linear }) {
  const [first, second] = linear.parts.filter(({ atom }) => isReference(atom));
  return first?.factor === 1n && !second ? first.atom : void 0;
}
function foreignBase(address) {
  const base = referenceIn(address);
  return base && !isPointer(base) ? base : void 0;
}
var isCount = (atom) => isIteration(atom) || isLength(atom) || atom.origin?.kind === "returndata-size";
function lengthIn({ linear: { parts } }) {
  const length = parts.find(({ atom }) => atom.origin?.kind === "object-length");
  return length && parts.every(({ atom }) => isCount(atom)) ? length.atom : void 0;
}

// src/analysis/violations/borrowing.ts
var laterInBlock = (step, matches) => findAfter(step, (other2) => other2.visit === step.visit ? matches(other2) : "stop");
var earlierInBlock = (step, matches) => findBefore(step, (other2) => other2.visit === step.visit ? matches(other2) : "stop");
function blockQuery(matches) {
  const answers = new Memo();
  return ({ step: { visit }, run }, subject) => {
    const known = answers.get(visit ?? run) ?? /* @__PURE__ */ new Map();
    const answer = known.get(subject) ?? run.steps.some((step) => step.visit === visit && matches(step, subject));
    answers.set(visit ?? run, known.set(subject, answer));
    return answer;
  };
}
var loadsLength = blockQuery(
  (step, { address }) => isBuiltin(step, "mload") && step.args[0] === address
);
function isLoadedFrom({ origin }, address) {
  if (origin?.kind === "object-length") return origin.object === objectAt(address);
  return origin?.kind === "load" && origin.address === address;
}
function keepsOldBytes({ name, args: [address, word] }) {
  return name === "mstore" && !!word && !!address && symbolsOf(word).some((source) => isLoadedFrom(source, address));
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

// src/query/memory/objects.ts
var HeapObject = class {
  constructor(model, site) {
    this.model = model;
    this.address = site.value(model.address);
    this.type = model.type;
    this.stride = model.stride;
  }
  model;
  address;
  type;
  /** Bytes per element, if it has a length word. */
  stride;
  /**
   * - `unassigned`: it is the default value of its type, which is the zero slot.
   * - `decoded`, `allocated`: compiled code made it during the run, so its size is exact.
   * - `argument`: unknown callers pass it.
   * - `built`: assembly made or moved it, or a struct holds it as a buffer, so it may have room at either end.
   */
  get source() {
    const { empty, fresh: fresh2, controlled, address } = this.model;
    if (empty) return "unassigned";
    if (fresh2) return controlled && address.inputs.length === 0 ? "decoded" : "allocated";
    return mayHaveSpareRoom(this.model) ? "built" : address.inputs.length === 0 ? "argument" : "unknown";
  }
  /** The length that it has when the run first sees it. */
  get length() {
    const [first] = this.model.lengths;
    return first && this.address.site.value(first);
  }
  /** The numbers of elements that it is known to have room for. */
  get counts() {
    const fixed = this.type.kind === "array" ? this.type.length : void 0;
    return (fixed === void 0 ? this.model.lengths : [fixed]).map((count) => this.address.site.value(count));
  }
  /** The bytes that it takes with a length, by default its first. */
  size(length = this.length ?? this.address) {
    return sizeWith2(this.type, length);
  }
};
function sizeWith2(type, length) {
  const stride = strideOf(type);
  return stride ? length.op("mul", stride).op("add", 32n) : length.site.value(fixedSize(type) ?? 0n);
}
var sizeOf = (type, address) => sizeWith2(type, wordAt(address));
function objectOf({ term, site }) {
  const base = baseOf(term);
  const object = base && objectAt(base);
  return object && new HeapObject(object, site);
}
var wordAt = ({ term, site }) => site.value(loadAt(site.step.memory, term, site.step.known));
function arrayAt(start) {
  const { origin, name = "" } = start.term;
  if (origin?.kind === "calldata-offset")
    return {
      name: name.replace(/\.offset$/, ""),
      stride: origin.stride,
      hasLength: ({ term }) => term === origin.length
    };
  const object = objectOf(start)?.model;
  if (!object?.stride || start.term !== offsetBy(object.address, 32n)) return void 0;
  return { name: object.name, stride: object.stride, hasLength: ({ term }) => object.lengths.includes(term) };
}

// src/query/memory/addresses.ts
function referenceIn2({ term, site }) {
  const reference = referenceIn(term);
  return reference && site.value(reference);
}
function lengthIn2({ term, site }) {
  const length = lengthIn(term);
  return length && site.value(length);
}
var isCount2 = ({ term: { linear } }) => linear.parts.length > 0 && linear.parts.every(({ atom }) => isCount(atom));
function indexIn({ term, site }) {
  const [index, other2] = term.linear.parts.filter(({ factor }) => factor % 32n !== 0n);
  return index?.factor === 1n && !other2 && (index.atom.possible & 31n) !== 0n ? site.value(index.atom) : void 0;
}
var MAX_DEPTH5 = 16;
var MAX_ADDED = 4;
function weightOf(term, depth2 = MAX_DEPTH5, open = /* @__PURE__ */ new Map()) {
  if (term.value !== void 0 || term.isBoolean || isCount(term)) return 0;
  if (isPointer(term) || depth2 === 0) return isPointer(term) ? 1 : NaN;
  const weigh = (input) => weightOf(input, depth2 - 1, open);
  const [first, second] = term.inputs;
  switch (term.operator) {
    case "sum":
      return term.linear.parts.reduce((sum3, { atom, factor }) => {
        const weight = weigh(atom);
        return sum3 + Number(factor) * (factor > 0n && atom.operator === "symbol" ? weight || 0 : weight);
      }, 0);
    case "or":
      return term.inputs.reduce((sum3, field) => sum3 + weigh(field), 0);
    case "shr":
      return first?.value === void 0 || !second ? NaN : weigh(second) / 2 ** Number(first.value);
    case "and": {
      const mask = second?.value ?? 0n;
      const weight = first && bitLength(mask) >= 32 && trailingZeros(mask) <= 5 ? weigh(first) : NaN;
      return mask === 31n ? 0 : weight <= MAX_ADDED ? weight : NaN;
    }
    case "symbol":
      return weightOfSymbol(term, weigh, open);
    default:
      return NaN;
  }
}
function weightOfSymbol(symbol2, weigh, open) {
  const { origin } = symbol2;
  if (origin?.kind === "merged" && !origin.loop && !origin.alternatives) return 0;
  const isDistrusted = origin?.kind === "unknown" && symbol2.inputs.length === 1;
  const [first, ...others] = origin?.kind === "merged" || isDistrusted ? symbol2.inputs : wordsLeftFor(symbol2);
  if (!first || open.has(symbol2)) return open.get(symbol2) ?? NaN;
  open.set(symbol2, NaN);
  const weight = weigh(first);
  open.set(symbol2, weight);
  if (others.some((other2) => weigh(other2) !== weight)) open.set(symbol2, NaN);
  return open.get(symbol2) ?? NaN;
}
function wordsLeftFor({ origin }) {
  const [piece, other2] = origin?.kind === "load" ? origin.pieces : [];
  const isUnplaced = !other2 && (piece?.source === "maybe" || piece?.source === "unknown");
  const write = isUnplaced && piece.event ? writesIn(piece.event)[0] : void 0;
  const words2 = [];
  for (let node = write?.step?.memory.history; node && node.event.time > (write?.step?.visit?.time ?? 0); node = node.previous) {
    const { event } = node;
    if (event.kind === "fog") words2.length = 0;
    else if (event.kind === "write" && event.content.kind === "word") words2.push(event.content.value);
  }
  return words2;
}
function addressIn({ term, site }) {
  const weight = weightOf(term);
  const pointer = weight >= 1 && weight <= MAX_ADDED ? pointerBehind(term) : void 0;
  return pointer && site.value(pointer);
}
function pointerBehind(term) {
  const loaded = baseOf(term) ? void 0 : findSource(term, (source) => wordsLeftFor(source).length > 0);
  return baseOf(term) ?? findSource((loaded && wordsLeftFor(loaded)[0]) ?? term, isPointer);
}
function roundedObjectIn({ term, site }) {
  const isRemainder = (atom) => atom.operator === "and" && atom.input(1).value === 31n;
  const { parts } = term.linear;
  if (parts.some(({ atom, factor }) => factor > 0n && isRemainder(atom) && pointerBehind(atom))) return void 0;
  for (const { atom, factor } of parts) {
    if (atom.id < (site.step.visit?.time ?? Infinity)) continue;
    const isQuotient = factor === 32n && atom.operator === "shr";
    const weight = factor === -1n && isRemainder(atom) ? weightOf(atom.input(0)) : isQuotient ? 32 * weightOf(atom) : 0;
    const pointer = weight === 1 ? pointerBehind(atom) : void 0;
    const object = pointer && objectAt(pointer);
    if (object) return new HeapObject(object, site);
  }
  return void 0;
}
function isGrowthOf({ term }, old) {
  const { constant: constant2, parts } = minus(term.linear, old.term.linear);
  return constant2 >= 0n && parts.every(({ factor }) => factor > 0n);
}
function pointsToInnerLength(address) {
  const object = objectOf(address);
  const offset = object && address.op("sub", object.address);
  const isPastHead = object?.stride === 1n && (offset?.term.linear.constant ?? 0n) >= 32n;
  return isPastHead || offset?.dependsOn(({ term }) => term.origin?.kind === "load") === true;
}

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

// src/analysis/violations/inputs.ts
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
    const compared = symbolsOf(test);
    if (compared.some(isIteration)) continue;
    for (const symbol2 of compared) if (!bySymbol.get(symbol2)?.push(test)) bySymbol.set(symbol2, [test]);
  }
  comparisons.set(run, bySymbol);
  return bySymbol;
}
function comparisonAt(step) {
  if (step.kind === "branch") return step.condition;
  return isBuiltin(step, "lt", "gt", "slt", "sgt", "eq") ? step.result : void 0;
}
var HUGE = 1n << 240n;
function unboundedInput(at, sum3) {
  const { known } = at.step;
  const mayBeVetted = ({ origin }) => origin?.kind === "builtin" && (!at.run.external || !!findBefore(at.step, isUnfollowed));
  const isFree = (symbol2) => isCallerPicked(symbol2) || isIteration(symbol2);
  for (const { atom } of sum3.linear.parts) {
    if (known.range(atom).hi < HUGE || inputsBehind(atom).some(isLength)) continue;
    const inputs = inputsBehind(atom).filter((input2) => isCallerPicked(input2) && !mayBeVetted(input2));
    const witness = inputs.length > 0 ? findWitness(known, shift(single(atom), -HUGE), isFree) : void 0;
    const input = inputs.find((each) => (witness?.get(each) ?? 0n) >> 128n !== 0n && !isComparedElsewhere(at, [each]));
    if (input) return input;
  }
  return void 0;
}

// src/analysis/violations/lifetime.ts
var madeFrom = (address) => (object) => !object.fresh && object.address.inputs[0] === address;
function targetOf2(term, matches) {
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
function operandsOf4(step) {
  if (step.kind === "builtin") return step.read ? [step.read.address] : [];
  if (step.kind === "finish") return step.results;
  return step.kind === "solidity" ? step.operands : [];
}
function objectUsedBy(step, matches) {
  for (const operand of operandsOf4(step)) {
    const object = targetOf2(operand, matches);
    if (object) return object;
  }
  return void 0;
}
var startsOver = (step, madeBy2) => step.kind === "loop" && step.time <= madeBy2;
var entryOf2 = ({ visit }) => visit?.time ?? 0;
var movesFreePointer = (step) => isBuiltin(step, "mstore") && step.args[0]?.value === FREE_POINTER;
var loadsFreePointer = (step) => isBuiltin(step, "mload") && step.args[0]?.value === FREE_POINTER;
function writesFreeMemory(step) {
  if (step.kind === "solidity") return step.effects.usesFreeMemory;
  const write = step.kind === "builtin" ? step.write : void 0;
  return write?.region.kind === "free" && write.address === step.visit?.pointer && !!earlierInBlock(step, loadsFreePointer);
}
var nextUse = (from, matches) => findAfter(from, (later) => startsOver(later, entryOf2(from)) ? "stop" : objectUsedBy(later, matches) !== void 0);
function exposureOf(exit, run, isUnprotected) {
  const loop = findBefore(exit, (earlier) => earlier.kind === "loop" && !earlier.visit);
  const matches = withHolders(exit, isUnprotected);
  let exposure = exposureSince(entryOf2(exit), exit, run, matches);
  if (loop?.kind === "loop")
    exposure ??= exposureSince(loop.time - 1, exit, run, (object) => object.time < loop.time && matches(object));
  return exposure && !mayBeAnotherObject(exit, exposure, isUnprotected) ? exposure : void 0;
}
function mayBeAnotherObject(exit, { object, use }, isUnprotected) {
  const isNamed = (operand) => objectAt(baseOf(operand) ?? operand) === object;
  const isMerged = objectUsedBy(use, (each) => each === object) && !operandsOf4(use).some(isNamed);
  return (isMerged || !isUnprotected(object)) && reservationAfter(exit, entryOf2(exit)) !== void 0;
}
var reservationAfter = (exit, madeBy2) => findAfter(exit, (later) => startsOver(later, madeBy2) ? "stop" : movesFreePointer(later));
function exposureSince(madeBy2, exit, run, matches) {
  const escapes = (step) => step.kind !== "finish" || run.root?.visibility !== "private";
  const isReservedLater = reservationAfter(exit, madeBy2);
  const reached = findAfter(exit, (later) => {
    if (movesFreePointer(later) || startsOver(later, madeBy2)) return "stop";
    if (isUnfollowed(later) && isReservedLater) return false;
    return writesFreeMemory(later) || later.kind === "finish" && escapes(later) && !!objectUsedBy(later, matches);
  });
  if (!reached || isStillBuilding(reached, matches)) return void 0;
  const since = reached.next[0]?.memory.history.event.time ?? Infinity;
  const usedBy = (step) => objectUsedBy(step, matches) ?? loadedFrom(step, matches, since);
  const use = objectUsedBy(reached, matches) ? reached : findAfter(reached, (later) => startsOver(later, madeBy2) ? "stop" : !!usedBy(later));
  const object = use && usedBy(use);
  return object && { object, use, reuse: reached.kind === "finish" ? void 0 : reached };
}
function withHolders(exit, matches) {
  const holders = /* @__PURE__ */ new Set();
  const note2 = (step) => {
    const [stored, holder] = step.kind === "solidity" && step.what === "store" ? step.operands : [];
    if (stored && holder && targetOf2(stored, matches)) holders.add(objectAt(holder));
    return false;
  };
  findAfter(exit, note2);
  findBefore(exit, note2);
  return (object) => matches(object) || holders.has(object);
}
function loadedFrom(step, matches, since) {
  const values = step.kind === "branch" ? [step.condition] : operandsOf4(step);
  for (const { id, origin } of values.flatMap(symbolsOf)) {
    const object = id > since && origin?.kind === "load" ? targetOf2(origin.address, matches) : void 0;
    if (object) return object;
  }
  return void 0;
}
function isStillBuilding(step, matches) {
  if (step.kind !== "builtin") return false;
  const exit = findAfter(step, ({ kind }) => kind === "exit");
  return exit?.kind === "exit" && [...exit.variables.values()].some((value) => targetOf2(value, matches));
}

// src/analysis/violations/violation.ts
var DIRECT = { kind: "direct" };

// src/analysis/violations/free-pointer.ts
function showFreePointer(fault) {
  const { breach } = fault;
  const culprit = breach.culprit?.step;
  if (breach.certain) return { how: DIRECT, culprit };
  const shown2 = wrapped(fault) ?? rewound(fault);
  return shown2 && { ...shown2, culprit };
}
function wrapped(fault) {
  const { step, breach } = fault;
  const input = baseOf(breach.value) && unboundedInput(fault, breach.value);
  return input && !findAfter(step, (later) => paysFor(later, input)) ? { how: { kind: "wild", input } } : void 0;
}
function paysFor(step, size) {
  if (step.kind === "builtin")
    return [step.read, step.write].some((place) => place && symbolsOf(place.size).includes(size));
  const tested = step.kind === "branch" ? symbolsOf(step.condition) : [];
  return tested.includes(size) && tested.some(isIteration);
}
function rewound({ step, run, breach: { value: pointer } }) {
  const { visit, known } = step;
  const base = baseOf(pointer);
  if (!visit || !base && pointer.value === void 0) return void 0;
  if (base === baseOf(visit.pointer) && !known.provesAtMost(pointer, visit.pointer)) return void 0;
  const isReleased = ({ address, fresh: fresh2, time }) => {
    if (time >= visit.time) return false;
    if (fresh2 && pointer.origin?.kind === "free-pointer" && pointer.id < time) return true;
    const start = fresh2 || address === pointer ? address : address.inputs[0];
    return !!start && !!baseOf(start) && known.provesAtMost(pointer, start);
  };
  const exposure = exposureOf(step, run, isReleased);
  return exposure && { how: { kind: "rewound", exposure } };
}
function clobberedPointerUses(facts) {
  return facts.builtins("mload").flatMap(({ step: load2, run }) => {
    const { result: value, visit } = load2;
    const write = visit?.block && loadsFreePointer(load2) ? pointerClobber(load2) : void 0;
    if (!write?.step || !value || write.content.kind === "word" && write.content.value === value) return [];
    const step = laterInBlock(load2, (later) => isAddressFrom(later, value));
    if (!step) return [];
    const breach = { kind: "free-pointer", span: write.step.span, certain: true, value, culprit: write };
    const how = { kind: "clobbered-pointer-used", load: load2 };
    return [{ step, run, breach, how, culprit: write.step, resumes: resumes({ step, run }) }];
  });
}
function isAddressFrom(step, pointer) {
  if (step.kind !== "builtin") return false;
  const startsAt = (address) => pointer.value === void 0 ? pointer.linear.parts.every(({ atom }) => address.linear.parts.some((part) => part.atom === atom)) : address === pointer;
  return [step.read, step.write].some((place) => place && startsAt(place.address));
}

// src/analysis/violations/replay.ts
var MAX_ITERATIONS2 = 160n;
function executionsOf(step, terms, choose2) {
  const values = /* @__PURE__ */ new Map();
  const admit = (symbol2) => {
    if (values.has(symbol2)) return true;
    const wanted = isPointer(symbol2) ? BigInt(values.size + 1) << 20n : isIteration(symbol2) ? 0n : choose2(symbol2);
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

// src/analysis/violations/overrun.ts
var WORD_COUNTS = [2n, 3n];
var BYTE_COUNTS = [33n, 64n];
var LONG = 128n;
var PACKED_COUNTS = [248n, 240n, 224n].map((bits) => 3n << bits);
function overrunOf(at, object) {
  const { step, place } = at;
  const [length] = object.lengths;
  const fixed = fixedSize(object.type);
  const size = length ? sizeWith(object.type, single(length)) : fixed === void 0 ? void 0 : number(fixed);
  if (!size || hasTooManyTests(step.known)) return void 0;
  const offset = minus(single(place.address), single(object.address));
  const padded2 = length && object.stride === 1n ? shift(scale(single(shiftRight(offsetBy(length, 31n), 5)), 32n), 32n) : size;
  const [startPast, endPast] = [minus(offset, size), shift(minus(plus(offset, single(place.size)), padded2), -1n)];
  const excess = step.name === "mload" ? startPast : endPast;
  const shown2 = byItsOwnLength(at, object, excess) ?? (object.fresh ? byInput(at, object, excess) : void 0);
  return shown2 && { ...shown2, startsOutside: (formAt(startPast, shown2.witness) ?? -1n) >= 0n };
}
function ownSymbols({ lengths }) {
  const [first] = lengths;
  if (!first) return [];
  return first.origin?.kind === "object-length" ? lengths : symbolsOf(first);
}
function firstOverrun({ step, place }, excess, choose2) {
  const terms = excess.parts.map(({ atom }) => atom);
  return executionsOf(step, terms, choose2)?.find(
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
  const isFree = (symbol2) => isCallerPicked(symbol2) || isIteration(symbol2);
  const searched = () => {
    const found = touching && findWitness(touching, excess, isFree, place.address.inputs.some(isIteration) ? PACKED_COUNTS : []);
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

// src/analysis/violations/access.ts
function showAccess(fault) {
  const { step, run, breach } = fault;
  if (step.kind !== "builtin" || ignoresSurplus(step, breach.access)) return void 0;
  const at = { step, run, place: breach.access };
  const shown2 = wild(at) ?? foreign(at) ?? outsideObject(at);
  return shown2 ? { resumes: resumes(at), ...shown2 } : breach.certain ? direct(fault) : void 0;
}
var ignoresSurplus = (step, { mode, address }) => mode === "read" && address.value === 0n && isBuiltin(step, "call", "staticcall") && step.args[1]?.value === 1n;
function direct(fault) {
  const { step, breach } = fault;
  const { region } = breach.access;
  if (region.kind === "object" && mayHaveGrown(step, region.object)) return void 0;
  const inputs = [...breach.witness?.keys() ?? []].filter(isControlled);
  const reaches = (goal) => reachesUntested(fault, goal, inputs);
  if (reaches("exit")) return { how: DIRECT };
  if (breach.access.mode === "read" && step.next.length > 0 && !reaches("end")) return void 0;
  return { how: DIRECT, resumes: false };
}
function wild(at) {
  const input = at.step.name === "revert" ? void 0 : unboundedInput(at, at.place.address);
  return input && !paysFor(at.step, input) ? { how: { kind: "wild", input } } : void 0;
}
var laysOutMemory = (step) => step.kind === "builtin" && step.write !== void 0 && step.write.size.hi > 32n && (step.write.address.hi < HEAP_START || step.name === "calldatacopy" && step.args[0] === step.args[1]);
function foreign({ step, place: { address } }) {
  const base = foreignBase(address) ?? lengthIn(address);
  if (!base || step.known.range(address).hi < HEAP_START) return void 0;
  return laysOutMemory(step) || findBefore(step, laysOutMemory) ? void 0 : { how: { kind: "foreign", base } };
}
function outsideObject(at) {
  const { region } = at.place;
  if (region.kind !== "object" || mayHaveSpareRoom(region.object)) return void 0;
  return neighbourLeft(at, region.object) ?? overrun(at, region.object);
}
var loadsBefore = blockQuery(
  (step, { address }) => isBuiltin(step, "mload") && !!step.read && (gapBetween(step.read.address.linear, address.linear) ?? 0) > 0
);
function neighbourLeft(at, object) {
  const { step, place } = at;
  const before = gapBetween(place.address.linear, object.address.linear) ?? 0;
  if (before <= 0 || step.name !== "mstore" || keepsOldBytes(step) || !loadsBefore(at, object)) return void 0;
  const isLeft = ({ kind, memory, known }) => kind === "exit" && memory.pieces(place.address, Math.min(before, 32), known).some(({ source, write }) => source === "written" && write?.step === step);
  return laterInBlock(step, isLeft) && { how: { kind: "not-restored", object, reader: void 0 } };
}
function overrun(at, object) {
  const { step } = at;
  const shown2 = step.name === "revert" ? void 0 : overrunOf(at, object);
  if (!shown2 || mayBeLongEnough(at, object, shown2) || leavesOnPurpose(at, object, shown2.startsOutside))
    return void 0;
  if (step.name === "mload" && isHarmlessLoad(at, object)) return void 0;
  return { how: { kind: "overrun", object, needsInput: shown2.kind === "input" }, witness: shown2.witness };
}
var callsCurvePrecompile = ({ name, args: [, target] }) => name.endsWith("call") && [1n, 6n, 7n].includes(target?.value ?? 0n);
var isAtFixedOffset = ({ place }) => place.address.linear.parts.length === 1;
function mayBeLongEnough(at, object, { kind }) {
  const { step, place } = at;
  if (symbolsOf(place.address).some(isIteration)) return false;
  if (step.name === "mstore" && object.stride && (gapBetween(object.address.linear, place.address.linear) ?? 32) < 32)
    return true;
  if (!object.fresh)
    return !!object.stride && place.size.value !== void 0 && (place.mode === "write" || isAtFixedOffset(at));
  return kind === "input" && step.name === "mload" && isAtFixedOffset(at) || mayHaveGrown(step, object);
}
var mayHaveGrown = (step, object) => !!findBefore(
  step,
  (earlier) => isUnfollowed(earlier) ? earlier.operands.includes(object.address) : raisesLength(earlier, object)
);
var raisesLength = ({ breaches: breaches2 }, object) => breaches2.some(
  (breach) => breach.kind === "length" && breach.object === object && !isLoadedFrom(breach.value, object.address)
);
var writesOutside = (step, { address }) => step.kind === "builtin" && !!step.write && step.breaches.length > 0 && baseOf(step.write.address) === address;
var extendsIt = blockQuery(writesOutside);
var restoresIt = blockQuery((step, object) => writesOutside(step, object) && keepsOldBytes(step));
var growsIt = blockQuery((step, object) => movesFreePointer(step) || raisesLength(step, object));
var sendsIt = blockQuery(
  (step, { address }) => step.kind === "builtin" && step.name !== "mload" && !!step.read && baseOf(step.read.address) === address
);
var flows = new Memo();
function isLoadUsed({ step, run }) {
  const { visit } = step;
  if (!visit) return false;
  const flow = flows.of(visit, () => new Flow(run.steps.filter((each) => each.visit === visit)));
  const isCopy2 = (use) => isBuiltin(use, "mstore") && use.args[1] === step.result;
  return flow.demandsOn(step)?.some((demand) => !demand.dropped && !isCopy2(demand.step)) ?? false;
}
function isHarmlessLoad(at, object) {
  const mayBeTested = isAtFixedOffset(at) && !!object.stride && (loadsLength(at, object) || wasTested(at.step.known, (source) => source === object.address));
  return mayBeTested || !isLoadUsed(at);
}
function leavesOnPurpose(at, object, startsOutside = false) {
  const { step, place } = at;
  if (restoresIt(at, object) || callsCurvePrecompile(step)) return true;
  if (place.mode === "read") return extendsIt(at, object);
  if (!resumes(at)) return true;
  const pointer = step.visit?.pointer.origin;
  const isLatest = pointer?.kind === "free-pointer" && pointer.object === object;
  if (object.fresh && !isLatest) return false;
  if (growsIt(at, object)) return true;
  const isPadding = step.name === "mstore" && (!startsOutside || step.args[1]?.value === 0n);
  return isLatest && (isPadding || sendsIt(at, object));
}

// src/analysis/violations/objects.ts
function showLength(fault) {
  const { step, breach } = fault;
  const { object, value } = breach;
  const store2 = step.memory.pieces(object.address, 32, step.known).find(({ write }) => write)?.write;
  const culprit = store2?.step;
  if (value.type?.kind === "fixed-bytes" || value.type?.kind === "address")
    return { how: { kind: "data-as-length" }, culprit };
  const reader = culprit && store2.certain && !object.empty ? borrower(fault, culprit) : void 0;
  if (reader) return { how: { kind: "not-restored", object, reader }, culprit };
  return breach.certain || growsPastPointer(fault) ? { how: DIRECT, culprit } : void 0;
}
function growsPastPointer({ step, breach: { object, value } }) {
  const { known, memory } = step;
  const end = plus(object.address.linear, sizeWith(object.type, known.integer(value)));
  const excess = minus(end, known.integer(lowWord(memory, 64, known)));
  return known.proves(shift(excess, -1n)) && !findAfter(step, movesFreePointer);
}
function borrower(fault, store2) {
  const { object, value } = fault.breach;
  const address = store2.kind === "builtin" && store2.visit === fault.step.visit ? store2.write?.address : void 0;
  const offset = address && fault.step.known.interval(minus(address.linear, object.address.linear));
  if (!offset || offset.lo <= -32n || offset.hi >= 32n) return void 0;
  if (address === object.address) {
    if (value.operator !== "or" && object.lengths.some((length) => dependsOn(value, length))) return void 0;
    const restores = (later) => isBuiltin(later, "mstore") && later.args[0] === address && object.lengths.includes(later.args[1] ?? ZERO);
    const isGiven = value.origin?.kind === "parameter" && !value.origin.controlled && !laterInBlock(store2, restores);
    if (value.type?.kind === "uint" && (isGiven || !loadsLength(fault, object))) return void 0;
  }
  return laterInBlock(store2, (later) => {
    const read = later.kind === "builtin" && later.name !== "mload" && later.name !== "mcopy" ? later.read : void 0;
    return read !== void 0 && (gapBetween(object.address.linear, read.address.linear) ?? 32) < 32;
  });
}
function showReference(fault) {
  const { step, breach } = fault;
  const shown2 = misplaced(fault) ?? withFalseLength(fault) ?? withDataAsPointer(fault) ?? unprotected(fault);
  const assigns = (earlier) => earlier.kind === "assign" && earlier.span === breach.span;
  return shown2 && { ...shown2, culprit: shown2.culprit ?? earlierInBlock(step, assigns) };
}
function misplaced(fault) {
  const { value, cause, certain } = fault.breach;
  if (cause === "constant") return certain ? { how: DIRECT } : void 0;
  const base = foreignBase(value);
  if (base) return { how: { kind: "foreign", base } };
  const input = baseOf(value) && unboundedInput(fault, value);
  return input && { how: { kind: "wild", input } };
}
function withFalseLength(fault) {
  const { step, breach } = fault;
  const { value, cause, variable } = breach;
  if (!strideOf(variable.type)) return void 0;
  if (cause === "no-length") return isLengthTrusted(fault) ? { how: { kind: "no-length" } } : void 0;
  const outer = objectAt(baseOf(value) ?? ZERO);
  const offset = outer?.stride ? sub(value, outer.address) : ZERO;
  if (!outer || offset.lo === 0n || offset.hi >= 32n) return void 0;
  const last = step.memory.pieces(value, 32, step.known).at(-1);
  const isUnset = last && last.source !== "unknown" && last.write?.step?.kind !== "builtin";
  return isUnset && isLengthTrusted(fault) ? { how: { kind: "shifted", outer, reader: nextUse(step, madeFrom(value)) } } : void 0;
}
function isLengthTrusted({ step: exit, breach: { variable, value } }) {
  const isMoved = madeFrom(value);
  const isHeader = (target) => {
    const object = target && objectAt(target);
    return target === value || object !== void 0 && isMoved(object);
  };
  const setsLength = (later) => {
    if (!isBuiltin(later, "mstore")) return false;
    const [target] = later.node.args;
    const named = target?.kind === "identifier" ? later.visit?.block?.references.get(target.name) : void 0;
    return isHeader(later.args[0]) || named?.variable === variable;
  };
  if (findAfter(exit, setsLength)) return false;
  const trusts = (later) => later.kind === "builtin" ? later.name === "mload" && isHeader(later.args[0]) : !!objectUsedBy(later, isMoved);
  return variable.kind === "return" || findAfter(exit, trusts) !== void 0;
}
function pointerOffsets(type) {
  if (type.kind === "array") return isInMemory(type.element) ? [strideOf(type) ?? 0n] : [];
  const members = type.kind === "struct" ? type.members : [];
  return members.flatMap((member, index) => isInMemory(member.type) ? [32n * BigInt(index)] : []);
}
function isData2(word) {
  const isBytes = ({ origin }) => origin?.kind === "load" && objectAt(baseOf(origin.address) ?? ZERO)?.stride === 1n;
  const symbols = symbolsOf(word);
  return symbols.length > 0 && symbols.every((each) => isControlled(each) || isBytes(each) || each.origin?.kind === "hash");
}
function withDataAsPointer({ step: exit, breach }) {
  if (!isNew(breach.value, exit)) return void 0;
  for (const offset of pointerOffsets(breach.variable.type)) {
    const culprit = earlierInBlock(exit, (step) => {
      const gap = step.kind === "builtin" && step.write && minus(step.write.address.linear, breach.value.linear);
      return !!gap && gap.constant === offset && gap.parts.every(({ atom }) => isIteration(atom));
    });
    if (culprit && isBuiltin(culprit, "mstore") && isData2(culprit.args[1] ?? ZERO))
      return { how: { kind: "data-as-pointer" }, culprit };
  }
  return void 0;
}
var isNew = (address, { visit }) => !!visit && baseOf(address) === baseOf(visit.pointer);
function unprotected({ step, run, breach }) {
  const { cause, certain, value, variable } = breach;
  if (cause !== "unreserved" && cause !== "undersized") return void 0;
  if (step.breaches.some((other2) => other2.kind === "free-pointer" && other2.certain)) return void 0;
  const witness = certain ? breach.witness : shortfallOf(step, variable.type, value);
  if (!certain && !witness) return void 0;
  const exposure = exposureOf(step, run, madeFrom(value));
  const culprit = cause === "undersized" ? earlierInBlock(step, movesFreePointer) : void 0;
  return exposure && { how: { kind: cause, exposure }, culprit, witness };
}
var isSize = (symbol2) => isControlled(symbol2) || isLength(symbol2) || ["parameter", "returndata-size", "builtin"].includes(symbol2.origin?.kind ?? "");
var ORDINARY_SIZES = [33n, 70n];
function shortfallOf(exit, type, address) {
  const pointer = lowWord(exit.memory, 64, exit.known);
  const length = strideOf(type) ? loadAt(exit.memory, address, exit.known) : void 0;
  const needed = length ? sizeWith(type, length.linear) : number(fixedSize(type) ?? 0n);
  if ((gapBetween(minus(pointer.linear, address.linear), needed) ?? 0) > 0) return /* @__PURE__ */ new Map();
  const shortfall = minus(needed, minus(single(pointer), single(address)));
  const shortAt = (size) => {
    const terms = [pointer, address, length ?? ZERO];
    const last = executionsOf(exit, terms, (symbol2) => isSize(symbol2) ? size : void 0)?.at(-1);
    return last && (formAt(shortfall, last) ?? 0n) > 0n ? last : void 0;
  };
  const witnesses = ORDINARY_SIZES.map(shortAt);
  return witnesses.includes(void 0) ? void 0 : shortAt(1n) ? /* @__PURE__ */ new Map() : witnesses[0];
}
function showPointerSlot({ step, breach }) {
  if (step.kind !== "builtin" || step.write?.content.kind !== "word") return void 0;
  const address = step.write.content.value;
  const type = breach.object.typeAt(step.write.address);
  if (!type || !isInMemory(type) || !isNew(address, step)) return void 0;
  const exit = findAfter(step, ({ kind }) => kind === "loop" || kind === "merge" ? "stop" : kind === "exit");
  const witness = exit && shortfallOf(exit, type, address);
  if (!witness || findAfter(exit, movesFreePointer)) return void 0;
  return { how: { kind: "undersized", exposure: void 0 }, culprit: earlierInBlock(exit, movesFreePointer), witness };
}

// src/analysis/violations/index.ts
var faultsOf = perFacts(
  (facts) => facts.breached().flatMap(({ step, run }) => step.breaches.map((breach) => ({ step, run, breach })))
);
var violationsOf = perFacts((facts) => [
  ...faultsOf(facts).flatMap((fault) => violationOf(fault) ?? []),
  ...clobberedPointerUses(facts)
]);
function violationOf(fault) {
  const { step, run } = fault;
  const isRefuted = fault.breach.witness !== void 0 && endsEarlier(fault.breach.witness);
  const breach = isRefuted ? { ...fault.breach, certain: false, witness: void 0 } : fault.breach;
  const shown2 = show2({ step, run, breach });
  if (!shown2) return void 0;
  const { how, culprit = step, resumes: resumes2 = true, witness = breach.witness } = shown2;
  return { step, run, breach: { ...breach, certain: true, witness }, how, culprit, resumes: resumes2 };
}
function show2({ step, run, breach }) {
  switch (breach.kind) {
    case "access":
      return showAccess({ step, run, breach });
    case "free-pointer":
      return showFreePointer({ step, run, breach });
    case "zero-slot":
      return breach.certain ? { how: DIRECT, culprit: breach.culprit?.step } : void 0;
    case "length":
      return showLength({ step, run, breach });
    case "reference":
      return showReference({ step, run, breach });
    case "pointer-slot":
      return showPointerSlot({ step, run, breach });
    default:
      return void 0;
  }
}

// src/analysis/verdict.ts
var verdicts = perFacts(judgeBlocks);
function judgeBlocks(facts) {
  const faults = groupByBlock(faultsOf(facts));
  const violated2 = groupByBlock(violationsOf(facts));
  const entries = groupByBlock(facts.steps("enter"));
  const callables = facts.solidity?.unit.callables ?? [];
  const judge4 = (block) => {
    if (isUntouched(block)) return { kind: "untouched" };
    const { owner } = block;
    const isAlone = ({ run, step }) => run.root === owner && step.frame?.calls.length === 0;
    const all4 = faults.get(block) ?? [];
    const visits = entries.get(block) ?? [];
    const own = all4.filter(isAlone);
    const isComplete = facts.runs.every(({ root: root2, exhausted }) => root2 !== owner || !exhausted);
    const byCallers = own.length > 0 && all4.every(isAlone) && visits.some((visit) => !isAlone(visit)) && allCallersSeen(owner, facts);
    if (byCallers) return { kind: "proved" };
    const shown2 = violated2.get(block) ?? [];
    const violation = shown2.find(({ resumes: resumes2 }) => resumes2) ?? shown2[0];
    if (violation) return { kind: "violated", violation };
    const fault = own.find(({ breach }) => breach.kind === "budget") ?? own[0];
    return !fault && isComplete && visits.some(isAlone) ? { kind: "proved" } : { kind: "unproved", fault };
  };
  return new Map(callables.flatMap(({ blocks }) => blocks.map((block) => [block, judge4(block)])));
}
function isUntouched({ body, references }) {
  if (!body) return false;
  const { touchesMemory, assigned } = survey(body);
  const assignsPointer = [...references].some(
    ([name, { variable }]) => assigned.has(name) && isInMemory(variable.type)
  );
  return !touchesMemory && !assignsPointer;
}
function allCallersSeen(callee, { solidity, runs }) {
  if (callee.kind !== "function" || callee.visibility !== "private" || callee.escapes || callee.callees.includes(callee))
    return false;
  const callers = solidity?.unit.callables.filter(({ callees }) => callees.includes(callee)) ?? [];
  return runs.every(
    ({ root: root2, contract, speculative, exhausted, skipped }) => !root2 || contract !== void 0 || !callers.includes(root2) || !(speculative || exhausted || skipped.has(callee))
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

// src/query/memory/extents.ts
var Extent = class {
  constructor(site, place, mode) {
    this.site = site;
    this.place = place;
    this.mode = mode;
    this.start = site.value(place.address);
    this.size = site.value(place.size);
    this.area = place.region.kind;
  }
  site;
  place;
  mode;
  start;
  size;
  /** `low` is all below 0x80, and `free` all from the free pointer on. */
  area;
  /** The object that it lies in, or appears to. */
  get object() {
    const { region } = this.place;
    return region.kind === "object" ? new HeapObject(region.object, this.site) : void 0;
  }
  /** The object or the free pointer from which its start counts, or else zero. */
  get base() {
    return this.site.value(baseOf(this.place.address) ?? 0n);
  }
  get end() {
    return this.start.op("add", this.size);
  }
  get offset() {
    return this.start.op("sub", this.base);
  }
};
function extentsOf(site) {
  const { step } = site;
  if (step.kind !== "builtin") return [];
  const read = step.read ? [new Extent(site, step.read, "read")] : [];
  return step.write ? [...read, new Extent(site, step.write, "write")] : read;
}
var CONSUMERS = ["keccak256", "return", "revert", ...CREATIONS, ...LOGS, ...CALLS];
var COPIES = ["mcopy", "calldatacopy", "returndatacopy", "codecopy", "extcodecopy"];
var sized = (query) => query.builtins(...CONSUMERS, ...COPIES).flatMap(extentsOf);
var words = (query) => query.facts.builtins("mload", "mstore", "mstore8").flatMap(({ step, run }) => step.args[0]?.value === void 0 ? extentsOf(query.siteOf(step, run)) : []);
var sizedExtents = (query) => query.once(sized);
var wordExtents = (query) => query.once(words);
function unsureExtents(query) {
  const loads = wordExtents(query).filter(
    ({ site, object, start }) => site.is("mload") && site.step.breaches.length === 0 && object?.stride === 1n && !start.is(object.address)
  );
  const unproved = faultsOf(query.facts).flatMap(
    ({ step, run, breach }) => breach.kind === "access" ? new Extent(query.siteOf(step, run), breach.access, breach.access.mode) : []
  );
  return [...loads, ...unproved];
}
var consumedExtents = (query) => sizedExtents(query).filter(({ mode, site }) => mode === "read" && site.name !== "mcopy");

// src/query/memory/borrowing.ts
var putsBack = ({ step }) => step.kind === "builtin" && keepsOldBytes(step);
var borrows = (store2) => putsBack(store2) || !!reach(store2, {
  to: (later) => later.is("mstore") && later.arg(0).is(store2.arg(0)) && putsBack(later),
  inBlock: true,
  nearby: true
});
function isStillStored(store2, { step }) {
  const [first] = step.memory.pieces(store2.arg(0).term, 1, step.known);
  return first?.source === "written" && first.write?.step === store2.step;
}
function wrongRestore({ site, area, base, start }) {
  const origin = area === "object" && site.is("mstore") ? site.arg(1).term.origin : void 0;
  if (origin?.kind !== "load" || !site.value(origin.address).distanceFrom(start)) return void 0;
  const before = (from, to) => from && reach(from, { to, unless: (other2) => other2.is("loop"), backwards: true, inBlock: true, nearby: true });
  const storesThere = (other2) => other2.is("mstore") && other2.arg(0).is(start);
  const takesItIn = (other2) => !other2.is("mload") && extentsOf(other2).some((each) => each.mode === "read" && each.base.is(base));
  const borrow = before(before(site, takesItIn), storesThere);
  const save = before(borrow, (other2) => other2.is("mload") && site.arg(1).is(other2.result));
  return borrow && save && resumes(site) && !reach(site, { to: storesThere, inBlock: true }) ? { save, borrow } : void 0;
}

// src/query/memory/contents.ts
var MAX_BYTES = 1024n;
var MAX_REUSES = 8;
function piecesOf({ site: { step }, place, size }) {
  const origin = step.kind === "builtin" ? step.result?.origin : void 0;
  if (origin?.kind === "load" && origin.address === place.address) return origin.pieces;
  return step.memory.piecesAt(place, Number(min(size.min, MAX_BYTES) || 1n), step.known);
}
var spoilsFreePointer = ({ breaches: breaches2 }) => breaches2.some(({ kind }) => kind === "free-pointer");
function contents(extent) {
  const { site, base } = extent;
  const holds2 = ({ source, write, event, from, to, skip = 0 }) => {
    if (source === "unwritten") return !event || base.term.id > event.time ? "nothing" : "unknown";
    if (write?.step?.kind === "builtin") return "stored";
    if (write?.step && DEEDS["run unseen code"](write.step)) return "unknown";
    const isPointer2 = write?.content.kind === "word" && write.address.value === FREE_POINTER && skip + to - from === 32;
    if (isPointer2) return findBefore(site.step, spoilsFreePointer) ? "unknown" : "leftovers";
    return source === "written" && write?.content.kind === "solidity" ? "leftovers" : "unknown";
  };
  return piecesOf(extent).map((piece) => ({
    from: piece.from,
    to: piece.to,
    holds: holds2(piece),
    writer: piece.write?.step && site.at(piece.write.step)
  }));
}
function zeroSlotWriter(site) {
  const step = zeroSlotClobber(site.step)?.step;
  return step && site.at(step);
}
function bytesTakenBy(load2) {
  const { result } = load2;
  const isInLoop = symbolsOf(load2.arg(0).term).some(isIteration);
  const matters2 = ({ kind, via }) => kind !== "memory" && !(kind === "stored" && isInLoop && via.length === 0);
  return result && usedBytes(result, usesOf(result, { anywhere: isInLoop }).filter(matters2));
}
var isCutToSize = ({ result }) => (result ? usesOf(result, { through: [] }) : []).some(
  ({ site, other: other2 }) => other2.constant === void 0 && (site.is("and", "shr", "shl", "byte") || site.is("or") && other2.nature === "computed" && other2.bits === MAX_WORD)
);
function temporary2(query) {
  const loads = query.facts.builtins("mload").filter(({ step }) => step.args[0]?.value !== FREE_POINTER);
  return [...consumedExtents(query), ...loads.flatMap(({ step, run }) => extentsOf(query.siteOf(step, run)))].filter(
    ({ site, area, place: { address } }) => site.block && (area === "low" ? address.value !== void 0 : area === "free" && baseOf(address))
  );
}
var temporaryReads = (query) => query.once(temporary2);
function overwrittenIn(extent) {
  const { site } = extent;
  const pieces = piecesOf(extent);
  const isLoad = site.is("mload");
  if (isLoad && pieces.length > 1) return void 0;
  const found = pieces.flatMap((piece) => storeBeneath(piece, extent) ?? [])[0] ?? (isLoad || pieces[0]?.source === "written" ? void 0 : reuseOnSomePath(extent));
  return found && (!isLoad || bytesTakenBy(site)) ? { stored: site.at(found.stored), reuse: site.at(found.reuse) } : void 0;
}
function storeBeneath(top, { site: { step }, place, area }) {
  const isForeign2 = ({ write }) => write?.content.kind === "solidity" || area === "low" && !!write && write.address.hi < FREE_POINTER && depthOf(write.step) > depthOf(step);
  let [piece, reuse] = [top, void 0];
  for (let depth2 = 0; piece?.write?.step && isForeign2(piece) && depth2 < MAX_REUSES; depth2++) {
    if (piece.source === "written") reuse = piece.write.step;
    const beneath = piece.write.step.memory.pieces(
      offsetBy(place.address, BigInt(top.from)),
      top.to - top.from,
      step.known
    );
    piece = beneath.find(({ write }) => write?.step);
  }
  const stored = piece?.write?.step;
  if (!reuse || stored?.kind !== "builtin") return void 0;
  const isMeant = area !== "low" || stored.frame?.callable === step.frame?.callable;
  return isMeant && (piece?.source === "written" || reuse.kind === "solidity") ? { stored, reuse } : void 0;
}
var depthOf = (step) => step?.frame?.calls.length ?? 0;
function reuseOnSomePath({ site: { step }, place, area }) {
  if (area !== "free" || step.breaches.length === 0) return void 0;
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

// src/query/memory/bounds.ts
var isAtMost = ({ term, site }, other2) => site.step.known.provesAtMost(term, other2.term);
var variablesIn2 = ({ term, site }) => sourcesIn(site.run).inputsOf(term).flatMap((symbol2) => isPointer(symbol2) || isChoice2(symbol2) ? [] : site.value(symbol2));
var isChoice2 = ({ origin }) => origin?.kind === "narrowed" || origin?.kind === "merged" && !!origin.alternatives;
function harmOf({ site }) {
  const loaded = site.is("mload") ? site.result : void 0;
  return { then: [...loaded ? [actsOn(loaded)] : [], ...site.canSucceed ? [succeeds2] : []] };
}
var inFirstIteration = (value) => symbolsOf(value.term).flatMap((symbol2) => {
  const [first] = symbol2.origin?.kind === "merged" && symbol2.origin.loop ? symbol2.inputs : [];
  const isAdvance = symbol2.inputs.some(
    ({ linear }) => first && factorOf(linear, symbol2) !== 0n && first.linear.parts.some(({ atom }) => factorOf(linear, atom) !== 0n)
  );
  return first ? [[value.site.value(symbol2), isAdvance ? 0n : value.site.value(first)]] : [];
});
var laterReadingsOf = ({ model }, { term, site }) => model.lengths.flatMap((each) => each.id > term.id && each.origin?.kind === "object-length" ? site.value(each) : []);
function attemptToBound({ offset, size, mode }, object) {
  const { length } = object;
  const own = length ? [...variablesIn2(length), ...laterReadingsOf(object, length)] : [];
  const isOwn = (value) => own.some((each) => each.is(value));
  const variables = [offset, size].flatMap(variablesIn2);
  const others = variables.filter((each) => !isOwn(each));
  if (variables.some(({ term }) => term.origin?.kind === "merged")) return void 0;
  if (length && chooser(length) === "sender" && variables.every((each) => isChosenBy(each, "sender"))) return "before";
  if (others.length === 0) {
    const isSized = !length || own.length === 0 || length.min > 1n || length.max < 32n;
    return object.source !== "built" && (isSized || mode === "write" && variables.length > 0) ? "before" : void 0;
  }
  const relates = (test, index) => {
    const tested = variablesIn2(test);
    const isOnSizes = tested.every(({ nature }) => nature !== "loaded");
    return isOnSizes && tested.some((each) => each.is(index)) && (own.length === 0 || tested.some(isOwn));
  };
  const attempts = others.map((index) => {
    const isClamped = offset.dependsOn((part) => part.isTruth && relates(part, index));
    const tests = guardsOn(index).filter(({ kind, subject }) => kind === "test" && relates(subject, index));
    return isClamped || tests.some(({ isBefore }) => isBefore) ? "before" : tests.length > 0 ? "after" : void 0;
  });
  return attempts.includes(void 0) ? void 0 : attempts.includes("after") ? "after" : "before";
}
function overrunOf2(extent) {
  const { site, object, offset, size, place, mode } = extent;
  const { step, run } = site;
  const isOwnCode = site.callers.length === 0 || site.isWholeCall && site.owner?.visibility === "private";
  const attempt = object && isOwnCode ? attemptToBound(extent, object) : void 0;
  if (!object || !attempt || step.kind !== "builtin") return void 0;
  if (leavesOnPurpose({ step, run, place: { ...place, mode } }, object.model)) return void 0;
  if (object.model.lengths.length > 1 && guardsOn(object.length ?? offset).some(({ kind }) => kind === "unseen"))
    return void 0;
  const used = site.is("mload") ? bytesTakenBy(site) : { from: 0n, to: size };
  if (!used || site.is("mload") && isCutToSize(site)) return void 0;
  const hasPadding = object.stride === 1n && (object.model.padded || mode === "read" && !site.is("mload"));
  const room = hasPadding ? object.size().op("add", 31n).op("and", ~31n) : object.size();
  const first = object.stride && offset.term.linear.constant >= 32n ? 32n : 0n;
  const [start, end] = [offset.op("add", used.from), offset.op("add", used.to)];
  const when2 = end.op("gt", room).op("or", start.op("slt", first)).op("and", size.op("gt", 0n));
  const counters = attempt === "after" ? variablesIn2(offset).filter(({ term }) => isIteration(term)) : [];
  const { length } = object;
  const shown2 = show(site, {
    ...harmOf(extent),
    given: length && attempt === "after" ? laterReadingsOf(object, length).map((later) => [later, length]) : [],
    when: counters.reduce((all4, counter) => all4.op("and", counter.op("iszero")), when2)
  });
  return site.isWholeCall && shown2?.evidence !== "path" ? void 0 : shown2;
}
function underflowOf({ site, object, offset }) {
  const [taken, ...others] = offset.term.linear.parts;
  const origin = taken && taken.factor < 0n && others.length === 0 ? taken.atom.origin : void 0;
  if (!taken || !object || origin?.kind !== "object-length" || origin.object === object.model) return void 0;
  const length = site.value(taken.atom);
  return guardsOn(length).some(({ kind, isBefore }) => isBefore && kind !== "flag") ? void 0 : length;
}
function indexesFromZero(extent) {
  const { site, object, offset, mode } = extent;
  if (!object?.stride || offset.constant !== void 0 || offset.term.linear.constant !== 0n || offset.min > 0n)
    return void 0;
  if (variablesIn2(offset).every(({ nature }) => nature === "size"))
    return mode === "write" && site.callers.length === 0 && !borrows(site) && object.stride === 32n ? show(site, { when: offset.op("iszero") }) : void 0;
  const given = inFirstIteration(offset);
  const isIndex = object.model.lengths.some(
    (length) => isAtMost(offset.op("add", 33n), object.size(site.value(length)))
  );
  const isSearch = given.length > 0 && object.stride === 32n;
  if (!isIndex && !isSearch) return void 0;
  return show(site, { ...isIndex ? {} : { ...harmOf(extent), given }, when: offset.op("iszero") });
}
function stopsAtCount({ site, object, offset }) {
  const counter = offset.term.linear.parts.find(({ atom, factor }) => isIteration(atom) && factor === 32n)?.atom;
  return (counter ? testsSince(site.step.known) : []).some(({ term, truth }) => {
    const room = truth && term.operator === "lt" ? minus(term.input(1).linear, term.input(0).linear) : void 0;
    return room && counter && factorOf(room, counter) === -32n && object?.model.lengths.some((each) => factorOf(room, each) === 1n);
  });
}

// src/query/memory/lifetime.ts
function liveAfter(site, from) {
  const since = (from && baseOf(from.term)?.id) ?? 0;
  const isHit = ({ fresh: fresh2, time }) => fresh2 && time > since && time < (site.step.visit?.time ?? 0);
  const use = nextUse(site.step, isHit);
  const object = use && objectUsedBy(use, isHit);
  return object && { object: new HeapObject(object, site), use: site.at(use) };
}
function exposureOf2({ step, run }, { model }) {
  const pointer = step.visit?.pointer.origin;
  if (pointer?.kind !== "free-pointer" || (pointer.object ?? model) !== model) return true;
  const exposure = exposureOf(step, run, (other2) => other2 === model);
  return exposure !== void 0 && !(exposure.reuse && isUnfollowed(exposure.reuse));
}
var isLengthTrusted2 = ({ step, run }, assignment) => step.breaches.some(
  (breach) => breach.kind === "reference" && breach.span === assignment && isLengthTrusted({ step, run, breach })
);
function fateOfWord(exit, word) {
  const { run, root: root2, query } = exit;
  const restores = ({ step }) => isBuiltin(step, "mstore") && step.args[0]?.value === word;
  const isUnseen = ({ step }) => isUnfollowed(step);
  const goesElsewhere = isJudgedAlone(exit) && !query.unit?.callables.some(({ callees }) => root2 && callees.includes(root2));
  const needs = (site) => site.is("finish") && goesElsewhere || (word === FREE_POINTER ? needsFreePointer(site) : mayMeetEmptyArray(site));
  const use = reach(exit, {
    to: (site) => !isUnseen(site) && needs(site),
    unless: (site) => restores(site) || isUnseen(site)
  });
  if (use) return word !== FREE_POINTER && reach(exit, { to: restores }) ? "may be used" : "used";
  const mayNeed = (site) => isUnseen(site) || (site.is("finish") ? !run.external || site.args.length > 0 : site.name === "revert" && !site.isBuiltin);
  return reach(exit, { to: mayNeed, unless: restores }) ? "may be used" : "unused";
}
function needsFreePointer({ step, run }) {
  if (step.kind === "finish") return run.external && step.results.length > 0;
  if (step.kind !== "solidity") return loadsFreePointer(step);
  return step.what !== "revert" && (step.effects.allocates || step.effects.usesFreeMemory);
}
function mayMeetEmptyArray({ step, owner, root: root2 }) {
  const mayBeEmpty = (term) => {
    const object = objectAt(term);
    return object !== void 0 && (object.mayBeZeroSlot || holdsPointers(object.type));
  };
  if (step.visit) return isBuiltin(step, "mload") && step.args.some(mayBeEmpty);
  const callable = owner ?? root2;
  return operandsOf(step).some(mayBeEmpty) || callable !== void 0 && hasUnassignedArray(callable);
}
var hasUnassignedArray = ({ body, returns }) => [
  ...returns,
  ...statementsIn2(body).flatMap((each) => each.kind === "declare" && !each.value ? each.variables : [])
].some((variable) => variable && isInMemory(variable.type) && strideOf(variable.type) !== void 0);
function firstReadOf(exit, start) {
  const isInArray = (address) => {
    const object = objectAt(baseOf(address) ?? address);
    return object !== void 0 && madeFrom(start.term)(object);
  };
  const readsElement = (term) => symbolsOf(term).some(
    ({ origin }) => origin?.kind === "load" && isInArray(origin.address) && !objectAt(origin.address)
  );
  const read = findAfter(exit.step, (later) => {
    if (later.kind === "branch") return readsElement(later.condition);
    if (later.kind === "enter") return "stop";
    if (later.kind !== "solidity" || later.what === "index" || !later.operands.some(isInArray)) return false;
    return later.what === "store" && later.operands.slice(0, 1).some(readsElement) || "stop";
  });
  return read && exit.at(read);
}
var lasts = (assignment) => !!reach(assignment, {
  to: (later) => later.is("exit"),
  unless: ({ target }) => target === assignment.target,
  inBlock: true
});

// src/query/memory/breaches.ts
function breachOf(query, { step, run, breach }) {
  const site = query.siteOf(step, run);
  const write = "culprit" in breach ? breach.culprit : void 0;
  const spoiling = write?.step && new Extent(site.at(write.step), write, "write");
  const extent = breach.kind === "access" ? new Extent(site, breach.access, breach.access.mode) : spoiling;
  const model = "object" in breach ? breach.object : "reader" in breach ? breach.reader : void 0;
  const value = site.value("value" in breach ? breach.value : extent?.start.term ?? ZERO);
  const object = model ? new HeapObject(model, site) : breach.kind === "access" ? extent?.object : objectOf(value);
  return {
    demand: breach.kind,
    cause: "cause" in breach ? breach.cause : "tooFar" in breach && breach.tooFar ? "too-far" : void 0,
    site,
    span: breach.span,
    value,
    name: "variable" in breach ? breach.variable.name : "name" in breach ? breach.name : object?.model.name ?? "",
    object,
    extent,
    get unbounded() {
      const parts = extent ? [extent.start, extent.size].flatMap(({ term }) => term.linear.parts) : [];
      return parts.map(({ atom }) => site.value(atom)).find(({ term, max: max2 }) => !isPointer(term) && max2 >> 224n !== 0n);
    }
  };
}
var RESERVED_WORDS = {
  "free-pointer": FREE_POINTER,
  "zero-slot": ZERO_SLOT
};
function violationOf2(query, violation) {
  const { how, culprit, resumes: resumes2 } = violation;
  const breach = breachOf(query, violation);
  const { site } = breach;
  const at = (step) => step && site.at(step);
  const exposure = "exposure" in how ? how.exposure : void 0;
  const word = how.kind === "direct" ? RESERVED_WORDS[breach.demand] : void 0;
  const fate = word ? fateOfWord(site, word) : resumes2 ? "may be used" : "unused";
  const source = "input" in how ? how.input : "base" in how ? how.base : exposure?.object.address;
  return {
    ...breach,
    how: how.kind,
    culprit: culprit.kind === "builtin" ? site.at(culprit) : site,
    grounds: groundsOf(violation, breach),
    source: source ? site.value(source) : breach.value,
    use: at("reader" in how ? how.reader : "load" in how ? how.load : exposure?.use),
    reuse: at(exposure?.reuse),
    fate,
    misleadsCompiler: fate !== "unused" && site.block?.annotated === true,
    isSelfInflicted: how.kind === "overrun" && how.needsInput && breach.extent?.mode === "read"
  };
}
function groundsOf({ breach: { witness }, how }, { site, demand, extent }) {
  const inputs = [...witness ?? []].flatMap(
    ([symbol2, word]) => isPointer(symbol2) ? [] : [[site.value(symbol2), word]]
  );
  const reach2 = demand !== "access" && extent ? symbolsOf(extent.size.term).map((each) => site.value(each)) : [];
  const needed = how.kind === "overrun" ? [] : [...inputs.map(([input]) => input), ...reach2];
  const choosers = (how.kind === "wild" ? [site.value(how.input)] : needed).map(chooser);
  return {
    evidence: choosers.includes("internal caller") && how.kind !== "wild" ? "suspected" : "path",
    isPrivileged: choosers.includes("sender") && how.kind === "wild" && isPrivileged(site),
    inputs
  };
}
function shown(query) {
  for (const { breach } of faultsOf(query.facts)) if (breach.gaveUp) query.abandoned.add(breach.span);
  return violationsOf(query.facts).map((each) => violationOf2(query, each));
}
var violations = (query, demand, ...ways) => query.once(shown).filter((each) => (demand === "any" || each.demand === demand) && ways.includes(each.how));
var onlyRevertsWithTooMuch = (query, block) => query.once(shown).every(({ site, extent }) => site.block !== block || extent?.site.is("revert") === true);
var breaches = (query, demand) => faultsOf(query.facts).flatMap((fault) => fault.breach.kind === demand ? breachOf(query, fault) : []);

// src/query/memory/gaps.ts
function gapIn(read) {
  const { site, size } = read;
  const stretches = contents(read);
  const gaps = stretches.filter(({ holds: holds2 }) => holds2 === "nothing" || holds2 === "leftovers");
  if (gaps.length === 0) return void 0;
  const stored = stretches.filter(({ holds: holds2 }) => holds2 === "stored");
  const isPlaceholder = stored.length === 0 && (site.is("revert") || (size.constant ?? 0n) < 32n);
  const used = site.is("mload") ? bytesTakenBy(site) : isPlaceholder ? void 0 : { from: 0, to: Infinity };
  const gap = used && gaps.find(({ from, to }) => from < used.to && to > used.from);
  if (!gap || stored.length === 0 && !gap.writer && mayBePrepared(read)) return void 0;
  if (findBefore(site.step, (step) => step.kind === "builtin" && step.write?.region.kind === "unknown"))
    return void 0;
  return {
    ...gap,
    isBetweenStores: stored.some(({ to }) => to <= gap.from) && stored.some(({ from }) => from >= gap.to)
  };
}
function mayBePrepared({ site, start, area }) {
  if (site.isWholeCall || site.is("mload") && area === "free") return false;
  const stores = site.query.builtins("mstore").filter((store2) => store2.sharesBlock(site) && store2.arg(0).is(start));
  return stores.length === 0 || !!reach(site, { to: (later) => stores.includes(later), inBlock: true });
}
function shortCopyIn(read) {
  const { site, start, size, base } = read;
  if (!site.is("mload", "keccak256", ...LOGS) || site.callers.length > 0) return void 0;
  const writeOf2 = (other2) => extentsOf(other2).find((each) => each.mode === "write" && (each.area === "unknown" || each.base.is(base)));
  const copy = reach(site, { to: (earlier) => !!writeOf2(earlier), backwards: true, inBlock: true, nearby: true });
  const copied2 = copy?.is("calldatacopy", "mcopy", "codecopy", "extcodecopy") ? writeOf2(copy) : void 0;
  if (!copy || !copied2 || copied2.size.constant !== void 0 || !isAtOrPast(copied2.start, start)) return void 0;
  const mayFillRest = (other2) => {
    const filled = other2 === copy ? void 0 : writeOf2(other2);
    return other2.does("run unseen code") || !!filled && !isAtOrPast(copied2.start, filled.end);
  };
  const taken = site.is("mload") ? !isCutToSize(site) && bytesTakenBy(site)?.to : size;
  if (!taken || reach(site, { to: mayFillRest, backwards: true })) return void 0;
  const excess = start.op("add", taken).op("sub", copied2.end);
  const shown2 = show(site, { when: excess.op("sgt", 0n), then: [succeeds2] });
  return shown2 && { copy, shown: shown2 };
}
var isAtOrPast = (address, other2) => (address.distanceFrom(other2) ?? -1n) >= 0n;
function pointerAfterAnswer(call) {
  if (!extentsOf(call).some(({ mode, end }) => mode === "write" && end.constant === FREE_POINTER)) return void 0;
  const load2 = reach(call, { to: ({ step }) => loadsFreePointer(step), inBlock: true });
  const uses = load2?.result?.nature === "pointer" ? usesOf(load2.result) : [];
  const isNarrow = uses.some(({ kind, bits }) => kind === "output" && bits < MEMORY_LIMIT);
  const isNoAddress = call.isWholeCall && uses.length > 0 && !uses.some(({ kind }) => kind === "range" || kind === "memory");
  return isNarrow || isNoAddress ? load2 : void 0;
}

// src/analysis/preconditions/clause.ts
var isWord = (type) => (type.kind === "uint" || type.kind === "fixed-bytes") && type.bits === 256;
function quantitiesOf({ parameters }) {
  return parameters.flatMap(({ name, type }, parameter) => {
    const of = (path, held, member) => {
      const isLength2 = strideOf(held) !== void 0 && (isInMemory(held) || isInCalldata(held));
      const place = { parameter, ...member !== void 0 && { member }, isLength: isLength2 };
      return isLength2 || isWord(held) ? [{ name: isLength2 ? `${path}.length` : path, ...place }] : [];
    };
    const members = type.kind === "struct" && isInMemory(type) ? type.members : [];
    return [...of(name, type), ...members.flatMap((member, index) => of(`${name}.${member.name}`, member.type, index))];
  });
}
function holderOf({ parameter, member }, { args, memory, known }) {
  const argument = args[parameter];
  if (!argument || member === void 0) return argument;
  return objectAt(argument) && loadAt(memory, offsetBy(argument, 32n * BigInt(member)), known);
}
function termOf2(quantity, given) {
  const holder = holderOf(quantity, given);
  if (!holder || !quantity.isLength) return holder;
  return objectAt(holder) ? loadAt(given.memory, holder, given.known) : calldataLength(holder);
}
function formOf({ constant: constant2, parts }, given) {
  let form = number(constant2);
  for (const { quantity, factor } of parts) {
    const term = termOf2(quantity, given);
    if (!term) return void 0;
    form = combine(form, given.known.integer(term), factor);
  }
  return form;
}

// src/analysis/preconditions/check.ts
var argumentsOf = ({ step: { memory, known }, args }) => ({ args, memory, known });
var meets = (call, requirement) => requirement.clauses.every((clause) => meetsClause(call, clause, requirement));
function meetsClause(call, clause, { acceptsFreeMemory }) {
  const given = argumentsOf(call);
  const { known, memory } = given;
  const form = formOf(clause.kind === "bound" ? clause.sum : clause.size, given);
  if (clause.kind === "bound") return !!form && known.proves(form);
  const pointer = termOf2(clause.pointer, given);
  if (!pointer || !form || !known.proves(shift(known.integer(pointer), -HEAP_START))) return false;
  const place = placeOf(known, pointer, WORD);
  const access = { ...place, end: plus(place.start, form), mode: clause.mode };
  const region = allowedRegion(access, known, { pointer: lowWord(memory, 64, known), reserved: call.step.reserved });
  if (region?.kind === "free") return acceptsFreeMemory && known.proves(shift(negate(access.end), 1n << 200n));
  if (region?.kind !== "object" || clause.mode === "read") return region !== void 0;
  const { address, stride, type } = region.object;
  return !holdsPointers(type) && known.proves(shift(minus(access.start, address.linear), stride ? -32n : 0n));
}
function breakageOf(call, block, { clauses }) {
  for (const clause of clauses) {
    const room = clause.guard === "related" ? void 0 : roomOf(call, clause);
    const at = call.step.kind === "call" ? breachAfter(call, block) : clause.guard === "none" ? call.step : void 0;
    const witness = room && showNegative(call, room, at);
    if (witness) return { clause, witness };
  }
  return void 0;
}
function roomOf(call, clause) {
  const given = argumentsOf(call);
  if (clause.kind === "bound") {
    const objects = clause.sum.parts.flatMap(({ quantity }) => objectAt(holderOf(quantity, given) ?? WORD) ?? []);
    const isExact = clause.sum.parts.every(({ quantity }) => {
      const object2 = objectAt(holderOf(quantity, given) ?? WORD);
      return !object2 || object2.lengths.some((length) => length === termOf2(quantity, given));
    });
    const form = isExact && !objects.some(mayHaveSpareRoom) ? formOf(clause.sum, given) : void 0;
    return form && shift(form, clause.slack);
  }
  const [pointer, size] = [termOf2(clause.pointer, given), formOf(clause.size, given)];
  if (!pointer || !size) return void 0;
  const end = plus(given.known.integer(pointer), size);
  const object = objectAt(baseOf(pointer) ?? WORD);
  const [capacity] = object?.fresh && object.lengths.length <= 1 ? object.sizes(given.known, true) : [];
  if (object) return capacity && minus(plus(object.address.linear, capacity), end);
  const range = call.step.reserved.findLast(({ start }) => given.known.proves(minus(pointer.linear, start)));
  return range && given.known.proves(shift(minus(range.end, pointer.linear), -1n)) ? minus(range.end, end) : void 0;
}
function breachAfter({ step }, block) {
  const depth2 = step.frame?.calls.length ?? 0;
  return findAfter(
    step,
    (later) => (later.frame?.calls.length ?? 0) > depth2 ? later.visit?.block === block && later.breaches.length > 0 : "stop"
  );
}
var NEAR_MISS = 32n;
function showNegative(call, room, at) {
  if (!at) return void 0;
  const loose = shift(room, NEAR_MISS);
  const isGuarded = call.step.known.proves(loose) && !Knowledge.empty.proves(loose);
  const isFree = (symbol2) => isCallerPicked(symbol2) || isIteration(symbol2) || isGuarded && (isLength(symbol2) || symbol2.origin?.kind === "parameter");
  const witness = findWitness(at.known, shift(negate(room), -1n), isFree);
  if (!witness || endsEarlier(witness)) return void 0;
  const inputs = [...witness.keys()].filter((symbol2) => isCallerPicked(symbol2) && !isLength(symbol2));
  return inputs.length === 0 || reachesUntested({ step: at, run: call.run }, "end", inputs) ? witness : void 0;
}

// src/analysis/preconditions/guess.ts
var MAX_DEPTH6 = 4;
var NARROW = 0x400n;
var WORD2 = 32n;
var unwrapped = ({ constant: constant2, parts }) => parts.reduce((form, { atom, factor }) => combine(form, atom.linear, factor), number(constant2));
var Guesser = class {
  constructor(root2, run) {
    this.run = run;
    const given = { ...run.entry, known: Knowledge.empty };
    for (const quantity of quantitiesOf(root2)) {
      const term = termOf2(quantity, given);
      if (term && !this.quantities.has(term)) this.quantities.set(term, quantity);
      this.holders.add(holderOf(quantity, given));
    }
  }
  run;
  quantities = /* @__PURE__ */ new Map();
  holders = /* @__PURE__ */ new Set();
  /** A later breach may only follow from an earlier one, but the first has to be explained. */
  clausesFor(block, steps) {
    const guessFor = (isOwn) => {
      const clauses = [];
      for (const step of steps.filter(({ frame }) => isOwn === !frame?.calls.length)) {
        for (const breach of step.breaches) {
          const found = breach.kind === "not-understood" ? this.forCalldata(block) : this.forBreach(step, breach);
          clauses.push(...found.length > 0 ? found : this.forLoop(breach));
          if (clauses.length === 0) return [];
        }
      }
      return clauses;
    };
    const own = guessFor(true);
    return own.length > 0 ? own : guessFor(false);
  }
  /** A loop that tests after its body runs away if it is asked for no iteration at all. */
  forLoop(breach) {
    const counters = breach.kind === "access" ? symbolsOf(breach.access.address).filter(isIteration) : [];
    const counts = counters.flatMap((counter) => {
      const backs = counter.origin?.kind === "iterations" ? counter.origin.backs ?? [] : [];
      const tests = backs.flatMap((back) => testsSince(back)).map(({ term }) => symbolsOf(term));
      return tests.filter((symbols) => symbols.includes(counter)).flat();
    });
    return [...new Set(counts)].flatMap((count) => {
      const quantity = this.quantities.get(count);
      const parts = quantity ? [{ quantity, factor: 1n }] : [];
      return quantity ? [{ kind: "bound", sum: { constant: -1n, parts }, slack: 0n, guard: "related" }] : [];
    });
  }
  /** Assembly can give a calldata array any length, and a block may be safe for all but those that no decoder passes. */
  forCalldata({ references }) {
    return [...this.quantities.values()].flatMap((quantity) => {
      const sum3 = { constant: MEMORY_LIMIT - 1n, parts: [{ quantity, factor: -1n }] };
      return references.get(quantity.name)?.suffix === "length" ? [{ kind: "bound", sum: sum3, slack: 0n, guard: "related" }] : [];
    });
  }
  forBreach(step, breach) {
    switch (breach.kind) {
      case "access":
        return this.forAccess(step, breach.access);
      case "length": {
        const [length] = breach.object.lengths;
        return length ? this.bounds([minus(length.linear, breach.value.linear)], step.known) : [];
      }
      case "free-pointer":
        return breach.certain || !symbolsOf(breach.value).some(isPointer) ? [] : this.small(breach.value, step.known);
      case "reference":
        return breach.cause === "undersized" ? this.small(breach.value, step.known) : [];
      default:
        return [];
    }
  }
  forAccess(step, access) {
    const { address, size, region } = access;
    const { known } = step;
    const end = plus(address.linear, size.linear);
    switch (region.kind) {
      case "object":
        return this.forObject(step, access, region.object);
      case "low":
        return this.bounds([shift(negate(end), HEAP_START)], known);
      case "free":
        return this.small(address, known);
      default:
        return this.forPointer(access, end, known);
    }
  }
  forObject(step, access, object) {
    const base = object.address.linear;
    const [size] = object.sizes(Knowledge.empty, false).slice(-1);
    if (!size) return [];
    const within = ({ start, end }, known, slack) => [
      ...this.bounds([minus(plus(base, size), unwrapped(end))], known, slack),
      ...this.bounds([minus(unwrapped(start), base)], known)
    ];
    const demands = isBuiltin(step, "mload") ? demandsOnSurplus(step, this.flowOf(step)) : void 0;
    if (!demands || step.kind !== "builtin") return within(access, step.known, 0n);
    return demands.flatMap((demand) => {
      const part = partsNeeded(step, demand).at(-1);
      return part ? within(part, demand.known, object.stride === 1n && isRawWord(demand) ? WORD2 - 1n : 0n) : [];
    });
  }
  flows = /* @__PURE__ */ new Map();
  flowOf({ visit }) {
    const flow = this.flows.get(visit) ?? new Flow(this.run.steps.filter((step) => step.visit === visit));
    this.flows.set(visit, flow);
    return flow;
  }
  forPointer({ address, mode }, end, known) {
    if (address.linear.parts.some(({ atom: atom2 }) => atom2.operator !== "symbol" && known.range(atom2).hi > MEMORY_LIMIT))
      return [];
    const { atom } = address.linear.parts.find((part) => part.factor === 1n && this.quantities.get(part.atom)?.isLength === false) ?? {};
    const pointer = atom && this.quantities.get(atom);
    const lack = atom && this.overQuantities(minus(single(atom), end), known, MAX_DEPTH6);
    if (!atom || !pointer || !lack || lack.parts.some(({ factor }) => factor > 0n) || lack.constant > 0n) return [];
    if (factorOf(lack, atom) !== 0n) return [];
    return [
      { kind: "memory", pointer, size: this.sumOf(negate(lack)), mode, guard: this.guardOn(single(atom), known) }
    ];
  }
  /** Sizes and offsets that gas could pay for do not wrap. */
  small(value, known) {
    const wide = symbolsOf(value).filter(
      (symbol2) => this.quantities.has(symbol2) && known.range(symbol2).hi > LENGTH_LIMIT
    );
    return this.bounds(
      wide.map((symbol2) => shift(negate(single(symbol2)), MEMORY_LIMIT - 1n)),
      known,
      MEMORY_LIMIT << 200n
    );
  }
  bounds(goals, known, slack = 0n) {
    return goals.flatMap((goal) => {
      const exact = known.proves(goal) ? void 0 : this.overQuantities(goal, known, MAX_DEPTH6);
      const form = exact && tighten(exact);
      if (!form || Knowledge.empty.proves(form) || !this.isSensible(form)) return [];
      return [{ kind: "bound", sum: this.sumOf(form), slack, guard: this.guardOn(form, known) }];
    });
  }
  /** That an array is short enough to skip the access, or that a count is zero, is no contract that anyone means. */
  isSensible({ constant: constant2, parts }) {
    if (parts.some(({ factor }) => factor > 0n)) return true;
    return constant2 > 0n && parts.some(({ atom }) => !isLength(atom) || atom.hi > LENGTH_LIMIT);
  }
  /** How the function's own code bears on a form that must not be negative. A loop's test bounds only its counter. */
  guardOn({ parts }, known) {
    const tested = testsSince(known).map(({ term }) => symbolsOf(term));
    const isTested = (atom) => tested.some((each) => each.includes(atom) && !each.some(isIteration));
    const isLoaded = (atom) => isLength(atom) && this.run.steps.some((step) => isBuiltin(step, "mload") && step.result === atom);
    if (parts.some(({ atom, factor }) => isTested(atom) || factor > 0n && isLoaded(atom))) return "related";
    return tested.length === 0 ? "none" : "unrelated";
  }
  /** A form over quantities alone that, where it is not negative, keeps the goal so. */
  overQuantities(goal, known, depth2) {
    const part = goal.parts.findLast(({ atom: atom2 }) => !this.quantities.has(atom2));
    if (!part) return goal;
    if (depth2 === 0) return void 0;
    const { atom, factor } = part;
    const { lo, hi } = known.range(atom);
    const atWorst = () => this.overQuantities(
      shift(combine(goal, single(atom), -factor), factor * (factor > 0n ? lo : hi)),
      known,
      depth2 - 1
    );
    if (hi - lo <= NARROW) return atWorst();
    establishLaws(atom);
    for (const fact of [...known.facts.map(unwrapped).reverse(), ...atom.laws ?? []]) {
      const weight = factorOf(fact, atom);
      if (weight * factor <= 0n || abs(factor) % abs(weight) !== 0n) continue;
      const rest = this.overQuantities(combine(goal, fact, -factor / weight), known, depth2 - 1);
      if (rest) return rest;
    }
    if (factor > 0n) return this.holders.has(atom) ? void 0 : atWorst();
    const isCounter = isIteration(atom) || atom.origin?.kind === "merged";
    return isCounter && lo === 0n ? this.overQuantities(combine(goal, single(atom), -factor), known, depth2 - 1) : void 0;
  }
  sumOf({ constant: constant2, parts }) {
    return {
      constant: constant2,
      parts: parts.flatMap(({ atom, factor }) => {
        const quantity = this.quantities.get(atom);
        return quantity ? [{ quantity, factor }] : [];
      })
    };
  }
};
function isRawWord({ step }) {
  if (step.kind !== "exit") return isBuiltin(step, "mstore", "sstore", "tstore");
  const references = [...step.visit?.block?.references.values() ?? []];
  return references.some(
    ({ variable: { type, kind } }) => kind !== "parameter" && type.kind === "fixed-bytes" && type.bits === 256
  );
}

// src/analysis/preconditions/text.ts
var conditionText = (clauses) => clauses.map(clauseText).join(" and ");
var LARGEST_DECIMAL = 9999n;
var numberText = (value) => value > LARGEST_DECIMAL ? `0x${value.toString(16)}` : `${value}`;
function sideText({ constant: constant2, parts }, sign) {
  const summands = parts.filter(({ factor }) => factor * sign > 0n).map(
    ({ quantity, factor }) => factor === sign ? quantity.name : `${numberText(factor * sign)} * ${quantity.name}`
  );
  if (constant2 * sign > 0n) summands.push(numberText(constant2 * sign));
  return summands.join(" + ") || "0";
}
function clauseText(clause) {
  if (clause.kind === "memory") {
    const { pointer, size } = clause;
    const bytes = size.parts.length === 0 ? sideText(size, 1n) : `\`${sideText(size, 1n)}\``;
    return `\`${pointer.name}\` points to ${bytes} reserved ${bytes === "1" ? "byte" : "bytes"}`;
  }
  const { sum: sum3 } = clause;
  if (sum3.parts.every(({ factor }) => factor > 0n)) return `\`${sideText(sum3, 1n)} >= ${sideText(sum3, -1n)}\``;
  if (sum3.constant !== -1n) return `\`${sideText(sum3, -1n)} <= ${sideText(sum3, 1n)}\``;
  const strict = { ...sum3, constant: 0n };
  return `\`${sideText(strict, -1n)} < ${sideText(strict, 1n)}\``;
}

// src/analysis/preconditions/infer.ts
var MAX_ROUNDS = 3;
var MAX_DOUBTED = 8;
var MAX_CLAUSES = 4;
var takesPrecondition = ({ kind, visibility, parameters }) => kind === "function" && visibility !== "external" && parameters.length > 0;
var ownSteps = (run, block) => run.steps.filter(({ visit, frame }) => visit?.block === block && frame?.calls.length === 0);
function stepsBehind(run, block) {
  const own = new Set(ownSteps(run, block));
  const end = run.steps.findLastIndex((step) => own.has(step));
  return run.steps.slice(0, end + 1).filter((step) => own.has(step) || step.frame?.calls.length);
}
function inferRequirement(program, block, plain) {
  const { owner } = block;
  const doubted = new Set(ownSteps(plain, block).flatMap((step) => step.breaches.length > 0 ? step.span : []));
  if (ownSteps(plain, block).some(({ breaches: breaches2 }) => breaches2.some(isUnconditional))) return void 0;
  if (doubted.size > MAX_DOUBTED) return void 0;
  let clauses = [];
  let run = plain;
  for (let round = 0; round < MAX_ROUNDS && doubted.size > 0; round++) {
    const before = conditionText(clauses);
    clauses = new Guesser(owner, run).clausesFor(block, stepsBehind(run, block)).reduce(including, clauses);
    const condition = conditionText(clauses);
    if (condition === before || clauses.length > MAX_CLAUSES) return void 0;
    const assumed = clauses;
    run = runCallable(program, owner, false, {
      assume: (args, state) => {
        for (const clause of assumed) assume(clause, args, state);
      }
    });
    const steps = ownSteps(run, block);
    const reached = new Set(steps.map(({ span }) => span));
    if (run.exhausted || run.speculative || [...doubted].some((span) => !reached.has(span))) return void 0;
    if (steps.every(({ breaches: breaches2 }) => breaches2.length === 0))
      return { clauses, condition, acceptsFreeMemory: !run.steps.some(mayAllocate) };
  }
  return void 0;
}
function isUnconditional(breach) {
  if (breach.kind === "access")
    return breach.cause === "fixed-address" || breach.cause === "before-object" && breach.access.mode === "read";
  if (breach.kind === "reference") return ["constant", "pointers", "overlap"].includes(breach.cause);
  return breach.kind === "budget";
}
var mayAllocate = (step) => step.kind === "solidity" ? step.effects.allocates : step.kind === "builtin" && step.write?.region.kind === "low" && step.write.address.hi + step.write.size.hi > 0x40n;
var haveSameParts = (a, b) => a.parts.length === b.parts.length && a.parts.every(
  ({ quantity, factor }) => b.parts.some((other2) => other2.quantity.name === quantity.name && other2.factor === factor)
);
function united(a, b) {
  if (a.kind === "bound" && b.kind === "bound" && haveSameParts(a.sum, b.sum))
    return b.sum.constant < a.sum.constant ? b : a;
  if (a.kind !== "memory" || b.kind !== "memory" || a.pointer.name !== b.pointer.name) return void 0;
  const size = { ...a.size, constant: max(a.size.constant, b.size.constant) };
  const [mode, { guard }] = [a.mode === "write" ? a.mode : b.mode, a.size.constant < b.size.constant ? b : a];
  return haveSameParts(a.size, b.size) ? { ...a, size, mode, guard } : void 0;
}
function including(clauses, added2) {
  const isNew2 = clauses.every((clause) => !united(clause, added2));
  return isNew2 ? [...clauses, added2] : clauses.map((clause) => united(clause, added2) ?? clause);
}
function assume(clause, args, state) {
  const given = { args, memory: state.memory, known: state.known };
  const form = formOf(clause.kind === "bound" ? clause.sum : clause.size, given);
  if (!form) return;
  if (clause.kind === "bound") {
    state.learn(form);
    return;
  }
  const start = termOf2(clause.pointer, given)?.integer;
  if (!start) return;
  const end = plus(start, form);
  state.learn(shift(start, -HEAP_START));
  state.learn(shift(negate(end), POINTER_LIMIT));
  state.reserved = [...state.reserved, { start, end, since: BORROWED, readOnly: clause.mode === "read" }];
}

// src/analysis/preconditions/sites.ts
function sitesOf(facts) {
  const own = facts.solidity?.unit.callables ?? [];
  const seen = executedSites(facts, new Set(own));
  const unseen = own.flatMap((caller) => {
    const isSeen = (callee) => seen.some((site) => site.caller === caller && site.callee === callee);
    const isCut = facts.runs.some(({ root: root2, exhausted }) => root2 === caller && exhausted);
    const callees = [
      ...caller.callees.filter((callee) => callee.blocks.length > 0 && (isCut || !isSeen(callee))),
      ...caller.mentions,
      ...caller.escapes || overrides(caller) ? [caller] : []
    ];
    return [...new Set(callees)].map((callee) => ({ span: caller.span, caller, callee, calls: [] }));
  });
  return [...seen, ...unseen];
}
var overrides = ({ contract, overrideKey }) => !!contract?.linearization.slice(1).some((base) => base.callables.some((each) => each.overrideKey === overrideKey));
function executedSites(facts, own) {
  const sites = /* @__PURE__ */ new Map();
  const add2 = (at, callee, args) => {
    const { span, frame } = at.step;
    if (!frame || !own.has(frame.callable) || callee.blocks.length === 0) return;
    const site = sites.get(span) ?? { span, caller: frame.callable, callee, calls: [] };
    if (site.callee === callee) site.calls.push({ ...at, args });
    sites.set(span, site);
  };
  for (const at of facts.steps("call")) add2(at, at.step.callee, at.step.args);
  for (const at of facts.steps("solidity")) {
    const { what, expression, operands } = at.step;
    if (what === "internal-call" && expression?.kind === "internal-call") add2(at, expression.callee, operands);
  }
  return [...sites.values()];
}

// src/analysis/preconditions/index.ts
function requirementsIn(program, blocks, run) {
  return new Map(
    blocks.flatMap((block) => {
      const requirement = inferRequirement(program, block, run);
      return requirement ? [[block, requirement]] : [];
    })
  );
}
var ownRequirements = perFacts((facts) => {
  const program = facts.solidity?.program;
  const exposed = new Set(
    faultsOf(facts).flatMap(
      ({ run, step }) => run.external && step.visit?.block?.owner === run.root ? step.visit?.block : []
    )
  );
  const isOpen = (block) => !exposed.has(block) && ["unproved", "violated"].includes(verdicts(facts).get(block)?.kind ?? "");
  return new Map(
    facts.runs.flatMap(
      (run) => program && run.root && !run.external && takesPrecondition(run.root) ? [...requirementsIn(program, run.root.blocks.filter(isOpen), run)] : []
    )
  );
});
var requirementsOf = perFacts(
  (facts) => new Map([...ownRequirements(facts)].filter(([block]) => verdicts(facts).get(block)?.kind === "unproved"))
);
var alone = /* @__PURE__ */ new WeakMap();
function preconditionsOf(program, callable) {
  let requirements = alone.get(callable);
  if (!requirements) {
    const blocks = takesPrecondition(callable) ? callable.blocks.filter(({ body }) => body && survey(body).touchesMemory) : [];
    requirements = blocks.length > 0 ? requirementsIn(program, blocks, runCallable(program, callable, false)) : /* @__PURE__ */ new Map();
    alone.set(callable, requirements);
  }
  return requirements;
}
var callsOf = perFacts((facts) => {
  if (!facts.solidity) return [];
  const { program, unit } = facts.solidity;
  return sitesOf(facts).flatMap((site) => {
    const { span, callee } = site;
    const isOwn = callee.span.source === unit.name;
    const requirements = isOwn ? ownRequirements(facts) : preconditionsOf(program, callee);
    return callee.blocks.flatMap((block) => {
      const requirement = requirements.get(block);
      if (!requirement) return [];
      const checked = { span, callee, block: block.span, condition: requirement.condition };
      if (isMetAt(site, requirement, facts)) return [{ ...checked, outcome: "met" }];
      for (const call of site.calls.toSorted((a, b) => Number(b.run.external) - Number(a.run.external))) {
        const breakage = meets(call, requirement) ? void 0 : breakageOf(call, block, requirement);
        if (!breakage) continue;
        const at = { step: call.step, run: call.run };
        return [
          { ...checked, outcome: "broken", broken: conditionText([breakage.clause]), witness: breakage.witness, at }
        ];
      }
      return [{ ...checked, outcome: "not-shown" }];
    });
  });
});
function isMetAt({ caller, calls }, requirement, facts) {
  const isAlone = ({ run, step }) => run.root === caller && step.frame?.calls.length === 0;
  const allMeet = (some) => some.length > 0 && some.every((call) => !call.run.speculative && !call.run.exhausted && meets(call, requirement));
  const proving = calls.filter(({ run }) => !run.contract);
  if (allMeet(proving.filter(isAlone))) return true;
  return allCallersSeen(caller, facts) && allMeet(proving.filter((call) => !isAlone(call)));
}

// src/query/memory/preconditions.ts
var conditionOf = ({ facts }, block) => requirementsOf(facts).get(block)?.condition;
var checkedCalls = ({ facts }) => callsOf(facts).map(({ span, block, outcome }) => ({ span, block, isMet: outcome === "met" }));
function boundsOffset({ facts }, callee, text) {
  const requirements = facts.solidity ? [...preconditionsOf(facts.solidity.program, callee).values()] : [];
  const clause = requirements.flatMap(({ clauses }) => clauses).find((each) => conditionText([each]) === text);
  const parts = clause?.kind === "bound" ? clause.sum.parts : [];
  return parts.some(({ quantity, factor }) => quantity.isLength && factor > 0n) && parts.some(({ factor }) => factor < 0n);
}
function brokenCalls(query) {
  const violating = new Set(violationsOf(query.facts).flatMap(({ step }) => step.frame?.calls ?? []));
  return callsOf(query.facts).flatMap((call) => {
    if (call.outcome !== "broken" || violating.has(call.span) || !boundsOffset(query, call.callee, call.broken))
      return [];
    const { at, span, callee, block, broken, witness } = call;
    const site = query.siteOf(at.step, at.run);
    const inputs = [...witness].flatMap(
      ([symbol2, word]) => isPointer(symbol2) ? [] : [[site.value(symbol2), word]]
    );
    return { site, span, callee: callee.name, block, clause: broken, grounds: { evidence: "suspected", inputs } };
  });
}

// src/query/memory/reservations.ts
function all2(query) {
  return query.facts.steps("exit").flatMap(({ step, run }) => {
    const { visit, memory, known, variables } = step;
    const move = memory.cells[95]?.step;
    if (!visit || move?.visit !== visit || !isBuiltin(move, "mstore") || move.args[0]?.value !== 0x40n) return [];
    const exit = query.siteOf(step, run);
    const start = exit.value(visit.pointer);
    const size = exit.value(lowWord(memory, 64, known)).op("sub", start);
    if (size.constant === 0n) return [];
    const [name = ""] = [...variables].find(([, value]) => value === visit.pointer) ?? [];
    const held = visit.block?.references.get(name)?.variable ?? memberSetTo(visit.pointer, step);
    const holder = held && { name: held.name, type: held.type, isObject: isInMemory(held.type) };
    return { site: exit.at(move), exit, start, size, holder };
  });
}
var reservations = (query) => query.once(all2);
function memberSetTo(address, exit) {
  const store2 = earlierInBlock(
    exit,
    (step) => isBuiltin(step, "mstore") && step.args[1] === address && step.write?.region.kind === "object"
  );
  const write = store2?.kind === "builtin" ? store2.write : void 0;
  const object = write?.region.kind === "object" ? write.region.object : void 0;
  const type = write && object?.typeAt(write.address);
  return object && type && isInMemory(type) ? { name: object.name, type } : void 0;
}
function narrowRoundingIn({
  term,
  site
}) {
  for (const { atom, factor } of term.linear.parts) {
    const masked2 = factor === 32n && atom.operator === "shr" && atom.input(0).value === 5n ? atom.input(1) : void 0;
    const mask = masked2?.operator === "and" ? masked2.input(1).value : void 0;
    if (masked2 && mask && mask < MEMORY_LIMIT / 2n) return { operand: site.value(masked2.input(0)), mask: mask & ~31n };
  }
  return void 0;
}
var isPaidFor = ({ term, site }) => symbolsOf(term).some((symbol2) => reachEitherWay(site, ({ step }) => paysFor(step, symbol2)));
function isBlank({ step: { memory, visit } }) {
  const { event, previous } = memory.history;
  const latest = event.kind === "write" && event.size.value === 32n ? previous?.event : event;
  return (latest?.time ?? 0) < (visit?.time ?? 0);
}
function storePastEnd({ exit, start, size }) {
  if (size.constant === void 0) return void 0;
  return reach(exit, {
    to: (other2) => other2.is("mstore") && other2.arg(0).is(start.op("add", size)) && other2.arg(1).max > 0n,
    unless: (other2) => other2.is("loop") || extentsOf(other2).some(({ mode, area }) => mode === "read" && area === "free"),
    backwards: true,
    inBlock: true
  });
}

// src/query/memory/meaning.ts
var below = (count) => count <= 0 ? 0 : count >= 32 ? ~0 : ~(~0 << count);
var bytesBetween = (from, to) => below(to) & ~below(from);
var bytesWith = (bits) => bits === 0n ? 0 : bytesBetween(32 - Math.ceil(bitLength(bits) / 8), 32 - Math.floor(trailingZeros(bits) / 8));
function meaningOf({ content, address }, site) {
  if (content.kind !== "word" && content.kind !== "byte") return void 0;
  const value = site.value(content.value);
  if (content.kind === "byte") return value.constant ? { value, bytes: below(1), kind: "other" } : void 0;
  const { term, cleaned: cleaned2 } = value;
  const isPointer2 = address.value === 0x40n && (term === site.step.visit?.pointer || term.value === 0x80n || addressIn(value));
  const isZero2 = cleaned2.max === 0n || term.origin?.kind === "returndata-size" && !term.origin.call;
  if (isZero2 || isPointer2 || term.origin?.kind === "load" && isLoadedFrom(term, address)) return void 0;
  const bytes = bytesWith(cleaned2.bits & (1n << BigInt(bitLength(cleaned2.max))) - 1n);
  const kind = isAccount(term) ? "address" : value.type?.kind === "uint" ? "number" : "other";
  return { value, bytes, kind };
}
function isAccount(term) {
  const [part, other2] = term.linear.parts;
  return natureOf(part?.factor === 1n << 96n && !other2 ? part.atom : term) === "account";
}
function isLoss({ bytes, kind }, missing2, isExact) {
  if ((bytes & ~missing2) === 0) return true;
  if (kind === "address") return (bytes & missing2) !== 0;
  return kind === "number" && (isExact || bytes !== ~0) && (bytes & missing2 & bytesBetween(31, 32)) !== 0;
}

// src/query/memory/stores.ts
var MAX_WRITES = 24;
var MAX_STEPS3 = 400;
function lost(query) {
  return consumedExtents(query).flatMap((reader) => {
    const writes2 = writesFor(reader);
    for (const prepared of writes2) {
      const loss = lossOf(reader, prepared, writes2);
      if (loss) return { reader, store: prepared.store, ...loss };
    }
    const latest = isBlank2(reader) ? writes2.find(({ store: store2, write }) => meaningOf(write, store2)) : void 0;
    return latest && isNeverRead(reader, latest) ? { reader, store: latest.store, eraser: void 0, lost: "all" } : [];
  });
}
var lostStores = (query) => query.once(lost);
var isBlank2 = (extent) => extent.site.block !== void 0 && (extent.start.constant ?? FREE_POINTER) + (extent.size.constant ?? FREE_POINTER + 1n) <= FREE_POINTER && contents(extent).every(({ holds: holds2 }) => holds2 !== "stored");
var isNear = (a, b) => a.region.kind === "unknown" || b.region.kind === "unknown" || baseOf(a.address) === baseOf(b.address);
function writesFor({ site, place }) {
  const writes2 = [];
  let [step, forks, isPointerRead] = [site.step, 0, false];
  for (let count = 0; count < MAX_STEPS3 && writes2.length < MAX_WRITES; count++) {
    const [previous, another] = step.previous;
    if (!previous || another || previous.visit !== site.step.visit) break;
    step = previous;
    if (step.kind === "branch" || step.kind === "switch") forks++;
    if (step.kind !== "builtin") continue;
    const { read, write } = step;
    if (loadsFreePointer(step)) isPointerRead = true;
    else if (read && isNear(read, place)) break;
    if (write && isNear(write, place) && !(isPointerRead && write.address.value === FREE_POINTER))
      writes2.push({ store: site.at(step), write, forks });
  }
  return writes2;
}
function covered(word, { start, end }) {
  const [from, to] = [gapBetween(word.start, start), gapBetween(word.start, end)];
  return from === void 0 || to === void 0 ? 0 : bytesBetween(from, to);
}
var erasersOf = (prepared, all4, bytes) => all4.slice(0, all4.indexOf(prepared)).filter(({ forks, write }) => forks === prepared.forks && covered(prepared.write, write) & bytes);
var erasedOf = (word, erasers) => erasers.reduce((bytes, { write }) => bytes | covered(word, write), 0);
function lossOf(reader, prepared, all4) {
  const { site, place } = reader;
  const { store: store2, write } = prepared;
  const [from, to] = [gapBetween(write.start, place.start), gapBetween(write.start, place.end)];
  if (write.content.kind === "copy") {
    const isCut = (gapBetween(place.end, write.end) ?? 0) > 0 && write.size.value === void 0 && (from ?? 0) < 0;
    return isCut && isNeverRead(reader, prepared) ? { eraser: void 0, lost: "part" } : void 0;
  }
  if (from === void 0 && to === void 0 || (from ?? 0) > 32 || (to ?? 32) < 0) return void 0;
  const meaning = meaningOf(write, store2);
  if (!meaning) return void 0;
  const inRange = bytesBetween(from ?? 0, to ?? 32);
  const erasers = erasersOf(prepared, all4, meaning.bytes);
  const erased2 = erasedOf(write, erasers);
  const isArgument = site.is(...CALLS) && from !== void 0 && -from % 32 === 4;
  const isFirstArgument = isArgument && from === -4 && (place.size.value ?? 0n) % 32n === 4n && meaning.kind === "number";
  const isErased = (erased2 & inRange & meaning.bytes) !== 0 && (isFirstArgument || isLoss(meaning, erased2, !site.is("keccak256")));
  const isLeftOut = isArgument && to === 28 || isLoss(meaning, ~inRange, true) && isNeverRead(reader, prepared);
  const missing2 = isErased ? erased2 : ~inRange;
  if (!(isErased || isLeftOut) || arrivesOtherwise(meaning, missing2, prepared, all4)) return void 0;
  const lost2 = (meaning.bytes & ~missing2) === 0 ? "all" : meaning.kind === "address" ? "part of an address" : "part";
  return { eraser: isErased ? erasers.at(-1)?.store : void 0, lost: lost2 };
}
function arrivesOtherwise({ value, bytes, kind }, missing2, prepared, all4) {
  const copies = all4.filter(
    (other2) => other2 !== prepared && other2.write.content.kind === "word" && other2.write.content.value === value.term
  );
  if (copies.some((copy) => (erasedOf(copy.write, erasersOf(copy, all4, bytes)) & bytes & missing2) === 0)) return true;
  if (kind !== "number" || (bytes & ~missing2) === 0) return false;
  const besides = usesOf(value, { anywhere: true }).filter(
    ({ via, kind: kind2 }) => via.length > 0 && !["memory", "hashed", "sent", "logged"].includes(kind2)
  );
  return besides.some(({ bits }) => (missing2 & bytes & ~bytesWith(bits)) === 0);
}
function isNeverRead(reader, { store: store2, write }) {
  const { visit } = store2.step;
  const base = baseOf(write.address);
  const isScratch = write.address.value !== void 0 || !base && reader.start.constant !== void 0;
  if (!visit || !(isScratch || write.region.kind === "free" && base === baseOf(visit.pointer))) return false;
  let steps = 0;
  const use = findAfter(store2.step, (step) => {
    if (++steps > MAX_STEPS3) return true;
    if (step.kind === "exit" && step.visit === visit && !isScratch) {
      const isNamed = [...step.variables.values()].some((value) => baseOf(value) === base);
      return isNamed || lowWord(step.memory, 64) !== visit.pointer || "stop";
    }
    if (step.kind !== "builtin") return false;
    const { read, known } = step;
    if (read && step.node !== reader.site.node && isNear(read, write)) {
      const isApart = known.proves(minus(read.start, write.end)) || known.proves(minus(write.start, read.end));
      if (!isApart) return true;
    }
    const isReplaced = step.write && step.write.content.kind !== "output" && covered(write, step.write) === ~0;
    return isReplaced && write.size.value === 32n ? "stop" : false;
  });
  return use === void 0;
}
function erasedByPadding(store2) {
  const write = store2.step.kind === "builtin" ? store2.step.write : void 0;
  const meaning = write?.content.kind === "word" && write.content.value.value === void 0 ? meaningOf(write, store2) : void 0;
  if (!write || !meaning || meaning.bytes & 1) return void 0;
  for (const { write: earlier, store: victim, forks } of writesFor(new Extent(store2, write, "write"))) {
    const gap = gapBetween(earlier.start, write.start);
    if (gap === void 0 || forks > 0 || (covered(write, earlier) & 1) === 0) continue;
    const whole = meaningOf(earlier, victim);
    const isWhole = whole?.bytes === ~0 && whole.value.constant === void 0 && whole.value.nature !== "size";
    return isWhole && gap > 0 && (meaning.bytes & covered(write, earlier)) === 0 ? { victim, bytes: 32 - gap } : void 0;
  }
  return void 0;
}

// src/query/memory/verdicts.ts
var keywordOf = ({ span }) => ({ ...span, end: span.start + "assembly".length });
var all3 = (query) => [...verdicts(query.facts)].map(([block, verdict]) => ({
  block,
  keyword: keywordOf(block),
  kind: verdict.kind,
  ...verdict.kind === "violated" && { violation: violationOf2(query, verdict.violation) },
  ...verdict.kind === "unproved" && { breach: verdict.fault && breachOf(query, verdict.fault) }
}));
var verdicts2 = (query) => query.once(all3);
function harmOfAnnotation(query, block, { misleadsCompiler }) {
  if (misleadsCompiler) return "certain";
  return onlyRevertsWithTooMuch(query, block) ? "none" : "possible";
}
function unfinished(query) {
  const blocks = breaches(query, "budget").flatMap(
    ({ site: { block, root: root2 } }) => block?.owner === root2 && block || []
  );
  const roots2 = query.facts.runs.filter(({ exhausted }) => exhausted).map(({ root: root2 }) => root2);
  const objects = roots2.includes(void 0) ? query.code.map(({ body: { span } }) => span) : [];
  return [
    ...[...blocks, ...roots2.flatMap((root2) => root2?.blocks ?? [])].map(keywordOf),
    ...objects.map((span) => ({ ...span, end: span.start + 1 }))
  ];
}
var hasAnnotation = ({ settings }) => solcAtLeast(settings?.version, "0.8.13");

// src/rules/idioms/memory.ts
var UNREACHABLE = 1n << 32n;
var parkedPointer = {
  name: "parked-pointer",
  reason: "A free pointer that is set to a constant beyond the reach of gas makes any allocation fail, until the author puts it back.",
  matches: (site) => site.is("mstore") && site.arg(0).constant === 0x40n && (site.arg(1).constant ?? 0n) > UNREACHABLE && !reach(site, {
    to: (later) => extentsOf(later).some(({ area, mode }) => area === "low" && mode === "read"),
    inBlock: true
  })
};
var savedAndRestored = {
  name: "saved-and-restored",
  reason: "Words that are loaded first and stored back before the block ends are as they were when Solidity resumes.",
  matches: (site) => !!reach(site, { to: (later) => putsBack(later) && later.arg(0).min >= 0x80n, inBlock: true }) || putsBack(site)
};
var checkedLayout = {
  name: "checked-layout",
  reason: "Code that has checked a pointer to have a fixed value can address its objects by number.",
  matches: (site) => !!reach(site, {
    to: (test) => test.is("eq") && test.args.some(({ nature }) => nature === "pointer") && test.args.some(({ nature }) => nature === "constant"),
    backwards: true
  })
};
var prefixIntoSlack = {
  name: "prefix-into-slack",
  reason: "A string that is moved back and given a new length there grows into room that its maker left in front of it.",
  matches: (site) => {
    const isMovedThere = (other2) => other2.target !== void 0 && other2.arg(0).is(site.arg(0));
    return [true, false].some((backwards) => reach(site, { to: isMovedThere, inBlock: true, backwards }));
  }
};
var zerosAsPadding = {
  name: "zeros-as-padding",
  reason: "Zeros after the data of a byte string are padding, wherever they fall.",
  matches: (site) => site.is("mstore") && site.arg(1).constant === 0n && objectOf(site.arg(0))?.stride !== 32n
};
var zerosOnEntry = {
  name: "zeros-on-entry",
  reason: "Scratch space is still zero when a call starts, which gives a cheap way to return zeros.",
  matches: (site) => {
    const [range] = site.is("return") && site.root?.visibility === "external" ? extentsOf(site) : [];
    const stretches = range?.area === "low" ? contents(range) : [];
    const isGapless = stretches.at(-1)?.holds === "stored" || stretches.every(({ holds: holds2 }) => holds2 !== "stored");
    return stretches.length > 0 && isGapless && stretches.every(({ holds: holds2 }) => holds2 !== "leftovers");
  }
};
var callToNowhere = {
  name: "call-to-nowhere",
  reason: "A call that is steered to address 0 is meant to do nothing, whatever it sends.",
  matches: (site) => site.does("call") && site.name.endsWith("call") && site.arg(1).constant === 0n
};
var optionalAnswer = {
  name: "optional-answer",
  reason: "Code that accepts an empty answer loads the answer's place regardless, and lets the size decide.",
  matches: (site) => site.is("mload") && site.returndataSize.constant === void 0 && site.returndataSize.max === 0n
};
var markersIn = (query) => query.sites("assign").flatMap((site) => {
  const type = site.target?.variable.type;
  return type && "location" in type && type.location === "memory" ? site.arg(0).constant ?? [] : [];
});
var markerPointer = {
  name: "marker-pointer",
  reason: "Where assembly sets a variable in memory to a number as a marker, another function may ask for that number.",
  matches: (site) => {
    const asked = site.is("switch") ? site.cases : site.is("eq") ? site.args : [site.value(0n)];
    return site.args.some(({ nature }) => nature === "pointer") && site.query.once(markersIn).some((marker) => asked.some(({ constant: constant2 }) => constant2 === marker));
  }
};

// src/rules/memory/alignment-assumed.ts
var alignmentAssumed = {
  id: "alignment-assumed",
  severity: "error",
  summary: "An address inside an object is rounded to a multiple of 32, although the object need not start at one.",
  explanation: "Solidity does not keep the free memory pointer aligned: after `abi.encodePacked`, `bytes.concat` or some assembly, the next object starts at any address. Rounding an address within it then gives a word that straddles two elements.\n\nIt is a warning for a byte string, and for an argument of an external function, which the decoder aligns today. Rounding an offset or a size, and rounding the free pointer up, stay quiet.",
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
  except: [zerosAsPadding],
  *check(q) {
    for (const { site, start, area } of wordExtents(q)) {
      const object = area === "free" ? void 0 : roundedObjectIn(start);
      if (!object) continue;
      const message = say`${site} uses an address in ${object.address} that was rounded to a multiple of 32. If ${object.address} does not start at one, as after \`abi.encodePacked\`, the word straddles two of its own.`;
      const harm = object.source === "decoded" || object.stride === 1n ? "possible" : "certain";
      yield finding(site, always, harm, message, { cause: "alignment", effect: { kind: "depends-on-junk" } });
    }
  }
};

// src/rules/violation.ts
function violated(violation, isUsed, message, details = {}) {
  const { site, culprit, grounds, misleadsCompiler, use, reuse } = violation;
  const related = [
    ...pathTo(site),
    note(reuse, "This writes at the free memory pointer."),
    note(use === reuse || use?.is("finish") ? void 0 : use, "The memory is used here.")
  ];
  return finding(
    culprit.sharesBlock(site) ? culprit : site,
    grounds,
    isUsed || misleadsCompiler ? "certain" : "possible",
    message,
    {
      span: culprit.isBuiltin ? culprit.span : violation.span,
      related,
      breaksModel: true,
      ...details
    }
  );
}
var consequenceOf2 = ({ reuse, use }) => reuse ? "later code writes over it while it is still in use" : `${use ? "it is returned, and " : ""}the next allocation or the ABI encoder writes over it`;
var padded = (address) => `0x${address.toString(16).padStart(2, "0")}`;
function bytesOf({ start, size }) {
  if (start.constant !== void 0 && size.constant !== void 0)
    return `bytes ${padded(start.constant)} to ${padded(start.constant + size.constant - 1n)}`;
  return say`${size.constant ?? size} ${size.constant === 1n ? "byte" : "bytes"} at ${start}`;
}
var actionOf = (extent) => extent ? say`${extent.site} ${extent.mode}s ${bytesOf(extent)}` : "This code writes";
var VERBS = {
  keccak: "hashes",
  return: "returns",
  revert: "reverts with",
  create: "deploys",
  log: "logs",
  call: "sends"
};
var verbOf = ({ site }) => Object.entries(VERBS).find(([stem]) => site.name.includes(stem))?.[1] ?? "reads";

// src/rules/memory/allocation-size-wraps.ts
var JUST_BELOW_ZERO = [(1n << 256n) - 0x80n, (1n << 251n) - 4n];
var allocationSizeWraps = {
  id: "allocation-size-wraps",
  severity: "error",
  summary: "The free memory pointer is moved by a size that the caller picks, and the sum can wrap.",
  explanation: "Moving the pointer costs no gas, however far it goes. With a size near 2^256 the sum wraps: the pointer moves backwards, or an array gets a huge length in a tiny allocation, and later code writes over live objects.\n\nA size that is compared with anything, or that also bounds a copy or a loop, which gas limits, stays quiet. It is a warning for the parameter of a library function that hands Solidity an object of that size. Other internal functions are judged where they are called.",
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
  *check(q) {
    const details = { cause: "allocation", effect: { kind: "wraps" } };
    for (const wild2 of violations(q, "free-pointer", "wild"))
      yield violated(wild2, true, wraps(wild2.value, say`the caller picks ${wild2.source}`), details);
    for (const { site, exit, start, size, holder } of reservations(q)) {
      if (!holder?.isObject || size.max >> 255n === 0n || isPaidFor(size)) continue;
      const end = start.op("add", size);
      const shown2 = show(exit, { when: end.op("lt", start), trying: JUST_BELOW_ZERO, then: [succeeds2] });
      const [input] = shown2?.inputs.find(([, word]) => word >> 128n !== 0n) ?? [];
      if (!shown2 || !input || !["sender", "internal caller"].includes(chooser(input))) continue;
      yield finding(site, shown2, "certain", wraps(end, say`the caller picks ${input}`), details);
    }
  }
};
var wraps = (pointer, choice) => say`The free memory pointer is set to ${pointer}, and ${choice} without a bound. A huge value wraps the sum, and later allocations overlap live memory.`;

// src/rules/memory/allocation-too-small.ts
var allocationTooSmall = {
  id: "allocation-too-small",
  severity: "error",
  summary: "A block reserves less memory than the object's length claims, or than it writes.",
  explanation: "The free memory pointer must end up past the length word and all of the data. If the 0x20 bytes of the length are forgotten, a count of elements is not multiplied by 0x20, or a size is rounded down, the next allocation overwrites the object's tail.\n\nAn empty buffer that is given only its capacity is a warning, as is a size that suffices for some arguments of an internal function, and one whose rounding mask drops its high bits. So is a word that is stored past the range that is reserved for a raw pointer, and never read in the block. An unaligned free pointer, and zeros written after the data, stay quiet.",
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
  *check(q) {
    for (const short of violations(q, "any", "undersized")) {
      const { start, size, holder } = reservations(q).find(({ site }) => site === short.culprit) ?? {};
      const name = `${short.demand === "reference" ? "" : "The object that is put in "}${code(short.name)}`;
      const sizes = start && size && holder?.isObject && say`${sizeOf(holder.type, start)} bytes, but ${size} are`;
      const message = `${name} takes ${sizes || "more than is"} reserved. Its tail lies past the free memory pointer${when(short.grounds)}: ${consequenceOf2(short)}.`;
      yield violated(short, true, message, { cause: "allocation" });
    }
    for (const reservation of reservations(q)) {
      const message = doubtOf(reservation);
      if (message) yield finding(reservation.site, suspected, "certain", message, { cause: "allocation" });
    }
  }
};
function doubtOf(reservation) {
  const { exit, start, size, holder } = reservation;
  if (!holder) return void 0;
  const name = code(holder.name);
  const rounding = narrowRoundingIn(size);
  const cut = rounding && show(exit, { when: rounding.operand.op("gt", rounding.mask + 31n) });
  if (cut)
    return `The size that is reserved for ${name} is rounded with the mask ${hex(rounding.mask)}, which also drops its high bits${when(cut)}. The object then shares memory with the next allocation.`;
  if (holder.isObject && ["given", "size"].includes(size.nature) && size.min === 0n && wordAt(start).constant === 0n)
    return say`${name} gets ${size} bytes, with none for its length word. Filled to that capacity, its last word is overwritten by the next allocation.`;
  const store2 = holder.isObject ? void 0 : storePastEnd(reservation);
  return store2 && say`${size.constant ?? size} bytes are reserved for ${name}, but ${store2} writes after them. The next allocation overwrites that word.`;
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
  except: [prefixIntoSlack],
  *check(q) {
    for (const left of violations(q, "any", "not-restored")) {
      const { culprit, name, demand } = left;
      const length = say`${culprit} borrows the length word of ${code(name)}, and it is not put back. Solidity resumes with a false length.`;
      yield violated(left, true, demand === "length" ? length : leftBefore(culprit, name), {
        cause: `bounds of ${name}`
      });
    }
    for (const { site, object, name, cause } of breaches(q, "access")) {
      if (cause !== "before-object" || !site.is("mstore") || object?.source === "built" || putsBack(site)) continue;
      const exit = reach(site, { to: (later) => later.is("exit") && isStillStored(site, later), inBlock: true });
      if (exit)
        yield finding(site, suspected, "certain", leftBefore(site, name), {
          cause: `bounds of ${name}`,
          related: pathTo(exit)
        });
    }
    for (const store2 of wordExtents(q)) {
      const { save, borrow } = wrongRestore(store2) ?? {};
      if (!save) continue;
      const message = say`${store2.site} restores a borrowed word with what was saved from ${save.arg(0).origin}, another address. Solidity resumes with the wrong contents there.`;
      const related = [note(save, "The word is saved here."), note(borrow, "The other one is borrowed here.")];
      yield finding(store2.site, always, "certain", message, { related });
    }
  }
};
var leftBefore = (store2, name) => say`${store2} overwrites memory before ${code(name)}, and it is not put back. The end of the previous object is corrupt when Solidity resumes.`;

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
  *check(q) {
    for (const built of violations(q, "reference", "data-as-pointer")) {
      const message = say`${built.culprit} puts data where ${code(built.name)} holds the address of an inner object. Solidity follows it as a pointer.`;
      yield violated(built, true, message);
    }
  }
};

// src/rules/memory/data-location-mixup.ts
var dataLocationMixup = {
  id: "data-location-mixup",
  severity: "error",
  summary: "A calldata offset or a storage slot is used as a memory address, or a memory address as one of those.",
  explanation: "In assembly every reference is a plain number, so nothing stops `mload`, `mcopy`, `keccak256` or a call from taking `data.offset`, or `calldataload` from taking a memory pointer. They then work on unrelated bytes that happen to lie at that position. It often follows a change of a parameter between `memory` and `calldata`. A variable that is updated from its `.slot`, with no load, is the same mistake.\n\nIt is a warning when a file only stores to a slot with `tstore` and only loads it with `sload`, or the reverse. Differences of two offsets, and code that first copies calldata to the same position in memory, stay quiet.",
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
  *check(q) {
    for (const mixed of violations(q, "any", "foreign")) {
      const { site, source, name } = mixed;
      if (source.nature === "size") continue;
      const wrong = say`the ${source.nature === "slot" ? "storage slot" : "calldata offset"} ${source}`;
      const message = mixed.extent ? say`${site} takes ${wrong} for a memory address, so it works on unrelated memory and not on that data.` : `${code(name)} is set from ${wrong}, but Solidity reads it from memory and finds unrelated data.`;
      yield violated(mixed, true, message, { cause: say`location of ${source}`, effect: { kind: "depends-on-junk" } });
    }
    for (const site of q.builtins("calldataload", "calldatacopy", "sload", "sstore")) {
      const pointer = referenceIn2(site.arg(site.is("calldatacopy") ? 1 : 0));
      if (pointer?.nature !== "pointer") continue;
      const role = site.is("sload", "sstore") ? "a slot in storage" : "an offset in calldata";
      const message = say`${site} takes the memory address ${pointer} for ${role}, so it works on unrelated data.`;
      yield finding(site, always, "certain", message, { cause: say`location of ${pointer}` });
    }
    for (const site of q.sites("assign")) {
      const pointer = site.target?.suffix === "offset" ? referenceIn2(site.arg(0)) : void 0;
      if (pointer?.nature !== "pointer" || !lasts(site)) continue;
      const message = say`${site} is set from the memory address ${pointer}, but Solidity reads it from calldata and finds unrelated data.`;
      yield finding(site, always, "certain", message);
    }
    for (const site of q.builtins("sstore", "tstore")) {
      const [slot, stored] = [site.arg(0), site.arg(1)];
      if (slot.nature !== "slot" || stored.is(slot) || !slot.is(referenceIn2(stored))) continue;
      const message = say`${site} computes the new value from the number of the slot ${slot.origin}, not from what the slot holds.`;
      yield finding(site, always, "certain", message, { help: "Load the old value with `sload` or `tload` first." });
    }
    for (const { load: load2, store: store2 } of loadsFromOtherStorage(q)) {
      const message = say`${load2} does not see what ${store2} leaves. Storage and transient storage share no slot.`;
      yield finding(load2, suspected, "certain", message, {
        help: "Load and store in the same kind of storage.",
        related: [note(store2, "The slot is only stored to in this way.")]
      });
    }
  }
};

// src/rules/memory/fixed-memory-address.ts
var fixedMemoryAddress = {
  id: "fixed-memory-address",
  severity: "error",
  summary: "A block writes at a fixed address from 0x80 on, where Solidity keeps its objects, and then returns to it.",
  explanation: "Solidity allocates from 0x80 upwards, so the first array, string or struct of a call lies there. A block that uses those addresses as a buffer works until a caller has anything in memory.\n\nIt is an error when the first object of an external call is overwritten and used afterwards, and a warning in a function whose callers may be in other repositories. Blocks that halt, and calls with nothing in memory, stay quiet.",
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
  except: [savedAndRestored, checkedLayout],
  *check(q) {
    for (const fixed of violations(q, "access", "direct")) {
      const { site, extent, value } = fixed;
      if (fixed.cause !== "fixed-address" || extent?.mode !== "write" || fixed.fate === "unused" || value.min < 0x80n)
        continue;
      const live2 = liveAfter(site);
      const cause = "low memory";
      if (live2) {
        const message = say`${actionOf(extent)}, where Solidity has allocated its first objects. ${live2.object.address} is among those still in use.`;
        const related = [note(live2.use.is("finish") ? void 0 : live2.use, "It is used here.")];
        yield violated(fixed, site.isWholeCall && value.min < 0xa0n, message, {
          cause,
          related,
          effect: { kind: "overwrites" }
        });
      } else if (isJudgedAlone(site) && site.callers.length === 0) {
        yield violated(
          fixed,
          false,
          `${actionOf(extent)}, and so overwrites whatever the function's callers have allocated there.`,
          { cause }
        );
      }
    }
  }
};

// src/rules/memory/free-pointer-clobbered.ts
var freePointerClobbered = {
  id: "free-pointer-clobbered",
  severity: "error",
  summary: "The free memory pointer is overwritten, and then used or left for Solidity.",
  explanation: "Solidity allocates at the address in 0x40 to 0x5f. If assembly leaves data in any of those bytes, the next allocation lands on live memory or runs out of gas. A word stored at 0x21 or later, or a copy of unbounded size to address 0, is enough.\n\nIt is an error when the pointer is then used, and in a block that is declared memory-safe. It is a warning where only unseen code, unknown callers or a path that reverts anyway may use it. Borrowing the bytes is fine if they are restored in time, by the saved pointer or by a repair such as `mstore(0x34, 0)`, or if nothing needs the pointer before the call ends.",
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
  except: [parkedPointer],
  *check(q) {
    const details = { cause: "low memory", effect: { kind: "bad-free-pointer" } };
    for (const used of violations(q, "free-pointer", "clobbered-pointer-used")) {
      const { culprit, site, use, extent, grounds } = used;
      const message = `${actionOf(extent)}, over the free memory pointer at 0x40. The block then reads the pointer and uses it as an address.`;
      yield finding(site, grounds, site.canSucceed ? "certain" : "possible", message, {
        ...details,
        span: culprit.span,
        breaksModel: true,
        help: "Read the free memory pointer before overwriting it, or restore it first.",
        related: [note(use, "The overwritten pointer is read here."), note(site, "It is used as an address here.")]
      });
    }
    for (const left of violations(q, "free-pointer", "direct")) {
      const message = `${actionOf(left.extent)}, over the free memory pointer at 0x40. Solidity resumes with it unrestored, and allocates at a wrong address.`;
      if (left.fate !== "unused") yield violated(left, left.fate === "used", message, details);
    }
  }
};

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
  *check(q) {
    for (const rewound2 of violations(q, "free-pointer", "rewound"))
      yield violated(
        rewound2,
        true,
        say`The free memory pointer is moved back to before ${rewound2.source}, so ${consequenceOf2(rewound2)}.`
      );
  }
};

// src/rules/memory/length-word-as-data.ts
var lengthWordAsData = {
  id: "length-word-as-data",
  severity: "error",
  summary: "An array's data is taken to start at its address, where its length lies.",
  explanation: "A dynamic array, `bytes` or `string` in memory starts with a 32-byte length. Without `add(data, 0x20)`, a range of the data's size takes in the length and drops the last 32 bytes, and index 0 reads or overwrites the length.\n\nA search whose probe can step onto the length word, and a `bytes32` or `bytes4` variable that is left holding the length, are warnings. Ranges that cover both the length and all of the data, and indexes that count from 1, stay quiet.",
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
  *check(q) {
    for (const { site, start, size, object, area, mode } of sizedExtents(q)) {
      if (object?.stride && start.is(object.address) && size.constant !== 32n && size.is(wordAt(start).op("mul", object.stride))) {
        const message = say`${site} has the size of the data in ${start}, but starts at its length word. It ${mode === "write" ? "overwrites" : "takes in"} the length and misses the last 32 bytes.`;
        yield finding(site, always, "certain", message);
      } else if (area === "free" && site.name.endsWith("copy") && mode === "write" && size.constant === void 0 && size.is(wordAt(start))) {
        const message = say`${site} starts at the word where its own size was just stored as a length. It overwrites that length, and leaves the last 32 bytes of the data unwritten.`;
        yield finding(site, always, "certain", message);
      }
    }
    for (const access of wordExtents(q)) {
      const grounds = indexesFromZero(access);
      if (!grounds) continue;
      const message = say`${access.site} indexes ${access.base} from its length word. Index 0 ${access.mode === "write" ? "overwrites" : "reads"} the length, and not an element.`;
      yield finding(access.site, grounds, "certain", message, { cause: say`bounds of ${access.base}` });
    }
    for (const stored of violations(q, "length", "data-as-length"))
      yield violated(
        stored,
        true,
        say`${stored.value} is stored as the length of ${code(stored.name)}, not as its data.`
      );
    for (const site of q.sites("assign")) {
      const value = site.target?.variable.type.kind === "fixed-bytes" ? site.arg(0) : void 0;
      if (!value?.is(lengthIn2(value)) || !lasts(site)) continue;
      yield finding(site, suspected, "certain", say`${site} is left holding ${value}, and not its first bytes.`);
    }
  }
};

// src/rules/memory/memory-out-of-bounds.ts
var memoryOutOfBounds = {
  id: "memory-out-of-bounds",
  severity: "error",
  summary: "A read or write runs past the end of a memory object.",
  explanation: "Assembly has no bounds checks. A loop that runs once too often, a whole word stored at the last bytes of a string, or a copy that is longer than its buffer reaches the next object, usually its length.\n\nIt is an error if the access is out of bounds whatever the object's length, or is a write for inputs that the caller can send. It is a warning if it only reads for such inputs, or if it takes particular arguments to get past the function's own guard: one that is off by one, wraps or fails for empty data, or a loop whose last group of bytes, such as 3 for Base64, straddles the end. A function that makes no attempt to bound an offset is judged at its calls, against the condition under which it is safe.\n\nBytes that are masked away, neighbouring words that are saved and put back, surplus input for a curve precompile, and a size check that follows the access stay quiet.",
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
  *check(q) {
    const shown2 = violations(q, "access", "overrun", "direct");
    for (const overrun2 of shown2) {
      const { site, extent, grounds } = overrun2;
      if (extent?.object)
        yield violated(overrun2, !site.is("revert") && !overrun2.isSelfInflicted, outside2(extent, when(grounds)), {
          cause: say`bounds of ${extent.base}`
        });
    }
    const judged = new Set(shown2.map(({ site }) => site));
    for (const access of unsureExtents(q)) {
      const { site, base } = access;
      const message = judged.has(site) ? void 0 : doubtOf2(access);
      if (message)
        yield finding(site, suspected, "certain", message, { cause: say`bounds of ${base}`, related: pathTo(site) });
    }
    for (const { site, span, callee, clause, block, grounds } of brokenCalls(q)) {
      const message = `${code(callee)} stays within its memory only if ${clause}, and this call breaks that${when(grounds)}.`;
      const related = [note({ span: block }, "This block relies on it.")];
      yield finding(site, grounds, "certain", message, { span, related, cause: `calls of ${callee}` });
    }
  }
};
function doubtOf2(access) {
  const overrun2 = overrunOf2(access);
  if (overrun2) return outside2(access, when(overrun2), overrun2.valueOf(access.offset));
  const length = underflowOf(access);
  return length && say`${access.site} takes ${length} from the address ${access.base} before any test of it. For long data that wraps below zero, and the access burns all gas.`;
}
function outside2({ site, mode, base, offset }, condition, at = offset.min) {
  const where = at >> 255n === 0n ? "past the end of" : "before";
  const effect2 = mode === "write" ? "overwrites whatever follows or precedes it" : "takes in unrelated bytes. They need not be zero";
  return say`${site} ${mode}s ${where} ${base}${condition}, and ${effect2}.`;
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
  *check(q) {
    for (const bare of violations(q, "reference", "no-length")) {
      const message = `${code(bare.name)} is set to newly reserved memory, and on this path no length is written there. Free memory need not be zero, so it gets an arbitrary length.`;
      yield violated(bare, true, message, { effect: { kind: "depends-on-junk" } });
    }
    for (const shifted of violations(q, "reference", "shifted")) {
      const isOnlyDecoded = shifted.use?.name === "abi.decode";
      yield violated(
        shifted,
        !isOnlyDecoded,
        `${moved(shifted)}. Its length is now the old one shifted left and joined with data, far more than it holds.`
      );
    }
    for (const breach of breaches(q, "reference")) {
      const { site, span, cause, value, object } = breach;
      if (cause !== "moved" || !object || pointsToInnerLength(value) || !isLengthTrusted2(site, span)) continue;
      yield finding(site, suspected, "certain", `${moved(breach)}. Solidity takes the data there for its length.`, {
        span
      });
    }
  }
};
var moved = ({ name, value, object }) => say`${code(name)} is set to ${value}, inside ${object?.address ?? "another object"}, without a new length`;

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
  *check(q) {
    for (const { site, start, size } of sizedExtents(q)) {
      if (start.max === 0n || !addressIn(size)) continue;
      const message = say`${site} takes the address ${size} for a size, so the range runs on into unrelated memory.`;
      const packs = ({ result, args }) => !!result && size.dependsOn(result) && args.some((each) => addressIn(each));
      const packing = reach(site, {
        to: (earlier) => earlier.is("shl") && packs(earlier),
        backwards: true,
        nearby: true
      });
      const related = [note(packing && site, "It is taken for a size here.")];
      yield finding(site, always, "certain", message, { span: packing?.span, related, cause: say`size ${size}` });
    }
    for (const mixed of violations(q, "access", "foreign")) {
      const message = say`${mixed.site} takes ${mixed.source} for an address, so it works on unrelated memory and not on the object.`;
      if (mixed.source.nature === "size") yield violated(mixed, true, message, { cause: say`address ${mixed.source}` });
    }
    for (const { site, size } of reservations(q)) {
      const address = addressIn(size);
      const object = address && objectOf(address);
      if (!object) continue;
      const message = say`${site} moves the free memory pointer by the address ${object.address} in place of a size. What is reserved depends on where the data lies, and long data is overwritten by the next allocation.`;
      yield finding(site, always, "possible", message);
    }
    for (const site of q.builtins("lt", "gt")) {
      const count = site.args.find(isCount2);
      const address = count && site.args.find((each) => referenceIn2(each) && addressIn(each));
      if (!address || !(lengthIn2(count) ?? (count.nature === "computed" && address.nature === "pointer"))) continue;
      const message = say`${site} compares the address ${address.origin} with ${lengthIn2(count) ? say`the size ${count.origin}` : "a counter"}, so the outcome depends on where the data lies and not on how long it is.`;
      yield finding(site, always, "certain", message);
    }
  }
};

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
  *check(q) {
    for (const stale of violations(q, "access", "direct")) {
      if (stale.cause !== "stale-pointer") continue;
      const live2 = liveAfter(stale.site, stale.value);
      const victim = live2 ? say`${live2.object.address} there. It overwrites that object, which is still in use` : "an object there";
      const message = say`${stale.site} writes through a free memory pointer that was read before Solidity allocated ${victim}.`;
      const related = [note(live2?.use.is("finish") ? void 0 : live2?.use, "The object is used here.")];
      yield violated(stale, live2 !== void 0, message, {
        cause: "old free pointer",
        related,
        effect: { kind: "overwrites" }
      });
    }
    for (const read of temporaryReads(q)) {
      const lost2 = overwrittenIn(read);
      if (!lost2) continue;
      const { stored, reuse } = lost2;
      const isSeen = !reuse.does("run unseen code") && reuse.name !== "placeholder";
      const area = read.area === "low" ? "scratch space" : "memory that was never reserved";
      const message = say`${read.site} relies on what ${stored} left in ${area}, but ${reuse} ${isSeen ? "has" : "may have"} overwritten it since.`;
      yield finding(read.site, isSeen ? always : suspected, "certain", message, {
        cause: say`contents at ${read.base}`,
        related: [note(stored, "The value is stored here."), note(reuse, "This reuses the memory.")],
        effect: { kind: "overwritten" },
        statement: stored.span
      });
    }
  }
};

// src/rules/memory/store-changes-nothing.ts
var storeChangesNothing = {
  id: "store-changes-nothing",
  severity: "warning",
  summary: "A word is stored where it was just loaded from, unchanged.",
  explanation: "The store has no effect, so one of the two places is most likely the wrong one: a copy that reads its destination leaves it as it was.\n\nA word that is put back after other code may have changed it stays quiet, and so does a copy whose two ends are the same for only some callers.",
  help: "Load from the source and store to the destination, or remove the store.",
  bad: `function copyFirst(uint256[1] memory from, uint256[1] memory to) internal pure {
    assembly {
        mstore(to, mload(to))
    }
}`,
  good: `function copyFirst(uint256[1] memory from, uint256[1] memory to) internal pure {
    assembly {
        mstore(to, mload(from))
    }
}`,
  *check(q) {
    const stores = q.builtins("mstore", "sstore", "tstore", "mcopy");
    const idle = new Set(stores.filter(changesNothing));
    const working = new Set(idle.size === 0 ? [] : stores.flatMap((site) => idle.has(site) ? [] : site.span));
    for (const site of idle) {
      if (working.has(site.span)) continue;
      yield finding(
        site,
        always,
        "possible",
        say`${site} writes back what is at ${site.arg(0)} already, so it changes nothing.`
      );
    }
  }
};
function changesNothing(store2) {
  const [place, value] = [store2.arg(0), store2.arg(1)];
  if (store2.is("mcopy")) return place.is(value);
  if (value.nature !== "loaded") return false;
  const load2 = reach(store2, {
    to: (earlier) => earlier.is(store2.name.replace("store", "load")) && earlier.arg(0).is(place) && value.is(earlier.result),
    unless: (earlier) => earlier.is(store2.name, "mstore8", "merge", "loop") || earlier.name.endsWith("copy") || earlier.does("call"),
    backwards: true,
    inBlock: true
  });
  return load2 !== void 0;
}

// src/rules/memory/store-erased.ts
var storeErased = {
  id: "store-erased",
  severity: "error",
  summary: "A stored value is overwritten by a later store before it is hashed, returned, logged or sent.",
  explanation: "`mstore` always writes 32 bytes. When fields are packed with overlapping stores in the wrong order, or two stores share an offset, one value wipes out another. A key then no longer depends on the account that it was meant to belong to.\n\nLosing part of a number, or the end of a word to the leading zeros of the next value, is a warning. Overlaps that cover only padding, a default that one branch replaces, and bytes that arrive by another copy of the value or pick a slot beside the hash, stay quiet.",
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
  *check(q) {
    for (const { reader, store: store2, eraser, lost: lost2 } of lostStores(q)) {
      if (!eraser) continue;
      const message = say`${eraser} overwrites ${lost2 === "all" ? "all" : "part"} of the value from ${store2} before anything reads it, so it is missing from what ${code(reader.site.name)} ${verbOf(reader)}.`;
      yield finding(eraser, always, lost2 === "part" || reader.site.is("revert") ? "possible" : "certain", message, {
        related: [note(store2, "The lost value is stored here."), note(reader.site, "The bytes are used here.")],
        effect: lost2 === "all" ? { kind: "overwritten" } : void 0,
        statement: store2.span
      });
    }
    for (const site of q.builtins("mstore")) {
      const erased2 = erasedByPadding(site);
      if (!erased2) continue;
      const message = say`The leading zeros of ${site} overwrite the last ${erased2.bytes} bytes of the value from ${erased2.victim}.`;
      yield finding(site, always, "possible", message, {
        related: [note(erased2.victim, "The lost value is stored here.")]
      });
    }
  }
};

// src/rules/memory/store-left-out.ts
var storeLeftOut = {
  id: "store-left-out",
  severity: "error",
  summary: "A value is stored beside a range that is hashed, returned, logged or sent, and lies outside it.",
  explanation: "When the offset or the size of a range is wrong, a value that was stored for it has no effect: a hash ignores a field, a call loses its last argument, or an error has zeros for a selector. The rule reports a store to temporary memory that nothing else reads, if it touches the range or the range is left blank.\n\nIt is a warning for revert data, and when only part of a number or of a copy is cut off. Ranges that leave out padding, such as `revert(0x1c, 4)`, and a free pointer that is put back, stay quiet.",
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
  *check(q) {
    for (const { reader, store: store2, eraser, lost: lost2 } of lostStores(q)) {
      if (eraser) continue;
      const { site } = reader;
      const message = say`${site} ${verbOf(reader)} ${bytesOf(reader)}, which leaves out ${lost2 === "all" ? "the value" : "part of the value"} from ${store2}. Nothing else reads it, so it is lost.`;
      yield finding(site, always, lost2 === "part" || site.is("revert") ? "possible" : "certain", message, {
        related: [note(store2, "The value is stored here.")],
        effect: lost2 === "all" ? { kind: "overwritten" } : void 0,
        statement: store2.span
      });
    }
  }
};

// src/rules/memory/unbounded-memory-offset.ts
var unboundedMemoryOffset = {
  id: "unbounded-memory-offset",
  severity: "error",
  summary: "Memory is read or written at an offset that the caller picks and that nothing bounds.",
  explanation: "Gas does not protect such an access: an offset near 2^256 wraps, and lands just before the base. A caller who supplies it, as an argument or inside a payload, can read or replace any word of memory.\n\nIt is a warning if only a privileged caller can supply it. An offset that is compared with anything, before or after the access, stays quiet here. So do the parameters of internal functions, which are judged where they are called, and the data of a `revert`.",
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
  *check(q) {
    for (const wild2 of [...violations(q, "access", "wild"), ...violations(q, "reference", "wild")]) {
      const { site, extent, source, name, object } = wild2;
      const offset = say`an offset that depends on ${source}, which the caller picks and nothing bounds`;
      const message = extent ? say`${site} ${extent.mode}s at ${offset}. It can land ${object ? `outside ${code(name)}, ` : ""}anywhere in memory.` : `${code(name)} is pointed at ${offset}. Solidity can then take any memory for its contents.`;
      yield violated(wild2, true, message, { cause: say`bounds of ${object?.address ?? source}` });
    }
  }
};

// src/rules/memory/unreserved-memory.ts
var unreservedMemory = {
  id: "unreserved-memory",
  severity: "error",
  summary: "Memory is handed to Solidity, or an array is made longer, without reserving the space.",
  explanation: "Everything from the free memory pointer on is Solidity's to overwrite: the next allocation, event, external call or ABI encoding goes there. A variable that points to it, or an array whose length is raised past its allocation, then changes under its users.\n\nIt is a warning when a function lengthens an array that it was given, since its callers may have left room, when nothing is seen to overwrite the new elements, and when only a subtraction that wraps makes an array longer. Temporary use within a block, an object that a later block reserves before anything overwrites it, and shrinking an array stay quiet.",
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
  *check(q) {
    for (const built of violations(q, "reference", "unreserved")) {
      const message = say`${code(built.name)} is built at ${built.value}, but the free memory pointer is not moved past it: ${consequenceOf2(built)}.`;
      yield violated(built, true, message, { effect: { kind: "overwritten" }, statement: built.site.block?.span });
    }
    const help = "Allocate the largest size first and shrink it afterwards, or copy into a new array.";
    for (const grown of violations(q, "length", "direct")) {
      const { site, object, value, name, grounds } = grown;
      if (!object || object.source === "unassigned") continue;
      const isShrunk = object.length !== void 0 && (value.distanceFrom(object.length) ?? 0n) < 0n;
      const message = say`The length of ${code(name)} is set to ${value}, more than was allocated${when(grounds)}. Its new elements share memory with whatever is allocated after it.`;
      yield violated(grown, !isShrunk && exposureOf2(site, object), message, { help, cause: `bounds of ${name}` });
    }
    for (const { site, span, object, value, name } of breaches(q, "length")) {
      const length = object?.source === "argument" && isJudgedAlone(site) ? object.length : void 0;
      if (!length || !isGrowthOf(value, length) || guardsOn(length).some(({ isBefore }) => isBefore)) continue;
      if (reservations(q).some(({ exit }) => exit === site)) continue;
      const message = say`The length of ${code(name)} is set to ${value} with no test for room. Unless the caller allocated more, its new elements lie in the next object.`;
      yield finding(site, suspected, "certain", message, { span, help, cause: `bounds of ${name}` });
    }
  }
};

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
  *check(q) {
    for (const access of wordExtents(q)) {
      const { site, object, base } = access;
      if (object?.type.kind !== "array" || site.is("mstore8")) continue;
      const details = { cause: say`bounds of ${base}` };
      const index = indexIn(access.offset);
      if (stopsAtCount(access)) {
        const message = say`The loop around ${site} advances by 32 bytes, but ends after as many bytes as ${base} has elements. It skips most of them.`;
        yield finding(site, always, "certain", message, details);
      } else if (index && object.counts.some((count) => isAtMost(index, count))) {
        const message = say`${site} adds ${isCount2(index) && index.nature === "computed" ? "the loop's index" : index} to ${base} without multiplying it by 32, so the word straddles two elements.`;
        yield finding(site, always, "certain", message, details);
      }
    }
    for (const { site, start, size } of sizedExtents(q)) {
      const array = size.constant === void 0 && (size.bits & 31n) !== 0n ? arrayAt(site.is("calldatacopy") ? site.arg(1) : start) : void 0;
      if (!array || array.stride === 1n || !array.hasLength(size)) continue;
      const message = say`${site} takes the number of elements in ${code(array.name)} for a size in bytes, so it leaves out most of them.`;
      yield finding(site, always, "certain", message, { cause: `size of ${array.name}` });
    }
  }
};

// src/rules/memory/unwritten-memory.ts
var unwrittenMemory = {
  id: "unwritten-memory",
  severity: "error",
  summary: "Bytes that nothing wrote are hashed, returned, logged, sent or loaded.",
  explanation: "Scratch space and the memory past the free pointer are not zero: they hold whatever earlier hashes, events and calls left. A range that is longer than what was stored, or has a gap in it, gives a result that depends on that history.\n\nIt is an error for a hash, for deployed code and for a gap between stored values, once compiled code is seen to leave something there. Otherwise it is a warning, as the bytes may still be zero or the receiver may ignore them. So is a word that is written only in part or only on another branch, if its stale bytes reach a result, the free pointer taken for a call's output, and an array that is reserved in assembly and taken to be zeroed. The zero slot, words that are saved and put back, and Yul objects, whose memory starts as zeros, stay quiet.",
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
  except: [zerosOnEntry, callToNowhere, optionalAnswer],
  *check(q) {
    const explained = new Set(lostStores(q).map(({ reader }) => reader.site));
    for (const read of temporaryReads(q)) {
      const { site, start, base } = read;
      const details = { cause: say`contents at ${base}`, effect: { kind: "depends-on-junk" } };
      const gap = gapIn(read);
      const short = gap ? void 0 : shortCopyIn(read);
      if (short) {
        const message = say`${site} ${verbOf(read)} more than ${short.copy} wrote${when(short.shown)}. The other bytes ${STALE}`;
        yield finding(site, always, "possible", message, details);
      } else if (gap && !explained.has(site) && !overwrittenIn(read)) {
        const isExact = site.is("keccak256", ...CREATIONS) || gap.isBetweenStores && !site.is("revert", "mload");
        const message = say`${site} ${verbOf(read)} ${gap.to - gap.from} bytes at ${start.op("add", BigInt(gap.from))} that were not written for it. They ${STALE}`;
        const harm = isExact && gap.holds === "leftovers" ? "certain" : "possible";
        yield finding(site, always, harm, message, { ...details, related: pathTo(site) });
      }
    }
    for (const call of q.builtins(...CALLS)) {
      const load2 = pointerAfterAnswer(call);
      if (!load2) continue;
      const message = say`${load2} reads just past the output area of the call, and takes the free memory pointer for a part of the answer.`;
      yield finding(load2, suspected, "certain", message, { related: [note(call, "The answer ends at 0x3f.")] });
    }
    for (const { site, exit, start, holder } of reservations(q)) {
      const use = holder?.type.kind === "array" && isBlank(exit) ? firstReadOf(exit, start) : void 0;
      if (!use || !holder) continue;
      const message = `The elements of ${code(holder.name)} are reserved but never written, and Solidity then reads them. They ${STALE}`;
      yield finding(site, always, "possible", message, {
        help: "Clear them, as with `calldatacopy(data, calldatasize(), size)`, or allocate the array with `new`.",
        related: [note(use, "An element is read here.")]
      });
    }
  }
};
var STALE = "hold whatever earlier code left there, which need not be zero.";

// src/rules/memory/zero-slot-clobbered.ts
var zeroSlotClobbered = {
  id: "zero-slot-clobbered",
  severity: "error",
  summary: "The zero slot is overwritten, and then used or left for Solidity.",
  explanation: "Every dynamic array, `bytes` and `string` that was never assigned points to 0x60, and takes its length from there. While that word is not zero, all of them have a length and contents.\n\nIt is an error to leave the word set where an empty array can be met or in a block that is declared memory-safe, to give an unassigned array a length, or to read the length of one while the word is borrowed. That is a warning for an argument that only callers in other repositories could leave unassigned. Borrowing the word is fine if `mstore(0x60, 0)` follows in time, or the call ends first.",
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
  *check(q) {
    const details = { cause: "low memory", effect: { kind: "zero-slot-set" } };
    for (const left of violations(q, "zero-slot", "direct")) {
      const message = `${actionOf(left.extent)}, over the zero slot at 0x60, and Solidity resumes with it set. Every empty array then has a length.`;
      if (left.fate !== "unused") yield violated(left, left.fate === "used", message, details);
    }
    for (const grown of violations(q, "length", "direct")) {
      if (grown.object?.source !== "unassigned") continue;
      const message = say`${code(grown.name)} was never allocated, so it points to the zero slot, and this stores ${grown.value} there. Every empty array then has a length.`;
      yield violated(grown, true, message, {
        ...details,
        help: "Allocate the array first, with `new` or at `mload(0x40)`."
      });
    }
    for (const { site, object } of breaches(q, "zero-slot")) {
      const writer = object && site.is("mload") && site.arg(0).is(object.address) ? zeroSlotWriter(site) : void 0;
      const grounds = object?.source === "unassigned" ? always : object?.source === "argument" && isJudgedAlone(site) && suspected;
      if (!object || !writer || !grounds) continue;
      const message = say`${site} reads a length while the zero slot is overwritten. ${object.address} can be unassigned here, so it points to that slot and gets a false length.`;
      yield finding(site, grounds, "certain", message, {
        ...details,
        statement: writer.span,
        help: "Read the length before overwriting 0x60, or work at `mload(0x40)`.",
        related: [note(writer, "The zero slot is overwritten here.")]
      });
    }
  }
};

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
  allocationTooSmall,
  allocationSizeWraps,
  freePointerRewound,
  missingLength,
  unscaledIndex,
  alignmentAssumed,
  unboundedMemoryOffset,
  memoryOutOfBounds,
  fixedMemoryAddress,
  storeErased,
  storeLeftOut,
  storeChangesNothing,
  unwrittenMemory
];

// src/rules/review/index.ts
var reviewRuleTexts = [
  deprecatedAnnotation,
  memoryguardLost,
  irUnavailable,
  invalidSuppression,
  unusedSuppression
];

// src/rules/state/error-mismatch.ts
function builtIn(name, abiType2, type, selector) {
  return {
    name,
    signature: `${name}(${abiType2})`,
    selector,
    parameters: [{ name: "", type, abiType: abiType2, written: abiType2, indexed: false }]
  };
}
var BUILT_IN = [
  builtIn("Error", "string", { kind: "bytes", location: "memory" }, 0x08c379a0n),
  builtIn("Panic", "uint256", { kind: "uint", bits: 256 }, 0x4e487b71n)
];
var errorMismatch = {
  id: "error-mismatch",
  severity: "warning",
  summary: "A `revert` gives a selector or arguments that contradict the error that is declared for it.",
  explanation: "Callers and tools recognise an error by the first four bytes of the hash of its signature, and decode what follows by its parameters. solc checks neither for a `revert` in assembly, so a selector that loses a digit or outlives a change of the parameters is not decoded and not caught.\n\nThe rule reports a selector of no declared error if it is one digit away from one, or is that of the same name with slightly different parameters. It also reports a declared error whose arguments are cut short, or lie at the wrong end of their words. Any other selector stays quiet, as its error may be declared in another file or contract.",
  help: "Take the selector from `Name.selector`, or correct the number.",
  bad: `error NotAllowed();

function refuse() external pure {
    assembly {
        mstore(0x00, 0x3d693adb)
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
  ignoresCallers: true,
  *check(q) {
    for (const site of q.builtins("revert")) {
      const data = site.callers.length === 0 && q.unit && selectorOf(site);
      if (!data) continue;
      const { selector } = data;
      const errors = errorsFor(site);
      const declared = errors.find((error) => error.selector === selector);
      const fault = declared && misencodingOf(site, declared.parameters, 4n);
      const meant = declared ? void 0 : errors.find((error) => isSlipOfSelector(selector, error));
      const { span } = declared ?? meant ?? {};
      const related = [note(span && { span }, "The error is declared here.")];
      if (fault && fault.kind !== "unpadded") {
        const help = "Lay the arguments out as the ABI encodes them, or use `revert Name(\u2026)` in Solidity.";
        const at = fault.kind === "misaligned" ? fault.store?.span : void 0;
        yield finding(site, always, "possible", misencoded(fault, code(declared.signature), declared.parameters), {
          span: at,
          help,
          related
        });
      } else if (meant) {
        const message = `This reverts with the selector ${digitsOf(selector)}, which is that of no declared error. ${code(meant.signature)} has ${digitsOf(meant.selector)}, so callers do not recognise it.`;
        yield finding(site, suspected, "certain", message, { span: data.store.span, related });
      }
    }
  }
};
var digitsOf = (selector) => `0x${selector.toString(16).padStart(8, "0")}`;
function errorsFor({ block, query: { unit } }) {
  const contracts = [...block?.owner.contract?.linearization ?? [], ...unit?.contracts ?? []];
  return [...BUILT_IN, ...unit?.errors ?? [], ...contracts.flatMap(({ errors }) => errors)];
}

// src/rules/state/event-mismatch.ts
var EFFECT = { kind: "executes", means: "the log is not that of the declared event" };
var eventMismatch = {
  id: "event-mismatch",
  severity: "error",
  summary: "A log's topic, or its number of topics, contradicts the event that is declared for it.",
  explanation: "Indexers find an event by the hash of its signature, and decode it by which parameters are `indexed`. solc checks neither for a `log` in assembly, so a constant that outlives a change of the event makes its logs invisible.\n\nIt is an error when the topic is an event's but the number of topics is not, or its data is cut short or lies at the wrong end of a word. It is one too when the topic is a near miss for an event that nothing else emits: a mistyped hash, or that of a slightly different signature. A topic that only its name or shape ties to an event is a warning. Events that the contract neither declares nor inherits stay quiet.",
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
  *check(q) {
    const logs2 = q.builtins(...LOGS.slice(1));
    const logged = new Set(logs2.map((site) => site.arg(2).cleaned.constant));
    for (const site of logs2) {
      const topic = site.arg(2).cleaned.constant;
      if (topic === void 0 || !q.unit) continue;
      const inherited = [site.block?.owner.contract, site.contract].flatMap(
        (owner) => owner?.linearization.flatMap(({ events: events2 }) => events2) ?? []
      );
      const events = [.../* @__PURE__ */ new Set([...inherited, ...q.unit.events])];
      if (events.some((event2) => event2.anonymous && fitsTopics(event2, site))) continue;
      const matching = events.filter((event2) => event2.topic === topic);
      const event = matching.find((each) => fitsTopics(each, site)) ?? matching[0];
      if (!event && q.unit.contracts.some((other2) => other2.events.some((each) => each.topic === topic))) continue;
      const isEmitted = (each) => each.isEmitted || logged.has(each.topic);
      const hit3 = event ? wrongShape(site, event) : wrongTopic(
        site,
        topic,
        events.filter(({ anonymous }) => !anonymous),
        isEmitted
      );
      if (hit3) yield hit3;
    }
  }
};
var fitsTopics = (event, log) => topicCount(event) === log.args.length - 2;
var dataOf = ({ parameters }) => parameters.filter(({ indexed }) => !indexed);
function wrongShape(site, event) {
  const details = { related: [note(event, `${code(event.name)} is declared here.`)], effect: EFFECT };
  const [count, signature] = [topicCount(event), code(event.signature)];
  if (!fitsTopics(event, site)) {
    const message = `${signature} has ${count - 1} indexed parameter${count === 2 ? "" : "s"}, so it needs ${code(`log${count}`)}. Decoders misread or drop this ${code(site.name)}.`;
    return finding(site, always, "certain", message, details);
  }
  const indexed = event.parameters.filter((each) => each.indexed);
  const index = indexed.findIndex(({ type }, at) => isAtOtherEnd(site.arg(3 + at), type));
  const fault = index < 0 ? misencodingOf(site, dataOf(event)) : { kind: "misaligned", index, store: void 0 };
  const help = "Log one word for each parameter, as the ABI encodes it.";
  return fault && finding(
    site,
    always,
    fault.kind === "unpadded" ? "possible" : "certain",
    misencoded(fault, signature, index < 0 ? dataOf(event) : indexed),
    { ...details, help }
  );
}
var describe5 = (slip) => slip === void 0 ? "that of no declared event" : slip === "truncated" ? "only the first four bytes of the hash" : slip === "mistyped" ? "a mistyped copy of the hash" : `the hash of \`${slip.signature}\``;
function wrongTopic(site, topic, events, isEmitted) {
  const constant2 = [...site.block?.references.values() ?? []].find(
    ({ variable }) => variable.value === topic
  )?.variable;
  const label = constant2?.name ?? site.arg(2).toString();
  const fits2 = (event2) => fitsTopics(event2, site) && (dataOf(event2).some(({ type }) => "location" in type) || site.arg(1).constant === 32n * BigInt(dataOf(event2).length));
  const event = events.find((each) => slipOfTopic(topic, each)) ?? events.find((each) => isNamedAfter(label, each)) ?? events.find((each) => site.block?.owner.contract?.events.includes(each) && fits2(each) && !isEmitted(each));
  if (!event) return void 0;
  const slip = slipOfTopic(topic, event);
  const message = say`The topic ${site.arg(2)} is ${describe5(slip)}. The event ${code(event.signature)} has the topic 0x${event.topic.toString(16).padStart(64, "0")}, so indexers miss this log.`;
  return finding(site, slip && !isEmitted(event) ? always : suspected, "certain", message, {
    related: [note(event, `${code(event.name)} is declared here.`), note(constant2, "The topic is defined here.")],
    effect: EFFECT
  });
}

// src/rules/state/offset-as-slot.ts
var offsetAsSlot = {
  id: "offset-as-slot",
  severity: "error",
  summary: "A storage variable's `.offset` is used where its `.slot` is meant.",
  explanation: "`x.slot` is where a variable lies in storage. `x.offset` is only its position within that slot, and is always 0 for a struct, an array or a mapping. A load or a store at `x.offset` therefore reaches one of the contract's first variables, and not `x`.\n\nAn offset that goes into a shift or a mask stays quiet.",
  help: "Write `.slot`.",
  bad: `uint256 quorum;
uint256 ayes;

function vote() external {
    assembly {
        sstore(ayes.offset, add(sload(ayes.offset), 1))
    }
}`,
  good: `uint256 quorum;
uint256 ayes;

function vote() external {
    assembly {
        sstore(ayes.slot, add(sload(ayes.slot), 1))
    }
}`,
  *check(q) {
    for (const site of q.builtins("sload", "sstore", "tload", "tstore")) {
      const namesOffset = [...site.block?.references.values() ?? []].some(({ suffix }) => suffix === "offset");
      const name = namesOffset ? offsetIn(site.node?.args[0], site) : void 0;
      if (name === void 0) continue;
      const message = say`${site} takes ${code(name)} for a slot. That is a position within the variable's slot, so this reaches another variable.`;
      const effect2 = { kind: "executes", means: "it reaches the slot of another variable" };
      yield finding(site, always, "certain", message, { cause: name, effect: effect2 });
    }
  }
};
function offsetIn(node, site) {
  if (node?.kind === "call")
    return node.callee.name === "add" && !node.args.some((each) => namesSlot(each, site)) ? node.args.map((each) => offsetIn(each, site)).find(Boolean) : void 0;
  if (node?.kind !== "identifier") return void 0;
  const { suffix, variable } = site.block?.references.get(node.name) ?? {};
  if (variable)
    return suffix === "offset" && !("location" in variable.type && variable.type.location === "calldata") ? node.name : void 0;
  const assignment = reach(site, {
    to: ({ assigns }) => assigns === node.name,
    backwards: true,
    inBlock: true,
    nearby: true
  });
  return assignment && offsetIn(sourceOf2(assignment), assignment);
}
var namesSlot = (node, { block }) => node.kind === "identifier" && block?.references.get(node.name)?.suffix === "slot";
function sourceOf2({ block, span }) {
  let source;
  if (block?.body)
    walk(block.body, (node) => {
      if (node.kind === "variable-single" && node.name.span === span) source = node.init;
      if (node.kind === "assign-single" && node.target.span === span) source = node.value;
    });
  return source;
}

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
  except: [freshSlot],
  *check(q) {
    const stores = q.builtins("sstore", "tstore").flatMap((site) => packedSlotsOf(site).map((slot) => ({ site, slot, fates: fatesOf(site, slot) })));
    const isMeant = ({ span }, { offset }) => stores.some(
      ({ site, slot, fates }) => site.span === span && slot.fields.some((each) => each.offset === offset && (fates?.get(each) ?? "written") === "written")
    );
    for (const { site, slot, fates } of stores) {
      const hit3 = fates && erased(site, slot, (field) => isMeant(site, field) ? "written" : fates.get(field));
      if (hit3) yield hit3;
    }
    for (const site of q.builtins("sstore", "tstore")) {
      const parts = partsOf(site.arg(1));
      const [source, other2] = parts.flatMap(({ value }) => extractOf(value).slot ?? []);
      if (parts.length < 2 || !source || other2 || !differInStride(site.arg(0), source)) continue;
      const message = say`This stores to slot ${site.arg(0).origin}, but loads the part that it keeps from slot ${source}. That part is replaced with unrelated data.`;
      yield finding(site, suspected, "certain", message, { help: "Load from the slot that is stored to." });
    }
  }
};
function erased(site, slot, fateOf2) {
  const { named, fields } = slot;
  const having = (...wanted) => fields.filter((field) => wanted.some((fate) => fateOf2(field) === fate));
  const written = having("written");
  if (named && written.length > 0 && !written.includes(named)) return void 0;
  const lost2 = having("zeroed", "torn").filter((field) => field !== named && staysLost(site, slot, field));
  const [first] = lost2;
  const isTorn = lost2.some((field) => fateOf2(field) === "torn");
  const isDeliberate = named ? written.length > 1 : written.length !== 1 || having("kept").length > 0;
  if (!first || isDeliberate && !isTorn) return void 0;
  const isCertain = isTorn || readsBits(site.arg(1), slot, first.mask) || named && written.length > 0;
  const target = named ?? written[0];
  const message = say`${site} zeroes ${isTorn ? "part of " : ""}${namesOf(lost2)}${target ? ` while it sets ${code(target.name)}` : ""}. solc keeps ${code(first.name)} in ${placeOf2(first)} of the same slot, so its value is lost.`;
  return finding(site, always, isCertain ? "certain" : "possible", message, {
    related: lost2.map(({ name, variable }) => note(variable, `${code(name)} is declared here.`)),
    effect: { kind: "changes-bits", mask: lost2.reduce((all4, { mask }) => all4 | mask, 0n).toString() }
  });
}
function staysLost(store2, slot, field) {
  const sets = (later) => later.is(store2.name) ? slot.is(later.arg(0)) && (fatesOf(later, slot)?.get(field) ?? "written") === "written" : assignsField(later, field);
  return !!reach(store2, { to: (later) => later.does("succeed"), unless: sets });
}

// src/rules/state/packed-offset-ignored.ts
var EFFECT2 = { kind: "executes", means: "it takes the bytes of another variable", mayRevert: true };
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
  *check(q) {
    const shifts = q.builtins("shl", "shr", "sar").flatMap(byBytes);
    yield* shifts;
    for (const site of q.builtins("sload", "tload", "sstore", "tstore")) {
      if (shifts.some((hit3) => hit3.site?.sharesBlock(site))) continue;
      for (const slot of packedSlotsOf(site)) {
        const hit3 = slot.named && (site.result ? misread(site.result, slot, slot.named) : miswritten(site, slot, slot.named));
        if (hit3) yield hit3;
      }
    }
  }
};
function byBytes(site) {
  const variable = site.arg(1).constant === 1n ? void 0 : variableAt(site.arg(0), "offset");
  const offset = variable && hostsOf(site).map(({ storage }) => storage.get(variable)?.offset).find(Boolean);
  if (!offset) return [];
  const message = say`${site.arg(0)} counts bytes, but ${code(site.name)} takes bits. This shifts by ${offset} bits, while ${code(variable.name)} starts at bit ${8 * offset}, so it reaches the wrong part of the slot.`;
  return [finding(site, always, "certain", message, { cause: `the offset of ${variable.name}`, effect: EFFECT2 })];
}
function misread(word, slot, named) {
  const isWriteBack = ({ kind, site }) => kind === "stored" && slot.is(site.arg(0));
  const all4 = usesOf(word);
  const uses = all4.filter((use2) => use2.kind !== "output" && !isWriteBack(use2));
  const reads = ({ operand, kind }, bits) => readsBits(kind === "account" ? operand.op("and", lowMask(160)) : operand, slot, bits);
  const [below2, others] = [lowMask(8 * named.offset), slot.fields.filter((field) => field !== named)];
  const [lower, upper] = [
    others.filter(({ offset }) => offset < named.offset),
    others.filter(({ offset }) => offset > named.offset)
  ];
  const hit3 = (use2, harm, text) => finding(
    word.site,
    always,
    harm,
    `${code(named.name)} is in ${placeOf2(named)} of a slot that it shares with ${namesOf(others)}, ${text}`,
    {
      related: [note(use2.site.is("finish") ? void 0 : use2.site, "The value is used here.")],
      effect: EFFECT2
    }
  );
  const isUnmasked = (use2) => !!use2.site.block && (use2.kind === "tested" || use2.kind === "compared" && (use2.site.is("iszero") || named.offset > 0 && use2.other.constant !== void 0)) && use2.via.every((name) => name === "shr") && !use2.operand.reference && reads(use2, named.mask) && !reads(use2, below2) && upper.some(({ mask }) => reads(use2, mask));
  const [first] = uses;
  if (first && uses.every(isUnmasked)) {
    const how = named.offset === 0 ? "but the whole word is tested" : "and is tested with no mask";
    return hit3(first, "possible", `${how}. The outcome changes once ${namesOf(upper.slice(0, 1))} is not zero.`);
  }
  if (uses.some(
    (use2) => tryOut(use2.operand, slot, 0n, 1n) === void 0 || reads(use2, named.mask) && !reads(use2, below2)
  ))
    return void 0;
  const unshifted = uses.filter((use2) => reads(use2, below2));
  const isComparedAsField = equatedWith(word).some(
    ({ constant: constant2, max: max2 }) => constant2 === void 0 && max2 <= lowMask(8 * named.bytes)
  );
  const shown2 = unshifted.find((use2) => !reads(use2, named.mask & ~(named.mask >> 1n)) || isComparedAsField);
  const use = shown2 ?? unshifted[0];
  return use && hit3(
    use,
    shown2 ? "certain" : "possible",
    say`but ${word.site} is not shifted down by ${8 * named.offset} bits. The value that is used starts with the bytes of ${namesOf(lower)}.`
  );
}
function miswritten(site, slot, named) {
  const [lowest] = slot.fields;
  const fates = named.offset > 0 ? fatesOf(site, slot) : void 0;
  const stored = site.arg(1).cleaned;
  const isBare = !["computed", "loaded", "constant"].includes(stored.nature);
  if (!lowest || fates?.get(lowest) !== "written" || fates.get(named) === "written" && !isBare) return void 0;
  const [least, most] = [0n, MAX_WORD].map((input) => tryOut(stored, slot, 0n, input));
  const isNarrow = most !== void 0 && most <= lowMask(8 * named.bytes) && (least !== most || stored.constant !== void 0);
  const message = say`${code(named.name)} is in ${placeOf2(named)} of its slot, but ${site.arg(1)} is not shifted up by ${8 * named.offset} bits. The store changes ${code(lowest.name)}, and ${code(named.name)} does not get the value.`;
  return finding(site, always, isNarrow ? "certain" : "possible", message, {
    effect: { kind: "changes-bits", mask: lowest.mask.toString() }
  });
}

// src/rules/state/storage-slot-collision.ts
var SMALL_TABLE = 1n << 16n;
var storageSlotCollision = {
  id: "storage-slot-collision",
  severity: "error",
  summary: "A slot that is computed without hashing can equal another slot that is in use.",
  explanation: "A mapping is safe because its slots are hashes. A slot made with `or`, `xor`, `add` or a shift lands where the caller aims it. If some key gives a slot that the contract uses for something else, a store to that entry overwrites it.\n\nThe finding names such a key, which passes the tests on the way. Fixed slots are the contract's state variables and the constant slots that its assembly uses. It is a warning when the key spans only a small table, or only a privileged caller picks it. So is an entry at an index from a base slot, if that index can make it the very slot that the same call stores to next. Hashed slots stay quiet, as do constants such as those of ERC-1967 and ERC-7201, and setters that take the whole slot as a parameter.",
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
  except: [selectedSlot],
  *check(q) {
    for (const site of q.builtins("sstore", "tstore")) {
      const slot = site.arg(0);
      const isRaw = slot.nature !== "computed" && slot.bits === MAX_WORD;
      const hit3 = slot.constant === void 0 && !isRaw && (aimed(site) ?? overwritten(site));
      if (hit3) yield hit3;
    }
  }
};
function aimed(site) {
  const slot = site.arg(0);
  if (chooser(slot) !== "sender" || slot.dependsOn(({ nature }) => nature === "hash")) return void 0;
  const base = slot.source((each) => variableAt(each, "slot") !== void 0);
  const variable = base && variableAt(base, "slot");
  const number2 = variable && site.contract?.storage.get(variable)?.slot;
  const entry = reach(site, {
    to: (earlier) => earlier.is("sload", "tload") && earlier.arg(0).is(slot),
    backwards: true
  })?.result;
  const isOwned = entry && equatedWith(entry).some((other2) => other2.isResultOf("caller"));
  if (isOwned || base && number2 === void 0) return void 0;
  const given = [
    ...base ? [[base, number2 ?? 0n]] : [],
    ...entry && entry.at(site).min > 0n ? [[entry, 1n]] : []
  ];
  for (const fixed of fixedSlots(site, variable?.type.kind === "struct" ? number2 : void 0)) {
    const shown2 = (fixed.number & ~slot.bits) === 0n && show(site, { given, when: slot.op("eq", fixed.number), then: [succeeds2] });
    if (!shown2) continue;
    const choice = shown2.inputs.map(([key, value]) => say`${key} is ${hex(value)}`).join(" and ");
    const message = say`The slot ${slot} is not hashed. When ${choice}, it is ${fixed.name}, so the caller can overwrite what is kept there.`;
    return finding(site, shown2, slot.max - slot.min < SMALL_TABLE ? "possible" : "certain", message, {
      related: [note(fixed, "The same slot is used here.")],
      cause: say`the slot ${slot.origin}`,
      effect: argumentIn(site, 0, fixed.number, fixed.number, `which is ${fixed.name}`)
    });
  }
  return void 0;
}
function fixedSlots(store2, own) {
  const { contract } = store2;
  const isRelated = ({ contract: other2 }) => !contract || !other2 || contract.linearization.includes(other2) || other2.linearization.includes(contract);
  const slots = /* @__PURE__ */ new Map();
  for (const other2 of store2.query.builtins(store2.name, store2.is("tstore") ? "tload" : "sload")) {
    const { constant: number2, node } = other2.arg(0);
    const isEntry = other2.span === store2.span || node?.kind === "call" && other2.callers.length > 0;
    if (number2 !== void 0 && !isEntry && !slots.has(number2) && isRelated(other2))
      slots.set(number2, { number: number2, span: other2.span, name: say`the fixed slot ${other2.arg(0)}` });
  }
  for (const [{ type, name, span }, { slot }] of contract ? variablesIn(contract, store2.is("tstore")) : []) {
    if (type.kind === "mapping" || type.kind === "array" && type.length !== void 0 || slot === own)
      slots.delete(slot);
    else slots.set(slot, { number: slot, span, name: `the slot of ${code(name)}` });
  }
  return [...slots.values()];
}
function overwritten(site) {
  const slot = site.arg(0);
  const indexes = (header) => {
    const index = slot.op("sub", header);
    return index.constant === void 0 && index.max < MAX_WORD && index.dependsOn((each) => each.isResultOf("sload", "tload") && each.dependsOn(header));
  };
  const next = reach(site, {
    to: (later) => later.is(site.name) && indexes(later.arg(0)),
    unless: (later) => later.is("sload", "tload"),
    inBlock: true,
    nearby: true
  });
  const shown2 = next && show(site, { when: slot.op("eq", next.arg(0)), then: [passes2(next), succeeds2] });
  if (!shown2) return void 0;
  const message = say`The slot ${slot} is the slot ${next.arg(0)} itself${when(shown2)}. ${next} then overwrites what this stores.`;
  return finding(site, shown2, "possible", message, {
    help: "Keep the entries apart from the header, or put the entry's bits into the header before storing it.",
    related: [note(next, "The same slot is stored to here.")]
  });
}

// src/rules/state/transient-not-cleared.ts
var transientNotCleared = {
  id: "transient-not-cleared",
  severity: "error",
  summary: "A flag or an authority is put in transient storage and not cleared.",
  explanation: "Transient storage lasts for the whole transaction, not for one call. A lock, an \u201Cinside a call\u201D flag or an authorised address that stays set is seen by every later call of a batch or a bundle.\n\nIt is an error when an amount is left in a slot that is compared with the caller. A flag or an authority that nothing clears, and a clearing that one path skips, are warnings, since the value may be meant to last. Amounts and counters stay quiet, as does a slot that another entry point clears, unless only the authority itself can call that. A library's setter is judged where it is called.",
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
  except: [releasedBySentinel],
  *check(q) {
    const traffic = q.once(transientTraffic);
    if (traffic.some(({ isAnywhere, stores }) => isAnywhere && stores.some(({ isWholeCall }) => isWholeCall))) return;
    for (const slot of traffic.filter(({ isAnywhere, loads }) => !isAnywhere && loads.length > 0))
      for (const store2 of slot.stores) {
        const hit3 = isJudged(store2, slot) && leak(store2, slot);
        if (hit3) yield hit3;
      }
  }
};
function isJudged({ root: root2, isWholeCall, span }, { stores }) {
  if (root2?.kind !== "modifier") return isWholeCall && root2?.kind !== "constructor";
  return !stores.some((other2) => other2.span === span && other2.isWholeCall);
}
var grantsAuthority = ({ result }) => !!result && equatedWith(result).some((other2) => other2.isResultOf("caller"));
function leak(store2, { loads, stores }) {
  const authority = loads.find(grantsAuthority);
  const isOldValue = (value2) => loads.some(({ result }) => result && value2.dependsOn(result));
  const sets = (site) => {
    const value2 = site.arg(1);
    return stores.includes(site) && value2.max > 0n && !isOldValue(value2) && (!!authority || value2.isResultOf("address", "caller") || value2.constant !== void 0);
  };
  const ends = (later) => later.does("succeed");
  const setsAgain = (later) => later.callee === store2.owner && later.args.some((each) => each.is(store2.arg(0)));
  const end = sets(store2) && reach(store2, { to: ends, unless: (later) => stores.includes(later) || setsAgain(later) || mayStoreUnseen(later) });
  if (!end || isStoredOutOfSight(store2)) return void 0;
  const clears = stores.filter(
    (other2) => !sets(other2) && (other2.sharesRun(store2) || other2.isWholeCall || other2.contract?.kind === "abstract")
  );
  const followsSet = (clear) => !!reach(clear, { to: sets, backwards: true });
  const standsAlone = (clear) => clear.isWholeCall ? !followsSet(clear) : !clears.some((other2) => other2.span === clear.span && followsSet(other2));
  const elsewhere = clears.filter((clear) => !clear.sharesRun(store2) && standsAlone(clear));
  const testsOldValue = (site) => site.does("test") && isOldValue(site.arg(0));
  const callsOut = !!reach(store2, { to: (later) => later.does("call") && !later.is("staticcall") });
  const isUpToHolder = (clear) => callsOut && loads.some((load2) => load2.sharesRun(clear) && grantsAuthority(load2)) && !reach(store2, { to: testsOldValue });
  if (!elsewhere.every(isUpToHolder)) return void 0;
  const what = say`${store2} sets ${authority ? "an authority" : "a flag"}`;
  const own = clears.filter((clear) => clear.sharesRun(store2));
  if (own.length > 0) {
    const isNested = own.some(
      (clear) => reach(clear, { to: testsOldValue, unless: (earlier) => earlier === store2, backwards: true })
    );
    const isOptional = !!reach(store2, {
      to: (earlier) => earlier.does("test") && !!reach(earlier, { to: ends, unless: sets }),
      backwards: true
    });
    if (isNested || isOptional || !end.is("finish")) return void 0;
    return finding(
      store2,
      always,
      "possible",
      `${what} that one path does not clear. Later calls in the transaction then still see it.`,
      { related: pathTo(end) }
    );
  }
  const isInModifier = [store2, ...invocationsAround(store2).slice(0, 1)].some(({ owner }) => owner?.kind === "modifier");
  if (store2.arg(0).dependsOn(({ nature }) => nature === "hash") && !isInModifier && !callsOut) return void 0;
  const value = store2.arg(1);
  const isMisused = !!authority && value.constant === void 0 && value.type?.kind === "uint" && value.max > lowMask(160);
  const consequence = authority ? say`A caller whose address equals ${value} is trusted for the rest of the transaction.` : "A later call in the same transaction finds it still set, as though this one had not ended.";
  return finding(
    store2,
    always,
    isMisused ? "certain" : "possible",
    `${what} in transient storage that ${elsewhere.length > 0 ? "only its holder's callback" : "nothing"} clears. ${consequence}`,
    {
      related: [note(reach(store2, { to: testsOldValue }) ?? authority ?? loads[0], "It is relied on here.")],
      effect: { kind: "left-set" }
    }
  );
}

// src/rules/state/index.ts
var stateRules = [
  packedOffsetIgnored,
  packedNeighbourClobbered,
  storageSlotCollision,
  transientNotCleared,
  eventMismatch,
  errorMismatch,
  offsetAsSlot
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
  *check(q) {
    for (const site of q.builtins("not")) yield* negation(site);
    for (const site of q.builtins("and")) yield* conjunction(site);
  }
};
var isCondition = ({ site, output }) => site.is("branch", "iszero") || output?.variable.type.kind === "bool";
function* negation(site) {
  const [operand, result] = [site.arg(0), site.result];
  if (!result || operand.constant !== void 0) return;
  if (!operand.isTruth && (operand.bits === MAX_WORD || operand.nature === "computed" || site.callers.length > 0))
    return;
  const isTakenAsFlag = ({ kind, site: use, other: other2, via }) => via.length === 0 && (use.is("switch") || kind === "stored" || use.is("eq") && other2.isTruth);
  const staysTrue = ({ operand: joined }) => joined.max > 1n;
  const uses = usesOf(result, { through: operand.isTruth ? ["or", "and"] : [] }).filter(staysTrue);
  if (!uses.some((use) => isCondition(use) || operand.isTruth && isTakenAsFlag(use))) return;
  const message = say`${operand} is ${operand.isTruth ? "0 or 1" : "never the largest word"}, and \`not\` flips all 256 bits of it. The result is never zero, so as a condition it is always true.`;
  const effect2 = argumentIn(site, 0, 1n, MAX_WORD - 1n, "which is true, and stays true under `not`");
  yield finding(site, always, "certain", message, { help: "Negate a condition with `iszero`.", effect: effect2 });
}
var isMeasure = ({ nature }) => ["size", "ether", "account", "outcome"].includes(nature);
function isCounted(value) {
  const sites = usesOf(value, { through: [], anywhere: true }).map(({ site }) => site);
  const isBitwise = sites.some((site) => site.is("and", "or", "xor", "not") && site.span !== value.site.span);
  return !isBitwise && sites.some((site) => site.is("add", "sub", "mul", "div"));
}
function* conjunction(site) {
  const [a, b] = [site.arg(0), site.arg(1)];
  const numbers = site.args.filter(({ isTruth }) => !isTruth);
  const [number2] = numbers;
  if (!number2 || !site.result || site.args.some(({ constant: constant2 }) => constant2 !== void 0) || numbers.some(({ nature }) => nature === "computed"))
    return;
  const isShown = numbers.every(isMeasure) || numbers.some(({ nature }) => nature === "size");
  const isLikely = () => numbers.length === 1 ? ["uint", "int"].includes(number2.type?.kind ?? "") : numbers.every((each) => isMeasure(each) || isCounted(each));
  if (!(isShown || isLikely()) || !usesOf(site.result, { through: ["and", "or"] }).some(isCondition)) return;
  const message = numbers.length === 2 ? say`\`and\` compares ${a} and ${b} bit by bit. The condition is false when they share no bit, as 1 and 2 do, although neither is zero.` : say`${number2} is not 0 or 1, and \`and\` with ${number2 === a ? b : a} keeps only its lowest bit. The condition is false whenever it is even.`;
  const help = "Turn each number into 0 or 1 first, with `iszero(iszero(x))` or `gt(x, 0)`.";
  yield finding(site, isShown ? always : suspected, "certain", message, { help });
}

// src/rules/values/constant-condition.ts
var LOWEST_OBJECT = 0x60n;
var constantCondition = {
  id: "constant-condition",
  severity: "error",
  summary: "A comparison has the same outcome whatever the inputs.",
  explanation: "A variable in memory is the address of its data, and that is never zero: `iszero(name)` does not ask whether a string is empty, and `switch amount` does not look into a struct. `codesize()` is the size of the running code, which is never empty, not even in a constructor. A value always equals itself, and a masked value never equals a constant that has bits outside the mask. In each case the test was meant to ask something else.\n\nIt is an error when such a comparison decides a branch or becomes a `bool`. For an address in an internal function it is a warning, as a caller's assembly may let a small number stand for \u201Cnone\u201D. Tests that a type or an earlier guard makes redundant stay quiet, and so do constants that a caller passes.",
  except: [markerPointer],
  help: "Test what was meant, such as `mload(name)` for a length or `extcodesize(address())` for deployed code.",
  bad: `function isEmpty(string memory name) external pure returns (bool empty) {
    assembly {
        empty := iszero(name)
    }
}`,
  good: `function isEmpty(string memory name) external pure returns (bool empty) {
    assembly {
        empty := iszero(mload(name))
    }
}`,
  *check(q) {
    const onVariables = [...q.sites("branch"), ...q.sites("switch")].filter((site) => site.arg(0).reference);
    const tests = [...q.builtins(...COMPARISONS, "iszero"), ...onVariables];
    const alone2 = tests.filter(({ callers }) => callers.length === 0);
    const needless = new Set(alone2.map(({ span }) => span));
    for (const site of alone2) if (!reasonAt(site)) needless.delete(site.span);
    for (const site of tests) {
      const why = needless.has(site.span) && reasonAt(site);
      if (!why) continue;
      const test = site.isBuiltin ? say`${site}` : site.is("switch") ? "the test for that case" : "this test";
      yield finding(site, why.grounds, "certain", `${why.reason}, so ${test} always gives the same answer.`);
    }
  }
};
function pairsAt(site) {
  if (site.is("switch")) return site.cases.map((value) => [site.arg(0), value]);
  return site.args.map((operand, index) => [operand, site.args.length === 1 ? site.value(0n) : site.arg(1 - index)]);
}
function reasonAt(site) {
  const asAddress = site.isWholeCall ? always : suspected;
  for (const [operand, other2] of pairsAt(site)) {
    if (operand.isResultOf("codesize") && other2.max <= 1n)
      return { reason: say`${operand} is the size of the running code, which is never that small`, grounds: always };
    if (isDynamicInMemory(operand) && other2.constant === 0n)
      return {
        reason: say`${operand} is the address of the data and not its length, and is never zero`,
        grounds: asAddress
      };
    if (site.is("eq", "switch") && isInMemory2(operand) && other2.min > 0n && other2.max < LOWEST_OBJECT)
      return {
        reason: say`${operand} is the address of the data and not its value, and is never ${other2}`,
        grounds: asAddress
      };
    if (other2.node?.kind === "identifier" && other2.toString() === operand.toString() && operand.constant === void 0)
      return { reason: say`${operand} is compared with itself`, grounds: always };
    if (site.is("eq") && other2.node?.kind === "literal" && operand.constant === void 0 && ((other2.constant ?? 0n) & ~operand.bits) !== 0n && isMasked(operand))
      return { reason: say`${operand} has none of some bits that ${other2} has`, grounds: always };
  }
  return void 0;
}
function isInMemory2({ nature, reference }) {
  const type = reference?.variable.type;
  return nature === "pointer" && !!type && "location" in type && type.location === "memory";
}
var isDynamicInMemory = (value) => isInMemory2(value) && value.reference?.variable.type.kind !== "struct";
function isMasked(value) {
  const masks = (earlier) => earlier.is("and") && value.is(earlier.result) && earlier.args.some(({ constant: constant2 }) => constant2 === value.bits);
  return !!reach(value.site, { to: masks, backwards: true, inBlock: true, nearby: true });
}

// src/rules/values/dirty-bits.ts
var MAX_USES = 4;
var CAUSES = { cast: "the cast of", carry: "the unchecked", assignment: "the load of" };
var ADDRESS2 = { kind: "address" };
var dirtyBits = {
  id: "dirty-bits",
  severity: "error",
  summary: "A value narrower than 256 bits is used whole while its unused bits may hold other data.",
  explanation: "Solidity cleans a narrow value when its own code uses it, and not when assembly does. After `uint160(word)`, after `unchecked` arithmetic, or after assembly loads a whole word into an `address`, the other bits are still there. Comparing, hashing, storing or passing on that word gives another result than the value would.\n\nIt is an error when those bits are shown to hold data: the caller picks them, or they are another field of a packed word. It is a warning when they only may, when only its other uses show a raw word to be an address, and under `viaIR`, which cleans after a cast today without promising to. ABI-decoded parameters, values that are cleaned or checked to fit, and uses that ignore the unused bits, such as the target of a call, stay quiet. A parameter of an internal function is judged by what the project passes to it.",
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
  *check(q) {
    for (const word of narrowWords(q)) {
      const { cause, type, source, span } = word;
      const wrong = (type.kind === "int" && cause !== "assignment" ? MAX_WORD : source.bits) & ~significantBits(type);
      const belief = wrong === 0n ? void 0 : beliefIn(word);
      if (!belief || isWorkingValue(word)) continue;
      for (const use of wholeUsesOf(word, wrong).slice(0, MAX_USES)) {
        const grounds = groundsFor(use, word, belief);
        if (!grounds) continue;
        const isCleaned = cause !== "assignment" && q.settings?.viaIR;
        const made = say`${CAUSES[cause]} ${source.origin}`;
        yield hit2(use, type, made, grounds, isCleaned ? "possible" : harmOf2(grounds, belief), span);
        break;
      }
    }
    for (const load2 of q.builtins("calldataload", "sload", "tload")) yield* rawWord(load2);
  }
};
var hasFieldFrom = (word, bit) => fieldsOfWord(word).some(({ offset }) => 8 * offset >= bit) || usesOf(word, { through: [], anywhere: true }).some(
  ({ site, position, other: other2 }) => site.is("shr", "sar") && position === 1 && (other2.constant ?? 0n) >= bit
);
function beliefIn({ cause, source, type }) {
  if (cause === "carry") return isChosenBy(source, "sender") && source.nature === "computed" ? suspected : void 0;
  const { word, from, slot, isPlain: isPlain2 } = extractOf(source);
  if (!isPlain2 || word.nature === "size") return void 0;
  if (slot && from === 0 && fieldsOfWord(word).some(({ variable, offset }) => offset > 0 && variable && variable === variableAt(slot, "slot")))
    return void 0;
  if (hasFieldFrom(word, from + bitLength(significantBits(type)))) return always;
  if (cause === "cast") {
    if (chooser(word) === "sender" || word.nature === "hash") return always;
    return from > 0 || type.kind === "fixed-bytes" || bitLength(significantBits(type)) === 160 ? suspected : void 0;
  }
  return from % 8 === 0 && (chooser(word) === "sender" || isFromPackedBytes(word)) ? suspected : void 0;
}
var limits = ({ kind, isBefore, narrows: narrows2, subject }) => kind === "unseen" ? isBefore : kind === "test" && narrows2 && (isBefore || subject.dependsOn(({ constant: constant2 = 0n }) => constant2 > 0xffn));
function groundsFor({ site }, { source, holders, type }, belief) {
  if (chooser(source) !== "sender") return guardsOn(source.at(site)).some(limits) ? void 0 : belief;
  const clean = type.kind === "int" ? site.value(BigInt(type.bits / 8 - 1)).op("signextend", source) : source.op("and", significantBits(type));
  const given = holders.filter((holder) => !holder.is(source)).map((holder) => [holder, source]);
  const shown2 = show(site, {
    given,
    when: clean.op("eq", source).op("iszero"),
    trying: [MAX_WORD, SIGN_BIT, 1n],
    then: site.canSucceed ? [succeeds2] : []
  });
  return shown2;
}
var harmOf2 = (grounds, belief) => grounds.evidence === "path" && belief !== always ? "possible" : "certain";
function* rawWord(load2) {
  const word = load2.result;
  if (!word || word.max <= significantBits(ADDRESS2) || word.type) return;
  const whole = usesBeyond(word, significantBits(ADDRESS2)).filter(
    ({ first, kind }) => !first.reference && ["compared", "slot", "hashed"].includes(kind)
  );
  const isAccount2 = ({ kind, via, other: other2, site }) => kind === "slot" ? via.length === 0 && load2.query.builtins(site.name).some((each) => each.arg(0).nature === "account") : site.is("eq") && via.length === 0 && other2.nature === "account";
  const takesAddress = ({ kind, output, bits }) => (kind === "account" || output?.variable.type.kind === "address") && bits === significantBits(ADDRESS2);
  const use = whole.find(isAccount2) ?? (whole.length > 0 && load2.is("calldataload") && usesOf(word).some(takesAddress) ? whole[0] : void 0);
  const meant = { cause: "assignment", source: word, holders: [], type: ADDRESS2 };
  const isAlone = !load2.isWholeCall && load2.is("calldataload") && isJudgedAlone(load2);
  const grounds = use && (isAlone || beliefIn(meant)) && groundsFor(use, meant, suspected);
  if (grounds)
    yield hit2(use, ADDRESS2, say`the load of ${word.origin}`, grounds, harmOf2(grounds, suspected), use.first.site.span);
}
function cleaning(name, type) {
  const bits = "bits" in type ? type.bits : bitLength(significantBits(type));
  if (type.kind === "int") return `signextend(${bits / 8 - 1}, ${name})`;
  const [inner, outer] = type.kind === "fixed-bytes" ? ["shr", "shl"] : ["shl", "shr"];
  return `${outer}(${256 - bits}, ${inner}(${256 - bits}, ${name}))`;
}
function hit2(use, meant, made, grounds, harm, span) {
  const { first } = use;
  const type = first.reference?.variable.type ?? meant;
  const assigns = (earlier) => earlier.is("assign") && earlier.arg(0).is(first);
  const place = first.site.is("exit") && reach(first.site, { to: assigns, backwards: true }) || first.site;
  const message = say`${first.node ? first : "This"} holds a value of type ${typeName(type)}, but its ${type.kind === "fixed-bytes" ? "lower" : "upper"} bits ${grounds.evidence === "path" && harm === "certain" ? "still hold" : "may still hold"} what ${made} left there. The whole word is ${fateOf(use)}, so those bits change the outcome.`;
  const index = first.site.args.indexOf(first);
  const isUnsigned = type.kind !== "int" && type.kind !== "fixed-bytes" && first.site.isBuiltin;
  return finding(place, grounds, harm, message, {
    help: `Clean it first: ${code(cleaning(first.node?.kind === "identifier" ? first.node.name : "value", type))}.`,
    related: [
      note(span === first.site.span ? void 0 : { span }, "The unused bits are not cleared here."),
      note(use.site === first.site || use.output ? void 0 : use.site, `It is ${fateOf(use)} here.`)
    ],
    effect: isUnsigned ? argumentIn(first.site, index, significantBits(type) + 1n, MAX_WORD, `which is wider than ${typeName(type)}`) : void 0
  });
}

// src/rules/values/misaligned-comparison.ts
var MIN_BITS = 16;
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
  *check(q) {
    for (const site of q.builtins("eq")) yield* mismatch(site, site.span, site.arg(0), site.arg(1));
    for (const site of q.sites("switch"))
      yield* site.cases.flatMap((label) => mismatch(site, label.node?.span ?? site.span, site.arg(0), label)).slice(0, 1);
  }
};
function mismatch(site, span, a, b) {
  const [left, right] = a.cleaned.bits > b.cleaned.bits ? [a, b] : [b, a];
  const [high, low] = [left.cleaned.bits, right.cleaned.bits];
  const width = 8 * Math.ceil(bitLength(low) / 8);
  if (width < MIN_BITS || width > 160 || a.constant !== void 0 && b.constant !== void 0) return [];
  const fills = ({ cleaned: cleaned2 }, bits) => cleaned2.constant === void 0 ? bits === lowMask(width) : bits >> BigInt(width - 8) !== 0n;
  if ((high & lowMask(256 - width)) !== 0n || !fills(left, high >> BigInt(256 - width)) || !fills(right, low))
    return [];
  const message = say`${left} has its ${width / 8} bytes at the left of the word and ${right} at the right, so they never match.`;
  return [finding(site, always, "certain", message, { span })];
}

// src/rules/values/misaligned-value.ts
var misalignedValue = {
  id: "misaligned-value",
  severity: "error",
  summary: "A value that fills a word from one end is taken from the other.",
  explanation: "`bytes4` and the other fixed-bytes types fill a word from the left, and so does data that is loaded from calldata. Numbers and addresses fill it from the right. Solidity keeps only the bits at a variable's own end, so a `bytes4` that is given `shr(224, word)` is zero, and an `address` that is given the last 20 bytes of the calldata without a shift loses 12 of them.\n\nVariables that the block only borrows, or shifts into place later, stay quiet.",
  help: "Shift the value to the other end, as in `shr(96, word)` for an address or `shl(224, number)` for a `bytes4`.",
  bad: `function selectorOf(bytes32 word) external pure returns (bytes4 selector) {
    assembly {
        selector := shr(224, word)
    }
}`,
  good: `function selectorOf(bytes32 word) external pure returns (bytes4 selector) {
    assembly {
        selector := shl(224, shr(224, word))
    }
}`,
  ignoresCallers: true,
  *check(q) {
    for (const word of narrowWords(q)) {
      const { source, type, name } = word;
      if (name === void 0 || source.site.callers.length > 0 || !isAtOtherEnd(source, type) || !isHandedBack(word))
        continue;
      const [meant, found] = type.kind === "fixed-bytes" ? ["left", "right"] : ["right", "left"];
      const message = say`${code(name)} is given a value that lies at the ${found} of the word, but Solidity reads a ${typeName(type)} from the ${meant}, and loses it.`;
      yield finding(source.site, always, "certain", message);
    }
    for (const { site, position, size } of calldataReads(q)) {
      const data = calldataValueAt(position);
      const end = data?.length ? data.start.op("add", data.length.op("mul", data.stride)) : position.source((each) => each.isResultOf("calldatasize"));
      const left = size ? void 0 : end?.op("sub", position);
      const used = left && left.min === left.max && left.max < 32n && site.result && usedBytes(site.result);
      if (!used || used.from !== 32n - left.max || used.to !== 32n) continue;
      const message = say`${site} has the last ${left.max} bytes of the data at the left of the word, but its rightmost ${left.max} bytes are used. Some of those lie past the end.`;
      yield finding(site, always, "certain", message);
    }
  }
};

// src/rules/values/missing-mask.ts
var missingMask = {
  id: "missing-mask",
  severity: "warning",
  summary: "One bit or one small field is tested as a whole word.",
  explanation: "`shr` drops the bits below a field, and a load starts at its first byte, but neither drops what lies on the other side. Without a mask, a test of one bit also sees all the higher ones, and a test of a one-byte flag sees the 31 bytes after it.\n\nThe rule needs the code itself to show the width: the same index sets a single bit of the word, or the cursor moves on by less than a word. A field that is masked, shifted out or read with `byte` stays quiet.",
  help: "Keep only the field: `and(shr(index, word), 1)` for a bit, `byte(0, word)` for a byte.",
  bad: `function toggle(uint256 map, uint8 index) external pure returns (uint256 next, bool isSet) {
    assembly {
        next := xor(map, shl(index, 1))
        isSet := iszero(iszero(shr(index, next)))
    }
}`,
  good: `function toggle(uint256 map, uint8 index) external pure returns (uint256 next, bool isSet) {
    assembly {
        next := xor(map, shl(index, 1))
        isSet := and(shr(index, next), 1)
    }
}`,
  *check(q) {
    for (const site of q.builtins("shr")) {
      const [index, word] = [site.arg(0), site.arg(1)];
      const use = index.constant === void 0 && site.result && word.max > 1n && testedWhole(site.result, 1n);
      const setter = use && reachEitherWay(site, (other2) => setsBit(other2, index, word));
      if (!setter) continue;
      const message = say`${site} is tested for the bit at ${index}, but keeps all the higher bits too. The outcome changes once one of them is set.`;
      yield finding(site, suspected, "certain", message, {
        related: [note(setter, "That index stands for one bit here.")]
      });
    }
    for (const site of q.builtins("mload", "calldataload")) {
      const cursor = site.arg(0);
      if (cursor.node?.kind !== "identifier" || cursor.constant !== void 0 || site.result?.nature !== "loaded")
        continue;
      const step = reach(site, {
        to: (later) => later.assigns === cursor.toString(),
        unless: (later) => later.is("loop"),
        inBlock: true,
        nearby: true
      });
      const width = step?.arg(0).distanceFrom(cursor) ?? 0n;
      const use = width > 0n && width < 32n && testedWhole(site.result, ~0n << 256n - 8n * width);
      if (!use) continue;
      const message = say`${site} is tested as a whole word, but ${cursor} then moves on by only ${width} ${width === 1n ? "byte" : "bytes"}. The outcome also depends on the data after that field.`;
      yield finding(site, suspected, "certain", message, { related: [note(step, "The cursor moves on here.")] });
    }
  }
};
function testedWhole(value, field) {
  const uses = usesOf(value, { through: ["xor"] }).filter(({ kind }) => kind !== "output");
  const isTest = ({ kind, site, other: other2, bits }) => (kind === "tested" || site.is("iszero") || site.is("eq") && other2.max <= 1n) && (bits & ~field) !== 0n;
  const isMixed = usesOf(value, { through: [] }).some(({ site, other: other2 }) => site.is("xor") && other2.max > 1n);
  return !isMixed && uses.every(isTest) ? uses[0] : void 0;
}
function setsBit(site, index, word) {
  const bit = site.is("shl") && site.arg(0).is(index) && site.arg(1).constant === 1n ? site.result : void 0;
  return !!bit && usesOf(bit, { through: ["not"] }).some(
    (use) => use.site.is("or", "xor", "and") && (word.dependsOn(use.other) || word.dependsOn(bit))
  );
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
  *check(q) {
    for (const site of q.builtins("shr", "and")) {
      const field = site.result;
      const width = bitLength(field?.bits ?? 0n);
      const isCut = field?.nature === "computed" && width % 8 === 0 && field.max === lowMask(width) && !site.args.some((each) => each.is(field));
      const fault = isCut && width < 256 ? faultOf(field, width) : void 0;
      if (!fault) continue;
      const [use, why] = fault;
      const message = say`${site} fills the bits above this field with zeros. ${why}, and a negative value is ${fateOf(use)} as a positive one near 2^${width}.`;
      const isTopField = site.is("shr") && site.arg(0).constant === BigInt(256 - width);
      yield finding(site, always, "certain", message, {
        help: `Extend the sign with ${code(`signextend(${width / 8 - 1}, \u2026)`)}, or take the top field of a word with \`sar\`.`,
        related: [note(use.output ? void 0 : use.site, `It is ${fateOf(use)} here.`)],
        effect: isTopField ? argumentIn(site, 1, SIGN_BIT, MAX_WORD, "whose top field is negative", true) : void 0
      });
    }
  }
};
function faultOf(field, width) {
  const { site } = field;
  const declared = declaredFieldOf(field);
  if (declared ? declared.type.kind !== "int" || declared.type.bits !== width : !extractOf(field).isPlain)
    return void 0;
  const [meant, wrong] = [lowMask(width), MAX_WORD ^ lowMask(width)];
  const mayBeNegative = (use2) => field.at(use2.site).max === meant;
  for (const word of narrowWords(site.query)) {
    if (!word.source.is(field) || word.type.kind !== "int" || word.type.bits !== width) continue;
    const isEncoded = ({ via, kind }) => via.join() === "mstore" && kind !== "hashed";
    const use2 = wholeUsesOf(word, wrong).find(
      (each) => mayBeNegative(each) && (readsAsSigned(each) || isEncoded(each))
    );
    if (use2) return [use2, `${code(word.name ?? "")} is ${code(`int${width}`)}`];
  }
  if (!declared && (site.callers.length > 0 || !site.query.once(comparedAsSigned).has(field.identity)))
    return void 0;
  const use = usesBeyond(field, meant, wrong).find(
    (each) => mayBeNegative(each) && (declared ? readsAsSigned(each) : each.operand.is(field) && testsSign(each))
  );
  return use && [
    use,
    declared ? `It is the ${code(`int${width} ${declared.name.replace(/.*\./, "")}`)}` : "It is tested for being negative"
  ];
}
var comparedAsSigned = (q) => new Set(q.builtins("slt", "sgt").flatMap(({ args }) => args.map(({ identity }) => identity)));
var testsSign = ({ site, other: { constant: constant2 }, position }) => site.is("slt", "sgt") && constant2 !== void 0 && (constant2 >= SIGN_BIT || constant2 === 0n && position === (site.is("slt") ? 0 : 1));
function readsAsSigned({ site, other: other2, output, via }) {
  if (output) return output.variable.type.kind === "int";
  const isSigned = signOf(other2) === "int" || (other2.constant ?? 0n) >= SIGN_BIT;
  return site.is("slt", "sgt") || via.includes("sdiv") || via.includes("smod") || site.is("eq") && isSigned;
}

// src/rules/values/packed-fields-overlap.ts
var packedFieldsOverlap = {
  id: "packed-fields-overlap",
  severity: "error",
  summary: "Values that are packed into one word share bits.",
  explanation: "`or` packs fields only while their bits are apart. A value that is wider than its place spills into its neighbour, a negative one sets every bit above it, and a field that is shifted down to be kept and never shifted back is mixed into the new value while its own place is zeroed.\n\nIt is an error when the caller can pick a value that spills and passes every guard, when the widths of two fields overlap in an external function, and when a field of a slot is written back over another. It is a warning when they overlap in an internal one, and when a field is written into a slot whose old bits there were not cleared. Sets of flags, values that are checked to fit, `or` as a condition, and bit tricks on one value stay quiet.",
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
  *check(q) {
    for (const site of q.builtins("or", "add")) {
      const [a, b] = [site.arg(0), site.arg(1)];
      if (site.is("add") && !isTemplate(a, b) && !isTemplate(b, a)) continue;
      if (a.isTruth || b.isTruth || (a.bits & b.bits) === 0n) continue;
      const others = partsOf(b);
      const pairs = partsOf(a).flatMap(
        (one) => others.flatMap(
          (other2) => (one.bits & other2.bits) === 0n ? [] : [[one, other2], [other2, one]]
        )
      );
      for (const [one, other2] of pairs) {
        const hit3 = misplaced2(site, one, other2) ?? spill(site, one, other2) ?? uncleared(site, one, other2);
        if (!hit3) continue;
        yield hit3;
        break;
      }
    }
  }
};
function isTemplate({ constant: template }, added2) {
  if (template === void 0 || template >> 32n === 0n) return false;
  const start = BigInt(trailingZeros(added2.bits));
  return start % 8n === 0n && start > 0n && template >> start !== 0n && (template >> start & 0xffn) === 0n;
}
var keptUses = ({ result }) => result ? usesOf(result, { through: ["or", "shl"] }).filter(
  (use) => isKept(use) && use.site.sharesBlock(result.site) && use.output?.variable.type.kind !== "bool"
) : [];
var writeBack = (site, slot) => slot && keptUses(site).find((use) => use.kind === "stored" && use.site.arg(0).is(slot))?.site;
var bitRange = (bits) => `bits ${trailingZeros(bits)} to ${bitLength(bits) - 1}`;
var wasChecked = (value) => guardsOn(value).some(({ isBefore }) => isBefore);
function misplaced2(site, field, other2) {
  const { word, from, slot } = extractOf(field.value);
  const isMoved = from > field.start || from < field.start && other2.start > field.start;
  const store2 = slot && isMoved && other2.value.constant === void 0 && !shareInputs(field.value, other2.value) && writeBack(site, slot);
  if (!store2) return void 0;
  const message = say`The field that starts at bit ${from} of ${word} is written back at bit ${field.start}. It is mixed with ${other2.value} in ${bitRange(field.bits & other2.bits)}, and lost from its own place.`;
  return finding(store2, always, "certain", message, {
    help: `Shift the field back to bit ${from}, or keep it in place with a mask.`,
    effect: { kind: "changes-bits", mask: (field.value.bits << BigInt(from) & MAX_WORD).toString() }
  });
}
function isInPlace({ value, start }) {
  const { slot, from } = extractOf(value);
  return slot !== void 0 && from === start && start + bitLength(value.bits) === 256;
}
function spill(site, field, other2) {
  const { value, start } = field;
  const isConstant = other2.value.constant !== void 0;
  const gap = isConstant ? trailingZeros(other2.bits >> BigInt(start)) : trailingZeros(other2.bits) - start;
  const room = isConstant ? gap - gap % 8 : gap;
  const isNeighbour = isConstant ? start > 0 || room >= 32 && bitLength(other2.bits) - trailingZeros(other2.bits) > 4 : other2.start > start;
  if (value.constant !== void 0 || room < 2 || !isNeighbour || value.max <= lowMask(room)) return void 0;
  const isPicked = chooser(value) === "sender";
  const width = isConstant || site.callers.length > 0 || other2.value.isTruth ? 0 : declaredWidth(value) ?? 0;
  if (!(isPicked || width > room) || isInPlace(field) || isInPlace(other2) || shareInputs(value, other2.value))
    return void 0;
  const [use] = keptUses(site);
  const limit = 1n << BigInt(gap);
  const grounds = use && (isPicked ? show(site, { when: value.op("lt", limit).op("iszero"), trying: [limit], then: [passes2(use.site), succeeds2] }) : !wasChecked(value) && (site.isWholeCall ? always : suspected));
  if (!grounds) return void 0;
  const neighbour = isConstant ? `the constant ${hex(other2.bits)}` : other2.value;
  const place = say`${value} has ${room} bits of room at bit ${start}`;
  if (signOf(value.cleaned) === "int" || value.type?.kind === "int") {
    const help = `Mask it to its ${room} bits with \`and\` before packing it.`;
    return finding(
      site,
      grounds,
      "certain",
      say`${place}, but it is signed. A negative value sets every bit above it, and overwrites ${neighbour}.`,
      { help }
    );
  }
  const reach2 = isPicked ? `the caller can make it ${hex(limit)} or more` : `it is ${width} bits wide`;
  const index = site.args.findIndex((operand) => shareInputs(operand, value));
  const effect2 = partsOf(site.arg(index)).length === 1 ? argumentIn(site, index, limit << BigInt(start), MAX_WORD, "which reaches into the next field") : void 0;
  return finding(site, grounds, "certain", say`${place}, but ${reach2}. Its upper bits then spill into ${neighbour}.`, {
    effect: effect2
  });
}
function uncleared(site, field, other2) {
  const { word, from, slot } = extractOf(other2.value);
  const width = (slot && declaredWidth(field.value)) ?? 0;
  if (from !== other2.start || width < 16 || field.value.max < lowMask(width) || shareInputs(field.value, word) || !writeBack(site, slot))
    return void 0;
  const kept = lowMask(width) << BigInt(field.start) & other2.bits;
  if (kept === 0n || other2.value.is(word) && (field.start === 0 || wasChecked(word))) return void 0;
  const message = say`${field.value} is written over ${bitRange(kept)} of ${word}, which were not cleared. The slot keeps the old bits that were set, mixed with the new value.`;
  return finding(site, suspected, "certain", message, {
    help: "Clear the field's bits with `and(word, not(mask))` before `or` puts the new value there."
  });
}

// src/rules/idioms/arithmetic.ts
var rawHelper = {
  name: "raw-helper",
  reason: "Whoever calls a helper of one unguarded assignment, and does not guard its result, asks for raw arithmetic.",
  matches: ({ owner, node, result }) => {
    const [statement, ...others] = owner?.body?.kind === "sequence" ? owner.body.statements : [owner?.body];
    const [only, ...rest] = statement?.kind === "assembly" ? statement.block.body?.statements ?? [] : [];
    if (only?.kind !== "assign-single" || others.length + rest.length > 0 || !["internal", "private"].includes(owner?.visibility ?? ""))
      return false;
    const isBare = only.value === node && node.args.every(({ kind }) => kind !== "call");
    return (isBare || owner?.contract?.kind !== "contract") && !(result && usesOf(result, { through: "all" }).some(({ kind }) => kind === "tested"));
  }
};
var overflowCheck = {
  name: "overflow-check",
  reason: "`div(mul(a, b), a)` and `div(not(0), a)` are halves of a check for overflow, for which 0 is a fine answer.",
  matches: (site) => {
    const isProduct = (earlier) => earlier.is("mul") && site.arg(0).is(earlier.result) && earlier.args.some((each) => each.is(site.arg(1)));
    return site.arg(0).min >= SIGN_BIT / 2n || !!reach(site, { to: isProduct, backwards: true, nearby: true });
  }
};
var twosComplement = {
  name: "twos-complement",
  reason: "A negation, the addition of a negative constant and the masks `sub(shl(n, 1), 1)` and `sub(flag, 1)` wrap by design.",
  matches: (site) => {
    const isPower = (earlier) => earlier.is("shl", "exp") && site.arg(0).is(earlier.result);
    const isMask = site.is("sub") && !!reach(site, { to: isPower, backwards: true, nearby: true });
    const isFlag = site.is("sub") && site.arg(0).max <= 1n && site.arg(1).constant === 1n;
    return site.arg(0).constant === 0n || isMask || isFlag || site.args.some(({ min: min2 }) => min2 >= SIGN_BIT);
  }
};
var boundedTotal = {
  name: "bounded-total",
  reason: "A counter that steps by one, and a total of amounts that another contract or a checked sum has accepted, stay far below 2^256.",
  matches: (site) => {
    if (!site.is("add") || !site.result || usesOf(site.result).some(({ kind }) => kind === "compared")) return false;
    const isAccepted = (amount) => amount.constant === 1n || amount.nature !== "loaded" && guardsOn(amount).some(({ isBefore }) => isBefore) || [true, false].some(
      (backwards) => reach(site, {
        to: (other2) => other2.does("call") && !other2.isBuiltin && other2.args.some((each) => each.dependsOn(amount)),
        backwards
      })
    );
    return site.args.some(isAccepted);
  }
};
var inexactDivision = {
  name: "inexact-division",
  reason: "An unsigned comparison of a remainder with zero asks whether the division was exact, whatever the sign.",
  matches: (site) => {
    const [lesser, greater] = site.is("lt") ? site.args : site.args.toReversed();
    const isRemainder = (earlier) => earlier.is("smod") && !!greater?.is(earlier.result);
    return site.is("lt", "gt") && lesser?.constant === 0n && !!reach(site, { to: isRemainder, backwards: true, nearby: true });
  }
};
var mindsTheSign = {
  name: "minds-the-sign",
  reason: "Code that tests or extracts the top bit of an operand has chosen its opcode with the sign in mind.",
  matches: (site) => site.args.some(
    (operand) => operand.constant === void 0 && usesOf(operand, { through: [], anywhere: true }).some(
      ({ site: use, other: { constant: constant2 } }) => use.is("shr", "sar") ? constant2 === 255n : use.is("slt", "sgt") && (constant2 === 0n || constant2 === 2n * SIGN_BIT - 1n)
    )
  )
};

// src/rules/values/signedness-mismatch.ts
var SIGNED = { lt: "slt", gt: "sgt", div: "sdiv", mod: "smod", shr: "sar" };
var OPPOSITE = new Map(
  Object.entries(SIGNED).flatMap(([unsigned, signed2]) => [[unsigned, signed2], [signed2, unsigned]])
);
var signednessMismatch = {
  id: "signedness-mismatch",
  severity: "error",
  summary: "An unsigned opcode is applied to a signed value, or a signed one to an unsigned value.",
  explanation: "Assembly ignores types. `lt`, `gt`, `div`, `mod` and `shr` read a negative number as one of 2^255 or more, and `slt`, `sgt`, `sdiv`, `smod` and `sar` read such a large number as negative.\n\nIt is an error when `lt(x, 0)` tests for a negative value, when a value is compared as unsigned with a negative constant, and when the caller can pick a value that a division, a shift or a signed comparison misreads. Other mixtures are warnings, as any total order may do for a comparison. Values whose sign the code bounds, one unsigned test of both ends of a range, and fields cut out of a signed word stay quiet.",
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
  except: [inexactDivision, mindsTheSign],
  *check(q) {
    for (const site of q.builtins(...OPPOSITE.keys())) {
      for (const [position, operand] of site.args.entries()) {
        const other2 = site.arg(1 - position);
        if (site.is(position === 0 ? "lt" : "gt") && other2.node?.kind === "literal" && other2.constant === 0n) {
          const help = "Use `slt(x, 0)` for a signed value. To catch an underflow, compare the operands before subtracting.";
          yield finding(
            site,
            always,
            "certain",
            say`${site} is never true: ${code(site.name)} is unsigned, so it never finds ${operand} negative.`,
            { help }
          );
          continue;
        }
        if (site.is("shr", "sar") && position === 0 || operand.bits < SIGN_BIT || operand.max < SIGN_BIT || operand.min >= SIGN_BIT)
          continue;
        const isUnsigned = site.name in SIGNED;
        const grounds = isUnsigned ? readAsUnsigned(operand, other2) : readAsSigned(operand, other2);
        if (!grounds) continue;
        const misreads = isUnsigned ? "a negative value as one of 2^255 or more" : "a value of 2^255 or more as negative";
        yield finding(
          site,
          grounds,
          "certain",
          say`${operand} is ${isUnsigned ? "signed" : "unsigned"}, but ${code(site.name)} reads ${misreads}, so ${site} is wrong for it.`,
          {
            help: `Use ${code(OPPOSITE.get(site.name) ?? site.name)}, or rule such values out first.`,
            effect: argumentIn(site, position, SIGN_BIT, MAX_WORD, "which has its top bit set")
          }
        );
      }
    }
  }
};
function endsAs(kind, shift2) {
  const kept = Math.min(256 - Number(shift2.arg(0).constant ?? 0n), 255);
  const uses = shift2.result ? usesOf(shift2.result, { through: ["add", "sub", "mul"] }) : [];
  return uses.some(({ output }) => output?.variable.type.kind === kind && output.variable.type.bits > kept);
}
function withTopBit(operand) {
  const { site } = operand;
  const who = chooser(operand);
  if (who === "sender")
    return show(site, { when: operand.op("slt", 0n), trying: [MAX_WORD, SIGN_BIT], then: [succeeds2] });
  const isGiven = operand.isResultOf("sload", "tload") || (who === "internal caller" || who === "state") && site.callers.length === 0;
  return isGiven && !guardsOn(operand).some(({ isBefore, kind }) => isBefore && kind !== "flag") ? suspected : void 0;
}
function readAsUnsigned(operand, other2) {
  const { site } = operand;
  if (signOf(operand) !== "int" || isBitPattern(operand) || site.is("shr") && !endsAs("int", site)) return void 0;
  if (!site.is("lt", "gt")) return withTopBit(operand);
  const limit = other2.constant;
  if ([SIGN_BIT - 1n, SIGN_BIT, MAX_WORD - 1n, MAX_WORD].includes(limit ?? 0n)) return void 0;
  const isRange = limit === void 0 ? other2.nature === "size" : limit > 0n && limit < SIGN_BIT && signOf(other2) !== "int";
  const grounds = isRange ? void 0 : withTopBit(operand);
  return grounds && ((limit ?? 0n) > SIGN_BIT ? always : suspected);
}
function readAsSigned(operand, other2) {
  const { site } = operand;
  if (signOf(operand) !== "uint" || signOf(other2) === "int" || (other2.constant ?? 0n) >= SIGN_BIT) return void 0;
  const isGiven = operand.nature !== "computed" && chooser(operand) !== "state";
  return isGiven && (!site.is("sar") || endsAs("uint", site)) ? withTopBit(operand) : void 0;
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
  ignoresCallers: true,
  *check(q) {
    const sites = q.builtins("shl", "shr", "sar", "byte", "signextend");
    const judged = sites.map((site) => ({ site, grounds: groundsFor2(site) }));
    const excused = new Set(
      judged.flatMap(({ site, grounds }) => site.callers.length === 0 && !grounds ? site.span : [])
    );
    for (const { site, grounds } of judged) {
      if (grounds && (site.callers.length === 0 && !excused.has(site.span) || isNeverAmount(site.arg(0))))
        yield swapped(site, grounds);
      if (!isDoubledIndex(site)) continue;
      const message = say`${site} doubles ${site.arg(1)}, but is used as the mask of one bit. Other bits are tested than the one at that index.`;
      yield finding(site, suspected, "certain", message, { help: "The bit at an index is `shl(index, 1)`." });
    }
  }
};
var largestAmount = (site) => site.is("byte", "signextend") ? 32n : 256n;
var isNeverAmount = ({ nature, type }) => nature === "account" || nature === "hash" || type?.kind === "fixed-bytes";
function groundsFor2(site) {
  const [first, second, limit] = [site.arg(0), site.arg(1), largestAmount(site)];
  if (first.cleaned.max <= limit) return void 0;
  if (first.constant !== void 0 || isNeverAmount(first))
    return second.min <= limit && !isNeverAmount(second) ? always : void 0;
  const amount = second.constant;
  if (amount === void 0 || amount >= limit) return void 0;
  if (limit === 32n) return always;
  if (amount === 0n || site.is("shl") && amount === 1n) return void 0;
  const [isWholeBytes2, isMask] = [amount % 8n === 0n, isPowerOfTwo(amount + 1n)];
  const isPattern = isMask || isPowerOfTwo(amount);
  if (isWholeBytes2 && (!isPattern || first.nature === "loaded")) return always;
  if (first.nature === "computed") return isBitPosition(first) || isPattern && !isWholeBytes2 ? void 0 : suspected;
  return isMask && amount !== 1n ? void 0 : suspected;
}
function isDoubledIndex(site) {
  if (!site.is("shl") || site.arg(0).constant !== 1n || !site.result || site.arg(1).max !== 255n) return false;
  const masks = usesOf(site.result, { through: [] }).filter(
    ({ site: use, other: other2 }) => use.is("and") && other2.bits === MAX_WORD
  );
  return masks.some(
    ({ site: { result } }) => result && usesOf(result, { through: [] }).some((use) => use.site.is("branch", "iszero"))
  );
}
function swapped(site, grounds) {
  const [first, second, limit] = [site.arg(0), site.arg(1), largestAmount(site)];
  const role = limit === 32n ? "byte position" : "number of bits to shift by";
  const message = say`${code(site.name)} takes ${first} as the ${role} and ${second} as the value. The result is ${site.is("signextend") ? second : "0"} whenever ${first} is ${hex(limit)} or more.`;
  return finding(site, grounds, "certain", message, {
    help: `Put the amount first and the value second: ${code(`${site.name}(${second.toString()}, ${first.toString()})`)}.`,
    effect: argumentIn(site, 0, limit, MAX_WORD, `which is too large for a ${role}`)
  });
}

// src/rules/values/wrapping-arithmetic.ts
var MAX_USES_TRIED = 3;
var wrappingArithmetic = {
  id: "wrapping-arithmetic",
  severity: "error",
  summary: "`add`, `sub` or `mul` of values that the caller picks can wrap, and the wrapped result is used.",
  explanation: "Arithmetic in assembly is never checked. A sum that wraps is small, so it passes the very limit that should stop it, and a difference that wraps is huge.\n\nThe rule reports only with values that make the operation wrap, or outgrow the narrow variable that takes it, and that pass every guard on a path that succeeds, whether the guard comes before or after. It is a warning, since some arithmetic is meant to wrap. It is an error when the code checks for the wrap and the check misses it, as a signed product does for the least number times -1. A library function without callers is reported only for that, and for a sum or product that wraps past its own limit. Pointer arithmetic, results that are masked or hashed, and amounts that other state bounds stay quiet.",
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
  except: [twosComplement, boundedTotal, rawHelper],
  *check(q) {
    for (const site of q.builtins("mul", "shl", "add", "sub")) {
      const who = site.isWholeCall ? "sender" : isJudgedAlone(site) && site.callers.length === 0 ? "internal caller" : void 0;
      const wrap2 = who && isArithmetic(site) && site.args.some((operand) => chooser(operand) === who) && wrapOf(site);
      const hit3 = wrap2 && judge3(site, wrap2);
      if (hit3) yield hit3;
    }
  }
};
var isDivision = ({ site, position }) => site.is("div", "sdiv") || site.is("shr", "sar") && position === 1;
function reliesOn(use, { name, kind, bits, result }) {
  const { output, site, other: other2 } = use;
  if (isAddress(use.operand)) return false;
  if (result.site.is("shl")) return bits === 256 && site.is("lt", "gt");
  if (output?.suffix) return output.suffix === "length";
  const type = output?.variable.type;
  if (type)
    return type.kind === (kind === "int" ? "int" : "uint") && "bits" in type && (type.bits === bits || kind === "change");
  if (bits < 256 || !site.isBuiltin || use.kind === "memory" || use.kind === "hashed") return false;
  return use.kind === "compared" ? !site.is("iszero") && (name !== "sub" || other2.constant === void 0) : isKept(use) || isDivision(use);
}
function mindsWrap({ site, other: other2, via }, { name, a, b, kind }) {
  if (via.length > 0) return false;
  if (kind !== "int" && site.is("slt", "sgt", "sar", "sdiv", "signextend")) return true;
  const takesOperand = other2.constant === void 0 && (other2.is(a) || other2.is(b));
  return takesOperand && (name === "mul" ? site.is("div", "sdiv") : site.is("lt", "gt", "slt", "sgt", "xor"));
}
var outcomesOf = ({ site: { result } }) => result ? usesOf(result, { through: "all" }).filter(({ kind }) => kind !== "output") : [];
var isGuard = (use) => outcomesOf(use).every(({ site }) => site.isGuard);
function judge3(site, wrap2) {
  const { name, a, b, result, happens, likely, bits } = wrap2;
  const uses = usesOf(result, { through: ["add", "sub", "mul"] });
  const checks = uses.filter((use) => mindsWrap(use, wrap2));
  const relying = uses.filter((use) => !checks.includes(use) && reliesOn(use, wrap2));
  const limit = relying.find((use) => use.site.is("lt", "gt") && outcomesOf(use).length > 0 && isGuard(use));
  if (relying.length === 0 || !site.isWholeCall && checks.length === 0 && (!limit || name === "sub"))
    return void 0;
  const keepsLostBits = usesOf(a, { through: [], anywhere: true }).some(
    (use) => use.site.is("mulmod", "addmod") && use.site.args.some((each) => each.is(b))
  );
  if (keepsLostBits || !checks.every(isGuard)) return void 0;
  for (const use of [.../* @__PURE__ */ new Set([...limit ? [limit] : [], ...relying])].slice(0, MAX_USES_TRIED)) {
    const shown2 = show(site, { when: happens, trying: likely, then: [passes2(use.site), succeeds2] });
    const isUndone = (found) => name === "sub" ? (found.valueOf(use.operand) ?? 0n) < SIGN_BIT : name === "add" && !found.wraps(use.operand);
    if (!shown2 || !use.operand.is(result) && use.via.length > 0 && isUndone(shown2)) continue;
    if (checks.flatMap(outcomesOf).some(({ operand }) => shown2.valueOf(operand) === void 0)) continue;
    const isCertain = checks.length > 0 || !site.isWholeCall;
    const message = say`${site} wraps${bits < 256 ? ` at ${bits} bits` : ""}${when(shown2)}, and nothing rules that out. ${consequenceOf3(use, checks.length > 0 || use === limit)}.`;
    return finding(site, shown2, isCertain ? "certain" : "possible", message, {
      help: helpFor(wrap2),
      related: [note(use.output ? void 0 : use.site, "This depends on the wrapped value.")],
      // A slice of calldata that is cut without a test is part of how the function decodes.
      cause: use.output?.suffix === "length" ? LAX_DECODING : "the unchecked arithmetic",
      effect: bits === 256 && wrap2.kind === "uint" ? { kind: "wraps" } : void 0
    });
  }
  return void 0;
}
function helpFor({ name, kind, bits }) {
  if (kind === "int") return "Bound the operands first, or let Solidity's checked arithmetic do this step.";
  if (bits < 256) return `Revert when the result does not fit: ${code(`if shr(${bits}, result) { revert(0, 0) }`)}.`;
  if (name === "add") return "Revert when the sum is less than an operand: `if lt(sum, a) { revert(0, 0) }`.";
  if (name === "sub") return "Revert when the second operand is the greater: `if lt(a, b) { revert(0, 0) }`.";
  return "Revert when the product does not divide back: `div(product, a)` must be `b`, unless `a` is 0.";
}
function consequenceOf3(use, passesGuard) {
  if (isDivision(use)) return "The wrapped value is then divided, so the quotient is wrong";
  if (passesGuard) return "The guard that follows sees the wrapped value and lets it pass";
  if (use.output) return `The wrapped value is left in ${code(use.output.variable.name)}`;
  return `The wrapped value is ${isKept(use) ? "stored or passed on" : "compared"}`;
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
  except: [overflowCheck, rawHelper],
  *check(q) {
    for (const site of q.builtins("div", "sdiv", "mod", "smod", "addmod", "mulmod")) {
      const divisor = site.arg(-1);
      if (!site.isWholeCall || !site.result || divisor.min > 0n) continue;
      const key = keyOf(divisor);
      if (chooser(key ?? divisor) !== "sender" || key && guardsOn(key).some(({ isBefore }) => isBefore)) continue;
      const use = usesOf(site.result).find(
        (each) => isKept(each) && each.site.sharesBlock(site) || each.site.is("lt", "gt")
      );
      const shown2 = use && show(site, { when: divisor.op("iszero"), then: [passes2(use.site), succeeds2] });
      const testsForZero = usesOf(divisor, { through: [], anywhere: true }).some(
        ({ kind, other: other2 }) => kind === "tested" || kind === "compared" && (other2.is(divisor) || other2.max <= 1n)
      );
      if (!shown2 || testsForZero) continue;
      const message = say`The caller can make the divisor ${divisor} zero${divisor.nature === "computed" ? when(shown2) : ""}. ${code(site.name)} then gives 0 instead of reverting, and the code goes on with that.`;
      yield finding(site, shown2, "possible", message, {
        related: [note(use.output ? void 0 : use.site, "This depends on the result.")],
        cause: say`the divisor ${divisor}`
      });
    }
  }
};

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
  zeroDivisor,
  constantCondition,
  misalignedValue,
  missingMask
];

// src/rules/verdict/memory-safe-missing.ts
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
  *check(q) {
    if (!hasAnnotation(q)) return;
    for (const { block, kind, keyword } of verdicts2(q))
      if (!block.annotated && kind === "proved")
        yield finding(keyword, always, "none", "This block is proved memory-safe, but is not declared so.");
  }
};

// src/rules/verdict/reasons.ts
function reasonOf({ violation, breach }) {
  if (violation) return `${wrongWith(violation)}${when(violation.grounds)}.`;
  return breach ? `${missingFrom(breach)}.` : "The analysis did not get to the block on any path.";
}
function wrongWith(violation) {
  const { demand, how, cause, extent, culprit, value, source } = violation;
  const name = code(violation.name);
  const subject = {
    access: actionOf(extent),
    reference: say`${name} is set to ${value}`,
    "free-pointer": say`The free memory pointer is left at ${value}`,
    length: say`The length of ${name} is left at ${value}`
  }[demand === "zero-slot" || demand === "pointer-slot" || demand === "budget" || demand === "not-understood" ? "access" : demand];
  switch (how) {
    case "wild":
      return say`${subject}, which the caller can place anywhere in memory through ${source}`;
    case "foreign":
      return say`${subject}, but ${source} is no address in memory`;
    case "overrun":
      return `${subject}, which lies outside ${name}`;
    case "not-restored":
      return say`${culprit} borrows memory at the start of ${name}, which is not put back`;
    case "clobbered-pointer-used":
      return say`${culprit} overwrites the free memory pointer, which is then used as an address`;
    case "data-as-length":
      return `${subject}, which is data and no length`;
    case "data-as-pointer":
      return `${subject}, and holds data in the place of a pointer`;
    case "no-length":
    case "shifted":
      return `${subject}, where no length is written`;
    case "rewound":
      return say`${subject}, before ${source}, which is still in use`;
    case "unreserved":
      return `${subject}, but the free memory pointer is not moved past it`;
    case "undersized":
      return `${demand === "reference" ? name : `An object that is put in ${name}`} claims more memory than is reserved`;
    case "direct":
      if (demand === "free-pointer") return say`${culprit} overwrites the free memory pointer, which is not restored`;
      if (demand === "zero-slot") return say`${culprit} overwrites the zero slot, which is not reset`;
      return `${subject}, ${demand === "length" ? "which is more than was allocated" : wrongPlace(cause, name)}`;
  }
}
function wrongPlace(cause, name) {
  switch (cause) {
    case "constant":
      return "a fixed address where no object lies";
    case "low-overflow":
      return "which runs past 0x7f into memory that Solidity owns";
    case "fixed-address":
      return "a fixed address in memory that Solidity owns";
    case "past-object":
    case "before-object":
      return `which lies outside ${name}`;
    case "stale-pointer":
      return "which Solidity has allocated since that pointer was read";
    default:
      return "which the caller can place anywhere in memory";
  }
}
function missingFrom(breach) {
  const { demand, cause, site, extent, value, object, unbounded } = breach;
  const name = code(breach.name);
  switch (demand) {
    case "access":
      if (cause === "unknown-address")
        return say`${actionOf(extent)}, and ${value} is not known to point into memory that the block may use`;
      return `${actionOf(extent)}, and ${unbounded ? say`${unbounded} has no upper bound` : DOUBTS[cause ?? "unknown"].replace("%", name)}`;
    case "reference":
      return say`${name} is set to ${value}, ${DOUBTS[cause ?? "unknown"]}`;
    case "free-pointer":
      return say`The free memory pointer is left at ${value}, which ${DOUBTS[cause ?? "behind"]}`;
    case "zero-slot":
      return object ? say`${site} reads the length of ${name}, which may be the zero slot, while that may be set` : say`${extent?.site ?? "This code"} overwrites the zero slot, which is not known to be zero again`;
    case "length":
      return say`The length of ${name} is left at ${value}, which is not known to fit its allocation`;
    case "pointer-slot":
      return say`${site} writes among the pointers in ${name}, and the value is not known to be an object`;
    case "not-understood":
      return ASSUMPTIONS[breach.name] ?? `The analysis does not know what ${name} does to memory`;
    case "budget":
      return "The block has too many paths and loops for the analysis to finish";
  }
}
var ASSUMPTIONS = {
  callvalue: "It is safe only while `callvalue()` is 0, and a derived contract could add a payable caller",
  "calldata length": "It is safe only while its calldata arrays fit in calldata, and a caller could assign `.length` in assembly"
};
var DOUBTS = {
  "low-overflow": "the range is not known to end by 0x80",
  "fixed-address": "the range is not known to end by 0x80",
  "past-object": "the range is not known to lie within %",
  "before-object": "the range lies before %, in memory of unknown use",
  "below-pointer": "the range is not known to lie at or past the free memory pointer",
  "stale-pointer": "Solidity may have allocated there since that pointer was read",
  "unknown-address": "its address is not known",
  behind: "is not known to be at or past where it stood on entry",
  "too-far": "may have moved on by an unbounded amount",
  constant: "a fixed address where no object lies",
  unreserved: "but the free memory pointer is not moved past it",
  undersized: "and it is not known to fit the memory that is reserved",
  "no-length": "where no length is written",
  moved: "inside another object, where no length is written",
  overlap: "which may share memory with another object",
  pointers: "and the pointers in it are not known to lead to objects",
  unknown: "which is not known to be a well-formed object"
};

// src/rules/verdict/memory-safe-unproved.ts
var memorySafeUnproved = {
  id: "memory-safe-unproved",
  severity: "notice",
  summary: "A block is declared memory-safe, and that could be neither proved nor refuted.",
  explanation: "The finding names the first access that was not proved, and the fact that is missing. Often the block is right and relies on its callers. A team that wants a proof for every annotation can raise this rule to an error.\n\nA block that is shown to break the model is not proved either. There this rule gives way to the finding that says why, unless it is the more severe.",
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
  *check(q) {
    for (const verdict of verdicts2(q)) {
      const { block, kind, keyword, breach, violation } = verdict;
      if (!block.annotated || kind === "proved" || kind === "untouched") continue;
      const { span = block.span } = violation ?? breach ?? {};
      const condition = conditionOf(q, block);
      const message = `Memory safety is not proved. ${reasonOf(verdict)}${condition ? ` It is safe if ${condition}.` : ""}`;
      yield finding(span === block.span ? keyword : span, always, "none", message, { statesVerdict: true });
    }
  }
};

// src/rules/verdict/memory-safe-violated.ts
var memorySafeViolated = {
  id: "memory-safe-violated",
  severity: "error",
  summary: "A block is declared memory-safe, and some path through it breaks Solidity's memory model.",
  explanation: "solc takes the annotation on trust: it moves variables from the stack into memory, and drops or reorders memory operations. A false annotation is undefined behaviour.\n\nIt is an error if Solidity resumes after the access. It is a warning if that path halts within the block, or needs arguments that no caller is seen to pass. It is a notice if the block only reverts with more bytes than it owns. Where another rule names the mistake, only that rule reports it.",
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
  except: [parkedPointer],
  *check(q) {
    for (const verdict of verdicts2(q)) {
      const { block, violation } = verdict;
      if (!block.annotated || !violation) continue;
      const { site, culprit, grounds, span } = violation;
      const message = `${reasonOf(verdict)} The block is declared memory-safe, so the compiler may keep its own values there.`;
      const at = culprit.sharesBlock(site) ? culprit : site;
      const details = { span, related: pathTo(site), statesVerdict: true };
      yield finding(at, grounds, harmOfAnnotation(q, block, violation), message, details);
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
  *check(q) {
    for (const span of unfinished(q))
      yield finding(
        span,
        always,
        "possible",
        "The analysis ran out of its work budget here, so this code was only partly checked."
      );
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
var ruleTexts = [
  staticSafety,
  ...verdictRules,
  ...hazardRules,
  ...executionRuleTexts,
  notReviewed,
  ...reviewRuleTexts
];

export {
  isJudgedAlone,
  parseDescriptor,
  describe2 as describe,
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
  mayWrite,
  isInert,
  encloses,
  partsOf3 as partsOf,
  isLocal2 as isLocal,
  temporary,
  queryUnit,
  queryYul,
  isAvoidedByCallers,
  keccak,
  abiType,
  signatureOf,
  hashToSelector,
  selectorOf2 as selectorOf,
  interfaceId,
  sum2 as sum,
  encodedSize,
  conditionOf,
  checkedCalls,
  verdicts2 as verdicts,
  reasonOf,
  verdictRules,
  hazardRules,
  ruleTexts
};
