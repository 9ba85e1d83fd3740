import { Command } from 'commander'
import {
  fromAddress,
  GENERIC_SS58_PREFIX,
  type Hex,
  keyPair,
  MAX_SS58_PREFIX,
  type SchemeName,
  SIGNATURE_TYPES,
  toAddress,
} from '../../core'
import { utilCrypto } from '../../core/crypto/libraries'
import { oneOf, wholeNumber } from '../options'
import { print, printable, table } from '../output'

interface KeyOptions {
  readonly scheme: SchemeName
  readonly network: number
  readonly outputType: 'text' | 'json'
}

const WORD_COUNTS = ['12', '15', '18', '21', '24'] as const

/** Substrate's names for the fields: in JSON, and in text. */
const LABELS = {
  secretPhrase: 'Secret phrase:',
  secretKeyUri: 'Secret key URI:',
  publicKeyUri: 'Public key URI:',
  secretSeed: 'Secret seed:',
  publicKey: 'Public key (hex):',
  accountId: 'Account ID:',
  ss58PublicKey: 'Public key (SS58):',
  ss58Address: 'SS58 Address:',
}
type Report = Partial<Record<keyof typeof LABELS, string>>

function publicFields(publicKey: Hex, accountId: Hex, { network }: KeyOptions): Report {
  return {
    publicKey,
    accountId,
    ss58PublicKey: toAddress(publicKey, network),
    ss58Address: toAddress(accountId, network),
  }
}

function inspect(uri: string, options: KeyOptions): Report {
  const account = fromAddress(uri)
  if (account) return { publicKeyUri: uri, ...publicFields(account, account, options) }
  const { seed = 'n/a', publicKey, id } = keyPair(uri, options.scheme)
  const isPhrase = !uri.includes('/') && !uri.startsWith('0x')
  return {
    [isPhrase ? 'secretPhrase' : 'secretKeyUri']: uri,
    secretSeed: seed,
    ...publicFields(publicKey, id, options),
  }
}

function show(report: Report, { outputType }: KeyOptions): void {
  const rows = Object.entries(report).map(
    ([field, value]) => [LABELS[field as keyof Report], printable(value)] as const,
  )
  print(outputType === 'json' ? JSON.stringify(report, null, 2) : table(rows))
}

function withKeyOptions(command: Command): Command {
  const schemes = Object.keys(SIGNATURE_TYPES)
  return command
    .option('--scheme <scheme>', schemes.join(', '), oneOf(schemes), 'sr25519')
    .option(
      '--network <prefix>',
      'the SS58 prefix of the addresses',
      wholeNumber(0, MAX_SS58_PREFIX),
      GENERIC_SS58_PREFIX,
    )
    .option('--output-type <type>', 'text or json', oneOf(['text', 'json']), 'text')
}

export function keyCommand(): Command {
  const key = new Command('key').description('make and inspect keys')
  withKeyOptions(key.command('inspect'))
    .description('show the public key and address of a secret URI, or the key in an address')
    .argument('<uri>', 'such as //Alice, a mnemonic, a hex seed or an SS58 address')
    .action((uri: string, options: KeyOptions) => show(inspect(uri, options), options))
  withKeyOptions(key.command('generate'))
    .description('make a random key')
    .option('--words <count>', WORD_COUNTS.join(', '), oneOf(WORD_COUNTS), '12')
    .action((options: KeyOptions & { readonly words: string }) =>
      show(inspect(utilCrypto().mnemonicGenerate(Number(options.words) as 12), options), options),
    )
  return key
}
