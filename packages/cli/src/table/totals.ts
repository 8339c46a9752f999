import * as F from '@exact-ts/fraction'
import type { Flags } from '../arguments.js'
import { Failure } from '../Failure.js'
import { remark } from '../output.js'
import { Tally, type Term, fractionOf, isZeroTerm } from '../Tally.js'
import { type Label, labelOf } from './labels.js'
import { type Row, countFilled, placeOf } from './rows.js'

const SUBTOTAL = /^(sub|sous|zwischen|ara |小)/i

interface Entry {
  readonly row: Row
  readonly value: Term
  readonly label: Label | undefined
}

export interface Adder {
  readonly add: (row: Row, value: Term) => void
  readonly finish: () => Tally
}

/**
 * Adds up a column without its own totals. A row that is labelled as a total, and that equals the
 * sum above it, is left out. A row with only one of these marks is a doubt, which `--total-rows`
 * settles, if the label is plain or if the row closes the table. Bare rows after the last total
 * may be terms or remarks on it, which `--after-total` settles.
 */
export const adderWithoutTotals = (index: number, flags: Flags): Adder => {
  const policy = flags['total-rows']
  const total = new Tally()
  let atLastSubtotal = F.zero
  let atLastTotal: Tally | undefined
  let isClosed = false
  let trailing: Row | undefined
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

  const isTotal = ({ row, value, label }: Entry, isLast: boolean): boolean => {
    if (label === 'figure') return doubt(row, 'this is labelled as a balance or an average')
    if (label === undefined && !isLast) return false
    const isSum = isSumAbove(value)
    const followsTotal = atLastTotal !== undefined
    if (isSum && (label === 'total' || (label === 'hint' && (total.count > 1 || followsTotal)))) {
      if (policy === undefined)
        remark(`${placeOf(row)} is left out, as it is the total of the rows above it`)
      return true
    }
    if (label === 'mention' && isSum && total.count > 1)
      return doubt(row, 'this may be labelled as a total, and is the sum of the rows above it')
    const isFirstCell = (): boolean =>
      labelOf(row.cells.filter((cell, i) => cell !== '' && i !== index).slice(0, 1)) === 'mention'
    if (label === 'total' || (isLast && !isSum && isFirstCell()))
      return doubt(row, 'this is labelled as a total, but is not the sum of the rows above it')
    if (!isLast || !isSum || previous === undefined || total.count < 2 || isZeroTerm(value))
      return false
    // Small numbers add up to the next by chance; three that agree to three digits hardly do.
    const isNoChance =
      total.count > 2 && 'coefficient' in value && /[1-9]\d+[1-9]/.test(`${value.coefficient}`)
    const standsOut = countFilled(row) < countFilled(previous) || row.number > previous.number + 1
    return (
      (standsOut || followsTotal || isNoChance) &&
      doubt(row, 'this last row is the sum of those above it')
    )
  }

  const release = (isLast: boolean): void => {
    if (held === undefined) return
    const { row, value, label } = held
    if (policy === 'add' || !isTotal(held, isLast)) {
      total.add(value)
      if (isClosed && countFilled(row) <= 2) trailing ??= row
    } else if (label !== 'figure') {
      atLastSubtotal = total.value
      atLastTotal = total.copy()
      isClosed = label === 'total' && !row.cells.some((cell) => SUBTOTAL.test(cell))
      trailing = undefined
    }
    previous = row
  }

  return {
    add: (row, value) => {
      const label = labelOf(row.cells)
      // A row of zero must not hide that the one before it is the last.
      if (label === undefined && isZeroTerm(value)) return total.add(value)
      release(false)
      held = { row, value, label }
    },
    finish: () => {
      release(true)
      const after = flags['after-total']
      if (after === 'skip') return atLastTotal ?? total
      if (trailing === undefined || after === 'add') return total
      throw new Failure(
        `${placeOf(trailing)}: this follows the last total; --after-total skip leaves out all that does, and --after-total add counts it`,
      )
    },
  }
}
