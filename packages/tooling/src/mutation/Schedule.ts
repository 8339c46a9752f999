/** How often each mutant was reached, by its number. Stryker numbers them in the order of the source. */
export type Hits = Record<number, number>

/** A test, as it ran with no mutant. */
export interface Measured {
  readonly id: string
  readonly file: string
  readonly name: string
  readonly ms: number
  readonly hits: Hits
}

/** Mutants whose numbers differ by less than this are mostly in the same or the next function. */
const NEAR = 30

/** Chooses the tests for a mutant, with the likeliest killers for their cost first. */
export class Schedule {
  private readonly latestKill = new Map<Measured, number>()

  /** How many tests reach each mutant. */
  private readonly reach: Hits = {}

  constructor(private readonly tests: ReadonlyArray<Measured>) {
    for (const mutant of tests.flatMap(({ hits }) => Object.keys(hits).map(Number)))
      this.reach[mutant] = (this.reach[mutant] ?? 0) + 1
  }

  noteKill(test: Measured, mutant: number): void {
    this.latestKill.set(test, mutant)
  }

  /** The tests that reach the mutant; or all, if it acts as its module loads. */
  testsFor(mutant: number, actsOnLoading: boolean): Measured[] {
    return this.tests
      .filter((test) => actsOnLoading || mutant in test.hits)
      .map((test) => ({ test, rank: Math.sqrt(test.ms + 1) / this.promise(test, mutant) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ test }) => test)
  }

  /** A rough measure of the chance of a kill. A test is about the code that few others reach. */
  private promise(test: Measured, mutant: number): number {
    let sum = 1e-4
    for (let other = mutant - NEAR; other <= mutant + NEAR; other++)
      if (other in test.hits) sum += 1 / (this.reach[other] * (1 + Math.abs(other - mutant)))
    const killedNearby = Math.abs((this.latestKill.get(test) ?? Infinity) - mutant) < NEAR
    return killedNearby ? 10 * sum : sum
  }
}
