import type ts from 'typescript'
import { type Build, type Export, exportsOf } from '../declarations.js'
import { descriptionOf, tagsOn } from './comments.js'
import { type Errors, errorsOf } from './errors.js'
import { type Callable, type Overload, callableOf } from './overloads.js'
import { parameterNames } from './parameters.js'
import { contentsOf, introductionOf } from './sources.js'
import { typeText, unbound } from './typeText.js'

// What the declarations tell a user of each export. The reference prints it, and check:api finds its gaps.

/** One way to call a function with all its arguments, as text. */
export interface Signature {
  readonly typeParameters: ReadonlyArray<string>
  readonly parameters: ReadonlyArray<{ readonly name?: string; readonly suffix: string }>
  readonly result: string
}

export interface Item {
  readonly name: string
  readonly kind: 'function' | 'constant' | 'type'
  /** The same for an export under each of its names, in every entry point. */
  readonly symbol: ts.Symbol
  /** The heading that it stands under in `index.ts`. */
  readonly group: string
  readonly description: string
  readonly examples: ReadonlyArray<string>
  /** Of a constant or a type. */
  readonly declaration: string
  readonly signatures: ReadonlyArray<Signature>
  /** The names in `pipe(subject, f(b, c))`, the subject first, if it can be called so. */
  readonly piped?: ReadonlyArray<string | undefined>
  readonly errors?: Errors
  /** The types that its signatures or its declaration name. */
  readonly mentions: ReadonlyArray<ts.Symbol>
}

export interface EntryPoint {
  readonly subpath: string
  readonly introduction: string
  /** In the order of `index.ts`. The members of a namespace are left to their own entry point. */
  readonly items: ReadonlyArray<Item>
  readonly namespaces: ReadonlyArray<string>
}

/** The heading, in every `index.ts`, of the types that are there only because a signature names them. */
export const BORROWED = 'The other types that these signatures name.'

type Text = (piece: Parameters<typeof typeText>[1]) => string

const signatureOf = (
  { node, bindings }: Overload,
  names: ReadonlyArray<string | undefined>,
  text: Text,
): Signature => {
  const line = (piece?: ts.Node): string =>
    piece
      ? text({ node: piece, bindings })
          .replace(/\/\*\*[^]*?\*\//g, '')
          .replace(/\s+/g, ' ')
      : 'unknown'
  return {
    typeParameters: (node.typeParameters ?? []).map(line),
    parameters: node.parameters.map(({ dotDotDotToken, questionToken, type }, i) => ({
      name: names[i] && (dotDotDotToken ? '...' : '') + names[i],
      suffix: `${questionToken ? '?' : ''}: ${line(type)}`,
    })),
    result: line(node.type),
  }
}

/** The direct overload that the pipe style mirrors: the last of those with one more parameter. */
const mirrored = ({ direct, piped }: Callable): Overload | undefined =>
  direct.findLast(({ node }) =>
    piped.some((each) => each.node.parameters.length + 1 === node.parameters.length),
  )

const declarationOf = (name: string, { declarations = [] }: ts.Symbol, text: Text): string =>
  declarations
    .map((node) => text(unbound(node)).replace(/^(export )?(declare )?/, ''))
    .map((each) =>
      each.replace(/^(?:(type|interface) )?\w+/, (_, word = 'const') => `${word} ${name}`),
    )
    .join('\n')

const entryPointOf = (program: ts.Program, build: Build, subpath: string): EntryPoint => {
  const checker = program.getTypeChecker()
  const all = [...exportsOf(program, build, subpath)]
  const exported = all.filter(([name]) => !name.includes('.'))
  const names = new Map(exported.map(([name, { symbol }]) => [symbol, name]))
  const contents = contentsOf(subpath)
  const places = new Map(contents.map(([name], i) => [name, i]))
  const placeOf = (name: string): number => places.get(name) ?? contents.length

  const itemOf = ([name, { symbol, isValue }]: readonly [string, Export]): Item => {
    const mentions = new Set<ts.Symbol>()
    const text: Text = (piece) =>
      typeText(checker, piece, (type) => (mentions.add(type), names.get(type) ?? type.name))
    const description = descriptionOf(checker, symbol)
    const isFunction = isValue && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0
    const callable = isFunction ? callableOf(checker, symbol) : undefined
    const namesOf = (overload?: Overload): Item['piped'] =>
      callable && overload && parameterNames(build, callable, overload)
    return {
      name,
      kind: isFunction ? 'function' : isValue ? 'constant' : 'type',
      symbol,
      group: contents.at(placeOf(name))?.[1] ?? BORROWED,
      description,
      examples: (symbol.declarations ?? []).flatMap((node) => tagsOn(node, 'example')),
      declaration: isFunction ? '' : declarationOf(name, symbol, text),
      signatures: (callable?.direct ?? []).map((overload) =>
        signatureOf(overload, namesOf(overload) ?? [], text),
      ),
      piped: namesOf(callable && mirrored(callable)),
      errors: callable && errorsOf(checker, symbol, callable, description),
      mentions: [...mentions],
    }
  }

  return {
    subpath,
    introduction: introductionOf(subpath),
    items: exported.sort(([a], [b]) => placeOf(a) - placeOf(b)).map(itemOf),
    namespaces: [...new Set(all.flatMap(([name]) => /^\w+(?=\.)/.exec(name) ?? []))],
  }
}

export const manualOf = (program: ts.Program, build: Build): ReadonlyArray<EntryPoint> =>
  build.subpaths.map((subpath) => entryPointOf(program, build, subpath))
