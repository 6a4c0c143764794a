import { DataError, MOST_PIXELS, named } from '../../../source.js';

/** A decoder's complaint, with the file's name. */
export function undecodable(file: string, cause: unknown): DataError {
  const { reason } = named(file, cause);
  if (/pixel limit|maximum resolution/.test(reason))
    return new DataError(file, `it claims more than the limit of ${MOST_PIXELS} pixels`, { cause });
  return new DataError(file, `it cannot be decoded (${reason.replace(/[:.\s]+$/, '')})`, { cause });
}
