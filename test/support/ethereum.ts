/** An Ethereum wallet, played by viem, in the domain that Frequency's development chain has. */
import { privateKeyToAccount } from 'viem/accounts'
import { ethereumKey, type MultiSignature } from '../../core'

const SECRET = `0x${'17'.repeat(32)}` as const
const DOMAIN = {
  name: 'Frequency',
  version: '1',
  chainId: 420420420,
  verifyingContract: `0x${'cc'.repeat(20)}`,
} as const

export const walletKey = ethereumKey(SECRET)

/** `signature` is a struct as EIP-712 spells it, such as `Vote(uint32 on)`. */
export async function signTyped(
  signature: string,
  message: Record<string, unknown>,
  domain = {},
): Promise<MultiSignature> {
  const [primaryType, members] = signature.split(/[()]/) as [string, string]
  const types = {
    [primaryType]: members.split(',').map((each) => ({ type: each.split(' ')[0]!, name: each.split(' ')[1]! })),
  }
  const value = await privateKeyToAccount(SECRET).signTypedData({
    domain: { ...DOMAIN, ...domain },
    types,
    primaryType,
    message,
  })
  return { type: 'Ecdsa', value }
}
