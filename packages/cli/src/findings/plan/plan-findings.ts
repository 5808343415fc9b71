import type { Lexicon } from '@trackcue/core';
import { once, type Place } from '@trackcue/scanner';
import type { DataPath } from '../../files/document';
import { inferNaming } from '../../lexicon/conventions';
import { declaredProperties } from '../../lexicon/declared-properties';
import type { Config } from '../../project/config';
import { type Candidate, type Rule, severityOf } from '../rules';
import { conflictingTypes } from './conflicting-types';
import { misnamed } from './naming';
import { personalData } from './personal-data';
import type { PlanFault } from './plan-fault';
import { similarNames } from './similar-names';
import { slowPatterns } from './slow-patterns';
import { undescribed } from './undescribed';

/** The Lexicon's own faults, whatever the code does. */
export function planFindings(
  lexicon: Lexicon,
  config: Config,
  placeAt: (path: DataPath) => Place,
): Candidate[] {
  const properties = once(() => declaredProperties(lexicon));
  const run = (rule: Rule, find: () => PlanFault[], severity?: 'warning'): Candidate[] =>
    severityOf({ rule, severity }, config) === 'off'
      ? []
      : find().map(({ path, ...fault }) => ({ ...fault, rule, severity, place: placeAt(path) }));
  return [
    ...run('similar-names', () => similarNames(lexicon, properties())),
    ...run('conflicting-types', () => conflictingTypes(properties())),
    ...run('personal-data', () => personalData(properties())),
    ...run('slow-pattern', () => slowPatterns(lexicon)),
    // Naming a convention turns the rule on; turning it on without one holds names to the usual.
    ...run(
      'naming',
      () => misnamed(lexicon, properties(), config.naming ?? inferNaming(lexicon)),
      config.naming && 'warning',
    ),
    ...run('undescribed', () => undescribed(lexicon, properties())),
  ];
}
