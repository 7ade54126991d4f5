import { type HttpBackend, HttpErrorResponse, type HttpRequest, HttpResponse } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { Observable, type Subscriber } from 'rxjs';

/** Milliseconds. As with a real server, an answer comes in a task of its own. */
const LATENCY = 5;

/** Stands in for the network. It answers with what its data said when the request came. */
@Injectable()
export class Server implements HttpBackend {
  /** The body for each URL, which is `true` unless it is listed. An `Error` fails the request. */
  data: Record<string, unknown> = {};
  /** The URL of each request so far. */
  requests: string[] = [];
  /** How many requests have been neither answered nor cancelled. */
  unanswered = 0;
  private released = Promise.resolve();
  private endHold?: () => void;

  handle({ url }: HttpRequest<unknown>): Observable<HttpResponse<unknown>> {
    return new Observable((subscriber) => {
      const body = url in this.data ? this.data[url] : true;
      this.requests.push(url);
      this.unanswered++;
      this.released.then(() => setTimeout(respond, LATENCY, subscriber, body));
      return () => this.unanswered--;
    });
  }

  /** Keeps back the answers to new requests, until `release()`. */
  hold(): void {
    this.released = new Promise((resolve) => (this.endHold = resolve));
  }

  release(): void {
    this.endHold?.();
  }
}

function respond(subscriber: Subscriber<HttpResponse<unknown>>, body: unknown): void {
  if (body instanceof Error) {
    subscriber.error(new HttpErrorResponse({ status: 500, error: body }));
    return;
  }
  subscriber.next(new HttpResponse({ status: 200, body }));
  subscriber.complete();
}
