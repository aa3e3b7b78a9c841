import type { Finding, Report } from "./report.js";
export type FailOn = "error" | "warning" | "never";
export declare function isBlocking(finding: Finding, failOn: FailOn): boolean;
/** 0: passed. 1: blocking findings. 2: a new problem kept some code from being checked, whatever the rest holds. */
export declare function exitCode(report: Report, failOn: FailOn): 0 | 1 | 2;
