import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../../workspace.js'
import type { Build } from '../declarations.js'

// What the declarations have lost, and only the sources know.

const parsed = new Map<string, ts.SourceFile>()

const sourceAt = (file: string): ts.SourceFile => {
  const source =
    parsed.get(file) ??
    ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
  parsed.set(file, source)
  return source
}

/** From `decimal/ieee/index` to its source. */
const sourcePath = (path: string): string =>
  join(ROOT, 'packages', `${path.replace(/^\w+/, '$&/src')}.ts`)

const indexOf = (subpath: string): ts.SourceFile =>
  sourceAt(sourcePath(`${subpath === 'stream' ? 'core/stream' : subpath}/index`))

/** The text of the comment that opens an entry point and ends in `@module`. */
export const introductionOf = (subpath: string): string =>
  (/^\/\*\*([^]*?)@module/.exec(indexOf(subpath).text)?.[1] ?? '').replace(/^ *\* ?/gm, '').trim()

/** The name of an export, and the `//` comment that it stands under. */
export type Placed = readonly [name: string, heading: string]

const placedIn = (source: ts.SourceFile, firstHeading: string): ReadonlyArray<Placed> => {
  let heading = firstHeading
  return source.statements.flatMap((statement): ReadonlyArray<Placed> => {
    const comments = source.text.slice(statement.pos, statement.getStart())
    heading = [...comments.matchAll(/(?<=\n\n)\/\/ (.+)/g)].at(-1)?.[1] ?? heading
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations.map(({ name }) => [name.getText(), heading])
    if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement))
      return [[statement.name.text, heading]]
    if (!ts.isExportDeclaration(statement)) return []
    const { exportClause: clause, moduleSpecifier } = statement
    if (clause)
      return (ts.isNamedExports(clause) ? clause.elements : [clause]).map(({ name }) => [
        name.text,
        heading,
      ])
    const path = (moduleSpecifier as ts.StringLiteral).text.replace(/\.js$/, '.ts')
    const file = join(dirname(source.fileName), path)
    return existsSync(file) ? placedIn(sourceAt(file), heading) : []
  })
}

/** An entry point's table of contents: its `index.ts`, where a `//` comment heads each group. */
export const contentsOf = (subpath: string): ReadonlyArray<Placed> =>
  placedIn(indexOf(subpath), 'Exports')

const initializerOf = (source: ts.SourceFile, name: string): ts.Expression | undefined =>
  source.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find((declaration) => declaration.name.getText() === name)?.initializer

/** The function that wrappers such as `dual` and `fallible` are put round. */
const bodyIn = (node: ts.Expression | undefined): ts.ArrowFunction | undefined => {
  if (node === undefined || ts.isArrowFunction(node)) return node
  if (ts.isAsExpression(node) || ts.isParenthesizedExpression(node)) return bodyIn(node.expression)
  if (ts.isIdentifier(node)) return bodyIn(initializerOf(node.getSourceFile(), node.text))
  return ts.isCallExpression(node) ? node.arguments.map(bodyIn).find(Boolean) : undefined
}

/** The parameters of the function behind a declared constant; undefined for one with no name. */
export const implementedNames = (
  build: Build,
  declaration: ts.Node,
): ReadonlyArray<string | undefined> => {
  if (!ts.isVariableDeclaration(declaration)) return []
  const path = relative(build.folder, declaration.getSourceFile().fileName).replace(/\.d\.ts$/, '')
  const body = bodyIn(initializerOf(sourceAt(sourcePath(path)), declaration.name.getText()))
  return (body?.parameters ?? []).map(({ name }) => (ts.isIdentifier(name) ? name.text : undefined))
}
