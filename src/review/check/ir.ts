import { irUnavailable } from "../../rules/review/ir-unavailable.js";
import type { Diagnostic } from "../../findings/diagnostic.js";
import { objectSafetyDiagnostics } from "../../rules/static-safety.js";
import { objectsIn } from "../../yul/objects.js";
import { outlineOf } from "../../project/outline/outline.js";
import { givesIr } from "../../solc/request.js";
import { irOf, type Output } from "../../solc/response.js";
import { around } from "../../project/outline/tokens.js";
import type { Contract, Program } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import { parseYulSource } from "../../yul/parser.js";
import { irSourceMap } from "../../yul/source-map.js";
import { diagnosticOf } from "../diagnostic.js";
import { joinOutcomes, type Outcome } from "./unit.js";
import { compileIr } from "./compile.js";
import type { Job } from "./job.js";
import { lostMemoryguard } from "./memoryguard.js";
import { timed } from "./timing.js";

/** Checks the IR of each contract of a file that can be deployed and reaches assembly. */
export async function checkIr(job: Job, program: () => Program, output: Output): Promise<Outcome> {
  const contracts = program().unit(job.file.path)?.contracts ?? [];
  const outcomes = contracts
    .filter((contract) => isDeployable(contract) && reachesAssembly(contract))
    .map(async (contract): Promise<Partial<Outcome>> => {
      const { name, span } = contract;
      const heading = { ...span, ...around(outlineOf(job.file.source).contracts, span.end - 1)?.heading };
      const given = irOf(output, job.file.path, name);
      const { ir, why, transient } = given === undefined ? await irAlone(job, name) : { ir: given };
      if (ir !== undefined) return timed(() => checkIrText(ir, { name, heading }, program()));
      const message = `The IR of \`${name}\` was not checked, only its inline assembly. ${why ?? "solc gave none."}`;
      return { diagnostics: [diagnosticOf(irUnavailable, heading, message)], transient };
    });
  return joinOutcomes(await Promise.all(outcomes));
}

async function irAlone(job: Job, name: string): Promise<{ ir?: string; why?: string; transient?: boolean }> {
  const { version } = job.compiler;
  if (!givesIr(version)) return { why: `solc ${version} has no usable IR generator.` };
  const { output, errors, died } = await compileIr(job, name);
  return { ir: irOf(output, job.file.path, name), why: errors[0]?.message, transient: died };
}

/** A library of internal functions compiles to an empty shell. */
function isDeployable({ kind, callables }: Contract): boolean {
  if (kind !== "library") return kind === "contract";
  return callables.some(({ visibility }) => visibility === "public" || visibility === "external");
}

function reachesAssembly({ linearization }: Contract): boolean {
  const reached = new Set(linearization.flatMap(({ callables }) => callables));
  for (const { blocks, callees } of reached) {
    if (blocks.length > 0) return true;
    for (const callee of callees) reached.add(callee);
  }
  return false;
}

/** Every diagnostic lies in the Solidity source: where the IR says it came from, else at the contract's heading. */
export function checkIrText(ir: string, contract: { name: string; heading: Span }, program: Program): Partial<Outcome> {
  const { name, heading } = contract;
  const tree = parseYulSource(ir, { source: "", offset: 0, solcVersion: program.settings.version });
  const origin = irSourceMap(ir);
  const errors = objectSafetyDiagnostics(tree, program.settings).map((diagnostic): Diagnostic => {
    const span = origin(diagnostic.span.start) ?? heading;
    const callers = span.source === heading.source ? [] : [heading];
    return {
      ...diagnostic,
      span,
      message: `In the IR that solc generates: ${diagnostic.message}`,
      related: [],
      callers,
    };
  });
  return {
    diagnostics: [...errors, ...lostMemoryguard({ name, heading, tree, origin }, program)],
    irObjects: objectsIn(tree).length,
  };
}
