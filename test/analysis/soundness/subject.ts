import { compile } from "../../support/compile.js";
import { type Layout, layoutOf } from "./layouts.js";

/**
 * A subject is one ASCII source file with a contract `Main`. Its entries are the functions `run0`, `run1` and so on. An
 * internal one is called through `start0`, `start1`…, which are the test's own code and are not judged.
 */

export const FILE = "Subject.sol";
export const isStarter = (name: string) => /^start\d+$/.test(name);

/** A block talks to the tracer by `mcopy(SIGNAL + code, 0, value)`, which no optimiser moves a load or a store past. */
export const SIGNAL = 0x516a10000n;
/** A code below these reports a memory variable, by the index of its layout. */
export const CODES = { assigned: 0x3fff, enter: 0x4000, exit: 0x8000 };

export interface Parameter {
  type: string;
  location: string;
  layout: Layout | null;
}

export interface Block {
  start: number;
  end: number;
  /** The name of its function or modifier. */
  owner: string;
  /** The memory variables in scope. */
  variables: { name: string; layout: Layout }[];
  assigned: string[];
}

const childrenOf = (node): object[] =>
  Object.values(node)
    .flat()
    .filter((child: { nodeType? }) => child?.nodeType) as object[];

const rangeOf = ({ src }) => {
  const [start, length] = src.split(":").map(Number);
  return { start, end: start + length };
};

/** Reads solc's own syntax tree, so that a mistake in the model of Solidity cannot hide itself. */
export function readSubject(source: string) {
  const { program, output } = compile({ [FILE]: source }, { select: ["abi", "evm.methodIdentifiers"] });
  const { ast } = output.sources[FILE];
  const members = ast.nodes.flatMap((node) => [node, ...(node.nodes ?? [])]);
  const structs = new Map<number, { members }>(
    members.filter(({ nodeType }) => nodeType === "StructDefinition").map((node) => [node.id, node]),
  );
  const functions = members.filter(({ body }) => body);

  const blocks: Block[] = [];
  const visit = (node, owner: string, scope: Block["variables"]) => {
    if (node.nodeType === "VariableDeclaration" && node.storageLocation === "memory" && node.name)
      scope.push({ name: node.name, layout: layoutOf(node.typeName, structs)! });
    if (node.nodeType === "InlineAssembly") {
      const targets = node.externalReferences.map(rangeOf).filter(({ end }) => source.startsWith(" :=", end));
      const assigned = new Set<string>(targets.map(({ start, end }) => source.slice(start, end)));
      blocks.push({ ...rangeOf(node), owner, variables: [...scope], assigned: [...assigned] });
    } else {
      const inner = /Block|ForStatement|Clause/.test(node.nodeType) ? [...scope] : scope;
      const children = childrenOf(node).sort((a, b) => rangeOf(a).start - rangeOf(b).start);
      for (const child of children) visit(child, owner, inner);
    }
  };
  // What a starter or a constructor does is the test's own set-up.
  for (const node of functions) if (node.name && !isStarter(node.name)) visit(node, node.name, []);

  const { abi, evm } = output.contracts[FILE].Main;
  const named = (name: string) => abi.find((item) => item.name === name);
  const entries = functions
    .filter(({ name }) => /^run\d+$/.test(name))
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
          layout: layoutOf(typeName, structs),
        })),
      };
    });
  const layouts = blocks.flatMap(({ variables }) => variables.map(({ layout }) => layout));
  return { source, program, blocks, entries, layouts: [...new Set(layouts)] };
}

export type Subject = ReturnType<typeof readSubject>;
export type Entry = Subject["entries"][number];

/** `log4(0, 0, id, a, b, c)` is a probe that shows three values, and the shorter logs show fewer. */
export const PROBE = /(log[234]\(0, 0, )(\d+),/g;
export const probesIn = (text: string) => [...text.matchAll(PROBE)].map(([, , id]) => BigInt(id!));

/** A block that starts so only shows values. It costs the compiler less without signals. */
export const PROBE_BLOCK = "assembly { /* probe */";

/**
 * The source with signals round each block, and every line where it was. All blocks are annotated, since only then does
 * solc move variables to memory.
 */
export function instrument({ source, blocks, layouts }: Subject) {
  const signal = (code: number, value: string) => `mcopy(${SIGNAL + BigInt(code)}, 0, ${value})`;
  let [result, from] = ["", 0];
  for (const [id, { start, end, variables, assigned }] of blocks.entries()) {
    if (source.startsWith(PROBE_BLOCK, start)) continue;
    const pointers = variables.map(({ name, layout }) => signal(layouts.indexOf(layout), name)).join(" ");
    const values = assigned.map((name) => signal(CODES.assigned, name)).join(" ");
    const enter = `assembly { ${pointers} ${signal(CODES.enter + id, "not(0)")} }`;
    const exit = `assembly { ${pointers} ${values} ${signal(CODES.exit, "not(0)")} }`;
    result += `${source.slice(from, start)}{ ${enter} ${source.slice(start, end)} ${exit} }`;
    from = end;
  }
  return (result + source.slice(from)).replaceAll("assembly {", 'assembly ("memory-safe") {');
}
