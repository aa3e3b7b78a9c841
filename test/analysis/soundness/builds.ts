import { createRequire } from "node:module";
import { FILE } from "./subject.js";

const require = createRequire(import.meta.url);

export interface Build {
  name: string;
  viaIR: boolean;
  optimizer: boolean;
}

/** A proof must hold under each of these. The cheapest to compile comes first. */
export const BUILDS: Build[] = [
  { name: "legacy", viaIR: false, optimizer: false },
  { name: "legacy, optimized", viaIR: false, optimizer: true },
  { name: "via IR", viaIR: true, optimizer: false },
  { name: "via IR, optimized", viaIR: true, optimizer: true },
];

const CALLABLE = /^ *(function|modifier) (\w+)\(/gm;

/** Where the body of the function at an offset begins. A function starts on a line of its own, and ends in `{`. */
function bodyAround(source: string, offset: number) {
  const { index } = [...source.slice(0, offset + 20).matchAll(CALLABLE)].findLast((header) => header.index <= offset)!;
  return source.indexOf("{", index);
}

function withoutBody(source: string, start: number) {
  let end = start + 1;
  for (let depth = 1; depth > 0; end++) depth += source[end] === "{" ? 1 : source[end] === "}" ? -1 : 0;
  const body = source.slice(start, end).includes("_;") ? "{ require(false); _; }" : "{ revert(); }";
  return source.slice(0, start) + body + source.slice(end);
}

/**
 * The creation code of `Main`. A function that needs too many stack slots is made to revert, and `source` is the text
 * that compiled. There is no code if solc does not say which function that is.
 */
export function compileBuild(source: string, build: Build): { source: string; code?: string } {
  const settings = {
    viaIR: build.viaIR,
    optimizer: { enabled: build.optimizer },
    outputSelection: { [FILE]: { Main: ["evm.bytecode.object"] } },
  };
  const input = { language: "Solidity", sources: { [FILE]: { content: source } }, settings };
  const { errors = [], contracts } = JSON.parse(require("solc").compile(JSON.stringify(input)));
  const error = errors.find(({ severity }) => severity === "error");
  if (!error) return { source, code: contracts[FILE].Main.evm.bytecode.object };
  if (!/too deep/i.test(error.formattedMessage)) throw new Error(`${build.name}: ${error.formattedMessage}`);
  const smaller = error.sourceLocation ? withoutBody(source, bodyAround(source, error.sourceLocation.start)) : source;
  return smaller === source ? { source } : compileBuild(smaller, build);
}
