import type { Command } from 'commander';

export function addCodeCommands(program: Command): void {
  void program;
}
