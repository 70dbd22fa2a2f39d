export const DEFINITIONS: ReadonlySet<string> = new Set(['mixin', 'function'])
export const LOOPS: ReadonlySet<string> = new Set(['each', 'for', 'while'])
export const CONDITIONS: ReadonlySet<string> = new Set(['if', 'else', 'elseif', 'unless'])
export const IMPORTS: ReadonlySet<string> = new Set(['import', 'require'])
const GROUPS = new Set([
  'media',
  'supports',
  'container',
  'layer',
  'starting-style',
  'document',
  '-moz-document',
])

/**
 * Whether `&` means the same inside an at-rule as outside it. That is not certain for `@include`,
 * because a mixin may put its content under any selector.
 */
export const keepsParentSelectors = (name: string): boolean =>
  GROUPS.has(name) || CONDITIONS.has(name) || LOOPS.has(name)
