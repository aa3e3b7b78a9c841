/** The parts of solc's Solidity AST that are read. Old versions write `null` where new ones leave a field out. */

type Maybe<T> = T | null | undefined;

/** Types and references are missing when solc stopped after parsing. */
export interface Typed {
  readonly typeIdentifier?: Maybe<string>;
}

type Of<Name extends string, Fields = unknown> = Fields & {
  readonly nodeType: Name;
  readonly id: number;
  readonly src: string;
  readonly typeDescriptions?: Typed;
};

interface Reference {
  readonly name: string;
  readonly referencedDeclaration?: Maybe<number>;
}

interface Parameters {
  readonly parameters: readonly VariableNode[];
}

export type Identifier = Of<"Identifier", Reference>;
export type Literal = Of<"Literal", { kind: string; value?: Maybe<string>; hexValue: string }>;
export type MemberAccess = Of<
  "MemberAccess",
  { expression: ExpressionNode; memberName: string; referencedDeclaration?: Maybe<number> }
>;
export type FunctionCall = Of<
  "FunctionCall",
  { kind?: string; expression: ExpressionNode; arguments: ExpressionNode[]; names: string[] }
>;
/** `function` names the definition of a user-defined operator. */
export type UnaryOperation = Of<
  "UnaryOperation",
  { operator: string; subExpression: ExpressionNode; prefix: boolean; function?: number }
>;
export type BinaryOperation = Of<
  "BinaryOperation",
  {
    operator: string;
    leftExpression: ExpressionNode;
    rightExpression: ExpressionNode;
    commonType?: Typed;
    function?: number;
  }
>;
export type Assignment = Of<
  "Assignment",
  { operator: string; leftHandSide: ExpressionNode; rightHandSide: ExpressionNode }
>;
export type TupleExpression = Of<"TupleExpression", { components: Maybe<ExpressionNode>[]; isInlineArray: boolean }>;
export type IndexAccess = Of<
  "IndexAccess",
  { baseExpression: ExpressionNode; indexExpression?: Maybe<ExpressionNode> }
>;

export type ExpressionNode =
  | Identifier
  | Literal
  | MemberAccess
  | FunctionCall
  | UnaryOperation
  | BinaryOperation
  | Assignment
  | TupleExpression
  | IndexAccess
  | Of<
      "IndexRangeAccess",
      { baseExpression: ExpressionNode; startExpression?: Maybe<ExpressionNode>; endExpression?: Maybe<ExpressionNode> }
    >
  | Of<"Conditional", { condition: ExpressionNode; trueExpression: ExpressionNode; falseExpression: ExpressionNode }>
  | Of<"FunctionCallOptions", { expression: ExpressionNode; options: ExpressionNode[] }>
  | Of<"NewExpression" | "ElementaryTypeNameExpression">;

export interface AssemblyReference {
  readonly declaration: number;
  readonly src: string;
  readonly isSlot?: boolean;
  readonly isOffset?: boolean;
  readonly suffix?: string;
}

export type InlineAssembly = Of<
  "InlineAssembly",
  {
    AST?: unknown;
    flags?: Maybe<string[]>;
    documentation?: Maybe<string>;
    /** solc 0.5 wraps each reference in an object, under its name. */
    externalReferences?: (AssemblyReference | Record<string, AssemblyReference>)[];
  }
>;
export type TryClause = Of<"TryCatchClause", { parameters?: Maybe<Parameters>; block: StatementNode }>;
export type TryStatement = Of<"TryStatement", { externalCall: ExpressionNode; clauses: TryClause[] }>;
export type DeclarationStatement = Of<
  "VariableDeclarationStatement",
  { declarations: Maybe<VariableNode>[]; initialValue?: Maybe<ExpressionNode> }
>;

export type StatementNode =
  | InlineAssembly
  | TryStatement
  | DeclarationStatement
  | Of<"Block" | "UncheckedBlock", { statements: StatementNode[] }>
  | Of<"ExpressionStatement", { expression: ExpressionNode }>
  | Of<"IfStatement", { condition: ExpressionNode; trueBody: StatementNode; falseBody?: Maybe<StatementNode> }>
  | Of<"WhileStatement" | "DoWhileStatement", { condition: ExpressionNode; body: StatementNode }>
  | Of<
      "ForStatement",
      {
        initializationExpression?: Maybe<StatementNode>;
        condition?: Maybe<ExpressionNode>;
        loopExpression?: Maybe<StatementNode>;
        body: StatementNode;
      }
    >
  | Of<"Return", { expression?: Maybe<ExpressionNode> }>
  | Of<"EmitStatement", { eventCall: FunctionCall }>
  | Of<"RevertStatement", { errorCall: FunctionCall }>
  | Of<"Break" | "Continue" | "PlaceholderStatement">;

export type VariableNode = Of<
  "VariableDeclaration",
  {
    name: string;
    typeName?: Maybe<{ src: string }>;
    constant?: boolean;
    mutability?: string;
    storageLocation?: string;
    visibility?: string;
    indexed?: boolean;
    value?: Maybe<ExpressionNode>;
    functionSelector?: string;
  }
>;
export type ModifierInvocation = Of<
  "ModifierInvocation",
  { modifierName: Reference; arguments?: Maybe<ExpressionNode[]>; kind?: string }
>;
export type CallableNode = Of<
  "FunctionDefinition" | "ModifierDefinition",
  {
    name: string;
    kind?: "function" | "freeFunction" | "constructor" | "fallback" | "receive";
    visibility: "external" | "public" | "internal" | "private";
    stateMutability?: "pure" | "view" | "nonpayable" | "payable";
    virtual?: boolean;
    parameters: Parameters;
    returnParameters?: Parameters;
    modifiers?: ModifierInvocation[];
    body?: Maybe<StatementNode>;
    functionSelector?: string;
    baseFunctions?: number[];
    baseModifiers?: number[];
    superFunction?: Maybe<number>;
  }
>;
export type EventNode = Of<"EventDefinition", { name: string; parameters: Parameters; anonymous: boolean }>;
export type ContractNode = Of<
  "ContractDefinition",
  {
    name: string;
    contractKind: "contract" | "interface" | "library";
    abstract?: boolean;
    fullyImplemented?: boolean;
    linearizedBaseContracts?: number[];
    baseContracts: Of<"InheritanceSpecifier", { baseName: Reference }>[];
    nodes: DeclarationNode[];
  }
>;
export type ImportNode = Of<
  "ImportDirective",
  {
    file: string;
    absolutePath?: string;
    unitAlias: string;
    symbolAliases: { foreign: Reference | number; local?: Maybe<string> }[];
  }
>;

export type DeclarationNode =
  | VariableNode
  | CallableNode
  | EventNode
  | ContractNode
  | ImportNode
  | Of<"PragmaDirective", { literals: string[] }>
  | Of<"ErrorDefinition", { name: string; parameters: Parameters }>
  | Of<"StructDefinition", { name: string; members: VariableNode[] }>
  | Of<"EnumDefinition", { name: string; members: { id: number; name: string }[] }>
  | Of<"UserDefinedValueTypeDefinition", { name: string; underlyingType: Of<"ElementaryTypeName"> }>;

export type UnitNode = Of<"SourceUnit", { nodes: DeclarationNode[] }>;

export type Node = UnitNode | DeclarationNode | StatementNode | ExpressionNode | TryClause | ModifierInvocation;

export function isCallable(node: Node | undefined): node is CallableNode {
  return node?.nodeType === "FunctionDefinition" || node?.nodeType === "ModifierDefinition";
}

/** Fields that hold no Solidity code. Leaving out `AST` keeps walks away from Yul, the bulk of the JSON. */
const withoutCode = new Set(["AST", "typeDescriptions", "typeName", "argumentTypes", "commonType", "documentation"]);

/** Visits a node and all below it, of kinds known or not. Returning false skips a node's children. */
export function walk(root: unknown, visit: (node: Node) => boolean): void {
  if (typeof root !== "object" || root === null) return;
  if (Array.isArray(root)) {
    for (const item of root) walk(item, visit);
  } else if ("nodeType" in root && visit(root as Node)) {
    if (root.nodeType === "Identifier" || root.nodeType === "Literal") return;
    for (const key in root) {
      const child = (root as Record<string, unknown>)[key];
      if (typeof child === "object" && !withoutCode.has(key)) walk(child, visit);
    }
  }
}

export function withoutParentheses(node: ExpressionNode): ExpressionNode {
  const isGroup = node.nodeType === "TupleExpression" && !node.isInlineArray && node.components.length === 1;
  return isGroup && node.components[0] ? withoutParentheses(node.components[0]) : node;
}

/** The declaration that `x` or `a.x` names. */
export function referencedBy(node: Node): number | undefined {
  const isName = node.nodeType === "Identifier" || node.nodeType === "MemberAccess";
  return isName ? (node.referencedDeclaration ?? undefined) : undefined;
}

/** Whether it is a dotted name such as `Lib.Kind.First`, which runs no code. */
export function isPath(node: ExpressionNode): boolean {
  return node.nodeType === "Identifier" || (node.nodeType === "MemberAccess" && isPath(node.expression));
}

/** What an assignment, `++`, `--` or `delete` writes to. */
export function writtenBy(node: Node): ExpressionNode | undefined {
  if (node.nodeType === "Assignment") return node.leftHandSide;
  const writes = node.nodeType === "UnaryOperation" && ["++", "--", "delete"].includes(node.operator);
  return writes ? node.subExpression : undefined;
}

export function assemblyReferences(node: InlineAssembly): AssemblyReference[] {
  const isPlain = (entry: object): entry is AssemblyReference => "src" in entry && typeof entry.src === "string";
  return (node.externalReferences ?? []).flatMap((entry) => (isPlain(entry) ? [entry] : Object.values(entry)));
}
