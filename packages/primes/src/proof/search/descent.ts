import { bitLength } from '@exact-ts/integer'
import type { Steps } from '../../internal/Steps.js'
import { isWord } from '../../primality/Word.js'
import type { ProofStep } from '../Certificate.js'
import { stepFor } from '../curve/stepFor.js'
import { candidateSource } from './candidates.js'
import { TIER_COUNT } from './discriminants.js'

/** Where a proof stands. */
export interface Position {
  stage: 'descent' | 'curves'
  bits: number
}

/** Past this many bits, the first tier too often has no order that serves. */
const FIRST_TIER_BITS = 1400

/**
 * The steps from a probable prime down to a prime below 2^64. The search goes down first, and the
 * curves are made on the way back. A number that the cheap discriminants do not serve is given up for
 * the next candidate of the one above it; only the first, which has no other way, tries them all.
 */
export function* descend(
  n: bigint,
  position: Position,
  tiers: number = TIER_COUNT,
): Steps<ReadonlyArray<ProofStep> | undefined> {
  if (isWord(n)) return []
  const bits = bitLength(n)
  const nextCandidate = candidateSource(n, tiers)
  for (;;) {
    Object.assign(position, { stage: 'descent', bits })
    const candidate = yield* nextCandidate()
    if (candidate === undefined) return undefined
    const rest = yield* descend(candidate.q, position, bits > FIRST_TIER_BITS ? 2 : 1)
    if (rest === undefined) continue
    Object.assign(position, { stage: 'curves', bits })
    const step = yield* stepFor(n, candidate)
    if (step !== undefined) return [step, ...rest]
  }
}
