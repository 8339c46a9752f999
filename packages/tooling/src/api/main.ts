// npm run check:api: holds the build's public declarations against the committed report.
// npm run check:api -- --write: rewrites the report, after an addition to the API.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { ROOT, publicSubpaths } from '../workspace.js'

const FOLDER = join(ROOT, 'packages/tooling/api')
const typesOf = (subpath: string): string => join(ROOT, 'dist/esm', subpath, 'index.d.ts')
const reportName = (subpath: string): string => `${subpath.replace('/', '-')}.txt`

const program = ts.createProgram(publicSubpaths().map(typesOf), {
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
})
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const declarationText = (node: ts.Declaration): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/^(export )?(declare )?/, '')
    .replace(/\s+/g, ' ')

/** A line for each declaration that a module exports, by name; a namespace is listed member by member. */
const linesOf = (module: ts.Symbol, prefix: string): ReadonlyArray<string> =>
  checker
    .getExportsOfModule(module)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((exported) => {
      const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      return symbol.flags & ts.SymbolFlags.ValueModule
        ? linesOf(symbol, `${prefix}${exported.name}.`)
        : (symbol.declarations ?? []).map(
            (node) => `${prefix}${exported.name} = ${declarationText(node).replace(/^\w+: /, '')}`,
          )
    })

const reportOf = (subpath: string): string => {
  const source = program.getSourceFile(typesOf(subpath)) as ts.SourceFile
  return `${linesOf(checker.getSymbolAtLocation(source) as ts.Symbol, '').join('\n')}\n`
}

mkdirSync(FOLDER, { recursive: true })
for (const subpath of publicSubpaths()) {
  const file = join(FOLDER, reportName(subpath))
  if (process.argv.includes('--write')) writeFileSync(file, reportOf(subpath))
  else assert.equal(reportOf(subpath), readFileSync(file, 'utf8'))
}
assert.deepEqual(readdirSync(FOLDER).sort(), publicSubpaths().map(reportName).sort())
console.log('ok: the public API is as reported')
