import type { Rule } from "../rule.js";
import { arbitraryDelegatecall } from "./arbitrary-delegatecall.js";
import { arbitraryStorageWrite } from "./arbitrary-storage-write.js";
import { arbitrarySweep } from "./arbitrary-sweep.js";
import { calldataEncodingAssumed } from "./calldata-encoding-assumed.js";
import { calldataOutOfBounds } from "./calldata-out-of-bounds.js";
import { fixedCalldataPosition } from "./fixed-calldata-position.js";
import { missingCodeCheck } from "./missing-code-check.js";
import { staleReturndata } from "./stale-returndata.js";
import { uncheckedCall } from "./unchecked-call.js";
import { uncheckedCalldataOffset } from "./unchecked-calldata-offset.js";
import { uncheckedCalldataSuffix } from "./unchecked-calldata-suffix.js";
import { uncheckedReturndataSize } from "./unchecked-returndata-size.js";

export const callRules: readonly Rule[] = [
  arbitraryDelegatecall,
  arbitraryStorageWrite,
  arbitrarySweep,
  staleReturndata,
  uncheckedCall,
  uncheckedReturndataSize,
  missingCodeCheck,
  fixedCalldataPosition,
  calldataEncodingAssumed,
  calldataOutOfBounds,
  uncheckedCalldataOffset,
  uncheckedCalldataSuffix,
];
