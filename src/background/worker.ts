import type { Speech } from '../text/choose-language';
import { speak } from '../text/language';
import { JOBS } from './jobs';
import type { JobName } from './run-job';

onmessage = async ({ data }: MessageEvent<{ name: JobName; input: never } & Speech>) => {
  speak(data.language, data.locale);
  try {
    const result = await JOBS[data.name](data.input, (progress) => postMessage({ progress }));
    postMessage({ result });
  } catch (error) {
    postMessage({ failure: (error as Error).message });
  }
};
