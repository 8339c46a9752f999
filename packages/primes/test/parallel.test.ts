import { execFileSync } from 'node:child_process'

// Workers load a file, so these run on the built package, by `import` and by `require`.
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
