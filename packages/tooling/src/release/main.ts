// npm run check:release: runs the last release's examples, and reads what each release stored.
// npm run check:release -- --record NAME [FOLDER]: takes those from this build, or the one in FOLDER.
import assert from 'node:assert/strict'
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { type Fields, runExample } from '../engines/runExample.js'
import { type Example, NAMESPACES, compiled, docBlocks, docComments } from '../examples.js'
import { commandsIn, outputOf } from '../transcripts.js'
import { ROOT } from '../workspace.js'
import { libraryIn } from './library.js'
import { type Sample, sampleCheck, writeSamples } from './samples.js'

const FOLDER = join(ROOT, 'packages/tooling/released')
const EXAMPLES = 'examples.jsonl'
const TRANSCRIPTS = 'transcripts.jsonl'
const SAMPLES = 'stored-'

const save = (name: string, records: ReadonlyArray<unknown>): void =>
  writeFileSync(join(FOLDER, name), records.map((each) => `${JSON.stringify(each)}\n`).join(''))

const saved = <A>(name: string): ReadonlyArray<A> =>
  readFileSync(join(FOLDER, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as A)

const record = (name: string, folder: string): void => {
  process.chdir(folder)
  save(EXAMPLES, [...docComments(), ...docBlocks()])
  save(TRANSCRIPTS, docBlocks('console'))
  save(`${SAMPLES}${name}.jsonl`, writeSamples(libraryIn(folder)))
  process.chdir(ROOT)
}

/** Checks each record of a file, and tells of those that fail. */
const checkEach = async <A>(
  name: string,
  check: (record: A) => Promise<void> | void,
): Promise<void> => {
  const records = saved<A>(name)
  let failed = 0
  for (const [i, each] of records.entries()) {
    try {
      await check(each)
    } catch (thrown) {
      console.error(`${name}, line ${i + 1}: ${String(thrown)}`)
      failed++
      process.exitCode = 1
    }
  }
  console.log(`${name}: ${records.length - failed} of ${records.length} hold`)
}

const { values: flags, positionals } = parseArgs({
  options: { record: { type: 'string' } },
  allowPositionals: true,
})
if (flags.record !== undefined) record(flags.record, resolve(positionals.at(0) ?? ROOT))

const library = libraryIn(ROOT)
await checkEach<Example>(EXAMPLES, (example) =>
  runExample((path) => library.require(path) as Fields, NAMESPACES, {
    ...example,
    code: compiled(example.code),
  }),
)
await checkEach<Example>(TRANSCRIPTS, ({ code }) => {
  for (const { command, output } of commandsIn(code)) assert.equal(outputOf(command), output)
})
for (const name of readdirSync(FOLDER).filter((name) => name.startsWith(SAMPLES)))
  await checkEach<Sample>(name, sampleCheck(library))
