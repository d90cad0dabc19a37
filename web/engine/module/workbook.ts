// The sheets of an .xlsx file, as the CSV that the readers take.
// See on-demand.ts before importing anything.
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';

export interface Sheet {
  name: string;
  csv: string;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/T00:00:00.000Z$/, '');
  const text = String(cell ?? '').replace(/\s+/g, ' ');
  return /[",;|]|^[#%]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A table may start anywhere on its sheet. Its lines keep the numbers of the rows. */
function csvOf(rows: unknown[][]): string {
  const cells = rows.map((row) => row.map(textOf));
  const left = cells.reduce((least, row) => {
    const first = row.findIndex((cell) => cell !== '');
    return first < 0 ? least : Math.min(least, first);
  }, Infinity);
  // One column holds text that was pasted there, with separators of its own.
  if (cells.every((row) => row.slice(left + 1).join('') === '')) {
    return rows.map((row) => `${row[left] ?? ''}\n`).join('');
  }
  return cells.map((row) => `${row.slice(left).join('\t')}\n`).join('');
}

/** Those that are not empty, from the unpacked files of a workbook. */
export async function sheetsOf(files: Record<string, Uint8Array>): Promise<Sheet[]> {
  // The library unpacks large files in workers of its own, which a strict page does not allow.
  const stored = zipSync(files, { level: 0 });
  const sheets = await readWorkbook(stored.buffer as ArrayBuffer);
  return sheets
    .map(({ sheet, data }) => ({ name: sheet, csv: csvOf(data) }))
    .filter(({ csv }) => csv.trim() !== '');
}
