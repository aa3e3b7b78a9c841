import { type Build, BUILDS } from "./builds.js";
import { examine, hostileCalls } from "./examine.js";
import { HEAP_IMAGE } from "./inputs.js";
import type { Random } from "./random.js";
import { PROBE } from "./subject.js";

/** Packs programs into one subject. A program is the members of a contract, with a function `run`. */

export interface Outcome {
  program: string;
  /** The block's place in its program, from 0. */
  block: number;
  verdict: string;
  executed: boolean;
  breach?: string;
}

const BASE = `struct Record { uint256 count; bytes data; uint256[2] pair; }
abstract contract Base { uint256 stored; mapping(uint256 => uint256) table; event Noted(uint256, bytes);
  function failing() external pure { revert("A reason that takes more room than scratch space has, and then some."); } }`;

/** One contract inherits all programs, so their functions are numbered. */
function asContract(program: string, id: number) {
  const names = [...program.matchAll(/^(?:function|modifier) ([a-zA-Z]+)\(/gm)].map(([, name]) => name);
  const members = `${program}\n${starter(program)}`.replace(
    new RegExp(`\\b(start|${names.join("|")})\\(`, "g"),
    `$1${id}(`,
  );
  return `abstract contract P${id} is Base {\n${members}\n}`;
}

/** Calls an internal `run` with the stack words and the heap that `heapArguments` describes. */
function starter(program: string) {
  const [, list = "", visibility] = /function run\((.*?)\) (\w+)/.exec(program)!;
  if (visibility === "external") return "";
  const parameters = list.split(", ").filter(Boolean);
  const names = parameters.map((text) => text.split(" ").at(-1));
  const loads = names.map((name, at) => {
    const word = `calldataload(${36 + 32 * at})`;
    return parameters[at]!.includes(" calldata ")
      ? `${name}.offset := 4 ${name}.length := ${word}`
      : `${name} := ${word}`;
  });
  const image = `calldatacopy(${HEAP_IMAGE}, ${36 + 32 * names.length}, calldatasize())`;
  return `function start() external { ${parameters.map((text) => `${text};`).join(" ")} assembly { ${image} mstore(0x40, calldataload(4)) ${loads.join(" ")} } run(${names.join(", ")}); }`;
}

export function packed(programs: string[]) {
  const names = programs.map((_, id) => `P${id}`);
  const source = [BASE, ...programs.map(asContract), `contract Main is ${names.join(", ")} {}`].join("\n");
  let probes = 0;
  return source.replace(PROBE, (_, start) => `${start}${probes++},`);
}

/** Compiles all programs at once, runs each on hostile inputs, and sets each block's verdict beside what it did. */
export async function tryPrograms(
  programs: string[],
  random: Random,
  inputs: number,
  builds: Build[] = BUILDS.slice(0, 1),
): Promise<Outcome[]> {
  const source = packed(programs);
  const { blocks } = await examine(source, builds, hostileCalls(random, inputs));
  const starts = programs.map((_, id) => source.indexOf(`abstract contract P${id} `));
  return programs.flatMap((program, id) =>
    blocks
      .filter(({ start }) => start > starts[id]! && start < (starts[id + 1] ?? Infinity))
      .map(({ verdict, executed, breach }, block) => ({ program, block, verdict, executed, breach })),
  );
}

export const describeOutcome = ({ program, block, verdict, breach }: Outcome) =>
  `Block ${block} is ${verdict}, and ${breach ?? "no input breaks it"}:\n${program}\n`;
