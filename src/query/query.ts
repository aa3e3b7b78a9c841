import type { Facts, Sighting } from "../analysis/facts.js";
import type { Run, Step } from "../analysis/trace.js";
import type { AssemblyBlock, BuildSettings, SourceUnit } from "../solidity/model.js";
import type { Block, Span } from "../yul/ast.js";
import { solcAtLeast } from "../yul/versions.js";
import { Budget } from "./show/budget.js";
import { Site } from "./site.js";

/** The way into what the analysis found out about one file. Every other query starts from a site that it gives. */
export class Query {
  /** The places where a search gave up at one of its limits, so that a fault there may have been missed. */
  readonly abandoned = new Set<Span>();
  private readonly budgets = new Map<Run, Budget>();
  private readonly made = new Map<Step, Site>();
  private readonly answers = new Map<object, unknown>();

  constructor(readonly facts: Facts) {}

  /** Every execution of the named builtins, on every path of every run. */
  builtins(...names: readonly string[]): Site[] {
    return this.all(this.facts.builtins(...names));
  }

  /** Every step of one of the other kinds. `enter` and `exit` are those of a block. */
  sites(kind: Exclude<Step["kind"], "builtin">): Site[] {
    return this.all(this.facts.steps(kind));
  }

  /** The file's own Yul code: the body of each assembly block, or one object's code. */
  get code(): readonly { readonly body: Block; readonly block: AssemblyBlock | undefined }[] {
    return this.facts.code;
  }

  /** Undefined for a Yul file. */
  get unit(): SourceUnit | undefined {
    return this.facts.solidity?.unit;
  }

  get settings(): BuildSettings | undefined {
    return this.facts.solidity?.program.settings;
  }

  /** The build's settings, if it runs the optimiser of a solc from `introduced` up to, but without, `fixed`. */
  optimisedBy(introduced: string, fixed: string): BuildSettings | undefined {
    const { settings } = this;
    return settings?.optimizer && solcAtLeast(settings.version, introduced) && !solcAtLeast(settings.version, fixed)
      ? settings
      : undefined;
  }

  siteOf(step: Step, run: Run): Site {
    let site = this.made.get(step);
    if (!site) this.made.set(step, (site = new Site(step, run, this)));
    return site;
  }

  budgetFor(run: Run): Budget {
    let budget = this.budgets.get(run);
    if (!budget) this.budgets.set(run, (budget = new Budget()));
    return budget;
  }

  /** Called before each rule, so that none is starved by those before it. */
  renewBudgets(): void {
    this.budgets.clear();
  }

  /** Answers a question about the whole file once, however many rules ask it. */
  once<Answer>(question: (query: Query) => Answer): Answer {
    if (!this.answers.has(question)) this.answers.set(question, question(this));
    return this.answers.get(question) as Answer;
  }

  private all(sightings: readonly Sighting[]): Site[] {
    return sightings.map(({ step, run }) => this.siteOf(step, run));
  }
}
