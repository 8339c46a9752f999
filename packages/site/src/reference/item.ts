import type { Errors } from '../../../tooling/src/api/manual/errors.js'
import type { EntryPoint, Item, Signature } from '../../../tooling/src/api/manual/index.js'
import { type Links, anchorOf } from './links.js'
import { blocks, codeBlock, prose } from './markdown.js'

/** About as many characters as a block of code shows without scrolling. */
const WIDTH = 76

const signatureText = (name: string, { typeParameters, parameters, result }: Signature): string => {
  const head = `function ${name}${typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : ''}`
  const list = parameters.map(({ name = '_', suffix }) => name + suffix)
  const line = `${head}(${list.join(', ')}): ${result}`
  return line.length <= WIDTH || list.length === 0
    ? line
    : `${head}(\n${list.map((each) => `  ${each},\n`).join('')}): ${result}`
}

const callsOf = ({ name, signatures, piped }: Item): string => {
  const [subject, ...others] = (piped ?? []).map((parameter = '_') => parameter)
  return [
    ...signatures.map((signature) => signatureText(name, signature)),
    ...(piped ? [`pipe(${subject}, ${name}(${others.join(', ')}))`] : []),
  ].join('\n')
}

/** A result that would be scrolled out of sight goes on a line of its own. */
const exampleText = (example: string): string =>
  example.replace(/^(.+) (\/\/ => .*)$/gm, (line, code: string, result: string) =>
    line.length > WIDTH ? `${code}\n${result}` : line,
  )

/** From the compiler's layout to that of the sources. */
const tidied = (declaration: string): string =>
  declaration.replace(/;$/gm, '').replace(/^( {4})+/gm, (indent) => ' '.repeat(indent.length / 2))

/** Links the tags that stand in backticks, and lists first those that only the description names. */
const errorsText = ({ tags, statements }: Errors, linkTo: (tag: string) => string): string => {
  const stated = prose(statements.join(' '))
  const described = tags.filter((tag) => !stated.includes(`\`${tag}\``)).map(linkTo)
  return [
    '**Errors:**',
    described.length > 0 ? `${described.join(', ')}.` : '',
    stated.replace(/`(\w+)`/g, (code, name: string) => (tags.includes(name) ? linkTo(name) : code)),
  ].join(' ')
}

export const itemText = (item: Item, { items }: EntryPoint, links: Links): string => {
  const linked = (test: (each: Item) => boolean): string =>
    items.filter(test).map(links.to).join(', ')
  const types = linked((each) => each !== item && item.mentions.includes(each.symbol))
  return blocks(
    `### \`${item.name}\` {#${anchorOf(item)}}`,
    codeBlock(item.kind === 'function' ? callsOf(item) : tidied(item.declaration)),
    prose(item.description),
    item.errors &&
      errorsText(item.errors, (tag) => linked(({ name }) => name === tag) || `\`${tag}\``),
    ...item.examples.map(exampleText).map(codeBlock),
    types && `<small>Types: ${types}</small>`,
  )
}
