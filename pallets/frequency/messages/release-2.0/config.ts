import type { IntentLookup } from '../../schemas/release-2.0'
import type { MessagesConfig as CommonConfig } from '../config'

export interface MessagesConfig extends CommonConfig {
  readonly schemas: IntentLookup
}
