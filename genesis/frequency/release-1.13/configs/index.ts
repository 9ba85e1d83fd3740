import type { Configs } from '../../../../runtime'
import { messagesConfig } from '../../social-configs'
import type { FrequencyLayout } from '../layout'
import { capacity } from './capacity'
import { frame } from './frame'
import { frequencyTxPayment } from './frequency-tx-payment'
import { governance } from './governance'
import { handles } from './handles'
import { msa } from './msa'
import { passkey } from './passkey'
import { schemas } from './schemas'
import { statefulStorage } from './stateful-storage'
import { timeRelease } from './time-release'

export const configs: Configs<FrequencyLayout> = {
  ...frame,
  ...governance,
  ...msa,
  ...schemas,
  ...timeRelease,
  Messages: messagesConfig,
  ...statefulStorage,
  ...capacity,
  ...frequencyTxPayment,
  ...handles,
  ...passkey,
}
