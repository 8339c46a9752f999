import { finish } from '../../src/internal/Steps.js'
import { genusPolynomial } from '../../src/proof/curve/classPolynomial.js'
import { stepFor } from '../../src/proof/curve/stepFor.js'
import { power, squareRoot } from '../../src/proof/Field.js'
import { candidateSource } from '../../src/proof/search/candidates.js'
import { discriminantsOf } from '../../src/proof/search/discriminants.js'
import { verify } from '../../src/proof/verify.js'
import { bigUpTo, value } from '../../../tooling/test/support.js'

const discriminants = finish(discriminantsOf(0))
const polynomialOf = (d) => finish(genusPolynomial(discriminants.find(({ value }) => value === d)))

test('the known fields have one class, or one class in each genus', () => {
  const easiest = discriminants.filter(({ degree }) => degree === 1)
  expect(easiest).toHaveLength(65)
  expect(
    easiest
      .flatMap(({ value, factors }) => (factors.length === 1 ? [-value] : []))
      .sort((x, y) => x - y),
  ).toEqual([3, 4, 7, 8, 11, 19, 43, 67, 163])
})

test('class polynomials are the published ones', () => {
  const doubled = (...coefficients) => [
    { factors: [], coefficients: coefficients.map((c) => 2n * c) },
  ]
  expect(polynomialOf(-163)).toEqual(doubled(640320n ** 3n, 1n))
  expect(polynomialOf(-23)).toEqual(doubled(12771880859375n, -5151296875n, 3491750n, 1n))
  // j((1 + √-15) / 2) = -(191025 + 85995 √5) / 2
  expect(polynomialOf(-15)).toEqual([
    { factors: [], coefficients: [2n * 191025n, 4n] },
    { factors: [5], coefficients: [2n * 85995n, 0n] },
  ])
})

test.each([1019n, 1021n, 1031n, 1033n, 65537n])('square roots modulo %s', (p) => {
  for (const x of bigUpTo(1, 30)) expect([x, p - x]).toContain(finish(squareRoot(x * x - p, p)))
})

test("a power that pauses obeys Fermat's theorem", () => {
  const p = 2n ** 2203n - 1n
  expect(finish(power(3n, p, p))).toBe(3n)
})

test('every kind of discriminant gives a step that holds', () => {
  const seen = new Set()
  // The second is no square modulo any odd prime up to 47, so its orders are scarce.
  for (const n of [
    2n ** 64n + 13n,
    20101252562910589787n,
    2n ** 64n + 81n,
    2n ** 64n + 141n,
    2n ** 64n + 393n,
  ]) {
    const next = candidateSource(n, 1)
    for (let candidate; (candidate = finish(next()));) {
      const { value: d, degree, factors } = candidate.discriminant
      const kind =
        d >= -4 ? `${d}, trace ${candidate.trace}` : `degree ${degree} of ${factors.length}`
      if (seen.has(kind)) continue
      seen.add(kind)
      expect(value(verify({ prime: n, steps: [finish(stepFor(n, candidate))] }))).toBe(n)
    }
  }
  for (const kind of ['-3, ', '-4, ', 'degree 1 of 4', 'degree 7 of 1', 'degree 10 of 3'])
    expect([...seen]).toContainEqual(expect.stringContaining(kind))
})
