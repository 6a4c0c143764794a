// The lasting child process of apps/python. It answers one request at a time, on its standard input and output (frames.ts).
// When its input closes, because Python has ended or was interrupted, it stops its work and ends too.
import { type Held, heldPath, whileHolding } from '@gsub/datasets/node/internal';
import type { Progress } from '@gsub/runs';
import { DataError, UsageError } from '@gsub/support/internal';
import { CALLS } from './calls.js';
import { encodeFrame, readFrames } from './frames.js';
import { inKeywords, optionsFrom } from './keywords.js';
import type { Source } from './open-runs.js';

/** Time for a checkpoint, once the input has closed. */
const GRACE_MS = 3000;
const PROGRESS_EVERY_MS = 100;

interface Request {
  readonly call: string;
  readonly run: Source;
  /** Undefined where the images are held. */
  readonly data?: string;
  readonly keywords: Record<string, unknown>;
  /** What Python holds, by the keyword that it stands for. */
  readonly held: Record<string, Held>;
  /** Python's own, which may have changed since this process began. Null is for a variable that is not set. */
  readonly folder: string | null;
  readonly environment: Record<string, string | null>;
}

// Only messages may reach the pipe.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);
const stop = new AbortController();
process.stdout.on('error', () => stop.abort());

function send(message: object): void {
  for (const part of encodeFrame(message)) write(part);
}

function progressSender(): (progress: Progress) => void {
  let last = { stage: '', time: 0 };
  return (progress) => {
    const { stage, done, total } = progress;
    const time = performance.now();
    if (stage === last.stage && done !== total && time - last.time < PROGRESS_EVERY_MS) return;
    last = { stage, time };
    send({ progress });
  };
}

function follow({ folder, environment }: Request): void {
  if (folder !== null) process.chdir(folder);
  for (const [name, value] of Object.entries(environment)) {
    if (value === null) delete process.env[name];
    else process.env[name] = value;
  }
}

async function answer(request: Request): Promise<object> {
  const { call, run, data = heldPath('images'), keywords, held } = request;
  try {
    follow(request);
    const { command, work } = CALLS[call];
    const paths = Object.keys(held).flatMap((name) => (name === 'images' ? [] : [[name, heldPath(name)]]));
    const options = optionsFrom(command, { ...keywords, ...Object.fromEntries(paths) });
    const watch = {
      signal: stop.signal,
      onProgress: progressSender(),
      onNote: (note: string) => send({ note: inKeywords(note) }),
    };
    return { result: await whileHolding(held, () => work({ data, run, options, watch })) };
  } catch (error) {
    const { message = String(error), stack } = error as Error;
    const kind = error instanceof UsageError ? 'usage' : error instanceof DataError ? 'data' : 'other';
    return { error: { kind, message: inKeywords(message), stack } };
  }
}

// The input is read on while a request is answered, since that is how its end is noticed.
let answering = Promise.resolve();
for await (const request of readFrames(process.stdin))
  answering = answering.then(async () => send(await answer(request as Request)));
stop.abort();
setTimeout(() => process.exit(), GRACE_MS);
await answering;
process.exit();
