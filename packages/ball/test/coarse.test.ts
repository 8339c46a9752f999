import * as Ball from '@exact-ts/ball'
import * as Special from '@exact-ts/ball/special/table'
import * as Table from '@exact-ts/ball/table'

const entries = Object.entries({ ...Table, ...Special }).filter(([, entry]) => entry.arity > 0)

// After a cancellation an argument has far fewer bits than the working precision.
test.each(entries)('%s is known at a high precision wherever it is at a low one', (_, entry) => {
  for (const thirds of [1n, -7n, 1000n]) {
    for (const y of [Ball.ratio(2n, 7n, 300), Ball.integer(100)]) {
      const operands = [Ball.ratio(thirds, 3n, 300), y].slice(0, entry.arity)
      const [low, high] = [300, 1600].map((w) => Table.evaluate(entry, operands, w).rad < Infinity)
      expect([thirds, high]).toEqual([thirds, low || high])
    }
  }
})
