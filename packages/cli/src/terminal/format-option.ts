import { Option } from 'commander';

/** `--format`, which is `text` unless set, and always offers `json`. */
export function formatOption(...more: string[]): Option {
  return new Option('--format <format>', 'how to print')
    .choices(['text', 'json', ...more])
    .default('text');
}
