import { type Transcript, commandsIn } from '../transcripts.js'

// A page of the cookbook is the only copy of its programs. This reads what a reader would type.

export interface Recipe {
  /** What the `sh` blocks install. */
  readonly packages: ReadonlyArray<string>
  /** Each block that follows its name, as in "`form.ts`:". */
  readonly files: ReadonlyArray<{ readonly name: string; readonly text: string }>
  /** The `console` blocks. */
  readonly transcripts: ReadonlyArray<Transcript>
}

const BLOCK = /(?:`([\w.-]+)`:\n\n)?^```(\w*)\n([^]*?)^```/gm

const INSTALL = /^npm install (?:--save-dev )?([^\n]+)\n$/

/** Throws for a block that is none of the three kinds, as nothing would check it. */
export const readRecipe = (page: string): Recipe => {
  const packages: string[] = []
  const files: { name: string; text: string }[] = []
  const transcripts: Transcript[] = []
  for (const [, name, language, text] of page.matchAll(BLOCK)) {
    const installed = INSTALL.exec(text)?.[1]
    if (name !== undefined) files.push({ name, text })
    else if (language === 'console') transcripts.push(...commandsIn(text))
    else if (installed !== undefined) packages.push(...installed.split(' '))
    else throw new Error(`this block is no named file, install command or transcript:\n${text}`)
  }
  return { packages, files, transcripts }
}

/** Whether the output is as shown, where a line of `...` stands for any lines. */
export const isAsShown = (output: string, shown: string): boolean => {
  const parts = shown.split(/^\.\.\.\n/m).map((part) => part.replace(/[^\w\s]/g, '\\$&'))
  return new RegExp(`^${parts.join('(?:[^\\n]*\\n)*?')}$`).test(output)
}
