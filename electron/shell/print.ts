import { BrowserWindow } from 'electron';
import type { PrintPdf } from '../backend/app/report-printing';
import { PAGE } from './window';

/** In a hidden window, on the paper and with the margins that the page's own style names. */
export const printPdf: PrintPdf = async (address) => {
  const window = new BrowserWindow({ show: false, webPreferences: { spellcheck: false } });
  try {
    await window.loadURL(PAGE + address);
    return await window.webContents.printToPDF({
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    });
  } finally {
    window.destroy();
  }
};
