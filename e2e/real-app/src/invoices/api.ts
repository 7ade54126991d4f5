import { HttpClient, httpResource } from '@angular/common/http';
import { inject, Injectable, Injector, resource, type ResourceRef } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { firstValueFrom, type Observable } from 'rxjs';

/** A resource with no URL is idle. */
type Url = () => string | undefined;

/** Each of the ways in which an app asks its server. */
@Injectable()
export class Api {
  private readonly http = inject(HttpClient);
  private readonly injector = inject(Injector);

  get(url: string): Observable<unknown> {
    return this.http.get(url);
  }

  fetch(url: string): Promise<unknown> {
    return firstValueFrom(this.get(url));
  }

  httpResource(url: Url): ResourceRef<unknown> {
    return httpResource(url, { injector: this.injector });
  }

  resource(url: Url): ResourceRef<unknown> {
    return resource({ params: url, loader: ({ params }) => this.fetch(params), injector: this.injector });
  }

  rxResource(url: Url): ResourceRef<unknown> {
    return rxResource({ params: url, stream: ({ params }) => this.get(params), injector: this.injector });
  }
}
