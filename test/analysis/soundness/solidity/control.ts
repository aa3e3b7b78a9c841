import type { Production } from "../random.js";
import { anything, comparison, depthOf, number, value } from "./expressions.js";
import { probeOf } from "./probes.js";
import { declared, Scope, type Variable } from "./scope.js";
import { statements } from "./statements.js";
import { HOOK } from "./types.js";

/** Branches, loops, `try`, and the ways out of them. */

export function compound(scope: Scope, depth: number): Production[] {
  const { pick } = scope.random;
  const body = (change: Partial<Scope> = {}, variables: Variable[] = []) => {
    const inner = scope.nested(change);
    inner.variables.push(...variables);
    const opening = variables.length > 0 ? `${probeOf(inner, variables)}\n` : "";
    const carried = change.isInLoop && scope.variable(({ type }) => scope.theme.values.includes(type));
    const closing = carried ? `${carried.name} = ${value(scope, carried.type, 0)};\n` : "";
    return `{\n${opening}${statements(inner, pick(1, 1, 2), depth - 1)}\n${closing}}`;
  };
  const test = () => value(scope, "bool", depthOf(scope));
  const loop = () => {
    const i = scope.unit.name("i");
    const inner = scope.nested();
    inner.variables.push({ name: i, type: "uint256" });
    const [limit, code] = [
      pick(
        () => "2",
        () => `${number(scope, 0)} % 3`,
      )(),
      body({ isInLoop: true, variables: inner.variables }),
    ];
    return pick(
      `for (uint256 ${i}; ${i} < ${limit}; ${i}++) ${code}`,
      `for (uint256 ${i}; ${i} < ${limit}; ${i}++) ${code}`,
      `{\nuint256 ${i};\nwhile (${i}++ < ${limit}) ${code}\n}`,
      `{\nuint256 ${i};\ndo ${code} while (++${i} < ${limit});\n}`,
    );
  };
  const attempt = () => {
    const [result, reason] = [scope.fresh("uint256"), scope.fresh("bytes", "memory")];
    const target = pick(
      () => "this.refuse",
      () => value(scope, HOOK, 0),
    )();
    const clause = pick(
      () => `catch ${body()}`,
      () => `catch (${declared(reason)}) ${body({}, [reason])}`,
      () => `catch Error(string memory) ${body()} catch {\n}`,
    );
    return `try ${target}(${number(scope, 1)}) returns (${declared(result)}) ${body({}, [result])} ${clause()}`;
  };
  return [
    [6, () => `if (${test()}) ${body()}${scope.random.chance(40) ? ` else ${body()}` : ""}`],
    [20, () => scope.hasRoom() && loop()],
    [5, () => !scope.isUnchecked && `unchecked ${body({ isUnchecked: true })}`],
    [2, () => scope.hasRoom(2) && attempt()],
  ];
}

export function jump(scope: Scope) {
  const result = scope.result && anything(scope, scope.result, 1);
  if (!scope.isInLoop) return result && `if (${comparison(scope, 0)}) return ${result};`;
  return `if (${comparison(scope, 0)}) ${scope.random.pick("break", "continue")};`;
}
