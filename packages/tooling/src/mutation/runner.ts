import type { StrykerOptions } from '@stryker-mutator/api/core'
import { PluginKind, commonTokens, declareClassPlugin, tokens } from '@stryker-mutator/api/plugin'
import {
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from '@stryker-mutator/api/test-runner'
import type fastCheck from 'fast-check'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { type Program, bundle } from './bundle.js'
import { shareNumberFormats } from './intl.js'
import { type Hits, type Measured, Schedule } from './Schedule.js'
import { NO_MUTANT, type Outcome, Trial, cpuMs } from './Trial.js'

// A test runner for Stryker. jest takes a second to load the modules for each mutant; this compiles
// them once, and a fresh copy takes milliseconds.

export interface RunnerSettings {
  readonly testFiles: ReadonlyArray<string>
  /** A mutant that has passed tests for so many milliseconds of CPU time has survived. */
  readonly budgetMs: number
}

const UNLIMITED = { ms: 600_000, hits: Infinity }

/** A test has timed out when it takes so many times its usual CPU time, plus `SPARE_MS`. */
const SLOWDOWN = 10
const SPARE_MS = 1000

/** Or when it reaches the mutant so many times as often as usual, plus `SPARE_HITS`. */
const MORE_HITS = 100
const SPARE_HITS = 1_000_000

/** In the sandbox. Stryker starts a new process after a crash, and gives that one no dry run. */
const MEASUREMENTS = 'measurements.json'

/** A mutant that acts on loading has no coverage to narrow its tests, so it gets so many budgets. */
const LOADING_BUDGETS = 3

/** A test that alone takes more than so many budgets is left out. */
const DEAREST_TEST_BUDGETS = 5

const hitsOf = (passes: Uint32Array): Hits => {
  const hits: Hits = {}
  passes.forEach((count, mutant) => count > 0 && (hits[mutant] = count))
  return hits
}

const complaint = (where: string, outcome: Outcome): string =>
  `${where}: ${outcome.ending === 'failed' ? outcome.message : outcome.ending}`

class BundledRunner implements TestRunner {
  static readonly inject = tokens(commonTokens.options)

  private readonly settings: RunnerSettings
  private program!: Program
  private schedule!: Schedule
  /** The CPU time of each test that has been seen to pass alone, with no mutant. */
  private readonly aloneMs = new Map<Measured, number>()

  constructor(options: StrykerOptions) {
    this.settings = options.bundled as RunnerSettings
  }

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true }
  }

  async init(): Promise<void> {
    // The cases of `npm test`, but a failure is not shrunk.
    const fc = createRequire(import.meta.url)('fast-check') as typeof fastCheck
    fc.configureGlobal({ seed: 1, numRuns: Number(process.env.RUNS ?? 200), endOnFailure: true })
    shareNumberFormats()
    this.program = await bundle(this.settings.testFiles)
    if (existsSync(MEASUREMENTS))
      this.schedule = new Schedule(JSON.parse(readFileSync(MEASUREMENTS, 'utf8')) as Measured[])
  }

  async dryRun(): Promise<DryRunResult> {
    const dearestMs = Math.min(DEAREST_TEST_BUDGETS * this.settings.budgetMs, UNLIMITED.ms)
    const tests: Measured[] = []
    const onLoading = new Uint32Array(this.program.mutantCount)
    for (const file of this.settings.testFiles) {
      const trial = new Trial(this.program, NO_MUTANT)
      trial.passes = onLoading
      const loaded = await trial.load(file, UNLIMITED)
      if (loaded.ending !== 'passed')
        return { status: DryRunStatus.Error, errorMessage: complaint(file, loaded) }
      for (const name of trial.namesIn(file)) {
        const id = `${file}: ${name}`
        trial.passes = new Uint32Array(this.program.mutantCount)
        const outcome = await trial.run(file, name, { ...UNLIMITED, ms: dearestMs })
        if (outcome.ending === 'late') {
          trial.passes = onLoading
          await trial.load(file, UNLIMITED)
          continue
        }
        if (outcome.ending !== 'passed')
          return { status: DryRunStatus.Error, errorMessage: complaint(id, outcome) }
        tests.push({ id, file, name, ms: outcome.ms, hits: hitsOf(trial.passes) })
      }
    }
    writeFileSync(MEASUREMENTS, JSON.stringify(tests))
    this.schedule = new Schedule(tests)
    return {
      status: DryRunStatus.Complete,
      tests: tests.map(({ id, ms }) => ({
        id,
        name: id,
        timeSpentMs: ms,
        status: TestStatus.Success,
      })),
      mutantCoverage: {
        static: hitsOf(onLoading),
        perTest: Object.fromEntries(tests.map(({ id, hits }) => [id, hits])),
      },
    }
  }

  async mutantRun({ activeMutant, testFilter }: MutantRunOptions): Promise<MutantRunResult> {
    const mutant = Number(activeMutant.id)
    const [actsOnLoading, { budgetMs }] = [testFilter === undefined, this.settings]
    const tests = this.schedule.testsFor(mutant, actsOnLoading)
    const deadline = cpuMs() + budgetMs * (actsOnLoading ? LOADING_BUDGETS : 1)
    const trial = new Trial(this.program, mutant)
    for (const [i, test] of tests.entries()) {
      if (cpuMs() > deadline) return { status: MutantRunStatus.Survived, nrOfTests: i }
      const allowedMs = (): number => SLOWDOWN * (this.aloneMs.get(test) ?? test.ms) + SPARE_MS
      const hits = MORE_HITS * (test.hits[mutant] ?? 0) + SPARE_HITS
      let outcome = await trial.run(test.file, test.name, { ms: allowedMs(), hits })
      if (outcome.ending !== 'passed' && !this.aloneMs.has(test)) {
        await this.confirmPassesAlone(test)
        // Alone, with its caches cold, the test may need longer than it seemed to.
        if (outcome.ending === 'late')
          outcome = await trial.run(test.file, test.name, { ms: allowedMs(), hits })
      }
      if (outcome.ending === 'passed') continue
      this.schedule.noteKill(test, mutant)
      return outcome.ending === 'failed'
        ? {
            status: MutantRunStatus.Killed,
            killedBy: [test.id],
            failureMessage: outcome.message,
            nrOfTests: i + 1,
          }
        : { status: MutantRunStatus.Timeout, reason: complaint(test.id, outcome) }
    }
    return { status: MutantRunStatus.Survived, nrOfTests: tests.length }
  }

  /** Tests run out of their order here, so one that leans on another would seem to kill every mutant. */
  private async confirmPassesAlone(test: Measured): Promise<void> {
    const outcome = await new Trial(this.program, NO_MUTANT).run(test.file, test.name, UNLIMITED)
    if (outcome.ending !== 'passed') throw new Error(complaint(`alone, ${test.id}`, outcome))
    this.aloneMs.set(test, outcome.ms)
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundled', BundledRunner)]
