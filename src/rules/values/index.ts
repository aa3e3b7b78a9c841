import type { Rule } from "../rule.js";
import { bitwiseAsLogical } from "./bitwise-as-logical.js";
import { constantCondition } from "./constant-condition.js";
import { dirtyBits } from "./dirty-bits.js";
import { misalignedComparison } from "./misaligned-comparison.js";
import { misalignedValue } from "./misaligned-value.js";
import { missingMask } from "./missing-mask.js";
import { missingSignExtension } from "./missing-sign-extension.js";
import { packedFieldsOverlap } from "./packed-fields-overlap.js";
import { signednessMismatch } from "./signedness-mismatch.js";
import { swappedOperands } from "./swapped-operands.js";
import { wrappingArithmetic } from "./wrapping-arithmetic.js";
import { zeroDivisor } from "./zero-divisor.js";

export const valueRules: readonly Rule[] = [
  swappedOperands,
  bitwiseAsLogical,
  missingSignExtension,
  signednessMismatch,
  misalignedComparison,
  dirtyBits,
  packedFieldsOverlap,
  wrappingArithmetic,
  zeroDivisor,
  constantCondition,
  misalignedValue,
  missingMask,
];
