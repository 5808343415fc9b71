import type { DataPath } from '../../files/document';
import type { DeclaredProperty } from '../../lexicon/declared-properties';

/** A fault of the Lexicon itself, at the keys that lead to it. */
export interface PlanFault {
  path: DataPath;
  message: string;
  event?: string;
  property?: string;
}

export function eventFault(event: string, says: string): PlanFault {
  return { path: ['events', event], event, message: `${JSON.stringify(event)} ${says}` };
}

export function propertyFault(declared: DeclaredProperty, says: string): PlanFault {
  const { path, event, property } = declared;
  const message = `${JSON.stringify(property)} in ${homeOf(declared)} ${says}`;
  return { path, event, property, message };
}

/** The event that declares a property, or the section that does. */
export function homeOf({ event, path }: DeclaredProperty): string {
  return JSON.stringify(event ?? path[0]);
}
