import type { Variable } from "./scope.js";

/** Something that one operand can change and another can read, which is what makes their order matter. */
export interface Cell {
  /** The variable `m`, through which a callee reaches it. */
  holder?: Variable;
  /** A `uint256` that can be assigned, if it is one. */
  place?: string;
  /** Statements that read it into `r`, and that change it according to `n`. */
  reads: string[];
  writes: string[];
  /** The strictest mutability that a reader and a writer can have. */
  mutability: [string, string];
  setup?: string;
}

const yul = (code: string) => `assembly { ${code} }`;
const held = (type: string, location: "memory" | "storage" = "memory") => ({ holder: { name: "m", type, location } });
const PURE: Cell["mutability"] = ["pure", "pure"];
const STORED: Cell["mutability"] = ["view", ""];

function assignable(place: string, mutability: Cell["mutability"], load?: string, store?: string): Cell {
  return {
    place,
    mutability,
    reads: [`r = ${place};`, ...(load ? [yul(`r := ${load}`)] : [])],
    writes: [`${place} = n;`, ...(store ? [yul(store)] : [])],
  };
}

export const CELLS: Cell[] = [
  { ...held("Cursor"), ...assignable("m.at", PURE, "mload(m)", "mstore(m, n)") },
  { ...held("Cursor"), ...assignable("m.at", PURE) },
  { ...held("uint256[2]"), ...assignable("m[1]", PURE, "mload(add(m, 0x20))", "mstore(add(m, 0x20), n)") },
  { ...held("uint256[]"), ...assignable("m[1]", PURE) },
  { ...held("Record"), mutability: PURE, reads: ["r = m.data.length;"], writes: ["m.data = new bytes(n % 64);"] },
  {
    ...held("bytes"),
    mutability: PURE,
    reads: ["r = m.length;"],
    writes: [yul("if lt(n, mload(m)) { mstore(m, n) }")],
  },
  // The callee is given no object, and finds one through storage.
  {
    ...held("Cursor"),
    setup: yul("tstore(7, m)"),
    mutability: ["view", "view"],
    reads: ["r = m.at;"],
    writes: [yul("mstore(tload(7), n)")],
  },
  assignable("stored", STORED, "sload(stored.slot)", "sstore(stored.slot, n)"),
  assignable("passing", STORED, "tload(passing.slot)", "tstore(passing.slot, n)"),
  assignable("table[1]", STORED),
  { ...held("Cursor", "storage"), ...assignable("m.at", STORED, "sload(m.slot)", "sstore(m.slot, n)") },
  { mutability: STORED, reads: ["r = stored;"], writes: ["this.poke(n);", "hook = this.poke; hook(n);", "next(n);"] },
  { mutability: STORED, reads: ["r = numbers.length;"], writes: ["numbers.push(n);"] },
  {
    mutability: PURE,
    reads: [yul("r := mload(0x40)")],
    writes: [yul("mstore(0x40, add(mload(0x40), add(and(n, 0x60), 0x20)))"), "new bytes(n % 64);"],
  },
  { mutability: PURE, reads: [yul("r := mload(0)")], writes: [yul("mstore(0, n)")] },
  { mutability: PURE, reads: [yul("r := mload(mload(0x40))")], writes: [yul("mstore(mload(0x40), n)")] },
  {
    mutability: ["pure", "view"],
    reads: [yul("r := returndatasize()")],
    writes: [yul("pop(staticcall(gas(), 4, 0, and(n, 0x3f), 0, 0))")],
  },
];
