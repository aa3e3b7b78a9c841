import { expect, it } from "vitest";
import { rulePages } from "../../src/output/rule-page.js";
import { ruleTexts } from "../../src/rules/catalog.js";

const pages = rulePages(ruleTexts);

it("links the index to a page for each rule", () => {
  const linked = [...pages.get("rules.md").matchAll(/^\| \[[\w-]+\]\((.*?)\)/gm)].map((match) => match[1]);
  expect(linked.toSorted()).toEqual(ruleTexts.map((rule) => `rules/${rule.id}.md`).sort());
  expect([...pages.keys()].sort()).toEqual(["rules.md", ...linked].sort());
});

it.each(ruleTexts)("gives $id its summary, fix and both examples", (rule) => {
  const page = pages.get(`rules/${rule.id}.md`);
  expect(page).toContain(`# ${rule.id}\n\n${rule.summary}\n`);
  expect(page).toContain(`## Fix\n\n${rule.help}\n`);
  expect(page).toMatch(/## Bad\n\n```solidity\n[^]+\n```\n\n## Good\n\n```solidity\n[^]+\n```\n$/);
});
