// Written by `treeloom types` and the Vite plugin, which will overwrite any edit.

declare module '*/app.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    compose: TemplateNode<{}, ElementFor<'a'>>;
    page: TemplateNode<{}, ElementFor<'main'>>;
    unsaved: TemplateNode<{}, ElementFor<'p'>>;
    language: TemplateNode<{
      option: TemplateNode<{}, ElementFor<'option'>>;
    }, ElementFor<'select'>>;
    option: TemplateNode<{}, ElementFor<'option'>>;
  }
  interface Methods {
    render_compose?(node: Nodes['compose']): unknown;
    render_page?(node: Nodes['page']): unknown;
    render_unsaved?(node: Nodes['unsaved']): unknown;
    render_language?(node: Nodes['language']): unknown;
    render_option?(node: Nodes['option']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/editor.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    field: TemplateNode<{
      label: TemplateNode<{}, ElementFor<'tdi'>>;
      input: TemplateNode<{}, ElementFor<'textarea'>>;
      problem: TemplateNode<{}, ElementFor<'p'>>;
    }, ElementFor<'tdi'>>;
    label: TemplateNode<{}, ElementFor<'tdi'>>;
    input: TemplateNode<{}, ElementFor<'textarea'>>;
    problem: TemplateNode<{}, ElementFor<'p'>>;
    preview: TemplateNode<{
      body: TemplateNode<{}, ElementFor<'div'>>;
    }, ElementFor<'section'>>;
    body: TemplateNode<{}, ElementFor<'div'>>;
  }
  interface Methods {
    render_field?(node: Nodes['field']): unknown;
    render_label?(node: Nodes['label']): unknown;
    render_input?(node: Nodes['input']): unknown;
    render_problem?(node: Nodes['problem']): unknown;
    render_preview?(node: Nodes['preview']): unknown;
    render_body?(node: Nodes['body']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/post.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    body: TemplateNode<{}, ElementFor<'div'>>;
    time: TemplateNode<{}, ElementFor<'time'>>;
    like: TemplateNode<{}, ElementFor<'button'>>;
  }
  interface Methods {
    render_body?(node: Nodes['body']): unknown;
    render_time?(node: Nodes['time']): unknown;
    render_like?(node: Nodes['like']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/compose.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    form: TemplateNode<{
      title: TemplateNode<{}, ElementFor<'input'>>;
      titleProblem: TemplateNode<{}, ElementFor<'p'>>;
      topic: TemplateNode<{
        option: TemplateNode<{}, ElementFor<'option'>>;
      }, ElementFor<'select'>>;
      topicProblem: TemplateNode<{}, ElementFor<'p'>>;
      editor: TemplateNode<{}, ElementFor<'div'>>;
    }, ElementFor<'form'>>;
    title: TemplateNode<{}, ElementFor<'input'>>;
    titleProblem: TemplateNode<{}, ElementFor<'p'>>;
    topic: TemplateNode<{
      option: TemplateNode<{}, ElementFor<'option'>>;
    }, ElementFor<'select'>>;
    option: TemplateNode<{}, ElementFor<'option'>>;
    topicProblem: TemplateNode<{}, ElementFor<'p'>>;
    editor: TemplateNode<{}, ElementFor<'div'>>;
  }
  interface Methods {
    render_form?(node: Nodes['form']): unknown;
    render_title?(node: Nodes['title']): unknown;
    render_titleProblem?(node: Nodes['titleProblem']): unknown;
    render_topic?(node: Nodes['topic']): unknown;
    render_option?(node: Nodes['option']): unknown;
    render_topicProblem?(node: Nodes['topicProblem']): unknown;
    render_editor?(node: Nodes['editor']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/thread.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    title: TemplateNode<{}, ElementFor<'h1'>>;
    topic: TemplateNode<{}, ElementFor<'span'>>;
    replies: TemplateNode<{}, ElementFor<'span'>>;
    post: TemplateNode<{}, ElementFor<'li'>>;
    form: TemplateNode<{
      editor: TemplateNode<{}, ElementFor<'div'>>;
    }, ElementFor<'form'>>;
    editor: TemplateNode<{}, ElementFor<'div'>>;
  }
  interface Methods {
    render_title?(node: Nodes['title']): unknown;
    render_topic?(node: Nodes['topic']): unknown;
    render_replies?(node: Nodes['replies']): unknown;
    render_post?(node: Nodes['post']): unknown;
    render_form?(node: Nodes['form']): unknown;
    render_editor?(node: Nodes['editor']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/threads.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    filter: TemplateNode<{
      search: TemplateNode<{}, ElementFor<'input'>>;
      sort: TemplateNode<{}, ElementFor<'select'>>;
    }, ElementFor<'form'>>;
    search: TemplateNode<{}, ElementFor<'input'>>;
    sort: TemplateNode<{}, ElementFor<'select'>>;
    count: TemplateNode<{}, ElementFor<'p'>>;
    thread: TemplateNode<{
      title: TemplateNode<{}, ElementFor<'a'>>;
      topic: TemplateNode<{}, ElementFor<'span'>>;
      replies: TemplateNode<{}, ElementFor<'span'>>;
      time: TemplateNode<{}, ElementFor<'span'>>;
    }, ElementFor<'li'>>;
    title: TemplateNode<{}, ElementFor<'a'>>;
    topic: TemplateNode<{}, ElementFor<'span'>>;
    replies: TemplateNode<{}, ElementFor<'span'>>;
    time: TemplateNode<{}, ElementFor<'span'>>;
  }
  interface Methods {
    render_filter?(node: Nodes['filter']): unknown;
    render_search?(node: Nodes['search']): unknown;
    render_sort?(node: Nodes['sort']): unknown;
    render_count?(node: Nodes['count']): unknown;
    render_thread?(node: Nodes['thread']): unknown;
    render_title?(node: Nodes['title']): unknown;
    render_topic?(node: Nodes['topic']): unknown;
    render_replies?(node: Nodes['replies']): unknown;
    render_time?(node: Nodes['time']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*?template' {
  import type { Template, TreeFilter } from 'treeloom';
  export type { Model } from 'treeloom';
  export function withFilters(...filters: TreeFilter[]): Template;
  const template: Template;
  export default template;
}

declare module '*.po' {
  import type { Translations } from 'treeloom/i18n';
  const translations: Translations;
  export default translations;
}
