import { definePallet } from '../../runtime'

export const Treasury = definePallet('Treasury', { doc: 'Not built yet.' }).implement(() => ({}))
