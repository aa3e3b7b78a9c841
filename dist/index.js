import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  YulSyntaxError,
  parseYul
} from "./chunk-GNEL6Y24.js";
import {
  review
} from "./chunk-DSPNK3RJ.js";
import "./chunk-53VMBDFT.js";
import "./chunk-DWB2G2RK.js";
import {
  exitCode,
  isBlocking
} from "./chunk-GNEVVJU7.js";
import "./chunk-B2MV424Z.js";
import "./chunk-3GIG3WN2.js";
import {
  UsageError
} from "./chunk-GP6HBMMI.js";
import "./chunk-ZGG2I4FW.js";
import {
  checkSafety
} from "./chunk-RULWQADY.js";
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
