import { Template } from 'treeloom';
import { App, template } from './app.ts';
import { Board } from './board.ts';

/** The server's side: index.html, with the app rendered into it. This is where a database would come in. */
export function render(indexHtml: string, url: URL): { status: number; html: string } {
  const board = new Board({ read: () => null, write: () => false });
  const app = new App(board, url, () => {});
  const html = Template.from(indexHtml).render({
    render_title: (node) => void (node.content = app.title),
    render_app: (node) => node.include(template, app),
  });
  return { status: app.found ? 200 : 404, html };
}
