import { callRules } from "./calls/index.js";
import { compilerRules } from "./compiler/index.js";
import { executionRuleTexts } from "./execution/index.js";
import { flowRules } from "./flow/index.js";
import { memoryRules } from "./memory/index.js";
import { notReviewed } from "./review/not-reviewed.js";
import { reviewRuleTexts } from "./review/index.js";
import type { Rule, RuleText } from "./rule.js";
import { stateRules } from "./state/index.js";
import { staticSafety } from "./static-safety.js";
import { valueRules } from "./values/index.js";
import { verdictRules } from "./verdict/index.js";

/** The rules that look for one kind of mistake. Where two point at the same code, the earlier one reports it. */
export const hazardRules: readonly Rule[] = [
  ...memoryRules,
  ...valueRules,
  ...callRules,
  ...stateRules,
  ...compilerRules,
  ...flowRules,
];

/** Every rule, in the order of the manual. */
export const ruleTexts: readonly RuleText[] = [
  staticSafety,
  ...verdictRules,
  ...hazardRules,
  ...executionRuleTexts,
  notReviewed,
  ...reviewRuleTexts,
];
