import { describe, expect, it } from "vitest";
import { merged } from "../../src/findings/merge.js";
import { notesOf, placed } from "../../src/review/policy/merge.js";

const at = (source, start) => ({ source, start, end: start + 5 });
const fault = (fields = {}) => ({
  rule: "free-pointer-clobbered",
  severity: "error",
  span: at("Lib.sol", 10),
  message: "",
  help: "",
  related: [],
  callers: [],
  ...fields,
});

describe("merging the results of several files", () => {
  it("gives one diagnostic for a mistake, with all its callers, in any order of input", () => {
    const diagnostics = [
      fault({ callers: [at("B.sol", 1)] }),
      fault({ callers: [at("A.sol", 1)] }),
      fault({ callers: [at("A.sol", 1)] }),
    ];
    expect(merged(diagnostics)).toEqual([fault({ callers: [at("A.sol", 1), at("B.sol", 1)] })]);
    expect(merged(diagnostics.toReversed())).toEqual(merged(diagnostics));
    expect(notesOf(merged(diagnostics)[0]).map(({ span }) => span.source)).toEqual(["A.sol", "B.sol"]);
  });

  it("keeps the most severe account, and keeps other rules and places apart", () => {
    const worst = fault({ message: "shown", callers: [at("A.sol", 1)] });
    const others = [fault({ rule: "zero-slot-clobbered" }), fault({ span: at("Lib.sol", 30) })];
    const result = merged([fault({ severity: "warning" }), worst, ...others]);
    expect(result).toHaveLength(3);
    expect(result).toEqual(expect.arrayContaining([worst, ...others]));
  });

  it("shows a dependency's fault at the project's last call, and drops one that no call causes", () => {
    const isOwn = (path) => path === "A.sol";
    const callers = [at("A.sol", 1), at("A.sol", 50), at("Lib.sol", 90)];
    expect(placed(fault({ callers }), isOwn)).toMatchObject({
      span: at("A.sol", 50),
      callers: [at("A.sol", 1)],
      related: [{ span: at("Lib.sol", 10) }],
    });
    expect(placed(fault(), isOwn)).toBeUndefined();
  });
});
