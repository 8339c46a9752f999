import { join } from 'node:path'
import ts from 'typescript'
import { ROOT, readManifest } from '../workspace.js'
import { POOLS } from './pools.js'

/** A type, reduced to what is needed to make values of it. */
export type Shape =
  | { readonly kind: 'pool'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: string | number | boolean | undefined }
  | { readonly kind: 'union' | 'tuple'; readonly members: ReadonlyArray<Shape> }
  | { readonly kind: 'list' | 'matrix' | 'callback'; readonly of: Shape }
  | { readonly kind: 'record'; readonly fields: ReadonlyArray<readonly [string, Shape]> }

export interface Target {
  /** The entry point and the path within it: `fraction:Field.div`. */
  readonly name: string
  readonly file: string
  readonly path: ReadonlyArray<string>
  /** Absent if there are no values for the type of some parameter. */
  readonly parameters: ReadonlyArray<Shape> | undefined
  readonly givesEither: boolean
  /** The tags of the errors that the reference lists for it. */
  readonly namedErrors?: ReadonlyArray<string>
}

interface Entry {
  readonly import: { readonly types: string; readonly default: string }
}

const allOf = (shapes: ReadonlyArray<Shape | undefined>): ReadonlyArray<Shape> | undefined =>
  shapes.every((shape) => shape !== undefined) ? shapes : undefined

const homeOf = (symbol: ts.Symbol | undefined): string | undefined =>
  /dist\/esm\/(decimal\/ieee|\w+)\//.exec(
    symbol?.declarations?.[0]?.getSourceFile().fileName ?? '',
  )?.[1]

/** The text of a type, after its package if it is one of ours: `float.Context`. */
const nameOf = (checker: ts.TypeChecker, type: ts.Type): string => {
  const home = homeOf(type.aliasSymbol ?? type.getSymbol())
  return (home === undefined ? '' : `${home}.`) + checker.typeToString(type)
}

const shapeOf = (checker: ts.TypeChecker, type: ts.Type): Shape | undefined => {
  const inner = (part: ts.Type): Shape | undefined => shapeOf(checker, part)
  const around = (kind: 'list' | 'matrix' | 'callback', part: ts.Type): Shape | undefined => {
    const of = inner(part)
    return of && { kind, of }
  }
  const among = (kind: 'union' | 'tuple', parts: ReadonlyArray<ts.Type>): Shape | undefined => {
    const members = allOf(parts.map(inner))
    return members && { kind, members }
  }
  const name = nameOf(checker, type)
  if (name in POOLS) return { kind: 'pool', name }
  if (type.isStringLiteral() || type.isNumberLiteral())
    return { kind: 'literal', value: type.value }
  if (name === 'true' || name === 'false') return { kind: 'literal', value: name === 'true' }
  if (name === 'undefined' || name === 'void') return { kind: 'literal', value: undefined }
  if (type.isUnion()) return among('union', type.types)
  if (type.flags & ts.TypeFlags.TypeParameter)
    return inner(checker.getBaseConstraintOfType(type) ?? checker.getUnknownType())

  const symbol = type.getSymbol()
  const typeArguments = (): ReadonlyArray<ts.Type> =>
    checker.getTypeArguments(type as ts.TypeReference)
  if (checker.isTupleType(type)) return among('tuple', typeArguments())
  if (checker.isArrayType(type) || symbol?.name === 'Iterable')
    return around('list', typeArguments()[0])
  if (symbol?.name === 'Matrix') return around('matrix', typeArguments()[0])
  const signature = type.getCallSignatures().at(0)
  if (signature) return around('callback', signature.getReturnType())

  // A branded type has invariants that only a pool can keep.
  const properties = type.getProperties()
  if (properties.length === 0 || properties.some((p) => p.name === '__brand' || !homeOf(p)))
    return undefined
  const fieldShape = (field: ts.Symbol): Shape | undefined => {
    if (!(field.name in POOLS)) return inner(checker.getTypeOfSymbol(field))
    const pool: Shape = { kind: 'pool', name: field.name }
    if (!(field.flags & ts.SymbolFlags.Optional)) return pool
    return { kind: 'union', members: [pool, { kind: 'literal', value: undefined }] }
  }
  const open = properties.filter((property) => property.name !== 'recorder')
  const shapes = allOf(open.map(fieldShape))
  return shapes && { kind: 'record', fields: open.map(({ name }, i) => [name, shapes[i]]) }
}

/** The functions in a value: itself, or the members of a namespace or an instance. */
const functionsIn = (
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  path: ReadonlyArray<string>,
): ReadonlyArray<Pick<Target, 'path' | 'parameters' | 'givesEither'>> => {
  const type = checker.getTypeOfSymbol(symbol)
  const signatures = type.getCallSignatures()
  if (signatures.length > 0) {
    const dataFirst = signatures.reduce((a, b) =>
      b.parameters.length >= a.parameters.length ? b : a,
    )
    const shapes = dataFirst.parameters.map((p) => shapeOf(checker, checker.getTypeOfSymbol(p)))
    const result = dataFirst.getReturnType()
    const givesEither =
      result.isUnion() && result.types.some((member) => member.getSymbol()?.name === 'Left')
    return [{ path, parameters: allOf(shapes), givesEither }]
  }
  if (path.length > 1 || !(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type))
    return []
  return type
    .getProperties()
    .flatMap((member) => functionsIn(checker, member, [...path, member.name]))
}

/** Every public function of the built root package, as its declarations describe it. */
export const findTargets = (): ReadonlyArray<Target> => {
  const entries = Object.entries(readManifest(ROOT).exports ?? {})
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, entry]) => ({
      subpath: subpath.slice('./'.length),
      ...(entry as Entry).import,
    }))
  const program = ts.createProgram(
    entries.map(({ types }) => join(ROOT, types)),
    { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] },
  )
  const checker = program.getTypeChecker()
  return entries.flatMap(({ subpath, types, default: file }) => {
    const source = program.getSourceFile(join(ROOT, types))
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`No declarations in ${types}`)
    return checker
      .getExportsOfModule(module)
      .flatMap((symbol) => functionsIn(checker, symbol, [symbol.name]))
      .map((found) => ({
        ...found,
        name: `${subpath}:${found.path.join('.')}`,
        file: join(ROOT, file),
      }))
  })
}
