// VS Code, as code-server runs it in Chromium, with the packed extension.
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launch, serve } from './browser.js'
import { installProgram } from './programs.js'
import { REPOSITORY, succeed, write } from './project.js'

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'typescript.disableAutomaticTypeAcquisition': true,
}

export async function packExtension() {
  const vsix = join(mkdtempSync(join(tmpdir(), 'vue-bem-vsix-')), 'vue-bem.vsix')
  await succeed('npm', ['run', 'pack:vscode', '--', vsix], { cwd: REPOSITORY })
  return vsix
}

/** Opens a folder in a new VS Code. Gives its page, and a function that ends it. */
export async function openVsCode(
  folder,
  vsix,
  { isTrusted = true, settings, ...pageOptions } = {},
) {
  const prefix = await installProgram('code-server=4.114.0')
  const node = join(prefix, 'bin/node')
  const home = write(mkdtempSync(join(tmpdir(), 'vue-bem-vscode-')), {
    'config.yaml': 'auth: none',
    'data/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }),
  })
  const env = { EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: home }
  const args = [
    join(prefix, 'share/code-server/out/node/entry.js'),
    `--config=${home}/config.yaml`,
    `--user-data-dir=${home}/data`,
    `--extensions-dir=${home}/extensions`,
  ]
  await succeed(node, [...args, '--install-extension', vsix], { env })

  const flags = ['--disable-telemetry', '--disable-update-check']
  if (isTrusted) flags.push('--disable-workspace-trust')
  const argsFor = port => [...args, ...flags, `--bind-addr=127.0.0.1:${port}`]
  const server = await serve(home, argsFor, env, node)
  const browser = await launch()
  const page = await browser.newPage(pageOptions)
  page.setDefaultTimeout(90_000)
  await page.route(
    url => url.hostname !== '127.0.0.1',
    route => route.abort(),
  )
  await page.goto(`${server.url}?folder=${encodeURIComponent(folder)}`)
  await page.waitForSelector('.explorer-folders-view .monaco-list-row')
  return { page, close: () => browser.close().finally(server.stop) }
}

/** Types into the quick picker, as `UserCard.vue:3:16` or `>Save All`, and takes the item. */
export async function pick(page, text, item) {
  await page.keyboard.press('Control+P')
  await page.locator('.quick-input-box input').fill(text)
  await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: item }).waitFor()
  await page.keyboard.press('Enter')
  await page.locator('.quick-input-widget').waitFor({ state: 'hidden' })
}

export async function goTo(page, name, line, column) {
  await pick(page, `${name}:${line}:${column}`, name)
  await page.locator('.tab.active', { hasText: name }).waitFor()
  await page
    .locator('#status\\.editor\\.selection', { hasText: `Ln ${line}, Col ${column}` })
    .waitFor()
}
