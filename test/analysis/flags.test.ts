import { describe, expect, test } from "vitest";
import { check } from "../support/check.js";

/** Each sets `ok`, which is true only if `at` is at most `LIMIT`. */
const FOLDS = {
  "`and`": "assembly { ok := and(iszero(gt(at, LIMIT)), iszero(other)) }",
  "`or` under `iszero`": "assembly { ok := iszero(or(gt(at, LIMIT), other)) }",
  "`mul`": "assembly { ok := iszero(iszero(mul(other, iszero(gt(at, LIMIT))))) }",
  "`gt` of two flags": "assembly { ok := gt(iszero(other), gt(at, LIMIT)) }",
  "`lt` of two flags, one known later": `assembly { ok := iszero(lt(iszero(other), gt(at, LIMIT))) }
    require(ok); ok = other != 0;`,
  "`xor` of two flags, one known later": `assembly { ok := xor(iszero(other), gt(at, LIMIT)) }
    require(ok); ok = other == 0;`,
  "one comparison of an `or`": "assembly { ok := iszero(gt(or(at, other), LIMIT)) }",
  "a conditional expression": "ok = at > LIMIT ? false : other != 0;",
  "the merge at the end of a Yul function": `assembly {
    function fits(x, y) -> r { if y { r := iszero(gt(x, LIMIT)) } }
    ok := fits(at, other) }`,
  "a callee's early returns": "ok = fits(at, other, LIMIT);",
  "a callee's other result": "(ok, at) = find(other, LIMIT);",
};

const HELPERS = `
  function fits(uint x, uint y, uint limit) private pure returns (bool) {
    if (x > limit) return false;
    if (y == 1) return true;
    return y > 9;
  }
  function find(uint x, uint limit) private pure returns (bool, uint) {
    if (x > limit) return (false, type(uint).max);
    return (true, x);
  }`;

describe("a test that is folded into a flag is learned when the flag is tested", () => {
  const functions = Object.values(FOLDS).flatMap((fold, index) =>
    [32, 33].map(
      (limit) => `function f${index}_${limit}(uint at, uint other) external pure { bool ok;
        ${fold.replaceAll("LIMIT", `${limit}`)}
        if (ok) assembly { mstore(at, not(0)) } }`,
    ),
  );
  const stores = check(functions.join("\n") + HELPERS).blocks.filter(({ memory }) => memory !== "untouched");

  test.each(Object.keys(FOLDS).map((name, index) => [name, index] as const))("through %s", (_, index) => {
    expect(stores[2 * index]?.memory).toBe("proved");
    expect(stores[2 * index + 1]?.memory).toMatch(/unproved|violated/);
  });
});
