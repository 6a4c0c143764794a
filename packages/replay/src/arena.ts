import type { Schedule } from './schedule.js';

const LINE = 64;

/** Kernels read and write whole vectors, a little past the end of a buffer. */
const roomFor = (bytes: number): number => LINE * (Math.ceil(bytes / LINE) + 1);

/** The last step that needs each buffer. One that must outlast a replay is needed for ever. */
function lastUses({ buffers, setup, steps, steady, outputs }: Schedule): number[] {
  const last = buffers.map(({ external, constant }): number => (external || constant ? Infinity : -1));
  for (const [time, step] of [...setup, ...steps].entries())
    for (const { buffer } of [...step.inputs, ...step.outputs])
      last[buffer] = time >= setup.length && steady.has(buffer) ? Infinity : Math.max(last[buffer], time);
  for (const { buffer } of outputs) last[buffer] = Infinity;
  return last;
}

/** Gives each buffer the lowest offset that is free for as long as it is needed. */
export function placeBuffers(schedule: Schedule): { offsets: number[]; bytes: number } {
  const { buffers, setup, steps, inputs } = schedule;
  const [last, offsets] = [lastUses(schedule), new Array<number>(buffers.length).fill(0)];
  /** In the order of their offsets. */
  let held: number[] = [];
  let bytes = 0;
  function place(buffer: number): void {
    const room = roomFor(buffers[buffer].bytes);
    let [offset, before] = [0, 0];
    for (; before < held.length && offsets[held[before]] - offset < room; before++)
      offset = offsets[held[before]] + roomFor(buffers[held[before]].bytes);
    offsets[buffer] = offset;
    held.splice(before, 0, buffer);
    bytes = Math.max(bytes, offset + room);
  }
  for (const [buffer, { external, constant }] of buffers.entries()) if (external || constant) place(buffer);
  // The arguments are copied in after the setup has run.
  for (const [time, step] of [...setup, ...steps, undefined].entries()) {
    held = held.filter((buffer) => last[buffer] >= time);
    if (time === setup.length) for (const { buffer } of inputs) place(buffer);
    for (const { buffer } of step?.outputs ?? []) place(buffer);
  }
  return { offsets, bytes };
}
