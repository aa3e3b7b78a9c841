import { type Holes, solidityIdioms, solidityStatements, trustingIdioms, yulIdioms } from "./idioms.js";
import type { Random } from "./random.js";

/** A program is the members of a contract, with a function `run`. It declares those of these that it uses. */
const PARAMETERS = {
  x: "uint256",
  y: "uint256",
  k: "uint8",
  a: "bytes memory",
  b: "bytes memory",
  w: "uint256[] memory",
  pair: "uint256[2] memory",
  list: "bytes[] memory",
  s: "Record memory",
  c: "bytes calldata",
};
const LOCALS = { r: "uint256", ptr: "uint256", out: "bytes memory", v: "uint256[] memory" };

const HELPERS = {
  shrink: `function shrink(bytes memory data, uint256 to) private returns (uint256) {
if (to < data.length) {
assembly { mstore(data, to) }
}
return to;
}`,
  same: "function same(bytes memory data) internal returns (bytes memory) { return data; }",
  replaceable: "function replaceable(bytes memory data) internal virtual returns (bytes memory) { return data; }",
  bounded: "modifier bounded(uint256 limit) { require(limit < 33); _; }",
  twice: "modifier twice() { _; _; }",
  reserving: "modifier reserving() virtual {\nassembly { mstore(0x40, add(mload(0x40), 1)) }\n_;\n}",
};

/** The legacy code generator reaches 16 stack slots, and blocks need some for themselves. */
const MAX_VARIABLES = 7;

function value(random: Random, depth: number): string {
  const { pick } = random;
  if (depth === 0 || random.chance(40))
    return pick("x", "x", "x", "y", "y", "k", "mload(a)", "c.length", "returndatasize()", "1", "0x20", "not(0x1f)");
  const [a, b] = [value(random, depth - 1), value(random, depth - 1)];
  const operator = pick("add", "sub", "mul", "div", "mod", "and", "or", "xor", "lt", "slt", "eq", "shr", "sar");
  return pick(`${operator}(${a}, ${b})`, `${operator}(${a}, ${b})`, `shl(5, ${a})`, `signextend(0, ${a})`);
}

function holes(random: Random, depth: number, names: { next: number }): Holes {
  const { pick } = random;
  const any = () => value(random, pick(0, 0, 1, 2));
  return {
    pick,
    B: pick("a", "a", "a", "b", "out"),
    B2: pick("a", "b", "b"),
    W: pick("w", "w", "w", "v"),
    any,
    small: () =>
      pick(
        `and(${any()}, 0x1f)`,
        `mod(${any()}, 0x21)`,
        `shr(251, ${any()})`,
        `shl(5, lt(x, ${any()}))`,
        "0x20",
        "c.length",
      ),
    more: () => (depth > 0 && random.chance(45) ? yul(random, depth - 1, names) : ""),
  };
}

function withOwnNames(text: string, names: { next: number }) {
  const suffix = names.next++;
  return text.replace(/\$(\w+)/g, `$1_${suffix}`);
}

const yul = (random: Random, depth: number, names: { next: number }): string =>
  `{ ${withOwnNames(random.pick(...yulIdioms)(holes(random, depth, names)), names)} }`;

/** One statement a line, so that a mutation can drop one. */
const block = (text: string) => `assembly {\n${text.replace(/\s*;\s*/g, "\n")}\n}`;

export const yulIdiom = (random: Random) => block(yul(random, 0, { next: 0 }));

function statements(random: Random, depth: number, names: { next: number }): string {
  const own = holes(random, 1, names);
  const between = () =>
    random.chance(35) ? "" : random.chance(75) ? random.pick(...solidityStatements(own)) : block(yul(random, 0, names));
  const inner = () => statements(random, depth - 1, names);
  if (depth > 0 && random.chance(35)) {
    const counter = `j${names.next++}`;
    return random.pick(
      () => `${inner()}\n${between()}\n${inner()}`,
      () => `${between()}\n${inner()}`,
      () => `if (y % 2 == 0) {\n${inner()}\n} else {\n${between()}\n}\n${inner()}`,
      () => `for (uint256 ${counter}; ${counter} < 2; ${counter}++) {\n${inner()}\n${between()}\n}`,
    )();
  }
  return random.chance(30) ? random.pick(...solidityIdioms)(own, block, between) : block(yul(random, 1, names));
}

const SWAPS = [
  ["lt", "gt", "slt", "eq"],
  ["add", "sub", "or"],
  ["and", "or", "xor"],
  ["shl", "shr"],
  ["mstore", "mstore8"],
  ["break", "continue"],
  ["x", "y"],
  ["a", "b"],
  [" < ", " <= ", " > "],
];

/** Makes one slip of the kind that people make: a constant that is off, a wrong operator or name, a line left out. */
export function mutate(random: Random, text: string): string {
  const sites = [
    ...text.matchAll(/(?<!case |address\(|\[)\b(0x[\da-f]+|\d+)\b(?=[,)\n])/g),
    ...text.matchAll(/\b(lt|gt|eq|add|sub|and|or|shl|shr|mstore8?)(?=\()|\b(break|continue|x|y|a|b)\b| <=? /g),
    ...text.matchAll(/^(mstore[^{}\n]*|require.*|if [^{}\n]*\{ revert\(0, 0\) \})$/gm),
  ];
  if (sites.length === 0) return text;
  const { 0: old, index } = random.pick(...sites);
  const others = SWAPS.find((group) => group.includes(old))?.filter((other) => other !== old);
  const slipped = /^\d/.test(old) ? `${Math.abs(Number(old) + random.pick(1, -1, 1, -1, 32, -32))}` : "";
  return text.slice(0, index) + (others ? random.pick(...others) : slipped) + text.slice(index + old.length);
}

const usedIn = (text: string, table: Record<string, string>) =>
  Object.entries(table).filter(([name]) => new RegExp(`(?<![.\\w])${name}\\b`).test(text));

export function generateProgram(random: Random): string {
  let body = statements(random, 2, { next: 0 });
  for (let slips = random.pick(0, 0, 1, 1, 1, 2); slips > 0; slips--) body = mutate(random, body);
  const [parameters, locals] = [usedIn(body, PARAMETERS), usedIn(body, LOCALS)];
  if (parameters.length + locals.length > MAX_VARIABLES) return generateProgram(random);

  const names = parameters.map(([name]) => name);
  const signature = parameters.map(([name, type]) => `${type} ${name}`).join(", ");
  const modifier = random.chance(15)
    ? random.pick("twice()", "reserving()", `bounded(${names.includes("x") ? "x" : "0"})`)
    : "";
  // What follows the last object is free to use, so an allocation there makes more overruns count.
  const fence = random.chance(50) ? "new uint256[](8);\n" : "";
  // A variable that nothing names again may be left pointing anywhere.
  const pointers = [...parameters, ...locals].filter(([, type]) => type.endsWith("memory") && random.chance(85));
  const uses = pointers.map(([name]) => `${name};\n`).join("");
  const code = `${modifier} {\n${fence}${locals.map(([name, type]) => `${type} ${name};\n`).join("")}${body}\n${uses}}`;
  const members = usedIn(code, HELPERS).map(([, helper]) => helper);
  const visibility = random.pick("internal", "internal", "external", "private");
  if (visibility !== "private") return [`function run(${signature}) ${visibility} ${code}`, ...members].join("\n");

  const guards = names.includes("x")
    ? ["require(x < 33);", ...(names.includes("a") ? ["require(x < a.length);"] : [])]
    : [];
  const call = () => `${random.pick("", ...guards, ...guards)} inner(${names.join(", ")});`;
  const caller = `function run(${signature}) ${random.pick("internal", "external")} {\n${random.several(random.pick(1, 2), call).join("\n")}\n}`;
  return [caller, `function inner(${signature}) private ${code}`, ...members].join("\n");
}

/** An internal function that trusts its arguments, with other statements before and among its accesses. */
export function generateAccessor(random: Random): string {
  const names = { next: 0 };
  const own = holes(random, 0, names);
  const access = () => `{ ${withOwnNames(random.pick(...trustingIdioms)(own), names)} }`;
  const before = random.chance(30) ? random.pick(...solidityStatements(own)) : "";
  let body = `${before}\n${block(random.several(random.pick(1, 1, 2), access).join(";"))}`;
  if (random.chance(25)) body = mutate(random, body);
  const [parameters, locals] = [usedIn(body, PARAMETERS), usedIn(body, LOCALS)];
  if (parameters.length + locals.length > MAX_VARIABLES) return generateAccessor(random);
  const signature = parameters.map(([name, type]) => `${type} ${name}`).join(", ");
  const code = `{\n${locals.map(([name, type]) => `${type} ${name};\n`).join("")}${body}\n}`;
  return [`function run(${signature}) internal ${code}`, ...usedIn(code, HELPERS).map(([, helper]) => helper)].join(
    "\n",
  );
}
