import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { newProject, run, step } from '../packaging/project.js'
import type { Transcript } from '../transcripts.js'
import { ROOT } from '../workspace.js'
import { isAsShown, readRecipe } from './recipes.js'

// Follows the cookbook as a reader would, in a new project that has the packed library.

const COOKBOOK = join(ROOT, 'docs/cookbook')

const recipes = readdirSync(COOKBOOK).map((name) =>
  readRecipe(readFileSync(join(COOKBOOK, name), 'utf8')),
)

/** The status is ignored, as a recipe shows a failing test. A crash shows in the output. */
const checkTranscript = (project: string, { command, output }: Transcript): void => {
  const actual = stripVTControlCharacters(run(project, 'bash', '-c', `${command} 2>&1 || true`))
  if (!isAsShown(actual, output)) assert.equal(actual, output)
}

const scratch = mkdtempSync(join(tmpdir(), 'exact-cookbook-'))
try {
  run(ROOT, 'npm', 'pack', '--pack-destination', scratch)
  const tarball = join(scratch, readdirSync(scratch)[0])
  const packages = recipes.flatMap((recipe) => recipe.packages)
  const project = newProject(join(scratch, 'project'), tarball, 'fp-ts', 'io-ts', ...packages)
  run(project, 'npm', 'pkg', 'set', 'type=module')
  for (const { name, text } of recipes.flatMap(({ files }) => files))
    writeFileSync(join(project, name), text, { flag: 'wx' })

  await step('the programs compile', () => void run(project, 'npx', 'tsc'))
  for (const transcript of recipes.flatMap(({ transcripts }) => transcripts))
    await step(transcript.command, () => checkTranscript(project, transcript))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
