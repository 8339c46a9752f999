import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as C from '@exact-ts/parse/cbor'
import { type Verdict, expecting } from './Suite.js'

interface Example {
  readonly hex: string
  readonly roundtrip: boolean
  readonly decoded?: unknown
  readonly diagnostic?: string
}

/** Each number decodes to its value and, where marked, encodes to its bytes. Any other item is refused. */
export function* cbor(folder: string): Generator<Verdict> {
  // Numbers are kept as text, since `JSON.parse` would round the integers near 2^64.
  const json = readFileSync(join(folder, 'appendix_a.json'), 'utf8').replace(
    /"decoded": (-?\d[\d.e+-]*)/g,
    '"diagnostic": "$1"',
  )
  for (const { hex, roundtrip, diagnostic = '' } of JSON.parse(json) as ReadonlyArray<Example>) {
    const result = C.decode(Buffer.from(hex, 'hex'))
    const isNumber = /^(-?\d[\d.e+-]*|-?Infinity|NaN)$/.test(diagnostic)
    if (!isNumber || result._tag === 'Left')
      yield expecting(hex, result._tag, isNumber ? 'Right' : 'Left')
    else {
      const isRight = Object.is(
        result.right.value,
        /^-?\d+$/.test(diagnostic) ? BigInt(diagnostic) : Number(diagnostic),
      )
      yield expecting(
        hex,
        `${isRight} ${roundtrip ? Buffer.from(C.encode(result.right)).toString('hex') : hex}`,
        `true ${hex}`,
      )
    }
  }
}
