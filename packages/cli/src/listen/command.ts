import type { Command } from 'commander';

export function addListenCommand(program: Command): void {
  void program;
}
