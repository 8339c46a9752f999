import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { rowReader } from '../src/table/rows.js'

const read = (text, delimiter, cut) => {
  const next = rowReader(delimiter)
  return [text.slice(0, cut), text.slice(cut), undefined].flatMap((piece) => next(piece))
}
const tidy = (rows) =>
  rows.map((cells) => cells.map((cell) => cell.trim())).filter((cells) => cells.join('') !== '')
const textOf = fc.string({ unit: fc.constantFrom(...'a1é ,;\t""\n'), maxLength: 14 })
const delimiters = fc.constantFrom(',', ';', '\t')

test('written cells read back, wherever the text is cut', () =>
  fc.assert(
    fc.property(
      fc.array(fc.array(textOf, { minLength: 1 })),
      delimiters,
      fc.nat(99),
      (rows, delimiter, cut) => {
        const written = (cell) =>
          /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell
        const text = rows.map((cells) => cells.map(written).join(delimiter)).join('\n')
        expect(read(text, delimiter, cut).map(({ cells }) => cells)).toEqual(tidy(rows))
      },
    ),
  ))

test('stray quotes are a fault, or are read as csv-parse alone reads them', () =>
  fc.assert(
    fc.property(textOf, delimiters, fc.nat(14), (text, delimiter, cut) => {
      const rows = read(text, delimiter, cut)
      fc.pre(rows.every(({ fault }) => fault === undefined))
      const options = { delimiter, ltrim: true, relax_quotes: true, relax_column_count: true }
      expect(rows.map(({ cells }) => cells)).toEqual(tidy(parse(text, options)))
    }),
    { numRuns: 3000 },
  ))
