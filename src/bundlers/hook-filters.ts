// Requests that neither pass has any use for. Rolldown tests these itself, and then need not cross
// over to JavaScript for each script of a package and each style.

/** A script, data or a stylesheet, with no query. The runtime's settings are the one exception. */
const PLAIN_FILE = /^[^?]*(?<!vue-bem-settings)\.(?:[cm]?[jt]s|json|css|s[ac]ss|less|styl)$/
const STYLE_SECTION = /\?(?:.*&)?vue&type=style&/

export const PASS_FILTER: { id: { exclude: RegExp[] } } = {
  id: { exclude: [PLAIN_FILE, STYLE_SECTION] },
}
