import { nextPrime } from '@exact-ts/primes'
import { prove, proveTask, proveWith, verify } from '@exact-ts/primes/proof'
import { fault, randomBits, upTo, value } from '../../../tooling/test/support.js'

const proved = (n) => value(verify(value(prove(n))))

test('below 2^64 a prime is its own certificate', () => {
  for (const n of upTo(-3, 200)) {
    const isPrime = n > 1 && upTo(2, n - 1).every((d) => n % d !== 0)
    if (isPrime) expect(value(prove(n))).toEqual({ prime: BigInt(n), steps: [] })
    else expect(fault(prove(n))).toBe('OutOfDomain')
  }
  expect(value(prove(2n ** 64n - 59n)).steps).toEqual([])
})

test('primes of many sizes are proved', () => {
  const random = randomBits()
  for (const bits of [65, 66, 67, 70, 80, 96, 113, 128, 129, 160, 200]) {
    const n = nextPrime(random(bits))
    expect(proved(n)).toBe(n)
  }
})

test.each([
  ['2^64 + 13', 2n ** 64n + 13n],
  ['2^107 - 1', 2n ** 107n - 1n],
  ['(2^127 + 1) / 3', (2n ** 127n + 1n) / 3n],
  ['3 · 2^189 + 1', 3n * 2n ** 189n + 1n],
  ['27! + 1', 10888869450418352160768000001n],
  ['2^255 - 19', 2n ** 255n - 19n],
  ['10^100 + 267', 10n ** 100n + 267n],
])('%s is proved', (_, n) => expect(proved(n)).toBe(n))

test.each([
  ['a strong pseudoprime to 13 bases', 3317044064679887385961981n],
  ['a Fermat number', 2n ** 128n + 1n],
  ['a Mersenne number', 2n ** 67n - 1n],
  ['a square', (2n ** 61n - 1n) ** 2n],
  ['a long one with a small factor', 997n ** 20_000n],
  ['a negative prime', 1n - 2n ** 89n],
  ['a fraction', 1.5],
  ['an unsafe number', 2 ** 60],
])('%s is out of the domain', (_, n) => expect(fault(prove(n))).toBe('OutOfDomain'))

describe('work', () => {
  const n = 2n ** 127n - 1n

  test('runs out with TooHard, at the same point whatever was proved before', async () => {
    const efforts = upTo(0, 12).map((k) => 1e-7 * 2.3 ** k)
    const outcomes = efforts.map((effort) => proveWith(n, { effort }))
    expect(outcomes[0].left).toMatchObject({ _tag: 'TooHard', primes: [], composite: n })
    expect(outcomes.at(-1)).toEqual(prove(n))
    expect(await Promise.all(efforts.map((effort) => proveTask(n, { effort })()))).toEqual(outcomes)
  })

  test('is not begun where it cannot end', () => {
    expect(fault(prove(2n ** 756_839n - 1n))).toBe('TooHard')
  })

  test.each([0, -1, NaN, '2'])('cannot be %p', (effort) => {
    expect(() => proveWith(n, { effort })).toThrow(RangeError)
    expect(() => proveTask(n, { effort })).toThrow(RangeError)
  })
})

describe('a task', () => {
  // A clock that leaps makes the task give up the event loop at every pause.
  beforeEach(() => {
    let time = 0
    jest.spyOn(performance, 'now').mockImplementation(() => (time += 100))
    jest.spyOn(globalThis, 'setTimeout').mockImplementation((resume) => resume())
  })
  afterEach(() => jest.restoreAllMocks())

  test('reports both stages, and is not disturbed by another', async () => {
    const ns = [2n ** 127n - 1n, 10n ** 40n + 121n]
    const seen = []
    const onProgress = (progress) => seen.push(progress)
    const outcomes = await Promise.all([proveTask(ns[0], { onProgress })(), proveTask({})(ns[1])()])
    expect(outcomes).toEqual(ns.map((n) => prove(n)))
    expect(seen[0]).toMatchObject({ stage: 'descent', bits: 127 })
    expect(seen.at(-1)).toMatchObject({ stage: 'curves', bits: 127 })
    expect(seen.some(({ bits }) => bits < 127)).toBe(true)
    const spent = seen.map(({ effortSpent }) => effortSpent)
    expect(spent).toEqual(spent.toSorted((x, y) => x - y))
  })

  test('stops when it is aborted', async () => {
    const controller = new AbortController()
    const onProgress = jest.fn(({ bits }) => bits < 521 && controller.abort())
    const task = proveTask(2n ** 521n - 1n, { signal: controller.signal, onProgress })
    expect(fault(await task())).toBe('Aborted')
    onProgress.mockClear()
    expect([fault(await task()), onProgress.mock.calls]).toEqual(['Aborted', []])
  })

  test('refuses a composite', async () => {
    expect(fault(await proveTask(2n ** 67n - 1n, {})())).toBe('OutOfDomain')
  })
})
