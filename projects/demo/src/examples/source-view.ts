import { Component, computed, input } from '@angular/core';

const TOKEN =
  /(?<comment>\/\/ .*|<!--.*?-->)|(?<string>'[^'\n]*')|(?<tag>(?<=<\/?)[a-z][\w-]*(?=[\s>])|@\w+)|(?<keyword>\b(?:import|from|export|class|const|readonly|private|return|async|await|function|new|this|type|if)\b(?![=:-]))|\w+|[^]/g;

/** Shows code with a little colour. */
@Component({
  selector: 'demo-source-view',
  template: `
    <pre
      tabindex="0"
      role="group"
      [attr.aria-label]="name()"
    ><code>@for (run of runs(); track $index) {<span [class]="run.kind">{{ run.text }}</span>}</code></pre>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
      background: light-dark(#fafbfd, #171a1f);
    }

    pre {
      max-height: 34rem;
      margin: 0;
      padding: 1rem;
      overflow: auto;
      scrollbar-width: thin;
    }

    code {
      display: block;
      font: 0.78rem / 1.55 var(--mono);
    }

    .comment {
      color: var(--muted);
    }

    .string {
      color: light-dark(#14703f, #8fd9a8);
    }

    .tag {
      color: var(--accent);
    }

    .keyword {
      color: light-dark(#9030b8, #d8a6f5);
    }
  `,
})
export class SourceView {
  readonly name = input.required<string>();
  readonly code = input.required<string>();

  protected readonly runs = computed(() => {
    const runs: { kind?: string; text: string }[] = [];
    for (const { 0: text, groups = {} } of this.code().matchAll(TOKEN)) {
      const kind = Object.keys(groups).find((name) => groups[name]);
      const last = runs.at(-1);
      if (last && last.kind === kind) last.text += text;
      else runs.push({ kind, text });
    }
    return runs;
  });
}
