import type { Entity } from '../entity';
import { eventsInCode, propertiesInCode } from './code-sample';
import type { Document } from './document';
import type { Block } from './outline';
import type { Scope } from './scope';

/** What has its properties from samples alone. */
const sampled = new WeakSet<Entity>();

/** A sample gives an event's properties only where nothing else does. */
export function readSample(code: Block, scope: Scope, document: Document): void {
  if (scope.topic === 'aside') return document.leaveOut(code, scope);
  document.postpone(() => {
    const sent = eventsInCode(code.text);
    const holders = scope.holders.length ? scope.holders : holdersOf(sent, scope, document);
    if (!holders.length) return document.leaveOut(code, scope);
    // A later sample adds to the first, if it plainly shows the event too.
    const isLater = holders.every((it) => sampled.has(it));
    const isNeeded = isLater
      ? sent.length > 0 || code.text.startsWith('{')
      : !holders.some(({ name }) => document.hasProperties(name));
    if (!isNeeded || !readObject(code, { ...scope, holders }, document))
      return document.leaveOut(code);
    for (const holder of holders) sampled.add(holder);
    // In the event's own section, only an example may show less than all.
    const isGuess = scope.topic === 'example' || !scope.holders.length;
    if (isGuess && !isLater) document.remark('Properties were taken from a sample of code', code);
  });
}

/** Outside an event's section, only a sample under words about events or properties counts. */
function holdersOf(sent: string[], { topic, commentary }: Scope, document: Document): Entity[] {
  const isTelling = !commentary && (topic === 'events' || topic === 'properties');
  return isTelling && sent.length === 1 ? document.named(sent[0]!) : [];
}

/** False if the code shows no properties, or sends another event. */
export function readObject(code: Block, scope: Scope, document: Document): boolean {
  const isOwn = eventsInCode(code.text).every((sent) =>
    scope.holders.some(({ name }) => name === sent),
  );
  const properties = isOwn ? propertiesInCode(code.text, scope.holders[0]?.name) : [];
  document.addList({ properties, unread: [] }, code, scope);
  return properties.length > 0;
}
