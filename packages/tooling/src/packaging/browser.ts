import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { run } from './project.js'

const PROGRAM = `
import * as F from 'exact-ts/fraction'
import { evaluate, parseFraction } from 'exact-ts/parse'
import * as P from 'exact-ts/primes'
document.body.textContent = [
  P.backend(),
  F.format(evaluate('2 3/4 + 1/2').right, 's'),
  F.toString(F.add(parseFraction('1½').right, F.unsafeMake(1, 6))),
  F.toString(F.unsafeMake(3n ** 400n * 5n, 3n ** 400n * 7n)),
  [...P.primesUpTo(1e6)].length,
  P.primeCount(1e10).right,
  P.primeFactors(2n ** 64n - 1n).right,
  P.primeFactors(2n ** 128n + 1n).right,
].join(';')`

const ANSWERS =
  '3 1/4;5/3;5/7;78498;455052511;3,5,17,257,641,65537,6700417;59649589127497217,5704689200685129054721'

/** Without `'wasm-unsafe-eval'`, a policy forbids compiling WebAssembly. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src file:">`

/** Runs the front door in headless Chromium, with WebAssembly and without. */
export const checkBrowser = (project: string): void => {
  const stdin = { contents: PROGRAM, resolveDir: project }
  buildSync({ stdin, bundle: true, minify: true, outfile: join(project, 'page.js') })
  const page = join(project, 'page.html')
  const flags = ['--headless', '--disable-gpu', '--disable-background-networking', '--dump-dom']
  // Chromium's sandbox does not start for root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox')
  for (const [backend, head] of Object.entries({ wasm: '', js: POLICY })) {
    writeFileSync(
      page,
      `<!doctype html><meta charset="utf-8">${head}<body><script src="page.js"></script>`,
    )
    const profile = `--user-data-dir=${join(project, 'profile')}`
    const dom = run(project, 'chromium', ...flags, profile, pathToFileURL(page).href)
    assert.equal(/<body>(.*?)\s*<\/body>/s.exec(dom)?.[1], `${backend};${ANSWERS}`)
  }
}
