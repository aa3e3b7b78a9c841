import type { Production } from "../random.js";
import { accessor, procedure, trustingCalls } from "./callees.js";
import { bytesAnywhere, reference } from "./references.js";
import { type Location, type Place, Scope } from "./scope.js";
import { BYTES, HOOK, SIGNED, sourcesOf, STEP, UNSIGNED } from "./types.js";

/** Well-typed expressions. Numbers are mostly small, so that few of them revert. */

function literal(scope: Scope, type: string) {
  const { pick, below } = scope.random;
  const small = pick(0, 1, 2, 3, 32, below(100));
  if (type === "bool") return pick("true", "false");
  if (type === "Mode") return pick("Mode.Off", "Mode.Held");
  if (type === "Index") return `Index.wrap(${small})`;
  if (type === STEP) return pick("half", "bump");
  if (type === HOOK) return pick("this.echo", "this.poke");
  if (type === "address") return pick("msg.sender", "address(this)", `address(${pick(2, 4)})`);
  if (BYTES.includes(type)) return `${type}(${pick('"a"', `uint${8 * Number(type.slice(5))}(${small})`)})`;
  return scope.random.chance(12)
    ? `type(${type}).${pick("max", "min")}`
    : `${type}(${SIGNED.includes(type) ? pick(small, -small) : small})`;
}

export const textOf = (scope: Scope, { text }: Place, depth: number) =>
  text.replaceAll("#", () =>
    depth > 0 && scope.random.chance(60) ? bit(scope, depth - 1) : scope.random.pick("0", "1"),
  );

export const depthOf = ({ random }: Scope) => random.pick(1, 1, 2);

export const number = (scope: Scope, depth: number) => value(scope, "uint256", depth);
export const bit = (scope: Scope, depth: number) => `${number(scope, depth)} ${scope.random.pick("% 2", "& 1")}`;

function read(scope: Scope, type: string, depth: number) {
  const place = scope.place((each) => each.type === type);
  if (!place) return undefined;
  const text = textOf(scope, place, depth);
  if (!place.isLocal && depth === 0) scope.reads.push({ text, type });
  return text;
}

/** Reads or changes the theme's cell, in place or in a callee. */
export function touch(scope: Scope): string | undefined {
  const { cell, accessors } = scope.theme;
  const { pick, chance, below } = scope.random;
  if (cell.holder && !scope.variables.includes(cell.holder)) return undefined;
  scope.theme.isTouched = true;
  const argument = (chance(50) && scope.variable(({ type }) => type === "uint256")?.name) || `${below(40)}`;
  if (cell.place && chance(25)) return pick(cell.place, cell.place, `(${cell.place} = ${argument})`, `${cell.place}++`);
  if (accessors.length < 2 || chance(10)) accessors.push(accessor(scope, accessors.length !== 1));
  return pick(...accessors)(argument);
}

function leaf(scope: Scope, type: string, depth: number) {
  const { random } = scope;
  return random.derive([
    [type === "uint256" ? scope.theme.touches : 0, () => touch(scope)],
    [20, () => scope.variable((each) => each.type === type)?.name],
    [20, () => read(scope, type, depth)],
    [8, () => literal(scope, type)],
  ]);
}

/** An assignment within an expression. */
function assignment(scope: Scope, type: string, depth: number) {
  const place = scope.place((each) => each.isWritable && each.type === type);
  if (!place) return undefined;
  const { pick } = scope.random;
  const target = textOf(scope, place, depth);
  const isInteger = [...UNSIGNED, ...SIGNED].includes(type);
  if (isInteger && scope.random.chance(25)) return `(${pick(`${target}++`, `++${target}`, `${target}--`)})`;
  const operator = isInteger ? pick("=", "=", "+=", "|=", "^=", "&=", "*=") : "=";
  return `(${target} ${operator} ${value(scope, type, depth)})`;
}

function conversion(scope: Scope, type: string, depth: number) {
  const { pick } = scope.random;
  const sources = sourcesOf(type).filter((source) => source !== type);
  const usual = sources.filter((source) => scope.theme.values.includes(source));
  if (sources.length === 0) return undefined;
  const source = pick(...sources, ...usual, ...usual, ...usual);
  // A constant that is out of an enum's range reverts for certain.
  if (type === "Mode") return `Mode(${value(scope, source, depth)} % 3)`;
  return `${type}(${value(scope, source, depth)})`;
}

/** Productions that only some types have. */
function particular(scope: Scope, type: string, depth: number): Production[] {
  const { pick } = scope.random;
  const of = (other: string) => value(scope, other, depth);
  const [same, n] = [() => of(type), () => of("uint256")];
  const binary = (...operators: string[]) => `(${same()} ${pick(...operators)} ${same()})`;
  const data = () => reference(scope, "bytes", "memory", depth);
  const bits: Production[] = [
    [4, () => binary("&", "|", "^")],
    [1, () => `(~${same()})`],
    [
      2,
      () =>
        `(${same()} ${pick("<<", ">>")} ${pick(
          () => "3",
          n,
          () => of("uint8"),
        )()})`,
    ],
  ];
  const arithmetic: Production[] = [
    ...bits,
    [10, () => binary("+", "+", "+", "*", "-")],
    [
      2,
      () =>
        `(${same()} ${pick("/", "%")} ${pick(
          () => "3",
          () => `(${same()} | 1)`,
        )()})`,
    ],
    [1, () => `(${same()} ** (${n()} % 3))`],
  ];
  const table: Record<string, Production[]> = {
    uint256: [
      [2, () => `${pick("addmod", "mulmod")}(${n()}, ${n()}, ${n()} | 0x100)`],
      [1, () => `${data()}.length`],
      [3, () => trustingCalls(scope, depth).any],
      [1, () => ofCode(scope)],
      [
        2,
        () =>
          `${pick(
            () => of(STEP),
            () => of(HOOK),
          )()}(${n()})`,
      ],
      [1, () => `this.echo{gas: ${n()} | 90000}(${n()})`],
      [1, () => pick("tx.gasprice", "msg.data.length", "block.number", "address(this).balance", "holder.code.length")],
      [1, () => `[${n()}, ${n()}][${bit(scope, depth)}]`],
      [1, () => `${reference(scope, "Cursor", "memory", depth + 1)}.at`],
    ],
    uint8: [[6, () => scope.theme.values.includes("Index") && `Index.unwrap(${of("Index")})`]],
    Index: [
      [4, () => `Index.wrap(${of("uint8")})`],
      [2, () => binary("+")],
    ],
    bool: [
      [8, () => comparison(scope, depth)],
      [3, () => binary("&&", "||")],
      [1, () => `(!${same()})`],
    ],
    address: [[2, () => `${of(HOOK)}.address`]],
    bytes1: [[2, () => `${of("bytes4")}[${bit(scope, depth)}]`]],
    bytes4: [
      [
        4,
        () =>
          pick(
            () => "msg.sig",
            () => `${of(HOOK)}.selector`,
            () => `bytes4(${bytesAnywhere(scope, depth)})`,
          )(),
      ],
    ],
    bytes32: [[5, () => `${pick("keccak256", "keccak256", "sha256", "bytes32")}(${bytesAnywhere(scope, depth)})`]],
  };
  const shared = SIGNED.includes(type)
    ? [...arithmetic, [2, () => `(-${same()})`] satisfies Production]
    : UNSIGNED.includes(type)
      ? arithmetic
      : BYTES.includes(type)
        ? bits
        : [];
  return [...shared, ...(table[type] ?? [])];
}

export const ofCode = ({ random }: Scope) =>
  random.pick(
    "(address(this).code).length",
    "address(this).code.length",
    "type(Kid).creationCode.length",
    "uint256(uint160(address(new Kid())))",
  );

export function comparison(scope: Scope, depth: number) {
  const { pick } = scope.random;
  const type = pick("uint256", ...scope.theme.values.filter((each) => each !== "Index" && each !== STEP));
  const operator = type === "bool" || type === HOOK ? pick("==", "!=") : pick("<", "<=", ">", ">=", "==", "!=");
  return `(${value(scope, type, depth)} ${operator} ${value(scope, type, depth)})`;
}

export function value(scope: Scope, type: string, depth: number): string {
  if (depth <= 0) return leaf(scope, type, 0);
  const inner = depth - 1;
  const isEncodable = type !== STEP && type !== HOOK;
  return scope.random.derive([
    [5, () => leaf(scope, type, depth)],
    [7, () => conversion(scope, type, inner)],
    [2, () => `(${value(scope, "bool", inner)} ? ${value(scope, type, inner)} : ${value(scope, type, inner)})`],
    [2, () => assignment(scope, type, inner)],
    [3, () => procedure(scope, [{ type }], inner)],
    [isEncodable ? 2 : 0, () => `abi.decode(abi.encode(${number(scope, inner)}), (${type}))`],
    [isEncodable ? 1 : 0, () => `abi.decode(${bytesAnywhere(scope, 0)}, (${type}))`],
    ...particular(scope, type, inner),
  ]);
}

/** The arguments of a call: by position, or by name in any order. */
export function argumentList(scope: Scope, names: string[], args: string[]) {
  if (args.length < 2 || scope.random.chance(55)) return args.join(", ");
  return `{${scope.random.shuffled(args.map((argument, at) => `${names[at]}: ${argument}`)).join(", ")}}`;
}

/** Any expression that converts to the type implicitly. */
export const anything = (scope: Scope, { type, location }: { type: string; location?: Location }, depth: number) =>
  location ? reference(scope, type, location, depth) : value(scope, widenedFrom(scope, type), depth);

function widenedFrom(scope: Scope, type: string) {
  const family = [UNSIGNED, SIGNED, BYTES].find((list) => list.includes(type)) ?? [];
  const narrower = family.slice(0, family.indexOf(type)).filter((each) => scope.theme.values.includes(each));
  return narrower.length > 0 && scope.random.chance(20) ? scope.random.pick(...narrower) : type;
}
