import { readFileSync } from 'node:fs'
import fc from 'fast-check'

const entryPoints = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => `exact-ts${subpath.slice(1)}`)

/** The paths of the objects in a value that are not frozen. An arbitrary is fast-check's own to change. */
const thawed = (value, path) => {
  if (typeof value !== 'object' || value === null || value instanceof fc.Arbitrary) return []
  const inner = Object.entries(value).flatMap(([key, part]) => thawed(part, `${path}.${key}`))
  return Object.isFrozen(value) || value.__esModule ? inner : [path, ...inner]
}

test.each(entryPoints)('every constant of %s is deeply frozen', async (name) => {
  const exported = Object.entries(await import(name))
  expect(exported.length).toBeGreaterThan(0)
  expect(exported.flatMap(([key, value]) => thawed(value, key))).toEqual([])
})
