import type { Diagnostic, UnitResult } from "../findings/diagnostic.js";
import { queryUnit, queryYul } from "../query/index.js";
import { checkedCalls } from "../query/memory/index.js";
import type { AssemblyBlock, Callable, Program } from "../solidity/model.js";
import type { Block, Span } from "../yul/ast.js";
import { encloses } from "../yul/span.js";
import { applyRules } from "./apply.js";
import { hazardRules } from "./catalog.js";
import { blockResults } from "./verdict/blocks.js";
import { verdictRules } from "./verdict/index.js";

const RULES = [...hazardRules, ...verdictRules];

/**
 * Analyses every function of one Solidity file. The result depends only on that file and its imports. Several rules
 * may report one mistake: they are merged once configuration and suppressions have had their say.
 */
export function checkUnit(program: Program, name: string): UnitResult {
  const unit = program.unit(name);
  if (!unit) throw new Error(`The compiler gave no syntax tree for ${name}.`);
  const query = queryUnit(program, unit);
  const diagnostics = applyRules(RULES, query).map(({ diagnostic }) => diagnostic);
  return {
    diagnostics: diagnostics.filter((diagnostic) => !isImportedFault(diagnostic, program, name)),
    blocks: blockResults(query),
    problems: unit.callables.flatMap((callable) => callable.blocks.flatMap(problemOf)),
    abandoned: [...query.abandoned, ...query.facts.limits().map(({ span }) => span)],
    calls: checkedCalls(query),
  };
}

/** Analyses the code of one object of a Yul file. The block must have passed the static safety checker. */
export function checkYulCode(code: Block, text: (span: Span) => string): UnitResult {
  const query = queryYul(code, text);
  const diagnostics = applyRules(RULES, query).map(({ diagnostic }) => diagnostic);
  return { diagnostics, blocks: [], problems: [], abandoned: [...query.abandoned] };
}

const problemOf = ({ span, problem }: AssemblyBlock): UnitResult["problems"] =>
  problem ? [{ span, message: problem }] : [];

const faultsAlone = new WeakMap<Callable, readonly Diagnostic[]>();

/** A fault that an imported function has whoever calls it belongs to that function's own file. */
function isImportedFault({ rule, span, severity, overlap }: Diagnostic, program: Program, name: string): boolean {
  const unit = span.source === name ? undefined : program.unit(span.source);
  const owner = unit?.callables.find((callable) => encloses(callable.span, span));
  if (!unit || !owner) return false;
  let alone = faultsAlone.get(owner);
  if (!alone) {
    const withCallers = unit.callables.filter((each) => each === owner || each.callees.includes(owner));
    alone = applyRules(hazardRules, queryUnit(program, unit, withCallers))
      .filter(({ site }) => !site || site.root === owner)
      .map(({ diagnostic }) => diagnostic);
    faultsAlone.set(owner, alone);
  }
  const isSame = (own: Diagnostic): boolean =>
    (own.rule === rule && own.span.start === span.start) ||
    !!own.overlap?.mistakes.some((mistake) => overlap?.mistakes.includes(mistake));
  // A caller that makes it worse than it is alone has a finding of its own.
  return alone.some((own) => isSame(own) && (own.severity === severity || own.severity === "error"));
}
