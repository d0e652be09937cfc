import type { TemplateNode } from 'treeloom';

const LEAST_SHARE = 0.1;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.05,
  ArrowUp: -0.05,
  ArrowRight: 0.05,
  ArrowDown: 0.05,
};

/** Panes in a row or a column, with dividers that follow the pointer and the arrow keys. */
export class Split {
  readonly #weights: number[];

  constructor(weights: number[]) {
    this.#weights = weights;
  }

  pane(node: TemplateNode, index: number): void {
    node.setAttribute('style', `flex-grow: ${this.#weights[index]}`);
  }

  /** The divider after the pane of this index. */
  divider(node: TemplateNode, index: number): void {
    const weights = this.#weights;
    const pair = weights[index] + weights[index + 1];
    const share = weights[index] / pair;
    const resize = (wanted: number): void => {
      weights[index] = pair * Math.min(Math.max(wanted, LEAST_SHARE), 1 - LEAST_SHARE);
      weights[index + 1] = pair - weights[index];
    };

    node.setAttribute('aria-valuenow', Math.round(share * 100));
    node.on('keydown', (event) => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      resize(share + KEY_STEPS[event.key]);
    });
    node.on('pointerdown', (event) => (event.target as Element).setPointerCapture(event.pointerId));
    node.on('pointermove', (event) => {
      const divider = event.target as Element;
      if (!divider.hasPointerCapture(event.pointerId)) return;
      const { left, top } = divider.previousElementSibling!.getBoundingClientRect();
      const { right, bottom } = divider.nextElementSibling!.getBoundingClientRect();
      resize(
        divider.ariaOrientation === 'vertical'
          ? (event.x - left) / (right - left)
          : (event.y - top) / (bottom - top),
      );
    });
  }
}
