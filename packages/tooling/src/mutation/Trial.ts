import { Script, createContext } from 'node:vm'
import type { Loaders, Program, Switch } from './bundle.js'
import { type Declarations, declaredBy } from './jestGlobals.js'

/** `endless` is past the limit on hits, and `late` past that on time. `ms` is CPU time. */
export type Outcome =
  | { readonly ending: 'passed' | 'endless' | 'late'; readonly ms: number }
  | { readonly ending: 'failed'; readonly ms: number; readonly message: string }

export interface Limits {
  readonly ms: number
  /** How often the mutant may be reached. */
  readonly hits: number
}

export const NO_MUTANT = -1

export const cpuMs = (): number => {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

// Only a script can be given a timeout, which stops even a loop that never yields.
const CALL = new Script('body()')
const caller = createContext()

/**
 * One mutant in a fresh copy of the program. So a mutant acts on what modules compute as they load,
 * and leaves nothing in a cache for the next.
 */
export class Trial implements Switch {
  passes: Uint32Array | undefined = undefined
  private hitsLeft = Infinity
  private loaders: Loaders | undefined
  private readonly files = new Map<string, Declarations>()

  constructor(
    private readonly program: Program,
    readonly active: number,
  ) {}

  hit(): true {
    if (--this.hitsLeft < 0) throw new Error('the mutant is in an endless loop')
    return true
  }

  /** Evaluates a test file, once, and runs its `beforeAll`. */
  load(file: string, limits: Limits): Promise<Outcome> {
    if (this.files.has(file)) return Promise.resolve({ ending: 'passed', ms: 0 })
    return this.attempt(limits, () => {
      const declared = declaredBy((this.loaders ??= this.program.load(this))[file])
      this.files.set(file, declared)
      return Promise.all(declared.setUps.map((setUp) => setUp()))
    })
  }

  namesIn(file: string): string[] {
    return [...(this.files.get(file)?.tests.keys() ?? [])]
  }

  async run(file: string, name: string, limits: Limits): Promise<Outcome> {
    // A busy machine must kill no mutant: a test gets more of the clock until it has had its CPU time.
    for (let ms = limits.ms; ; ms *= 2.5) {
      const byClock = { ...limits, ms }
      let outcome = await this.load(file, byClock)
      if (outcome.ending === 'passed')
        outcome = await this.attempt(byClock, () => this.files.get(file)?.tests.get(name)?.())
      if (outcome.ending !== 'late' || outcome.ms > 0.9 * limits.ms) return outcome
    }
  }

  private async attempt(limits: Limits, body: () => unknown): Promise<Outcome> {
    const start = cpuMs()
    this.hitsLeft = limits.hits
    try {
      caller.body = body
      await CALL.runInContext(caller, { timeout: Math.ceil(limits.ms) })
      return { ending: 'passed', ms: cpuMs() - start }
    } catch (thrown) {
      const ms = cpuMs() - start
      if (this.hitsLeft < 0) return { ending: 'endless', ms }
      if ((thrown as { code?: string } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        return { ending: 'failed', ms, message: String(thrown).slice(0, 300) }
      // The modules were stopped midway, so they are made anew.
      this.loaders = undefined
      this.files.clear()
      return { ending: 'late', ms }
    }
  }
}
