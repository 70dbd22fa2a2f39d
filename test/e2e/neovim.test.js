import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { read } from '../support/migrate.js'
import { installProgram } from '../support/programs.js'
import { project, REPOSITORY, succeed } from '../support/project.js'
import { editorProject, RENAMED } from './editor-project.js'

const [, DOCUMENTED] = /```lua\n([^]*?)```/.exec(
  readFileSync(join(REPOSITORY, 'docs/editors.md'), 'utf8'),
)

const SESSION = `
  local function wait(what, is_done) assert(vim.wait(60000, is_done, 50), 'No ' .. what) end
  local seen = {}

  vim.cmd.edit('src/UserCard.vue')
  wait('warning', function() return #vim.diagnostic.get(0) > 0 end)
  seen.warnings = vim.tbl_map(function(item) return (item.lnum + 1) .. ' ' .. item.message end, vim.diagnostic.get(0))

  vim.fn.search('v-bem:title', 'e')
  vim.lsp.buf.definition()
  wait('jump', function() return vim.fn.expand('%:t') == '_title.scss' end)
  seen.line = vim.api.nvim_get_current_line()

  wait('server', function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
  vim.lsp.buf.rename('mainTitle')
  wait('rename', function() return vim.api.nvim_get_current_line():find('main') ~= nil end)
  vim.cmd('silent wall')
  io.stdout:write(vim.json.encode(seen))
`

it('shows a warning, jumps to a definition and renames, with the lines of the docs', async () => {
  const nvim = join(await installProgram('nvim=0.12.2'), 'bin/nvim')
  const cwd = await editorProject()
  const home = project({ 'init.lua': DOCUMENTED, 'session.lua': SESSION })
  const env = {
    XDG_CONFIG_HOME: home,
    XDG_STATE_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CACHE_HOME: home,
  }
  const args = ['--headless', '-n', '-u', join(home, 'init.lua'), '-l', join(home, 'session.lua')]
  const { stdout } = await succeed(nvim, args, { cwd, env })

  expect(JSON.parse(stdout)).toEqual({
    warnings: [expect.stringMatching(/^12 ".user-card__notee" matches nothing/)],
    line: '  &__title {',
  })
  for (const [path, text] of Object.entries(RENAMED)) expect(read(cwd, path)).toBe(text)
})
