import { relative, sep } from 'node:path'
import ts from 'typescript'
import { type Build, isIn, load } from './declarations.js'

// A release's declaration files, without their comments, joined into one text. Its first line lists
// the entry points, and a line that begins with `FILE` names each file.

const ENTRY_POINTS = '// entry points: '
const FILE = '\n// file: '

export const toBaseline = (build: Build): string => {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
  const sections = load(build)
    .getSourceFiles()
    .filter((file) => isIn(build, file))
    .map((file) => {
      const path = relative(build.folder, file.fileName).replaceAll(sep, '/')
      return `${FILE}${path}\n${printer.printFile(file)}`
    })
  return `${ENTRY_POINTS}${build.subpaths.join(' ')}\n${sections.sort().join('')}`
}

/** The build in a baseline, as if it stood in `folder`, from where its imports of peers resolve. */
export const fromBaseline = (text: string, folder: string): Build => {
  const [head, ...sections] = text.split(FILE)
  const files = sections.map((section): [string, string] => {
    const end = section.indexOf('\n')
    return [section.slice(0, end).trim(), section.slice(end)]
  })
  const subpaths = head.slice(ENTRY_POINTS.length).trim().split(' ')
  return { folder, subpaths, files: new Map(files) }
}
