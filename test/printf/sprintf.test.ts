import { createSprintf, sprintf } from 'sayf';
import { describe, expect, test } from 'vitest';

const failure = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  ['%<n>d %(n)d %{n}d', [{ n: 7 }], '7 7 7'],
  ['%<n>05.1f %05.1<n>f %05<n>.1f %0<n>5.1f %-4(n)d|', [{ n: 7 }], '007.0 007.0 007.0 007.0 7   |'],
  ['%<a.b>s', [{ a: { b: 'path' } }], 'path'],
  ["%{a} is %{a}'s, %{a}.", [{ a: 'x' }], "x is x's, x."],
  ['%{a}.txt %{a}-final %{a}px %-3{a}|%{a}5s', [{ a: 'x' }], 'x.txt x-final xpx x  |    x'],
  ['<name> %s', ['x'], '<name> x'],
  ["%+12.2'f|%'d", [1234.5, 999], '   +1,234.50|999'],
  ['%vd', ['1.22.333'], '49.46.50.50.46.51.51.51'],
  [
    '%d %d %.1f',
    [10n ** 25n + 1n, '12345678901234567891.9', 2n ** 70n],
    '10000000000000000000000001 12345678901234567891 1180591620717411303424.0',
  ],
  ['%x %.2e', [-1n, 10n ** 400n], 'ffffffffffffffff 1.00e+400'],
  ['%s %s %s', [true, 0.1 + 0.2, new URL('https://example.org/')], 'true 0.30000000000000004 https://example.org/'],
  ['%s', ['a', 'unused'], 'a'],
])('sprintf(%j)', (format, args, want) => {
  expect(sprintf(format, ...args)).toBe(want);
});

test.each([
  ['ab %y', [1], 'bad-format', '%y at column 4 of "ab %y"'],
  ['100%', [], 'bad-format', 'column 4'],
  ['%n', [1], 'bad-format', '%n'],
  ['%vs', ['1'], 'bad-format', '%vs'],
  ['%s %s', ['a'], 'missing-value', 'column 4 of "%s %s"'],
  ['%<toString>s', [{}], 'missing-value', '%<toString>s'],
  ['%*d', [], 'missing-value', '%*d'],
  ['%*d', ['wide', 1], 'bad-value', '%*d'],
  ['%d days', ['soon'], 'bad-value', '%d at column 1 of "%d days"'],
  ['%d', [''], 'bad-value', 'number'],
  ['%s', [{}], 'bad-value', 'text'],
  ['%c', [-1], 'bad-value', '%c'],
  ['%10001d', [1], 'limit', '%10001d'],
  ['%*d', [-1e9, 1], 'limit', '%*d'],
])('sprintf(%j, ...%j) throws %s', (format, args, code, text) => {
  expect(() => sprintf(format, ...args)).toThrow(failure(code, text));
});

describe('createSprintf', () => {
  const N = (value, directive) => sprintf(`%'${directive.spec}f`, value);
  const describeDirective = (_value, { letter, spec, flags, width, precision, argument }) =>
    [letter, spec, flags, width, precision, argument].join('/');

  test.each([
    [{ conversions: { N } }, '(%10.2N, %10.2N)', [12345678.9, 87654.32], '(12,345,678.90,  87,654.32)'],
    [{ group: 'always' }, '%d %.1f %x %g', [1234, 1234, 4096, 1234], '1,234 1,234.0 1000 1234'],
    [{ locale: 'fa' }, "%'d %03d %x", [1234, 5, 17], '۱٬۲۳۴ ۰۰۵ 11'],
    [{ conversions: { p: 'pi' } }, '%-4p|%d', [1], 'pi  |1'],
    [{ conversions: { l: () => 'L', v: () => 'V' } }, '%ld %vd %hd', [0, 0, 3], 'Ld Vd 3'],
    [{ conversions: { '*': (_, d) => d.letter, k: 'K' } }, '%d%h%k%%', [0, 0], 'dhK%'],
    [{ conversions: { q: describeDirective } }, '%-3.2{x}q', [{ x: 1 }], 'q/-3.2{x}/-/3/2/x'],
    [{ conversions: { q: (value, _, args) => `${value}:${args.length}` } }, '%*q|', [-6, null], 'null:2|'],
    [{ input: 'none', conversions: { a: 'A', b: () => 'B' } }, '%a%b', [], 'AB'],
    [{ input: 'single', conversions: { f: (v, d) => v + d.argument } }, '%{%Y}f %s %d', [5], '5%Y 5 5'],
    [{ strict: true }, '%2$s %1$*3$s', ['a', 'b', 2], 'b  a'],
  ])('%j formats %j', (options, format, args, want) => {
    expect(createSprintf(options)(format, ...args)).toBe(want);
  });

  test.each([
    [{ strict: true }, '%2$s', ['a', 'b'], 'extra-value'],
    [{ input: 'none' }, 'text', [1], 'extra-value'],
    [{ input: 'single' }, '%s', [1, 2], 'extra-value'],
    [{ input: 'single' }, '%s', [], 'missing-value'],
    [{ conversions: { N } }, '%N', [], 'missing-value'],
    [{ conversions: { p: 'pi' } }, '%99999p', [], 'limit'],
  ])('%j refuses %j with %j', (options, format, args, code) => {
    expect(() => createSprintf(options)(format, ...args)).toThrow(failure(code, format));
  });

  test.each([
    { conversions: { N: 5 } },
    { conversions: { ab: 'x' } },
    { input: 'x' },
    { group: true },
    { locale: '?' },
  ])('refuses %j at creation', (options) => {
    expect(() => createSprintf(options)).toThrow(failure('bad-format'));
  });

  test('leaves other formatters as they are', () => {
    const [one, two] = ['1', '2'].map((N) => createSprintf({ conversions: { N } }));
    expect(one('%N') + two('%N')).toBe('12');
    expect(() => sprintf('%N', 1)).toThrow(failure('bad-format'));
  });
});
