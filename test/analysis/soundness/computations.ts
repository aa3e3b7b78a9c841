import type { Random } from "./random.js";
import { PROBE_BLOCK } from "./subject.js";

const WORDS = ["0", "0x20", "p", "add(p, 0x20)"];

/**
 * Programs that keep to the memory model by construction, and are free in all else: they compute with three variables
 * through loops, branches, functions and memory. Each `log3(0, 0, n, a, b)` is a probe, and
 * is numbered when programs are packed.
 */
class Computation {
  private names = 0;
  private readonly pick: Random["pick"];

  constructor(private readonly random: Random) {
    this.pick = random.pick;
  }

  private variable = () => this.pick("t", "u", "r");
  private object = () => this.pick("a", "a", "b");
  private constant = () => this.pick("0", "1", "1", "2", "3", "0x1f", "0x20", "0x20", "0x40");

  private address(): string {
    const offset = this.pick(
      "0",
      "0",
      "0x20",
      "0x20",
      "1",
      "0x1f",
      `and(${this.variable()}, 0x20)`,
      `and(${this.variable()}, 0x1f)`,
    );
    return this.pick(
      offset,
      offset,
      `add(p, ${offset})`,
      `add(p, ${offset})`,
      `add(p, and(${this.variable()}, 0xff))`,
      "0x60",
    );
  }

  private value(depth = 1): string {
    const { pick } = this;
    const inner = () => this.value(depth - 1);
    if (depth > 0 && this.random.chance(45)) {
      const operator = pick("add", "add", "add", "sub", "sub", "mul", "and", "or", "xor", "div", "mod", "lt");
      return pick(
        `${operator}(${inner()}, ${inner()})`,
        `${operator}(${inner()}, ${this.constant()})`,
        `${pick("shl", "shr")}(${pick(1, 5)}, ${inner()})`,
      );
    }
    const input = pick(
      "x",
      "and(x, 7)",
      "and(y, 3)",
      "and(y, 0x3f)",
      `mload(${this.object()})`,
      "sload(0)",
      "returndatasize()",
    );
    return pick(this.variable(), this.variable(), this.variable(), this.constant(), input, `mload(${this.address()})`);
  }

  private condition(): string {
    const comparison = () => `${this.pick("lt", "lt", "gt", "eq", "slt", "sub")}(${this.variable()}, ${this.value()})`;
    return this.pick(
      comparison(),
      comparison(),
      `iszero(${comparison()})`,
      `${this.pick("and", "or")}(${comparison()}, ${comparison()})`,
      this.value(),
    );
  }

  private probe = () =>
    `log3(0, 0, 0, ${this.pick(this.variable(), `mload(${this.address()})`, this.value(0))}, ${this.value(0)})`;

  private step(name = this.variable()): string {
    return `${name} := ${this.pick("add", "add", "sub")}(${name}, ${this.pick(this.constant(), this.constant(), "and(y, 3)", this.value(0))})`;
  }

  private effect(): string {
    const [object, at] = [this.object(), this.address()];
    return this.pick(
      `mstore(${at}, ${this.value()})`,
      `mstore(${at}, ${this.value()})`,
      `mstore8(${at}, ${this.value()})`,
      `${this.pick("calldatacopy", "mcopy")}(${at}, ${this.address()}, ${this.pick("1", "0x20", "and(x, 0x1f)")})`,
      `if lt(t, mload(${object})) { ${this.pick(`mstore(${object}, t)`, `mstore8(add(add(${object}, 0x20), t), u)`)} }`,
      `if gt(mload(${object}), 0x1f) { ${this.pick(`mstore(add(${object}, 0x20), u)`, `r := mload(add(${object}, 0x20))`)} }`,
      `sstore(${this.pick("0", "and(t, 1)")}, ${this.value(0)})`,
      `pop(staticcall(gas(), 4, 0, and(u, 0x1f), ${at}, 0x20))`,
    );
  }

  private loop(depth: number): string {
    const [name, bound] = [
      this.variable(),
      this.pick("and(x, 7)", "and(y, 3)", "4", "and(mload(a), 7)", this.variable()),
    ];
    const body = this.statements(depth - 1, true);
    const up = `${name} := add(${name}, ${this.pick(1, 1, 2)})`;
    return this.pick(
      `for { ${this.pick(`${name} := 0`, "")} } ${this.pick(`lt(${name}, ${bound})`, `iszero(eq(${name}, ${bound}))`)} { ${up} } { ${body} }`,
      `for { ${name} := ${bound} } ${this.pick(name, `gt(${name}, 1)`)} { ${name} := sub(${name}, 1) } { ${body} }`,
      `for { ${name} := 0 } 1 {} { ${up} ${body} if ${this.pick(`eq(${name}, ${bound})`, `gt(${name}, ${bound})`)} { break } }`,
      `for {} ${this.condition()} { ${this.step()} } { ${body} }`,
    );
  }

  private call(): string {
    const name = `f${this.names++}`;
    const body = this.pick(
      "if lt(i, j) { leave } o := j",
      "for {} lt(o, and(i, 3)) { o := add(o, 1) } { if eq(o, j) { leave } mstore(0, o) }",
      `if and(i, 3) { mstore(0x20, j) o := add(1, ${name}(sub(i, 1), j)) }`,
    );
    return `{ function ${name}(i, j) -> o { ${body} } ${this.variable()} := ${name}(${this.value(0)}, ${this.value(0)}) }`;
  }

  /** One load on two paths, which differ in what they know of a store that may have reached the word. */
  private aliasing(depth: number): string {
    const [offset, at] = [this.pick("and(x, 0x3f)", "and(y, 0x3f)", "and(y, 0x20)"), this.pick("p", "p", "0")];
    const later = this.pick("", `mstore8(${at}, 1)`, `calldatacopy(${at}, 0, 4)`, this.effect());
    const side = () =>
      `{ log3(0, 0, 0, mload(${at}), ${offset})\n${this.random.chance(30) ? this.statements(depth - 1) : ""} }`;
    const test = `${this.pick("lt", "gt", "eq")}(${offset}, ${this.pick("0", "0x1f", "0x20")})`;
    return `mstore(${at}, ${this.constant()}) mstore(add(${at}, ${at === "p" ? offset : `and(${offset}, 0x20)`}), ${this.pick("not(x)", this.value())}) ${later}
switch ${test} case ${this.pick(0, 1)} ${side()} default ${side()}`;
  }

  private statement(depth: number, inLoop: boolean): string {
    const inner = () => this.statements(depth - 1, inLoop);
    const simple = [
      () => `${this.variable()} := ${this.value(2)}`,
      () => this.step(),
      () => this.effect(),
      () => this.probe(),
      () =>
        inLoop && this.random.chance(70) ? `if ${this.condition()} { ${this.pick("break", "continue")} }` : this.call(),
    ];
    const compound = [
      () => `if ${this.condition()} { ${inner()} }`,
      () =>
        `switch ${this.pick(this.condition(), this.variable())} case 0 { ${inner()} } ${this.pick("default", "case 1")} { ${inner()} }`,
      () => this.loop(depth),
      () => this.loop(depth),
      () => this.aliasing(depth),
    ];
    return this.pick(...simple, ...(depth > 0 ? compound : []))();
  }

  private statements(depth: number, inLoop = false): string {
    const list = this.random.several(1 + this.random.below(3), () => this.statement(depth, inLoop));
    return [...list, this.probe()].join("\n");
  }

  /** Known words, so that a store which the analysis overlooks leaves it with a wrong value. */
  private fill = () => WORDS.map((at) => (this.random.chance(70) ? `mstore(${at}, ${this.constant()})` : "")).join(" ");

  private survey = () => WORDS.map((at) => `log3(0, 0, 0, mload(${at}), ${this.value(0)})`).join("\n");

  private block = (depth: number) =>
    `assembly { let p := mload(0x40)\n${this.fill()}\n${this.statements(depth)}\n${this.probe()}\n${this.survey()} mstore(0x60, 0) }`;

  private solidity(): string {
    const [name, other, object] = [this.variable(), this.variable(), this.object()];
    return this.pick(
      `${name} = ${other} % 5 + ${object}.length;`,
      `unchecked { ${name} = ${this.pick(`uint8(${other} - 1)`, `uint256(int256(int8(uint8(${other}))))`, `${other} * 3 - x`, `uint8(x) ${this.pick("|", "&", "+", "*", "<<", "^", "/")} uint8(${other})`)}; }`,
      `${name} = ${other} > x && y < 9 ? ${other} - x : y;`,
      `require(${name} <= ${other} || x > 3);`,
      `${object} = ${this.pick("a", "b", `new bytes(${name} % 70)`, "abi.encode(x)", "x > 2 ? a : b")};`,
      `if (${name} < ${object}.length) ${object}[${name}] = 0x07;`,
      `${this.pick("stored", "table[x]")} = ${name};`,
      `${name} = stored;`,
      `for (${name} = 0; ${name} < x % 4; ${name}++) { ${this.block(0)} }`,
      `if (${name} > ${other}) { ${this.block(1)} }`,
    );
  }

  program(): string {
    const parts = [this.block(2), ...this.random.several(this.random.below(3), () => this.solidity()), this.block(1)];
    const opening = `${PROBE_BLOCK} log3(0, 0, 0, x, y) log3(0, 0, 0, a, b) log4(0, 0, 0, mload(a), mload(b), mload(0x40)) }`;
    const parameters = "uint256 x, uint256 y, bytes memory a, bytes memory b";
    return `function run(${parameters}) ${this.pick("internal", "external")} {\n${opening}\nuint256 t; uint256 u; uint256 r;\n${parts.join("\n")}\n}`;
  }
}

export const generateComputation = (random: Random) => new Computation(random).program();
