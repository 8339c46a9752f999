import type { DefaultTheme, MarkdownOptions, UserConfig } from 'vitepress'

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#0f766e"/><path d="M8 12h16M8 20h16" stroke="#fff" stroke-width="3.5" stroke-linecap="round"/></svg>`

const ICON_URL = `data:image/svg+xml,${encodeURIComponent(ICON)}`

/** A heading's anchor as GitHub makes it, so that one link serves there and here. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')

const markdown: MarkdownOptions = {
  anchor: { slugify },
  // Comments hold the examples' results, and these themes keep them legible.
  theme: { light: 'github-light-default', dark: 'github-dark-default' },
  // Shiki gives up on a line after half a second, so on a busy machine it would colour code wrongly.
  codeTransformers: [{ preprocess: (_, options) => void (options.tokenizeTimeLimit = 0) }],
  languageAlias: { mts: 'typescript', mjs: 'javascript' },
  config: (md) => {
    // Vue would read `{{` in code as a template.
    md.renderer.rules.code_inline = (tokens, i) =>
      `<code v-pre>${md.utils.escapeHtml(tokens[i].content)}</code>`
  },
}

const NAV: DefaultTheme.NavItem[] = [
  { text: 'Guide', link: '/start', activeMatch: '^/(?!cookbook/|reference/|$)' },
  { text: 'Cookbook', link: '/cookbook/', activeMatch: '^/cookbook/' },
  { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
  // It is no page of VitePress's, and a target keeps the router from taking it for one.
  { text: 'Playground', link: '/playground.html', target: '_self' },
]

const search: DefaultTheme.LocalSearchOptions = {
  // Blocks of code stay out of the index: their imports would match on every page.
  _render: (source, env, md) =>
    env.relativePath.startsWith('repository/')
      ? ''
      : md.render(source.replace(/^```[^]*?^```/gm, ''), env),
  miniSearch: { searchOptions: { combineWith: 'AND', boost: { title: 12, text: 1, titles: 1 } } },
}

/** VitePress's settings. It loads this file itself, through the stage's `config.js`. */
export const siteConfig = (sidebar: DefaultTheme.Sidebar): UserConfig<DefaultTheme.Config> => ({
  title: 'exact-ts',
  description: 'Primes, exact fractions and numbers as people type them, for TypeScript',
  head: [['link', { rel: 'icon', href: ICON_URL }]],
  metaChunk: true,
  markdown,
  themeConfig: {
    logo: { src: ICON_URL, alt: '' },
    nav: NAV,
    sidebar,
    outline: [2, 3],
    search: { provider: 'local', options: search },
  },
  vite: { logLevel: 'warn', build: { chunkSizeWarningLimit: 2000 } },
})
