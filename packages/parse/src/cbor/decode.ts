import {
  type Result,
  chainResult,
  isTooLong,
  orThrow,
  outOfDomain,
  right,
  tooLarge,
  brief,
} from '@exact-ts/core/internal'
import { Token, Tokenizer, Type } from 'cborg'
import type { CborNumber } from './CborNumber.js'
import { READERS } from './tags.js'

const FLOAT_KINDS: Readonly<Record<number, 'Float16' | 'Float32' | 'Float64'>> = {
  3: 'Float16',
  5: 'Float32',
  9: 'Float64',
}

const [CHUNKED_BYTES, BREAK] = [0x5f, 0xff]

type Tokens = Pick<Tokenizer, 'next' | 'done' | 'pos'>

/** cborg's tokens, and byte strings of indefinite length, which it lacks, each as one token. */
const tokensOf = (bytes: Uint8Array): Tokens => {
  const from = (at: number): Tokenizer => new Tokenizer(bytes.subarray(at), { allowBigInt: true })
  let [offset, inner] = [0, from(0)]
  const pos = (): number => offset + inner.pos()
  const skipByte = (): void => void (inner = from((offset = pos() + 1)))
  const next = (): Token => {
    if (bytes[pos()] !== CHUNKED_BYTES) return inner.next()
    const chunks: Uint8Array[] = []
    for (skipByte(); bytes[pos()] !== BREAK; chunks.push(inner.next().value as Uint8Array)) {
      if (bytes[pos()] >> 5 !== 2 || bytes[pos()] === CHUNKED_BYTES)
        throw new RangeError(`expected a chunk of bytes or a break at byte ${pos()}`)
    }
    skipByte()
    const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0))
    chunks.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0)
    return new Token(Type.bytes, joined)
  }
  return { next, pos, done: () => inner.done() }
}

const integerOf = (token: Token): bigint | undefined =>
  token.type.major <= 1 ? BigInt(token.value as bigint) : undefined

const refuseTag = ({ value }: Token, allowed: string): never => {
  throw new RangeError(`expected ${allowed} but found tag ${value as number}`)
}

/** The content of a tag: bytes, or up to three integers, which is enough to tell a pair. */
const contentOf = (tokens: Tokens, isPair: boolean): Result<unknown> => {
  const head = tokens.next()
  if (head.type.name === 'tag') refuseTag(head, isPair ? 'an array' : 'bytes')
  if (!isPair || head.type.name !== 'array')
    return right(head.type.name === 'bytes' ? head.value : undefined)
  const items: unknown[] = []
  while (items.length < Math.min(3, head.value as number)) {
    const token = tokens.next()
    if (token.type.name === 'break' && head.value === Infinity) break
    const isBignum = token.type.name === 'tag' && (token.value === 2 || token.value === 3)
    if (token.type.name === 'tag' && !isBignum) refuseTag(token, 'an integer')
    const bignum = isBignum ? numberFrom(token, tokens) : undefined
    if (bignum?._tag === 'Left') return bignum
    items.push(bignum ? bignum.right.value : integerOf(token))
  }
  return right(items)
}

const numberFrom = (token: Token, tokens: Tokens): Result<CborNumber> => {
  const integer = integerOf(token)
  if (integer !== undefined) return right({ _tag: 'Integer', value: integer })
  if (token.type.name === 'float')
    return right({ _tag: FLOAT_KINDS[token.encodedLength as number], value: token.value as number })
  if (token.type.name !== 'tag')
    return outOfDomain(`the CBOR item is not a number, but of type ${token.type.name}`)
  const read = READERS[token.value as number]
  return read
    ? chainResult(contentOf(tokens, (token.value as number) > 3), read)
    : outOfDomain(
        `the CBOR item has tag ${token.value as number}; those of numbers are ${Object.keys(READERS).join(', ')}`,
      )
}

/**
 * The one number that some bytes hold. `OutOfDomain` for anything else, or for bytes that are cut
 * short or ill-formed; `DivisionByZero` for a zero denominator; `TooLarge` for a vast exponent.
 *
 * @example
 * decode(Uint8Array.of(0xc4, 0x82, 0x21, 0x19, 0x6a, 0xb3)) // => E.right({ _tag: 'Decimal', value: D.unsafeMake(27315, -2) })
 */
export const decode = (bytes: Uint8Array): Result<CborNumber> => {
  // `instanceof` would refuse the arrays of another realm.
  if (Object.prototype.toString.call(bytes) !== '[object Uint8Array]')
    return outOfDomain(`expected a Uint8Array but found ${brief(bytes)}`)
  try {
    const tokens = tokensOf(bytes)
    return chainResult(numberFrom(tokens.next(), tokens), (number) =>
      tokens.done()
        ? right(number)
        : outOfDomain(`more bytes follow the number, from byte ${tokens.pos()}`),
    )
  } catch (error) {
    if (isTooLong(error)) return tooLarge('the number needs a longer bigint than this engine has')
    return outOfDomain(`the bytes are not a well-formed number: ${(error as Error).message}`)
  }
}

/**
 * For cborg's `tags` option, to read these numbers inside a document: as a `bigint`, a `Decimal`, a
 * `Float` or a `Fraction`. As cborg's own decoding does, they throw on bad content: a `RangeError`.
 * cborg refuses a bignum of indefinite length there; `decode` reads one.
 */
export const tags: Readonly<Record<number, (decodeContent: () => unknown) => CborNumber['value']>> =
  Object.freeze(
    Object.fromEntries(
      Object.entries(READERS).map(([tag, read]) => [
        tag,
        (decodeContent: () => unknown) =>
          orThrow((read as NonNullable<typeof read>)(decodeContent())).value,
      ]),
    ),
  )
