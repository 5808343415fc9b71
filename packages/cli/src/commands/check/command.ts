import type { Command } from 'commander';
import { formatOption, pathsArgument } from '../../terminal/options';

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('hold the code to the Lexicon')
    .addArgument(pathsArgument())
    .addOption(formatOption('github', 'sarif'))
    .option('--update-baseline', "accept today's findings, so that only new ones are reported")
    .action(async (paths: string[], _options, command: Command) => {
      const { check } = await import('./check');
      await check(paths, command.optsWithGlobals());
    });
}
