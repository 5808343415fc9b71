import { checkoutPath } from '../../terminal/places';
import { printCiCommand } from '../../terminal/print';
import type { Finding } from '../rules';

/** GitHub Actions' workflow commands, which put each finding on its line of the pull request. */
export function printAnnotations(findings: Finding[], root: string): void {
  for (const { severity, file, line, column, rule, message } of findings) {
    const place = { file: checkoutPath(root, file), line, col: column };
    printCiCommand(severity, { ...place, title: `trackcue ${rule}` }, message);
  }
}
