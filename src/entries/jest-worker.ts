import { answerQuestions } from '../bundlers/jest/thread'

answerQuestions()
