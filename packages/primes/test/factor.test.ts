import * as I from '@exact-ts/integer'
import * as P from '@exact-ts/primes'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { euclid, fault, forAll, randomBits, upTo, value } from '../../tooling/test/support.js'
import { ecm } from '../src/factor/ecm.js'
import { pMinusOne } from '../src/factor/pMinusOne.js'
import { boundsFrom } from '../src/factor/stages.js'
import { finish } from '../src/internal/Steps.js'
import { plainWordFactoring } from '../src/factor/word/plain.js'
import { factorsByTrial } from './oracle.js'

const random = randomBits()
const prime = (bits) => P.nextPrime(random(bits))
const recovers = (primes) =>
  expect(value(P.primeFactors(I.product(primes)))).toEqual([...primes].sort(I.compare))

test('agrees with trial division', () => {
  for (const n of [
    ...upTo(1, 3000),
    ...upTo(2 ** 20 - 50, 2 ** 20 + 50),
    1021 ** 2,
    1031 ** 2,
    3424515194017,
    2 ** 53 - 1,
  ]) {
    expect(value(P.primeFactors(n))).toEqual(factorsByTrial(n))
    expect(plainWordFactoring.factor(BigInt(n)).map(Number)).toEqual(factorsByTrial(n))
  }
})

test('recovers the primes of any product', () => {
  forAll(
    fc.array(fc.tuple(T.primeWith({ maxBits: 34 }), fc.integer({ min: 1, max: 4 })), {
      maxLength: 5,
    }),
    (powers) => recovers(powers.flatMap(([p, k]) => Array(k).fill(p))),
  )
  forAll(T.semiprimeWith({ maxBits: 100 }), ({ p, q }) => recovers([p, q]))
  forAll(
    T.pseudoprime().filter((n) => n < 2n ** 130n),
    (n) => {
      const factors = value(P.primeFactors(n))
      return I.product(factors) === n && factors.every(P.isPrime)
    },
  )
})

test('two primes, at every size through each change of method', () => {
  for (const bits of [...upTo(22, 136), 149, 151, 181])
    recovers([prime(bits >> 1), prime((bits + 1) >> 1)])
  for (let i = 0; i < 1500; i++) recovers([prime(11 + (i % 22)), prime(32 - (i % 7))])
})

test('powers, close factors, unequal factors and many small ones', () => {
  const [p, q] = [prime(50), prime(200)]
  for (const primes of [
    [q, q, q],
    [p, p, prime(50)],
    [p, P.nextPrime(p)],
    [prime(45), prime(900)],
    [...P.primesBetween(4000n, 5000n)],
    [...Array(300).fill(4099n), q],
    Array(6).fill(1031n),
  ])
    recovers(primes)
})

test('a 20-digit factor of a 100-digit number', () =>
  recovers([P.nextPrime(3n * 10n ** 19n), P.nextPrime(10n ** 80n)]))

test('what is not a positive integer is refused', () => {
  for (const f of [P.primeFactors, P.factorize, P.totient, P.divisors, P.commonPrimeFactors(6)])
    expect([0, -4, -4n, 1.5, NaN, 2 ** 53].map(f).map(fault)).toEqual(Array(6).fill('OutOfDomain'))
  expect(() => P.factorizeWith(6, { effort: 0 })).toThrow(RangeError)
})

test('work that ends with the last factor has not run out', async () => {
  const [n, options] = [2n ** 70n, { effort: 1e-12 }]
  expect([P.factorizeWith(n, options), await P.factorizeTask(n, options)()].map(value)).toEqual(
    Array(2).fill([{ prime: 2n, exponent: 70 }]),
  )
})

const hard = prime(332) * prime(332)

test('a hard number gives what was found and what is left', () => {
  expect(P.factorizeWith(12n * 1000003n * hard, { effort: 0.005 }).left).toMatchObject({
    _tag: 'TooHard',
    primes: [2n, 2n, 3n, 1000003n],
    composite: hard,
  })
  expect(value(P.commonPrimeFactors(18n * hard, 6n * prime(300)))).toEqual([2n, 3n])
})

test('a task shares the event loop, reports, and can be aborted', async () => {
  const controller = new AbortController()
  const reports = []
  const onProgress = (report) => reports.push(report) === 3 && setTimeout(() => controller.abort())
  const result = await P.factorizeTask(6n * hard, { signal: controller.signal, onProgress })()
  expect(result.left).toMatchObject({ _tag: 'Aborted', primes: [2n, 3n], composite: hard })
  expect(reports[2].effortSpent).toBeGreaterThan(reports[0].effortSpent)
  expect((await P.factorizeTask(6, { signal: controller.signal })()).left).toMatchObject({
    _tag: 'Aborted',
    primes: [],
    composite: 6n,
  })
  expect(fault(await P.factorizeTask(hard, { effort: 0.002 })())).toBe('TooHard')
})

test('tasks that run in turn do not disturb each other', async () => {
  const pairs = [
    [78, 80],
    [77, 82],
    [45, 300],
    [46, 250],
  ].map((sizes) => sizes.map(prime))
  const results = await Promise.all(pairs.map(([p, q]) => P.factorizeTask(p * q, {})()))
  expect(results.map((result) => value(result).map((power) => power.prime))).toEqual(pairs)
})

test('p - 1 reaches a prime of its second stage', () => {
  const cofactor = prime(200)
  const p = upTo(1, 200)
    .map((k) => 2n * BigInt(k) * 1999n * 1997n * 150001n + 1n)
    .find(P.isPrime)
  const [short, long] = [1800, 2000].map((bound) =>
    finish(pMinusOne(p * cofactor, boundsFrom(bound))),
  )
  expect([short, long]).toEqual([undefined, p])
})

test("the second stage multiplies a curve's chances", () => {
  const numbers = upTo(1, 150).map(() => prime(32) * prime(70))
  const hits = (secondBound) =>
    numbers.filter(
      (n) =>
        finish(ecm({ n, firstBound: 200, secondBound, firstCurve: 0, count: 1 })) !== undefined,
    ).length
  expect(hits(16_000)).toBeGreaterThan(3 * hits(200))
})

test('a batch of curves may be cut anywhere', () => {
  const n = I.product([30, 31, 32, 33, 200].map(prime))
  const run = (firstCurve, count) => finish(ecm({ n, ...boundsFrom(300), firstCurve, count }))
  const singly = upTo(0, 39).map((curve) => run(curve, 1))
  expect(new Set(singly).size).toBeGreaterThan(2)
  for (const first of upTo(0, 35))
    expect(run(first, 5)).toBe(singly.slice(first, first + 5).find((divisor) => divisor))
})

test('arithmetic functions agree with their definitions', () => {
  const table = value(P.smallestFactorTable(400))
  for (const n of upTo(1, 400)) {
    const divisors = upTo(1, n).filter((d) => n % d === 0)
    const factors = factorsByTrial(n)
    const distinct = [...new Set(factors)]
    const squareFree = distinct.length === factors.length
    expect(
      [
        P.divisors,
        P.divisorCount,
        P.divisorSum,
        P.totient,
        P.radical,
        P.moebius,
        P.isSquareFree,
        P.primeFactorsByTable(table),
      ].map((f) => value(f(n))),
    ).toEqual([
      divisors,
      divisors.length,
      divisors.reduce((a, b) => a + b),
      upTo(1, n).filter((k) => euclid(BigInt(k), BigInt(n)) === 1n).length,
      distinct.reduce((a, b) => a * b, 1),
      squareFree ? (-1) ** factors.length : 0,
      squareFree,
      factors,
    ])
    expect(value(P.fromFactors(value(P.factorize(n))))).toBe(BigInt(n))
  }
})

test('results that do not fit are refused', () => {
  expect(value(P.primorial(42))).toBe(304250263527210)
  expect(
    [
      P.primorial(43),
      P.divisorSum(2 ** 53 - 2),
      P.primorial(10n ** 9n),
      P.divisors(value(P.primorial(200n))),
      P.smallestFactorTable(1e9),
      P.fromFactors([{ prime: 2, exponent: 1e9 }]),
    ].map(fault),
  ).toEqual(['Overflow', 'Overflow', 'TooLarge', 'TooLarge', 'TooLarge', 'TooLarge'])
})

test('arithmetic functions agree on both sides of 2^53, and answer in kind', () => {
  // Each line is PARI's numdiv, sigma, eulerphi, radical and moebius.
  for (const [n, ...expected] of [
    [4503599627370496n, 53n, 9007199254740991n, 2251799813685248n, 2n, 0],
    [5559060566555523n, 34n, 8338590849833284n, 3706040377703682n, 3n, 0],
    [9007199254740990n, 256n, 22190010730020864n, 2338996194662400n, 9007199254740990n, 1],
    [9007199254740991n, 8n, 9008745449302368n, 9005653101120000n, 9007199254740991n, -1],
    [9007199254740992n, 54n, 18014398509481983n, 4503599627370496n, 2n, 0],
    [9007199254740993n, 8n, 12121838249371488n, 5948679881635584n, 9007199254740993n, -1],
    [16677181699666569n, 35n, 25015772549499853n, 11118121133111046n, 3n, 0],
    [12474260804615610n, 12288n, 52551560252620800n, 1809936285696000n, 304250263527210n, 0],
  ]) {
    const functions = [P.divisorCount, P.divisorSum, P.totient, P.radical]
    expect([...functions, P.moebius].map((f) => value(f(n)))).toEqual(expected)
    const divisors = value(P.divisors(n))
    expect([BigInt(divisors.length), divisors.reduce((a, b) => a + b)]).toEqual(
      expected.slice(0, 2),
    )
    expect(divisors.every((d, i) => i === 0 || d > divisors[i - 1])).toBe(true)
    const factors = value(P.factorize(n)).map((power) => ({ ...power, prime: Number(power.prime) }))
    expect(value(P.fromFactors(factors))).toBe(n)
  }
})
