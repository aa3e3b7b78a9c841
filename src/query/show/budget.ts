/** The trials and steps of replay that one rule may spend on one run. It keeps the cost of a huge run linear. */
const WORK_FOR_A_RUN = 12_000;

export class Budget {
  private left = WORK_FOR_A_RUN;

  get isSpent(): boolean {
    return this.left < 0;
  }

  /** Takes one unit, and tells whether there was one. */
  take(): boolean {
    return --this.left >= 0;
  }
}
