import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  behaviourChanged,
  dependsOnJunk
} from "./chunk-2Z7B2535.js";

// src/rules/execution/index.ts
var executionRuleTexts = [dependsOnJunk, behaviourChanged];

// src/yul/literals.ts
var wordBytes = 32;
function booleanLiteral(truth, span) {
  return { kind: "literal", form: "boolean", value: truth ? 1n : 0n, span };
}
function numberLiteral(text, span) {
  const value = BigInt(text);
  return text.startsWith("0x") ? { kind: "literal", form: "hex-number", value, digits: text.slice(2), span } : { kind: "literal", form: "dec-number", value, span };
}
function stringLiteral(form, bytes, span) {
  const value = bytes.length > 2 * wordBytes ? 0n : BigInt(`0x${bytes.padEnd(2 * wordBytes, "0")}`);
  return { kind: "literal", form, value, bytes, span };
}
function stringText(literal) {
  return Buffer.from(literal.bytes ?? "", "hex").toString();
}

// src/rules/review/unused-suppression.ts
var unusedSuppression = {
  id: "unused-suppression",
  severity: "warning",
  summary: "A suppression comment names a rule that has no finding there.",
  explanation: [
    "A suppression that outlives its finding would hide the next real one. It is not reported for a rule that is",
    "turned off, or in a file that could not be checked."
  ].join("\n"),
  help: "Remove the suppression, or move it to the line before the finding.",
  bad: `function notify(address hook) external {
    assembly {
        // yulguard-disable-next-line unchecked-call -- the hook may fail
        if iszero(call(gas(), hook, 0, 0, 0, 0, 0)) { revert(0, 0) }
    }
}`,
  good: `function notify(address hook) external {
    assembly {
        if iszero(call(gas(), hook, 0, 0, 0, 0, 0)) { revert(0, 0) }
    }
}`
};

// src/rules/review/invalid-suppression.ts
var invalidSuppression = {
  id: "invalid-suppression",
  severity: "warning",
  summary: "A suppression comment lacks its reason, names an unknown rule or is misplaced.",
  explanation: [
    "A suppression names its rules and says why they do not apply, so that a reviewer can judge it. One without a",
    "reason hides nothing. `yulguard-disable-next-line` covers the next line of code, and `yulguard-disable-block`",
    "the assembly block that it stands before or in."
  ].join("\n"),
  help: "Write `// yulguard-disable-next-line <rule> -- <reason>`, or `yulguard-disable-block` for a whole block.",
  bad: `function notify(address hook) external {
    assembly {
        mstore(0x00, 0x899f5898)
        // yulguard-disable-next-line unchecked-call
        pop(call(gas(), hook, 0, 0x1c, 0x04, 0, 0))
    }
}`,
  good: `function notify(address hook) external {
    assembly {
        mstore(0x00, 0x899f5898)
        // yulguard-disable-next-line unchecked-call -- a failing hook must not stop the caller
        pop(call(gas(), hook, 0, 0x1c, 0x04, 0, 0))
    }
}`
};

// src/yul/walk.ts
function eachChild(node, action) {
  switch (node.kind) {
    case "identifier":
    case "literal":
    case "break":
    case "continue":
    case "leave":
      return;
    case "call":
      action(node.callee);
      for (const argument of node.args) action(argument);
      return;
    case "block":
      for (const statement of node.statements) action(statement);
      return;
    case "variable-single":
      action(node.name);
      if (node.init) action(node.init);
      return;
    case "variable-multi":
      for (const name of node.names) action(name);
      if (node.init) action(node.init);
      return;
    case "assign-single":
      action(node.target);
      action(node.value);
      return;
    case "assign-multi":
      for (const target of node.targets) action(target);
      action(node.value);
      return;
    case "if":
      action(node.test);
      action(node.body);
      return;
    case "for":
      action(node.init);
      action(node.test);
      action(node.update);
      action(node.body);
      return;
    case "switch":
      action(node.target);
      for (const clause of node.cases) action(clause);
      if (node.default) action(node.default);
      return;
    case "case":
      action(node.value);
      action(node.body);
      return;
    case "function":
      action(node.name);
      for (const input of node.inputs) action(input);
      for (const output of node.outputs) action(output);
      action(node.body);
      return;
  }
}
function walk(node, visit) {
  const enter = (current) => {
    if (visit(current) !== false) eachChild(current, enter);
  };
  enter(node);
}
function someNode(root, matches) {
  let found = false;
  walk(root, (node) => !(found ||= matches(node)));
  return found;
}

export {
  wordBytes,
  booleanLiteral,
  numberLiteral,
  stringLiteral,
  stringText,
  walk,
  someNode,
  unusedSuppression,
  executionRuleTexts,
  invalidSuppression
};
