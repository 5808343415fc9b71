import type { Command } from 'commander';

export function addDocsCommand(program: Command): void {
  void program;
}
