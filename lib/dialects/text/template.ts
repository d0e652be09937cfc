import { decodePlainText, type Source } from '../../dom/decode.ts';
import { Stream } from '../../stream/stream.ts';
import { checkDelimiters } from '../delimiters.ts';
import { runNodes } from '../engine/compile.ts';
import { runUnit } from '../engine/definitions.ts';
import { UNIT } from '../engine/types.ts';
import { CHARACTERS } from '../output/events.ts';
import { itemsIn } from '../output/lazy.ts';
import { TEXT_STRINGS } from '../output/strings.ts';
import { sourceOf } from '../source.ts';
import {
  DialectTemplate,
  type DialectOptions,
  type DialectRenderOptions,
  type Rendered,
} from '../template.ts';
import { parseText, TEXT_DELIMITERS } from './parse.ts';

/** A template for plain text, in Genshi's syntax: `$name`, `${…}` and `{% directives %}`. It escapes nothing. */
export class TextTemplate extends DialectTemplate {
  constructor(source: Source, options: DialectOptions = {}) {
    const delimiters = checkDelimiters(options.delimiters, TEXT_DELIMITERS);
    // A `<meta charset>` in plain text declares nothing.
    super('text', TEXT_STRINGS, options, (name) =>
      parseText(sourceOf(decodePlainText(source, name), name), delimiters),
    );
  }

  render<Options extends DialectRenderOptions = object>(data?: object, options?: Options): Rendered<Options> {
    const text = this.toText(this.scopeFor(data));
    return (
      options ? new Stream([{ kind: 'text', text }], { method: 'text' }).render(options) : text
    ) as Rendered<Options>;
  }

  generate(data?: object): Stream {
    return new Stream(
      () => itemsIn(() => runUnit(this[UNIT], CHARACTERS, this.scopeFor(data), runNodes), this.start),
      { method: 'text' },
    );
  }
}
