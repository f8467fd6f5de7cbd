// C's digits: the exact binary value, rounded half to even. `toFixed` differs on ties and stops at 1e21.

/** The digits of `size` × 10^`decimals`, rounded to a whole number. `size` is finite and not negative. */
export const scaledDigits = (size: number | bigint, decimals: number): string => {
  let mantissa = size;
  let divisor = 10n ** BigInt(Math.max(-decimals, 0));
  for (; Number(mantissa) % 1; divisor *= 2n) (mantissa as number) *= 2;
  const dividend = BigInt(mantissa) * 10n ** BigInt(Math.max(decimals, 0));
  const quotient = dividend / divisor;
  return `${(dividend % divisor) * 2n + (quotient % 2n) > divisor ? quotient + 1n : quotient}`;
};

// Enough places to reach the digits of the smallest double, and to pass any run of nines in one.
const ALL_PLACES = 400;

/** The first `count` significant digits of `size`, and the power of ten of the first. */
export const significantDigits = (size: number | bigint, count: number): [digits: string, exponent: number] => {
  const exponent = size ? scaledDigits(size, ALL_PLACES).length - ALL_PLACES - 1 : 0;
  const digits = scaledDigits(size, count - 1 - exponent).padStart(count, '0');
  return [digits.slice(0, count), exponent + digits.length - count];
};
