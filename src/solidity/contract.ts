import { abiType, keccak, signatureOf } from "./abi.js";
import type { ContractNode, DeclarationNode, EventNode, VariableNode } from "./ast.js";
import type { Compilation } from "./compilation.js";
import { describe } from "./descriptor.js";
import type {
  Callable,
  Contract,
  ErrorDeclaration,
  EventDeclaration,
  MessageParameter,
  Placement,
  Variable,
} from "./model.js";
import { usedOutsideCallables } from "./survey.js";

export interface StorageLayout {
  readonly storage: readonly { astId: number; slot: string; offset: number; type: string }[];
  readonly types: Readonly<Record<string, { numberOfBytes: string }>> | null;
}

export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export function callablesIn(nodes: readonly DeclarationNode[], compilation: Compilation): Callable[] {
  return nodes.flatMap((node) =>
    node.nodeType === "ContractDefinition"
      ? callablesIn(node.nodes, compilation)
      : (compilation.callable(node.id) ?? []),
  );
}

/** An event whose signature needs a declaration without an AST is left out. */
export function eventsIn(nodes: readonly DeclarationNode[], compilation: Compilation): EventDeclaration[] {
  return nodes.flatMap((node) => (node.nodeType === "EventDefinition" ? (createEvent(node, compilation) ?? []) : []));
}

function parametersOf(nodes: readonly VariableNode[], compilation: Compilation): MessageParameter[] {
  return nodes.map((node) => ({
    name: node.name,
    type: compilation.types.of(node),
    written: compilation.text(compilation.span(node.typeName ?? node)),
    abiType: abiType(describe(node), compilation.declarations) ?? "",
    indexed: node.indexed ?? false,
  }));
}

function createEvent(node: EventNode, compilation: Compilation): EventDeclaration | undefined {
  const { parameters } = node.parameters;
  const signature = signatureOf(node.name, parameters.map(describe), compilation.declarations);
  if (signature === undefined) return undefined;
  return {
    name: node.name,
    span: compilation.span(node),
    signature,
    topic: keccak(Buffer.from(signature)),
    anonymous: node.anonymous,
    parameters: parametersOf(parameters, compilation),
    get isEmitted() {
      return compilation.isEmitted(node.id);
    },
  };
}

export function errorsIn(nodes: readonly DeclarationNode[], compilation: Compilation): ErrorDeclaration[] {
  return nodes.flatMap((node) => {
    if (node.nodeType !== "ErrorDefinition") return [];
    const { parameters } = node.parameters;
    const signature = signatureOf(node.name, parameters.map(describe), compilation.declarations);
    if (signature === undefined) return [];
    const selector = keccak(Buffer.from(signature)) >> 224n;
    return [
      {
        name: node.name,
        span: compilation.span(node),
        signature,
        selector,
        parameters: parametersOf(parameters, compilation),
      },
    ];
  });
}

function placeVariables(layouts: readonly StorageLayout[], compilation: Compilation): Map<Variable, Placement> {
  const placements = new Map<Variable, Placement>();
  for (const { storage, types } of layouts) {
    for (const { astId, slot, offset, type } of storage) {
      const variable = compilation.variable(astId);
      const bytes = Number(types?.[type]?.numberOfBytes ?? 32);
      if (variable) placements.set(variable, { slot: BigInt(slot), offset, bytes });
    }
  }
  return placements;
}

export function createContract(
  node: ContractNode,
  layouts: readonly StorageLayout[],
  compilation: Compilation,
): Contract {
  const linearization = lazy(() =>
    (node.linearizedBaseContracts ?? [node.id]).flatMap((id) => {
      const base = compilation.declarations.find(id, "ContractDefinition");
      return base ? [compilation.contract(base)] : [];
    }),
  );
  const callables = lazy(() => callablesIn(node.nodes, compilation));
  const mentions = lazy(() => [...usedOutsideCallables([node])].flatMap((id) => compilation.callable(id) ?? []));
  const events = lazy(() => eventsIn(node.nodes, compilation));
  const errors = lazy(() => errorsIn(node.nodes, compilation));
  const storage = lazy(() => placeVariables(layouts, compilation));
  // Before 0.6 there is no `abstract` keyword.
  const isAbstract = node.contractKind === "contract" && (node.abstract ?? node.fullyImplemented === false);
  return {
    name: node.name,
    kind: isAbstract ? "abstract" : node.contractKind,
    span: compilation.span(node),
    get linearization() {
      return linearization();
    },
    get callables() {
      return callables();
    },
    get mentions() {
      return mentions();
    },
    get events() {
      return events();
    },
    get errors() {
      return errors();
    },
    get storage() {
      return storage();
    },
  };
}
