// npm run check:api: holds the build's declarations against the report and against the last release,
// and finds the gaps in their doc comments.
// npm run check:api -- --write: rewrites the report, after an addition to the API.
// npm run check:api -- --release [FOLDER]: makes this build the last release, or the one in FOLDER.
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ROOT, readManifest } from '../workspace.js'
import { fromBaseline, toBaseline } from './baseline.js'
import { breaksBetween } from './breaks.js'
import { type Build, load } from './declarations.js'
import { gapsIn } from './manual/gaps.js'
import { manualOf } from './manual/index.js'
import { reportOf } from './report.js'

const FOLDER = join(ROOT, 'packages/tooling/api')
const BASELINE = 'released.txt'

const { values: flags, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, release: { type: 'boolean' } },
  allowPositionals: true,
})

const buildIn = (root: string): Build => ({
  folder: resolve(root, 'dist/esm'),
  subpaths: Object.keys(readManifest(root).exports ?? {})
    .map((subpath) => subpath.slice('./'.length))
    .filter((subpath) => subpath !== 'package.json')
    .sort(),
})

/** Where the report on disk differs from `text`, line by line. */
const changesTo = (name: string, text: string): ReadonlyArray<string> => {
  const file = join(FOLDER, name)
  const [before, after] = [existsSync(file) ? readFileSync(file, 'utf8') : '', text].map((each) =>
    each.split('\n'),
  )
  const changes = [
    ...before.filter((line) => !after.includes(line)).map((line) => `${name}: - ${line}`),
    ...after.filter((line) => !before.includes(line)).map((line) => `${name}: + ${line}`),
  ]
  return changes.length === 0 && before.join() !== after.join() ? [`${name}: reordered`] : changes
}

if (flags.release)
  writeFileSync(join(FOLDER, BASELINE), toBaseline(buildIn(positionals.at(0) ?? ROOT)))

const current = buildIn(ROOT)
const released = fromBaseline(
  readFileSync(join(FOLDER, BASELINE), 'utf8'),
  join(FOLDER, 'released'),
)
const program = load(released, current)
const reports = new Map(
  current.subpaths.map((subpath) => [
    `${subpath.replaceAll('/', '-')}.txt`,
    reportOf(program, current, subpath),
  ]),
)
const strays = readdirSync(FOLDER).filter((name) => name !== BASELINE && !reports.has(name))
if (flags.write) {
  for (const [name, { text }] of reports) writeFileSync(join(FOLDER, name), text)
  for (const name of strays.splice(0)) rmSync(join(FOLDER, name))
}

const findings = Object.entries({
  'A program written against the last release would break': breaksBetween(
    program,
    released,
    current,
  ),
  'Types must be exported and described': [...reports.values()].flatMap(({ faults }) => faults),
  'The reference would have gaps': manualOf(program, current).flatMap(gapsIn),
  'The API is not as reported; if that is meant, run `npm run check:api -- --write`': [
    ...[...reports].flatMap(([name, { text }]) => changesTo(name, text)),
    ...strays.map((name) => `${name}: no such entry point`),
  ],
}).filter(([, lines]) => lines.length > 0)

for (const [title, lines] of findings) console.error([`${title}:`, ...lines].join('\n  '))
if (findings.length > 0) process.exitCode = 1
else console.log('ok: the public API is as reported and described, and keeps to the last release')
