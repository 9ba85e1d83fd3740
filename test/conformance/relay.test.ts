import { replay } from './replay'

replay('relay')
