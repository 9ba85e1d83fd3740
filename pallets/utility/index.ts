import { definePallet } from '../../runtime'

export const Utility = definePallet('Utility', { doc: 'Not built yet.' }).implement(() => ({}))
