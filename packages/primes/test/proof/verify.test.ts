import fc from 'fast-check'
import { fromPari, isCertificate, prove, toPari, verify, verifyWith } from '@exact-ts/primes/proof'
import { fault, forAll, upTo, value } from '../../../tooling/test/support.js'
import { factorsByTrial } from '../oracle.js'

// What PARI/GP 2.15.2 prints for primecert(nextprime(10^40)).
const PARI =
  '[[10000000000000000000000000000000000000121, -22, 9459152, 1, [8986749531375339305571207626880980158008, 264228802877425555654626166509072893057]], [1057177218422962227480856634928797, 62077446265796342, 8, 1057177218422962227480856634928796, [905038879671103388539143088846700, 503347634661221293400802691838893]], [132147152302870270675426296141557, 19090413001043459, 3028746964909, 132147152237868558693369200973557, [66474910464743596764054967879224, 65282052016992429384368617117346]], [43630964829325274911, -13164857771, 1568796679, 0, [37072770371681123870, 18457839869214529154]]]'
const theirs = value(fromPari(PARI))
const ours = value(prove(2n ** 127n - 1n))

const messageOf = (certificate) => verify(certificate).left?.message

describe("PARI's text", () => {
  test('is read, accepted and written back', () => {
    expect(value(verify(theirs))).toBe(10n ** 40n + 121n)
    expect(toPari(theirs)).toBe(PARI)
    expect(value(fromPari(toPari(ours)))).toEqual(ours)
    expect(value(fromPari(' 97\n'))).toEqual({ prime: 97n, steps: [] })
  })

  test('may have any space, and any representatives', () => {
    expect(value(fromPari(PARI.replaceAll(' ', '')))).toEqual(theirs)
    expect(value(fromPari(PARI.replaceAll(' ', '\r\n\t')))).toEqual(theirs)
    const steps = theirs.steps.map((step) => ({ ...step, a: step.a - step.n, x: step.x + step.n }))
    expect(value(fromPari(toPari({ ...theirs, steps })))).toEqual(theirs)
  })

  test.each([
    ['', 'the end'],
    ['0', 'not prime'],
    ['[]', '"]" at index 1'],
    ['97 5', '"5" at index 3'],
    ['97$', '"$" at index 2'],
    ['-', '"-" at index 0'],
    ['[18446744073709551629, [2, 7, 658812288346769701]]', 'at index 1'],
    ['[[7, 1, 1, 1, [1, 1]],]', '"]" at index 22'],
    ['[[7, 1.5, 1, 1, [1, 1]]]', '"." at index 6'],
    [PARI.slice(0, -1), 'the end'],
  ])('is not %j', (text, words) => {
    expect(fromPari(text).left).toEqual({
      _tag: 'OutOfDomain',
      message: expect.stringContaining(words),
    })
  })

  test('is bounded, and of the right kind', () => {
    expect(fault(fromPari('7'.repeat(100_001)))).toBe('TooLarge')
    expect(fault(fromPari(' '.repeat(10_000_001)))).toBe('TooLarge')
    expect(fault(verify(value(fromPari('[[0, 0, 0, 0, [0, 0]]]'))))).toBe('OutOfDomain')
    expect(() => fromPari(97)).toThrow(TypeError)
    expect(() => toPari(prove(97))).toThrow(TypeError)
  })
})

describe.each([
  ['ours', ours],
  ["PARI's", theirs],
])('a spoiled certificate of %s', (_, certificate) => {
  const { prime, steps } = certificate
  const change = fc.oneof(fc.bigInt(-6n, 6n), fc.bigInt(-prime, prime)).filter((d) => d !== 0n)
  const withStep = (i, fields) => ({ prime, steps: steps.with(i, { ...steps[i], ...fields }) })

  test('fails, whichever field is changed', () => {
    forAll(change, fc.nat(steps.length - 1), (by, i) => {
      expect(fault(verify({ prime: prime + by, steps }))).toBe('OutOfDomain')
      for (const [field, old] of Object.entries(steps[i]))
        expect(fault(verify(withStep(i, { [field]: old + by })))).toBe('OutOfDomain')
    })
  })

  test('fails with an edge value, or one of another kind, in any field', () => {
    for (const [i, step] of steps.entries())
      for (const [field, old] of Object.entries(step))
        for (const wrong of [0n, 1n, -1n, -old, old + step.n, 1n << 9000n, `${old}`, 1, null])
          if (wrong !== old) expect(verify(withStep(i, { [field]: wrong }))._tag).toBe('Left')
  })

  test('fails on another curve through the point', () => {
    for (const [i, { n, a, b, x }] of steps.entries())
      expect(messageOf(withStep(i, { a: (a + 5n) % n, b: (b + 5n * (n - x)) % n }))).toMatch(
        `step ${i + 1}, the point has the wrong order`,
      )
  })

  test('fails with a step dropped, repeated or moved', () => {
    for (const i of steps.keys())
      for (const others of [
        steps.toSpliced(i, 1),
        steps.toSpliced(i, 0, steps[i]),
        steps.toReversed(),
      ])
        expect(fault(verify({ prime, steps: others }))).toBe('OutOfDomain')
  })
})

describe('forgeries', () => {
  const isPrime = (n) => factorsByTrial(n).length === 1

  /** The points of y² = x³ + ax + b modulo a prime, counted one by one. */
  const pointCount = (p, a, b) => {
    const roots = new Array(p).fill(0)
    for (let y = 0; y < p; y++) roots[(y * y) % p]++
    return roots.reduce((count, _, x) => count + roots[(x * x * x + a * x + b) % p], 1)
  }

  /** A claim that the curve with this a through (0, 1) has cofactor · q points. */
  const claim = (n, a, cofactor, q) => {
    const fields = { n, trace: n + 1 - cofactor * q, cofactor, a, b: 1, x: 0, y: 1 }
    const step = Object.fromEntries(Object.entries(fields).map(([key, x]) => [key, BigInt(x)]))
    return { prime: step.n, steps: [step] }
  }

  test('a point that is infinite modulo one factor, and has the order q modulo the other', () => {
    let count = 0
    for (const p of [5, 7, 11, 13])
      for (const r of upTo(100, 200).filter(isPrime))
        for (const a of upTo(1, 25)) {
          const [cofactor, q] = [pointCount(p, a, 1), pointCount(r, a, 1)]
          if (!isPrime(q)) continue
          const forged = claim(p * r, a, cofactor, q)
          expect(fault(verify(forged))).toBe('OutOfDomain')
          if (/wrong order/.test(messageOf(forged))) count++
        }
    expect(count).toBeGreaterThan(5)
  })

  test('a point of the order q modulo both factors', () => {
    let count = 0
    for (const [p, r] of [
      [101, 103],
      [107, 109],
      [137, 139],
      [149, 151],
      [101, 101],
    ])
      for (const a of upTo(1, 400).map((k) => 7 * k)) {
        const q = pointCount(p, a % p, 1)
        if (!isPrime(q) || pointCount(r, a % r, 1) !== q) continue
        count++
        expect(messageOf(claim(p * r, a, Math.round((p * r) / q), q))).toMatch('q is not above')
      }
    expect(count).toBeGreaterThan(5)
  })

  test('among all small claims, just the true ones pass', () => {
    let passed = 0
    for (const n of upTo(25, 125))
      for (const q of upTo(11, 140).filter(isPrime))
        for (const a of [1, 2, 3]) {
          const cofactor = Math.max(1, Math.round(n / q))
          const isTrue =
            isPrime(n) &&
            (4 * a ** 3 + 27) % n !== 0 &&
            q > (n ** 0.25 + 1) ** 2 &&
            pointCount(n, a, 1) % q === 0
          const passes = verify(claim(n, a, cofactor, q))._tag === 'Right'
          // With a cofactor, the point itself may be of too small an order.
          if (passes || cofactor === 1) expect(passes).toBe(isTrue)
          if (passes) passed++
        }
    expect(passed).toBeGreaterThan(10)
  })

  test.each([-7n, 0n, 1n, 91n, 3825123056546413051n, 2n ** 64n + 13n])(
    'no steps do not prove %s',
    (prime) => expect(messageOf({ prime, steps: [] })).toMatch('not a prime below 2^64'),
  )

  test('a field that changes once it is read', () => {
    const answers = [97n]
    const shifty = {
      steps: [],
      get prime() {
        return answers.pop() ?? 91n
      },
    }
    expect(value(verify(shifty))).toBe(97n)
  })
})

test('any value is answered, and none that is no certificate passes', () => {
  const sparse = { prime: 97n, steps: new Array(2 ** 32 - 1) }
  for (const x of [null, undefined, 97n, PARI, sparse, { prime: 97, steps: [] }, prove(97)])
    expect([isCertificate(x), messageOf(x)]).toEqual([false, expect.stringMatching('expected a')])
  forAll(fc.anything({ withBigInt: true }), (x) => fault(verify(x)) === 'OutOfDomain')
})

test('the work is bounded, and the advice lifts the bound', () => {
  const n = 2n ** 30_000n + 1n
  const long = { prime: n, steps: [{ ...ours.steps[0], n }] }
  expect(fault(verify(long))).toBe('TooLarge')
  const effort = Number(/\d+$/.exec(messageOf(long)))
  expect(fault(verifyWith(long, { effort }))).toBe('OutOfDomain')
  expect(fault(verifyWith(ours, { effort: 1e-9 }))).toBe('TooLarge')
  expect(() => verifyWith(ours, { effort: 0 })).toThrow(RangeError)
})
