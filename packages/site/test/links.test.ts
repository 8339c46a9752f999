import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { brokenReferences } from '../src/check/links.js'
import { serve } from '../src/server.js'

const scratch = mkdtempSync(join(tmpdir(), 'exact-site-'))
const site = join(scratch, 'site')
mkdirSync(join(site, 'guide'), { recursive: true })
writeFileSync(join(site, 'guide/index.html'), '<h2 id="half-½">Half</h2><a href="../page.html">')
writeFileSync(join(scratch, 'private.txt'), 'private')
afterAll(() => rmSync(scratch, { recursive: true }))

const faultsOf = (html, css = '') => {
  writeFileSync(join(site, 'page.html'), html)
  writeFileSync(join(site, 'style.css'), css)
  return brokenReferences(site)
}

test('sound references pass', () => {
  const html = `<link rel="stylesheet" href="/style.css"><p id="top"><a href="#top">
    <a class="x" href="./guide/#half-%C2%BD"><a href="https://example.invalid/">`
  expect(faultsOf(html, `a { mask: url("data:image/svg+xml,(a)") }`)).toEqual([])
})

test.each([
  ['<a href="gone.html">', 'gone.html: no such file'],
  ['<a href="guide">', 'guide: no such file'],
  ['<a href="guide/#whole">', 'guide/#whole: no such anchor'],
  ['<img alt="a > b" hidden src="gone.png" />', 'gone.png: no such file'],
  ['<script src="//example.invalid/a.js">', '//example.invalid/a.js: fetched from elsewhere'],
])('%s is found', (html, fault) => {
  expect(faultsOf(html)).toEqual([`/page.html: ${fault}`])
})

test("a style sheet's references are followed", () => {
  expect(faultsOf('', '@import"https://example.invalid/a.css";a{src:url(gone.woff2)}')).toEqual([
    '/style.css: https://example.invalid/a.css: fetched from elsewhere',
    '/style.css: gone.woff2: no such file',
  ])
})

test('the server gives the files of its folder, and no others', async () => {
  const { origin, close } = await serve(site, 0)
  const statusOf = async (path) => (await fetch(origin + path)).status
  try {
    expect(origin).toMatch('http://127.0.0.1:')
    expect(await statusOf('/guide/?x=1')).toBe(200)
    for (const path of ['/gone.html', '/..%2Fprivate.txt', '/%'])
      expect(await statusOf(path)).toBe(404)
  } finally {
    close()
  }
})
