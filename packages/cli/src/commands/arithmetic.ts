import { answererFor } from '../answer.js'
import { orFail } from '../Failure.js'
import { readLines } from '../lines.js'
import { print } from '../output.js'
import { PRINT_FLAGS } from '../printer.js'
import type { Command } from './Command.js'

export const calculate: Command = {
  operands: [1, Infinity],
  flags: [...PRINT_FLAGS, 'digits', 'effort'],
  run: (words, flags) => print(`${orFail(answererFor(flags)(words.join(' ')))}\n`),
}

export const evaluateLines: Command = {
  operands: [0, 1],
  flags: [...PRINT_FLAGS, 'digits', 'effort', 'keep-rows'],
  run: async ([file], flags) => {
    const blank = flags['keep-rows'] ? '\n' : ''
    for await (const answers of readLines(file, flags, answererFor(flags)))
      await print(answers.map((text) => (text === undefined ? blank : `${text}\n`)).join(''))
  },
}
