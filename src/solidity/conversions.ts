import { allocation, copyToMemory, none, opaque, reading } from "./effects.js";
import type { Expression, Type } from "./model.js";
import { isValue, locationOf, sameType } from "./types.js";
import { bitsOf, convertWord } from "./words.js";

/** The expression as a value of another type. */
export function convert(operand: Expression, type: Type): Expression {
  if (sameType(operand.type, type)) return operand;
  const at = { span: operand.span, type };

  if (type.kind === "tuple") {
    if (operand.kind === "tuple") {
      return { kind: "tuple", ...at, items: operand.items.map((item, i) => convert(item, type.items[i] ?? item.type)) };
    }
    if (operand.kind !== "conditional") return opaque("conversion", at, [operand], copyToMemory);
    return { ...operand, type, then: convert(operand.then, type), else: convert(operand.else, type) };
  }
  if (isValue(operand.type) && isValue(type)) {
    // Only widening is sure to clean.
    const isClean =
      operand.kind === "constant" && (!operand.isDirty || (bitsOf(type) ?? 0) > (bitsOf(operand.type) ?? 0));
    const value = isClean ? convertWord(operand.value, operand.type, type) : undefined;
    return value === undefined ? { kind: "convert", ...at, operand } : { kind: "constant", ...at, value };
  }
  if ("location" in operand.type && "location" in type) return { kind: "convert", ...at, operand };
  return opaque("conversion", at, [operand], reading([operand], locationOf(type) === "memory" ? allocation : none));
}
