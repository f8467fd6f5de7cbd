import type { Adapter } from './adapter.js';

interface Format {
  extensions: readonly string[];
  /** Its files go to a translator and come back, so `--missing` applies. */
  isForTranslators?: boolean;
}

const FORMATS = {
  i18next: { extensions: ['.json', '.jsonc'] },
  icu: { extensions: ['.json', '.jsonc', '.arb'] },
  mf2: { extensions: ['.json', '.jsonc'] },
  po: { extensions: ['.po', '.pot', '.mo'], isForTranslators: true },
  xliff: { extensions: ['.xlf', '.xliff'], isForTranslators: true },
  csv: { extensions: ['.csv', '.tsv'], isForTranslators: true },
  xlsx: { extensions: ['.xlsx'], isForTranslators: true },
  html: { extensions: ['.json'], isForTranslators: true },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export const formatNamed = (name: FormatName): Format => FORMATS[name];

/** Each adapter brings its own libraries, so only the one that is needed is loaded. */
export async function loadAdapter(name: FormatName): Promise<Adapter> {
  const { adapter }: { adapter: Adapter } = await import(/* @vite-ignore */ `./${name}/adapter.js`);
  return adapter;
}
