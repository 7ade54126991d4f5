import { Component, ElementRef, inject } from '@angular/core';
import type { ThemeVariable } from '../pages/content';
import { Appearance } from '../parts/appearance';
import { returnToPlace } from '../parts/place';
import { MenuPreview } from './menu-preview';
import { Theme } from './theme';

@Component({
  selector: 'demo-theme-builder',
  imports: [MenuPreview],
  templateUrl: './theme-builder.html',
  styleUrl: './theme-builder.css',
})
export class ThemeBuilder {
  private readonly variables: ThemeVariable[] = JSON.parse(
    inject(ElementRef).nativeElement.dataset.variables,
  );
  protected readonly appearance = inject(Appearance);
  protected readonly theme = new Theme(this.variables);
  protected readonly schemes = ['light', 'dark'] as const;
  protected readonly colors = this.variables.filter(({ colors }) => colors);
  protected readonly others = this.variables.filter(({ colors }) => !colors);
  private previewsToDraw = this.schemes.length;

  /** The previews come last, and give the page its height. */
  protected notePreviewDrawn(): void {
    this.previewsToDraw -= 1;
    if (!this.previewsToDraw) returnToPlace();
  }
}
