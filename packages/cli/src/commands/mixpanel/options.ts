import { type Command, Option } from 'commander';

export const WHERE = [
  '--where <expression>',
  "a filter, in Mixpanel's expression language",
] as const;

export function connected(command: Command): Command {
  return command
    .option('--project <id>', "the project's number (default: MIXPANEL_PROJECT_ID)")
    .option('--region <region>', 'us, eu or in (default: MIXPANEL_REGION, or us)')
    .option('--host <url>', "a proxy or a test server, in place of the region's host")
    .addHelpText(
      'after',
      '\nThe service account comes from MIXPANEL_SERVICE_ACCOUNT_USERNAME and MIXPANEL_SERVICE_ACCOUNT_SECRET.',
    );
}

/** For a command of the Query API. */
export function querying(command: Command): Command {
  return connected(command).option(
    '--workspace <id>',
    'needed where the project has Data Views (default: MIXPANEL_WORKSPACE_ID)',
  );
}

export function dated(command: Command, isRequired = true): Command {
  return command
    .addOption(
      new Option('--from <day>', 'the first day, as YYYY-MM-DD').makeOptionMandatory(isRequired),
    )
    .addOption(
      new Option('--to <day>', 'the last day, which is included').makeOptionMandatory(isRequired),
    );
}

export function saving(command: Command): Command {
  return command
    .addOption(
      new Option('--format <format>', 'how to write').choices(['jsonl', 'csv']).default('jsonl'),
    )
    .option('--include-sensitive', "keep the Lexicon's sensitive properties in a CSV")
    .option('--out <file>', 'the file, compressed if it ends in .gz (default: standard output)');
}
