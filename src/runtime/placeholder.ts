// What a placeholder reads, and the style that shows it.
import { readName, readProperty } from '../base/objects.js';
import type { Numeric } from '../locale/numbers.js';
import { type Convert, compileDirective, resolveSizes } from '../printf/engine.js';
import { isNumber } from '../printf/values.js';
import type { Directive, Placeholder } from '../syntax/tree.js';
import type { Call, Isolate, Style, Voice } from './call.js';
import { patternStyle } from './dates.js';
import { DEFAULT_NUMBERS } from './styles.js';

/** Directives read the array, or the hash's `args`; without those, the first argument is `count`. */
const readArgument = ({ values }: Call, index?: number): unknown => {
  const args = Array.isArray(values) ? values : readProperty(values, 'args');
  return Array.isArray(args) ? args[index as number] : index ? undefined : readProperty(values, 'count');
};

export const readValue = (call: Call, name?: string, index?: number): unknown =>
  name ? readName(call.values, name) : readArgument(call, index);

const directiveStyle = (directive: Directive, pattern: string | undefined, voice: Voice): Style => {
  const { letter } = directive;
  const resolve = (call: Call): Directive => resolveSizes(directive, (index: number) => readArgument(call, index));
  const isFixed = (directive.widthIndex ?? directive.precisionIndex) === undefined;
  let convert: Convert | undefined;
  return {
    show: (value: unknown, call: Call, isolate: Isolate): string => {
      if (pattern && value instanceof Date) return patternStyle(pattern, voice).show(value, call, isolate);
      if (!(isFixed && convert)) {
        const { symbols } = voice.style(DEFAULT_NUMBERS);
        convert = compileDirective(resolve(call), symbols, symbols?.groupFrom);
      }
      return letter === 's' && !isNumber(value) ? isolate(convert(value)) : convert(value);
    },
    asShown: (value: Numeric, call: Call): Numeric =>
      letter === 'd' && Number.isSafeInteger(value) ? value : compileDirective({ ...resolve(call), flags: '' })(value),
  };
};

export const styleOf = ({ directive, style }: Placeholder, voice: Voice): Style =>
  directive
    ? directiveStyle(directive, style, voice)
    : style?.[0] === '%'
      ? patternStyle(style, voice)
      : voice.style(style ?? 'auto');
