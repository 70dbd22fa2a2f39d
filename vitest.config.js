import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { quickTests } from './test/support/quick.js'

const install = 'test/support/install.js'

const unit = {
  globalSetup: install,
  // Vitest leaves one core free, which on a machine with two is half of it.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testTimeout: 120_000,
  hookTimeout: 120_000,
}

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...unit,
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/e2e', '**/node_modules'],
        },
      },
      // Its files share their workers, as loading `src` takes longer than most of them do.
      { test: { ...unit, name: 'quick', include: quickTests(), isolate: false } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/*.test.js'],
          globalSetup: [install, 'test/support/pack.js'],
          maxWorkers: 2,
          testTimeout: 600_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
})
