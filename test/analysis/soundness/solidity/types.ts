/** The types that generated Solidity uses, their parts, and the state that every contract has. */

export const STEP = "function(uint256) internal returns (uint256)";
export const HOOK = "function(uint256) external returns (uint256)";

export const UNSIGNED = ["uint8", "uint16", "uint32", "uint128", "uint160", "uint256"];
export const SIGNED = ["int8", "int256"];
export const BYTES = ["bytes1", "bytes4", "bytes32"];

/** The narrow types and functions. A function draws a few, so that its statements meet on the same variables. */
export const SPECIAL = ["uint8", "uint8", "uint16", "uint128", "int8", "int256", "bool", "bool", "address"].concat([
  ...BYTES,
  "Mode",
  "Index",
  STEP,
  HOOK,
]);

export const REFERENCES = ["bytes", "bytes", "uint256[]", "uint8[]", "uint256[2]", "bytes[]"].concat([
  "Cursor",
  "Cursor",
  "Cursor[]",
  "Record",
  "Box",
]);

const STRUCTS: Record<string, Record<string, string>> = {
  Cursor: { at: "uint256", tag: "uint8", on: "bool" },
  /** The names of `Cursor`, at other places. */
  Twin: { tag: "uint8", at: "uint256", on: "bytes1" },
  Record: { count: "uint256", data: "bytes", pair: "uint256[2]" },
  Box: { hook: HOOK, delta: "int8", index: "Index" },
};

/** Types that assembly can take for one another, since they have one size. */
export const LOOKALIKES = [
  ["Cursor", "Twin", "Box"],
  ["uint256[]", "uint8[]"],
];

export const membersOf = (type: string) => (type in STRUCTS ? Object.entries(STRUCTS[type]!) : undefined);
export const isDynamic = (type: string) => type === "bytes" || type.endsWith("[]");
export const isReference = (type: string) => type === "bytes" || type in STRUCTS || /\]$|^mapping/.test(type);
/** ABI coder v1 has no structs, and no dynamic types within others. */
export const suitsCoderV1 = (type: string) => !/^(Cursor|Twin|Record|Box|bytes\[)/.test(type);

/** What can follow a value of the type, and the type that this gives. `#` stands for an index. */
export function partsOf(type: string): [accessor: string, type: string][] {
  const element = /^mapping\(\w+ => (.*)\)$/.exec(type)?.[1] ?? /^(.*)\[\d*\]$/.exec(type)?.[1];
  if (element) return [["[#]", element]];
  if (type === "bytes") return [["[#]", "bytes1"]];
  return membersOf(type)?.map(([name, member]) => [`.${name}`, member]) ?? [];
}

/** For each type, the types that one explicit conversion leads from. */
export function sourcesOf(type: string): string[] {
  const twins = ["uint8 int8 bytes1", "uint32 bytes4", "uint160 address", "uint256 int256 bytes32"];
  const isOdd = (other: string) => !UNSIGNED.includes(type) && !UNSIGNED.includes(other);
  const sameWidth = twins.map((list) => list.split(" ")).find((list) => list.includes(type)) ?? [];
  const family = [UNSIGNED, SIGNED, BYTES].find((list) => list.includes(type)) ?? [];
  if (type === "Mode") return ["uint8", "uint256"];
  return [...family, ...sameWidth.filter((other) => !isOdd(other)), ...(UNSIGNED.includes(type) ? ["Mode"] : [])];
}

export const DECLARATIONS = `enum Mode { Off, On, Held }
type Index is uint8;
using { plus as + } for Index global;
function plus(Index a, Index b) pure returns (Index) { unchecked { return Index.wrap(Index.unwrap(a) + Index.unwrap(b)); } }
contract Kid {}
error Refused(uint256 a, uint256 b);
event Moved(uint256 indexed a, uint256 indexed b, uint256 c, uint256 d);
event Noted(bytes indexed a, bytes b);
${Object.entries(STRUCTS)
  .map(([name, members]) => {
    const fields = Object.entries(members).map(([member, type]) => `${type} ${member};`);
    return `struct ${name} { ${fields.join(" ")} }`;
  })
  .join("\n")}`;

export interface StateVariable {
  name: string;
  type: string;
  kind?: "transient" | "immutable" | "constant";
  /** What the constructor does with it. */
  setup?: string;
}

/** An immutable keeps whatever word the constructor gives it. */
const immutable = (name: string, type: string): StateVariable => ({
  name,
  type,
  kind: "immutable",
  setup: `{ ${type} word; assembly { word := 0x302 } ${name} = word; }`,
});

/** The narrow ones share a slot. */
export const STATE: StateVariable[] = [
  { name: "stored", type: "uint256" },
  { name: "flag", type: "bool" },
  { name: "level", type: "uint8" },
  { name: "mode", type: "Mode" },
  { name: "drift", type: "int8" },
  { name: "rank", type: "Index" },
  { name: "tag", type: "bytes4" },
  { name: "holder", type: "address" },
  { name: "hook", type: HOOK, setup: "hook = this.echo;" },
  { name: "next", type: STEP, setup: "next = bump;" },
  { name: "passing", type: "uint256", kind: "transient" },
  { name: "locked", type: "bool", kind: "transient" },
  { name: "blob", type: "bytes", setup: "blob = new bytes(40);" },
  { name: "numbers", type: "uint256[]", setup: "numbers.push(3); numbers.push(5);" },
  { name: "levels", type: "uint8[]", setup: "levels.push(1); levels.push(2);" },
  { name: "couple", type: "uint256[2]" },
  { name: "cursor", type: "Cursor" },
  { name: "record", type: "Record" },
  { name: "table", type: "mapping(uint256 => uint256)" },
  { name: "cursors", type: "mapping(uint256 => Cursor)" },
  immutable("LEVEL", "uint8"),
  immutable("FLAG", "bool"),
  immutable("DRIFT", "int8"),
  immutable("TAG", "bytes4"),
  { name: "LIMIT", type: "uint8", kind: "constant", setup: "uint8(7) * 3" },
  { name: "SALT", type: "bytes32", kind: "constant", setup: 'keccak256(abi.encode("salt"))' },
  { name: "GREETING", type: "bytes", kind: "constant", setup: '"hello"' },
];

/** Functions that values of the function types point to. Only `poke` and `bump` change the state. */
export const TARGETS = `function echo(uint256 n) external returns (uint256) { return n; }
function poke(uint256 n) external returns (uint256) { stored = passing = cursor.at = table[1] = n; return 1; }
function refuse(uint256 n) external pure returns (uint256) { require(n % 2 == 0, "A reason that is longer than one word"); return n; }
function repeat(bytes calldata data, uint256[] calldata) external pure returns (bytes memory) { return data; }
function abort() internal returns (uint256) { revert(); }
function halt() internal returns (uint256) { assembly { stop() } }
function half(uint256 n) internal returns (uint256) { return n / 2; }
function bump(uint256 n) internal returns (uint256) { stored = n; return abi.encode(n).length; }`;
