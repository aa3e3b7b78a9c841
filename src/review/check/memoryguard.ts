import { memoryguardLost } from "../../rules/review/memoryguard-lost.js";
import type { Diagnostic } from "../../findings/diagnostic.js";
import { objectsIn } from "../../yul/objects.js";
import type { AssemblyBlock, Program } from "../../solidity/model.js";
import type { Block, Identifier, Span, YulObject } from "../../yul/ast.js";
import { builtin } from "../../yul/builtins.js";
import type { IrSourceMap } from "../../yul/source-map.js";
import { solcAtLeast } from "../../yul/versions.js";
import { walk } from "../../yul/walk.js";
import { groupBy } from "../collections.js";
import { compareSpans } from "../../findings/spans.js";
import { diagnosticOf } from "../diagnostic.js";

export interface ContractIr {
  readonly name: string;
  readonly heading: Span;
  readonly tree: Block | YulObject;
  readonly origin: IrSourceMap;
}

/** A notice if the contract's creation or deployed code has no `memoryguard`, with the blocks that cost it. */
export function lostMemoryguard({ name, heading, tree, origin }: ContractIr, program: Program): Diagnostic[] {
  // Older compilers have no annotation that would bring it back.
  if (!solcAtLeast(program.settings.version, "0.8.13")) return [];
  // The other objects are contracts that this one creates.
  const objects = objectsIn(tree);
  const own = objects.filter((object, index) => index === 0 || object.name === `${objects[0]?.name ?? ""}_deployed`);
  const places = own.flatMap(({ code }) => unguardedPlaces(code, origin));
  const responsible = [...groupBy(places, ({ source }) => source)].flatMap(([source, spans]) => {
    const starts = new Set(spans.map(({ start }) => start));
    const blocks = program.unit(source)?.callables.flatMap((callable) => callable.blocks) ?? [];
    return blocks.filter((block) => starts.has(block.span.start) && !block.annotated && hasMemoryEffects(block));
  });
  if (responsible.length === 0) return [];
  const blocks =
    responsible.length === 1
      ? "1 block that uses memory and is"
      : `${responsible.length} blocks that use memory and are`;
  const related = responsible
    .toSorted((a, b) => compareSpans(a.span, b.span))
    .map(({ span, owner }) => ({ span, message: `This block in \`${owner.name}\` is not declared memory-safe.` }));
  const message = `\`${name}\` has no \`memoryguard\` in its IR, because it reaches ${blocks} not declared memory-safe.`;
  return [diagnosticOf(memoryguardLost, heading, message, related)];
}

/** Where in Solidity the blocks of some code come from. None if the code has its guard. */
function unguardedPlaces(code: Block, origin: IrSourceMap): Span[] {
  const places: Span[] = [];
  const calls = new Set<string>();
  walk(code, (node) => {
    if (node.kind === "call") calls.add(node.callee.name);
    const place = node.kind === "block" ? origin(node.span.start) : undefined;
    if (place) places.push(place);
  });
  return calls.has("memoryguard") ? [] : places;
}

/** As solc judges it: by the builtins that occur and by assignments to Solidity's memory variables. */
function hasMemoryEffects({ body, references }: AssemblyBlock): boolean {
  const isInMemory = ({ name }: Identifier): boolean => {
    const type = references.get(name)?.variable.type;
    return (
      type !== undefined && ("location" in type ? type.location : "pointsTo" in type && type.pointsTo) === "memory"
    );
  };
  let found = false;
  if (body) {
    walk(body, (node) => {
      if (node.kind === "call") found ||= builtin(node.callee.name)?.touchesMemory === true;
      else if (node.kind === "assign-single") found ||= isInMemory(node.target);
      else if (node.kind === "assign-multi") found ||= node.targets.some(isInMemory);
    });
  }
  return found;
}
