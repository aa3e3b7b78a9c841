import { analyseUnit } from "../../src/analysis/facts.js";
import { callsOf, requirementsOf } from "../../src/analysis/preconditions/index.js";
import { verdicts } from "../../src/analysis/verdict.js";
import { asFile } from "../support/check.js";
import { compile, type CompileOptions } from "../support/compile.js";

/** Compiles files together with the real solc, and analyses each. No rule is run. */
export function analyseAll(sources: Record<string, string>, options: CompileOptions = {}) {
  const { program } = compile(sources, options);
  return new Map(
    Object.entries(sources).map(([name, text]) => {
      const facts = analyseUnit(program, program.unit(name)!);
      const lineOf = ({ start }) => Buffer.from(text).subarray(0, start).toString().split("\n").length;
      const blocks = [...verdicts(facts)].map(([block, verdict]) => {
        const condition = requirementsOf(facts).get(block)?.condition;
        const calls = callsOf(facts).filter((call) => call.block === block.span);
        const isSafeForCallers = !!condition && calls.length > 0 && calls.every(({ outcome }) => outcome === "met");
        return { ...verdict, block, line: lineOf(block.span), condition, isSafeForCallers };
      });
      return [name, { facts, blocks, lineOf }] as const;
    }),
  );
}

export const analyse = (source: string, options: CompileOptions = {}) =>
  analyseAll({ "Example.sol": asFile(source) }, options).get("Example.sol")!;

/** The lines that end in `// label: …`, each with those words. */
export const marksIn = (source: string, label: string) =>
  source.split("\n").flatMap((text, index) => {
    const words = new RegExp(`// ${label}: (.*)`).exec(text)?.[1];
    return words ? [{ line: index + 1, words }] : [];
  });
