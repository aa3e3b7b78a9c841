import semver from "semver";
import type { Span } from "../yul/ast.js";
import { readRange } from "../yul/range.js";
import { type ContractNode, isCallable, type UnitNode, type VariableNode } from "./ast.js";
import { SolidityCallable } from "./callable.js";
import { Constants } from "./constants.js";
import { createContract, type StorageLayout } from "./contract.js";
import { Declarations } from "./declarations.js";
import type { BuildSettings, Contract, Variable } from "./model.js";
import { emittedIn, usedOutsideCallables } from "./survey.js";
import { Types } from "./types.js";

/** The parts of solc's standard JSON output that are read. */
export interface CompilerOutput {
  readonly sources?: Readonly<Record<string, { readonly id?: number; readonly ast?: unknown } | undefined>>;
  readonly contracts?: Readonly<Record<string, Readonly<Record<string, object | undefined>> | undefined>>;
}

interface Layouts {
  readonly storageLayout?: StorageLayout;
  readonly transientStorageLayout?: StorageLayout;
}

function isUnit(ast: unknown): ast is UnitNode {
  return typeof ast === "object" && ast !== null && "nodeType" in ast && ast.nodeType === "SourceUnit";
}

export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = create()));
  return value;
}

/** What the lowering of all functions shares. It keeps one model object for each declaration. */
export class Compilation {
  readonly units = new Map<string, UnitNode>();
  readonly declarations: Declarations;
  readonly types: Types;
  readonly constants: Constants;
  private readonly sourceNames = new Map<number, string>();
  private readonly encodedTexts = new Map<string, Buffer>();
  private readonly versions = new Map<string, boolean>();
  private readonly variables = new Map<number, Variable>();
  private readonly standIns = new Map<number, Variable>();
  private readonly callables = new Map<number, SolidityCallable>();
  private readonly contracts = new Map<number, Contract>();
  private readonly indirectUses = new Map<UnitNode, Set<number>>();
  private readonly emitted = new Map<UnitNode, Set<number | undefined>>();

  constructor(
    private readonly output: CompilerOutput,
    private readonly texts: ReadonlyMap<string, string>,
    readonly settings: BuildSettings,
  ) {
    for (const [name, source] of Object.entries(output.sources ?? {})) {
      if (!isUnit(source?.ast)) continue;
      this.units.set(name, source.ast);
      this.sourceNames.set(readRange(source.ast.src).file, name);
    }
    this.declarations = new Declarations(this.units.values());
    this.types = new Types(this.declarations);
    this.constants = new Constants(this.declarations, this.types, (version) => this.since(version));
  }

  /** Whether the compiler is that version or a later one. */
  since(version: string): boolean {
    return cached(this.versions, version, () => semver.gte(semver.coerce(this.settings.version) ?? version, version));
  }

  span(node: { readonly src: string }): Span {
    const { start, end, file } = readRange(node.src);
    return { source: this.sourceNames.get(file) ?? "", start, end };
  }

  text({ source, start, end }: Span): string {
    return this.bytes(source).toString("utf8", start, end);
  }

  /** A source unit in UTF-8, which is what spans index. */
  bytes(source: string): Buffer {
    return cached(this.encodedTexts, source, () => Buffer.from(this.texts.get(source) ?? ""));
  }

  /** A variable of a contract or of a file. */
  variable(id: number): Variable | undefined {
    const node = this.declarations.find(id, "VariableDeclaration");
    return node && cached(this.variables, id, () => this.createVariable(node));
  }

  /** The one variable that stands for a declaration without an AST. */
  standIn(id: number, create: () => Variable): Variable {
    return cached(this.standIns, id, create);
  }

  callable(id: number | undefined): SolidityCallable | undefined {
    const node = this.declarations.get(id)?.node;
    return isCallable(node) ? cached(this.callables, node.id, () => new SolidityCallable(node, this)) : undefined;
  }

  contract(node: ContractNode): Contract {
    return cached(this.contracts, node.id, () => {
      const built: Layouts = this.output.contracts?.[this.span(node).source]?.[node.name] ?? {};
      const layouts = [built.storageLayout, built.transientStorageLayout].filter((layout) => layout !== undefined);
      return createContract(node, layouts, this);
    });
  }

  /** Whether a derived contract may override the function or modifier. */
  isVirtual(id: number | undefined): boolean {
    const { node, contract } = this.declarations.get(id) ?? {};
    if (!isCallable(node) || !contract || contract.contractKind === "library") return false;
    return this.since("0.6.0") ? node.virtual === true || !node.body : node.visibility !== "private";
  }

  /** The version of the ABI coder in the file of a declaration. */
  abiCoder(id: number): 1 | 2 {
    const nodes = this.declarations.get(id)?.unit.nodes ?? [];
    const pragmas = nodes.flatMap((node) => (node.nodeType === "PragmaDirective" ? node.literals.join(" ") : []));
    if (pragmas.includes("abicoder v1")) return 1;
    const isChosen = pragmas.includes("abicoder v2") || pragmas.includes("experimental ABIEncoderV2");
    return isChosen || this.since("0.8.0") ? 2 : 1;
  }

  /** Whether the function's own file uses it other than by a call from a function or modifier. */
  isUsedIndirectly(id: number): boolean {
    const unit = this.declarations.get(id)?.unit;
    if (!unit) return false;
    return cached(this.indirectUses, unit, () => {
      const members = unit.nodes.flatMap((node) => (node.nodeType === "ContractDefinition" ? node.nodes : [node]));
      const inside = members.flatMap((node) => [...(this.callable(node.id)?.survey.escaping ?? [])]);
      return new Set([...usedOutsideCallables(unit.nodes), ...inside]);
    }).has(id);
  }

  /** Whether an `emit` in the event's own file names it. */
  isEmitted(id: number): boolean {
    const unit = this.declarations.get(id)?.unit;
    return unit !== undefined && cached(this.emitted, unit, () => emittedIn(unit)).has(id);
  }

  private createVariable(node: VariableNode): Variable {
    const common = { name: node.name, type: this.types.of(node), span: this.span(node) };
    if (node.mutability === "immutable") return { ...common, kind: "immutable" };
    if (!node.constant) return { ...common, kind: node.storageLocation === "transient" ? "transient" : "state" };
    const constant = this.constants.ofVariable(node.id);
    return { ...common, kind: "constant", ...(constant && "word" in constant && { value: constant.word }) };
  }
}
