/** Numbers as they are written in decimal, so that rounding 2.675 or reading a long int does not go through binary. */

/** `digits` × 10 ^ `exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

export function parseDecimal(text: string): Decimal | undefined {
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", exponent = 0] = parts;
  return { digits: BigInt(sign + whole + fraction), exponent: Number(exponent) - fraction.length };
}

interface Cut {
  readonly negative: boolean;
  /** Whether the last digit that stays is odd. */
  readonly odd: boolean;
  /** Whether what is cut off is less than (-1), just (0) or more than (1) a half. It is never nothing. */
  readonly rest: number;
}

/** Whether each mode moves away from zero. */
const MOVES_AWAY = {
  UP: () => true,
  DOWN: () => false,
  CEILING: ({ negative }) => !negative,
  FLOOR: ({ negative }) => negative,
  HALF_UP: ({ rest }) => rest >= 0,
  HALF_DOWN: ({ rest }) => rest > 0,
  HALF_EVEN: ({ rest, odd }) => rest > 0 || (rest === 0 && odd),
} satisfies Record<string, (cut: Cut) => boolean>;

type RoundingMode = keyof typeof MOVES_AWAY;
export const ROUNDING_MODES = Object.keys(MOVES_AWAY) as readonly RoundingMode[];

/** With no more than `places` digits after the point. Fewer than none round to tens, hundreds and so on. */
export function roundDecimal(decimal: Decimal, places: number, mode: RoundingMode): Decimal {
  const excess = -decimal.exponent - places;
  if (excess <= 0) return decimal;
  const negative = decimal.digits < 0n;
  const size = negative ? -decimal.digits : decimal.digits;
  // Once all digits are cut off, cutting further changes nothing.
  const unit = 10n ** BigInt(Math.min(excess, String(size).length + 1));
  const [kept, lost] = [size / unit, size % unit];
  const cut = { negative, odd: kept % 2n === 1n, rest: Math.sign(Number(2n * lost - unit)) };
  const rounded = lost > 0n && MOVES_AWAY[mode](cut) ? kept + 1n : kept;
  return { digits: negative ? -rounded : rounded, exponent: -places };
}
