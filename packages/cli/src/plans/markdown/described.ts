import { isFunctionName, soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import { type Group, namesOf, usualFormsOf } from './groups';
import { leadsToEvents } from './topics';

/** A plan has the habit of describing its events once it describes this share of them. */
const DESCRIBED_SHARE = 0.2;

/** The events that a document gives a trigger or properties, and what they show of its other lists. */
export class Described {
  readonly names: Set<string>;
  /** Those outside commentary, such as a funnel or a mapping. */
  private readonly defined: Set<string>;
  private readonly properties: Set<string>;
  /** Undefined if too few are described to make a habit. */
  private readonly forms?: Set<Group['form']>;

  constructor(all: Group[]) {
    const groups = all.filter((it) => it.isDescribed);
    const mentions = groups.flatMap((it) => it.mentions);
    const properties = mentions.flatMap(({ event }) => [...event.properties.keys()]);
    this.names = namesOf(groups);
    this.defined = namesOf(groups.filter(({ scope }) => !scope.commentary));
    this.properties = new Set(properties.filter((it) => !this.defined.has(it)));
    if (this.names.size > namesOf(all).size * DESCRIBED_SHARE) this.forms = usualFormsOf(groups);
  }

  /** A plan that describes its events in one form seldom lists more of them in another. */
  isUnusual({ form }: Group): boolean {
    return !!this.forms && !this.forms.has(form);
  }

  /** Whether a group lists properties, values or functions, or a vendor's view of known events. */
  rulesOut(group: Group): boolean {
    const { names, lead, scope } = group;
    const are = (share: number, known: Set<string>): boolean =>
      holdsFor(share, names, (it) => known.has(it));
    if (scope.commentary === 'mapping' && are(0.6, this.defined)) return true;
    if (group.isDeclared) return false;
    // As in "`method` values".
    const subject = /^`([^`]+)`/.exec(lead?.text ?? '')?.[1] ?? '';
    if (this.properties.has(subject) || holdsFor(0.5, names, isFunctionName)) return true;
    if (group.isDescribed) return this.isUnusual(group) && !names.some(soundsLikeEvent);
    if (are(0.5, this.properties)) return true;
    return this.isUnusual(group) && !!lead && !leadsToEvents(lead.text);
  }
}
