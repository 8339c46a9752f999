import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

/** A file that only passes on some exports of one other. */
const FACADE = /^export \{ ([^}]*) \} from '(\.[^']*)';\s*$/

const NAMED_IMPORT = /^(import|export) \{ ([^}]*) \} from '(\.[^']*)';$/gm

/** `a as b, c` as the pairs [a, b] and [c, c]. */
const pairsIn = (list: string): ReadonlyArray<readonly [from: string, to: string]> =>
  list.split(', ').map((specifier) => {
    const [from, to = from] = specifier.split(' as ')
    return [from, to]
  })

/**
 * Makes the ES modules of a folder import from the file behind each facade. Node takes about as long
 * to load a file, however short, as to parse 20 KB.
 */
export const bypassFacades = (folder: string): void => {
  const modules = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.js'))
      .map((name) => [join(folder, name), readFileSync(join(folder, name), 'utf8')]),
  )
  for (const [file, code] of modules) {
    const bypass = (all: string, keyword: string, list: string, path: string): string => {
      const facade = join(dirname(file), path)
      const [, offered, behind] = FACADE.exec(modules.get(facade) ?? '') ?? []
      if (behind === undefined) return all
      const origins = new Map(pairsIn(offered).map(([from, to]) => [to, from]))
      const specifiers = pairsIn(list).map(([from, to]) =>
        origins.get(from) === to ? to : `${origins.get(from)} as ${to}`,
      )
      const target = relative(dirname(file), join(dirname(facade), behind)).replaceAll(sep, '/')
      return `${keyword} { ${specifiers.join(', ')} } from '${target.replace(/^(?!\.)/, './')}';`
    }
    writeFileSync(file, code.replace(NAMED_IMPORT, bypass))
  }
}
