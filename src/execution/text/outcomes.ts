import * as AbiParameters from "ox/AbiParameters";
import { encode } from "../machine/calldata.js";
import { clean } from "../machine/conditions.js";
import type { Damage } from "../machine/memory-watch.js";
import { keyOf, type Aspect, type Log, type Outcome } from "../machine/outcome.js";
import type { Write } from "../machine/state.js";
import type { Message } from "../machine/surroundings.js";
import { cleaned, fullWord, shapeOfPart, type Shape, type Value } from "../shape.js";
import type { Entry, Parameter } from "../target.js";
import { bytesOfHex, hexOf, wordAt } from "../words.js";
import { addressLiteral, bytesLiteral, dataText, literal, number } from "./values.js";

const mostItems = 3;

export const damagePhrases: Readonly<Record<Damage["kind"], string>> = {
  "zero-slot": "leaves the zero slot set",
  "free-pointer": "leaves the free memory pointer out of range",
  "foreign-write": "changes memory outside its arguments",
  unreserved: "leaves an object in memory that is not reserved",
};

/** A phrase such as "reverts with Panic(0x11)". Of the effects it names those in `aspects` that `other` lacks. */
export function phraseOf(outcome: Outcome, entry: Entry, aspects: readonly Aspect[] = [], other?: Outcome): string {
  const { end, data, returned } = outcome;
  if (end === "reverts") return data.length === 0 ? "reverts without data" : `reverts with ${errorText(data)}`;
  if (end !== "succeeds") return end === "runs-on" ? "does not end" : "runs out of gas";
  const effects = aspects.flatMap((aspect) => effectText(aspect, outcome, entry, other) ?? []);
  const results = returned?.results ?? (entry.way === "external" ? decoded(entry.results, data) : undefined);
  const values = results?.map((value, index) => literal(entry.results[index]?.shape ?? fullWord, value)) ?? [];
  if (values.length > 0)
    return [`returns ${values.length > 1 ? `(${values.join(", ")})` : values.join()}`, ...effects].join(" and ");
  if (entry.way === "internal" && !returned)
    return [`ends the whole call${data.length > 0 ? ` with ${dataText(data)}` : ""}`, ...effects].join(" and ");
  if (data.length > 0) return [`returns raw data: ${dataText(data)}`, ...effects].join(" and ");
  return effects.join(" and ") || (entry.results.length > 0 ? "succeeds without data" : "succeeds");
}

/** A phrase for each of two outcomes. They are never the same. */
export function phrasesOf(
  outcomes: readonly [Outcome, Outcome],
  entry: Entry,
  aspects: readonly Aspect[],
): [string, string] {
  const [a, b] = outcomes;
  const [first, second] = [phraseOf(a, entry, aspects, b), phraseOf(b, entry, aspects, a)];
  return first === second ? [first, `${second}, but differs in a part that is too long to show`] : [first, second];
}

function effectText(aspect: Aspect, outcome: Outcome, entry: Entry, other: Outcome | undefined): string | undefined {
  const listed = (none: string, texts: (outcome: Outcome) => string[]): string => {
    const [own, others] = [texts(outcome), other ? texts(other) : []];
    const distinct = own.filter((text) => !others.includes(text));
    const shown = distinct.length > 0 ? distinct : own;
    if (shown.length === 0) return none;
    const only = distinct.length === 0 && own.length < others.length ? "only " : "";
    return `${only}${shown.slice(0, mostItems).join(", then ")}${shown.length > mostItems ? `, and ${shown.length - mostItems} more` : ""}`;
  };
  if (aspect === "logs") return listed("logs nothing", ({ logs }) => logs.map(logText));
  if (aspect === "storage")
    return listed("changes no storage", ({ writes }) => writes.map((write) => writeText(write, "slot")));
  if (aspect === "transient")
    return listed("leaves transient storage as it was", (each) =>
      each.transientWrites.map((write) => writeText(write, "transient slot")),
    );
  if (aspect === "messages") return listed("calls nobody", ({ messages }) => messages.map(messageText));
  if (aspect === "memory")
    return outcome.returned?.damage ? damagePhrases[outcome.returned.damage.kind] : "leaves memory in order";
  const index = Number(/^argument (\d+)/.exec(aspect)?.[1]);
  const parameter = entry.parameters[index];
  return parameter && `leaves ${parameter.name} as ${literal(parameter.shape, outcome.returned?.arguments.get(index))}`;
}

const logText = ({ topics, data }: Log): string =>
  `logs the topics [${topics.map(number).join(", ")}]${data.length > 0 ? ` with ${dataText(data)}` : ""}`;

const writeText = ({ slot, value }: Write, what: string): string => `sets ${what} ${number(slot)} to ${number(value)}`;

function messageText({ kind, to, value, data }: Message): string {
  const ether = value > 0n ? ` and ${number(value)} wei` : "";
  if (kind === "selfdestruct") return `self-destructs to ${addressLiteral(to)}`;
  if (kind.startsWith("create"))
    return `creates from ${bytesLiteral(data)}${ether}${kind === "create2" ? ` with the salt ${number(to)}` : ""}`;
  return `makes a ${kind} to ${addressLiteral(to)} with ${dataText(data)}${ether}`;
}

function errorText(data: Uint8Array): string {
  const [selector, rest] = [hexOf(data.subarray(0, 4)), data.subarray(4)];
  if (selector === "4e487b71" && rest.length === 32) return `Panic(0x${wordAt(rest, 0).toString(16).padStart(2, "0")})`;
  const reason: Parameter = { name: "", place: "memory", shape: { kind: "bytes", isText: true } };
  const [text] = (selector === "08c379a0" && decoded([reason], rest)) || [];
  if (text) return `Error(${literal(reason.shape, text)})`;
  return data.length === 4 ? `the error 0x${selector}` : dataText(data);
}

/** Undefined unless the data is exactly what the ABI makes of some values, so that no difference is hidden. */
function decoded(results: readonly Parameter[], data: Uint8Array): Value[] | undefined {
  try {
    const all = AbiParameters.decode(
      results.map(({ shape }) => abiOf(shape)),
      data,
    ) as readonly unknown[];
    const values = results.map(({ shape }, index) => valueOf(shape, all[index]));
    return keyOf(encode(new Uint8Array(), results, values, clean).clean) === keyOf(data) ? values : undefined;
  } catch {
    return undefined;
  }
}

/** Every word is a `uint256` here, which keeps it as the stack holds it. */
export function abiOf(shape: Shape): { type: string; components?: ReturnType<typeof abiOf>[] } {
  if (shape.kind === "struct") return { type: "tuple", components: shape.fields.map(abiOf) };
  if (shape.kind !== "array") return { type: shape.kind === "word" ? "uint256" : "bytes" };
  const element = abiOf(shape.element);
  return { ...element, type: `${element.type}[${shape.length ?? ""}]` };
}

function valueOf(shape: Shape, decodedValue: unknown): Value {
  if (shape.kind === "word") return cleaned(shape, decodedValue as bigint);
  if (shape.kind === "bytes") return bytesOfHex((decodedValue as string).slice(2));
  return (decodedValue as unknown[]).map((part, index) => valueOf(shapeOfPart(shape, index), part));
}
