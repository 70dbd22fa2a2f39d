import { UNKNOWN } from '../../source/unknown'

/** In Sass, `$a_b` and `$a-b` are the same variable. */
export const variableKey = (name: string): string =>
  name.startsWith('$') ? name.replaceAll('_', '-') : name

/** The preprocessor variables of one `{ … }` body. Only string values are known. */
export class VariableScope {
  private values = new Map<string, () => string>()

  /**
   * @param isConditional The body may not run, or may run many times, so a variable that it sets
   * is unknown to the code outside.
   */
  constructor(
    private outer?: VariableScope,
    private isConditional: boolean = false,
  ) {}

  /** The nearest scope that declares a variable. */
  private scopeOf(name: string): VariableScope | undefined {
    return this.values.has(name) ? this : this.outer?.scopeOf(name)
  }

  has(name: string): boolean {
    return this.scopeOf(name) !== undefined
  }

  get(name: string): string {
    const read = this.scopeOf(name)?.values.get(name)
    return read ? read() : UNKNOWN
  }

  /** Declares a variable whose value is computed when first asked for, as Less does. */
  declare(name: string, compute: () => string): void {
    let value: string | undefined
    this.values.set(name, () => {
      if (value === undefined) {
        // Set first, so that `@a: @a` reads an unknown value and does not recurse for ever.
        value = UNKNOWN
        value = compute()
      }
      return value
    })
  }

  /**
   * Sets a variable as Sass does. An outer variable with the same name changes too, so it becomes
   * unknown. A top-level variable is only shadowed, except with `!global` or in a conditional body.
   */
  assign(name: string, value: string, hasGlobalFlag: boolean): void {
    const declaring = this.scopeOf(name)
    if (declaring && declaring !== this) {
      const isTopLevel = !declaring.outer
      const changesOuter = !isTopLevel || hasGlobalFlag || this.isConditional
      if (changesOuter) declaring.declare(name, () => UNKNOWN)
    }
    this.declare(name, () => value)
  }
}
