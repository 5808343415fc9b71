import type { Schema } from '@trackcue/core/internal';
import { safe } from '../../terminal/print';

/** Text that can neither end its comment nor be taken for a tag or a directive. */
function inert(text: string): string[] {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => safe(line.replaceAll('\t', ' ')).replaceAll('*/', '*\\/'))
    .map((line) => line.replace(/(?<![\w.])@(?=\w)/g, '&#64;'));
}

/** The comment that an editor shows on hover, as lines. */
export function docComment(schema: Schema | undefined): string[] {
  if (typeof schema !== 'object') return [];
  const { description = schema.title, owner, deprecated } = schema;
  const lines = [
    ...(description ? inert(description) : []),
    ...(owner ? inert(`Owner: ${owner}`) : []),
    ...(deprecated
      ? [`@deprecated ${deprecated === true ? '' : inert(deprecated).join(' ')}`]
      : []),
  ].map((line) => line.trimEnd());
  if (lines.length < 2) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
