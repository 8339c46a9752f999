import { join } from 'node:path'
import ts from 'typescript'

/** The declaration files of a build. */
export interface Build {
  readonly folder: string
  /** Its entry points, such as `decimal/ieee`. Each has an `index.d.ts`. */
  readonly subpaths: ReadonlyArray<string>
  /** The text of files that are not on disk, by their paths under `folder`. */
  readonly files?: ReadonlyMap<string, string>
}

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  strict: true,
  types: [],
}

const entryFile = ({ folder }: Build, subpath: string): string =>
  join(folder, subpath, 'index.d.ts')

/** One program for all the builds, so that they share the types of fp-ts and of the language. */
export const load = (...builds: ReadonlyArray<Build>): ts.Program => {
  const texts = new Map(
    builds.flatMap(({ folder, files = [] }) =>
      [...files].map(([path, text]) => [join(folder, path), text]),
    ),
  )
  const host = ts.createCompilerHost(OPTIONS, true)
  host.fileExists = (path) => texts.has(join(path)) || ts.sys.fileExists(path)
  host.readFile = (path) => texts.get(join(path)) ?? ts.sys.readFile(path)
  host.directoryExists = () => true
  const roots = builds.flatMap((build) => build.subpaths.map((path) => entryFile(build, path)))
  return ts.createProgram(roots, OPTIONS, host)
}

export const isIn = ({ folder }: Build, node: ts.Node): boolean =>
  join(node.getSourceFile().fileName).startsWith(join(folder, '/'))

export const isDeclaredIn = (build: Build, { declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => isIn(build, node))

const behindAlias = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** An exported name, and what it stands for. */
export interface Export {
  readonly symbol: ts.Symbol
  /** False for a type, and for a value that is exported by `export type`. */
  readonly isValue: boolean
}

/** What an entry point exports, in order of name. A namespace is listed member by member. */
export const exportsOf = (
  program: ts.Program,
  build: Build,
  subpath: string,
): ReadonlyMap<string, Export> => {
  const checker = program.getTypeChecker()
  const membersOf = (module: ts.Symbol, prefix: string): Array<readonly [string, Export]> =>
    checker
      .getExportsOfModule(module)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((exported) => {
        const symbol = behindAlias(checker, exported)
        if (symbol.flags & ts.SymbolFlags.ValueModule)
          return membersOf(symbol, `${prefix}${exported.name}.`)
        const isValue =
          checker.getTypeOfSymbol(module).getProperty(exported.name) !== undefined &&
          !exported.declarations?.some(ts.isTypeOnlyExportDeclaration)
        return [[prefix + exported.name, { symbol, isValue }]]
      })
  const source = program.getSourceFile(entryFile(build, subpath))
  const module = source && checker.getSymbolAtLocation(source)
  if (module === undefined) throw new Error(`${entryFile(build, subpath)} is not a module`)
  return new Map(membersOf(module, ''))
}

/** The type that a node names, or the value if it is a `typeof`. Type parameters do not count. */
export const namedBy = (checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined => {
  const name =
    (ts.isTypeReferenceNode(node) && node.typeName) ||
    (ts.isImportTypeNode(node) && node.qualifier) ||
    (ts.isExpressionWithTypeArguments(node) && node.expression) ||
    (ts.isTypeQueryNode(node) && node.exprName)
  const symbol = name ? checker.getSymbolAtLocation(name) : undefined
  const local = ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable
  return symbol && !(symbol.flags & local) ? behindAlias(checker, symbol) : undefined
}

/** The symbols, and every other of the build that their declarations name, at any remove. */
export const reachedFrom = (
  checker: ts.TypeChecker,
  build: Build,
  symbols: Iterable<ts.Symbol>,
): ReadonlySet<ts.Symbol> => {
  const reached = new Set(symbols)
  const visit = (node: ts.Node): void => {
    const named = namedBy(checker, node)
    if (named && isDeclaredIn(build, named)) reached.add(named)
    ts.forEachChild(node, visit)
  }
  for (const symbol of reached) symbol.declarations?.forEach(visit)
  return reached
}
