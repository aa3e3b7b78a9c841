import { compile } from "../../support/compile.js";
import { type Layout, layoutOf } from "./layouts.js";

/**
 * A subject is one ASCII source file with a contract `Main`. Its entries are the functions `run0`, `run1` and so on. An
 * internal one is called through `start0`, `start1`…, which are the test's own code and are not judged.
 */

export const FILE = "Subject.sol";
export const isEntry = (name: string) => /^run\d+$/.test(name);
export const isStarter = (name: string) => /^start\d+$/.test(name);

export interface Parameter {
  type: string;
  location: string;
  layout: Layout | null;
}

interface Owner {
  name: string;
  bodyStart: number;
  /** It has no modifier and does not call itself, so its body starts with the arguments of the latest call. */
  isPlain: boolean;
}

export interface Block {
  start: number;
  end: number;
  /** Its function or modifier. */
  owner: Owner;
  /** The memory variables in scope. One that `isDead` is not named after this block. */
  variables: { name: string; layout: Layout; isDead: boolean }[];
  /** The stack words that it assigns, by name, each as a Yul expression that leaves out the unused bits. */
  assigned: Map<string, string>;
}

const childrenOf = (node) =>
  (Object.values(node).flat() as { nodeType?; src }[])
    .filter((child) => child?.nodeType && node.nodeType !== "InlineAssembly")
    .sort((a, b) => rangeOf(a).start - rangeOf(b).start);
const nodesIn = (node) => [node, ...childrenOf(node).flatMap(nodesIn)];

function rangeOf({ src }) {
  const [start, length] = src.split(":").map(Number);
  return { start, end: start + length };
}

function cleanWord(word: string, { typeName }, nodes) {
  const { typeString } = (nodes.get(typeName?.referencedDeclaration)?.underlyingType ?? typeName).typeDescriptions;
  const [, kind, size] = /^(u?int|bytes)(\d+)$/.exec(typeString) ?? [];
  if (kind === "bytes") return `shr(${256 - 8 * Number(size)}, ${word})`;
  const bits = size ?? (/^(address|contract)/.test(typeString) ? 160 : /^enum/.test(typeString) ? 8 : 256);
  if (typeString === "bool") return `iszero(iszero(${word}))`;
  return Number(bits) === 256 ? word : `and(shr(${256 - Number(bits)}, not(0)), ${word})`;
}

function blocksIn(callable, source: string, nodes) {
  const { name, modifiers = [] } = callable;
  const body = rangeOf(callable.body);
  const isPlain = modifiers.length === 0 && !source.slice(body.start, body.end).includes(`${name}(`);
  const owner = { name, bodyStart: body.start + 1, isPlain };
  const results = callable.returnParameters?.parameters ?? [];
  const blocks: Block[] = [];
  const visit = (node, scope, loops) => {
    const { start, end } = rangeOf(node);
    if (node.nodeType === "VariableDeclaration" && node.storageLocation === "memory" && node.name) scope.push(node);
    if (node.nodeType === "InlineAssembly") {
      // A variable that a loop's body declares is a new one in each iteration.
      const rest = (variable) => {
        const repeated = loops.find((loop) => rangeOf(loop.body).start > rangeOf(variable).start);
        return source.slice(repeated ? rangeOf(repeated).start : end, body.end);
      };
      const variables = scope.map((each) => ({
        name: each.name,
        layout: layoutOf(each.typeName, nodes)!,
        isDead: !results.includes(each) && !new RegExp(`\\b${each.name}\\b`).test(rest(each)),
      }));
      const targets = node.externalReferences.filter((each) => source.startsWith(" :=", rangeOf(each).end));
      const assigned = targets.map((each) => {
        const name = source.slice(rangeOf(each).start, rangeOf(each).end);
        return [name, cleanWord(name, nodes.get(each.declaration), nodes)];
      });
      blocks.push({ start, end, owner, variables, assigned: new Map(assigned) });
    }
    const inner = /Block|ForStatement|Clause/.test(node.nodeType) ? [...scope] : scope;
    for (const child of childrenOf(node))
      visit(child, inner, /For|While/.test(node.nodeType) ? [...loops, node] : loops);
  };
  visit(callable, [], []);
  return blocks;
}

/** Reads solc's own syntax tree, so that a mistake in the model of Solidity cannot hide itself. */
export function readSubject(source: string) {
  const { program, output } = compile({ [FILE]: source }, { select: ["abi", "evm.methodIdentifiers"] });
  const nodes = new Map(nodesIn(output.sources[FILE].ast).map((node) => [node.id, node]));
  const functions = [...nodes.values()].filter((node) => node.body && node.parameters);
  // What a starter or a constructor does is the test's own set-up.
  const blocks = functions.flatMap((node) => (node.name && !isStarter(node.name) ? blocksIn(node, source, nodes) : []));

  const { abi, evm } = output.contracts[FILE].Main;
  const named = (name: string) => abi.find((item) => item.name === name);
  const entries = functions
    .filter(({ name }) => isEntry(name))
    .map(({ name, parameters }) => {
      const called = named(name.replace("run", "start")) ?? named(name);
      const signature = Object.keys(evm.methodIdentifiers).find((each) => each.startsWith(`${called.name}(`))!;
      return {
        name: name as string,
        selector: evm.methodIdentifiers[signature] as string,
        /** Undefined for an internal function. */
        abi: called.name === name ? called.inputs : undefined,
        parameters: parameters.parameters.map(({ typeName, storageLocation }): Parameter => ({
          type: typeName.typeDescriptions.typeString,
          location: storageLocation,
          layout: layoutOf(typeName, nodes),
        })),
      };
    });
  return { source, program, blocks, entries };
}

export type Subject = ReturnType<typeof readSubject>;

/** `log4(0, 0, id, a, b, c)` is a probe that shows three values, and the shorter logs show fewer. */
export const PROBE = /(log[234]\(0, 0, )(\d+),/g;
export const probesIn = (text: string) => [...text.matchAll(PROBE)].map(([, , id]) => BigInt(id!));

/** A block that starts so only shows values. It costs the compiler less without signals. */
export const PROBE_BLOCK = "assembly { /* probe */";
