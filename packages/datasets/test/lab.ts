// Small fields of discs, and their masks, as a lab's programs would save them.
import { loadFields } from '@gsub/datasets/node/internal';
import { tiffOf } from './tiffs.js';

export const SIDE = 64;
/** Row, column and radius. */
export const DISCS = [
  [14, 14, 6],
  [16, 46, 7],
  [46, 18, 8],
  [48, 48, 5],
];

/** How far inside a disc the pixel is, and which disc is nearest. */
export function nearest(i, side = SIDE, discs = DISCS) {
  const zoom = side / SIDE;
  const depths = discs.map(
    ([row, column, radius]) =>
      radius -
      Math.hypot((Math.floor(i / side) + 0.5) / zoom - 0.5 - row, ((i % side) + 0.5) / zoom - 0.5 - column),
  );
  const depth = Math.max(...depths);
  return { disc: depths.indexOf(depth), depth };
}

/** `value` gets the pixel's disc, or −1, and its depth in that. */
export const planeOf = (value, side = SIDE, discs = DISCS) =>
  Uint16Array.from({ length: side * side }, (_, i) => {
    const { disc, depth } = nearest(i, side, discs);
    return value(depth >= 0 ? disc : -1, depth, i);
  });

export const tiff = (...planes) =>
  tiffOf(
    planes.map((values) => ({ values, width: Math.sqrt(values.length), height: Math.sqrt(values.length) })),
  );
export const fieldPlane = (level = 1000, side = SIDE, discs = DISCS) =>
  planeOf((disc, _, i) => (disc < 0 ? 100 : level) + ((i * 7919) % 13), side, discs);
export const FIELD = tiff(fieldPlane());
export const maskOf = (numbers = [1, 2, 3, 4], side = SIDE) =>
  tiff(planeOf((disc) => numbers[disc] ?? 0, side));

export const load = (data, { table, ...options } = {}) =>
  loadFields(data, options, { keepsColumns: true, tablePath: table });

export const centresOf = ({ images: { columns } }) =>
  columns.field_row.map((row, i) => [Math.round(row), Math.round(columns.field_column[i])]).sort();
export const CENTRES = DISCS.map(([row, column]) => [row, column]);

/** An ImageJ polygon, from x, y pairs of whole numbers. */
export function roiOf(points) {
  const bytes = Buffer.alloc(64 + 4 * points.length);
  bytes.write('Iout');
  bytes.writeInt16BE(228, 4);
  bytes.writeInt16BE(points.length, 16);
  for (const [i, point] of points.entries())
    for (const axis of [0, 1]) bytes.writeInt16BE(point[axis], 64 + 2 * (axis * points.length + i));
  return bytes;
}

/** What numpy.save writes for `{ 'masks': array, 'call': NAME() }`, with the array's pickle in protocol 3. */
export function segNpyOf(plane, call = '') {
  const text = (words) => `X${String.fromCharCode(words.length, 0, 0, 0)}${words}`;
  const typeOf = (code, order) =>
    `cnumpy\ndtype\n${text(code)}\x89\x88\x87R(K\x03${text(order)}NNNJ\xff\xff\xff\xffJ\xff\xff\xff\xffK\x00tb`;
  const arrayOf = (shape, type, data) =>
    `cnumpy.core.multiarray\n_reconstruct\ncnumpy\nndarray\nK\x00\x85C\x01b\x87R(K\x01${shape}${type}\x89${data}tb`;
  const side = `K${String.fromCharCode(Math.sqrt(plane.length))}`;
  const data = Buffer.concat([
    Buffer.from(Uint32Array.of(plane.byteLength).buffer),
    Buffer.from(plane.buffer),
  ]);
  const masks = arrayOf(`${side}${side}\x86`, typeOf('u2', '<'), `B${data.toString('latin1')}`);
  const called = call && `${text('call')}cos\nsystem\n${text(call)}\x85R`;
  const header = "{'descr': '|O', 'fortran_order': False, 'shape': (), }".padEnd(117);
  const body = arrayOf(')', typeOf('O8', '|'), `]}(${text('masks')}${masks}${called}ua`);
  return Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n\x80\x03${body}.`, 'latin1');
}
