import { attributesOf } from '#platform';
import { toFragment } from '#sanitizer-host';
import { TreeloomError } from '../dom/errors.ts';
import { isForeign } from '../dom/html-syntax.ts';
import type { Markup } from '../dom/markup.ts';
import { tagNamed } from '../dom/parse.ts';
import { checkTree } from '../dom/tree-limits.ts';
import { contentOf, DOCUMENT, FRAGMENT, isElement, isNode, type TreeFilter } from '../dom/tree.ts';
import { trustedPolicy } from '../dom/trusted-types.ts';
import { CleanMarkup } from './clean-markup.ts';
import { clean, createCleaner, parseDirty, read, targetOf, writeContent, type Cleaner } from './clean.ts';
import { SAFE_ATTRS, SAFE_CSS, SAFE_SCHEMES, SAFE_TAGS, URI_ATTRS } from './defaults.ts';
import { cleanTree, freeMembers } from './elements.ts';
import { reportIgnoredTags } from './ignored-tags.ts';
import { ignore, type Pass } from './policy.ts';
import { plainText } from './text.ts';
import type { DirtyHTML, Inspection, Removal, SanitizeContext, SanitizerOptions } from './types.ts';

/**
 * Cleans untrusted HTML by one policy, with the same result in browsers and on servers.
 *
 * @example
 * const sanitizer = new HTMLSanitizer({ links: { rel: 'nofollow' } });
 * sanitizer.sanitize('<a href="/shop" onclick="steal()">Shop</a>'); // '<a href="/shop" rel="nofollow">Shop</a>'
 * node.content = sanitizer.toMarkup(comment.html); // in a template
 */
export class HTMLSanitizer implements TreeFilter {
  static readonly SAFE_TAGS: readonly string[] = SAFE_TAGS;
  static readonly SAFE_ATTRS: readonly string[] = SAFE_ATTRS;
  static readonly SAFE_SCHEMES: readonly string[] = SAFE_SCHEMES;
  static readonly URI_ATTRS: readonly string[] = URI_ATTRS;
  static readonly SAFE_CSS: readonly string[] = SAFE_CSS;

  readonly #cleaner: Cleaner;

  /** Throws for a policy that cannot be safe. */
  constructor(options: SanitizerOptions = {}) {
    this.#cleaner = createCleaner(options);
  }

  /** The clean HTML, as a string. */
  sanitize(html: DirtyHTML, options?: SanitizeContext): string {
    return writeContent(this.#cleaner.policy, this.#clean(html, options));
  }

  /** The clean HTML, which a template writes as an element's content, and adapts to the elements around it. */
  toMarkup(html: DirtyHTML, options?: SanitizeContext): Markup {
    return new CleanMarkup(this.sanitize(html, options), this.#cleaner, targetOf(options?.context).context);
  }

  /** The clean HTML as a `TrustedHTML`, or as a string without Trusted Types. Typed to fit `innerHTML`. */
  toTrustedHTML(html: DirtyHTML, options?: SanitizeContext): string {
    return trustedPolicy().createHTML(this.sanitize(html, options));
  }

  /** The clean nodes. Nothing in them loads until they are put into a page. */
  toFragment(html: DirtyHTML, options?: SanitizeContext): DocumentFragment {
    return toFragment(this.#clean(html, options));
  }

  /** Plain text, with line breaks between blocks. It is not HTML: escape it like any other text. */
  toText(html: DirtyHTML, options?: SanitizeContext): string {
    const pass = { policy: this.#cleaner.policy, report: ignore };
    const { context } = targetOf(options?.context);
    return plainText(pass.policy, parseDirty(pass, read(pass, html, context), context));
  }

  /** The clean HTML, with all that was removed and why. */
  inspect(html: DirtyHTML, options?: SanitizeContext): Inspection {
    const { policy } = this.#cleaner;
    const target = targetOf(options?.context);
    const removed: Removal[] = [];
    const report: Pass['report'] = (kind, name, reason) => void removed.push({ kind, name, reason });
    const source = read({ policy, report }, html, target.context);
    const root = clean(this.#cleaner, source, target, report);
    reportIgnoredTags({ policy, report }, source, target.context);
    return { html: writeContent(policy, root), clean: !removed.length, removed };
  }

  /** Cleans the children of an element, fragment or document in place, and keeps the nodes that stay. */
  run<T extends Node>(node: T): T {
    if (!isNode(node) || !(isElement(node) || node.nodeType === FRAGMENT || node.nodeType === DOCUMENT)) {
      const message = 'Expected an element, fragment or document. For a string, use sanitize().';
      throw new TreeloomError('invalid-node', message);
    }
    const { policy, judge } = this.#cleaner;
    const tag = isElement(node) ? node.localName : '';
    if (isElement(node) && tag !== 'html' && tag !== 'head') targetOf(node);
    if (policy.confinement && isElement(node) && isForeign(node)) {
      throw new TreeloomError(
        'unsafe-context',
        `This policy cannot confine the content of <${tag}>. Pass its parent instead.`,
      );
    }
    const root = contentOf(node);
    const elements = checkTree(root, policy.limits);
    // A whole document keeps its frame.
    const tags = new Set([...policy.tags, 'html', 'head', 'body']);
    const pass: Pass = { policy: { ...policy, tags }, report: ignore };
    try {
      freeMembers(pass, elements);
      elements.forEach(disarm);
      pass.scope = policy.confinement?.begin(pass, root, tagNamed(tag || 'div'), '');
      cleanTree(pass, root, tag);
      pass.scope?.finish(true);
      judge(root, pass);
    } catch (error) {
      // A tree that is half clean must not pass for a clean one.
      while (root.firstChild) root.removeChild(root.firstChild);
      throw error;
    }
    return node;
  }

  #clean(html: DirtyHTML, options?: SanitizeContext): Node {
    const target = targetOf(options?.context);
    const source = read({ policy: this.#cleaner.policy, report: ignore }, html, target.context);
    return clean(this.#cleaner, source, target);
  }
}

/** Undoes what only a tree that was made elsewhere can have. */
function disarm(element: Element): void {
  // An image that has begun to load fires its events even after it is removed.
  for (const [name] of attributesOf(element)) if (/^on/i.test(name)) element.removeAttribute(name);
  // A custom element's shadow tree is the app's own. Any other came with the markup.
  if (element.shadowRoot && !element.localName.includes('-')) {
    element.shadowRoot.querySelectorAll('*').forEach(disarm);
    element.shadowRoot.replaceChildren(element.ownerDocument.createElement('slot'));
  }
}
