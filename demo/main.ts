import { HTMLSanitizer, mount, Template, type Model, type TemplateNode } from 'treeloom';

const sanitizer = new HTMLSanitizer();
const sources = {
  template:
    '<ul>\n  <li tdi="comment">\n    <b tdi="author">Name</b>\n    <div tdi="body">Sample text</div>\n  </li>\n</ul>',
  comment: '<p>Figs are <em>ripe</em>!</p>\n<img src="x" alt="" onerror="alert(1)">',
};

const comments: Model = {
  render_comment(node) {
    node.repeat(
      (row, comment) => {
        row.author.content = comment.author;
        row.body.content = sanitizer.toMarkup(comment.html);
      },
      [{ author: '<guest>', html: sources.comment }],
    );
  },
};

let page = Template.from(sources.template);
let error = '';

function editor(name: keyof typeof sources): (node: TemplateNode) => void {
  return (node) => {
    node.setProperty('value', sources[name]);
    node.on('input', (event) => {
      sources[name] = (event.target as HTMLTextAreaElement).value;
      try {
        const next = Template.from(sources.template);
        next.render(comments);
        [page, error] = [next, ''];
      } catch (cause) {
        error = (cause as Error).message;
      }
    });
  };
}

mount(document.querySelector('main')!, {
  render_template: editor('template'),
  render_comment: editor('comment'),
  render_error: (node) => void (node.content = error),
  render_result: (node) => node.include(page, comments),
  render_html: (node) => void (node.content = page.render(comments)),
});
