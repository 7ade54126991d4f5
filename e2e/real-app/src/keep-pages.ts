import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';

/** Keeps the page of a route with `data: { keep: true }` alive while another one shows. */
export class KeepPages extends BaseRouteReuseStrategy {
  private readonly kept = new Map<Route | null, DetachedRouteHandle | null>();

  override shouldDetach(route: ActivatedRouteSnapshot): boolean {
    return !!route.data['keep'];
  }

  override store(route: ActivatedRouteSnapshot, page: DetachedRouteHandle | null): void {
    this.kept.set(route.routeConfig, page);
  }

  override shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return !!this.retrieve(route);
  }

  override retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return this.kept.get(route.routeConfig) ?? null;
  }
}
