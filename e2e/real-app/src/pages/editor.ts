import { Component, ElementRef, inject, input, type OnDestroy, type OnInit } from '@angular/core';
import { basicSetup, EditorView } from 'codemirror';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import { createDocs, type Doc, docMenu } from '../docs';

@Component({ selector: 'app-editor', template: '', styles: ':host { display: block; margin-bottom: 16px }' })
export class Editor implements OnInit, OnDestroy {
  private readonly parent = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private view!: EditorView;
  readonly doc = input.required<Doc>();

  get name(): string {
    return this.doc().name;
  }

  ngOnInit(): void {
    this.view = new EditorView({
      parent: this.parent,
      doc: `${this.name}${'\n'.repeat(9)}The last line is a good deal longer than the first`,
      extensions: [basicSetup, EditorView.contentAttributes.of({ 'aria-label': this.name })],
    });
  }

  ngOnDestroy(): void {
    this.view.destroy();
  }

  selectedText(): string {
    const { from, to } = this.view.state.selection.main;
    return this.view.state.sliceDoc(from, to);
  }

  replaceSelection(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text));
  }
}

const copy = (editor: Editor): Promise<void> => navigator.clipboard.writeText(editor.selectedText());
const hasSelection = (editor: Editor): boolean => editor.selectedText() !== '';

const clipboardItems: ContextMenuItem<Editor>[] = [
  {
    text: 'Cut',
    enabled: hasSelection,
    click: (editor) => copy(editor).then(() => editor.replaceSelection('')),
  },
  { text: 'Copy', enabled: hasSelection, click: copy },
  { text: 'Paste', click: async (editor) => editor.replaceSelection(await navigator.clipboard.readText()) },
];

@Component({
  imports: [ContextMenuDirective, Editor],
  template: `
    @for (doc of docs; track doc) {
      <app-editor
        #editor
        [attr.data-testid]="doc.name"
        [doc]="doc"
        [contextMenu]="menu"
        [contextMenuSubject]="editor"
      />
    }
  `,
})
export default class EditorPage {
  readonly docs = createDocs().slice(0, 2);
  readonly menu = [...docMenu(), null, ...clipboardItems];
}
