import { basename } from 'node:path'
import type { Range } from '../../source/source-file'

/** Says why a rename is not made. */
export class Refusal extends Error {}

/** `Card.vue:12` */
export const placeOf = ({ file, start }: Range): string =>
  `${basename(file.path)}:${file.position(start).line}`
