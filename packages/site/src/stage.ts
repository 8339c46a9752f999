import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, extname, join, posix } from 'node:path'
import { ROOT, SOURCES, STAGE } from './folders.js'

// The docs are written for GitHub, with links relative to the repository. Here they become the
// site's pages: the README is the home page, and any other file that they link to is given a place.

export interface Page {
  /** The path in the site, without its extension: `cookbook/form`. */
  readonly path: string
  readonly title: string
}

const IMAGE = /\.(svg|png|jpe?g|webp|gif)$/

/** Code, which is left alone, or else the target and the anchor of a relative link. */
const CODE_OR_LINK = /^```[^]*?^```|`[^`\n]*`|(?<=\]\()(?![a-z]+:)([^)#\s]+)(#[^)\s]*)?(?=\))/gm

export const writeStaged = (path: string, text: string): void => {
  mkdirSync(dirname(join(STAGE, path)), { recursive: true })
  writeFileSync(join(STAGE, path), text)
}

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8')

/** Where a file of the repository lies in the stage. */
const placeOf = (file: string): string => {
  if (file === 'README.md') return 'index.md'
  if (file.startsWith('docs/')) return file.slice('docs/'.length).replace(/README\.md$/, 'index.md')
  // A server may hide a path that starts with a dot.
  const place = `repository/${file.replace(/(?<=^|\/)\./g, '')}`
  return IMAGE.test(file) ? place : `${place.replaceAll('.', '-')}.md`
}

const listingOf = (file: string): string =>
  statSync(join(ROOT, file)).isDirectory()
    ? `\n${readdirSync(join(ROOT, file)).join('\n')}`
    : `${extname(file).slice(1)}\n${read(file).trimEnd()}`

const stageLinked = (file: string): void => {
  const place = placeOf(file)
  if (IMAGE.test(file)) cpSync(join(ROOT, file), join(STAGE, place))
  else if (!file.startsWith('docs/') && file !== 'README.md')
    writeStaged(place, `# ${file}\n\n~~~~${listingOf(file)}\n~~~~\n`)
}

/** The text of a Markdown file with its links made the site's. It stages what they lead to. */
const relinked = (file: string): string =>
  read(file).replace(CODE_OR_LINK, (code, target?: string, anchor: string = '') => {
    if (target === undefined) return code
    const linked = posix.join(posix.dirname(file), target).replace(/\/$/, '')
    if (!existsSync(join(ROOT, linked))) throw new Error(`${file} links to ${target}: no such file`)
    stageLinked(linked)
    return `./${posix.relative(posix.dirname(placeOf(file)), placeOf(linked))}${anchor}`
  })

/** The hero takes the place of the README's title. */
export const stageHome = (): void =>
  writeStaged(
    'index.md',
    readFileSync(join(SOURCES, 'home.md'), 'utf8') + relinked('README.md').replace(/^# .*/, ''),
  )

export const stageDocs = (): ReadonlyArray<Page> =>
  readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => {
      const file = `docs/${name.replaceAll('\\', '/')}`
      const text = relinked(file)
      const title = /^# (.*)/m.exec(text)?.[1]
      if (title === undefined) throw new Error(`${file} has no title`)
      writeStaged(placeOf(file), text)
      return { path: placeOf(file).replace(/\.md$/, ''), title: title.replaceAll('`', '') }
    })
