// Runs and compiles the TypeScript that the page shows, against the built package.

import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transformSync } from 'esbuild'
import type { Page } from 'playwright-core'
import ts from 'typescript'

export interface Programs {
  /** What the program in a part of the page prints. */
  readonly printed: (page: Page, within: string) => Promise<unknown>
  /** Asserts that every program run so far compiles under `strict`. */
  readonly checkTypes: () => void
}

const CAPTURE =
  'export const printed = []; const console = { log: (value) => printed.push(value), debug() {} };'

export const rightOf = (either: unknown): unknown => {
  const { _tag, right } = either as { readonly _tag: string; readonly right?: unknown }
  assert.equal(_tag, 'Right')
  return right
}

/** The folder must lie inside the root package, so that `exact-ts` and `fp-ts` resolve there. */
export const programsIn = (folder: string): Programs => {
  const files: string[] = []
  return {
    printed: async (page, within) => {
      const source = (await page.textContent(`${within} pre code`)) ?? ''
      const file = join(folder, `program${files.length}`)
      files.push(`${file}.mts`)
      writeFileSync(`${file}.mts`, source)
      writeFileSync(`${file}.mjs`, CAPTURE + transformSync(source, { loader: 'ts' }).code)
      const { printed } = (await import(pathToFileURL(`${file}.mjs`).href)) as {
        printed: unknown[]
      }
      assert.equal(printed.length, 1, source)
      return printed[0]
    },
    checkTypes: () => {
      const options: ts.CompilerOptions = {
        strict: true,
        noUnusedLocals: true,
        skipLibCheck: true,
        types: [],
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
      }
      const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options))
      const [first] = faults.map(
        ({ file, messageText }) =>
          `${ts.flattenDiagnosticMessageText(messageText, '\n')}\n${file?.text}`,
      )
      assert.equal(faults.length, 0, first)
    },
  }
}
