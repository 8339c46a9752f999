import { execFileSync } from 'node:child_process'
import { listRange } from '../src/parallel/jobs.js'

// These run on the built package, by `import` and by `require`.
const program = (load) => `(async () => {
  const P = ${load}('exact-ts/primes/parallel')
  const listed = []
  for await (const chunk of P.listInParallelWith({ low: 0, high: 3e7 }, { threads: 3 })) for (const p of chunk) listed.push(p)
  for await (const chunk of P.listInParallel({ low: 0, high: 1e15 })) break
  const counts = [await P.countInParallel({ low: 0, high: 1e9 })(), await P.countInParallel({ low: 9, high: 2 })()]
  console.log(JSON.stringify([listed.length, listed.every((p, i) => i === 0 || p > listed[i - 1]), ...counts]))
})()`

test.each(['await import', 'require'])(
  'threads count and list in order, and end with their reader (%s)',
  (load) => {
    expect(
      JSON.parse(execFileSync(process.execPath, ['-e', program(load)], { encoding: 'utf8' })),
    ).toEqual([1857859, true, 50847534, 0])
  },
)

test('a range of one job starts one thread, however many are allowed', () => {
  const counting = `let started = 0
    process.on('worker', () => started++)
    require('exact-ts/primes/parallel').countInParallelWith({ low: 3, high: 10 }, { threads: 8 })()
      .then((count) => console.log(JSON.stringify([count, started])))`
  expect(
    JSON.parse(execFileSync(process.execPath, ['-e', counting], { encoding: 'utf8' })),
  ).toEqual([3, 1])
})

test('listRange refuses a range too wide to hold', () => {
  expect(() => listRange({ low: 0, high: 2 ** 28 })).toThrow(RangeError)
  expect(() => listRange({ low: -1, high: Number.MAX_SAFE_INTEGER })).toThrow(RangeError)
  expect(listRange({ low: -Number.MAX_SAFE_INTEGER, high: 5 })).toEqual(Float64Array.of(2, 3, 5))
})

test('a reader that is dropped does not keep the process alive', () => {
  const dropping = `require('exact-ts/primes/parallel').listInParallel({ low: 0, high: 1e12 })
    [Symbol.asyncIterator]().next().then(({ value }) => console.log(value[0]))`
  expect(execFileSync(process.execPath, ['-e', dropping], { encoding: 'utf8' })).toBe('2\n')
})
