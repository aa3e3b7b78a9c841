import type { Finding, Report } from "./report.js";
export type FailOn = "error" | "warning" | "never";
export declare function isBlocking(finding: Finding, failOn: FailOn): boolean;
/** 0: passed. 1: blocking findings. 2: some code could not be checked, whatever was found in the rest. */
export declare function exitCode(report: Report, failOn: FailOn): 0 | 1 | 2;
