import { BUSY, type Frame, type Reader, close, open, push } from './Reader.js'
import { notAnOption } from '../kinds.js'

export type Fold = (state: unknown, value: unknown) => unknown

/**
 * Sends the values of the top frame through its stages, for as long as it is on top. Each value goes
 * all the way before the next is read, so callbacks run just as in a plain loop. What comes out is
 * folded into `state`; without a fold, the first that comes out becomes the reader's head.
 *
 * This is one function, and calls nothing for a value but the callbacks, because in a program with
 * many pipelines the engine can inline none of them, and each further call would cost as much.
 */
export const flow = (
  reader: Reader,
  frame: Exclude<Frame, { readonly _tag: 'Join' }>,
  fold: Fold | undefined,
  state: unknown,
): unknown => {
  const numbers = frame._tag === 'Numbers' ? frame.source : undefined
  const array = frame._tag === 'Array' ? frame.source : undefined
  const span = frame._tag === 'Span' ? frame.source : undefined
  const { stages } = frame
  let { at } = frame
  values: while (reader.top === frame) {
    let value: unknown
    if (numbers !== undefined && at < numbers.length) value = numbers[at++]
    else if (array !== undefined && at < array.length) value = array[at++]
    else if (span !== undefined && span.first + at <= span.last) value = span.first + at++
    else if (frame._tag === 'Iterator') {
      frame.at = BUSY
      const next = frame.source.next()
      if (next.done) {
        reader.top = frame.below
        break
      }
      value = next.value
      frame.at = 0
    } else {
      reader.top = frame.below
      if (frame._tag === 'Pending') open(reader, frame.source, frame.stages)
      else if (frame._tag === 'Cut') close(reader, frame.source)
      if (frame._tag !== 'Single') break
      value = frame.source
    }

    for (let stage = stages; stage !== undefined; stage = stage.next) {
      const { _tag, by } = stage
      if (_tag === 'Filter') {
        if (!by(value)) continue values
      } else if (_tag === 'Map') value = by(value)
      else if (_tag === 'FlatMap') {
        open(reader, by(value, stage.count++), stage.next)
        break values
      } else if (_tag === 'TakeWhile') {
        if (by(value)) continue
        close(reader, stage.floor)
        break values
      } else if (_tag === 'Take') {
        // The source stays open until the last value has been used.
        if (++stage.count === by) push(reader, 'Cut', stage.floor, undefined)
      } else if (_tag === 'FilterMap') {
        const option = by(value)
        if (option?._tag !== 'Some') {
          if (option?._tag === 'None') continue values
          return notAnOption(option)
        }
        value = option.value
      } else if (_tag === 'MapWithIndex') value = by(stage.count++, value)
      else if (stage.count < (by as number)) {
        stage.count++
        continue values
      }
    }

    if (fold === undefined) {
      reader.head = value
      break
    }
    state = fold(state, value)
  }
  frame.at = at
  return state
}
