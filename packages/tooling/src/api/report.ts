import ts from 'typescript'
import { type Build, exportsOf, namedBy, reachedFrom } from './declarations.js'

/** An entry point's declarations as text, and where they fall short of the rules for types. */
export interface Report {
  readonly text: string
  readonly faults: ReadonlyArray<string>
}

const printer = ts.createPrinter({ removeComments: true })

/** A declaration on one line, with no trace of where the types in it were imported from. */
const declarationText = (
  checker: ts.TypeChecker,
  declaration: ts.Declaration,
  nameOf: (symbol: ts.Symbol) => string,
): string => {
  const renamed = (original: ts.Node): ts.Node => {
    const symbol = namedBy(checker, original)
    const node = ts.visitEachChild(original, renamed, undefined)
    if (symbol === undefined || ts.isTypeQueryNode(node)) return node
    const name = ts.factory.createIdentifier(nameOf(symbol))
    const { typeArguments } = node as ts.NodeWithTypeArguments
    return ts.isExpressionWithTypeArguments(node)
      ? ts.factory.createExpressionWithTypeArguments(name, typeArguments)
      : ts.factory.createTypeReferenceNode(name, typeArguments)
  }
  return printer
    .printNode(ts.EmitHint.Unspecified, renamed(declaration), declaration.getSourceFile())
    .replace(/^(export )?(declare )?(\w+: )?/, '')
    .replace(/\s+/g, ' ')
}

/** A line for each declaration that an entry point exports or that its signatures reach. */
export const reportOf = (program: ts.Program, build: Build, subpath: string): Report => {
  const checker = program.getTypeChecker()
  const exported = [...exportsOf(program, build, subpath)].map(
    ([name, { symbol }]) => [name, symbol] as const,
  )
  const names = new Map(exported.map(([name, symbol]) => [symbol, name]))
  const nameOf = (symbol: ts.Symbol): string => names.get(symbol) ?? symbol.name
  const hidden = [...reachedFrom(checker, build, names.keys())].filter((each) => !names.has(each))
  const lines = [...exported, ...hidden.map((each) => [`(${each.name})`, each] as const)].flatMap(
    ([name, { declarations = [] }]) =>
      declarations.map((node) => `${name} = ${declarationText(checker, node, nameOf)}\n`),
  )
  const isType = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Type) !== 0
  const faults = [
    ...hidden.filter(isType).map(({ name }) => `${name} is named by a signature, but not exported`),
    ...exported
      .filter(([, each]) => isType(each) && each.getDocumentationComment(checker).length === 0)
      .map(([name]) => `${name} has no description`),
  ]
  return { text: lines.join(''), faults: faults.map((fault) => `${subpath}: ${fault}`) }
}
