import { InputError } from '../design/errors';
import { withoutFolder } from './text/fileNames';

/** Reads a file named relative to the one being read; undefined where there is none. */
export type ReadSibling = (path: string) => Promise<Uint8Array | undefined>;

/** A design or a model names a file that is not there. */
export class MissingFileError extends InputError {
  readonly path: string;

  constructor(where: string, path: string) {
    super(`${where}: the file ${JSON.stringify(path)} was not found`);
    this.path = path;
  }
}

/** A path from another machine is also tried as a bare name, and gzipped. `where` says what names the file. */
export async function requireSibling(readSibling: ReadSibling, path: string, where: string): Promise<Uint8Array> {
  for (const candidate of new Set([path, path.replaceAll('\\', '/'), withoutFolder(path), `${path}.gz`])) {
    const bytes = await readSibling(candidate);
    if (bytes) return bytes;
  }
  throw new MissingFileError(where, path);
}
