import { merged } from "../../src/findings/merge.js";
import { checkUnit } from "../../src/rules/index.js";
import { compile, type CompileOptions } from "./compile.js";

/** Wraps members in a contract, unless the source declares one itself. */
export const asFile = (source: string) =>
  /^\s*(abstract contract|contract|library) /m.test(source) ? source : `contract Example {\n${source}\n}`;

/** Compiles one file with the real solc, and gives its findings and verdicts by line. */
export function check(source: string, options: CompileOptions = {}) {
  const text = asFile(source);
  const bytes = Buffer.from(text);
  const lineOf = ({ start }) => bytes.subarray(0, start).toString().split("\n").length;
  const { diagnostics, blocks } = checkUnit(compile({ "Example.sol": text }, options).program, "Example.sol");
  return {
    findings: merged(diagnostics).map((finding) => ({ ...finding, line: lineOf(finding.span) })),
    blocks: blocks.map((block) => ({ ...block, line: lineOf(block.span) })),
  };
}
