import type { Command } from 'commander';
import { merging } from '../../plans/options';

export function addImportCommand(program: Command): void {
  merging(program.command('import'))
    .description("turn another tool's plan, or a spreadsheet, into a Lexicon")
    .argument(
      '<plan>',
      'a JSON, YAML, CSV, TSV or xlsx file, or a folder of them\n(or Markdown, or a TypeScript file)',
    )
    .option('--type <name>', 'the event map, where a TypeScript file has several')
    .option('--force', 'write the result even if it looks wrong')
    .action(async (plan: string, _options, command: Command) => {
      const { runImport } = await import('./import');
      await runImport(plan, command.optsWithGlobals());
    });
}
