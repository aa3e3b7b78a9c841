import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  stringText,
  walk,
  wordBytes
} from "./chunk-WUH5JM7X.js";
import {
  dialect
} from "./chunk-4KTTVPEB.js";

// src/yul/objects.ts
var asObject = (tree) => tree.kind === "object" ? tree : { kind: "object", name: "object", code: tree, children: [], span: tree.span };
function objectsIn(tree) {
  const object = asObject(tree);
  return [object, ...object.children.flatMap((child) => child.kind === "object" ? objectsIn(child) : [])];
}

// src/safety/context.ts
var defaultDialect = dialect({ kind: "object" });
function surroundings({ dialect: dialect2 = defaultDialect, variables = [], solidity }) {
  return { dialect: dialect2, variables: [...variables], solidityName: solidityLookup(solidity ?? { references: [] }, dialect2) };
}
function solidityLookup(names, dialect2) {
  if ("references" in names) {
    const references = new Set(names.references);
    return (name) => references.has(name) ? "other" : void 0;
  }
  const [locals, visible] = [new Set(names.locals), new Set(names.visible)];
  const suffix = dialect2.solcAtLeast("0.7.0") ? /\..*/ : /_(slot|offset)$/;
  const exactly = (name) => locals.has(name) ? "local" : visible.has(name) ? "other" : void 0;
  return (name) => exactly(name) ?? exactly(name.replace(suffix, ""));
}

// src/safety/errors.ts
var ErrorList = class {
  all = [];
  add(code, at, message, earlier) {
    this.all.push({ code, span: at.span, message, ...earlier && { earlier } });
  }
};
function inSourceOrder(errors) {
  return errors.toSorted((a, b) => a.span.start - b.span.start);
}
function count(number, noun) {
  return `${number === 0 ? "no" : number} ${noun}${number === 1 ? "" : "s"}`;
}

// src/safety/scope.ts
var Scope = class {
  constructor(outer) {
    this.outer = outer;
  }
  outer;
  entries;
  find(name) {
    return this.findHere(name) ?? this.outer?.find(name);
  }
  findHere(name) {
    return this.entries?.get(name);
  }
  add(name, entry) {
    (this.entries ??= /* @__PURE__ */ new Map()).set(name, entry);
  }
};

// src/safety/environment.ts
function initialEnvironment(surroundings2) {
  const variables = new Scope();
  for (const name of surroundings2.variables) variables.add(name, {});
  return { variables, functions: new Scope(), outside: void 0, surroundings: surroundings2, errors: new ErrorList() };
}
function addVariables(names, { variables, errors }) {
  for (const name of names) {
    const earlier = variables.find(name.name);
    if (!earlier) variables.add(name.name, name);
    else errors.add("duplicate-variable", name, `The variable \`${name.name}\` is already declared.`, earlier.span);
  }
}
function addFunctions(statements, outer) {
  const { outside, surroundings: surroundings2, errors } = outer;
  const functions = new Scope(outer.functions);
  for (const definition of statements) {
    if (definition.kind !== "function") continue;
    const { name } = definition.name;
    const earlier = functions.find(name)?.definition.name.span;
    const isBuiltin = surroundings2.dialect.builtin(name) !== void 0;
    if (functions.findHere(name)) {
      errors.add("duplicate-function", definition.name, `This block defines \`${name}\` twice.`, earlier);
    } else if (earlier || isBuiltin) {
      const message = `\`${name}\` is already ${isBuiltin ? "a builtin" : "a function of an enclosing block"}.`;
      errors.add("duplicate-functions", definition.name, message, earlier);
    }
    functions.add(name, { definition, ambiguous: isBuiltin || earlier !== void 0 });
  }
  return { variables: new Scope(outer.variables), functions, outside, surroundings: surroundings2, errors };
}

// src/safety/modes.ts
var onlyRegular = { regular: true, jumps: [] };
function union(sets) {
  return { regular: sets.some((set) => set.regular), jumps: sets.flatMap((set) => set.jumps) };
}
function listModes({ regular, jumps }) {
  const modes = new Set(jumps.map((jump) => jump.kind));
  if (regular) modes.add("regular");
  return [...modes].sort();
}

// src/safety/objects.ts
function checkObjectNames(object) {
  const errors = new ErrorList();
  if (object.name === "") errors.add("invalid-object-name", keyword(object), "An object needs a name.");
  const seen = /* @__PURE__ */ new Map([[object.name, keyword(object).span]]);
  for (const child of object.children) {
    const earlier = seen.get(child.name);
    if (child.name === "") {
      if (child.kind === "data") errors.add("invalid-object-name", keyword(child), "Data needs a name.");
    } else if (earlier) {
      errors.add("invalid-object-name", keyword(child), `The name \`${child.name}\` is already taken.`, earlier);
    } else seen.set(child.name, keyword(child).span);
  }
  return errors.all;
}
function keyword({ kind, span }) {
  return { span: { ...span, end: Math.min(span.end, span.start + kind.length) } };
}
function reachesData(object, path) {
  const steps = path.split(".");
  return steps.length === 1 && path === object.name || hasDescendant(object, steps);
}
function hasDescendant({ children }, [first, ...rest]) {
  return children.some(
    (child) => child.name === first && (rest.length === 0 || child.kind === "object" && hasDescendant(child, rest))
  );
}

// src/yul/print.ts
function printExpression(expression) {
  switch (expression.kind) {
    case "identifier":
      return expression.name;
    case "literal":
      return printLiteral(expression);
    case "call":
      return `${expression.callee.name}(${expression.args.map(printExpression).join(", ")})`;
  }
}
function printLiteral({ form, value, bytes = "" }) {
  switch (form) {
    case "boolean":
      return value === 0n ? "false" : "true";
    case "dec-number":
      return value.toString();
    case "hex-number": {
      const digits = value.toString(16);
      return `0x${digits.length % 2 === 0 ? "" : "0"}${digits}`;
    }
    case "hex-string":
      return `hex"${bytes}"`;
    case "plain-string":
      return `"${bytes.replace(/../g, printByte)}"`;
  }
}
function printByte(hex) {
  const character = String.fromCharCode(parseInt(hex, 16));
  if (character === '"' || character === "\\") return `\\${character}`;
  return character >= " " && character <= "~" ? character : `\\x${hex}`;
}

// src/safety/expressions.ts
var wordLimit = 1n << 256n;
function checkLiteral(literal, { errors }) {
  const { form, value, bytes = "" } = literal;
  if (form === "dec-number" || form === "hex-number") {
    if (value >= wordLimit) errors.add(`${form}-too-large`, literal, "This number does not fit in 256 bits.");
  } else if (form !== "boolean" && bytes.length > 2 * wordBytes) {
    const message = `This string has ${bytes.length / 2} bytes, and a word holds ${wordBytes}.`;
    errors.add(`${form}-too-long`, literal, message);
  }
}
function checkPath(path, environment) {
  if (environment.variables.find(path.name)) return;
  const inSolidity = environment.surroundings.solidityName(path.name);
  if (inSolidity === "other" || inSolidity === "local" && !environment.outside) return;
  environment.errors.add("variable-not-found", path, `\`${path.name}\` ${whyNoVariable(path.name, environment)}.`);
}
function whyNoVariable(name, { functions, outside, surroundings: surroundings2 }) {
  if (functions.find(name) ?? surroundings2.dialect.builtin(name)) return "is a function, and can only be called";
  let isOutside = surroundings2.solidityName(name) === "local";
  for (let outer = outside; outer && !isOutside; outer = outer.outside) {
    isOutside = outer.variables.find(name) !== void 0;
  }
  return isOutside ? "is declared outside this function, which cannot reach it" : "is not declared at this point";
}
function checkExpression(expression, environment) {
  if (expression.kind === "call") return checkCall(expression, environment);
  if (expression.kind === "identifier") checkPath(expression, environment);
  else checkLiteral(expression, environment);
  return 1;
}
function checkResults(expression, wanted, code, environment) {
  const results = checkExpression(expression, environment);
  if (results === void 0 || results === wanted) return;
  const subject = expression.kind === "call" ? `\`${expression.callee.name}\` returns` : "This expression gives";
  const need = wanted === 0 ? "which this statement leaves unused" : `but ${wanted} ${wanted === 1 ? "is" : "are"} needed here`;
  environment.errors.add(code, expression, `${subject} ${count(results, "value")}, ${need}.`);
}
function checkCall(call, environment) {
  const { name } = call.callee;
  const { functions, surroundings: surroundings2, errors } = environment;
  const defined = functions.find(name);
  const builtin = defined ? void 0 : surroundings2.dialect.builtin(name);
  let position = 0;
  for (const argument of call.args) {
    const isName = position++ === builtin?.literal?.position && argument.kind === "literal" && argument.bytes;
    if (!isName) checkResults(argument, 1, "multi-value-argument", environment);
  }
  if (defined?.ambiguous) return void 0;
  const inputs = defined?.definition.inputs.length ?? builtin?.inputs;
  if (inputs === void 0) {
    errors.add("function-not-found", call.callee, `\`${name}\` ${whyNoFunction(name, environment)}.`);
  } else if (inputs !== call.args.length) {
    const message = `\`${name}\` takes ${count(inputs, "argument")}, but is given ${call.args.length}.`;
    errors.add("mismatched-formals-actuals", call, message);
  }
  return defined?.definition.outputs.length ?? builtin?.outputs;
}
function whyNoFunction(name, { variables, surroundings: surroundings2 }) {
  if (variables.find(name)) return "is a variable, and cannot be called";
  return surroundings2.dialect.whyMissing(name) ?? "is neither a builtin nor a Yul function in scope";
}

// src/safety/statements.ts
function checkStatement(statement, environment) {
  switch (statement.kind) {
    case "block":
      return checkBlock(statement, environment);
    case "variable-single":
      if (statement.init) checkResults(statement.init, 1, "declare-single-var-mismatch", environment);
      addVariables([statement.name], environment);
      return onlyRegular;
    case "variable-multi":
      if (statement.init)
        checkResults(statement.init, statement.names.length, "declare-multi-var-mismatch", environment);
      addVariables(statement.names, environment);
      return onlyRegular;
    case "assign-single":
      checkPath(statement.target, environment);
      checkResults(statement.value, 1, "assign-single-var-mismatch", environment);
      return onlyRegular;
    case "assign-multi":
      for (const target of statement.targets) checkPath(target, environment);
      checkResults(statement.value, statement.targets.length, "assign-multi-var-mismatch", environment);
      return onlyRegular;
    case "call":
      checkResults(statement, 0, "discarded-values", environment);
      return onlyRegular;
    case "if":
      checkResults(statement.test, 1, "multi-valued-if-test", environment);
      return union([onlyRegular, checkBlock(statement.body, environment)]);
    case "for":
      return checkFor(statement, environment);
    case "switch":
      return checkSwitch(statement, environment);
    case "leave":
    case "break":
    case "continue":
      return { regular: false, jumps: [statement] };
    case "function":
      checkFunctionDefinition(statement, environment);
      return onlyRegular;
  }
}
function checkFor({ init, test, update, body }, outer) {
  const environment = addFunctions(init.statements, outer);
  const initModes = checkStatementList(init.statements, environment);
  forbidLoopJumps(initModes, "in-loop-init", environment);
  checkResults(test, 1, "multi-valued-for-test", environment);
  const updateModes = checkBlock(update, environment);
  forbidLoopJumps(updateModes, "in-loop-update", environment);
  const bodyModes = checkBlock(body, environment);
  const { jumps } = union([initModes, updateModes, bodyModes]);
  return { regular: true, jumps: jumps.filter((jump) => jump.kind === "leave") };
}
function checkSwitch(statement, environment) {
  const { errors } = environment;
  checkResults(statement.target, 1, "multi-valued-switch-target", environment);
  if (statement.cases.length === 0 && !statement.default) {
    errors.add("no-cases-in-switch", statement, "This switch has neither a `case` nor a `default`.");
  }
  const seen = /* @__PURE__ */ new Map();
  for (const { value } of statement.cases) {
    const earlier = seen.get(spelling(value));
    if (!earlier) seen.set(spelling(value), value);
    else
      errors.add("duplicate-switch-cases", value, `The case \`${printExpression(value)}\` is repeated.`, earlier.span);
  }
  return union([checkCaseList(statement.cases, environment), checkBlockOption(statement.default, environment)]);
}
function spelling({ form, value, bytes, digits, span }) {
  return `${form} ${bytes ?? digits ?? value.toString()} ${span.end - span.start}`;
}
function checkStatementList(statements, environment) {
  const reached = [];
  for (const statement of statements) {
    const modes = checkStatement(statement, environment);
    if (reached.at(-1)?.regular ?? true) reached.push(modes);
  }
  return reached.every((modes) => modes === onlyRegular) ? onlyRegular : union(reached);
}
function checkBlock({ statements }, environment) {
  return checkStatementList(statements, addFunctions(statements, environment));
}
function checkBlockOption(block, environment) {
  return block ? checkBlock(block, environment) : onlyRegular;
}
function checkCase({ value, body }, environment) {
  checkLiteral(value, environment);
  return checkBlock(body, environment);
}
function checkCaseList(cases, environment) {
  return union(cases.map((clause) => checkCase(clause, environment)));
}
function checkFunctionDefinition({ inputs, outputs, body }, outside) {
  const environment = { ...outside, variables: new Scope(), outside };
  addVariables(inputs, environment);
  addVariables(outputs, environment);
  forbidLoopJumps(checkBlock(body, environment), "from-function", environment);
}
var jumpFaults = {
  "in-loop-init": "cannot stand in a loop's init block",
  "in-loop-update": "cannot stand in a loop's update block",
  "from-function": "has no loop around it in this function"
};
function forbidLoopJumps({ jumps }, place, { errors }) {
  for (const jump of jumps) {
    if (jump.kind !== "leave") errors.add(`${jump.kind}-${place}`, jump, `\`${jump.kind}\` ${jumpFaults[place]}.`);
  }
}

// src/safety/strict.ts
function checkStrictRules(block, surroundings2, isData) {
  const pass = new StrictPass(surroundings2, isData);
  pass.block(block, { names: new Scope(), loop: void 0, inFunction: false });
  return pass.errors.all;
}
var StrictPass = class {
  constructor(surroundings2, isData) {
    this.surroundings = surroundings2;
    this.isData = isData;
  }
  surroundings;
  isData;
  errors = new ErrorList();
  /** Gives the names in scope at the end of the block. */
  block({ statements }, outer) {
    const place = { ...outer, names: new Scope(outer.names) };
    for (const statement of statements) if (statement.kind === "function") this.declare(statement.name, place);
    for (const statement of statements) this.statement(statement, place);
    return place.names;
  }
  statement(statement, place) {
    switch (statement.kind) {
      case "block":
        this.block(statement, place);
        return;
      case "variable-single":
      case "variable-multi":
        for (const name of "names" in statement ? statement.names : [statement.name]) this.declareVariable(name, place);
        if (statement.init) this.expression(statement.init);
        return;
      case "assign-single":
        this.expression(statement.value);
        return;
      case "assign-multi":
        this.distinctTargets(statement.targets);
        this.expression(statement.value);
        return;
      case "call":
        this.expression(statement);
        return;
      case "if":
        this.expression(statement.test);
        this.block(statement.body, place);
        return;
      case "for": {
        const names = this.block(statement.init, { ...place, loop: "init" });
        this.expression(statement.test);
        this.block(statement.update, { ...place, names, loop: "update" });
        this.block(statement.body, { ...place, names, loop: "body" });
        return;
      }
      case "switch":
        this.expression(statement.target);
        this.distinctCases(statement);
        for (const { body } of statement.cases) this.block(body, place);
        if (statement.default) this.block(statement.default, place);
        return;
      case "break":
      case "continue":
        if (place.loop === "body") return;
        this.errors.add(`misplaced-${statement.kind}`, statement, `\`${statement.kind}\` must be in a loop's body.`);
        return;
      case "leave":
        if (!place.inFunction) this.errors.add("misplaced-leave", statement, "`leave` must be in a Yul function.");
        return;
      case "function": {
        if (place.loop === "init" && this.surroundings.dialect.solcAtLeast("0.6.0")) {
          this.errors.add("function-in-loop-init", statement.name, "A loop's init block cannot define a function.");
        }
        const inside = { names: new Scope(place.names), loop: void 0, inFunction: true };
        for (const name of [...statement.inputs, ...statement.outputs]) this.declare(name, inside);
        this.block(statement.body, inside);
        return;
      }
    }
  }
  declareVariable(identifier, place) {
    const { dialect: dialect2, solidityName } = this.surroundings;
    const { name } = identifier;
    if (solidityName(name) === "local" && !name.includes(".") && dialect2.solcAtLeast("0.7.0")) {
      this.errors.add("name-taken", identifier, `\`${name}\` shadows a Solidity variable.`);
    }
    this.declare(identifier, place);
  }
  declare(identifier, { names }) {
    const { name } = identifier;
    const { dialect: dialect2 } = this.surroundings;
    const isInline = dialect2.kind === "inline";
    const earlier = names.find(name);
    if (earlier) {
      this.errors.add("name-taken", identifier, `The name \`${name}\` is already taken.`, earlier.span);
      return;
    }
    names.add(name, identifier);
    if (dialect2.builtin(name)) {
      this.errors.add("reserved-name", identifier, `\`${name}\` is the name of a builtin.`);
    } else if (dialect2.isReserved(name)) {
      this.errors.add("reserved-name", identifier, `The name \`${name}\` is reserved.`);
    } else if ((isInline ? /\./ : /\.(\.|$)/).test(name) && dialect2.solcAtLeast("0.7.0")) {
      const rule = isInline ? "declared in inline assembly cannot hold a dot" : "cannot end in a dot or hold two in a row";
      this.errors.add("invalid-name", identifier, `\`${name}\` is not valid: a name ${rule}.`);
    }
  }
  distinctTargets(targets) {
    if (!this.surroundings.dialect.solcAtLeast("0.7.0")) return;
    const seen = /* @__PURE__ */ new Set();
    for (const target of targets) {
      if (seen.has(target.name)) {
        this.errors.add("duplicate-assignment-target", target, `This statement assigns \`${target.name}\` twice.`);
      }
      seen.add(target.name);
    }
  }
  distinctCases({ cases }) {
    if (!this.surroundings.dialect.solcAtLeast("0.6.0")) return;
    const seen = /* @__PURE__ */ new Map();
    for (const { value: literal } of cases) {
      const hasValue = (literal.bytes ?? "").length <= 2 * wordBytes;
      const earlier = seen.get(literal.value);
      if (hasValue && earlier) {
        const message = `The case \`${printExpression(literal)}\` has the same value as an earlier one.`;
        this.errors.add("duplicate-case-value", literal, message, earlier.span);
      } else if (hasValue) seen.set(literal.value, literal);
    }
  }
  expression(expression) {
    walk(expression, (node) => {
      if (node.kind === "call") this.literalArgument(node);
    });
  }
  literalArgument({ callee: { name }, args }) {
    const wanted = this.surroundings.dialect.builtin(name)?.literal;
    const argument = wanted && args[wanted.position];
    if (!argument) return;
    const isTyped = this.surroundings.dialect.solcAtLeast("0.7.0");
    if (argument.kind !== "literal" || isTyped && !argument.form.endsWith(wanted.type)) {
      this.errors.add("literal-argument-required", argument, `\`${name}\` needs a ${wanted.type} literal here.`);
    } else if (name.startsWith("verbatim_") && argument.bytes === "") {
      this.errors.add("empty-verbatim", argument, `\`${name}\` needs at least one byte of code.`);
    } else if ((name === "datasize" || name === "dataoffset") && !this.isData(stringText(argument))) {
      const message = `This object can reach no object or data called \`${printExpression(argument)}\`.`;
      this.errors.add("unknown-data-name", argument, message);
    }
  }
};

// src/safety/index.ts
function checkSafety(block, context = {}) {
  const environment = initialEnvironment(surroundings(context));
  const modes = listModes(checkBlock(block, environment));
  return { errors: inSourceOrder(environment.errors.all), modes };
}
function blockErrors(block, context = {}) {
  return bothPasses(block, context, () => true);
}
function objectErrors(tree, context = {}) {
  const object = asObject(tree);
  const allowsDots = context.dialect?.solcAtLeast("0.8.0") === false;
  const isData = (name) => reachesData(object, name) || allowsDots && object.children.some((child) => child.name === name);
  return inSourceOrder([
    ...checkObjectNames(object),
    ...bothPasses(object.code, context, isData),
    ...object.children.flatMap((child) => child.kind === "object" ? objectErrors(child, context) : [])
  ]);
}
function bothPasses(block, context, isData) {
  const around = surroundings(context);
  const environment = initialEnvironment(around);
  checkBlock(block, environment);
  const errors = environment.errors.all;
  const place = ({ span }) => `${span.start}:${span.end}`;
  const reported = new Set(errors.map(place));
  const stricter = checkStrictRules(block, around, isData).filter((error) => !reported.has(place(error)));
  return inSourceOrder([...errors, ...stricter]);
}

// src/rules/static-safety.ts
var staticSafety = {
  id: "static-safety",
  severity: "error",
  summary: "Yul that is ill-formed: a wrong scope, number of values, literal, or place for a jump.",
  explanation: "Every name must be declared once and be in scope, every call must have the right number of arguments and results, every literal must fit in a word, and `break`, `continue` and `leave` must have somewhere to go. The checker follows the formal definition of the ACL2 Yul library, and adds solc's stricter rules.\n\nsolc rejects such code too, often one error at a time. This rule gives all the errors at once, and also checks the IR that the compiler generates. It stays quiet on code that compiles.",
  help: "Correct the code as the message says. It does not compile until then.",
  bad: `function halve(uint256 x) external pure returns (uint256 result) {
    assembly {
        if x { let half := shr(1, x) }
        result := half
    }
}`,
  good: `function halve(uint256 x) external pure returns (uint256 result) {
    assembly {
        let half := 0
        if x { half := shr(1, x) }
        result := half
    }
}`
};
var ILL_FORMED = {
  rule: staticSafety.id,
  severity: "error",
  evidence: "path",
  harm: "certain",
  callers: []
};
function inlineSafetyDiagnostics(body, solidity, target = {}) {
  const inline = dialect({ kind: "inline", solcVersion: target.version, evmVersion: target.evmVersion });
  return blockErrors(body, { dialect: inline, solidity }).map(toDiagnostic);
}
function objectSafetyDiagnostics(tree, target = {}) {
  const object = dialect({ kind: "object", solcVersion: target.version, evmVersion: target.evmVersion });
  return objectErrors(tree, { dialect: object }).map(toDiagnostic);
}
function syntaxDiagnostic({ span, message }) {
  return { ...ILL_FORMED, span, message, help: staticSafety.help, related: [] };
}
var helpByCode = {
  "variable-not-found": "Declare it with `let` earlier, in this block or one around it. Pass it in to a function.",
  "function-not-found": "Check the spelling and the EVM version, or define the function in an enclosing block.",
  "duplicate-variable": "Yul allows no shadowing. Choose another name, or drop `let` to assign the variable.",
  "discarded-values": "Assign the result with `let`, or discard a single value with `pop`.",
  "name-taken": "Yul allows no shadowing, not even across functions. Choose another name.",
  "reserved-name": "Choose another name."
};
function toDiagnostic({ code, span, message, earlier }) {
  return {
    ...ILL_FORMED,
    span,
    message,
    help: helpByCode[code] ?? staticSafety.help,
    related: earlier ? [{ span: earlier, message: "The other one is here." }] : []
  };
}

// src/rules/review/not-reviewed.ts
var notReviewed = {
  id: "not-reviewed",
  severity: "warning",
  summary: "The change adds or edits a file with assembly that the review leaves out.",
  explanation: [
    "A review covers the project's sources. A tracked file that holds assembly and is none of them would merge unread:",
    "one committed under `lib/`, skipped by the configuration, in a folder that a Hardhat configuration computes, or",
    "outside a sparse checkout. So would a preprocessor's template, and Yul for zksolc. It is reported only against a",
    "base, and not for tests, scripts, submodules, or files outside the paths that the review was given."
  ].join("\n"),
  help: "To review the file, name it in the paths beside the project's root. To accept it unread, add it to `exclude` in yulguard.json.",
  bad: `// lib/bits/Bits.sol, where Foundry keeps dependencies
library Bits {
    function half(uint256 x) internal pure returns (uint256 y) {
        assembly ("memory-safe") {
            y := shr(1, x)
        }
    }
}`,
  good: `// src/Bits.sol, among the sources
library Bits {
    function half(uint256 x) internal pure returns (uint256 y) {
        assembly ("memory-safe") {
            y := shr(1, x)
        }
    }
}`
};

// src/rules/review/ir-unavailable.ts
var irUnavailable = {
  id: "ir-unavailable",
  severity: "notice",
  summary: "solc gave no IR for a contract that reaches assembly.",
  explanation: [
    "Compilers before 0.7 have no usable IR generator, and later ones fail on some features. The contract's inline",
    "assembly is checked in full all the same. Only the static safety of the generated code and its `memoryguard` go",
    "unchecked."
  ].join("\n"),
  help: "Nothing needs fixing. Use a newer compiler, or turn IR checks off with `--no-ir` or `ir: false`.",
  bad: `function square(fixed x) external view returns (fixed y, uint256 id) {
    y = x * x;
    assembly {
        id := chainid()
    }
}`,
  good: `function square(int256 x) external view returns (int256 y, uint256 id) {
    y = x * x;
    assembly {
        id := chainid()
    }
}`
};

// src/rules/review/memoryguard-lost.ts
var memoryguardLost = {
  id: "memoryguard-lost",
  severity: "notice",
  summary: "A contract's IR has no `memoryguard`, because it reaches assembly that is not declared memory-safe.",
  explanation: [
    "One reachable block that touches memory without the annotation makes solc drop the `memoryguard` of the whole",
    "contract. The IR pipeline then cannot move variables from the stack to memory, which can end in",
    '"stack too deep", and it skips some memory optimisations. The finding lists the blocks responsible. It needs the',
    "IR, and solc 0.8.13 or later."
  ].join("\n"),
  help: 'Declare each listed block `assembly ("memory-safe")` once it keeps to the memory model.',
  bad: `function hash(uint256 a) external pure returns (bytes32 h) {
    assembly {
        mstore(0x00, a)
        h := keccak256(0x00, 0x20)
    }
}`,
  good: `function hash(uint256 a) external pure returns (bytes32 h) {
    assembly ("memory-safe") {
        mstore(0x00, a)
        h := keccak256(0x00, 0x20)
    }
}`
};

export {
  objectsIn,
  onlyRegular,
  union,
  printExpression,
  checkSafety,
  staticSafety,
  inlineSafetyDiagnostics,
  objectSafetyDiagnostics,
  syntaxDiagnostic,
  notReviewed,
  irUnavailable,
  memoryguardLost
};
