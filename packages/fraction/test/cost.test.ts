import * as F from '@exact-ts/fraction'
import { binomialCost, factorsCost, operationCost } from '@exact-ts/fraction/internal'

// The estimates decide which expressions are refused as too much work. Their constants are tuning,
// so these tests hold only what any estimate must: which of two computations is the dearer.

const long = (bits) => (1n << BigInt(bits)) + 1n
const q = (numerator, denominator = 1n) => ({ numerator, denominator })
const [SHORT, LONG] = [long(100), long(1_000_000)]

const increases = (costs) => {
  expect(costs[0]).toBeGreaterThan(0)
  costs.slice(1).forEach((cost, i) => expect(cost).toBeGreaterThan(costs[i]))
}

test.each([...'+-*/'])('%s costs more as any part grows, in either order', (operator) => {
  for (const grown of [0, 1, 2, 3])
    increases(
      [SHORT, long(10_000), LONG].map((n) => {
        const [a, b, c, d] = [SHORT, SHORT, SHORT, SHORT].with(grown, n)
        const cost = operationCost(operator, q(a, b), q(c, d))
        expect(operationCost(operator, q(c, d), q(a, b)) / cost).toBeCloseTo(1)
        return cost
      }),
    )
})

test('a difference costs what a sum does, and a quotient what the product by the inverse does', () => {
  const [x, y] = [q(LONG, SHORT), q(long(5000), long(70))]
  expect(operationCost('-', x, y)).toBe(operationCost('+', x, y))
  expect(operationCost('/', x, y)).toBe(operationCost('*', x, q(y.denominator, y.numerator)))
})

test('long integers cost least to add, and most to divide, which needs a gcd', () =>
  increases([...'+*/'].map((operator) => operationCost(operator, q(LONG), q(LONG)))))

test('a power costs by the size of its result, and a root by that of its base too', () => {
  const power = (x, n, d) => operationCost('^', x, q(n, d))
  increases([10n, 1000n, 10n ** 6n].map((n) => power(q(3n), n)))
  increases([q(3n), q(3n, 2n), q(3n, 1001n)].map((x) => power(x, 1000n)))
  expect(power(q(3n), -1000n)).toBe(power(q(3n), 1000n))
  increases([power(q(LONG), 1n), power(q(LONG), 1n, 2n)])
  increases([power(q(3n), 10n ** 6n + 1n, 1000n), power(q(3n), 10n ** 6n)])
  increases([power(F.one, SHORT, SHORT + 1n), power(F.one, LONG, LONG + 1n)])
})

test('a product of factors costs more for more of them, and for longer ones', () =>
  increases([factorsCost(10n, 8), factorsCost(1000n, 8), factorsCost(1000n, 800)]))

test('equal binomial coefficients cost the same, and one that is zero costs nothing', () => {
  increases([1n, 10n, 500n].map((k) => binomialCost(1000n, k)))
  expect(binomialCost(1000n, 990n)).toBe(binomialCost(1000n, 10n))
  expect(binomialCost(-5n, 20n)).toBe(binomialCost(24n, 20n))
  expect(binomialCost(5n, 20n)).toBe(0)
})
