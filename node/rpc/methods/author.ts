import {
  alsoNamed,
  bytes,
  CodecError,
  decode,
  Hash,
  hashOf,
  MAX_ITEMS,
  OpaqueBytes,
  OpaqueExtrinsic,
  RpcError,
  toHex,
  variants,
  vec,
} from '../../../core'
import type { Node } from '../../node'
import type { Status, Watcher } from '../../pool'
import { submissionError } from '../errors'
import { type Client, type Handlers, method, subscription, unsafe } from '../method'

/** A node checks the length prefix, and leaves what follows it to the runtime. The two fail with different codes. */
export function parseExtrinsic(node: Node, encoded: Uint8Array): OpaqueExtrinsic {
  try {
    decode(bytes, encoded)
  } catch (error) {
    throw new RpcError(1001, `Extrinsic has invalid format: ${(error as CodecError).message}`)
  }
  try {
    const extrinsic = new OpaqueExtrinsic(encoded, node.mockSignatures, MAX_ITEMS)
    node.engine.inspect(extrinsic)
    return extrinsic
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    throw new RpcError(
      1002,
      `Verification Error: Runtime error: the extrinsic does not decode: ${error.message}`,
      error.message,
    )
  }
}

export function submit({ service: { node, lookahead } }: Client, encoded: Uint8Array, watcher?: Watcher): Hash {
  const extrinsic = lookahead.decoded(encoded) ?? parseExtrinsic(node, encoded)
  try {
    return node.submit({ extrinsic, source: 'External', watcher })
  } catch (cause) {
    throw submissionError(cause, extrinsic.hash)
  }
}

function statusJson(status: Status): unknown {
  if ('block' in status) return { [status.type]: status.block }
  return 'by' in status ? { [status.type]: status.by } : status.type
}

export const LAST_STATUSES: readonly Status['type'][] = ['finalized', 'usurped', 'dropped', 'invalid']

const ExtrinsicOrHash = variants('ExtrinsicOrHash', { hash: Hash, extrinsic: OpaqueBytes })

export const authorHandlers: Handlers = {
  author_submitExtrinsic: method({ extrinsic: OpaqueBytes }, ({ extrinsic }, _, client) => submit(client, extrinsic)),

  author_submitAndWatchExtrinsic: subscription({
    params: { bytes: alsoNamed(OpaqueBytes, 'extrinsic') },
    notification: 'author_extrinsicUpdate',
    unsubscribe: ['author_unwatchExtrinsic'],
    start({ bytes }, { blocks }, sink, client) {
      let fetching: Promise<void> | undefined
      const tell = (status: Status): void => {
        sink.notify(statusJson(status))
        if (LAST_STATUSES.includes(status.type)) sink.end()
      }
      submit(client, bytes, (status) => {
        if (status.type === 'finalized' && fetching) {
          sink.windDown()
          return void fetching.then(() => tell(status))
        }
        const block = status.type === 'inBlock' ? blocks.byHash(status.block) : undefined
        fetching = block && client.pacing.whenFetched(block)
        tell(status)
      })
      // The transaction goes on when nobody watches.
      return () => undefined
    },
  }),

  author_pendingExtrinsics: method({}, (_, node) => node.pool.ready().map(({ extrinsic }) => toHex(extrinsic.bytes))),

  author_removeExtrinsic: unsafe(
    method({ bytesOrHash: alsoNamed(vec(ExtrinsicOrHash), 'which') }, ({ bytesOrHash }, { pool }) =>
      bytesOrHash.flatMap(({ type, value }) => {
        const transaction = pool.get(type === 'hash' ? value : hashOf(value))
        const removed =
          transaction && pool.discard(transaction, { type: 'invalid', cause: new Error('it was removed over RPC') })
        return removed?.map(({ extrinsic }) => extrinsic.hash) ?? []
      }),
    ),
  ),
}
