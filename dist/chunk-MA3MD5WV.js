import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);

// src/solc/compiler.ts
var CompilerError = class extends Error {
  constructor(fault, message) {
    super(message);
    this.fault = fault;
  }
  fault;
};
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

export {
  CompilerError,
  reasonOf
};
