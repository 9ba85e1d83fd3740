import { definePallet } from '../../runtime'

export const Schemas = definePallet('Schemas', { doc: 'Not built yet.' }).implement(() => ({
  provides: {} as { ids: { areAllValid(ids: readonly number[]): boolean } },
}))
