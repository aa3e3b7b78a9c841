import type { Rule } from "../rule.js";
import { loopNeverAdvances } from "./loop-never-advances.js";
import { returnDataMismatch } from "./return-data-mismatch.js";
import { returnOnFailure } from "./return-on-failure.js";
import { returnSkipsCode } from "./return-skips-code.js";
import { switchMissingCase } from "./switch-missing-case.js";
import { unpaddedReturn } from "./unpadded-return.js";
import { unreachableCode } from "./unreachable-code.js";

export const flowRules: readonly Rule[] = [
  returnOnFailure,
  returnSkipsCode,
  returnDataMismatch,
  unpaddedReturn,
  unreachableCode,
  loopNeverAdvances,
  switchMissingCase,
];
