import { always, completionOf } from "../../query/index.js";
import type { Statement } from "../../yul/ast.js";
import { builtin } from "../../yul/builtins.js";
import { printExpression } from "../../yul/print.js";
import { walk } from "../../yul/walk.js";
import { finding, note, type Rule } from "../rule.js";
import { code } from "../say.js";

const EFFECTS = /^([st]store|log\d|call|callcode|delegatecall|create2?|selfdestruct)$/;

export const unreachableCode: Rule = {
  id: "unreachable-code",
  severity: "error",
  summary: "Assembly that no execution can reach.",
  explanation:
    "Nothing runs after `return`, `revert`, `stop`, `leave`, `break` or `continue`, after a `switch` all of whose " +
    "arms end so, or after a call of a Yul function that never returns. A loop whose body always leaves it never " +
    "runs its update.\n\n" +
    "It is an error when the code that is lost changes state, calls, logs or makes a check, and a warning " +
    "otherwise. Function definitions stay quiet, and so does a lone halt or jump that only makes sure.",
  help: "Move the code before the statement that ends the path, or delete it.",
  bad: `function next() external returns (uint256) {
    assembly {
        let id := sload(0)
        mstore(0x00, id)
        return(0x00, 0x20)
        sstore(0, add(id, 1))
    }
}`,
  good: `function next() external returns (uint256) {
    assembly {
        let id := sload(0)
        sstore(0, add(id, 1))
        mstore(0x00, id)
        return(0x00, 0x20)
    }
}`,
  *check(q) {
    for (const { statements, cause } of q.code.flatMap(({ body }) => completionOf(body).dead)) {
      const [first] = statements;
      if (!first || statements.every(isSafeguard)) continue;
      const lost = firstEffect(statements);
      const message = `This code never runs, because ${describe(cause)}.${lost ? ` So ${lost} is lost.` : ""}`;
      yield finding(first.span, always, lost ? "certain" : "possible", message, {
        related: [note(cause, "Execution does not get past this.")],
      });
    }
  },
};

function isSafeguard(statement: Statement): boolean {
  if (statement.kind === "block") return statement.statements.every(isSafeguard);
  if (statement.kind === "call")
    return builtin(statement.callee.name)?.halts === true && !EFFECTS.test(statement.callee.name);
  return ["break", "continue", "leave"].includes(statement.kind);
}

function firstEffect(statements: readonly Statement[]): string | undefined {
  let effect: string | undefined;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.kind === "call" && EFFECTS.test(node.callee.name)) effect ??= code(printExpression(node));
      if (
        node.kind === "if" &&
        node.body.statements.some((each) => each.kind === "call" && each.callee.name === "revert")
      )
        effect ??= `the check of ${code(printExpression(node.test))}`;
    });
  }
  return effect;
}

function describe(cause: Statement): string {
  switch (cause.kind) {
    case "call":
      return `${code(printExpression(cause))} before it never returns`;
    case "break":
    case "continue":
    case "leave":
      return `${code(cause.kind)} comes before it`;
    case "switch":
      return "no arm of the `switch` before it goes on";
    case "for":
      return "the loop before it has no `break`, and a test that is always true";
    default:
      return "the code that runs before it always halts or jumps away";
  }
}
