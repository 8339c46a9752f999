import * as F from '@exact-ts/fraction'
import * as M from '@exact-ts/linalg/exact'
import { fault, randomBits, value } from '../../tooling/test/support.js'
import { solveByLifting } from '../src/integers/lifting.js'
import { PRIME, factorResidues, residueOf } from '../src/integers/residues.js'

const next = randomBits()
const signed = (bits) => next(bits + 2) - (3n << BigInt(bits))
const random = (rows, columns, bits) => M.makeBy(rows, columns, () => signed(bits))
const dot = (xs, ys) => xs.reduce((total, x, k) => total + x * ys[k], 0n)

test.each([1, 19, 20, 21, 22, 41, 42, 52, 53, 63, 300])(
  'lifting solves systems of %d bits',
  (bits) => {
    for (const n of [1, 2, 7]) {
      const rows = M.toRows(random(n, n, bits))
      const factors = factorResidues(rows.map((row) => row.map(residueOf)))
      if (factors.pivots.length < n) continue
      const sides = [1, 500, bits].map((length) => rows.map(() => signed(length)))
      sides.push(
        rows.map(() => 0n),
        rows.map((row) => row[0]),
      )
      solveByLifting(rows, factors, sides).forEach(({ numerators, denominator }, k) => {
        expect(denominator).not.toBe(0n)
        expect(rows.map((row) => dot(row, numerators))).toEqual(
          sides[k].map((b) => b * denominator),
        )
      })
    }
  },
)

test('a large inverse multiplies back to the identity', () => {
  const hilbert = M.makeBy(24, 24, (i, j) => F.unsafeMake(1, i + j + 1))
  for (const m of [hilbert, random(24, 24, 30)])
    expect(value(M.mul(m, value(M.inverse(m))))).toEqual(M.identity(24))
})

test('a product through a narrow matrix has its rank, and no solution', () => {
  for (const rank of [0, 1, 12, 29]) {
    const m = value(M.mul(random(30, rank, 20), random(rank, 30, 20)))
    expect([M.rank(m), M.rank(value(M.joinBeside(m, m)))]).toEqual([rank, rank])
    expect(fault(M.solve(m, M.ones(30, 1)))).toBe('Singular')
  }
})

test('a determinant that the prime divides is not taken for zero', () => {
  const m = M.map(random(30, 30, 8), (x, i) => (i < 2 ? x * BigInt(PRIME) : x))
  expect(M.rank(m)).toBe(30)
  expect(value(M.mul(m, value(M.solve(m, M.ones(30, 1)))))).toEqual(M.ones(30, 1))
})
