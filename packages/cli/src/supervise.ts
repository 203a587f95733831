// Runs a pipeline for a command: progress, failures, Ctrl-C, the run report and the exit status.
import { existsSync } from 'node:fs';
import type { RunOptions, RunReport } from '@tangere/pipeline';
import type { Session } from './session.js';
import { errorsGoToTerminal, goesToTerminal, say, writeOutput } from './terminal.js';

const STATUS_OF_SIGNAL = { SIGINT: 130, SIGTERM: 143 } as const;

function summary({ inputs, failed, frames, seconds, inputsPerSecond, framesPerSecond }: RunReport): string {
  const hasFrames = frames > inputs;
  const counted = [
    `${inputs} input${inputs === 1 ? '' : 's'}`,
    ...(hasFrames ? [`${frames} frames`] : []),
    ...(failed > 0 ? [`${failed} failed`] : []),
  ];
  const rate = hasFrames ? `${framesPerSecond.toFixed(0)} frames` : `${inputsPerSecond.toFixed(0)} inputs`;
  return `${counted.join(', ')}; ${seconds.toFixed(1)} s, ${rate} a second`;
}

/** Returns undefined if a signal stopped the run. */
export async function supervise(
  session: Session,
  paths: readonly string[],
  run: (options: RunOptions) => Promise<RunReport>,
): Promise<RunReport | undefined> {
  const { threads, shard, resume, queue, timeout, output, runReport } = session.flags;
  const showsProgress = errorsGoToTerminal() && !goesToTerminal(output);
  const bar = showsProgress ? new (await import('./progress-bar.js')).ProgressBar(session, paths) : undefined;
  const controller = new AbortController();
  const interrupt = (signal: keyof typeof STATUS_OF_SIGNAL): void => {
    process.exitCode = STATUS_OF_SIGNAL[signal];
    controller.abort();
  };
  let isListening = false;
  // A handler can't run while a lone input holds this thread, so until work is known to be elsewhere, signals kill.
  const listen = (): void => {
    if (!isListening) for (const signal of Object.keys(STATUS_OF_SIGNAL)) process.once(signal, interrupt);
    isListening = true;
  };
  if (queue !== undefined) listen();

  let report: RunReport;
  try {
    report = await run({
      threads,
      shard,
      resume,
      queue,
      timeout,
      signal: controller.signal,
      onFailure({ message }) {
        process.exitCode = 1;
        say(message);
      },
      onProgress(progress) {
        if (progress.inputs > 1 || progress.within) listen();
        bar?.update(progress);
      },
    });
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    const canResume = output !== undefined && existsSync(`${output}.checkpoint`);
    say(`interrupted${canResume ? '; the same command with --resume goes on from here' : ''}`);
    return undefined;
  } finally {
    bar?.stop();
    for (const signal of Object.keys(STATUS_OF_SIGNAL)) process.off(signal, interrupt);
  }
  if (report.resumedFrames > 0) say(`resumed after ${report.resumedFrames} structures or frames that were done`);
  if (bar && (report.inputs > 1 || report.frames > 1)) say(summary(report));
  if (runReport !== undefined) await writeOutput(runReport, `${JSON.stringify(report, undefined, 2)}\n`);
  return report;
}
