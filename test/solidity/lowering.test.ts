import { beforeAll, describe, expect, it } from "vitest";
import { ownEffects } from "../../src/solidity/effects.js";
import { createProgram } from "../../src/solidity/program.js";
import { compile, compilePackage } from "../support/compile.js";
import { callableNamed, expressionsIn, show, statementsIn } from "../support/model.js";

const groups = {
  "makes conversions explicit": [
    ["n = small", "n = uint256(small)"],
    ["n = small + n", "n = (uint256(small) + n)"],
    ["n = small + 1", "n = uint256((small + 1))"],
    ["n = n << small", "n = (n << small)"],
    ["n = flag ? small : n", "n = (flag ? uint256(small) : n)"],
    ["m = data", "m = bytes memory(data)"],
    ["take(small, stored)", "take(uint256(small), bytes memory(stored))"],
    ["n = list[small]", "n = list[uint256(small)]"],
    ["(n, small) = pair()", "{ let tmp, tmp = pair(); n, small = tuple(uint256(tmp), tmp) }"],
    ["(, uint16 b) = (n, small)", "let _, b = tuple(n, uint16(small))"],
    ["n = Amount.unwrap(Amount.wrap(small))", "n = uint256(uint8(uint8(small)))"],
  ],
  "spells out operators": [
    ["n += 2", "n = (n + 2)"],
    ["n--", "n = (n - 1)"],
    ["unchecked { n++; }", "{ n = (n +% 1) }"],
    ["small = ~small", "small = (small ^ 255)"],
    ["delete n", "n = 0"],
    ["list[n] |= 1", "list[n] = (list[n] | 1)"],
    ["Amount.wrap(small) + Amount.wrap(1)", "plus(uint8(small), 1)"],
  ],
  "keeps control flow": [
    ['require(n > 1, "no")', "if !(n > 1) revert(<string-literal>())"],
    ["require(flag, reason())", "{ let tmp = flag; <message>(reason()); if !tmp revert(<message>()) }"],
    ["assert(flag)", "if !flag revert()"],
    ["if (flag) revert Refused(n); else return n", "if flag revert(n) else { r = n; return }"],
    ["for (uint256 i; i < n; ++i) continue", "{ let i; while ((i < n), i = (i + 1)) continue }"],
    ["do break; while (flag)", "do-while (flag, _) break"],
    [
      "try this.read() returns (uint256 got) { n = got; } catch { return 1; }",
      "{ <external-call>(address()); if <try>() { let got = <try>(); { n = got } } else { { { r = 1; return } } } }",
    ],
  ],
  "names calls": [
    ["take({ b: m, a: n })", "take(n, m)"],
    ["m.first(n)", "first(m, n)"],
    ["hook()", "virtual hook()"],
    ["Base.hook()", "hook()"],
    ["super.hook()", "virtual hook()"],
    ["(flag ? hook : hook)()", "indirect-call((flag ? hook : hook))"],
    ["msg.sender.call{ value: n }(m)", "call(caller(), n, m)"],
    ["n = msg.sender.code.length", "n = extcodesize(caller())"],
    ["m = new bytes(small)", "m = new-array(uint256(small))"],
    ["data = msg.data[4:]", "data = message-data()[4:]"],
  ],
  "depends on no order of evaluation": [
    ["list[n++] = n", "list[<assignment of n>()] = <reassigned>()"],
    ["flag = (n = 1) > 0", "flag = ((n = 1) > 0)"],
    ["list[n++] = 1", "list[(n = (n + 1), old)] = 1"],
    ["flag = (n = n++) > 0", "flag = (<assignment of n>(<assignment of n>()) > 0)"],
    ["(n, n) = (1, 2)", "<assignment of n, n>(tuple(1, 2))"],
    ["(n, list[n]) = (1, 2)", "<assignment of n>(tuple(1, 2), list[n])"],
    ["(list[0], list[n]) = (1, 2)", "<assignment>(tuple(1, 2), list[0], list[n])"],
    ["(s.x, s.y) = (s.y, s.x)", "s.x, s.y = tuple(s.y, s.x)"],
    ["list[bump()] += 1", "list[bump()] = <operator>(1)"],
  ],
};
const cases = Object.values(groups).flat();

const source = `
  type Amount is uint8;
  function plus(Amount a, Amount) pure returns (Amount) { return a; }
  using { plus as + } for Amount global;
  library L { function first(bytes memory b, uint256 i) internal pure returns (uint256) { return uint8(b[i]); } }
  contract Base { function hook() internal virtual {} constructor(uint256) {} }
  contract C is Base {
    using L for bytes;
    struct S { uint256 x; uint256 y; }
    error Refused(uint256);
    bytes stored; uint256 count; uint256 early = initial();
    constructor() Base(forBase()) {}
    function initial() internal pure returns (uint256) {}
    function forBase() internal pure returns (uint256) {}
    function take(uint256 a, bytes memory b) internal {}
    function pair() internal returns (uint8, uint8) {}
    function bump() internal returns (uint256) { return ++count; }
    function reason() internal returns (string memory) {}
    function read() external returns (uint256) {}
    modifier atLeast(uint256 least) { _; }
    function guarded(uint8 small) internal atLeast(small) { bump(); }
    ${cases
      .map(
        ([code], i) => `function f${i}(uint256 n, uint8 small, bool flag, bytes memory m, bytes calldata data,
          uint256[] memory list, S memory s) internal returns (uint256 r) { ${code}${code.endsWith("}") ? "" : ";"} }`,
      )
      .join("\n")}
  }`;

let compiled;
beforeAll(() => {
  compiled = compile({ "A.sol": source });
});
const named = (name) => callableNamed(compiled.program, name);

describe.each(Object.entries(groups))("lowering %s", (_, group) => {
  it.each(group)("%s", (code, expected) => {
    const { body } = named(`f${cases.findIndex(([each]) => each === code)}`);
    expect(show(body.statements[0])).toBe(expected);
  });
});

it("gives modifiers their converted arguments", () => {
  const { modifiers, callees } = named("guarded");
  expect(modifiers.map(({ callee, args }) => [callee.name, ...args.map(show)])).toEqual([
    ["atLeast", "uint256(small)"],
  ]);
  expect(callees).toEqual([named("atLeast"), named("bump")]);
  expect(show(named("atLeast").body)).toBe("{ placeholder }");
});

it("marks the functions whose callers cannot all be seen", () => {
  const escaping = compiled.program.unit("A.sol").callables.filter(({ escapes }) => escapes);
  expect(escaping.map(({ name }) => name)).toEqual(["hook", "initial", "forBase"]);
});

it("lets a statement of an unknown kind do anything to what it names", () => {
  const { output, texts, program } = compile({
    "A.sol":
      "contract C { function f(uint a, uint b) public returns (uint r) { while (a > 0) g(); } function g() internal {} }",
  });
  const changed = JSON.parse(JSON.stringify(output).replace("WhileStatement", "NovelStatement"));
  const novel = createProgram({ output: changed, texts, settings: program.settings });
  const [{ expression }] = callableNamed(novel, "f").body.statements;
  expect(show(expression)).toBe("<NovelStatement of r, a>()");
  expect(Object.values(expression.effects)).not.toContain(false);
  expect(callableNamed(novel, "g").escapes).toBe(true);
});

it("assumes the worst of what is declared in a file without an AST", () => {
  const { output, texts, program } = compile({
    "B.sol": "struct S { uint x; } uint constant K = 1; function g() {} contract B { modifier m() { _; } }",
    "A.sol": 'import "B.sol"; contract C is B { function f(S memory s) public m { g(); s.x = K; S memory t; } }',
  });
  delete output.sources["B.sol"].ast;
  const partial = createProgram({ output, texts, settings: program.settings });
  const { body, modifiers } = callableNamed(partial, "f");
  const [call, write, declaration] = body.statements;
  expect(partial.unit("B.sol")).toBeUndefined();
  expect(Object.values(ownEffects(call.expression))).not.toContain(false);
  expect(write.expression.effects.writesObjects).toBe(true);
  expect(declaration.value.effects.allocates).toBe(true);
  expect(modifiers).toMatchObject([{ overridable: true, callee: { name: "m" } }]);
  expect(modifiers[0].callee.body).toBeUndefined();
});

it.each(["@uniswap/v2-core", "@uniswap/v3-core", "@uniswap/v4-core"])("drops no call or block of %s", (name) => {
  const { program, files } = compilePackage(name);
  const callables = files.flatMap((file) => program.unit(file).callables);
  expect(callables.flatMap(({ blocks }) => blocks).length).toBeGreaterThan(0);
  for (const { body, modifiers, callees, blocks } of callables) {
    const calls = [...modifiers, ...expressionsIn(body).filter(({ kind }) => kind === "internal-call")];
    expect(new Set(calls.map(({ callee }) => callee.span))).toEqual(new Set(callees.map(({ span }) => span)));
    const inBody = statementsIn(body).filter(({ kind }) => kind === "assembly");
    expect(inBody.map(({ block }) => block.span)).toEqual(blocks.map(({ span }) => span));
    expect(blocks.filter((block) => !block.body).map(({ problem }) => problem)).toEqual([]);
  }
});
