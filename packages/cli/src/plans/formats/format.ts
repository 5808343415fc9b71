import type { Draft } from '../draft';
import type { Spot } from '../spot';

/** A kind of JSON or YAML plan. */
export interface Format {
  /** What to call this file, or undefined if it is not of this kind. */
  recognise(root: Spot): string | undefined;
  /** Gets all of a folder's files of this kind at once, since one may depend on another. */
  read(roots: Spot[], draft: Draft): void;
}
