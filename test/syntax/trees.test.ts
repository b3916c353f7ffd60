/** The syntax tree of correct and of half-typed text. */
import assert from "node:assert/strict";
import { forEachChild, loadParser, parseExpression } from "../../server/src/syntax";
import type { DeclarationOf, Node } from "../../server/src/syntax/ast";
import { Source, textOf } from "../../server/src/syntax/source";
import { parseText, shapeOf } from "./parsing";

const EXPRESSIONS: Record<string, string> = {
  "-A * B + C": "binary(+ unary(- binary(* A B)) C)",
  "A and then B in 1 .. 2 | C": "binary(and then A membership(B [range(1 2), C]))",
  "A.B.all'Range (1)": "apply(attribute(dereference(selected(A B)) Range) [association(1)])",
  "Character'('a')": "qualified(Character parenthesized(character(97 'a')))",
  "(A with B => <>)": "aggregate(A [association([B] box())])",
  "(null record)": "aggregate()",
  "[for I in 1 | 2 => I]": "aggregate(brackets [association(iteration(I in [1, 2]) I)])",
  "new (Pool) T (1)": "allocator(Pool apply(T [association(1)]))",
  '"a""b" & %c%%d%': 'binary(& string(a"b) string(c%d))',
  '"["03C0"]" & \'["e9"]\'': "binary(& string(π) character(233 'é'))",
  "16:FF:E1": "16#FF#E1",
  "F (if A then B)": "apply(F [association(ifExpression([(A B)]))])",
};

/** The contents of the snippet that the text becomes. */
const SNIPPETS: Record<string, string> = {
  "X : T := 1; Put (X);": "object([X] T 1), call(apply(Put [association(X)]))",
  "A; X : T; B;": "call(A), block([object([X] T)] [call(B)])",
  "X : T; procedure Main is begin null; end;":
    "object([X] T), subprogramBody(procedure Main [nullStatement()]), call(Main)",
  "function F return T is (1); pragma Assert (F);":
    "subprogram(function F T expression 1), pragma(Assert [association(F)])",
  "Interface, Some : T; Parallel (1);": "object([Interface, Some] T), call(apply(Parallel [association(1)]))",
  "protected body P is C : T; end;": "concurrentBody(protected P [object([C] T)])",
  "select pragma List (On); E; else X; end select;":
    "select(conditionalCall [selectAlternative([call(E), pragma(List [association(On)])])] [call(X)])",
  "X := Obj.;": "assignment(X selected(Obj ?))",
  "X := Obj.\nY := 2;": "assignment(X selected(Obj ?)), assignment(Y 2)",
  "Put (T'\nNext (1);": "call(apply(Put [association(attribute(T ?))])), call(apply(Next [association(1)]))",
  "task T is X : N; end;": "concurrent(task single T [error([X])])",
};

function snippetBody(text: string): DeclarationOf<"subprogramBody"> {
  const { item, synthetic } = parseText(text).units.at(-1)!;
  assert.ok(synthetic && item.kind === "subprogramBody");
  return item;
}

describe("syntax trees", () => {
  before(loadParser);
  for (const [text, shape] of Object.entries(EXPRESSIONS)) {
    it(text, () => {
      const { expression, diagnostics } = parseExpression(new Source("watch", text));
      assert.deepEqual([shapeOf(expression), textOf(expression), diagnostics], [shape, text, []]);
    });
  }

  for (const [text, shape] of Object.entries(SNIPPETS)) {
    it(text, () => {
      const { declarations, statements } = snippetBody(text);
      assert.equal([...declarations, ...statements].map(shapeOf).join(", "), shape);
    });
  }

  it("refuses a watch that is not one expression", () => {
    for (const text of ["", "1; Put (X)", "A B"])
      assert.equal(parseExpression(new Source("watch", text)).diagnostics.length, 1);
  });

  it("gives clauses and pragmas to their units", () => {
    const file = parseText(
      "pragma A; with X; pragma B; private package P.Q is end; pragma C; separate (R) task body T is begin null; end;",
    );
    assert.equal(shapeOf(file.pragmas), "[pragma(A)]");
    assert.deepEqual(file.units.map(shapeOf), [
      "compilationUnit([with([X]), pragma(B)] private package(Q P) [pragma(C)])",
      "compilationUnit(concurrentBody(task T [nullStatement()]) R)",
    ]);
  });

  it("keeps a unit beside a snippet only when a with clause names it", () => {
    const { units } = parseText("package P is end; package Q is end; with P; P.Go;");
    assert.deepEqual(units.map(shapeOf), [
      "compilationUnit(package(P))",
      "compilationUnit([with([P])] subprogramBody(procedure Snippet [package(Q)] [call(selected(P Go))]) synthetic)",
    ]);
  });

  it("compares names without regard to case or encoding", () => {
    const [object] = snippetBody('Größe, GRÖßE, Gr["f6"]ße, ΟΔΟΣ, οδος : T;').declarations;
    assert.ok(object.kind === "object");
    assert.deepEqual(
      object.names.map(({ key }) => key),
      ["größe", "größe", "größe", "οδοσ", "οδοσ"],
    );
  });

  it("visits children in the order of the text", () => {
    const names: string[] = [];
    const walk = (node: Node): unknown =>
      node.kind === "identifier" ? names.push(node.text) : forEachChild(node, walk);
    forEachChild(parseText("procedure A (B : C) with D => E is begin if F then G; end if; end A;").units[0], walk);
    assert.equal(names.join(""), "ABCDEFGA");
  });
});
