import { guardsOn, hex, show, type Site, succeeds, type Value } from "../../query/index.js";
import { finding, type Hit, type Rule } from "../rule.js";
import { say } from "../say.js";

const MAX_LISTED = 4;
const MAX_VALUES = 32;

export const switchMissingCase: Rule = {
  id: "switch-missing-case",
  severity: "error",
  summary: "A `switch` without a `default` has no case for a value that its subject can take.",
  explanation:
    "When no case matches, a Yul `switch` does nothing. If the subject is a set of flags, an enum or a field of a " +
    "few bits, a value that was forgotten skips all of the handling.\n\n" +
    "It is an error when each of two flags reverts but both together do not. Other missing values are warnings. " +
    "Zero, which usually means that there is nothing to do, stays quiet. So do a `switch` with one case, a subject " +
    "with many values, a value that is tested elsewhere, and cases that all leave, so that the code after them is " +
    "the default.",
  help: "Add the missing case, or a `default`. An empty `default {}` says that doing nothing is meant.",
  bad: `function check(uint256 amount, uint256 deadline) external view {
    assembly {
        switch or(iszero(amount), shl(1, lt(deadline, timestamp())))
        case 1 { revert(0, 0) }
        case 2 { revert(0, 0) }
    }
}`,
  good: `function check(uint256 amount, uint256 deadline) external view {
    assembly {
        switch or(iszero(amount), shl(1, lt(deadline, timestamp())))
        case 0 {}
        default { revert(0, 0) }
    }
}`,
  *check(q) {
    for (const site of q.sites("switch")) {
      const hit = !site.switch?.default && site.cases.length > 1 && judge(site);
      if (hit) yield hit;
    }
  },
};

/** The values that a subject made of a few bits can have, but zero. */
function fewValuesOf({ cleaned: { bits, max } }: Value): bigint[] {
  const values: bigint[] = [];
  for (let value = bits & -bits; value !== 0n && value <= max; value = (value - bits) & bits)
    if (values.push(value) > MAX_VALUES) return [];
  return values;
}

function judge(site: Site): Hit | undefined {
  const subject = site.arg(0);
  const handled = site.cases.map(({ constant = 0n }) => constant);
  const isTestedAgain = guardsOn(subject).some(({ isBefore, kind }) => !isBefore && kind !== "flag");
  const missing = (isTestedAgain ? [] : fewValuesOf(subject)).flatMap((value) => {
    const shown = !handled.includes(value) && show(site, { when: subject.op("eq", value), then: [succeeds] });
    return shown ? { value, shown } : [];
  });
  const [first] = missing;
  if (!first) return undefined;
  const reverts = (value: bigint): boolean => !site.caseCanSucceed(handled.indexOf(value));
  for (const { value, shown } of subject.type?.kind === "enum" ? [] : missing) {
    const flags = handled.filter((flag) => flag !== 0n && (flag & value) === flag);
    if (flags.reduce((all, flag) => all | flag, 0n) !== value || !flags.every(reverts)) continue;
    const message = say`${subject} is ${hex(value)} when the flags ${flags.map(hex).join(" and ")} are set together. Each alone reverts, but no case matches ${hex(value)}, so the code goes on as though neither were set.`;
    return finding(site, shown, "certain", message, { span: site.switch?.span });
  }
  const leaves = (index: number): boolean => {
    const last = site.switch?.cases[index]?.body.statements.at(-1);
    return ["return", "stop", "leave", "break", "continue"].includes(
      last?.kind === "call" ? last.callee.name : (last?.kind ?? ""),
    );
  };
  if (handled.every((value, index) => reverts(value) || leaves(index))) return undefined;
  const listed =
    missing
      .slice(0, MAX_LISTED)
      .map(({ value }) => hex(value))
      .join(" or ") + (missing.length > MAX_LISTED ? " or more" : "");
  const message = say`${subject} can be ${listed}, which no case matches. The \`switch\` then does nothing, and the code goes on.`;
  return finding(site, first.shown, "possible", message, { span: site.switch?.span });
}
