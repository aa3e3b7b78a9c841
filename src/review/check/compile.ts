import type { SourceFile } from "../../project/model.js";
import { givesIr, solidityRequest, type Source } from "../../solc/request.js";
import { ask, type Response } from "../../solc/response.js";
import { outlineOf } from "../../project/outline/outline.js";
import { filesOf, isParseOnly, type Batch } from "./batches.js";
import type { Job } from "./job.js";

const mentionsStorage = /[._](slot|offset)\b|\b[st](load|store)\b/;

/**
 * Compiles a batch for what its jobs need. Errors of the IR generator are left out, with the IR that they cost.
 * `texts` replace those of some files, and then no IR is asked for.
 */
export async function compile(batch: Batch, texts?: ReadonlyMap<string, string>): Promise<Response> {
  const [first] = batch;
  const files = [...new Set(batch.flatMap(filesOf))];
  const analysed = batch.filter(({ need }) => need === "analyse");
  const withStorage = new Set(files.filter((file) => file.hasAssembly && mentionsStorage.test(file.source.text)));
  const asts = new Set(analysed.flatMap(filesOf));
  const layouts = new Set(
    analysed.filter((job) => filesOf(job).some((file) => withStorage.has(file))).flatMap(filesOf),
  );
  const irs = new Set(texts ? [] : analysed.filter(wantsIr).map(({ file }) => file));

  const run = (withIr: boolean): Promise<Response> => {
    const sources = files.map((file): Source => {
      const ir = withIr && irs.has(file) ? "*" : undefined;
      return { file, text: texts?.get(file.path), ast: asts.has(file), layout: layouts.has(file), ir };
    });
    return ask(first.compiler, solidityRequest(sources, first.build, isParseOnly(first)));
  };

  const response = await run(true);
  const { output, errors } = response;
  if (irs.size === 0 || errors.length === 0 || errors.some(({ stage }) => stage !== "generation")) return response;
  return [...asts].every(({ path }) => output.sources?.[path]?.ast) ? { output, errors: [] } : run(false);
}

/** One contract's IR alone, since a contract that the generator fails on takes the others' IR with it. */
export function compileIr(job: Job, contract: string): Promise<Response> {
  const sources = filesOf(job).map((file): Source => ({ file, ir: file === job.file ? contract : undefined }));
  return ask(job.compiler, solidityRequest(sources, job.build));
}

function wantsIr({ ir, compiler, file }: Job): boolean {
  return ir && givesIr(compiler.version) && file.hasDeployable && hasOwnBytecode(file);
}

/** A library of internal functions compiles to an empty shell. */
export function hasOwnBytecode({ source }: SourceFile): boolean {
  return outlineOf(source).code.some(({ text }) => text === "contract" || text === "public" || text === "external");
}
