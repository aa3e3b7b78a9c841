import type { Diagnostic } from "../../src/findings/diagnostic.js";
import { inlineSafetyDiagnostics, objectSafetyDiagnostics, type Target } from "../../src/rules/static-safety.js";
import type { AssemblyBlock, Program } from "../../src/solidity/model.js";
import { YulSyntaxError } from "../../src/yul/errors.js";
import { parseYulSource } from "../../src/yul/parser.js";

export interface Outcome {
  readonly lines: readonly string[];
  /** Each is a way in which the checker fell short. */
  readonly misses: readonly string[];
}

const messageOf = ({ message }: Diagnostic): string => message;

/** What static safety says of a Yul file or of IR. */
export function faultsOfYul(text: string, target: Target): string[] {
  try {
    const tree = parseYulSource(text, { source: "", offset: 0, solcVersion: target.version });
    return objectSafetyDiagnostics(tree, target).map(messageOf);
  } catch (error) {
    if (error instanceof YulSyntaxError) return [error.message];
    throw error;
  }
}

export function faultsOfBlock({ body, problem, references }: AssemblyBlock, target: Target): string[] {
  if (!body) return [problem ?? "The block has no body."];
  return inlineSafetyDiagnostics(body, { references: references.keys() }, target).map(messageOf);
}

export function blocksOf(program: Program, names: Iterable<string>): AssemblyBlock[] {
  return [...names].flatMap((name) => program.unit(name)?.callables ?? []).flatMap(({ blocks }) => blocks);
}
