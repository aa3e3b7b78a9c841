import { createHash } from "node:crypto";
import { memoize } from "../../project/memoize.js";
import type { Entry, Program, Refusal, Target } from "../target.js";
import { assemble, type Assembled } from "./assemble.js";
import { blocksIn, traitsOf } from "./code.js";
import { compile, type ByContract, type Compilation, type Compiled } from "./compile.js";
import { constructorEntry, entryOf, refusalOf } from "./entries.js";
import { setupsOf, type Route } from "./routes.js";
import type { Survey } from "./survey.js";
import { isFunction, isPublic, nameOf, type Syntax } from "./syntax.js";

type Built = Map<Route, { readonly program: Program; readonly entry: Entry } | Refusal>;

const firstLibraryAddress = 0x11b000000000000000000000000000000000000n;
/** Bounds the work of finding which of many functions the compiler fails on. */
const mostCompilations = 12;

/** Compiles a harness for some routes. One that cannot be compiled does not take the others with it. */
export async function build(survey: Survey, routes: readonly Route[]): Promise<(route: Route) => Target | Refusal> {
  const setups = new Map(routes.map((route) => [route, setupsOf(route, survey)]));
  const built: Built = new Map();
  const all = [...routes, ...[...setups.values()].flat()];
  for (const route of all) {
    const refusal = refusalOf(route, survey);
    if (refusal) built.set(route, refusal);
  }
  await new Builder(survey, built).add(all.filter((route) => !built.has(route)));

  return memoize((route) => {
    const own = built.get(route) ?? { reason: "It is not in the harness." };
    if ("reason" in own) return own;
    const entries = (setups.get(route) ?? []).flatMap((setup) => {
      const its = built.get(setup);
      return its && "entry" in its && its.program === own.program ? [its.entry] : [];
    });
    return { ...own, setups: entries, ...traitsOf(route, survey) };
  });
}

class Builder {
  #compilations = 0;
  readonly #libraries: { readonly node: Syntax; readonly path: string; readonly address: bigint }[];

  constructor(
    private readonly survey: Survey,
    private readonly built: Built,
  ) {
    this.#libraries = survey.declarations
      .filter(
        ({ contractKind, nodes }) =>
          contractKind === "library" && nodes?.some((each) => isFunction(each) && isPublic(each)),
      )
      .map((node, index) => ({ node, path: survey.spanOf(node).source, address: firstLibraryAddress + BigInt(index) }));
  }

  async add(routes: readonly Route[], compilation = this.survey.compilation): Promise<void> {
    if (routes.length === 0) return;
    const harness = assemble(this.survey, routes);
    const compiled = await this.#compile(harness, compilation);
    const [error] = compiled.errors;
    if (error === undefined) {
      this.#keep(routes, harness, compiled, compilation);
      return;
    }

    const refuse = (refused: readonly Route[], message: string): void => {
      for (const route of refused) this.built.set(route, { reason: `Its harness does not compile: ${message}` });
    };
    if (this.#compilations >= mostCompilations) {
      refuse(routes, error.message);
      return;
    }
    // A project that sets nothing may still be built with the optimiser, which needs less of the stack.
    const { settings } = compilation;
    if (error.stage === "generation" && !settings.optimizer) {
      return this.add(routes, { ...compilation, settings: { ...settings, optimizer: true } });
    }
    for (const { span, message } of compiled.errors) {
      if (span?.source === compilation.file.path) refuse(harness.routesAt(span.start), message);
    }
    const rest = routes.filter((route) => !this.built.has(route));
    if (rest.length < routes.length) return this.add(rest);
    const functions = [...new Set(routes.map(({ node }) => node))];
    if (functions.length === 1 || error.stage === "source") {
      refuse(routes, error.message);
      return;
    }
    const half = new Set(functions.slice(0, functions.length >> 1));
    for (const isFirst of [true, false])
      await this.add(
        routes.filter(({ node }) => half.has(node) === isFirst),
        compilation,
      );
  }

  #compile({ text, hosts }: Assembled, compilation: Compilation): Promise<Compiled> {
    const { path } = compilation.file;
    const [selection, addresses]: [ByContract<string[]>, ByContract<string>] = [{}, {}];
    for (const library of this.#libraries) {
      (selection[library.path] ??= {})[nameOf(library.node)] = ["evm.deployedBytecode.object"];
      (addresses[library.path] ??= {})[nameOf(library.node)] = `0x${library.address.toString(16).padStart(40, "0")}`;
    }
    const code = ["bytecode", "deployedBytecode"].flatMap((kind) => [`evm.${kind}.object`, `evm.${kind}.sourceMap`]);
    for (const { name } of hosts.values()) (selection[path] ??= {})[name] = [...code, "evm.methodIdentifiers"];
    this.#compilations++;
    return compile(compilation, new Map([...this.survey.texts, [path, text]]), selection, addresses);
  }

  #keep(routes: readonly Route[], harness: Assembled, compiled: Compiled, { file, settings }: Compilation): void {
    const { survey } = this;
    const shared = {
      sources: Object.entries(compiled.sources)
        .sort(([, a], [, b]) => a.id - b.id)
        .map(([path]) => ({ path, insertions: path === file.path ? harness.insertions : [] })),
      libraries: this.#libraries.map(({ node, path, address }) => {
        return { address, code: compiled.contracts[path]?.[nameOf(node)]?.evm?.deployedBytecode?.object ?? "" };
      }),
      blocks: blocksIn(
        survey.declarations.filter(({ body }) => body),
        survey,
      ),
      isOptimized: settings.optimizer,
    };
    for (const [contract, host] of harness.hosts) {
      const {
        bytecode,
        deployedBytecode: runtime,
        methodIdentifiers = {},
      } = compiled.contracts[file.path]?.[host.name]?.evm ?? {};
      if (!bytecode || !runtime) continue;
      const creation = contract && constructorEntry(contract, host, survey);
      const id = createHash("sha256")
        .update(
          JSON.stringify([bytecode, runtime, shared.sources, shared.blocks, shared.libraries.map(({ code }) => code)]),
        )
        .digest("hex");
      const program: Program = {
        id,
        runtime,
        ...shared,
        ...(creation && { deployment: { code: bytecode, entry: creation } }),
      };
      for (const route of routes.filter((each) => each.host === contract)) {
        const entry = route.node.kind === "constructor" ? creation : entryOf(route, survey, methodIdentifiers);
        this.built.set(route, entry ? { program, entry } : { reason: "No values can be made for its parameters." });
      }
    }
  }
}
