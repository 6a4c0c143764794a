import { proxy, type Remote, wrap } from 'comlink';
import { withBase } from 'vitepress';
import { onMounted, onUnmounted, type Ref, ref, type ShallowRef, shallowRef, type VNode, watch } from 'vue';
import type { BackendName } from '../worker/backend.js';
import type { Jobs, Opener } from '../worker/index.js';
import { Choice } from './controls.js';

const BACKENDS: readonly BackendName[] = ['wasm', 'webgl', 'webgpu', 'cpu'];

/** One choice for every example of a visit. */
const wanted = ref<BackendName>('wasm');

export interface Engine<Job> {
  /** Absent while a backend starts and the models load. */
  readonly job: ShallowRef<Remote<Job> | undefined>;
  readonly problem: Ref<string>;
  /** The result for the newest inputs. Those that change while the worker is busy are skipped. */
  follow<Inputs, Result>(
    inputs: () => Inputs | undefined,
    compute: (job: Remote<Job>, inputs: Inputs) => Promise<Result>,
  ): ShallowRef<Result | undefined>;
  /** The backend switch, with progress and errors. A change of backend would end any work, so `isBusy` locks it. */
  footer(isBusy?: boolean): VNode;
}

/** A worker that runs one job on the named folders of `models/`, and starts again when the backend changes. */
export function useEngine<Name extends keyof Jobs>(name: Name, ...models: string[]): Engine<Jobs[Name]> {
  const job = shallowRef<Remote<Jobs[Name]>>();
  const [progress, message, problem] = [ref(0), ref(''), ref('')];
  const fail = (error: { message?: string }): void => {
    problem.value = error.message ?? 'The example did not load.';
  };
  let worker: Worker | undefined;

  async function start(): Promise<void> {
    worker?.terminate();
    [job.value, progress.value, message.value, problem.value] = [undefined, 0, '', ''];
    worker = new Worker(new URL('../worker/index.ts', import.meta.url), { type: 'module' });
    worker.onerror = fail;
    const [opener, asked] = [wrap<Opener>(worker), wanted.value];
    const backend = await opener.start(asked);
    if (backend !== asked)
      message.value = `This browser does not offer ${asked}, so this runs on ${backend}.`;
    const urls = models.map((model) => new URL(withBase(`/models/${model}`), location.href).href);
    const onProgress = proxy((fraction: number) => {
      progress.value = fraction;
    });
    job.value = (await opener.open(name, urls, onProgress)) as unknown as Remote<Jobs[Name]>;
  }
  onMounted(() => watch(wanted, () => start().catch(fail), { immediate: true }));
  onUnmounted(() => worker?.terminate());

  function follow<Inputs, Result>(
    inputs: () => Inputs | undefined,
    compute: (job: Remote<Jobs[Name]>, inputs: Inputs) => Promise<Result>,
  ): ShallowRef<Result | undefined> {
    const result = shallowRef<Result>();
    // A worker that is replaced never answers, so it is the job that counts as busy.
    let [busy, isStale]: [unknown, boolean] = [undefined, false];
    watch([job, inputs], async ([remote]) => {
      isStale = true;
      if (!remote || busy === remote) return;
      for (busy = remote; isStale; ) {
        isStale = false;
        const newest = inputs();
        try {
          result.value = newest === undefined ? undefined : await compute(remote, newest);
        } catch (error) {
          fail(error as Error);
        }
      }
      busy = undefined;
    });
    return result;
  }

  const footer = (isBusy = false): VNode => (
    <div class="controls note">
      <Choice label="Backend" options={BACKENDS} model={wanted} disabled={isBusy} />
      {!job.value && !problem.value && (
        <label>
          Loading <progress value={progress.value || undefined} />
        </label>
      )}
      <span role="status">{message.value}</span>
      {problem.value && <span role="alert">{problem.value}</span>}
    </div>
  );
  return { job, problem, follow, footer };
}
