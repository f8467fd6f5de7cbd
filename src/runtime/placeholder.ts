// What a placeholder reads, and the style that shows it.
import { compileName, readProperty } from '../base/objects.js';
import { NEVER_GROUP } from '../locale/digits.js';
import type { Numeric } from '../locale/numbers.js';
import { type Convert, compileDirective, hasStar, resolveSizes } from '../printf/engine.js';
import { isNumber } from '../printf/values.js';
import type { Directive, Placeholder } from '../syntax/tree.js';
import type { Call, Isolate, Style, Voice } from './call.js';
import { patternStyle } from './dates.js';

/** Directives read the array, or the hash's `args`; without those, the first argument is `count`. */
function readArgument(values: unknown, index: number): unknown {
  const args = Array.isArray(values) ? values : readProperty(values, 'args');
  return Array.isArray(args) ? args[index] : index ? undefined : readProperty(values, 'count');
}

export const compileRead = ({ name, index = 0 }: Placeholder): ((values: unknown) => unknown) =>
  name ? compileName(name) : (values: unknown): unknown => readArgument(values, index);

function directiveStyle(directive: Directive, pattern: string, voice: Voice): Style {
  const { letter } = directive;
  const resolved = (call: Call): Directive =>
    resolveSizes(directive, (index: number) => readArgument(call.values, index));
  let fixed: Convert | undefined;
  const compile = (call: Call): Convert => {
    const symbols = letter === 's' ? undefined : voice.numberFormat({}).symbols;
    const convert = compileDirective(
      resolved(call),
      symbols,
      voice.overrides.grouping === false ? NEVER_GROUP : symbols?.groupFrom,
    );
    if (!hasStar(directive)) fixed = convert;
    return convert;
  };
  return {
    show(value: unknown, call: Call, isolate: Isolate): string | undefined {
      if (pattern && value instanceof Date) return patternStyle(pattern, voice).show(value, call, isolate);
      const text = (fixed ?? compile(call))(value);
      return text && letter === 's' && !isNumber(value) ? isolate(text) : text;
    },
    count: (value: Numeric, call: Call): Numeric | undefined =>
      (letter === 'd' && Number.isSafeInteger(value)) || !/[diufg]/i.test(letter)
        ? value
        : compileDirective({ ...resolved(call), flags: '' })(value),
  };
}

export const styleOf = ({ directive, style = '' }: Placeholder, voice: Voice): Style =>
  directive
    ? directiveStyle(directive, style, voice)
    : style[0] === '%'
      ? patternStyle(style, voice)
      : voice.style(style || 'auto');
