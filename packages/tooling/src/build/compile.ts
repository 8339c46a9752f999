import { join, resolve } from 'node:path'
import ts from 'typescript'
import { ROOT, type Package } from '../workspace.js'

/** Emitted `.js` and `.d.ts` text, by the path that it would have beside its source. */
export type Emitted = ReadonlyMap<string, string>

/** Marks the calls that define top-level constants as pure, so that bundlers may drop them. */
const markPureCalls: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node)) return
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, '#__PURE__')
    }
    ts.forEachChild(node, visit)
  }
  file.statements.filter(ts.isVariableStatement).forEach(visit)
  return file
}

/** Editors read doc comments from the declarations. In the code they would be a quarter of its size. */
const dropDocComments: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  for (const statement of file.statements)
    ts.setEmitFlags(statement, ts.EmitFlags.NoLeadingComments)
  return file
}

/** Writes out constants such as `2 ** 53`, as the language does not promise that `**` is exact. */
const foldPowersOfTwo: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node => {
    const isPower =
      ts.isBinaryExpression(node) &&
      node.pos >= 0 &&
      node.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken
    const [, minus, bits] = (isPower && /^2 \*\* (-?)(\d+)$/.exec(node.getText(file))) || []
    if (bits === undefined) return ts.visitEachChild(node, visit, context)
    const power = Number(1n << BigInt(bits))
    return ts.factory.createNumericLiteral(minus ? 1 / power : power)
  }
  return ts.visitEachChild(file, visit, context)
}

export const compile = (packages: ReadonlyArray<Package>): Emitted => {
  const base = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), (path) => ts.sys.readFile(path))
  const { options } = ts.parseJsonConfigFileContent(base.config, ts.sys, ROOT)
  const program = ts.createProgram(
    packages.flatMap(({ folder, entries }) => entries.map((e) => join(folder, 'src', `${e}.ts`))),
    { ...options, declaration: true, typeRoots: [join(ROOT, 'node_modules/@types')] },
  )
  const emitted = new Map<string, string>()
  const write = (path: string, text: string): void => void emitted.set(resolve(path), text)
  const { diagnostics } = program.emit(undefined, write, undefined, false, {
    before: [foldPowersOfTwo],
    after: [markPureCalls, dropDocComments],
  })
  const faults = [...program.getSyntacticDiagnostics(), ...diagnostics]
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost({})))
  return emitted
}
