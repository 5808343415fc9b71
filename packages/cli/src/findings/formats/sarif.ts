import { version } from '../../../package.json';
import { checkoutPath } from '../../terminal/places';
import { type Finding, RULES } from '../rules';

/** In a SARIF message, brackets make a link, and braces a placeholder. */
const plainMessage = (text: string): string =>
  text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]').replace(/[{}]/g, '$&$&');

/** The findings as a SARIF 2.1.0 log, for code scanning and for editors. */
export function toSarif(findings: Finding[], root: string): object {
  const rules = Object.entries(RULES).map(([id, [level, text, help]]) => ({
    id,
    shortDescription: { text },
    fullDescription: { text: `${text} ${help}` },
    help: { text: help },
    defaultConfiguration: level === 'off' ? { enabled: false } : { level },
  }));
  const results = findings.map(({ rule, severity, message, file, line, column }) => {
    const uri = checkoutPath(root, file).split('/').map(encodeURIComponent).join('/');
    const region = { startLine: line, startColumn: column };
    return {
      ruleId: rule,
      level: severity,
      message: { text: plainMessage(message) },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'trackcue', version, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
