import { setOwn } from '@trackcue/core/internal';
import type { Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { library } from '../libraries';
import { LIMITS } from '../limits';
import type { YamlMember, YamlNode } from './node';

const GAP = /[ \t\n]*(?:#[^\n]*)?/y;
/** js-yaml takes this for the start of a document, and not for text. */
const FALSE_MARKER = /^[ \t]+---/m;

class Declined extends Error {}

/**
 * Reads with js-yaml, which is ten times as fast as `yaml` but stricter: it refuses a closing bracket
 * in its key's column, for one. Undefined for what it refuses, and for anchors, tags and other rarities.
 */
export function readYamlFast(text: string): YamlNode | undefined {
  const { COLLECTION_STYLE, CORE_SCHEMA, EVENT_ID, SCALAR_STYLE, ...yaml } = library('js-yaml');
  let events: Event[];
  let next = 1;
  /** The end of what has been read. The events do not tell where dashes, colons and brackets are. */
  let at = 0;

  /** Moves past spaces and comments, and gives the character there. */
  function peek(): string | undefined {
    for (let before = -1; before !== at; at = GAP.lastIndex) {
      GAP.lastIndex = before = at;
      GAP.test(text);
    }
    return text[at];
  }

  function pass(sign: string): void {
    if (peek() !== sign) throw new Declined();
    at++;
  }

  function readScalar(event: ScalarEvent): YamlNode {
    const { style, valueStart, valueEnd } = event;
    if (valueStart < 0) return { value: null, start: at, end: at };
    peek();
    const [start, source] = [at, yaml.getScalarValue(text, event)];
    if (style === SCALAR_STYLE.PLAIN) {
      const { value } = CORE_SCHEMA.resolveImplicitScalarTag(source);
      return { value, start, end: (at = valueEnd) };
    }
    const isQuoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
    if (isQuoted) return { value: source, start, end: (at = valueEnd + 1) };
    // Whether the blank lines after a block scalar are its own takes all the rules to tell.
    if (!/\S\n?$/.test(source)) throw new Declined();
    const lastLine = valueStart + text.slice(valueStart, valueEnd).trimEnd().length;
    return { value: source, start, end: (at = lineEnd(text, lastLine)) };
  }

  function readPair(): YamlMember {
    const event = events[next]!;
    if (event.type !== EVENT_ID.SCALAR || peek() === '?') throw new Declined();
    const { start, end } = readNode();
    const key = yaml.getScalarValue(text, event);
    if (key === '<<' || start === end) throw new Declined();
    pass(':');
    return { key, start, head: at, node: readNode() };
  }

  function readItem(isFlow: boolean): YamlMember {
    peek();
    const start = at;
    if (!isFlow) pass('-');
    return { start, head: at, node: readNode() };
  }

  function readCollection({ type, style, start }: MappingEvent | SequenceEvent): YamlNode {
    const [isList, isFlow] = [type === EVENT_ID.SEQUENCE, style === COLLECTION_STYLE.FLOW];
    const members: YamlMember[] = [];
    at = start;
    if (isFlow) pass(isList ? '[' : '{');
    while (events[next]!.type !== EVENT_ID.POP) {
      members.push(isList ? readItem(isFlow) : readPair());
      if (isFlow && peek() === ',') at++;
    }
    next++;
    if (isFlow) pass(isList ? ']' : '}');
    const value = isList ? members.map((it) => it.node.value) : recordOf(members);
    if (isFlow) return { value, start, end: at, members, isFlow };
    return { value, start, end: members.at(-1)!.node.end, members };
  }

  function readNode(): YamlNode {
    const event = events[next++];
    if (!event || !('tagStart' in event) || event.tagStart >= 0 || event.anchorStart >= 0)
      throw new Declined();
    return event.type === EVENT_ID.SCALAR ? readScalar(event) : readCollection(event);
  }

  if (FALSE_MARKER.test(text)) return undefined;
  try {
    events = yaml.parseEvents(text, { maxDepth: LIMITS.depth });
    const root = readNode();
    return root.members && next === events.length - 1 ? root : undefined;
  } catch (error) {
    if (error instanceof Declined || error instanceof yaml.YAMLException) return undefined;
    throw error;
  }
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

function recordOf(pairs: YamlMember[]): object {
  const record = {};
  for (const { key, node } of pairs) {
    if (Object.hasOwn(record, key!)) throw new Declined();
    setOwn(record, key!, node.value);
  }
  return record;
}
