import { replay } from './replay'

replay('frequency')
