import { definePallet } from '../../runtime'

export const Messages = definePallet('Messages', { doc: 'Not built yet.' }).implement(() => ({}))
