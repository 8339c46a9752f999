import { readFileSync, readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { join } from 'node:path'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly private?: boolean
  readonly exports?: Readonly<Record<string, unknown>>
  readonly bin?: Readonly<Record<string, string>>
  readonly devDependencies?: Readonly<Record<string, string>>
}

export interface Package {
  /** The name without its scope. */
  readonly name: string
  readonly folder: string
  /** Entry points as paths under `src`, without the extension: `index`, `internal/index`. */
  readonly entries: ReadonlyArray<string>
  /** A command is an ES module only; a library is built for `require` too. */
  readonly isCommand: boolean
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest

export const publicPackages = (): ReadonlyArray<Package> =>
  readdirSync(join(ROOT, 'packages')).flatMap((name) => {
    const folder = join(ROOT, 'packages', name)
    const manifest = readManifest(folder)
    if (manifest.private) return []
    const isCommand = manifest.bin !== undefined
    const libraryEntries = Object.keys(manifest.exports ?? {})
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => `${subpath}/index`.slice('./'.length))
    return [{ name, folder, isCommand, entries: isCommand ? ['main'] : libraryEntries }]
  })

/** Packages that only serve the others. */
const NOT_OFFERED = ['ball', 'numeral']

/** What the root package offers, such as `fraction` and `decimal/ieee`. */
export const publicSubpaths = (): ReadonlyArray<string> =>
  publicPackages()
    .filter(({ name, isCommand }) => !isCommand && !NOT_OFFERED.includes(name))
    .flatMap(({ name, entries }) =>
      entries.map((entry) => `${name}/${entry}`.replace('/index', '')),
    )
    .filter((subpath) => !subpath.endsWith('/internal') && subpath !== 'core/stream')
