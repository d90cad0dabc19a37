// The code that only packed files need. It must import nothing of ours: Safari's engine runs a
// worker's first module a second time when a later one imports from it.
import { InputError, message } from '../model/errors.ts';

function notDownloaded(): never {
  throw new InputError(
    message('could not download the reader of packed files: check the connection'),
  );
}

export const loadUnpack = () => import('./unpack.ts').catch(notDownloaded);
export const loadWorkbook = () => import('./workbook.ts').catch(notDownloaded);
