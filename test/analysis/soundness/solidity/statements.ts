import type { Production } from "../random.js";
import { assemblyStatements, look, plant, probeOf, soil } from "./assembly.js";
import { declareCallee, procedure, trustingCalls } from "./callees.js";
import {
  allocation,
  anything,
  argumentList,
  bytesAnywhere,
  comparison,
  number,
  ofCode,
  textOf,
  value,
} from "./expressions.js";
import { declared, type Location, type Scope, slotsOf, type Variable } from "./scope.js";
import { HOOK, isDynamic, SIGNED, UNSIGNED } from "./types.js";

/** Statements, one a line, so that a program can be shrunk. Probes show what each has done. */

const depthOf = ({ random }: Scope) => random.pick(1, 1, 2);

export function newVariable(
  scope: Scope,
  locations: Location[] = ["memory", "memory", "calldata", "storage"],
): Variable {
  const { pick, chance } = scope.random;
  const { values, references } = scope.theme;
  return chance(65) ? scope.fresh(pick("uint256", ...values)) : scope.fresh(pick(...references), pick(...locations));
}

export function declaration(scope: Scope, variable = newVariable(scope), depth = depthOf(scope)) {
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

function lookAtCell(scope: Scope) {
  const { holder, reads } = scope.theme.cell;
  if (holder && !scope.variables.includes(holder)) return undefined;
  scope.theme.isTouched = false;
  const seen = scope.fresh("uint256");
  return `{\n${declared(seen)};\n${reads[0]!.replace(/\br\b/, seen.name)}\n${probeOf(scope, [seen])}\n}`;
}

function lookAgain(scope: Scope) {
  const { pick, chance } = scope.random;
  const place = scope.place(({ isLocal, location }) => !isLocal && !location);
  if (place && (scope.reads.length < 2 || chance(25)))
    scope.reads.push({ text: textOf(scope, place, 0), type: place.type });
  const read = pick(...scope.reads);
  return read && look(scope, read.type, read.text);
}

function assignments(scope: Scope): Production[] {
  const { pick, chance } = scope.random;
  const writable = (isWanted = (_: { type: string; location?: Location }) => true) =>
    scope.place(
      (place) =>
        place.isWritable && isWanted(place) && !(place.location === "storage" && /Cursor\[|bytes\[/.test(place.type)),
    );
  /** A target with a value for it. Storage that is no local pointer takes a copy. */
  const pair = (depth: number, place = writable()) => {
    const location = place?.location === "storage" && !place.isLocal ? "memory" : place?.location;
    const source = place && anything(scope, { type: place.type, location }, depth);
    return source ? { target: textOf(scope, place, depth), source } : undefined;
  };
  return [
    [
      14,
      () => {
        const assignment = pair(depthOf(scope));
        return assignment && `${assignment.target} = ${assignment.source};`;
      },
    ],
    [
      5,
      () => {
        const place = writable(({ type }) => [...UNSIGNED, ...SIGNED].includes(type));
        if (!place) return undefined;
        const operator = pick("+=", "+=", "-=", "*=", "|=", "&=", "^=", ">>=", "<<=", "%=");
        const operand = () =>
          operator.length > 2 ? number(scope, 0) : `${value(scope, place.type, 1)}${operator === "%=" ? " | 1" : ""}`;
        return `${textOf(scope, place, 1)}${chance(25) ? pick("++", "--") : ` ${operator} ${operand()}`};`;
      },
    ],
    [
      5,
      () => {
        const [first, second] = [pair(pick(0, 1)), pair(pick(0, 1))];
        return first && second && `(${first.target}, ${second.target}) = (${first.source}, ${second.source});`;
      },
    ],
    [
      2,
      () => {
        const place = scope.place(
          ({ type, isWritable, isLocal, location }) =>
            isWritable && type !== "Index" && (!isLocal || (location ?? "memory") === "memory"),
        );
        return place && `delete ${textOf(scope, place, 1)};`;
      },
    ],
    [
      3,
      () => {
        const place = scope.place(({ type, location }) => location === "storage" && isDynamic(type));
        if (!place) return undefined;
        const element = place.type === "bytes" ? "bytes1" : place.type.slice(0, -2);
        const call = pick(
          () => `push(${value(scope, element, 1)})`,
          () => `push() = ${value(scope, element, 1)}`,
          () => "pop()",
        );
        return `${textOf(scope, place, 1)}.${call()};`;
      },
    ],
  ];
}

/** A test that the analysis can learn from, made in place or by a callee. */
function guard(scope: Scope) {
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
function trusting(scope: Scope) {
  const { pick } = scope.random;
  const { harmless, any } = trustingCalls(scope, pick(0, 1));
  const sibling = pick(
    () => pick("abort()", "halt()"),
    () => number(scope, 1),
  )();
  return `${harmless};\nif (${comparison(scope, 0)}) ${pick(any, `${sibling} + ${any}`, `${any} + ${sibling}`)};`;
}

function calls(scope: Scope): Production[] {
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
    [5, () => procedure(scope, [], pick(0, 1), 2)?.concat(";")],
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

function compound(scope: Scope, depth: number): Production[] {
  const { pick } = scope.random;
  const body = (change: Partial<Scope> = {}, variables: Variable[] = []) => {
    const inner = scope.nested(change);
    inner.variables.push(...variables);
    const opening = variables.length > 0 ? `${probeOf(inner, variables)}\n` : "";
    return `{\n${opening}${statements(inner, pick(1, 1, 2), depth - 1)}\n}`;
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
    [7, () => scope.hasRoom() && loop()],
    [5, () => !scope.isUnchecked && `unchecked ${body({ isUnchecked: true })}`],
    [2, () => scope.hasRoom(2) && attempt()],
  ];
}

function jump(scope: Scope) {
  const result = scope.result && anything(scope, scope.result, 1);
  if (!scope.isInLoop) return result && `if (${comparison(scope, 0)}) return ${result};`;
  return `if (${comparison(scope, 0)}) ${scope.random.pick("break", "continue")};`;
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
    [20, () => unpacking(scope)],
    [8, () => guard(scope)],
    // Where memory is watched, the statements that use it matter most.
    [plants > 50 ? 70 : 4, () => `${allocation(scope, pick("bytes", "bytes", "bytes", ...references), pick(0, 1))};`],
    [
      plants > 50 ? 15 : 1,
      () => `${pick("keccak256", "keccak256", "sha256", "ripemd160", "bytes4")}(${bytesAnywhere(scope, 0)});`,
    ],
    [plants > 50 ? 8 : 0, () => look(scope, "uint256", ofCode(scope))],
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
