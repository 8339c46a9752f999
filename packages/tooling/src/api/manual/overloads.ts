import ts from 'typescript'
import { namedBy } from '../declarations.js'
import { type Bound, boundTo, unbound } from './typeText.js'

export type Overload = Bound<ts.SignatureDeclaration>

/** How a value can be called. */
export interface Callable {
  /** Those that take all the arguments at once. */
  readonly direct: ReadonlyArray<Overload>
  /** Those that wait for their subject, as in `pipe(subject, f(b))`. */
  readonly piped: ReadonlyArray<Overload>
  /** The value's declarations, then the types that lead to its overloads, such as `Binary`. */
  readonly lineage: ReadonlyArray<ts.Node>
}

/** The declarations of the type that a node names, with its arguments bound. */
const declarationsBehind = (checker: ts.TypeChecker, use: Bound): ReadonlyArray<Bound> => {
  const { typeArguments = [] } = use.node as ts.NodeWithTypeArguments
  return (namedBy(checker, use.node)?.declarations ?? []).map((node) => {
    const { typeParameters = [] } = node as ts.InterfaceDeclaration
    const bindings = new Map<ts.Symbol, Bound>()
    typeParameters.forEach(({ name, default: fallback }, i) => {
      const [symbol, given] = [checker.getSymbolAtLocation(name), typeArguments.at(i) ?? fallback]
      if (symbol && given) bindings.set(symbol, { ...use, node: given })
    })
    return { node, bindings }
  })
}

/** One step from a type toward its overloads. */
const partsOf = (checker: ts.TypeChecker, type: Bound): ReadonlyArray<Bound> => {
  const { node } = type
  const within = (nodes: ReadonlyArray<ts.Node> = []): ReadonlyArray<Bound> =>
    nodes.map((part) => ({ ...type, node: part }))
  if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    const { heritageClauses = [] } = node as ts.InterfaceDeclaration
    return within([
      ...node.members.filter(ts.isCallSignatureDeclaration),
      ...heritageClauses.flatMap(({ types }) => types),
    ])
  }
  if (ts.isIntersectionTypeNode(node)) return within(node.types)
  if (ts.isIndexedAccessTypeNode(node))
    return declarationsBehind(checker, { ...type, node: node.objectType }).flatMap((owner) =>
      [...((owner.node as Partial<ts.InterfaceDeclaration>).members ?? [])]
        .filter(({ name }) => name?.getText() === node.indexType.getText().slice(1, -1))
        .map((member) => ({ ...owner, node: member })),
    )
  if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isParenthesizedTypeNode(node)
  )
    return within(node.type && [node.type])
  const argument = boundTo(checker, type)
  return argument ? [argument] : declarationsBehind(checker, type)
}

/** One that asks for a `this` never matches: it is there only to word an error. */
const canMatch = ({ node }: Overload): boolean => node.parameters.at(0)?.name.getText() !== 'this'

export const callableOf = (checker: ts.TypeChecker, symbol: ts.Symbol): Callable => {
  const lineage: ts.Node[] = []
  const overloadsOf = (type: Bound): ReadonlyArray<Overload> => {
    lineage.push(type.node)
    return ts.isFunctionLike(type.node)
      ? [type as Overload]
      : partsOf(checker, type).flatMap(overloadsOf)
  }
  const all = (symbol.declarations ?? []).map(unbound).flatMap(overloadsOf).filter(canMatch)
  const isPiped = ({ node: { type, parameters } }: Overload): boolean =>
    type !== undefined &&
    checker.getTypeFromTypeNode(type).getCallSignatures().length > 0 &&
    all.some(({ node }) => node.parameters.length === parameters.length + 1)
  return { direct: all.filter((each) => !isPiped(each)), piped: all.filter(isPiped), lineage }
}
