// A worker thread's side of the pool.
import { isTangereError, type ErrorKind, type Plugin } from '@tangere/core';
import type { BatchResult, Job, Unit } from '../job.js';
import { causeOf } from '../system-errors.js';
import { Runner } from '../work/runner.js';

/** The places in a thread's shared status, which the pool can read even when the thread is stuck or dead. */
export const Status = { Beat: 0, Unit: 1, Frame: 2, length: 3 } as const;
/** What `Status.Unit` holds when the thread is at no unit. */
export const STARTING = -2;
export const IDLE = -1;

export interface ThreadData {
  readonly job: Job;
  readonly status: Int32Array;
}

export interface ThreadOrder {
  readonly units: readonly Unit[];
  /** Buffers whose rows have been written, for this batch's thread to fill again. */
  readonly spares: ArrayBuffer[];
}

export type ThreadMessage = BatchResult | { readonly fatal: string; readonly kind: ErrorKind };

/** Serves batches until the pool ends the thread. The entry module of a `Host` calls it with the host's plugins. */
export async function serveThread(plugins: readonly Plugin[]): Promise<void> {
  const { parentPort, workerData } = await import('node:worker_threads');
  const port = parentPort!;
  const { job, status } = workerData as ThreadData;
  const track = (unit: number, frame: number): void => {
    Atomics.store(status, Status.Frame, frame);
    Atomics.store(status, Status.Unit, unit);
    Atomics.add(status, Status.Beat, 1);
  };
  let runner: Runner;
  try {
    runner = await Runner.create(plugins, job);
  } catch (error) {
    return port.postMessage({ fatal: causeOf(error), kind: isTangereError(error) ? error.kind : 'plugin' });
  }
  track(IDLE, 0);
  let previous = Promise.resolve();
  port.on('message', ({ units, spares }: ThreadOrder) => {
    previous = previous.then(async () => {
      const result = await runner.run(units, track, spares);
      track(IDLE, 0);
      port.postMessage(
        result,
        result.encoded.map(({ buffer }) => buffer as ArrayBuffer),
      );
    });
  });
}
