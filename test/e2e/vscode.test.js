import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { CLI } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { read } from '../support/migrate.js'
import { write } from '../support/project.js'
import { goTo, openVsCode, packExtension, pick } from '../support/vscode.js'
import { editorProject, FILES, RENAMED } from './editor-project.js'

const PICTURED = dedent(`
  <template>
    <div v-bem="{ open }">
      <h2 v-bem:title="{ size: 'large' }">Night shift</h2>
      <p v-bem:note>Starts at ten</p>
    </div>
  </template>

  <style lang="scss">
  .user-card {
    &--open { outline: 1px solid }
    &__title {
      color: teal;
      &--size-large { font-size: 2em }
    }
    &__ntoe { color: gray }
  }
  </style>
`)

const PICTURE_OPTIONS = {
  viewport: { width: 1100, height: 640 },
  deviceScaleFactor: 1.5,
  settings: {
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.activityBar.location': 'hidden',
    'breadcrumbs.enabled': false,
    'editor.hover.above': false,
    'editor.colorDecorators': false,
    'editor.occurrencesHighlight': 'off',
    // HTML's colours stand in for those of Vue's extension.
    'files.associations': { '*.vue': 'html' },
    'html.validate.styles': false,
  },
}

let vsix
beforeAll(async () => {
  vsix = await packExtension()
})

async function open(folder, options) {
  const { page, close } = await openVsCode(folder, vsix, options)
  onTestFinished(close)
  return page
}

/** A project that has no node_modules, nor any above it. */
const bareProject = () => write(mkdtempSync(join(tmpdir(), 'vue-bem-bare-')), FILES)

async function showHover(page) {
  await page.keyboard.press('Control+K')
  await page.keyboard.press('Control+I')
}

async function renameTo(page, name) {
  await page.keyboard.press('F2')
  await page.locator('input.rename-input:focus').fill(name)
  await page.keyboard.press('Enter')
}

const textsIn = root => Object.fromEntries(Object.keys(FILES).map(path => [path, read(root, path)]))
const notification = (page, hasText) => page.locator('.notification-toast', { hasText }).waitFor()

it('shows a warning, jumps to a definition, says why it refuses, and renames', async () => {
  const root = await editorProject()
  const page = await open(root)
  await goTo(page, 'UserCard.vue', 12, 6)
  await page.locator('.squiggly-warning').waitFor()
  await showHover(page)
  await page.locator('.monaco-hover', { hasText: 'Did you mean ".user-card__note"?' }).waitFor()

  await goTo(page, 'UserCard.vue', 3, 17)
  await page.keyboard.press('F12')
  await page.locator('.tab.active', { hasText: '_title.scss' }).waitFor()
  await page.locator('#status\\.editor\\.selection', { hasText: 'Ln 2, Col 3' }).waitFor()

  // VS Code's own rename for SCSS must not step in.
  await goTo(page, '_title.scss', 2, 8)
  await renameTo(page, 'title-bar')
  await notification(page, '"user-card__title-bar" is taken')
  expect(await page.locator('.tab.dirty').count()).toBe(0)

  await renameTo(page, 'mainTitle')
  await page.locator('.view-line', { hasText: '&__main-title' }).waitFor()
  await pick(page, '>File: Save All', 'Save All')
  await expect.poll(() => textsIn(root)).toEqual(RENAMED)
})

it("shows a directive's classes and declarations in a hover", async () => {
  const root = write(await editorProject(), { 'src/UserCard.vue': PICTURED, 'src/_title.scss': '' })
  const page = await open(root, PICTURE_OPTIONS)
  await goTo(page, 'UserCard.vue', 3, 17)
  await page.locator('.squiggly-warning').waitFor()
  await page.keyboard.press('Control+B')
  await page.keyboard.press('Control+Shift+M')
  await page.locator('.markers-panel', { hasText: 'bem/no-unused-selector' }).waitFor()
  await goTo(page, 'UserCard.vue', 3, 19)
  await showHover(page)
  const hover = page.locator('.monaco-hover', { hasText: '.user-card__title--size-large' })
  await expect.poll(() => hover.textContent()).toMatch(/font-size:\s2em/)

  // SCREENSHOTS=docs makes the README's picture anew.
  const { SCREENSHOTS } = process.env
  if (SCREENSHOTS)
    await page.screenshot({ path: join(SCREENSHOTS, 'editor.png'), animations: 'disabled' })
})

it('starts in a workspace that is the root of the disk', async () => {
  const root = await editorProject()
  // Nothing is to search or watch the whole disk.
  const nothing = { '**': true }
  const page = await open('/', {
    settings: {
      'search.exclude': nothing,
      'files.watcherExclude': nothing,
      'search.followSymlinks': false,
    },
  })
  await pick(page, join(root, 'src/UserCard.vue'), 'UserCard.vue')
  await pick(page, '>Vue BEM: Restart', 'Restart')
  await page.locator('.squiggly-warning').waitFor()
})

it('says how to install the package where it is missing', async () => {
  const page = await open(bareProject())
  await goTo(page, 'UserCard.vue', 1, 1)
  await notification(page, 'unplugin-vue-bem is not installed')
  expect(await page.locator('.squiggly-warning').count()).toBe(0)
})

it('starts the command of the setting, in a project with no node_modules', async () => {
  const root = bareProject()
  const page = await open(root, { settings: { 'vueBem.command': [process.execPath, CLI] } })
  await goTo(page, 'UserCard.vue', 12, 1)
  await expect.poll(() => page.locator('.squiggly-warning').count(), { timeout: 90_000 }).toBe(1)
})

it('runs nothing until the workspace is trusted', async () => {
  const root = write(await editorProject(), {
    'ran.txt': '',
    'src/broken.css': 'a { color red }',
    'vue-bem.config.js': `
      import { writeFileSync } from 'node:fs'
      writeFileSync(new URL('ran.txt', import.meta.url), 'yes')
      export default {}`,
  })
  const page = await open(root, { isTrusted: false })
  await goTo(page, 'UserCard.vue', 1, 1)
  // VS Code's own CSS server needs no trust. It starts later than ours would, and marks this file.
  await goTo(page, 'broken.css', 1, 1)
  await page.locator('.squiggly-error').first().waitFor()
  await goTo(page, 'UserCard.vue', 1, 1)
  expect(read(root, 'ran.txt')).toBe('')

  await pick(page, '>Manage Workspace Trust', 'Manage Workspace Trust')
  await page
    .locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust/ })
    .first()
    .click()
  await expect.poll(() => read(root, 'ran.txt'), { timeout: 90_000 }).toBe('yes')
})
