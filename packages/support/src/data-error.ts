/** An error whose message already names the file. */
export class DataError extends Error {
  constructor(
    readonly file: string,
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`${file}: ${reason}${/[.?]$/.test(reason) ? '' : '.'}`, options);
  }
}
