import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/linalg/complex'
import * as Exact from '@exact-ts/linalg/exact'
import * as R from '@exact-ts/linalg/real'
import fc from 'fast-check'
import { forAll, value } from '../../tooling/test/support.js'

const TINY = 2 ** -400
const track = (body) => B.track(B.binary64, body)

describe.each([
  ['real', R],
  ['complex', C],
])('over %s entries', (_, M) => {
  const of = (rows) => value(M.fromNumbers(rows))
  const ones = of([[1], [1]])
  const nearlyOne = of([
    [1, TINY],
    [TINY, 1],
  ])
  const diagonal = of([
    [4, 0],
    [0, 16],
  ])
  const OF_ONE = `inverse determinant lu qr qrReduced cholesky schur eig eigh svd svdReduced
    singularValues normTwo normFrobenius`.split(/\s+/)
  const calls = [
    ...OF_ONE.map((name) => [name, M[name]]),
    ...['solve', 'qrSolve', 'choleskySolve'].map((name) => [name, (m, c) => M[name](m, ones, c)]),
    ['pow', (m, c) => M.pow(m, 2, c)],
    ['a negative pow', (m, c) => M.pow(m, -1, c)],
  ]

  // Each true result has a part of relative size TINY or its square, far below the guard bits.
  test.each(calls)('%s raises inexact for bits that it drops, and keeps its value', (_, call) => {
    const { flags, value } = track((c) => call(nearlyOne, c))
    expect([flags.inexact, value]).toEqual([true, call(nearlyOne, B.binary64)])
  })

  test.each(calls.filter(([name]) => name !== 'normFrobenius'))(
    '%s raises nothing where every step is exact',
    (_, call) => expect(track((c) => call(diagonal, c)).flags.inexact).toBe(false),
  )

  test('a triangular solution, a defective eigenvector and a lopsided matrix are inexact', () =>
    expect(
      [
        (c) =>
          M.solveUpper(
            of([
              [1, TINY],
              [0, 1],
            ]),
            ones,
            c,
          ),
        (c) =>
          M.eig(
            of([
              [1, TINY],
              [0, 1],
            ]),
            c,
          ),
        (c) =>
          M.cholesky(
            of([
              [1, TINY],
              [0, 1],
            ]),
            c,
          ),
      ].map((body) => track(body).flags.inexact),
    ).toEqual([true, true, true]))
})

test('an entry that is longer than the guard bits is inexact', () => {
  const long = R.diagonal([value(B.addExact(B.one, B.fromNumber(TINY)))])
  for (const name of ['determinant', 'normOne', 'normInfinity', 'hessenberg'])
    expect(B.trap(B.binary64, ['inexact'], (c) => R[name](long, c)).left._tag).toBe('Inexact')
})

test('a determinant or an inverse without the flag is the one over fractions', () => {
  const entry = fc.constantFrom(0, 1, -1, 2, 3, 0.5, 2 ** -60, 2 ** -130, TINY, 2 ** 70)
  const toExact = (x) => value(B.toFraction(x))
  forAll(fc.array(entry, { minLength: 9, maxLength: 9 }), (entries) => {
    const m = R.makeBy(3, 3, (i, j) => B.fromNumber(entries[3 * i + j]))
    const [determinant, inverse] = [R.determinant, R.inverse].map((f) => track((c) => f(m, c)))
    const exact = R.map(m, toExact)
    expect(
      determinant.flags.inexact ||
        F.equals(toExact(value(determinant.value)), value(Exact.determinant(exact))),
    ).toBe(true)
    if (!inverse.flags.inexact && inverse.value._tag === 'Right')
      expect(R.map(inverse.value.right, toExact)).toEqual(value(Exact.inverse(exact)))
  })
})
