import type { AssemblyBlock, Program, SourceUnit } from "../solidity/model.js";
import type { Block, Span } from "../yul/ast.js";
import { type HasMemos, Memo } from "./memo.js";
import { contractRuns, ownRuns } from "./roots.js";
import { runYul } from "./run.js";
import type { BuiltinStep, Limit, Run, Step, StepOf } from "./trace.js";

/** A step with the run that it belongs to. */
export interface Sighting<Kind = Step> {
  readonly step: Kind;
  readonly run: Run;
}

/** All that the analysis found out about one file. Rules are queries over it. */
export class Facts implements HasMemos {
  memos: HasMemos["memos"];
  private readonly byKind = new Map<string, Sighting[]>();
  private readonly byBuiltin = new Map<string, Sighting[]>();

  constructor(
    readonly runs: readonly Run[],
    /** The file's own Yul code: the body of each assembly block, or one object's code. */
    readonly code: readonly { readonly body: Block; readonly block: AssemblyBlock | undefined }[],
    readonly text: (span: Span) => string,
    /** Undefined for a Yul file. */
    readonly solidity?: { readonly program: Program; readonly unit: SourceUnit },
  ) {
    for (const run of runs) {
      for (const step of run.steps) {
        if (step.kind === "builtin") file(this.byBuiltin, step.name, { step, run });
        else file(this.byKind, step.kind, { step, run });
        if (step.breaches.length > 0) file(this.byKind, "breached", { step, run });
      }
    }
  }

  /** Every execution of the named builtins, on every path of every run. */
  builtins(...names: readonly string[]): readonly Sighting<BuiltinStep>[] {
    const lists = names.map((name) => this.byBuiltin.get(name) ?? []);
    return new Array<Sighting>().concat(...lists) as Sighting<BuiltinStep>[];
  }

  steps<Kind extends Exclude<Step["kind"], "builtin">>(kind: Kind): readonly Sighting<StepOf<Kind>>[] {
    return (this.byKind.get(kind) ?? []) as Sighting<StepOf<Kind>>[];
  }

  /** The places at which some run gave up, each once. */
  limits(): readonly Limit[] {
    return [
      ...new Map(this.runs.flatMap(({ limits }) => limits.map((limit) => [limit.span, limit] as const))).values(),
    ];
  }

  /** The steps at which something that the memory model demands was not proved. */
  breached(): readonly Sighting[] {
    return this.byKind.get("breached") ?? [];
  }
}

function file(index: Map<string, Sighting[]>, key: string, sighting: Sighting): void {
  const list = index.get(key);
  if (list) list.push(sighting);
  else index.set(key, [sighting]);
}

/** A query that several rules share, worked out once for a file. */
export function perFacts<Result extends object>(query: (facts: Facts) => Result): (facts: Facts) => Result {
  const results = new Memo<Facts, Result>();
  return (facts) => results.of(facts, query);
}

/** Runs the functions that hold or reach assembly. By default those of the whole file. */
export function analyseUnit(program: Program, unit: SourceUnit, callables = unit.callables): Facts {
  const runs = [
    ...ownRuns(program, unit, callables),
    ...(callables === unit.callables ? contractRuns(program, unit) : []),
  ];
  const code = callables.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.body ? [{ body: block.body, block }] : [])),
  );
  return new Facts(runs, code, (span) => program.text(span), { program, unit });
}

export function analyseYul(body: Block, text: (span: Span) => string): Facts {
  return new Facts([runYul(body)], [{ body, block: undefined }], text);
}
