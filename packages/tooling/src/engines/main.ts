// Runs the examples and the sweep on other engines. Argument: a pattern of the names to sweep.
import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { type Example, NAMESPACES, compiled, docBlocks, docComments } from '../examples.js'
import { findTargets } from '../sweep/targets.js'
import { ROOT, publicSubpaths } from '../workspace.js'
import { sweptOf } from './calls.js'
import { AT_THE_CAP } from './limits.js'

const SECONDS_PER_ENGINE = 900

/** Threads are for Node, and fast-check needs more of a host than a shell is. */
const NEEDS_A_HOST = /primes\/parallel|testing|fast-check|node:|AbortController/

/** cborg needs these as it loads, and JavaScriptCore's shell lacks them. */
const TEXT_CODING = `
globalThis.TextEncoder ??= class { encode(text) { return Uint8Array.from(unescape(encodeURIComponent(text)), (c) => c.charCodeAt(0)) } }
globalThis.TextDecoder ??= class { decode(bytes) { return String.fromCharCode(...bytes) } };`

/** The language lets these be a little off. Here they always are, and `**` becomes `Math.pow`. */
const skewedMath = (factor: string): string => `
globalThis.print = console.log
for (const name of ['log', 'log2', 'log10', 'cbrt']) { const exact = Math[name]; Math[name] = (x) => exact(x) * ${factor} }
Math.pow = (x, y) => (typeof x === 'bigint' ? x ** y : x ** y * ${factor});`

const examples = [...docComments(), ...docBlocks()]
  .filter(
    ({ code, entry = '' }) => !NEEDS_A_HOST.test(code + entry) && !/\bT\./.test(entry && code),
  )
  .map((example) => ({ ...example, code: compiled(example.code) }))
const limits: Example = { file: 'the cap', number: 1, code: compiled(AT_THE_CAP) }
const swept = sweptOf(
  findTargets().filter(
    ({ name }) => !NEEDS_A_HOST.test(name) && new RegExp(process.argv[2] ?? '').test(name),
  ),
)

const paths = [
  ...new Set([
    ...publicSubpaths().map((subpath) => `exact-ts/${subpath}`),
    ...Object.values(NAMESPACES),
    'fp-ts/lib/function.js',
    ...examples.flatMap(({ code }) =>
      [...code.matchAll(/require\(["'](.*?)["']\)/g)].map(([, path]) => path),
    ),
  ]),
].filter((path) => !NEEDS_A_HOST.test(path))

const programOf = (isCapped: boolean): string => `
import { runExamples, runSweep } from './packages/tooling/src/engines/shell.ts'
${paths.map((path, i) => `import * as m${i} from '${path}'`).join('\n')}
const modules = { ${paths.map((path, i) => `'${path}': m${i}`).join()} }
await runExamples(modules, ${JSON.stringify(NAMESPACES)}, ${JSON.stringify(isCapped ? [...examples, limits] : examples)})
${isCapped ? `await runSweep(modules, ${JSON.stringify(swept)})` : ''}
print('done')`

const scratch = mkdtempSync(join(tmpdir(), 'exact-engines-'))

const check = async (
  title: string,
  command: ReadonlyArray<string>,
  skew?: string,
): Promise<void> => {
  const outfile = join(scratch, `${title}.mjs`)
  buildSync({
    stdin: { contents: programOf(skew === undefined), resolveDir: ROOT },
    outfile,
    bundle: true,
    format: 'esm',
    tsconfigRaw: {},
    banner: { js: skew === undefined ? TEXT_CODING : skewedMath(skew) },
    supported: { 'exponent-operator': skew === undefined },
  })
  const options = { timeout: SECONDS_PER_ENGINE * 1000, maxBuffer: 2 ** 28 }
  const [error, output] = await new Promise<readonly [Error | null, string]>((resolve) =>
    execFile(command[0], [...command.slice(1), outfile], options, (error, output) =>
      resolve([error, output]),
    ),
  )
  const lines = output.trim().split('\n')
  for (const line of lines.filter((line) => !/^(> |done$)/.test(line)))
    console.log(`${title}: ${line}`)
  const isDone = error === null && lines.at(-1) === 'done'
  if (!isDone) console.log(`${title}: FAIL, ended at ${lines.at(-1)}: ${error?.message}`)
  if (!isDone || lines.some((line) => line.startsWith('FAIL'))) process.exitCode = 1
}

try {
  await Promise.all([
    check('JavaScriptCore', ['jsc', '-m']),
    check('SpiderMonkey', ['gjs', '-m']),
    check('V8 with Math too high', [process.execPath], '(1 + Number.EPSILON)'),
    check('V8 with Math too low', [process.execPath], '(1 - Number.EPSILON)'),
  ])
  console.log(`${Math.round(process.uptime())} s`)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
