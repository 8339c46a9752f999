import type ts from 'typescript'
import { namedBy } from '../declarations.js'
import { tagsOn } from './comments.js'
import type { Callable } from './overloads.js'
import { type Bound, boundTo } from './typeText.js'

/** What the comments say of the errors of a function that gives an `Either`. */
export interface Errors {
  /** The tags that are named in backticks, in the description or in a statement. */
  readonly tags: ReadonlyArray<string>
  /** The `@errors` of the function, then those of its family: of its type, and of its result's. */
  readonly statements: ReadonlyArray<string>
}

const membersOf = (type: ts.Type): ReadonlyArray<ts.Type> => (type.isUnion() ? type.types : [type])

/** The tags that a `Left` may have, in a type or in what it gives when called and awaited. */
const tagsIn = (checker: ts.TypeChecker, type: ts.Type): ReadonlyArray<string> => {
  const last = type.getCallSignatures().at(-1)
  if (last)
    return tagsIn(checker, checker.getAwaitedType(last.getReturnType()) ?? checker.getNeverType())
  const fields = (owner: ts.Type, name: string): ReadonlyArray<ts.Type> =>
    membersOf(owner).flatMap((member) => {
      const field = member.getProperty(name)
      return field ? membersOf(checker.getTypeOfSymbol(field)) : []
    })
  return fields(type, 'left')
    .flatMap((error) => fields(error, '_tag'))
    .flatMap((tag) => (tag.isStringLiteral() ? [tag.value] : []))
}

const declarationsOf = (checker: ts.TypeChecker, type: Bound): ReadonlyArray<ts.Node> => {
  const argument = boundTo(checker, type)
  return argument
    ? declarationsOf(checker, argument)
    : (namedBy(checker, type.node)?.declarations ?? [])
}

/** Undefined for a function that has no errors of its own to give. */
export const errorsOf = (
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  { direct, lineage }: Callable,
  description: string,
): Errors | undefined => {
  const possible = new Set(tagsIn(checker, checker.getTypeOfSymbol(symbol)))
  if (possible.size === 0) return undefined
  const results = direct.flatMap(({ node, bindings }) =>
    node.type ? declarationsOf(checker, { node: node.type, bindings }) : [],
  )
  const statements = [...new Set([...lineage, ...results].flatMap((on) => tagsOn(on, 'errors')))]
  const text = [description, ...statements].join()
  return { tags: [...possible].filter((tag) => text.includes(`\`${tag}\``)), statements }
}
