import type { Contender, Row, Sample } from './Row.js'

export interface Comparison {
  readonly peer: string
  /** For one operation; none if the peer is not installed. */
  readonly ms?: number
  readonly target?: number
  readonly isYardstick: boolean
}

export interface Measurement {
  readonly count: number
  /** For one operation. */
  readonly ms: number
  readonly firstMs?: number
  readonly megabytes?: readonly [used: number, max: number]
  readonly comparisons: ReadonlyArray<Comparison>
}

/** A row's figures alone and, if it is short, in a loaded program too. */
export interface Outcome {
  readonly title: string
  readonly group: string
  readonly alone: Measurement
  readonly loaded?: Measurement
}

/** Below this, the state of the heap and of the engine's call sites is a fair share of a call. */
const SHORT_MS = 0.002

export const isShort = ({ count, ms }: Measurement): boolean => count > 1 && ms < SHORT_MS

/** The time of the i-th peer over ours; nothing if it is not installed. */
export const ratioTo = ({ ms, comparisons }: Measurement, i: number): number | undefined => {
  const theirs = comparisons[i].ms
  return theirs === undefined ? undefined : theirs / ms
}

/** The ratio that counts: the worse of the two runs. */
export const worseRatio = ({ alone, loaded = alone }: Outcome, i: number): number =>
  Math.min(ratioTo(alone, i) ?? Infinity, ratioTo(loaded, i) ?? Infinity)

/** The peer that we do worst against, if any ran. */
export const hardestPeer = (outcome: Outcome): { peer: string; ratio: number } | undefined =>
  outcome.alone.comparisons
    .flatMap(({ peer, ms, isYardstick }, i) =>
      ms === undefined || isYardstick ? [] : [{ peer, ratio: worseRatio(outcome, i) }],
    )
    .sort((a, b) => a.ratio - b.ratio)
    .at(0)

const MIN_ROUNDS = 3
const MAX_ROUNDS = 20
const TIME_PER_ROW_MS = 700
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
  const firstMs = showsFirstRun ? ours.runFirst?.() : undefined
  for (let runs = 0; runs < warmUpRuns; runs++) await ours.run()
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
    return {
      peer: peer.name,
      ms: sample && sample.ms / count,
      target: peer.target,
      isYardstick: peer.isYardstick === true || peer.isComparable === false,
    }
  })
  return {
    count,
    ms: own.ms / count,
    firstMs,
    megabytes: maxMegabytes === undefined ? undefined : [megabytes, maxMegabytes],
    comparisons,
  }
}
