// Written by `treeloom types` and the Vite plugin, which will overwrite any edit.

declare module '*/app.html?template' {
  import type { TemplateNode, TreeFilter, TypedModel, TypedTemplate } from 'treeloom';
  export interface Nodes {
    compose: TemplateNode<{}>;
    page: TemplateNode<{}>;
    unsaved: TemplateNode<{}>;
    language: TemplateNode<{
      option: TemplateNode<{}>;
    }>;
    option: TemplateNode<{}>;
  }
  interface Methods {
    render_compose?(node: Nodes['compose']): unknown;
    render_page?(node: Nodes['page']): unknown;
    render_unsaved?(node: Nodes['unsaved']): unknown;
    render_language?(node: Nodes['language']): unknown;
    render_option?(node: Nodes['option']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): TypedTemplate<Methods>;
  const template: TypedTemplate<Methods>;
  export default template;
}

declare module '*/editor.html?template' {
  import type { TemplateNode, TreeFilter, TypedModel, TypedTemplate } from 'treeloom';
  export interface Nodes {
    field: TemplateNode<{
      label: TemplateNode<{}>;
      input: TemplateNode<{}>;
      problem: TemplateNode<{}>;
    }>;
    label: TemplateNode<{}>;
    input: TemplateNode<{}>;
    problem: TemplateNode<{}>;
    preview: TemplateNode<{
      body: TemplateNode<{}>;
    }>;
    body: TemplateNode<{}>;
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
  export function withFilters(...filters: TreeFilter[]): TypedTemplate<Methods>;
  const template: TypedTemplate<Methods>;
  export default template;
}

declare module '*/post.html?template' {
  import type { TemplateNode, TreeFilter, TypedModel, TypedTemplate } from 'treeloom';
  export interface Nodes {
    body: TemplateNode<{}>;
    time: TemplateNode<{}>;
    like: TemplateNode<{}>;
  }
  interface Methods {
    render_body?(node: Nodes['body']): unknown;
    render_time?(node: Nodes['time']): unknown;
    render_like?(node: Nodes['like']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): TypedTemplate<Methods>;
  const template: TypedTemplate<Methods>;
  export default template;
}

declare module '*/compose.html?template' {
  import type { TemplateNode, TreeFilter, TypedModel, TypedTemplate } from 'treeloom';
  export interface Nodes {
    form: TemplateNode<{
      title: TemplateNode<{}>;
      titleProblem: TemplateNode<{}>;
      topic: TemplateNode<{
        option: TemplateNode<{}>;
      }>;
      topicProblem: TemplateNode<{}>;
      editor: TemplateNode<{}>;
    }>;
    title: TemplateNode<{}>;
    titleProblem: TemplateNode<{}>;
    topic: TemplateNode<{
      option: TemplateNode<{}>;
    }>;
    option: TemplateNode<{}>;
    topicProblem: TemplateNode<{}>;
    editor: TemplateNode<{}>;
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
  export function withFilters(...filters: TreeFilter[]): TypedTemplate<Methods>;
  const template: TypedTemplate<Methods>;
  export default template;
}

declare module '*/thread.html?template' {
  import type { TemplateNode, TreeFilter, TypedModel, TypedTemplate } from 'treeloom';
  export interface Nodes {
    title: TemplateNode<{}>;
    topic: TemplateNode<{}>;
    replies: TemplateNode<{}>;
    post: TemplateNode<{}>;
    form: TemplateNode<{
      editor: TemplateNode<{}>;
    }>;
    editor: TemplateNode<{}>;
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
  export function withFilters(...filters: TreeFilter[]): TypedTemplate<Methods>;
  const template: TypedTemplate<Methods>;
  export default template;
}

declare module '*/threads.html?template' {
  import type { TemplateNode, TreeFilter, TypedModel, TypedTemplate } from 'treeloom';
  export interface Nodes {
    filter: TemplateNode<{
      search: TemplateNode<{}>;
      sort: TemplateNode<{}>;
    }>;
    search: TemplateNode<{}>;
    sort: TemplateNode<{}>;
    count: TemplateNode<{}>;
    thread: TemplateNode<{
      title: TemplateNode<{}>;
      topic: TemplateNode<{}>;
      replies: TemplateNode<{}>;
      time: TemplateNode<{}>;
    }>;
    title: TemplateNode<{}>;
    topic: TemplateNode<{}>;
    replies: TemplateNode<{}>;
    time: TemplateNode<{}>;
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
  export function withFilters(...filters: TreeFilter[]): TypedTemplate<Methods>;
  const template: TypedTemplate<Methods>;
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
