import { readFileSync, writeFileSync } from 'node:fs'
import { chartOf } from './chart.js'
import type { Growth } from './growth.js'
import type { Outcome } from './measure.js'
import { GROWTH_HEADING, HEADING, growthLine, linesFor, summaryOf } from './report.js'

const PAGE = 'docs/performance.md'

/** The page, with a new table in place of the one under a heading. */
const withTable = (page: string, heading: string, lines: ReadonlyArray<string>): string => {
  const table = new RegExp(`(## ${heading}\\n[^]*?<!-- prettier-ignore -->\\n)(\\|.*\\n)*`)
  if (!table.test(page)) throw new Error(`${PAGE} has no table under "${heading}"`)
  return page.replace(table, (_, before: string) => `${before}${lines.join('\n')}\n`)
}

/** Rewrites the tables of the performance page, and the chart. */
export const record = (
  machine: string,
  outcomes: ReadonlyArray<Outcome>,
  growth: ReadonlyArray<Growth>,
): void => {
  let page = readFileSync(PAGE, 'utf8').replace(/^Node v.*$/m, `${machine}.`)
  page = withTable(page, 'Summary', summaryOf(outcomes))
  page = withTable(page, 'Growth', [GROWTH_HEADING, ...growth.map(growthLine)])
  page = withTable(page, 'Figures', [HEADING, ...outcomes.map(linesFor)])
  writeFileSync(PAGE, page)
  writeFileSync('docs/performance.svg', chartOf(outcomes))
}
