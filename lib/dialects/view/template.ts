import type { Source } from '../../dom/decode.ts';
import { parse } from '../../dom/parse.ts';
import { charsetFor } from '../../stream/charset.ts';
import { checkOutput, Stream, treeOrigin } from '../../stream/stream.ts';
import { decodeTemplate } from '../decode.ts';
import { checkDelimiters } from '../delimiters.ts';
import { VIEW_STRINGS } from '../output/strings.ts';
import { attempt, sourceOf } from '../source.ts';
import {
  DialectTemplate,
  type DialectOptions,
  type DialectRenderOptions,
  type Rendered,
} from '../template.ts';
import { parseView, VIEW_DELIMITERS } from './parse.ts';

const PROLOG = /^(\s*<(\?xml|!doctype)\s[^>]*>)+\s*/i;

/** A template in the syntax of web2py's views: statements in `{{ }}`, and `{{=value}}`, which is escaped. */
export class ViewTemplate extends DialectTemplate {
  constructor(source: Source, options: DialectOptions = {}) {
    const delimiters = checkDelimiters(options.delimiters, VIEW_DELIMITERS);
    super('view', VIEW_STRINGS, options, (name) =>
      parseView(sourceOf(decodeTemplate(source, name), name), delimiters, options.lexers),
    );
  }

  render<Options extends DialectRenderOptions = object>(data?: object, options?: Options): Rendered<Options> {
    const { encoding, fragment, method, doctype, stripWhitespace } = checkOutput(options, 'html');
    const whole = this.toText(this.scopeFor(data));
    const html = fragment ? whole.replace(PROLOG, '') : whole;
    // Without these options, the text goes out as the view has it.
    if (method || doctype || stripWhitespace)
      return this.#streamOf(() => html).render(options) as Rendered<Options>;
    return (encoding == null ? html : charsetFor(encoding, 'html').encode(html)) as Rendered<Options>;
  }

  generate(data?: object): Stream {
    return this.#streamOf(() => this.toText(this.scopeFor(data)));
  }

  #streamOf(html: () => string): Stream {
    return new Stream(treeOrigin(() => attempt(this.start, () => parse(html()))));
  }
}
