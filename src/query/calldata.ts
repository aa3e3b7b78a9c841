import { headSize, isDynamic } from "../analysis/interpreter/solidity/values.js";
import { isResultOf, symbolsOf } from "../analysis/values/flow.js";
import { printTerm } from "../analysis/values/print.js";
import type { Term } from "../analysis/values/term.js";
import type { Callable, Type, Variable } from "../solidity/model.js";
import { rootsOf } from "./chooser.js";
import type { Query } from "./query.js";
import type { Site } from "./site.js";
import type { Value } from "./value.js";

export { headSize, isDynamic };

const SELECTOR_SIZE = 4n;

/** A value of Solidity's in calldata. */
export interface CalldataValue {
  readonly name: string;
  readonly type: Type | undefined;
  readonly start: Value;
  /** Only a dynamic array or `bytes` has one. It counts units of `stride` bytes. */
  readonly length: Value | undefined;
  readonly stride: bigint;
  /** It is a range of another, and so has no length word before it. */
  readonly isSlice: boolean;
}

export interface CalldataRead {
  readonly site: Site;
  readonly position: Value;
  /** Undefined for a load. */
  readonly size: Value | undefined;
}

export const calldataReads = (query: Query): CalldataRead[] =>
  query
    .builtins("calldataload", "calldatacopy")
    .map((site) =>
      site.result
        ? { site, position: site.arg(0), size: undefined }
        : { site, position: site.arg(1), size: site.arg(2) },
    );

const isOffset = ({ origin }: Term): boolean => origin?.kind === "calldata-offset";

function baseIn({ linear }: Term): Term | undefined {
  const [base, other] = linear.parts.filter(({ atom }) => isOffset(atom));
  return base?.factor === 1n && !other ? base.atom : undefined;
}

function isSlice({ origin, type }: Term): boolean {
  const parent = origin?.kind === "calldata-offset" ? origin.parent : undefined;
  if (!parent || !isOffset(parent)) return parent !== undefined;
  const whole = parent.type;
  return whole?.kind === "array"
    ? type?.kind === "array" && type.element.kind === whole.element.kind
    : whole?.kind !== "struct";
}

function describe(base: Term, site: Site): CalldataValue {
  const { length, stride = 1n } = base.origin?.kind === "calldata-offset" ? base.origin : {};
  const name = printTerm(base).replace(/\.offset$/, "");
  return {
    name,
    type: base.type,
    start: site.value(base),
    length: length && site.value(length),
    stride,
    isSlice: isSlice(base),
  };
}

/** The one calldata value that a position is counted from. Past the end of `msg.data` there are only zeros. */
export function calldataValueAt({ term, site }: Value): CalldataValue | undefined {
  const base = baseIn(term);
  return base && base.hi > 0n ? describe(base, site) : undefined;
}

/** The value that a slice is cut from, or else the value itself. */
function unsliced(base: Term): Term {
  const parent = base.origin?.kind === "calldata-offset" && isSlice(base) ? base.origin.parent : undefined;
  const whole = parent && baseIn(parent);
  return whole ? unsliced(whole) : base;
}

/** For a size that is the distance to a value which the sender places freely: that value, and where it is counted from. */
export function distanceToPlaced({
  term,
  site,
}: Value): { from: CalldataValue | undefined; to: CalldataValue } | undefined {
  const [to, from] = [1n, -1n].map(
    (sign) => term.linear.parts.find(({ atom, factor }) => isOffset(atom) && factor === sign)?.atom,
  );
  if (!to || (from && unsliced(to) === unsliced(from))) return undefined;
  const { origin, type } = unsliced(to);
  const isPlaced =
    origin?.kind === "calldata-offset" &&
    !!type &&
    isDynamic(type) &&
    (origin.controlled || origin.parent !== undefined);
  return isPlaced && !isSlice(unsliced(to))
    ? { from: from && describe(from, site), to: describe(to, site) }
    : undefined;
}

/** The part of a position that was itself loaded from a calldata value: an offset into nested data. */
export function offsetLoadedFrom({ start }: CalldataValue, { term, site }: Value): Value | undefined {
  const isLoaded = (part: Term): boolean => {
    const [word, other] = rootsOf(part);
    return !!word && !other && isResultOf(word, "calldataload") && baseIn(word.input(0)) === start.term;
  };
  const offset = term.linear.parts.find(({ atom }) => isLoaded(atom))?.atom;
  return offset && site.value(offset);
}

/** Whether any test of the run looks at where the dynamic values lie. */
export function testsLayout({ run }: Site): boolean {
  const isLayout = (symbol: Term): boolean => {
    if (!isResultOf(symbol, "calldataload")) return isOffset(symbol);
    const position = symbol.input(0);
    const struct = baseIn(position)?.type;
    const [items, at] =
      struct?.kind === "struct"
        ? [struct.members, position.linear.constant]
        : [run.root?.parameters ?? [], (position.value ?? 0n) - SELECTOR_SIZE];
    const type = itemAt<{ readonly type: Type }>(items, at)?.type;
    return type !== undefined && isDynamic(type);
  };
  return run.steps.some((step) => step.kind === "branch" && symbolsOf(step.condition).some(isLayout));
}

function itemAt<Item extends { readonly type: Type }>(items: readonly Item[], offset: bigint): Item | undefined {
  let end = 0n;
  return offset < 0n ? undefined : items.find(({ type }) => offset < (end += headSize(type)));
}

/** The parameter whose head lies at a position of a function's calldata. */
export const parameterAt = ({ parameters }: Callable, position: bigint): Variable | undefined =>
  itemAt(parameters, position - SELECTOR_SIZE);

export const sizeOfHeads = (items: readonly { readonly type: Type }[]): bigint =>
  items.reduce((size, { type }) => size + headSize(type), 0n);

/** Where the head of a function's parameter starts in its calldata, or with no index, where the last one ends. */
export const headPosition = ({ parameters }: Callable, index?: number): bigint =>
  SELECTOR_SIZE + sizeOfHeads(parameters.slice(0, index));
