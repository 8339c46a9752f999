import { readFileSync } from 'node:fs'
import { BUDGETS } from '../src/packaging/bundles.js'

test('the docs give the budgets that the packaging check holds bundles to', () => {
  const page = readFileSync('docs/support.md', 'utf8').replaceAll('`', '')
  const rows = [...page.matchAll(/^\| (\S+) +\| (.*?) +\| +([\d.]+) KB \|$/gm)]
  expect(rows.map(([, from, names, size]) => [from, names, 1000 * Number(size)])).toEqual(
    BUDGETS.map(({ from, names, maxGzipped }) => [from, names, maxGzipped]),
  )
})
