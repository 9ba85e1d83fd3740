// For jest: the package's own folder and name mean its source, not its build.
const { join } = require('node:path')

const root = join(__dirname, '..')

module.exports = (request, options) =>
  request === 'palletry' || (request.startsWith('.') && join(options.basedir, request) === root)
    ? join(root, 'index.ts')
    : options.defaultResolver(request, options)
