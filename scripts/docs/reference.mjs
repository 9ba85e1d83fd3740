// The pallet reference: one page for each pallet, whose lines are shared by the chains that agree on them.
import { inspect } from 'node:util'
import core from '../../dist/core/index.js'
import genesis from '../../dist/genesis/index.js'
import kit from '../../dist/runtime/index.js'
import { code, table } from './markdown.mjs'
import { camelCase, TypeSpeller } from './type-speller.mjs'

const NOTICE = '<!-- Written by `npm run docs` from the chains’ metadata. Edit the pallets’ doc strings instead. -->'
const LEGEND = `Calls and fields are spelt as in \`chain.tx\` and polkadot.js, and are in snake_case in the metadata. \
[Testing](../testing.md#values) says how each type looks in TypeScript. A bounded list is shown as a \`Vec\`. \
A line that names no chain holds for every chain that has the pallet.`

const fileOf = (pallet) => `${pallet.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()}.md`
const prose = (docs) => docs.join(' ').replace(/`[^`]*`|</g, (part) => (part === '<' ? '\\<' : part))
const shown = (value) =>
  inspect(value, { depth: null, breakLength: Infinity, compact: true, numericSeparator: true }).replace(/\s+/g, ' ')

function groupBy(items, keyOf) {
  const groups = new Map()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return groups
}

/** By heading, the lines that one chain has for one pallet. */
function sectionsOf(pallet, types, constants) {
  const speller = new TypeSpeller(types)
  const line = (name, rest, docs, value) => ({ name, text: `${code(name + rest)} ${prose(docs)}`.trim(), value })
  const variants = (id) =>
    speller.variants(id).map(({ name, fields, docs }) => line(name, speller.fields(fields), docs))
  const stored = ({ name, modifier, type: { type: kind, value }, docs }) => {
    const keys = kind === 'Map' ? speller.name(value.key) : ''
    const held = speller.name(kind === 'Map' ? value.value : value)
    const within = kind === 'Map' && value.hashers.length === 1 ? `(${keys})` : keys
    return line(name, `${within}: ${modifier === 'Optional' ? `Option<${held}>` : held}`, docs)
  }
  return {
    Calls: speller
      .variants(pallet.calls)
      .map(({ name, fields, docs }) => line(camelCase(name), `(${speller.fields(fields).trim()})`, docs)),
    Storage: pallet.storage?.entries.map(stored) ?? [],
    Events: variants(pallet.events),
    Errors: variants(pallet.errors),
    Constants: pallet.constants.map(({ name, type, docs }) =>
      line(name, `: ${speller.name(type)}`, docs, shown(constants[name])),
    ),
    // Last, when every type has been met.
    Types: [...speller.definitions()]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, body }) => line(name, body, [])),
  }
}

async function palletsOf(chain) {
  await core.cryptoReady()
  const runtime = kit.runtimeOf(genesis.builtIn(chain))
  const { description } = runtime
  return description.run(new core.Overlay(kit.developmentGenesis(runtime)), () => {
    const { pallets, types } = core.metadataOf(description, 15)
    return pallets.map((pallet) => {
      const constants = core.mapValues(description.pallets.get(pallet.name).constants, (each) => each.get())
      return { ...pallet, chain, sections: sectionsOf(pallet, types, constants) }
    })
  })
}

function section(heading, uses) {
  const chainsOf = (lines) => [...new Set(lines.map(({ chain }) => chain))]
  const where = (lines, all) => (chainsOf(lines).length < all ? ` _(${chainsOf(lines).join(', ')})_` : '')
  const lines = uses.flatMap(({ chain, sections }) => sections[heading].map((line) => ({ ...line, chain })))
  const items = [...groupBy(lines, ({ name }) => name).values()]
    .flatMap((named) => [...groupBy(named, ({ text }) => text)])
    .map(([text, alike]) => {
      const values = [...groupBy(alike, ({ value }) => value)]
        .filter(([value]) => value !== undefined)
        .map(([value, same]) => `  - ${code(value)}${where(same, alike.length)}\n`)
      return `- ${text}${where(alike, uses.length)}\n${values.join('')}`
    })
  return items.length > 0 ? `## ${heading}\n\n${items.join('')}` : ''
}

function palletPage(name, uses) {
  const places = [...groupBy(uses, ({ index }) => index)].map(
    ([index, same]) => `${index} on ${same.map(({ chain }) => code(chain)).join(', ')}`,
  )
  return [
    NOTICE,
    `# ${name}`,
    ...new Set(uses.map(({ docs }) => prose(docs))),
    `Index ${places.join('; ')}. [All pallets](README.md).`,
    ...Object.keys(uses[0].sections).map((heading) => section(heading, uses)),
  ].join('\n\n')
}

/** Each page's text, by its file name. */
export async function referencePages() {
  const chains = genesis.CHAIN_NAMES.filter(genesis.runtimeNamed)
  const pallets = (await Promise.all(chains.map(palletsOf))).flat()
  const byName = [...groupBy(pallets, ({ name }) => name)].sort(([a], [b]) => (a < b ? -1 : 1))
  const rows = byName.map(([name, uses]) => [
    `[${name}](${fileOf(name)})`,
    ...chains.map((chain) => uses.find((use) => use.chain === chain)?.index ?? ''),
  ])
  const index = [NOTICE, '# Pallet reference', LEGEND, 'The table has each pallet’s index in each built-in chain.']
  return [
    ['README.md', [...index, table(['Pallet', ...chains.map(code)], rows)].join('\n\n')],
    ...byName.map(([name, uses]) => [fileOf(name), palletPage(name, uses)]),
  ]
}
