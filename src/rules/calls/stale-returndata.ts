import type { Facts } from "../../analysis/facts.js";
import { type BuiltinStep, findAfter, findBefore, isBuiltin, type Step } from "../../analysis/trace.js";
import { dependsOn, symbolsOf, wasTested } from "../../analysis/values/flow.js";
import type { Span } from "../../yul/ast.js";
import type { Hit, Rule } from "../old-rule.js";
import { findNearBefore } from "../support/nearby.js";
import { code, quote, quoteStep } from "../support/phrases.js";
import { actedOn, CALLS, isTest } from "../support/steps.js";
import { callBehind, makesCall, type MessageCall, messageCalls, targetOf } from "./support/calls.js";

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
  *checkFacts(facts) {
    yield* readTooEarly(facts);
    yield* copiedTooLate(facts);
    yield* testedTooLate(facts);
  },
};

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function* readTooEarly(facts: Facts): Iterable<Hit> {
  for (const at of facts.builtins(...CALLS)) {
    const { step } = at;
    const isToTheRight = (other: Step): boolean => other.kind === "builtin" && other.span.start > step.span.start;
    const size = findBefore(step, (earlier) =>
      isToTheRight(earlier) ? isBuiltin(earlier, "returndatasize") && !contains(step.span, earlier.span) : "stop",
    );
    const whole = size && findAfter(step, (later) => (later.kind === "builtin" ? joins(later, step, size) : "stop"));
    if (!whole || !isBuiltin(whole, "and", "or", "mul")) continue;
    // It belongs to another call of the same expression.
    if (findBefore(size, (earlier) => (contains(whole.span, earlier.span) ? makesCall(earlier) : "stop"))) continue;
    yield {
      at,
      span: step.span,
      message: `\`returndatasize()\` is read before the ${code(step.name)} to ${quote(step.node.args[1])} is made, since Yul evaluates arguments from right to left. The test sees the size of an earlier call, or 0.`,
      help: "Make the call the last argument, or store its result in a variable first.",
      related: [{ span: size.span, message: "This is evaluated first." }],
    };
  }
}

const joins = ({ span }: BuiltinStep, one: Step, other: Step): boolean =>
  contains(span, one.span) && contains(span, other.span);

function* copiedTooLate(facts: Facts): Iterable<Hit> {
  const calls = messageCalls(facts);
  for (const at of facts.builtins("returndatacopy")) {
    const { step } = at;
    const { args, known, returndata, span } = step;
    // The usual case: the latest call has just been tested, and all of its data is copied.
    const flag = callBehind(returndata);
    if (flag && args[2] === returndata && known.range(flag).hi === 0n) continue;
    const saved = args
      .slice(2)
      .flatMap(symbolsOf)
      .find((symbol) => symbol.origin?.kind === "returndata-size" && !dependsOn(returndata, symbol));
    const latest = findNearBefore(step, makesCall);
    if (!latest) continue;
    const related = [{ span: latest.span, message: "This call replaces the returndata." }];
    if (saved && findBefore(step, (earlier) => earlier.returndata === saved && makesCall(earlier))) {
      const message = `${quoteStep(step)} copies with a size that was saved before a later call replaced the returndata. It copies that call's data, or halts if there is less of it.`;
      yield { at, span, message, related };
      continue;
    }
    const next = findAfter(step, (later) => isTest(later) || (makesCall(later) && "stop"));
    const handled = [known.conditions?.term, next && actedOn(next)[0]]
      .map((test) => (test ? symbolsOf(test) : []))
      .map(([flag, ...others]) => (flag && others.length === 0 ? calls.get(flag) : undefined))
      // A call that is made once the outcome is known is a fallback, and its data is the one to report.
      .find((call) => call && !dependsOn(returndata, call.size) && isUntestedAt(latest, call));
    if (!handled || known.range(handled.result).lo > 0n) continue;
    const message = `${quoteStep(step)} handles the outcome of the ${code(handled.name)} to ${targetOf(handled)}, but a later call has replaced its returndata. Its answer, or the reason for its failure, is lost.`;
    yield { at, span, severity: "warning", message, related };
  }
}

const isUntestedAt = (step: Step, { result }: MessageCall): boolean =>
  !wasTested(step.known, (source) => source === result);

function* testedTooLate(facts: Facts): Iterable<Hit> {
  const calls = messageCalls(facts);
  if (calls.size < 2) return;
  for (const at of facts.steps("branch")) {
    const { step } = at;
    const result = step.visit && callBehind(step.returndata);
    const latest = result && calls.get(result);
    const symbols = latest ? symbolsOf(step.condition) : [];
    if (!latest || !symbols.includes(latest.size) || symbols.includes(latest.result)) continue;
    const meant = symbols.map((symbol) => calls.get(symbol)).find((call) => call && !symbols.includes(call.size));
    if (!meant) continue;
    yield {
      at,
      span: step.span,
      severity: "warning",
      message: `This tests the result of the ${code(meant.name)} to ${targetOf(meant)} along with \`returndatasize()\`, but the size is that of the later ${code(latest.name)} to ${targetOf(latest)}.`,
      related: [{ span: latest.step.span, message: "This call replaces the returndata." }],
    };
  }
}
