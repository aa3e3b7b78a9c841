export interface HasMemos {
  memos?: Map<object, unknown>;
}

/**
 * Results of a query, each kept on the object that it is about. A `WeakMap` would carry every step that a result
 * reaches into V8's old generation, where collecting them costs far more.
 */
export class Memo<Owner extends HasMemos, Result> {
  get(owner: Owner): Result | undefined {
    return owner.memos?.get(this) as Result | undefined;
  }

  set(owner: Owner, result: Result): void {
    (owner.memos ??= new Map()).set(this, result);
  }

  /** The result for an owner, which is worked out once, even if it is undefined. */
  of(owner: Owner, compute: (owner: Owner) => Result): Result {
    if (!owner.memos?.has(this)) this.set(owner, compute(owner));
    return this.get(owner) as Result;
  }
}
