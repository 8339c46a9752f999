/** An example that holds on the engines whose `bigint` has 2^20 bits. Sizes are from logarithms. */
export const AT_THE_CAP = `
import * as I from 'exact-ts/integer'
import * as F from 'exact-ts/fraction'
import * as D from 'exact-ts/decimal'
import * as G from 'exact-ts/decimal/ieee'
import * as B from 'exact-ts/float'
import * as Z from 'exact-ts/float/complex'
import * as P from 'exact-ts/primes'
import * as R from 'exact-ts/parse'
import * as C from 'exact-ts/parse/cbor'
import { parseJsonWith } from 'exact-ts/parse/json'
import { MAX_RESULT_BITS } from 'exact-ts/core'
const fault = ({ left }) => left.reason ?? left._tag
MAX_RESULT_BITS // => 134217728
P.backend() // => 'wasm'

fault(R.parseFraction('1e400000')) // => 'tooLarge'
fault(R.evaluate('9^999999')) // => 'TooLarge'
fault(I.factorial(100000)) // => 'TooLarge'
const [vast, tiny] = [D.unsafeFromString('1e400000'), D.unsafeFromString('1e-400000')]
fault(D.median([vast, D.one])) // => 'TooLarge'
fault(D.quantile([1n, 2n], tiny)) // => 'TooLarge'
fault(D.roundToCurrency(vast, 'USD', 'halfEven')) // => 'TooLarge'
fault(I.fibonacci(2000000)) // => 'TooLarge'
fault(I.binomial(2000000n, 1000000n)) // => 'TooLarge'
fault(P.primorial(1000000)) // => 'TooLarge'
I.pow(2n, 2 ** 20).left.message.endsWith('2^20 bits') // => true
I.bitLength(I.pow(2n, 1048000).right) // => 1048001
R.parseInteger('12'.repeat(5000)).right // => (12n * (100n ** 5000n - 1n)) / 99n

const half = 1n << 600000n
fault(F.div(half, F.unsafeMake(1n, half))) // => 'TooLarge'
fault(F.dot([half], [half])) // => 'TooLarge'
fault(D.divExact(1n, D.unsafeMake(half, 0))) // => 'TooLarge'
fault(R.evaluate('2^600000 * 2^600000')) // => 'tooLarge'
fault(R.parseIntegerWith('0x' + 'f'.repeat(300000), { maxLength: 1e6 })) // => 'tooLarge'
fault(parseJsonWith('1' + '0'.repeat(700000), { maxNumberLength: 1e6 })) // => 'tooLarge'
R.FractionFromString.decode('1e400000')._tag // => 'Left'
const bignum = new Uint8Array(6 + 2 ** 18).fill(1)
bignum.set([0xc2, 0x5a, 0, 4, 0, 0])
fault(C.decode(bignum)) // => 'TooLarge'

const wide = B.context({ precision: 2 ** 21 })
const third = B.track(wide, (c) => B.div(B.one, B.fromNumber(3), c))
;[B.isNaN(third.value), third.flags.invalid] // => [true, true]
B.add(B.one, B.one, wide) // => B.fromNumber(2)
B.isNaN(Z.sqrt(Z.make(B.one, B.one), wide).re) // => true
const root = G.track(G.context({ precision: 400000 }), (c) => G.sqrt(G.fromString('2', c), c))
;[root.value._tag, root.flags.invalid] // => ['NaN', true]

const deepest = (call) => { try { return deepest(call) } catch { return call() } }
const nested = '('.repeat(250) + '1' + ')'.repeat(250)
R.evaluate(nested).right // => F.one
fault(deepest(() => R.evaluate(nested))) // => 'tooLarge'
const long = ['1', '1_', '1,', '1 ', '-', '0', 'a', '.1', '+1', '111,'].map((unit) => unit.repeat(20000))
const parsers = [R.parseFraction, R.parseQuantity, R.parseRange, R.parseAmount, R.parseUncertain, R.evaluate]
parsers.every((parse) => long.every((text) => '_tag' in parse(text))) // => true
`
