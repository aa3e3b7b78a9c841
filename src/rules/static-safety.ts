import { blockErrors, objectErrors, type SafetyError, type SolidityNames } from "../safety/index.js";
import type { Block, YulObject } from "../yul/ast.js";
import { dialect } from "../yul/builtins.js";
import type { YulSyntaxError } from "../yul/errors.js";
import type { Diagnostic } from "../findings/diagnostic.js";
import type { RuleText } from "./rule.js";

export const staticSafety: RuleText = {
  id: "static-safety",
  severity: "error",
  summary: "Yul that is ill-formed: a wrong scope, number of values, literal, or place for a jump.",
  explanation:
    "Every name must be declared once and be in scope, every call must have the right number of arguments and " +
    "results, every literal must fit in a word, and `break`, `continue` and `leave` must have somewhere to go. " +
    "The checker follows the formal definition of the ACL2 Yul library, and adds solc's stricter rules.\n\n" +
    "solc rejects such code too, often one error at a time. This rule gives all the errors at once, and also checks " +
    "the IR that the compiler generates. It stays quiet on code that compiles.",
  help: "Correct the code as the message says. It does not compile until then.",
  bad: `function halve(uint256 x) external pure returns (uint256 result) {
    assembly {
        if x { let half := shr(1, x) }
        result := half
    }
}`,
  good: `function halve(uint256 x) external pure returns (uint256 result) {
    assembly {
        let half := 0
        if x { half := shr(1, x) }
        result := half
    }
}`,
};

const ILL_FORMED = {
  rule: staticSafety.id,
  severity: "error",
  evidence: "path",
  harm: "certain",
  callers: [],
} as const;

/** The compiler that the code is written for. By default the newest, with its default EVM version. */
export interface Target {
  readonly version?: string | undefined;
  readonly evmVersion?: string | undefined;
}

/** Checks the body of an `assembly` block. `BuildSettings` is a `Target`. */
export function inlineSafetyDiagnostics(body: Block, solidity: SolidityNames, target: Target = {}): Diagnostic[] {
  const inline = dialect({ kind: "inline", solcVersion: target.version, evmVersion: target.evmVersion });
  return blockErrors(body, { dialect: inline, solidity }).map(toDiagnostic);
}

/** Checks a `.yul` file or IR, with all sub-objects. */
export function objectSafetyDiagnostics(tree: Block | YulObject, target: Target = {}): Diagnostic[] {
  const object = dialect({ kind: "object", solcVersion: target.version, evmVersion: target.evmVersion });
  return objectErrors(tree, { dialect: object }).map(toDiagnostic);
}

/** For text that `parseYul` or `parseYulSource` rejects. */
export function syntaxDiagnostic({ span, message }: YulSyntaxError): Diagnostic {
  return { ...ILL_FORMED, span, message, help: staticSafety.help, related: [] };
}

const helpByCode: Partial<Record<SafetyError["code"], string>> = {
  "variable-not-found": "Declare it with `let` earlier, in this block or one around it. Pass it in to a function.",
  "function-not-found": "Check the spelling and the EVM version, or define the function in an enclosing block.",
  "duplicate-variable": "Yul allows no shadowing. Choose another name, or drop `let` to assign the variable.",
  "discarded-values": "Assign the result with `let`, or discard a single value with `pop`.",
  "name-taken": "Yul allows no shadowing, not even across functions. Choose another name.",
  "reserved-name": "Choose another name.",
};

function toDiagnostic({ code, span, message, earlier }: SafetyError): Diagnostic {
  return {
    ...ILL_FORMED,
    span,
    message,
    help: helpByCode[code] ?? staticSafety.help,
    related: earlier ? [{ span: earlier, message: "The other one is here." }] : [],
  };
}
