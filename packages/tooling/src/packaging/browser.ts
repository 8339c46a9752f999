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

/** 200 tasks are paused at once, each in want of a kernel, while 200 more run to their end. */
const TASKS = `
import * as P from 'exact-ts/primes'
const large = 2n ** 127n - 1n
const hard = large * (2n ** 521n - 1n)
const signal = { aborted: false }
const holders = Array.from({ length: 200 }, () => P.factorizeTask(hard, { signal })())
const beside = P.primeFactors((2n ** 61n - 1n) * (2n ** 31n - 1n)).right
signal.aborted = true
const smalls = [...P.Stream.take(P.primesFrom(10n ** 7n), 200)]
const tasks = smalls.map((small) => P.factorizeTask(small * large, {})())
Promise.all([Promise.all(holders), Promise.all(tasks)]).then(
  ([held, results]) => [
    beside,
    held.filter(({ left }) => left._tag === 'Aborted').length,
    results.filter(({ right }, i) => right[0].prime === smalls[i] && right[1].prime === large).length,
  ].join(';'),
).catch(String).then((text) => (document.body.textContent = text))`

const ANSWERS =
  '3 1/4;5/3;5/7;78498;455052511;3,5,17,257,641,65537,6700417;59649589127497217,5704689200685129054721'

/** Without `'wasm-unsafe-eval'`, a policy forbids compiling WebAssembly. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src file:">`

/** The text of a page's body, once a program has run there in headless Chromium. */
const textAfter = (project: string, contents: string, head: string): string | undefined => {
  const stdin = { contents, resolveDir: project }
  buildSync({ stdin, bundle: true, minify: true, outfile: join(project, 'page.js') })
  const page = join(project, 'page.html')
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8">${head}<body><script src="page.js"></script>`,
  )
  const flags = ['--headless', '--disable-gpu', '--disable-background-networking', '--dump-dom']
  // The budget makes Chromium run the page's timers before it prints the page.
  flags.push('--virtual-time-budget=600000', `--user-data-dir=${join(project, 'profile')}`)
  // Chromium's sandbox does not start for root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox')
  const dom = run(project, 'chromium', ...flags, pathToFileURL(page).href)
  return /<body>(.*?)\s*<\/body>/s.exec(dom)?.[1]
}

/** Runs the front door with WebAssembly and without, and more tasks than there is room for instances. */
export const checkBrowser = (project: string): void => {
  for (const [backend, head] of Object.entries({ wasm: '', js: POLICY }))
    assert.equal(textAfter(project, PROGRAM, head), `${backend};${ANSWERS}`)
  assert.equal(textAfter(project, TASKS, ''), '2147483647,2305843009213693951;200;200')
}
