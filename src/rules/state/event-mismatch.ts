import {
  always,
  isAtOtherEnd,
  isNamedAfter,
  LOGS,
  misencodingOf,
  type Site,
  type Slip,
  slipOfTopic,
  suspected,
  topicCount,
} from "../../query/index.js";
import type { EventDeclaration } from "../../solidity/model.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { code, misencoded, say } from "../say.js";

const EFFECT = { kind: "executes", means: "the log is not that of the declared event" } as const;

export const eventMismatch: Rule = {
  id: "event-mismatch",
  severity: "error",
  summary: "A log's topic, or its number of topics, contradicts the event that is declared for it.",
  explanation:
    "Indexers find an event by the hash of its signature, and decode it by which parameters are `indexed`. solc " +
    "checks neither for a `log` in assembly, so a constant that outlives a change of the event makes its logs " +
    "invisible.\n\n" +
    "It is an error when the topic is an event's but the number of topics is not, or its data is cut short or lies at the wrong end of a word. It is " +
    "one too when the topic is a near miss for an event that nothing else emits: a mistyped hash, or that of a " +
    "slightly different signature. A topic that only its name or shape ties to an event is a warning. Events that " +
    "the contract neither declares nor inherits stay quiet.",
  help: "Take the topic from `Event.selector`, and log one more topic than the event has `indexed` parameters.",
  bad: `event Paid(address indexed payer, uint256 amount);
bytes32 constant PAID = keccak256("Paid(address)");

function pay() external payable {
    bytes32 topic = PAID;
    assembly {
        mstore(0x00, callvalue())
        log2(0x00, 0x20, topic, caller())
    }
}`,
  good: `event Paid(address indexed payer, uint256 amount);

function pay() external payable {
    bytes32 topic = Paid.selector;
    assembly {
        mstore(0x00, callvalue())
        log2(0x00, 0x20, topic, caller())
    }
}`,
  *check(q) {
    const logs = q.builtins(...LOGS.slice(1));
    const logged = new Set(logs.map((site) => site.arg(2).cleaned.constant));
    for (const site of logs) {
      const topic = site.arg(2).cleaned.constant;
      if (topic === undefined || !q.unit) continue;
      const inherited = [site.block?.owner.contract, site.contract].flatMap(
        (owner) => owner?.linearization.flatMap(({ events }) => events) ?? [],
      );
      const events = [...new Set([...inherited, ...q.unit.events])];
      if (events.some((event) => event.anonymous && fitsTopics(event, site))) continue;
      const matching = events.filter((event) => event.topic === topic);
      const event = matching.find((each) => fitsTopics(each, site)) ?? matching[0];
      // A topic that belongs to another contract of the file is declared elsewhere.
      if (!event && q.unit.contracts.some((other) => other.events.some((each) => each.topic === topic))) continue;
      const isEmitted = (each: EventDeclaration): boolean => each.isEmitted || logged.has(each.topic);
      const hit = event
        ? wrongShape(site, event)
        : wrongTopic(
            site,
            topic,
            events.filter(({ anonymous }) => !anonymous),
            isEmitted,
          );
      if (hit) yield hit;
    }
  },
};

const fitsTopics = (event: EventDeclaration, log: Site): boolean => topicCount(event) === log.args.length - 2;

const dataOf = ({ parameters }: EventDeclaration): EventDeclaration["parameters"] =>
  parameters.filter(({ indexed }) => !indexed);

function wrongShape(site: Site, event: EventDeclaration): Hit | undefined {
  const details = { related: [note(event, `${code(event.name)} is declared here.`)], effect: EFFECT };
  const [count, signature] = [topicCount(event), code(event.signature)];
  if (!fitsTopics(event, site)) {
    const message = `${signature} has ${count - 1} indexed parameter${count === 2 ? "" : "s"}, so it needs ${code(`log${count}`)}. Decoders misread or drop this ${code(site.name)}.`;
    return finding(site, always, "certain", message, details);
  }
  const indexed = event.parameters.filter((each) => each.indexed);
  const index = indexed.findIndex(({ type }, at) => isAtOtherEnd(site.arg(3 + at), type));
  const fault =
    index < 0 ? misencodingOf(site, dataOf(event)) : ({ kind: "misaligned", index, store: undefined } as const);
  const help = "Log one word for each parameter, as the ABI encodes it.";
  return (
    fault &&
    finding(
      site,
      always,
      fault.kind === "unpadded" ? "possible" : "certain",
      misencoded(fault, signature, index < 0 ? dataOf(event) : indexed),
      { ...details, help },
    )
  );
}

const describe = (slip: Slip | undefined): string =>
  slip === undefined
    ? "that of no declared event"
    : slip === "truncated"
      ? "only the first four bytes of the hash"
      : slip === "mistyped"
        ? "a mistyped copy of the hash"
        : `the hash of \`${slip.signature}\``;

function wrongTopic(
  site: Site,
  topic: bigint,
  events: readonly EventDeclaration[],
  isEmitted: (event: EventDeclaration) => boolean,
): Hit | undefined {
  const constant = [...(site.block?.references.values() ?? [])].find(
    ({ variable }) => variable.value === topic,
  )?.variable;
  const label = constant?.name ?? site.arg(2).toString();
  const fits = (event: EventDeclaration): boolean =>
    fitsTopics(event, site) &&
    (dataOf(event).some(({ type }) => "location" in type) ||
      site.arg(1).constant === 32n * BigInt(dataOf(event).length));
  const event =
    events.find((each) => slipOfTopic(topic, each)) ??
    events.find((each) => isNamedAfter(label, each)) ??
    events.find((each) => site.block?.owner.contract?.events.includes(each) && fits(each) && !isEmitted(each));
  if (!event) return undefined;
  const slip = slipOfTopic(topic, event);
  const message = say`The topic ${site.arg(2)} is ${describe(slip)}. The event ${code(event.signature)} has the topic 0x${event.topic.toString(16).padStart(64, "0")}, so indexers miss this log.`;
  // Beside the event itself, its earlier form may be logged on purpose.
  return finding(site, slip && !isEmitted(event) ? always : suspected, "certain", message, {
    related: [note(event, `${code(event.name)} is declared here.`), note(constant, "The topic is defined here.")],
    effect: EFFECT,
  });
}
