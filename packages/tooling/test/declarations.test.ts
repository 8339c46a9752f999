import { join } from 'node:path'
import ts from 'typescript'
import { load } from '../src/api/declarations.js'

const folder = join(process.cwd(), 'packages')

const SOURCES = {
  'forgotten.ts': `import type { Dual3, Dual4 } from './core/src/dual.js'
    declare const round: Dual3<{ price: 1 }, number, 'ceil', string>
    declare const fma: Dual4<1, 2, 3, 4, string>
    round({ price: 1 }, 2)
    fma(1, 2, 3)`,
  'tokens.ts': `import type { EncodeOptions } from 'cborg'
    import type { TypeEncoders } from './parse/src/cbor/TypeEncoders.js'
    export const options = (typeEncoders: TypeEncoders): EncodeOptions => ({ typeEncoders })`,
  'index.d.ts': "import './forgotten.js'; import './tokens.js'",
}

const program = load({ folder, subpaths: ['.'], files: new Map(Object.entries(SOURCES)) })
const errorsIn = (name) =>
  program
    .getSemanticDiagnostics(program.getSourceFile(join(folder, name)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))

test('the compiler says so when the last argument is forgotten', () => {
  const error = expect.stringContaining('the last argument is missing')
  expect(errorsIn('forgotten.ts')).toEqual([error, error])
})

test('cborg takes encoders of the type that we declare', () => {
  expect(errorsIn('tokens.ts')).toEqual([])
})
