import type { Lexicon } from '@trackcue/core';
import { Shape } from '../../exports/shape';
import { currentEvents, type DeclaredProperty } from '../../lexicon/declared-properties';
import { eventFault, type PlanFault, propertyFault } from './plan-fault';

const SAYS = 'has no description.';

const isDescribed = ({ schemas }: Shape): boolean => schemas.some((it) => it.description?.trim());

export function undescribed(lexicon: Lexicon, properties: DeclaredProperty[]): PlanFault[] {
  return [
    ...currentEvents(lexicon)
      .filter(([, schema]) => !isDescribed(new Shape(lexicon, [schema])))
      .map(([event]) => eventFault(event, SAYS)),
    ...properties.filter((it) => !isDescribed(it.shape)).map((it) => propertyFault(it, SAYS)),
  ];
}
