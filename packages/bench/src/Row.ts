/** One side of a comparison. */
export interface Contender {
  readonly name: string
  /** Does the work once. Nothing, if the tool is not installed. */
  readonly run: () => Sample | undefined | Promise<Sample>
  /** Does the first operation of the work alone, and gives its milliseconds. */
  readonly runFirst?: () => number
}

export interface Sample {
  readonly ms: number
  /** The results as text, the same for every contender. It is worked out after the clock stops. */
  readonly answer: () => string
}

export interface Peer extends Contender {
  /** The least that the peer's time over ours should be. */
  readonly target?: number
  /** False for a yardstick that does other work than ours, and so has no answer to compare. */
  readonly isComparable?: boolean
  /** True for a yardstick that no user could choose in our place. The summary leaves it out. */
  readonly isYardstick?: boolean
}

export interface Contest {
  /** The operations in one run. */
  readonly count: number
  readonly ours: Contender
  readonly peers: ReadonlyArray<Peer>
  /** The most that the process should hold. */
  readonly maxMegabytes?: number
  /** Whether to report the first operation too, as it builds the tables. */
  readonly showsFirstRun?: boolean
  /** Untimed runs of ours, for tables that are made only after many calls. */
  readonly warmUpRuns?: number
  /** Whether one run of each contender is enough, as it is long beside any warming up. */
  readonly runsOnce?: boolean
}

export interface Row {
  readonly title: string
  /** Whether the row takes minutes, and so runs only if `--long` asks for it. */
  readonly isOnRequest?: boolean
  readonly prepare: () => Contest | Promise<Contest>
}

/** A contender in this process. */
export const timed = <A>(name: string, work: () => A, show: (result: A) => string): Contender => ({
  name,
  run: () => {
    const start = performance.now()
    const result = work()
    return { ms: performance.now() - start, answer: () => show(result) }
  },
})

/**
 * A contender that applies `operation` to each index below `count`. Only the last few results are
 * kept while the clock runs, as a program would keep them; all are made again for the answer.
 */
export const each = <A>(
  name: string,
  count: number,
  operation: (index: number) => A,
  show: (result: A) => string,
): Contender => {
  const kept = new Array<A>(16)
  // A loop of its own for each contender, so that the engine's view of one does not slow another.
  // eslint-disable-next-line @typescript-eslint/no-implied-eval, @typescript-eslint/no-unsafe-call
  const loop = new Function(
    'f',
    'kept',
    `return () => { for (let i = 0; i < ${count}; i++) kept[i & 15] = f(i) } // ${name}`,
  )(operation, kept) as () => void
  return {
    ...timed(name, loop, () =>
      Array.from({ length: count }, (_, index) => show(operation(index))).join(),
    ),
    runFirst: () => {
      const start = performance.now()
      operation(0)
      return performance.now() - start
    },
  }
}
