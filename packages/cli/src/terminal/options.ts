import { Argument, Option } from 'commander';

/** `--format`, which is `text` unless set, and always offers `json`. */
export function formatOption(...more: string[]): Option {
  return new Option('--format <format>', 'how to print')
    .choices(['text', 'json', ...more])
    .default('text');
}

export function pathsArgument(): Argument {
  return new Argument(
    '[paths...]',
    'files or folders (default: "include" in the config, or the whole project)',
  );
}

/** Collects an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
