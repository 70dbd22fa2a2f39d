import * as v from 'valibot'

/** Also takes `false`. Unlike a union, it keeps the schema's own complaint about a wrong value. */
export function orFalse<Schema extends v.GenericSchema>(
  schema: Schema,
): v.LazySchema<v.LiteralSchema<false, undefined> | Schema> {
  return v.lazy(input => (input === false ? v.literal(false) : schema))
}
