import * as ng from '@angular/compiler';
import { FORK } from '../../packages';
import { listInstead, type Editor, type TextFile } from '../../workspace/text-file';
import { migrateDisabled } from './disabled';
import type { ExpressionTypes } from './expression-types';
import { ExpressionRewriter, type Binding } from './expressions';
import { inputOf, isMenu, isWrapper, offsetsOf, type Tag } from './markup';
import type { Relays } from './relays';

const UNPROVEN = `This looks like ${FORK}, but its module was not found among the component's imports.`;
const ESCAPED = 'This binding uses the old API, but holds escapes or entities, so it was not changed.';

const NEEDS_NO_TABINDEX = ['a', 'button', 'input', 'select', 'summary', 'textarea', 'ng-container'];

/** Whose directives a template's menus are. */
export type Owner = 'fork' | 'other' | 'unknown';

/** Rewrites one template. Markup is changed only where the component is known to see the fork. */
export class TemplateRewriter {
  private readonly outputs = new Map<ng.AST, Binding['output']>();
  private readonly visited = new Set<unknown>();

  constructor(
    private readonly file: TextFile,
    private readonly types: ExpressionTypes,
    private readonly owner: Owner,
    private readonly relays: Relays,
  ) {}

  private get seesFork(): boolean {
    return this.owner === 'fork';
  }

  visit(node: object): void {
    if (this.visited.has(node)) {
      return;
    }
    this.visited.add(node);
    if (node instanceof ng.ASTWithSource) {
      const { types, file } = this;
      const output = this.outputs.get(node);
      const editor = this.editorFor(
        node,
        output === 'execute' ? this.markupEditor(node.sourceSpan.start) : file,
      );
      const { hasTypedReaders } = this.relays;
      new ExpressionRewriter({ types, editor, output, hasTypedReaders, text: file.text }).visit(node.ast);
    } else if (node instanceof ng.TmplAstTemplate && isWrapper(node)) {
      [...node.templateAttrs, ...node.children].forEach((child) => this.visit(child));
    } else {
      if (
        this.owner !== 'other' &&
        (node instanceof ng.TmplAstElement || node instanceof ng.TmplAstTemplate)
      ) {
        this.rewriteTrigger(node);
        this.rewriteMenu(node);
        this.rewriteItem(node);
      }
      if (node instanceof ng.TmplAstElement) {
        this.markRelays(node);
      }
      childrenOf(node).forEach((child) => this.visit(child));
    }
  }

  private rewriteTrigger(tag: Tag): void {
    const trigger = inputOf(tag, 'contextMenu');
    if (!trigger) {
      return;
    }
    const key = inputOf(tag, 'contextMenuValue')?.keySpan;
    if (key) {
      this.markupEditor(key.start.offset).replace(offsetsOf(key), 'contextMenuSubject');
    }
    for (const { value, valueSpan } of tag.references) {
      if (value === 'ngxContextMenu' && valueSpan) {
        const start = this.file.text.indexOf(value, valueSpan.start.offset);
        this.markupEditor(start).replace({ start, end: start + value.length }, 'contextMenu');
      }
    }
    // The fork put every trigger in the tab order, and keyboard users rely on that to reach the menu.
    const hasTabindex = [...tag.attributes, ...tag.inputs].some(
      ({ name }) => name.toLowerCase() === 'tabindex',
    );
    if (
      this.seesFork &&
      !hasTabindex &&
      tag instanceof ng.TmplAstElement &&
      !NEEDS_NO_TABINDEX.includes(tag.name)
    ) {
      const quote = /\\?["']$/.exec(trigger.sourceSpan.toString())?.[0] ?? '';
      this.file.insert(trigger.sourceSpan.start.offset, `tabindex=${quote}0${quote} `);
    }
  }

  private rewriteMenu(tag: Tag): void {
    if (!isMenu(tag) || !this.seesFork) {
      return;
    }
    this.markOutput(tag, 'open');
    const dir = inputOf(tag, 'dir');
    if (dir) {
      this.file.note(
        dir.sourceSpan.start.offset,
        'A menu takes its direction from its trigger: move `dir` there.',
      );
    }
  }

  private rewriteItem(tag: Tag): void {
    if (!inputOf(tag, 'contextMenuItem')) {
      return;
    }
    if (tag instanceof ng.TmplAstElement && this.seesFork) {
      this.file.note(tag.sourceSpan.start.offset, '`contextMenuItem` goes on an <ng-template>.');
    }
    this.markOutput(tag, 'execute');
    const disabled = inputOf(tag, 'disabled');
    if (disabled) {
      const editor = this.markupEditor(disabled.sourceSpan.start.offset);
      const { value } = disabled;
      migrateDisabled(
        disabled,
        this.types,
        value instanceof ng.ASTWithSource ? this.editorFor(value, editor) : editor,
      );
    }
  }

  private markRelays({ name: selector, outputs }: ng.TmplAstElement): void {
    outputs
      .filter(({ name }) => this.relays.outputs.has(`${selector} (${name})`))
      .forEach(({ handler }) => this.outputs.set(handler, 'open'));
  }

  private markOutput(tag: Tag, output: Binding['output']): void {
    tag.outputs
      .filter(({ name }) => name === output)
      .forEach(({ handler }) => this.outputs.set(handler, output));
  }

  private markupEditor(position: number): Editor {
    return this.seesFork ? this.file : listInstead(this.file, position, UNPROVEN);
  }

  /** Positions within an expression count decoded characters, so they are the file's only if none was decoded. */
  private editorFor({ source, sourceSpan }: ng.ASTWithSource, editor: Editor): Editor {
    const isVerbatim = this.file.text.startsWith(source ?? '', sourceSpan.start);
    return isVerbatim ? editor : listInstead(editor, sourceSpan.start, ESCAPED);
  }
}

/** By its fields, since Angular 20.0 has no visitor that reaches both the nodes and their expressions. */
function childrenOf(node: object): object[] {
  return Object.entries(node)
    .filter(([key]) => key !== 'i18n')
    .map(([, value]): unknown => value)
    .filter(
      (value): value is object =>
        typeof value === 'object' && !!value && !(value instanceof ng.ParseSourceSpan),
    );
}
