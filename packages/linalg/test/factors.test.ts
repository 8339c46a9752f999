import { roundingModes } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/linalg/complex'
import * as R from '@exact-ts/linalg/real'
import fc from 'fast-check'
import { fault, value } from '../../tooling/test/support.js'
import { FAMILIES } from './families.js'

const WIDE = B.context({ precision: 5000 })
const n = B.fromNumber
const inMode = (k, precision = 53) =>
  B.context({ precision, rounding: roundingModes[k % roundingModes.length] })
const track = (context, body) => {
  const { value, flags } = B.track(context, body)
  return { value, inexact: flags.inexact }
}
const floats = ({ entries }) => entries.flatMap((z) => (z.re ? [z.re, z.im] : [z, B.zero]))

// The oracle is the textbook elimination, on pairs of fractions.
const ZERO = [F.zero, F.zero]
const pairs = (m) =>
  R.toRows(m).map((row) =>
    row.map((z) => floats({ entries: [z] }).map((x) => value(B.toFraction(x)))),
  )
const times = ([a, b], [c, d]) => [F.sub(F.mul(a, c), F.mul(b, d)), F.add(F.mul(a, d), F.mul(b, c))]
const conjugate = ([a, b]) => [a, F.negate(b)]
const normOf = (z) => times(z, conjugate(z))[0]
const eliminated = (rows) => {
  for (const [k, top] of rows.entries())
    for (const row of rows.slice(k + 1)) {
      if (k >= top.length || F.isZero(normOf(row[k]))) continue
      row[k] = times(row[k], conjugate(top[k])).map((x) => value(F.div(x, normOf(top[k]))))
      for (let j = k + 1; j < row.length; j++)
        row[j] = times(row[k], top[j]).map((x, part) => F.sub(row[j][part], x))
    }
  return rows
}

const checkLu = (L, m, context) => {
  const { value: found, inexact } = track(context, (c) => value(L.lu(m, c)))
  for (const { lower, upper, permutation } of [found, value(L.lu(m, context))]) {
    const rows = eliminated(permutation.map((i) => pairs(m)[i]))
    const exact = [
      R.map(lower, (_, i, j) => (i > j ? rows[i][j] : i === j ? [F.one, F.zero] : ZERO)),
      R.map(upper, (_, i, j) => (i > j ? ZERO : rows[i][j])),
    ].flatMap(({ entries }) => entries.flat())
    expect({ value: [lower, upper].flatMap(floats), inexact }).toEqual(
      track(context, (c) => exact.map((x) => B.fromFraction(x, c))),
    )
    expect(floats(lower).every((x) => B.lte(B.abs(x), B.one))).toBe(true)
  }
}

const checkCholesky = (L, m, context) => {
  const rows = eliminated(pairs(m))
  const roots = R.map(m, (_, i, j) =>
    (i < j ? ZERO : i === j ? [F.one, F.zero] : rows[i][j]).map((x) => {
      const root = B.sqrt(B.fromFraction(F.mul(F.mul(x, x), rows[j][j][0]), WIDE), WIDE)
      return F.compare(x, 0n) < 0 ? B.negate(root) : root
    }),
  ).entries.flat()
  const expected = track(context, (c) => roots.map((x) => B.round(x, c)))
  const call = (c) => floats(value(L.cholesky(m, c)))
  expect([track(context, call), call(context)]).toEqual([expected, expected.value])
}

const checkNorms = (L, m, context) => {
  const rootOf = (x) => B.sqrt(B.fromFraction(x, WIDE), WIDE)
  const squares = pairs(m).map((row) => row.map(normOf))
  const largest = squares.map((row) => B.sum(row.map(rootOf), WIDE)).reduce((x, y) => B.max(x, y))
  for (const [call, expected] of [
    [(c) => L.normInfinity(m, c), largest],
    [(c) => L.normOne(L.transpose(m), c), largest],
    [(c) => L.normFrobenius(m, c), rootOf(F.sum(squares.flat()))],
  ])
    expect(track(context, call)).toEqual(track(context, (c) => B.round(expected, c)))
}

/** m·m* with its diagonal grown by a part in 2^30, so that no pivot is lost. */
const definite = (L, m) => {
  const gram = value(L.mul(m, L.conjugateTranspose(m), WIDE))
  const grown = (x) => B.mul(B.isZero(x) ? B.one : x, n(1 + 2 ** -30), WIDE)
  return R.map(gram, (x, i, j) => (i !== j ? x : x.re ? Z.fromReal(grown(x.re)) : grown(x)))
}

test.each(Object.entries(FAMILIES).map((family, k) => [...family, k]))(
  'the triangular factors and the norms of a %s matrix are correctly rounded',
  (_, [size, entry], k) => {
    const side = Math.min(size, 5)
    const real = R.makeBy(side, side, (i, j) => n(entry(i, j)))
    const complex = C.makeBy(3, 3, (i, j) => Z.make(n(entry(i, j)), n(entry(j, i) / (j + 3))))
    for (const [L, m] of [
      [R, real],
      [C, complex],
    ]) {
      checkLu(L, m, inMode(k))
      checkCholesky(L, definite(L, m), inMode(k))
      checkNorms(L, m, inMode(k))
    }
  },
)

test('so are those of matrices rich in zeros and ties, of any shape', () => {
  const entry = fc.constantFrom(0, 0, 1, -1, 2, 3, 4, 1 + 2 ** -11, 2 ** -11, 2 ** -300, 1e60)
  const [entries, side] = [
    fc.array(entry, { minLength: 18, maxLength: 18 }),
    fc.constantFrom(1, 2, 3, 3),
  ]
  const property = fc.property(
    fc.tuple(entries, side, side, fc.boolean(), fc.nat(10)),
    ([xs, rows, columns, isReal, k]) => {
      const L = isReal ? R : C
      const m = L.makeBy(rows, columns, (i, j) =>
        isReal ? n(xs[3 * i + j]) : Z.make(n(xs[3 * i + j]), n(xs[9 + 3 * i + j])),
      )
      checkLu(L, m, inMode(k, 11))
      checkCholesky(L, definite(L, m), inMode(k, 40))
      checkNorms(L, m, inMode(k, 11))
    },
  )
  fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 4 })
})

test('vast exponents take no long arithmetic', () => {
  const [tiny, up] = [B.ldexp(B.one, -1e9, WIDE), B.context({ precision: 53, rounding: 'ceil' })]
  const m = R.makeBy(2, 2, (i, j) => (i === j ? B.one : tiny))
  expect(value(R.lu(m, up)).upper.entries).toEqual([B.one, tiny, B.zero, B.one])
  expect(value(R.cholesky(m, up)).entries).toEqual([B.one, B.zero, tiny, B.one])
  for (const shift of [-1e9, -3e15]) {
    const z = C.diagonal([Z.make(B.one, B.ldexp(B.one, shift, WIDE))])
    expect([C.normOne(z, up), C.normFrobenius(z, up)]).toEqual(Array(2).fill(n(1 + 2 ** -52)))
  }
})

test('a norm is NaN, or else infinite, where an entry is', () =>
  expect(
    [[1, -Infinity], [Infinity, NaN], []].map((row) =>
      [R.normOne, R.normFrobenius].map((norm) =>
        B.toNumber(norm(value(R.fromNumbers([row])), B.binary64)),
      ),
    ),
  ).toEqual([Infinity, NaN, 0].map((x) => [x, x])))

test('cholesky refuses a pivot that is zero, negative or lost in the last bits', () => {
  const withCorner = (corner) => R.makeBy(2, 2, (i, j) => (i + j === 2 ? corner : n(3)))
  const near = [2 ** -60, -(2 ** -600), 0, 2 ** -50].map((x) => B.add(n(3), n(x), WIDE))
  expect(near.map((x) => fault(R.cholesky(withCorner(x), B.binary64)))).toEqual([
    ...Array(3).fill('NotPositiveDefinite'),
    'Right',
  ])
})
