import * as F from '@exact-ts/fraction'
import type { Flags } from '../arguments.js'
import { Failure } from '../Failure.js'
import { remark } from '../output.js'
import { Tally, type Term, fractionOf } from '../Tally.js'
import { type Row, countFilled, placeOf } from './rows.js'

const WORD =
  '(?:grand |sub[- ]?|sous-)?tota(?:ls?|le|al|ux)|sum|(?:zwischen|gesamt|end)?summe|gesamt(?:betrag)?|summa|suma|somme|soma|razem|celkem|итого|всего|合計|合计|总计|小計'
/** `Total`, `Summe:` */
const LABEL = new RegExp(`^(?:${WORD})\\s*:?$`, 'i')
/** `Total March` and `East total`, but `Total Wine & More` too. */
const LOOSE_LABEL = new RegExp(`(?:^|\\s)(?:${WORD})(?:[\\s:(]|$)`, 'i')

interface Entry {
  readonly row: Row
  readonly value: Term
}

export interface Adder {
  readonly add: (row: Row, value: Term) => void
  readonly finish: () => Tally
}

/**
 * Adds up a column without its own totals. A row that is labelled as a total, and that equals the
 * sum above it, is left out. A row with only one of these marks is a doubt, which `--total-rows`
 * settles, if the label is plain or if the row closes the table.
 */
export const adderWithoutTotals = (index: number, flags: Flags): Adder => {
  const policy = flags['total-rows']
  const total = new Tally()
  let atLastSubtotal = F.zero
  let previous: Row | undefined
  // Each row waits for the next, as the last is judged more closely.
  let held: Entry | undefined

  const isSumAbove = (value: Term): boolean =>
    total.count > 0 &&
    [total.value, F.sub(total.value, atLastSubtotal)].some(F.equals(fractionOf(value)))

  const doubt = (row: Row, why: string): true => {
    if (policy === 'skip') return true
    throw new Failure(
      `${placeOf(row)}: ${why}; --total-rows skip leaves it out, and --total-rows add counts it`,
    )
  }

  const isTotal = ({ row, value }: Entry, isLast: boolean): boolean => {
    const label = row.cells.find((cell, i) => cell !== '' && i !== index) ?? ''
    if (LOOSE_LABEL.test(label)) {
      const isPlain = LABEL.test(label)
      if ((isPlain || total.count > 1) && isSumAbove(value)) {
        if (policy === undefined)
          remark(`${placeOf(row)} is left out, as it is the total of the rows above it`)
        return true
      }
      if (isPlain || isLast)
        return doubt(row, 'this is labelled as a total, but is not the sum of the rows above it')
    }
    if (!isLast || previous === undefined || total.count < 2 || F.isZero(fractionOf(value)))
      return false
    const standsOut =
      countFilled(row) < countFilled(previous) ||
      row.number > previous.number + 1 ||
      row.cells.some((cell) => LOOSE_LABEL.test(cell))
    return (
      standsOut && isSumAbove(value) && doubt(row, 'this last row is the sum of those above it')
    )
  }

  const release = (isLast: boolean): void => {
    if (held === undefined) return
    if (policy !== 'add' && isTotal(held, isLast)) atLastSubtotal = total.value
    else total.add(held.value)
    previous = held.row
  }

  return {
    add: (row, value) => {
      release(false)
      held = { row, value }
    },
    finish: () => {
      release(true)
      return total
    },
  }
}
