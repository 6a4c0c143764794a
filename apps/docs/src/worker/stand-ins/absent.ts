// What a page lacks: a disk, and the libraries for .npz and HDF5 files. A file that needs one is skipped, with this reason.
function refuse(): never {
  throw new Error('a browser cannot read this kind of file, and the command can');
}

export const existsSync = (): boolean => false;

export {
  refuse as closeSync,
  refuse as createReadStream,
  refuse as open,
  refuse as openSync,
  refuse as read,
  refuse as readdirSync,
  refuse as readFile,
  refuse as readFileSync,
  refuse as readSync,
  refuse as realpathSync,
  refuse as stat,
  refuse as statSync,
};

export default { openPromise: refuse, fromBufferPromise: refuse };
