import { strToU8, zipSync } from 'fflate';

const TYPE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** An .xlsx file. `sheets` has each one's rows by its name, and `after` is XML that follows the cells. */
export function workbookOf(sheets, after = '') {
  const cellOf = (value, row, column) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === '') return '';
    return typeof value === 'number'
      ? `<c ${place}><v>${value}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const sheetOf = (rows) =>
    `<worksheet><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cellOf(value, row, column)).join('')}</row>`).join('')}</sheetData>${after}</worksheet>`;
  const all = Object.entries(sheets);
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${TYPE}"><sheets>${all.map(([name], i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${all.map((_, i) => `<Relationship Id="rId${i}" Type="${TYPE}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(all.map(([, rows], i) => [`xl/worksheets/sheet${i}.xml`, sheetOf(rows)])),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}
