import { BORROWED, type EntryPoint, type Item } from '../../../tooling/src/api/manual/index.js'
import { slug } from './markdown.js'

export const pageName = (subpath: string): string => slug(subpath)

/** An anchor has no case, so its prefix keeps `decimal`, the type `Decimal` and a value `Decimal` apart. */
export const anchorOf = ({ name, kind }: Item): string =>
  (kind === 'type' ? 'type-' : /^[A-Z]/.test(name) ? 'const-' : '') + slug(name)

/** The links of one page. */
export interface Links {
  /** Whether this page describes the item. If not, it links to the page that does. */
  readonly isHome: (item: Item) => boolean
  readonly to: (item: Item) => string
}

/** A borrowed type is described where it belongs, or failing that wherever it is exported. */
export const linksOf = (manual: ReadonlyArray<EntryPoint>, here: EntryPoint): Links => {
  const homeOf = (item: Item): readonly [EntryPoint, Item] => {
    if (item.group === BORROWED)
      for (const entry of manual) {
        const own = entry.items.find((each) => each.symbol === item.symbol)
        if (own && own.group !== BORROWED) return [entry, own]
      }
    return [here, item]
  }
  return {
    isHome: (item) => homeOf(item)[0] === here,
    to: (item) => {
      const [entry, own] = homeOf(item)
      const page = entry === here ? '' : `./${pageName(entry.subpath)}.md`
      return `[\`${item.name}\`](${page}#${anchorOf(own)})`
    },
  }
}
