import type { Random } from "../random.js";
import type { Cell } from "./cells.js";
import { HOOK, isDynamic, isReference, partsOf, type StateVariable } from "./types.js";

export type Location = "memory" | "calldata" | "storage";

export interface Variable {
  name: string;
  type: string;
  location?: Location;
}

/** A variable, or a part of one. Its text has a `#` for each index. */
export interface Place {
  text: string;
  type: string;
  /** Where the data of a reference type is. */
  location?: Location;
  isLocal: boolean;
  isWritable: boolean;
}

/** `Main is Side, Middle`, and both are `Root`. So `super` in `Middle` is `Side`, which its file does not show. */
export type Home = "free" | "library" | "Root" | "Side" | "Middle" | "Main";

/** The source file that is being made. */
export class Unit {
  readonly members: Record<Home, string[]> = { free: [], library: [], Root: [], Side: [], Middle: [], Main: [] };
  private names = 0;

  constructor(
    readonly random: Random,
    readonly usesCoderV1: boolean,
  ) {}

  number = () => this.names++;
  name = (prefix: string) => `${prefix}${this.number()}`;
}

/** What one entry and its callees dwell on. Few things at a time make it likely that two statements interfere. */
export interface Theme {
  values: string[];
  references: string[];
  state: StateVariable[];
  /** How often a statement stands between known words in memory and a probe of them, in percent. */
  plants: number;
  cell: Cell;
  /** The weight of an operand that reads or changes the cell. All other operands weigh about 50. */
  touches: number;
  /** Such an operand was made since the cell was last shown. */
  isTouched?: boolean;
  /** The calls of the callees that do so. */
  accessors: ((argument: string) => string)[];
}

/** The legacy generator reaches 16 stack slots, and expressions need some for themselves. */
const MAX_SLOTS = 9;

export const slotsOf = ({ type, location }: Variable) =>
  type === HOOK || (location === "calldata" && isDynamic(type)) ? 2 : 1;

export const declared = ({ type, location, name }: Variable) => [type, location, name].filter(Boolean).join(" ");

function placesIn(place: Place, depth = 2): Place[] {
  const { text, type, location } = place;
  const isWritable = location !== "calldata" && (place.isWritable || place.isLocal);
  const parts = (depth > 0 && location ? partsOf(type) : []).flatMap(([accessor, part]) => {
    const inner = { text: text + accessor, type: part, isLocal: false, isWritable };
    return placesIn({ ...inner, location: isReference(part) ? location : undefined }, depth - 1);
  });
  const length = { text: `${text}.length`, type: "uint256", isLocal: false, isWritable: false };
  return [...(type.startsWith("mapping") ? [] : [place]), ...parts, ...(isDynamic(type) ? [length] : [])];
}

/** What the code at one point can name and do. */
export class Scope {
  variables: Variable[] = [];
  /** Reads that were made before. Making one again tests what the analysis remembers. */
  reads: { text: string; type: string }[] = [];
  isInLoop = false;
  isUnchecked = false;
  /** Undefined where `return` takes no value. */
  result?: Variable;

  constructor(
    readonly unit: Unit,
    readonly theme: Theme,
    readonly home: Home,
    /** How many more callees with generated bodies may lie below. */
    readonly calls: number,
  ) {}

  get random() {
    return this.unit.random;
  }

  nested(change: Partial<Scope> = {}): Scope {
    const copy = new Scope(this.unit, this.theme, this.home, this.calls);
    return Object.assign(copy, this, { variables: [...this.variables], reads: [...this.reads] }, change);
  }

  hasRoom = (slots = 1) => this.variables.reduce((total, each) => total + slotsOf(each), slots) <= MAX_SLOTS;

  fresh = (type: string, location?: Location): Variable => ({ name: this.unit.name("v"), type, location });

  variable(test: (variable: Variable) => boolean): Variable | undefined {
    return this.random.pick(...this.variables.filter(test));
  }

  place(test: (place: Place) => boolean): Place | undefined {
    const locals = this.variables.map(({ name, ...rest }) => ({
      ...rest,
      text: name,
      isLocal: true,
      isWritable: true,
    }));
    const state = this.theme.state.map(({ name, type, kind }): Place => {
      const location = !isReference(type) ? undefined : kind === "constant" ? "memory" : "storage";
      return { text: name, type, location, isLocal: false, isWritable: kind !== "constant" && kind !== "immutable" };
    });
    return this.random.pick(...[...locals, ...state].flatMap((place) => placesIn(place)).filter(test));
  }
}
