import { randomBits } from '../../tooling/test/support.js'
import { multiplierBy } from '../src/integers/packing.js'

const next = randomBits()

test.each([3, 200, 5000, 40_000])('a packed product of %d bits is the plain one', (bits) => {
  const signed = () => next(bits + 2) - (3n << BigInt(bits))
  const matrix = Array.from({ length: 11 }, () => Array.from({ length: 4 }, signed))
  const xs = [7n, -8n, 0n, -1n]
  expect(multiplierBy(matrix, bits + 5)(xs)).toEqual(
    matrix.map((row) => row.reduce((total, a, j) => total + a * xs[j], 0n)),
  )
})
