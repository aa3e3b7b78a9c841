import type { RuleText } from "../rule.js";
import { behaviourChanged } from "./behaviour-changed.js";
import { dependsOnJunk } from "./depends-on-junk.js";

/** The rules whose findings come from running the code. */
export const executionRuleTexts: readonly RuleText[] = [dependsOnJunk, behaviourChanged];
