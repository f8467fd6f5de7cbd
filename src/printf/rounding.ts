// C's digits: the exact binary value, rounded half to even. `toFixed` differs on ties and stops at 1e21.

const POWERS_OF_TEN: number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** The digits of `size` × 10^`decimals`, rounded to a whole number. `size` is finite and not negative. */
export function scaledDigits(size: number | bigint, decimals: number): string {
  let mantissa = size;
  let divisor = 1n;
  if (typeof mantissa === 'number') {
    const product = mantissa * (POWERS_OF_TEN[decimals] as number);
    const nearest = Math.round(product);
    // Below 1e13 the product is off by less than 0.01, so only what is near a tie needs exact arithmetic.
    if (product < 1e13 && Math.abs(product - nearest) < 0.49) return `${nearest}`;
    for (; mantissa % 1; mantissa *= 2) divisor *= 2n;
  }
  const power = 10n ** BigInt(Math.abs(decimals));
  let dividend = BigInt(mantissa);
  if (decimals < 0) divisor *= power;
  else dividend *= power;
  const quotient = dividend / divisor;
  return `${(dividend % divisor) * 2n + (quotient & 1n) > divisor ? quotient + 1n : quotient}`;
}

/** The first `count` significant digits of `size`, and the power of ten of the first. */
export function significantDigits(size: number | bigint, count: number): [digits: string, exponent: number] {
  const exponent = typeof size === 'number' ? Number(size.toExponential(99).split('e')[1]) : `${size}`.length - 1;
  const digits = scaledDigits(size, count - 1 - exponent).padEnd(count, '0');
  return [digits.slice(0, count), exponent + digits.length - count];
}
