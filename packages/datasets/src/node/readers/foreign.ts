const BIO_FORMATS = 'Convert it to OME-TIFF with Bio-Formats ("bfconvert FILE out.ome.tif") or Fiji';
const magick = 'Convert it with ImageMagick ("magick FILE out.tif")';

/** Formats that users have and that are not read: the name, its first bytes as Latin-1, its extensions, and what to do. */
const FOREIGN: readonly [string, RegExp | undefined, string, string][] = [
  ['Zeiss CZI', /^ZISRAWFILE/, 'czi', BIO_FORMATS],
  ['Nikon ND2', /^\xda\xce\xbe\n/, 'nd2', BIO_FORMATS],
  ['Leica LIF', /^p\0\0\0.{4}\*/s, 'lif|lof', BIO_FORMATS],
  [
    'DICOM',
    /^.{128}DICM/s,
    'dcm|dicom',
    'Convert it with DCMTK ("dcmj2pnm +on2 FILE out.png"), or save its pixel_array from pydicom as .npy',
  ],
  [
    'JPEG 2000',
    /^\0\0\0\fjP {2}|^\xffO\xffQ/,
    'jp2|j2k|jpx|jpf',
    'Convert it with OpenJPEG ("opj_decompress -i FILE -o out.tif")',
  ],
  ['Olympus', /^OLYMPUSRAWFORMAT/, 'oib|oif|oir|vsi', BIO_FORMATS],
  ['Zeiss ZVI', undefined, 'zvi', BIO_FORMATS],
  ['Gatan DigitalMicrograph', undefined, 'dm3|dm4', 'Convert it with IMOD ("dm2mrc FILE out.mrc")'],
  ['NIfTI', /^.{344}n[+i]1\0/s, 'nii(\\.gz)?', 'Save its get_fdata() from nibabel as .npy'],
  ['NRRD', /^NRRD000/, 'nrrd', BIO_FORMATS],
  [
    'MATLAB 5',
    /^MATLAB 5/,
    'mat',
    'Save it again with -v7.3, which is HDF5, or as .npy from scipy.io.loadmat',
  ],
  ['HEIF or AVIF', /^.{4}ftyp(hei[cx]|mif1|avi[fs])/s, 'heic|heif|avif', magick],
  ['JPEG XL', /^\0\0\0\fJXL /, 'jxl', magick],
  ['Netpbm', /^P[1-6]\s+[#\d]/, 'p[bgpn]m', magick],
  ['bzip2', /^BZh\d1AY/, 'bz2', 'Unpack it first'],
  ['tar', /^.{257}ustar/s, 'tar|tgz', 'Unpack it first, or make it a zip'],
];

/** Why a file of a known format is not read, and how to convert it. */
export function foreignFormat(start: Buffer, name: string): string | undefined {
  const text = start.toString('latin1', 0, 400);
  const found =
    FOREIGN.find(([, signature]) => signature?.test(text)) ??
    FOREIGN.find(([, , extensions]) => name && new RegExp(`\\.(${extensions})$`, 'i').test(name));
  return found && `it is a ${found[0]} file, which gsub does not read. ${found[3]}`;
}
