/** The attributes that differ only in their prefix and their types (RM K.2, and GNAT's own). */

/** `own` is the type of the prefix; `integer` and `real` are universal; a dotted name is a predefined subtype. */
export type TypeWord =
  | ("own" | "integer" | "real" | "any" | "stream" | "out own")
  | ("boolean" | "string" | "wideString" | "wideWideString")
  | `${string}.${string}`;

/** The class that the type of the prefix must be in. */
export type PrefixClass =
  | ("any" | "scalar" | "discrete" | "real" | "float" | "fixed" | "modular")
  | ("tagged" | "task" | "protected" | "concurrent" | "access" | "pooled");

export interface AttributeForm {
  readonly class: PrefixClass;
  /** Absent for a value, as opposed to a subprogram. */
  readonly parameters?: readonly TypeWord[];
  /** Absent for a procedure. */
  readonly result?: TypeWord;
}

type Row = readonly [names: string, prefix: PrefixClass, result: TypeWord | undefined, parameters?: TypeWord[]];

function tableOf(rows: readonly Row[]): ReadonlyMap<string, AttributeForm> {
  return new Map(
    rows.flatMap(([names, prefix, result, parameters]) =>
      names.split(" ").map((name): [string, AttributeForm] => [name, { class: prefix, result, parameters }]),
    ),
  );
}

const SIZES = "size object_size value_size alignment component_size vads_size machine_size";

/** With a subtype as the prefix. */
export const SUBTYPE_ATTRIBUTES = tableOf([
  [`${SIZES} stream_size max_size_in_storage_elements max_alignment_for_allocation descriptor_size`, "any", "integer"],
  ["definite constrained has_discriminants has_access_values has_tagged_values unconstrained_array", "any", "boolean"],
  ["preelaborable_initialization passed_by_reference atomic_always_lock_free lock_free", "any", "boolean"],
  ["finalization_size", "any", "integer"],
  ["library_level", "any", "boolean"],
  ["address", "concurrent", "system.address"],
  ["version body_version", "concurrent", "string"],
  ["storage_size", "pooled", "integer"],
  ["null_parameter", "any", "own"],
  ["type_key", "any", "string"],
  ["type_class", "any", "system.aux_dec.type_class"],
  ["bit_order scalar_storage_order", "any", "system.bit_order"],
  ["storage_pool", "any", "system.storage_pools.root_storage_pool"],
  ["pool_address", "any", "system.address"],
  ["tag", "tagged", "ada.tags.tag"],
  ["external_tag", "tagged", "string"],
  ["image", "any", "string", ["own"]],
  ["wide_image", "any", "wideString", ["own"]],
  ["wide_wide_image", "any", "wideWideString", ["own"]],
  ["put_image", "any", undefined, ["any", "own"]],
  ["read", "any", undefined, ["stream", "out own"]],
  ["write output", "any", undefined, ["stream", "own"]],
  ["input", "any", "own", ["stream"]],
  ["deref", "any", "own", ["system.address"]],
  ["asm_input asm_output", "any", "any", ["string", "own"]],
  ["first last invalid_value", "scalar", "own"],
  ["width wide_width wide_wide_width", "scalar", "integer"],
  ["succ pred", "scalar", "own", ["own"]],
  ["min max", "scalar", "own", ["own", "own"]],
  ["value", "scalar", "own", ["string"]],
  ["wide_value", "scalar", "own", ["wideString"]],
  ["wide_wide_value", "scalar", "own", ["wideWideString"]],
  ["valid_value", "scalar", "boolean", ["string"]],
  ["first_valid last_valid", "discrete", "own"],
  ["range_length", "discrete", "integer"],
  ["pos enum_rep", "discrete", "integer", ["own"]],
  ["val enum_val", "discrete", "own", ["integer"]],
  ["integer_value", "discrete", "own", ["any"]],
  ["modulus", "modular", "integer"],
  ["mod", "modular", "own", ["integer"]],
  ["digits machine_radix mantissa", "real", "integer"],
  ["small large safe_small safe_large", "real", "real"],
  ["machine_rounds machine_overflows", "real", "boolean"],
  ["machine_mantissa machine_emin machine_emax model_mantissa model_emin emax safe_emax", "float", "integer"],
  ["model_epsilon model_small safe_first safe_last epsilon", "float", "real"],
  ["denorm signed_zeros", "float", "boolean"],
  [
    "floor ceiling rounding unbiased_rounding machine_rounding truncation fraction machine model",
    "float",
    "own",
    ["own"],
  ],
  ["remainder adjacent copy_sign", "float", "own", ["own", "own"]],
  ["compose scaling leading_part", "float", "own", ["own", "integer"]],
  ["exponent", "float", "integer", ["own"]],
  ["aft fore scale small_numerator small_denominator", "fixed", "integer"],
  ["delta", "fixed", "real"],
  ["round", "fixed", "own", ["real"]],
  ["fixed_value", "fixed", "own", ["integer"]],
]);

/** With an object or a value as the prefix. */
export const VALUE_ATTRIBUTES = tableOf([
  [`${SIZES} position first_bit last_bit bit bit_position finalization_size`, "any", "integer"],
  ["constrained valid_scalars initialized library_level", "any", "boolean"],
  ["lock_free", "protected", "boolean"],
  ["storage_pool", "access", "system.storage_pools.root_storage_pool"],
  ["has_same_storage overlaps_storage", "any", "boolean", ["any"]],
  ["address pool_address", "any", "system.address"],
  ["bit_order scalar_storage_order", "any", "system.bit_order"],
  ["storage_size", "task", "integer"],
  ["priority", "protected", "system.any_priority"],
  ["image img", "any", "string"],
  ["wide_image", "any", "wideString"],
  ["wide_wide_image", "any", "wideWideString"],
  ["old loop_entry", "any", "own"],
  ["tag", "tagged", "ada.tags.tag"],
  ["valid", "scalar", "boolean"],
  ["enum_rep", "discrete", "integer"],
  ["callable terminated", "task", "boolean"],
  ["identity", "task", "ada.task_identification.task_id"],
]);

/** With a subprogram, entry, package, exception or label as the prefix. */
export const ENTITY_ATTRIBUTES = tableOf([
  ["address code_address", "any", "system.address"],
  ["elaborated library_level fast_math", "any", "boolean"],
  ["version body_version target_name compiler_version", "any", "string"],
  ["alignment partition_id mechanism_code address_size word_size storage_unit maximum_alignment", "any", "integer"],
  ["system_allocator_alignment max_integer_size wchar_t_size default_bit_order", "any", "integer"],
  ["default_scalar_storage_order", "any", "system.bit_order"],
  ["to_address", "any", "system.address", ["integer"]],
  ["identity", "any", "ada.exceptions.exception_id"],
]);

/** GNAT's, which are accepted and left unknown. */
export const OPAQUE_ATTRIBUTES: ReadonlySet<string> = new Set(
  `abort_signal elab_body elab_spec elab_subp_body from_any to_any typecode restriction_set simple_storage_pool
  stub_type universal_literal_string update ref`.split(/\s+/),
);
