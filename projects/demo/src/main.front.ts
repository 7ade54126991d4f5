// The front page has a build of its own. In the shared one, it would load every part of Angular that any example uses.
import { FilesPart } from './parts/files-part';
import { startParts } from './parts/start-parts';

startParts({ 'file-manager': async () => FilesPart }).catch(console.error);
