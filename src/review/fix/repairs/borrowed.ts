import { outlineOf } from "../../../project/outline/outline.js";
import { around, startingIn } from "../../../project/outline/tokens.js";
import type { Block, Node } from "../../../yul/ast.js";
import { builtin } from "../../../yul/builtins.js";
import type { Fault } from "../fault.js";
import { replace, type Patch, type Repair } from "../patch.js";
import {
  accessesIn,
  accessesOf,
  assignmentOf,
  assignmentsTo,
  callsIn,
  hex,
  isCall,
  isVariable,
  literalValue,
  nodesIn,
  readsIn,
  type Access,
} from "../syntax.js";

// Repairs for a block that works in memory that is Solidity's: give it back, or work elsewhere.

const freePointer = 0x40n;
const zeroSlot = 0x60n;
const firstObject = 0x80n;
const resetZeroSlot = "mstore(0x60, 0)";

export function readsFreePointer(node: Node | undefined): boolean {
  return isCall(node, "mload") && literalValue(node.args[0]) === freePointer;
}

export function setsFreePointer(node: Node | undefined): boolean {
  return isCall(node, "mstore") && literalValue(node.args[0]) === freePointer;
}

function overlapsWord({ start, size }: Access, word: bigint): boolean {
  return start !== undefined && start < word + 32n && (size === undefined || word < start + size);
}

/** A word stored at 0x40 is data if a longer range then reads it. Any other may be an allocation, which must stay. */
function mayAllocate(body: Block, saved?: string): boolean {
  const reads = accessesIn(body).filter((each) => !each.writes && each.length && overlapsWord(each, freePointer));
  return callsIn(body)
    .filter((call) => setsFreePointer(call) && !isVariable(call.args[1], saved))
    .some((store) => !reads.some(({ call }) => call.span.start > store.span.start));
}

/** The fault's write, if it stays below Solidity's objects, which no restoring brings back. */
function lowWrite({ call }: Fault): Access | undefined {
  const write = call && accessesOf(call).find(({ writes }) => writes);
  const isLow = write?.start !== undefined && write.size !== undefined && write.start + write.size <= firstObject;
  return isLow ? write : undefined;
}

/** A variable that holds the pointer from before the fault to the end of the block. */
function savedPointer({ body, node }: Fault): string | undefined {
  return body.statements
    .filter(({ span }) => span.end <= node.span.start)
    .map(assignmentOf)
    .find((each) => each && readsFreePointer(each.value) && assignmentsTo(each.target.name, body).length === 1)?.target
    .name;
}

export function* restoreFreePointer(fault: Fault): Iterable<Repair> {
  const { body } = fault;
  const [write, saved] = [lowWrite(fault), savedPointer(fault)];
  if (write === undefined || mayAllocate(body, saved)) return;
  const name = saved ?? fault.freshName("freeMemory");
  const save = saved === undefined ? [fault.atStart(body, `let ${name} := mload(0x40)`)] : [];
  const reads = fault.related.filter(readsFreePointer).map(({ span }) => replace(span, name));
  if (reads.length > 0) {
    yield { description: "Read the free memory pointer before it is overwritten.", patches: [...save, ...reads] };
  }
  const restore = `mstore(0x40, ${name})`;
  const patches = [...save, ...reads, fault.atEnd(body, restore)];
  const description = `${saved ? "Put the free memory pointer" : "Save the free memory pointer, and put it"} back with \`${restore}\``;
  yield { description: `${description}.`, patches };
  if (overlapsWord(write, zeroSlot)) {
    yield {
      description: `${description} and \`${resetZeroSlot}\`.`,
      patches: [...patches, fault.atEnd(body, resetZeroSlot)],
    };
  }
}

export function* restoreZeroSlot(fault: Fault): Iterable<Repair> {
  if (lowWrite(fault) === undefined) return;
  yield {
    description: `Clear the zero slot at the end of the block, with \`${resetZeroSlot}\`.`,
    patches: [fault.atEnd(fault.body, resetZeroSlot)],
  };
}

/** A copy and the `return` or `revert` of just those bytes, which no other code of the block can see. */
function copyAndHalt(fault: Fault): Access[] | undefined {
  const index = fault.scope.statements.indexOf(fault.statement);
  const [copy, halt] = fault.scope.statements.slice(index, index + 2);
  if (!isCall(copy, "returndatacopy", "calldatacopy", "codecopy") || !isCall(halt, "return", "revert"))
    return undefined;
  const [written, read] = [copy, halt].flatMap(accessesOf);
  if (written?.start === undefined || written.start !== read?.start || !written.length || !read.length)
    return undefined;
  return fault.text(written.length) === fault.text(read.length) ? [written, read] : undefined;
}

/** All accesses at fixed addresses, if moving them together keeps what the block does. */
function fixedAccesses(fault: Fault): Access[] | undefined {
  const { body } = fault;
  const accesses = accessesIn(body);
  const fixed = accesses.filter(({ start }) => start !== undefined);
  const isInObject = ({ pointer }: Access): boolean =>
    readsIn(pointer).some((variable) => fault.typeOf(variable)?.location === "memory");
  const isSelfContained =
    fixed[0]?.writes === true &&
    accesses.every((access) => access.start !== undefined || isInObject(access)) &&
    callsIn(body).every((call) => builtin(call.callee.name) && !isCall(call, "msize") && !readsFreePointer(call)) &&
    !mayAllocate(body);
  return isSelfContained ? fixed : undefined;
}

export function* moveToFreeMemory(fault: Fault): Iterable<Repair> {
  const name = fault.freshName("buffer");
  const declaration = `let ${name} := mload(0x40)`;
  const moved = (accesses: readonly Access[], declare: Patch): Repair => {
    const base = accesses
      .map(({ start = 0n }) => start & ~31n)
      .reduce((lowest, each) => (each < lowest ? each : lowest));
    const address = (start: bigint): string => (start === base ? name : `add(${name}, ${hex(start - base)})`);
    return {
      description: `Work in free memory, at \`${declaration}\`.`,
      patches: [declare, ...accesses.map(({ pointer, start = 0n }) => replace(pointer.span, address(start)))],
    };
  };
  const pair = copyAndHalt(fault);
  if (pair) yield moved(pair, fault.before(fault.statement, declaration));
  const all = fixedAccesses(fault);
  if (all) yield moved(all, fault.atStart(fault.body, declaration));
}

/** For a pointer that an earlier block only read into a variable, with nothing else done with it since. */
export function* rereadFreePointer(fault: Fault): Iterable<Repair> {
  const { source, body, call } = fault;
  const write = call && accessesOf(call).find(({ writes }) => writes);
  const { code, callables } = outlineOf(source);
  const start = around(callables, body.span.start)?.start ?? body.span.start;
  const words = startingIn(code, { start, end: body.span.start }).map(({ text }) => text);
  for (const { name } of write ? readsIn(write.pointer) : []) {
    const [, assigned, ...uses] = words.flatMap((word, index) => (word === name ? [index] : []));
    const value = assigned === undefined ? "" : words.slice(assigned + 1, assigned + 7).join("");
    const isUntouched = uses.length === 0 && !nodesIn(body).some((node) => assignmentOf(node)?.target.name === name);
    if (!/^:=mload\((0x40|64)\)$/.test(value) || !isUntouched) continue;
    const reread = `${name} := mload(0x40)`;
    yield { description: `Read the pointer again: \`${reread}\`.`, patches: [fault.atStart(body, reread)] };
  }
}
