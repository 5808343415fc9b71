import { mask } from '../text/split';

const FRONT_MATTER = /^---\n[^]*?\n---(?=\n)/;
const LIST_ITEM = /^\s*([-*+]|\d+\.) /;
const BOLD_LABEL = /^\*\*[^*]{1,40}(\*\*:|:\*\*)/;
const TABLE_RULE = /^\s*(\| *:?-+:? *)+\|?\s*$/;
const FOLD = /^\s*<\/?(details|summary)\b/;

/** Rewrites what authors mean one way and Markdown takes another. Every line keeps its number. */
export function repair(source: string): string {
  const lines = source.replace(FRONT_MATTER, (it) => it.replace(/.+/g, '')).split('\n');
  let width = Infinity;
  lines.forEach((line, at) => {
    const above = lines[at - 1] ?? '';
    if (TABLE_RULE.test(line) && above.includes('|')) {
      // Without a rule as wide as its header, a table is a paragraph.
      width = barsIn(above).length + 1;
      lines[at] = line.slice(0, line.indexOf('|')) + '|-'.repeat(width) + '|';
    } else if (/^\s*\|/.test(line)) lines[at] = repairRow(line, width);
    else {
      width = Infinity;
      lines[at] = repairLine(line, above);
    }
  });
  return lines.join('\n');
}

/** Where one cell ends and the next starts. */
function barsIn(row: string): number[] {
  const [first, last] = [row.search(/\S/), row.trimEnd().length - 1];
  return Array.from(row.matchAll(/(?<!\\)\|/g), ({ index }) => index).filter(
    (at) => at !== first && at !== last,
  );
}

/** A bar in a code span, or in brackets, is seldom escaped. Cells beyond the header's would be dropped. */
function repairRow(source: string, width: number): string {
  const row = source.replace(/`[^`]*`/g, (code) => code.replace(/\\?\|/g, '\\|'));
  const bars = barsIn(row);
  if (bars.length < width) return row;
  const masked = mask(row);
  const kept = new Set(bars.filter((at) => masked[at] === '|').slice(0, width - 1));
  const escaped = new Set(bars.filter((at) => !kept.has(at)));
  return row.replace(/\|/g, (bar, at: number) => (escaped.has(at) ? '\\|' : bar));
}

function repairLine(line: string, above: string): string {
  // A label would be taken for more text of the list item above it. A quote ends the list.
  if (BOLD_LABEL.test(line) && LIST_ITEM.test(above)) return `> ${line}`;
  // Only a list that starts at 1 may interrupt a paragraph.
  if (/(\*\*|:)$/.test(above.trimEnd())) return line.replace(/^\d+\. /, '1. ');
  if (!FOLD.test(line)) return line;
  const title = line
    .replace(/<\/?code>/g, '`')
    .replace(/<[^<>]*>/g, '')
    .trim();
  return title && `###### ${title}`;
}
