// Only in a browser can a form's controls hide its members, and looking for that slows every walk.

export const isNativeForm: (node: Node) => boolean = () => false;

export const unshadowed = <T extends Node>(node: T): T => node;
