/** pdf.js is larger than the whole page, so it lies beside it until a PDF is chosen. */
export const PDF_READER = 'pdf-reader.js';

/** The name of the page's `<meta>` that holds the hash of its own release's copy. */
export const PDF_READER_HASH = 'pdf-reader-hash';

/** The file only sets this global to the library's source, for the page to start a worker with. */
export const PDF_READER_SOURCE = 'pdfReaderSource';
