import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import { loadMpz } from '../../tooling/test/gmp.js'
import {
  bigUpTo,
  euclid,
  fault,
  forAll,
  randomBits,
  upTo,
  value,
} from '../../tooling/test/support.js'

let mpz
beforeAll(async () => (mpz = await loadMpz()))

const modulus = T.integerWith({ maxBits: 600 }).map((n) => I.abs(n) + 1n)

test('modPow and modInverse agree with GMP', () =>
  forAll(T.integer(), T.integerWith({ maxBits: 1500 }), modulus, (base, exponent, m) => {
    const invertible = euclid(base, m) === 1n
    if (invertible || exponent >= 0n)
      expect(value(I.modPow(base, exponent, m))).toBe(mpz('powm', 1, base, exponent, m))
    else expect(fault(I.modPow(base, exponent, m))).toBe('OutOfDomain')
    if (invertible) expect(value(I.modInverse(base, m))).toBe(mpz('invert', 1, base, m))
  }))

test('modPow agrees with GMP for every share of twos in the modulus, and any length of exponent', () => {
  const random = randomBits()
  const exponents = [255n, 256n, 257n, 1n << 45n, ...[12, 31, 40, 50, 70, 400].map(random)]
  for (const twos of [...upTo(0, 70), 127, 128, 300, 1000])
    for (const odd of [1n, 3n, random(90) | 1n]) {
      const m = odd << BigInt(twos)
      for (const base of [random(1100) | 1n, 2n * (random(99) | 1n), m - 1n])
        expect(exponents.map((exponent) => value(I.modPow(base, exponent, m)))).toEqual(
          exponents.map((exponent) => mpz('powm', 1, base, exponent, m)),
        )
    }
})

test('modPow agrees with GMP on both sides of each change of method', () => {
  const random = randomBits()
  const around = (bits) => [-3n, -1n, 0n, 1n].map((offset) => (1n << BigInt(bits)) + offset)
  const exponents = [0n, 1n, 2n, random(30), ...[9, 18, 31].flatMap(around)]
  for (const m of [1n, 2n, 1_000_000_007n, random(31), ...[26, 31, 96].flatMap(around)])
    for (const base of [0n, 3n, m >> 1n, m - 1n, random(120)])
      expect(exponents.map((exponent) => value(I.modPow(base, exponent, m)))).toEqual(
        exponents.map((exponent) => mpz('powm', 1, base, exponent, m)),
      )
})

test('the symbols agree with GMP', () => {
  for (const a of bigUpTo(-17, 17))
    for (const n of bigUpTo(-17, 17)) expect(I.kronecker(a, n)).toBe(mpz('jacobi', 0, a, n))
  forAll(T.integer(), modulus, (a, n) =>
    expect(value(I.jacobi(a, n | 1n))).toBe(mpz('jacobi', 0, a, n | 1n)),
  )
  expect([I.jacobi(1n, 4n), I.jacobi(1n, -3n)].map(fault)).toEqual(['OutOfDomain', 'OutOfDomain'])
})

test('modSqrt finds the least root modulo a prime, and never a wrong one otherwise', () => {
  for (const m of bigUpTo(1, 130)) {
    const residues = bigUpTo(0, Number(m) - 1)
    const isPrime = residues.slice(2).every((d) => m % d !== 0n)
    for (const a of residues) {
      const roots = residues.filter((x) => (x * x) % m === a)
      const found = I.modSqrt(a, m)
      if (isPrime) expect(found.right).toBe(roots[0])
      else expect([...roots, undefined]).toContain(found.right)
    }
  }
  forAll(T.integer(), T.primeWith({ maxBits: 200 }), (x, p) =>
    expect((value(I.modSqrt(x * x, p)) ** 2n - x * x) % p).toBe(0n),
  )
})

test('crt agrees with a search', () => {
  for (const m of bigUpTo(1, 8))
    for (const n of bigUpTo(1, 8))
      for (const a of bigUpTo(-2, 3)) {
        const system = [
          { residue: a, modulus: m },
          { residue: 1n, modulus: n },
          { residue: 2n, modulus: 5n },
        ]
        const [first, second] = bigUpTo(0, 700).filter((x) =>
          system.every((c) => (x - c.residue) % c.modulus === 0n),
        )
        expect(I.crt(system).right).toEqual(
          first === undefined ? undefined : { residue: first, modulus: second - first },
        )
      }
  expect(value(I.crt([]))).toEqual({ residue: 0n, modulus: 1n })
})

test('a modulus must be positive', () => {
  expect(
    [I.modPow(2n, 2n, 0n), I.modInverse(2n, -3n), I.crt([{ residue: 0n, modulus: 0n }])].map(fault),
  ).toEqual(['DivisionByZero', 'OutOfDomain', 'DivisionByZero'])
})
