import type { TemplateNode } from 'treeloom';
import { transition } from 'treeloom/app';

const animate = (element: Element, opacity: number[]): Animation | false =>
  !matchMedia('(prefers-reduced-motion: reduce)').matches && element.animate({ opacity }, 160);

export function fade(node: TemplateNode<object>): void {
  transition(node, { enter: (box) => animate(box, [0, 1]), leave: (box) => animate(box, [1, 0]) });
}
