import type { Progress } from '@gsub/runs';
import { proxy } from 'comlink';
import { defineComponent, onUnmounted, ref, shallowRef, watch } from 'vue';
import { Button, Choice } from '../parts/controls.js';
import { useEngine } from '../parts/engine.js';
import { useLeavingGuard } from '../parts/leaving.js';
import type { AtlasJob, Dropped } from '../worker/atlas.js';

async function filesUnder(entry: FileSystemEntry): Promise<Dropped[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Dropped[] = [];
  // A reader gives its entries a few at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return found;
    for (const inner of entries) for (const file of await filesUnder(inner)) found.push(file);
  }
}

async function dropped({ items }: DataTransfer): Promise<Dropped[]> {
  const lists = await Promise.all(
    Array.from(items, (item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry ? filesUnder(entry) : file ? [{ path: file.name, file }] : [];
    }),
  );
  return lists.flat();
}

const FEATURES = { default: 'Default', dinov2: 'With DINOv2 (downloads 88 MB)' };

export const YourAtlas = defineComponent(() => {
  const engine = useEngine('atlas');
  const [progress, url, isDownloaded] = [shallowRef<Progress>(), ref(''), ref(false)];
  const made = shallowRef<Omit<Awaited<ReturnType<AtlasJob['explore']>>, 'html'>>();
  const features = ref<keyof typeof FEATURES>('default');
  watch(url, (_, earlier) => URL.revokeObjectURL(earlier));
  watch(engine.job, () => {
    progress.value = undefined;
  });
  useLeavingGuard(() =>
    progress.value
      ? 'The atlas is still being made.'
      : url.value && !isDownloaded.value && 'The atlas has not been downloaded.',
  );
  onUnmounted(() => URL.revokeObjectURL(url.value));

  async function explore(files: Dropped[]): Promise<void> {
    const job = engine.job.value;
    if (!job || progress.value) return;
    // What is on show must never be taken for the new folder's.
    [engine.problem.value, url.value, isDownloaded.value] = ['', '', false];
    progress.value = { stage: 'reading images', done: 0 };
    const onProgress = proxy((newest: Progress) => {
      progress.value &&= newest;
    });
    try {
      const { html, ...rest } = await job.explore(files, features.value, onProgress);
      url.value = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
      made.value = rest;
    } catch (error) {
      engine.problem.value =
        (error as Error).name === 'AbortError' ? '' : (error as Error).message.replaceAll('`', '');
    }
    progress.value = undefined;
  }

  async function onDrop(event: DragEvent): Promise<void> {
    event.preventDefault();
    const files = event.dataTransfer ? await dropped(event.dataTransfer) : [];
    if (files.length > 0) await explore(files);
    else engine.problem.value = 'There are no files in what was dropped.';
  }

  function onChange({ target }: Event): void {
    const files = Array.from((target as HTMLInputElement).files ?? [], (file) => ({
      path: file.webkitRelativePath || file.name,
      file,
    }));
    if (files.length > 0) void explore(files);
  }

  return () => {
    const isIdle = engine.job.value && !progress.value;
    const { title, notes = [], skipped = [] } = made.value ?? {};
    const { stage, done, total } = progress.value ?? {};
    return (
      <section
        class="example"
        aria-label="Your atlas"
        onDragover={(event) => event.preventDefault()}
        onDrop={onDrop}
      >
        <div class="drop">
          <p>
            Drop a folder or a zip here, with one object in each image. It is explored in this page, and
            nothing is uploaded.
          </p>
          <div class="controls">
            <Choice
              label="Features"
              options={['default', 'dinov2'] as const}
              model={features}
              nameOf={(name) => FEATURES[name]}
            />
            <input
              type="file"
              aria-label="Choose a folder"
              disabled={!isIdle}
              onChange={onChange}
              {...{ webkitdirectory: true }}
            />
            <Button label="Use generated cells" disabled={!isIdle} press={() => explore([])} />
            {progress.value && <Button label="Stop" press={() => engine.job.value?.stop()} />}
          </div>
          {progress.value && (
            <label>
              {stage} {!total && done} <progress value={total ? (done as number) / total : undefined} />
            </label>
          )}
          {engine.footer(progress.value !== undefined)}
        </div>
        {url.value && (
          <div>
            <p>
              <a
                href={url.value}
                download="atlas.html"
                onClick={() => {
                  isDownloaded.value = true;
                }}
              >
                Download the atlas of {title}
              </a>
            </p>
            {notes.map((note) => (
              <p class="note">{note}</p>
            ))}
            {skipped.length > 0 && (
              <p class="note">
                Files that were skipped: {skipped.length}, such as {skipped[0].name}: {skipped[0].reason}.
              </p>
            )}
            <iframe class="atlas" title="Atlas" src={url.value} />
          </div>
        )}
      </section>
    );
  };
});
