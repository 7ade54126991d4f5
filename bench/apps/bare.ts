import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Page } from './page';

@Component({
  selector: 'app-page',

  template: `
    @for (row of rows(); track row) {
      <div class="row">{{ label(row) }}</div>
    }
  `,
})
class BarePage extends Page {}

void bootstrapApplication(BarePage);
