import { describe, expect, it } from "vitest";
import { Impact } from "../../src/review/change/impact.js";
import { unitOf } from "../../src/review/check/unit.js";
import { select } from "../support/project.js";
import { listed, reviewChange } from "../support/review.js";

const library = `pragma solidity ^0.8.0;
type Word is uint;
uint constant AT = 0;
function plus(Word a, Word) pure returns (Word) { assembly { mstore(0, a) } return a; }
library Lib {
    function used(uint x) internal pure returns (uint) { assembly { mstore(0, x) } return x; }
    function other(uint x) internal pure returns (uint) { assembly { mstore(AT, x) } return x; }
}`;
const caller = "function f() public pure returns (uint) { return Lib.used(1); }";
const others = {
  "Base.sol": `import "./Lib.sol"; abstract contract Base { ${caller} }`,
  "Middle.sol": 'import { Base as Renamed } from "./Base.sol"; abstract contract Middle is Renamed {}',
  "Alias.sol": 'import { Lib as L } from "./Lib.sol";',
  "Twin.sol": "library Twin { function used(uint x) internal pure returns (uint) { return x; } }",
  "Indirect.sol": 'import "./Lib.sol"; function indirect() pure returns (uint) { return Lib.other(1); }',
};
const inUsed = ["mstore(0, x)", "mstore(1, x)"];

/** What it takes to review User.sol after one replacement in another file. */
function work(user: string, [from, to]: string[], file = "Lib.sol", extra = "") {
  const before = { "Lib.sol": library + extra, ...others, "User.sol": user };
  const [base, head] = [before, { ...before, [file]: before[file].replace(from, to) }].map((files) =>
    unitOf(select(files).targets.find(({ path }) => path === "User.sol")),
  );
  expect(head.key).not.toBe(base.key);
  const bystander = new Impact().asBystander(head, base);
  return bystander ? (bystander.mayBreak ? "compile" : "nothing") : "analyse";
}

const using = (code: string, from = "Lib") =>
  `import "./${from}.sol"; contract U { function g() public pure { ${code}; } }`;

describe("an importer of a changed file", () => {
  it.each([
    ["calls the function", using("Lib.used(1)"), inUsed],
    ["calls it by an alias", using("L.used(1)", "Alias"), inUsed],
    ["has it attached", 'import "./Lib.sol"; using Lib for uint; function g() pure { uint(1).used(); }', inUsed],
    ["uses a constant through two calls", using("indirect()", "Indirect"), ["AT = 0", "AT = 64"]],
    ["inherits a caller and can be deployed", 'import "./Middle.sol"; contract U is Middle {}', inUsed],
    ["passes its result to a base", 'import "./Base.sol"; abstract contract U is Base(Lib.used(1)) {}', inUsed],
    ["calls a function that is gone", using("Lib.used(1)"), ["function used", "function renamed"]],
    [
      "calls a function that gains an annotation",
      using("Lib.used(1)"),
      ["assembly { mstore(0, x)", "/// @solidity memory-safe-assembly\nassembly { mstore(0, x)"],
    ],
    ["sees another pragma", using("Lib.other(1)"), ["^0.8.0", "^0.8.20"]],
    [
      "inherits a caller of changed transient storage",
      'import "./Base.sol"; abstract contract U is Base {}',
      ["mstore(0, x)", "tstore(0, x)"],
    ],
  ])("is analysed if it %s", (_, user, edit) => {
    expect(work(user, edit)).toBe("analyse");
  });

  it("is analysed if it inherits the change, or may use it as an operator", () => {
    expect(work('import "./Middle.sol"; abstract contract U is Middle {}', ["(1)", "(2)"], "Base.sol")).toBe("analyse");
    const operator = "using { plus as + } for Word global;";
    expect(work(using("Word.wrap(1) + Word.wrap(2)"), ["(0, a)", "(1, a)"], "Lib.sol", operator)).toBe("analyse");
  });

  it.each([
    ["calls another function", using("Lib.other(1)")],
    ["inherits a caller that it does not run", 'import "./Middle.sol"; abstract contract U is Middle {}'],
    ["calls a namesake", `import "./Twin.sol"; ${using("Twin.used(indirect())", "Indirect")}`],
  ])("needs nothing after an edit of a body if it %s", (_, user) => {
    expect(work(user, inUsed)).toBe("nothing");
  });

  it("is compiled when a declaration comes or goes", () => {
    expect(work(using("Lib.other(1)"), ["uint constant", "error Clash(); uint constant"])).toBe("compile");
    expect(work(using("Lib.other(1)"), ["used(uint x)", "used(uint8 x)"])).toBe("compile");
  });
});

describe("a review that spares importers", () => {
  const bulk = `/* ${"large ".repeat(6000)} */`;
  const store = `function store(uint at) internal { assembly {
      // yulguard-disable-next-line arbitrary-storage-write -- the owner is trusted
      sstore(at, caller())
  } }`;
  const files = {
    "Lib.sol": `library Lib { ${store} function idle() internal {} }`,
    "User.sol": `import "./Lib.sol"; contract User { function f(uint at) external { Lib.store(at); } } ${bulk}`,
  };

  it("reviews the edited file alone, and calls no suppression unused that only an importer needs", async () => {
    const report = await reviewChange(files, { "Lib.sol": files["Lib.sol"].replace("{}", "{ return; }") });
    expect([report.comparison.reviewed, listed(report.findings), report.suppressions]).toEqual([["Lib.sol"], [], []]);
  });

  it("blocks when a new declaration breaks one, unless it never compiled", async () => {
    const edit = { "Lib.sol": `${files["Lib.sol"]} error Clash();` };
    const broken = await reviewChange({ ...files, "User.sol": `${files["User.sol"]} error Clash();` }, edit);
    const old = await reviewChange({ ...files, "User.sol": `${files["User.sol"]} error E(Unknown);` }, edit);
    expect(broken.problems).toContainEqual(expect.objectContaining({ file: "User.sol", new: true }));
    expect(old.problems).toMatchObject([{ file: "User.sol", new: false }]);
  });
});
