import type { Place } from "../../analysis/memory/write.js";
import type { Step } from "../../analysis/trace.js";
import { isPointer } from "../../analysis/values/flow.js";
import { shift } from "../../analysis/values/linear.js";
import { printLinear, printTerm } from "../../analysis/values/print.js";
import type { Term } from "../../analysis/values/term.js";
import type { Witness } from "../../analysis/values/witness.js";
import { hex } from "../../analysis/values/word.js";
import type { Expression } from "../../yul/ast.js";
import { printExpression } from "../../yul/print.js";
import type { Note } from "../old-rule.js";

const MAX_CODE = 60;
const MAX_PATH_NOTES = 4;

export const code = (text: string): string => `\`${text.length > MAX_CODE ? `${text.slice(0, MAX_CODE)}…` : text}\``;

/** A Yul expression as it is written. */
export const quote = (expression: Expression | undefined): string =>
  code(expression ? printExpression(expression) : "…");

/** A value by the names of the symbols in it. */
export const value = (term: Term): string => code(printTerm(term));

/** Such as "`mstore(0x24, x)`", for the step of a builtin. */
export const quoteStep = (step: Step | undefined): string =>
  step?.kind === "builtin" ? quote(step.node) : "this code";

/** Such as "bytes 0x24 to 0x43", or "`n` bytes at `p + 0x20`". */
export function bytesOf({ address, size, end }: Place): string {
  if (address.value !== undefined && size.value !== undefined) {
    return `bytes 0x${address.value.toString(16).padStart(2, "0")} to 0x${shift(end, -1n).constant.toString(16).padStart(2, "0")}`;
  }
  return `${size.value ?? value(size)} ${size.value === 1n ? "byte" : "bytes"} at ${code(printLinear(address.linear))}`;
}

/** Such as " when `n` is 0x81". Empty when the fault needs no particular values. */
export function when(witness: Witness | undefined): string {
  const chosen = [...(witness ?? [])].filter(([symbol]) => !isPointer(symbol));
  const values = chosen.map(([symbol, word]) => {
    const name = symbol.origin?.kind === "iterations" ? "the count of earlier iterations" : value(symbol);
    return `${name} is ${word >> 64n === 0n ? hex(word) : "huge"}`;
  });
  return values.length === 0 ? "" : ` when ${[...new Set(values)].join(" and ")}`;
}

/** The latest tests that lead to a step. */
export function pathTo({ known }: Step): Note[] {
  const notes: Note[] = [];
  for (let test = known.conditions; test && notes.length < MAX_PATH_NOTES; test = test.previous) {
    if (test.span && test.truth !== undefined) {
      notes.unshift({ span: test.span, message: `On the path where this is ${test.truth ? "true" : "false"}.` });
    }
  }
  return notes;
}
