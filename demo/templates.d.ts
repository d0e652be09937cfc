// Written by `treeloom types` and the Vite plugin, which will overwrite any edit.

declare module '*/app.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    home: TemplateNode<{}, ElementFor<'a'>>;
    compose: TemplateNode<{}, ElementFor<'a'>>;
    loading: TemplateNode<{}, ElementFor<'p'>>;
    page: TemplateNode<{}, ElementFor<'main'>>;
    unsaved: TemplateNode<{}, ElementFor<'p'>>;
    language: TemplateNode<{}, ElementFor<'select'>>;
  }
  interface Methods {
    render_home?(node: Nodes['home']): unknown;
    render_compose?(node: Nodes['compose']): unknown;
    render_loading?(node: Nodes['loading']): unknown;
    render_page?(node: Nodes['page']): unknown;
    render_unsaved?(node: Nodes['unsaved']): unknown;
    render_language?(node: Nodes['language']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/confirm.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    open: TemplateNode<{}, ElementFor<'button'>>;
    dialog: TemplateNode<{}, ElementFor<'dialog'>>;
  }
  interface Methods {
    render_open?(node: Nodes['open']): unknown;
    render_dialog?(node: Nodes['dialog']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, 'button' | 'title' | '' | 'action'>;
  const template: DeclaredTemplate<Methods, 'button' | 'title' | '' | 'action'>;
  export default template;
}

declare module '*/editor.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    form: TemplateNode<{
      field: TemplateNode<{
        input: TemplateNode<{}, ElementFor<'textarea'>>;
        problem: TemplateNode<{}, ElementFor<'p'>>;
      }, ElementFor<'div'>>;
    }, ElementFor<'form'>>;
    field: TemplateNode<{
      input: TemplateNode<{}, ElementFor<'textarea'>>;
      problem: TemplateNode<{}, ElementFor<'p'>>;
    }, ElementFor<'div'>>;
    input: TemplateNode<{}, ElementFor<'textarea'>>;
    problem: TemplateNode<{}, ElementFor<'p'>>;
    preview: TemplateNode<{
      body: TemplateNode<{}, ElementFor<'div'>>;
    }, ElementFor<'section'>>;
    body: TemplateNode<{}, ElementFor<'div'>>;
    discard: TemplateNode<{}, ElementFor<'div'>, 'button' | 'title' | 'action'>;
  }
  interface Methods {
    render_form?(node: Nodes['form']): unknown;
    render_field?(node: Nodes['field']): unknown;
    render_input?(node: Nodes['input']): unknown;
    render_problem?(node: Nodes['problem']): unknown;
    render_preview?(node: Nodes['preview']): unknown;
    render_body?(node: Nodes['body']): unknown;
    render_discard?(node: Nodes['discard']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, '' | 'label' | 'action'>;
  const template: DeclaredTemplate<Methods, '' | 'label' | 'action'>;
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
    back: TemplateNode<{}, ElementFor<'a'>>;
    editor: TemplateNode<{
      title: TemplateNode<{
        input: TemplateNode<{}, ElementFor<'input'>>;
        problem: TemplateNode<{}, ElementFor<'p'>>;
      }, ElementFor<'div'>>;
      topic: TemplateNode<{
        select: TemplateNode<{}, ElementFor<'select'>>;
        problem: TemplateNode<{}, ElementFor<'p'>>;
      }, ElementFor<'div'>>;
    }, ElementFor<'section'>, 'action'>;
    title: TemplateNode<{
      input: TemplateNode<{}, ElementFor<'input'>>;
      problem: TemplateNode<{}, ElementFor<'p'>>;
    }, ElementFor<'div'>>;
    input: TemplateNode<{}, ElementFor<'input'>>;
    problem: TemplateNode<{}, ElementFor<'p'>>;
    topic: TemplateNode<{
      select: TemplateNode<{}, ElementFor<'select'>>;
      problem: TemplateNode<{}, ElementFor<'p'>>;
    }, ElementFor<'div'>>;
    select: TemplateNode<{}, ElementFor<'select'>>;
  }
  interface Methods {
    render_back?(node: Nodes['back']): unknown;
    render_editor?(node: Nodes['editor']): unknown;
    render_title?(node: Nodes['title']): unknown;
    render_input?(node: Nodes['input']): unknown;
    render_problem?(node: Nodes['problem']): unknown;
    render_topic?(node: Nodes['topic']): unknown;
    render_select?(node: Nodes['select']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/failure.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    retry: TemplateNode<{}, ElementFor<'button'>>;
  }
  interface Methods {
    render_retry?(node: Nodes['retry']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/missing.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    back: TemplateNode<{}, ElementFor<'a'>>;
  }
  interface Methods {
    render_back?(node: Nodes['back']): unknown;
  }
  export type Model<Self = {}> = TypedModel<Methods, Self>;
  export function withFilters(...filters: TreeFilter[]): DeclaredTemplate<Methods, never>;
  const template: DeclaredTemplate<Methods, never>;
  export default template;
}

declare module '*/thread.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    back: TemplateNode<{}, ElementFor<'a'>>;
    title: TemplateNode<{}, ElementFor<'h1'>>;
    topic: TemplateNode<{}, ElementFor<'span'>>;
    replies: TemplateNode<{}, ElementFor<'span'>>;
    post: TemplateNode<{}, ElementFor<'li'>>;
    editor: TemplateNode<{}, ElementFor<'section'>, 'label' | 'action'>;
  }
  interface Methods {
    render_back?(node: Nodes['back']): unknown;
    render_title?(node: Nodes['title']): unknown;
    render_topic?(node: Nodes['topic']): unknown;
    render_replies?(node: Nodes['replies']): unknown;
    render_post?(node: Nodes['post']): unknown;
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

declare module '*/todos.html?template' {
  import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';
  export interface Nodes {
    form: TemplateNode<{
      newTitle: TemplateNode<{}, ElementFor<'input'>>;
    }, ElementFor<'form'>>;
    newTitle: TemplateNode<{}, ElementFor<'input'>>;
    list: TemplateNode<{
      toggleAll: TemplateNode<{}, ElementFor<'input'>>;
      todo: TemplateNode<{
        toggle: TemplateNode<{}, ElementFor<'input'>>;
        title: TemplateNode<{}, ElementFor<'label'>>;
        destroy: TemplateNode<{}, ElementFor<'button'>>;
        edit: TemplateNode<{}, ElementFor<'input'>>;
      }, ElementFor<'li'>>;
      number: TemplateNode<{}, ElementFor<'strong'>>;
      unit: TemplateNode<{}, ElementFor<'tdi'>>;
      filter: TemplateNode<{}, ElementFor<'a'>>;
      clear: TemplateNode<{}, ElementFor<'button'>>;
    }, ElementFor<'div'>>;
    toggleAll: TemplateNode<{}, ElementFor<'input'>>;
    todo: TemplateNode<{
      toggle: TemplateNode<{}, ElementFor<'input'>>;
      title: TemplateNode<{}, ElementFor<'label'>>;
      destroy: TemplateNode<{}, ElementFor<'button'>>;
      edit: TemplateNode<{}, ElementFor<'input'>>;
    }, ElementFor<'li'>>;
    toggle: TemplateNode<{}, ElementFor<'input'>>;
    title: TemplateNode<{}, ElementFor<'label'>>;
    destroy: TemplateNode<{}, ElementFor<'button'>>;
    edit: TemplateNode<{}, ElementFor<'input'>>;
    number: TemplateNode<{}, ElementFor<'strong'>>;
    unit: TemplateNode<{}, ElementFor<'tdi'>>;
    filter: TemplateNode<{}, ElementFor<'a'>>;
    clear: TemplateNode<{}, ElementFor<'button'>>;
  }
  interface Methods {
    render_form?(node: Nodes['form']): unknown;
    render_newTitle?(node: Nodes['newTitle']): unknown;
    render_list?(node: Nodes['list']): unknown;
    render_toggleAll?(node: Nodes['toggleAll']): unknown;
    render_todo?(node: Nodes['todo']): unknown;
    render_toggle?(node: Nodes['toggle']): unknown;
    render_title?(node: Nodes['title']): unknown;
    render_destroy?(node: Nodes['destroy']): unknown;
    render_edit?(node: Nodes['edit']): unknown;
    render_number?(node: Nodes['number']): unknown;
    render_unit?(node: Nodes['unit']): unknown;
    render_filter?(node: Nodes['filter']): unknown;
    render_clear?(node: Nodes['clear']): unknown;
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
