import { type HttpInterceptorFn, HttpResponse } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { finalize, tap } from 'rxjs';

/** What the app's interceptors read and write, with no thought of who sends the request. */
@Injectable()
export class Session {
  readonly requestsUnderWay = signal(0);
  readonly token = signal(0);
  readonly role = signal('admin');
  renewsToken = true;
}

export const spinnerInterceptor: HttpInterceptorFn = (request, next) => {
  const { requestsUnderWay } = inject(Session);
  requestsUnderWay.update((count) => count + 1);
  return next(request).pipe(finalize(() => requestsUnderWay.update((count) => count - 1)));
};

export const tokenInterceptor: HttpInterceptorFn = (request, next) => {
  const session = inject(Session);
  const signed = request.clone({ setHeaders: { Authorization: `Bearer ${session.token()}` } });
  return next(signed).pipe(
    tap((event) => {
      if (event instanceof HttpResponse && session.renewsToken) session.token.update((token) => token + 1);
    }),
  );
};
