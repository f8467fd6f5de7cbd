import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { sprintf } from 'sayf';
import { describe, expect, test } from 'vitest';
import { lacksProgram } from '../support/needs.js';

// Doubles travel as their eight bytes, so that no decimal spelling stands between the two sides.
const PERL = `use JSON::PP; no warnings; my $json = JSON::PP->new->ascii;
  my $cases = $json->decode(do { local $/; <STDIN> });
  print $json->encode([map { my ($format, @args) = @$_;
    sprintf($format, map { ref $_ ? unpack('d>', pack('H*', $_->[0])) : $_ } @args) } @$cases]);`;

function encode(value) {
  if (typeof value !== 'number') return value;
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return [bytes.toString('hex')];
}

function expectSameAsPerl(arbitrary, numRuns) {
  const cases = fc.sample(arbitrary, { seed: 7, numRuns });
  const input = JSON.stringify(cases.map((row) => row.map(encode))).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const wanted = JSON.parse(execFileSync('perl', ['-e', PERL], { input, encoding: 'utf8', maxBuffer: 2 ** 26 }));
  const differences = cases
    .map((row, index) => ({ row, ours: sprintf(...row), perl: wanted[index] }))
    .filter(({ ours, perl }) => ours !== perl);
  expect(differences.slice(0, 10)).toEqual([]);
}

const flags = fc.shuffledSubarray([...'-+ 0#']).map((chosen) => chosen.join(''));
const width = fc.constantFrom('', '', '1', '4', '9', '26');
const precision = fc.constantFrom('', '', '.', '.0', '.1', '.2', '.3', '.8', '.17', '.40');
const directive = (letters, vector = '') =>
  fc
    .tuple(flags, width, precision, fc.constantFrom(...letters))
    .map(([chosen, ...rest]) => `%${chosen}${vector}${rest.join('')}`);

const ties = fc
  .tuple(fc.integer({ min: -99999, max: 99999 }), fc.constantFrom(2, 8, 10, 200, 1000))
  .map(([a, b]) => a / b);
const edges = fc.constantFrom(
  0,
  -0,
  1e23,
  9.5,
  999999.5,
  0.00009999995,
  5e-324,
  Number.MAX_VALUE,
  Infinity,
  -Infinity,
  NaN,
);

describe.skipIf(lacksProgram('perl'))('sprintf prints what Perl prints', () => {
  test('whole numbers', () => {
    const value = fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -300, max: 300 }), ties);
    expectSameAsPerl(fc.tuple(directive([...'diuxXobB', 'ld', 'llu']), value), 8000);
  });

  test('floating point', () => {
    // Under %#g, glibc drops zeros when rounding reaches the next power of ten. The C standard keeps them, and so do we.
    const format = directive('fFeEgG').filter((text) => !/#.*g/i.test(text));
    expectSameAsPerl(fc.tuple(format, fc.oneof(fc.double(), ties, edges)), 12000);
  });

  test('infinity as a whole number', () => {
    expectSameAsPerl(fc.tuple(directive('dux'), fc.constantFrom(Infinity, -Infinity, NaN)), 300);
  });

  test('text, characters and vectors', () => {
    const text = fc.constantFrom('', 'a', 'naïve', '😀é😀', '1.22.333', 'long enough to be cut');
    expectSameAsPerl(fc.tuple(directive('s'), text), 1000);
    expectSameAsPerl(fc.tuple(directive('c'), fc.constantFrom(65, 126)), 500);
    // Perl pads and cuts a wide %c by its bytes, so those go bare.
    expectSameAsPerl(fc.tuple(fc.constant('%c'), fc.constantFrom(233, 0x20ac, 0x1f600)), 10);
    expectSameAsPerl(fc.tuple(directive('dxob', 'v'), text), 1500);
  });

  test('stars and numbered arguments', () => {
    const field = fc.constantFrom(...'%d %2$d %*d %*2$d %-*d %.*f %*.*f %3$*1$d %1$.*2$f %% %s %*vd %*3$vd'.split(' '));
    const format = fc.array(field, { maxLength: 3 }).map((fields) => fields.join('|'));
    const args = fc.array(fc.integer({ min: -9, max: 12 }), { minLength: 9, maxLength: 9 });
    expectSameAsPerl(
      fc.tuple(format, args).map(([text, values]) => [text, ...values]),
      2000,
    );
  });
});
