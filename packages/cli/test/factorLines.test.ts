import { factorsByTrial } from '../../primes/test/oracle.js'
import { upTo } from '../../tooling/test/support.js'
import { plainFactorLines } from '../src/factorLines.js'

const lines = (text, hasExponents = false) => plainFactorLines(text, hasExponents)?.toString()

test('the lines are those of trial division, at every length', () => {
  const numbers = [
    ...upTo(0, 10_100),
    ...upTo(3, 12).flatMap((digits) => upTo(-9, 9).map((step) => Number(`1e${digits}`) + step)),
    ...upTo(1, 52).map((bits) => 2 ** bits),
    1e15,
    1021 * 1021,
    1019 * 1021 * 1031,
    2 ** 32 - 1,
    3 ** 20,
    9_007_199_254_739_999,
    2 ** 53 - 1,
  ]
  expect(lines(`${numbers.join(' \t\n')}\n`)).toBe(
    numbers.map((n) => `${[`${n}:`, ...factorsByTrial(n)].join(' ')}\n`).join(''),
  )
})

test('a repeated prime is a power, if asked', () =>
  expect(lines('007 1024 360 1\n', true)).toBe('7: 7\n1024: 2^10\n360: 2^3 3^2 5\n1:\n'))

test.each(['9007199254740992', '9007199254740993', '9'.repeat(400), '-1', '1.5', '2^3', '٣'])(
  '%s is left to the general reader',
  (word) => expect(lines(`6 ${word} 7\n`)).toBeUndefined(),
)
