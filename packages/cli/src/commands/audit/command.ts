import { type Command, Option } from 'commander';
import { formatOption, repeated } from '../../terminal/options';
import { parseDuration, parseShare } from '../../terminal/units';

export function addAuditCommand(program: Command): void {
  program
    .command('audit')
    .description('hold exported production events to the Lexicon')
    .argument(
      '[files...]',
      'exports or folders of them, plain or gzip; "-" or none for standard input',
    )
    .addOption(formatOption())
    .addOption(
      new Option('--max-invalid <share>', 'fail above this share of invalid or unplanned events')
        .argParser(parseShare)
        .default(0, '0%'),
    )
    .addOption(
      new Option('--max-broken <share>', 'fail above this share of records that cannot be read')
        .argParser(parseShare)
        .default(0.5, '50%'),
    )
    .option('--by <property>', 'split the results by this property, such as app_version')
    .option('--against <report>', 'show what got worse since this output of "audit --format json"')
    .option('--expect <events>', 'fail if one of these, separated by commas, never came', repeated)
    .option('--expect-all', 'fail if any planned event that is not deprecated never came')
    .option(
      '--funnel <steps>',
      'conversion by user through these events, separated by commas',
      repeated,
    )
    .addOption(
      new Option('--window <time>', "the most from a funnel's first step to its last")
        .argParser(parseDuration)
        .default(parseDuration('7d'), '7d'),
    )
    .action(async (files: string[], _options, command: Command) => {
      const { audit } = await import('./audit');
      await audit(files, command.optsWithGlobals());
    });
}
