import type { Value } from "../shape.js";
import { hexOf } from "../words.js";
import type { Returned } from "./port.js";
import type { Write } from "./state.js";
import type { Message } from "./surroundings.js";

export interface Log {
  readonly topics: readonly bigint[];
  readonly data: Uint8Array;
}

/** What a call did, as far as anybody else can tell. */
export interface Outcome {
  /**
   * - `succeeds`: it returned, or it ended the whole call with success.
   * - `overflows`: it asked for memory that no gas can pay for.
   * - `runs-on`: it had not ended at the limit of steps.
   * - `unknown`: it met another of the machine's limits.
   */
  readonly end: "succeeds" | "reverts" | "overflows" | "runs-on" | "unknown";
  readonly data: Uint8Array;
  /** For an internal function that came back to its caller. */
  readonly returned: Returned | undefined;
  readonly logs: readonly Log[];
  readonly writes: readonly Write[];
  readonly transientWrites: readonly Write[];
  readonly messages: readonly Message[];
}

export function failed(end: Outcome["end"], data: Uint8Array = new Uint8Array()): Outcome {
  return { end, data, returned: undefined, logs: [], writes: [], transientWrites: [], messages: [] };
}

export const isSettled = ({ end }: Outcome): boolean => end !== "runs-on" && end !== "unknown";

/** The parts in which outcomes are compared. */
export type Aspect =
  "end" | "data" | `result ${number}` | `argument ${number}` | "memory" | "logs" | "storage" | "transient" | "messages";

const known = new WeakMap<Outcome, Map<Aspect, string>>();

function aspectsOf(outcome: Outcome): Map<Aspect, string> {
  const { end, data, returned, logs, writes, transientWrites, messages } = outcome;
  const slots = (all: readonly Write[]): string => keyOf(all.map(({ account, slot, value }) => [account, slot, value]));
  const sent = messages.map(({ kind, to, value, data: input }) => `${kind} ${keyOf([to, value, input])}`);
  const isQuery = (key: string): boolean => key.startsWith("staticcall");
  const aspects =
    known.get(outcome) ??
    new Map<Aspect, string>([
      ["end", returned ? "returns" : end],
      ["data", hexOf(data)],
      ...(returned?.results ?? []).map((value, index) => [`result ${index}`, keyOf(value)] as const),
      ...[...(returned?.arguments ?? [])].map(([index, value]) => [`argument ${index}`, keyOf(value)] as const),
      ["memory", returned?.damage?.kind ?? ""],
      ["logs", keyOf(logs.map((log) => [log.topics, log.data]))],
      ["storage", slots(writes)],
      ["transient", slots(transientWrites)],
      // A question changes nothing, so it does not matter when or how often it is asked.
      ["messages", [...sent.filter((key) => !isQuery(key)), ...new Set(sent.filter(isQuery).sort())].join()],
    ]);
  known.set(outcome, aspects);
  return aspects;
}

/** Where two outcomes differ. If they end differently, that is all there is to say. */
export function differences(a: Outcome, b: Outcome): Aspect[] {
  // Both fail, and only gas decides how.
  if (
    a.end !== "succeeds" &&
    b.end !== "succeeds" &&
    (a.end === "overflows" || b.end === "overflows") &&
    isSettled(a) &&
    isSettled(b)
  )
    return [];
  const [these, those] = [aspectsOf(a), aspectsOf(b)];
  if (these.get("end") !== those.get("end")) return ["end"];
  return [...these].filter(([aspect, key]) => those.get(aspect) !== key).map(([aspect]) => aspect);
}

/** Text that is the same for the same value. */
export function keyOf(value: Value | undefined): string {
  if (value === undefined) return "?";
  if (typeof value === "bigint") return value.toString(16);
  return value instanceof Uint8Array ? `"${hexOf(value)}"` : `[${value.map(keyOf).join()}]`;
}
