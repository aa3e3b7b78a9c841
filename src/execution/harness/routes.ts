import { inForceIn } from "./host.js";
import type { Survey } from "./survey.js";
import { isFunction, isPublic, parametersOf, typeStringOf, type Syntax } from "./syntax.js";

/** A function to call, and how. */
export interface Route {
  readonly node: Syntax;
  /** The contract or library to call it in. Undefined for a free function. */
  readonly host: Syntax | undefined;
  readonly isInternal: boolean;
}

const mostCallers = 3;
const mostSetups = 16;

/** The ways to call a function itself. A public one has two if its internal callers may be anywhere. */
export function routesTo(node: Syntax, survey: Survey, host = survey.containerOf(node)): Route[] {
  if (!isFunction(node)) return [];
  const isInLibrary = host?.contractKind === "library" && node.visibility !== "external";
  const isExternal = !node.name || (isPublic(node) && !isInLibrary);
  const ways = isExternal ? (survey.isExposed(node) ? [false, true] : [false]) : [true];
  return ways.map((isInternal) => ({ node, host, isInternal }));
}

/** The nearest functions that lead to it and that can be called from outside their file. */
export function outerCallersOf(callee: Syntax, survey: Survey): Syntax[] {
  const isOuter = (node: Syntax): boolean => isFunction(node) && (isPublic(node) || survey.isExposed(node));
  const inner = new Set([callee]);
  const outer = new Set<Syntax>();
  for (const node of inner) for (const caller of survey.callersOf(node)) (isOuter(caller) ? outer : inner).add(caller);
  return [...outer].slice(0, mostCallers);
}

/** The calls that anyone could make before this one to change what it reads. */
export function setupsOf({ node, host }: Route, survey: Survey): Route[] {
  if (node.stateMutability === "pure" || node.kind === "constructor") return [];
  const isContract = host?.contractKind === "contract";
  const siblings = isContract
    ? inForceIn(survey.lineageOf(host))
    : survey.declarations.filter((each) => survey.containerOf(each) === host && sharesStorage(each, node, survey));
  const isAllowed = (each: Syntax): boolean =>
    isPublic(each) || (each.visibility === "internal" && (!isContract || host.abstract === true));
  return siblings
    .filter((each) => isFunction(each) && survey.isWhole(each) && isAllowed(each))
    .filter(({ stateMutability }) => stateMutability === "nonpayable" || stateMutability === "payable")
    .flatMap((each) => routesTo(each, survey, host).slice(0, 1))
    .map((route) => ({ route, score: kinship(route.node, node, survey) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, mostSetups)
    .map(({ route }) => route);
}

function sharesStorage(other: Syntax, node: Syntax, survey: Survey): boolean {
  const [own, its] = [storageTypesOf(node), storageTypesOf(other)];
  if (survey.spanOf(other).source !== survey.spanOf(node).source) return false;
  if (own.length > 0) return own.some((type) => its.includes(type));
  return (
    its.length === 0 &&
    reachesWord(node, /\b([st]load|storage)\b/, survey) &&
    reachesWord(other, /\b([st]store|storage)\b/, survey)
  );
}

function storageTypesOf(node: Syntax): string[] {
  return parametersOf(node)
    .filter(({ storageLocation }) => storageLocation === "storage")
    .map(typeStringOf);
}

function reachesWord(node: Syntax, word: RegExp, survey: Survey): boolean {
  return [...survey.reachOf(node)].some((each) => word.test(survey.memberOf(each)?.text ?? ""));
}

/** How many variables and constants two functions both use. */
function kinship(a: Syntax, b: Syntax, survey: Survey): number {
  const reached = survey.reachOf(b);
  return [...survey.reachOf(a)].filter((each) => each.nodeType === "VariableDeclaration" && reached.has(each)).length;
}
