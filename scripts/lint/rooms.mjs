// ESLint rules for the layout: which room may import which, and that no imports form a circle.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'

const ROOT = resolve(import.meta.dirname, '../..')

/** The folders that each room may import, besides itself. */
export const ROOMS = {
  core: [],
  runtime: ['core'],
  pallets: ['core', 'runtime'],
  genesis: ['core', 'runtime', 'pallets'],
  wasm: ['core'],
  node: ['core'],
  testing: ['core', 'runtime', 'pallets', 'genesis', 'node'],
  network: ['core', 'runtime', 'pallets', 'genesis', 'node', 'testing'],
  cli: ['core', 'runtime', 'pallets', 'genesis', 'node', 'testing', 'network'],
  entries: ['core', 'runtime', 'pallets', 'genesis', 'testing', 'network'],
}

function fileOf(importer, source) {
  const path = resolve(dirname(importer), source)
  return source.startsWith('.') ? [`${path}.ts`, join(path, 'index.ts')].find(existsSync) : undefined
}

/** Calls `check` with each file of the project that is imported, in whatever way, and reports what it returns. */
function forEachImport(check) {
  return {
    create(context) {
      function visit(node, source, isTypeOnly = node.importKind === 'type' || node.exportKind === 'type') {
        const target = typeof source?.value === 'string' && fileOf(context.filename, source.value)
        const message = target && check(context.filename, target, isTypeOnly)
        if (message) context.report({ node, message })
      }
      return {
        'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression': (node) =>
          visit(node, node.source),
        'CallExpression[callee.name="require"]': (node) => visit(node, node.arguments[0]),
        TSImportType: (node) => visit(node, node.source ?? node.argument?.literal, true),
      }
    },
  }
}

const placeOf = (file) => relative(ROOT, file).split(sep)
const releaseOf = (place) => /^release-[\d.]*\d/.exec(place.find((name) => name.startsWith('release-')))?.[0]

function roomFault(importer, target, isTypeOnly) {
  const [from, to] = [placeOf(importer), placeOf(target)]
  if (to[0] !== from[0] && !ROOMS[from[0]].includes(to[0])) return `${from[0]}/ may not import ${to[0]}`
  // A family's lists of its pallets lie beside them.
  const isInPallet = from[0] === 'pallets' && from.length > 3
  const isSameOwner = from.slice(0, isInPallet ? 3 : 2).join() === to.slice(0, isInPallet ? 3 : 2).join()
  if (isInPallet && to[0] === 'pallets' && !isSameOwner && !isTypeOnly) {
    return 'a pallet imports only types from another, and gets the rest from its config'
  }
  if (
    (isInPallet || (from[1] === 'frequency' && from[0] === 'genesis')) &&
    isSameOwner &&
    releaseOf(to) &&
    releaseOf(to) !== releaseOf(from)
  ) {
    return 'no release builds on another, and what they share builds on none'
  }
}

const importsByFile = new Map()

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'), true, true)
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []),
    )
  }
  return importsByFile.get(file)
}

/** Imports of types count too: a circle of them is as hard to read. */
function circleFault(importer, target) {
  const ways = new Map([[target, [target]]])
  for (const [file, way] of ways) {
    if (file === importer) return `a circle of imports: ${way.map((each) => relative(ROOT, each)).join(' → ')}`
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next])
  }
}

export const layout = { rules: { rooms: forEachImport(roomFault), circles: forEachImport(circleFault) } }
