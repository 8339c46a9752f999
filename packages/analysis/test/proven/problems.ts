import * as B from '@exact-ts/float'
import { parseReal, parseRealWith } from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import { value } from '../../../tooling/test/support.js'

export const real = (text) => value(parseReal(String(text)))

export const formula = (text) => (x) => value(parseRealWith(text, { variables: { x } }))

export const over = (low, high, context = B.binary64) => ({
  low: real(low),
  high: real(high),
  context,
})

export const hundredDigits = B.context({ precision: B.digitsToBits(100) })

/** The enclosure holds the value of a closed form, and is at most two units in the last place wide. */
export const expectSharp = ({ low, high }, truth, context = B.binary64) => {
  expect(value(R.compare(R.fromFloat(low), real(truth)))).toBeLessThanOrEqual(0)
  expect(value(R.compare(R.fromFloat(high), real(truth)))).toBeGreaterThanOrEqual(0)
  expect([low, high].map((end) => B.round(end, context))).toEqual([low, high])
  expect(B.lte(high, B.nextUp(B.nextUp(low, context), context))).toBe(true)
}

export const refusal = (answer) =>
  answer._tag === 'Left' ? `${answer.left._tag}: ${answer.left.message}` : 'Right'
