import type { AssemblyBlock, Callable } from "../../solidity/model.js";
import { isLength } from "../memory/access.js";
import type { Access, Breach } from "../memory/breach.js";
import { type Demand, Flow } from "../memory/demand.js";
import { HEAP_START, LENGTH_LIMIT, MEMORY_LIMIT, type MemoryObject } from "../memory/objects.js";
import { demandsOnSurplus, partsNeeded } from "../memory/surplus.js";
import { isBuiltin, type Run, type Step } from "../trace.js";
import { isIteration, isPointer, symbolsOf } from "../values/flow.js";
import { Knowledge, testsSince } from "../values/knowledge.js";
import { establishLaws } from "../values/laws.js";
import {
  combine,
  factorOf,
  type Linear,
  minus,
  negate,
  number,
  plus,
  shift,
  single,
  tighten,
} from "../values/linear.js";
import type { Term } from "../values/term.js";
import { abs } from "../values/word.js";
import { type Clause, holderOf, quantitiesOf, type Quantity, type Sum, termOf } from "./clause.js";

const MAX_DEPTH = 4;
/** A value with a range of no more than this counts at its worst. */
const NARROW = 0x400n;
const WORD = 32n;

/** The form as though no sum in it wrapped. */
const unwrapped = ({ constant, parts }: Linear): Linear =>
  parts.reduce((form, { atom, factor }) => combine(form, atom.linear, factor), number(constant));

/** Proposes clauses that would make good what a run could not prove. Nothing here need be right: a new run decides. */
export class Guesser {
  private readonly quantities = new Map<Term, Quantity>();
  private readonly holders = new Set<Term | undefined>();

  constructor(
    root: Callable,
    private readonly run: Run,
  ) {
    const given = { ...run.entry, known: Knowledge.empty };
    for (const quantity of quantitiesOf(root)) {
      const term = termOf(quantity, given);
      if (term && !this.quantities.has(term)) this.quantities.set(term, quantity);
      this.holders.add(holderOf(quantity, given));
    }
  }

  /** A later breach may only follow from an earlier one, but the first has to be explained. */
  clausesFor(block: AssemblyBlock, steps: readonly Step[]): Clause[] {
    const guessFor = (isOwn: boolean): Clause[] => {
      const clauses: Clause[] = [];
      for (const step of steps.filter(({ frame }) => isOwn === !frame?.calls.length)) {
        for (const breach of step.breaches) {
          const found = breach.kind === "not-understood" ? this.forCalldata(block) : this.forBreach(step, breach);
          clauses.push(...(found.length > 0 ? found : this.forLoop(breach)));
          if (clauses.length === 0) return [];
        }
      }
      return clauses;
    };
    const own = guessFor(true);
    return own.length > 0 ? own : guessFor(false);
  }

  /** A loop that tests after its body runs away if it is asked for no iteration at all. */
  private forLoop(breach: Breach): Clause[] {
    const counters = breach.kind === "access" ? symbolsOf(breach.access.address).filter(isIteration) : [];
    const counts = counters.flatMap((counter) => {
      const backs = counter.origin?.kind === "iterations" ? (counter.origin.backs ?? []) : [];
      const tests = backs.flatMap((back) => testsSince(back)).map(({ term }) => symbolsOf(term));
      return tests.filter((symbols) => symbols.includes(counter)).flat();
    });
    return [...new Set(counts)].flatMap((count): Clause[] => {
      const quantity = this.quantities.get(count);
      const parts = quantity ? [{ quantity, factor: 1n }] : [];
      return quantity ? [{ kind: "bound", sum: { constant: -1n, parts }, slack: 0n, guard: "related" }] : [];
    });
  }

  /** Assembly can give a calldata array any length, and a block may be safe for all but those that no decoder passes. */
  private forCalldata({ references }: AssemblyBlock): Clause[] {
    return [...this.quantities.values()].flatMap((quantity): Clause[] => {
      const sum = { constant: MEMORY_LIMIT - 1n, parts: [{ quantity, factor: -1n }] };
      return references.get(quantity.name)?.suffix === "length"
        ? [{ kind: "bound", sum, slack: 0n, guard: "related" }]
        : [];
    });
  }

  private forBreach(step: Step, breach: Breach): Clause[] {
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

  private forAccess(step: Step, access: Access): Clause[] {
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

  private forObject(step: Step, access: Access, object: MemoryObject): Clause[] {
    const base = object.address.linear;
    const [size] = object.sizes(Knowledge.empty, false).slice(-1);
    if (!size) return [];
    const within = ({ start, end }: Access, known: Knowledge, slack: bigint): Clause[] => [
      ...this.bounds([minus(plus(base, size), unwrapped(end))], known, slack),
      ...this.bounds([minus(unwrapped(start), base)], known),
    ];
    const demands = isBuiltin(step, "mload") ? demandsOnSurplus(step, this.flowOf(step)) : undefined;
    if (!demands || step.kind !== "builtin") return within(access, step.known, 0n);
    return demands.flatMap((demand) => {
      const part = partsNeeded(step, demand).at(-1);
      return part ? within(part, demand.known, object.stride === 1n && isRawWord(demand) ? WORD - 1n : 0n) : [];
    });
  }

  private readonly flows = new Map<Step["visit"], Flow>();

  private flowOf({ visit }: Step): Flow {
    const flow = this.flows.get(visit) ?? new Flow(this.run.steps.filter((step) => step.visit === visit));
    this.flows.set(visit, flow);
    return flow;
  }

  private forPointer({ address, mode }: Access, end: Linear, known: Knowledge): Clause[] {
    // A wide value that was computed may be the real pointer.
    if (address.linear.parts.some(({ atom }) => atom.operator !== "symbol" && known.range(atom).hi > MEMORY_LIMIT))
      return [];
    const { atom } =
      address.linear.parts.find((part) => part.factor === 1n && this.quantities.get(part.atom)?.isLength === false) ??
      {};
    const pointer = atom && this.quantities.get(atom);
    // The least that the size must be is what is left when the end is taken from zero.
    const lack = atom && this.overQuantities(minus(single(atom), end), known, MAX_DEPTH);
    if (!atom || !pointer || !lack || lack.parts.some(({ factor }) => factor > 0n) || lack.constant > 0n) return [];
    if (factorOf(lack, atom) !== 0n) return [];
    return [
      { kind: "memory", pointer, size: this.sumOf(negate(lack)), mode, guard: this.guardOn(single(atom), known) },
    ];
  }

  /** Sizes and offsets that gas could pay for do not wrap. */
  private small(value: Term, known: Knowledge): Clause[] {
    const wide = symbolsOf(value).filter(
      (symbol) => this.quantities.has(symbol) && known.range(symbol).hi > LENGTH_LIMIT,
    );
    return this.bounds(
      wide.map((symbol) => shift(negate(single(symbol)), MEMORY_LIMIT - 1n)),
      known,
      MEMORY_LIMIT << 200n,
    );
  }

  private bounds(goals: readonly Linear[], known: Knowledge, slack = 0n): Clause[] {
    return goals.flatMap((goal): Clause[] => {
      const exact = known.proves(goal) ? undefined : this.overQuantities(goal, known, MAX_DEPTH);
      const form = exact && tighten(exact);
      if (!form || Knowledge.empty.proves(form) || !this.isSensible(form)) return [];
      return [{ kind: "bound", sum: this.sumOf(form), slack, guard: this.guardOn(form, known) }];
    });
  }

  /** That an array is short enough to skip the access, or that a count is zero, is no contract that anyone means. */
  private isSensible({ constant, parts }: Linear): boolean {
    if (parts.some(({ factor }) => factor > 0n)) return true;
    return constant > 0n && parts.some(({ atom }) => !isLength(atom) || atom.hi > LENGTH_LIMIT);
  }

  /** How the function's own code bears on a form that must not be negative. A loop's test bounds only its counter. */
  private guardOn({ parts }: Linear, known: Knowledge): Clause["guard"] {
    const tested = testsSince(known).map(({ term }) => symbolsOf(term));
    const isTested = (atom: Term): boolean => tested.some((each) => each.includes(atom) && !each.some(isIteration));
    const isLoaded = (atom: Term): boolean =>
      isLength(atom) && this.run.steps.some((step) => isBuiltin(step, "mload") && step.result === atom);
    if (parts.some(({ atom, factor }) => isTested(atom) || (factor > 0n && isLoaded(atom)))) return "related";
    return tested.length === 0 ? "none" : "unrelated";
  }

  /** A form over quantities alone that, where it is not negative, keeps the goal so. */
  private overQuantities(goal: Linear, known: Knowledge, depth: number): Linear | undefined {
    const part = goal.parts.findLast(({ atom }) => !this.quantities.has(atom));
    if (!part) return goal;
    if (depth === 0) return undefined;
    const { atom, factor } = part;
    const { lo, hi } = known.range(atom);
    const atWorst = (): Linear | undefined =>
      this.overQuantities(
        shift(combine(goal, single(atom), -factor), factor * (factor > 0n ? lo : hi)),
        known,
        depth - 1,
      );
    if (hi - lo <= NARROW) return atWorst();
    establishLaws(atom);
    for (const fact of [...known.facts.map(unwrapped).reverse(), ...(atom.laws ?? [])]) {
      const weight = factorOf(fact, atom);
      if (weight * factor <= 0n || abs(factor) % abs(weight) !== 0n) continue;
      const rest = this.overQuantities(combine(goal, fact, -factor / weight), known, depth - 1);
      if (rest) return rest;
    }
    if (factor > 0n) return this.holders.has(atom) ? undefined : atWorst();
    // A loop that tests after its body needs only its first iteration to be allowed.
    const isCounter = isIteration(atom) || atom.origin?.kind === "merged";
    return isCounter && lo === 0n
      ? this.overQuantities(combine(goal, single(atom), -factor), known, depth - 1)
      : undefined;
  }

  private sumOf({ constant, parts }: Linear): Sum {
    return {
      constant,
      parts: parts.flatMap(({ atom, factor }) => {
        const quantity = this.quantities.get(atom);
        return quantity ? [{ quantity, factor }] : [];
      }),
    };
  }
}

/** The word is copied, or handed on as `bytes32`, so whoever gets it may want only its first bytes. */
function isRawWord({ step }: Demand): boolean {
  if (step.kind !== "exit") return isBuiltin(step, "mstore", "sstore", "tstore");
  const references = [...(step.visit?.block?.references.values() ?? [])];
  return references.some(
    ({ variable: { type, kind } }) => kind !== "parameter" && type.kind === "fixed-bytes" && type.bits === 256,
  );
}
