import { UsageError } from "../review/errors.js";
import type { FixSelection } from "../review/fix/apply.js";
import { exitCode } from "../review/gate.js";
import type { ReviewOptions } from "../review/options.js";
import type { Report } from "../review/report.js";
import type { RuleText } from "../rules/rule.js";
import { version } from "../version.js";
import { parseCommand, usage, type ReviewCommand } from "./arguments.js";
import { wantsColour, withProgress } from "./terminal.js";

// Each command imports what it needs as it runs, which keeps the start quick.

async function ruleNamed(id: string): Promise<RuleText> {
  const { ruleTexts } = await import("../rules/catalog.js");
  const rule = ruleTexts.find((each) => each.id === id.trim().toLowerCase());
  if (rule) return rule;
  const { suggestion } = await import("../review/policy/suggest.js");
  const ids = ruleTexts.map((each) => each.id);
  throw new UsageError(`Unknown rule "${id}".${suggestion(id, ids)} \`yulguard explain\` lists the rules.`);
}

async function explain(id: string | undefined): Promise<string> {
  const { ruleList, rulePage } = await import("../output/rule-page.js");
  return id === undefined ? ruleList((await import("../rules/catalog.js")).ruleTexts) : rulePage(await ruleNamed(id));
}

async function runReview(options: ReviewOptions, fix: FixSelection | undefined): Promise<Report> {
  if (fix === undefined) return (await import("../review/review.js")).review(options);
  const rules = (await Promise.all(fix.rules.map(ruleNamed))).map(({ id }) => id);
  return (await import("../review/fix/apply.js")).reviewAndFix(options, { ...fix, rules });
}

async function format(report: Report, { format, failOn, all }: ReviewCommand): Promise<string> {
  switch (format) {
    case "text":
      return (await import("../output/text.js")).formatText(report, { failOn, all, colour: wantsColour() });
    case "json":
      return (await import("../output/json.js")).formatJson(report);
    case "sarif":
      return (await import("../output/sarif.js")).formatSarif(report);
    case "markdown":
      return (await import("../output/markdown/report.js")).formatMarkdown(report, { failOn });
  }
}

export async function runCommand(args: string[]): Promise<{ output: string; status: number }> {
  const command = parseCommand(args);
  switch (command.kind) {
    case "help":
      return { output: usage, status: 0 };
    case "version":
      return { output: `${version}\n`, status: 0 };
    case "explain":
      return { output: await explain(command.rule), status: 0 };
    case "review": {
      const report = await withProgress((onProgress) => runReview({ ...command.options, onProgress }, command.fix));
      return { output: await format(report, command), status: exitCode(report, command.failOn) };
    }
  }
}
