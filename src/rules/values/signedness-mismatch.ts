import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin, type Run } from "../../analysis/trace.js";
import { findSource, symbolsOf, wasTested } from "../../analysis/values/flow.js";
import { shift, single } from "../../analysis/values/linear.js";
import { type Term } from "../../analysis/values/term.js";
import { MAX_WORD, SIGN_BIT } from "../../analysis/values/word.js";
import type { Hit, Rule, Severity } from "../old-rule.js";
import { isChosen } from "../support/chosen.js";
import { isComparedLater } from "../support/nearby.js";
import { code, quote } from "../support/phrases.js";
import { showFault } from "../support/show-fault.js";
import { otherOperand, usesOf, usesThrough } from "../support/uses.js";
import { signOf } from "./support/signs.js";

const SIGNED: Readonly<Record<string, string>> = { lt: "slt", gt: "sgt", div: "sdiv", mod: "smod", shr: "sar" };
const UNSIGNED = Object.fromEntries(Object.entries(SIGNED).map(([unsigned, signed]) => [signed, unsigned]));

export const signednessMismatch: Rule = {
  id: "signedness-mismatch",
  severity: "error",
  summary: "An unsigned opcode is applied to a signed value, or a signed one to an unsigned value.",
  explanation:
    "Assembly ignores types. `lt`, `gt`, `div`, `mod` and `shr` read a negative number as one of 2^255 or more, and " +
    "`slt`, `sgt`, `sdiv`, `smod` and `sar` read such a large number as negative.\n\n" +
    "It is an error when `lt(x, 0)` tests for a negative value, when two signed values of the caller's are compared " +
    "as unsigned, and when the caller can pick a value that a division, a shift or a signed comparison misreads. " +
    "Other mixtures are warnings. Values whose sign the code tests or bounds, tests of the top bit, and fields cut " +
    "out of a signed word stay quiet.",
  help: "Use the opcode that matches the operand's type.",
  bad: `function isLower(int256 a, int256 b) internal pure returns (bool lower) {
    assembly {
        lower := lt(a, b)
    }
}`,
  good: `function isLower(int256 a, int256 b) internal pure returns (bool lower) {
    assembly {
        lower := slt(a, b)
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.builtins(...Object.keys(SIGNED), ...Object.keys(UNSIGNED))) {
      const { name, args } = at.step;
      for (let position = name === "shr" || name === "sar" ? 1 : 0; position < args.length; position++) {
        const [operand, other] = [args[position], args[1 - position]];
        if (isBelowZero(at.step, position)) {
          yield belowZero(at, position);
          continue;
        }
        if (!operand || !other || operand.hi < SIGN_BIT || operand.value !== undefined) continue;
        const judge = name in SIGNED ? readAsUnsigned : readAsSigned;
        const severity = judge(at, operand, other);
        if (severity) yield hit(at, position, severity);
      }
    }
  },
};

/** `lt(x, 0)` or `gt(0, x)`, whatever the type of `x`. */
function isBelowZero({ name, node }: BuiltinStep, position: number): boolean {
  const limit = node.args[1 - position];
  return name === ["lt", "gt"][position] && limit?.kind === "literal" && limit.value === 0n;
}

const belowZero = (at: Sighting<BuiltinStep>, position: number): Hit => ({
  at,
  span: at.step.span,
  message: `${quote(at.step.node)} is never true: ${code(at.step.name)} is unsigned, so it never finds ${quote(at.step.node.args[position])} negative.`,
  help: "Use `slt(x, 0)` for a signed value. To catch an underflow, compare the operands before subtracting.",
});

type Judge = (at: Sighting<BuiltinStep>, operand: Term, other: Term) => Severity | undefined;

/** Whether the code knows the top bit of a value, or looks at it. */
function mindsSign({ step, run }: Sighting<BuiltinStep>, operand: Term): boolean {
  const { lo, hi } = step.known.range(operand);
  if (hi < SIGN_BIT || lo >= SIGN_BIT) return true;
  const isZeroOrMinusOne = ({ value }: Term): boolean => value === 0n || value === MAX_WORD;
  const isSignTest = ({ operator, inputs }: Term): boolean =>
    operator === "slt" && inputs.includes(operand) && inputs.some(isZeroOrMinusOne);
  return (
    wasTested(step.known, isSignTest) ||
    usesOf(run, operand).some(
      (use) =>
        (isBuiltin(use.step, "shr", "sar") && otherOperand(use).value === 255n) ||
        (isBuiltin(use.step, "slt", "sgt") && isZeroOrMinusOne(otherOperand(use))),
    )
  );
}

/** Whether a result is left in a variable of the kind that keeps its top bits, as it is or after more arithmetic. */
function endsAs(kind: "int" | "uint", run: Run, { result, args }: BuiltinStep): boolean {
  const kept = 256 - Number(args[0]?.value ?? 0n);
  const uses = result ? usesThrough(run, result, ({ name }) => ["add", "sub", "mul"].includes(name)) : [];
  return uses.some(
    ({ output }) => output?.variable.type.kind === kind && output.variable.type.bits > Math.min(kept, 255),
  );
}

/** It comes from outside the function. Of what the function works out, its author may know that it is not negative. */
function isGiven({ origin }: Term): boolean {
  if (origin?.kind === "solidity") return origin.expression.kind === "member" || origin.expression.kind === "index";
  return ["parameter", "state", "builtin", "load", "calldata-value"].includes(origin?.kind ?? "");
}

/** A mask, or a field that was cut out of a word, is raw bits whatever it was converted to. */
const isBitPattern = ({ linear }: Term): boolean =>
  linear.parts.some(({ atom }) => ["and", "shr", "shl"].includes(atom.operator));

/** Whether the caller's value can be negative on a path that succeeds, or else nothing has looked at it. */
function mayBeNegative({ step }: Sighting<BuiltinStep>, operand: Term, sources: readonly Term[]): boolean {
  const goal = shift(single(operand), -SIGN_BIT);
  if (showFault(step, undefined, { goal, results: new Set([step.result ?? operand]), hints: [MAX_WORD] })) return true;
  const isSource = (term: Term): boolean => sources.includes(term);
  const testsSign = ({ operator, inputs }: Term): boolean =>
    operator === "slt" && inputs.some((input) => findSource(input, isSource));
  return !wasTested(step.known, isSource) && !isComparedLater(step, testsSign);
}

const readAsUnsigned: Judge = (at, operand, other) => {
  const { step, run } = at;
  if (signOf(step, operand) !== "int" || isBitPattern(operand)) return undefined;
  const sources = symbolsOf(operand).flatMap((term) =>
    term.origin?.kind === "narrowed" ? symbolsOf(term.origin.clean) : term,
  );
  const isPicked = sources.some(isChosen);
  if (!isPicked && (step.frame?.calls.length || !sources.every(isGiven))) return undefined;
  if (mindsSign(at, operand)) return undefined;
  if (step.name === "shr" && !endsAs("int", run, step)) return undefined;
  if (isPicked && !mayBeNegative(at, operand, sources)) return undefined;
  if (step.name !== "lt" && step.name !== "gt") return isPicked ? "error" : "warning";
  const limit = other.value;
  if (limit === undefined) return isPicked && signOf(step, other) === "int" ? "error" : "warning";
  // These test the top bit, or for -1.
  if ([SIGN_BIT - 1n, SIGN_BIT, MAX_WORD - 1n, MAX_WORD].includes(limit)) return undefined;
  // `gt(x, 0)` may be meant as "not zero".
  if (limit === 0n) return operand.operator === "smod" ? undefined : "warning";
  // One unsigned comparison with a positive limit is also the short way to test `0 <= x && x < limit`.
  if (limit > SIGN_BIT) return "error";
  return signOf(step, other) === "int" ? "warning" : undefined;
};

const readAsSigned: Judge = (at, operand, other) => {
  const { step, run } = at;
  if (signOf(step, operand) !== "uint" || signOf(step, other) === "int" || (other.value ?? 0n) >= SIGN_BIT) return;
  if (mindsSign(at, operand) || (step.name === "sar" && !endsAs("uint", run, step))) return undefined;
  const results = new Set([step.result ?? operand]);
  const goal = shift(single(operand), -SIGN_BIT);
  if (isChosen(operand)) return showFault(step, undefined, { goal, results, hints: [SIGN_BIT] }) && "error";
  const isUnbounded = operand.origin?.kind === "parameter" && !wasTested(step.known, (source) => source === operand);
  return isUnbounded ? "warning" : undefined;
};

function hit(at: Sighting<BuiltinStep>, position: number, severity: Severity): Hit {
  const { name, node, span } = at.step;
  const operand = quote(node.args[position]);
  const message =
    name in SIGNED
      ? `${operand} is signed, but ${code(name)} reads a negative value as one of 2^255 or more`
      : `${operand} is unsigned, but ${code(name)} reads a value of 2^255 or more as negative`;
  return {
    at,
    span,
    severity,
    message: `${message}, so ${quote(node)} is wrong for it.`,
    help: `Use ${code(SIGNED[name] ?? UNSIGNED[name] ?? name)}, or rule such values out first.`,
  };
}
