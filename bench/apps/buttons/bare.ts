import { Component } from '@angular/core';
import { Page } from '../page';
import { start } from '../start';

@Component({
  selector: 'app-page',
  template: `
    @for (row of rows(); track row) {
      <div class="row">{{ label(row) }} <button type="button">More</button></div>
    }
  `,
})
class BarePage extends Page {}

start(BarePage);
