/** The trials and steps of replay that one rule may spend on one run. It keeps the cost of a huge run linear. */
const WORK_FOR_A_RUN = 6_000;

export class Budget {
  private left = WORK_FOR_A_RUN;

  get isSpent(): boolean {
    return this.left < 0;
  }

  /** Tells whether there were so many units. */
  take(units = 1): boolean {
    return (this.left -= units) >= 0;
  }
}
