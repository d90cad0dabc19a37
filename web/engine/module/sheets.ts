// The graphs of a workbook: those of its sheets that read as one.
import { InputError, message } from '../model/errors.ts';
import { requireFileSize } from '../model/formats.ts';
import type { ReadOptions, ReadResult } from '../model/reading.ts';
import { loadUnpack, loadWorkbook } from './on-demand.ts';
import type { Sheet } from './workbook.ts';

async function loadSheets(file: Uint8Array): Promise<Sheet[]> {
  const damaged = new InputError(message('the workbook or archive is cut short or damaged'));
  const files = (await loadUnpack()).unzip(file, /^xl\/.*\.(xml|rels)$/, requireFileSize);
  if (!files) throw damaged;
  if (!files['xl/workbook.xml']) {
    throw new InputError(
      message('this is not a text file; save a spreadsheet as .xlsx or CSV, and unpack an archive'),
    );
  }
  const { sheetsOf } = await loadWorkbook();
  const sheets = await sheetsOf(files).catch(() => {
    throw damaged;
  });
  if (sheets.length === 0) throw new InputError(message('the file is empty'));
  return sheets;
}

export async function readSheets(
  file: Uint8Array,
  { first = 0, count = 1, ...options }: ReadOptions,
  read: (text: string, options: ReadOptions) => Promise<ReadResult>,
): Promise<ReadResult> {
  const sheets = await loadSheets(file);
  const results: ReadResult[] = [];
  const refused: { name: string; error: InputError }[] = [];
  for (const { name, csv } of sheets) {
    try {
      const result = await read(csv, options);
      if (sheets.length > 1)
        result.instances[0].notices?.unshift(message('read from the sheet “{0}”', name));
      results.push(result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push({ name, error });
    }
  }
  if (results.length === 0) {
    // A sheet of notes says less than one that only lacks a threshold or a choice.
    throw (refused.find(({ error }) => error.detail.remedies) ?? refused[0]).error;
  }
  if (!results[first]) {
    throw new InputError(
      message('there is no graph {0}: the file holds {1}', first + 1, results.length),
    );
  }
  const instances = results.slice(first, first + count).map((result) => result.instances[0]);
  for (const { notices } of instances) {
    notices?.push(
      ...refused.map(({ name }) =>
        message('the sheet “{0}” was skipped: it does not read as a graph', name),
      ),
    );
  }
  return { ...results[first], graph_count: results.length, instances };
}
