import ts from 'typescript'
import type { Build } from '../declarations.js'
import { parametersOn } from './comments.js'
import type { Callable, Overload } from './overloads.js'
import { implementedNames } from './sources.js'

/** `Dual` and its like serve every function, so their own `subject` and `b` say nothing. */
export const isAnonymous = ({ node }: Overload): boolean =>
  ts.isInterfaceDeclaration(node.parent) && /^Dual\d?$/.test(node.parent.name.text)

/**
 * The names of a direct overload's parameters; undefined for one that has none. A `Dual` takes them
 * from the first of these that has them all: the `@param` tags on the export, the function that
 * implements it, and the `@param` tags on its type, such as `Binary`.
 */
export const parameterNames = (
  build: Build,
  { lineage: [declaration, ...types] }: Callable,
  overload: Overload,
): ReadonlyArray<string | undefined> => {
  const { parameters } = overload.node
  const declared = parameters.map(({ name }) =>
    ts.isIdentifier(name) && !isAnonymous(overload) ? name.text.replace(/^_/, '') : undefined,
  )
  const candidates = [
    parametersOn(declaration),
    declared,
    implementedNames(build, declaration),
    ...types.map(parametersOn),
  ]
  return (
    candidates.find((names) => names.length === parameters.length && names.every(Boolean)) ??
    declared
  )
}
