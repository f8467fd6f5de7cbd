import type { Command } from 'commander';

/**
 * What a file in commands/ exports. For bad input its action throws an Error, whose message is all that the user sees,
 * or sets `process.exitCode`; for a wrong call it uses `command.error`.
 */
export interface CommandModule {
  define(command: Command): void;
}

/** The flags that every command has. Where they are absent, the settings in package.json decide. */
export interface CommonFlags {
  dir?: string;
  source?: string;
}

export const EXIT_PROBLEMS = 1;
export const EXIT_USAGE = 2;
