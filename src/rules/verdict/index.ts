import type { Rule } from "../rule.js";
import { memorySafeMissing } from "./memory-safe-missing.js";
import { memorySafeUnproved } from "./memory-safe-unproved.js";
import { memorySafeViolated } from "./memory-safe-violated.js";
import { partlyChecked } from "./partly-checked.js";

/** The rules that speak of a block's verdict. */
export const verdictRules: readonly Rule[] = [memorySafeViolated, memorySafeUnproved, memorySafeMissing, partlyChecked];
