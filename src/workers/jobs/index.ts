import { algorithmJobs } from './algorithm';
import { detailJobs } from './details';
import { exportJobs } from './export';
import { patternJobs } from './pattern';
import { sceneJobs } from './scene';
import { teachingJobs } from './teaching';
import { whatIfJobs } from './whatIf';

export const jobs = {
  ...patternJobs,
  ...detailJobs,
  ...sceneJobs,
  ...algorithmJobs,
  ...teachingJobs,
  ...whatIfJobs,
  ...exportJobs,
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
export type JobEarly<Name extends JobName> = Parameters<(typeof jobs)[Name]>[2] extends
  | ((early: infer Early) => void)
  | undefined
  ? Early
  : never;
