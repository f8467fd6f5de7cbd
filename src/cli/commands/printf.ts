import type { Command } from 'commander';
import { EXIT_PROBLEMS, EXIT_USAGE } from '../command.js';
import { LOCALE_HELP, readShellLocale, shellSymbols } from '../shell/locale.js';
import { runPrintf } from '../shell/printf.js';
import { printable } from '../terminal.js';

interface Flags {
  locale?: string;
  strict?: boolean;
}

/** Arguments such as `-5` and `-h` are data. Only this command's own two flags count among them. */
function takeLateFlags(args: string[], flags: Flags): string[] {
  const data: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] as string;
    if (arg === '--strict') flags.strict = true;
    else if (arg.startsWith('--locale=')) flags.locale = arg.slice('--locale='.length);
    else if (arg === '--locale') flags.locale = args[++index] ?? '';
    else data.push(arg);
  }
  return data;
}

export function define(command: Command): void {
  // After a format that starts with a dash, commander would go on looking for -h.
  const first = process.argv.slice(2).find((arg: string): boolean => /%|^(-h|--help)$/.test(arg));
  if (first?.includes('%')) command.helpOption(false);
  command
    .argument('<format>', "text, escapes such as \\n, and directives such as %s and %'d")
    .argument('[arg...]', 'the values; the format is used again until none is left')
    .option('--locale <locale>', LOCALE_HELP)
    .option('--strict', 'treat a missing or unused argument as an error')
    .passThroughOptions()
    .allowUnknownOption()
    .action((format: string, rest: string[], flags: Flags): void => {
      const isAllData = process.argv.at(-rest.length - 2) === '--';
      if (!isAllData && /^--[a-z][^%\\\s]*$/.test(format)) {
        command.error(`error: unknown option '${printable(format)}'`, { exitCode: EXIT_USAGE });
      }
      const args = isAllData ? rest : takeLateFlags(rest, flags);
      const onWarning = (text: string): unknown => process.stderr.write(`${text}\n`);
      runPrintf(format, args, {
        symbols: shellSymbols(readShellLocale(flags.locale, command)),
        strict: flags.strict,
        write: (bytes: Buffer): unknown => process.stdout.write(bytes),
        onWarning,
        onProblem(text: string): void {
          onWarning(text);
          process.exitCode = EXIT_PROBLEMS;
        },
      });
    });
}
