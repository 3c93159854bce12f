// The entry of the file beside the page. It runs in a worker, ahead of the worker's own code.
import './with-iterator';
import { getDocument } from 'unpdf/pdfjs';

Object.assign(globalThis, { pdfLibrary: { getDocument } });
