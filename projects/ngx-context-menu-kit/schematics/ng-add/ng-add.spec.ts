import { FORK, run } from '../test-support/run';

const manifest = (dependencies: object) => JSON.stringify({ dependencies }, null, 2);
const angular = (version: string) => ({ '@angular/common': version, '@angular/core': version });

describe('ng add', () => {
  it.each([
    ['^21.2.0', '^21.0.0'],
    ['~22.0.1', '^22.0.0'],
    ['22.1.0-next.3', '^22.0.0'],
    ['catalog:', '^21.0.0'],
  ])('gives an app on Angular %s the CDK at %s', async (version, cdk) => {
    const result = await run('ng-add', { 'package.json': manifest(angular(version)) });
    expect(result.text('package.json')).toBe(manifest({ '@angular/cdk': cdk, ...angular(version) }));
    expect(result.tasks).toEqual(['node-package']);
  });

  it('leaves a CDK that is there alone, and shows a first menu', async () => {
    const before = manifest({ '@angular/cdk': '21.0.3', ...angular('^21.2.0') });
    const result = await run('ng-add', { 'package.json': before });
    expect(result.text('package.json')).toBe(before);
    expect(result.tasks).toEqual([]);
    expect(result.log).toContain('<context-menu #menu>');
  });

  it('does not install when told not to', async () => {
    const result = await run(
      'ng-add',
      { 'package.json': manifest(angular('^21.0.0')) },
      { skipInstall: true },
    );
    expect(result.tasks).toEqual([]);
  });

  it.each(['ngx-contextmenu', FORK])('points an app on %s to the migration', async (name) => {
    const result = await run('ng-add', { 'package.json': manifest({ ...angular('^21.0.0'), [name]: '*' }) });
    expect(result.log).toContain(`This app uses ${name}.`);
    expect(result.log).toContain('ng generate ngx-context-menu-kit:migrate');
  });

  it('asks for the CDK when package.json does not list Angular', async () => {
    const result = await run('ng-add', { 'package.json': '{}' });
    expect(result.notes).toEqual([expect.stringContaining('package.json:1: Add @angular/cdk')]);
  });

  it('says so when there is no workspace', async () => {
    await expect(run('ng-add', {})).rejects.toThrow('There is no package.json here');
  });
});
