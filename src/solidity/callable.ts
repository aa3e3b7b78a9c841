import type { Span } from "../yul/ast.js";
import { SolidityBlock } from "./assembly.js";
import {
  type CallableNode,
  type InlineAssembly,
  isCallable,
  type ModifierInvocation,
  type VariableNode,
} from "./ast.js";
import { lowerArguments } from "./calls.js";
import type { Compilation } from "./compilation.js";
import { type Context, isLocal, temporary } from "./context.js";
import { startLowering } from "./expressions.js";
import type { AssemblyBlock, Callable, Contract, Invocation, Statement, Variable } from "./model.js";
import { lowerStatement } from "./statements.js";
import { isBaseConstructorCall, type Survey, surveyCallable } from "./survey.js";

export class SolidityCallable implements Callable {
  readonly name: string;
  readonly kind: Callable["kind"];
  readonly visibility: Callable["visibility"];
  readonly mutability: Callable["mutability"];
  readonly span: Span;
  readonly isVirtual: boolean;
  readonly isImplemented: boolean;
  readonly parameters: readonly Variable[];
  readonly returns: readonly Variable[];
  readonly #node: CallableNode;
  readonly #compilation: Compilation;
  readonly #variables = new Map<number, Variable>();
  readonly #blocks = new Map<InlineAssembly, AssemblyBlock>();
  #survey?: Survey;
  #body?: Statement;
  #modifiers?: Invocation[];
  #callees?: Callable[];
  #mentions?: Callable[];
  #overrideKey?: string;
  #abiCoder?: 1 | 2;

  constructor(node: CallableNode, compilation: Compilation) {
    this.#node = node;
    this.#compilation = compilation;
    const kind = node.nodeType === "ModifierDefinition" ? "modifier" : (node.kind ?? "function");
    this.kind = kind === "freeFunction" ? "function" : kind;
    this.name = node.name || this.kind;
    this.visibility = node.visibility;
    this.mutability = node.stateMutability ?? "nonpayable";
    this.span = compilation.span(node);
    this.isVirtual = compilation.isVirtual(node.id);
    this.isImplemented = Boolean(node.body);
    this.parameters = node.parameters.parameters.map((parameter) => this.declare(parameter, "parameter"));
    this.returns = node.returnParameters?.parameters.map((parameter) => this.declare(parameter, "return")) ?? [];
  }

  get survey(): Survey {
    return (this.#survey ??= surveyCallable(this.#node, this.#compilation.declarations));
  }

  get contract(): Contract | undefined {
    const node = this.#compilation.declarations.get(this.#node.id)?.contract;
    return node && this.#compilation.contract(node);
  }

  get body(): Statement | undefined {
    return this.#node.body ? (this.#body ??= lowerStatement(this.#node.body, this.context())) : undefined;
  }

  get modifiers(): readonly Invocation[] {
    return (this.#modifiers ??= (this.#node.modifiers ?? [])
      .filter((node) => !isBaseConstructorCall(node, this.#compilation.declarations))
      .map((node) => this.invoke(node)));
  }

  get blocks(): readonly AssemblyBlock[] {
    return this.survey.assembly.map((node) => this.block(node));
  }

  get callees(): readonly Callable[] {
    return (this.#callees ??= [
      ...new Set([
        ...this.modifiers.map(({ callee }) => callee),
        ...[...this.survey.called].flatMap((id) => this.#compilation.callable(id) ?? []),
      ]),
    ]);
  }

  get mentions(): readonly Callable[] {
    return (this.#mentions ??= [...this.survey.escaping].flatMap((id) => this.#compilation.callable(id) ?? []));
  }

  get callsStoredFunction(): boolean {
    const isStored = (id: number | undefined): boolean =>
      !this.#compilation.callable(id) && !isLocal(this.variable(id));
    return this.survey.callsElement || [...this.survey.called].some(isStored);
  }

  get overrideKey(): string {
    // An external function's `calldata` may become `memory` in its override.
    const typeOf = ({ typeDescriptions }: VariableNode): string =>
      typeDescriptions?.typeIdentifier?.replaceAll("_calldata", "_memory") ?? "";
    const parameters = this.kind === "function" ? this.#node.parameters.parameters : [];
    return (this.#overrideKey ??= `${this.kind} ${this.name}(${parameters.map(typeOf).join()})`);
  }

  get abiCoder(): 1 | 2 {
    return (this.#abiCoder ??= this.#compilation.abiCoder(this.#node.id));
  }

  get escapes(): boolean {
    // A call that names a function it overrides may end up here.
    const { baseFunctions, baseModifiers, superFunction, id } = this.#node;
    const bases = baseFunctions ?? baseModifiers ?? (superFunction ? [superFunction] : []);
    const takesCallsOfBase = bases.some((baseId) => {
      const base = this.#compilation.declarations.get(baseId)?.node;
      return isCallable(base) ? base.visibility !== "external" : this.visibility !== "external";
    });
    return takesCallsOfBase || this.#compilation.isUsedIndirectly(id);
  }

  /** The variable with this id, of this function or from outside it. */
  variable(id: number | undefined): Variable | undefined {
    if (id === undefined) return undefined;
    const known = this.#variables.get(id);
    if (known) return known;
    const local = this.survey.locals.get(id);
    return local ? this.declare(local, "local") : this.#compilation.variable(id);
  }

  private declare(node: VariableNode, kind: Variable["kind"]): Variable {
    const variable = {
      name: node.name,
      kind,
      type: this.#compilation.types.of(node),
      span: this.#compilation.span(node),
    };
    this.#variables.set(node.id, variable);
    return variable;
  }

  private block(node: InlineAssembly): AssemblyBlock {
    let block = this.#blocks.get(node);
    if (!block) this.#blocks.set(node, (block = new SolidityBlock(node, this, this.#compilation)));
    return block;
  }

  private context(): Context {
    return {
      compilation: this.#compilation,
      contract: this.contract,
      returns: this.returns,
      checked: this.#compilation.since("0.8.0"),
      variable: (id) => this.variable(id),
      block: (node) => this.block(node),
    };
  }

  private invoke(node: ModifierInvocation): Invocation {
    const span = this.#compilation.span(node);
    const id = node.modifierName.referencedDeclaration ?? undefined;
    const callee = this.#compilation.callable(id);
    const lowering = startLowering(this.context(), node.arguments);
    const args = lowerArguments(node.arguments ?? [], callee?.parameters ?? [], lowering);
    if (callee) return { span, callee, overridable: callee.isVirtual, args };
    const parameters = args.map((argument): Variable => ({ ...temporary(argument).variable, kind: "parameter" }));
    return { span, callee: unknownModifier(node.modifierName.name, span, parameters), overridable: true, args };
  }
}

/** A modifier from a file without an AST is like one that is left for a derived contract to implement. */
function unknownModifier(name: string, span: Span, parameters: readonly Variable[]): Callable {
  const empty = { returns: [], modifiers: [], blocks: [], callees: [], mentions: [] };
  return {
    name,
    kind: "modifier",
    visibility: "internal",
    mutability: "nonpayable",
    span,
    parameters,
    isVirtual: true,
    isImplemented: false,
    callsStoredFunction: false,
    escapes: true,
    overrideKey: `modifier ${name}()`,
    abiCoder: 1,
    ...empty,
  };
}
