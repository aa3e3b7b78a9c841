import type { Facts, Sighting } from "../../analysis/facts.js";
import type { BuiltinStep } from "../../analysis/trace.js";
import type { EventDeclaration } from "../../solidity/model.js";
import type { Hit, Note, Rule } from "../old-rule.js";
import { code, quote } from "../support/phrases.js";
import { dataSize, explainTopic, isNamedAfter, topicCount } from "./support/event-topics.js";

export const eventMismatch: Rule = {
  id: "event-mismatch",
  severity: "error",
  summary: "A log's topic, or its number of topics, contradicts the event that is declared for it.",
  explanation:
    "Indexers find an event by the hash of its signature, and decode it by which parameters are `indexed`. solc " +
    "checks neither for a `log` in assembly, so a constant that outlives a change of the event makes its logs " +
    "invisible.\n\n" +
    "It is an error when the topic is an event's but the number of topics is not, or its data is cut short. It is " +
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
  *checkFacts(facts) {
    const logs = facts.builtins("log1", "log2", "log3", "log4");
    const logged = new Set(logs.map(({ step }) => step.args[2]?.value));
    for (const at of logs) {
      const topic = at.step.args[2]?.value;
      if (topic === undefined || !facts.solidity) continue;
      const owners = [at.step.visit?.block?.owner.contract, at.run.root?.contract];
      const inherited = owners.flatMap((owner) => owner?.linearization.flatMap(({ events }) => events) ?? []);
      const events = [...new Set([...inherited, ...facts.solidity.unit.events])];
      if (events.some((event) => event.anonymous && topicCount(event) === at.step.args.length - 2)) continue;
      const named = events.filter(({ anonymous }) => !anonymous);
      const matching = named.filter((event) => event.topic === topic);
      const hit = matching.length > 0 ? checkShape(at, matching) : checkTopic(at, topic, named, logged, facts);
      if (hit) yield hit;
    }
  },
};

const declared = ({ name, span }: EventDeclaration): Note => ({ span, message: `${code(name)} is declared here.` });

function checkShape(at: Sighting<BuiltinStep>, matching: readonly EventDeclaration[]): Hit | undefined {
  const { name, args, span } = at.step;
  const event = matching.find((each) => topicCount(each) === args.length - 2) ?? matching[0];
  if (!event) return undefined;
  const [count, wanted, size] = [topicCount(event), dataSize(event), args[1]?.value];
  const related = [declared(event)];
  if (count !== args.length - 2) {
    const message = `${code(event.signature)} has ${count - 1} indexed parameter${count === 2 ? "" : "s"}, so it needs ${code(`log${count}`)}. Decoders misread or drop this ${code(name)}.`;
    return { at, span, message, related };
  }
  if (wanted === undefined || size === undefined || size >= wanted) return undefined;
  const message = `${code(event.signature)} has ${wanted} bytes of data, but this logs ${size}, so decoders reject it.`;
  return { at, span, message, related, help: "Log one word for each parameter that is not `indexed`." };
}

function checkTopic(
  at: Sighting<BuiltinStep>,
  topic: bigint,
  events: readonly EventDeclaration[],
  logged: ReadonlySet<bigint | undefined>,
  facts: Facts,
): Hit | undefined {
  const { args, node, span, visit } = at.step;
  // A topic that belongs to another contract of the file is declared elsewhere.
  if (facts.solidity?.unit.contracts.some((other) => other.events.some((event) => event.topic === topic)))
    return undefined;
  const owner = visit?.block?.owner.contract;
  const constant = [...(visit?.block?.references.values() ?? [])].find(
    ({ variable }) => variable.value === topic,
  )?.variable;
  const isEmitted = ({ name, topic: own }: EventDeclaration): boolean =>
    logged.has(own) || (owner !== undefined && emittedIn(facts.text(owner.span)).includes(name));
  const hit = (event: EventDeclaration, severity: "error" | "warning", fault: string): Hit => ({
    at,
    span,
    severity,
    message: `The topic ${quote(node.args[2])} is ${fault}. The event ${code(event.signature)} has the topic 0x${event.topic.toString(16).padStart(64, "0")}, so indexers miss this log.`,
    related: [declared(event), ...(constant ? [{ span: constant.span, message: "The topic is defined here." }] : [])],
  });

  for (const event of events) {
    const fault = explainTopic(topic, event, facts.text(event.span));
    if (fault) return hit(event, isEmitted(event) ? "warning" : "error", fault);
  }
  const fits = (event: EventDeclaration): boolean =>
    topicCount(event) === args.length - 2 && (dataSize(event) === undefined || dataSize(event) === args[1]?.value);
  const label = constant?.name ?? (node.args[2]?.kind === "identifier" ? node.args[2].name : undefined);
  const meant =
    events.find((event) => label !== undefined && isNamedAfter(label, event)) ??
    events.find((event) => owner?.events.includes(event) && fits(event) && !isEmitted(event));
  return meant && hit(meant, "warning", "that of no declared event");
}

const emittedIn = (source: string): (string | undefined)[] =>
  Array.from(source.matchAll(/\bemit\s+(?:[\w$]+\.)*([\w$]+)/g), ([, name]) => name);
