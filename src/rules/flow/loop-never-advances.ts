import { always, type Stall, stallOf } from "../../query/index.js";
import { printExpression } from "../../yul/print.js";
import { finding, type Rule } from "../rule.js";
import { code } from "../say.js";

export const loopNeverAdvances: Rule = {
  id: "loop-never-advances",
  severity: "error",
  summary: "Nothing that a loop changes can end it.",
  explanation:
    "A loop ends when its test, or the test before a `break`, `leave` or `return`, gives another answer than before. " +
    "If the update steps another variable, or the new value is thrown away, the loop either ends at once or runs " +
    "until the gas is gone.\n\n" +
    "It is an error when no such test depends on anything that the loop changes. It is a warning when the tested " +
    "variable changes only once or steps away from the exit, when a `continue` skips the step, and when a loop is " +
    "written without any exit. `for {} 1 {}` with an exit stays quiet, as do loops on `gas()`, or on memory and " +
    "storage that they change.",
  help: "Step the variable that the loop tests, as in `for {} lt(i, n) { i := add(i, 1) }`.",
  bad: `function touch(uint256 count) internal {
    assembly {
        for { let i := 0 let j := 0 } lt(i, count) { j := add(j, 1) } {
            log1(0, 0, j)
        }
    }
}`,
  good: `function touch(uint256 count) internal {
    assembly {
        for { let i := 0 } lt(i, count) { i := add(i, 1) } {
            log1(0, 0, i)
        }
    }
}`,
  *check(q) {
    for (const head of q.sites("loop")) {
      const stall = stallOf(head);
      if (!stall) continue;
      yield finding(head, always, stall.kind === "unchanged" ? "certain" : "possible", describe(stall), {
        help:
          stall.kind === "idle"
            ? "Step the variable in the loop's update block, which `continue` does not skip."
            : undefined,
        effect: { kind: "never-ends" },
      });
    }
  },
};

function describe({ kind, loop, variable = "the variable" }: Stall): string {
  const test = code(printExpression(loop.test));
  switch (kind) {
    case "settles":
      return `Every iteration gives ${code(variable)} the same value, so ${test} stops changing. Unless the loop ends after one iteration, it runs out of gas.`;
    case "recedes":
      return `Every iteration raises the greater side of ${test} and leaves the other as it is, so the loop runs out of gas.`;
    case "endless":
      return "No path leaves this loop, so it runs out of gas.";
    case "idle":
      return `One path through this loop, such as that of its \`continue\`, changes no variable. Once it is taken, ${test} never changes again, and the loop runs out of gas.`;
    case "unchanged": {
      const stepped = loop.update.statements.flatMap((each) =>
        each.kind === "assign-single" ? code(each.target.name) : [],
      );
      const hint = stepped.length > 0 ? ` The update assigns ${stepped.join(" and ")}.` : "";
      return `Nothing in this loop changes ${loop.test.kind === "literal" ? "the test of its exit" : `its test ${test}`}, so once it repeats, it runs out of gas.${hint}`;
    }
  }
}
