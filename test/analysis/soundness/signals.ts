import type { Condition } from "./conditions.js";
import type { Layout } from "./layouts.js";
import { type Block, PROBE_BLOCK, type Subject } from "./subject.js";

/** A block talks to the tracer by `mcopy(SIGNAL + code, value, not(0))`. No optimiser moves a load or a store past it. */
export const SIGNAL = 0x516a10000n;
/** A code below these reports a memory variable, by the index of its layout. */
export const CODES = {
  argument: 0x3ffd,
  measured: 0x3ffe,
  assigned: 0x3fff,
  enter: 0x4000,
  called: 0x6000,
  exit: 0x8000,
};

const signal = (code: number, value = "0") => `mcopy(${SIGNAL + BigInt(code)}, ${value}, not(0))`;

/** The objects whose length a block loads, if it sets the zero slot and has no other reason to load that. */
function measured({ start, end, variables }: Block, source: string) {
  const text = source.slice(start, end);
  if (!text.includes("mstore(0x60,") || /mload\((0x60|96)\)/.test(text)) return [];
  return variables
    .filter(({ name }) => text.includes(`mload(${name})`))
    .map(({ name }) => signal(CODES.measured, name));
}

export interface Claimed {
  /** It is proved, or untouched. */
  isCleared: boolean;
  condition?: Condition;
}

/** Reports the arguments that a block's condition names. Solidity reads them, as the author of a caller would. */
function called(block: number, { names }: Condition) {
  const report = `assembly { ${signal(CODES.argument, "shown")} }`;
  const values = names.map((name) => `{ uint256 shown = uint256(${name}); ${report} }`);
  return [...values, `assembly { ${signal(CODES.called + block)} }`];
}

/**
 * The source with signals round each block, and every line where it was. All blocks are annotated, since only then does
 * solc move variables to memory.
 */
export function instrument({ source, blocks }: Subject, claims: Claimed[]) {
  const layouts: Layout[] = [];
  // A proved block may leave a variable pointing anywhere, if nothing names it again.
  const dangling = new Map<Block["owner"], Set<string>>(blocks.map(({ owner }) => [owner, new Set()]));
  const pointers = ({ owner, variables }: Block) =>
    variables
      .filter(({ name }) => !dangling.get(owner)!.has(name))
      .map(({ name, layout }) => signal(layouts.push(layout) - 1, name));

  let [text, from] = ["", 0];
  for (const [id, block] of blocks.entries()) {
    const { start, end, owner, variables, assigned } = block;
    if (owner.bodyStart > from) {
      const calls = claims.flatMap(({ condition }, at) =>
        condition && blocks[at]!.owner === owner ? called(at, condition) : [],
      );
      text += source.slice(from, owner.bodyStart) + calls.join(" ");
      from = owner.bodyStart;
    }
    if (source.startsWith(PROBE_BLOCK, start)) continue;
    const enter = [...pointers(block), ...measured(block, source), signal(CODES.enter + id)];
    const dead = variables.filter(
      ({ name, isDead }) => isDead && assigned.has(name) && (claims[id]!.isCleared || !!claims[id]!.condition),
    );
    for (const { name } of dead) dangling.get(owner)!.add(name);
    const values = [...assigned.values()].map((word) => signal(CODES.assigned, word));
    const exit = [...pointers(block), ...values, signal(CODES.exit)];
    text += `${source.slice(from, start)}{ assembly { ${enter.join(" ")} } ${source.slice(start, end)} assembly { ${exit.join(" ")} } }`;
    from = end;
  }
  return {
    conditions: claims.map(({ condition }) => condition),
    text: (text + source.slice(from)).replaceAll("assembly {", 'assembly ("memory-safe") {'),
    layouts,
  };
}

export type Instrumented = ReturnType<typeof instrument>;
