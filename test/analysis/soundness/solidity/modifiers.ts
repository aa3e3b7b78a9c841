import { number } from "./expressions.js";
import { probeOf } from "./probes.js";
import { type Home, Scope } from "./scope.js";
import { statements } from "./statements.js";

/** A modifier may run the body once, never, twice or in a loop, and an override may do otherwise. */
function modifierBody(scope: Scope, limit: string) {
  const { pick, chance } = scope.random;
  const test = () => pick(`${limit} % 2 == 0`, `${limit} < 33`, "flag");
  const runs = pick(
    "_;",
    `require(${limit} < 33);\n_;`,
    `if (${test()}) _;`,
    `if (${test()}) return;\n_;`,
    "_;\n_;",
    "_;\n_;",
    `for (uint256 i; i < ${limit} % 3; i++) _;`,
  );
  const around = () => (chance(25) ? `${statements(scope.nested(), 1, 0)}\n` : "");
  const [opening, before, after] = [probeOf(scope, scope.variables), around(), around()];
  return `{\n${before || after ? `${opening}\n` : ""}${before}${runs}\n${after}}`;
}

/** Declares modifiers, and gives their invocations for a function whose parameters are in scope. */
export function modifiers(scope: Scope): string {
  const { unit, theme, random } = scope;
  const name = unit.name("guarded");
  const declare = (home: Home, keyword: string) => {
    const inner = new Scope(unit, theme, home, 0);
    inner.variables = [{ name: "limit", type: "uint256" }];
    unit.members[home].push(`modifier ${name}(uint256 limit) ${keyword} ${modifierBody(inner, "limit")}`);
  };
  const isVirtual = random.chance(50);
  declare("Root", isVirtual ? "virtual" : "");
  if (isVirtual && random.chance(60)) declare("Main", "override");
  // Braces in a header would be taken for the start of the body.
  const argument = () => [number(scope, 0)].map((text) => (text.includes("{") ? "1" : text));
  const invoke = () => `${name}(${argument()})`;
  return random.derive([
    [6, invoke],
    [1, () => `${invoke()} ${invoke()}`],
    [1, () => `${invoke()} ${modifiers(scope)}`],
  ]);
}
