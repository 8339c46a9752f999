import * as I from '@exact-ts/integer'
import * as P from '@exact-ts/primes'
import { randomBits, upTo } from '../../tooling/test/support.js'
import { dependencies } from '../src/factor/siqs/dependencies.js'
import { coefficientsOf, familiesOf, polynomialsIn, rootAt } from '../src/factor/siqs/families.js'
import { addEdge, cyclesOf, emptyGraph } from '../src/factor/siqs/Graph.js'
import { harvest } from '../src/factor/siqs/harvest.js'
import { WORK_PER_PAUSE, inParts } from '../src/factor/siqs/inParts.js'
import { polynomialSieveSource } from '../src/factor/siqs/kernelPolynomialSieve.js'
import { append, countOf, emptyLists } from '../src/factor/siqs/Lists.js'
import { MAX_BITS, MIN_BITS, parametersFor } from '../src/factor/siqs/parameters.js'
import { plainPolynomialSieve } from '../src/factor/siqs/plainPolynomialSieve.js'
import { settingFor } from '../src/factor/siqs/Setting.js'
import { collectorFor, sieveFamilies } from '../src/factor/siqs/shares.js'
import { siqs } from '../src/factor/siqs/siqs.js'
import { finish } from '../src/internal/Steps.js'

const random = randomBits()
const prime = (bits) => P.nextPrime(random(bits))

const twoPrimes = (bits) => [prime(bits >> 1), prime((bits + 1) >> 1)]

/** The values that occur an odd number of times. */
const unpaired = (values) => {
  const odd = new Set()
  for (const value of values) if (!odd.delete(value)) odd.add(value)
  return [...odd]
}

/** The relations of the first polynomials, with their factors in order. */
const relationsOf = (setting, sieve, polynomials) => {
  const factorOf = [-1, 2, ...setting.primes]
  const familyAt = familiesOf(setting)
  const size = polynomialsIn(familyAt(0))
  const relations = []
  for (let k = 0; k < polynomials; k++) {
    const family = familyAt(Math.floor(k / size))
    if (k % size === 0) sieve.startFamily(family)
    harvest(setting, sieve, (x, first, second, from, to) => {
      const small = Array.from(sieve.found.subarray(from, to), (column) => factorOf[column])
      relations.push({
        root: rootAt(coefficientsOf(setting, family), k % size, x),
        factors: [first, second, ...small].sort((a, b) => a - b),
      })
    })
  }
  return relations
}

test.each([
  [MIN_BITS + 1, 12],
  [100, 20],
  [150, 10],
  [200, 10],
  [233, 20],
  [MAX_BITS, 60],
])('kernel and plain code find the same true relations at %d bits', (bits, polynomials) => {
  const setting = finish(settingFor(I.product(twoPrimes(bits))))
  const lease = polynomialSieveSource()(setting)
  const relations = relationsOf(setting, lease.value, polynomials)
  lease.release()
  expect(relations.length).toBeGreaterThan(0)
  for (const { root, factors } of relations)
    expect(root * root - setting.kn).toBe(I.product(factors.map(BigInt)))
  expect(relationsOf(setting, plainPolynomialSieve(setting), polynomials)).toEqual(relations)
})

test('the smallest numbers, whose bases have the fewest families, all split', () => {
  for (let i = 0; i < 300; i++) {
    const small = 13 + (i % 21)
    const primes = [prime(small), prime(MIN_BITS + 1 + (i % 10) - small)]
    expect(primes).toContain(finish(siqs(I.product(primes))))
  }
})

test('relations with two large primes give a divisor', () => {
  const primes = twoPrimes(130)
  const parameters = { ...parametersFor(130), baseSize: 320, pairBits: 12 }
  const setting = finish(settingFor(I.product(primes), parameters))
  const largest = setting.primes.at(-1)
  const relations = relationsOf(setting, plainPolynomialSieve(setting), 10)
  expect(relations.some(({ factors }) => factors.at(-2) > largest)).toBe(true)
  expect(primes).toContain(finish(siqs(I.product(primes), parameters)))
})

test('every vertex occurs an even number of times around a cycle', () => {
  const graph = emptyGraph()
  const vertex = () => 1 + Number(random(30) % 300n)
  const edges = upTo(1, 400).map(() => [vertex(), vertex()])
  for (const edge of edges) addEdge(graph, ...edge)
  const { starts, items } = finish(cyclesOf(graph))
  expect(countOf({ starts })).toBeGreaterThan(100)
  for (let i = 0; i < countOf({ starts }); i++) {
    const cycle = unpaired(items.subarray(starts[i], starts[i + 1]))
    expect(cycle.length).toBeGreaterThan(0)
    expect(unpaired(cycle.flatMap((edge) => edges[edge]))).toEqual([])
  }
})

test.each([1, 31, 32, 33, 200, 3000])(
  'dependencies among rows of width %d sum to zero',
  (width) => {
    // Low columns are the commonest, as small primes are.
    const column = () => Math.floor(width * (Number(random(21) % 2n ** 20n) / 2 ** 20) ** 3)
    const rows = upTo(1, width + 10).map(() => unpaired(upTo(1, 20).map(column)))
    const lists = emptyLists(0)
    for (const row of rows) append(lists, row, 0, row.length)
    const found = [...finish(dependencies(lists, width))]
    expect(new Set(found.map(String)).size).toBeGreaterThanOrEqual(10)
    for (const chosen of found) {
      expect(unpaired(chosen).length).toBeGreaterThan(0)
      expect(unpaired(chosen.flatMap((row) => rows[row]))).toEqual([])
    }
  },
)

test.each([0, 3, 4, 5, 9])('a loop of %d items in parts visits each once', (count) => {
  const visited = []
  const pauses = [
    ...inParts(count, WORK_PER_PAUSE / 4, (from, to) => {
      for (let i = from; i < to; i++) visited.push(i)
    }),
  ]
  expect(visited).toEqual([...Array(count).keys()])
  expect(pauses).toHaveLength(Math.max(0, Math.ceil(count / 4) - 1))
})

describe('shares', () => {
  const [p, q] = [prime(55), prime(56)]

  test('give a divisor in any order and with repeats', () => {
    const collector = finish(collectorFor(p * q))
    expect([collector.progress(), finish(collector.divisor())]).toEqual([0, undefined])
    let divisor
    for (let turn = 0; divisor === undefined; turn++) {
      const relations = structuredClone(sieveFamilies(p * q, (turn ^ 7) * 2, 3))
      expect(relations.every(collector.add)).toBe(true)
      const progress = collector.progress()
      for (const { root, factors } of relations) collector.add({ root: -root, factors })
      expect(collector.progress()).toBe(progress)
      if (progress === 1) divisor = finish(collector.divisor())
    }
    expect([p, q]).toContain(divisor)
  })

  test('depend on their arguments alone', () => {
    const whole = sieveFamilies(p * q, 3, 2)
    sieveFamilies(prime(40) * prime(40), 0, 1)
    const second = sieveFamilies(p * q, 4, 1)
    expect(second.length).toBeGreaterThan(0)
    expect([...sieveFamilies(p * q, 3, 1), ...second]).toEqual(whole)
  })

  test('are refused when spoilt', () => {
    const collector = finish(collectorFor(p * q))
    const [{ root, factors }] = sieveFamilies(p * q, 0, 2)
    for (const spoilt of [
      null,
      { root },
      { root: `${root}`, factors },
      { root: root + 2n, factors },
      { root, factors: factors.slice(1) },
      { root, factors: [...factors, 1] },
      { root, factors: [...factors, NaN] },
      { root: 2n, factors: [2, 2] },
    ])
      expect(collector.add(spoilt)).toBe(false)
    expect(collector.progress()).toBe(0)
  })

  test('are not needed for a prime of the factor base', () => {
    const collector = finish(collectorFor(101n * prime(90)))
    expect([collector.progress(), finish(collector.divisor())]).toEqual([1, 101n])
  })
})
