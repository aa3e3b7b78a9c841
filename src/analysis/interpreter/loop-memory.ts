import { eventsAfter, type Fog, mayHitLength, writesIn } from "../memory/history.js";
import type { Memory } from "../memory/memory.js";
import type { Write } from "../memory/write.js";
import type { Linear } from "../values/linear.js";
import type { Guess } from "./loop-guess.js";
import type { State } from "./state.js";

/** What a pass did to the heap on its way back to the head. */
export function heapChange(head: Memory, backs: readonly State[]): Guess["heap"] {
  const events = backs.flatMap(({ memory }) => eventsAfter(memory.history, head.history));
  if (events.length === 0) return "same";
  const isUnseen = events.some(
    (event) => event.kind === "barrier" || (event.kind === "fog" && event.hidesLengths && event.isOpaque),
  );
  return isUnseen || events.flatMap(writesIn).some(mayHitLength) ? "lengths" : "data";
}

/** Replaces "anything may have changed" by the ranges that the iterations write, so that later reads can miss them. */
export function liftFog(fog: Fog, head: Memory, backs: readonly State[], time: number): void {
  const events = new Set(backs.flatMap(({ memory }) => eventsAfter(memory.history, head.history)));
  fog.writes = [...events].flatMap(writesIn).map((write): Write => ({
    ...write,
    certain: false,
    roams: write.region.kind === "object" && write.region.object.time >= time,
    each: { start: (write.each ?? write).start, end: (write.each ?? write).end, since: time },
    start: extreme(write.start, time, "lo"),
    end: extreme(write.end, time, "hi"),
  }));
  fog.isOpaque = [...events].some((event) => event.kind === "fog" && event.isOpaque);
}

/** The least or greatest that a form is in any iteration. What is known of the last one does not apply. */
function extreme({ constant, parts }: Linear, time: number, side: "lo" | "hi"): Linear {
  let bound = constant;
  for (const { atom, factor } of parts) {
    if (atom.id >= time) bound += factor * (factor > 0n === (side === "lo") ? atom.lo : atom.hi);
  }
  return { constant: bound, parts: parts.filter(({ atom }) => atom.id < time) };
}
