// npm run bench [-- PATTERN]: times the built packages beside their peers. Each row has a process of
// its own, so that neither its memory nor what the engine learned from it touches the next.
// npm run bench -- --record: runs every row, and rewrites the figures and the chart in docs/.
// npm run bench -- --long [PATTERN]: runs the rows that take minutes, which no other command does.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { chartOf } from './chart.js'
import { type Measurement, measure } from './measure.js'
import { HEADING, linesFor } from './report.js'
import type { Row } from './Row.js'
import { budgetRows } from './rows/budgets.js'
import { decimalRows } from './rows/decimal.js'
import { factoringRows } from './rows/factoring.js'
import { floatRows, specialRows } from './rows/float.js'
import { fractionRows } from './rows/fraction.js'
import { integerRows } from './rows/integer.js'
import { linalgRows } from './rows/linalg.js'
import { loadRows } from './rows/load.js'
import { modularRows } from './rows/modular.js'
import { primeRows } from './rows/primes.js'
import { proofRows } from './rows/proofs.js'
import { spectraRows } from './rows/spectra.js'
import { provenRows } from './rows/proven.js'
import { streamRows } from './rows/stream.js'

const ROWS: ReadonlyArray<Row> = [
  ...fractionRows,
  ...primeRows,
  ...factoringRows,
  ...modularRows,
  ...proofRows,
  ...streamRows,
  ...integerRows,
  ...floatRows,
  ...decimalRows,
  ...specialRows,
  ...linalgRows,
  ...spectraRows,
  ...budgetRows,
  ...provenRows,
  ...loadRows,
]

const record = (machine: string, measurements: ReadonlyArray<Measurement>): void => {
  const [page, heading] = ['docs/performance.md', '## Figures']
  const [method] = readFileSync(page, 'utf8').split(heading)
  const table = [HEADING, ...measurements.map(linesFor)].join('\n')
  writeFileSync(page, `${method}${heading}\n\n${machine}.\n\n<!-- prettier-ignore -->\n${table}\n`)
  writeFileSync('docs/performance.svg', chartOf(measurements))
}

const [option = '', argument = ''] = process.argv.slice(2)
if (option === '--row') {
  console.log(`\n${JSON.stringify(await measure(ROWS[Number(argument)]))}`)
} else {
  const machine = `Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`
  const isLong = option === '--long'
  const pattern = new RegExp(isLong ? argument : option === '--record' ? '' : option, 'i')
  const measurements: Array<Measurement> = []
  console.log(`${machine}\n\n${HEADING}`)
  for (const [i, { title, isOnRequest = false }] of ROWS.entries()) {
    if (!pattern.test(title) || isOnRequest !== isLong) continue
    const output = execFileSync(process.execPath, [process.argv[1], '--row', `${i}`], {
      encoding: 'utf8',
    })
    const measurement = JSON.parse(output.trim().split('\n').at(-1) ?? '') as Measurement
    measurements.push(measurement)
    console.log(linesFor(measurement))
  }
  if (option === '--record') record(machine, measurements)
}
