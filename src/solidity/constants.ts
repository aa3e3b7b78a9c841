import { hashToSelector, interfaceId, keccak, selectorOf, signatureOf } from "./abi.js";
import type { BinaryOperation, ExpressionNode, FunctionCall, MemberAccess, UnaryOperation } from "./ast.js";
import { isPath, referencedBy, withoutParentheses } from "./ast.js";
import type { Declarations } from "./declarations.js";
import { describe, functionForm, parseDescriptor } from "./descriptor.js";
import type { Type } from "./model.js";
import { isValue, type Types } from "./types.js";
import * as words from "./words.js";

interface Word {
  readonly word: bigint;
  readonly type: Type;
  /** Compiled code allocates memory to work it out, as for `keccak256(abi.encode(1))`. */
  readonly allocates: boolean;
  /** The legacy generator may leave other bits set beside those of the type, as for `bytes4(keccak256("a"))`. */
  readonly isDirty?: boolean;
}

interface Bytes {
  readonly bytes: Uint8Array;
  /** False for a bare literal. */
  readonly allocates: boolean;
}

export type Constant = Word | Bytes;

/** Constants built from one another can double in size at each step. */
const maxBytes = 1 << 16;

function word(value: bigint | undefined, type: Type, ...from: Constant[]): Word | undefined {
  if (value === undefined || !isValue(type)) return undefined;
  const result = { word: value, type, allocates: from.some((part) => part.allocates) };
  return dirtyIf(
    from.some((part) => "word" in part && part.isDirty),
    result,
  );
}

function dirtyIf(hasDroppedBits: boolean, result: Word | undefined): Word | undefined {
  const isNarrow = result && result.type.kind !== "bool" && words.bitsOf(result.type) !== 256;
  return hasDroppedBits && isNarrow ? { ...result, isDirty: true } : result;
}

function convert(value: Constant | undefined, to: Type): Constant | undefined {
  if (!value) return undefined;
  if ("word" in value) {
    const converted = words.convertWord(value.word, value.type, to);
    const isShifted = (value.type.kind === "fixed-bytes") !== (to.kind === "fixed-bytes");
    return dirtyIf(converted !== value.word && !isShifted, word(converted, to, value));
  }
  if (to.kind === "fixed-bytes") return word(words.bytesToWord(value.bytes, to), to, value);
  return to.kind === "bytes" ? { bytes: value.bytes, allocates: true } : undefined;
}

function mayDropBits(operator: string, a: bigint, b: bigint, type: Type): boolean {
  if (operator === ">>") return type.kind === "fixed-bytes";
  if (operator === "<<") return b > 256n || words.compute("*", a, 1n << b, type, true) === undefined;
  return words.compute(operator, a, b, type, true) === undefined;
}

function encodePacked(parts: readonly Constant[]): Uint8Array[] {
  return parts.map((part) => {
    if ("bytes" in part) return part.bytes;
    const size = (words.bitsOf(part.type) ?? 256) / 8;
    const whole = words.wordToBytes(part.word);
    return part.type.kind === "fixed-bytes" ? whole.subarray(0, size) : whole.subarray(32 - size);
  });
}

function encode(parts: readonly Constant[]): Uint8Array[] {
  const tails: Uint8Array[] = [];
  let end = parts.length * 32;
  const heads = parts.map((part) => {
    if ("word" in part) return words.wordToBytes(part.word);
    const head = words.wordToBytes(BigInt(end));
    const padding = new Uint8Array(-part.bytes.length & 31);
    tails.push(words.wordToBytes(BigInt(part.bytes.length)), part.bytes, padding);
    end += 32 + part.bytes.length + padding.length;
    return head;
  });
  return [...heads, ...tails];
}

/** ERC-7201. */
function namespaceSlot(id: Uint8Array): bigint {
  return keccak(words.wordToBytes(keccak(id) - 1n)) & ~0xffn;
}

const encoders: Record<string, typeof encode> = {
  abiencode: encode,
  abiencodepacked: encodePacked,
  bytesconcat: encodePacked,
  stringconcat: encodePacked,
};

/** Works out expressions whose value is fixed at compile time. */
export class Constants {
  private readonly variables = new Map<number, Constant | undefined>();
  private readonly expressions = new Map<ExpressionNode, Constant | undefined>();

  constructor(
    private readonly declarations: Declarations,
    private readonly types: Types,
    private readonly since: (version: string) => boolean,
  ) {}

  ofVariable(id: number | undefined): Constant | undefined {
    const node = this.declarations.find(id, "VariableDeclaration");
    if (!node?.constant || !node.value) return undefined;
    if (!this.variables.has(node.id)) {
      // Marked as unknown first, which ends a cycle.
      this.variables.set(node.id, undefined);
      this.variables.set(node.id, convert(this.of(node.value, this.since("0.8.0")), this.types.of(node)));
    }
    return this.variables.get(node.id);
  }

  of(node: ExpressionNode, checked: boolean): Constant | undefined {
    // Names and literals are quicker to work out again than to remember.
    if (node.nodeType === "Identifier" || node.nodeType === "Literal") return this.evaluate(node, checked);
    if (!this.expressions.has(node)) this.expressions.set(node, this.evaluate(withoutParentheses(node), checked));
    return this.expressions.get(node);
  }

  private evaluate(node: ExpressionNode, checked: boolean): Constant | undefined {
    const descriptor = describe(node);
    const type = this.types.from(descriptor);
    // solc has already done all arithmetic on literals, units and fractions included.
    if (descriptor.kind === "integer-literal") return word(words.toWord(descriptor.value, type), type);
    switch (node.nodeType) {
      case "Literal":
        if (descriptor.kind === "string-literal") return { bytes: Buffer.from(node.hexValue, "hex"), allocates: false };
        if (type.kind === "bool") return word(BigInt(node.value === "true"), type);
        return type.kind === "address" && node.value ? word(BigInt(node.value.replaceAll("_", "")), type) : undefined;
      case "Identifier":
        return this.ofVariable(referencedBy(node));
      case "MemberAccess":
        return this.member(node, type);
      case "UnaryOperation":
        return this.unary(node, type, checked);
      case "BinaryOperation":
        return this.binary(node, type, checked);
      case "Conditional": {
        const test = this.of(node.condition, checked);
        if (!test || !("word" in test) || test.allocates) return undefined;
        // Both must be constant, or a call in the branch not taken would go missing.
        const [then, otherwise] = [this.of(node.trueExpression, checked), this.of(node.falseExpression, checked)];
        return then && otherwise && convert(test.word ? then : otherwise, type);
      }
      case "FunctionCall":
        return this.call(node, type, checked);
      default:
        return undefined;
    }
  }

  private member(node: MemberAccess, type: Type): Constant | undefined {
    const { expression, memberName } = node;
    const base = describe(expression);
    if (base.kind === "type-information") {
      if (memberName === "interfaceId" && base.of.kind === "contract") {
        return word(interfaceId(base.of.id, this.declarations), type);
      }
      const isKnown = base.of.kind !== "enum" || type.kind === "enum";
      const isLimit = memberName === "min" || memberName === "max";
      return isKnown && isLimit ? word(words.limitOf(type, memberName), type) : undefined;
    }
    if (base.kind === "function") return memberName === "selector" ? word(this.selector(expression), type) : undefined;
    if (base.kind !== "namespace" || !isPath(expression)) return undefined;
    const result = describe(node);
    const variable = this.declarations.find(referencedBy(node), "VariableDeclaration");
    if (variable || result.kind !== "enum") return this.ofVariable(variable?.id);
    const definition = this.declarations.find(result.id, "EnumDefinition");
    if (!definition || referencedBy(expression) !== definition.id) return undefined;
    return word(BigInt(definition.members.findIndex(({ name }) => name === memberName)), type);
  }

  private selector(node: ExpressionNode): bigint | undefined {
    const isCast = (base: ExpressionNode): boolean =>
      base.nodeType === "FunctionCall" && base.kind === "typeConversion" && base.arguments.every(isPlain);
    const isPlain = (base: ExpressionNode): boolean => isPath(base) || base.nodeType === "Literal" || isCast(base);
    if (!isPlain(node.nodeType === "MemberAccess" ? node.expression : node)) return undefined;

    const declared = this.declarations.get(referencedBy(node))?.node;
    if (declared && declared.nodeType !== "VariableDeclaration") return selectorOf(declared, this.declarations);
    // A getter, or a function without an AST. Any other variable holds a function chosen at run time.
    const type = describe(node);
    if (node.nodeType !== "MemberAccess" || type.kind !== "function" || type.form !== "external") return undefined;
    if (describe(node.expression).kind !== "contract") return undefined;
    const signature = signatureOf(node.memberName, type.parameters, this.declarations);
    return signature === undefined ? undefined : hashToSelector(signature);
  }

  private unary(node: UnaryOperation, type: Type, checked: boolean): Constant | undefined {
    const operand = node.function === undefined ? this.of(node.subExpression, checked) : undefined;
    if (!operand || !("word" in operand)) return undefined;
    const value = words.fromWord(operand.word, type);
    if (node.operator === "!") return word(value ^ 1n, type, operand);
    if (node.operator === "~") return dirtyIf(true, word(words.toWord(~value, type), type, operand));
    if (node.operator !== "-") return undefined;
    return dirtyIf(
      mayDropBits("-", 0n, value, type),
      word(words.compute("-", 0n, value, type, checked), type, operand),
    );
  }

  private binary(node: BinaryOperation, type: Type, checked: boolean): Constant | undefined {
    if (node.function !== undefined) return undefined;
    const common = this.types.from(parseDescriptor(node.commonType));
    const left = convert(this.of(node.leftExpression, checked), common);
    const amount = left && this.of(node.rightExpression, checked);
    const right = words.takesAmount(node.operator) ? amount : convert(amount, common);
    if (!left || !right || !("word" in left) || !("word" in right)) return undefined;
    const [a, b] = [words.fromWord(left.word, left.type), words.fromWord(right.word, right.type)];
    const result = word(words.compute(node.operator, a, b, common, checked), type, left, right);
    return dirtyIf(mayDropBits(node.operator, a, b, common), result);
  }

  private call(node: FunctionCall, type: Type, checked: boolean): Constant | undefined {
    const form = functionForm(node.expression) ?? "";
    const isCast = node.kind === "typeConversion" || form === "wrap" || form === "unwrap";
    const isHash = form === "keccak256" || form === "sha3";
    const encoder = encoders[form];
    if (!isCast && !isHash && !encoder && form !== "erc7201") return undefined;

    const args = node.arguments.map((argument) => this.of(argument, checked));
    if (!args.every((argument) => argument !== undefined)) return undefined;
    const [first] = args;
    if (isCast) return convert(first, type);
    if (encoder) {
      // Old encoders give an empty literal a word of padding.
      const hasEmpty = args.some((part) => "bytes" in part && part.bytes.length === 0);
      if (encoder === encode && hasEmpty && !this.since("0.7.6")) return undefined;
      const bytes = Buffer.concat(encoder(args));
      return bytes.length > maxBytes ? undefined : { bytes, allocates: true };
    }
    if (!first || !("bytes" in first)) return undefined;
    // Only `keccak256` of a bare literal is hashed by the compiler, and by old ones not even that.
    const allocates = first.allocates || !isHash || !this.since("0.6.12");
    return { word: isHash ? keccak(first.bytes) : namespaceSlot(first.bytes), type, allocates };
  }
}
