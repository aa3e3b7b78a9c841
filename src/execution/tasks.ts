import type { BaseTask, Compared } from "./judges/base.js";
import type { JunkTask, Probed } from "./judges/junk.js";
import type { Replayed, ReplayTask } from "./judges/replay.js";
import type { Refusal } from "./target.js";

/** What each judge is given, and what it answers. */
export interface Judges {
  base: { task: BaseTask; verdict: Compared | Refusal };
  junk: { task: JunkTask; verdict: Probed };
  replay: { task: ReplayTask; verdict: Replayed };
}

export type Order = {
  [Name in keyof Judges]: { readonly judge: Name; readonly task: Judges[Name]["task"] };
}[keyof Judges];

export type Reply = { readonly verdict: unknown } | { readonly failure: string };
