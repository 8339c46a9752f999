import type { Steps } from '../../internal/Steps.js'
import { type Coefficients, coefficientsOf, familiesOf, polynomialsIn, rootAt } from './families.js'
import { type Keep, harvest } from './harvest.js'
import { WORK_PER_PAUSE } from './inParts.js'
import { polynomialSieveSource } from './kernelPolynomialSieve.js'
import type { Parameters } from './parameters.js'
import type { PolynomialSieve } from './PolynomialSieve.js'
import { addRelation, noRelations, progressOf, tryForDivisor } from './relations.js'
import { type Setting, settingFor } from './Setting.js'

function* sieveForDivisor(setting: Setting, sieve: PolynomialSieve): Steps<bigint> {
  const { intervalSize } = setting
  const familyAt = familiesOf(setting)
  const familySize = polynomialsIn(familyAt(0))
  // A relation's origin is its position in the intervals of all the polynomials, laid end to end.
  const relations = noRelations<number>(setting)
  let sieved = 0
  const keep: Keep = (x, first, second, from, to) =>
    addRelation(relations, (sieved + 0.5) * intervalSize + x, first, second, sieve.found, from, to)
  const known = new Map<number, Coefficients>()
  const rootOf = (origin: number): bigint => {
    const polynomial = Math.floor(origin / intervalSize)
    const family = Math.floor(polynomial / familySize)
    const coefficients = known.get(family) ?? coefficientsOf(setting, familyAt(family))
    known.set(family, coefficients)
    return rootAt(coefficients, polynomial % familySize, origin - (polynomial + 0.5) * intervalSize)
  }

  for (let work = 0; ; sieved++) {
    if (sieved % familySize === 0) sieve.startFamily(familyAt(sieved / familySize))
    work += harvest(setting, sieve, keep)
    const isEnough = progressOf(relations) === 1
    if (work < WORK_PER_PAUSE && !isEnough) continue
    yield work
    work = 0
    const divisor = isEnough ? yield* tryForDivisor(relations, rootOf) : undefined
    if (divisor !== undefined) return divisor
  }
}

/**
 * The self-initialising quadratic sieve: a proper divisor of an odd composite that is not a prime
 * power. The parameters are those for its size, unless others are given.
 */
export function* siqs(n: bigint, parameters?: Parameters): Steps<bigint> {
  const setting = yield* settingFor(n, parameters)
  if (typeof setting === 'bigint') return setting
  const lease = polynomialSieveSource()(setting)
  try {
    return yield* sieveForDivisor(setting, lease.value)
  } finally {
    lease.release()
  }
}
