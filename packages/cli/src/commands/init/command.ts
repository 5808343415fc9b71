import type { Command } from 'commander';
import { pathsArgument } from '../../terminal/options';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a first Lexicon and config from what the code already tracks')
    .addArgument(pathsArgument())
    .action(async (paths: string[], _options, command: Command) => {
      const { init } = await import('./init');
      await init(paths, command.optsWithGlobals());
    });
}
