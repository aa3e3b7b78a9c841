import type { Behaviour as Studied } from "../../execution/studies.js";
import type { Diagnostic } from "../../findings/diagnostic.js";
import type { SourceFile } from "../../project/model.js";
import { outlineOf } from "../../project/outline/outline.js";
import { around } from "../../project/outline/tokens.js";
import { relative } from "../../project/tree.js";
import { behaviourChanged } from "../../rules/execution/behaviour-changed.js";
import { compareText } from "../collections.js";
import { diagnosticOf } from "../diagnostic.js";
import type { Behaviour } from "../report.js";

const order: readonly Behaviour["result"][] = ["differs", "same", "not-run"];

/** Those that differ come first, and those that were not run last. */
export function inReportOrder(entries: readonly Behaviour[]): Behaviour[] {
  return entries.toSorted(
    (a, b) => order.indexOf(a.result) - order.indexOf(b.result) || compareText(a.file, b.file) || a.line - b.line,
  );
}

export function entryOf(studied: Studied, { path, source }: SourceFile, root: string): Behaviour {
  const lineOf = (offset: number): number => source.position(offset).line;
  const place = {
    file: relative(root, path),
    line: lineOf(studied.span.start),
    endLine: lineOf(studied.span.end),
    function: studied.title,
  };
  if ("reason" in studied) return { ...place, result: "not-run", reason: studied.reason };
  const { inputs, example, gas } = studied;
  const unreached = [...new Set(studied.unreached.map(({ start }) => lineOf(start)))].sort((a, b) => a - b);
  return {
    ...place,
    result: example ? "differs" : "same",
    inputs,
    unreached,
    ...(example && { example: { calls: example.calls, base: example.base, head: example.head } }),
    ...(gas && { gas: { base: gas.base, head: gas.head } }),
  };
}

export function differenceOf(studied: Studied, { source }: SourceFile): Diagnostic[] {
  if ("reason" in studied || studied.example === undefined) return [];
  const { span, title, example } = studied;
  const heading = around(outlineOf(source).callables, span.start)?.heading ?? span;
  const message = `\`${title}\` does not behave as it did in the base.`;
  const reproduction = { calls: example.calls, observed: `In the base it ${example.base}. Now it ${example.head}.` };
  return [
    {
      ...diagnosticOf(behaviourChanged, { ...span, start: heading.start, end: heading.end }, message),
      evidence: "executed",
      reproduction,
    },
  ];
}
