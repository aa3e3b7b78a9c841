import lt from "semver/functions/lt.js";
import type { Survey } from "./survey.js";
import { isFunction, nameOf, parametersOf, resultsOf, signatureOf, type Syntax } from "./syntax.js";
import type { Namer } from "./types.js";

/** The contract or library of a harness in which some functions run. */
export interface Host {
  readonly name: string;
  /** What must be added to the file to declare it. */
  readonly text: string;
  /** Undefined for a library, which is not deployed. */
  readonly constructorParameters: readonly Syntax[] | undefined;
}

export const freeFunctionsHost = "YulguardFree";

export const constructorOf = (contract: Syntax): Syntax | undefined =>
  contract.nodes?.find(({ kind }) => kind === "constructor");

/** The contract itself if it can be deployed, else an heir that adds what it lacks. */
export function hostFor(contract: Syntax | undefined, survey: Survey, namer: Namer): Host {
  if (contract === undefined) return { name: freeFunctionsHost, text: "", constructorParameters: undefined };
  const name = nameOf(contract);
  if (contract.contractKind === "library") return { name, text: "", constructorParameters: undefined };
  const { version } = survey.compilation.compiler;
  const own = constructorOf(contract);
  if (!contract.abstract && own?.visibility !== "internal") {
    return { name, text: "", constructorParameters: own ? parametersOf(own) : [] };
  }

  const lineage = survey.lineageOf(contract);
  const waiting = basesWithoutArguments(lineage);
  const parameters = waiting.flatMap(({ parameters }) => parameters);
  const local = ({ id }: Syntax): string => `yulguard_c${id}`;
  const heading = [
    `constructor(${parameters.map((each) => `${namer.variable(each)} ${local(each)}`).join(", ")})`,
    ...waiting.map(({ base, parameters }) => `${namer.declaration(base)}(${parameters.map(local).join(", ")})`),
    lt(version, "0.7.0") ? "public" : "",
  ];
  const members = [`${heading.join(" ")} {}`, ...unimplementedIn(lineage).map((node) => stubOf(node, namer))];
  const heir = `YulguardHeirOf${name}`;
  return {
    name: heir,
    text: `contract ${heir} is ${name} {\n${members.join("\n")}\n}`,
    constructorParameters: parameters,
  };
}

/** The functions and modifiers that are in force in a contract, given with its bases. */
export function inForceIn(lineage: readonly Syntax[]): Syntax[] {
  const members = lineage.flatMap(({ nodes = [] }) => nodes);
  const overridden = new Set(members.flatMap((node) => node.baseFunctions ?? node.baseModifiers ?? []));
  const callables = members.filter((node) => isFunction(node) || node.nodeType === "ModifierDefinition");
  const inForce = callables.filter(({ id, kind }) => !overridden.has(id) && kind !== "constructor");
  return [...new Map(inForce.toReversed().map((node) => [signatureOf(node), node])).values()].toReversed();
}

function unimplementedIn(lineage: readonly Syntax[]): Syntax[] {
  const getters = lineage.flatMap(({ nodes = [] }) => nodes.filter((node) => !isFunction(node)));
  const selectors = new Set(getters.flatMap(({ functionSelector }) => functionSelector ?? []));
  return inForceIn(lineage).filter(({ body, functionSelector = "" }) => !body && !selectors.has(functionSelector));
}

function basesWithoutArguments(lineage: readonly Syntax[]): { base: Syntax; parameters: readonly Syntax[] }[] {
  const supplied = new Set(
    lineage
      .flatMap((contract) => [...(contract.baseContracts ?? []), ...(constructorOf(contract)?.modifiers ?? [])])
      .filter((call) => call.arguments?.length)
      .map((call) => (call.baseName ?? call.modifierName)?.referencedDeclaration),
  );
  return lineage
    .map((base) => ({ base, parameters: parametersOf(constructorOf(base) ?? base) }))
    .filter(({ base, parameters }) => parameters.length > 0 && !supplied.has(base.id));
}

/** It does nothing and returns zeros, unless it would have to return a place. */
function stubOf(node: Syntax, namer: Namer): string {
  const list = (variables: readonly Syntax[]): string =>
    `(${variables.map((each) => namer.variable(each)).join(", ")})`;
  const parameters = list(parametersOf(node));
  if (!isFunction(node)) return `modifier ${nameOf(node)}${parameters} override { _; }`;
  const results = resultsOf(node);
  const needsPlace = results.some(
    ({ storageLocation }) => storageLocation === "storage" || storageLocation === "calldata",
  );
  return [
    `${node.name ? "function " : ""}${nameOf(node)}${parameters}`,
    node.visibility,
    node.stateMutability === "nonpayable" ? "" : node.stateMutability,
    "override",
    results.length > 0 ? `returns ${list(results)}` : "",
    needsPlace ? "{ revert(); }" : "{}",
  ].join(" ");
}
