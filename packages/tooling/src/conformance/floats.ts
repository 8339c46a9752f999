import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as B from '@exact-ts/float'
import { parseBigFloat } from '@exact-ts/parse'
import * as E from 'fp-ts/lib/Either.js'
import { type Verdict, expecting, linesOf } from './Suite.js'

const FORMATS = [B.binary16, B.binary32, B.binary64]

export function* floats(folder: string): Generator<Verdict> {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.txt'))) {
    for (const line of linesOf(join(folder, file))) {
      const [text, ...expected] = line.split(' ').reverse()
      const actual = FORMATS.map((format) =>
        E.getOrElseW(() => 'refused')(E.map(B.toBits(format))(parseBigFloat(text, format))),
      )
      yield expecting(
        text,
        actual.join(),
        expected
          .reverse()
          .map((hex) => BigInt(`0x${hex}`))
          .join(),
      )
    }
  }
}
