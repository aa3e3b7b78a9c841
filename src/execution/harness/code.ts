import type { Span } from "../../yul/ast.js";
import type { Target } from "../target.js";
import { bytesOfHex, maxWord, wordAt } from "../words.js";
import type { Route } from "./routes.js";
import type { Survey } from "./survey.js";
import { visit, type Syntax } from "./syntax.js";

/** What the code that a route can reach says about the inputs worth trying. */
export function traitsOf(
  { node, host }: Route,
  survey: Survey,
): Pick<Target, "constants" | "readsMessage" | "readsCalldataLength"> {
  const reached = [...survey.reachOf(node, host)];
  const constants = new Set<bigint>();
  visit(reached, (each) => {
    const value = literalOf(each);
    if (value !== undefined && value <= maxWord) constants.add(value);
  });
  const text = reached.map((each) => survey.memberOf(each)?.text ?? "").join(" ");
  return {
    constants: [...constants],
    readsMessage: /\bcalldatasize\b|\bmsg \. data\b/.test(text),
    readsCalldataLength: /\. length\b/.test(text),
  };
}

function literalOf({ nodeType, kind, value, hexValue = "", typeDescriptions }: Syntax): bigint | undefined {
  const folded = /^int_const (\d+)$/.exec(typeDescriptions?.typeString ?? "")?.[1];
  if (folded !== undefined) return BigInt(folded);
  if (nodeType !== "Literal" && nodeType !== "YulLiteral") return undefined;
  if (kind !== "number") return hexValue && kind !== "bool" ? wordAt(bytesOfHex(hexValue), 0) : undefined;
  const digits = typeof value === "string" ? value.replaceAll("_", "") : "";
  return /^(0x[\da-f]+|\d+)$/i.test(digits) ? BigInt(digits) : undefined;
}

export function blocksIn(root: unknown, survey: Survey): Span[] {
  const blocks: Span[] = [];
  visit(root, (node) => {
    if (node.nodeType === "InlineAssembly") blocks.push(survey.spanOf(node));
  });
  return blocks;
}

const simpleStatement =
  /^(Yul)?(ExpressionStatement|Assignment|VariableDeclarationStatement|Return|EmitStatement|RevertStatement)$/;

/** The statements of a function that hold no others. */
export function statementsIn(root: Syntax, survey: Survey): Span[] {
  const statements: Span[] = [];
  visit(root.body, (node) => {
    const isSimple = simpleStatement.test(node.nodeType) && node.nodeType !== "Assignment";
    if (isSimple || node.nodeType === "YulVariableDeclaration") statements.push(survey.spanOf(node));
  });
  return statements;
}

/** Changes when a function does, or anything that it uses. */
export function fingerprintOf(node: Syntax, survey: Survey): string {
  const texts = [...survey.reachOf(node)].map((each) => survey.memberOf(each)?.text ?? "");
  return texts.sort().join("\n");
}
