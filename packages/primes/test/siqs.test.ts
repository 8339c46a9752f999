import * as P from '@exact-ts/primes'
import { randomBits } from '../../tooling/test/support.js'
import { collectorFor, sieveFamilies } from '../src/factor/siqs/shares.js'
import { finish } from '../src/internal/Steps.js'

const random = randomBits()
const prime = (bits) => P.nextPrime(random(bits))

describe('shares', () => {
  const [p, q] = [prime(55), prime(56)]

  test('give a divisor in any order and with repeats', () => {
    const collector = finish(collectorFor(p * q))
    expect([collector.progress(), finish(collector.divisor())]).toEqual([0, undefined])
    let divisor
    for (let turn = 0; divisor === undefined; turn++) {
      const relations = structuredClone(sieveFamilies(p * q, (turn ^ 7) * 2, 3))
      expect(relations.every(collector.add)).toBe(true)
      const progress = collector.progress()
      for (const { root, factors } of relations) collector.add({ root: -root, factors })
      expect(collector.progress()).toBe(progress)
      if (progress === 1) divisor = finish(collector.divisor())
    }
    expect([p, q]).toContain(divisor)
  })

  test('depend on their arguments alone', () => {
    const whole = sieveFamilies(p * q, 3, 2)
    sieveFamilies(prime(40) * prime(40), 0, 1)
    const second = sieveFamilies(p * q, 4, 1)
    expect(second.length).toBeGreaterThan(0)
    expect([...sieveFamilies(p * q, 3, 1), ...second]).toEqual(whole)
  })

  test('are refused when spoilt', () => {
    const collector = finish(collectorFor(p * q))
    const [{ root, factors }] = sieveFamilies(p * q, 0, 2)
    for (const spoilt of [
      null,
      { root },
      { root: `${root}`, factors },
      { root: root + 2n, factors },
      { root, factors: factors.slice(1) },
      { root, factors: [...factors, 1] },
      { root, factors: [...factors, NaN] },
      { root: 2n, factors: [2, 2] },
    ])
      expect(collector.add(spoilt)).toBe(false)
    expect(collector.progress()).toBe(0)
  })

  test('are not needed for a prime of the factor base', () => {
    const collector = finish(collectorFor(101n * prime(90)))
    expect([collector.progress(), finish(collector.divisor())]).toEqual([1, 101n])
  })
})
