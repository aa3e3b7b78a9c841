import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  ask
} from "./chunk-RDR5ETTN.js";
import {
  bytesOfHex,
  maxWord,
  plainBytes,
  portAddress,
  signals,
  wordAt
} from "./chunk-NAJHTCMY.js";
import {
  MemberGraph,
  isCallable,
  membersOf,
  mostCandidates,
  says,
  similarity,
  spanOf
} from "./chunk-XRGEGCSO.js";
import {
  prepare
} from "./chunk-WRRCZXAU.js";
import {
  relative
} from "./chunk-3GIG3WN2.js";
import {
  around,
  compareSpans,
  diagnosticOf,
  digest,
  memoize,
  once,
  outlineOf,
  severityOf,
  spanKey,
  unitOf
} from "./chunk-UJJDM72L.js";
import {
  compareText,
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  messageOf
} from "./chunk-GP6HBMMI.js";
import "./chunk-MA3MD5WV.js";
import {
  behaviourChanged,
  dependsOnJunk
} from "./chunk-2Z7B2535.js";
import {
  require_gte,
  require_lt
} from "./chunk-RYGUTM7R.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

// src/execution/harness/build.ts
import { createHash as createHash2 } from "node:crypto";

// src/execution/harness/host.ts
var import_lt = __toESM(require_lt(), 1);

// src/execution/harness/syntax.ts
function visit(root, see) {
  if (typeof root !== "object" || root === null) return;
  if ("nodeType" in root) see(root);
  for (const child of Object.values(root)) if (typeof child === "object") visit(child, see);
}
var parametersOf = (node) => node.parameters?.parameters ?? [];
var resultsOf = (node) => node.returnParameters?.parameters ?? [];
var typeStringOf = (node) => node.typeDescriptions?.typeString ?? "";
var isFunction = ({ nodeType }) => nodeType === "FunctionDefinition";
var isPublic = ({ visibility }) => visibility === "public" || visibility === "external";
var nameOf = (node) => node.name || (node.kind ?? "");
function signatureOf(node) {
  const types = parametersOf(node).map((each) => typeStringOf(each).replace(/\b(struct|enum|contract) /g, ""));
  return `${nameOf(node)}(${types.join(",")})`;
}

// src/execution/harness/host.ts
var freeFunctionsHost = "YulguardFree";
var constructorOf = (contract) => contract.nodes?.find(({ kind }) => kind === "constructor");
function hostFor(contract, survey2, namer) {
  if (contract === void 0) return { name: freeFunctionsHost, text: "", constructorParameters: void 0 };
  const name = nameOf(contract);
  if (contract.contractKind === "library") return { name, text: "", constructorParameters: void 0 };
  const { version } = survey2.compilation.compiler;
  const own = constructorOf(contract);
  if (!contract.abstract && own?.visibility !== "internal") {
    return { name, text: "", constructorParameters: own ? parametersOf(own) : [] };
  }
  const lineage = survey2.lineageOf(contract);
  const waiting = basesWithoutArguments(lineage);
  const parameters = waiting.flatMap(({ parameters: parameters2 }) => parameters2);
  const local = ({ id }) => `yulguard_c${id}`;
  const heading = [
    `constructor(${parameters.map((each) => `${namer.variable(each)} ${local(each)}`).join(", ")})`,
    ...waiting.map(({ base, parameters: parameters2 }) => `${namer.declaration(base)}(${parameters2.map(local).join(", ")})`),
    (0, import_lt.default)(version, "0.7.0") ? "public" : ""
  ];
  const members = [`${heading.join(" ")} {}`, ...unimplementedIn(lineage).map((node) => stubOf(node, namer))];
  const heir = `YulguardHeirOf${name}`;
  return {
    name: heir,
    text: `contract ${heir} is ${name} {
${members.join("\n")}
}`,
    constructorParameters: parameters
  };
}
function inForceIn(lineage) {
  const members = lineage.flatMap(({ nodes = [] }) => nodes);
  const overridden = new Set(members.flatMap((node) => node.baseFunctions ?? node.baseModifiers ?? []));
  const callables = members.filter((node) => isFunction(node) || node.nodeType === "ModifierDefinition");
  const inForce = callables.filter(({ id, kind }) => !overridden.has(id) && kind !== "constructor");
  return [...new Map(inForce.toReversed().map((node) => [signatureOf(node), node])).values()].toReversed();
}
function unimplementedIn(lineage) {
  const getters = lineage.flatMap(({ nodes = [] }) => nodes.filter((node) => !isFunction(node)));
  const selectors = new Set(getters.flatMap(({ functionSelector }) => functionSelector ?? []));
  return inForceIn(lineage).filter(({ body, functionSelector = "" }) => !body && !selectors.has(functionSelector));
}
function basesWithoutArguments(lineage) {
  const supplied = new Set(
    lineage.flatMap((contract) => [...contract.baseContracts ?? [], ...constructorOf(contract)?.modifiers ?? []]).filter((call) => call.arguments?.length).map((call) => (call.baseName ?? call.modifierName)?.referencedDeclaration)
  );
  return lineage.map((base) => ({ base, parameters: parametersOf(constructorOf(base) ?? base) })).filter(({ base, parameters }) => parameters.length > 0 && !supplied.has(base.id));
}
function stubOf(node, namer) {
  const list = (variables) => `(${variables.map((each) => namer.variable(each)).join(", ")})`;
  const parameters = list(parametersOf(node));
  if (!isFunction(node)) return `modifier ${nameOf(node)}${parameters} override { _; }`;
  const results = resultsOf(node);
  const needsPlace = results.some(
    ({ storageLocation }) => storageLocation === "storage" || storageLocation === "calldata"
  );
  return [
    `${node.name ? "function " : ""}${nameOf(node)}${parameters}`,
    node.visibility,
    node.stateMutability === "nonpayable" ? "" : node.stateMutability,
    "override",
    results.length > 0 ? `returns ${list(results)}` : "",
    needsPlace ? "{ revert(); }" : "{}"
  ].join(" ");
}

// src/execution/harness/types.ts
var Unrunnable = class extends Error {
};
var mostElements = 1024;
function parameterOf(variable, survey2) {
  const { name = "", storageLocation: location } = variable;
  if (location === "storage") {
    return { name, place: "stack", shape: { kind: "word", role: "slot", bits: 256, name: typeStringOf(variable) } };
  }
  const shape = shapeOf(variable.typeName ?? variable, survey2, []);
  return { name, shape, place: shape.kind === "word" ? "stack" : location === "calldata" ? location : "memory" };
}
function shapeOf(type, survey2, within) {
  if (type.baseType) {
    const length = lengthOf(type);
    if (length !== void 0 && length > mostElements) throw unsupported(type);
    return { kind: "array", element: shapeOf(type.baseType, survey2, within), length };
  }
  if (type.nodeType === "ElementaryTypeName") return elementary(type);
  const definition = survey2.byId(type.referencedDeclaration);
  if (definition === void 0 || within.includes(definition)) throw unsupported(type);
  const { nodeType, members = [], underlyingType } = definition;
  const name = nameOf(definition);
  if (underlyingType) return { ...elementary(underlyingType), name: `${name}.wrap` };
  if (nodeType === "ContractDefinition") return { kind: "word", role: "address", bits: 160, name };
  if (nodeType === "EnumDefinition") return { kind: "word", role: "enum", bits: 8, name, members: members.map(nameOf) };
  const fields = members.map((member) => shapeOf(member.typeName ?? member, survey2, [...within, definition]));
  return { kind: "struct", name, fields };
}
function elementary(type) {
  const [, base, size] = /^([a-z]+)(\d*)/.exec(typeStringOf(type)) ?? [];
  if (base === "uint") return { kind: "word", role: "unsigned", bits: Number(size) };
  if (base === "int") return { kind: "word", role: "signed", bits: Number(size) };
  if (base === "address") return { kind: "word", role: "address", bits: 160 };
  if (base === "bool") return { kind: "word", role: "bool", bits: 8 };
  if (base === "bytes" && size) return { kind: "word", role: "bytes", bits: 8 * Number(size) };
  if (base === "bytes" || base === "string") return { kind: "bytes", isText: base === "string" };
  throw unsupported(type);
}
function lengthOf(array) {
  const length = /\[(\d*)\][^[]*$/.exec(typeStringOf(array))?.[1];
  return length ? Number(length) : void 0;
}
function unsupported(type) {
  return new Unrunnable(`No values can be made of the type \`${typeStringOf(type)}\`.`);
}
var Namer = class {
  constructor(survey2) {
    this.survey = survey2;
  }
  survey;
  #imported = /* @__PURE__ */ new Set();
  /** The directives that the names given so far need. */
  get imports() {
    const directive = (node) => `import {${nameOf(node)} as ${aliasOf(node)}} from ${JSON.stringify(this.survey.spanOf(node).source)};`;
    return [...this.#imported].map(directive).join("\n");
  }
  declaration(node) {
    const container = this.survey.containerOf(node);
    if (container) return `${this.declaration(container)}.${nameOf(node)}`;
    if (this.survey.spanOf(node).source === this.survey.compilation.file.path) return nameOf(node);
    this.#imported.add(node);
    return aliasOf(node);
  }
  /** The type of a variable, with its location. */
  variable(variable, location = variable.storageLocation) {
    const type = this.#type(variable.typeName ?? variable);
    return location === void 0 || location === "default" ? type : `${type} ${location}`;
  }
  #type(type) {
    if (type.baseType) return `${this.#type(type.baseType)}[${lengthOf(type) ?? ""}]`;
    if (type.keyType && type.valueType) return `mapping(${this.#type(type.keyType)} => ${this.#type(type.valueType)})`;
    const definition = this.survey.byId(type.referencedDeclaration);
    if (definition) return this.declaration(definition);
    const { source, start, end } = this.survey.spanOf(type);
    if (type.nodeType === "FunctionTypeName") return typeStringOf(type).replace(/\b(struct|enum|contract) /g, "");
    return this.survey.texts.get(source)?.toString("utf8", start, end) ?? "";
  }
};
var aliasOf = (node) => `Yulguard${node.id}`;

// src/execution/harness/wrapper.ts
var import_gte = __toESM(require_gte(), 1);
import { createHash } from "node:crypto";
function wrapperName(node) {
  return `yulguard_${createHash("sha256").update(signatureOf(node)).digest("hex").slice(0, 12)}`;
}
var showsCalldata = (version) => (0, import_gte.default)(version, "0.7.5");
function wrapperFor(node, isInLibrary, namer, version) {
  const name = wrapperName(node);
  const assembly = (code) => `assembly ${(0, import_gte.default)(version, "0.8.13") ? '("memory-safe") ' : ""}{ ${code} }`;
  const slotOf = (variable) => `${variable}${(0, import_gte.default)(version, "0.7.0") ? "." : "_"}slot`;
  const [external, locals, takes, helpers] = [[], [], [], []];
  const args = parametersOf(node).map((parameter, index) => {
    const [type, local, take] = [namer.variable(parameter), `yulguard_a${index}`, signal(signals.take, `${index}`)];
    if (parameter.storageLocation === "calldata") {
      external.push(`${type} ${local}`);
    } else if (parameter.storageLocation === "storage") {
      const body = assembly(`${slotOf("yulguard_p")} := ${take}`);
      helpers.push(`function ${name}_${index}() private view returns (${type} yulguard_p) { ${body} }`);
      locals.push(`${type} ${local} = ${name}_${index}();`);
    } else {
      locals.push(`${type} ${local};`);
      takes.push(`${local} := ${take}`);
    }
    return local;
  });
  const gives = [];
  const results = resultsOf(node).map((result, index) => {
    const local = `yulguard_r${index}`;
    const isCopied = result.storageLocation === "calldata" && !showsCalldata(version);
    const location = isCopied ? "memory" : result.storageLocation;
    const type = namer.variable(result, location);
    if (location === "storage") gives.push(slotOf(local));
    else if (/(^bytes|^string|\[\]) calldata$/.test(type)) gives.push(`${local}.offset`, `${local}.length`);
    else gives.push(local);
    return `${type} ${local}`;
  });
  return [
    ...helpers,
    `function ${name}(${external.join(", ")}) external ${isInLibrary ? "" : "payable "}{`,
    ...locals,
    assembly([`pop(${signal(signals.enter, "0")})`, ...takes].join(" ")),
    `${results.length > 0 ? `(${results.join(", ")}) = ` : ""}${nameOf(node)}(${args.join(", ")});`,
    assembly(
      [signal(signals.leave, "0"), ...gives.map((word) => signal(signals.give, word))].map((call) => `pop(${call})`).join(" ")
    ),
    "}\n"
  ].join("\n");
}
function signal(code, word) {
  return `staticcall(${code}, ${portAddress}, ${word}, gas(), 0, gas())`;
}

// src/execution/harness/assemble.ts
function assemble(survey2, routes) {
  const { file, compiler } = survey2.compilation;
  const original = survey2.texts.get(file.path) ?? Buffer.alloc(0);
  const namer = new Namer(survey2);
  const hosts = new Map(
    [...new Set(routes.map(({ host }) => host))].map((each) => [each, hostFor(each, survey2, namer)])
  );
  const last = (text, its = []) => ({
    at: original.length,
    text: `
${text}`,
    routes: its
  });
  const pieces = [...hosts].flatMap(([contract, host]) => {
    const own = routes.filter((route) => route.host === contract);
    const at = contract ? survey2.spanOf(contract).end - 1 : original.length;
    const wrapped = new Map(own.filter(({ isInternal }) => isInternal).map(({ node }) => [wrapperName(node), node]));
    const wrappers = [...wrapped.values()].map((node) => ({
      at,
      text: wrapperFor(node, contract?.contractKind !== "contract", namer, compiler.version),
      routes: own.filter((route) => route.isInternal && route.node === node)
    }));
    return contract ? [...wrappers, last(host.text, own)] : [last(`library ${freeFunctionsHost} {`), ...wrappers, last("}")];
  });
  const ordered = [...pieces, last(namer.imports)].sort((a, b) => a.at - b.at);
  const parts = [];
  const placed = ordered.map((piece, index) => {
    const added = Buffer.from(piece.text);
    parts.push(original.subarray(ordered[index - 1]?.at ?? 0, piece.at), added);
    return { ...piece, size: added.length };
  });
  return {
    text: Buffer.concat(parts),
    insertions: placed.map(({ at, size }) => ({ at, size })),
    hosts,
    routesAt(offset) {
      let shift = 0;
      for (const { at, size, routes: its } of placed) {
        if (offset >= at + shift && offset < at + shift + size) return [...its];
        shift += size;
      }
      return [];
    }
  };
}

// src/execution/harness/code.ts
function traitsOf({ node, host }, survey2) {
  const reached = [...survey2.reachOf(node, host)];
  const constants = /* @__PURE__ */ new Set();
  visit(reached, (each) => {
    const value = literalOf(each);
    if (value !== void 0 && value <= maxWord) constants.add(value);
  });
  const text = reached.map((each) => survey2.memberOf(each)?.text ?? "").join(" ");
  return {
    constants: [...constants],
    readsMessage: /\bcalldatasize\b|\bmsg \. data\b/.test(text),
    readsCalldataLength: /\. length\b/.test(text)
  };
}
function literalOf({ nodeType, kind, value, hexValue = "", typeDescriptions }) {
  const folded = /^int_const (\d+)$/.exec(typeDescriptions?.typeString ?? "")?.[1];
  if (folded !== void 0) return BigInt(folded);
  if (nodeType !== "Literal" && nodeType !== "YulLiteral") return void 0;
  if (kind !== "number") return hexValue && kind !== "bool" ? wordAt(bytesOfHex(hexValue), 0) : void 0;
  const digits = typeof value === "string" ? value.replaceAll("_", "") : "";
  return /^(0x[\da-f]+|\d+)$/i.test(digits) ? BigInt(digits) : void 0;
}
function blocksIn(root, survey2) {
  const blocks = [];
  visit(root, (node) => {
    if (node.nodeType === "InlineAssembly") blocks.push(survey2.spanOf(node));
  });
  return blocks;
}
var simpleStatement = /^(Yul)?(ExpressionStatement|Assignment|VariableDeclarationStatement|Return|EmitStatement|RevertStatement)$/;
function statementsIn(root, survey2) {
  const statements = [];
  visit(root.body, (node) => {
    const isSimple = simpleStatement.test(node.nodeType) && node.nodeType !== "Assignment";
    if (isSimple || node.nodeType === "YulVariableDeclaration") statements.push(survey2.spanOf(node));
  });
  return statements;
}
function fingerprintOf(node, survey2) {
  const texts = [...survey2.reachOf(node)].map((each) => survey2.memberOf(each)?.text ?? "");
  return texts.sort().join("\n");
}

// src/execution/harness/compile.ts
var import_gte2 = __toESM(require_gte(), 1);
var Interruption = class extends Error {
};
async function compile({ closure, compiler, settings }, texts, outputSelection, libraries = {}) {
  const { output, errors, died } = await ask(compiler, {
    language: "Solidity",
    sources: Object.fromEntries([...texts].map(([path, bytes]) => [path, { content: bytes.toString() }])),
    settings: {
      remappings: closure.remappings,
      evmVersion: settings.evmVersion,
      viaIR: settings.viaIR && (0, import_gte2.default)(compiler.version, "0.7.5") || void 0,
      optimizer: { enabled: settings.optimizer, runs: settings.optimizerRuns },
      // With a hash of the sources in it, the code of a contract that did not change would differ from the base's.
      metadata: { bytecodeHash: "none" },
      libraries,
      outputSelection
    }
  });
  if (died) throw new Interruption(errors[0]?.message);
  return { sources: {}, contracts: {}, ...output, errors };
}

// src/execution/harness/entries.ts
function refusalOf(route, survey2) {
  try {
    entryOf(route, survey2, {});
    return void 0;
  } catch (error) {
    if (error instanceof Unrunnable) return { reason: error.message };
    throw error;
  }
}
function entryOf({ node, host, isInternal }, survey2, selectors) {
  const common = {
    name: host?.contractKind === "library" ? `${nameOf(host)}.${nameOf(node)}` : nameOf(node),
    isPayable: node.stateMutability === "payable",
    isExposed: isInternal && survey2.isExposed(node),
    span: survey2.spanOf(node)
  };
  if (!node.name) {
    const message = { name: "data", shape: plainBytes, place: "calldata" };
    return { ...common, way: "raw", selector: "", parameters: node.kind === "fallback" ? [message] : [], results: [] };
  }
  const parameters = parametersOf(node).map((each) => parameterOf(each, survey2));
  const results = resultsOf(node).map((each) => parameterOf(each, survey2));
  if (!isInternal) return { ...common, way: "external", selector: node.functionSelector ?? "", parameters, results };
  const prefix = `${wrapperName(node)}(`;
  const isCopied = ({ place }) => place === "calldata" && !showsCalldata(survey2.compilation.compiler.version);
  return {
    ...common,
    way: "internal",
    selector: Object.entries(selectors).find(([signature]) => signature.startsWith(prefix))?.[1] ?? "",
    parameters,
    results: results.map((each) => isCopied(each) ? { ...each, place: "memory" } : each)
  };
}
function constructorEntry(contract, { constructorParameters }, survey2) {
  if (constructorParameters === void 0) return void 0;
  const own = constructorOf(contract);
  try {
    return {
      name: `new ${nameOf(contract)}`,
      way: "constructor",
      selector: "",
      parameters: constructorParameters.map((each) => parameterOf(each, survey2)),
      results: [],
      isPayable: own?.stateMutability === "payable" && !contract.abstract,
      isExposed: false,
      span: survey2.spanOf(own ?? contract)
    };
  } catch (error) {
    if (error instanceof Unrunnable) return void 0;
    throw error;
  }
}

// src/execution/harness/routes.ts
var mostCallers = 3;
var mostSetups = 16;
function routesTo(node, survey2, host = survey2.containerOf(node)) {
  if (!isFunction(node)) return [];
  const isInLibrary = host?.contractKind === "library" && node.visibility !== "external";
  const isExternal = !node.name || isPublic(node) && !isInLibrary;
  const ways = isExternal ? survey2.isExposed(node) ? [false, true] : [false] : [true];
  return ways.map((isInternal) => ({ node, host, isInternal }));
}
function outerCallersOf(callee, survey2) {
  const isOuter2 = (node) => isFunction(node) && (isPublic(node) || survey2.isExposed(node));
  const inner = /* @__PURE__ */ new Set([callee]);
  const outer = /* @__PURE__ */ new Set();
  for (const node of inner) for (const caller of survey2.callersOf(node)) (isOuter2(caller) ? outer : inner).add(caller);
  return [...outer].slice(0, mostCallers);
}
function setupsOf({ node, host }, survey2) {
  if (node.stateMutability === "pure" || node.kind === "constructor") return [];
  const isContract = host?.contractKind === "contract";
  const siblings = isContract ? inForceIn(survey2.lineageOf(host)) : survey2.declarations.filter((each) => survey2.containerOf(each) === host && sharesStorage(each, node, survey2));
  const isAllowed = (each) => isPublic(each) || each.visibility === "internal" && (!isContract || host.abstract === true);
  return siblings.filter((each) => isFunction(each) && survey2.isWhole(each) && isAllowed(each)).filter(({ stateMutability }) => stateMutability === "nonpayable" || stateMutability === "payable").flatMap((each) => routesTo(each, survey2, host).slice(0, 1)).map((route) => ({ route, score: kinship(route.node, node, survey2) })).sort((a, b) => b.score - a.score).slice(0, mostSetups).map(({ route }) => route);
}
function sharesStorage(other, node, survey2) {
  const [own, its] = [storageTypesOf(node), storageTypesOf(other)];
  if (survey2.spanOf(other).source !== survey2.spanOf(node).source) return false;
  if (own.length > 0) return own.some((type) => its.includes(type));
  return its.length === 0 && reachesWord(node, /\b([st]load|storage)\b/, survey2) && reachesWord(other, /\b([st]store|storage)\b/, survey2);
}
function storageTypesOf(node) {
  return parametersOf(node).filter(({ storageLocation }) => storageLocation === "storage").map(typeStringOf);
}
function reachesWord(node, word, survey2) {
  return [...survey2.reachOf(node)].some((each) => word.test(survey2.memberOf(each)?.text ?? ""));
}
function kinship(a, b, survey2) {
  const reached = survey2.reachOf(b);
  return [...survey2.reachOf(a)].filter((each) => each.nodeType === "VariableDeclaration" && reached.has(each)).length;
}

// src/execution/harness/build.ts
var firstLibraryAddress = 0x11b000000000000000000000000000000000000n;
var mostCompilations = 12;
async function build(survey2, routes) {
  const setups = new Map(routes.map((route) => [route, setupsOf(route, survey2)]));
  const built = /* @__PURE__ */ new Map();
  const all = [...routes, ...[...setups.values()].flat()];
  for (const route of all) {
    const refusal = refusalOf(route, survey2);
    if (refusal) built.set(route, refusal);
  }
  await new Builder(survey2, built).add(all.filter((route) => !built.has(route)));
  return memoize((route) => {
    const own = built.get(route) ?? { reason: "It is not in the harness." };
    if ("reason" in own) return own;
    const entries = (setups.get(route) ?? []).flatMap((setup) => {
      const its = built.get(setup);
      return its && "entry" in its && its.program === own.program ? [its.entry] : [];
    });
    return { ...own, setups: entries, ...traitsOf(route, survey2) };
  });
}
var Builder = class {
  constructor(survey2, built) {
    this.survey = survey2;
    this.built = built;
    this.#libraries = survey2.declarations.filter(
      ({ contractKind, nodes }) => contractKind === "library" && nodes?.some((each) => isFunction(each) && isPublic(each))
    ).map((node, index) => ({ node, path: survey2.spanOf(node).source, address: firstLibraryAddress + BigInt(index) }));
  }
  survey;
  built;
  #compilations = 0;
  #libraries;
  async add(routes, compilation = this.survey.compilation) {
    if (routes.length === 0) return;
    const harness = assemble(this.survey, routes);
    const compiled = await this.#compile(harness, compilation);
    const [error] = compiled.errors;
    if (error === void 0) {
      this.#keep(routes, harness, compiled, compilation);
      return;
    }
    const refuse = (refused2, message) => {
      for (const route of refused2) this.built.set(route, { reason: `Its harness does not compile: ${message}` });
    };
    if (this.#compilations >= mostCompilations) {
      refuse(routes, error.message);
      return;
    }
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
        compilation
      );
  }
  #compile({ text, hosts }, compilation) {
    const { path } = compilation.file;
    const [selection, addresses] = [{}, {}];
    for (const library of this.#libraries) {
      (selection[library.path] ??= {})[nameOf(library.node)] = ["evm.deployedBytecode.object"];
      (addresses[library.path] ??= {})[nameOf(library.node)] = `0x${library.address.toString(16).padStart(40, "0")}`;
    }
    const code = ["bytecode", "deployedBytecode"].flatMap((kind) => [`evm.${kind}.object`, `evm.${kind}.sourceMap`]);
    for (const { name } of hosts.values()) (selection[path] ??= {})[name] = [...code, "evm.methodIdentifiers"];
    this.#compilations++;
    return compile(compilation, new Map([...this.survey.texts, [path, text]]), selection, addresses);
  }
  #keep(routes, harness, compiled, { file, settings }) {
    const { survey: survey2 } = this;
    const shared = {
      sources: Object.entries(compiled.sources).sort(([, a], [, b]) => a.id - b.id).map(([path]) => ({ path, insertions: path === file.path ? harness.insertions : [] })),
      libraries: this.#libraries.map(({ node, path, address }) => {
        return { address, code: compiled.contracts[path]?.[nameOf(node)]?.evm?.deployedBytecode?.object ?? "" };
      }),
      blocks: blocksIn(
        survey2.declarations.filter(({ body }) => body),
        survey2
      ),
      isOptimized: settings.optimizer
    };
    for (const [contract, host] of harness.hosts) {
      const {
        bytecode,
        deployedBytecode: runtime,
        methodIdentifiers = {}
      } = compiled.contracts[file.path]?.[host.name]?.evm ?? {};
      if (!bytecode || !runtime) continue;
      const creation = contract && constructorEntry(contract, host, survey2);
      const id = createHash2("sha256").update(
        JSON.stringify([bytecode, runtime, shared.sources, shared.blocks, shared.libraries.map(({ code }) => code)])
      ).digest("hex");
      const program = {
        id,
        runtime,
        ...shared,
        ...creation && { deployment: { code: bytecode, entry: creation } }
      };
      for (const route of routes.filter((each) => each.host === contract)) {
        const entry = route.node.kind === "constructor" ? creation : entryOf(route, survey2, methodIdentifiers);
        this.built.set(route, entry ? { program, entry } : { reason: "No values can be made for its parameters." });
      }
    }
  }
};

// src/execution/harness/survey.ts
var import_lt2 = __toESM(require_lt(), 1);

// src/execution/source/prune.ts
var stub = "{revert();}";
var storageWords = /\b([st]load|storage)\b/;
var embedded = /\bnew (\w+)|\btype \( (\w+) \) \. (?:creation|runtime)Code/g;
function neededFor(subjects, graph) {
  const companions = subjects.flatMap((subject) => [...callersOf(subject, graph), ...setupsOf2(subject, graph)]);
  const fixed = graph.members.filter((member) => member.kind !== "function" || !isCallable(member));
  const headers = [
    ...graph.members.filter((member) => !isRemovable(member)).flatMap(({ header }) => header.slice(2).map(({ text }) => text)),
    ...new Set(graph.members.flatMap(({ container }) => [...container?.heading ?? []]))
  ];
  const mentioned = [...new Set(headers)].flatMap((name) => graph.named(name)).filter(isRemovable);
  let needed = graph.reach([...subjects, ...companions, ...fixed, ...mentioned]);
  for (let size = 0; size < needed.size; ) {
    size = needed.size;
    const created = [...needed].flatMap(({ text }) => [...text.matchAll(embedded)].map(([, a, b]) => a ?? b ?? ""));
    needed = graph.reach([...needed, ...graph.inheritedBy(created)]);
  }
  return needed;
}
function prunedText(file, needed) {
  const bytes = Buffer.from(file.source.text);
  for (const member of membersOf(file).filter((each) => !needed.has(each))) {
    const body = member.tokens[member.header.length]?.start ?? member.end;
    if (isRemovable(member)) bytes.fill(" ", member.lead, member.end);
    else if (member.end - body >= stub.length) bytes.fill(" ", body, member.end).write(stub, body);
  }
  return bytes;
}
function isRemovable(member) {
  const { kind, container } = member;
  if (kind !== "function" || !isCallable(member)) return false;
  if (container === void 0 || container.kind === "library") return true;
  return !says(member, "public", "external", "virtual", "override");
}
function callersOf(subject, graph) {
  const siblings = membersOf(subject.file).filter(isCallable);
  const found = /* @__PURE__ */ new Set([subject]);
  const isHidden = (member) => member.kind === "modifier" || says(member, "private") || member.container?.kind === "contract" && says(member, "internal");
  for (const callee of found) {
    if (!isHidden(callee)) continue;
    for (const caller of siblings)
      if (caller.uses.has(callee.name) && graph.usedBy(caller).includes(callee)) found.add(caller);
  }
  return [...found];
}
function setupsOf2(subject, graph) {
  const { container, file } = subject;
  if (says(subject, "pure")) return [];
  if (container && container.kind !== "library") return graph.inheritedBy([container.name]);
  if (![...graph.reach([subject])].some(({ text }) => storageWords.test(text))) return [];
  return membersOf(file).filter((each) => each.container === container && !says(each, "view", "pure"));
}

// src/execution/harness/survey.ts
async function survey(compilation, subjects) {
  const { closure, compiler } = compilation;
  if ((0, import_lt2.default)(compiler.version, "0.6.0")) return { reason: "Code is run only from solc 0.6 on." };
  const needed = neededFor(subjects, new MemberGraph(closure));
  const texts = new Map(closure.files.map((file) => [file.path, prunedText(file, needed)]));
  const { errors, sources } = await compile(compilation, texts, { "*": { "": ["ast"] } });
  return errors[0] ? { reason: `It does not compile: ${errors[0].message}` } : new Survey(compilation, texts, needed, sources);
}
var Survey = class {
  constructor(compilation, texts, needed, sources) {
    this.compilation = compilation;
    this.texts = texts;
    this.needed = needed;
    for (const [path, { id, ast }] of Object.entries(sources)) {
      this.#paths[id] = path;
      for (const node of ast?.nodes ?? []) this.#declare(node, void 0);
    }
    for (const member of compilation.closure.files.flatMap(membersOf)) {
      const node = this.at({ source: member.file.path, start: member.start });
      if (node) this.#members.set(node, member);
    }
  }
  compilation;
  texts;
  needed;
  #byId = /* @__PURE__ */ new Map();
  #byPlace = /* @__PURE__ */ new Map();
  #paths = [];
  #overriders = /* @__PURE__ */ new Map();
  #members = /* @__PURE__ */ new Map();
  #containers = /* @__PURE__ */ new Map();
  /** Contracts and their members, and what else is declared in a file. */
  get declarations() {
    return [...this.#byId.values()];
  }
  byId(id) {
    return this.#byId.get(id ?? NaN);
  }
  at({ source, start }) {
    return this.#byPlace.get(`${start} ${source}`);
  }
  spanOf({ src }) {
    const [start = 0, size = 0, source = 0] = src.split(":").map(Number);
    return { source: this.#paths[source] ?? "", start, end: start + size };
  }
  containerOf(node) {
    return this.#containers.get(node);
  }
  memberOf(node) {
    return this.#members.get(node);
  }
  /** Such as `Math.abs(int256)`. */
  titleOf(node) {
    const container = this.containerOf(node);
    return `${container ? `${nameOf(container)}.` : ""}${signatureOf(node)}`;
  }
  /** Whether it has its own body here, and not one that pruning left. */
  isWhole(node) {
    const member = this.memberOf(node);
    return Boolean(node.body) && member !== void 0 && this.needed.has(member);
  }
  /** A contract and its bases, the most derived first. */
  lineageOf(contract) {
    return contract?.linearizedBaseContracts?.flatMap((id) => this.byId(id) ?? []) ?? [];
  }
  /** The declarations that a function's behaviour can rest on, itself first, with the overrides of `host`. */
  reachOf(node, host = this.containerOf(node)) {
    const lineage = new Set(this.lineageOf(host));
    const reached = /* @__PURE__ */ new Set([node]);
    for (const each of reached) {
      const overriders = each === node ? [] : this.#overriders.get(each.id) ?? [];
      for (const used of this.usedBy(each)) reached.add(used);
      for (const other of overriders) if (lineage.has(this.containerOf(other))) reached.add(other);
    }
    return reached;
  }
  /** The declarations that it names. A contract is not followed, as its name runs none of its code. */
  usedBy = memoize((root) => {
    const ids = /* @__PURE__ */ new Set();
    visit(root, (node) => {
      ids.add(node.referencedDeclaration).add(node.function);
      for (const { declaration } of node.externalReferences ?? []) ids.add(declaration);
    });
    return [...ids].flatMap((id) => this.byId(id) ?? []).filter(({ nodeType }) => nodeType !== "ContractDefinition");
  });
  /** The functions and modifiers of the same file that name it. */
  callersOf(callee) {
    const { source } = this.spanOf(callee);
    return this.declarations.filter(
      (node) => node !== callee && this.isWhole(node) && this.spanOf(node).source === source && this.usedBy(node).includes(callee)
    );
  }
  /** Whether code in other repositories may call it internally. */
  isExposed(node) {
    const container = this.containerOf(node);
    if (!isFunction(node) || !node.name || node.visibility === "external") return false;
    if (!isPublic(node) && container?.contractKind === "contract" && this.#isUncalled(node)) return true;
    const isShared = container === void 0 || container.contractKind === "library" || container.abstract === true;
    return isShared && node.visibility !== "private";
  }
  #isUncalled(node) {
    return node.visibility !== "private" && !node.baseFunctions?.length && this.callersOf(node).length === 0;
  }
  #declare(node, container) {
    const { source, start } = this.spanOf(node);
    this.#byId.set(node.id, node);
    this.#byPlace.set(`${start} ${source}`, node);
    this.#containers.set(node, container);
    for (const base of node.baseFunctions ?? node.baseModifiers ?? []) {
      this.#overriders.set(base, [...this.#overriders.get(base) ?? [], node]);
    }
    for (const member of node.nodes ?? []) this.#declare(member, node);
  }
};

// src/execution/studies.ts
var budgets = {
  base: { inputs: 150, steps: 15e5 },
  junk: { inputs: 30, steps: 2e5 },
  replay: { inputs: 100, steps: 6e5 }
};
async function studyChange(change, workers, withJunk) {
  const { compilations, functions, budget = budgets.base } = change;
  const surveyOf = (side) => survey(
    compilations[side],
    functions.map((each) => each[side])
  );
  const [base, head] = await Promise.all([surveyOf("base"), surveyOf("head")]);
  if ("reason" in head || "reason" in base) {
    const reason = "reason" in head ? head.reason : `The base's version cannot be run. ${base.reason}`;
    return { sightings: [], blocksRun: [], behaviours: functions.map((each) => refused(each.head, reason)) };
  }
  const subjects = functions.flatMap((members) => {
    const [before, now] = [base.at(spanOf(members.base)), head.at(spanOf(members.head))];
    if (!before || !now || fingerprintOf(before, base) === fingerprintOf(now, head)) return [];
    const callers = isOuter(now, head) ? [] : outerCallersOf(now, head).flatMap(
      (caller) => routePairs(earlierSelf(caller, head, base), caller, { base, head }).slice(0, 1)
    );
    return [{ node: now, direct: routePairs(before, now, { base, head }), callers }];
  });
  const pairs = subjects.flatMap(({ direct, callers }) => [...direct, ...callers]);
  const probed = withJunk ? junkRoutes(
    subjects.map(({ node }) => node),
    head
  ) : [];
  const [baseTargets, headTargets] = await Promise.all([
    build(
      base,
      pairs.map((pair) => pair.base)
    ),
    build(head, [...pairs.map((pair) => pair.head), ...probed])
  ]);
  const targetsOf = (routes) => {
    const [before, now] = [baseTargets(routes.base), headTargets(routes.head)];
    return "reason" in now ? now : "reason" in before ? before : { base: before, head: now };
  };
  const behaviours = subjects.map(async ({ node, ...routes }) => {
    const identity = { title: head.titleOf(node), span: head.spanOf(node) };
    const [direct = [], callers = []] = [routes.direct, routes.callers].map((each) => each.map(targetsOf));
    if (![...direct, ...callers].some(isReady))
      return {
        ...identity,
        ...direct.find((each) => "reason" in each) ?? { reason: "It cannot be called as it was in the base." }
      };
    const task = {
      direct: direct.filter(isReady),
      callers: callers.filter(isReady),
      span: identity.span,
      statements: statementsIn(node, head),
      budget
    };
    return { ...identity, ...await workers.run("base", task) };
  });
  const [compared, junk] = await Promise.all([Promise.all(behaviours), probeAll(probed, headTargets, head, workers)]);
  return { ...junk, behaviours: compared };
}
async function studyJunk(compilation, functions, workers) {
  const surveyed = await survey(compilation, functions);
  if ("reason" in surveyed) return { sightings: [], blocksRun: [] };
  const routes = junkRoutes(
    functions.flatMap((member) => surveyed.at(spanOf(member)) ?? []),
    surveyed
  );
  return probeAll(routes, await build(surveyed, routes), surveyed, workers);
}
async function studyClaims(compilation, claims, workers) {
  const surveyed = await survey(
    compilation,
    claims.flatMap(({ members }) => members)
  );
  if ("reason" in surveyed) return claims.map(() => ({ result: "open" }));
  const routes = claims.map(({ claim: { entry, contract } }) => {
    const node = surveyed.at(entry);
    return node ? routesTo(node, surveyed, (contract && surveyed.at(contract)) ?? surveyed.containerOf(node)) : [];
  });
  const targetOf = await build(surveyed, routes.flat());
  return Promise.all(
    claims.map(
      ({ claim }, index) => workers.run("replay", {
        claim,
        targets: (routes[index] ?? []).map(targetOf).filter(isReady),
        budget: budgets.replay
      })
    )
  );
}
function refused(member, reason) {
  const { container, name } = member;
  return { title: container ? `${container.name}.${name}` : name, span: spanOf(member), reason };
}
var isReady = (each) => !("reason" in each);
var isOuter = (node, surveyed) => isFunction(node) && (isPublic(node) || surveyed.isExposed(node));
function earlierSelf(node, head, base) {
  const title = head.titleOf(node);
  return base.declarations.find((each) => base.isWhole(each) && base.titleOf(each) === title);
}
function routePairs(before, now, surveys) {
  if (before === void 0) return [];
  const earlier = routesTo(before, surveys.base);
  const pairs = routesTo(now, surveys.head).flatMap(
    (head) => earlier.filter(({ isInternal }) => isInternal === head.isInternal).map((base) => ({ base, head }))
  );
  if (pairs.length > 0 || [before, now].some(({ visibility }) => visibility === "external")) return pairs;
  const internal = (node, surveyed) => ({
    node,
    host: surveyed.containerOf(node),
    isInternal: true
  });
  return [{ base: internal(before, surveys.base), head: internal(now, surveys.head) }];
}
function junkRoutes(nodes, surveyed) {
  const entries = new Set(
    nodes.flatMap(
      (node) => isOuter(node, surveyed) || node.kind === "constructor" ? [node] : outerCallersOf(node, surveyed)
    )
  );
  return [...entries].flatMap((node) => routesTo(node, surveyed).slice(-1));
}
async function probeAll(routes, targetOf, surveyed, workers) {
  const tasks = routes.flatMap((route) => {
    const target = targetOf(route);
    const blocks2 = blocksIn([...surveyed.reachOf(route.node, route.host)], surveyed);
    return isReady(target) && blocks2.length > 0 ? [{ target, blocks: blocks2, budget: budgets.junk }] : [];
  });
  const all = await Promise.all(tasks.map((task) => workers.run("junk", task)));
  const blocks = new Map(
    all.flatMap(({ blocksRun }) => blocksRun).map((block) => [`${block.start} ${block.source}`, block])
  );
  return { sightings: all.flatMap(({ sightings }) => sightings), blocksRun: [...blocks.values()] };
}

// src/review/execute/behaviour.ts
var order = ["differs", "same", "not-run"];
function inReportOrder(entries) {
  return entries.toSorted(
    (a, b) => order.indexOf(a.result) - order.indexOf(b.result) || compareText(a.file, b.file) || a.line - b.line
  );
}
function entryOf2(studied, { path, source }, root) {
  const lineOf = (offset) => source.position(offset).line;
  const place = {
    file: relative(root, path),
    line: lineOf(studied.span.start),
    endLine: lineOf(studied.span.end),
    function: studied.title
  };
  if ("reason" in studied) return { ...place, result: "not-run", reason: studied.reason };
  const { inputs, example, gas } = studied;
  const unreached = [...new Set(studied.unreached.map(({ start }) => lineOf(start)))].sort((a, b) => a - b);
  return {
    ...place,
    result: example ? "differs" : "same",
    inputs,
    unreached,
    ...example && { example: { calls: example.calls, base: example.base, head: example.head } },
    ...gas && { gas: { base: gas.base, head: gas.head } }
  };
}
function differenceOf(studied, { source }) {
  if ("reason" in studied || studied.example === void 0) return [];
  const { span, title, example } = studied;
  const heading = around(outlineOf(source).callables, span.start)?.heading ?? span;
  const message = `\`${title}\` does not behave as it did in the base.`;
  const reproduction = { calls: example.calls, observed: `In the base it ${example.base}. Now it ${example.head}.` };
  return [
    {
      ...diagnosticOf(behaviourChanged, { ...span, start: heading.start, end: heading.end }, message),
      evidence: "executed",
      reproduction
    }
  ];
}

// src/review/execute/pairs.ts
var leastSimilarity = 0.5;
var locations = /* @__PURE__ */ new Set(["memory", "calldata", "storage", "payable"]);
var functionsOf = ({ file }) => membersOf(file).filter((member) => isCallable(member) && member.kind !== "modifier");
function pairFunctions(head, base) {
  const pairs = /* @__PURE__ */ new Map();
  const unpaired = new Set(base);
  const owner = ({ container, name }) => `${container?.name ?? ""}.${name}`;
  const pairBy = (keyOf, choose) => {
    const candidates = groupBy(unpaired, keyOf);
    for (const member of head.filter((each) => !pairs.has(each))) {
      const earlier = choose(member, candidates.get(keyOf(member))?.filter((each) => unpaired.has(each)) ?? []);
      if (earlier) pairs.set(member, earlier);
      if (earlier) unpaired.delete(earlier);
    }
  };
  pairBy(
    (member) => `${member.file.path} ${owner(member)}${typesOf(member)}`,
    (_, [first]) => first
  );
  pairBy(
    (member) => `${owner(member)}${typesOf(member)}`,
    (_, [first]) => first
  );
  pairBy(
    (member) => `${member.file.path} ${owner(member)}`,
    (member, among) => among.length === 1 ? among[0] : mostAlike(member, among)
  );
  pairBy(
    (member) => `${member.file.path} ${member.name}${typesOf(member)}`,
    (_, among) => among.length === 1 ? among[0] : void 0
  );
  pairBy((member) => `${member.kind}${typesOf(member)}`, mostAlike);
  return pairs;
}
function mostAlike(member, among) {
  if (among.length === 0) return void 0;
  const own = neighboursIn(member);
  const scores = among.slice(0, mostCandidates).map((each) => similarity(own, neighboursIn(each)));
  const best = Math.max(...scores);
  return best < leastSimilarity ? void 0 : among[scores.indexOf(best)];
}
function neighboursIn({ tokens, header }) {
  return new Set(tokens.slice(header.length).map(({ text }, at, all) => `${text} ${all[at + 1]?.text ?? ""}`));
}
function typesOf({ header }) {
  const types = [];
  let depth = 0;
  for (const [at, token] of header.entries()) {
    if (token.text === "(") depth++;
    const isName = token.kind === "word" && [",", ")"].includes(header[at + 1]?.text ?? "") && !["(", ",", "."].includes(header[at - 1]?.text ?? "");
    if (depth > 0 && !isName && !locations.has(token.text)) types.push(token);
    if (token.text === ")" && --depth === 0) break;
  }
  return types.map(({ text }) => text === "uint" || text === "int" ? `${text}256` : text).join("");
}

// src/review/execute/changed.ts
function changedFunctions(headUnits, baseUnits) {
  const [heads = [], bases = []] = [headUnits, baseUnits].map(
    (units) => units.filter(({ closure }) => closure.problems.length === 0)
  );
  if (![...heads, ...bases].some(({ need }) => need === "analyse")) return [];
  const unitOf2 = new Map(
    [...heads, ...bases].flatMap((unit) => functionsOf(unit).map((member) => [member, unit]))
  );
  const pairs = pairFunctions(heads.flatMap(functionsOf), bases.flatMap(functionsOf));
  const paired = new Set([...pairs].flat());
  const isOrphan = (member) => member.kind === "modifier" || unitOf2.has(member) && !paired.has(member);
  const baseOf = new Map(bases.flatMap((unit) => functionsOf(unit).map((member) => [member, unit])));
  return heads.flatMap((head) => {
    const own = functionsOf(head).flatMap((member) => {
      const earlier = pairs.get(member);
      return earlier ? [{ head: member, base: earlier }] : [];
    });
    return [...groupBy(own, ({ base }) => baseOf.get(base))].flatMap(([base, all]) => {
      if (base === void 0) return [];
      const [now, before] = [new Side(head, base, isOrphan), new Side(base, head, isOrphan)];
      const functions = all.filter(
        (pair) => pair.head.hasAssembly || pair.base.hasAssembly ? pair.head.text !== pair.base.text || now.isAffected(pair.head) || before.isAffected(pair.base) : now.usesChangedOrphan(pair.head) || before.usesChangedOrphan(pair.base) || pair.head.text === pair.base.text && now.handsOnChangedConstant(pair.head)
      );
      return functions.length > 0 ? [{ head, base, functions }] : [];
    });
  });
}
var Side = class {
  constructor(own, other, isOrphan) {
    this.isOrphan = isOrphan;
    const differing = ({ closure }, against) => {
      const hashes = new Set(against.closure.files.map(({ hash }) => hash));
      return closure.files.filter(({ hash }) => !hashes.has(hash)).flatMap(membersOf);
    };
    const keyOf = ({ container, text }) => `${container?.name ?? ""} ${text}`;
    const others = new Set(differing(other, own).map(keyOf));
    this.#changed = new Set(differing(own, other).filter((member) => !others.has(keyOf(member))));
    this.#graph = once(() => new MemberGraph(own.closure));
  }
  isOrphan;
  #changed;
  #graph;
  isAffected = memoize((member) => {
    if (this.#changed.size === 0) return false;
    const graph = this.#graph();
    const operators = graph.named("").filter(({ text }) => text.startsWith("using {"));
    return [...graph.reach([member, ...operators])].some((each) => this.#changed.has(each));
  });
  usesChangedOrphan(member) {
    if (this.#changed.size === 0 || !this.#hasOrphans()) return false;
    const orphans = [...this.#graph().reach([member], this.isOrphan)];
    return orphans.some((each) => each.hasAssembly && this.isAffected(each));
  }
  /** An offset or a mask for a private helper is as much a part of its assembly as a constant that it names itself. */
  handsOnChangedConstant(member) {
    const constants = [...this.#changed].filter((each) => member.uses.has(each.name) && says(each, "constant"));
    return constants.length > 0 && this.#graph().usedBy(member).some((each) => each.hasAssembly && says(each, "private"));
  }
  #hasOrphans = once(() => this.#graph().members.some((each) => each.hasAssembly && this.isOrphan(each)));
};

// src/review/execute/replay.ts
var mostClaims = 50;
var isReplayable = ({ severity, claim }) => severity === "error" && claim !== void 0;
async function replayed(unit, outcome, runner) {
  const claims = outcome.diagnostics.filter(isReplayable).flatMap(({ claim }) => claim ?? []).slice(0, mostClaims);
  const results = /* @__PURE__ */ new Map();
  for (const [path, its] of groupBy(claims, ({ contract, entry }) => (contract ?? entry).source)) {
    const host = path === unit.file.path ? unit : unitOf({ path, project: unit.project });
    const studied = await runner.study([host], ["replay", its], ([compilation], workers) => {
      const tasks = its.map((claim) => ({
        claim,
        members: [claim.entry, claim.contract].flatMap((span) => membersIn(span, host))
      }));
      return studyClaims(compilation, tasks, workers);
    });
    if (!("reason" in studied)) its.forEach((claim, index) => results.set(claim, studied[index]));
  }
  return { ...outcome, diagnostics: outcome.diagnostics.flatMap((each) => regraded(each, results.get(each.claim))) };
}
function membersIn(span, { closure }) {
  const file = closure.files.find(({ path }) => path === span?.source);
  return file && span ? membersOf(file).filter(({ start }) => span.start <= start && start < span.end) : [];
}
function regraded(diagnostic, replay) {
  if (replay?.result === "executed")
    return [{ ...diagnostic, evidence: "executed", reproduction: replay.reproduction }];
  if (replay?.result !== "rejected") return [diagnostic];
  const severity = severityOf("suspected", diagnostic.harm);
  const message = `${diagnostic.message} The compiled code refused every input that was tried before it came here.`;
  return severity ? [{ ...diagnostic, severity, evidence: "suspected", message }] : [];
}

// src/execution/workers.ts
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
var mostWorkers = Math.min(2, availableParallelism());
var Workers = class {
  constructor(limits = { seconds: 60, megabytes: 256 }) {
    this.limits = limits;
  }
  limits;
  #idle = [];
  #all = /* @__PURE__ */ new Set();
  #queue = [];
  /** Starts loading one, so that the first order need not wait as long. */
  warm() {
    if (this.#all.size === 0) this.#idle.push(this.#start());
  }
  /** Rejects with an `Interruption` if the thread fails or meets a limit. */
  async run(judge, task) {
    while (this.#idle.length === 0 && this.#all.size >= mostWorkers)
      await new Promise((resolve) => this.#queue.push(resolve));
    const worker = this.#idle.pop() ?? this.#start();
    const reply = await this.#ask(worker, { judge, task });
    if ("verdict" in reply) this.#idle.push(worker);
    else this.#stop(worker);
    this.#queue.shift()?.();
    if ("failure" in reply) throw new Interruption(`The EVM was stopped: ${reply.failure}`);
    return reply.verdict;
  }
  close() {
    for (const worker of this.#all) this.#stop(worker);
  }
  #ask(worker, order2) {
    return new Promise((resolve) => {
      const settle = (reply) => {
        clearTimeout(timer);
        worker.off("message", settle).off("error", fail);
        resolve(reply);
      };
      const fail = ({ message }) => {
        settle({ failure: message });
      };
      const timer = setTimeout(fail, this.limits.seconds * 1e3, {
        message: `it ran for more than ${this.limits.seconds} s.`
      });
      worker.on("message", settle).on("error", fail).postMessage(order2);
    });
  }
  #start() {
    const resourceLimits = { maxOldGenerationSizeMb: this.limits.megabytes, maxYoungGenerationSizeMb: 16 };
    const worker = workerFromFile({ env: {}, execArgv: [], resourceLimits });
    worker.on("error", () => {
      this.#stop(worker);
    });
    this.#all.add(worker);
    return worker;
  }
  #stop(worker) {
    this.#all.delete(worker);
    if (this.#idle.includes(worker)) this.#idle.splice(this.#idle.indexOf(worker), 1);
    void worker.terminate();
  }
};
function workerFromFile(options) {
  const here = import.meta.url;
  if (!here.endsWith(".ts")) return new Worker(new URL("evm-worker.js", here), options);
  const loader = pathToFileURL(
    createRequire(here).resolve("tsx/esm/api").replace(/\.cjs$/, ".mjs")
  );
  const load = (url) => `import(${JSON.stringify(url.href)})`;
  const start = `${load(loader)}.then(({ register }) => (register(), ${load(new URL("worker.ts", here))}));`;
  return new Worker(start, { ...options, eval: true });
}

// src/review/execute/runner.ts
var mostAtOnce = 3;
var Runner = class {
  constructor(tools) {
    this.tools = tools;
  }
  tools;
  /** Why some study came to no result. */
  interruptions = /* @__PURE__ */ new Set();
  #workers = new Workers();
  #queue = [];
  #running = 0;
  /** `key` is all that the result depends on besides the units. */
  async study(units, key, work) {
    const compilations = [];
    for (const unit of units) {
      const compilation = await compilationOf(unit, this.tools.toolchain);
      if ("reason" in compilation) return compilation;
      compilations.push(compilation);
    }
    const { cache } = this.tools;
    const cacheKey = digest(
      "execution",
      key,
      units.map((unit) => unit.key),
      compilations.map(({ compiler }) => compiler.id)
    );
    const known = cache?.get(cacheKey);
    if (known !== void 0) return known;
    while (this.#running >= mostAtOnce) await new Promise((resolve) => this.#queue.push(resolve));
    this.#running++;
    try {
      this.#workers.warm();
      const result = await work(compilations, this.#workers);
      cache?.set(cacheKey, result);
      return result;
    } catch (error) {
      const reason = error instanceof Interruption ? error.message : `yulguard failed on it: ${messageOf(error)}`;
      this.interruptions.add(`Some code of ${compilations[0]?.file.path ?? ""} was not run. ${reason}`);
      return { reason };
    } finally {
      this.#running--;
      this.#queue.shift()?.();
    }
  }
  close() {
    this.#workers.close();
  }
};
async function compilationOf(unit, toolchain) {
  const { file, closure, settings } = unit;
  if (settings.zksolc) return { reason: "It is built with zksolc, and not for the EVM." };
  const job = await prepare({ ...unit, need: "analyse" }, toolchain, false);
  if (!("compiler" in job)) return { reason: job.problems[0]?.message ?? "There is no compiler for it." };
  const { evmVersion, viaIR, optimizer } = job.build;
  return {
    file,
    closure,
    compiler: job.compiler,
    settings: { evmVersion, viaIR, optimizer, optimizerRuns: settings.optimizerRuns }
  };
}

// src/review/execute/sightings.ts
var ruleOfBreach = {
  "zero-slot": "zero-slot-clobbered",
  "free-pointer": "free-pointer-clobbered",
  "foreign-write": "memory-out-of-bounds",
  unreserved: "unreserved-memory"
};
var lastRank = 1e3;
var leastHabit = 3;
var mostRelated = 10;
async function withSightings(outcome, sightings) {
  if (sightings.length === 0) return outcome;
  const { ruleTexts } = await import("./catalog-YURCQSQ4.js");
  const unproved = new Set(
    outcome.blocks.filter(({ memory }) => memory === "unproved" || memory === "violated").map(({ span }) => spanKey(span))
  );
  const relevant = sightings.filter(({ kind, block }) => kind === "junk" || unproved.has(spanKey(block)));
  const ruleOf = ({ kind }) => (kind === "junk" ? void 0 : ruleTexts.find(({ id }) => id === ruleOfBreach[kind])) ?? dependsOnJunk;
  const diagnostics = habitsIn(relevant).map(([first, ...others]) => findingOf(first, others, ruleOf(first)));
  const blocks = outcome.blocks.map((block) => {
    const breach = relevant.find(({ kind, block: span }) => kind !== "junk" && spanKey(span) === spanKey(block.span));
    if (!breach || block.memory !== "unproved") return block;
    return {
      span: block.span,
      annotated: block.annotated,
      memory: "violated",
      reason: `In a run of \`${breach.reproduction.calls.at(-1) ?? ""}\`, it ${breach.phrase}.`
    };
  });
  return { ...outcome, blocks, diagnostics: [...outcome.diagnostics, ...diagnostics] };
}
function habitsIn(sightings) {
  const ordered = sightings.toSorted(
    (a, b) => compareSpans(a.span, b.span) || a.reproduction.calls.length - b.reproduction.calls.length
  );
  const distinct = [...groupBy(ordered, ({ span }) => spanKey(span)).values()].flatMap((same) => same.slice(0, 1));
  return [...groupBy(distinct, ({ span, phrase }) => `${span.source} ${phrase}`).values()].flatMap(
    ([first, ...others]) => {
      if (first === void 0) return [];
      return others.length >= leastHabit ? [[first, ...others]] : [first, ...others].map((each) => [each]);
    }
  );
}
function findingOf({ kind, span, block, phrase, reproduction }, others, rule) {
  const message = [
    kind === "junk" ? `The outcome changes when ${phrase}.` : `This ${phrase}.`,
    ...others.length > 0 ? [`So it is in ${others.length} more places in this file.`] : []
  ].join(" ");
  const related = others.slice(0, mostRelated).map((other) => ({ span: other.span, message: "The same here." }));
  const overlap = { rank: lastRank, mistakes: [`block ${spanKey(block)}`] };
  return {
    ...diagnosticOf(rule, span, message, related),
    severity: "warning",
    evidence: "executed",
    harm: "possible",
    reproduction,
    overlap
  };
}

// src/review/execute/execution.ts
var progressSteps = 10;
var mostCompared = 1e3;
async function execute(plan, checking, tools, root, options) {
  const runner = new Runner(tools);
  const isAll = options.execute === "all";
  try {
    const studies = [
      ...compareAll(changedFunctions(plan.head.units, plan.base.units), runner, !isAll),
      ...(isAll ? plan.head.units.filter(({ file }) => withAssembly(file).length > 0) : []).map(
        (unit) => probe(unit, plan.base.units, runner)
      )
    ];
    const [found] = await Promise.all([reporting(studies, options), checking.catch(() => void 0)]);
    const outcomes = new Map(await checking);
    const units = [...new Map([...plan.base.units, ...plan.head.units].map((unit) => [unit.key, unit])).values()];
    await Promise.all(
      units.map(async (unit) => {
        const [outcome, own] = [outcomes.get(unit.key), found.filter((each) => each.unit.key === unit.key)];
        if (outcome === void 0) return;
        const graded = await withSightings(
          await replayed(unit, outcome, runner),
          own.flatMap(({ sightings }) => sightings)
        );
        const differences = own.flatMap(
          ({ behaviours = [] }) => behaviours.flatMap((each) => differenceOf(each, unit.file))
        );
        outcomes.set(unit.key, { ...graded, diagnostics: [...graded.diagnostics, ...differences] });
      })
    );
    const behaviour = found.flatMap(
      ({ unit, behaviours = [] }) => behaviours.map((each) => entryOf2(each, unit.file, root))
    );
    return { outcomes, behaviour: inReportOrder(behaviour), notes: [...runner.interruptions].sort() };
  } finally {
    runner.close();
  }
}
var withAssembly = (file) => membersOf(file).filter((member) => isCallable(member) && member.hasAssembly);
var placesOf = (members) => members.map(({ start }) => start);
function compareAll(files, runner, withJunk) {
  let room = mostCompared;
  const reason = `At most ${mostCompared} functions are compared in one review.`;
  return files.map(async (file) => {
    const [functions, rest] = [file.functions.slice(0, room), file.functions.slice(room)];
    room -= functions.length;
    const skipped = { unit: file.head, sightings: [], behaviours: rest.map(({ head }) => refused(head, reason)) };
    return [...functions.length > 0 ? await compare({ ...file, functions }, runner, withJunk) : [], skipped];
  });
}
async function compare({ head, base, functions }, runner, withJunk) {
  const [now, before] = [functions.map((each) => each.head), functions.map((each) => each.base)];
  const studied = await runner.study(
    [head, base],
    ["change", withJunk, placesOf(now), placesOf(before)],
    ([own, earlier], workers) => studyChange({ compilations: { head: own, base: earlier }, functions }, workers, withJunk)
  );
  if ("reason" in studied)
    return [{ unit: head, sightings: [], behaviours: now.map((member) => refused(member, studied.reason)) }];
  return [{ unit: head, ...studied }, ...studied.sightings.length > 0 ? [await junkIn(base, before, runner)] : []];
}
async function probe(unit, baseUnits, runner) {
  const found = await junkIn(unit, withAssembly(unit.file), runner);
  if (found.sightings.length === 0) return [found];
  const owners = new Set(withAssembly(unit.file).map(({ name }) => name));
  const earlier = baseUnits.filter(
    ({ file }) => withAssembly(file).some(({ name }) => file.path === unit.file.path || owners.has(name))
  );
  const same = earlier.filter(({ file }) => file.path === unit.file.path);
  return [
    found,
    ...await Promise.all(
      (same.length > 0 ? same : earlier).map((each) => junkIn(each, withAssembly(each.file), runner))
    )
  ];
}
async function junkIn(unit, members, runner) {
  const studied = await runner.study(
    [unit],
    ["junk", placesOf(members)],
    ([compilation], workers) => studyJunk(compilation, members, workers)
  );
  return { unit, sightings: "reason" in studied ? [] : studied.sightings };
}
async function reporting(studies, { onProgress }) {
  let done = 0;
  const counted = studies.map(async (study) => {
    const found = await study;
    if (++done % Math.ceil(studies.length / progressSteps) === 0)
      onProgress?.(`Ran the code of ${done} of ${studies.length} files`);
    return found;
  });
  return (await Promise.all(counted)).flat();
}
export {
  execute
};
