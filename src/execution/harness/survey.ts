import lt from "semver/functions/lt.js";
import { memoize } from "../../project/memoize.js";
import type { Span } from "../../yul/ast.js";
import { MemberGraph } from "../source/graph.js";
import { membersOf, type Member } from "../source/members.js";
import { neededFor, prunedText } from "../source/prune.js";
import type { Refusal } from "../target.js";
import { compile, type Compilation, type Compiled } from "./compile.js";
import { isFunction, isPublic, nameOf, signatureOf, visit, type Syntax } from "./syntax.js";

/** Compiles just the part of a file that some of its functions need, to learn their types and what they call. */
export async function survey(compilation: Compilation, subjects: readonly Member[]): Promise<Survey | Refusal> {
  const { closure, compiler } = compilation;
  if (lt(compiler.version, "0.6.0")) return { reason: "Code is run only from solc 0.6 on." };
  const needed = neededFor(subjects, new MemberGraph(closure));
  const texts = new Map(closure.files.map((file) => [file.path, prunedText(file, needed)]));
  const { errors, sources } = await compile(compilation, texts, { "*": { "": ["ast"] } });
  return errors[0]
    ? { reason: `It does not compile: ${errors[0].message}` }
    : new Survey(compilation, texts, needed, sources);
}

/** The declarations of a pruned compilation. */
export class Survey {
  readonly #byId = new Map<number, Syntax>();
  readonly #byPlace = new Map<string, Syntax>();
  readonly #paths: string[] = [];
  readonly #overriders = new Map<number, Syntax[]>();
  readonly #members = new Map<Syntax, Member>();

  constructor(
    readonly compilation: Compilation,
    readonly texts: ReadonlyMap<string, Buffer>,
    private readonly needed: ReadonlySet<Member>,
    sources: Compiled["sources"],
  ) {
    for (const [path, { id, ast }] of Object.entries(sources)) {
      this.#paths[id] = path;
      for (const node of ast?.nodes ?? []) this.#declare(node, undefined);
    }
    for (const member of compilation.closure.files.flatMap(membersOf)) {
      const node = this.at({ source: member.file.path, start: member.start });
      if (node) this.#members.set(node, member);
    }
  }

  readonly #containers = new Map<Syntax, Syntax | undefined>();

  /** Contracts and their members, and what else is declared in a file. */
  get declarations(): Syntax[] {
    return [...this.#byId.values()];
  }

  byId(id: number | null | undefined): Syntax | undefined {
    return this.#byId.get(id ?? NaN);
  }

  at({ source, start }: Pick<Span, "source" | "start">): Syntax | undefined {
    return this.#byPlace.get(`${start} ${source}`);
  }

  spanOf({ src }: Syntax): Span {
    const [start = 0, size = 0, source = 0] = src.split(":").map(Number);
    return { source: this.#paths[source] ?? "", start, end: start + size };
  }

  containerOf(node: Syntax): Syntax | undefined {
    return this.#containers.get(node);
  }

  memberOf(node: Syntax): Member | undefined {
    return this.#members.get(node);
  }

  /** Such as `Math.abs(int256)`. */
  titleOf(node: Syntax): string {
    const container = this.containerOf(node);
    return `${container ? `${nameOf(container)}.` : ""}${signatureOf(node)}`;
  }

  /** Whether it has its own body here, and not one that pruning left. */
  isWhole(node: Syntax): boolean {
    const member = this.memberOf(node);
    return Boolean(node.body) && member !== undefined && this.needed.has(member);
  }

  /** A contract and its bases, the most derived first. */
  lineageOf(contract: Syntax | undefined): Syntax[] {
    return contract?.linearizedBaseContracts?.flatMap((id) => this.byId(id) ?? []) ?? [];
  }

  /** The declarations that a function's behaviour can rest on, itself first, with the overrides of `host`. */
  reachOf(node: Syntax, host = this.containerOf(node)): Set<Syntax> {
    const lineage = new Set<Syntax | undefined>(this.lineageOf(host));
    const reached = new Set([node]);
    for (const each of reached) {
      const overriders = each === node ? [] : (this.#overriders.get(each.id) ?? []);
      for (const used of this.usedBy(each)) reached.add(used);
      for (const other of overriders) if (lineage.has(this.containerOf(other))) reached.add(other);
    }
    return reached;
  }

  /** The declarations that it names. A contract is not followed, as its name runs none of its code. */
  readonly usedBy = memoize((root: Syntax): Syntax[] => {
    const ids = new Set<number | null | undefined>();
    visit(root, (node) => {
      ids.add(node.referencedDeclaration).add(node.function);
      for (const { declaration } of node.externalReferences ?? []) ids.add(declaration);
    });
    return [...ids].flatMap((id) => this.byId(id) ?? []).filter(({ nodeType }) => nodeType !== "ContractDefinition");
  });

  /** The functions and modifiers of the same file that name it. */
  callersOf(callee: Syntax): Syntax[] {
    const { source } = this.spanOf(callee);
    return this.declarations.filter(
      (node) =>
        node !== callee &&
        this.isWhole(node) &&
        this.spanOf(node).source === source &&
        this.usedBy(node).includes(callee),
    );
  }

  /** Whether code in other repositories may call it internally. */
  isExposed(node: Syntax): boolean {
    const container = this.containerOf(node);
    if (!isFunction(node) || !node.name || node.visibility === "external") return false;
    if (!isPublic(node) && container?.contractKind === "contract" && this.#isUncalled(node)) return true;
    const isShared = container === undefined || container.contractKind === "library" || container.abstract === true;
    return isShared && node.visibility !== "private";
  }

  #isUncalled(node: Syntax): boolean {
    return node.visibility !== "private" && !node.baseFunctions?.length && this.callersOf(node).length === 0;
  }

  #declare(node: Syntax, container: Syntax | undefined): void {
    const { source, start } = this.spanOf(node);
    this.#byId.set(node.id, node);
    this.#byPlace.set(`${start} ${source}`, node);
    this.#containers.set(node, container);
    for (const base of node.baseFunctions ?? node.baseModifiers ?? []) {
      this.#overriders.set(base, [...(this.#overriders.get(base) ?? []), node]);
    }
    for (const member of node.nodes ?? []) this.#declare(member, node);
  }
}
