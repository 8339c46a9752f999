import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as C from '@exact-ts/linalg/complex'
import * as R from '@exact-ts/linalg/real'
import { fault, randomBits, value } from '../../tooling/test/support.js'

const WIDE = B.context({ precision: 400 })
const next = randomBits()
const random = () => B.fromNumber((Number(next(30)) - 3 * 2 ** 28) / 2 ** 27)
const twoTo = (k) => B.ldexp(B.one, k, WIDE)

test.each([
  ['real', R, random],
  ['complex', C, () => Z.make(random(), random())],
])('a %s product through a narrow matrix has its rank', (_, L, entry) => {
  for (const rank of [0, 1, 5, 11, 12]) {
    const m = value(L.mul(L.makeBy(15, rank, entry), L.makeBy(rank, 12, entry), WIDE))
    expect([m, L.transpose(m)].map((each) => value(L.rank(each)))).toEqual([rank, rank])
  }
})

test('the rank is that of the entries as they are stored', () =>
  expect(
    [
      [
        [0.1, 0.2],
        [0.3, 0.1 * 6],
      ],
      [
        [0.1, 0.2],
        [0.3, 0.6],
      ],
      [[2097143]],
      [],
    ].map((rows) => value(R.rank(value(R.fromNumbers(rows))))),
  ).toEqual([2, 1, 1, 0]))

test('vast exponents do not hide the rank', () => {
  const power = (i, j) => twoTo(1e9 * Math.min(i, 2) * j)
  expect(value(R.rank(R.makeBy(4, 4, power)))).toBe(3)
  expect(fault(R.rank(R.diagonal([B.nan])))).toBe('OutOfDomain')
})
