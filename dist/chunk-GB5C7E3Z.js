import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  UsageError
} from "./chunk-GP6HBMMI.js";

// src/tuning.ts
import { setFlagsFromString } from "node:v8";
function tuneForShortRun() {
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--no-allocation-site-pretenuring");
}

// src/review/choice.ts
var failOnLevels = ["error", "warning", "never"];
var executeModes = ["auto", "all", "none"];
function choose(name, value, choices) {
  const choice = choices.find((each) => each === value.trim().toLowerCase());
  if (choice === void 0) throw new UsageError(`${name} is "${value}", but must be one of: ${choices.join(", ")}.`);
  return choice;
}

export {
  failOnLevels,
  executeModes,
  choose,
  tuneForShortRun
};
