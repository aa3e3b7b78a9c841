import type { Random } from "../analysis/soundness/random.js";

/** Rewrites Solidity without changing its meaning or moving any of its lines. Each takes a text and its solc AST. */

function nodesOf(node, parent?): { node; parent }[] {
  if (Array.isArray(node)) return node.flatMap((each) => nodesOf(each, parent));
  if (!node || typeof node !== "object") return [];
  const own = node.nodeType ? [{ node, parent }] : [];
  return [...own, ...Object.values(node).flatMap((child) => nodesOf(child, node.nodeType ? node : parent))];
}

function rangeOf(src: string) {
  const [start, length] = src.split(":").map(Number);
  return { start, end: start + length };
}

class Editor {
  private readonly bytes: Buffer;
  private readonly edits = new Map<number, { end: number; text: string }>();

  constructor(text: string) {
    this.bytes = Buffer.from(text);
  }

  text({ src }) {
    const { start, end } = rangeOf(src);
    return this.bytes.subarray(start, end).toString();
  }

  replace(src: string, text: string) {
    const { start, end } = rangeOf(src);
    this.edits.set(start, { end, text });
  }

  /** An edit inside an earlier one is left out. */
  result() {
    let [text, done] = ["", 0];
    for (const [start, edit] of [...this.edits].sort(([a], [b]) => a - b)) {
      if (start < done) continue;
      text += this.bytes.subarray(done, start).toString() + edit.text;
      done = edit.end;
    }
    return text + this.bytes.subarray(done).toString();
  }
}

/** Gives every parameter and local variable, in Solidity and in Yul, another name. */
export function renamed(text: string, ast, random: Random) {
  const editor = new Editor(text);
  const suffix = `_${random.pick("a", "tmp", "x1")}`;
  const all = nodesOf(ast);
  const isLocal = ({ node, parent }) =>
    node.nodeType === "VariableDeclaration" &&
    node.name &&
    node.nameLocation &&
    !["ContractDefinition", "StructDefinition", "SourceUnit"].includes(parent.nodeType);
  const ofMessages = new Set(
    all
      .filter(({ node }) => /^(Event|Error)Definition/.test(node.nodeType))
      .flatMap(({ node }) => node.parameters.parameters),
  );
  const locals = new Set(all.filter((each) => isLocal(each) && !ofMessages.has(each.node)).map(({ node }) => node));
  const ids = new Set([...locals].map(({ id }) => id));
  const rename = (src: string) => editor.replace(src, editor.text({ src }).replace(/^[\w$]+/, `$&${suffix}`));
  for (const { nameLocation } of locals) rename(nameLocation);
  for (const { node } of all) {
    if (node.nodeType === "Identifier" && ids.has(node.referencedDeclaration)) rename(node.src);
    if (node.nodeType !== "InlineAssembly") continue;
    for (const { declaration, src } of node.externalReferences) if (ids.has(declaration)) rename(src);
    const inside = nodesOf(node.AST).map((each) => each.node);
    const declared = new Set(inside.filter(({ nodeType }) => nodeType === "YulTypedName").map(({ name }) => name));
    for (const { nodeType, name, src } of inside)
      if (/^Yul(TypedName|Identifier)$/.test(nodeType) && declared.has(name)) rename(src);
  }
  return editor.result();
}

const MIRRORS = { lt: "gt", gt: "lt", slt: "sgt", sgt: "slt", eq: "eq" };

/** Gives each guard another form, or moves its test into a helper. */
export function reguarded(text: string, ast, random: Random) {
  const editor = new Editor(text);
  for (const { node, parent } of nodesOf(ast)) {
    const call = node.nodeType === "ExpressionStatement" ? node.expression : undefined;
    if (call?.expression?.name === "require" && call.arguments.length === 1 && parent.nodeType === "Block") {
      const test = editor.text(call.arguments[0]);
      const forms = [
        `if (!(${test})) revert()`,
        `demand(${test})`,
        `bool holds${node.id} = ${test}; require(holds${node.id})`,
      ];
      if (editor.text(call).split("\n").length === test.split("\n").length)
        editor.replace(call.src, random.pick(...forms));
    }
    const mirror = node.nodeType === "YulFunctionCall" && MIRRORS[node.functionName.name];
    // Calls are evaluated from right to left, so only plain operands can change places.
    if (
      mirror &&
      node.arguments.every(({ nodeType }) => nodeType !== "YulFunctionCall") &&
      !editor.text(node).includes("\n")
    )
      editor.replace(
        node.src,
        `${mirror}(${node.arguments
          .toReversed()
          .map((each) => editor.text(each))
          .join(", ")})`,
      );
  }
  return `${editor.result()}\nfunction demand(bool condition) pure { require(condition); }\n`;
}

/**
 * Moves the body of each external function into a private one. Where nothing looks at the raw calldata, some also
 * get their arguments from `abi.decode` or from the members of a struct.
 */
export function delegated(text: string, ast, random: Random) {
  const editor = new Editor(text);
  const readsCalldata = /calldata(load|copy|size)|msg\.data/.test(text);
  const used = new Set(nodesOf(ast).map(({ node }) => node.referencedDeclaration));
  for (const { node, parent } of nodesOf(ast)) {
    const isPlain =
      node.kind === "function" && node.visibility === "external" && node.body && !node.virtual && !node.baseFunctions;
    if (
      !isPlain ||
      node.modifiers.length > 0 ||
      parent.contractKind !== "contract" ||
      /\breturn\(|\bstop\(/.test(editor.text(node))
    )
      continue;
    const types = (list) =>
      list.parameters.map((each) =>
        [editor.text(each.typeName), each.storageLocation.replace("default", "")].join(" ").trim(),
      );
    const [inputs, outputs] = [types(node.parameters), types(node.returnParameters)];
    const names = inputs.map((_, index) => `argument${index}`);
    const declared = inputs.map((type, index) => `${type} ${names[index]}`);
    const canMove =
      !readsCalldata && !used.has(node.id) && inputs.length > 0 && inputs.every((type) => !type.includes(" "));
    const body = `${node.name}Body${node.id}`;
    const [before, parameters, statement] = random.pick(
      ...[
        ["", declared.join(", "), `return ${body}(${names.join(", ")});`],
        ...(canMove
          ? [
              [
                "",
                "bytes calldata encoded",
                `(${declared.join(", ")}) = abi.decode(encoded, (${inputs.join(", ")})); return ${body}(${names.join(", ")});`,
              ],
              [
                `struct Of${node.id} { ${declared.join("; ")}; } `,
                `Of${node.id} calldata given`,
                `return ${body}(${names.map((name) => `given.${name}`).join(", ")});`,
              ],
            ]
          : []),
      ],
    );
    const mutability = node.stateMutability.replace("nonpayable", "");
    const results = outputs.length > 0 ? `returns (${outputs.join(", ")})` : "";
    const { start } = rangeOf(node.src);
    const heading = `${start}:${rangeOf(node.body.src).start - start}`;
    const own = editor
      .text({ src: heading })
      .replace(node.name, body)
      .replace(/\bexternal\b/, "private")
      .replace(/\) (private) payable\b/, ") $1");
    editor.replace(
      heading,
      `${before}function ${node.name}(${parameters}) external ${mutability} ${results} { ${statement} } ${own}`,
    );
  }
  return editor.result();
}
