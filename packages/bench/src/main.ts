// npm run bench [-- PATTERN]: times the built packages beside their peers. Each row has a process of
// its own, so that neither its memory nor what the engine learned from it touches the next.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { type Measurement, measure } from './measure.js'
import { HEADING, linesFor } from './report.js'
import type { Row } from './Row.js'
import { decimalRows } from './rows/decimal.js'
import { floatRows, specialRows } from './rows/float.js'
import { fractionRows } from './rows/fraction.js'
import { integerRows } from './rows/integer.js'
import { linalgRows } from './rows/linalg.js'
import { primeRows } from './rows/primes.js'

const ROWS: ReadonlyArray<Row> = [
  ...fractionRows,
  ...primeRows,
  ...integerRows,
  ...floatRows,
  ...decimalRows,
  ...specialRows,
  ...linalgRows,
]

const [option = '', index] = process.argv.slice(2)
if (option === '--row') {
  console.log(`\n${JSON.stringify(await measure(ROWS[Number(index)]))}`)
} else {
  console.log(
    `Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}\n\n${HEADING}`,
  )
  for (const [i, { title }] of ROWS.entries()) {
    if (!new RegExp(option, 'i').test(title)) continue
    const output = execFileSync(process.execPath, [process.argv[1], '--row', `${i}`], {
      encoding: 'utf8',
    })
    console.log(linesFor(JSON.parse(output.trim().split('\n').at(-1) ?? '') as Measurement))
  }
}
