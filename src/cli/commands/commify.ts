import { createReadStream } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { EXIT_PROBLEMS } from '../command.js';
import { commifyStream } from '../shell/commify-stream.js';
import { LOCALE_HELP, readShellLocale } from '../shell/locale.js';
import { printable } from '../terminal.js';

interface Flags {
  locale?: string;
  minDigits?: number;
  align?: boolean;
}

const REASONS: Record<string, string> = { ENOENT: 'no such file', EISDIR: 'it is a folder', EACCES: 'no permission' };

function readMinDigits(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new InvalidArgumentError('It takes a whole number from 1 to 9999.');
  return +text;
}

export function define(command: Command): void {
  command
    .argument('[file...]', 'the files to read; - or none for standard input')
    .option('--locale <locale>', LOCALE_HELP)
    .option('--min-digits <n>', 'the shortest number that is grouped (default: 5)', readMinDigits)
    .option('--align', 'keep the columns of tables such as ls -l, du and df lined up')
    .action(async (files: string[], { locale, minDigits, align }: Flags): Promise<void> => {
      const { tag, isLegacy } = readShellLocale(locale, command);
      for (const file of files.length ? files : ['-']) {
        const input = file === '-' ? process.stdin : createReadStream(file);
        try {
          await commifyStream(input, process.stdout, { locale: tag, isLegacy, minDigits, align });
        } catch (error) {
          // As with cat, a file that cannot be read does not keep the others from being shown.
          if (error !== input.errored) throw error;
          const { code = '', message } = error as NodeJS.ErrnoException;
          process.stderr.write(`${printable(file)}: cannot be read: ${REASONS[code] ?? message}\n`);
          process.exitCode = EXIT_PROBLEMS;
        }
      }
    });
}
