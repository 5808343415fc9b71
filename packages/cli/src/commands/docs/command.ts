import { type Command, InvalidArgumentError } from 'commander';

function webAddress(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw new InvalidArgumentError('It must be an address that starts with https:// or http://.');
}

export function addDocsCommand(program: Command): void {
  program
    .command('docs')
    .description('write the event catalogue, one HTML file')
    .requiredOption('--out <file>', 'the HTML file to write')
    .option('--audit <file>', 'add volume and validity from the output of "audit --format json"')
    .option(
      '--source-url <url>',
      "link each place in the code, from this address of the project's root",
      webAddress,
    )
    .action(async (_options, command: Command) => {
      const { writeCatalogue } = await import('./write-catalogue');
      await writeCatalogue(command.optsWithGlobals());
    });
}
