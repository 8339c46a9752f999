import type { MutantResult, schema } from '@stryker-mutator/api/core'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'

const isAlive = ({ status }: Pick<MutantResult, 'status'>): boolean =>
  status === 'Survived' || status === 'NoCoverage'

/** A row of the table. A mutant that crashed the runner is in the total, and is not counted dead. */
export const counts = (mutants: ReadonlyArray<MutantResult>): Record<string, number> => {
  const count = (wanted: MutantResult['status']): number =>
    mutants.filter(({ status }) => status === wanted).length
  return {
    killed: count('Killed'),
    'timed out': count('Timeout'),
    survived: count('Survived'),
    'no coverage': count('NoCoverage'),
    crashed: count('RuntimeError'),
    total: mutants.length,
    '% dead': Math.floor((1000 * (count('Killed') + count('Timeout'))) / mutants.length) / 10,
  }
}

const oneLine = (code: string): string => code.replace(/\s+/g, ' ').slice(0, 100)

/** A line for each living mutant: its place, the code, and what replaced it. */
export const survivors = (
  mutants: ReadonlyArray<MutantResult>,
  sources: ReadonlyMap<string, string>,
): string =>
  mutants
    .filter(isAlive)
    .sort((a, b) => Number(a.id) - Number(b.id))
    .map(({ fileName, location: { start, end }, replacement = '', status }) => {
      const lines = (sources.get(fileName) ?? '').split('\n').slice(start.line - 1, end.line)
      lines[lines.length - 1] = lines[lines.length - 1].slice(0, end.column - 1)
      const code = lines.join('\n').slice(start.column - 1)
      const note = status === 'NoCoverage' ? '  (not reached)' : ''
      return `${relative('.', fileName)}:${start.line}  ${oneLine(code)}  ->  ${oneLine(replacement)}${note}\n`
    })
    .join('')

/** Copies a report without its living mutants, so that Stryker's incremental mode tries them again. */
export const copyTheDead = (from: string, to: string): void => {
  if (!existsSync(from)) return rmSync(to, { force: true })
  const report = JSON.parse(readFileSync(from, 'utf8')) as schema.MutationTestResult
  for (const file of Object.values(report.files))
    file.mutants = file.mutants.filter((mutant) => !isAlive(mutant))
  writeFileSync(to, JSON.stringify(report))
}
