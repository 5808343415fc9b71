import { type Command, InvalidArgumentError } from 'commander';

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && +text >= min && +text <= max) return +text;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function addListenCommand(program: Command): void {
  program
    .command('listen')
    .description("run a local collector that vendors' SDKs can be pointed at")
    .option('--port <number>', 'the port on 127.0.0.1; 0 picks one', wholeNumber(0, 65535), 4000)
    .option('--max-events <count>', 'how many events to store', wholeNumber(1, 1e6), 50_000)
    .action(async (_options, command: Command) => {
      const { listen } = await import('./listen');
      await listen(command.optsWithGlobals());
    });
}
