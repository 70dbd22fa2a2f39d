import { serveRequests } from '../bundlers/jest/thread'

serveRequests()
