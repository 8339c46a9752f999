import type { Contender, Row, Sample } from './Row.js'

export interface Comparison {
  readonly peer: string
  /** For one operation; none if the peer is not installed. */
  readonly ms?: number
  readonly target?: number
}

export interface Measurement {
  readonly title: string
  /** For one operation. */
  readonly ms: number
  readonly firstMs?: number
  readonly megabytes?: readonly [used: number, max: number]
  readonly comparisons: ReadonlyArray<Comparison>
}

const MIN_ROUNDS = 3
const MAX_ROUNDS = 20
const TIME_PER_ROW_MS = 1500
/** In each round a contender runs again and again for this long, so that a quick one gets compiled. */
const TIME_PER_TURN_MS = 60
/** Starting a peer's process write-protects this one's memory, which slows the first run after it. */
const TIME_FOR_SECOND_RUN_MS = 700

/** Runs the contenders in turn, round after round, and keeps the best time of each. */
export const measure = async ({ title, prepare }: Row): Promise<Measurement> => {
  const {
    count,
    ours,
    peers,
    maxMegabytes,
    showsFirstRun,
    warmUpRuns = 0,
    runsOnce,
  } = await prepare()
  const best = new Map<Contender, Sample>()
  let firstMs: number | undefined
  for (let runs = 0; warmUpRuns > 0 && runs <= warmUpRuns; runs++) {
    const sample = await ours.run()
    firstMs ??= sample?.ms
  }
  const start = performance.now()
  for (
    let round = 0;
    round < (runsOnce ? 1 : MIN_ROUNDS) ||
    (round < MAX_ROUNDS && performance.now() - start < TIME_PER_ROW_MS);
    round++
  ) {
    for (const contender of [ours, ...peers]) {
      for (
        let [turn, runs] = [performance.now(), 0];
        performance.now() - turn < (runs < 2 ? TIME_FOR_SECOND_RUN_MS : TIME_PER_TURN_MS);
        runs++
      ) {
        const sample = await contender.run()
        if (sample === undefined) break
        firstMs ??= sample.ms
        if (sample.ms < (best.get(contender)?.ms ?? Infinity)) best.set(contender, sample)
      }
    }
  }
  const megabytes = process.resourceUsage().maxRSS / 1024
  const own = best.get(ours) as Sample
  const answer = own.answer()
  const comparisons = peers.map((peer) => {
    const sample = best.get(peer)
    const theirs = peer.isComparable === false ? undefined : sample?.answer()
    if (theirs !== undefined && theirs !== answer)
      throw new Error(
        `${title}: ${peer.name} gave ${theirs.slice(0, 200)}, and we ${answer.slice(0, 200)}`,
      )
    return { peer: peer.name, ms: sample && sample.ms / count, target: peer.target }
  })
  return {
    title,
    ms: own.ms / count,
    firstMs: showsFirstRun ? firstMs : undefined,
    megabytes: maxMegabytes === undefined ? undefined : [megabytes, maxMegabytes],
    comparisons,
  }
}
