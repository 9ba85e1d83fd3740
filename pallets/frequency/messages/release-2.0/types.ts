import { alias, struct, u16, type Value } from '../../../../core'
import { answer } from '../../../../runtime'
import { COMMON, MESSAGE_FIELDS, MESSAGE_NAME, RESPONSE_FIELDS, responseJson, SchemaId } from '../types'

export const IntentId = alias('IntentId', u16)

export const Message = struct(MESSAGE_NAME, { ...MESSAGE_FIELDS, schemaId: SchemaId })

export const MessageResponseV2 = answer(
  struct(`${COMMON}::MessageResponseV2`, { ...RESPONSE_FIELDS, schemaId: SchemaId }),
  (response) => ({ ...responseJson(response), schema_id: response.schemaId }),
)
export type MessageResponseV2 = Value<typeof MessageResponseV2>
