import type { Type } from '@angular/core';
import { BuilderExample } from './builder/builder';
import { EditingExample } from './builder/editing';
import { ValuesExample } from './builder/values';
import { RouterExample } from './features/router';
import { SearchExample } from './features/search';
import { SheetExample } from './features/sheet';
import { ShortcutsExample } from './features/shortcuts';
import { FieldsExample } from './fields/fields';
import { HtmlContentExample } from './fields/html-content';
import { ArraysExample } from './items/arrays';
import { ChecksExample } from './items/checks';
import { ContentExample } from './items/content';
import { DescriptionsExample } from './items/descriptions';
import { IconsExample } from './items/icons';
import { KeysExample } from './items/keys';
import { LaterExample } from './items/later';
import { LinksExample } from './items/links';
import { LongMenuExample } from './items/long-menu';
import { PassiveExample } from './items/passive';
import { TreeExample } from './items/tree';
import { BootstrapExample } from './looks/bootstrap';
import { DefaultsExample } from './looks/defaults';
import { MaterialExample } from './looks/material';
import { ThemesExample } from './looks/themes';
import { VariablesExample } from './looks/variables';
import { ActionsExample } from './migrating/actions';
import { DropInExample } from './migrating/drop-in';
import { KeyedItemsExample } from './migrating/keyed-items';
import { MenuElementExample } from './migrating/menu-element';
import { TuplesExample } from './migrating/tuples';
import { ClosingExample } from './placing/closing';
import { DialogExample } from './placing/dialog';
import { PlacementExample } from './placing/placement';
import { AttachExample } from './service/attach';
import { CoordinatesExample } from './service/coordinates';
import { EventsExample } from './service/events';
import { MenuRefExample } from './service/menu-ref';
import { ShowExample } from './service/show';
import { MenuIdExample } from './template/menu-id';
import { SharedItemsExample } from './template/shared-items';
import { TemplateMenuExample } from './template/template-menu';
import { TriggerApiExample } from './template/trigger-api';
import { DelegationExample } from './triggers/delegation';
import { NativeKeyExample } from './triggers/native-key';
import { NestedExample } from './triggers/nested';
import { OpenOnExample } from './triggers/open-on';

export interface Example {
  /** Its path in this folder, without `.ts`. The build copies that file for the page to show. */
  file: string;
  title: string;
  /** Backticks mark code. */
  note: string;
  component: Type<unknown>;
}

export const CATALOGUE: { title: string; examples: Example[] }[] = [
  {
    title: 'Templates',
    examples: [
      {
        file: 'template/template-menu',
        title: 'A template menu',
        note: 'Rows share one menu and give it their subject. `subjectOf` types that subject.',
        component: TemplateMenuExample,
      },
      {
        file: 'template/menu-id',
        title: 'A menu by name',
        note: '`menuId` reaches a menu from anywhere. A disabled one leaves the click to the browser.',
        component: MenuIdExample,
      },
      {
        file: 'template/shared-items',
        title: 'Shared items',
        note: 'Items can come from a child component, an element or `ngTemplateOutlet`.',
        component: SharedItemsExample,
      },
      {
        file: 'template/trigger-api',
        title: 'The trigger',
        note: 'Its outputs, its methods, and a veto.',
        component: TriggerApiExample,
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
        component: ShowExample,
      },
      {
        file: 'service/coordinates',
        title: 'A canvas or a map',
        note: '`open()` takes plain coordinates, and tells how the menu closed. Right-click the canvas.',
        component: CoordinatesExample,
      },
      {
        file: 'service/menu-ref',
        title: 'The open menu',
        note: '`current()` is a handle on it. A `focus` trigger leaves you typing until you press Down.',
        component: MenuRefExample,
      },
      {
        file: 'service/attach',
        title: 'A trigger from code',
        note: '`attach()` takes an element, or the document for a page-wide fallback.',
        component: AttachExample,
      },
      {
        file: 'service/events',
        title: 'Events',
        note: 'Every step, from `opening` to `closed` with its reason.',
        component: EventsExample,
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
        component: BuilderExample,
      },
      {
        file: 'builder/editing',
        title: 'Changing an open menu',
        note: 'A change shows at once.',
        component: EditingExample,
      },
      {
        file: 'builder/values',
        title: 'Values',
        note: 'Checkboxes and radios remember their state, and read like a form.',
        component: ValuesExample,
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
        component: ArraysExample,
      },
      {
        file: 'items/checks',
        title: 'Checkboxes, radios and headers',
        note: 'Bound to signals. `keepOpen` leaves the menu up.',
        component: ChecksExample,
      },
      {
        file: 'items/descriptions',
        title: 'Descriptions, split and mixed rows',
        note: 'A `split` item runs and has a submenu too. A `description` can say why an item is disabled.',
        component: DescriptionsExample,
      },
      {
        file: 'items/icons',
        title: 'Icons',
        note: 'All four forms.',
        component: IconsExample,
      },
      {
        file: 'items/keys',
        title: 'Shortcuts and access keys',
        note: 'Type an underlined letter to run its item. The `default` item is active first.',
        component: KeysExample,
      },
      {
        file: 'items/links',
        title: 'Links and extras',
        note: 'A real link, and an item with a tooltip, a class, attributes and data.',
        component: LinksExample,
      },
      {
        file: 'items/content',
        title: 'Custom content',
        note: 'A template or a component in place of the text.',
        component: ContentExample,
      },
      {
        file: 'items/passive',
        title: 'Inputs in a menu',
        note: 'A passive item keeps its own clicks and keys.',
        component: PassiveExample,
      },
      {
        file: 'items/later',
        title: 'Promises and observables',
        note: 'Items load in place, and a failure costs only its own part.',
        component: LaterExample,
      },
      {
        file: 'items/tree',
        title: 'A tree that loads as you go',
        note: 'Each submenu is asked for when it opens.',
        component: TreeExample,
      },
      {
        file: 'items/long-menu',
        title: '10,000 items',
        note: 'Try End, or type a number.',
        component: LongMenuExample,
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
        component: SearchExample,
      },
      {
        file: 'features/shortcuts',
        title: 'Live shortcuts',
        note: 'Focus a row and press F2. The item runs for that row, with no menu shown.',
        component: ShortcutsExample,
      },
      {
        file: 'features/sheet',
        title: 'A sheet for phones',
        note: 'Submenus slide into its place, and a swipe down closes it.',
        component: SheetExample,
      },
      {
        file: 'features/router',
        title: 'Router links',
        note: 'An item with a `route` is a real link that navigates with no reload.',
        component: RouterExample,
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
        component: OpenOnExample,
      },
      {
        file: 'triggers/delegation',
        title: 'One trigger for many rows',
        note: '`selector` serves every match, later ones too.',
        component: DelegationExample,
      },
      {
        file: 'triggers/nested',
        title: 'Triggers inside triggers',
        note: '`inherit`, `propagate` and `fallback`.',
        component: NestedExample,
      },
      {
        file: 'triggers/native-key',
        title: 'The browser’s menu, and long press',
        note: '`nativeKey` lets the browser’s menu through. On touch, this one opens sooner.',
        component: NativeKeyExample,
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
        component: PlacementExample,
      },
      {
        file: 'placing/closing',
        title: 'What closes it',
        note: '`closeOn` and `backdrop`.',
        component: ClosingExample,
      },
      {
        file: 'placing/dialog',
        title: 'In a modal dialog',
        note: 'It needs no option.',
        component: DialogExample,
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
        component: ThemesExample,
      },
      {
        file: 'looks/variables',
        title: 'CSS variables',
        note: 'The menu takes them from its trigger.',
        component: VariablesExample,
      },
      {
        file: 'looks/defaults',
        title: 'Defaults and wording',
        note: '`provideContextMenu()` sets options for everything beneath it.',
        component: DefaultsExample,
      },
      {
        file: 'looks/material',
        title: 'Angular Material',
        note: 'One stylesheet takes the look from your Material theme.',
        component: MaterialExample,
      },
      {
        file: 'looks/bootstrap',
        title: 'Bootstrap, in a shadow root',
        note: '`useBootstrap4` leaves the look to Bootstrap 4 or 5, and `container` says where the menu goes.',
        component: BootstrapExample,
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
        component: FieldsExample,
      },
      {
        file: 'fields/html-content',
        title: 'Markup',
        note: 'Text always stays text. `htmlContent` draws markup, through Angular’s sanitizer.',
        component: HtmlContentExample,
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
        component: DropInExample,
      },
      {
        file: 'migrating/keyed-items',
        title: 'jQuery contextMenu',
        note: '`fromKeyedItems` reads its map of items.',
        component: KeyedItemsExample,
      },
      {
        file: 'migrating/tuples',
        title: 'ui.bootstrap.contextMenu',
        note: '`fromTuples` reads its tuples and its objects.',
        component: TuplesExample,
      },
      {
        file: 'migrating/actions',
        title: 'angular2-contextmenu',
        note: '`fromActions` reads its list of actions.',
        component: ActionsExample,
      },
      {
        file: 'migrating/menu-element',
        title: 'The HTML menu element',
        note: '`fromMenuElement` reads a `<menu>` at each opening.',
        component: MenuElementExample,
      },
    ],
  },
];
