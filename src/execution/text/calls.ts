import type { JunkKind } from "../machine/conditions.js";
import type { Trace } from "../machine/trace.js";
import {
  constructorOf,
  entriesOf,
  plainWorld,
  senders,
  usualStandIns,
  type Answer,
  type Call,
  type Scenario,
} from "../scenario.js";
import { asBytes } from "../shape.js";
import type { Entry, Target } from "../target.js";
import { addressLiteral, bytesLiteral, dataText, literal, number } from "./values.js";

/** Each completes "when ...". */
export const junkPhrases: Readonly<Record<JunkKind, string>> = {
  memory: "undefined memory holds junk",
  bits: "the unused bits of the arguments hold junk",
  calldata: "the calldata has junk between and after the arguments",
  "calldata-bits": "the unused bits of values in calldata hold junk",
  alignment: "objects are not aligned to 32 bytes",
  empty: "an empty array is the one at 0x60, as an unassigned variable is",
};

/** A scenario as Solidity calls, one a line. What calls cannot say is in lines that start with `//`. */
export function callsOf(
  scenario: Scenario,
  target: Target,
  traces: readonly Trace[],
  junk: readonly JunkKind[] = [],
): string[] {
  const { construction, setups, given, call, suffix } = scenario;
  const constructor = constructorOf(target);
  const lines = worldLines(scenario, traces);
  if (constructor && !construction) lines.push("// The constructor was not run.");
  if (constructor && construction?.args.length) lines.push(callText(construction, constructor));
  const showsSender =
    traces.some(({ readsSender }) => readsSender) || setups.some(({ sender }) => sender !== senders[0]);
  let sender: bigint | undefined;
  const add = (each: Call): void => {
    if (showsSender && each.sender !== sender) lines.push(`// msg.sender is ${addressLiteral(each.sender)}.`);
    sender = each.sender;
    lines.push(callText(each, entriesOf(target)[each.entry] ?? target.entry));
  };
  setups.forEach(add);
  lines.push(
    ...[...given].map(
      ([slot, value]) =>
        `// Slot ${number(slot)} is given the value ${number(value)}, which real calls may never store.`,
    ),
    ...target.entry.parameters
      .filter(({ isAddress }) => isAddress)
      .map(({ name }) => `// ${name} is the address of the words shown.`),
    ...(suffix.length > 0 ? [`// ${bytesLiteral(suffix)} follows the arguments in calldata.`] : []),
    ...junk.map((kind) => `// Here ${junkPhrases[kind]}.`),
  );
  add(call);
  return lines;
}

function callText({ args, value }: Call, { name, way, parameters }: Entry): string {
  const options = value > 0n ? `{value: ${number(value)}}` : "";
  if (way === "raw") return `address(target).call${options}(${bytesLiteral(asBytes(args[0]))})`;
  return `${name}${options}(${parameters.map(({ shape }, index) => literal(shape, args[index])).join(", ")})`;
}

function worldLines({ world }: Scenario, traces: readonly Trace[]): string[] {
  const accounts = [...new Set(traces.flatMap((trace) => [...trace.accounts]))].slice(0, 4);
  const selectors = traces.flatMap((trace) => [...trace.selectors]);
  const hasCode = (account: bigint): boolean => [...usualStandIns, ...world.standIns].includes(account);
  const contracts = [...new Set([...accounts.filter(hasCode), ...world.standIns])].map(addressLiteral);
  const answers = [
    ...[...world.answers].map(([selector, answer]) => `${answerText(answer)} for 0x${selector}`),
    ...(selectors.some((selector) => !world.answers.has(selector)) || world.answer !== plainWorld.answer
      ? [answerText(world.answer)]
      : []),
  ];
  const subject = contracts.length > 0 ? `The contract at ${contracts.join(" or ")}` : "Each other contract";
  return [
    ...(answers.length > 0
      ? [`// ${subject} ${answers.join(", or else ")}.`]
      : contracts.map((each) => `// ${each} has code.`)),
    ...accounts
      .filter((each) => !hasCode(each) && each >> 32n === 0n)
      .map((each) => `// ${addressLiteral(each)} has no code.`),
    ...(world.timestamp === plainWorld.timestamp ? [] : [`// block.timestamp is ${number(world.timestamp)}.`]),
  ];
}

function answerText({ reverts, data }: Answer): string {
  const what = dataText(data);
  if (reverts) return data.length === 0 ? "reverts" : `reverts with ${what}`;
  return `answers with ${data.length === 0 ? "nothing" : what}`;
}
