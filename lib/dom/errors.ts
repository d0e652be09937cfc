/** A place in a source. Lines and columns count from 1. */
export interface Position {
  file?: string;
  line?: number;
  column?: number;
}

/** The base of every error that treeloom throws. Programs may rely on `code`; messages can change. */
export class TreeloomError extends Error {
  override name = 'TreeloomError';
  declare readonly code: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: string, message: string, { file, line, column }: Position = {}, options?: ErrorOptions) {
    const place = [file, line, column].filter(Boolean).join(':');
    super(place ? `${place}: ${message}` : message, options);
    Object.assign(this, { code, file, line, column });
  }
}

/** A mistake in a template, or in the way that a model uses it. */
export class TemplateError extends TreeloomError {
  override name = 'TemplateError';
}

/** An XPath expression or CSS selector that cannot be read or evaluated. */
export class PathError extends TreeloomError {
  override name = 'PathError';
}

/** Input past a limit of size or nesting. */
export class LimitError extends TreeloomError {
  override name = 'LimitError';
}

/** A message catalog that is damaged or inconsistent. */
export class CatalogError extends TreeloomError {
  override name = 'CatalogError';
}
