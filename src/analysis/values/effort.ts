/**
 * Learning a test proves things, and a proof by cases learns tests, so one question can lead to very many searches.
 * They share one allowance. A search that is refused proves nothing, which is always sound.
 */
const MAX_SEARCHES = 120;

let depth = 0;
let searches = 0;

/** Runs a step of reasoning. The outermost one starts with a full allowance. */
export function reasoning<Result>(step: () => Result): Result {
  if (depth++ === 0) searches = 0;
  try {
    return step();
  } finally {
    depth--;
  }
}

export const maySearch = (): boolean => ++searches <= MAX_SEARCHES;
