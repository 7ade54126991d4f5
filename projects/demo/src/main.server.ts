import { type ApplicationRef, Component } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { Page, readPages } from './pages/page';

@Component({ selector: 'demo-site', imports: [RouterOutlet], template: '<router-outlet />' })
class Site {}

const otherPages = async (): Promise<{ file: string }[]> =>
  readPages().flatMap(({ file }) => (file === 'index.html' ? [] : { file }));

/** Only prerendering runs this app. In the browser, `main.ts` starts the live parts of its pages. */
export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(
    Site,
    {
      providers: [
        provideRouter([
          { path: '', component: Page },
          { path: ':file', component: Page },
        ]),
        provideServerRendering(
          withRoutes([
            { path: '', renderMode: RenderMode.Prerender },
            { path: ':file', renderMode: RenderMode.Prerender, getPrerenderParams: otherPages },
          ]),
        ),
      ],
    },
    context,
  );
