import { frequencyV1 } from '../../../..'
import { names, refusal } from '../../../support'
import { createSchema } from '../../../support/schemas'
import { signedBy } from '../../../support/transactions'
import { bytes, claim, items, page, weightFees } from './eligible'
import { BASE_FEE, feeFor, lengthOf, paying, PER_BYTE } from './support'

const grant = { addProviderPayload: { schemaIds: Array(100).fill(1) } }

/** Each call's arguments of size 100, and the time that Frequency's own test of the stable weights gives for it. */
const ELIGIBLE = {
  'Msa.createSponsoredAccountWithDelegation': [grant, 1_130_383_617],
  'Msa.addPublicKeyToMsa': [{}, 1_076_501_000],
  'Msa.grantDelegation': [grant, 810_962_313],
  'Messages.addOnchainMessage': [{ payload: bytes }, 437_712_930],
  'Messages.addIpfsMessage': [{}, 375_458_000],
  'StatefulStorage.applyItemActions': [items, 368_365_590],
  'StatefulStorage.upsertPage': [page, 295_852_581],
  'StatefulStorage.deletePage': [{}, 301_288_000],
  'StatefulStorage.applyItemActionsWithSignature': [{ payload: items }, 376_530_012],
  'StatefulStorage.applyItemActionsWithSignatureV2': [{ payload: items }, 376_530_012],
  'StatefulStorage.upsertPageWithSignature': [{ payload: page }, 304_649_059],
  'StatefulStorage.upsertPageWithSignatureV2': [{ payload: page }, 304_649_059],
  'StatefulStorage.deletePageWithSignature': [{}, 306_847_000],
  'StatefulStorage.deletePageWithSignatureV2': [{}, 306_847_000],
  'Handles.claimHandle': [claim, 461_175_676],
  'Handles.changeHandle': [claim, 556_303_864],
} as const

test('sixteen calls have a stable weight, and no other has', async () => {
  const { chain } = await paying()
  expect(weightFees(chain, frequencyV1, ELIGIBLE)).toEqual(
    Object.fromEntries(Object.entries(ELIGIBLE).map(([name, [, time]]) => [name, feeFor(time)])),
  )
})

test('a provider sends a message and writes a page in one batch', async () => {
  const { chain, provider, batch } = await paying()
  const [onChain, paginated] = [createSchema(chain), createSchema(chain, { payloadLocation: 'Paginated' })]
  const call = batch([
    chain.tx.Messages.addOnchainMessage({ schemaId: onChain, payload: bytes }),
    chain.tx.StatefulStorage.upsertPage({
      stateOwnerMsaId: provider.msaId,
      schemaId: paginated,
      pageId: 0,
      targetHash: 0,
      ...page,
    }),
  ])
  const lengthFee = lengthOf(await signedBy(chain, provider, call)) * PER_BYTE
  const receipt = chain.submit(provider, call)
  expect(names(receipt)).toEqual(
    expect.arrayContaining(['Messages.MessagesInBlock', 'StatefulStorage.PaginatedPageUpdated']),
  )
  expect(receipt.event('Capacity.CapacityWithdrawn').amount).toBe(
    BASE_FEE + feeFor(437_712_930 + 295_852_581) + lengthFee,
  )
})

test('a write to a page that has changed is refused before it costs Capacity', async () => {
  const { chain, provider, single, batch, ledger } = await paying()
  const schemaId = createSchema(chain, { payloadLocation: 'Paginated' })
  const write = chain.tx.StatefulStorage.upsertPage({
    stateOwnerMsaId: provider.msaId,
    schemaId,
    pageId: 0,
    targetHash: 0,
    ...page,
  })
  chain.submit(provider, single(write))
  const before = ledger()
  expect(refusal(() => chain.submit(provider, single(write)))).toBe('Invalid.Custom(9)')
  expect(refusal(() => chain.submit(provider, batch([write])))).toBe('Invalid.Custom(9)')
  expect(ledger()).toEqual(before)
})
