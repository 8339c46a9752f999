import type { Decimal } from '@exact-ts/decimal'
import type { Encodable } from '@exact-ts/parse/cbor'
import type { Arbitrary } from 'fast-check'
import type { Either } from 'fp-ts/lib/Either.js'
import { flow } from 'fp-ts/lib/function.js'
import { literal } from '../engines/literal.js'
import type { Library } from './library.js'

/** One of the forms in docs/formats.md. Reading what it wrote gives the same value. */
export interface Format {
  readonly values: Arbitrary<unknown>
  readonly write: (value: unknown) => string
  readonly read: (stored: string) => unknown
}

interface Codec<A> {
  readonly encode: (value: A) => unknown
  readonly decode: (input: unknown) => Either<unknown, unknown>
}

const opened = <A>(result: Either<unknown, A>): A => {
  if (result._tag === 'Left') throw new Error(`refused: ${literal(result.left)}`)
  return result.right
}

const format = <A>(
  values: Arbitrary<A>,
  write: (value: A) => string,
  read: (stored: string) => unknown,
): Format => ({ values, write: (value) => write(value as A), read })

const json = <A>(values: Arbitrary<A>, codec: Codec<A>): Format =>
  format(
    values,
    (value) => JSON.stringify(codec.encode(value)),
    (stored) => opened(codec.decode(JSON.parse(stored))),
  )

const prices = ({ fc, D }: Library): Arbitrary<Decimal> =>
  fc.integer().map((cents) => D.unsafeMake(cents, -2))

/** Those of the first release. */
const firstFormats = (library: Library): Record<string, Format> => {
  const { fc, B, C, D, F, G, P, T } = library
  const cbor = (values: Arbitrary<Encodable>): Format =>
    format(
      values,
      (value) => Buffer.from(C.encode(value)).toString('hex'),
      (stored) => opened(C.decode(Uint8Array.from(Buffer.from(stored, 'hex')))).value,
    )
  // A small positive exponent is printed as zeros, so 15e3 comes back as its equal, 15000.
  const asPrinted = T.decimal().filter((x) => x.exponent <= 0 || D.toString(x).includes('e'))
  const wide = G.context({ precision: 1000 })
  const printed = (['S', 's', 'Z', 'z', 'v'] as const).map((specifier): [string, Format] => [
    `format ${specifier}`,
    format(T.fraction(), F.format(specifier), flow(P.parseFraction, opened)),
  ])
  return {
    FractionFromString: json(T.fraction(), P.FractionFromString),
    FractionFromStruct: json(T.fraction(), P.FractionFromStruct),
    FractionFromNumber: json(prices(library).map(D.toFraction), P.FractionFromNumber),
    MixedFromString: json(T.mixed(), P.MixedFromString),
    ExtendedFromString: json(T.extended(), P.ExtendedFromString),
    BigIntFromString: json(T.integer(), P.BigIntFromString),
    PrimeFromString: json(
      T.prime().map((p) => opened(P.PrimeFromString.decode(`${p}`))),
      P.PrimeFromString,
    ),
    DecimalFromString: json(asPrinted, P.DecimalFromString),
    BigFloatFromString: json(T.float(), P.BigFloatFromString),
    ComplexFromStruct: json(T.complex(), P.ComplexFromStruct),
    'CBOR bigint': cbor(T.integer()),
    'CBOR number': cbor(fc.double()),
    'CBOR Decimal': cbor(T.decimal()),
    'CBOR Float': cbor(T.float().filter((x) => B.isFinite(x) && !B.isZero(x))),
    'CBOR Fraction': cbor(T.fraction()),
    ...Object.fromEntries(printed),
    toRepeating: format(
      T.fractionWith({ maxDenominator: 200n }),
      flow(F.toRepeating, opened),
      flow(P.parseFraction, opened),
    ),
    'decimal toString': format(asPrinted, D.toString, flow(P.parseDecimal, opened)),
    toHex: format(T.float(), B.toHex, flow(B.fromHex, opened)),
    toSciString: format(T.decimal().map(G.fromDecimal), G.toSciString, G.fromString(wide)),
  }
}

const exactJsonFormats = (library: Library): Record<string, Format> => {
  const { fc, D, J, P, T } = library
  if (J === undefined) return {}
  const exactJson = <A>(values: Arbitrary<A>, codec: Codec<A>): Format =>
    format(
      values,
      (value) => opened(J.stringifyJson(codec.encode(value))),
      (stored) => opened(codec.decode(opened(J.parseJson(stored)))),
    )
  const withoutScale = prices(library).filter((x) => D.normalize(x).exponent === -2)
  return {
    DecimalFromNumber: json(withoutScale, P.DecimalFromNumber),
    fixedDecimal: json(prices(library), P.fixedDecimal({ digits: 12, places: 2 })),
    DecimalFromJson: exactJson(T.decimal(), J.DecimalFromJson),
    BigIntFromJson: exactJson(T.integer(), J.BigIntFromJson),
    NumberFromJson: exactJson(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      J.NumberFromJson,
    ),
  }
}

const proofFormats = ({ P, Proof, T }: Library): Record<string, Format> => {
  if (Proof === undefined) return {}
  const certificates = T.primeWith({ maxBits: 100 }).map((p) => opened(Proof.prove(p)))
  return {
    CertificateFromStruct: json(certificates, P.CertificateFromStruct),
    toPari: format(certificates, Proof.toPari, flow(Proof.fromPari, opened)),
  }
}

/** The formats that a library has, by name. A name is stored with the samples, so it never changes. */
export const formatsOf = (library: Library): Readonly<Record<string, Format>> => ({
  ...firstFormats(library),
  ...exactJsonFormats(library),
  ...proofFormats(library),
})
