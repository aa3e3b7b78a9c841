import { describe, expect, it } from "vitest";
import { analyseUnit } from "../../src/analysis/facts.js";
import { verdicts } from "../../src/analysis/verdict.js";
import { compile } from "../support/compile.js";

const sink = "function sink(uint256 v) { assembly { log1(0, 0, v) } }";

function analyse(source: string, imported = "") {
  const { program } = compile({ "B.sol": `${sink} ${imported}`, "A.sol": `import "B.sol"; ${source}` });
  return analyseUnit(program, program.unit("A.sol")!);
}

/** What reaches `sink` from entry points: a constant, or the name of a value. */
function sunk(source: string, imported?: string) {
  const logs = analyse(source, imported).builtins("log1");
  const values = logs.flatMap(({ run, step }) => (run.external ? [step.args[2]!] : []));
  return [...new Set(values.map((term) => (term.value === undefined ? term.name : Number(term.value))))].sort();
}

const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("\n");
const chain = (depth: number) => `contract C {
  function f(uint256 x) external { g0(x); }
  ${times(depth, (i) => `function g${i}(uint256 x) internal { ${i + 1 < depth ? `g${i + 1}` : "sink"}(x); }`)}
}`;

describe("an entry point runs with its contract's", () => {
  const base = `abstract contract B {
    modifier around() virtual { _; }
    function hook(uint256 x) internal virtual { x; }
    function f(uint256 x) external around { hook(x); }
  }`;

  it("overrides, also where it is inherited from another file", () => {
    expect(sunk("contract C is B { function hook(uint256 x) internal override { sink(x); } }", base)).toEqual(["x"]);
  });

  it("modifiers", () => {
    expect(sunk("contract C is B { modifier around() override { sink(7); _; } }", base)).toEqual([7]);
  });

  it("order of bases", () => {
    const source = `
      abstract contract L is B { function hook(uint256 x) internal virtual override { sink(x); } }
      abstract contract R is B { function hook(uint256) internal virtual override { super.hook(2); } }
      contract C is L, R { function hook(uint256) internal override(L, R) { super.hook(1); } }`;
    expect(sunk(source, base)).toEqual([2]);
  });

  it("virtual callees beside a block of its own, which is still proved for any override", () => {
    const source = `contract C {
      function at() internal virtual returns (uint256 p) { assembly { p := 0 } sink(3); }
      function f() external { uint256 p = at(); assembly { mstore(p, 1) } }
    }`;
    expect(sunk(source)).toEqual([3]);
    expect([...verdicts(analyse(source)).values()].map(({ kind }) => kind)).toEqual(["untouched", "unproved"]);
  });

  it("overrides only once, where two contracts agree on them", () => {
    const source = "contract C is B { function hook(uint256 x) internal override { sink(x); } } contract D is C {}";
    expect(analyse(source, base).runs.filter(({ contract }) => contract).length).toBe(1);
  });
});

describe("a value reaches assembly", () => {
  const op = "function(uint256) internal";
  const entry = (body: string, members = "") =>
    `contract C { struct S { uint256 key; uint256[] list; } function one(uint256) internal { sink(1); } ${members}
      function f(uint256 x) external { ${body} } }`;
  const busy = `function step(uint256 x) internal pure returns (uint256 y) { assembly { y := ${"add(1, ".repeat(60)}x${")".repeat(60)} } }`;

  it.each([
    ["60 calls deep", chain(60), ["x"]],
    ["through a function in a variable", entry(`${op} g = sink; g(x);`), ["x"]],
    ["through one of two functions", entry(`(x > 1 ? sink : one)(x);`), [1, "x"]],
    [
      "through a function that is passed",
      entry("call(sink, x);", `function call(${op} g, uint256 x) internal { g(x); }`),
      ["x"],
    ],
    ["through the only function that storage can hold", entry("g(x);", `${op} g = sink;`), ["x"]],
    ["after long code", entry(`uint256 y = x; ${times(80, () => "y = step(y);")} sink(x);`, busy), ["x"]],
    ["in a struct", entry("S memory s = S(x, new uint256[](1)); sink(s.key);"), ["x"]],
    [
      "as the length of an array in a struct",
      entry("S memory s = S(1, new uint256[](x)); sink(s.list.length);"),
      ["x"],
    ],
    ["as a default in a struct", entry("S memory s; sink(s.key + s.list.length);"), [0]],
    ["in an array literal", entry("sink([1, x][1]);"), ["x"]],
    ["through a state variable", entry("last = x; sink(last);", "uint256 last;"), ["x"]],
  ])("%s", (_, source, expected) => {
    expect(sunk(source)).toEqual(expected);
  });

  it("not through a function that assembly has given another type", () => {
    const cast = "function(bytes memory) internal h; assembly { h := g } h(msg.data);";
    expect(sunk(entry(`${op} g = sink; ${cast}`))).toEqual([]);
  });
});

it("takes a number of steps that is linear in the depth of calls", () => {
  const steps = (depth: number) => analyse(chain(depth)).runs.reduce((total, run) => total + run.steps.length, 0);
  expect(steps(120)).toBeLessThan(2.2 * steps(60));
});

it("records where a run gives up", () => {
  const recursive = "contract C { function f(uint256 x) public { sink(x); if (x > 0) f(x - 1); } }";
  const kindsIn = (source: string) =>
    analyse(source)
      .limits()
      .map(({ kind }) => kind);
  expect([chain(60), chain(210), recursive].map(kindsIn)).toEqual([[], ["depth"], ["recursion"]]);
});

it("tells which functions may have callers in other repositories", () => {
  const { runs } = analyse(
    `function free() { sink(1); }
    library L { function inLibrary() internal { hidden(); } function hidden() private { sink(1); } }
    abstract contract A { function inAbstract() internal { sink(1); } function a() external { inAbstract(); } }
    contract C is B {
      function uncalled() internal { sink(1); }
      function called() internal { sink(1); }
      function hook() internal override { sink(1); }
      function c() external { called(); }
    }`,
    "abstract contract B { function hook() internal virtual; function b() external { hook(); } }",
  );
  const open = runs.filter(({ isOpen }) => isOpen).map(({ root }) => root!.name);
  expect(open).toEqual(["free", "inLibrary", "inAbstract", "uncalled"]);
});
