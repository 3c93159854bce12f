// Part of `npm run setup`: writes the code in `generated/` that the source imports.
import '../brands/write-table';
import { readCatalogues } from './catalogue';
import { messageModules } from './messages';
import { viewModules } from './views';
import { writeFolder } from './write-folder';

writeFolder('generated/messages', messageModules(readCatalogues()));
writeFolder('generated/views', viewModules());
