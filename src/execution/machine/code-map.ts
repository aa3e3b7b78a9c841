import type { Span } from "../../yul/ast.js";
import { encloses, type Bytecode, type Insertion, type Program } from "../target.js";
import { bytesOfHex } from "../words.js";
import { sizeOfInstruction } from "./stepper.js";

/** Bytecode, with the place in the project's own text that each instruction comes from. */
export class CodeMap {
  readonly code: Uint8Array;
  /** By program counter. Undefined for what the compiler or the harness added. */
  readonly spans: (Span | undefined)[];
  /** The assembly block of each instruction. */
  readonly blocks: (Span | undefined)[];
  /** The stamp of the last run that executed each instruction. */
  readonly visited: Uint32Array;

  constructor({ object, sourceMap }: Bytecode, program: Program) {
    this.code = bytesOfHex(object);
    this.visited = new Uint32Array(this.code.length);
    this.spans = new Array<undefined>(this.code.length).fill(undefined);
    this.blocks = new Array<undefined>(this.code.length).fill(undefined);
    const places = new Map<string, [Span | undefined, Span | undefined]>();
    let [start, size, source, pc] = ["", "", "", 0];
    for (const item of sourceMap.split(";")) {
      // A field that is left out is that of the instruction before.
      const fields = item.split(":");
      [start, size, source] = [fields[0] || start, fields[1] || size, fields[2] || source];
      const key = `${start}:${size}:${source}`;
      let place = places.get(key);
      if (place === undefined) {
        const span = originalSpan(program.sources[Number(source)], Number(start), Number(size));
        places.set(key, (place = [span, span && program.blocks.find((block) => encloses(block, span))]));
      }
      [this.spans[pc], this.blocks[pc]] = place;
      pc += sizeOfInstruction(this.code[pc] ?? 0);
    }
  }

  /** A piece of assembly itself, or the least around it that has instructions: an assigned name has none of its own. */
  compiledAround(inner: Span): Span {
    if (this.instructionsIn(inner).length > 0) return inner;
    const around = this.spans.flatMap((span, pc) => (span && this.blocks[pc] && encloses(span, inner) ? [span] : []));
    // With the optimiser, the code may be gone, and the whole block would stand in for it.
    const [least] = around.sort((a, b) => a.end - a.start - (b.end - b.start));
    return least?.start === inner.start ? least : inner;
  }

  instructionsIn(outer: Span): number[] {
    return this.spans.flatMap((span, pc) => (span && encloses(outer, span) ? [pc] : []));
  }
}

function originalSpan(source: Program["sources"][number] | undefined, at: number, size: number): Span | undefined {
  if (source === undefined || at < 0) return undefined;
  const start = originalOffset(source.insertions, at);
  return start === undefined ? undefined : { source: source.path, start, end: start + size };
}

function originalOffset(insertions: readonly Insertion[], shifted: number): number | undefined {
  let offset = shifted;
  for (const { at, size } of insertions) {
    if (offset < at) break;
    if (offset < at + size) return undefined;
    offset -= size;
  }
  return offset;
}
