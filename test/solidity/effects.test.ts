import { expect, it } from "vitest";
import { footprintOfCode } from "../../src/analysis/footprint.js";
import { PRECISE } from "../../src/solidity/constructs.js";
import { compile } from "../support/compile.js";
import { deploy, deployable } from "../support/deploy.js";
import { callableNamed, expressionsIn } from "../support/model.js";

const long = '"a text that is longer than one word of memory holds"';
const everyVersion = [
  "n = n + 1",
  "n = n + n++",
  "count = 1",
  "n = count++",
  "s.x += n++",
  "h = this.number.selector",
  "n = h.length",
  "(n, ) = (1, 2)",
  "uint256[2] memory a; n = a[0]",
  "n = pair().x",
  "n = double(n)",
  "n = m.length + s.x + uint8(m[0])",
  "m[0] = 0x55",
  "n = s.x++",
  "(s.x, s.x) = (1, 2)",
  "delete s",
  "delete m",
  "S memory t; n = t.x",
  "m = new bytes(n)",
  "m = data",
  "m = stored",
  `m = ${long}`,
  "m = TEXT",
  "s = S(1, 2)",
  "s = record",
  "n = [n, 2][1]",
  "n = numbers[0] + balances[n]",
  "n = stored.length",
  "n = record.x",
  "n = named[m]",
  "n = named[data]",
  "n = named[stored]",
  `n = named[${long}]`,
  `named[${long}] = 1`,
  `stored = ${long}`,
  "stored = m",
  "stored = data",
  "stored = TEXT",
  "spare = stored",
  "record = s",
  "delete stored",
  "delete numbers",
  "numbers.push(n)",
  "numbers.pop()",
  "stored.push(0x01)",
  `texts.push(${long})`,
  "h = keccak256(m)",
  "h = keccak256(data)",
  "h = keccak256(stored)",
  `h = keccak256(${long})`,
  "h = HASH",
  "h = DERIVED",
  "h = sha256(m)",
  "h = ripemd160(data)",
  "n = uint160(ecrecover(h, 27, h, h))",
  "m = abi.encode(n, stored)",
  "m = abi.encodePacked(n, data)",
  'm = abi.encodeWithSignature("f(uint256)", n)',
  "m = abi.encodeWithSignature(string(m), n)",
  "m = abi.encodeWithSelector(0x12345678, n)",
  "n = abi.decode(m, (uint256))",
  "n = abi.decode(data, (uint256))",
  "n = abi.decode(stored, (uint256))",
  "n = abi.decode(m, (uint256[1]))[0]",
  "emit Plain(n)",
  `emit Texts(${long}, ${long})`,
  "emit Texts(stored, stored)",
  "emit Texts(data, data)",
  "emit Texts(m, m)",
  `require(n > 0, ${long})`,
  "require(n > 0, string(TEXT))",
  "require(n > 0, string(stored))",
  "assert(n > 0)",
  "n = this.number()",
  "m = this.text()",
  'address(4).staticcall("abc")',
  "address(4).call(stored)",
  "msg.sender == address(0) && address(this).balance > 0",
  "n = uint160(address(new Child()))",
  "m = type(Child).creationCode",
  "m = bytes(type(Child).name)",
  "n = addmod(n, n, 7) + gasleft() + uint256(blockhash(0)) + uint32(msg.sig) + msg.data.length",
];
const old = ["address(4).transfer(0)", "address(4).send(0)"];
const recent = [
  "payable(address(4)).transfer(0)",
  "payable(address(4)).send(0)",
  "m = address(this).code",
  "n = address(this).code.length",
  "h = bytes32(m)",
  "h = bytes32(stored)",
  "h = bytes32(data[1:])",
  "h = keccak256(data[1:])",
  "m = bytes.concat(m, stored)",
  "m = bytes(string.concat(string(stored), string(data)))",
  "abi.encodeCall(this.take, (numbers, 1))",
  "n = this.number{ gas: 100000 }()",
  "this.number{ gas: 100000 }",
  "n = (address(this).code).length",
  "abi.encode",
  "n = this.number == this.number ? 1 : 0",
  "m = abi.encodeCall(this.number, ())",
  'n = erc7201("a.b")',
  "n = erc7201(string(data))",
  `require(n > 0, Refused(${long}))`,
  "require(n > 0, Refused(stored))",
  "require(n > 0, Refused(data))",
  "try this.text() returns (bytes memory got) { m = got; } catch {} n++",
];

const canary = `0x${"5a".repeat(32)}`;
const observed = ["allocates", "usesFreeMemory", "usesScratch", "writesObjects", "calls"];

/** The statement stands between two blocks: the first marks memory, the second returns what changed. */
const probe = (code: string, i: number) => `
  function f${i}(bytes calldata data) external {
    (bytes memory m, S memory s, uint256 n, bytes32 h) = prepare();
    uint256 free; bytes32 objects;
    assembly { free := mload(0x40) objects := keccak256(0x80, sub(free, 0x80)) }
    mark();
    { ${code}; }
    report(free, objects);
  }`;

const contract = (cases: string[], errors: string) => `
  contract Child {}
  contract C {
    struct S { uint256 x; uint256 y; }
    event Plain(uint256); event Texts(bytes indexed a, bytes b); ${errors}
    bytes constant TEXT = ${long};
    bytes32 constant HASH = keccak256("a");
    bytes32 constant DERIVED = keccak256(abi.encode(HASH));
    bytes stored; bytes spare; bytes[] texts; uint256[] numbers; S record;
    mapping(uint256 => uint256) balances; mapping(bytes => uint256) named;
    uint256 count; uint256 marked;
    function number() external pure returns (uint256) { return 1; }
    function text() external pure returns (bytes memory) { return TEXT; }
    function take(uint256[] calldata, uint256) external {}
    function pair() private pure returns (S memory made) {}
    function double(uint256 n) private pure returns (uint256 r) { assembly { mstore(0, n) r := add(n, n) } }
    function prepare() internal returns (bytes memory, S memory, uint256, bytes32) {
      stored = TEXT; numbers.push(1);
      return (TEXT, S(3, 4), 5, HASH);
    }
    function world() internal view returns (uint256 digest) {
      assembly {
        digest := returndatasize()
        for { let slot := 0 } lt(slot, 8) { slot := add(slot, 1) } { digest := add(mul(digest, 31), sload(slot)) }
      }
    }
    function mark() internal {
      assembly { pop(staticcall(gas(), 4, 0, 7, 0, 0)) }
      marked = world();
      assembly {
        mstore(0, ${canary}) mstore(32, ${canary})
        for { let i := 0 } lt(i, 512) { i := add(i, 32) } { mstore(add(mload(0x40), i), ${canary}) }
      }
    }
    function report(uint256 free, bytes32 objects) internal view {
      uint256 outside = world() ^ marked;
      assembly {
        let moved := xor(mload(0x40), free)
        let past := 0
        for { let i := 0 } lt(i, 512) { i := add(i, 32) } { past := or(past, xor(mload(add(free, i)), ${canary})) }
        let scratch := or(xor(mload(0), ${canary}), xor(mload(32), ${canary}))
        let changed := xor(keccak256(0x80, sub(free, 0x80)), objects)
        mstore(0, moved) mstore(32, past) mstore(64, scratch) mstore(96, changed) mstore(128, outside)
        return(0, 160)
      }
    }
    ${cases.map(probe).join("\n")}
  }`;

const statementOf = (program, i: number) => callableNamed(program, `f${i}`).body.statements.at(-2);

it("states the effects of no construct that is not run here", () => {
  const cases = [...everyVersion, ...recent];
  const { program } = compile({ "A.sol": contract(cases, "error Refused(bytes);") });
  const run = cases.flatMap((_, i) => expressionsIn(statementOf(program, i)).map(({ what }) => what));
  expect([...PRECISE].filter((name) => !run.includes(name))).toEqual([]);
});

it.each([
  ["the legacy pipeline", {}, recent],
  ["the IR pipeline", { viaIR: true }, recent],
  ["solc 0.7", { solc: "0.7.6" }, old],
  ["solc 0.6", { solc: "0.6.12" }, old],
  ["solc 0.5", { solc: "0.5.16" }, old],
])("the model leaves out nothing that %s does to memory", async (_, options, more) => {
  const cases = [...everyVersion, ...more];
  const source = contract(cases, more === recent ? "error Refused(bytes);" : "");
  const { program, output } = compile({ "A.sol": source }, { ...options, select: deployable });
  const call = await deploy(output.contracts["A.sol"].C);
  const [missed, seen] = [[], new Set()];
  for (const [i, code] of cases.entries()) {
    const { words } = await call(`f${i}(bytes)`, [32n, 64n, 1n, 2n]);
    const { effects } = footprintOfCode(statementOf(program, i));
    for (const effect of observed.filter((_, k) => words[k] !== 0n)) {
      seen.add(effect);
      if (!effects[effect]) missed.push(`${code}: ${effect}`);
    }
  }
  expect(missed).toEqual([]);
  expect(seen).toEqual(new Set(observed));
});
