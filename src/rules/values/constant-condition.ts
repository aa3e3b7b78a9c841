import { always, COMPARISONS, type Grounds, reach, type Site, suspected, type Value } from "../../query/index.js";
import { markerPointer } from "../idioms/memory.js";
import { finding, type Rule } from "../rule.js";
import { say } from "../say.js";

/** The zero slot, which stands for every empty array. */
const LOWEST_OBJECT = 0x60n;

export const constantCondition: Rule = {
  id: "constant-condition",
  severity: "error",
  summary: "A comparison has the same outcome whatever the inputs.",
  explanation:
    "A variable in memory is the address of its data, and that is never zero: `iszero(name)` does not ask whether " +
    "a string is empty, and `switch amount` does not look into a struct. `codesize()` is the size of the running " +
    "code, which is never empty, not even in a constructor. A value always equals itself, and a masked value never " +
    "equals a constant that has bits outside the mask. In each case the test was meant to ask something else.\n\n" +
    "It is an error when such a comparison decides a branch or becomes a `bool`. For an address in an internal " +
    "function it is a warning, as a caller's assembly may let a small number stand for “none”. Tests that a type or " +
    "an earlier guard makes redundant stay quiet, and so do constants that a caller passes.",
  except: [markerPointer],
  help: "Test what was meant, such as `mload(name)` for a length or `extcodesize(address())` for deployed code.",
  bad: `function isEmpty(string memory name) external pure returns (bool empty) {
    assembly {
        empty := iszero(name)
    }
}`,
  good: `function isEmpty(string memory name) external pure returns (bool empty) {
    assembly {
        empty := iszero(mload(name))
    }
}`,
  *check(q) {
    const onVariables = [...q.sites("branch"), ...q.sites("switch")].filter((site) => site.arg(0).reference);
    const tests = [...q.builtins(...COMPARISONS, "iszero"), ...onVariables];
    // One path or one caller may make a test constant that another needs.
    const alone = tests.filter(({ callers }) => callers.length === 0);
    const needless = new Set(alone.map(({ span }) => span));
    for (const site of alone) if (!reasonAt(site)) needless.delete(site.span);
    for (const site of tests) {
      const why = needless.has(site.span) && reasonAt(site);
      if (!why) continue;
      const test = site.isBuiltin ? say`${site}` : site.is("switch") ? "the test for that case" : "this test";
      yield finding(site, why.grounds, "certain", `${why.reason}, so ${test} always gives the same answer.`);
    }
  },
};

/** Each operand of a test, with what it is compared to. */
function pairsAt(site: Site): (readonly [Value, Value])[] {
  if (site.is("switch")) return site.cases.map((value) => [site.arg(0), value]);
  return site.args.map((operand, index) => [operand, site.args.length === 1 ? site.value(0n) : site.arg(1 - index)]);
}

function reasonAt(site: Site): { reason: string; grounds: Grounds } | undefined {
  // A number can stand for "none" only where a caller's assembly may have put it in place of an address.
  const asAddress = site.isWholeCall ? always : suspected;
  for (const [operand, other] of pairsAt(site)) {
    if (operand.isResultOf("codesize") && other.max <= 1n)
      return { reason: say`${operand} is the size of the running code, which is never that small`, grounds: always };
    if (isDynamicInMemory(operand) && other.constant === 0n)
      return {
        reason: say`${operand} is the address of the data and not its length, and is never zero`,
        grounds: asAddress,
      };
    if (site.is("eq", "switch") && isInMemory(operand) && other.min > 0n && other.max < LOWEST_OBJECT)
      return {
        reason: say`${operand} is the address of the data and not its value, and is never ${other}`,
        grounds: asAddress,
      };
    if (other.node?.kind === "identifier" && other.toString() === operand.toString() && operand.constant === undefined)
      return { reason: say`${operand} is compared with itself`, grounds: always };
    if (
      site.is("eq") &&
      other.node?.kind === "literal" &&
      operand.constant === undefined &&
      ((other.constant ?? 0n) & ~operand.bits) !== 0n &&
      isMasked(operand)
    )
      return { reason: say`${operand} has none of some bits that ${other} has`, grounds: always };
  }
  return undefined;
}

function isInMemory({ nature, reference }: Value): boolean {
  const type = reference?.variable.type;
  return nature === "pointer" && !!type && "location" in type && type.location === "memory";
}

const isDynamicInMemory = (value: Value): boolean =>
  isInMemory(value) && value.reference?.variable.type.kind !== "struct";

/** The code itself has masked it with a constant. */
function isMasked(value: Value): boolean {
  const masks = (earlier: Site): boolean =>
    earlier.is("and") && value.is(earlier.result) && earlier.args.some(({ constant }) => constant === value.bits);
  return !!reach(value.site, { to: masks, backwards: true, inBlock: true, nearby: true });
}
