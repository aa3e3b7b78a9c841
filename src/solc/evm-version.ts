import gte from "semver/functions/gte.js";
import { evmRank, evmVersions } from "../project/evm-versions.js";

/** The `evmVersion` to give a compiler: the wanted one as solc spells it, lowered to the newest that it knows. */
export function evmVersionFor(solc: string, wanted: string | undefined): string | undefined {
  if (wanted === undefined || evmRank(wanted) === evmVersions.length) return wanted;
  return evmVersions.slice(0, evmRank(wanted) + 1).findLast(([, first]) => gte(solc, first))?.[0];
}
