import type { MutantResult } from '@stryker-mutator/api/core'
import { Stryker } from '@stryker-mutator/core'
import { buildSync } from 'esbuild'
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { copyTheDead, counts, survivors } from './report.js'
import type { RunnerSettings } from './runner.js'
import { SHARED_TESTS, SUBJECTS } from './subjects.js'

// npm run mutation -- [NAME or source file ...] [--budget MS] [--jobs N] [--survivors]

const OUTPUT = 'packages/tooling/dist/mutation'
const RUNNER = join(OUTPUT, 'runner.js')

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    budget: { type: 'string', default: '200' },
    jobs: { type: 'string', default: '1' },
    survivors: { type: 'boolean', default: false },
  },
})

const refuse = (message: string): never => {
  console.error(message)
  process.exit(2)
}

const positive = (name: 'budget' | 'jobs'): number =>
  Number(options[name]) >= 1 ? Number(options[name]) : refuse(`--${name} must be at least 1`)

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending) && !name.endsWith('.generated.ts'))
    .map((name) => join(folder, name))
    .sort()

const isAskedFor = (argument: string, name: string, file: string): boolean =>
  argument === name || relative('.', argument) === file

const mutate = (name: string, files: string[]): Promise<MutantResult[]> => {
  const bundled: RunnerSettings = {
    testFiles: [...filesIn(SUBJECTS[name].tests, '.test.ts'), ...SHARED_TESTS],
    budgetMs: Math.min(positive('budget'), Number.MAX_SAFE_INTEGER),
  }
  const report = join(OUTPUT, `${name}.json`)
  // Stryker writes both at once, so they cannot be one file.
  const dead = join(OUTPUT, `${name}.dead.json`)
  if (options.survivors) copyTheDead(report, dead)
  return new Stryker({
    mutate: files,
    plugins: [resolve(RUNNER)],
    testRunner: 'bundled',
    bundled,
    concurrency: positive('jobs'),
    incremental: options.survivors,
    incrementalFile: dead,
    reporters: ['progress', 'html', 'json'],
    htmlReporter: { fileName: join(OUTPUT, `${name}.html`) },
    jsonReporter: { fileName: report },
    tempDirName: join(OUTPUT, 'sandboxes'),
    ignorePatterns: ['dist', 'coverage', 'docs'],
    disableTypeChecks: false,
    // The runner keeps the time itself. This is for a process that hangs.
    timeoutMS: 120_000,
    dryRunTimeoutMinutes: 20,
    testRunnerNodeArgs: ['--max-old-space-size=2048'],
    warnings: {
      slow: false,
      unknownOptions: false,
      preprocessorErrors: true,
      unserializableOptions: true,
    },
  }).runMutationTest()
}

const sources = Object.entries(SUBJECTS).map(([name, subject]) => ({
  name,
  files: filesIn(subject.sources, '.ts'),
}))
const asked = positionals.length > 0 ? positionals : Object.keys(SUBJECTS)
for (const argument of asked)
  if (!sources.some(({ name, files }) => files.some((file) => isAskedFor(argument, name, file))))
    refuse(
      `${argument} is none of ${Object.keys(SUBJECTS).join(', ')}, nor a source file of theirs`,
    )

buildSync({
  entryPoints: ['packages/tooling/src/mutation/runner.ts'],
  outfile: RUNNER,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
})

const table: Record<string, Record<string, number>> = {}
for (const { name, files } of sources) {
  const chosen = files.filter((file) => asked.some((argument) => isAskedFor(argument, name, file)))
  if (chosen.length === 0) continue
  // Read now, as the files may be edited during a long run.
  const texts = new Map(chosen.map((file) => [resolve(file), readFileSync(file, 'utf8')]))
  const mutants = await mutate(name, chosen)
  writeFileSync(join(OUTPUT, `${name}.txt`), survivors(mutants, texts))
  table[name] = counts(mutants)
}
console.table(table)
console.log(`The survivors are in ${OUTPUT}, as NAME.txt and NAME.html.`)
