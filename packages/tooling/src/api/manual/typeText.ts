import ts from 'typescript'
import { namedBy } from '../declarations.js'

/** A piece of a declaration, with what the type parameters in it stand for. */
export interface Bound<N extends ts.Node = ts.Node> {
  readonly node: N
  readonly bindings: ReadonlyMap<ts.Symbol, Bound>
}

export const unbound = <N extends ts.Node>(node: N): Bound<N> => ({ node, bindings: new Map() })

/** What a type parameter stands for, if `node` is one and is bound. */
export const boundTo = (checker: ts.TypeChecker, { node, bindings }: Bound): Bound | undefined => {
  const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName)
  return symbol ? bindings.get(symbol) : undefined
}

/**
 * A declaration as it was written, with its type parameters filled in and each type called what
 * `nameOf` says. The compiler's own printer would spell out aliases such as `RoundingMode`.
 */
export const typeText = (
  checker: ts.TypeChecker,
  { node, bindings }: Bound,
  nameOf: (symbol: ts.Symbol) => string,
): string => {
  const textOf = (child: ts.Node): string => typeText(checker, { node: child, bindings }, nameOf)
  const argument = boundTo(checker, { node, bindings })
  if (argument) return typeText(checker, argument, nameOf)
  const symbol = ts.isTypeQueryNode(node) ? undefined : namedBy(checker, node)
  if (symbol) {
    const { typeArguments } = node as ts.NodeWithTypeArguments
    return nameOf(symbol) + (typeArguments ? `<${typeArguments.map(textOf).join(', ')}>` : '')
  }
  const source = node.getSourceFile().text
  let [text, position] = ['', node.getStart()]
  ts.forEachChild(node, (child) => {
    text += source.slice(position, child.getStart()) + textOf(child)
    position = child.end
  })
  return text + source.slice(position, node.end)
}
