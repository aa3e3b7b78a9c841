import { posix } from "node:path";
import type { SourceFile } from "./model.js";
import { outlineOf } from "./outline/outline.js";

const templateName = /(^|[-_./])(templates?|tm?pl)[-_./]|\{\{/i;

/** Placeholders and directives of the usual preprocessors. Outside comments and strings, none is Solidity or Yul. */
const marks =
  /[{$]\{\s*(?!(?:break|continue|leave)\b)[\w$.]+\s*[}|]|\{\{[#/>]|<!--|<%|\{%|#\s*(?:include|define|if|ifdef|ifndef)\b/;

/**
 * The files that a preprocessor turns into code. Yul is one by its marks, or if it is only a fragment and is named
 * as a template or by one. Solidity needs both the marks and the name, as a build would trip over it otherwise.
 */
export function templatesAmong(files: readonly SourceFile[]): Set<string> {
  const suspects = files.filter(({ language, path }) => language === "Yul" || templateName.test(path));
  const marked = suspects.filter(hasMarks);
  const isIncluded = ({ path }: SourceFile): boolean =>
    marked.some(({ source }) => source.text.includes(posix.basename(path)));
  const fragments = suspects.filter((file) => isFragment(file) && (templateName.test(file.path) || isIncluded(file)));
  return new Set([...marked, ...fragments].map(({ path }) => path));
}

function hasMarks({ source }: SourceFile): boolean {
  if (!marks.test(source.text)) return false;
  const code = outlineOf(source).code.map(({ kind, text, start }, index, all) => {
    const gap = all[index - 1]?.end === start ? "" : " ";
    return gap + (kind === "string" ? '""' : text);
  });
  return marks.test(code.join(""));
}

function isFragment({ language, source }: SourceFile): boolean {
  return language === "Yul" && !["object", "{"].includes(outlineOf(source).code[0]?.text ?? "");
}
