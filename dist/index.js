import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  YulSyntaxError,
  parseYul
} from "./chunk-NUZE4IWK.js";
import {
  review
} from "./chunk-V5U6QXDF.js";
import "./chunk-XPSGKKU6.js";
import "./chunk-DWB2G2RK.js";
import {
  exitCode,
  isBlocking
} from "./chunk-W2SIZNHO.js";
import "./chunk-B2MV424Z.js";
import "./chunk-3GIG3WN2.js";
import {
  UsageError
} from "./chunk-GP6HBMMI.js";
import "./chunk-ZGG2I4FW.js";
import {
  checkSafety
} from "./chunk-HFNB2UEI.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  UsageError,
  YulSyntaxError,
  checkSafety,
  exitCode,
  isBlocking,
  parseYul,
  review
};
