/** A file that could not be read or parsed. It is left alone. */
export interface FailedFile {
  file: string;
  line?: number;
  message: string;
}

export function describeFailure({ file, line, message }: FailedFile): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}
