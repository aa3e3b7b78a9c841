import { expect } from "vitest";
import { analyseUnit } from "../../src/analysis/facts.js";
import type { BuiltinStep } from "../../src/analysis/trace.js";
import { minus, negate, shift } from "../../src/analysis/values/linear.js";
import { compile, type CompileOptions } from "../support/compile.js";
import { deploy, deployable } from "../support/deploy.js";

/**
 * The parameters and body of an external function, and the words of calldata to call it with. In the body, `[[a == b]]`
 * and `[[a <= b]]` are what the analysis must know of two Yul expressions, and `[[a ~ b]]` demands nothing. Each logs the
 * two values, and whatever the EVM logs must be something that the analysis allows.
 */
export type Probe = readonly [parameters: string, body: string, ...calls: (number | bigint)[][]];

const question = /\[\[(.+?) (==|<=|~) (.+?)\]\]/;

function sourceOf(probes: readonly Probe[], { before = "", members = "", bases = "" }) {
  const functions = probes.map(([parameters, body], i) => {
    const code = body.replace(question, "assembly { log2(0, 0, $1, $3) }");
    return `function f${i}(${parameters}) external { ${code} }`;
  });
  return `${before}\ncontract C ${bases} {\n${members}\n${functions.join("\n")}\n}`;
}

const gapAt = ({ args, known }: BuiltinStep) => minus(known.integer(args[3]!), known.integer(args[2]!));

function allows(step: BuiltinStep, values: bigint[]) {
  const areInBounds = step.args.slice(2).every((term, at) => {
    const [{ lo, hi }, value] = [step.known.range(term), values[at]!];
    return lo <= value && value <= hi && (value & ~term.possible) === 0n && (term.ones & ~value) === 0n;
  });
  const error = shift(gapAt(step), values[0]! - values[1]!);
  return areInBounds && ![error, negate(error)].some((form) => step.known.proves(shift(form, -1n)));
}

function knows(step: BuiltinStep, relation: string) {
  const forms = { "==": [gapAt(step), negate(gapAt(step))], "<=": [gapAt(step)], "~": [] }[relation]!;
  return forms.every((form) => step.known.proves(form));
}

/** Compiles the probes into one contract, and compares what the analysis says of each with what an EVM does. */
export async function checkProbes(probes: readonly Probe[], surroundings, options: CompileOptions = {}) {
  const { program, output } = compile({ "A.sol": sourceOf(probes, surroundings) }, { ...options, select: deployable });
  const contract = output.contracts["A.sol"].C;
  const call = await deploy(contract);
  const logs = analyseUnit(program, program.unit("A.sol")!).builtins("log2");
  const faults: string[] = [];
  for (const [i, [, body, ...calls]] of probes.entries()) {
    const paths = logs.flatMap(({ step, run }) => (run.root?.name === `f${i}` && !run.speculative ? [step] : []));
    const relation = question.exec(body)?.[2] ?? "~";
    if (!paths.every((step) => knows(step, relation))) faults.push(`${body}: not known`);
    const signature = Object.keys(contract.evm.methodIdentifiers).find((name) => name.startsWith(`f${i}(`))!;
    const seen: bigint[][] = [];
    for (const words of calls.length > 0 ? calls : [[]]) {
      const calldata = words.map((word) => BigInt.asUintN(256, BigInt(word)));
      const { topics } = await call(signature, calldata).catch(() => ({ topics: [] }));
      seen.push(...topics.filter((logged) => logged.length === 2));
    }
    if (seen.length === 0) faults.push(`${body}: never reached`);
    for (const values of seen)
      if (!paths.some((step) => allows(step, values))) faults.push(`${body}: rules out ${values.join(", ")}`);
  }
  expect(faults).toEqual([]);
}
