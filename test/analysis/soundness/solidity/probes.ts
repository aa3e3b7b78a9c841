import { PROBE_BLOCK } from "../subject.js";
import { textOf } from "./expressions.js";
import { declared, Scope, type Variable } from "./scope.js";
import { HOOK, isDynamic, membersOf } from "./types.js";

/** Blocks that show values to the test. */

/** The stack words of a variable, as Yul names them. */
export function wordsOf({ name, type, location }: Variable) {
  if (type === HOOK) return [`${name}.address`, `${name}.selector`];
  if (location === "storage") return [`${name}.slot`];
  return location === "calldata" && isDynamic(type) ? [`${name}.offset`, `${name}.length`] : [name];
}

/** The addresses of the words that an object is sure to have. */
export function addressesIn({ name, type, location }: Variable) {
  const count = location !== "memory" ? 0 : (membersOf(type)?.length ?? (isDynamic(type) ? 1 : 2));
  return [name, `add(${name}, 0x20)`, `add(${name}, 0x40)`].slice(0, count);
}

export function logs({ unit }: Scope, values: string[]) {
  const groups = Array.from({ length: Math.ceil(values.length / 3) }, (_, at) => values.slice(3 * at, 3 * at + 3));
  return groups.map((group) => `log${group.length + 1}(0, 0, ${unit.number()}, ${group.join(", ")})`).join(" ");
}

const SURROUNDINGS = ["mload(0x40)", "add(mload(0), mload(0x20))", "mload(mload(0x40))", "returndatasize()"];

/** Shows variables, and the words of their objects. */
export function probeOf(scope: Scope, variables: Variable[], showsSurroundings = false) {
  const words = variables.flatMap((each) => [...wordsOf(each), ...addressesIn(each).map((at) => `mload(${at})`)]);
  const shown = [...words, ...(showsSurroundings ? SURROUNDINGS : [])];
  return `${PROBE_BLOCK} ${logs(scope, shown.length > 0 ? shown : ["0"])} }`;
}

/** Known words in scratch space and free memory, so that a use of them which the analysis overlooks shows. */
export const plant = (scope: Scope) =>
  `${PROBE_BLOCK} mstore(0, 0x111) mstore(0x20, 0x222) mstore(mload(0x40), 0x333) ${logs(scope, ["mload(0x40)", "returndatasize()"])} }`;

/** Puts a value into a variable that lives only to be shown. */
export function look(scope: Scope, type: string, text: string) {
  const seen = scope.fresh(type);
  return `{\n${declared(seen)} = ${text};\n${probeOf(scope, [seen])}\n}`;
}

export function lookAtCell(scope: Scope) {
  const { holder, reads } = scope.theme.cell;
  if (holder && !scope.variables.includes(holder)) return undefined;
  scope.theme.isTouched = false;
  const seen = scope.fresh("uint256");
  return `{\n${declared(seen)};\n${reads[0]!.replace(/\br\b/, seen.name)}\n${probeOf(scope, [seen])}\n}`;
}

export function lookAgain(scope: Scope) {
  const { pick, chance } = scope.random;
  const place = scope.place(({ isLocal, location }) => !isLocal && !location);
  if (place && (scope.reads.length < 2 || chance(25)))
    scope.reads.push({ text: textOf(scope, place, 0), type: place.type });
  const read = pick(...scope.reads);
  return read && look(scope, read.type, read.text);
}
