import { definePallet } from '../../runtime'

export const TimeRelease = definePallet('TimeRelease', { doc: 'Not built yet.' }).implement(() => ({}))
