import { Component } from '@angular/core';
import { Page } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

@Component({
  selector: 'app-page',

  template: `
    @for (row of rows(); track row) {
      <div class="row">${ROW_CONTENT}</div>
    }
  `,
})
class BarePage extends Page {}

start(BarePage);
