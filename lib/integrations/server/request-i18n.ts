import { AsyncLocalStorage } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { TreeloomError } from '../../dom/errors.ts';
import { I18n, type Choices, type I18nOptions } from '../../i18n/i18n.ts';
import { localeTag } from '../../i18n/locale.ts';
import { cldrUnits } from '../units.ts';
import { keepContext } from './keep-context.ts';

/** What the default selector needs: the headers of Node's request or of fetch's, which Hono wraps. */
interface AnyRequest {
  headers?: Headers | Record<string, string | string[] | undefined>;
  raw?: AnyRequest;
  req?: AnyRequest;
}

interface Store<Request> {
  choices: Choices<Request>;
  forced?: string;
}

/** An `I18n` whose locale and time zone belong to the request that is being served. */
export class RequestI18n<Request extends object = IncomingMessage> extends I18n<Request> {
  readonly #storage = new AsyncLocalStorage<Store<Request>>();
  /** For code outside any request, such as a start-up script. No request sees it. */
  readonly #outside: Choices<Request> = {};
  readonly #negotiates: boolean;

  /** The selectors get the request. The default one for the locale negotiates from `Accept-Language`. */
  constructor(options: I18nOptions<Request> = {}) {
    super({ unitData: cldrUnits, ...options, localeSelector: options.localeSelector ?? acceptedLanguages });
    this.#negotiates = !options.localeSelector;
  }

  /**
   * Calls a function as a part of serving a request, and gives its result. All that it starts is a part too,
   * and so are the chunks of a response, a stream or a generator that it gives.
   */
  run<Result>(request: Request, serve: (request: Request) => Result): Result {
    if (typeof serve !== 'function') throw wrongCall('Give the request first: i18n.run(request, () => …).');
    return this.#enter({ choices: { user: { request } } }, () => serve(request), request);
  }

  /** For Express, Connect and Node's `http`. It gives each request a `locale`, which can be read and assigned. */
  middleware(): <Result>(request: IncomingMessage, response: ServerResponse, next: () => Result) => Result {
    // Used as the middleware itself, this method would leave each request unanswered.
    if (typeof arguments[2] === 'function') throw wrongCall('Call this method: app.use(i18n.middleware()).');
    return (request, response, next) => {
      if (typeof next !== 'function')
        throw wrongCall('The middleware takes a request, a response and a function to call next.');
      const store = { choices: { user: { request: request as Request } } };
      const within = <Result>(call: () => Result): Result => this.#storage.run(store, call);
      // Read on demand, so that a selector sees the user that a later middleware finds.
      Object.defineProperty(request, 'locale', {
        get: () => within(() => this.locale),
        set: (locale: string) => {
          within(() => this.setLocale(locale));
        },
        configurable: true,
        enumerable: true,
      });
      // These events come from the socket, which belongs to no one request.
      for (const emitter of [request, response] as Partial<EventEmitter>[]) {
        const emit = emitter?.emit;
        if (emit) emitter.emit = (...values) => within(() => emit.apply(emitter, values));
      }
      if (this.#negotiates && response?.appendHeader && !response.headersSent)
        response.appendHeader('Vary', 'Accept-Language');
      return within(next);
    };
  }

  protected override get choices(): Choices<Request> {
    return this.#storage.getStore()?.choices ?? this.#outside;
  }

  protected override get forcedLocale(): string | undefined {
    return this.#storage.getStore()?.forced;
  }

  protected override force<Result>(forced: string, call: () => Result): Result {
    return this.#enter({ choices: this.choices, forced }, call);
  }

  /** A handler may pass on what a visitor has typed, which is no reason to fail the request. */
  protected override readLocale(name: string): string | undefined {
    return this.#storage.getStore()?.choices.user ? localeTag(name) : super.readLocale(name);
  }

  #enter<Result>(store: Store<Request>, call: () => Result, request?: Request): Result {
    return keepContext(this.#storage.run(store, call), (later) => this.#storage.run(store, later), request);
  }
}

const wrongCall = (message: string): TreeloomError => new TreeloomError('invalid-option', message);

function acceptedLanguages(request: AnyRequest): string[] {
  const headers = request?.headers ?? (request?.req ?? request)?.raw?.headers;
  const header =
    typeof headers?.get === 'function'
      ? headers.get('accept-language')
      : (headers as Record<string, string> | undefined)?.['accept-language'];
  return [header ?? ''].flat();
}
