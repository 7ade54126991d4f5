import { readFileSync } from 'node:fs';
import { NgTemplateOutlet } from '@angular/common';
import { Component, DOCUMENT, inject } from '@angular/core';
import { DomSanitizer, Meta, Title } from '@angular/platform-browser';
import { ActivatedRoute } from '@angular/router';
import { Switches } from '../parts/switches';
import { CONTENT_FILE, type SitePage } from './content';

export const readPages = (): SitePage[] => JSON.parse(readFileSync(CONTENT_FILE, 'utf8'));

const NOT_FOUND: SitePage = {
  file: '',
  title: 'No such page',
  description: '',
  html: '<h1>No such page</h1>',
};

/** The header and the navigation around one page's content. */
@Component({
  selector: 'demo-page',
  imports: [NgTemplateOutlet, Switches],
  templateUrl: './page.html',
})
export class Page {
  private readonly file = inject(ActivatedRoute).snapshot.paramMap.get('file') ?? 'index.html';
  protected readonly page = readPages().find(({ file }) => file === this.file) ?? NOT_FOUND;
  /** It is made from this repository's own files. */
  protected readonly html = inject(DomSanitizer).bypassSecurityTrustHtml(this.page.html);
  protected readonly areas = [
    { title: 'Manual', href: 'start.html' },
    { title: 'Examples', href: 'examples.html' },
    { title: 'API', href: 'api.html' },
    { title: 'Themes', href: 'themes.html' },
  ];

  private readonly siblings = this.page.nav?.flatMap(({ links }) => links) ?? [];
  private readonly place = this.siblings.findIndex(({ href }) => href === this.file);
  protected readonly previous = this.siblings[this.place - 1];
  protected readonly next = this.place < 0 ? undefined : this.siblings[this.place + 1];

  constructor() {
    inject(Title).setTitle(`${this.page.title} · ngx-context-menu-kit`);
    inject(Meta).addTag({ name: 'description', content: this.page.description });
    if (this.page.html.includes('data-part="example"'))
      inject(DOCUMENT).head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="icon-fonts.css">');
  }
}
