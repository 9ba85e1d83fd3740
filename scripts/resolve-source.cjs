// For jest: the package's own folder and name mean its source, not its build.
const { join } = require('node:path')

const root = join(__dirname, '..')

module.exports = (request, options) => {
  if (request.startsWith('palletry/')) return join(root, 'entries', `${request.slice('palletry/'.length)}.ts`)
  const isRoot = request === 'palletry' || (request.startsWith('.') && join(options.basedir, request) === root)
  return isRoot ? join(root, 'index.ts') : options.defaultResolver(request, options)
}
