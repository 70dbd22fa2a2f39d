import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launch, open, serve } from '../support/browser.js'
import { diagnosticsIn, REPOSITORY, succeed, WORKSPACE } from '../support/project.js'

const VITE = join(REPOSITORY, 'node_modules/vite/bin/vite.js')
const cwd = join(REPOSITORY, 'playground')
const OUT = ['--outDir', join(WORKSPACE, 'playground')]

describe.each(['dev', 'preview'])('the playground in vite %s', command => {
  let browser, server, log
  beforeAll(async () => {
    if (command === 'preview') {
      log = (await succeed(process.execPath, [VITE, 'build', ...OUT], { cwd })).output
    }
    server = await serve(cwd, port => [
      VITE,
      command,
      '--host',
      '127.0.0.1',
      '--port',
      port,
      ...(command === 'preview' ? OUT : []),
    ])
    browser = await launch()
  })
  afterAll(() => Promise.all([browser?.close(), server?.stop()]))

  it.each([
    ['desktop', 1280],
    ['phone', 375],
  ])('teaches at %s width', async (name, width) => {
    const page = await open(browser, server.url, { viewport: { width, height: 800 } })
    const live = () => page.locator('#UserCard .example-panel__list--live li').allTextContents()
    await expect
      .poll(live)
      .toEqual([
        'article user-card user-card--open',
        'h3 user-card__title user-card__title--size-large',
        'p user-card__text',
      ])
    expect(await page.locator('#UserCard .code-view').last().textContent()).toContain(
      '<p class="user-card__text">',
    )
    await page.screenshot({ path: join(WORKSPACE, `${name}.png`), fullPage: true })

    await page.locator('#UserCard').getByRole('button', { name: 'false' }).click()
    await expect.poll(async () => (await live())[0]).toBe('article user-card')
    expect(await page.isVisible('.user-card__text')).toBe(false)

    const shown = await page.locator('#PriceTag .example-panel__warning').allTextContents()
    expect(shown).toHaveLength(4)
    const expected = shown.map(
      text =>
        `src/examples/PriceTag.vue:${text.trim().replace(/^(\S+) (.*) (\S+)$/, '$1  $2  ($3)')}`,
    )
    await expect.poll(() => diagnosticsIn(log ?? server.log).sort()).toEqual(expected.sort())
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width)
    expect(page.problems).toEqual([])
  })
})
