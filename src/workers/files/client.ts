import { proxy, wrap } from 'comlink';
import type { OnProgress } from '../../formats/text/lines';
import type { FileTasks } from './fileWorker';

type TaskName = keyof FileTasks;

type ArgumentsOf<Name extends TaskName> =
  Required<Parameters<FileTasks[Name]>> extends [...infer Own, OnProgress] ? Own : Parameters<FileTasks[Name]>;

type ResultOf<Name extends TaskName> = Awaited<ReturnType<FileTasks[Name]>>;

export interface FileTaskOptions {
  /** Aborting rejects the task with an error named `AbortError`. */
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

/** Each task has a worker of its own: ending that stops a parser in mid-line, and frees a large file's memory. */
export async function runFileTask<Name extends TaskName>(
  name: Name,
  values: ArgumentsOf<Name>,
  { signal, onProgress }: FileTaskOptions = {},
): Promise<ResultOf<Name>> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL('./fileWorker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(new DOMException('The reading was cancelled', 'AbortError')));
    worker.addEventListener('error', ({ message }) =>
      reject(new Error(`The file reader stopped: ${message ?? 'it could not be loaded'}`)),
    );
  });
  // Comlink's types cannot follow a task that is picked by a generic name.
  const tasks = wrap<Record<TaskName, (...values: unknown[]) => unknown>>(worker);
  const task: (...values: unknown[]) => Promise<unknown> = tasks[name];
  const report = proxy((fraction: number) => onProgress?.(fraction));
  try {
    return (await Promise.race([task(...(values as unknown[]), report), stopped])) as ResultOf<Name>;
  } finally {
    worker.terminate();
  }
}
