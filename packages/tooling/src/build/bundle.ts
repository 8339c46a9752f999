import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative, resolve, sep } from 'node:path'
import { buildSync } from 'esbuild'
import { rollup } from 'rollup'
import { ROOT, type Package } from '../workspace.js'
import type { Emitted } from './compile.js'

type Format = 'esm' | 'cjs'

const SIBLING = /(from |import |import\(|require\()(['"])@exact-ts\/([\w/]+)\2/g

/** In the root package, siblings are folders side by side. `file` is relative to its own folder. */
const withRelativeSiblings = (code: string, file: string): string =>
  code.replace(SIBLING, (_all, lead: string, _quote, target: string) => {
    const path = posix.relative(posix.dirname(`/own/${file}`), `/${target}/index.js`)
    return `${lead}'${path}'`
  })

const write = (path: string, text: string): void => {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
}

const declarationsOf = (source: string, emitted: Emitted): Array<readonly [string, string]> =>
  [...emitted]
    .filter(([path]) => path.startsWith(source + sep) && path.endsWith('.d.ts'))
    .map(([path, text]) => [relative(source, path).replaceAll(sep, '/'), text])

/** cborg is an ES module only, which `require` cannot load, so the CommonJS build has a copy beside it. */
const withOwnCborg = ([file, code]: ReadonlyArray<string>): ReadonlyArray<
  ReadonlyArray<string>
> => {
  if (!code.includes("require('cborg')")) return [[file, code]]
  const licence = readFileSync(join(ROOT, 'node_modules/cborg/LICENSE'), 'utf8')
  const stdin = {
    contents: "export { Token, Tokenizer, Type, encode } from 'cborg'",
    resolveDir: ROOT,
  }
  const [copy] = buildSync({
    stdin,
    bundle: true,
    minifyWhitespace: true,
    format: 'cjs',
    write: false,
    banner: { js: `/*! cborg\n${licence}*/` },
  }).outputFiles
  return [
    [file, code.replace("require('cborg')", "require('./cborg.js')")],
    [posix.join(posix.dirname(file), 'cborg.js'), copy.text],
  ]
}

/** Whoever imports one of these needs most of it, so all its entry points share one file. */
const IN_ONE_PIECE = ['core', 'integer', 'fraction', 'primes']

/** But these are long and seldom wanted, so they stay with their own entry points. */
const APART = /primes.src.(proof|parallel)/

/** Those whose short functions, which call each other at every character, are shared among their files. */
const WITH_EXPORTED_COPIES = ['parse']

/**
 * Exports a copy of each constant. V8 loads and checks an exported binding at every use, even in its
 * own module, where it folds a private one into the code.
 */
const exportingCopies = (code: string): string =>
  code.replace(/^export \{ ([^}]*) \};$/m, (_all, list: string) => {
    let copies = ''
    const specifiers = list.split(', ').map((specifier) => {
      const [name, exported = name] = specifier.split(' as ')
      if (!code.includes(`\nconst ${name} = `)) return specifier
      copies += `const ${name}$copy = ${name};\n`
      return `${name}$copy as ${exported}`
    })
    return `${copies}export { ${specifiers.join(', ')} };`
  })

/** Marks a module that only passes on an entry point's exports, lest Rollup add the shared file's to them. */
const FACADE = '?facade'

/**
 * Joins a package's modules into a file for each entry point, since few files load faster than
 * many, and writes them twice: under the package's own `dist` and under the root's.
 */
export const bundle = async (pkg: Package, emitted: Emitted): Promise<void> => {
  const source = join(pkg.folder, 'src')
  const isInOnePiece = IN_ONE_PIECE.includes(pkg.name)
  const suffix = isInOnePiece ? FACADE : ''
  const build = await rollup({
    input: Object.fromEntries(
      pkg.entries.map((entry) => [entry, join(source, `${entry}.js${suffix}`)]),
    ),
    external: (id) => !id.startsWith('.') && !id.startsWith(source),
    treeshake: { moduleSideEffects: 'no-external' },
    // An entry point of types alone has no code.
    onwarn: (warning, warn) => {
      if (warning.code !== 'EMPTY_BUNDLE') warn(warning)
    },
    plugins: [
      {
        name: 'emitted',
        resolveId: (id, importer) => resolve(dirname(importer ?? source), id),
        load: (id) => (id.endsWith(FACADE) ? "export * from './index.js'" : emitted.get(id)),
        renderChunk: (code, { isEntry }) =>
          !isEntry && WITH_EXPORTED_COPIES.includes(pkg.name) ? exportingCopies(code) : null,
      },
    ],
  })
  const formats: ReadonlyArray<Format> = pkg.isCommand ? ['esm'] : ['esm', 'cjs']
  for (const format of formats) {
    const { output } = await build.generate({
      format,
      chunkFileNames: 'shared-[name].js',
      manualChunks: (id) =>
        isInOnePiece && !id.endsWith(FACADE) && !APART.test(id) ? pkg.name : undefined,
      generatedCode: 'es2015',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      externalLiveBindings: false,
      esModule: true,
    })
    const files = [
      ...output.flatMap((file) =>
        file.type === 'chunk' ? withOwnCborg([file.fileName, file.code]) : [],
      ),
      ...(pkg.isCommand ? [] : declarationsOf(source, emitted)),
    ]
    const [own, root] = [pkg.folder, ROOT].map((folder) => join(folder, 'dist', format))
    for (const [file, code] of files) {
      write(join(own, file), code)
      write(join(root, pkg.name, file), withRelativeSiblings(code, file))
    }
    if (format === 'cjs') {
      const marker = '{ "type": "commonjs", "sideEffects": false }\n'
      for (const folder of [own, root]) write(join(folder, 'package.json'), marker)
    }
  }
}
