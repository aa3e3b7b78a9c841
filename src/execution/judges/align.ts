import { layoutOf } from "../shape.js";
import type { Entry, Parameter, Target } from "../target.js";

export interface Pair {
  readonly base: Target;
  readonly head: Target;
}

const layouts = (parameters: readonly Parameter[]): string => parameters.map(({ shape }) => layoutOf(shape)).join();

const takesTheSame = (a: Entry, b: Entry): boolean => layouts(a.parameters) === layouts(b.parameters);

/** Both versions with what they have in common, so that one scenario serves both. Undefined if no scenario can. */
export function aligned({ base, head }: Pair): Pair | undefined {
  if (!takesTheSame(base.entry, head.entry) || layouts(base.entry.results) !== layouts(head.entry.results))
    return undefined;
  const setups = head.setups.flatMap((own) => {
    const earlier = base.setups.find(
      (each) => each.name === own.name && each.way === own.way && takesTheSame(each, own),
    );
    return earlier ? [{ base: earlier, head: own }] : [];
  });
  const [before, now] = [base.program.deployment?.entry, head.program.deployment?.entry];
  const isConstructible = head.entry.way === "constructor" || (before && now && takesTheSame(before, now));
  // The constants that only one version has are the likeliest to tell them apart.
  const changed = [
    ...head.constants.filter((each) => !base.constants.includes(each)),
    ...base.constants.filter((each) => !head.constants.includes(each)),
  ];
  const shared = {
    constants: [...head.constants, ...changed, ...changed],
    readsMessage: base.readsMessage || head.readsMessage,
    isConstructible: Boolean(isConstructible),
  };
  const isExposed = base.entry.isExposed && head.entry.isExposed;
  return {
    base: { ...base, ...shared, entry: { ...base.entry, isExposed }, setups: setups.map((each) => each.base) },
    head: {
      ...head,
      ...shared,
      entry: { ...head.entry, isExposed, isPayable: base.entry.isPayable || head.entry.isPayable },
      setups: setups.map((each) => each.head),
    },
  };
}

/** The pair with a parameter as an address in both versions if it is one in either. */
export function withSameAddresses({ base, head }: Pair): Pair {
  const merged = (own: Target, other: Target): Target => {
    const parameters = own.entry.parameters.map((each, index) =>
      other.entry.parameters[index]?.isAddress ? other.entry.parameters[index] : each,
    );
    return { ...own, entry: { ...own.entry, parameters } };
  };
  return { base: merged(base, head), head: merged(head, base) };
}
