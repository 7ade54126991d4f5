import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { docMenu, numberedDocs } from '../docs';

/** Triggers that hold the keyboard's place: text fields, and a list with focusable rows. */
@Component({
  imports: [ContextMenuDirective, MatInputModule, ReactiveFormsModule],
  styles: `
    :host {
      display: grid;
      grid-template-columns: 600px 300px;
      gap: 20px;
      padding: 20px;
    }
    textarea,
    [contenteditable] {
      display: block;
      width: 500px;
      font: 16px/24px monospace;
    }
    ul {
      margin: 0;
    }
  `,
  template: `
    <div>
      <form [contextMenu]="menu" [contextMenuOptions]="kit.options()">
        <mat-form-field>
          <mat-label>Title</mat-label>
          <input matInput [formControl]="title" />
          <mat-error>A title is needed</mat-error>
        </mat-form-field>
        <textarea aria-label="Notes" rows="10"></textarea>
        <div role="textbox" aria-label="Summary" contenteditable></div>
      </form>
      <p><input id="other" aria-label="Other" /></p>
      <div style="display: contents" [contextMenu]="menu" [contextMenuOptions]="kit.options()">
        <button>In a trigger with no box</button>
      </div>
      <span id="hidden" hidden></span>
    </div>
    <ul [contextMenu]="menu">
      @for (line of lines; track line) {
        <li class="row" tabindex="0" [attr.data-testid]="line.name">{{ line.name }}</li>
      }
    </ul>
  `,
})
export default class FormPage {
  readonly kit = kit;
  readonly title = new FormControl('', Validators.required);
  readonly lines = numberedDocs(14);
  readonly menu = [...docMenu(), { text: 'Go on', click: () => document.getElementById('other')!.focus() }];
}
