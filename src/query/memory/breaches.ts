import type { AccessCause, Breach as Demand, ReferenceCause } from "../../analysis/memory/breach.js";
import { FREE_POINTER, ZERO_SLOT } from "../../analysis/memory/objects.js";
import type { Step } from "../../analysis/trace.js";
import { isPointer, symbolsOf } from "../../analysis/values/flow.js";
import { ZERO } from "../../analysis/values/term.js";
import { type Fault, faultsOf, type Violation as Shown, violationsOf } from "../../analysis/verdict.js";
import type { How } from "../../analysis/violations/violation.js";
import type { AssemblyBlock } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import { isPrivileged } from "../access.js";
import { chooser } from "../chooser.js";
import type { Query } from "../query.js";
import type { Grounds } from "../show/show.js";
import type { Site } from "../site.js";
import type { Value } from "../value.js";
import { Extent } from "./extents.js";
import { type Fate, fateOfWord } from "./lifetime.js";
import { HeapObject, objectOf } from "./objects.js";

/** A demand of Solidity's memory model that is not proved. */
export interface Breach {
  readonly demand: Demand["kind"];
  readonly cause: AccessCause | ReferenceCause | "too-far" | undefined;
  /** The access, or the end of the block. */
  readonly site: Site;
  readonly span: Span;
  /** The address of the access, or what is left in a reserved word, a length or a variable. */
  readonly value: Value;
  /** Of the variable, the object or the builtin that it is about. */
  readonly name: string;
  readonly object: HeapObject | undefined;
  /** The access, or the write that spoils a reserved word. */
  readonly extent: Extent | undefined;
  /** An unbounded summand that keeps an access from being proved. */
  readonly unbounded: Value | undefined;
}

/** A breach that some path is shown to commit. */
export interface Violation extends Breach {
  readonly how: How["kind"];
  /** The builtin that does the damage, or else the site. */
  readonly culprit: Site;
  readonly grounds: Grounds;
  /** The input that steers it, or what is mistaken for an address. */
  readonly source: Value;
  /** Where the damaged memory is read, and before that the code that writes over it. */
  readonly use: Site | undefined;
  readonly reuse: Site | undefined;
  /** What compiled code does with the damage afterwards. It is `unused` where the block halts. */
  readonly fate: Fate;
  /** The block is declared memory-safe and compiled code runs on after it, so the compiler itself is misled. */
  readonly misleadsCompiler: boolean;
  /** It only reads past an argument, and only for malformed ones, whose senders spoil their own data. */
  readonly isSelfInflicted: boolean;
}

export function breachOf(query: Query, { step, run, breach }: Fault): Breach {
  const site = query.siteOf(step, run);
  const write = "culprit" in breach ? breach.culprit : undefined;
  const spoiling = write?.step && new Extent(site.at(write.step), write, "write");
  const extent = breach.kind === "access" ? new Extent(site, breach.access, breach.access.mode) : spoiling;
  const model = "object" in breach ? breach.object : "reader" in breach ? breach.reader : undefined;
  const value = site.value("value" in breach ? breach.value : (extent?.start.term ?? ZERO));
  const object = model ? new HeapObject(model, site) : breach.kind === "access" ? extent?.object : objectOf(value);
  return {
    demand: breach.kind,
    cause: "cause" in breach ? breach.cause : "tooFar" in breach && breach.tooFar ? "too-far" : undefined,
    site,
    span: breach.span,
    value,
    name: "variable" in breach ? breach.variable.name : "name" in breach ? breach.name : (object?.model.name ?? ""),
    object,
    extent,
    get unbounded() {
      const parts = extent ? [extent.start, extent.size].flatMap(({ term }) => term.linear.parts) : [];
      return parts.map(({ atom }) => site.value(atom)).find(({ term, max }) => !isPointer(term) && max >> 224n !== 0n);
    },
  };
}

const RESERVED_WORDS: Partial<Record<Breach["demand"], bigint>> = {
  "free-pointer": FREE_POINTER,
  "zero-slot": ZERO_SLOT,
};

export function violationOf(query: Query, violation: Shown): Violation {
  const { how, culprit, resumes } = violation;
  const breach = breachOf(query, violation);
  const { site } = breach;
  const at = (step: Step | undefined): Site | undefined => step && site.at(step);
  const exposure = "exposure" in how ? how.exposure : undefined;
  const word = how.kind === "direct" ? RESERVED_WORDS[breach.demand] : undefined;
  const fate = word ? fateOfWord(site, word) : resumes ? "may be used" : "unused";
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
    isSelfInflicted: how.kind === "overrun" && how.needsInput && breach.extent?.mode === "read",
  };
}

/** A violation that needs particular arguments is only suspected until a caller is seen to pass them. */
function groundsOf({ breach: { witness }, how }: Shown, { site, demand, extent }: Breach): Grounds {
  const inputs = [...(witness ?? [])].flatMap(([symbol, word]) =>
    isPointer(symbol) ? [] : [[site.value(symbol), word] as const],
  );
  // A reserved word is reached by a write that is long enough, and an overrun happens at any length.
  const reach = demand !== "access" && extent ? symbolsOf(extent.size.term).map((each) => site.value(each)) : [];
  const needed = how.kind === "overrun" ? [] : [...inputs.map(([input]) => input), ...reach];
  const choosers = (how.kind === "wild" ? [site.value(how.input)] : needed).map(chooser);
  return {
    evidence: choosers.includes("internal caller") && how.kind !== "wild" ? "suspected" : "path",
    isPrivileged: choosers.includes("sender") && how.kind === "wild" && isPrivileged(site),
    inputs,
  };
}

function shown(query: Query): Violation[] {
  for (const { breach } of faultsOf(query.facts)) if (breach.gaveUp) query.abandoned.add(breach.span);
  return violationsOf(query.facts).map((each) => violationOf(query, each));
}

/** The violations that come about in one of these ways, of one demand or of any. */
export const violations = (
  query: Query,
  demand: Breach["demand"] | "any",
  ...ways: readonly How["kind"][]
): Violation[] =>
  query.once(shown).filter((each) => (demand === "any" || each.demand === demand) && ways.includes(each.how));

/** Whether all that a block is shown to do wrong is to revert with more bytes than it owns, which changes no memory. */
export const onlyRevertsWithTooMuch = (query: Query, block: AssemblyBlock): boolean =>
  query.once(shown).every(({ site, extent }) => site.block !== block || extent?.site.is("revert") === true);

/** The breaches of one demand, whether or not they are shown to be violations. */
export const breaches = (query: Query, demand: Breach["demand"]): Breach[] =>
  faultsOf(query.facts).flatMap((fault) => (fault.breach.kind === demand ? breachOf(query, fault) : []));
