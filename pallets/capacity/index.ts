import { definePallet } from '../../runtime'

export const Capacity = definePallet('Capacity', { doc: 'Not built yet.' }).implement(() => ({}))
