import { parentPort } from 'node:worker_threads';
import { survey, type SurveyJob } from './survey';

parentPort?.on('message', (job: SurveyJob) => void survey(job).then((found) => parentPort?.postMessage(found)));
