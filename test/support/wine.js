// Node for Windows, under Wine.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { installProgram } from './programs.js'
import { run, succeed, userEnv, write } from './project.js'

const PREFIX = join(tmpdir(), 'vue-bem-wine')
const WINE_ENV = {
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // Wine would offer to download .NET and a browser.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  NO_COLOR: '1',
}

/** Rolldown takes random numbers from a library that Wine 8 lacks. This one forwards the call. */
async function addRandomLibrary() {
  const cwd = write(join(PREFIX, 'random'), {
    'empty.s': '',
    'exports.def': 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n',
  })
  const library = join(PREFIX, 'drive_c/windows/system32/bcryptprimitives.dll')
  if (existsSync(library)) return
  await succeed('x86_64-w64-mingw32-as', ['empty.s', '-o', 'empty.o'], { cwd })
  const args = ['--shared', '--entry=0', 'empty.o', 'exports.def', '-o', library]
  await succeed('x86_64-w64-mingw32-ld', args, { cwd })
}

async function setUpWine() {
  if (existsSync(join(PREFIX, 'installed'))) return
  rmSync(PREFIX, { recursive: true, force: true })
  const { code } = await run('wineboot', ['--init'], { env: WINE_ENV })
  if (code === 'ENOENT') throw new Error("These tests need Wine, and MinGW's binutils for x86-64.")
  await succeed('wine', ['winecfg', '-v', 'win10'], { env: WINE_ENV })
  await addRandomLibrary()
  writeFileSync(join(PREFIX, 'installed'), '')
}

/** Runs node.exe to its end. It gets files for its standard streams, as it cannot use Unix pipes. */
async function runNode(program, args) {
  const folder = mkdtempSync(join(PREFIX, 'run-'))
  const paths = ['stdin', 'stdout', 'stderr'].map(name => join(folder, name))
  const stdio = paths.map(path => openSync(path, 'w+'))
  const child = spawn('wine', [program, ...args], { stdio, env: { ...userEnv, ...WINE_ENV } })
  const [code] = await once(child, 'exit')
  for (const descriptor of stdio) closeSync(descriptor)
  const [, stdout, stderr] = paths.map(path => readFileSync(path, 'utf8'))
  rmSync(folder, { recursive: true })
  return { code, stdout, stderr, output: stripVTControlCharacters(stdout + stderr) }
}

/**
 * Makes a folder the drive D:. Gives a function that runs Node for Windows in a working folder such
 * as `d:\app`, which the process gets just as it is spelt.
 */
export async function startWindows(drive) {
  const program = join(await installProgram('nodejs=20.20.0', 'win-64'), 'node.exe')
  await setUpWine()
  rmSync(join(PREFIX, 'dosdevices/d:'), { force: true })
  symlinkSync(drive, join(PREFIX, 'dosdevices/d:'))

  return (cwd, args) => {
    const changeFolder = `process.chdir(${JSON.stringify(cwd)})`
    const preload = `--import=data:text/javascript,${encodeURIComponent(changeFolder)}`
    return runNode(program, [preload, ...args])
  }
}

/** The path under which Wine shows a file of this machine. */
export const onDriveZ = path => `Z:${path.replaceAll('/', '\\')}`
