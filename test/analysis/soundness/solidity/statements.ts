import type { Production } from "../random.js";
import { assemblyStatements, soil } from "./assembly.js";
import { assignments } from "./assignments.js";
import { calls, guard, trusting } from "./calls.js";
import { compound, jump } from "./control.js";
import { anything, depthOf, ofCode, textOf, touch } from "./expressions.js";
import { look, lookAgain, lookAtCell, plant, probeOf } from "./probes.js";
import { allocation, bytesAnywhere } from "./references.js";
import { declared, type Location, Scope, slotsOf, type Variable } from "./scope.js";
import { BYTES, isReference, SIGNED, sourcesOf, UNSIGNED } from "./types.js";

/** Statements, one a line, so that a program can be shrunk. Probes show what each has done. */

export function newVariable(
  scope: Scope,
  locations: Location[] = ["memory", "memory", "calldata", "storage"],
): Variable {
  const { pick, chance } = scope.random;
  const { values, references } = scope.theme;
  return chance(65) ? scope.fresh(pick("uint256", ...values)) : scope.fresh(pick(...references), pick(...locations));
}

function declaration(scope: Scope, variable = newVariable(scope), depth = depthOf(scope)) {
  if (!scope.hasRoom(slotsOf(variable))) return undefined;
  const hasDefault = (variable.location ?? "memory") === "memory" && scope.random.chance(10);
  const initial = hasDefault ? "" : anything(scope, variable, depth);
  if (initial === undefined) return undefined;
  scope.variables.push(variable);
  return [`${declared(variable)}${initial && ` = ${initial}`};`, soil(scope, variable)].filter(Boolean).join("\n");
}

/** Names a part of some data where it is. */
function unpacking(scope: Scope) {
  const place = scope.place(({ isLocal, location, text }) => !isLocal && location !== undefined && /^v\d/.test(text));
  if (!place || !scope.hasRoom(2)) return undefined;
  const [variable, text] = [scope.fresh(place.type, place.location), textOf(scope, place, 0)];
  scope.variables.push(variable);
  return `${declared(variable)} = ${text};`;
}

function lookAtState(scope: Scope) {
  const state = scope.random.pick(...scope.theme.state.filter(({ type }) => !isReference(type)));
  return state && look(scope, state.type, state.name);
}

/** A conversion that the compiler could work out, and that drops bits. */
function cutConstant(scope: Scope) {
  const type = scope.random.pick(...UNSIGNED, ...SIGNED, ...BYTES);
  const source = scope.random.pick(...sourcesOf(type).filter((each) => each !== "Mode" && each !== "address"));
  return look(scope, type, `${type}(~${source}(${BYTES.includes(source) ? '"a"' : scope.random.below(9)}))`);
}

/** An operator whose operands both use the theme's cell. */
function interference(scope: Scope) {
  const [left, right] = [touch(scope), touch(scope)];
  return left && right && look(scope, "uint256", `${left} ${scope.random.pick("+", "^", "*", "<<")} ${right}`);
}

function statement(scope: Scope, depth: number) {
  const { pick } = scope.random;
  const { values, references, touches, plants } = scope.theme;
  const type = touches > 50 ? pick("uint256", "uint256", "bool") : pick("uint256", ...values, ...values);
  // Where operands have effects, the statements that have several operands matter most.
  const rarer = ([weight, make]: Production): Production => [touches > 50 ? Math.ceil(weight / 4) : weight, make];
  return scope.random.derive([
    [14, () => declaration(scope)],
    [16, () => look(scope, type, anything(scope, { type }, depthOf(scope))!)],
    [35, () => unpacking(scope)],
    [12, () => guard(scope)],
    [10, () => lookAtState(scope)],
    [5, () => cutConstant(scope)],
    [touches > 50 ? 40 : 0, () => interference(scope)],
    // Where memory is watched, the statements that use it matter most.
    [plants > 50 ? 220 : 4, () => `${allocation(scope, pick("bytes", "bytes", "bytes", ...references), pick(0, 1))};`],
    [
      plants > 50 ? 60 : 1,
      () => `${pick("keccak256", "keccak256", "sha256", "ripemd160", "bytes4")}(${bytesAnywhere(scope, 0)});`,
    ],
    [plants > 50 ? 20 : 0, () => look(scope, "uint256", ofCode(scope))],
    [6, () => trusting(scope)],
    [4, () => jump(scope)],
    ...assignments(scope),
    ...calls(scope),
    ...assemblyStatements(scope).map(rarer),
    ...(depth > 0 ? compound(scope, depth) : []),
  ]);
}

export function statements(scope: Scope, count: number, depth: number): string {
  const { chance } = scope.random;
  return scope.random
    .several(count, () => {
      const isPlanted = chance(scope.theme.plants);
      const before = [isPlanted && plant(scope), chance(15) && lookAgain(scope)];
      const { variables } = scope;
      const code = statement(scope, depth);
      const isNamed = ({ name }: Variable) => new RegExp(`\\b${name}\\b`).test(code.replace(/log\d.*/g, ""));
      const named = variables.filter((variable) => variable !== scope.theme.cell.holder && isNamed(variable));
      const after = [
        (named.length > 0 || isPlanted) && probeOf(scope, named.slice(-3), isPlanted),
        scope.theme.isTouched && lookAtCell(scope),
        chance(35) && lookAgain(scope),
      ];
      return [...before, code, ...after].filter(Boolean).join("\n");
    })
    .join("\n");
}
