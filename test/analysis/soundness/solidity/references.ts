import { procedure } from "./callees.js";
import { argumentList, bit, number, textOf, value } from "./expressions.js";
import { type Location, Scope } from "./scope.js";
import { HOOK, isDynamic, membersOf, STEP, suitsCoderV1 } from "./types.js";

/** Expressions of the reference types, in each location. */

/** `bytes` where they are, without a copy to memory. */
export function bytesAnywhere(scope: Scope, depth: number) {
  return (
    reference(scope, "bytes", scope.random.pick("memory", "calldata", "storage"), depth) ??
    reference(scope, "bytes", "memory", depth)
  );
}

/** An operand of an encoder, of any type and in any location. */
function encodable(scope: Scope, depth: number, isPacked = false) {
  const isFlat = isPacked || scope.unit.usesCoderV1;
  const place = scope.place(({ type }) => type !== STEP && (!isFlat || suitsCoderV1(type)));
  return place && scope.random.chance(50) ? textOf(scope, place, depth) : number(scope, depth);
}

export function allocation(scope: Scope, type: string, depth: number): string {
  const { pick } = scope.random;
  const n = () => number(scope, depth);
  const members = membersOf(type);
  if (members) {
    const args = members.map(([, member]) =>
      member === "bytes" || member.endsWith("]") ? allocation(scope, member, 0) : value(scope, member, depth),
    );
    return `${type}(${argumentList(
      scope,
      members.map(([name]) => name),
      args,
    )})`;
  }
  if (!isDynamic(type)) return `[${n()}, ${n()}]`;
  if (type !== "bytes")
    return `new ${type}(${pick(
      () => "2",
      () => `${n()} % 3 + 2`,
    )()})`;
  const [any, data] = [() => encodable(scope, depth), () => bytesAnywhere(scope, depth - 1)];
  const list = () => reference(scope, "uint256[]", pick("storage", "calldata"), 0) ?? "numbers";
  return pick(
    () => `new bytes(${n()} % 70 + 2)`,
    () => `new bytes(${pick(0, 2, 32, 33)})`,
    () => `abi.encode(${any()}, ${any()})`,
    () => `abi.encodePacked(${encodable(scope, depth, true)}, ${encodable(scope, depth, true)})`,
    () => `abi.encodeWithSelector(${value(scope, "bytes4", depth)}, ${any()})`,
    () =>
      `abi.encodeWithSignature(${pick(
        () => '"f()"',
        () => `string(${data()})`,
      )()}, ${any()})`,
    () => `abi.encodeCall(this.repeat, (${data()}, ${list()}))`,
    () => `abi.encodeCall(${value(scope, HOOK, depth)}, (${n()}))`,
    () => `bytes.concat(${data()}, ${value(scope, "bytes4", depth)})`,
    () => `bytes(string.concat(string(${data()}), "ab"))`,
    () => `this.repeat(${data()}, ${list()})`,
    () => pick('bytes("some text")', "address(4).code", "bytes(type(Root).name)"),
  )();
}

/** There is always one in memory. Elsewhere there may be none to be had. */
export function reference(scope: Scope, type: string, location: "memory", depth: number): string;
export function reference(scope: Scope, type: string, location: Location, depth: number): string | undefined;
export function reference(scope: Scope, type: string, location: Location, depth: number): string | undefined {
  const inner = Math.max(depth - 1, 0);
  const existing = (where?: Location) => {
    const place = scope.place((each) => each.type === type && each.location === (where ?? each.location));
    return place && textOf(scope, place, inner);
  };
  const isMessage = type === "bytes" && location === "calldata";
  const own = () => existing(location) ?? (isMessage ? "msg.data" : undefined);
  if (location !== "memory" && !own()) return undefined;
  const isDeep = Number(depth > 0);
  const isSliceable = location === "calldata" && ["bytes", "uint256[]", "uint8[]"].includes(type);
  const isDecodable = location === "memory" && (suitsCoderV1(type) || !scope.unit.usesCoderV1);
  return scope.random.derive([
    [8, own],
    [isDeep, () => own() && `(${value(scope, "bool", inner)} ? ${own()} : ${own()})`],
    [isDeep, () => procedure(scope, [{ type, location }], inner)],
    [
      isSliceable ? 3 * isDeep : 0,
      () => `${own()}[${bit(scope, inner)}:${scope.random.chance(50) ? `1 + (${bit(scope, inner)})` : ""}]`,
    ],
    [location === "memory" ? 1 + 7 * isDeep : 0, () => allocation(scope, type, inner)],
    [location === "memory" ? 3 * isDeep : 0, existing],
    [isDecodable ? isDeep : 0, () => existing() && `abi.decode(abi.encode(${existing()}), (${type}))`],
  ]);
}
