// The package includes docs/rules.md, so a link opens the docs of the installed version.
import { pathToFileURL } from 'node:url'
import type { ResolvedOptions } from '../options/resolve'
import { savedText } from '../source/disk'
import { lazy, pathInPackage } from '../source/require'

/** Yarn keeps packages in archives, which an editor cannot open. */
const IN_ARCHIVE = /\.zip[\\/]/

function readAddresses(): Map<string, string> {
  const path = pathInPackage('docs/rules.md')
  const addresses = new Map<string, string>()
  if (IN_ARCHIVE.test(path)) return addresses
  // Some tools strip the docs from installed packages, and the text is then empty.
  for (const [index, line] of savedText(path).split(/\r?\n/).entries()) {
    if (line.startsWith('## ')) addresses.set(line.slice(3), `${pathToFileURL(path)}#L${index + 1}`)
  }
  return addresses
}

const builtInAddresses = lazy(readAddresses)

export function addressOfRule(name: string, { rules }: ResolvedOptions): string | undefined {
  const given = rules.find(({ rule }) => rule.name === name)?.rule.url
  return typeof given === 'string' && URL.canParse(given) ? given : builtInAddresses().get(name)
}
