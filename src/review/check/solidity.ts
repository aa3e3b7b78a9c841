import { checkUnit } from "../../rules/index.js";
import type { UnitResult } from "../../findings/diagnostic.js";
import { inlineSafetyDiagnostics } from "../../rules/static-safety.js";
import type { Output } from "../../solc/response.js";
import { holds } from "../../project/outline/tokens.js";
import type { AssemblyBlock, Program } from "../../solidity/model.js";
import { createProgram } from "../../solidity/program.js";
import { annotationDiagnostics } from "../fix/annotations.js";
import { emptyOutcome, joinOutcomes, type Outcome } from "./unit.js";
import { filesOf, type Batch } from "./batches.js";
import { checkIr } from "./ir.js";
import { failure, guarded, outcomeOf, type Job } from "./job.js";

/** The program of a compilation, made on first use. `replaced` are the texts compiled in place of some files'. */
export function programOf(
  batch: Batch,
  output: Output,
  replaced: ReadonlyMap<string, string> = new Map(),
): () => Program {
  let program: Program | undefined;
  const originals = batch.flatMap(filesOf).map(({ path, source }) => [path, source.text] as const);
  return () =>
    (program ??= createProgram({ output, texts: new Map([...originals, ...replaced]), settings: batch[0].build }));
}

/** Checks a file that solc accepted. */
export async function checkCompiled(job: Job, program: () => Program, output: Output): Promise<Outcome> {
  if (job.need !== "analyse") return emptyOutcome;
  const inline = checkInline(job, program);
  const ir = job.ir ? await checkIr(job, program, output).catch((error: unknown) => failure(job, error)) : {};
  return joinOutcomes([inline, ir]);
}

export function checkInline(job: Job, program: () => Program): Outcome {
  const safety = guarded(job, () => ({
    diagnostics: blocksOf(job, program()).flatMap(({ body, references }) =>
      body ? inlineSafetyDiagnostics(body, { references: references.keys() }, job.build) : [],
    ),
  }));
  const analysis = guarded(job, () =>
    outcomeOf(job, withEveryBlock(checkUnit(program(), job.file.path), blocksOf(job, program()))),
  );
  const annotations = guarded(job, () => ({
    diagnostics: annotationDiagnostics(job.file, blocksOf(job, program()), job.build.version),
  }));
  return joinOutcomes([safety, analysis, annotations]);
}

function blocksOf({ file }: Job, program: Program): AssemblyBlock[] {
  const unit = program.unit(file.path);
  if (unit === undefined) throw new Error("solc gave no syntax tree for it.");
  return unit.callables.flatMap(({ blocks }) => blocks);
}

/** A block that has no tree or no verdict is a problem, whether or not the analysis says so. */
function withEveryBlock(result: UnitResult, blocks: readonly AssemblyBlock[]): UnitResult {
  const judged = new Set(result.blocks.map(({ span }) => span.start));
  const skipped = blocks
    .filter(({ span, body }) => body === undefined || !judged.has(span.start))
    .filter(
      ({ span }) => !result.problems.some((each) => each.span.source === span.source && holds(span, each.span.start)),
    )
    .map(({ span, problem = "The analysis gave no verdict." }) => ({
      span,
      message: `This block was not checked. ${problem}`,
    }));
  return { ...result, problems: [...result.problems, ...skipped] };
}
