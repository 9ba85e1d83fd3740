/** The package's version. A test holds it against package.json, which is elsewhere once the code is built. */
export const VERSION = '0.1.0'
