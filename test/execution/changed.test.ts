import { describe, expect, test } from "vitest";
import { MemberGraph } from "../../src/execution/source/graph.js";
import { membersOf } from "../../src/execution/source/members.js";
import { neededFor, prunedText } from "../../src/execution/source/prune.js";
import { unitOf } from "../../src/review/check/unit.js";
import { changedFunctions } from "../../src/review/execute/changed.js";
import { select } from "../support/project.js";

const unitsOf = (files: Record<string, string>) => select(files).targets.map(unitOf);

/** Each pair as `base -> head`, or as one name if both have it. */
function changed(before: Record<string, string>, after: Record<string, string>) {
  return changedFunctions(unitsOf({ ...before, ...after }), unitsOf(before))
    .flatMap(({ functions }) => functions)
    .map(({ base, head }) => (base.name === head.name ? head.name : `${base.name} -> ${head.name}`));
}

const library = `import {BITS as WIDTH} from "./Constants.sol";
library L {
    function low(uint256 x) internal pure returns (uint256 r) { assembly { r := shr(WIDTH, shl(WIDTH, x)) } }
    function twice(uint256 x) internal pure returns (uint256 r) { r = helper(x); assembly { r := add(r, r) } }
    function helper(uint256 x) private pure returns (uint256) { return x + 1; }
    function plain(uint256 x) internal pure returns (uint256) { return low(x) * 3; }
    function shadowed(uint256 helper) internal pure returns (uint256 r) { assembly { r := helper } }
}`;
const files = { "L.sol": library, "Constants.sol": "uint256 constant BITS = 8;" };
const edited = (from: string, to: string) => ({ "L.sol": library.replace(from, to) });

describe("the functions to compare", () => {
  test.each([
    ["layout and comments", edited("r := add(r, r)", "/* double */ r := add( r, r )"), []],
    ["an edit of assembly, but not the plain Solidity that calls it", edited("shr(WIDTH", "sar(WIDTH"), ["low"]],
    ["an edit of plain Solidity", edited("* 3", "* 4"), []],
    ["a callee, but not a local of its name", edited("x + 1", "x + 2"), ["twice"]],
    ["a constant of another file, under an alias", { "Constants.sol": "uint256 constant BITS = 9;" }, ["low"]],
    ["a rewrite from Solidity", edited("return low(x) * 3;", "assembly { x := mul(x, 3) } return x;"), ["plain"]],
    ["a rewrite to Solidity", edited("assembly { r := add(r, r) }", "r *= 2;"), ["twice"]],
    ["a new name", edited("function twice", "function doubled"), ["twice -> doubled"]],
    [
      "a new function, which has no earlier self",
      edited("library L {", "library L { function f() internal { assembly {} }"),
      [],
    ],
    [
      "the caller of a new helper",
      edited(
        "low(x) * 3; }",
        "triple(x); } function triple(uint256 y) private pure returns (uint256 z) { assembly { z := mul(y, 3) } }",
      ),
      ["plain"],
    ],
  ])("%s", (_, after, expected) => {
    expect(changed(files, after)).toEqual(expected);
  });

  test("the users of a modifier with assembly, only when that changes", () => {
    const contract =
      "contract C { modifier m() { assembly { tstore(0, 1) } _; } function f() external m { g(1); } function g(uint) public {} }";
    expect(changed({ "C.sol": contract }, { "C.sol": contract.replace("0, 1", "0, 2") })).toEqual(["f"]);
    expect(changed({ "C.sol": contract }, { "C.sol": contract.replace("g(1)", "g(2)") })).toEqual([]);
  });
});

test("pruning keeps what a function needs at its offsets, and stubs what must still exist", () => {
  const source = `abstract contract C {
    /// é is two bytes.
    function unused() internal pure returns (uint256) { return 1234567; }
    function required() public virtual returns (uint256) { return 7654321; }
    function used() internal pure returns (uint256) { return 2; }
    function subject() internal pure returns (uint256 r) { r = used(); assembly {} }
}`;
  const [{ file, closure }] = unitsOf({ "C.sol": source });
  const pruned = prunedText(file, neededFor(membersOf(file).slice(-1), new MemberGraph(closure)));
  expect(pruned.indexOf("function subject")).toBe(Buffer.from(source).indexOf("function subject"));
  expect(pruned.toString().replace(/\s+/g, " ")).toBe(
    "abstract contract C { function required() public virtual returns (uint256) {revert();} function used() internal pure returns (uint256) { return 2; } function subject() internal pure returns (uint256 r) { r = used(); assembly {} } }",
  );
});

test("a contract inherits through an empty base and an alias", () => {
  const units = unitsOf({
    "A.sol": "contract A { function set() external {} } contract Other { function no() external {} }",
    "C.sol": 'import {A as Root} from "./A.sol"; contract B is Root {} contract C is B { function get() external {} }',
  });
  expect(new MemberGraph(units[1].closure).inheritedBy(["C"]).map(({ name }) => name)).toEqual(["set", "get"]);
});
