import { type Facts, perFacts, type Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { bitLength, lowMask, MAX_WORD, SIGN_BIT } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quote } from "../support/phrases.js";
import { otherOperand, type Use, usesOf } from "../support/uses.js";
import { declaredFieldOf, extractOf } from "./support/fields.js";
import { type NarrowAssignment, narrowAssignments, readsOf } from "./support/narrow-variables.js";
import { type WholeUse, wholeUses } from "./support/wrong-bits.js";

export const missingSignExtension: Rule = {
  id: "missing-sign-extension",
  severity: "error",
  summary: "A signed field is cut out of a word with `shr` or a mask, and used without its sign.",
  explanation:
    "`shr` and `and` fill the upper bits with zeros, so a negative field of 128 bits becomes a number near 2^128. " +
    "Solidity extends the sign when it reads an `int128` variable, but assembly that goes on with the word does " +
    "not.\n\n" +
    "It is an error when the field is known to be signed, by the storage layout or by the variable that takes it, " +
    "and a comparison, a division or a wider variable depends on its upper bits. It is also one when such a field is " +
    "tested for being negative, which it never is. A field that is only handed to Solidity at its own width, " +
    "extended later or packed again stays quiet.",
  help: "Take the top field of a word with `sar`, and extend any other with `signextend`.",
  bad: `function isBelow(uint256 packed, int256 limit) internal pure returns (bool below) {
    int128 net;
    assembly {
        net := shr(128, packed)
        below := slt(net, limit)
    }
}`,
  good: `function isBelow(uint256 packed, int256 limit) internal pure returns (bool below) {
    int128 net;
    assembly {
        net := sar(128, packed)
        below := slt(net, limit)
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.builtins("shr", "and")) {
      const { result, args, known } = at.step;
      if (!result || args.includes(result) || (result.operator !== "shr" && result.operator !== "and")) continue;
      const width = bitLength(result.hi);
      if (width % 8 !== 0 || result.hi !== lowMask(width) || known.range(result).hi < result.hi) continue;
      const fault = faultOf(facts, at, result, width);
      if (fault) yield hit(at, width, fault);
    }
  },
};

interface Fault {
  readonly use: WholeUse;
  /** Why the field is taken to be signed. */
  readonly evidence: string;
}

function faultOf(facts: Facts, { step, run }: Sighting<BuiltinStep>, field: Term, width: number): Fault | undefined {
  const declared = declaredFieldOf(field, step);
  if (!declared && extractOf(field).word.operator !== "symbol") return undefined;
  if (declared && (declared.type.kind !== "int" || declared.type.bits !== width)) return undefined;
  const follow = (starts: readonly Use[]): WholeUse[] =>
    wholeUses(run, { wrong: MAX_WORD ^ lowMask(width), meant: lowMask(width) }, starts).filter(
      (use) => use.step.known.range(field).hi === field.hi,
    );

  for (const assignment of signedAssignments(facts).get(field) ?? []) {
    const { name, type } = assignment.variable;
    const use = type.kind === "int" && type.bits === width && follow(readsOf(facts, assignment)).find(needsSign);
    if (use) return { use, evidence: `${code(name)} is ${code(`int${width}`)}` };
  }
  if (declared) {
    const use = follow(usesOf(run, field)).find(readsAsSigned);
    return use && { use, evidence: `It is the ${code(`int${width} ${declared.name}`)}` };
  }
  if (step.frame?.calls.length || !testedForSign(facts).has(field)) return undefined;
  const use = follow(usesOf(run, field)).find(({ last }) => last.operand === field && testsSign(last));
  return use && { use, evidence: "It is tested for being negative" };
}

const signedAssignments = perFacts((facts) => {
  const byValue = new Map<Term, NarrowAssignment[]>();
  for (const assignment of narrowAssignments(facts)) {
    const { value } = assignment.at.step;
    if (assignment.variable.type.kind === "int") byValue.set(value, [...(byValue.get(value) ?? []), assignment]);
  }
  return byValue;
});

const testedForSign = perFacts((facts) => new Set(facts.builtins("slt", "sgt").flatMap(({ step }) => step.args)));

/** `slt(x, 0)`, or a comparison with a negative constant. */
function testsSign(use: Use): boolean {
  const limit = otherOperand(use).value;
  if (!isBuiltin(use.step, "slt", "sgt") || limit === undefined) return false;
  return limit >= SIGN_BIT || (limit === 0n && use.position === (use.step.name === "slt" ? 0 : 1));
}

function readsAsSigned({ last }: WholeUse): boolean {
  if (last.output) return last.output.variable.type.kind === "int";
  const other = otherOperand(last);
  const isSigned = other.operator === "signextend" || other.type?.kind === "int" || (other.value ?? 0n) >= SIGN_BIT;
  return isBuiltin(last.step, "slt", "sgt", "sdiv", "smod") || (isBuiltin(last.step, "eq") && isSigned);
}

/** ABI encoding extends the sign, while packing wants the zeros. */
const needsSign = (use: WholeUse): boolean =>
  readsAsSigned(use) || (use.first === use.last && isBuiltin(use.last.step, "mstore") && use.what !== "hashed");

function hit(at: Sighting<BuiltinStep>, width: number, { use, evidence }: Fault): Hit {
  const { node, span } = at.step;
  return {
    at,
    span,
    message:
      `${quote(node)} fills the bits above this field with zeros. ${evidence}, and a negative value is ` +
      `${use.what} as a positive one near 2^${width}.`,
    help: `Extend the sign with ${code(`signextend(${width / 8 - 1}, …)`)}, or take the top field of a word with \`sar\`.`,
    related: use.step.kind === "exit" ? [] : [{ span: use.step.span, message: `It is ${use.what} here.` }],
  };
}
