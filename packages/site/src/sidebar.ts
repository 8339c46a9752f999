import type { DefaultTheme } from 'vitepress'
import type { ReferencePage } from './reference/index.js'
import type { Page } from './stage.js'

/** The pages of each group, in order. A name that ends in a slash stands for a folder's pages. */
const GROUPS: Readonly<Record<string, ReadonlyArray<string>>> = {
  Guides: ['start', 'choosing', 'support', 'fp-ts', 'migrating'],
  Cookbook: ['cookbook/index', 'cookbook/'],
  'Primes, fractions and text': [
    'primes',
    'proofs',
    'parallel',
    'fraction',
    'parse',
    'grammar',
    'json',
  ],
  'More numbers': ['integer', 'decimal', 'float', 'real', 'linalg', 'analysis', 'proven'],
  Tools: ['stream', 'testing', 'cli'],
  Rules: ['core', 'errors', 'formats'],
}

const OTHERS = 'The project'

const isNamedBy = (name: string, { path }: Page): boolean =>
  name.endsWith('/') ? path.startsWith(name) : path === name

const itemOf = ({ path, title }: Page): DefaultTheme.SidebarItem => ({
  text: title,
  link: `/${path.replace(/index$/, '')}`,
})

/** Every page is listed: one that no group names goes in the last. */
export const manualSidebar = (pages: ReadonlyArray<Page>): DefaultTheme.SidebarItem[] => {
  const groups = Object.entries(GROUPS).map(([text, names]) => ({
    text,
    members: [...new Set(names.flatMap((name) => pages.filter((page) => isNamedBy(name, page))))],
  }))
  const others = pages.filter((page) => !groups.some(({ members }) => members.includes(page)))
  return [...groups, { text: OTHERS, members: others }]
    .filter(({ members }) => members.length > 0)
    .map(({ text, members }) => ({ text, collapsed: false, items: members.map(itemOf) }))
}

export const referenceSidebar = (
  pages: ReadonlyArray<ReferencePage>,
): DefaultTheme.SidebarItem[] => [
  {
    text: 'Reference',
    link: '/reference/',
    items: pages.map(({ title, name }) => ({ text: title, link: `/reference/${name}` })),
  },
]
