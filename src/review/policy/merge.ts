import type { Diagnostic, Note } from "../../findings/diagnostic.js";
import { spanKey } from "../../findings/spans.js";
import { distinct } from "../collections.js";

/**
 * Moves a fault in a file that is not reported on, such as a dependency, to the last call that leads there from a
 * file that is. Without such a call it is none of the project's business.
 */
export function placed(diagnostic: Diagnostic, isReported: (path: string) => boolean): Diagnostic | undefined {
  const callers = diagnostic.callers.filter(({ source }) => isReported(source));
  if (isReported(diagnostic.span.source)) return { ...diagnostic, callers };
  const call = callers.pop();
  if (call === undefined) return undefined;
  const fault = { span: diagnostic.span, message: "The call leads to this code." };
  return { ...diagnostic, span: call, movedFrom: diagnostic.span, callers, related: [fault, ...diagnostic.related] };
}

/** The diagnostic's own notes, then one for each caller that they leave out. */
export function notesOf({ related, callers }: Diagnostic): Note[] {
  const noted = new Set(related.map(({ span }) => spanKey(span)));
  const calls = callers.filter((span) => !noted.has(spanKey(span)));
  return distinct([...related, ...calls.map((span) => ({ span, message: "It arises through this call." }))]);
}
