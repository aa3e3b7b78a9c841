import { createHash } from "node:crypto";
import gte from "semver/functions/gte.js";
import { portAddress, signals } from "../target.js";
import { nameOf, parametersOf, resultsOf, signatureOf, type Syntax } from "./syntax.js";
import type { Namer } from "./types.js";

/** The same in the base and the head, as code may read its selector. */
export function wrapperName(node: Syntax): string {
  return `yulguard_${createHash("sha256").update(signatureOf(node)).digest("hex").slice(0, 12)}`;
}

/** Older compilers cannot tell assembly where a calldata array is, so such a result is copied to memory. */
export const showsCalldata = (version: string): boolean => gte(version, "0.7.5");

/**
 * An external function that calls `node`. Only calldata arguments come through the ABI. The machine lays out the others
 * itself and reads the results itself, so no decoder cleans them and no coder has to be compiled.
 */
export function wrapperFor(node: Syntax, isInLibrary: boolean, namer: Namer, version: string): string {
  const name = wrapperName(node);
  const assembly = (code: string): string => `assembly ${gte(version, "0.8.13") ? '("memory-safe") ' : ""}{ ${code} }`;
  const slotOf = (variable: string): string => `${variable}${gte(version, "0.7.0") ? "." : "_"}slot`;
  const [external, locals, takes, helpers]: [string[], string[], string[], string[]] = [[], [], [], []];

  const args = parametersOf(node).map((parameter, index) => {
    const [type, local, take] = [namer.variable(parameter), `yulguard_a${index}`, signal(signals.take, `${index}`)];
    if (parameter.storageLocation === "calldata") {
      external.push(`${type} ${local}`);
    } else if (parameter.storageLocation === "storage") {
      // A mapping cannot be declared without a value, but it can be returned.
      const body = assembly(`${slotOf("yulguard_p")} := ${take}`);
      helpers.push(`function ${name}_${index}() private view returns (${type} yulguard_p) { ${body} }`);
      locals.push(`${type} ${local} = ${name}_${index}();`);
    } else {
      locals.push(`${type} ${local};`);
      takes.push(`${local} := ${take}`);
    }
    return local;
  });

  const gives: string[] = [];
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
      [signal(signals.leave, "0"), ...gives.map((word) => signal(signals.give, word))]
        .map((call) => `pop(${call})`)
        .join(" "),
    ),
    "}\n",
  ].join("\n");
}

/** The sizes are unknown to the optimiser, which must so assume that all of memory is read and written. */
function signal(code: bigint, word: string): string {
  return `staticcall(${code}, ${portAddress}, ${word}, gas(), 0, gas())`;
}
