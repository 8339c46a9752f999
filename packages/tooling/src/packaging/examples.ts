import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../workspace.js'
import { run, tool } from './project.js'

const OUTPUTS = {
  recipe: `2 1/4 cups flour
3/4 to 1 1/2 tsp salt
6 to 7 1/2 eggs
165 to 262 1/2 g rice
3/4 cup milk
3 400g cans of tomatoes
pepper, to taste
500g-1kg potatoes (not scaled: ambiguous)
`,
  invoice:
    'total $76.18\nshares $25.40 $25.39 $25.39\n' +
    '{"id":9007199254740993,"total":76.18,"shares":[25.40,25.39,25.39]}\n' +
    'refused: lines.1.price: expected zero or more but found -10.40\n',
  shares: 'the laws hold\n',
}

/** Compiles the example programs strictly, in a user's project that has fast-check, and runs them. */
export const checkExamples = (project: string): void => {
  cpSync(join(ROOT, 'packages/tooling/examples'), project, { recursive: true })
  const sources = Object.keys(OUTPUTS).map((name) => `${name}.mts`)
  run(project, tool('tsc'), '--strict', '--target', 'es2022', '--module', 'node16', ...sources)
  for (const [name, output] of Object.entries(OUTPUTS))
    assert.equal(run(project, process.execPath, `${name}.mjs`), output)
}
