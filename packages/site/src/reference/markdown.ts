/** A doc comment as Markdown in which Vue finds no tag and no mustache. */
export const prose = (text: string): string =>
  text
    .split(/(```[^]*?```|`[^`]+`)/)
    .map((part, i) => {
      if (i % 2 === 0) return part.replace(/[<{*]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      const isRisky = part.includes('{{') && !part.startsWith('```')
      return isRisky ? `<span v-pre>${part}</span>` : part
    })
    .join('')

export const codeBlock = (code: string): string => `\`\`\`ts\n${code.trim()}\n\`\`\``

/** VitePress lowers the case of a link's anchor, and takes no underscore in it. */
export const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')

export const table = (
  head: ReadonlyArray<string>,
  rows: ReadonlyArray<ReadonlyArray<string>>,
): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** Blocks with a blank line between them. One that is empty or absent is left out. */
export const blocks = (...parts: ReadonlyArray<string | false | undefined>): string =>
  parts.filter(Boolean).join('\n\n')
