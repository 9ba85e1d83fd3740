import assetHub from '@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex'
import { cryptoReady } from '../../../../core'
import { liveMetadata, ownMetadata } from '../../../support/real-metadata'
import { xcmRuntime } from './support'

/** XCM's own types, and the runtime's, go by their names. */
function outliner({ lookup }) {
  function outline(id) {
    const { path, def } = lookup.getSiType(id)
    const title = path.join('::')
    if (/^(staging_)?xcm::/.test(title)) return title
    const fields = (list) => [...list].map(({ name, type }) => [name.toString(), outline(type)])
    if (/::(RuntimeCall|RuntimeEvent|OriginCaller|DispatchError)$/.test(title)) return title.split('::').at(-1)
    if (def.isComposite) return [title, fields(def.asComposite.fields)]
    if (def.isVariant)
      return [title, [...def.asVariant.variants].map((each) => [+each.index, `${each.name}`, fields(each.fields)])]
    if (def.isTuple) return [...def.asTuple].map((item) => outline(item))
    return def.isPrimitive ? `${def.asPrimitive}` : [def.type, def.value.len?.toString(), outline(def.value.type)]
  }
  return outline
}

function partsOf(metadata) {
  const outline = outliner(metadata)
  const pallet = metadata.pallets.find(({ name }) => name.eq('PolkadotXcm'))
  const members = (part) => outline(pallet[part].unwrap().type)[1]
  const methods = (api) =>
    metadata.apis
      .find(({ name }) => name.eq(api))
      .methods.map(({ name, inputs, output }) => [
        `${name}`,
        inputs.map((input) => [`${input.name}`, outline(input.type)]),
        outline(output),
      ])
  return {
    calls: members('calls').slice(0, 14),
    events: Object.fromEntries(
      members('events')
        .slice(0, 26)
        .map(([, name, fields]) => [name, fields]),
    ),
    errors: members('errors').filter(([index]) => index <= 24 && index !== 20),
    storage: pallet.storage
      .unwrap()
      .items.slice(0, 12)
      .map(({ name, modifier, type, fallback }) => [
        `${name} ${modifier} ${fallback.toHex()}`,
        type.isPlain
          ? outline(type.asPlain)
          : [`${type.asMap.hashers}`, outline(type.asMap.key), outline(type.asMap.value)],
      ]),
    apis: ['DryRunApi', 'XcmPaymentApi', 'LocationToAccountApi'].map(methods),
  }
}

test('the metadata is Asset Hub’s, but for aliases, the recorder and the order of events', async () => {
  await cryptoReady()
  const plain = (metadata) => JSON.parse(JSON.stringify(partsOf(metadata)))
  expect(plain(ownMetadata(xcmRuntime()))).toEqual(plain(liveMetadata(assetHub)))
})
