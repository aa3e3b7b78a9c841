import type { Effect } from "../findings/claim.js";
import type { Harm, Note, Severity } from "../findings/diagnostic.js";
import type { Grounds, Query, Site } from "../query/index.js";
import type { Span } from "../yul/ast.js";

/** The one source of a rule's page, of `yulguard explain`, and of its SARIF entry. All prose is Markdown. */
export interface RuleText {
  readonly id: string;
  /** The highest severity it reports with. */
  readonly severity: Severity;
  /** One sentence: what it finds. */
  readonly summary: string;
  /** Why it matters, when it is an error, and what stays quiet. */
  readonly explanation: string;
  /** The fix, for findings that bring none of their own. */
  readonly help: string;
  /** The idioms that it excuses. */
  readonly except?: readonly Pick<Idiom, "name" | "reason">[];
  /** Members of a Solidity contract, or a whole file if it declares one. A test runs both. */
  readonly bad: string;
  readonly good: string;
  /** The compiler that the examples need, if not the bundled one. */
  readonly exampleCompiler?: { readonly version: string; readonly optimizer: boolean };
}

/** A way of writing code that looks like a mistake and is none. Each has a fixture in `test/rules/idioms/`. */
export interface Idiom {
  readonly name: string;
  /** Why it is safe, in one sentence. The pages of the rules that excuse it show this. */
  readonly reason: string;
  matches(site: Site): boolean;
}

export interface Rule extends RuleText {
  /** Its findings are dropped where one of these matches their site. */
  readonly except?: readonly Idiom[];
  /** It judges a function's own run alone, so its silence in the callers' runs excuses nothing. */
  readonly ignoresCallers?: true;
  check(query: Query): Iterable<Hit>;
}

export interface Details {
  /** The code to point at, if that is not the site's. */
  readonly span?: Span | undefined;
  /** In place of the rule's. */
  readonly help?: string | undefined;
  readonly related?: readonly (Note | undefined)[];
  /** Names the one decision behind it. Findings of one function that give the same cause are one mistake. */
  readonly cause?: string | undefined;
  /** It is why the block breaks the memory model, so a finding that only states the verdict adds nothing. */
  readonly breaksModel?: boolean;
  /** It states its block's verdict, and no more. */
  readonly statesVerdict?: boolean;
  /** What a run on an EVM would see, and at which statement if not at the one that is pointed at. */
  readonly effect?: Effect | undefined;
  readonly statement?: Span | undefined;
}

/** The cause that several rules see the effects of: calldata is taken apart without a test of its size. */
export const LAX_DECODING = "the lax decoding";

/** What a rule found on one path. The same fault on other paths, or in other runs, is reported once. */
export interface Hit extends Details {
  /** Undefined for what the code shows without being run. */
  readonly site: Site | undefined;
  readonly span: Span;
  readonly grounds: Grounds;
  readonly harm: Harm;
  /** Names the values and the consequence. Plain text, with code between backticks. */
  readonly message: string;
}

export function finding(at: Site | Span, grounds: Grounds, harm: Harm, message: string, details: Details = {}): Hit {
  const [site, span] = "source" in at ? [undefined, at] : [at, at.span];
  return { ...details, site, span: details.span ?? span, grounds, harm, message };
}

export const note = (at: { readonly span: Span } | undefined, message: string): Note | undefined =>
  at && { span: at.span, message };

/** The effect that a builtin gets an argument in an inclusive range. `means` says what such a value is. */
export const argumentIn = (
  site: Site,
  index: number,
  min: bigint,
  max: bigint,
  means: string,
  mayRevert = false,
): Effect => ({
  kind: "argument",
  builtin: site.name,
  index,
  min: min.toString(),
  max: max.toString(),
  means,
  mayRevert,
});
