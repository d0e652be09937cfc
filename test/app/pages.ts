import { define } from './support.ts';

/** A page whose heading tells its name, its params and its query. */
export const pageOf = (name, more = '') =>
  define(`<h1 tdi="title"/>${more}`, (props) => ({
    render_title(node) {
      node.content = [
        name,
        ...Object.entries({ ...props.params, ...props.query }).map((pair) => pair.join('=')),
      ].join(' ');
    },
  }));

export const routes = {
  '*': pageOf('missing'),
  '/': pageOf('home'),
  '/trees/:name': pageOf('tree'),
};
