import * as ng from '@angular/compiler';
import ts from 'typescript';
import { forkClassType } from '../code/declarations';
import { isMenu, type Tag } from './markup';

/** Works out the types of a template's expressions, as far as a migration needs. Undefined means unknown. */
export class ExpressionTypes extends ng.TmplAstRecursiveVisitor {
  private readonly bound: ng.BoundTarget<ng.DirectiveMeta>;
  private readonly locals = new Map<unknown, () => ts.Type | undefined>();

  constructor(
    nodes: ng.TmplAstNode[],
    private readonly components: ts.ClassDeclaration[],
    private readonly seesFork: boolean,
    private readonly program: ts.Program,
  ) {
    super();
    this.bound = new ng.R3TargetBinder(null).bind({ template: nodes });
    ng.tmplAstVisitAll(this, nodes);
  }

  get checker(): ts.TypeChecker {
    return this.program.getTypeChecker();
  }

  of(node: ng.AST): ts.Type | undefined {
    if (node instanceof ng.ASTWithSource) {
      return this.of(node.ast);
    }
    if (node instanceof ng.ParenthesizedExpression || node instanceof ng.NonNullAssert) {
      return this.of(node.expression);
    }
    if (node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead) {
      return this.ofRead(node);
    }
    if (node instanceof ng.Call || node instanceof ng.SafeCall) {
      return this.ofCall(node);
    }
    if (node instanceof ng.KeyedRead || node instanceof ng.SafeKeyedRead) {
      return this.ofElement(node.receiver);
    }
    if (node instanceof ng.BindingPipe && node.name === 'async') {
      return this.ofEmission(node.exp);
    }
    return undefined;
  }

  override visitElement(element: ng.TmplAstElement): void {
    this.addReferences(element);
    super.visitElement(element);
  }

  override visitTemplate(template: ng.TmplAstTemplate): void {
    this.addReferences(template);
    const list = [...template.templateAttrs, ...template.inputs].find(({ name }) => name === 'ngForOf');
    if (list instanceof ng.TmplAstBoundAttribute) {
      this.addLoopVariables(template.variables, list.value);
    }
    super.visitTemplate(template);
  }

  override visitForLoopBlock(loop: ng.TmplAstForLoopBlock): void {
    this.addLoopVariables([loop.item, ...loop.contextVariables], loop.expression);
    super.visitForLoopBlock(loop);
  }

  override visitIfBlockBranch(branch: ng.TmplAstIfBlockBranch): void {
    this.locals.set(branch.expressionAlias, () =>
      branch.expression ? this.of(branch.expression) : undefined,
    );
    super.visitIfBlockBranch(branch);
  }

  override visitLetDeclaration(declaration: ng.TmplAstLetDeclaration): void {
    this.locals.set(declaration, () => this.of(declaration.value));
  }

  private ofCall({ receiver }: ng.Call | ng.SafeCall): ts.Type | undefined {
    const signatures = this.of(receiver)?.getNonNullableType().getCallSignatures();
    return signatures?.length === 1 ? signatures[0].getReturnType() : undefined;
  }

  private ofElement(collection: ng.AST): ts.Type | undefined {
    const type = this.of(collection)?.getNonNullableType();
    return type?.getNumberIndexType() ?? type?.getStringIndexType();
  }

  /** What an observable or a promise gives. */
  private ofEmission(source: ng.AST): ts.Type | undefined {
    const type = this.of(source)?.getNonNullableType() as ts.TypeReference | undefined;
    return type?.typeArguments?.[0];
  }

  private ofRead(read: ng.PropertyRead | ng.SafePropertyRead): ts.Type | undefined {
    const local = this.bound.getExpressionTarget(read);
    if (local) {
      const resolve = this.locals.get(local);
      // Out of the map while it resolves, so that a `@let` that reads itself ends.
      this.locals.delete(local);
      const type = resolve?.();
      this.locals.set(local, () => type);
      return type;
    }
    const isOwn = read.receiver instanceof ng.ImplicitReceiver || read.receiver instanceof ng.ThisReceiver;
    const owners = isOwn
      ? this.components.map((component) => this.checker.getTypeAtLocation(component))
      : [this.of(read.receiver)];
    const types = owners.map((owner) => {
      const member = owner && this.checker.getApparentType(owner.getNonNullableType()).getProperty(read.name);
      return member && this.checker.getTypeOfSymbol(member);
    });
    // Components that share a template have to agree.
    return new Set(types).size === 1 ? types[0] : undefined;
  }

  private addLoopVariables(variables: ng.TmplAstVariable[], list: ng.AST): void {
    for (const variable of variables) {
      if (!variable.value || variable.value === '$implicit') {
        this.locals.set(variable, () => this.of(list)?.getNonNullableType().getNumberIndexType());
      } else if (/^\$?(first|last|even|odd)$/.test(variable.value)) {
        this.locals.set(variable, () => this.checker.getBooleanType());
      }
    }
  }

  private addReferences(tag: Tag): void {
    if (!this.seesFork) {
      return;
    }
    for (const reference of tag.references) {
      if (reference.value === 'ngxContextMenu') {
        this.locals.set(reference, () => forkClassType(this.program, 'ContextMenuDirective'));
      } else if (!reference.value && isMenu(tag)) {
        this.locals.set(reference, () => forkClassType(this.program, 'ContextMenuComponent'));
      }
    }
  }
}
