import { always, isJudgedAlone, reach, type Site, skippedBy, suspected } from "../../query/index.js";
import { tailDoneInBlock } from "../idioms/state.js";
import { finding, note, type Rule } from "../rule.js";
import { code, entryOf, say } from "../say.js";

export const returnSkipsCode: Rule = {
  id: "return-skips-code",
  severity: "error",
  summary: "`return` or `stop` ends the call before a modifier's tail, or the caller's remaining code, has run.",
  explanation:
    "In assembly `return` does not return from the function. It ends the whole external call, and keeps its effects. " +
    "Checks and unlocks after a modifier's `_`, and whatever the calling function would do next, never happen.\n\n" +
    "It is an error when a modifier's tail is skipped, or code that follows a function which never returns. It is a " +
    "warning when a function ends the call on only some paths, where leaving the function seems meant, and its " +
    "caller has more to do, or it is a library function that returns a value. Proxies and direct-return helpers are judged where they are called, and stay quiet as " +
    "the last thing that a function or a branch does.",
  help: "Assign the function's return variables and let the block end, or run the skipped code before the `return`.",
  bad: `bool busy;

modifier guarded() {
    require(!busy);
    busy = true;
    _;
    busy = false;
}

function answer() external guarded returns (uint256) {
    assembly {
        mstore(0x00, 42)
        return(0x00, 0x20)
    }
}`,
  good: `bool busy;

modifier guarded() {
    require(!busy);
    busy = true;
    _;
    busy = false;
}

function answer() external guarded returns (uint256 result) {
    assembly {
        result := 42
    }
}`,
  except: [tailDoneInBlock],
  *check(q) {
    for (const site of q.builtins("return", "stop")) {
      const skips = [...skippedBy(site)];
      const skip = skips.find(({ isSure }) => isSure) ?? skips[0];
      if (skip) {
        const name = code(skip.owner.name || skip.owner.kind);
        const skipped = `the rest of ${skip.owner.kind === "modifier" ? "the modifier " : ""}${name}`;
        yield finding(
          site,
          always,
          skip.isSure ? "certain" : "possible",
          say`${site} ends the whole call as a success, so ${skipped} never runs.`,
          {
            related: [note(skip.statement, "This is skipped.")],
            effect: { kind: "executes", means: `the call ends before ${skipped} has run` },
          },
        );
      } else if (strandsCallers(site)) {
        const message = say`${site} ends the whole call as a success, with no data, although ${entryOf(site)} returns a value on its other paths. Whatever its caller would do next never happens.`;
        yield finding(site, suspected, "certain", message);
      }
    }
  },
};

/** A function that gives its caller a value ends the call without an answer, on only some of its paths. */
function strandsCallers(halt: Site): boolean {
  if (!isJudgedAlone(halt) || halt.callers.length > 0 || !halt.root?.returns.length || halt.arg(1).max > 0n)
    return false;
  const returns = (test: Site): boolean => test.does("test") && !!reach(test, { to: (later) => later.is("finish") });
  return !!reach(halt, { to: returns, backwards: true });
}
