import { isNumber } from './cells.js'
import type { Layout } from './header.js'
import { type Row, commonestWidth, isFilled } from './rows.js'

/** Whether a comma has cut a number such as `1,234.50` or `12,50` after the cell at an index. */
const isCutAt = (cells: ReadonlyArray<string>, i: number): boolean =>
  /^\D*[\d.]*\d$/.test(cells[i] ?? '') &&
  /^\d{2,3}(?!\d)/.test(cells[i + 1] ?? '') &&
  isNumber(`${cells[i]},${cells[i + 1]}`)

const counted = (n: number): string => (n === 1 ? '1 cell' : `${n} cells`)

/**
 * Gives a function that tells why the cells of a row may not stand under their columns. Blank
 * cells past the last column are no proof of order: a shifted row that ends in a blank has one too.
 * So they pass only where every row has them, or where the column is the last.
 */
export const shapeCheck = (
  sample: ReadonlyArray<Row>,
  { header, index }: Layout,
  delimiter: string,
): ((row: Row) => string | undefined) => {
  const usual = commonestWidth(sample)
  const width = header?.cells.length ?? usual
  const named = Math.max(index + 1, header ? header.cells.findLastIndex(isFilled) + 1 : width)
  const isCut = (cells: ReadonlyArray<string>): boolean =>
    delimiter === ',' && (isCutAt(cells, index) || isCutAt(cells, index - 1))
  const body = sample.filter(({ cells }) => cells.length > width)
  const isPadded =
    body.every(({ cells }) => cells.length >= usual) &&
    !sample.some(({ cells }) => cells.length === width && cells.join() !== header?.cells.join()) &&
    !body.every(({ cells }) => isCut(cells))

  const fits = (cells: ReadonlyArray<string>): boolean => {
    if (cells.length < named) return false
    if (cells.length <= width)
      return cells.length === named || !(isFilled(cells[named]) && isCut(cells))
    if (cells.slice(width).some(isFilled)) return false
    return isPadded ? cells.length <= usual : index === width - 1 && !isCut(cells)
  }

  /** Two stray quotes make one cell of all that lies between them. */
  const holdsRows = (lines: ReadonlyArray<string>): boolean =>
    lines
      .map((line) => line.split(delimiter))
      .every((parts) => parts.length === width && isNumber(parts[index]))

  return ({ cells, fault, lines }) => {
    if (fault !== undefined) return fault
    if (!fits(cells)) {
      const advice =
        cells.length < named
          ? 'add the missing cells or remove the row, or give --delimiter or --header if they were misjudged'
          : `put quotes around any cell that holds ${delimiter === '\t' ? 'a tab' : `"${delimiter}"`}`
      return `it has ${counted(cells.length)} where the table has ${named}; ${advice}`
    }
    return lines !== undefined && holdsRows(lines)
      ? 'a quoted cell seems to hold whole rows; remove the stray quotes, or the line breaks in the cell'
      : undefined
  }
}
