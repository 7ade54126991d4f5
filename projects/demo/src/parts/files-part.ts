import { Component, inject } from '@angular/core';
import { FileManager } from '../files/file-manager';
import { Appearance } from './appearance';

@Component({
  selector: 'demo-files-part',
  imports: [FileManager],
  template: `<demo-file-manager class="card" [dir]="appearance.direction()" />`,
})
export class FilesPart {
  protected readonly appearance = inject(Appearance);
}
