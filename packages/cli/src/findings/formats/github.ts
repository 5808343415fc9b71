import { checkoutPath, plainText } from '../../terminal/places';
import { print } from '../../terminal/print';
import type { Finding } from '../rules';

const escapeData = (text: string): string => plainText(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string =>
  escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** GitHub Actions' workflow commands, which put each finding on its line of the pull request. */
export function printAnnotations(findings: Finding[], root: string): void {
  for (const { severity, file, line, column, rule, message } of findings) {
    const place = `file=${escapeProperty(checkoutPath(root, file))},line=${line},col=${column}`;
    print(`::${severity} ${place},title=trackcue ${rule}::${escapeData(message)}`);
  }
}
