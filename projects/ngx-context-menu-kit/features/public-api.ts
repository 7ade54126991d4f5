export { withAlternates } from './alternates/with-alternates';
export { withHorizontalSections } from './horizontal/with-horizontal-sections';
export { withSearch } from './search/with-search';
export { withSheet } from './sheet/with-sheet';
export { withShortcuts } from './shortcuts/with-shortcuts';
