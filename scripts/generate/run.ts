// Part of `npm run setup`: writes the code in `generated/` that the source imports.
import '../brands/write-table';
import { readCatalogues } from './catalogue';
import { messageModules, namesModule } from './messages';
import { viewModules } from './views';
import { wordModules } from './word-tables';
import { writeFolder } from './write-folder';

const catalogues = readCatalogues();
writeFolder('generated/messages', messageModules(catalogues));
writeFolder('generated/languages', { 'names.ts': namesModule(catalogues) });
writeFolder('generated/views', viewModules());
writeFolder('generated/words', await wordModules());
