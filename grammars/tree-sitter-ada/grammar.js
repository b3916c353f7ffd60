// Ada 2022, loosely: it takes more than the language does, so that server/src/syntax can explain a mistake in words.
// Keep it LR(1), with no `conflicts`: syntax/recovery runs this grammar's table with a single stack.
/* global alias, choice, grammar, optional, prec, repeat, repeat1, seq, token */

const RESERVED_WORDS = `abort abs abstract accept access aliased all and array at begin body case constant declare delay
  delta digits do else elsif end entry exception exit for function generic goto if in is limited loop mod new not null
  of or others out package pragma private procedure protected raise range record rem renames requeue return reverse
  select separate subtype tagged task terminate then type until use when while with xor`.split(/\s+/);

// Reserved only since Ada 2005, so older code may use them as names.
const NEWER_WORDS = ["interface", "overriding", "parallel", "some", "synchronized"];

const anyCase = (word) => new RegExp([...word].map((letter) => `[${letter}${letter.toUpperCase()}]`).join(""));

/** The keywords: `k.begin` matches in any letter case and shows in the tree as "begin". */
const k = Object.fromEntries([...RESERVED_WORDS, ...NEWER_WORDS].map((word) => [word, alias(anyCase(word), word)]));

const separated = (item, separator) => seq(item, repeat(seq(separator, item)));
const commas = (item) => separated(item, ",");
const maybe = (...items) => optional(seq(...items));
const bar = choice("|", "!");

const aspects = ($) => optional($.aspect_specification);
const declarations = ($) => optional($._declarations);
const statements = ($) => optional($._statements);
const handledStatements = ($) => seq(statements($), optional($.exception_handlers));
const ending = ($, ...words) => seq(k.end, ...words, optional($._name), ";");
const initialValue = ($) => maybe(":=", $._expression);
const condition = ($) => maybe(k.when, $._expression);
const statementName = ($) => maybe($.identifier, ":");
const nullExclusion = maybe(k.not, k.null);
const mode = choice(k.in, k.out, seq(k.in, k.out));

const unitRules = {
  compilation: ($) => repeat(choice($.with_clause, $.private_unit, $.subunit, $._declaration_only, $._statement)),
  with_clause: ($) => seq(optional(k.limited), optional(k.private), k.with, commas($._name), ";"),
  use_clause: ($) => seq(k.use, maybe(optional(k.all), k.type), commas($._name), ";"),
  private_unit: ($) => seq(k.private, $._program_unit),
  subunit: ($) => seq(k.separate, "(", $._name, ")", choice($._program_unit, $.task_body, $.protected_body)),
  pragma: ($) => seq(k.pragma, $.identifier, optional($.association_list), ";"),

  aspect_specification: ($) => seq(k.with, commas($.aspect)),
  aspect: ($) => seq($.identifier, maybe("'", $.identifier), maybe("=>", choice($._expression, $.global_definition))),
  global_definition: ($) => choice($._global_item, seq("(", separated($._global_list, ";"), ")")),
  _global_item: ($) => seq(optional(k.overriding), mode, $._global_name),
  _global_list: ($) => seq($._global_item, repeat(seq(",", $._global_name))),
  _global_name: ($) => choice(k.all, k.synchronized, $._name),
};

const declarationRules = {
  _declarations: ($) => repeat1(choice($._declaration_only, $.object_declaration, $.pragma)),
  _declaration_only: ($) =>
    choice(
      $._program_unit,
      $.type_declaration,
      $.subtype_declaration,
      $.exception_declaration,
      $.use_clause,
      $.representation_clause,
      $.record_representation_clause,
      $.task_declaration,
      $.task_body,
      $.protected_declaration,
      $.protected_body,
      $.entry_declaration,
      $.entry_body,
      $.body_stub,
    ),
  _program_unit: ($) =>
    choice(
      $.subprogram_declaration,
      $.subprogram_body,
      $.package_declaration,
      $.package_body,
      $.package_renaming,
      $.package_instantiation,
      $.generic_declaration,
    ),

  // Also a number, a component, a renaming and a formal object.
  object_declaration: ($) =>
    seq(
      choice(
        seq(commas($.identifier), ":", optional(k.aliased), choice(k.constant, $._object_type), initialValue($)),
        seq(commas($.identifier), ":", optional(k.aliased), $._object_type, k.renames, $._name),
        seq($.identifier, k.renames, $._name),
      ),
      aspects($),
      ";",
    ),
  _object_type: ($) => seq(optional(choice(k.constant, mode)), choice($._type_reference, $.array_definition)),
  exception_declaration: ($) => seq(commas($.identifier), ":", k.exception, maybe(k.renames, $._name), aspects($), ";"),

  subprogram_specification: ($) =>
    seq(optional($.overriding_indicator), choice(k.procedure, k.function), $._designator, optional($._profile)),
  overriding_indicator: () => seq(optional(k.not), k.overriding),
  _profile: ($) => choice($.formal_part, seq(optional($.formal_part), k.return, $._type_reference)),
  formal_part: ($) => seq("(", separated($.parameter_specification, ";"), ")"),
  parameter_specification: ($) =>
    seq(
      commas($.identifier),
      ":",
      optional(k.aliased),
      optional(mode),
      choice($._type_reference, $.array_definition),
      initialValue($),
      aspects($),
    ),
  subprogram_declaration: ($) =>
    seq(
      $.subprogram_specification,
      optional(
        choice(
          seq(k.is, choice(k.abstract, k.null, k.separate, $._aggregate, seq(k.new, $._name))),
          seq(k.renames, choice($._name, $.character_literal)),
        ),
      ),
      aspects($),
      ";",
    ),
  subprogram_body: ($) => seq($.subprogram_specification, aspects($), $._body),
  _body: ($) => seq(k.is, declarations($), k.begin, handledStatements($), ending($)),

  package_declaration: ($) => seq(k.package, $._designator, aspects($), k.is, $._visible_and_private),
  _visible_and_private: ($) => seq(declarations($), maybe(k.private, declarations($)), ending($)),
  package_body: ($) =>
    seq(k.package, k.body, $._designator, aspects($), choice($._body, seq(k.is, declarations($), ending($)))),
  package_renaming: ($) => seq(k.package, $._designator, k.renames, $._name, aspects($), ";"),
  package_instantiation: ($) => seq(k.package, $._designator, k.is, k.new, $._name, aspects($), ";"),
  body_stub: ($) =>
    seq(choice(k.package, k.task, k.protected), k.body, $._designator, k.is, k.separate, aspects($), ";"),

  generic_declaration: ($) =>
    seq(
      k.generic,
      repeat($._generic_formal),
      choice($.subprogram_declaration, $.subprogram_body, $.package_declaration, $.package_renaming),
    ),
  _generic_formal: ($) =>
    choice($.object_declaration, $.type_declaration, $.formal_subprogram, $.formal_package, $.use_clause, $.pragma),
  formal_subprogram: ($) =>
    seq(
      k.with,
      $.subprogram_specification,
      maybe(k.is, choice(k.abstract, seq(optional(k.abstract), $._subprogram_default))),
      aspects($),
      ";",
    ),
  _subprogram_default: ($) => choice($._name, $.character_literal, $.box, k.null, $.association_list),
  formal_package: ($) => seq(k.with, $.package_instantiation),

  representation_clause: ($) => seq(k.for, $._name, k.use, optional(k.at), $._expression, ";"),
  record_representation_clause: ($) =>
    seq(
      k.for,
      $._name,
      k.use,
      k.record,
      repeat(choice($.mod_clause, $.component_clause, $.pragma)),
      ending($, k.record),
    ),
  mod_clause: ($) => seq(k.at, k.mod, $._expression, ";"),
  component_clause: ($) => seq($._name, k.at, $._expression, k.range, $.range, ";"),
};

const typeRules = {
  // Also a formal type. The extension stands here because `with` may as well open the aspects.
  type_declaration: ($) =>
    seq(
      k.type,
      $.identifier,
      optional($._discriminant_part),
      maybe(k.is, choice(k.tagged, seq(optional($.type_modifiers), $._type_definition, optional($.extension)))),
      maybe(k.or, k.use, $._name),
      aspects($),
      ";",
    ),
  _discriminant_part: ($) => choice($.formal_part, $.unknown_discriminants),
  unknown_discriminants: ($) => seq("(", $.box, ")"),
  type_modifiers: () => repeat1(choice(k.abstract, k.tagged, k.limited, k.synchronized, k.task, k.protected)),
  _type_definition: ($) =>
    choice(
      $.enumeration_definition,
      $.numeric_definition,
      $.array_definition,
      $.record_definition,
      $.access_definition,
      $.derived_definition,
      $.interface_definition,
      k.private,
    ),
  enumeration_definition: ($) => seq("(", choice($.box, commas(choice($.identifier, $.character_literal))), ")"),
  numeric_definition: ($) => choice($._scalar_constraint, seq(k.mod, choice($._expression, $.box))),
  array_definition: ($) => seq(k.array, "(", commas($._discrete), ")", k.of, optional(k.aliased), $._type_reference),
  record_definition: ($) =>
    choice(seq(k.null, k.record), seq(k.record, repeat($._component), k.end, k.record, optional($.identifier))),
  _component: ($) => choice($.object_declaration, $.null_statement, $.variant_part, $.representation_clause, $.pragma),
  variant_part: ($) => seq(k.case, $.identifier, k.is, repeat($.pragma), repeat1($.variant), k.end, k.case, ";"),
  variant: ($) => seq(k.when, $._choices, "=>", repeat($._component)),
  access_definition: ($) =>
    seq(
      nullExclusion,
      k.access,
      choice(
        seq(optional(choice(k.all, k.constant)), $.subtype_indication),
        seq(optional(k.protected), choice(k.procedure, k.function), optional($._profile)),
      ),
    ),
  derived_definition: ($) => seq(k.new, $.subtype_indication, repeat(seq(k.and, $._name))),
  extension: ($) => seq(k.with, choice($.record_definition, k.private)),
  interface_definition: ($) => seq(k.interface, repeat(seq(k.and, $._name))),

  subtype_declaration: ($) => seq(k.subtype, $.identifier, k.is, $.subtype_indication, aspects($), ";"),
  _type_reference: ($) => choice($.subtype_indication, $.access_definition),
  // An index or discriminant constraint is the name's last association list.
  subtype_indication: ($) => seq(nullExclusion, $._name, optional($._scalar_constraint)),
  _scalar_constraint: ($) =>
    choice(
      $.range_constraint,
      seq(
        choice($.digits_constraint, seq($.delta_constraint, optional($.digits_constraint))),
        optional($.range_constraint),
      ),
    ),
  range_constraint: ($) => seq(k.range, choice($.range, $._name, $.box)),
  digits_constraint: ($) => seq(k.digits, choice($._simple_expression, $.box)),
  delta_constraint: ($) => seq(k.delta, choice($._simple_expression, $.box)),
  range: ($) => seq($._simple_expression, "..", choice($._simple_expression, $.box)),
  _discrete: ($) => choice($._expression, $.range, $.discrete_subtype),
  discrete_subtype: ($) => seq($._name, $.range_constraint),
};

const taskingRules = {
  task_declaration: ($) => seq(k.task, $._concurrent_declaration),
  protected_declaration: ($) => seq(k.protected, $._concurrent_declaration),
  _concurrent_declaration: ($) =>
    seq(
      optional(k.type),
      $.identifier,
      optional($._discriminant_part),
      aspects($),
      choice(";", seq(k.is, maybe(k.new, separated($._name, k.and), k.with), $._visible_and_private)),
    ),
  task_body: ($) => seq(k.task, k.body, $._designator, optional($.formal_part), aspects($), $._body),
  protected_body: ($) =>
    seq(k.protected, k.body, $._designator, optional($.formal_part), aspects($), k.is, $._visible_and_private),
  entry_declaration: ($) => seq($._entry_heading, ";"),
  entry_body: ($) => seq($._entry_heading, choice($._body, seq(k.is, k.separate, ";"))),
  _entry_heading: ($) =>
    seq(
      optional($.overriding_indicator),
      k.entry,
      $.identifier,
      optional(choice($.entry_index_specification, $.entry_index)),
      optional($._profile),
      aspects($),
      maybe(k.when, $._expression),
    ),
  entry_index: ($) => seq("(", choice($._discrete, $.if_expression, $.case_expression), ")"),
  entry_index_specification: ($) => seq("(", k.for, $.identifier, k.in, $._discrete, aspects($), ")"),

  accept_statement: ($) =>
    seq(
      k.accept,
      $._designator,
      optional($.entry_index),
      optional($.formal_part),
      choice(";", seq(k.do, handledStatements($), ending($))),
    ),
  requeue_statement: ($) => seq(k.requeue, $._name, maybe(k.with, k.abort), ";"),
  delay_statement: ($) => seq(k.delay, optional(k.until), $._expression, ";"),
  abort_statement: ($) => seq(k.abort, commas($._name), ";"),
  terminate_alternative: () => seq(k.terminate, ";"),
  // All four forms, in any order and number.
  select_statement: ($) => seq(alias($._first_arm, $.select_arm), repeat($.select_arm), k.end, k.select, ";"),
  _first_arm: ($) => seq(k.select, repeat($._arm_item)),
  select_arm: ($) => seq(choice(k.or, k.else, seq(k.then, k.abort)), repeat($._arm_item)),
  _arm_item: ($) => choice($.guard, $._statement),
  guard: ($) => seq(k.when, $._expression, "=>"),
};

const statementRules = {
  _statements: ($) => repeat1($._statement),
  _statement: ($) =>
    choice(
      $.null_statement,
      $.assignment_statement,
      $.call_statement,
      $.exit_statement,
      $.goto_statement,
      $.return_statement,
      $.extended_return_statement,
      $.raise_statement,
      $.if_statement,
      $.case_statement,
      $.loop_statement,
      $.block_statement,
      $.parallel_block,
      $.accept_statement,
      $.requeue_statement,
      $.delay_statement,
      $.abort_statement,
      $.select_statement,
      $.terminate_alternative,
      $.label,
      $.pragma,
      $.object_declaration,
    ),
  label: ($) => seq("<<", $.identifier, ">>"),
  null_statement: () => seq(k.null, ";"),
  assignment_statement: ($) => seq($._name, ":=", $._expression, ";"),
  call_statement: ($) => seq($._name, ";"),
  exit_statement: ($) => seq(k.exit, optional($._name), condition($), ";"),
  goto_statement: ($) => seq(k.goto, $._name, condition($), ";"),
  return_statement: ($) => seq(k.return, optional($._expression), condition($), ";"),
  extended_return_statement: ($) =>
    seq(
      k.return,
      $.identifier,
      ":",
      optional(k.aliased),
      optional(k.constant),
      $._type_reference,
      initialValue($),
      aspects($),
      maybe(k.do, handledStatements($), k.end, k.return),
      ";",
    ),
  raise_statement: ($) => seq(k.raise, maybe($._name, maybe(k.with, $._expression)), condition($), ";"),
  if_statement: ($) =>
    seq(
      k.if,
      separated(seq($._expression, k.then, statements($)), k.elsif),
      maybe(k.else, statements($)),
      k.end,
      k.if,
      ";",
    ),
  case_statement: ($) =>
    seq(k.case, $._expression, k.is, repeat($.pragma), repeat1($.case_alternative), k.end, k.case, ";"),
  case_alternative: ($) => seq(k.when, $._choices, "=>", statements($)),
  loop_statement: ($) =>
    seq(
      statementName($),
      optional(choice(seq(k.while, $._expression), seq(optional($.parallel_prefix), k.for, $.iterator))),
      k.loop,
      statements($),
      ending($, k.loop),
    ),
  iterator: ($) =>
    seq(
      choice(seq($.identifier, maybe(":", $._type_reference)), $.iterator_parameters, $.formal_part),
      choice(k.in, k.of),
      optional(k.reverse),
      $._discrete,
      maybe(k.when, $._expression),
    ),
  iterator_parameters: ($) => seq("(", commas($.identifier), ")"),
  parallel_prefix: ($) => seq(k.parallel, maybe("(", $._expression, ")"), aspects($)),
  parallel_block: ($) => seq($.parallel_prefix, k.do, separated($._statements, k.and), k.end, k.do, ";"),
  block_statement: ($) =>
    seq(statementName($), maybe(k.declare, declarations($)), k.begin, handledStatements($), ending($)),
  exception_handlers: ($) => seq(k.exception, repeat($.pragma), repeat1($.exception_handler)),
  exception_handler: ($) => seq(k.when, maybe($.identifier, ":"), $._choices, "=>", statements($)),
};

const operation = (level, operand, operator) => prec.left(level, seq(operand, operator, operand));

const expressionRules = {
  _expression: ($) =>
    choice($._simple_expression, alias($._logical_operation, $.binary_operation), $.membership, $.raise_expression),
  _logical_operation: ($) =>
    choice(
      operation(1, $._expression, choice(k.and, k.or, k.xor, seq(k.and, k.then), seq(k.or, k.else))),
      operation(2, $._expression, choice("=", "/=", "<", "<=", ">", ">=")),
    ),
  membership: ($) => prec.right(2, seq($._simple_expression, optional(k.not), k.in, $._membership_choices)),
  _membership_choices: ($) => prec.right(seq(choice($._simple_expression, $.range), maybe(bar, $._membership_choices))),
  raise_expression: ($) => prec.right(seq(k.raise, $._name, maybe(k.with, $._simple_expression))),
  _simple_expression: ($) =>
    choice(
      $._name,
      $.numeric_literal,
      $.character_literal,
      k.null,
      $._aggregate,
      $.allocator,
      $.binary_operation,
      $.unary_operation,
    ),
  binary_operation: ($) =>
    choice(
      operation(3, $._simple_expression, choice("+", "-", "&")),
      operation(5, $._simple_expression, choice("*", "/", k.mod, k.rem)),
      operation(6, $._simple_expression, "**"),
    ),
  unary_operation: ($) =>
    choice(
      prec(4, seq(choice("+", "-"), $._simple_expression)),
      prec(7, seq(choice(k.abs, k.not), $._simple_expression)),
    ),
  allocator: ($) => seq(k.new, maybe("(", $._name, ")"), nullExclusion, $._name),

  _name: ($) =>
    choice(
      $.identifier,
      $.string_literal,
      $.target_name,
      $.selected_component,
      $.attribute_reference,
      $.qualified_expression,
      $.application,
    ),
  _designator: ($) => choice($.identifier, $.string_literal, alias($._dotted_designator, $.selected_component)),
  _dotted_designator: ($) => seq($._designator, ".", $.identifier),
  selected_component: ($) => seq($._name, ".", choice($.identifier, $.string_literal, $.character_literal, k.all)),
  attribute_reference: ($) =>
    seq(choice($._name, $.bracket_list), "'", choice($.identifier, k.access, k.delta, k.digits, k.mod, k.range)),
  qualified_expression: ($) => seq($._name, "'", $._aggregate),
  // A call, an indexing, a slice, a conversion or a constraint: only name resolution can tell.
  application: ($) => seq($._name, $.association_list),

  _aggregate: ($) => choice($.association_list, $.bracket_list),
  association_list: ($) =>
    seq(
      "(",
      choice($._aggregate_contents, $.if_expression, $.case_expression, $.quantified_expression, $.declare_expression),
      ")",
    ),
  bracket_list: ($) =>
    seq("[", optional(choice($._aggregate_contents, seq($.parallel_prefix, $.iterated_association))), "]"),
  _aggregate_contents: ($) =>
    seq(maybe($._expression, k.with, optional(k.delta)), choice(seq(k.null, k.record), commas($._association))),
  _association: ($) => choice($._discrete, $.box, $.named_association, $.iterated_association),
  // GNAT's patterns bind a component's value to a name, with `is Name` or `<Name>`.
  named_association: ($) =>
    seq(
      $._choices,
      "=>",
      choice(seq(choice($._discrete, $.box), maybe(k.is, $.identifier)), seq("<", $.identifier, ">")),
    ),
  iterated_association: ($) =>
    seq(k.for, $.iterator, repeat(seq(bar, $._discrete)), maybe(k.use, $._expression), "=>", $._expression),
  _choices: ($) => separated(choice($._discrete, k.others), bar),

  if_expression: ($) =>
    seq(k.if, separated(seq($._expression, k.then, $._expression), k.elsif), maybe(k.else, $._expression)),
  case_expression: ($) => seq(k.case, $._expression, k.is, commas($.case_expression_alternative)),
  case_expression_alternative: ($) => seq(k.when, $._choices, "=>", $._expression),
  quantified_expression: ($) => seq(k.for, choice(k.all, k.some), $.iterator, "=>", $._expression),
  declare_expression: ($) => seq(k.declare, declarations($), k.begin, $._expression),
};

const numeral = /[0-9][0-9_]*/;
const basedDigits = /[0-9a-zA-Z_]+(\.[0-9a-zA-Z_]+)?/;

const tokenRules = {
  identifier: () => /[\p{L}\p{Nl}][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]*/,
  // `:` may stand for `#`, `%` for `"` and `!` for `|` (RM J.2).
  numeric_literal: () =>
    token(
      seq(
        numeral,
        optional(choice(seq(".", numeral), seq("#", basedDigits, "#"), seq(":", basedDigits, ":"))),
        maybe(/[eE][+-]?/, numeral),
      ),
    ),
  character_literal: () => /'[^\r\n]'/,
  string_literal: () => token(choice(/"([^"\r\n]|"")*"/, /%([^%"\r\n]|%%)*%/)),
  target_name: () => "@",
  box: () => "<>",
  // A run of comment lines is one token, which keeps trees small.
  comment: () => /--[^\r\n]*([\r\n][ \t\r\n]*--[^\r\n]*)*/,
};

module.exports = grammar({
  name: "ada",
  word: ($) => $.identifier,
  extras: ($) => [/[ \t\r\n\f\v]/, $.comment],
  reserved: { global: () => RESERVED_WORDS.map(anyCase) },
  inline: ($) => [$._name, $._statement, $._declaration_only, $._program_unit, $._aggregate, $._type_reference],
  rules: {
    ...unitRules,
    ...declarationRules,
    ...typeRules,
    ...taskingRules,
    ...statementRules,
    ...expressionRules,
    ...tokenRules,
  },
});
