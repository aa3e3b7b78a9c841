import type { Random } from "../random.js";
import { sink, soil } from "./assembly.js";
import { CELLS } from "./cells.js";
import { modifiers } from "./modifiers.js";
import { lookAtCell, probeOf } from "./probes.js";
import { reference } from "./references.js";
import { declared, type Home, Scope, slotsOf, type Theme, Unit, type Variable } from "./scope.js";
import { newVariable, statements } from "./statements.js";
import {
  DECLARATIONS,
  isReference,
  partsOf,
  REFERENCES,
  SPECIAL,
  STATE,
  STEP,
  suitsCoderV1,
  TARGETS,
} from "./types.js";

/** A subject whose entries are Solidity from a grammar, with blocks among the statements. */

/** With this many more variables alive, only the IR generator can compile a function, by moving some to memory. */
const BALLAST = 18;

function newTheme(random: Random): Theme {
  const { pick } = random;
  const special = pick(...SPECIAL);
  const values = [
    special,
    special === "Index" ? "uint8" : pick(...SPECIAL),
    ...(special === "uint8" ? ["uint16"] : []),
  ];
  // Mostly one of them holds a value of the first type.
  const holders = REFERENCES.filter((type) => partsOf(type).some(([, part]) => part === special));
  const references = [pick(...holders, ...holders, pick(...REFERENCES)), pick(...REFERENCES)];
  const holds = (type: string): boolean =>
    [...values, ...references].includes(type) ||
    (isReference(type) && random.chance(30) && partsOf(type).some(([, part]) => holds(part)));
  const state = [pick(...STATE), ...random.shuffled(STATE.filter(({ type }) => holds(type))).slice(0, 3)];
  const [touches, plants] = pick([0, 5], [0, 5], [0, 100], [30, 20], [300, 5], [300, 5]);
  return { values, references, state, plants, cell: pick(...CELLS), touches, accessors: [] };
}

function parametersOf(scope: Scope) {
  const isAllowed = ({ type }: Variable) => type !== STEP && (!scope.unit.usesCoderV1 || suitsCoderV1(type));
  const parameters = [scope.fresh("uint256")];
  if (!scope.unit.usesCoderV1 && scope.random.chance(15))
    parameters.push(scope.fresh(scope.random.pick("bytes[]", "Record"), "calldata"));
  for (const each of scope.random.several(3, () => newVariable(scope, ["memory", "calldata", "calldata"])))
    if (isAllowed(each) && parameters.reduce((slots, other) => slots + slotsOf(other), slotsOf(each)) <= 5)
      parameters.push(each);
  return parameters;
}

function entry(unit: Unit, name: string, hasBallast: boolean) {
  const { random } = unit;
  const scope = new Scope(unit, newTheme(random), "Middle", 1);
  const { holder, setup } = scope.theme.cell;
  const parameters = parametersOf(scope);
  scope.variables = [...parameters];
  const invoked = random.chance(15) ? ` ${modifiers(scope)}` : "";

  const lines = [probeOf(scope, parameters)];
  lines.push(...parameters.map((each) => soil(scope, each)));
  const ballast = random.several(hasBallast ? BALLAST : 0, () => scope.fresh("uint256"));
  if (hasBallast) lines.push(...ballast.map((each) => `${declared(each)} = gasleft();`), probeOf(scope, ballast));
  if (holder && scope.theme.touches > 0) {
    const initial = holder.location === "storage" ? "cursor" : reference(scope, holder.type, "memory", 0);
    lines.push(`${declared(holder)} = ${initial};`, setup ?? "");
    scope.variables.push(holder);
  }
  lines.push((scope.theme.touches > 0 && lookAtCell(scope)) || "");
  lines.push(statements(scope, 4 + random.below(3), 1), random.chance(50) ? sink(scope) : "");
  if (hasBallast) lines.push(probeOf(scope, ballast));
  const header = `function ${name}(${parameters.map(declared).join(", ")}) ${random.pick("external", "external", "public")}`;
  unit.members.Middle.push(`${header}${invoked} {\n${lines.filter(Boolean).join("\n")}\n}`);
}

/** Only what the functions name is declared, since all of it must be compiled. */
function rootMembers(code: string) {
  const isNamed = (name: string, text: string) => new RegExp(`\\b${name}\\b`).test(text);
  const setups = STATE.filter(({ name, kind, setup }) => setup && kind !== "constant" && isNamed(name, code));
  const constructor = setups.map(({ setup }) => setup).join("\n");
  const targets = TARGETS.split("\n").filter((line) => isNamed(/ (\w+)/.exec(line)![1]!, `${code} ${constructor}`));
  const variables = STATE.filter((each) => each.kind !== "immutable" || setups.includes(each)).map(
    ({ name, type, kind = "", setup }) => `${type} ${kind} ${name}${kind === "constant" ? ` = ${setup}` : ""};`,
  );
  return [
    [...variables, "mapping(bytes => uint256) named;"].join(" ").replace(/ +/g, " "),
    `constructor() {\n${constructor}\n}`,
    ...targets,
  ];
}

function render({ members, usesCoderV1 }: Unit) {
  const body = (home: Home, more: string[] = []) => `{\n${[...more, ...members[home]].join("\n")}\n}`;
  return `pragma abicoder ${usesCoderV1 ? "v1" : "v2"};
${[DECLARATIONS, ...members.free].join("\n")}
library Tools ${body("library")}
using Tools for Cursor; using Tools for Record; using Tools for bytes; using Tools for uint256[]; using Tools for uint256[2];
contract Root ${body("Root", rootMembers(Object.values(members).join()))}
contract Side is Root ${body("Side")}
contract Middle is Root ${body("Middle")}
contract Main is Side, Middle ${body("Main")}`;
}

interface Options {
  entries: number;
  usesCoderV1?: boolean;
  hasBallast?: boolean;
}

export function generateSolidity(random: Random, { entries, usesCoderV1 = false, hasBallast = false }: Options) {
  const unit = new Unit(random, usesCoderV1);
  for (let id = 0; id < entries; id++) entry(unit, `run${id}`, hasBallast);
  return render(unit);
}
