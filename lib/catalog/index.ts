export { Catalog, type Message, type MessageKey } from './po/catalog.ts';
export { readPO } from './po/read.ts';
export { writePO, type WritePOOptions } from './po/write.ts';
export { writeMO } from './po/write-mo.ts';
export {
  extract,
  type ExtractOptions,
  type Extractor,
  type ExtractorContext,
  type ExtractProgress,
  type ExtractResult,
  type Found,
  type FoundCall,
  type Mapping,
  type MappingRule,
} from './extract/index.ts';
export { init, type InitOptions, type InitResult } from './init.ts';
export { update, type UpdateOptions, type UpdateResult } from './update.ts';
export { compile, type CompileOptions, type CompileResult } from './compile.ts';
