import { type Command, Option } from 'commander';
import { formatOption } from '../../terminal/options';

export function addDiffCommand(program: Command): void {
  program
    .command('diff')
    .description('say what the changes since a git revision do to the data')
    .argument('[revision]', 'what to compare with (default: the merge base with the main branch)')
    .addOption(formatOption('markdown'))
    .addOption(new Option('--fail-on <changes>', 'exit with 1 on these').choices(['breaking']))
    .action(async (revision: string | undefined, _options, command: Command) => {
      const { diff } = await import('./diff');
      await diff(revision, command.optsWithGlobals());
    });
}
