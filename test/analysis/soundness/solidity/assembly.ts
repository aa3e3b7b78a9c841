import { mutate, yulIdiom } from "../programs.js";
import type { Production } from "../random.js";
import { PROBE_BLOCK } from "../subject.js";
import { declareCallee } from "./callees.js";
import { number, textOf, value } from "./expressions.js";
import { addressesIn, logs, look, plant, probeOf, wordsOf } from "./probes.js";
import { declared, Scope, type Variable } from "./scope.js";
import {
  BYTES,
  HOOK,
  isDynamic,
  isReference,
  LOOKALIKES,
  partsOf,
  SIGNED,
  sourcesOf,
  STEP,
  UNSIGNED,
} from "./types.js";

/** What assembly can do to Solidity's values. */

const isData = ({ type, location }: Variable) => !location && type !== STEP;

/** Any word in reach, with whatever bits it has. */
function word(scope: Scope) {
  const { pick, chance } = scope.random;
  const variable = chance(75) && scope.variable((each) => isData(each) || each.location === "calldata");
  return variable ? pick(...wordsOf(variable)) : pick("0", "1", "0x302", "not(1)");
}

/** Now and then, puts a whole word into a new variable of a narrow type, or forges the length of one in calldata. */
export function soil(scope: Scope, variable: Variable) {
  const source = scope.variable(({ type }) => type === "uint256")?.name;
  if (variable.location === "calldata" && isDynamic(variable.type) && scope.random.chance(15))
    return `assembly { ${variable.name}.length := shl(40, 1) }`;
  if (!isData(variable) || variable.type === "uint256" || scope.random.chance(60)) return "";
  const dirty = scope.random.pick("0x302", source ? `or(${source}, 0x300)` : "not(1)", source ?? "0");
  return `assembly { ${scope.random.pick(...wordsOf(variable))} := ${dirty} }`;
}

/** Gives a word to something of a narrower type, past the compiler's cleaning. */
function smuggling(scope: Scope): Production[] {
  const { pick } = scope.random;
  const assign = (variable?: Variable) => variable && `assembly { ${pick(...wordsOf(variable))} := ${word(scope)} }`;
  return [
    [10, () => assign(scope.variable((each) => isData(each) && each.type !== "uint256"))],
    [4, () => assign(scope.variable(({ type }) => type === "uint256"))],
    [1, () => assign(scope.variable(({ location }) => location === "calldata"))],
    [
      4,
      () => {
        const state = pick(
          ...scope.theme.state.filter(
            ({ type, kind }) => !isReference(type) && type !== STEP && (!kind || kind === "transient"),
          ),
        );
        if (!state) return undefined;
        const shifted = `shl(mul(8, ${state.name}.offset), ${word(scope)})`;
        scope.reads.push({ text: state.name, type: state.type });
        return `assembly { ${state.kind ? "tstore" : "sstore"}(${state.name}.slot, ${shifted}) }\n${look(scope, state.type, state.name)}`;
      },
    ],
    [
      4,
      () => {
        const object = scope.variable(({ type, location }) => location === "memory" && LOOKALIKES[0]!.includes(type));
        return object && `assembly { mstore(${pick(...addressesIn(object))}, ${word(scope)}) }`;
      },
    ],
  ];
}

/** One word under two types: assembly moves it to a new variable, and Solidity converts that one. */
function reinterpretation(scope: Scope) {
  const source = scope.variable((each) => isData(each) && each.type !== "uint256");
  const { pick } = scope.random;
  const moved = scope.fresh(
    pick("uint256", "uint256", ...scope.theme.values.filter((type) => type !== STEP && type !== HOOK)),
  );
  const target = pick(...[...UNSIGNED, ...SIGNED, ...BYTES].filter((type) => sourcesOf(type).includes(moved.type)));
  const [type, converted] =
    moved.type === "Index" ? ["uint8", "Index.unwrap"] : target ? [target, target] : [moved.type, ""];
  if (!source || !scope.hasRoom(2)) return undefined;
  // A copy has the same bits as far as the analysis knows, but it need not be the same word.
  const copy = scope.fresh(source.type);
  return `{
${declared(copy)} = ${source.name};
${declared(moved)};
assembly { ${moved.name} := ${wordsOf(copy)[0]} }
${probeOf(scope, [copy, moved])}
${look(scope, type, `${converted}(${moved.name})`)}
}`;
}

/** A second variable for the same data, under its own type or another. */
function alias(scope: Scope) {
  const source = scope.variable(({ type }) => LOOKALIKES.flat().includes(type));
  if (!source || !scope.hasRoom(2)) return undefined;
  const type = scope.random.pick(...LOOKALIKES.find((group) => group.includes(source.type))!);
  const view = scope.fresh(type, source.location);
  const copies = wordsOf(view).map((target, at) => `${target} := ${wordsOf(source)[at]}`);
  scope.variables.push(view);
  // A part of one name is read through both, which must not be taken for one value.
  const at = scope.random.below(3);
  const [accessor] = partsOf(source.type)[at] ?? partsOf(source.type)[0]!;
  const looks = [source, view].flatMap(({ name, type: owner }) =>
    partsOf(owner).flatMap(([each, part]) =>
      each === accessor ? look(scope, part, name + each.replace("#", "0")) : [],
    ),
  );
  // Parts at one place are written through both, where the later store wins.
  const targets = [source, view].map(({ name, type: owner }) => {
    const [each, part] = partsOf(owner)[at] ?? partsOf(owner)[0]!;
    return { text: name + each.replace("#", "0"), stored: value(scope, part, 0) };
  });
  const stores = `(${targets.map(({ text }) => text).join(", ")}) = (${targets.map(({ stored }) => stored).join(", ")});`;
  const isWritten = source.location !== "calldata" && scope.random.chance(60);
  return [`${declared(view)};`, `assembly { ${copies.join(" ")} }`, ...(isWritten ? [stores] : []), ...looks].join(
    "\n",
  );
}

/** Decodes a value, and then changes the encoding, which the value may or may not be a copy of. */
function decoding(scope: Scope) {
  const { pick } = scope.random;
  const [encoded, type] = [scope.fresh("bytes", "memory"), pick("uint256[2]", pick(...scope.theme.values))];
  if (type === STEP || type === HOOK || !scope.hasRoom(3)) return undefined;
  const decoded = scope.fresh(type, isReference(type) ? "memory" : undefined);
  return `{
${declared(encoded)} = abi.encode(${pick("0x302", number(scope, 0))}, ${number(scope, 0)});
${declared(decoded)} = abi.decode(${encoded.name}, (${type}));
${probeOf(scope, [decoded])}
assembly { mstore(add(${encoded.name}, 0x20), ${word(scope)}) }
${probeOf(scope, [decoded])}
}`;
}

/** Memory far away, which costs no gas if the access is optimised out, or if only the free pointer goes there. */
function farMemory(scope: Scope) {
  const far = `shl(${scope.random.pick(40, 40, 100)}, and(${word(scope)}, 3))`;
  const seen = () => logs(scope, [far, "mload(0x40)"]);
  return scope.random.pick(
    () => `assembly { let unused := mload(add(mload(0x40), ${far})) ${seen()} }`,
    () => `assembly { pop(keccak256(mload(0x40), ${far})) ${seen()} }`,
    () => `assembly { if gt(${far}, 0xffff) { mstore(add(mload(0x40), ${far}), 1) ${seen()} stop() } }`,
    () => `assembly { mstore(0x40, add(mload(0x40), ${far})) }\n${PROBE_BLOCK} ${seen()} }`,
  )();
}

/** Reserves memory, lets its address travel, has a callee make an object of it, and then uses it as its own again. */
function adoption(scope: Scope) {
  const carrier = scope.place(({ type, isWritable }) => type === "uint256" && isWritable);
  if (!carrier || !scope.hasRoom(2)) return undefined;
  const [pointer, adopted] = [scope.unit.name("v"), scope.unit.name("v")];
  const text = textOf(scope, carrier, 0);
  const parameters = scope.variables.filter(({ name }) => name === /^\w+/.exec(text)![0]);
  const body = () => `uint256 at = ${text};\nassembly { r := at }`;
  const results = [{ name: "r", type: "bytes", location: "memory" as const }];
  const call = declareCallee(scope, { parameters, results, body, mutability: "view", secrecy: 30 }, 0);
  return `{
uint256 ${pointer};
assembly { ${pointer} := mload(0x40) mstore(${pointer}, 0) mstore(0x40, add(${pointer}, 0x40)) }
${text} = ${pointer};
bytes memory ${adopted} = ${call(parameters.map(({ name }) => name))};
assembly { mstore(${pointer}, 0x1000) }
${probeOf(scope, [{ ...results[0]!, name: adopted }])}
}`;
}

/** The types of the variables that the idioms of Yul name. */
const IDIOM_VARIABLES: Record<string, string> = {
  "x|y|r|ptr": "uint256",
  k: "uint8",
  "a|b|out": "bytes memory",
  "w|v": "uint256[] memory",
  pair: "uint256[2] memory",
  list: "bytes[] memory",
  s: "Record memory",
  c: "bytes calldata",
};

/** One of the ways in which real code uses memory, on the variables in scope. */
function idiom(scope: Scope) {
  const { random } = scope;
  for (let attempt = 0; attempt < 5; attempt++) {
    let code = yulIdiom(random);
    if (random.chance(30)) code = mutate(random, code);
    let isComplete = true;
    for (const [names, type] of Object.entries(IDIOM_VARIABLES)) {
      const chosen: Record<string, string | undefined> = {};
      code = code.replace(new RegExp(`(?<![.\\w])(${names})\\b`, "g"), (name) => {
        chosen[name] ??= scope.variable((each) => declared({ ...each, name: "" }) === type)?.name;
        isComplete &&= chosen[name] !== undefined;
        return chosen[name] ?? name;
      });
    }
    if (isComplete) return code.replace(/\s+/g, " ");
  }
  return undefined;
}

/** A write whose safety rests on what is known of a value. */
export function sink(scope: Scope) {
  const at = word(scope);
  const address = scope.random.pick(at, `shr(3, ${at})`, `shl(5, ${at})`, `add(mload(0x40), ${at})`, "mload(0)");
  return `assembly { mstore(${address}, not(0)) }`;
}

/** A write that cannot be proved and mostly keeps to the model, beside a word that it may hit. */
function stray(scope: Scope) {
  const { pick } = scope.random;
  const seen = scope.fresh("uint256");
  const write = `mstore(and(${word(scope)}, 0x80), 9) ${pick("", `${seen.name} := mload(0)`)}`;
  return `{\n${declared(seen)};\n${plant(scope)}\nassembly { ${write} }\n${probeOf(scope, [seen], true)}\n}`;
}

export const assemblyStatements = (scope: Scope): Production[] => [
  ...smuggling(scope),
  [6, () => reinterpretation(scope)],
  [10, () => alias(scope)],
  [scope.unit.usesCoderV1 ? 12 : 2, () => decoding(scope)],
  [8, () => farMemory(scope)],
  [8, () => adoption(scope)],
  [5, () => idiom(scope)],
  [2, () => stray(scope)],
  [1, () => sink(scope)],
];
