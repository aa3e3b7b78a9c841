import type { Sighting } from "../../analysis/facts.js";
import type { BuiltinStep } from "../../analysis/trace.js";
import { symbolsOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quote, when } from "../support/phrases.js";
import { isKept } from "../support/uses.js";
import { type Fault, faultOf, isDivision, isSuspect } from "./support/wrapped-results.js";
import { type Arithmetic, arithmeticOf, type Wrap } from "./support/wraps.js";

export const wrappingArithmetic: Rule = {
  id: "wrapping-arithmetic",
  severity: "error",
  summary: "`add`, `sub` or `mul` of values that the caller picks can wrap, and the wrapped result is used.",
  explanation:
    "Arithmetic in assembly is never checked. A sum that wraps is small, so it passes the very limit that should " +
    "stop it, and a difference that wraps is huge.\n\n" +
    "The rule reports only with values that make the operation wrap, or outgrow the narrow variable that takes it, " +
    "and that pass every guard on a path that succeeds, whether the guard comes before or after. It is an error when " +
    "a division, or a guard that reverts, then depends on the result, and a warning when the result is only " +
    "compared, stored or returned. Pointer arithmetic, results that are masked or hashed, amounts that other state " +
    "bounds, and a library's helper of one unguarded statement stay quiet. A parameter of an internal function is " +
    "judged by what the project passes to it.",
  help: "Revert when the operation wraps.",
  bad: `function refund(uint256 budget, uint256 a, uint256 b) external pure returns (uint256 total) {
    assembly {
        total := add(a, b)
        if gt(total, budget) { revert(0, 0) }
    }
}`,
  good: `function refund(uint256 budget, uint256 a, uint256 b) external pure returns (uint256 total) {
    assembly {
        total := add(a, b)
        if or(lt(total, a), gt(total, budget)) { revert(0, 0) }
    }
}`,
  *checkFacts(facts) {
    const wrapped = new Set<Term>();
    const suspects = facts
      .builtins("mul", "shl", "add", "sub")
      .filter(({ step, run }) => run.external && isSuspect(step));
    // What is computed from a wrapped value is the same mistake, so operands go before their results.
    for (const at of suspects.sort((a, b) => (a.step.result?.id ?? 0) - (b.step.result?.id ?? 0))) {
      const operation = at.step.args.some((operand) => wrapped.has(operand)) ? undefined : arithmeticOf(at.step);
      const fault = operation && faultOf(at, operation);
      if (!fault) continue;
      for (const result of fault.results) wrapped.add(result);
      yield hit(at, operation, fault);
    }
  },
};

function helpFor({ name }: Arithmetic, { isSigned, bits }: Wrap): string {
  if (isSigned) return "Bound the operands first, or let Solidity's checked arithmetic do this step.";
  if (bits < 256) return `Revert when the result does not fit: ${code(`if shr(${bits}, result) { revert(0, 0) }`)}.`;
  if (name === "add") return "Revert when the sum is less than an operand: `if lt(sum, a) { revert(0, 0) }`.";
  if (name === "sub") return "Revert when the second operand is the greater: `if lt(a, b) { revert(0, 0) }`.";
  return "Revert when the product does not divide back: `div(product, a)` must be `b`, unless `a` is 0.";
}

function consequenceOf({ use, passesGuard }: Fault): string {
  if (isDivision(use)) return "The wrapped value is then divided, so the quotient is wrong";
  if (passesGuard) return "The guard that follows sees the wrapped value and lets it pass";
  if (use.output) return `The wrapped value is left in ${code(use.output.variable.name)}`;
  return `The wrapped value is ${isKept(use) ? "stored or passed on" : "compared"}`;
}

function hit(at: Sighting<BuiltinStep>, operation: Arithmetic, fault: Fault): Hit {
  const { node, span, args } = at.step;
  const { use, witness, wrap } = fault;
  const operands = new Set(args.flatMap(symbolsOf));
  const values = when(new Map([...witness].filter(([symbol]) => operands.has(symbol))));
  return {
    at,
    span,
    severity: fault.passesGuard || isDivision(use) ? "error" : "warning",
    message: `${quote(node)} wraps${wrap.bits < 256 ? ` at ${wrap.bits} bits` : ""}${values}, and nothing rules that out. ${consequenceOf(fault)}.`,
    help: helpFor(operation, wrap),
    related: use.output ? [] : [{ span: use.step.span, message: "This depends on the wrapped value." }],
  };
}
