import { describe, it } from "vitest";
import { checkProbes, type Probe } from "./probes.js";

const shared = `
  struct Cursor { uint256 at; }
  struct Two { uint256 a; uint256 b; }
  struct Hook { function() external f; }
  enum Colour { Red, Green }
  event Moved(uint256 indexed a, uint256 indexed b, uint256 indexed c);
  bool flag; Colour colour; int8 signed; bytes1 letter; uint256 count; uint256[] list;
  mapping(uint256 => bool) flags;
  function seek(Cursor memory c, uint256 to) private pure returns (uint256) { c.at = to; return 1; }
  function both(uint256 a, uint256 b) private pure returns (uint256) { return a + b; }
  function after1(bytes memory, uint256 b) internal pure returns (uint256) { return b; }
  function top() internal pure returns (uint256 p) { assembly { p := mload(0x40) } }
  function take() internal pure returns (uint256 p) { assembly { p := mload(0x40) mstore(0x40, add(p, 0x60)) } }
  function scratch(uint256 x) private pure returns (uint256) { assembly { mstore(0, x) } return 1; }
  function small(uint256 x) private pure returns (uint256) { require(x < 9); return 1; }
  function bump() internal returns (uint256) { count = 7; return 1; }
  function dirty(uint256 x) internal pure returns (uint8 k) { assembly { k := x } }
  function echo(uint256 x) external pure returns (uint8) { assembly { mstore(0, x) return(0, 32) } }
  function nothing() external {}`;

const cursor = "Cursor memory c = Cursor(5);";
const order: Probe[] = [
  ["", "Cursor memory c; Two memory t; assembly { t := c } (c.at, t.a) = (1, 2); [[mload(c) ~ 0]]"],
  ["", `${cursor} seek(c, 1) + seek(c, 2); [[mload(c) ~ 0]]`],
  ["", `${cursor} uint256 v = c.at * seek(c, 2); [[v ~ mload(c)]]`],
  ["", `${cursor} uint256 v = seek(c, 2) * c.at; [[mload(c) == 2]]`],
  ["", `${cursor} both(seek(c, 1), seek(c, 2)); [[mload(c) == 2]]`],
  ["", `${cursor} (, uint256 v) = (seek(c, 1), c.at); [[v == 1]]`],
  ["", `${cursor} both({ b: seek(c, 1), a: seek(c, 2) }); [[mload(c) ~ 0]]`],
  ["", `${cursor} seek(c, 1).plus(seek(c, 2)); [[mload(c) ~ 0]]`],
  ["", `${cursor} emit Moved(seek(c, 1), seek(c, 2), 0); [[mload(c) ~ 0]]`],
  ["", `${cursor} addmod(seek(c, 1), seek(c, 2), 3); [[mload(c) ~ 0]]`],
  ["", `${cursor} uint256[2] memory a; a[seek(c, 1)] = seek(c, 2); [[mload(c) ~ 0]]`],
  ["", `${cursor} seek(c, 1) == 1 && seek(c, 2) == 1; [[mload(c) == 2]]`],
  ["", "uint256 v = top() ^ take(); [[v ~ 0]]"],
  ["", "uint256 p = top(); Two memory t = Two(take(), 1); [[t ~ p]]"],
  ["", "uint256[2] memory t = [take(), 1]; uint256 p = t[0]; [[t ~ p]]"],
  ["bytes calldata d", "uint256 p = top(); uint256 v = after1(d, top()); [[v ~ p]]", [32, 1, 0]],
  ["", "scratch(1) + scratch(2); [[mload(0) ~ 0]]"],
  ["", "count = 3; uint256 v = count * bump(); uint256 w = count; [[v ~ w]]"],
  ["uint256 x", "small(x) + scratch(x); [[x <= 8]]", [8], [9]],
  ["uint256 n", "uint256[4] memory a; uint256 m = n; a[n++] = 1; [[add(m, 1) == n]]", [3]],
  ["uint256 n", "uint256[4] memory a; a[n++] = 1; [[n <= 4]]", [3], [4]],
  ["uint256 n", "uint256[4] memory a; a[--n] += 1; [[n <= 3]]", [4], [5]],
  ["uint256 n", "uint256 v = n + n++; [[v ~ n]]", [3]],
];

const ALL = -1;
const cleanliness: Probe[] = [
  ["", "uint8 v = uint8(~uint32(3)); uint16 w = uint16(uint160(2 ** 159 + 1)); [[v ~ w]]"],
  ["", "bytes1 v = bytes1(bytes32(uint256(1))); int8 w = int8(uint8(200)); [[v ~ w]]"],
  ["", "uint8 v = uint8(0xf0) << 2; bytes1 w = bytes1(0x0f) >> 2; [[v ~ w]]"],
  ["", 'bytes4 v = bytes4(keccak256("f()")); [[shr(224, v) == 0x26121ff0]]'],
  ["uint256 x", "uint8 v = abi.decode(abi.encode(x), (uint8)); [[v ~ 0]]", [1], [ALL]],
  ["uint256 x", "uint8 v = this.echo(x); [[v ~ 0]]", [1], [ALL]],
  ["bytes calldata d", "(bool b, int8 v) = abi.decode(d, (bool, int8)); [[b ~ v]]", [32, 64, 1, 1], [32, 64, 7, 0x1ff]],
  ["uint8 v, bool b", "[[v ~ b]]", [1, 1], [ALL, ALL]],
  ["uint8 v", "[[v ~ calldataload(4)]]", [1], [ALL]],
  ["Colour v", "[[v ~ 0]]", [1], [ALL]],
  ["bytes2[] calldata a", "bytes2 v = a[0]; [[v ~ calldataload(68)]]", [32, 1, 0], [32, 1, ALL]],
  ["Colour[] calldata a", "Colour v = a[0]; [[v ~ calldataload(68)]]", [32, 1, 0], [32, 1, ALL]],
  ["", "assembly { sstore(0, not(0)) } bool v = flag; Colour w = colour; [[v ~ w]]"],
  ["", "assembly { sstore(0, not(0)) } int8 v = signed; bytes1 w = letter; [[v ~ w]]"],
  ["uint256 x", "Colour e; assembly { e := x } uint256 v = uint256(e); [[v ~ and(e, 255)]]", [1], [7], [ALL]],
  ["uint256 x", "uint8 k = dirty(x); uint256 w; assembly { w := k } uint256 v = uint16(w); [[v ~ 0]]", [ALL]],
  ["uint256 x", "uint8 k = dirty(x); uint256 v = k; [[v <= 255]]", [ALL]],
  ["uint256 x", "uint8 k = dirty(x); uint8 v = k; [[v == k]]", [ALL]],
  ["uint256 x", "uint8 k = dirty(x); uint8 v = k | 1; [[v ~ k]]", [ALL]],
  ["uint256 x", "uint8 k = dirty(x); uint8[1] memory a; assembly { mstore(a, k) } uint8 v = a[0]; [[v ~ k]]", [ALL]],
  ["uint256 x", "uint8[1] memory a = [dirty(x)]; [[mload(a) ~ 0]]", [ALL]],
  ["uint256 x", "C c; assembly { c := x } C d = c; address a = address(d); [[a ~ c]]", [ALL]],
  ["uint256 x", "bool b; assembly { b := x } bool c = b; bool v = c || x == 0; [[v ~ b]]", [7]],
  ["", "function() internal f; [[f ~ 0]]"],
];

const contents: Probe[] = [
  ["uint256 x", "Two memory t = Two({ b: x, a: 1 }); [[mload(add(t, 32)) == x]]", [7]],
  ["", "Two memory t; [[mload(add(t, 32)) == 0]]"],
  ["", "bytes[2] memory a; bytes memory m = a[1]; [[mload(m) == 0]]"],
  ["uint256 x", "uint8 k = dirty(x); uint8[2] memory a = [1, k]; [[mload(add(a, 32)) == and(k, 255)]]", [ALL]],
  ["uint256 x", "count = x; uint256 v = count; [[v == x]]", [7]],
  ["uint256 x", "bool b; assembly { b := x } flag = b; bool v = flag; [[v ~ b]]", [7], [256]],
  ["uint256 x", "signed = int8(dirty(x)); int8 v = signed; [[v ~ x]]", [0x1ff], [0x17f]],
  ["uint256 x", "count = x; assembly { sstore(1, 5) } uint256 v = count; [[v ~ x]]", [7]],
];

const modifiers = `
  modifier twice() { _; _; }
  modifier never() virtual { if (count == 99) _; }
  function again(uint256 x, Cursor memory c) internal pure twice returns (uint256 r) { c.at = x + r; x = 0; r = 50; }
  function guard(uint256 x) internal view never { require(x < 9); }
  uint8 immutable K = dirty(0x300);
  function wrongly() internal view virtual {
    function() internal returns (uint256) writer = bump;
    function() internal view returns (uint256) reader;
    assembly { reader := writer }
    reader();
  }
  function same(bytes calldata d) internal virtual returns (bytes calldata) { return d; }
  function send(uint256[] calldata, uint256) external {}`;

const recent: Probe[] = [
  ["bytes calldata d", "assembly { d.length := not(0) } bytes calldata e = same(d); [[e.length ~ 0]]", [32, 0]],
  [
    "bytes calldata d, bool b",
    "bytes calldata e = b ? d[1:] : d; [[e.length ~ e.offset]]",
    [64, 1, 2, 0],
    [64, 0, 2, 0],
  ],
  ["", "uint256 p = top(); (address(this).code).length; [[p ~ mload(0x40)]]"],
  ["", `${cursor} again(3, c); [[mload(c) ~ 0]]`],
  ["uint256 x", "guard(x); [[x ~ 0]]", [9]],
  ["", "uint8 v = K; [[v ~ 0]]"],
  ["", "count = 0; require(count == 0); wrongly(); uint256 v = count; [[v ~ 0]]"],
  ["uint256 x", "Index i; assembly { i := x } Index j = i; uint8 v = Index.unwrap(j); [[v ~ j]]", [ALL]],
  ["", "function() external f = this.nothing; Hook memory h; h.f = f; [[mload(h) ~ f.address]]"],
  ["", "Hook memory h = Hook(this.nothing); function() external f = h.f; [[mload(h) ~ f.address]]"],
  [
    "uint256 n",
    "function() external f; assembly { f.selector := 0 } while (n-- > 1) f = this.nothing; [[f.selector ~ 0]]",
    [3],
  ],
  ["bytes[] calldata a", "bytes calldata d = a[0]; [[d.offset ~ d.length]]", [32, 1, -0x84]],
  ["bytes calldata d", "assembly { d.offset := not(0) } bytes calldata e = d; [[e.offset ~ 0]]", [32, 0]],
  ["Cursor calldata c, uint256 n", "Two calldata t; assembly { t := c } uint256 v = t.b; [[v == n]]", [1, 2]],
  ["", "assembly { mstore(0, 0) } abi.encodeCall(this.send, (list, 1)); [[mload(0) ~ 0]]"],
  ["bytes calldata d", "uint256 p = top(); keccak256(d); [[p ~ mload(0x40)]]", [32, 1, 0]],
];

const library = "library L { function plus(uint256 a, uint256 b) internal pure returns (uint256) { return a + b; } }";
const members = `using L for uint256; ${shared}`;

describe("the analysis allows all that Solidity does around a block", () => {
  it.each([
    ["the legacy generator", {}],
    ["the legacy generator and its optimiser", { optimizer: true }],
    ["the IR generator", { viaIR: true }],
  ])("under %s", async (_, options) => {
    const before = `type Index is uint8; ${library}`;
    await checkProbes(
      [...order, ...cleanliness, ...contents, ...recent],
      { before, members: members + modifiers },
      options,
    );
  });

  it.each([
    ["ABI coder v1", "pragma abicoder v1;", {}],
    ["solc 0.7", "", { solc: "0.7.6" }],
    ["solc 0.5", "", { solc: "0.5.16" }],
    ["solc 0.5 and ABI coder v2", "pragma experimental ABIEncoderV2;", { solc: "0.5.16" }],
  ])("under %s", async (_, pragma, options) => {
    await checkProbes([...order, ...cleanliness, ...contents], { before: `${pragma} ${library}`, members }, options);
  });
});
