import { plainBytes } from "../shape.js";
import type { Entry, Parameter, Refusal } from "../target.js";
import { constructorOf, type Host } from "./host.js";
import type { Route } from "./routes.js";
import type { Survey } from "./survey.js";
import { nameOf, parametersOf, resultsOf, type Syntax } from "./syntax.js";
import { parameterOf, Unrunnable } from "./types.js";
import { showsCalldata, wrapperName } from "./wrapper.js";

/** Why no harness can call a function, if its types show that. */
export function refusalOf(route: Route, survey: Survey): Refusal | undefined {
  try {
    entryOf(route, survey, {});
    return undefined;
  } catch (error) {
    if (error instanceof Unrunnable) return { reason: error.message };
    throw error;
  }
}

/** `selectors` are those of the compiled host, by signature. */
export function entryOf(
  { node, host, isInternal }: Route,
  survey: Survey,
  selectors: Readonly<Record<string, string>>,
): Entry {
  const common = {
    name: host?.contractKind === "library" ? `${nameOf(host)}.${nameOf(node)}` : nameOf(node),
    isPayable: node.stateMutability === "payable",
    isExposed: isInternal && survey.isExposed(node),
    span: survey.spanOf(node),
  };
  if (!node.name) {
    const message: Parameter = { name: "data", shape: plainBytes, place: "calldata" };
    return { ...common, way: "raw", selector: "", parameters: node.kind === "fallback" ? [message] : [], results: [] };
  }
  const parameters = parametersOf(node).map((each) => parameterOf(each, survey));
  const results = resultsOf(node).map((each) => parameterOf(each, survey));
  if (!isInternal) return { ...common, way: "external", selector: node.functionSelector ?? "", parameters, results };

  const prefix = `${wrapperName(node)}(`;
  const isCopied = ({ place }: Parameter): boolean =>
    place === "calldata" && !showsCalldata(survey.compilation.compiler.version);
  return {
    ...common,
    way: "internal",
    selector: Object.entries(selectors).find(([signature]) => signature.startsWith(prefix))?.[1] ?? "",
    parameters,
    results: results.map((each) => (isCopied(each) ? { ...each, place: "memory" } : each)),
  };
}

/** Undefined if there is nothing to deploy, or no arguments can be made. */
export function constructorEntry(contract: Syntax, { constructorParameters }: Host, survey: Survey): Entry | undefined {
  if (constructorParameters === undefined) return undefined;
  const own = constructorOf(contract);
  try {
    return {
      name: `new ${nameOf(contract)}`,
      way: "constructor",
      selector: "",
      parameters: constructorParameters.map((each) => parameterOf(each, survey)),
      results: [],
      isPayable: own?.stateMutability === "payable" && !contract.abstract,
      isExposed: false,
      span: survey.spanOf(own ?? contract),
    };
  } catch (error) {
    if (error instanceof Unrunnable) return undefined;
    throw error;
  }
}
