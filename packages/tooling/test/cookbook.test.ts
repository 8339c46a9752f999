import { isAsShown, readRecipe } from '../src/cookbook/recipes.js'

const block = (language, text) => '```' + `${language}\n${text}\n` + '```\n\n'

test('a page gives its packages, files and transcripts', () => {
  const page =
    block('sh', 'npm install --save-dev a@1 b') +
    'Save `a.ts`:\n\n' +
    block('ts', 'one()') +
    block('console', '$ first\n1\n$ second\n2\n3')
  expect(readRecipe(page)).toEqual({
    packages: ['a@1', 'b'],
    files: [{ name: 'a.ts', text: 'one()\n' }],
    transcripts: [
      { command: 'first', output: '1\n' },
      { command: 'second', output: '2\n3\n' },
    ],
  })
})

test('a block that nothing would check is refused', () => {
  expect(() => readRecipe(block('ts', 'one()'))).toThrow('one()')
})

test.each([
  ['$1.50 (€)\n', '$1.50 (€)\n', true],
  ['1x50\n', '1.50\n', false],
  ['a\nb\n', 'a\n', false],
  ['a\nb\nc\n', '...\nb\n...\n', true],
  ['b\n', '...\nb\n...\n', true],
  ['a\n11 failed\n', '...\n1 failed\n', false],
  ['b\na\n', '...\na\n...\nb\n', false],
])('%j against %j is %s', (output, shown, verdict) => {
  expect(isAsShown(output, shown)).toBe(verdict)
})
