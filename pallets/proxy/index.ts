import { definePallet } from '../../runtime'

export const Proxy = definePallet('Proxy', { doc: 'Not built yet.' }).implement(() => ({}))
