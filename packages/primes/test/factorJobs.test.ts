import { execFileSync } from 'node:child_process'
import { factorizeWith } from '@exact-ts/primes'
import { factorizeInParallelWith, factorizeOnQueue, runFactorJob } from '@exact-ts/primes/parallel'
import { fault, value } from '../../tooling/test/support.js'

// The primes are PARI's nextprime of powers of ten.
const FOR_SIEVE = [10n ** 24n + 7n, 10n ** 25n + 13n]
const FOR_CURVES = [10n ** 13n + 37n, 10n ** 80n + 129n]
const TOO_HARD = (10n ** 50n + 151n) * (10n ** 80n + 129n)

const productOf = (factors) => factors.reduce((all, factor) => all * BigInt(factor), 1n)
const primesOf = (outcome) => value(outcome).map(({ prime }) => prime)
const throughJson = (x) => JSON.parse(JSON.stringify(x))

const known = new Map()
/** What a sound worker answers. It is kept, as many tests send the same jobs. */
const answer = (job) => {
  const text = JSON.stringify(job)
  if (!known.has(text)) known.set(text, JSON.stringify(value(runFactorJob(JSON.parse(text)))))
  return JSON.parse(known.get(text))
}

describe.each([
  ['siqs', FOR_SIEVE],
  ['ecm', FOR_CURVES],
])('jobs for %s', (method, primes) => {
  const n = productOf(primes)
  const failuresWith = async (send, options = {}) => {
    const failures = []
    const onFailure = ({ message }) => failures.push(message)
    const outcome = await factorizeOnQueue(n, { send, onFailure, concurrency: 3, ...options })()
    expect(primesOf(outcome)).toEqual(primes)
    return failures
  }

  test('may come back in any order, and no more are away than allowed', async () => {
    const [held, methods] = [[], new Set()]
    const send = (job) =>
      new Promise((resolve) => {
        methods.add(job.method)
        expect(held.push(() => resolve(answer(job)))).toBeLessThanOrEqual(3)
        setImmediate(() => held.pop()())
      })
    expect(await failuresWith(send)).toEqual([])
    expect(methods).toContain(method)
  })

  const spoiled = (job) => {
    const result = answer(job)
    result.relations[0]?.factors.push(3)
    return { ...result, divisor: '1000003' }
  }

  test('are sent again if they fail in any way, and after three tries run on this thread', async () => {
    const faults = [
      [() => Promise.reject(new Error('no route')), /failed: no route/],
      [spoiled, /wrong/],
      [() => new Promise(() => undefined), /no answer in 30 ms/],
      [() => null, /something other/],
      [(job) => answer({ ...job, first: job.first + job.count }), /something other/],
    ]
    const sent = []
    const send = (job) => (faults[sent.push(job.first) - 1]?.[0] ?? answer)(job)
    const failures = await failuresWith(send, { concurrency: 1, timeout: 30 })
    expect(failures).toEqual(faults.map(([, message]) => expect.stringMatching(message)))
    expect(sent.filter((first) => first === sent[0])).toHaveLength(3)
  })

  test('do not hold up an abort', async () => {
    const controller = new AbortController()
    const send = () => new Promise(() => controller.abort())
    const { left } = await factorizeOnQueue(6n * n, { send, signal: controller.signal })()
    expect(left).toMatchObject({ _tag: 'Aborted', primes: [2n, 3n], composite: n })
  })
})

test('workers that only repeat themselves cannot stall the sieve', async () => {
  const send = async (job) => ({
    job,
    relations: answer({ ...job, first: 0 }).relations.slice(0, 9),
  })
  expect(primesOf(await factorizeOnQueue(productOf(FOR_SIEVE), { send })())).toEqual(FOR_SIEVE)
})

test('the work of all workers counts toward the effort, and is reported', async () => {
  // No curve within this effort finds a factor, so an empty result is the true one.
  const [effort, spent] = [0.015, []]
  const send = (job) => new Promise((resolve) => setTimeout(resolve, 15, { job, relations: [] }))
  const onProgress = ({ effortSpent }) => spent.push(effortSpent)
  const outcome = await factorizeOnQueue(5n * TOO_HARD, {
    send,
    effort,
    onProgress,
    concurrency: 1,
  })()
  expect(outcome.left).toMatchObject({ _tag: 'TooHard', primes: [5n], composite: TOO_HARD })
  expect(outcome).toEqual(factorizeWith(5n * TOO_HARD, { effort }))
  expect(spent).toEqual(spent.toSorted((a, b) => a - b))
  expect(spent.at(-1)).toBeGreaterThan(effort / 2)
})

describe('runFactorJob', () => {
  const n = productOf(FOR_SIEVE)
  const sieving = { method: 'siqs', n: `${n}`, first: 2, count: 2 }
  const curves = { method: 'ecm', n: `${n}`, bound: 2000, first: 0, count: 1 }

  test('gives congruences as plain data, however the families are cut', () => {
    const result = value(runFactorJob(sieving))
    expect(throughJson(result)).toEqual(result)
    expect(result.relations.length).toBeGreaterThan(10)
    for (const { root, factors } of result.relations)
      expect((BigInt(root) ** 2n - productOf(factors)) % n).toBe(0n)
    const parts = [2, 3].flatMap((first) => answer({ ...sieving, first, count: 1 }).relations)
    expect(parts).toEqual(result.relations)
  })

  test('refuses a job with any field spoiled', () => {
    for (const job of [sieving, curves])
      for (const field of Object.keys(job))
        for (const wrong of [undefined, null, -1, 0.5, 2 ** 53, NaN, '', '12', `${2n * n}`, n])
          expect(fault(runFactorJob({ ...job, [field]: wrong }))).toBe('OutOfDomain')
    for (const wrong of [3n ** 120n, 10n ** 30n + 1n, TOO_HARD])
      expect(fault(runFactorJob({ ...sieving, n: `${wrong}` }))).toBe('OutOfDomain')
    expect(fault(runFactorJob(null))).toBe('OutOfDomain')
    expect(fault(runFactorJob({ ...curves, n: '7'.repeat(5000), bound: 1e6 }))).toBe('TooLarge')
  })
})

test('bad numbers are errors, and bad settings throw', async () => {
  expect(fault(await factorizeInParallelWith(0, {})())).toBe('OutOfDomain')
  for (const options of [{ threads: 0 }, { threads: 1.5 }, { effort: 0 }])
    expect(() => factorizeInParallelWith(6, options)).toThrow(RangeError)
  for (const options of [{ concurrency: 0 }, { timeout: NaN }, { effort: -1 }])
    expect(() => factorizeOnQueue(6, { send: answer, ...options })).toThrow(RangeError)
  expect(() => factorizeOnQueue(6, {})).toThrow(TypeError)
})

test('threads start only for long work, serve the next number too, and let the process end', () => {
  // This runs on the built package.
  const program = `(async () => {
    const { factorizeInParallelWith } = require('exact-ts/primes/parallel')
    let started = 0
    process.on('worker', () => started++)
    const show = async (n, options) => {
      const { right, left } = await factorizeInParallelWith(n, { threads: 2, ...options })()
      console.log(left?._tag ?? right.map(({ prime }) => prime).join(), started)
    }
    await show(2n ** 67n - 1n)
    await show(${productOf(FOR_SIEVE)}n)
    const controller = new AbortController()
    const onProgress = ({ effortSpent }) => effortSpent > 0.01 && controller.abort()
    await show(${TOO_HARD}n, { effort: Infinity, signal: controller.signal, onProgress })
  })()`
  const lines = execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }).split('\n')
  expect(lines).toEqual(['193707721,761838257287 0', `${FOR_SIEVE} 2`, 'Aborted 2', ''])
})
