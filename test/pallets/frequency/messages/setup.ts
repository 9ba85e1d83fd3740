import { utf8 } from '../../../../core'
import { newFrequency } from '../../../support'
import { newProvider } from '../../../support/msa'
import { createSchema } from '../../../support/schemas'

/** One CID, as Frequency's own tests spell it. */
export const CID = 'bafkreieb2x7yyuhy6hmct4j7tkmgnthrfpqyo4mt5nscx7pvc6oiweiwjq'
export const CID_IN_BASE64 = 'mAVUSIIHV/4xQ+PHYKfE/mphmzPEr4Ydxk+tkK/31F5yLERZM'
export const CID_BYTES = Uint8Array.from(Buffer.from(CID_IN_BASE64.slice(1), 'base64'))

export async function setUp() {
  const chain = await newFrequency()
  const provider = newProvider(chain)
  const onChain = createSchema(chain)
  const ipfs = createSchema(chain, { payloadLocation: 'IPFS', modelType: 'Parquet' })
  return {
    chain,
    provider,
    onChain,
    ipfs,
    message: (text: string, more = {}) =>
      chain.tx.Messages.addOnchainMessage({ schemaId: onChain, payload: utf8(text), ...more }),
    file: (cid: string | Uint8Array = CID, more = {}) =>
      chain.tx.Messages.addIpfsMessage({
        schemaId: ipfs,
        cid: typeof cid === 'string' ? utf8(cid) : cid,
        payloadLength: 1200,
        ...more,
      }),
    /** Puts the calls in one block, and returns its number. */
    inOneBlock(...calls): number {
      const { error, block } = chain.dispatch(provider.id, chain.tx.Utility.batchAll({ calls }))
      if (error) throw new Error(error)
      return block.number
    },
  }
}

export type Setup = Awaited<ReturnType<typeof setUp>>
