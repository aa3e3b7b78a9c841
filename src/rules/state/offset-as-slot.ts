import { always, reach, type Site } from "../../query/index.js";
import type { Expression } from "../../yul/ast.js";
import { walk } from "../../yul/walk.js";
import { finding, type Rule } from "../rule.js";
import { code, say } from "../say.js";

export const offsetAsSlot: Rule = {
  id: "offset-as-slot",
  severity: "error",
  summary: "A storage variable's `.offset` is used where its `.slot` is meant.",
  explanation:
    "`x.slot` is where a variable lies in storage. `x.offset` is only its position within that slot, and is always " +
    "0 for a struct, an array or a mapping. A load or a store at `x.offset` therefore reaches one of the " +
    "contract's first variables, and not `x`.\n\n" +
    "An offset that goes into a shift or a mask stays quiet.",
  help: "Write `.slot`.",
  bad: `uint256 quorum;
uint256 ayes;

function vote() external {
    assembly {
        sstore(ayes.offset, add(sload(ayes.offset), 1))
    }
}`,
  good: `uint256 quorum;
uint256 ayes;

function vote() external {
    assembly {
        sstore(ayes.slot, add(sload(ayes.slot), 1))
    }
}`,
  *check(q) {
    for (const site of q.builtins("sload", "sstore", "tload", "tstore")) {
      const namesOffset = [...(site.block?.references.values() ?? [])].some(({ suffix }) => suffix === "offset");
      const name = namesOffset ? offsetIn(site.node?.args[0], site) : undefined;
      if (name === undefined) continue;
      const message = say`${site} takes ${code(name)} for a slot. That is a position within the variable's slot, so this reaches another variable.`;
      const effect = { kind: "executes", means: "it reaches the slot of another variable" } as const;
      yield finding(site, always, "certain", message, { cause: name, effect });
    }
  },
};

/** The `.offset` of a storage variable that a slot is counted from. It may be the constant 0, so only its name shows it. */
function offsetIn(node: Expression | undefined, site: Site): string | undefined {
  if (node?.kind === "call")
    return node.callee.name === "add" && !node.args.some((each) => namesSlot(each, site))
      ? node.args.map((each) => offsetIn(each, site)).find(Boolean)
      : undefined;
  if (node?.kind !== "identifier") return undefined;
  const { suffix, variable } = site.block?.references.get(node.name) ?? {};
  if (variable)
    return suffix === "offset" && !("location" in variable.type && variable.type.location === "calldata")
      ? node.name
      : undefined;
  const assignment = reach(site, {
    to: ({ assigns }) => assigns === node.name,
    backwards: true,
    inBlock: true,
    nearby: true,
  });
  return assignment && offsetIn(sourceOf(assignment), assignment);
}

const namesSlot = (node: Expression, { block }: Site): boolean =>
  node.kind === "identifier" && block?.references.get(node.name)?.suffix === "slot";

function sourceOf({ block, span }: Site): Expression | undefined {
  let source: Expression | undefined;
  if (block?.body)
    walk(block.body, (node) => {
      if (node.kind === "variable-single" && node.name.span === span) source = node.init;
      if (node.kind === "assign-single" && node.target.span === span) source = node.value;
    });
  return source;
}
