import type { Command } from 'commander';

export function addTypesCommand(program: Command): void {
  program
    .command('types')
    .description("write the TypeScript declaration of the Lexicon's events")
    .option('--out <file>', 'where (default: trackcue-events.d.ts, in src if there is one)')
    .option('--check', 'write nothing, and fail if the file is stale')
    .action(async (_options, command: Command) => {
      const { types } = await import('./types');
      types(command.optsWithGlobals());
    });
}
