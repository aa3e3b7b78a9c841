import { ruleGroups } from "../rules/groups.js";
import type { RuleText } from "../rules/rule.js";
import { cell, codeBlock } from "./markdown/escape.js";

/** A rule's page in Markdown, for the manual, `yulguard explain` and SARIF. */
export function rulePage(rule: RuleText): string {
  const compiler = rule.exampleCompiler;
  const idioms = (rule.except ?? []).map(({ name, reason }) => `- \`${name}\`: ${reason}`);
  const paragraphs = [
    `# ${rule.id}`,
    rule.summary,
    `Highest severity: ${rule.severity}.`,
    rule.explanation.trim(),
    ...(idioms.length > 0 ? ["These idioms stay quiet:", idioms.join("\n")] : []),
    "## Fix",
    rule.help,
    ...(compiler
      ? [`The examples are for solc ${compiler.version} with the optimiser ${compiler.optimizer ? "on" : "off"}.`]
      : []),
    "## Bad",
    codeBlock(rule.bad.split("\n")),
    "## Good",
    codeBlock(rule.good.split("\n")),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

function ruleIndex(rules: readonly RuleText[]): string {
  const rowOf = ({ id, severity, summary }: RuleText): string =>
    `| [${id}](rules/${id}.md) | ${severity} | ${cell(summary)} |`;
  const sections = Object.entries(ruleGroups).flatMap(([title, ids]) => [
    `## ${title}`,
    "",
    "| Rule | Highest severity | What it finds |",
    "| --- | --- | --- |",
    ...ids.flatMap((id) => rules.filter((rule) => rule.id === id).map(rowOf)),
    "",
  ]);
  return [
    "# Rules",
    "",
    "`yulguard explain <rule>` prints the same pages. `npm run docs` writes them from the rules' source.",
    "",
    ...sections,
  ].join("\n");
}

/** The manual's pages on rules, by their paths in docs/. */
export function rulePages(rules: readonly RuleText[]): Map<string, string> {
  const pages = rules.map((rule) => [`rules/${rule.id}.md`, rulePage(rule)] as const);
  return new Map([["rules.md", ruleIndex(rules)], ...pages]);
}

/** The rules as a terminal lists them. */
export function ruleList(rules: readonly RuleText[]): string {
  const width = Math.max(...rules.map((rule) => rule.id.length));
  return rules.map(({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}\n`).join("");
}
