import {
  afterNextRender,
  EnvironmentInjector,
  inject,
  Injectable,
  type OnDestroy,
  untracked,
} from '@angular/core';
import { type Engine, MenuState, type OpenOutcome, type OpenRequest } from 'ngx-context-menu-kit/front';
import { AppZone } from '../dom/app-zone';
import { Bindings } from './bindings';
import { Opening } from './opening';

/** Opens menus, one at a time for the whole app, each with bindings that are up to date. */
@Injectable({ providedIn: 'root' })
export class MenuEngine implements Engine, OnDestroy {
  readonly #injector = inject(EnvironmentInjector);
  readonly #state = inject(MenuState);
  readonly #bindings = inject(Bindings);
  readonly #zone = inject(AppZone);
  /** Cuts the last menu's closing animation short. */
  #finishExit?: () => void;

  ngOnDestroy(): void {
    const { active } = this.#state;
    if (active instanceof Opening) active.abandon();
    this.#finishExit?.();
  }

  open(request: OpenRequest): OpenOutcome {
    // A person's input never comes in the middle of a tick, but a script's focus() does.
    const isFromPerson = !!request.gesture && !request.gesture.followsFocus && !!request.event?.isTrusted;
    if (!isFromPerson) this.#zone.postponeCheck();
    return untracked(() => this.#zone.inside(() => this.#open(request, isFromPerson)));
  }

  #open(request: OpenRequest, isFromPerson: boolean): OpenOutcome {
    const state = this.#state;
    const bindings = this.#bindings;
    state.active?.close('replaced');
    // A handler of that closing has opened a menu, and that call was the later one.
    if (state.active) return 'vetoed';
    const isReady = (isFromPerson || !bindings.isTicking()) && bindings.beforeAsking(request);

    const opening = new Opening(request, this.#injector, (finishExit) => (this.#finishExit = finishExit));
    state.active = opening;
    if (!opening.ask()) {
      opening.abandon();
      return 'vetoed';
    }

    if (isReady && bindings.beforeShowing(opening, isFromPerson)) return this.#show(opening);
    const showLater = (): void => {
      this.#zone.postponeCheck();
      if (this.#zone.inside(() => this.#show(opening)) === 'empty') request.fallBack?.();
    };
    afterNextRender(showLater, { injector: this.#injector });
    return opening.ref;
  }

  #show(opening: Opening): OpenOutcome {
    if (opening.state === 'closed') return 'vetoed';
    this.#finishExit?.();
    let isShown = false;
    try {
      isShown = opening.show();
    } finally {
      if (!isShown) opening.abandon();
    }
    return isShown ? opening.ref : 'empty';
  }
}
