import type { Span } from "../yul/ast.js";
import type { Shape } from "./shape.js";

// What a compiled harness gives to the thread that runs it. All of it is plain data.

/** A harness talks to the machine by static calls to this address, with a signal in place of the gas. */
export const portAddress = 0x79756c6775617264n;
export const signals = { enter: 0n, take: 1n, leave: 2n, give: 3n } as const;

export interface Parameter {
  readonly name: string;
  readonly shape: Shape;
  readonly place: "stack" | "memory" | "calldata";
  /** It is declared as a number but used as an address, and the shape is that of some words for it to point to. */
  readonly isAddress?: boolean;
}

/** One way to call one function. */
export interface Entry {
  /** As a call writes it. */
  readonly name: string;
  /** `internal` goes through a wrapper in the harness. `raw` is `fallback` or `receive`. */
  readonly way: "external" | "internal" | "raw" | "constructor";
  /** In hex. Empty where there is none. */
  readonly selector: string;
  readonly parameters: readonly Parameter[];
  readonly results: readonly Parameter[];
  readonly isPayable: boolean;
  /** Its callers may be in other repositories, so it must take whatever Solidity can pass. */
  readonly isExposed: boolean;
  readonly span: Span;
}

/** Text that the harness put into a source, at an offset of the original. */
export interface Insertion {
  readonly at: number;
  readonly size: number;
}

export interface Bytecode {
  readonly object: string;
  readonly sourceMap: string;
}

/** One contract or library of a harness. */
export interface Program {
  /** The same for the same code. */
  readonly id: string;
  readonly runtime: Bytecode;
  /** A library is put in place without. */
  readonly deployment?: { readonly code: Bytecode; readonly entry: Entry };
  readonly libraries: readonly { readonly address: bigint; readonly code: string }[];
  /** By solc's index. */
  readonly sources: readonly { readonly path: string; readonly insertions: readonly Insertion[] }[];
  readonly blocks: readonly Span[];
  readonly isOptimized: boolean;
}

/** A function that is ready to run. */
export interface Target {
  readonly program: Program;
  readonly entry: Entry;
  /** Calls that can prepare its state. */
  readonly setups: readonly Entry[];
  /** The literals of the code that it can reach. */
  readonly constants: readonly bigint[];
  /** False where the constructor must be left out, as the two versions of it take different arguments. */
  readonly isConstructible?: boolean;
  /** That code looks at the message as a whole, so no part of the calldata is junk to it. */
  readonly readsMessage: boolean;
  /** That code asks for the length of some calldata. */
  readonly readsCalldataLength: boolean;
}

/** Why a function was not run: a sentence. */
export interface Refusal {
  readonly reason: string;
}

export const encloses = (outer: Span, inner: Span): boolean =>
  outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
