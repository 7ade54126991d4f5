export interface Example {
  /** Its path in this folder, without `.ts`. */
  file: string;
  title: string;
  /** Markdown. */
  note: string;
  /** The room that it takes, in rem, if more than one line's. */
  height?: number;
}

export const CATALOGUE: { title: string; examples: Example[] }[] = [
  {
    title: 'Templates',
    examples: [
      {
        file: 'template/template-menu',
        title: 'A template menu',
        note: 'Rows share one menu and give it their subject. `subjectOf` types that subject.',
        height: 10.25,
      },
      {
        file: 'template/menu-id',
        title: 'A menu by name',
        note: '`menuId` reaches a menu from anywhere. A disabled one leaves the click to the browser.',
        height: 7.75,
      },
      {
        file: 'template/shared-items',
        title: 'Shared items',
        note: 'Both menus take items from one child component, and from one `ngTemplateOutlet`.',
        height: 10.25,
      },
      {
        file: 'template/trigger-api',
        title: 'The trigger',
        note: 'Its outputs, its methods, and a veto.',
        height: 10,
      },
    ],
  },
  {
    title: 'Service',
    examples: [
      {
        file: 'service/show',
        title: 'Opening from code',
        note: '`show.next()` opens at the pointer or at an element, and two methods close.',
        height: 8.5,
      },
      {
        file: 'service/coordinates',
        title: 'A canvas or a map',
        note: '`open()` takes plain coordinates, and tells how the menu closed. Right-click the canvas.',
        height: 9.25,
      },
      {
        file: 'service/menu-ref',
        title: 'The open menu',
        note: '`current()` is a handle on it. A `focus` trigger leaves you typing until you press Down.',
      },
      {
        file: 'service/attach',
        title: 'A trigger from code',
        note: '`attach()` takes an element, or the document for a page-wide fallback.',
        height: 7.25,
      },
      {
        file: 'service/events',
        title: 'Events',
        note: 'Every step, from `opening` to `closed` with its reason.',
      },
    ],
  },
  {
    title: 'Builder',
    examples: [
      {
        file: 'builder/builder',
        title: 'Chained items',
        note: 'Typed by subject, with text from a promise.',
        height: 9.25,
      },
      {
        file: 'builder/editing',
        title: 'Changing an open menu',
        note: 'A change shows at once.',
      },
      {
        file: 'builder/values',
        title: 'Values',
        note: 'Checkboxes and radios remember their state, and read like a form.',
        height: 11,
      },
    ],
  },
  {
    title: 'Items',
    examples: [
      {
        file: 'items/arrays',
        title: 'Arrays and functions',
        note: 'A function of the subject runs once for each opening.',
        height: 9.25,
      },
      {
        file: 'items/checks',
        title: 'Checkboxes, radios and headers',
        note: 'Bound to signals. `keepOpen` leaves the menu up.',
      },
      {
        file: 'items/descriptions',
        title: 'Descriptions, split and mixed rows',
        note: 'A `split` item runs and has a submenu too. A `description` can say why an item is disabled.',
      },
      {
        file: 'items/icons',
        title: 'Icons',
        note: 'Classes, a ligature, an image, a template and a component.',
      },
      {
        file: 'items/keys',
        title: 'Shortcuts and access keys',
        note: 'Type an underlined letter to run its item. Opened by keyboard, the menu starts on its `default` item.',
      },
      {
        file: 'items/links',
        title: 'Links and extras',
        note: 'A real link, and an item with a tooltip, a class, attributes and data.',
      },
      {
        file: 'items/content',
        title: 'Custom content',
        note: 'A template or a component in place of the text.',
      },
      {
        file: 'items/passive',
        title: 'Inputs in a menu',
        note: 'A passive item keeps its own clicks and keys.',
      },
      {
        file: 'items/sections',
        title: 'Sections',
        note: 'A row of icons, and a part that loads while the rest works.',
      },
      {
        file: 'items/later',
        title: 'Promises and observables',
        note: 'Items load in place, and a failure costs only its own part.',
      },
      {
        file: 'items/tree',
        title: 'A tree that loads as you go',
        note: 'Each submenu is asked for when it opens.',
      },
      {
        file: 'items/long-menu',
        title: '10,000 items',
        note: 'Try End, or type a number.',
      },
    ],
  },
  {
    title: 'Selection and actions',
    examples: [
      {
        file: 'actions/selection',
        title: 'Several records',
        note: 'Right-click a ticked row. Rename is for one record, and Lease cannot be archived.',
        height: 13.25,
      },
      {
        file: 'actions/toolbar',
        title: 'A toolbar from a menu',
        note: 'The buttons and the menu have the same items.',
        height: 8,
      },
    ],
  },
  {
    title: 'Features',
    examples: [
      {
        file: 'features/search',
        title: 'Search',
        note: 'A menu of 15 items or more gets a field that finds items in every submenu.',
      },
      {
        file: 'features/shortcuts',
        title: 'Live shortcuts',
        note: 'Focus a row and press F2. The item runs for that row, with no menu shown.',
        height: 9.25,
      },
      {
        file: 'features/sheet',
        title: 'A sheet for phones',
        note: 'Submenus slide into its place, and a swipe down closes it.',
      },
      {
        file: 'features/router',
        title: 'Router links',
        note: 'An item with a `route` is a real link that navigates with no reload.',
      },
    ],
  },
  {
    title: 'Triggers',
    examples: [
      {
        file: 'triggers/open-on',
        title: 'Other gestures',
        note: '`openOn` takes a gesture, any DOM event name, or a list.',
        height: 11,
      },
      {
        file: 'triggers/row-button',
        title: "A row's button",
        note: '`contextMenuButton` opens the menu of the trigger around it.',
        height: 10.25,
      },
      {
        file: 'triggers/delegation',
        title: 'One trigger for many rows',
        note: '`selector` serves every match, later ones too.',
      },
      {
        file: 'triggers/nested',
        title: 'Triggers inside triggers',
        note: '`inherit`, `propagate` and `fallback`.',
        height: 21.25,
      },
      {
        file: 'triggers/native-key',
        title: 'The browser’s menu, and long press',
        note: '`nativeKey` lets the browser’s menu through. On touch, this one opens sooner.',
        height: 7.5,
      },
    ],
  },
  {
    title: 'Placing and closing',
    examples: [
      {
        file: 'placing/placement',
        title: 'Placement',
        note: 'Twelve placements, an offset and an arrow. Scroll the button to an edge to see `fit` and `margin`.',
        height: 6.75,
      },
      {
        file: 'placing/closing',
        title: 'What closes it',
        note: '`closeOn` and `backdrop`.',
        height: 13.25,
      },
      {
        file: 'placing/dialog',
        title: 'In a modal dialog',
        note: 'It needs no option.',
      },
    ],
  },
  {
    title: 'Looks',
    examples: [
      {
        file: 'looks/themes',
        title: 'Themes and animations',
        note: 'The theme `none` is layout alone, for your own CSS.',
        height: 7.75,
      },
      {
        file: 'looks/variables',
        title: 'CSS variables',
        note: 'The menu takes them from its trigger.',
      },
      {
        file: 'looks/defaults',
        title: 'Defaults and wording',
        note: '`provideContextMenu()` sets options for everything beneath it. Here `texts` puts the library’s own words into French.',
      },
      {
        file: 'looks/material',
        title: 'Angular Material',
        note: 'One stylesheet takes the look from your Material theme.',
      },
      {
        file: 'looks/bootstrap',
        title: 'Bootstrap, in a shadow root',
        note: '`useBootstrap4` leaves the look to Bootstrap 4 or 5, and `container` says where the menu goes.',
      },
    ],
  },
  {
    title: 'Fields',
    examples: [
      {
        file: 'fields/fields',
        title: 'Text, select and textarea',
        note: 'In a builder, they are part of `values()`.',
      },
      {
        file: 'fields/html-content',
        title: 'Markup',
        note: 'Text always stays text. `htmlContent` draws markup, through Angular’s sanitizer.',
      },
    ],
  },
  {
    title: 'From other libraries',
    examples: [
      {
        file: 'migrating/drop-in',
        title: 'ngx-contextmenu',
        note: 'Its templates and classes work as they are.',
      },
      {
        file: 'migrating/primeng',
        title: 'PrimeNG',
        note: '`fromPrimeNg` reads its `MenuItem[]`.',
      },
      {
        file: 'migrating/keyed-items',
        title: 'jQuery contextMenu',
        note: '`fromKeyedItems` reads its map of items.',
      },
      {
        file: 'migrating/tuples',
        title: 'ui.bootstrap.contextMenu',
        note: '`fromTuples` reads its tuples and its objects.',
      },
      {
        file: 'migrating/actions',
        title: 'angular2-contextmenu',
        note: '`fromActions` reads its list of actions.',
      },
      {
        file: 'migrating/menu-element',
        title: 'The HTML menu element',
        note: '`fromMenuElement` reads a `<menu>` at each opening.',
        height: 9.25,
      },
    ],
  },
];
