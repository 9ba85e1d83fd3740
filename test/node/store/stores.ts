import { type Database, LmdbDatabase, MemoryDatabase } from '../../../node'
import { cleanups } from '../../support/cleanup'
import { scratchFolder } from '../../support/cli'

const open = new Set<LmdbDatabase>()
cleanups.afterEach.push(async () => {
  for (const database of open) await database.close()
  open.clear()
})

/** Its cache is tiny unless given, so that most reads go to the disk. */
export function onDisk(folder = scratchFolder(), cacheBytes = 20_000): LmdbDatabase {
  const database = new LmdbDatabase(folder, cacheBytes)
  open.add(database)
  return database
}

export async function reopen(database: Database): Promise<Database> {
  if (!(database instanceof LmdbDatabase)) return database
  open.delete(database)
  await database.close()
  return onDisk(database.folder)
}

export const STORES: [string, () => Database][] = [
  ['in memory', () => new MemoryDatabase()],
  ['on disk', () => onDisk()],
]
