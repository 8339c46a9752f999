import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { load } from '../../../tooling/src/api/declarations.js'
import { manualOf } from '../../../tooling/src/api/manual/index.js'
import { ROOT, publicSubpaths } from '../../../tooling/src/workspace.js'
import { pageName } from './links.js'
import { entryPage, indexPage } from './page.js'

export interface ReferencePage {
  /** The entry point, such as `decimal/ieee`. */
  readonly title: string
  /** The page's file in the folder, without `.md`. */
  readonly name: string
}

/** The packages that lead the list. The rest follow in order of name. */
const LEADING = [
  'primes',
  'fraction',
  'parse',
  'decimal',
  'real',
  'stream',
  'core',
  'integer',
  'float',
]

const rankOf = (subpath: string): number =>
  [...LEADING, subpath.split('/')[0]].indexOf(subpath.split('/')[0])

/**
 * Writes `index.md` and a page for each entry point, from the built declarations. The pages expect
 * `errors.md` in the folder above.
 */
export const writeReference = (folder: string): ReadonlyArray<ReferencePage> => {
  const subpaths = publicSubpaths().toSorted((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
  const build = { folder: join(ROOT, 'dist/esm'), subpaths }
  const manual = manualOf(load(build), build)
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'index.md'), `${indexPage(manual)}\n`)
  return manual.map((entry) => {
    const name = pageName(entry.subpath)
    writeFileSync(join(folder, `${name}.md`), `${entryPage(manual, entry)}\n`)
    return { title: entry.subpath, name }
  })
}
