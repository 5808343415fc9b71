import type { Row } from '../../files/rows';
import type { Section } from '../draft';
import type { Kind } from '../entity';
import { sectionNamed } from '../formats/sections';
import { refuseAt } from '../spot';
import { entriesIn, leadingNames, withoutOrnament } from '../text/event-names';
import {
  hasAction,
  hasPlaceholder,
  isIdentifier,
  isMarkup,
  isSentence,
  isToken,
} from '../text/names';
import { codeSpansIn } from '../text/split';
import { holdsFor, saysNothing, unquote } from '../text/words';
import { SAMPLE_SIZE } from './columns';
import { mentionsEvents } from './roles';
import type { Sheet } from './sheet';

/** What a row is about. It has no names if it goes on with the row above. */
export interface Subject {
  names: string[];
  kind: Kind | 'other';
  /** What stands where a name should, and is none. */
  unread: string[];
  isStruckOut?: boolean;
  /** Whether the name is in words, and so may be the title of an event that is named elsewhere. */
  isTitle?: boolean;
}

const DECORATION = /^(#\s|\/\/|[-=*`]{2})/;
const FOOTNOTE = /^(source|notes?): |^(totals?|(last )?updated|generated|exported)\b.* \d|:$/i;
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;
const DITTO = /^("|〃|↳|[-–—]+)$/;
const IDENTIFY = /^identify(\(\))?$/;
const EVERY_EVENT = /^(\*|\(?(all|every|any) events?\)?|\(?all\)?)$/i;

/** Reads the column of event names, and tells a name from a banner by the look of the others. */
export class Subjects {
  private readonly usual: Record<
    'code' | 'tokens' | 'oneWord' | 'action' | 'capitals' | 'prose' | 'ornament' | 'details',
    boolean
  >;

  constructor(private readonly sheet: Sheet) {
    const named = sheet.table.rows.filter((row) => sheet.peek(row, 'event'));
    const full = named.filter((row) => !isLone(row));
    const all = new Set((full.length ? full : named).map((row) => sheet.peek(row, 'event')));
    const names = [...all].slice(0, SAMPLE_SIZE);
    this.usual = {
      code: holdsFor(0.6, names, (it) => it.includes('`') || leadingNames(it).names.length),
      tokens: holdsFor(0.9, names, (it) => isToken(it) && !/^\p{Lu}\p{Ll}+$/u.test(it)),
      oneWord: holdsFor(0.8, names, (it) => !it.split(' (')[0]!.includes(' ')),
      action: holdsFor(0.7, names, hasAction),
      capitals: holdsFor(0.5, names, isInCapitals),
      prose: holdsFor(0.5, names, isSentence),
      ornament: holdsFor(0.7, names, (it) => withoutOrnament(it) !== it),
      details: full.length > 0,
    };
  }

  /** Whether the row is a banner, a comment, a rule, a footnote or a total. */
  isRemark(row: Row): boolean {
    const filled = row.cells.filter(Boolean);
    const name = this.sheet.peek(row, 'event');
    if (TOTAL.test(name))
      return holdsFor(0.6, filled, (cell) => cell === name || /^\W{0,2}\d/.test(cell));
    if (filled.every((cell) => /^[-:=\s]+$/.test(cell))) return true;
    if (isLone(row) && (DECORATION.test(filled[0]!) || FOOTNOTE.test(name))) return true;
    // A vendor's export has no banners, and any name at all.
    if (!name || this.sheet.has('entity') || isIdentifier(name) || leadingNames(name).names.length)
      return false;
    // The header of another table, in words that are not known.
    if (this.usual.code && / event( name)?$/i.test(name)) return true;
    if (withoutOrnament(name) !== name && !this.usual.ornament)
      return filled.every((cell) => cell === name || cell.includes(' '));
    return isLone(row)
      ? this.isHeading(name)
      : filled.length === 2 && isSentence(this.sheet.peek(row, 'property'));
  }

  of(row: Row): Subject {
    const { sheet } = this;
    const cell = sheet.take(row, 'event');
    const entity = sheet.take(row, 'entity');
    if (entity) {
      const section = /^user$/i.test(entity) ? 'profile' : sectionNamed(entity);
      const kind = /^events?$/i.test(entity) ? 'event' : (section ?? 'other');
      return { names: cell ? [unquote(cell)] : [], kind, unread: [] };
    }
    if (!cell || DITTO.test(cell)) return { names: [], kind: 'event', unread: [] };
    const section = sectionIn(cell, sheet);
    if (section) return { names: [''], kind: section, unread: [] };
    const plain = cell.replaceAll('~~', '');
    const isTitle =
      !!sheet.table.isMarkdown &&
      /^\p{Lu}[^_`]*$/u.test(cell) &&
      !(this.usual.oneWord && isToken(cell.split(' (')[0]!));
    const isStruckOut = cell.startsWith('~~');
    return { ...this.namesIn(plain, row), kind: 'event', isStruckOut, isTitle };
  }

  private namesIn(cell: string, row: Row): Pick<Subject, 'names' | 'unread'> {
    if (/^\w+$/.test(cell) && isIdentifier(cell)) return { names: [cell], unread: [] };
    const { isMarkdown } = this.sheet.table;
    const entries = entriesIn(cell);
    if (entries.length > 1) return { names: entries.flatMap((it) => it.names), unread: [] };
    const { names, patterns, rest } = leadingNames(cell, this.usual.code);
    const isAll =
      !rest ||
      (cell.includes('`')
        ? !/^(→|->)/.test(rest)
        : /^\(.*\)$/.test(rest) || (isMarkdown && !/^\p{L}/u.test(rest)));
    if (isAll && names.length + patterns.length) return { names, unread: patterns };
    // As in: Sign up (`sign_up`).
    const [code, ...others] = codeSpansIn(cell);
    if (code && !others.length && isIdentifier(code) && /\(`.*`\)$|:\s*`.*`$/.test(cell))
      return { names: [code], unread: [] };
    if (cell.includes('\n') && !isMarkdown)
      refuseAt(this.sheet.placeOf(row), 'This cell has several lines, but must name one event.');
    const name = unquote(isMarkdown ? withoutOrnament(cell).replace(/ ?\([^(]*\)$/, '') : cell);
    const isOdd = isMarkdown
      ? isSentence(name) || /[`\n]/.test(cell) || !name || (this.usual.code && !isToken(name))
      : isSentence(name) && !this.usual.prose;
    const isName =
      !isOdd &&
      !saysNothing(name) &&
      !(isMarkup(name) && !this.usual.prose) &&
      !(hasPlaceholder(name) && (isMarkdown || this.usual.code));
    return isName ? { names: [name], unread: [] } : { names: [], unread: [cell] };
  }

  private isHeading(name: string): boolean {
    const { code, tokens, action, capitals, details } = this.usual;
    if (name.startsWith('`')) return false;
    if (isInCapitals(name) && !capitals) return true;
    if ((code || tokens) && (details || name.includes(' ')))
      return !isToken(name) || /^\p{Lu}/u.test(name);
    return details && ((action && !hasAction(name)) || (/s$/i.test(name) && mentionsEvents(name)));
  }
}

function sectionIn(cell: string, sheet: Sheet): Section | undefined {
  if (EVERY_EVENT.test(unquote(cell))) return 'common';
  if (sheet.isRowPerProperty && IDENTIFY.test(unquote(cell))) return 'profile';
  return /\s/.test(cell) ? sectionNamed(cell) : undefined;
}

/** A row with one cell, which a merged cell may repeat. */
function isLone({ cells }: Row): boolean {
  return new Set(cells.filter(Boolean)).size === 1;
}

function isInCapitals(text: string): boolean {
  return /\p{Lu}{3}/u.test(text) && !/\p{Ll}/u.test(text);
}
