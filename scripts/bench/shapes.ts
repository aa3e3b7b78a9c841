/** A kind of input that can be made in any size. */
export interface Shape {
  readonly name: string;
  /** The smaller of the two sizes that are compared. */
  readonly size: number;
  sources(size: number): string[];
  /** How many functions a change edits. Without it, the sources are reviewed whole. */
  readonly changed?: (size: number) => number;
}

const times = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

const contractWith = (body: string, index = 0): string => `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract C${index} {
    function f(bytes memory data, uint256 x) external returns (uint256 r) {
        assembly ("memory-safe") {
            let p := mload(0x40)
${body}
        }
    }
}
`;

/** Stores, loads, tests, calls, loops and storage, in turn. No two statements are the same. */
function statement(index: number): string {
  const kinds = [
    `mstore(add(p, ${32 * index}), add(x, ${index}))`,
    `r := xor(r, mload(add(p, ${32 * (index - 1)})))`,
    `if gt(calldataload(${index}), x) { revert(0, 0) }`,
    `sstore(keccak256(add(p, ${32 * (index - 3)}), 32), r)`,
    `if and(x, ${index}) { r := shr(1, r) }`,
    `if iszero(staticcall(gas(), 4, add(data, 32), mload(data), add(p, ${32 * index}), 32)) { revert(0, 0) }`,
    `{ let word := and(sload(${index}), 0xffff) mstore(0, or(shl(16, r), word)) log1(0, 32, ${index}) }`,
    `for { let i := 0 } lt(i, mload(data)) { i := add(i, 32) } { r := xor(r, mload(add(add(data, 32), i))) }`,
  ];
  return kinds[index % kinds.length] ?? "";
}

const straight = (count: number): string => times(count, statement).join("\n");

const nested = (depth: number, open: (level: number) => string): string =>
  [...times(depth, open), "}".repeat(depth)].join("\n");

const loop = (level: number): string => {
  const i = `i${level}`;
  return `for { let ${i} := 0 } lt(${i}, and(x, 0xff)) { ${i} := add(${i}, 1) } { mstore(add(p, shl(5, ${i})), r) r := xor(r, ${i})`;
};

const branch = (level: number): string =>
  level % 2 === 0
    ? `if lt(calldataload(${level}), x) { mstore(add(p, ${32 * level}), r)`
    : `switch and(calldataload(${level}), 3) case 0 { r := 1 } case 1 { mstore(0, r) } default { r := xor(r, mload(p))`;

const fileWith = (code: string): string => `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;
${code}
`;

/** Its block differs from every other's. `next` is what it returns. */
const mixer = (index: number, next = "r"): string => `
    function f${index}(uint256 x) internal pure returns (uint256 r) {
        assembly ("memory-safe") {
            mstore(0, add(x, ${index}))
            r := keccak256(0, 32)
            if lt(x, ${index + 2}) { r := shr(1, r) }
        }
        return ${next};
    }`;

const library = (functions: readonly string[]): string => fileWith(`library L {${functions.join("\n")}\n}`);

const user = (index: number, called: number): string =>
  fileWith(`import "./C0.sol";
contract User${index} {
    function run(uint256 x) external pure returns (uint256) { return L.f${called}(x); }
}`);

const callChain = (depth: number): string[] => [
  library(times(depth, (index) => mixer(index, index > 0 ? `f${index - 1}(r)` : "r"))),
  user(0, depth - 1),
];

export const shapes: readonly Shape[] = [
  { name: "Files", size: 40, sources: (count) => times(count, (index) => contractWith(straight(16), index)) },
  { name: "Statements in one block", size: 400, sources: (count) => [contractWith(straight(count))] },
  { name: "Depth of loops", size: 4, sources: (depth) => [contractWith(nested(depth, loop))] },
  { name: "Depth of branches", size: 6, sources: (depth) => [contractWith(nested(depth, branch))] },
  { name: "Depth of calls", size: 4, sources: callChain },
  { name: "Depth of calls, innermost changed", size: 4, sources: callChain, changed: () => 1 },
  {
    name: "Changed functions",
    size: 4,
    sources: () => [library(times(40, (index) => mixer(index)))],
    changed: (count) => count,
  },
  {
    name: "Importers that use no changed function",
    size: 200,
    sources: (count) => [library(times(2, (index) => mixer(index))), ...times(count, (index) => user(index, 1))],
    changed: () => 1,
  },
];
