// Connects with one of the newer clients, reads, submits and watches to finality, and prints what it saw.
import { Keyring } from '@polkadot/api'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { WebSocket } from 'ws'

const [library, url] = process.argv.slice(2)
globalThis.WebSocket ??= WebSocket
await cryptoWaitReady()
const pair = new Keyring({ type: 'sr25519' }).addFromUri(library === 'dedot' ? '//Bob' : '//Alice')

async function polkadotApi() {
  const { createClient } = await import('polkadot-api')
  const { getPolkadotSigner } = await import('polkadot-api/signer')
  const { getWsProvider } = await import('polkadot-api/ws-provider')
  const api = createClient(getWsProvider(url)).getUnsafeApi()
  const signer = getPolkadotSigner(pair.publicKey, 'Sr25519', (payload) => pair.sign(payload))
  const accounts = (await api.query.System.Account.getEntries()).length
  const { ok, events } = await api.tx.Msa.create().signAndSubmit(signer)
  const msaId = await api.query.Msa.PublicKeyToMsaId.getValue(pair.address)
  return { accounts, ok, created: events.some(({ value }) => value.type === 'MsaCreated'), hasMsa: msaId > 0n }
}

async function dedot() {
  const { DedotClient, WsProvider } = await import('dedot')
  // This release's metadata lists no runtime APIs, so dedot has to be given them.
  const { Core, RuntimeApis } = await import('dedot/runtime-specs')
  const runtimeApis = { ...RuntimeApis, Core: [{ ...Core[0], version: 5 }] }
  const api = await DedotClient.new({ provider: new WsProvider(url), runtimeApis })
  const accounts = (await api.query.system.account.entries()).length
  const { dispatchError, events } = await api.tx.msa.create().signAndSend(pair).untilFinalized()
  const msaId = await api.query.msa.publicKeyToMsaId(pair.address)
  return {
    accounts,
    ok: !dispatchError,
    created: events.some(({ event }) => event.palletEvent.name === 'MsaCreated'),
    hasMsa: msaId > 0n,
  }
}

console.log(JSON.stringify(await (library === 'dedot' ? dedot() : polkadotApi())))
process.exit()
