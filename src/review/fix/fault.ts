import type { SourceFile } from "../../project/model.js";
import { outlineOf } from "../../project/outline/outline.js";
import { around, holds, startingIn, type Range } from "../../project/outline/tokens.js";
import type { SourceText } from "../../project/text.js";
import type { BlockResult, Diagnostic } from "../../findings/diagnostic.js";
import type { Block, Call, Expression, Node, Span, Statement, YulObject } from "../../yul/ast.js";
import { parseYul, parseYulSource, YulSyntaxError } from "../../yul/parser.js";
import { walk } from "../../yul/walk.js";
import type { Unit } from "../check/unit.js";
import { declaredType, type Declared } from "./declarations.js";
import { insertAfter, insertBefore } from "./layout.js";
import type { Patch, Repair } from "./patch.js";

/** A finding, with the file that it lies in. */
export interface Subject {
  readonly diagnostic: Diagnostic;
  readonly unit: Unit;
  /** Those of the file. */
  readonly blocks: readonly BlockResult[];
}

/** Proposes repairs, the best first. It need not know whether one removes the finding, but each must be one that the author could mean. */
export type Repairer<Input = Fault> = (input: Input) => Iterable<Repair>;

/** A finding's place in the syntax tree of its assembly. */
export class Fault {
  readonly source: SourceText;
  /** The smallest node that holds the finding's span. */
  readonly node: Node;
  /** The innermost statement around it, and the block that has that statement. */
  readonly statement: Statement;
  readonly scope: Block;
  readonly #path: readonly Node[];

  private constructor(
    readonly diagnostic: Diagnostic,
    file: SourceFile,
    /** The whole assembly block. */
    readonly body: Block,
  ) {
    this.source = file.source;
    this.#path = pathTo(body, diagnostic.span);
    this.node = this.#path.at(-1) ?? body;
    const depth = this.#path.slice(0, -1).findLastIndex(({ kind }) => kind === "block");
    this.scope = (this.#path[depth] ?? body) as Block;
    this.statement = (this.#path[depth + 1] ?? body) as Statement;
  }

  /** Undefined for a finding outside assembly. */
  static of({ diagnostic, unit: { file } }: Subject): Fault | undefined {
    const body = bodyAt(file, diagnostic.span.start);
    return body && contains(body.span, diagnostic.span) ? new Fault(diagnostic, file, body) : undefined;
  }

  /** The node, if it is a call. */
  get call(): Call | undefined {
    return this.node.kind === "call" ? this.node : undefined;
  }

  get parent(): Node | undefined {
    return this.#path.at(-2);
  }

  /** The nodes of this block at the finding's related places. */
  get related(): Node[] {
    const spans = this.diagnostic.related.map(({ span }) => span);
    return spans.flatMap((span) => (span.source === this.body.span.source ? pathTo(this.body, span).slice(-1) : []));
  }

  text({ span }: { readonly span: Span }): string {
    return this.source.slice(span.start, span.end);
  }

  /** The type of a Solidity variable. */
  typeOf(expression: Expression | undefined): Declared | undefined {
    if (expression?.kind !== "identifier") return undefined;
    return declaredType(this.source, expression.name, this.body.span.start);
  }

  /** The type of `x`, for `x.offset` or `x.length`. */
  typeBehind(expression: Expression | undefined, suffix: "offset" | "length"): Declared | undefined {
    if (expression?.kind !== "identifier" || !expression.name.endsWith(`.${suffix}`)) return undefined;
    return this.typeOf({ ...expression, name: expression.name.slice(0, -suffix.length - 1) });
  }

  /** The given name, numbered if the file uses it for anything that the block might see. */
  freshName(name: string): string {
    const { code, callables } = outlineOf(this.source);
    const own = startingIn(code, around(callables, this.body.span.start) ?? this.body.span);
    const taken = new Set([...own, ...code.filter(({ start }) => !around(callables, start))].map(({ text }) => text));
    let fresh = name;
    for (let number = 2; taken.has(fresh); number++) fresh = `${name}${number}`;
    return fresh;
  }

  before(statement: Node, code: string): Patch {
    return insertBefore(this.source, statement.span, code);
  }

  after(statement: Node, code: string): Patch {
    return insertAfter(this.source, statement.span, code);
  }

  atStart(block: Block, code: string): Patch {
    return this.before(block.statements[0] ?? closingBrace(block), code);
  }

  atEnd(block: Block, code: string): Patch {
    const last = block.statements.at(-1);
    return last ? this.after(last, code) : this.atStart(block, code);
  }
}

function closingBrace(block: Block): Block {
  return { ...block, span: { ...block.span, start: block.span.end - 1 } };
}

function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The nodes that hold a range, from the outermost in. */
function pathTo(root: Node, range: Range): Node[] {
  const path: Node[] = [];
  walk(root, (node) => contains(node.span, range) && path.push(node));
  return path;
}

function bodyAt({ path, source, language }: SourceFile, offset: number): Block | undefined {
  try {
    if (language === "Yul") return codeAt(parseYulSource(source.text, { source: path, offset: 0 }), offset);
    const block = around(outlineOf(source).blocks, offset);
    return block && parseYul(source.slice(block.bodyStart, block.end), { source: path, offset: block.bodyStart });
  } catch (error) {
    // Old compilers take forms that are not Yul.
    if (error instanceof YulSyntaxError) return undefined;
    throw error;
  }
}

function codeAt(tree: Block | YulObject, offset: number): Block {
  if (tree.kind === "block") return tree;
  const child = tree.children.find(({ span }) => holds(span, offset));
  return child?.kind === "object" ? codeAt(child, offset) : tree.code;
}
