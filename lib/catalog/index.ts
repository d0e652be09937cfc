export { Catalog, type Message, type MessageKey } from './po/catalog.ts';
export { readPO } from './po/read.ts';
export { writePO, type WritePOOptions } from './po/write.ts';
export { writeMO } from './po/write-mo.ts';
