import type { BlockResult, Diagnostic } from "../findings/diagnostic.js";
import type { SourceFile } from "../project/model.js";
import { outlineOf } from "../project/outline/outline.js";
import { around, startingIn } from "../project/outline/tokens.js";
import { namePaths } from "../project/tree.js";
import type { Span } from "../yul/ast.js";
import type { Unit } from "./check/unit.js";
import type { Assessment } from "./policy/assess.js";

const calls = new Set(["call", "callcode", "delegatecall", "staticcall"]);

/**
 * The analysis knows only the EVM, and zksolc builds for another machine. So nothing in such code is shown to be wrong,
 * and under its extensions a block that makes a call is not understood at all: the call may be an instruction.
 */
export function allowingForZksolc(
  side: Assessment,
  units: readonly Unit[],
  root: string,
): Assessment & { readonly notes: readonly string[] } {
  const foreign = new Map<string, { file: SourceFile; hasExtensions: boolean }>();
  for (const { settings, closure } of units.filter((unit) => unit.settings.zksolc)) {
    for (const file of closure.files) foreign.set(file.path, { file, hasExtensions: settings.zksolc === "extensions" });
  }
  for (const { settings, file } of units) if (!settings.zksolc) foreign.delete(file.path);

  const mayBeInstruction = ({ source, start }: Span): boolean => {
    const { file, hasExtensions } = foreign.get(source) ?? {};
    if (!file || !hasExtensions) return false;
    const { blocks, code } = outlineOf(file.source);
    const block = around(blocks, start);
    return block !== undefined && startingIn(code, block).some(({ text }) => calls.has(text));
  };
  const softened = (diagnostic: Diagnostic): Diagnostic =>
    diagnostic.severity === "error" && foreign.has(diagnostic.span.source)
      ? { ...diagnostic, severity: "warning" }
      : diagnostic;
  const unjudged = ({ span, annotated }: BlockResult): BlockResult => {
    return { span, annotated, memory: "unproved", reason: "Under zksolc its calls may be instructions of EraVM." };
  };

  const noteOn = (concerns: (span: Span) => boolean, sentence: string): string[] => {
    const paths = new Set(side.blocks.filter(({ span }) => concerns(span)).map(({ span }) => span.source));
    return paths.size > 0 ? [`${sentence} ${namePaths(root, [...paths])}.`] : [];
  };
  return {
    ...side,
    shown: side.shown.filter(({ span, movedFrom = span }) => !mayBeInstruction(movedFrom)).map(softened),
    blocks: side.blocks.map((block) => (mayBeInstruction(block.span) ? unjudged(block) : block)),
    notes: [
      ...noteOn(({ source }) => foreign.has(source), "Built with zksolc and judged as EVM code, so at most warned of:"),
      ...noteOn(
        mayBeInstruction,
        "Not judged, as zksolc's extensions turn calls into instructions: blocks with a call in",
      ),
    ],
  };
}
