import {
  always,
  chooser,
  type Grounds,
  guardsOn,
  isBitPattern,
  MAX_WORD,
  show,
  SIGN_BIT,
  signOf,
  type Site,
  succeeds,
  suspected,
  usesOf,
  type Value,
} from "../../query/index.js";
import { inexactDivision, mindsTheSign } from "../idioms/arithmetic.js";
import { argumentIn, finding, type Rule } from "../rule.js";
import { code, say } from "../say.js";

const SIGNED: Readonly<Record<string, string>> = { lt: "slt", gt: "sgt", div: "sdiv", mod: "smod", shr: "sar" };
const OPPOSITE = new Map(
  Object.entries(SIGNED).flatMap(([unsigned, signed]) => [[unsigned, signed] as const, [signed, unsigned] as const]),
);

export const signednessMismatch: Rule = {
  id: "signedness-mismatch",
  severity: "error",
  summary: "An unsigned opcode is applied to a signed value, or a signed one to an unsigned value.",
  explanation:
    "Assembly ignores types. `lt`, `gt`, `div`, `mod` and `shr` read a negative number as one of 2^255 or more, " +
    "and `slt`, `sgt`, `sdiv`, `smod` and `sar` read such a large number as negative.\n\n" +
    "It is an error when `lt(x, 0)` tests for a negative value, when a value is compared as unsigned with a " +
    "negative constant, and when the caller can pick a value that a division, a shift or a signed comparison " +
    "misreads. Other mixtures are warnings, as any total order may do for a comparison. Values whose sign the code " +
    "bounds, one unsigned test of both ends of a range, and fields cut out of a signed word stay quiet.",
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
  except: [inexactDivision, mindsTheSign],
  *check(q) {
    for (const site of q.builtins(...OPPOSITE.keys())) {
      for (const [position, operand] of site.args.entries()) {
        const other = site.arg(1 - position);
        if (site.is(position === 0 ? "lt" : "gt") && other.node?.kind === "literal" && other.constant === 0n) {
          const help =
            "Use `slt(x, 0)` for a signed value. To catch an underflow, compare the operands before subtracting.";
          yield finding(
            site,
            always,
            "certain",
            say`${site} is never true: ${code(site.name)} is unsigned, so it never finds ${operand} negative.`,
            { help },
          );
          continue;
        }
        if (
          (site.is("shr", "sar") && position === 0) ||
          operand.bits < SIGN_BIT ||
          operand.max < SIGN_BIT ||
          operand.min >= SIGN_BIT
        )
          continue;
        const isUnsigned = site.name in SIGNED;
        const grounds = isUnsigned ? readAsUnsigned(operand, other) : readAsSigned(operand, other);
        if (!grounds) continue;
        const misreads = isUnsigned
          ? "a negative value as one of 2^255 or more"
          : "a value of 2^255 or more as negative";
        yield finding(
          site,
          grounds,
          "certain",
          say`${operand} is ${isUnsigned ? "signed" : "unsigned"}, but ${code(site.name)} reads ${misreads}, so ${site} is wrong for it.`,
          {
            help: `Use ${code(OPPOSITE.get(site.name) ?? site.name)}, or rule such values out first.`,
            effect: argumentIn(site, position, SIGN_BIT, MAX_WORD, "which has its top bit set"),
          },
        );
      }
    }
  },
};

/** Whether a shift's result is left in a variable of the kind that keeps its top bits, as it is or after more arithmetic. */
function endsAs(kind: "int" | "uint", shift: Site): boolean {
  const kept = Math.min(256 - Number(shift.arg(0).constant ?? 0n), 255);
  const uses = shift.result ? usesOf(shift.result, { through: ["add", "sub", "mul"] }) : [];
  return uses.some(({ output }) => output?.variable.type.kind === kind && output.variable.type.bits > kept);
}

/** Whether the operand can have its top bit set: shown if the sender picks it, and suspected if it is given and untested. */
function withTopBit(operand: Value): Grounds | undefined {
  const { site } = operand;
  const who = chooser(operand);
  if (who === "sender")
    return show(site, { when: operand.op("slt", 0n), trying: [MAX_WORD, SIGN_BIT], then: [succeeds] });
  // Of what unseen code or a caller works out, the author may know the sign.
  const isGiven =
    operand.isResultOf("sload", "tload") ||
    ((who === "internal caller" || who === "state") && site.callers.length === 0);
  return isGiven && !guardsOn(operand).some(({ isBefore, kind }) => isBefore && kind !== "flag")
    ? suspected
    : undefined;
}

function readAsUnsigned(operand: Value, other: Value): Grounds | undefined {
  const { site } = operand;
  if (signOf(operand) !== "int" || isBitPattern(operand) || (site.is("shr") && !endsAs("int", site))) return undefined;
  if (!site.is("lt", "gt")) return withTopBit(operand);
  const limit = other.constant;
  // These test the top bit, or for -1.
  if ([SIGN_BIT - 1n, SIGN_BIT, MAX_WORD - 1n, MAX_WORD].includes(limit ?? 0n)) return undefined;
  // One unsigned comparison with a positive limit is the short way to test `0 <= x && x < limit`.
  const isRange =
    limit === undefined ? other.nature === "size" : limit > 0n && limit < SIGN_BIT && signOf(other) !== "int";
  const grounds = isRange ? undefined : withTopBit(operand);
  return grounds && ((limit ?? 0n) > SIGN_BIT ? always : suspected);
}

function readAsSigned(operand: Value, other: Value): Grounds | undefined {
  const { site } = operand;
  if (signOf(operand) !== "uint" || signOf(other) === "int" || (other.constant ?? 0n) >= SIGN_BIT) return undefined;
  const isGiven = operand.nature !== "computed" && chooser(operand) !== "state";
  return isGiven && (!site.is("sar") || endsAs("uint", site)) ? withTopBit(operand) : undefined;
}
