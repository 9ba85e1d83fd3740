import type { Type } from '../../../core'
import type { Cost } from '../../../runtime'
import type { Delegations, MsaKeys } from '../msa'
import type { PayloadLocation, SchemaLookup, SchemaResponse } from '../schemas'

export type MessagesBenchmarks = {
  readonly addOnchainMessage: (size: number) => Cost
  readonly addIpfsMessage: () => Cost
}

export interface MessagesConfig {
  /** Of what is stored, which for a message on IPFS is the encoding of its CID and length. */
  readonly maxPayloadBytes: number
  readonly keys: MsaKeys
  readonly delegations: Delegations
  readonly schemas: SchemaLookup
  /** The types of Schemas that the runtime API takes and returns. */
  readonly schemaTypes: {
    readonly PayloadLocation: Type<PayloadLocation>
    readonly SchemaResponse: Type<SchemaResponse>
  }
  readonly weights?: MessagesBenchmarks
}
