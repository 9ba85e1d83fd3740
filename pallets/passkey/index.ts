import { definePallet } from '../../runtime'

export const Passkey = definePallet('Passkey', { doc: 'Not built yet.' }).implement(() => ({}))
