export { UsageError } from "./review/errors.js";
export { exitCode, isBlocking, type FailOn } from "./review/gate.js";
export type { BaseSource, ExecuteMode, ReviewOptions } from "./review/options.js";
export type * from "./review/report.js";
export { review } from "./review/review.js";
export { checkSafety, type Mode } from "./safety/index.js";
export type * from "./yul/ast.js";
export { parseYul, YulSyntaxError } from "./yul/parser.js";
