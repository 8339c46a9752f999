import * as B from '@exact-ts/float'
import * as S from '@exact-ts/float/special'

const WIDE = B.context({ precision: 64 })
const scaled = (m, exponent) => B.ldexp(B.fromNumber(m), exponent, WIDE)

/** A bound on the size of the product of x + k · step over k below n, by directed rounding. */
const product = (x, step, n, rounding, precision) => {
  const c = B.context({ precision, rounding })
  let total = B.one
  for (let k = 0; k < n; k++) total = B.mul(total, B.add(x, B.fromNumber(k * step), c), c)
  return total
}

/** Each function as a quotient of products. */
const QUOTIENTS = {
  pochhammer: (x, n) => [
    [x, 1, n],
    [B.one, 1, 0],
  ],
  binomial: (x, n) => [
    [x, -1, n],
    [B.one, 1, n],
  ],
  beta: (x, n) => [
    [B.one, 1, n - 1],
    [x, 1, n],
  ],
}

/** Numbers just inside the ends of an interval that holds the value strictly. */
const enclosure = (name, x, n) => {
  const precision = 12000
  const [above, below] = QUOTIENTS[name](x, n)
  return [
    ['trunc', 'expand'],
    ['expand', 'trunc'],
  ].map(([rounding, opposite]) => {
    const end = B.div(
      product(...above, rounding, precision),
      product(...below, opposite, precision),
      B.context({ precision, rounding }),
    )
    const inward = rounding === 'trunc' ? B.copySign(B.infinity, end) : B.zero
    return B.nextToward(end, inward, B.context({ precision: precision + 2 }))
  })
}

test.each([
  ['pochhammer', 1, 16400, 200, 53],
  ['pochhammer', -1, 100000, 201, 53],
  ['pochhammer', -3, 600000, 201, 400],
  ['pochhammer', 1, -100000, 200, 1100],
  ['pochhammer', -1, -600000, 200, 1100],
  ['pochhammer', -Math.PI, 3000, 201, 53],
  ['pochhammer', -Math.PI, -1000, 200, 53],
  ['binomial', 1, 16400, 200, 53],
  ['binomial', -1, 600000, 201, 53],
  ['binomial', -Math.PI, 1000, 201, 53],
  ['binomial', 1, -100000, 256, 53],
  ['binomial', -3, -600000, 192, 53],
  ['binomial', -Math.PI, -120, 256, 53],
  ['beta', 1, 20000, 200, 1100],
  ['beta', -1, 600000, 201, 1100],
])('%s of %d · 2^%d and %d, at %d bits', (name, m, exponent, n, precision) => {
  const x = scaled(m, exponent)
  const ends = enclosure(name, x, n)
  for (const rounding of ['floor', 'ceil', 'halfEven']) {
    const c = B.context({ precision, rounding })
    const ours = B.toHex(S[name](x, name === 'beta' ? B.fromNumber(n) : n, c))
    expect(ends.map((end) => B.toHex(B.round(end, c)))).toEqual([ours, ours])
  }
})

test('beta of arguments far apart is Γ(b) / a^b', () => {
  const rootOfPi = B.sqrt(B.pi(B.binary128), B.context({ precision: 53 }))
  const beta = (b) => S.beta(scaled(1, 2 ** 20), B.fromNumber(b), B.context({ precision: 53 }))
  expect(beta(0.5)).toEqual(B.ldexp(rootOfPi, -(2 ** 19), WIDE))
  expect(beta(-0.5)).toEqual(B.ldexp(B.negate(rootOfPi), 2 ** 19 + 1, WIDE))
})

test('a product past every range overflows', () => {
  expect(S.pochhammer(scaled(-1, 1e15), 2 ** 53 - 1, WIDE)).toEqual(B.negativeInfinity)
  expect(S.binomial(scaled(3, 1e15), 2 ** 53 - 1, WIDE)).toEqual(B.infinity)
})
