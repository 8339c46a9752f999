import ts from 'typescript'
import {
  type Comparison,
  type Misfit,
  difference,
  misfit,
  withTypeParameters,
} from './Comparison.js'
import { type Build, type Export, exportsOf, isIn } from './declarations.js'

const typeParametersOf = (checker: ts.TypeChecker, symbol: ts.Symbol): ReadonlyArray<ts.Type> => {
  const declaration = symbol.declarations?.find(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
  )
  return (declaration?.typeParameters ?? []).map((node) => checker.getTypeAtLocation(node))
}

/** A program may both make and read a type that it can name, so that must stay as it is. */
const typeBreak = (c: Comparison, released: ts.Symbol, current: ts.Symbol): Misfit => {
  const { checker } = c
  if (!(released.flags & ts.SymbolFlags.Type)) return undefined
  if (!(current.flags & ts.SymbolFlags.Type)) return 'the type is gone'
  const [before, after] = [released, current].map((symbol) => typeParametersOf(checker, symbol))
  const bound = withTypeParameters(c, before, after, false)
  const [from, to] = [current, released].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol))
  return typeof bound === 'string' ? bound : difference(bound, from, to)
}

/** A value need only serve wherever the released one did. */
const valueBreak = (c: Comparison, released: Export, current: Export): Misfit => {
  if (!released.isValue) return undefined
  if (!current.isValue) return 'the value is gone'
  const [from, to] = [current, released].map(({ symbol }) => c.checker.getTypeOfSymbol(symbol))
  return misfit(c, from, to)
}

/**
 * The ways in which a program written against `released` would not compile against `current`.
 * Exports are paired by name and compared by structure, so it is no matter where they are declared.
 */
export const breaksBetween = (
  program: ts.Program,
  released: Build,
  current: Build,
): ReadonlyArray<string> => {
  // A type that does not resolve would pass for anything.
  const errors = program
    .getSourceFiles()
    .filter((file) => isIn(released, file) || isIn(current, file))
    .flatMap((file) => program.getSemanticDiagnostics(file))
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})))

  const checker = program.getTypeChecker()
  const c: Comparison = { checker, released, fromUser: false, bindings: new Map(), assumed: [] }
  return released.subpaths.flatMap((subpath) => {
    if (!current.subpaths.includes(subpath)) return [`${subpath}: the entry point is gone`]
    const offered = exportsOf(program, current, subpath)
    return [...exportsOf(program, released, subpath)].flatMap(([name, before]) => {
      const after = offered.get(name)
      const why = after
        ? (typeBreak(c, before.symbol, after.symbol) ?? valueBreak(c, before, after))
        : 'the export is gone'
      return why === undefined ? [] : [`${subpath}: ${name}: ${why}`]
    })
  })
}
