import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

interface Budget {
  readonly from: string
  readonly names: string
  readonly maxGzipped: number
  /** Files that may add no byte. */
  readonly without: RegExp
  /** Whether it holds the Montgomery kernel, as only work modulo a long number may. */
  readonly hasRing?: boolean
}

export const BUDGETS: ReadonlyArray<Budget> = [
  {
    from: 'fraction',
    names: 'make, add, sub, mul, div, compare, format',
    maxGzipped: 6000,
    without: /primes|fp-ts/,
  },
  {
    from: 'parse',
    names: 'parseFraction',
    maxGzipped: 12_000,
    without: /primes|io-ts|fp-ts|\/(float|decimal)\//,
  },
  {
    from: 'parse',
    names: 'FractionFromStruct',
    maxGzipped: 30_000,
    without: /primes/,
  },
  {
    from: 'decimal',
    names: 'add, mul, round, div, toString',
    maxGzipped: 4000,
    without: /\/float\/|ieee|fp-ts/,
  },
  { from: 'float', names: 'exp', maxGzipped: 7000, without: /\/float\/.*(special|complex)|fp-ts/ },
  { from: 'linalg/real', names: 'mul, transpose', maxGzipped: 8500, without: /primes|fp-ts/ },
  { from: 'linalg/real', names: 'solve', maxGzipped: 20_500, without: /primes|fp-ts/ },
  { from: 'linalg/complex', names: 'qr', maxGzipped: 10_000, without: /primes|fp-ts/ },
  { from: 'primes', names: 'primes', maxGzipped: 5500, without: /fraction|fp-ts/ },
  { from: 'primes', names: 'primesUpTo', maxGzipped: 8000, without: /fraction|fp-ts/ },
  {
    from: 'primes',
    names: 'isPrime',
    maxGzipped: 8500,
    without: /fraction|fp-ts/,
    hasRing: true,
  },
  { from: 'integer', names: 'modPow', maxGzipped: 9000, without: /primes|fp-ts/, hasRing: true },
  {
    from: 'integer',
    names: 'gcd, modInverse, crt, jacobi, perfectPower',
    maxGzipped: 6000,
    without: /primes|fp-ts/,
  },
  { from: 'stream', names: 'filter, map, reduce', maxGzipped: 2500, without: /primes|fp-ts/ },
]

/** Bundles a few functions for a browser, and holds each bundle to its size and contents. */
export const checkBundles = (project: string): void => {
  for (const { from, names, maxGzipped, without, hasRing = false } of BUDGETS) {
    const stdin = { contents: `export { ${names} } from 'exact-ts/${from}'`, resolveDir: project }
    const { outputFiles, metafile } = buildSync({
      stdin,
      absWorkingDir: project,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
    })
    const size = gzipSync(outputFiles[0].contents).length
    console.log(`    ${from} { ${names} }: ${size} of ${maxGzipped} bytes gzipped`)
    assert.ok(size <= maxGzipped, `the bundle of ${names} is over its budget`)
    // The name of one of the kernel's exports, which minifying keeps.
    assert.equal(outputFiles[0].text.includes('.setModulus('), hasRing, `the kernel in ${names}`)
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
    assert.deepEqual(
      inputs.filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && without.test(file)),
      [],
    )
  }
}
