import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { ROOT, publicPackages } from './workspace.js'

// Runs jest with coverage, and prints it by package. Arguments go to jest. The sources are
// instrumented, as V8's own coverage counts comments and types as lines that ran.
// Code that runs outside jest's sandbox is not seen: kernels, worker threads and spawned commands.

const SUMMARY = 'coverage/coverage-summary.json'
const MEASURES = ['lines', 'branches', 'functions'] as const

type Counts = Record<(typeof MEASURES)[number], { covered: number; total: number }>

const percentages = (files: ReadonlyArray<Counts>): Record<string, number> =>
  Object.fromEntries(
    MEASURES.map((measure) => {
      const sum = (part: 'covered' | 'total'): number =>
        files.reduce((total, counts) => total + counts[measure][part], 0)
      const share = sum('total') === 0 ? 1 : sum('covered') / sum('total')
      return [`% ${measure}`, Math.floor(1000 * share) / 10]
    }),
  )

const names = publicPackages().map(({ name }) => name)

rmSync(SUMMARY, { force: true })
const { status } = spawnSync(
  process.execPath,
  [
    'node_modules/jest/bin/jest.js',
    ...process.argv.slice(2),
    '--coverage',
    // On threads, jest fails to take in the counts of a file that no test loads.
    '--workerThreads=false',
    '--testTimeout=600000',
    '--coverageReporters=json-summary',
    '--coverageReporters=html',
    `--collectCoverageFrom=packages/{${names.join(',')}}/src/**/*.ts`,
    '--collectCoverageFrom=!**/*.{generated,worker}.ts',
  ],
  { stdio: 'inherit' },
)

if (existsSync(SUMMARY)) {
  const files = Object.entries(JSON.parse(readFileSync(SUMMARY, 'utf8')) as Record<string, Counts>)
  const inPackage = (name: string): Counts[] =>
    files
      .filter(([path]) => relative(ROOT, path).split(sep)[1] === name)
      .map(([, counts]) => counts)
  console.table({
    ...Object.fromEntries(names.map((name) => [name, percentages(inPackage(name))])),
    all: percentages(names.flatMap(inPackage)),
  })
  console.log('Line by line: coverage/index.html')
}
process.exit(status ?? 1)
