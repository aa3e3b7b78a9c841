import type { Production } from "../random.js";
import { declareCallee, procedure, trustingCalls } from "./callees.js";
import { anything, argumentList, comparison, number, textOf, value } from "./expressions.js";
import { bytesAnywhere } from "./references.js";
import { declared, Scope, type Variable } from "./scope.js";
import { UNSIGNED } from "./types.js";

/** Statements that call: checks, events, callees and other accounts. */

/** A test that the analysis can learn from, made in place or by a callee. */
export function guard(scope: Scope) {
  const { pick, chance } = scope.random;
  const place = scope.place(({ type }) => UNSIGNED.includes(type));
  if (!place) return undefined;
  const text = textOf(scope, place, 0);
  const test = (operand: string) => `${operand} ${pick("< 33", "<= 2", "< 100", "!= 1")}`;
  if (!place.isLocal) scope.reads.push({ text, type: place.type });
  if (chance(50))
    return pick(`require(${test(text)});`, `assert(${test(text)});`, `if (!(${test(text)})) revert Refused(1, 2);`);
  const parameters = [{ name: "n", type: place.type }];
  const call = declareCallee(
    scope,
    { parameters, results: [], mutability: "pure", body: () => `require(${test("n")});` },
    60,
  );
  return `${call([text])};`;
}

/** A harmless call, and then one that may run before or after a check, a revert or the end of the transaction. */
export function trusting(scope: Scope) {
  const { pick } = scope.random;
  const { harmless, any } = trustingCalls(scope, pick(0, 1));
  const sibling = pick(
    () => pick("abort()", "halt()"),
    () => number(scope, 1),
  )();
  return `${harmless};\nif (${comparison(scope, 0)}) ${pick(any, `${sibling} + ${any}`, `${any} + ${sibling}`)};`;
}

export function calls(scope: Scope): Production[] {
  const { pick } = scope.random;
  const n = () => number(scope, pick(0, 0, 1));
  const data = () => bytesAnywhere(scope, 1);
  const named = (names: string[]) => argumentList(scope, names, names.map(n));
  const declareBoth = (variables: Variable[], source?: string) =>
    source && (scope.variables.push(...variables), `(${variables.map(declared).join(", ")}) = ${source};`);
  return [
    [5, () => `emit Moved(${named(["a", "b", "c", "d"])});`],
    [1, () => `emit Noted(${data()}, ${data()});`],
    [
      2,
      () =>
        `require(${comparison(scope, 0)} || ${n()} != 5, ${pick(
          () => `Refused(${named(["a", "b"])})`,
          () => `string(${data()})`,
        )()});`,
    ],
    [9, () => procedure(scope, [], pick(0, 1), 2)?.concat(";")],
    [
      5,
      () => {
        const parameters = ["a", "b"].map((name) => ({ name, type: "uint256" }));
        const call = declareCallee(scope, { parameters, results: [], mutability: "pure", body: () => "" }, 0);
        return `${call([n(), n()])};`;
      },
    ],
    [
      3,
      () => {
        const variables = [scope.fresh("uint256"), scope.fresh(pick(...scope.theme.values))];
        if (!scope.hasRoom(3)) return undefined;
        const tuple = () => `(${variables.map((variable) => anything(scope, variable, 1)).join(", ")})`;
        const choice = () =>
          `${comparison(scope, 0)} ? (${n()}, ${value(scope, variables[1]!.type, 0)}) : (${n()}, ${value(scope, variables[1]!.type, 0)})`;
        return declareBoth(variables, pick(tuple, choice, () => procedure(scope, variables, 0))());
      },
    ],
    [
      2,
      () => {
        const target = pick("address(4)", "address(2)", "address(this)");
        const call = pick(
          () => "staticcall",
          () => "delegatecall",
          () => `call{gas: ${n()} | 9000, value: ${n()} & 0}`,
        );
        return (
          scope.hasRoom(2) &&
          declareBoth([scope.fresh("bool"), scope.fresh("bytes", "memory")], `${target}.${call()}(${data()})`)
        );
      },
    ],
    [
      4,
      () =>
        pick(
          () => `payable(address(4)).${pick("send", "transfer")}(${n()} & 0);`,
          () => `named[${data()}] = ${n()};`,
          () => `this.echo{gas: ${n()}};`,
          () => `ecrecover(0, 27, bytes32(${n()}), bytes32(${n()}));`,
        )(),
    ],
  ];
}
