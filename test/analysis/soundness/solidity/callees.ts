import { anything, argumentList, value } from "./expressions.js";
import { modifiers } from "./modifiers.js";
import { probeOf } from "./probes.js";
import { reference } from "./references.js";
import { declared, type Home, Scope, slotsOf, type Variable } from "./scope.js";
import { statements } from "./statements.js";

/** Functions, made as they are called. Each is reached by one of the routes that Solidity has. */

interface Callee {
  parameters: Variable[];
  results: Variable[];
  /** Makes the statements. It is asked again for an override. */
  body: (home: Home) => string;
  /** The strictest that the body allows. */
  mutability?: string;
  /** The weight of making it private. All other routes weigh about 30. */
  privacy?: number;
  /** The weight of making it virtual, which hides its body from its callers. */
  secrecy?: number;
}

type Call = (args: string[]) => string;

const list = (variables: Variable[]) => variables.map(declared).join(", ");
const namesOf = (variables: Variable[]) => variables.map(({ name }) => name);
const returnsOf = (results: Variable[]) => (results.length > 0 ? ` returns (${list(results)})` : "");
const unnamed = (variables: Variable[]) => variables.map((variable) => ({ ...variable, name: "" }));

/** Declares a function, and gives the way to call it. */
export function declareCallee(caller: Scope, callee: Callee, modifierChance = 15): Call {
  const { unit, random } = caller;
  const { parameters, results, body, mutability: strictest = "", privacy = 4, secrecy = 8 } = callee;
  const name = unit.name("f");
  const header = new Scope(unit, { ...caller.theme, touches: 0 }, "Side", 0).nested({ variables: parameters });
  // A modifier that skips the body would leave such a result unassigned.
  const isModifiable = results.every(({ location }) => !location || location === "memory");
  const invoked = isModifiable && random.chance(modifierChance) ? modifiers(header) : "";
  const mutability = invoked || random.chance(25) ? "" : strictest;
  const declare = (home: Home, keywords: string, code = body(home), as = name) => {
    const signature = `function ${as}(${list(parameters)}) ${keywords}${returnsOf(results)}`.replace(/ +/g, " ");
    unit.members[home].push(`${signature} {\n${code}\n}`);
  };
  const direct =
    (prefix = "", as = name): Call =>
    (args) =>
      `${prefix}${as}(${argumentList(caller, namesOf(parameters), args)})`;
  const forward = (target: string) =>
    `${results.length > 0 ? "return " : ""}${target}(${namesOf(parameters).join(", ")});`;
  const plain = (keywords = "internal") => declare("Root", `${keywords} ${mutability} ${invoked}`);
  const counter = parameters.findLast(({ type }) => type === "uint256");
  const isStateless = mutability === "pure" && parameters[0]?.location !== "storage";

  return random.derive<Call>([
    [10, () => (plain(), direct())],
    [caller.home === "Root" ? 3 : 0, () => (plain(), direct("Root."))],
    [
      caller.home === "Root" || caller.home === "Middle" ? privacy : 0,
      () => (declare(caller.home, `private ${mutability} ${invoked}`), direct()),
    ],
    [isStateless ? 2 : 0, () => (declare("free", "pure"), direct())],
    [
      isStateless ? 3 : 0,
      () => {
        declare("library", "internal pure");
        const canAttach = parameters[0]?.location === "memory";
        return canAttach ? ([first, ...rest]) => `${first}.${name}(${rest.join(", ")})` : direct("Tools.");
      },
    ],
    [
      secrecy,
      () => {
        plain("internal virtual");
        const override = random.pick("none", "Main", "Side");
        if (override === "Main") declare("Main", `internal override ${mutability}`);
        if (override === "Side") {
          declare("Side", `internal virtual override ${mutability}`);
          declare("Main", `internal override(Root, Side) ${mutability}`, forward(`super.${name}`));
        }
        return direct(random.pick("", "", "Root.", caller.home === "Middle" ? "super." : ""));
      },
    ],
    [2, () => (plain(), (args) => `(msg.data.length > 0 ? ${name} : ${name})(${args.join(", ")})`)],
    [
      counter && isModifiable ? 2 : 0,
      () => {
        const smaller = namesOf(parameters).map((each) => (each === counter!.name ? `${each} / 16` : each));
        const recursion = `if (${counter!.name} > 1 && ${counter!.name} < 999) ${name}(${smaller.join(", ")});`;
        const parts = random.shuffled([body("Root"), recursion]);
        // A body that has probes starts with one.
        declare(
          "Root",
          `internal ${mutability} ${invoked}`,
          (strictest ? parts : [body("Root"), recursion]).join("\n"),
        );
        return direct();
      },
    ],
    // A cast in assembly lets a function do more than its mutability says.
    [
      strictest === "pure" ? 0 : 8,
      () => {
        plain();
        const [front, claimed] = [unit.name("f"), random.pick("view", "pure")];
        const type = (keyword: string) =>
          `function(${list(unnamed(parameters))}) internal ${keyword}${returnsOf(unnamed(results))}`;
        const cast = `${type("")} real = ${name};\n${type(claimed)} meek;\nassembly { meek := real }\n${forward("meek")}`;
        declare("Root", `internal ${claimed} ${random.pick("", "virtual", "virtual")}`, cast, front);
        return direct("", front);
      },
    ],
  ]);
}

/** A callee that reads or changes the theme's cell. Gives its call, for an argument. */
export function accessor(scope: Scope, writes: boolean) {
  const { holder, reads, writes: stores, mutability } = scope.theme.cell;
  const { pick } = scope.random;
  // Its call is used again by callees, so it must be in reach of them all.
  const call = declareCallee(
    scope.nested({ home: "Side" }),
    {
      parameters: [...(holder ? [holder] : []), { name: "n", type: "uint256" }],
      results: [{ name: "r", type: "uint256" }],
      mutability: mutability[Number(writes)],
      body: () => (writes ? `${pick("r = 1;", "r = n;", pick(...reads))}\n${pick(...stores)}` : pick(...reads)),
    },
    5,
  );
  return (argument: string) => call([...(holder ? [holder.name] : []), argument]);
}

/** The call of a new function whose body comes from the grammar. Its parameters are like the caller's variables. */
export function procedure(scope: Scope, types: Omit<Variable, "name">[], depth: number, length = 1) {
  const { unit, theme, random } = scope;
  if (scope.calls === 0) return undefined;
  const results = types.map(({ type, location }) => scope.fresh(type, location));
  const { holder } = theme.cell;
  const others = random.shuffled(scope.variables.filter((each) => each !== holder));
  const borrowed = results.filter(({ location }) => location && location !== "memory");
  const parameters = [
    ...(holder && scope.variables.includes(holder) ? [holder] : []),
    ...[...borrowed, ...others.slice(0, others.some((each) => slotsOf(each) > 1) ? 1 : random.pick(1, 2))].map(
      ({ type, location }) => scope.fresh(type, location),
    ),
  ];
  const args = parameters.map((each) => (each === holder ? each.name : anything(scope, each, depth)));
  if (args.includes(undefined)) return undefined;

  const body = (home: Home) => {
    const inner = new Scope(unit, theme, home, scope.calls - 1);
    inner.variables = [...parameters];
    const opening = [probeOf(inner, parameters)];
    for (const { name, type, location } of borrowed) opening.push(`${name} = ${reference(inner, type, location!, 0)};`);
    inner.variables.push(...results);
    inner.result = results.length === 1 ? results[0] : undefined;
    if (results.some(({ location }) => !location)) opening.push(probeOf(inner, results));
    const code = statements(inner, length, 1);
    const values = results.map((result) =>
      result.location ? anything(inner, result, 1) : value(inner, result.type, 1),
    );
    const ending = results.length > 0 && random.chance(70) ? [`return (${values.join(", ")});`] : [];
    return [...opening, code, ...ending].join("\n");
  };
  return declareCallee(scope, { parameters, results, body }, 35)(args as string[]);
}

/** What a raw accessor does with an offset `n` and `bytes` named `data`, without a check of its own. */
const TRUSTING = [
  "mstore(n, not(0))",
  "mstore(shr(3, n), not(0))",
  "mstore(add(mload(0x40), n), 1)",
  "mstore8(add(add(data, 0x20), n), 1)",
  "mstore(add(add(data, 0x20), n), 1)",
  "r := keccak256(add(data, 0x20), n)",
  "mstore(data, n)",
];

/** Calls of a function that is safe only for some arguments, so that its proof rests on what its callers pass. */
export function trustingCalls(scope: Scope, depth: number) {
  const { pick } = scope.random;
  const access = pick(...TRUSTING);
  const type = pick("uint256", "uint256", ...scope.theme.values.filter((each) => each.startsWith("uint")));
  const data: Variable[] = access.includes("data") ? [{ name: "data", type: "bytes", location: "memory" }] : [];
  const call = declareCallee(scope, {
    parameters: [...data, { name: "n", type }],
    results: [{ name: "r", type: "uint256" }],
    mutability: "pure",
    privacy: 60,
    body: () => `assembly { ${access} }`,
  });
  const bytes = () =>
    pick(
      () => `new bytes(${pick(32, 64)})`,
      () => reference(scope, "bytes", "memory", depth),
    )();
  const offset = () => `${value(scope, type, depth)}${pick("", " % 32", " & 1", " % 33")}`;
  return { harmless: call([...data.map(() => "new bytes(32)"), "0"]), any: call([...data.map(bytes), offset()]) };
}
