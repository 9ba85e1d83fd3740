// Rewrites api-report.txt from the built declarations. With --check, it only fails if that is due.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const REPORT = new URL('../api-report.txt', import.meta.url)
const dist = fileURLToPath(new URL('../dist', import.meta.url))
const entry = `${dist}/index.d.ts`
const ENTRIES = ['frequency', 'kit', 'pallets', 'xcm'].map((name) => [name, `${dist}/entries/${name}.d.ts`])

const program = ts.createProgram([entry, ...ENTRIES.map(([, file]) => file)], {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  moduleResolution: ts.ModuleResolutionKind.Node10,
  types: [],
})
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
const isType = (node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node)
const isOurs = (node) => isType(node) && !relative(dist, node.getSourceFile().fileName).startsWith('..')
const byName = (left, right) => (left.name < right.name ? -1 : 1)
const membersOf = (type) => type.getProperties().toSorted(byName)
const member = (type, name) =>
  type?.getProperty(name) && checker.getTypeOfSymbol(type.getProperty(name)).getNonNullableType()

/** The types that the exports lead to. A set also visits what is added to it meanwhile. */
const reached = new Set()

function reach(symbol) {
  for (const declaration of resolved(symbol).declarations ?? []) if (isOurs(declaration)) reached.add(declaration)
}

function follow(node) {
  const symbol = ts.isIdentifier(node) && node !== node.parent.name && checker.getSymbolAtLocation(node)
  if (symbol) reach(symbol)
  ts.forEachChild(node, follow)
}

/** The whole type of a pallet or a layout runs to thousands of lines, which its metadata states better. */
function outline(type) {
  if (member(type, 'declaration')) {
    const create = member(type, 'create')?.getCallSignatures()[0]
    const config = create && checker.getTypeOfSymbol(create.parameters[1])
    const parts = create?.getReturnType()
    const provides = member(parts, 'provides')
    for (const each of [config?.getNonNullableType(), provides]) {
      const symbol = each?.aliasTypeArguments?.[0]?.symbol ?? each?.aliasSymbol ?? each?.symbol
      if (symbol) reach(symbol)
    }
    const lists = { calls: member(parts, 'calls'), constants: member(parts, 'constants'), provides }
    for (const name of ['storage', 'events', 'errors']) lists[name] = member(member(type, 'declaration'), name)
    const lines = Object.entries(lists).flatMap(([name, list]) =>
      list?.getProperties().length
        ? `\n    ${name}: ${membersOf(list)
            .map((each) => each.name)
            .join(', ')}`
        : [],
    )
    const shown = config ? checker.typeToString(config, undefined, ts.TypeFormatFlags.NoTruncation) : 'none'
    return `a pallet\n    config: ${shown}${lines.join('')}`
  }
  const layout = member(type, 'layout') ?? type
  if (!member(member(layout, 'System'), '1')) return undefined
  const placed = membersOf(layout).map(
    ({ name }) => `${name} ${checker.typeToString(member(member(layout, name), '0'))}`,
  )
  return `${layout === type ? 'a layout' : 'a runtime'}\n    ${placed.join(', ')}`
}

function print(node, name = node.name.text) {
  if (ts.isVariableDeclaration(node)) {
    const type = checker.getTypeAtLocation(node)
    const factory = type.getCallSignatures()[0]
    const [made, returned] = [outline(type), factory && outline(factory.getReturnType())]
    if (made) return `const ${name}: ${made}`
    const parameters = factory?.parameters.map(({ valueDeclaration }) => valueDeclaration.getText()).join(', ')
    if (returned) return tidy(`function ${name}(${parameters}): ${returned}`)
  }
  follow(node)
  const text = tidy(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
  return ts.isVariableDeclaration(node) ? `const ${text}` : text
}

/** Where a type lies is no part of the API. */
const tidy = (text) => text.replace(/^(export )?(declare )?/, '').replace(/import\("\.[^"]*"\)\./g, '')

/** A stand-in is declared as `typeof` what it stands for. */
function original(node) {
  const query = ts.isVariableDeclaration(node) && node.type
  const name = query && (ts.isTypeQueryNode(query) ? query.exprName : query.isTypeOf && query.qualifier)
  return name ? original(resolved(checker.getSymbolAtLocation(name)).valueDeclaration) : node
}

const exported = new Set()

function exportsOf(module, prefix = '') {
  return checker
    .getExportsOfModule(module)
    .toSorted(byName)
    .flatMap((alias) => {
      const symbol = resolved(alias)
      const group = symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol).symbol : symbol
      if (group?.flags & ts.SymbolFlags.ValueModule) return exportsOf(group, `${alias.name}.`)
      const declarations = symbol.declarations.map(original)
      for (const each of declarations) exported.add(each)
      const kind = ts.isTypeOnlyExportDeclaration(alias.declarations[0]) ? 'export type' : 'export'
      return [`// ${kind} ${prefix}${alias.name}`, ...declarations.map((each) => print(each, alias.name))].join('\n')
    })
}

const exports = exportsOf(checker.getSymbolAtLocation(program.getSourceFile(entry)))
const inRoot = new Set(exports)
/** By name alone, where the root has the same thing. */
const furtherEntries = ENTRIES.map(([name, file]) => {
  const all = exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file)))
  return [`// palletry/${name}`, ...all.map((each) => (inRoot.has(each) ? each.split('\n')[0] : each))].join('\n')
})
const others = []
for (const node of reached)
  if (!exported.has(node)) others.push({ name: `${node.name.text} ${print(node)}`, text: print(node) })

const current = [
  '// The public API of palletry. `npm run api-report` writes this file.',
  ...exports,
  ...furtherEntries,
  '// Types that the exports lead to, and that are not exported by name.',
  ...new Set(others.sort(byName).map(({ text }) => text)),
].join('\n\n')

if (!process.argv.includes('--check')) writeFileSync(REPORT, `${current}\n`)
else if (!existsSync(REPORT) || readFileSync(REPORT, 'utf8') !== `${current}\n`) {
  console.error('The public API has changed. If that is meant, run `npm run api-report` and commit api-report.txt.')
  process.exitCode = 1
}
