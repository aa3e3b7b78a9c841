import { significantBits } from "../../analysis/interpreter/solidity/values.js";
import { objectAt } from "../../analysis/memory/objects.js";
import type { BuiltinStep, Run, Step } from "../../analysis/trace.js";
import { dependsOn } from "../../analysis/values/flow.js";
import { type Condition, type Knowledge, testsSince } from "../../analysis/values/knowledge.js";
import { type Term, ZERO } from "../../analysis/values/term.js";
import { bitLength, lowMask, MAX_WORD, trailingZeros } from "../../analysis/values/word.js";
import type { ExternalReference } from "../../solidity/model.js";
import { leadsTo } from "../reach.js";
import type { Site } from "../site.js";
import { CALLS, COMPARISONS, CREATIONS, LOGS } from "../steps.js";
import type { Value } from "../value.js";
import { demandOf } from "./demand.js";
import { type Edge, flowOf } from "./graph.js";
import { readerOf } from "./readers.js";

export type UseKind =
  /** A branch or a `switch` turns on it. */
  | "tested"
  | "compared"
  /** It is an operand of arithmetic through which the value is not followed. */
  | "computed"
  /** In storage. */
  | "stored"
  | "slot"
  | "hashed"
  /** As the input, the ether or the code of a call or a creation. */
  | "sent"
  | "logged"
  | "returned"
  | "reverted"
  /** The account that a call or a query goes to. */
  | "account"
  /** An address or a size in memory or calldata. */
  | "range"
  /** It becomes the length of an array in memory. */
  | "length"
  /** It is put in memory. What then reads it is a use of its own. */
  | "memory"
  /** A block leaves it in a Solidity variable. What Solidity then does with it is a use of its own. */
  | "output"
  /** Compiled code takes it: as a key, an argument of an event or of unseen code, or a value to store. */
  | "compiled";

export interface Use {
  readonly kind: UseKind;
  /** Where it takes effect. */
  readonly site: Site;
  /** What arrives there, which operand it is, and the other one of two. */
  readonly operand: Value;
  readonly position: number;
  readonly other: Value;
  /** The bits of the original value that are known to matter to it. */
  readonly bits: bigint;
  /** The value as assembly first takes it on the way, with the site that does. */
  readonly first: Value;
  /** The operations on the way. */
  readonly via: readonly string[];
  readonly output?: ExternalReference | undefined;
}

export interface Following {
  /** The operations whose results count as the value too. By default all but the comparisons. */
  readonly through?: readonly string[] | "all" | undefined;
  /** Also the uses before the value's site, and on other paths. */
  readonly anywhere?: boolean;
}

/** A search stops here, which keeps the cost of a long block linear. */
const MAX_FOLLOWED = 64;
const TESTS = [...COMPARISONS, "iszero"];
const ACCOUNT_QUERIES = ["balance", "extcodesize", "extcodehash", "extcodecopy", "selfdestruct"];

interface Trail {
  readonly term: Term;
  readonly edge?: Edge;
  readonly previous?: Trail;
}

function demandAlong(last: Trail, wanted: bigint): bigint {
  for (let trail: Trail | undefined = last; trail?.edge; trail = trail.previous) wanted = demandOf(trail.edge, wanted);
  return wanted;
}

/** Every use of a value and of what is computed from it, whatever variables and functions it passes, the nearest first. */
export function usesOf(value: Value, { through, anywhere }: Following = {}): Use[] {
  const { site } = value;
  const flow = flowOf(site.run);
  const carries = (name: string): boolean =>
    name === "copy" || through === "all" || (through ? through.includes(name) : !TESTS.includes(name));
  const uses: Use[] = [];
  const arrived = new Map([[value.term, MAX_WORD]]);
  const trails: Trail[] = [{ term: value.term }];
  for (const trail of trails) {
    for (const edge of flow.get(trail.term) ?? []) {
      const { step, result } = edge;
      // Equal values are one term, so those of other paths have to be told apart.
      if (step && !anywhere && (step === site.step || !leadsTo(site.step, step, site.run))) continue;
      if (!step && result && !anywhere && !mayChoose(result, trail.term, site.step.known)) continue;
      // Solidity's own operations are followed to the step that acts on them.
      if (step && !(result && carries(edge.name))) uses.push(...usesAt(step, edge, trail, value));
      else if (result && trails.length < MAX_FOLLOWED && (step ?? (!through || carries(edge.name)))) {
        const next = { term: result, edge, previous: trail };
        const [bits, before] = [demandAlong(next, MAX_WORD), arrived.get(result)];
        if (before === undefined || (bits & ~before) !== 0n) trails.push(next);
        arrived.set(result, bits | (before ?? 0n));
      }
    }
  }
  return uses;
}

/** Whether a path with this knowledge can be one on which a merge or a choice takes the value. */
function mayChoose({ operator, origin, inputs }: Term, value: Term, known: Knowledge): boolean {
  const [test, ifTrue, ifFalse] = inputs;
  if (operator === "select" && test && test !== value) {
    const { lo, hi } = known.range(test);
    return (ifTrue === value && hi > 0n) || (ifFalse === value && lo === 0n);
  }
  const alternatives = origin?.kind === "merged" ? origin.alternatives : undefined;
  const own = alternatives ? testsSince(known) : [];
  const contradicts = ({ term, truth }: Condition): boolean =>
    truth !== undefined && own.some((other) => other.term === term && other.truth === !truth);
  return alternatives?.some((each) => each.value === value && !testsSince(each.known).some(contradicts)) ?? true;
}

function usesAt(step: Step, edge: Edge, trail: Trail, { site: origin }: Value): Use[] {
  const { position, output, args } = edge;
  const edges = [edge];
  for (let each: Trail | undefined = trail; each?.edge; each = each.previous) edges.unshift(each.edge);
  const taken = (at: Edge): Value | undefined =>
    at.step && !at.output ? origin.at(at.step).args[at.position] : undefined;
  const site = origin.at(step);
  const operand = taken(edge) ?? site.value(trail.term);
  const shared = {
    operand,
    position,
    other: args.length === 2 ? site.arg(1 - position) : operand,
    first: edges.map(taken).find((each) => each !== undefined) ?? operand,
    via: edges.slice(0, -1).flatMap(({ name, step: shown }) => (shown ? name : [])),
    output,
  };
  const [kind, wanted] = roleOf(step, edge, origin.run);
  const use = { ...shared, kind, site, bits: demandAlong(trail, wanted) };
  const reader = kind === "memory" && step.kind === "builtin" ? readerOf(step) : undefined;
  if (!reader) return [use];
  return [
    use,
    {
      ...shared,
      via: [...shared.via, "mstore"],
      kind: fateIn(reader.step),
      site: origin.at(reader.step),
      bits: demandAlong(trail, reader.bits),
    },
  ];
}

function fateIn({ name }: BuiltinStep): UseKind {
  if (name === "keccak256") return "hashed";
  return name === "return" ? "returned" : name === "revert" ? "reverted" : LOGS.includes(name) ? "logged" : "sent";
}

/** What a step does with an operand, and the bits of it that count. */
function roleOf(step: Step, edge: Edge, { root }: Run): [UseKind, bigint] {
  const { name, position, output } = edge;
  if (output) return ["output", output.suffix ? MAX_WORD : significantBits(output.variable.type)];
  if (step.kind === "finish") {
    const type = root?.returns[position]?.type;
    return ["returned", type ? significantBits(type) : MAX_WORD];
  }
  if (step.kind !== "builtin") return [step.kind === "solidity" ? "compiled" : "tested", MAX_WORD];
  if (TESTS.includes(name)) return ["compared", MAX_WORD];
  if (edge.result) return ["computed", demandOf(edge, MAX_WORD)];
  if (name === "pop") return ["computed", 0n];
  if (name === "mstore" && position === 1 && objectAt(step.args[0] ?? ZERO)?.stride) return ["length", MAX_WORD];
  // A word-wise copy runs past the end of its data by design, so only its first byte is known to matter.
  if (name.startsWith("mstore") && position === 1) return ["memory", name === "mstore" ? 0xffn << 248n : 0xffn];
  if (/^[st](load|store)$/.test(name)) return [position === 0 ? "slot" : "stored", MAX_WORD];
  if (CALLS.includes(name) ? position === 1 : ACCOUNT_QUERIES.includes(name) && position === 0)
    return ["account", lowMask(160)];
  if (LOGS.includes(name) && position > 1) return ["logged", MAX_WORD];
  const isEther = CREATIONS.includes(name) ? position === 0 : ["call", "callcode"].includes(name) && position === 2;
  return [isEther || (name === "create2" && position === 3) ? "sent" : "range", MAX_WORD];
}

/** The bits of a value on which anything, or one of some uses, is known to depend. */
export const usedBits = (value: Value, uses = usesOf(value)): bigint =>
  uses.reduce((all, { kind, bits }) => (kind === "output" ? all : all | bits), 0n);

/** The same as a range of the word's bytes, counted from its start. Undefined if nothing is known to depend on it. */
export function usedBytes(word: Value, uses?: Use[]): { readonly from: bigint; readonly to: bigint } | undefined {
  const bits = usedBits(word, uses);
  return bits === 0n
    ? undefined
    : { from: BigInt((256 - bitLength(bits)) >> 3), to: BigInt(32 - (trailingZeros(bits) >> 3)) };
}

/** Whether the value outlasts the computation. */
export const isKept = ({ kind }: Use): boolean =>
  ["stored", "sent", "logged", "returned", "length", "memory", "output"].includes(kind);

/** The values that a value, or what is cut from it, is tested to equal: by `eq`, `xor` or a difference. */
export function equatedWith(value: Value): Value[] {
  const tests = usesOf(value, { through: "all" }).filter(({ kind }) => kind !== "computed");
  const parts = new Set(tests.map(({ operand }) => operand.term));
  for (const { operator, inputs } of parts) if (operator !== "symbol") for (const input of inputs) parts.add(input);
  return [...parts].flatMap(({ operator, inputs, linear }) => {
    const isDifference =
      operator === "sum" &&
      linear.constant === 0n &&
      linear.parts.reduce((all, { factor }) => all * factor, 1n) === -1n;
    const others = inputs.filter((input) => !dependsOn(input, value.term));
    return (operator === "eq" || operator === "xor" || isDifference) && inputs.length === 2 && others.length === 1
      ? others.map((other) => value.site.value(other))
      : [];
  });
}
