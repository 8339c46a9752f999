// npm run bench [-- PATTERN]: times the built packages beside their peers. Each row has a process of
// its own, so that neither its memory nor what the engine learned from it touches the next.
// npm run bench -- --record: runs every row, and rewrites the figures and the chart in docs/.
// npm run bench -- --long [PATTERN]: runs the rows that take minutes, which no other command does.
// npm run bench -- --growth [PATTERN]: runs the table of growth alone.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { GROWTH, type Growth, type Usage, measureUsage } from './growth.js'
import { loadProgram } from './loaded.js'
import { type Measurement, type Outcome, isShort, measure } from './measure.js'
import { record } from './record.js'
import { GROWTH_HEADING, HEADING, growthLine, linesFor } from './report.js'
import { ROWS } from './rows/index.js'

/** Runs this program again, and reads the JSON on the last line that it prints. */
const inOwnProcess = <A>(...args: ReadonlyArray<string | number>): A =>
  JSON.parse(
    execFileSync(process.execPath, [process.argv[1], ...args.map(String)], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .at(-1) ?? '',
  ) as A

const runRows = (pattern: RegExp, isLong: boolean): ReadonlyArray<Outcome> => {
  console.log(`\n${HEADING}`)
  return ROWS.flatMap(({ title, group, isOnRequest = false }, i) => {
    if (!pattern.test(title) || isOnRequest !== isLong) return []
    const alone = inOwnProcess<Measurement>('--row', i)
    const loaded = isShort(alone) ? inOwnProcess<Measurement>('--row', i, 'loaded') : undefined
    const outcome = { title, group, alone, loaded }
    console.log(linesFor(outcome))
    return [outcome]
  })
}

const runGrowth = (pattern: RegExp): ReadonlyArray<Growth> => {
  console.log(`\n${GROWTH_HEADING}`)
  return GROWTH.flatMap(({ title, size }, i) => {
    if (!pattern.test(title)) return []
    const [small, large] = [size, 10 * size].map((n) => inOwnProcess<Usage>('--usage', i, n))
    const growth = { title, size, small, large }
    console.log(growthLine(growth))
    return [growth]
  })
}

const [option = '', argument = '', detail] = process.argv.slice(2)
if (option === '--row') {
  if (detail === 'loaded') await loadProgram()
  console.log(`\n${JSON.stringify(await measure(ROWS[Number(argument)]))}`)
} else if (option === '--usage') {
  console.log(`\n${JSON.stringify(await measureUsage(GROWTH[Number(argument)], Number(detail)))}`)
} else {
  const machine = `Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`
  const pattern = new RegExp(option.startsWith('--') ? argument : option, 'i')
  console.log(machine)
  if (option === '--record') record(machine, runRows(/(?:)/, false), runGrowth(/(?:)/))
  else if (option === '--growth') runGrowth(pattern)
  else runRows(pattern, option === '--long')
}
