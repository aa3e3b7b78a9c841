import type { Insertion } from "../target.js";
import { freeFunctionsHost, hostFor, type Host } from "./host.js";
import type { Route } from "./routes.js";
import type { Survey } from "./survey.js";
import type { Syntax } from "./syntax.js";
import { Namer } from "./types.js";
import { wrapperFor, wrapperName } from "./wrapper.js";

/** The text of a harness: the pruned file, with wrappers in its contracts and hosts at its end. */
export interface Assembled {
  readonly text: Buffer;
  readonly insertions: readonly Insertion[];
  readonly hosts: ReadonlyMap<Syntax | undefined, Host>;
  /** The routes that need the added text at an offset. */
  routesAt(offset: number): Route[];
}

interface Piece {
  readonly at: number;
  readonly text: string;
  readonly routes: readonly Route[];
}

export function assemble(survey: Survey, routes: readonly Route[]): Assembled {
  const { file, compiler } = survey.compilation;
  const original = survey.texts.get(file.path) ?? Buffer.alloc(0);
  const namer = new Namer(survey);
  const hosts = new Map(
    [...new Set(routes.map(({ host }) => host))].map((each) => [each, hostFor(each, survey, namer)]),
  );
  const last = (text: string, its: readonly Route[] = []): Piece => ({
    at: original.length,
    text: `\n${text}`,
    routes: its,
  });

  const pieces = [...hosts].flatMap(([contract, host]): Piece[] => {
    const own = routes.filter((route) => route.host === contract);
    const at = contract ? survey.spanOf(contract).end - 1 : original.length;
    const wrapped = new Map(own.filter(({ isInternal }) => isInternal).map(({ node }) => [wrapperName(node), node]));
    const wrappers = [...wrapped.values()].map((node) => ({
      at,
      text: wrapperFor(node, contract?.contractKind !== "contract", namer, compiler.version),
      routes: own.filter((route) => route.isInternal && route.node === node),
    }));
    return contract
      ? [...wrappers, last(host.text, own)]
      : [last(`library ${freeFunctionsHost} {`), ...wrappers, last("}")];
  });
  const ordered = [...pieces, last(namer.imports)].sort((a, b) => a.at - b.at);

  const parts: Buffer[] = [];
  const placed = ordered.map((piece, index) => {
    const added = Buffer.from(piece.text);
    parts.push(original.subarray(ordered[index - 1]?.at ?? 0, piece.at), added);
    return { ...piece, size: added.length };
  });
  return {
    text: Buffer.concat(parts),
    insertions: placed.map(({ at, size }) => ({ at, size })),
    hosts,
    routesAt(offset) {
      let shift = 0;
      for (const { at, size, routes: its } of placed) {
        if (offset >= at + shift && offset < at + shift + size) return [...its];
        shift += size;
      }
      return [];
    },
  };
}
