import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { treeOfUrl } from './url-tree';

test.each([
  ['../Q%26A', '/files/Q&A'],
  ['a%40b/c%2Fd', '/files/7/a@b/c%2Fd'],
  ['edit;mode=raw', '/files/7/edit;mode=raw'],
  [';mode=raw', '/files/7;mode=raw'],
  ['100%', '/files/7/100%25'],
  ['100%de?q=5%#6%', '/files/7/100%25de?q=5%25#6%25'],
  ['caf%C3%A9', '/files/7/caf%C3%A9'],
  ['./a/../b/', '/files/7/b'],
  ['..', '/files'],
  ['?tab=2', '/files/7?tab=2'],
  ['a(1).pdf', '/files/7/a%281%29.pdf'],
  ['edit(aux:chat)', '/files/7/(edit//aux:chat)'],
  ['/files/100%', '/files/100%25'],
  ['/files/a(1).pdf', '/files/a%281%29.pdf'],
  ['/files/a (at 12:30)', '/files/a%20%28at%2012:30%29'],
  ['/files/a(b:c).pdf', '/files/a%28b:c%29.pdf'],
  ['/files/a)b(', '/files/a%29b%28'],
  ['/inbox(aux:chat)', '/inbox(aux:chat)'],
  ['/inbox/(list//aux:a(1).pdf)', '/inbox/(list//aux:a%281%29.pdf)'],
  ['/a/(b//aux:c)(side:d/(e//deep:f))?x=(1)', '/a/(b//aux:c)(side:d/(e//deep:f))?x=(1)'],
])('%s leads to %s', async (url, expected) => {
  TestBed.configureTestingModule({ providers: [provideRouter([{ path: 'files/:id', children: [] }])] });
  const router = TestBed.inject(Router);
  await router.navigateByUrl('/files/7');
  expect(router.serializeUrl(treeOfUrl(url, router, router.routerState.root.firstChild))).toBe(expected);
});
