import { MAX_LENT, leasing } from '../src/internal/lease.js'

// Each test loads the packages afresh, on an engine that is short of instances or of memory.
const { Instance } = WebAssembly
afterEach(() => void (WebAssembly.Instance = Instance))

const refuse = () => {
  throw new RangeError('Out of memory')
}

const loadWith = (makeInstance) => {
  jest.resetModules()
  WebAssembly.Instance = function (module) {
    return makeInstance(() => new Instance(module))
  }
  const [P, I, F] = ['primes', 'integer', 'fraction'].map((name) =>
    jest.requireActual(`@exact-ts/${name}`),
  )
  return { P, I, F }
}

const [p, q] = [2n ** 61n - 1n, 1_000_000_000_000_037n]
const FACTORS = [q, p].map((prime) => ({ prime, exponent: 1 }))

const expectRightAnswers = ({ P, I, F }) => {
  expect([...P.primesUpTo(1e6)]).toHaveLength(78_498)
  expect(P.primeCount(1e9).right).toBe(50_847_534)
  expect(P.isPrime(p)).toBe(true)
  expect(P.factorize(p * q).right).toEqual(FACTORS)
  expect(I.gcd(p ** 9n * 6n, q ** 9n * p * 10n)).toBe(2n * p)
  expect(F.toString(F.add(F.unsafeMake(1, 6), F.unsafeMake(1, 3)))).toBe('1/2')
}

test.each([0, 1, 2, 3, 4, 5, 6, 7])('with room for %i instances, the answers stand', (room) =>
  expectRightAnswers(loadWith((make) => (room-- > 0 ? make() : refuse()))),
)

test('where no memory can grow, the answers stand', () => {
  const refused = new Set()
  expectRightAnswers(
    loadWith((make) => {
      const { exports } = make()
      const cannotGrow = () => (refused.add(exports), refuse())
      exports.memory.grow = cannotGrow
      // These two grow the memory from within.
      return { exports: { ...exports, allocate: cannotGrow, countPrimes: cannotGrow } }
    }),
  )
  // Counting, the quadratic sieve, the gcd, long moduli and small fractions.
  expect(refused.size).toBe(5)
})

test('tasks that run at once share a bounded number of instances', async () => {
  let made = 0
  const { P } = loadWith((make) => (made++, make()))
  const signal = { aborted: false }
  const hard = (2n ** 521n - 1n) * (2n ** 127n - 1n)
  const holders = Array.from({ length: 3 * MAX_LENT }, () => P.factorizeTask(hard, { signal })())
  expect(P.factorize(p * q).right).toEqual(FACTORS)
  signal.aborted = true
  for (const { left } of await Promise.all(holders)) expect(left._tag).toBe('Aborted')
  // One for each kernel, and one for each count of limbs that is unrolled.
  expect(made).toBeLessThanOrEqual(7)
})

test('past the limit on leases, the plain code is lent', () => {
  const lend = leasing(
    'kernel',
    () => 'kernel',
    String,
    () => 'plain',
  )
  const leases = Array.from({ length: MAX_LENT + 1 }, () => lend())
  expect(leases.map(({ value }) => value)).toEqual([...Array(MAX_LENT).fill('kernel'), 'plain'])
  leases[0].release()
  expect(lend().value).toBe('kernel')
})
