import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { chromium } from 'playwright-core'
import { expect, vi } from 'vitest'
import { userEnv } from './project.js'

export function launch() {
  const onPath = process.env.PATH.split(delimiter).flatMap(folder =>
    ['chromium', 'chromium-browser', 'google-chrome'].map(name => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM ?? onPath.find(path => existsSync(path))
  if (!executablePath) {
    throw new Error('These tests need Chromium. Put it on the PATH, or its path in CHROMIUM.')
  }
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  })
}

/** Opens a page, and gathers what it warns of in `page.problems`. */
export async function open(browser, url, options) {
  const page = await browser.newPage(options)
  page.problems = []
  page.on('console', message => {
    if (/warning|error/.test(message.type())) page.problems.push(message.text())
  })
  page.on('pageerror', error => page.problems.push(error.message))
  await page.goto(url, { timeout: 120_000 })
  return page
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise(resolve => server.close(resolve))
  return port
}

async function answers(url) {
  try {
    return (await fetch(url)).ok
  } catch {
    return false
  }
}

/** Starts `node …args(port)` on a loopback port and waits for it to answer. */
export async function serve(cwd, args, env, node = process.execPath) {
  const port = await freePort()
  const child = spawn(node, args(port), {
    cwd,
    env: { ...userEnv, PORT: port, HOST: '127.0.0.1', ...env },
    detached: true,
  })
  const server = {
    url: `http://127.0.0.1:${port}/`,
    log: '',
    stop: () => child.exitCode === null && process.kill(-child.pid, 'SIGKILL'),
  }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', data => {
      server.log += stripVTControlCharacters(String(data))
    })
  }
  try {
    const hasExitedOrAnswers = () => child.exitCode !== null || answers(server.url)
    await vi.waitUntil(hasExitedOrAnswers, { timeout: 180_000, interval: 250 })
    expect(child.exitCode).toBeNull()
  } catch (error) {
    server.stop()
    throw new Error(`The server did not come up:\n${server.log}`, { cause: error })
  }
  return server
}
