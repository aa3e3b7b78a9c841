// Emscripten sends each C++ call that may throw through a JavaScript function, `invoke_<signature>`, which catches the
// exception. Those trips out of WebAssembly and back take a fifth of solc's time, so the same functions are made here
// in WebAssembly.
import { engine, link, op, type Definition, type Imports, type Instance, type Module, type Signature } from "./wasm.js";

type Callable = (...args: number[]) => unknown;

/** Instantiates the build that `glue` belongs to. One of another shape than the usual is left as it is. */
export function instantiate(module: Module, imports: Imports, glue: string): Instance {
  const [save, restore, setThrew] = ["stackSave", "stackRestore", "_setThrew"].map((name) => exportBehind(name, glue));
  if (!save || !restore || !setThrew || !glue.includes("e !== e + 0)")) return new engine.Instance(module, imports);

  // The glue splits 64-bit arguments in two. Such calls are rare, and stay as they are.
  const signatures = Object.values(imports)
    .flatMap((group) => Object.values(group).filter(isCallable))
    .flatMap(({ name }) => /^invoke_([vifd][ifd]*)$/.exec(name)?.[1] ?? []);
  // The invokers need the build's table, and the build needs them first: it gets stubs, which are filled in after.
  const slots = new engine.Table({ element: "anyfunc", initial: signatures.length });
  const stubs = link(slots, [], signatures.map(stub));
  const exceptions = new Exceptions();
  const replace = (value: unknown): unknown =>
    isCallable(value) ? (stubs[value.name] ?? exceptions.watch(value)) : value;
  const instance = new engine.Instance(
    module,
    mapValues(imports, (group) => mapValues(group, replace)),
  );

  const { exports } = instance;
  const recover = (stack: number): boolean => {
    if (!exceptions.takeCpp()) return false;
    (exports[restore] as Callable)(stack);
    (exports[setThrew] as Callable)(1, 0);
    return true;
  };
  const table = Object.values(exports).find((each) => each instanceof engine.Table) ?? slots;
  const helpers = [["i", exports[save]] as const, ["ii", recover] as const];
  const invokers = link(table, helpers, signatures.map(invoker));
  for (const [slot, signature] of signatures.entries()) slots.set(slot, invokers[`invoke_${signature}`]);
  return instance;
}

/** The minified name of the export that a variable of the glue holds. */
function exportBehind(variable: string, glue: string): string | undefined {
  return new RegExp(`var ${variable} = (?:Module\\["\\w+"\\] = )?(?:asm|wasmExports)\\["(\\w+)"\\]`).exec(glue)?.[1];
}

/** WebAssembly cannot look at what it catches. C++ throws a number; anything else must end the compilation. */
class Exceptions {
  #isCpp = false;

  watch(original: Callable): Callable {
    return (...args) => {
      try {
        return original(...args);
      } catch (error) {
        this.#isCpp = typeof error === "number";
        throw error;
      }
    };
  }

  takeCpp(): boolean {
    const isCpp = this.#isCpp;
    this.#isCpp = false;
    return isCpp;
  }
}

/** An invoker takes the index of its target before that one's arguments. */
function headOf(target: Signature): Omit<Definition, "code"> {
  return { name: `invoke_${target}`, signature: `${target.charAt(0)}i${target.slice(1)}` };
}

const argumentsOf = (target: Signature): number[] => Array.from(target.slice(1), (_, at) => op.get(at + 1)).flat();

function stub(target: Signature, slot: number): Definition {
  const head = headOf(target);
  return {
    ...head,
    code: (type) =>
      [op.get(0), argumentsOf(target), op.constant(slot), op.callThroughTable(type(head.signature))].flat(),
  };
}

function invoker(target: Signature): Definition {
  const [result, stack] = [target.charAt(0), target.length];
  const [save, recover] = [op.call(0), op.call(1)];
  return {
    ...headOf(target),
    code(type) {
      const call = [argumentsOf(target), op.get(0), op.callThroughTable(type(target))].flat();
      const handler = [op.get(stack), recover, op.rethrowIfZero, op.zero(result)].flat();
      return [save, op.set(stack), op.tryOrElse(result, call, handler)].flat();
    },
  };
}

function isCallable(value: unknown): value is Callable {
  return typeof value === "function";
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
