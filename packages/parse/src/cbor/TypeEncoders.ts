// cborg's own declarations compile neither from CommonJS nor on TypeScript 5.0, so ours describe its
// tokens by their shape and do not import them.

/** The kind of a token, as cborg's `Type` has it. */
export interface TokenType {
  major: number
  majorEncoded: number
  name: string
  terminal: boolean
  toString(): string
  compare(other: TokenType): number
}

/** A piece of CBOR, as cborg's `Token` has it. */
export interface Token {
  type: TokenType
  value: unknown
  encodedLength: number | undefined
  encodedBytes: Uint8Array | undefined
  byteValue: Uint8Array | undefined
  toString(): string
}

/** The encoders that cborg calls for a `bigint` and for a record. */
export type TypeEncoders = {
  readonly bigint: (n: bigint) => Token[]
  readonly Object: (x: object) => Token[] | null
}
