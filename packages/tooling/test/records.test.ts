import { Stream } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'

test.each([
  ['a fraction', F.add(1n, 2n), ['numerator', 'denominator']],
  ['a mixed number', F.toMixed(3n), ['sign', 'whole', 'numerator', 'denominator']],
  ['a decimal', D.mul(2n, 3n), ['coefficient', 'exponent']],
  ['a Right', F.div(1n, 2n), ['_tag', 'right']],
  ['a Some', Stream.head([1]), ['_tag', 'value']],
  ['an iterator result', Stream.map([1], String)[Symbol.iterator]().next(), ['value', 'done']],
  ['an IEEE decimal', G.fromInteger(5n), expect.arrayContaining(['coefficient'])],
  ['a float', B.fromNumber(0.1), expect.arrayContaining(['exponent'])],
  ['a real', R.add(R.pi, 1n), expect.arrayContaining(['_tag'])],
])('%s is a plain record, though a constructor made it', (_, record, keys) => {
  expect(Object.getPrototypeOf(record)).toBe(Object.prototype)
  expect(record.constructor).toBe(Object)
  expect(Reflect.ownKeys(record)).toEqual(keys)
  expect(structuredClone(record)).toEqual(record)
})
