import type { Command } from 'commander';
import { formatOption } from '../terminal/format-option';

const PATHS = 'files or folders (default: "include" in the config, or the whole project)';

export function addCodeCommands(program: Command): void {
  program
    .command('init')
    .description('write a first Lexicon and config from what the code already tracks')
    .argument('[paths...]', PATHS)
    .action(async (paths: string[], _options, command: Command) => {
      const { init } = await import('./init/init');
      await init(paths, command.optsWithGlobals());
    });

  program
    .command('scan')
    .description('list every event in the code')
    .argument('[paths...]', PATHS)
    .addOption(formatOption())
    .action(async (paths: string[], _options, command: Command) => {
      const { scan } = await import('./scan');
      await scan(paths, command.optsWithGlobals());
    });

  program
    .command('check')
    .description('hold the code to the Lexicon')
    .argument('[paths...]', PATHS)
    .addOption(formatOption('github', 'sarif'))
    .action(async (paths: string[], _options, command: Command) => {
      const { check } = await import('./check/check');
      await check(paths, command.optsWithGlobals());
    });

  program
    .command('types')
    .description("write the TypeScript declaration of the Lexicon's events")
    .option('--out <file>', 'where (default: trackcue-events.d.ts, in src if there is one)')
    .option('--check', 'write nothing, and fail if the file is stale')
    .action(async (_options, command: Command) => {
      const { types } = await import('./types/types');
      types(command.optsWithGlobals());
    });
}
