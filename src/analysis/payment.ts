import type { Callable, SourceUnit } from "../solidity/model.js";
import { entryPointsOf, reachedFrom, searchFor } from "./hierarchy.js";
import { survey } from "./survey.js";

/** Where `callvalue()` is zero. */

/** Whether compiled code rejects a call from outside that brings ether. A library never does. */
export const rejectsEther = ({ mutability, contract }: Callable): boolean =>
  mutability !== "payable" && contract?.kind !== "library";

const readsValue = searchFor(({ blocks }) => blocks.some(({ body }) => body && survey(body).callees.has("callvalue")));

/** Whether its assembly reads `callvalue()`, and of the file's entry points only some that reject ether lead to it. */
export function isNeverPaid(callable: Callable, { contracts }: SourceUnit): boolean {
  if (!readsValue(callable, undefined)) return false;
  const leading = contracts.flatMap((contract) =>
    entryPointsOf(contract).filter((entry) => reachedFrom([entry], contract).has(callable)),
  );
  return leading.length > 0 && leading.every(rejectsEther);
}
