import type { Facts } from "../../analysis/facts.js";
import { significantBits } from "../../analysis/interpreter/solidity/values.js";
import { findBefore, type Run, type Step } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { bitLength, MAX_WORD } from "../../analysis/values/word.js";
import type { Type } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Hit, Rule, Severity } from "../old-rule.js";
import { code, quote, value } from "../support/phrases.js";
import { usesOf } from "../support/uses.js";
import { carrySeverity, castSeverity, isWorkingValue, loadSeverity, wasRangeChecked } from "./support/dirty-sources.js";
import { narrowAssignments, narrowedInputs, readsOf, typeName } from "./support/narrow-variables.js";
import { type WholeUse, wholeUses } from "./support/wrong-bits.js";

export const dirtyBits: Rule = {
  id: "dirty-bits",
  severity: "error",
  summary: "A value narrower than 256 bits is used whole while its unused bits may hold other data.",
  explanation:
    "Solidity cleans a narrow value when its own code uses it, and not when assembly does. After `uint160(word)`, " +
    "after `unchecked` arithmetic, or after assembly loads a whole word into an `address`, the other bits are still " +
    "there. Comparing, hashing, storing or passing on that word gives another result than the value would.\n\n" +
    "It is an error when those bits are shown to hold data: the caller picks them, or they are another field of a " +
    "packed word. It is a warning when they only may, and under `viaIR`, which cleans after a cast today without " +
    "promising to. ABI-decoded parameters, values that are cleaned or checked to fit, and uses that ignore the " +
    "unused bits, such as the target of a call, stay quiet. A parameter of an internal function is judged by what " +
    "the project passes to it.",
  help: "Clean the value before using it whole.",
  bad: `function isCaller(uint256 entry) external view returns (bool same) {
    address owner = address(uint160(entry));
    assembly {
        same := eq(owner, caller())
    }
}`,
  good: `function isCaller(uint256 entry) external view returns (bool same) {
    address owner = address(uint160(entry));
    assembly {
        same := eq(shr(96, shl(96, owner)), caller())
    }
}`,
  *checkFacts(facts) {
    yield* afterCasts(facts);
    yield* afterLoads(facts);
    yield* comparedWithAddresses(facts);
  },
};

interface Source {
  readonly span: Span;
  readonly type: Type;
  readonly severity: Severity;
  /** Such as "the cast of `entry`". */
  readonly cause: string;
}

function* afterCasts(facts: Facts): Iterable<Hit> {
  for (const [run, inputs] of narrowedInputs(facts)) {
    for (const input of inputs) {
      const { origin, type } = input;
      if (origin?.kind !== "narrowed" || !origin.cast || !type) continue;
      const { operand, span, isCarry } = origin.cast;
      const meant = origin.significant;
      const wrong = (type.kind === "int" ? MAX_WORD : operand.possible) & ~meant;
      const severity = wrong === 0n ? undefined : isCarry ? carrySeverity(operand) : castSeverity(run, operand, type);
      if (!severity) continue;
      const uses = wholeUses(run, { wrong, meant }, usesOf(run, input));
      const use = uses.find(({ step }) => !wasRangeChecked(step, operand));
      const source = { span, type, cause: `${isCarry ? "the unchecked" : "the cast of"} ${value(operand)}` };
      if (use)
        yield hit(run, use, { ...source, severity: facts.solidity?.program.settings.viaIR ? "warning" : severity });
    }
  }
}

function* afterLoads(facts: Facts): Iterable<Hit> {
  for (const assignment of narrowAssignments(facts)) {
    const { step, run } = assignment.at;
    const { type } = assignment.variable;
    const meant = significantBits(type);
    const wrong = step.value.possible & ~meant;
    const severity = wrong === 0n ? undefined : loadSeverity(run, step, step.value, meant);
    if (!severity || isWorkingValue(step)) continue;
    const uses = wholeUses(run, { wrong, meant }, readsOf(facts, assignment));
    const use = uses.find((use) => !wasRangeChecked(use.step, step.value));
    if (use) yield hit(run, use, { span: step.span, type, severity, cause: `the load of ${value(step.value)}` });
  }
}

/** A loaded word that no Solidity variable types is still meant as an address when it is compared with one. */
function* comparedWithAddresses(facts: Facts): Iterable<Hit> {
  const type = { kind: "address" } as const;
  const meant = significantBits(type);
  const isAddress = (term: Term): boolean => term.type?.kind === "address" || (term.hi === meant && !!term.origin);
  for (const { step, run } of facts.builtins("eq")) {
    const position = 1 - step.args.findIndex(isAddress);
    const [operand, node] = [step.args[position], step.node.args[position]];
    if (!operand || operand.hi <= meant || loadSeverity(run, step, operand, meant) !== "error") continue;
    const isTyped = node?.kind === "identifier" && step.visit?.block?.references.has(node.name);
    if (isTyped || wasRangeChecked(step, operand)) continue;
    const use = { step, operand, position, node };
    const source = { span: step.span, type, severity: "warning", cause: `the load of ${value(operand)}` } as const;
    yield hit(run, { first: use, last: use, what: "compared", step }, source);
  }
}

function cleaning(name: string, type: Type): string {
  const bits = "bits" in type ? type.bits : bitLength(significantBits(type));
  if (type.kind === "int") return `signextend(${bits / 8 - 1}, ${name})`;
  const [inner, outer] = type.kind === "fixed-bytes" ? ["shr", "shl"] : ["shl", "shr"];
  return `${outer}(${256 - bits}, ${inner}(${256 - bits}, ${name}))`;
}

function hit(run: Run, { first, what, step }: WholeUse, source: Source): Hit {
  const { span, severity, cause } = source;
  const name = first.node?.kind === "identifier" ? first.node.name : "value";
  const type = first.step.visit?.block?.references.get(name)?.variable.type ?? source.type;
  const side = type.kind === "fixed-bytes" ? "lower" : "upper";
  return {
    at: { step: first.step, run },
    span: first.step.kind === "exit" ? lastAssignment(first.step, first.operand) : first.step.span,
    severity,
    message:
      `${first.node ? quote(first.node) : "This"} holds a value of type ${code(typeName(type))}, but its ${side} bits ` +
      `${severity === "error" ? "still hold" : "may still hold"} what ${cause} left there. The whole word is ${what}, ` +
      "so those bits change the outcome.",
    help: `Clean it first: ${code(cleaning(name, type))}.`,
    related: [
      ...(span === first.step.span ? [] : [{ span, message: "The unused bits are not cleared here." }]),
      ...(step === first.step || step.kind === "exit" ? [] : [{ span: step.span, message: `It is ${what} here.` }]),
    ],
  };
}

const lastAssignment = (exit: Step, word: Term): Span =>
  (findBefore(exit, (step) => step.kind === "assign" && step.value === word) ?? exit).span;
