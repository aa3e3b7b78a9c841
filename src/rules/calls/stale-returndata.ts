import { always, type Call, callOf, callsIn, guardsOn, reach, type Site, type Value } from "../../query/index.js";
import { encloses } from "../../yul/span.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";

const REPLACES = "This call replaces the returndata.";

export const staleReturndata: Rule = {
  id: "stale-returndata",
  severity: "error",
  summary: "Returndata, or its size, is taken from another call than the one it is meant for.",
  explanation:
    "There is one returndata buffer, and every call or creation replaces it. The rule finds three mix-ups:\n\n" +
    "- `returndatasize()` stands to the right of its call in one condition. Yul evaluates arguments from right to " +
    "left, so it is read before the call.\n" +
    "- A size that was saved after one call is used to copy the returndata of a later one.\n" +
    "- The outcome of one call is handled with the returndata of a later one. This is a warning.\n\n" +
    "`returndatasize()` as a cheap zero before the first call stays quiet.",
  help: "Read the returndata and its size right after the call that they belong to, before any other call.",
  bad: `function answers(address oracle) internal view returns (bool ok) {
    assembly {
        ok := and(staticcall(gas(), oracle, 0, 0, 0, 0), eq(returndatasize(), 0x20))
    }
}`,
  good: `function answers(address oracle) internal view returns (bool ok) {
    assembly {
        ok := and(eq(returndatasize(), 0x20), staticcall(gas(), oracle, 0, 0, 0, 0))
    }
}`,
  *check(q) {
    const calls = callsIn(q);
    for (const call of calls) if (call.site.isBuiltin && !call.creates) yield* readTooEarly(call);
    if (calls.length < 2) return;
    for (const copy of q.builtins("returndatacopy")) yield* copiedTooLate(copy);
    for (const test of q.sites("branch")) if (test.block) yield* testedTooLate(test);
  },
};

function* readTooEarly({ site, target }: Call): Iterable<Hit> {
  const isToTheRight = (other: Site): boolean => other.isBuiltin && other.span.start > site.span.start;
  const isSize = (other: Site): boolean =>
    isToTheRight(other) && other.is("returndatasize") && !encloses(site.span, other.span);
  const size = reach(site, { to: isSize, unless: (other) => !isToTheRight(other), backwards: true });
  const joins = (later: Site): boolean => [site, size].every((part) => part && encloses(later.span, part.span));
  const whole = size && reach(site, { to: joins, unless: (later) => !later.isBuiltin });
  if (!whole?.is("and", "or", "mul")) return;
  // It belongs to another call of the same expression.
  const isOutside = (earlier: Site): boolean => !encloses(whole.span, earlier.span);
  if (
    reach(size ?? site, {
      to: (earlier) => earlier.does("call") && !isOutside(earlier),
      unless: isOutside,
      backwards: true,
    })
  )
    return;
  const message = say`\`returndatasize()\` is read before the ${code(site.name)} to ${target} is made, since Yul evaluates arguments from right to left. The test sees the size of an earlier call, or 0.`;
  yield finding(site, always, "certain", message, {
    help: "Make the call the last argument, or store its result in a variable first.",
    related: [note(size, "This is evaluated first.")],
  });
}

/** The call other than the latest whose result, or with `size` whose size, goes into a value. */
const earlierCallIn = (value: Value, latest: Call, part: "result" | "size"): Call | undefined =>
  callOf(value.source((each) => callOf(each) !== latest && !!callOf(each)?.[part].is(each)));

function* copiedTooLate(copy: Site): Iterable<Hit> {
  const latest = callOf(copy.returndataSize);
  if (!latest) return;
  const related = [note(latest.site, REPLACES)];
  if (earlierCallIn(copy.arg(2), latest, "size")) {
    const message = say`${copy} copies with a size that was saved before a later call replaced the returndata. It copies that call's data, or halts if there is less of it.`;
    yield finding(copy, always, "certain", message, { related });
    return;
  }
  if (latest.result.at(copy).max === 0n) return;
  const tests = [true, false].map((backwards) =>
    reach(copy, { to: (other) => other.does("test"), unless: (other) => other.does("call"), backwards }),
  );
  const handled = tests
    .map(
      (test) =>
        test && (test.arg(0).dependsOn(latest.result) ? undefined : earlierCallIn(test.arg(0), latest, "result")),
    )
    // A call that is made once the outcome is known is a fallback, and its data is the one to report.
    .find((call) => call && !guardsOn(call.result.at(latest.site)).some(({ isBefore }) => isBefore));
  if (!handled || handled.result.at(copy).min > 0n) return;
  const message = say`${copy} handles the outcome of the ${code(handled.site.name)} to ${handled.target}, but a later call has replaced its returndata. Its answer, or the reason for its failure, is lost.`;
  yield finding(copy, always, "possible", message, { related });
}

function* testedTooLate(test: Site): Iterable<Hit> {
  const [condition, latest] = [test.arg(0), callOf(test.returndataSize)];
  if (!latest || !condition.dependsOn(latest.size) || condition.dependsOn(latest.result)) return;
  const meant = earlierCallIn(condition, latest, "result");
  if (!meant || meant.creates || condition.dependsOn(meant.size)) return;
  const message = say`This tests the result of the ${code(meant.site.name)} to ${meant.target} along with \`returndatasize()\`, but the size is that of the later ${code(latest.site.name)} to ${latest.target}.`;
  yield finding(test, always, "possible", message, { related: [note(latest.site, REPLACES)] });
}
