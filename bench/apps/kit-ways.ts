import {
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  signal,
  viewChild,
} from '@angular/core';
import {
  ContextMenuComponent,
  ContextMenuDirective,
  ContextMenuItemDirective,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { withSearch, withShortcuts } from 'ngx-context-menu-kit/features';
import { Page } from './page';
import { start } from './start';
import { type Scene, SCENES, type SceneName } from './ways';

/** Rows whose menu is set up anew for each way in and each size. */
@Component({
  selector: 'app-page',
  imports: [ContextMenuComponent, ContextMenuDirective, ContextMenuItemDirective],
  template: `
    @for (row of rows(); track row) {
      <div
        class="row"
        tabindex="0"
        [contextMenu]="scene().source"
        [contextMenuSubject]="row"
        [contextMenuOptions]="scene().options ?? {}"
      >
        {{ label(row) }}
      </div>
    }
    <context-menu>
      @for (text of scene().templateTexts; track text) {
        <ng-template contextMenuItem (execute)="run(text, $event.item)">{{ text }}</ng-template>
      }
    </context-menu>
  `,
})
class KitWaysPage extends Page {
  protected readonly scene = signal<Scene>({});
  private readonly templateMenu = viewChild.required(ContextMenuComponent);
  private readonly root = inject(EnvironmentInjector);
  private sceneInjector = createEnvironmentInjector([], this.root);

  /** Not measured. It ends the scene before. */
  prepare(name: SceneName, size: number): void {
    this.sceneInjector.destroy();
    this.sceneInjector = createEnvironmentInjector([], this.root);
    this.lastAction = '';
    const stage = {
      size,
      row: this.rows()[2],
      templateMenu: this.templateMenu(),
      finish: () => this.run('Finished', this.rows()[2]),
    };
    this.scene.set(runInInjectionContext(this.sceneInjector, () => SCENES[name](stage)));
  }

  /** Runs the scene's code, for a way in that has no gesture. */
  act(): unknown {
    return runInInjectionContext(this.sceneInjector, () => this.scene().act?.());
  }
}

start(KitWaysPage, [provideContextMenu({ search: false }, withSearch(), withShortcuts({ wait: true }))]);
