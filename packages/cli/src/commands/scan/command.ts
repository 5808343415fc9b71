import type { Command } from 'commander';
import { formatOption, pathsArgument } from '../../terminal/options';

export function addScanCommand(program: Command): void {
  program
    .command('scan')
    .description('list every event in the code')
    .addArgument(pathsArgument())
    .addOption(formatOption())
    .action(async (paths: string[], _options, command: Command) => {
      const { scan } = await import('./scan');
      await scan(paths, command.optsWithGlobals());
    });
}
