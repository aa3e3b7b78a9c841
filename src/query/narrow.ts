import { cleaned, significantBits } from "../analysis/interpreter/solidity/values.js";
import { objectAt } from "../analysis/memory/objects.js";
import { baseOf, isResultOf } from "../analysis/values/flow.js";
import type { Term } from "../analysis/values/term.js";
import { MAX_WORD, trailingZeros } from "../analysis/values/word.js";
import type { Type } from "../solidity/model.js";
import type { Span } from "../yul/ast.js";
import type { Query } from "./query.js";
import { reach } from "./reach.js";
import { isReadAfter } from "./solidity-code.js";
import type { Site } from "./site.js";
import { type Use, usesOf } from "./uses/uses.js";
import type { Value } from "./value.js";

/** A word that stands for a value of fewer than 256 bits, and whose other bits come from a wider one. */
export interface NarrowWord {
  /** `carry` is unchecked arithmetic that can outgrow its type. */
  readonly cause: "cast" | "carry" | "assignment";
  readonly span: Span;
  readonly type: Type;
  /** The wider value. */
  readonly source: Value;
  /** The words that hold it where assembly takes them. */
  readonly holders: readonly Value[];
  /** The name of the variable that an assignment sets. */
  readonly name?: string;
}

const alternativesOf = ({ operator, origin, inputs }: Term): readonly Term[] =>
  operator === "select" ? inputs.slice(1) : origin?.kind === "merged" ? inputs : [];

/** What blocks take from Solidity with unknown contents in the unused bits, each at the first block that does. */
function narrowedInputs(query: Query): Value[] {
  const inputs = new Map<Term, Value>();
  for (const { step, run } of query.facts.steps("enter"))
    for (const term of [...step.variables.values()].flatMap((each) => [each, ...alternativesOf(each)]))
      if (term.origin?.kind === "narrowed" && !inputs.has(term)) inputs.set(term, query.siteOf(step, run).value(term));
  return [...inputs.values()];
}

function findNarrowWords(query: Query): NarrowWord[] {
  const inputs = narrowedInputs(query);
  const casts = inputs.flatMap((holder): NarrowWord[] => {
    const { origin, type } = holder.term;
    const cast = origin?.kind === "narrowed" ? origin.cast : undefined;
    return cast && type
      ? [
          {
            cause: cast.isCarry ? "carry" : "cast",
            span: cast.span,
            type,
            source: holder.site.value(cast.operand),
            holders: [holder],
          },
        ]
      : [];
  });
  const assignments = query.facts.steps("assign").flatMap(({ step, run }): NarrowWord[] => {
    const { reference, value, target, span } = step;
    const type = reference && !reference.suffix ? reference.variable.type : undefined;
    if (!type || value.value !== undefined || significantBits(type) === MAX_WORD || value.origin?.kind === "narrowed")
      return [];
    const source = query.siteOf(step, run).value(value);
    const clean = cleaned(value, type);
    if (clean === value) return [];
    const copies = inputs.filter(
      ({ term: { origin }, site }) =>
        site.run === run && origin?.kind === "narrowed" && !origin.cast && origin.clean === clean,
    );
    return [{ cause: "assignment", span, type, source, holders: [source, ...copies], name: target.name }];
  });
  return [...casts, ...assignments];
}

export const narrowWords = (query: Query): readonly NarrowWord[] => query.once(findNarrowWords);

/** Whether a block leaves the word in its variable, and code after the block can read it there. */
export function isHandedBack(word: NarrowWord): boolean {
  const { block } = word.source.site;
  const variable = word.name === undefined ? undefined : block?.references.get(word.name)?.variable;
  return !!block && !!variable && isReadAfter(block, variable) && !isWorkingValue(word);
}

/** Whether the block only borrows the variable, and leaves something else in it. */
export function isWorkingValue({ source, name }: NarrowWord): boolean {
  const keeps = ({ step }: Site): boolean => {
    const left = step.kind === "exit" && name !== undefined ? step.variables.get(name) : undefined;
    return left !== undefined && [left, ...alternativesOf(left)].includes(source.term);
  };
  const route = { inBlock: true };
  return (
    name !== undefined &&
    !!reach(source.site, { ...route, to: (site) => site.is("exit") }) &&
    !reach(source.site, { ...route, to: keeps })
  );
}

/** Whether a comparison sets a word against its own cleaned form, or against the limit of its type. */
function checksRange({ kind, site, operand, other, via }: Use, meant: bigint): boolean {
  if (!(kind === "compared" || site.is("xor")) || via.some((name) => ["add", "sub", "mul"].includes(name)))
    return false;
  if (other.constant !== undefined) return site.is("lt", "gt") && [meant, meant + 1n].includes(other.constant);
  const lastByte = site.value(BigInt(Math.floor(trailingZeros(MAX_WORD ^ meant) / 8) - 1));
  return other.is(operand.op("and", meant)) || other.is(lastByte.op("signextend", operand));
}

/**
 * The uses in assembly that depend on bits of a word beside those that are `meant`, the nearest first. There are none
 * if the code looks at those bits on purpose, to reject or to extract them.
 */
export function usesBeyond(word: Value, meant: bigint, wrong = word.bits & ~meant): Use[] {
  const uses = usesOf(word, { anywhere: word.site.is("enter") }).filter(({ site }) => site.step.visit);
  const extracts = ({ bits, via, kind, first }: Use): boolean =>
    bits !== 0n &&
    (bits & meant) === 0n &&
    via.length > 0 &&
    (kind === "tested" || kind === "compared" || (!!first.reference && kind !== "memory" && !via.includes("mstore")));
  if (uses.some((use) => checksRange(use, meant) || extracts(use))) return [];
  return uses.filter(
    ({ kind, bits, output }) => (bits & wrong) !== 0n && kind !== "memory" && kind !== "reverted" && !output?.suffix,
  );
}

/** The same for a narrow word. After an assignment, only what is read by the variable's name or a later copy counts. */
export function wholeUsesOf({ holders, type, source, name }: NarrowWord, wrong: bigint): Use[] {
  const isOwn = ({ first }: Use): boolean => {
    const spelled = first.node?.kind === "identifier" ? first.node.name : undefined;
    const declares = ({ step }: Site): boolean =>
      step.kind === "assign" && step.value === source.term && step.target.name === spelled;
    return (
      spelled === name ||
      (spelled !== undefined && !reach(source.site, { to: declares, backwards: true, nearby: true }))
    );
  };
  return holders.flatMap((holder) =>
    usesBeyond(holder, significantBits(type), wrong).filter((use) => !holder.is(source) || isOwn(use)),
  );
}

/** Whether a word is loaded from within `bytes`, at a place where no ABI encoder would have padded it. */
export function isFromPackedBytes({ term }: Value): boolean {
  const address =
    term.origin?.kind === "load" ? term.origin.address : isResultOf(term, "calldataload") ? term.inputs[0] : undefined;
  const isBytes = term.origin?.kind !== "load" || objectAt(baseOf(term.origin.address) ?? term)?.type.kind === "bytes";
  return !!address && isBytes && ![0n, 4n].includes(address.linear.constant % 32n);
}
