import { Component, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';

@Component({ template: `<h1>Message {{ id }}</h1>` })
export default class MessagePage {
  readonly id = inject(ActivatedRoute).snapshot.params['id'];
}
