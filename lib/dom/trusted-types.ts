/** A Trusted Types policy. Its results are typed as the strings that the DOM's declarations ask for. */
export interface Policy {
  createHTML(html: string): string;
  createScript(script: string): string;
  createScriptURL(url: string): string;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
  getAttributeType(tag: string, attribute: string, namespace: string | null): string | null;
}

const factory = (): PolicyFactory | undefined =>
  (globalThis as { trustedTypes?: PolicyFactory }).trustedTypes;

let policy: Policy | undefined;

/** The one policy, `treeloom`. It trusts all that it is given, and so must never leave this package. */
export function trustedPolicy(): Policy {
  if (!policy) {
    policy = { createHTML: String, createScript: String, createScriptURL: String };
    try {
      policy = factory()?.createPolicy('treeloom', policy) ?? policy;
    } catch {
      // The page forbids the name. Where it also enforces Trusted Types, the browser's report names the cause.
    }
  }
  return policy;
}

/** The value in the type that this attribute demands. */
export function trustedAttribute(element: Element, name: string, value: string): string {
  const type = factory()?.getAttributeType(element.localName, name, element.namespaceURI);
  return type ? trustedPolicy()[type.replace('Trusted', 'create') as keyof Policy](value) : value;
}
