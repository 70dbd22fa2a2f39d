import { setImmediate } from 'node:timers/promises'

interface StartedItem<Item, Result> {
  item: Item
  result: Promise<Result>
  isDone: boolean
}

/**
 * Runs `work` on each item, and passes the results to `handOver` in order. While one item waits for
 * another process, such as Sass, the next item starts.
 *
 * @param limit How many items may be started and not yet handed over.
 */
export async function overlap<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
  handOver: (item: Item, result: Result) => Promise<void>,
  limit: number,
): Promise<void> {
  const tasks: StartedItem<Item, Result>[] = []
  async function handOverFirst(): Promise<void> {
    const { item, result } = tasks.shift()!
    await handOver(item, await result)
  }

  for (const item of items) {
    const task = { item, result: work(item), isDone: false }
    const finish = (): boolean => (task.isDone = true)
    task.result.then(finish, finish)
    tasks.push(task)
    // Work that needs no I/O has finished after this.
    await setImmediate()
    while (tasks[0]?.isDone || tasks.length >= limit) await handOverFirst()
  }
  while (tasks.length) await handOverFirst()
}
