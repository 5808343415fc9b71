import { ANY } from '../events/configured';
import { callAfter } from '../events/sinks';
import type { Use } from '../flow/uses';
import type { CallEntry } from '../options';
import { lastName } from '../syntax/names';
import type { CallNode, Node } from '../syntax/nodes';
import type { Source } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { isOpaque } from '../values/value';
import { consumerOf } from './builders';
import { isMessageKind } from './labels';
import { isCatalogue, isOtherTask, scoreName, scoreReceiver, wordsOf } from './vocabulary';

/** A Proxy may also stand in for an SDK that has yet to load. Its methods then take the name. */
function namesEvent({ site, callee }: Use): boolean {
  const [first] = (site as CallNode).arguments;
  const key = lastName(callee);
  const isMethod = isMessageKind(key) || isOtherTask(wordsOf(key));
  return (!first || first.type === 'ObjectExpression') && !isMethod;
}

function isOnProxy({ callee }: Use): boolean {
  return evaluate(callee, undefined).some(
    (it) => it.kind === 'external' && !it.from && it.path.startsWith('Proxy().'),
  );
}

/** A library made the function from a key of a list, and a sender is given its result. */
function isMadeFromKey({ site, callee }: Use): boolean {
  const sender = consumerOf(site);
  const isSent = !!sender && scoreName(wordsOf(lastName(sender.callee))) > 1;
  return isSent && evaluate(callee, undefined).every(isOpaque);
}

function leadsToNames(root: string, nodes: Node[]): boolean {
  const words = wordsOf(root);
  const isNamed = (use: Use): boolean =>
    (isCatalogue(words) && isMadeFromKey(use)) || (scoreReceiver(words) > 0 && isOnProxy(use));
  return nodes
    .flatMap(callAfter)
    .some((it) => lastName(it.callee) !== root && namesEvent(it) && isNamed(it));
}

/** Paths whose last key is the name: `track.playlist.shuffle()`, `track(Events.Paid(data))`. */
export function keyEntries(sources: Source[]): CallEntry[] {
  const roots = sources
    .flatMap(({ words }) => [...words].filter(([word]) => /track|analytics|telemetry/i.test(word)))
    .filter(([word, nodes]) => leadsToNames(word, nodes))
    .map(([word]) => word);
  return [...new Set(roots)].map((root) => ({ callee: `${root}.${ANY}`, name: ANY, data: '0' }));
}
