/** A node of solc's AST, with the fields that harnesses read. Old versions write `null` where new ones omit a field. */
export interface Syntax {
  readonly nodeType: string;
  readonly id: number;
  readonly src: string;
  readonly name?: string;
  readonly kind?: string;
  readonly scope?: number;
  readonly nodes?: readonly Syntax[];
  readonly body?: Syntax | null;
  readonly statements?: readonly Syntax[] | null;
  readonly value?: Syntax | string | null;
  readonly hexValue?: string;
  readonly typeDescriptions?: { readonly typeString?: string | null };
  readonly referencedDeclaration?: number | null;
  /** The definition of a user-defined operator. */
  readonly function?: number;
  readonly memberName?: string;
  readonly functionName?: Syntax;
  readonly externalReferences?: readonly { readonly declaration: number }[];

  readonly contractKind?: "contract" | "interface" | "library";
  readonly abstract?: boolean;
  readonly linearizedBaseContracts?: readonly number[];
  readonly baseContracts?: readonly Syntax[];
  readonly baseName?: Syntax;
  readonly arguments?: readonly Syntax[] | null;

  readonly visibility?: "external" | "public" | "internal" | "private";
  readonly stateMutability?: "pure" | "view" | "nonpayable" | "payable";
  readonly functionSelector?: string;
  readonly parameters?: { readonly parameters: readonly Syntax[] };
  readonly returnParameters?: { readonly parameters: readonly Syntax[] };
  readonly modifiers?: readonly Syntax[];
  readonly modifierName?: Syntax;
  readonly baseFunctions?: readonly number[];
  readonly baseModifiers?: readonly number[];

  readonly storageLocation?: "default" | "memory" | "calldata" | "storage";
  readonly typeName?: Syntax;
  readonly baseType?: Syntax;
  readonly keyType?: Syntax;
  readonly valueType?: Syntax;
  readonly underlyingType?: Syntax;
  readonly members?: readonly Syntax[];
}

/** Visits a node and all below it, Yul included. */
export function visit(root: unknown, see: (node: Syntax) => void): void {
  if (typeof root !== "object" || root === null) return;
  if ("nodeType" in root) see(root as Syntax);
  for (const child of Object.values(root)) if (typeof child === "object") visit(child, see);
}

export const parametersOf = (node: Syntax): readonly Syntax[] => node.parameters?.parameters ?? [];
export const resultsOf = (node: Syntax): readonly Syntax[] => node.returnParameters?.parameters ?? [];
export const typeStringOf = (node: Syntax): string => node.typeDescriptions?.typeString ?? "";
export const isFunction = ({ nodeType }: Syntax): boolean => nodeType === "FunctionDefinition";
export const isPublic = ({ visibility }: Syntax): boolean => visibility === "public" || visibility === "external";

/** The name of a function, or the keyword of one that has none. */
export const nameOf = (node: Syntax): string => node.name || (node.kind ?? "");

/** A function with its parameters' types, such as `abs(int256)`. */
export function signatureOf(node: Syntax): string {
  const types = parametersOf(node).map((each) => typeStringOf(each).replace(/\b(struct|enum|contract) /g, ""));
  return `${nameOf(node)}(${types.join(",")})`;
}
