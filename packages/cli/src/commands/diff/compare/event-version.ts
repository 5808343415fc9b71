import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import type { CodeVersion } from '@trackcue/scanner';
import { Plan } from '../../../exports/plan';
import type { Shape } from '../../../exports/shape';
import type { SentEvent, SentEvents } from './sent-events';

/** The project at one time. Either part may be missing. */
export interface Version {
  lexicon?: Lexicon;
  code?: CodeVersion;
}

/** All that one version of the project has under a name, which may be nothing. */
export interface EventVersion {
  name: string;
  sent?: SentEvent;
  /** Why it is not sent, though it is written in the code. */
  obstacle?: string;
  schema?: LexiconSchema;
  /** Its data in the Lexicon, with what all events share. */
  shape: Shape;
  code?: CodeVersion;
}

export function eventsOf(
  { lexicon, code }: Version,
  { events, obstacles }: SentEvents,
): (name: string) => EventVersion {
  const plan = new Plan(lexicon);
  return (name) => ({
    name,
    sent: events.get(name),
    obstacle: obstacles.get(name),
    schema: own(lexicon?.events, name),
    shape: plan.shapeOf(name),
    code,
  });
}
