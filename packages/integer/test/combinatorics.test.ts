import * as I from '@exact-ts/integer'
import { loadMpz } from '../../tooling/test/gmp.js'
import { bigUpTo, fault, upTo, value } from '../../tooling/test/support.js'

let mpz
beforeAll(async () => (mpz = await loadMpz()))

test('factorials and sequences agree with GMP', () => {
  for (const n of [...upTo(0, 40), 199, 200, 201, 1024, 5003]) {
    expect(
      [
        I.factorial(n),
        I.doubleFactorial(n),
        I.multiFactorial(n, 7),
        I.fibonacci(n),
        I.lucas(n),
      ].map(value),
    ).toEqual([
      mpz('fac_ui', 1, n),
      mpz('2fac_ui', 1, n),
      mpz('mfac_uiui', 1, n, 7),
      mpz('fib_ui', 1, n),
      mpz('lucnum_ui', 1, n),
    ])
  }
  expect(value(I.doubleFactorial(-1))).toBe(1n)
})

test('the sequences keep their recurrence at negative indexes', () => {
  for (const term of [I.fibonacci, I.lucas])
    for (const n of upTo(-20, 0))
      expect(value(term(n)) + value(term(n + 1))).toBe(value(term(n + 2)))
})

test('binomial agrees with GMP, and is symmetric for negative arguments', () => {
  for (const n of [...bigUpTo(-9, 9), 200n, 1000n, -1000n, 2n ** 53n - 1n, 2n ** 53n, 10n ** 30n]) {
    for (const k of [...upTo(0, 10), 99, 100, 101, 777]) {
      expect(value(I.binomial(n, k))).toBe(mpz('bin_ui', 1, n, k))
      expect(value(I.binomial(n, n - BigInt(k)))).toBe(mpz('bin_ui', 1, n, k))
    }
  }
  expect([I.binomial(5, -1), I.binomial(-3, -1)].map(value)).toEqual([0n, 0n])
})

test('rising and falling factorials are their products', () => {
  for (const x of bigUpTo(-14, 14)) {
    for (const k of upTo(0, 12)) {
      const product = (step) => bigUpTo(0, k - 1).reduce((total, i) => total * (x + step * i), 1n)
      expect([value(I.risingFactorial(x, k)), value(I.fallingFactorial(x, k))]).toEqual([
        product(1n),
        product(-1n),
      ])
    }
  }
  expect(value(I.permutations(3, 10n ** 30n))).toBe(0n)
})

test('hyperoperations and Ackermann follow their recursive definitions', () => {
  const ackermann = (m, n) =>
    m === 0 ? n + 1 : ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1))
  for (const m of upTo(0, 3))
    for (const n of upTo(0, 5)) expect(value(I.ackermann(m, n))).toBe(BigInt(ackermann(m, n)))
  expect([I.ackermann(4, 2), I.ackermann(5, 0)].map(value)).toEqual([2n ** 65536n - 3n, 65533n])
  const arrow = (a, n, b) =>
    n === 1 ? a ** b : b === 0n ? 1n : arrow(a, n - 1, arrow(a, n, b - 1n))
  for (const [a, n, b] of [
    [0n, 2, 3n],
    [0n, 3, 2n],
    [1n, 4, 3n],
    [2n, 2, 5n],
    [2n, 3, 3n],
    [2n, 9, 2n],
    [3n, 3, 2n],
    [7n, 2, 3n],
    [9n, 5, 1n],
  ]) {
    expect(value(I.upArrow(a, n, b)) === arrow(a, n, b)).toBe(true)
  }
})

test('what would explode is TooLarge', () => {
  const vast = 10n ** 400n
  const results = [
    I.factorial(6.4e6),
    I.factorial(vast),
    I.doubleFactorial(1e9),
    I.binomial(1e9, 5e8),
    I.binomial(vast, 1e6),
    I.risingFactorial(vast, 1e6),
    I.fallingFactorial(-5, vast),
    I.fibonacci(-2e8),
    I.lucas(vast),
    I.ackermann(4, 3),
    I.ackermann(vast, 0),
    I.upArrow(3, 3, 3),
    I.upArrow(2, 2, vast),
  ]
  expect(results.map(fault)).toEqual(results.map(() => 'TooLarge'))
})

test('what is undefined is OutOfDomain', () => {
  const results = [
    I.factorial(-1),
    I.factorial(1.5),
    I.doubleFactorial(-2),
    I.multiFactorial(5, 0),
    I.permutations(-1, 1),
    I.fibonacci(NaN),
    I.ackermann(-1, 0),
  ]
  expect(results.map(fault)).toEqual(results.map(() => 'OutOfDomain'))
})
