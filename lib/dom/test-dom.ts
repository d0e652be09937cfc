// Vitest and Jest put jsdom or happy-dom into Node's globals. Their methods turn a node of another DOM into text.
import { DOCUMENT } from './tree.ts';

let owner: [page: Document, inert: Document] | undefined;

/** An inert document of the DOM in the globals, if there is one. linkedom's has no `implementation`. */
export function globalDocument(): Document | undefined {
  const page: Document | undefined = globalThis.document;
  if (page?.nodeType !== DOCUMENT || !page.implementation) return undefined;
  if (owner?.[0] !== page) owner = [page, page.implementation.createHTMLDocument()];
  return owner[1];
}

const NO_LOADING = {
  disableCSSFileLoading: true,
  disableJavaScriptFileLoading: true,
  enableJavaScriptEvaluation: false,
  handleDisabledFileLoadingAsSuccess: true,
};

/** happy-dom has no inert documents: it loads the style sheets, scripts and frames of each, unless it is set not to. */
export function withoutLoading(run: () => void): void {
  const { settings = {} } =
    (globalThis as { happyDOM?: { settings: { navigation?: object } } }).happyDOM ?? {};
  const before = { ...settings };
  const navigation = { ...settings.navigation, disableChildFrameNavigation: true };
  Object.assign(settings, NO_LOADING, { navigation });
  try {
    run();
  } finally {
    Object.assign(settings, before);
  }
}
