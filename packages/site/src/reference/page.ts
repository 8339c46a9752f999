import { BORROWED, type EntryPoint, type Item } from '../../../tooling/src/api/manual/index.js'
import { NAMESPACES } from '../../../tooling/src/examples.js'
import { itemText } from './item.js'
import { anchorOf, linksOf, pageName } from './links.js'
import { blocks, prose, slug, table } from './markdown.js'

const titleOf = (group: string): string =>
  group === BORROWED ? 'Other types' : group.replace(/\.$/, '')

const groupAnchor = (group: string): string => `group-${slug(titleOf(group))}`

export const entryPage = (manual: ReadonlyArray<EntryPoint>, entry: EntryPoint): string => {
  const { subpath, introduction, items, namespaces } = entry
  const links = linksOf(manual, entry)
  const groups = [...new Set(items.map(({ group }) => group))]
  const anchors = [...groups.map(groupAnchor), ...items.map(anchorOf)]
  const twice = anchors.find((anchor, i) => anchors.indexOf(anchor) !== i)
  if (twice) throw new Error(`Two headings of ${subpath} have the anchor ${twice}`)

  // The types of a group follow its functions.
  const inGroup = (group: string): ReadonlyArray<Item> =>
    items
      .filter((item) => item.group === group)
      .sort((a, b) => Number(a.kind === 'type') - Number(b.kind === 'type'))
  const row = (group: string): ReadonlyArray<string> => [
    `[${titleOf(group)}](#${groupAnchor(group)})`,
    inGroup(group).map(links.to).join(' '),
  ]
  const section = (group: string): string => {
    const elsewhere = inGroup(group).filter((item) => !links.isHome(item))
    return blocks(
      `## ${titleOf(group)} {#${groupAnchor(group)}}`,
      elsewhere.length > 0 &&
        `Exported here too, as signatures name them: ${elsewhere.map(links.to).join(', ')}.`,
      ...inGroup(group)
        .filter(links.isHome)
        .map((item) => itemText(item, entry, links)),
    )
  }
  return blocks(
    '---\noutline: 2\n---',
    `# exact-ts/${subpath}`,
    prose(introduction),
    ...namespaces.map(
      (name) => `It also exports the namespace [\`${name}\`](./${pageName(name)}.md).`,
    ),
    table(['Subject', 'Exports'], groups.filter((group) => group !== BORROWED).map(row)),
    ...groups.map(section),
  )
}

const firstSentence = (text: string): string => text.replace(/\s+/g, ' ').replace(/\. .*/, '.')

export const indexPage = (manual: ReadonlyArray<EntryPoint>): string =>
  blocks(
    '# Reference',
    table(
      ['Entry point', 'What it offers'],
      manual.map(({ subpath, introduction }) => [
        `[\`exact-ts/${subpath}\`](./${pageName(subpath)}.md)`,
        prose(firstSentence(introduction)),
      ]),
    ),
    '## Reading an entry',
    [
      '- Where `pipe(x, f(y))` stands under a signature, it means the same as `f(x, y)`.',
      '- **Errors** lists what can be in the `Left`. On an engine with a short `bigint`, any function that gives an `Either` can also give `TooLarge`. A setting out of range throws a `RangeError`, and a value that the types forbid a `TypeError`: see [Errors](../errors.md).',
      '- Every example runs as a test, in which `// => value` is an assertion. It sees the exports of its own entry point, `pipe` from `fp-ts/lib/function.js`, and these namespaces:',
    ].join('\n'),
    table(
      ['Name', 'Module'],
      Object.entries(NAMESPACES).map((cells) => cells.map((cell) => `\`${cell}\``)),
    ),
  )
