import type { Knowledge } from "./knowledge.js";
import { type Bounds, type Term } from "./term.js";
/** A value with what is known on the path that has it. */
export interface Alternative {
    readonly value: Term;
    readonly known: Knowledge;
}
export declare function boundsOfAll(alternatives: readonly Alternative[]): Required<Bounds>;
/** One value that stands for several: what they have in common, plus a symbol for the rest. */
export declare function mergeValues(name: string, alternatives: readonly Alternative[]): Term;
