import type { Block, Call, FunctionDefinition, Node } from "../yul/ast.js";
import { builtin } from "../yul/builtins.js";
import { walk } from "../yul/walk.js";

/** What the text of some Yul code says, before it is run. */
export interface Survey {
  readonly nodes: number;
  /** A rough count of the steps that it takes to analyse. */
  readonly cost: number;
  readonly callees: ReadonlySet<string>;
  readonly touchesMemory: boolean;
  readonly writes: "nowhere" | "scratch" | "anywhere";
  /** It may change storage, another account or the returndata. */
  readonly changesWorld: boolean;
  readonly assigned: ReadonlySet<string>;
  readonly recursive: ReadonlySet<FunctionDefinition>;
}

/** How often a loop's or a function's body is typically run. */
const REPEATS = 4;

const CHANGES_WORLD = /^([st]store|call|callcode|delegatecall|staticcall|create2?)$/;

const surveys = new WeakMap<Block, Survey>();

export function survey(body: Block): Survey {
  const known = surveys.get(body);
  if (known) return known;
  let [nodes, cost] = [0, 0];
  const [assigned, callees] = [new Set<string>(), new Set<string>()];
  const functions: FunctionDefinition[] = [];
  const repeated: Node[] = [];
  const writers: Call[] = [];
  walk(body, (node) => {
    nodes++;
    while ((repeated.at(-1)?.span.end ?? Infinity) <= node.span.start) repeated.pop();
    if (node.kind === "for" || node.kind === "function") repeated.push(node);
    if (node.kind === "function") functions.push(node);
    else if (node.kind === "assign-single") assigned.add(node.target.name);
    else if (node.kind === "assign-multi") for (const { name } of node.targets) assigned.add(name);
    else if (node.kind === "call") callees.add(node.callee.name);
    if (node.kind === "call" && builtin(node.callee.name)?.writes) writers.push(node);
    if (node.kind !== "identifier" && node.kind !== "literal") cost += REPEATS ** repeated.length;
  });
  const defined = new Set(functions.map(({ name }) => name.name));
  const touchesMemory = [...callees].some((name) => builtin(name)?.touchesMemory ?? !defined.has(name));
  const isUnknown = [...callees].some((name) => !builtin(name) && !defined.has(name));
  const writes = isUnknown || !writers.every(writesScratch) ? "anywhere" : writers.length > 0 ? "scratch" : "nowhere";
  const changesWorld = isUnknown || [...callees].some((name) => CHANGES_WORLD.test(name));
  const recursive = recursiveAmong(functions);
  const result: Survey = { nodes, cost, callees, touchesMemory, writes, changesWorld, assigned, recursive };
  surveys.set(body, result);
  return result;
}

function writesScratch({ callee, args: [address] }: Call): boolean {
  return (
    (callee.name === "mstore" || callee.name === "mstore8") && address?.kind === "literal" && address.value <= 0x20n
  );
}

function calleesOf(root: Node): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    if (node.kind === "call") names.add(node.callee.name);
  });
  return names;
}

/** Functions of one name in different scopes count as one, which can only find too many. */
function recursiveAmong(functions: readonly FunctionDefinition[]): Set<FunctionDefinition> {
  const callees = new Map<string, string[]>();
  for (const { name, body } of functions)
    callees.set(name.name, [...(callees.get(name.name) ?? []), ...calleesOf(body)]);
  return new Set(
    functions.filter(({ name }) => {
      const reached = new Set(callees.get(name.name));
      for (const callee of reached) for (const next of callees.get(callee) ?? []) reached.add(next);
      return reached.has(name.name);
    }),
  );
}
