import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  CompilerError
} from "./chunk-MA3MD5WV.js";

// src/solc/response.ts
var sourceErrors = /^(Parser|Declaration|Type|Syntax|DocstringParsing|JSON|IO)Error$/;
async function ask(compiler, request) {
  try {
    const output = await compiler.compile(request);
    return { output, errors: errorsOf(output, compiler.version) };
  } catch (error) {
    if (!(error instanceof CompilerError) || error.fault === "override") throw error;
    const stage = error.fault === "crash" ? "generation" : "timeout";
    return { output: {}, errors: [{ message: error.message, stage }], died: true };
  }
}
function errorsOf({ errors = [] }, version) {
  return errors.filter(({ severity }) => severity === "error").map(({ type, message, sourceLocation: at }) => ({
    message: `solc ${version}: ${type}: ${message.replace(/\s+/g, " ").trim().slice(0, 1e3)}`,
    stage: sourceErrors.test(type) ? "source" : "generation",
    isSyntax: type === "ParserError",
    ...at?.file && { span: { source: at.file, start: Math.max(at.start, 0), end: Math.max(at.start, at.end, 0) } }
  }));
}
function irOf({ contracts }, path, contract) {
  return contracts?.[path]?.[contract]?.ir || void 0;
}

export {
  ask,
  irOf
};
