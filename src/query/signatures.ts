import { keccak } from "../solidity/abi.js";
import type { ErrorDeclaration, EventDeclaration } from "../solidity/model.js";

type Declaration = Pick<EventDeclaration, "name" | "parameters">;

const COMMON_TYPES = [
  "address",
  "uint256",
  "bytes32",
  "bool",
  "bytes",
  "string",
  "uint8",
  "uint128",
  "uint64",
  "int256",
];
/** Two unrelated hashes never agree in this many of their 64 digits. */
const LIKENESS = 32;
const FILLER_WORDS = /EVENT|TOPIC|SIGNATURE|SIG|SELECTOR|HASH|LOG|[_0]/g;

/** Signatures that are one slip, or one edit of the declaration, away from the declared one. */
function nearSignatures({ name, parameters }: Declaration): string[] {
  const types = parameters.map(({ abiType }) => abiType);
  const lists = types.flatMap((type, index) => [
    types.slice(0, index),
    types.toSpliced(index, 1),
    types.toSpliced(index, 2, ...types.slice(index + 1, index + 2), type),
    ...COMMON_TYPES.flatMap((other) => [types.with(index, other), types.toSpliced(index, 0, other)]),
  ]);
  const spellings = [
    types,
    types.map((type) => type.replace(/int256/g, "int")),
    parameters.map(({ written }) => written),
    parameters.map((each) => [each.written, each.indexed ? "indexed" : "", each.name].filter(Boolean).join(" ")),
    parameters.map((each) => `${each.written} ${each.name}`.trim()),
  ];
  return [
    ...[...lists, ...COMMON_TYPES.map((other) => [...types, other]), ...spellings].map((list) => list.join(",")),
    ...spellings.map((list) => list.join(", ")),
  ].map((list) => `${name}(${list})`);
}

const nearHashes = new WeakMap<Declaration, Map<bigint, string>>();

/** The near signature whose hash starts with these `bytes` bytes. */
function nearSignatureOf(hash: bigint, bytes: number, declaration: Declaration): string | undefined {
  let near = nearHashes.get(declaration);
  if (!near) {
    const shift = BigInt(256 - 8 * bytes);
    near = new Map(nearSignatures(declaration).map((text) => [keccak(Buffer.from(text)) >> shift, text]));
    nearHashes.set(declaration, near);
  }
  return near.get(hash);
}

/** What shows a wrong topic or selector to be meant for a declaration. */
export type Slip = "truncated" | "mistyped" | { readonly signature: string };

export function slipOfTopic(topic: bigint, event: EventDeclaration): Slip | undefined {
  const selector = event.topic >> 224n;
  if (topic === selector || topic === selector << 224n) return "truncated";
  const [wrong = "", right = ""] = [topic, event.topic].map((word) => word.toString(16).padStart(64, "0"));
  const agreeing = Array.from(wrong).filter((digit, index) => digit === right[index]).length;
  if (agreeing >= LIKENESS || [right.slice(0, 16), right.slice(-16)].some((end) => wrong.includes(end)))
    return "mistyped";
  const signature = nearSignatureOf(topic, 32, event);
  return signature === undefined ? undefined : { signature };
}

/** One digit is wrong or was dropped, or the parameters have changed. */
export function isSlipOfSelector(
  selector: bigint,
  error: Pick<ErrorDeclaration, "name" | "parameters" | "selector">,
): boolean {
  const [written = "", digits = ""] = [selector, error.selector].map((each) => each.toString(16).padStart(8, "0"));
  const isMistyped = Array.from(digits).some((_, index) => {
    const [before, after] = [digits.slice(0, index), digits.slice(index + 1)];
    return written === `0${before}${after}` || (written.startsWith(before) && written.endsWith(after));
  });
  return isMistyped || nearSignatureOf(selector, 4, error) !== undefined;
}

/** Whether a constant such as `_TRANSFER_EVENT_SIGNATURE` is named after the event. */
export function isNamedAfter(constant: string, { name }: EventDeclaration): boolean {
  const [stem, wanted] = [constant, name].map((text) => text.toUpperCase().replace(FILLER_WORDS, ""));
  return stem !== "" && stem === wanted;
}

export const topicCount = ({ parameters, anonymous }: EventDeclaration): number =>
  parameters.filter(({ indexed }) => indexed).length + (anonymous ? 0 : 1);
