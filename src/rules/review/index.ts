import type { RuleText } from "../rule.js";
import { deprecatedAnnotation } from "./deprecated-annotation.js";
import { invalidSuppression } from "./invalid-suppression.js";
import { irUnavailable } from "./ir-unavailable.js";
import { memoryguardLost } from "./memoryguard-lost.js";
import { unusedSuppression } from "./unused-suppression.js";

/** The rules whose findings come from the review itself, not from the analysis. */
export const reviewRuleTexts: readonly RuleText[] = [
  deprecatedAnnotation,
  memoryguardLost,
  irUnavailable,
  invalidSuppression,
  unusedSuppression,
];
