export const byCouncil = (ayes: number, seats: number) =>
  ({ pallet: 'Council', value: { type: 'Members', value: [ayes, seats] } }) as const
