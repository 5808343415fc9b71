import { type Command, Option } from 'commander';

export function addPlanCommands(program: Command): void {
  merging(program.command('import'))
    .description("turn another tool's plan, or a spreadsheet, into a Lexicon")
    .argument('<plan>', 'a JSON, YAML, CSV, TSV or xlsx file, or a folder of them')
    .action(async (plan: string, _options, command: Command) => {
      const { runImport } = await import('./import');
      await runImport(plan, command.optsWithGlobals());
    });
}

function merging(command: Command): Command {
  return reporting(command)
    .option('--out <file>', "the Lexicon to write or merge into (default: the project's)")
    .option('--dry-run', 'show the changes, and write nothing');
}

function reporting(command: Command): Command {
  return command.addOption(
    new Option('--format <format>', 'how to report').choices(['text', 'json']).default('text'),
  );
}
