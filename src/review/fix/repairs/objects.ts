import type { Expression, Identifier } from "../../../yul/ast.js";
import { elementBytes, fixedWords } from "../declarations.js";
import type { Fault } from "../fault.js";
import { replace, wrap, type Repair } from "../patch.js";
import {
  accessesIn,
  accessesOf,
  assignmentOf,
  callsIn,
  distance,
  hex,
  isCall,
  isVariable,
  nodesIn,
} from "../syntax.js";
import { setsFreePointer } from "./borrowed.js";
import { rename, swap } from "./values.js";

// Repairs of how a block sizes, fills and addresses its data.

/** The address after an object in memory, by its type or its stored length. */
function endOf(fault: Fault, object: Identifier): string | undefined {
  const [{ name }, type] = [object, fault.typeOf(object)];
  const [size, words] = [elementBytes(type), fixedWords(fault.source, type)];
  if (words !== undefined) return `add(${name}, ${hex(32n * words)})`;
  if (size === 1) return `add(${name}, and(add(mload(${name}), 0x3f), not(0x1f)))`;
  return size && `add(${name}, shl(5, add(mload(${name}), 1)))`;
}

export function* reserve(fault: Fault): Iterable<Repair> {
  const array = assignmentOf(fault.statement)?.target;
  const end = array && endOf(fault, array);
  if (end === undefined || callsIn(fault.body).some(setsFreePointer)) return;
  const code = `mstore(0x40, ${end})`;
  yield { description: `Reserve the memory: \`${code}\`.`, patches: [fault.atEnd(fault.scope, code)] };
}

/** For a block that makes one array, and stores its length before it moves the free pointer. */
export function* reserveEnough(fault: Fault): Iterable<Repair> {
  const calls = callsIn(fault.body);
  const made = nodesIn(fault.body)
    .flatMap((node) => assignmentOf(node)?.target ?? [])
    .filter((target) => fault.typeOf(target)?.location === "memory");
  const [array, update, ...others] = [made[0], ...calls.filter(setsFreePointer)];
  const end = array && endOf(fault, array);
  const [, value] = update?.args ?? [];
  if (!array || !value || end === undefined || made.length > 1 || others.length > 0) return;
  const lengthStores = calls.filter((call) => isCall(call, "mstore") && isVariable(call.args[0], array.name));
  if (lengthStores.length === 0 || lengthStores.some(({ span }) => span.start > value.span.start)) return;
  yield { description: `Reserve all of it: \`mstore(0x40, ${end})\`.`, patches: [replace(value.span, end)] };
}

function summands(address: Expression): Expression[] {
  return isCall(address, "add") ? address.args.flatMap(summands) : [address];
}

export function* skipLengthWord(fault: Fault): Iterable<Repair> {
  for (const { pointer } of fault.call ? accessesOf(fault.call) : []) {
    const array = summands(pointer).find((each) => elementBytes(fault.typeOf(each)));
    if (array === undefined) continue;
    const description = `Start after the length, at \`add(${fault.text(array)}, 0x20)\`.`;
    yield { description, patches: wrap(array.span, "add(", ", 0x20)") };
  }
}

/** Whether an expression is the length of an array of words, in memory or in calldata. */
function countsWords(fault: Fault, length: Expression): boolean {
  if (isCall(length, "mload")) return elementBytes(fault.typeOf(length.args[0])) === 32;
  return elementBytes(fault.typeBehind(length, "length"), "calldata") === 32;
}

export function* scaleLength(fault: Fault): Iterable<Repair> {
  for (const { length } of fault.call ? accessesOf(fault.call) : []) {
    if (length === undefined || !countsWords(fault, length)) continue;
    const description = `Count bytes, not elements: \`shl(5, ${fault.text(length)})\`.`;
    yield { description, patches: wrap(length.span, "shl(5, ", ")") };
  }
}

/** Each builtin for memory, its twin for calldata, and which argument is the source. */
const calldataTwins = [
  ["mload", "calldataload", 0],
  ["mcopy", "calldatacopy", 1],
] as const;

/** A memory array's address is that of its length, so only this direction keeps the meaning of the offsets. */
export function* readWhereItLies(fault: Fault): Iterable<Repair> {
  const { call } = fault;
  const isCalldata = (each: Expression): boolean =>
    (fault.typeBehind(each, "offset") ?? fault.typeOf(each))?.location === "calldata";
  for (const [inMemory, inCalldata, position] of calldataTwins) {
    const source = call?.args[position];
    if (isCall(call, inMemory) && source && summands(source).some(isCalldata)) yield rename(call, inCalldata);
  }
}

/** For a range that ends just where a stored word begins. */
export function* coverStoredWord(fault: Fault): Iterable<Repair> {
  const read = fault.call && accessesOf(fault.call).find(({ writes }) => !writes);
  if (read?.size === undefined || read.length === undefined) return;
  const stores = fault.related.flatMap((node) => (isCall(node, "mstore") ? accessesOf(node) : []));
  if (!stores.some(({ pointer }) => distance(read.pointer, pointer) === read.size)) return;
  const size = hex(read.size + 32n);
  yield { description: `Take in the stored word: a size of \`${size}\`.`, patches: [replace(read.length.span, size)] };
}

/** For two stores in a row of which the later, at a higher address, covers the right-aligned value of the earlier. */
export function* storeLastFieldFirst(fault: Fault): Iterable<Repair> {
  const { statements } = fault.scope;
  const [earlier, later] = [statements[statements.indexOf(fault.statement) - 1], fault.statement];
  if (!isCall(earlier, "mstore") || !isCall(later, "mstore") || !fault.related.includes(earlier)) return;
  const [first, second, ...loads] = [earlier, later].flatMap(accessesIn);
  if (!first || !second || loads.length > 0 || (distance(first.pointer, second.pointer) ?? 0n) <= 0n) return;
  yield swap(fault, earlier, later, "Swap the two stores, so that the later field is stored first.");
}
