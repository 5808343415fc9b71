import { elementAround, sitesWithoutDirective, type Survey } from '@trackcue/scanner';
import type { Candidate } from './rules';

const MESSAGE =
  'This component does not import TrackEventDirective, so Angular ignores trackEvent and ' +
  'nothing is sent. Add it to the "imports" of the component.';

export function missingDirectives(survey: Survey): Candidate[] {
  return sitesWithoutDirective(survey).map(({ at, place, name }) => {
    const anchors = [survey.places.of(elementAround(at))];
    return { rule: 'missing-directive', place, message: MESSAGE, event: name, anchors };
  });
}
