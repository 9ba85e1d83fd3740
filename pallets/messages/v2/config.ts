import type { IntentLookup } from '../../schemas/v2'
import type { MessagesConfig as CommonConfig } from '../config'

export interface MessagesConfig extends CommonConfig {
  readonly schemas: IntentLookup
}
