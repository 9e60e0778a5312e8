[
  (block)
  (field_list)
  (structs_section)
  (const_section)
  (global_section)
  (local_section)
] @fold
