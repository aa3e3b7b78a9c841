import type { Compilation } from "../../src/execution/harness/compile.js";
import type { Random } from "../../src/execution/inputs/random.js";
import { membersOf, type Member } from "../../src/execution/source/members.js";
import type { Change } from "../../src/execution/studies.js";
import { outlineOf } from "../../src/project/outline/outline.js";
import { startingIn } from "../../src/project/outline/tokens.js";
import { hashText, SourceText } from "../../src/project/text.js";
import type { Call, Expression, Span } from "../../src/yul/ast.js";
import { parseYul } from "../../src/yul/parser.js";
import { walk } from "../../src/yul/walk.js";

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** What a tired hand writes in place of a builtin. */
const confusions: Readonly<Record<string, readonly string[]>> = {
  add: ["sub", "or"],
  sub: ["add"],
  mul: ["add"],
  div: ["sdiv", "mod"],
  sdiv: ["div"],
  mod: ["div"],
  lt: ["gt", "slt"],
  gt: ["lt", "sgt"],
  slt: ["lt"],
  sgt: ["gt"],
  eq: ["lt", "gt"],
  iszero: ["not"],
  not: ["iszero"],
  and: ["or"],
  or: ["and", "xor"],
  xor: ["or"],
  shl: ["shr"],
  shr: ["shl", "sar"],
  sar: ["shr"],
  mstore: ["mstore8"],
  mstore8: ["mstore"],
  caller: ["address"],
  address: ["caller"],
  revert: ["return"],
};

const mirrors: Readonly<Record<string, string>> = {
  add: "add",
  mul: "mul",
  and: "and",
  or: "or",
  xor: "xor",
  eq: "eq",
  lt: "gt",
  gt: "lt",
  slt: "sgt",
  sgt: "slt",
};
const withoutEffects = new Set([
  ...Object.keys(mirrors),
  "sub",
  "div",
  "shl",
  "shr",
  "sar",
  "not",
  "iszero",
  "byte",
  "mload",
  "sload",
]);

function expressionsIn({ file, start, end }: Member): Expression[] {
  const found: Expression[] = [];
  for (const block of startingIn(outlineOf(file.source).blocks, { start, end })) {
    const body = parseYul(file.source.slice(block.bodyStart, block.end), {
      source: file.path,
      offset: block.bodyStart,
    });
    walk(body, (node) => {
      if (node.kind === "call") found.push(node, ...node.args.filter(({ kind }) => kind === "literal"));
    });
  }
  return found;
}

/** One wrong token in a function's assembly: another builtin, or a number that is a little off. */
export function slipIn(member: Member, random: Random): Edit | undefined {
  const slips = expressionsIn(member).flatMap((node): Edit[] => {
    if (node.kind === "call")
      return (confusions[node.callee.name] ?? []).map((text) => ({ span: node.callee.span, text }));
    if (node.kind !== "literal" || !node.form.endsWith("number")) return [];
    const step = node.value > 0n && node.value % 32n === 0n ? random.pick([1n, 32n]) : 1n;
    const value = BigInt.asUintN(256, node.value === 0n || random.chance(50) ? node.value + step : node.value - step);
    return [{ span: node.span, text: `0x${value.toString(16)}` }];
  });
  return random.pick(slips);
}

/** Edits of a function's assembly that change its code, its gas and its use of the stack, and keep its meaning. */
export function rewritesIn(member: Member, random: Random): Edit[] {
  const textOf = ({ span }: Expression): string => member.file.source.slice(span.start, span.end);
  const edits: Edit[] = [];
  for (const node of expressionsIn(member)) {
    const isFree = node.span.start >= (edits.at(-1)?.span.end ?? 0);
    const text =
      node.kind === "call" && isFree && random.chance(60) ? rewritten(node, node.args.map(textOf)) : undefined;
    if (text !== undefined) edits.push({ span: node.span, text });
  }
  return edits;
}

function rewritten({ callee: { name }, args }: Call, [a = "", b = ""]: readonly string[]): string | undefined {
  if (name === "iszero") return `eq(${a}, 0)`;
  if (name === "not") return `xor(${a}, not(0))`;
  if (name === "sub") return `not(add(not(${a}), ${b}))`;
  if (!args.every(isWithoutEffects)) return undefined;
  if (name === "shl") return `mul(${b}, exp(2, ${a}))`;
  return mirrors[name] && `${mirrors[name]}(${b}, ${a})`;
}

function isWithoutEffects(node: Expression): boolean {
  return node.kind !== "call" || (withoutEffects.has(node.callee.name) && node.args.every(isWithoutEffects));
}

/** The step from a file to the same with some edits, for the functions given. */
export function changeOf(base: Compilation, functions: readonly Member[], edits: readonly Edit[]): Change {
  let bytes = Buffer.from(base.file.source.text);
  for (const { span, text } of edits.toSorted((a, b) => b.span.start - a.span.start)) {
    bytes = Buffer.concat([bytes.subarray(0, span.start), Buffer.from(text), bytes.subarray(span.end)]);
  }
  const text = bytes.toString();
  const file = { ...base.file, source: new SourceText(text), hash: hashText(text) };
  const closure = { ...base.closure, files: base.closure.files.map((each) => (each.path === file.path ? file : each)) };
  const pairs = functions.map((member) => ({
    base: member,
    head: membersOf(file)[membersOf(base.file).indexOf(member)] ?? member,
  }));
  return { compilations: { base, head: { ...base, file, closure } }, functions: pairs };
}
