/** The fields of a `MenuItem` that go to the router with its `routerLink`. */
export const ROUTER_EXTRAS = [
  'queryParams',
  'fragment',
  'queryParamsHandling',
  'preserveFragment',
  'skipLocationChange',
  'replaceUrl',
  'state',
];

/** The other fields that the menu reads. */
export const ITEM_FIELDS = [
  'id',
  'label',
  'escape',
  'command',
  'items',
  'separator',
  'visible',
  'disabled',
  'url',
  'target',
  'routerLink',
  'title',
  'icon',
  'badge',
  'automationId',
  'styleClass',
  'linkClass',
  'iconClass',
  'labelClass',
  'badgeStyleClass',
];
