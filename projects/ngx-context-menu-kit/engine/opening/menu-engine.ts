import { EnvironmentInjector, inject, Injectable, type OnDestroy, untracked } from '@angular/core';
import {
  declaredMenu,
  type Engine,
  MenuState,
  type OpenOutcome,
  type OpenRequest,
  Recheck,
  REPORT_ERROR,
} from 'ngx-context-menu-kit/private/front';
import { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import { bindForBrowser, isFromPerson, lacksBindings } from './fresh-bindings';
import { Opening } from './opening';

/** Whether the app has been checked since it could last change the bindings that an opening reads. */
type Bindings = 'checked' | 'unchecked';

/** Opens menus, one at a time for the whole app, each with bindings that are up to date. */
@Injectable({ providedIn: 'root' })
export class MenuEngine implements Engine, OnDestroy {
  readonly #injector = inject(EnvironmentInjector);
  readonly #state = inject(MenuState);
  readonly #changes = inject(ChangeDetection);
  readonly #report = inject(REPORT_ERROR);
  /** Cuts the last menu's closing animation short. */
  #finishExit?: () => void;

  ngOnDestroy(): void {
    const { active } = this.#state;
    if (active instanceof Opening) active.abandon();
    this.#finishExit?.();
  }

  open(request: OpenRequest): OpenOutcome {
    return untracked(() => this.#open(request, isFromPerson(request) ? 'checked' : 'unchecked'));
  }

  #open(request: OpenRequest, bindings: Bindings): OpenOutcome {
    const state = this.#state;
    state.active?.close('replaced');
    // A handler of that closing has opened a menu, and that call was the later one.
    if (state.active) return 'vetoed';
    if (isFromPerson(request)) this.#changes.checkIfDue();

    const opening = new Opening(request, this.#injector, (finishExit) => {
      this.#finishExit = finishExit;
    });
    state.active = opening;
    // A trigger that has never been checked has no source.
    const mustWait = request.owner && bindings === 'unchecked' && opening.context.source === undefined;
    if (mustWait) return this.#afterRender(opening, () => this.#ask(opening, bindings));
    return this.#take(opening, () => this.#ask(opening, bindings));
  }

  /** Sends `opening`, and shows the menu with what the handlers have set. */
  #ask(opening: Opening, bindings: Bindings): OpenOutcome {
    const { request } = opening;
    if (!opening.ask()) return 'vetoed';
    if (!request.owner) return this.#showForCall(opening);
    const isHeard = opening.isHeard('opening');
    if (isHeard) declaredMenu(opening.context.source, opening.context.injector)?.markForCheck?.();
    if (isHeard && isFromPerson(request)) this.#changes.checkNow();
    const mayBeBehind = bindings === 'unchecked' && (isHeard || this.#changes.isCheckDue);
    return mayBeBehind ? this.#showAndCatchUp(opening) : this.#show(opening);
  }

  /** For a trigger that code opens, which may have chosen its subject or its menu just before. */
  #showAndCatchUp(opening: Opening): OpenOutcome {
    const outcome = this.#show(opening);
    if (outcome === 'empty') return this.#afterRender(opening, () => this.#show(opening));
    const { request } = opening;
    const shown = request.contexts();
    this.#changes.afterRender(() => {
      if (opening.state !== 'open') return;
      const bound = request.contexts();
      const hasOtherSubject = bound.some(({ subject }, index) => !Object.is(subject, shown[index].subject));
      if (hasOtherSubject) this.#reportErrors(() => this.#open(request, 'checked'));
      else opening.followSources(bound);
    });
    return outcome;
  }

  #showForCall(opening: Opening): OpenOutcome {
    const { source, injector } = opening.context;
    const definition = declaredMenu(source, injector);
    const mustWait = lacksBindings(opening.context) && !bindForBrowser(opening.request, definition);
    if (mustWait || definition?.element) {
      definition?.markForCheck?.();
      this.#changes.mark(injector);
    }
    // The call may come in the middle of a check, past the views that its listeners change.
    if (opening.isHeard('opened') || definition?.isWatched?.()) this.#injector.get(Recheck).add(definition);
    return mustWait ? this.#afterRender(opening, () => this.#show(opening)) : this.#show(opening);
  }

  #show(opening: Opening): OpenOutcome {
    if (opening.state === 'closed') return 'vetoed';
    this.#finishExit?.();
    const isShown = this.#changes.inside(() => opening.show(), false);
    return isShown ? opening.ref : 'empty';
  }

  /** Takes the next step of an opening, and ends the opening if that shows nothing or throws. */
  #take(opening: Opening, step: () => OpenOutcome): OpenOutcome {
    let outcome: OpenOutcome = 'vetoed';
    try {
      outcome = step();
      return outcome;
    } finally {
      if (outcome !== opening.ref) opening.abandon();
    }
  }

  #afterRender(opening: Opening, step: () => OpenOutcome): OpenOutcome {
    const goOn = (): void => {
      if (opening.state === 'closed') return;
      if (this.#take(opening, step) === 'empty') opening.request.fallBack?.();
    };
    this.#changes.afterRender(() => this.#reportErrors(goOn));
    return opening.ref;
  }

  /** After a render there is no caller to throw to. */
  #reportErrors(run: () => unknown): void {
    try {
      run();
    } catch (error) {
      this.#report(error);
    }
  }
}
