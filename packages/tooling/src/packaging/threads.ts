import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { run } from './project.js'

const PROGRAM = `
import { appendFileSync } from 'node:fs'
import { countInParallelWith, factorizeInParallelWith, listInParallelWith } from 'exact-ts/primes/parallel'
appendFileSync('loads', 'x')
void (async () => {
  let listed = 0
  for await (const batch of listInParallelWith({ low: 0, high: 1e7 }, { threads: 2 })) listed += batch.length
  console.log(listed, await countInParallelWith({ low: 0, high: 1e8 }, { threads: 2 })())
  const { right } = await factorizeInParallelWith((10n ** 24n + 7n) * (10n ** 25n + 13n), { threads: 2 })()
  console.log(String(right[0].prime))
})()`

/** Runs bundles of `primes/parallel` far from any `node_modules`, and counts the loads of each. */
export const checkBundledThreads = (project: string): void => {
  for (const [format, name] of [
    ['esm', 'main.mjs'],
    ['cjs', 'main.cjs'],
  ] as const) {
    for (const minify of [false, true]) {
      const folder = mkdtempSync(join(tmpdir(), 'exact-threads-'))
      try {
        const stdin = { contents: PROGRAM, resolveDir: project }
        const outfile = join(folder, name)
        buildSync({ stdin, outfile, format, minify, bundle: true, platform: 'node' })
        assert.equal(run(folder, process.execPath, name), `664579 5761455\n${10n ** 24n + 7n}\n`)
        assert.equal(readFileSync(join(folder, 'loads'), 'utf8'), 'x')
      } finally {
        rmSync(folder, { recursive: true })
      }
    }
  }
}
