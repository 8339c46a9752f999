import * as B from '@exact-ts/float'
import fc from 'fast-check'
import { agrees } from './mpfr.js'

const EDGES = [NaN, -Infinity, -2, -1, -5e-324, -0, 0, 5e-324, 1, 2, Infinity]
const PAIRS = EDGES.flatMap((a) => EDGES.map((b) => [a, b]))
const forAllPairs = (check) => {
  for (const [a, b] of PAIRS) check(a, b)
  fc.assert(fc.property(fc.double(), fc.double(), check))
}

test.each([
  ['min', B.minimumNumber],
  ['max', B.maximumNumber],
])("MPFR's %s, which ignores a NaN", (name, choose) =>
  forAllPairs((a, b) => {
    agrees(name, (x, y) => choose(x, y), [a, b].map(B.fromNumber), B.context({ precision: 53 }))
  }),
)

test.each([
  ['least', B.minimumMagnitudeNumber, Math.min],
  ['greatest', B.maximumMagnitudeNumber, Math.max],
])('the number of %s magnitude', (_, choose, pick) =>
  forAllPairs((a, b) => {
    const numbers = [a, b].filter((n) => !Number.isNaN(n))
    const size = pick(...numbers.map(Math.abs))
    const expected =
      numbers.length === 0 ? NaN : pick(...numbers.filter((n) => Math.abs(n) === size))
    expect(B.toNumber(choose(B.fromNumber(a), B.fromNumber(b)))).toBe(expected)
  }),
)

test.each(['minimumNumber', 'maximumNumber', 'minimumMagnitudeNumber', 'maximumMagnitudeNumber'])(
  '%s ignores a signalling NaN, and makes it quiet if there is no number',
  (name) => {
    const signalling = B.signallingNaN(7).right
    expect([B[name](signalling, B.one), B[name](B.one, signalling)]).toEqual([B.one, B.one])
    expect(B[name](B.nan, signalling)).toEqual(B.quietNaN(7).right)
    expect(() => B[name](B.nan, 1)).toThrow(TypeError)
  },
)
