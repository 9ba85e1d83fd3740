import { signerOf } from '../../../../runtime'
import { msaConfig } from '../../social-configs'
import { checkProof, SIGNATURE_WINDOW } from '../constants'
import type { ConfigsOf } from '../layout'

export const msa: ConfigsOf<'Msa'> = {
  Msa: (pallets) => ({
    ...msaConfig(pallets.Council),
    maxGrantsPerDelegation: 30,
    maxProviderNameSize: 256,
    maxLanguageCodeSize: 8,
    maxLogoCidSize: 64,
    maxLogoSize: 128 * 1024,
    maxLocaleCount: 10,
    mortalityWindowSize: SIGNATURE_WINDOW,
    intentIds: pallets.Schemas.intentIds,
    checkProof,
    currency: pallets.Balances.fungible,
    // Only the main network leaves this to governance. Here any account may, and root may not.
    recoveryApprovalOrigin: (origin) => signerOf(origin) !== undefined,
    keyIndexAuthority: '0x90aa6dfa192c0999ea47397c137507a4f11d45371c54bd5cdbba6f13da24b416',
    // Handles needs Msa to be set up, so it is read only when asked.
    hasHandle: (msaId) => pallets.Handles.handleOf(msaId) !== undefined,
  }),
}
