import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs'
import { fileAt } from '../server.js'

/** Stands for wherever the site is served. */
const ORIGIN = 'http://site.invalid'

/** The pages are generated, so their attributes are quoted, and `<` in their text is escaped. */
const TAG = /<([a-z][\w-]*)((?:\s+[^\s=>]+(?:="[^"]*")?)*)\s*\/?>/g

const CSS_REFERENCE = /(?:url\(|@import\s*(?=["']))\s*(?:"([^"]*)"|'([^']*)'|([^)]*))/g

interface Reference {
  readonly target: string
  /** Whether the browser fetches it unasked, which it does not for a link. */
  readonly isFetched: boolean
}

const attributes = (html: string, names: string): ReadonlyArray<{ tag: string; value: string }> =>
  [...html.matchAll(TAG)].flatMap(([, tag, rest]) =>
    [...rest.matchAll(new RegExp(`\\s(?:${names})="([^"]*)"`, 'g'))].map(([, value]) => ({
      tag,
      value: value.replaceAll('&amp;', '&'),
    })),
  )

const referencesIn = (path: string, text: string): ReadonlyArray<Reference> =>
  path.endsWith('.css')
    ? [...text.matchAll(CSS_REFERENCE)].map(([, double, single, bare]) => ({
        target: double ?? single ?? bare,
        isFetched: true,
      }))
    : attributes(text, 'href|src').map(({ tag, value }) => ({
        target: value,
        isFetched: tag !== 'a',
      }))

/** The URL paths of a built site's files that have one of these endings. */
export const pathsIn = (site: string, ending: RegExp): ReadonlyArray<string> =>
  readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .map((name) => `/${name.replaceAll('\\', '/')}`)

/** Each link, anchor or asset of a built site that is missing, or is fetched from elsewhere. */
export const brokenReferences = (site: string): ReadonlyArray<string> => {
  const texts = new Map(
    pathsIn(site, /\.(html|css)$/).map((path) => [path, readFileSync(fileAt(site, path), 'utf8')]),
  )
  const ids = new Map(
    [...texts].map(([path, text]) => [
      fileAt(site, path),
      new Set(attributes(text, 'id').map(({ value }) => value)),
    ]),
  )
  const faultOf = (path: string, { target, isFetched }: Reference): string | undefined => {
    const { protocol, origin, pathname, hash } = new URL(target, ORIGIN + path)
    if (protocol === 'data:') return undefined
    if (origin !== ORIGIN) return isFetched ? 'fetched from elsewhere' : undefined
    const file = fileAt(site, pathname)
    if (!existsSync(file) || !statSync(file).isFile()) return 'no such file'
    const anchor = decodeURIComponent(hash.slice(1))
    return anchor === '' || isFetched || ids.get(file)?.has(anchor) ? undefined : 'no such anchor'
  }
  return [...texts].flatMap(([path, text]) =>
    referencesIn(path, text).flatMap((reference) => {
      const fault = faultOf(path, reference)
      return fault === undefined ? [] : [`${path}: ${reference.target}: ${fault}`]
    }),
  )
}
