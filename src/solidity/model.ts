import type { Block, Span } from "../yul/ast.js";

/** The Solidity around assembly, reduced to what the analysis reads. Whatever is not modelled is `opaque`. */

export type DataLocation = "memory" | "calldata" | "storage";

/**
 * A user-defined value type appears as its underlying type, a contract as `address`, a string as `bytes`. An `alias`
 * tells such value types apart, as a conversion between them may clean the word.
 */
export type Type =
  | { readonly kind: "uint" | "int" | "fixed-bytes"; readonly bits: number; readonly alias?: string }
  | { readonly kind: "bool"; readonly alias?: string }
  | { readonly kind: "address"; readonly alias?: string; readonly contract?: true }
  | { readonly kind: "enum"; readonly members: number }
  | { readonly kind: "bytes"; readonly location: DataLocation }
  | { readonly kind: "array"; readonly location: DataLocation; readonly element: Type; readonly length?: bigint }
  | { readonly kind: "struct"; readonly location: DataLocation; readonly name: string; readonly members: Member[] }
  | { readonly kind: "mapping" }
  | { readonly kind: "function"; readonly external: boolean }
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  /** `pointsTo` marks a struct whose declaration is in a file without an AST. */
  | { readonly kind: "other"; readonly pointsTo?: DataLocation };

export interface Placement {
  readonly slot: bigint;
  /** Bytes from the low end of the slot. */
  readonly offset: number;
  readonly bytes: number;
}

export interface Member {
  readonly name: string;
  /** A reference type has the location of its struct. Types may be cyclic. */
  readonly type: Type;
  /** Relative to the struct's first slot; only in storage. */
  readonly placement?: Placement;
}

/** One object per declaration, so variables compare by identity. */
export interface Variable {
  readonly name: string;
  readonly kind: "local" | "parameter" | "return" | "state" | "transient" | "immutable" | "constant";
  readonly type: Type;
  readonly span: Span;
  /** A constant's stack word, where it could be worked out. */
  readonly value?: bigint;
}

export type BinaryOperator =
  | "+"
  | "-"
  | "*"
  | "/"
  | "%"
  | "**"
  | "&"
  | "|"
  | "^"
  | "<<"
  | ">>"
  | "<"
  | "<="
  | ">"
  | ">="
  | "=="
  | "!="
  | "&&"
  | "||";

/** What compiled code may do to memory and returndata. Each is true unless known to be false. */
export interface Effects {
  /** Moves the free pointer. */
  readonly allocates: boolean;
  /** Writes at or past the free pointer. */
  readonly usesFreeMemory: boolean;
  readonly usesScratch: boolean;
  /** Changes memory objects that exist already. */
  readonly writesObjects: boolean;
  /** Runs other code: storage and returndata may change. */
  readonly calls: boolean;
}

export type Expression = { readonly span: Span; readonly type: Type } &
  /** The clean stack word: two's complement if signed, left-aligned if fixed bytes. If `isDirty`, the real one may differ. */
  (
    | { readonly kind: "constant"; readonly value: bigint; readonly isDirty?: boolean }
    | { readonly kind: "variable"; readonly variable: Variable }
    | { readonly kind: "not"; readonly operand: Expression }
    /** Assigns a local variable that no other part of the statement names. `n++` gives the value from before. */
    | { readonly kind: "update"; readonly variable: Variable; readonly value: Expression; readonly givesOld: boolean }
    /** Operands have one type, save the right of a shift or power. `-x` is `0 - x`; `~x` is an `^`. */
    | {
        readonly kind: "binary";
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
        readonly checked: boolean;
      }
    | { readonly kind: "conditional"; readonly test: Expression; readonly then: Expression; readonly else: Expression }
    /**
     * Explicit or implicit, between value types, or between reference types.
     * A change of location is a copy, which allocates and, from storage, uses scratch space.
     */
    | { readonly kind: "convert"; readonly operand: Expression }
    | { readonly kind: "tuple"; readonly items: readonly Expression[] }
    | { readonly kind: "length"; readonly base: Expression }
    | { readonly kind: "member"; readonly base: Expression; readonly name: string }
    /** Also a byte of `bytes` or of fixed bytes. In storage, finding the element uses scratch space. */
    | { readonly kind: "index"; readonly base: Expression; readonly index: Expression }
    | { readonly kind: "slice"; readonly base: Expression; readonly from?: Expression; readonly to?: Expression }
    /** Equal to a Yul builtin without effects: `msg.sender` is `caller`, `a.code.length` is `extcodesize`. */
    | { readonly kind: "builtin"; readonly name: string; readonly args: readonly Expression[] }
    | { readonly kind: "message-data" }
    /** `new bytes(n)` or `new T[](n)`. */
    | { readonly kind: "new-array"; readonly length: Expression }
    /** Arguments are in parameter order, a `using for` receiver first. It `isPositional` if written as `f(a, b)`. */
    | ({ readonly kind: "internal-call"; readonly isPositional: boolean } & Invocation)
    /** An internal function as a value. */
    | ({ readonly kind: "function" } & Target)
    /** A call of such a value. */
    | { readonly kind: "indirect-call"; readonly target: Expression; readonly args: readonly Expression[] }
    /** Yields the success flag and the returned bytes. It may use scratch space and free memory, and allocates. */
    | {
        readonly kind: "low-level-call";
        readonly name: "call" | "staticcall" | "delegatecall";
        readonly target: Expression;
        readonly operands: readonly Expression[];
      }
    | {
        readonly kind: "opaque";
        /** It is a call to another contract that may reject its operands. */
        readonly validates?: boolean;
        /** Such as `emit`, `external-call`, `abi.encodePacked`, `abi.decode`, `keccak256`, `string-literal`. */
        readonly what: string;
        readonly operands: readonly Expression[];
        readonly effects: Effects;
        /** Local variables that it may assign. */
        readonly assigns?: readonly Variable[];
        /** The result is a new memory object, with this length if that is known. */
        readonly fresh?: { readonly length?: bigint };
        /** The result, where it is a constant that compiled code works out in memory. */
        readonly value?: bigint;
        readonly isDirty?: boolean;
      }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** What a name in the code stands for. */
export interface Target {
  readonly callee: Callable;
  /** A derived contract may put another function in the callee's place. */
  readonly overridable: boolean;
  /** For `super.f`, the contract in which that is written. */
  readonly superOf?: Contract | undefined;
}

export interface Invocation extends Target {
  readonly span: Span;
  readonly args: readonly Expression[];
}

export type Statement = { readonly span: Span } & (
  | { readonly kind: "sequence"; readonly statements: readonly Statement[] }
  /**
   * A gap in a tuple is `undefined`. Without a value, the variables get their defaults, as return variables do on
   * entry. The default of a struct or fixed-size array in memory is a new allocation.
   */
  | { readonly kind: "declare"; readonly variables: readonly (Variable | undefined)[]; readonly value?: Expression }
  /**
   * Also compound assignment, `++`, `--` and `delete`. A target is a variable, a member or an index.
   */
  | { readonly kind: "assign"; readonly targets: readonly (Expression | undefined)[]; readonly value: Expression }
  | { readonly kind: "evaluate"; readonly expression: Expression }
  /** Also `require`, `assert` and, with an opaque test, the clauses of `try`. */
  | { readonly kind: "if"; readonly test: Expression; readonly then: Statement; readonly else?: Statement }
  | {
      readonly kind: "loop";
      readonly test?: Expression;
      readonly body: Statement;
      readonly update?: Statement;
      /** `do … while` tests after the body. */
      readonly testsFirst: boolean;
    }
  /** `return x` is an assignment to the return variables, then this. */
  | { readonly kind: "break" | "continue" | "return" | "placeholder" }
  | { readonly kind: "revert"; readonly operands: readonly Expression[] }
  | { readonly kind: "assembly"; readonly block: AssemblyBlock }
);

export type Suffix = "slot" | "offset" | "length" | "address" | "selector";

export interface ExternalReference {
  readonly variable: Variable;
  readonly suffix?: Suffix;
}

export interface AssemblyBlock {
  /** From the `assembly` keyword to the closing brace. */
  readonly span: Span;
  /** Missing when the block could not be converted; `problem` then says why. */
  readonly body?: Block;
  readonly problem?: string;
  /** Declared memory-safe, in either syntax. */
  readonly annotated: boolean;
  /** By the name as the Yul code spells it, such as `data.offset`, or `x_slot` before solc 0.7. */
  readonly references: ReadonlyMap<string, ExternalReference>;
  readonly owner: Callable;
}

/** One object per declaration. Everything that needs the body is lowered on first use. */
export interface Callable {
  readonly name: string;
  readonly kind: "function" | "modifier" | "constructor" | "fallback" | "receive";
  readonly visibility: "external" | "public" | "internal" | "private";
  readonly mutability: "pure" | "view" | "nonpayable" | "payable";
  readonly span: Span;
  readonly contract?: Contract;
  readonly parameters: readonly Variable[];
  readonly returns: readonly Variable[];
  /** Without a constructor's calls of its bases. Those run before it, as initialisers do, and may allocate. */
  readonly modifiers: readonly Invocation[];
  /** A derived contract may override it. */
  readonly isVirtual: boolean;
  /** It has a body. Asking for the body itself lowers it. */
  readonly isImplemented: boolean;
  readonly body?: Statement;
  readonly blocks: readonly AssemblyBlock[];
  /** The targets of its `internal-call` expressions, and its modifiers. */
  readonly callees: readonly Callable[];
  /** The functions that it names without calling them, as in `op = add`. */
  readonly mentions: readonly Callable[];
  /** It calls a function value that is held in the state, or in an array or a struct. */
  readonly callsStoredFunction: boolean;
  /** Equal for two functions or modifiers of which one could override the other. */
  readonly overrideKey: string;
  /** That of its file. Version 2 rejects a word with dirty bits; version 1 cleans what it reads from calldata. */
  readonly abiCoder: 1 | 2;
  /** Its own file uses it in a way that no `internal-call` of a callable shows: as a value, in an initialiser… */
  readonly escapes: boolean;
}

/** A parameter of an event or an error. */
export interface MessageParameter {
  readonly name: string;
  readonly type: Type;
  /** The type as the source spells it, such as `uint` or `IERC20`. */
  readonly written: string;
  readonly abiType: string;
  readonly indexed: boolean;
}

export interface EventDeclaration {
  readonly name: string;
  readonly span: Span;
  /** Canonical, such as `Transfer(address,address,uint256)`. */
  readonly signature: string;
  readonly topic: bigint;
  readonly anonymous: boolean;
  readonly parameters: readonly MessageParameter[];
  /** An `emit` in its own file names it. */
  readonly isEmitted: boolean;
}

export interface ErrorDeclaration {
  readonly name: string;
  readonly span: Span;
  readonly signature: string;
  readonly selector: bigint;
  readonly parameters: readonly MessageParameter[];
}

export interface Contract {
  readonly name: string;
  readonly kind: "contract" | "abstract" | "interface" | "library";
  readonly span: Span;
  /** Itself first, then its bases, most derived first. */
  readonly linearization: readonly Contract[];
  readonly callables: readonly Callable[];
  /** The functions that its initialisers and its list of bases name. */
  readonly mentions: readonly Callable[];
  readonly events: readonly EventDeclaration[];
  readonly errors: readonly ErrorDeclaration[];
  /** From solc's storage layout, inherited and transient variables included. Empty where solc gives none. */
  readonly storage: ReadonlyMap<Variable, Placement>;
}

export interface SourceUnit {
  readonly name: string;
  readonly contracts: readonly Contract[];
  /** Free functions and those of every contract, in source order. */
  readonly callables: readonly Callable[];
  /** Declared at file level. */
  readonly events: readonly EventDeclaration[];
  readonly errors: readonly ErrorDeclaration[];
}

export interface BuildSettings {
  /** Such as `0.8.13`. */
  readonly version: string;
  readonly optimizer: boolean;
  readonly viaIR: boolean;
  readonly evmVersion?: string;
}

/** The files of one compilation. */
export interface Program {
  readonly settings: BuildSettings;
  /** Undefined when the compilation gave no AST for that name. */
  unit(name: string): SourceUnit | undefined;
  /** The source text of a span, for messages. */
  text(span: Span): string;
}
