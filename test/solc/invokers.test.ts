import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, it, vi } from "vitest";
import { bundledVersion } from "../../src/solc/bundled.js";
import { loadSoljson } from "../../src/solc/soljson.js";
import * as wasm from "../../src/solc/wasm.js";
import { soljsonPath } from "../support/mirror.js";

vi.mock(import("../../src/solc/wasm.js"), { spy: true });

/** The first is valid. solc reports the others by throwing C++ exceptions, in three of its stages. */
const sources = [
  readFileSync(new URL("../../examples/Vault.sol", import.meta.url), "utf8"),
  "contract A {",
  "contract A is Missing {}",
  "contract A { function f(fixed x) public pure returns (fixed) { return x * x; } }",
];

it.each([
  [bundledVersion, "solc"],
  ["0.8.26", "solc-0.8.26"],
])("solc %s answers with our invokers as it does with its own", (version, name) => {
  vi.mocked(wasm.link).mockClear();
  const [ours, theirs] = [loadSoljson(soljsonPath(version)), createRequire(import.meta.url)(name)];
  expect(wasm.link).toHaveBeenCalled();
  for (const content of [...sources, ...sources]) {
    const settings = { outputSelection: { "*": { "": ["ast"], "*": ["ir"] } } };
    const input = JSON.stringify({ language: "Solidity", sources: { "A.sol": { content } }, settings });
    expect(JSON.parse(ours.compile(Buffer.from(input)).toString())).toEqual(JSON.parse(theirs.compile(input)));
  }
});
