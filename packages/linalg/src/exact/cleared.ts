import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'

/** Fractions as integers over one denominator. */
export const cleared = (values: ReadonlyArray<F.Operand>): readonly [bigint[], bigint] => {
  if (values.every((x) => typeof x === 'bigint')) return [[...values], 1n]
  const denominator = F.commonDenominator(values)
  return [values.map(lift).map((x) => x.numerator * (denominator / x.denominator)), denominator]
}
