import { loadAt, pieceValue } from "../analysis/memory/load.js";
import { objectAt } from "../analysis/memory/objects.js";
import type { Place } from "../analysis/memory/write.js";
import { isBuiltin, type Step } from "../analysis/trace.js";
import { findSource, symbolsOf } from "../analysis/values/flow.js";
import { minus } from "../analysis/values/linear.js";
import { or, sub } from "../analysis/values/operations.js";
import { ONE, type Term, ZERO } from "../analysis/values/term.js";
import { max, min } from "../analysis/values/word.js";
import type { Query } from "./query.js";
import { reach } from "./reach.js";
import type { Supposition } from "./show/show.js";
import type { Site } from "./site.js";
import { CALLS, CREATIONS } from "./steps.js";
import type { Value } from "./value.js";

const SELECTOR_SIZE = 4n;
const MAX_INPUT = 0x200n;

/** A word that assembly loads from what a call returned. */
export interface Answer {
  readonly load: Site;
  readonly word: Value;
  /** Where the load starts in the returndata, rounded down to whole words. */
  readonly offset: bigint;
  /** What lies there if the returndata ends at `offset`. `preset` means that the code has chosen it. */
  readonly left: "preset" | "its own input" | "old memory" | "blank scratch space" | "the memory after those bytes";
  readonly leftover: Value | undefined;
}

/** A call or a creation in assembly, or a low-level call in Solidity. */
export class Call {
  readonly answers: Answer[] = [];

  constructor(
    readonly site: Site,
    /** The success flag, or the new address. */
    readonly result: Value,
    /** The size of what it returns. */
    readonly size: Value,
  ) {}

  get creates(): boolean {
    return CREATIONS.includes(this.site.name);
  }

  get target(): Value {
    return this.creates ? this.result : this.site.arg(this.site.isBuiltin ? 1 : 0);
  }

  /** The ether that assembly sends with it, if it may send any. */
  get ether(): Value | undefined {
    return this.site.is("call") && this.site.arg(2).max > 0n ? this.site.arg(2) : undefined;
  }

  get hasInput(): boolean {
    return this.site.step.kind !== "builtin" || this.site.step.read !== undefined;
  }

  get hasOutputArea(): boolean {
    return this.site.step.kind === "builtin" && this.site.step.write !== undefined;
  }

  /** The values that its input is made from, as far as they are known. */
  get input(): Value[] {
    const { step, args } = this.site;
    if (step.kind !== "builtin") return args.slice(1);
    if (!step.read) return [];
    const pieces = step.memory.piecesAt(
      step.read,
      Number(min(step.read.size.value ?? SELECTOR_SIZE, MAX_INPUT)),
      step.known,
    );
    const words = pieces.flatMap(({ write }) => (write && "value" in write.content ? write.content.value : []));
    return [...words, ...symbolsOf(step.read.address)].map((term) => this.site.value(term));
  }

  /** Whether the contract picks the function that assembly calls, and does not pass on what it was sent. */
  get picksFunction(): boolean {
    const region = this.site.step.kind === "builtin" ? this.site.step.read?.region : undefined;
    if (region?.kind !== "object") return region !== undefined && this.input[0]?.constant !== undefined;
    const encodes = ({ result, name }: Site): boolean =>
      result?.term === region.object.address && /^abi\.encode[WC]/.test(name);
    return reach(this.site, { to: encodes, backwards: true, nearby: true }) !== undefined;
  }

  /** Its size, and the length of the `bytes` in which Solidity holds what it returns. */
  get sizes(): Value[] {
    const { step } = this.site;
    const data = step.kind === "solidity" ? objectAt(step.results[1] ?? ZERO) : undefined;
    return [...new Set([this.size.term, ...(data?.lengths ?? [])])].map((size) => this.site.value(size));
  }

  /** It returns so many bytes, and the words after them read as what was there before. */
  returning(bytes: bigint): Supposition[] {
    const missing = this.answers.flatMap(({ word, offset, leftover }): Supposition[] =>
      leftover && offset >= bytes ? [[word, leftover]] : [],
    );
    return [...this.sizes.map((size): Supposition => [size, bytes]), ...missing];
  }
}

const callBehind = ({ origin }: Term): Term | undefined =>
  origin?.kind === "returndata-size" ? origin.call : undefined;

function findCalls(query: Query): ReadonlyMap<Term, Call> {
  const calls = new Map<Term, Call>();
  const lowLevel = query.facts
    .steps("solidity")
    .flatMap(({ step, run }) => (CALLS.includes(step.what) ? query.siteOf(step, run) : []));
  for (const site of [...query.builtins(...CALLS, ...CREATIONS), ...lowLevel]) {
    const { result, step } = site;
    const after = step.next[0]?.returndata;
    const size = result && after && findSource(after, (source) => callBehind(source) === result.term);
    if (size) calls.set(result.term, new Call(site, result, site.value(size)));
  }
  const runs = new Set([...calls.values()].map(({ site }) => site.run));
  for (const { step, run } of runs.size > 0 ? query.facts.builtins("mload") : [])
    if (runs.has(run) && step.result?.origin?.kind === "load") addAnswer(query.siteOf(step, run), calls);
  return calls;
}

export const callsIn = (query: Query): Call[] => [...query.once(findCalls).values()];

/** The call that gave a result or a returndata size, or that a site makes. */
export function callOf(value: Value | undefined): Call | undefined {
  return value?.site.query.once(findCalls).get(callBehind(value.term) ?? value.term);
}

interface Source {
  readonly result: Term;
  readonly address: Term;
  readonly start: Pick<Place, "address"> & Partial<Place>;
  /** The step that put the output in memory. Undefined for the `bytes` of a call in Solidity. */
  readonly writer: Step | undefined;
}

function sourceOf({ step, result: word }: Site): Source | undefined {
  const origin = word?.term.origin;
  if (step.kind !== "builtin" || origin?.kind !== "load") return undefined;
  // `mload(staticcall(…, 0x01, 0x20))` uses the flag as the address.
  const flag = origin.address.linear.parts.find(
    ({ atom, factor }) => atom.origin?.kind === "call-result" && factor === 1n,
  )?.atom;
  const address = flag ? sub(origin.address, sub(flag, step.known.range(flag).hi === 0n ? ZERO : ONE)) : origin.address;
  for (const { write } of flag ? step.memory.pieces(address, 32, step.known) : origin.pieces) {
    if (!write?.step) continue;
    const { content, step: writer } = write;
    const isCopy = isBuiltin(writer, "returndatacopy") && writer.args[1] === ZERO;
    const result = content.kind === "output" ? content.call : isCopy ? callBehind(writer.returndata) : undefined;
    if (result) return { result, address, start: write, writer };
  }
  const region = step.read?.region;
  const result = region?.kind === "object" ? callBehind(region.object.lengths[0] ?? ZERO) : undefined;
  return result && region?.kind === "object" ? { result, address, start: region.object, writer: undefined } : undefined;
}

function addAnswer(load: Site, calls: ReadonlyMap<Term, Call>): void {
  const source = sourceOf(load);
  const call = source && calls.get(source.result);
  if (!call || !load.result) return;
  const { address, start, writer } = source;
  const { parts, constant: skip } = minus(address.linear, start.address.linear);
  const offset = writer ? skip : skip - 32n;
  // A word that only grazes the output is read for its other bytes. The least that is asked for is an address.
  const size = start.size?.value ?? offset + 32n;
  const overlap = min(offset + 32n, size) - max(offset, 0n);
  if (parts.length > 0 || overlap <= 0n || overlap < min(size, 20n)) return;
  const old = writer && loadAt(writer.memory, address, writer.known);
  const pieces = old?.origin?.kind === "load" ? old.origin.pieces : [];
  const leftover = old && load.value(pieces.reduce((word, piece) => or(word, pieceValue(piece) ?? ZERO), old));
  call.answers.push({
    load,
    word: load.result,
    offset: offset - (offset % 32n),
    left: leftAt(address, old, call.site),
    leftover,
  });
}

function leftAt(address: Term, old: Term | undefined, { step: call, root }: Site): Answer["left"] {
  if (!old) return "the memory after those bytes";
  const input = call.kind === "builtin" ? call.read : undefined;
  const gap = input && minus(address.linear, input.address.linear);
  const isInput = gap?.parts.length === 0 && gap.constant > -32n && gap.constant < (input?.size.value ?? 32n);
  if (isInput) return old === ZERO ? "preset" : "its own input";
  const pieces = old.origin?.kind === "load" ? old.origin.pieces : undefined;
  const isChosen =
    pieces?.every(({ source, write }) => source === "initial" || write?.content.kind === "copy") ??
    old.value !== undefined;
  const isBlank =
    root?.visibility === "external" && address.hi < 0x40n && pieces?.every(({ source }) => source === "unwritten");
  return isChosen ? "preset" : isBlank ? "blank scratch space" : "old memory";
}
