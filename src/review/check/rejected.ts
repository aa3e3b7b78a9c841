import minor from "semver/functions/minor.js";
import type { BlockResult } from "../../findings/diagnostic.js";
import { inlineSafetyDiagnostics } from "../../rules/static-safety.js";
import { outlineOf, type OutlinedBlock } from "../../project/outline/outline.js";
import { allows } from "../../project/pragma.js";
import { knownReleases } from "../../solc/releases.js";
import type { SolcError } from "../../solc/response.js";
import { namesVisibleAt } from "../../project/outline/scope.js";
import { around, holds, type Range } from "../../project/outline/tokens.js";
import type { Span } from "../../yul/ast.js";
import { parseYul } from "../../yul/parser.js";
import { distinct } from "../collections.js";
import { emptyOutcome, joinOutcomes, type Outcome } from "./unit.js";
import { compile } from "./compile.js";
import { illFormed, mostErrors, unparsed } from "./ill-formed.js";
import { problemOf, type Job } from "./job.js";
import { checkInline, programOf } from "./solidity.js";

interface Faulty {
  readonly block: OutlinedBlock;
  readonly outcome: Partial<Outcome>;
  /** The ranges in which an error of solc's would repeat one of ours. */
  readonly explained: readonly Range[];
}

/**
 * Checks a file in which solc found `errors`. Its blocks are parsed by our parser, since solc's gives no tree past a
 * syntax error or a misplaced `break`. solc's errors that static safety does not explain become problems.
 */
export async function checkRejected(job: Job, errors: readonly SolcError[]): Promise<Outcome> {
  if (job.need === "compile" && mayNeedOlderCompiler(job) && errors.every(({ isSyntax }) => !isSyntax))
    return emptyOutcome;
  const { source } = job.file;
  const { blocks } = outlineOf(source);
  // With a syntax error in the Solidity around them, what looks like a block may be none.
  const isOutlined = errors.every(({ span, isSyntax }) => !isSyntax || (span && around(blocks, span.start)));
  const faulty = isOutlined ? faultyAmong(job, blocks) : [];
  const found = joinOutcomes(faulty.map(({ outcome }) => outcome));
  if (found.diagnostics.length > mostErrors) return joinOutcomes([illFormed(job, found.diagnostics)]);

  const explained = faulty.flatMap((each) => each.explained);
  const lines = new Set(explained.map(({ start }) => source.position(start).line));
  const repeats = (span: Span): boolean =>
    lines.has(source.position(span.start).line) ||
    explained.some(({ start, end }) => start < span.end && span.start < end);
  const problems = errors.filter(({ span }) => !span || !repeats(span)).map((error) => problemOf(job, error));
  if (faulty.length === 0) return joinOutcomes([{ problems }]);

  const rest = await checkWithout(
    job,
    faulty.map(({ block }) => block),
  );
  const outcome = joinOutcomes([found, { problems, illFormed: true }, rest]);
  return { ...outcome, problems: distinct(outcome.problems) };
}

/** The project does not name the compiler that was used, and the pragmas allow one from before a breaking release. */
function mayNeedOlderCompiler({ closure: { pragmas }, settings, build }: Job): boolean {
  const isOlder = (version: string): boolean => minor(version) < minor(build.version) && allows(pragmas, version);
  return settings.solc !== build.version && pragmas.length > 0 && knownReleases.some(isOlder);
}

function faultyAmong(job: Job, blocks: readonly OutlinedBlock[]): Faulty[] {
  const faulty: Faulty[] = [];
  for (const block of blocks) {
    const found = checkBlock(job, block);
    if (found && faulty.push(found) > mostErrors) break;
  }
  return faulty;
}

function checkBlock(job: Job, block: OutlinedBlock): Faulty | undefined {
  const { file, closure, build } = job;
  try {
    const origin = { source: file.path, offset: block.bodyStart, solcVersion: build.version };
    const body = parseYul(file.source.slice(block.bodyStart, block.end), origin);
    const diagnostics = inlineSafetyDiagnostics(
      body,
      { visible: namesVisibleAt(file, block.start, closure.files) },
      build,
    );
    const explained = diagnostics.flatMap(({ span, related }) => [span, ...related.map((note) => note.span)]);
    return diagnostics.length > 0 ? { block, outcome: { diagnostics }, explained } : undefined;
  } catch (error) {
    return { block, outcome: unparsed(job, error), explained: [block] };
  }
}

/** Compiles the file with some blocks made to halt, to find the errors and findings that they would hide. */
async function checkWithout(job: Job, blocks: readonly OutlinedBlock[]): Promise<Partial<Outcome>> {
  const { path, source } = job.file;
  const bytes = Buffer.from(source.text);
  const halt = "invalid()";
  for (const { bodyStart, end } of blocks) {
    const inside = bytes.subarray(bodyStart + 1, end - 1).fill(" ");
    if (inside.length >= halt.length) inside.write(halt);
  }
  const texts = new Map([[path, bytes.toString()]]);
  const { output, errors } = await compile([job], texts);
  if (errors.length > 0) return { problems: errors.map((error) => problemOf(job, error)) };

  const { callables } = outlineOf(source);
  const altered = blocks.map((block) => around(callables, block.start) ?? block);
  const isAltered = (span: Span): boolean => span.source === path && altered.some((range) => holds(range, span.start));
  const unproved = ({ span, annotated }: BlockResult): BlockResult => {
    return { span, annotated, memory: "unproved", reason: "Its function holds ill-formed assembly." };
  };
  const outcome = checkInline(job, programOf([job], output, texts));
  return {
    ...outcome,
    diagnostics: outcome.diagnostics.filter(({ span, callers }) => ![span, ...callers].some(isAltered)),
    blocks: outcome.blocks.map((block) => (isAltered(block.span) ? unproved(block) : block)),
  };
}
