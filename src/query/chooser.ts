import { objectAt } from "../analysis/memory/objects.js";
import type { Run } from "../analysis/trace.js";
import { baseOf, findSource, isControlled, symbolsOf } from "../analysis/values/flow.js";
import type { Term } from "../analysis/values/term.js";
import type { Expression } from "../solidity/model.js";
import { natureOf } from "./nature.js";
import type { Site } from "./site.js";
import { perRun } from "./steps.js";
import type { Value } from "./value.js";

/**
 * Who picks a value.
 * - `sender`: whoever makes the external call.
 * - `callee`: a contract that is called.
 * - `internal caller`: code that calls the run's root from within the contract.
 * - `state`: storage, an immutable or the chain, which others have set earlier.
 * - `nobody`: it is fixed, or follows from others by a hash or an allocation.
 * - `unknown`: code that the analysis did not follow.
 */
export type Chooser = "sender" | "callee" | "internal caller" | "state" | "nobody" | "unknown";

const roots = new WeakMap<Term, readonly Term[]>();

/** The symbols of a value, whether or not it was cleaned on the way. */
export function rootsOf(term: Term): readonly Term[] {
  const behind = (symbol: Term): readonly Term[] =>
    symbol.origin?.kind === "narrowed" ? rootsOf(symbol.origin.clean) : [symbol];
  let found = roots.get(term);
  if (!found) roots.set(term, (found = [...new Set(symbolsOf(term).flatMap(behind))]));
  return found;
}

const isFixedAddress = (term: Term): boolean => natureOf(term) === "account" && term.origin?.kind === "builtin";

const choosersIn = perRun(() => new Map<Term, Chooser>());

export function chooserOfSymbol(symbol: Term, run: Run): Chooser {
  const known = choosersIn(run);
  let who = known.get(symbol);
  if (who) return who;
  // What a loop carries is made from itself.
  known.set(symbol, "unknown");
  known.set(symbol, (who = chooserByOrigin(symbol, run)));
  return who;
}

function chooserByOrigin(symbol: Term, run: Run): Chooser {
  const { origin, inputs } = symbol;
  // Unknown callers may have looked at the calldata before they called.
  const outside = run.external ? "sender" : "internal caller";
  switch (origin?.kind) {
    case "call-result":
    case "returndata-size":
      return "callee";
    case "parameter":
    case "calldata-length":
    case "calldata-value":
    case "calldata-offset":
      return origin.controlled ? outside : inputs[0] ? chooserOfTerm(inputs[0], run) : "internal caller";
    case "object-length":
      return origin.object.lengths[0] === symbol ? chooserOfContents(origin.object.address, run) : "unknown";
    case "load": {
      if (origin.pieces.some(({ write }) => write?.content.kind === "output")) return "callee";
      const copy = origin.pieces.length === 1 ? origin.pieces[0]?.write?.content : undefined;
      if (copy?.kind === "copy" && origin.pieces[0]?.source === "written")
        return copy.from === "calldatacopy" ? outside : copy.from === "returndatacopy" ? "callee" : "unknown";
      const base = origin.pieces.every(({ source }) => source === "initial") ? baseOf(origin.address) : undefined;
      return base ? chooserOfContents(base, run) : "unknown";
    }
    case "builtin":
      if (isControlled(symbol) || origin.name === "calldataload") return outside;
      return isFixedAddress(symbol) ? "nobody" : "state";
    case "state":
      return "state";
    case "solidity":
      return chooserOfCompiled(origin.expression, symbol, run);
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
      return isControlled(symbol) ? outside : "unknown";
  }
}

function chooserOfContents(address: Term, run: Run): Chooser {
  const object = objectAt(address);
  if (!object) return "unknown";
  if (object.lengths[0]?.origin?.kind === "returndata-size") return "callee";
  if (object.controlled) return run.external ? "sender" : "internal caller";
  const [parent] = address.inputs;
  if (!parent) return object.fresh ? "unknown" : "internal caller";
  if (parent.origin?.kind === "slot") return "state";
  // A member of an argument, or a copy of one.
  const holder = parent.origin?.kind === "calldata-offset" ? undefined : baseOf(parent);
  if (holder) return object.fresh ? "unknown" : chooserOfContents(holder, run);
  return parent.origin?.kind === "calldata-offset" ? chooserOfSymbol(parent, run) : "unknown";
}

function chooserOfCompiled(expression: Expression, symbol: Term, run: Run): Chooser {
  if (natureOf(symbol) === "hash") return "nobody";
  if (isControlled(symbol)) return run.external ? "sender" : "internal caller";
  const [source] = symbol.inputs;
  const isPart = ["index", "member", "length"].includes(expression.kind);
  if (isPart && source && findSource(source, ({ origin }) => origin?.kind === "slot")) return "state";
  const what = expression.kind === "opaque" ? expression.what : undefined;
  if (what === "external-call" || what === "try") return "callee";
  if (!source || !(isPart || what === "abi.decode" || what === "conversion")) return "unknown";
  return objectAt(source) ? chooserOfContents(source, run) : chooserOfTerm(source, run);
}

const BY_FREEDOM: readonly Chooser[] = ["sender", "callee", "internal caller", "unknown", "state"];

const strongest = (choosers: readonly Chooser[]): Chooser =>
  BY_FREEDOM.find((each) => choosers.includes(each)) ?? "nobody";

const chooserOfTerm = (term: Term, run: Run): Chooser =>
  strongest(symbolsOf(term).map((symbol) => chooserOfSymbol(symbol, run)));

/** Of all who have a say in a value, the one who is the freest to abuse it. */
export const chooser = ({ term, site }: Value): Chooser => chooserOfTerm(term, site.run);

/** Whether one party picks all of a value. */
export function isChosenBy({ term, site }: Value, who: Chooser): boolean {
  const symbols = rootsOf(term);
  return symbols.length > 0 && symbols.every((root) => chooserOfSymbol(root, site.run) === who);
}

/** Whether flags pick a value from among a few fixed ones, so that nobody can make it anything else. */
export function isSelected({ term }: Value): boolean {
  const parts = new Set([term]);
  for (const part of parts) {
    if (part.isBoolean) continue;
    if (part.operator === "symbol" && (part.origin?.kind !== "merged" || part.origin.loop)) return false;
    for (const input of part.inputs.slice(Number(part.operator === "select"))) parts.add(input);
  }
  return true;
}

/** The keys by which a value is looked up in a mapping, if it is such an entry. */
export function keyOf({ term: { origin, inputs }, site }: Value): Value | undefined {
  const lookup = origin?.kind === "solidity" ? origin.expression : undefined;
  const key = lookup?.kind === "index" && lookup.base.type.kind === "mapping" ? inputs[1] : undefined;
  return key && site.value(key);
}

/**
 * Whether the run's root is judged alone, because its callers may be in other repositories: it is in a library or an
 * abstract contract, is a free function, or nothing calls it.
 */
export const isJudgedAlone = ({ run }: Site): boolean => run.isOpen;
