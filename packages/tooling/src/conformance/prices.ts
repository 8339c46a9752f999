import { join } from 'node:path'
import * as D from '@exact-ts/decimal'
import { parseAmount } from '@exact-ts/parse'
import { type Verdict, expecting, rowsOf } from './Suite.js'

/** The labels pick numbers out of prose and guess at `1.500`, so a refusal is no failure; they drop signs too. */
export function* prices(folder: string): Generator<Verdict> {
  const rows = rowsOf(join(folder, 'prices.tsv'))
  let read = 0
  for (const [text, label] of rows) {
    const amount = parseAmount(JSON.parse(text) as string)
    if (amount._tag === 'Right') {
      read++
      yield expecting(text, D.toNumber(D.abs(amount.right.value)), Number(label))
    } else if (label === '-') yield { id: text }
    else yield { id: text, excluded: `refused as ${amount.left.reason}` }
  }
  yield expecting(
    `two thirds are read: ${read} of ${rows.length}`,
    3 * read >= 2 * rows.length,
    true,
  )
}
