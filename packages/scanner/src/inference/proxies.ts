import { ANY } from '../events/configured';
import { callAfter } from '../events/sinks';
import type { Use } from '../flow/uses';
import type { CallEntry } from '../options';
import { lastName } from '../syntax/names';
import type { CallNode } from '../syntax/nodes';
import type { Source } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { isMessageKind, isOtherTask, scoreReceiver, wordsOf } from './vocabulary';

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

/** Paths on a Proxy, whose last key is the name: `track.playlist.shuffle()`. */
export function proxyEntries(sources: Source[]): CallEntry[] {
  const roots = new Set<string>();
  for (const { words } of sources) {
    for (const [word, nodes] of words) {
      if (roots.has(word) || !/track|analytics|telemetry/i.test(word)) continue;
      if (scoreReceiver(wordsOf(word)) <= 0) continue;
      const uses = nodes.flatMap(callAfter).filter((it) => lastName(it.callee) !== word);
      if (uses.some((it) => namesEvent(it) && isOnProxy(it))) roots.add(word);
    }
  }
  return [...roots].map((root) => ({ callee: `${root}.${ANY}`, name: ANY, data: '0' }));
}
